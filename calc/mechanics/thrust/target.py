"""The inverse problem: plug diameters and counts that give a wanted polymer share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import floor, inf, pi
from typing import Literal

from calc.mechanics.errors import ModelError, require
from calc.mechanics.thrust.layout import MAX_GROWTH, SLACK, Layout, Washer, lay_out

DrillSet = Literal["whole", "half", "tenth"]

#: Metric twist drills by set: (first, last, step) in tenths of a millimetre.
_DRILL_RUNS: dict[DrillSet, tuple[tuple[int, int, int], ...]] = {
    "whole": ((10, 500, 10),),
    "half": ((10, 200, 5), (210, 500, 10)),
    "tenth": ((10, 100, 1), (105, 200, 5), (210, 500, 10)),
}
#: The most rows that one search may have to place, by the bound in `_most_rows`.
MAX_SEARCH = 5_000_000


@dataclass(frozen=True)
class Candidate:
    """A layout with the arguments of `lay_out` that give it."""

    layout: Layout
    plugs_per_row: int
    growth: int
    #: The layout's share less the target.
    miss: float
    #: How far `miss` lies outside the tolerance; 0 when the target is met.
    excess: float

    @property
    def rank(self) -> tuple[float, float, int]:
        """Nearest to the tolerance band first; then most of the face swept; then fewest holes."""
        return round(self.excess, 12), round(self.layout.unswept_width, 6), self.layout.plugs


def stock_drills(drills: DrillSet, smallest: float, largest: float) -> list[float]:
    """The diameters of a drill set from `smallest` to `largest`, in mm.

    >>> stock_drills("half", 19, 22)
    [19.0, 19.5, 20.0, 21.0, 22.0]
    """
    sizes = (
        tenths / 10
        for first, last, step in _DRILL_RUNS[drills]
        for tenths in range(first, last + 1, step)
    )
    return [size for size in sizes if smallest - SLACK <= size <= largest + SLACK]


def best_layouts(
    washer: Washer,
    target: float,
    tolerance: float,
    diameters: Sequence[float],
    growths: Sequence[int] = range(MAX_GROWTH + 1),
    progress: Callable[[float], None] | None = None,
) -> list[Candidate]:
    """For each plug diameter that fits, the best layout by `Candidate.rank`; best first.

    Every first-row count and every one of `growths` is considered, so no layout that `lay_out`
    can make from these diameters meets `target` ± `tolerance` unless the first does.
    `growths=[0]` is paper E's scheme.
    """
    require("target", target, above=0, below=1)
    require("tolerance", tolerance, at_least=0)
    for diameter in diameters:
        require("plug_diameter", diameter, above=0)
    fitting = [d for d in diameters if d <= washer.largest_plug + SLACK]
    work = len(growths) * sum(washer.first_row_capacity(d) * _most_rows(washer, d) for d in fitting)
    if work > MAX_SEARCH:
        raise ModelError("thrust_search_too_large", value=min(fitting), sizes=len(fitting))
    found = []
    for done, diameter in enumerate(fitting, start=1):
        if best := _best(washer, target, tolerance, diameter, growths):
            found.append(best)
        if progress:
            progress(done / len(fitting))
    return sorted(found, key=lambda candidate: candidate.rank)


def _most_rows(washer: Washer, diameter: float, growth: int = 0, count: int = 0) -> int:
    """An upper bound on the rows of a layout.

    Rows of equal count two apart are d + web apart. Growing rows end where the largest circle
    can no longer hold their count.
    """
    spacing = diameter + washer.web
    if growth == 0:
        return 2 * (floor((washer.largest_plug - diameter + 2 * SLACK) / spacing) + 1)
    last = washer.outer_diameter - diameter - 2 * washer.web
    return floor((pi * last / spacing - count) / growth) + 1


def _best(
    washer: Washer, target: float, tolerance: float, diameter: float, growths: Sequence[int]
) -> Candidate | None:
    # A layout that misses by more than `reach` cannot displace the best so far.
    best, reach = None, inf
    for growth in growths:
        for count in range(washer.first_row_capacity(diameter), 1, -1):
            rows = _most_rows(washer, diameter, growth, count)
            most_plugs = rows * count + growth * rows * (rows - 1) // 2
            if target - washer.share(most_plugs, diameter) > reach:
                continue
            try:
                layout = lay_out(washer, diameter, count, growth)
            except ModelError as error:
                if error.code != "thrust_too_many_plugs":
                    raise
                continue
            miss = layout.area_share - target
            if abs(miss) > reach:
                continue
            candidate = Candidate(
                layout, count, growth, miss, max(0.0, abs(miss) - tolerance - SLACK)
            )
            if best is None or candidate.rank < best.rank:
                best, reach = candidate, max(abs(miss), tolerance) + 2 * SLACK
    return best
