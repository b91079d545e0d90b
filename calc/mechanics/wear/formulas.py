"""Closed forms around the wear of a ball joint. Numbers are the handbook's equations."""

from math import pi


def spin_speed(speed: float) -> float:
    """Return ω, rad/s, for `speed` revolutions a minute."""
    return pi * speed / 30


def swing_speed(amplitude: float, period: float) -> float:
    """Return the mean |ω|, rad/s, of a swing, whose cycle covers four amplitudes (8.3)."""
    return 4 * amplitude / period


def play(worn_approach: float, new_approach: float) -> float:
    """Return how far wear has let the loaded ball sink, mm (8.7)."""
    return worn_approach - new_approach


def hours(life: float) -> float:
    """Return a life of so many seconds in hours."""
    return life / 3600


def revolutions(life: float, speed: float) -> float:
    """Return the revolutions made in `life` seconds at `speed` revolutions a minute."""
    return life * speed / 60


def swings(life: float, period: float) -> float:
    """Return the whole swings, there and back, made in `life` seconds."""
    return life / period


def frozen_life(allowed_wear: float, wear_factor: float, pv: float) -> float:
    """Return the life, h, if the pressure never changed; k in mm³/(N·m), pv in MPa·m/s (8.11)."""
    return allowed_wear / (3600 * wear_factor * pv)
