"""Table 2 of paper C: calibrate on the outer bands, predict the middle one.

Every law gives M/R = F·⟨g·r⟩·(1 + c·exp(−t/τ)), where ⟨g·r⟩ is the mean over the liner of the
traction's shape g(p) times the distance r from the swing axis. F, in kN, absorbs the unknown area.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import exp, radians

import numpy as np

from calc.data.paper_c import JammingPoint, jamming_points
from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.layouts import band
from calc.mechanics.ball_joint.surface import Surface, discretise
from calc.mechanics.ball_joint.torque import node_torque
from calc.mechanics.experiments.comparison import Rows
from calc.mechanics.experiments.rig import Rig
from calc.mechanics.experiments.stiffening import seat
from calc.mechanics.fitting.estimate import minimise

BANDS = ((46.0, 51.0), (65.0, 71.0), (81.0, 87.0))
PREDICTED_BAND = BANDS[1]
_SWING = np.array([0.0, 1.0, 0.0])


@dataclass(frozen=True)
class Law:
    """`traction(u, q, x)` at the nominal pressure q, where u·q is the local pressure.

    x is the law's own constant, to be found within `bounds`; a law without one has no bounds.
    """

    traction: Callable[[Array, float, float], Array]
    bounds: tuple[float, float] | None = None


LAWS = {
    "power": Law(lambda u, q, m: (u * q) ** (1 - m), (0.0, 1.0)),
    "adhesion": Law(lambda u, q, pressure: u * q + pressure, (0.0, 1e4)),
    "lid": Law(lambda u, q, spring: u * (q + spring), (0.0, 1e4)),
    "constant": Law(lambda u, q, _: u * q),
}
CHOSEN_LAW = "adhesion"
"""It has the least misfit on the calibration rows. `power` predicts the middle band better, but
choosing by that would make the prediction a fit."""


@dataclass(frozen=True)
class JammingPrediction:
    """The constants F, c and x, and the rows. `misfit` is the root mean square of
    ln(calculated/measured) on the calibration rows."""

    force: float
    running_in: float
    constant: float | None
    misfit: float
    calibrated: Rows[JammingPoint]
    predicted: Rows[JammingPoint]


def _mean_moment(nodes: Surface, traction: Array) -> float:
    return -float(node_torque(nodes, traction, _SWING, 1.0) @ _SWING) / nodes.area


def jamming_factor(angles: tuple[float, float]) -> float:
    """M/(μNR) in swing for an unbroken linear band between two angles in degrees."""
    nodes = discretise(band(1.0, *map(radians, angles)))
    return _mean_moment(nodes, seat(nodes, 1.0).pressure)


def measured_growth(angles: tuple[float, float]) -> list[float]:
    """The rig's torque on this band over that on the first, for each pressure and time."""
    first = {(p.pressure, p.time): p.measured for p in jamming_points() if p.band == BANDS[0]}
    return [p.measured / first[p.pressure, p.time] for p in jamming_points() if p.band == angles]


def predict_jamming(
    rig: Rig, exponent: float, law: str, points: Sequence[JammingPoint] | None = None
) -> JammingPrediction:
    """Least squares on the logarithm of the torque, for a liner that stiffens with `exponent`."""
    rows = points or jamming_points()
    outer = [point for point in rows if point.band != PREDICTED_BAND]
    middle = [point for point in rows if point.band == PREDICTED_BAND]
    surfaces = {angles: rig.surface(angles) for angles in BANDS}
    shapes = {angles: seat(nodes, exponent).pressure for angles, nodes in surfaces.items()}
    traction, bounds = LAWS[law].traction, LAWS[law].bounds

    def per_force(part: Sequence[JammingPoint], x: Array) -> Array:
        moments = {
            (angles, q): _mean_moment(surfaces[angles], traction(shapes[angles], q, x[-1]))
            for angles, q in {(point.band, point.pressure) for point in part}
        }
        fading = np.array([exp(-point.time / rig.running_in_time) for point in part])
        return np.asarray([moments[p.band, p.pressure] for p in part] * (1 + x[0] * fading))

    def log_forces(x: Array) -> Array:
        return np.asarray(np.log([point.measured for point in outer] / per_force(outer, x)))

    def residuals(x: Array) -> Array:
        forces = log_forces(x)
        return np.asarray(forces - forces.mean())

    lower, upper = zip((-0.99, 10.0), *([bounds] if bounds else []), strict=True)
    starts = [(0.0, share * bounds[1]) for share in (1e-3, 1e-2, 0.5)] if bounds else [(0.0,)]
    best = minimise(residuals, starts, lower, upper, keep=1)
    force = exp(log_forces(best).mean())
    calibrated, predicted = (
        Rows(part, (force * per_force(part, best)).tolist()) for part in (outer, middle)
    )
    misfit = float(np.sqrt(np.mean(residuals(best) ** 2)))
    constant = float(best[1]) if bounds else None
    return JammingPrediction(force, float(best[0]), constant, misfit, calibrated, predicted)
