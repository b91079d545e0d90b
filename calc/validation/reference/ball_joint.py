"""Slow, direct solutions of the ball joint. They share no code or method with the solver.

Those that march in time use the relaxation form (B 3), take the compression as linear within a
step, integrate the kernel with incomplete gamma functions, and sum the whole history at each step.
"""

from math import atan2, cos, gamma, hypot, pi, sin

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Constants = tuple[float, float, float]
"""The kernel's A, α and β."""


def lune(radius: float, stiffness: float, load: float, tilt: float) -> tuple[float, float]:
    """Return the size and direction of the shift in an elastic hemisphere with lift-off.

    A shift a at χ from the pole presses a lune of angle π − χ. The pressure on it adds up to
    (2/3)·K·a·R² times (π − χ)·sin χ across the axis and (π − χ)·cos χ + sin χ along it.
    """
    from scipy.optimize import brentq

    def resultant(chi: float) -> tuple[float, float]:
        return (pi - chi) * sin(chi), (pi - chi) * cos(chi) + sin(chi)

    chi = float(brentq(lambda chi: atan2(*resultant(chi)) - tilt, 0, 3))
    return 3 * load / (2 * stiffness * radius**2 * hypot(*resultant(chi))), chi


def midpoint_band(
    radius: float, angle_from: float, angle_to: float, rows: int, columns: int
) -> tuple[Array, Array]:
    """Return the normals and areas of an even grid of cells over a band."""
    edges = np.linspace(angle_from, angle_to, rows + 1)
    theta = np.repeat((edges[1:] + edges[:-1]) / 2, columns)
    phi = np.tile((np.arange(columns) + 0.5) * 2 * pi / columns, rows)
    areas = np.repeat(-np.diff(np.cos(edges)), columns) * radius**2 * 2 * pi / columns
    normals = np.stack([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)])
    return normals.T, areas


def _step_weights(kernel: Constants, lags: Array) -> tuple[Array, Array]:
    """Return the weights of W at the nearer and the further end of each interval of `lags`."""
    from scipy.special import gammainc

    a, alpha, beta = kernel
    zeroth = a * gamma(alpha) / beta**alpha * np.diff(gammainc(alpha, beta * lags))
    first = a * gamma(alpha + 1) / beta ** (alpha + 1) * np.diff(gammainc(alpha + 1, beta * lags))
    further = (first - lags[:-1] * zeroth) / np.diff(lags)
    return zeroth - further, further


def paper_scheme(
    normals: Array, areas: Array, stiffness: float, kernel: Constants, times: Array, loads: Array
) -> Array:
    """Return a(t) in full contact with no preload, marching (B 17) over evenly spaced times.

    As in the paper, where K may depend on time, the integrals (B 18) are taken at every step.
    """
    nearer, further = _step_weights(kernel, times)
    inner = np.ascontiguousarray((nearer[1:] + further[:-1])[::-1])
    path = np.empty_like(loads)
    for step, load in enumerate(loads):
        elastic = np.linalg.solve((normals.T * (stiffness * areas)) @ normals, load)
        if step == 0:
            path[0] = elastic
            continue
        history = further[step - 1] * path[0] + inner[len(inner) - step + 1 :] @ path[1:step]
        path[step] = (elastic + history) / (1 - nearer[0])
    return path


def brute_force_lift_off(
    normals: Array,
    areas: Array,
    stiffness: float,
    preload: float,
    kernel: Constants,
    times: Array,
    loads: Array,
) -> tuple[Array, Array]:
    """Return a(t) and p(t) with lift-off, keeping each cell's whole history of compression.

    A cell out of contact has p = 0, so its compression equals its own hereditary integral. The
    times may be spaced in any way. SciPy's least squares finds the balance at each of them.
    """
    from scipy.optimize import least_squares

    def pressure(shift: Array, history: Array, own_weight: float) -> Array:
        return stiffness * np.maximum((1 - own_weight) * (preload + normals @ shift) - history, 0)

    def imbalance(shift: Array, history: Array, own_weight: float, load: Array) -> Array:
        return np.asarray((areas * pressure(shift, history, own_weight)) @ normals - load)

    compressions, pressures = np.zeros((2, len(times), len(areas)))
    path = np.empty_like(loads)
    # Start from inside the liner, where the imbalance has a slope.
    push = np.array([0.0, 0.0, abs(preload) + np.abs(loads).max() / (stiffness * areas.sum())])
    for step, load in enumerate(loads):
        nearer, further = _step_weights(kernel, times[step] - times[step::-1])
        weights = (np.append(nearer, 0) + np.append(0, further))[::-1]
        state = weights[:-1] @ compressions[:step], float(weights[-1])
        start = push + (path[step - 1] if step else 0)
        path[step] = least_squares(imbalance, start, args=(*state, load), method="lm").x
        pressures[step] = pressure(path[step], *state)
        compressions[step] = (pressures[step] / stiffness + state[0]) / (1 - state[1])
    return path, pressures
