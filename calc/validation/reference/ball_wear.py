"""Wear of a band by closed forms and by brute force. Nothing here uses the solver's code."""

from dataclasses import dataclass
from math import pi, sin

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp
from scipy.optimize import root

Array = NDArray[np.float64]


def run_in_pressure(load: float, radius: float, start: float, end: float, theta: Array) -> Array:
    """Return p = N·cot θ / (2πR²·∫cos²θ dθ) on a band that has run in under spin (8.6)."""
    integral = (end - start) / 2 + (sin(2 * end) - sin(2 * start)) / 4
    return load / (2 * pi * radius**2 * integral) / np.tan(theta)


@dataclass(frozen=True)
class Worn:
    """The band after some time. `work` is ∫∬ k·p·v ds dt, mm³."""

    approach: float
    deepest: float
    work: float


def wear_band(
    radius: float,
    angles: tuple[float, float],
    stiffness: float,
    preload: float,
    load: Array,
    angular_velocity: Array,
    wear_factor: float,
    time: float,
    rows: int = 60,
) -> Worn:
    """Integrate du/dt = k·p·v on a trapezoidal grid by an explicit Runge–Kutta method."""
    theta, phi = np.meshgrid(np.linspace(*angles, rows + 1), np.arange(2 * rows) * pi / rows)
    areas = radius**2 * np.sin(theta) * (angles[1] - angles[0]) / rows * pi / rows
    areas[:, [0, -1]] /= 2
    ring = np.sin(theta)
    normals = np.stack([ring * np.cos(phi), ring * np.sin(phi), np.cos(theta)], -1).reshape(-1, 3)
    areas = areas.ravel()
    speeds = np.linalg.norm(np.cross(angular_velocity, radius * normals), axis=1)
    size = np.linalg.norm(load)
    shift = load / (stiffness * areas.sum())

    def press(wear: Array) -> Array:
        nonlocal shift

        def pressure(trial: Array) -> Array:
            return np.asarray(stiffness * np.clip(preload + normals @ trial - wear, 0, None))

        def imbalance(trial: Array) -> Array:
            return np.asarray((areas * pressure(trial) @ normals - load) / size)

        found = root(imbalance, shift)
        if np.abs(found.fun).max() > 1e-6:
            raise ArithmeticError("the reference solution lost its balance")
        shift = found.x
        return pressure(shift)

    def rates(_: float, state: Array) -> Array:
        wearing = wear_factor * press(state[:-1]) * speeds
        return np.append(wearing, areas @ wearing)

    end = solve_ivp(rates, (0, time), np.zeros(len(areas) + 1), rtol=1e-6, atol=1e-8).y[:, -1]
    press(end[:-1])
    return Worn(float(shift @ load / size), float(end[:-1].max()), float(end[-1]))
