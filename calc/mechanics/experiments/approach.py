"""Table 1 of paper C: calibrate on the axial load, predict the tilted one."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import exp, log
from statistics import fmean, linear_regression

from calc.data.paper_c import APPROACH_BAND, ApproachPoint, approach_points
from calc.mechanics.experiments.comparison import Rows
from calc.mechanics.experiments.rig import Rig
from calc.mechanics.experiments.stiffening import approach, seat

LOADINGS = ("repeat", "first")


@dataclass(frozen=True)
class ApproachPrediction:
    """The liner's constants s and W₁, the shape factors c at both angles, and the rows."""

    exponent: float
    compression: float
    axial_shape: float
    tilted_shape: float
    calibrated: Rows[ApproachPoint]
    predicted: Rows[ApproachPoint]

    @property
    def ratio(self) -> float:
        """Axial over tilted approach, the same at every pressure."""
        return self.axial_shape / self.tilted_shape


def predict_approach(
    rig: Rig,
    loading: str,
    *,
    stiffening: bool = True,
    points: Sequence[ApproachPoint] | None = None,
) -> ApproachPrediction:
    """Fit the line ln a = ln(W₁c) + (1/s)·ln q to the axial rows; s = 1 unless `stiffening`."""
    rows = [point for point in points or approach_points() if point.loading == loading]
    axial = [point for point in rows if point.load_angle == 0]
    tilted = [point for point in rows if point.load_angle != 0]
    x, y = [log(point.pressure) for point in axial], [log(point.measured) for point in axial]
    slope = linear_regression(x, y).slope if stiffening else 1.0
    exponent = 1 / slope
    nodes = rig.surface(APPROACH_BAND)
    shapes = seat(nodes, exponent).approach, seat(nodes, exponent, rig.load_angle).approach
    compression = exp(fmean(y) - slope * fmean(x)) / shapes[0]
    calibrated, predicted = (
        Rows(part, [approach(compression, shape, point.pressure, exponent) for point in part])
        for part, shape in zip((axial, tilted), shapes, strict=True)
    )
    return ApproachPrediction(exponent, compression, *shapes, calibrated, predicted)


def measured_ratios(loading: str) -> dict[float, float]:
    """The rig's axial over tilted approach, by nominal pressure."""
    rows = [point for point in approach_points() if point.loading == loading]
    tilted = {point.pressure: point.measured for point in rows if point.load_angle != 0}
    return {p.pressure: p.measured / tilted[p.pressure] for p in rows if p.load_angle == 0}
