"""Errors of a calculation against paper C's measurements."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Generic, TypeVar

from calc.data.paper_c import Point

TARGET = 0.10
"""The mean error within which a prediction counts as a success."""

P = TypeVar("P", bound=Point)


@dataclass(frozen=True)
class Errors:
    """Mean and worst of |calculated − measured|/measured, and the mean with its sign."""

    mean: float
    worst: float
    bias: float


def errors(pairs: Iterable[tuple[float, float]]) -> Errors:
    """From pairs of (calculated, measured).

    >>> errors([(3.0, 2.0), (3.0, 4.0)])
    Errors(mean=0.375, worst=0.5, bias=0.125)
    """
    shares = [calculated / measured - 1 for calculated, measured in pairs]
    return Errors(fmean(map(abs, shares)), max(map(abs, shares)), fmean(shares))


def paper_errors(points: Iterable[Point]) -> Errors:
    """Errors of the paper's own calculation."""
    return errors((point.paper_model, point.measured) for point in points)


@dataclass(frozen=True)
class Rows(Generic[P]):
    """Rows of a table, with our calculation of each."""

    points: Sequence[P]
    ours: Sequence[float]

    @property
    def errors(self) -> Errors:
        return errors(zip(self.ours, (point.measured for point in self.points), strict=True))

    @property
    def paper_errors(self) -> Errors:
        return paper_errors(self.points)
