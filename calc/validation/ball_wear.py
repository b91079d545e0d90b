"""Wear of the ball joint against closed forms and a separate integration."""

from math import pi, radians

import numpy as np

from calc.core.text import Text, text
from calc.core.units import HOUR, MM, MM3, N_MM, NONE
from calc.mechanics.ball_joint.histories import load_vector
from calc.mechanics.ball_joint.layouts import band
from calc.mechanics.ball_joint.liner import Liner
from calc.mechanics.ball_joint.surface import Points, discretise
from calc.mechanics.wear.joint import STEPS, WearHistory, WearingJoint, wear_out
from calc.mechanics.wear.sliding import Sliding
from calc.validation import Check
from calc.validation.reference.ball_wear import run_in_pressure, wear_band

TITLE = text("ball_wear.validation.title")

_RADIUS, _LOAD, _STIFFNESS, _WEAR_FACTOR, _ALLOWED, _FRICTION = 30.0, 1e4, 500.0, 1e-9, 0.2, 0.1
_BAND = radians(20), radians(80)
_SPIN, _SWING = Sliding("spin", 0.05), Sliding("swing", 0.05)


def _say(key: str) -> Text:
    return text(f"ball_wear.validation.{key}")


def _worn(
    sliding: Sliding, tilt: float = 0, angles: tuple[float, float] = _BAND, steps: int = STEPS
) -> WearHistory:
    nodes, load = discretise(band(_RADIUS, *angles)), load_vector(_LOAD, tilt)
    joint = WearingJoint(nodes, Liner(_STIFFNESS, 1), load, sliding, _WEAR_FACTOR)
    return wear_out(joint, _ALLOWED, _FRICTION, steps=steps)


def _running_in() -> list[Check]:
    history, theta = _worn(_SPIN), np.linspace(*_BAND, 61)
    pressure = history.fields(Points(theta, 0 * theta))[1][-1]
    ratios = pressure / run_in_pressure(_LOAD, _RADIUS, *_BAND, theta)
    worst = ratios[np.abs(ratios - 1).argmax()]
    start, end = _BAND
    lever = (np.sin(end) ** 2 - np.sin(start) ** 2) / (
        end - start + (np.sin(2 * end) - np.sin(2 * start)) / 2
    )
    torque = _FRICTION * _LOAD * _RADIUS * lever
    return [
        Check(_say("cotangent"), _say("run_in"), worst, 1.0, 0.01),
        Check(_say("torque"), _say("run_in"), history.torque[-1], torque, 0.01, N_MM),
    ]


def _ring() -> Check:
    middle, half = radians(45), radians(0.01)
    area = 4 * pi * _RADIUS**2 * np.sin(middle) * np.sin(half)
    pressure, speed = _LOAD / (area * np.cos(middle)), _SPIN.speed * _RADIUS * np.sin(middle)
    life = _worn(_SPIN, angles=(middle - half, middle + half)).life
    plain = _ALLOWED / (_WEAR_FACTOR * pressure * speed)
    return Check(_say("ring"), _say("plain"), life / 3600, plain / 3600, 1e-3, HOUR)


def _brute_force(sliding: Sliding) -> list[Check]:
    history = _worn(sliding, radians(40))
    load, omega = history.joint.load, sliding.speed * sliding.axis
    other = wear_band(_RADIUS, _BAND, _STIFFNESS, 0, load, omega, _WEAR_FACTOR, history.life)
    rows = [
        ("volume", "work", history.volume[-1], other.work, MM3),
        ("depth", "brute_force", history.deepest_wear[-1], other.deepest, MM),
        ("approach", "brute_force", history.approach[-1], other.approach, MM),
    ]
    return [
        Check(_say(f"{sliding.motion}_{name}"), _say(against), ours, theirs, 2e-3, unit)
        for name, against, ours, theirs, unit in rows
    ]


def _order() -> Check:
    coarse, middle, fine = (_worn(_SPIN, steps=steps).life for steps in (40, 80, 160))
    order = float(np.log2((coarse - middle) / (middle - fine)))
    return Check(_say("order"), _say("second_order"), order, 2.0, 0.1, NONE)


def checks() -> list[Check]:
    """Return the rows."""
    return [*_running_in(), _ring(), *_brute_force(_SPIN), *_brute_force(_SWING), _order()]
