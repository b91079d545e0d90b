"""What must be assumed about paper C's rig, whose dimensions are not published."""

from dataclasses import dataclass
from math import cos, pi, radians

from calc.mechanics.ball_joint.layouts import rectangles
from calc.mechanics.ball_joint.surface import Surface, discretise
from calc.mechanics.errors import require


@dataclass(frozen=True)
class Rig:
    """The ball's radius and the liner's thickness cancel: loads are given as nominal pressures.

    Attributes:
        fragments: The number of rectangles; assumed.
        coverage: Their share of the band; the paper's overlap ratio, read as referring to the band.
        load_angle: The tilt of the second load of table 1.
        running_in_time: τ, s, in the growth of friction; assumed equal to the step of table 2.
    """

    fragments: int = 6
    coverage: float = 0.2
    load_angle: float = radians(76)
    running_in_time: float = 140.0

    def __post_init__(self) -> None:
        require("fragments", self.fragments, at_least=3)
        require("coverage", self.coverage, above=0)
        require("running_in_time", self.running_in_time, above=0)

    def surface(self, band: tuple[float, float]) -> Surface:
        """The rectangles on a sphere of unit radius, between two polar angles in degrees."""
        start, end = map(radians, band)
        area = self.coverage * 2 * pi * (cos(start) - cos(end))
        width = area / (self.fragments * (end - start))
        return discretise(rectangles(1.0, start, end, self.fragments, width), 16)
