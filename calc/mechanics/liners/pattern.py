"""What the four cut patterns have in common."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, get_args

from calc.mechanics.errors import ModelError, require

Method = Literal["published", "balanced"]
METHODS: tuple[Method, ...] = get_args(Method)
Point = tuple[float, float]

# Chords per side of an outline: the polygon then misses under 0.02 % of the area.
SEGMENTS = 96
# Rounding must not refuse a part made to exactly the least radius.
_FIT_SLACK = 1e-12


@dataclass(frozen=True)
class Pattern:
    """Equal fragments, each symmetric about a straight centre line.

    A position on the centre line is an angle in radians, or a length in mm on a plunger.

    Attributes:
        method: `published` for the paper's widths, `balanced` for those that carry the load.
        fragments: How many fragments make the liner.
        start: Position of one end of a fragment.
        end: Position of its other end.
        scale: Millimetres of centre line per unit of position.
        width: Width of a fragment at a position, mm.
        peak_pressure: P_max of the pressure law on an uncut liner, MPa.
        max_width: Largest width, mm.
        area: Area of all the fragments, mm².
        carried_share: Load carried with every point at P_opt, over the load applied.
        coverage: Largest ratio of the width needed to the width that the part offers.
        least_radius: Radius at which `coverage` is 1, other inputs unchanged, mm.
    """

    method: Method
    fragments: int
    start: float
    end: float
    scale: float
    width: Callable[[float], float]
    peak_pressure: float
    max_width: float
    area: float
    carried_share: float
    coverage: float
    least_radius: float

    @property
    def length(self) -> float:
        """Length of a fragment's centre line, mm."""
        return self.scale * (self.end - self.start)

    @property
    def fits(self) -> bool:
        """Whether the fragments can be laid on the part without overlapping or overhanging."""
        return self.coverage <= 1 + _FIT_SLACK

    def require_fit(self) -> None:
        """Raise `ModelError("pattern_does_not_fit")`, with the least radius, unless it fits."""
        if not self.fits:
            raise ModelError(
                "pattern_does_not_fit", coverage=self.coverage, least_radius=self.least_radius
            )

    def outline(self, start: float, end: float) -> list[Point]:
        """The flat piece between two positions, as an anticlockwise polygon in mm.

        x runs along the centre line from position 0, and y across it. A pointed end is one vertex.
        """
        side = [(self.scale * at, self.width(at) / 2) for at in stations(start, end)]
        pointed = 1e-9 * self.max_width
        lower = [(x, -y if y > pointed else 0.0) for x, y in side]
        return lower + [(x, y) for x, y in reversed(side) if y > pointed]


def stations(start: float, end: float, segments: int = SEGMENTS) -> list[float]:
    """Evenly spaced positions, both ends included.

    >>> stations(0.0, 1.0, 4)
    [0.0, 0.25, 0.5, 0.75, 1.0]
    """
    return [start + (end - start) * i / segments for i in range(segments)] + [end]


def require_design(radius: float, optimal_pressure: float, method: Method) -> None:
    """Check the inputs that every pattern takes."""
    require("radius", radius, above=0)
    require("optimal_pressure", optimal_pressure, above=0)
    if method not in METHODS:
        raise ModelError("out_of_range", parameter="method", value=method, allowed=str(METHODS))


def require_fragments(fragments: int) -> None:
    """Check that a count of fragments is a positive whole number."""
    require("fragments", fragments, at_least=1)
    if fragments != int(fragments):
        raise ModelError("out_of_range", parameter="fragments", value=fragments, allowed="1, 2, …")
