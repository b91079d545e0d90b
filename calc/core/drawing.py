"""Technical drawings as data. Coordinates are in any one unit, x to the right and y up.

Lettering, arrowheads and `offset`s are in screen pixels, so they keep their size at any scale.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, cos, sin
from typing import Literal, TypeAlias

from calc.core.text import Content, Text

Point: TypeAlias = tuple[float, float]
Fill: TypeAlias = Literal["steel", "housing", "liner", "accent", "ghost", "blank"]
Stroke: TypeAlias = Literal["line", "thin", "axis", "hidden", "force"]


@dataclass(frozen=True)
class Polygon:
    """A closed, filled shape. `housing` is hatched, `ghost` see-through, `blank` a hole."""

    points: Sequence[Point]
    style: Fill = "liner"


@dataclass(frozen=True)
class Circle:
    """A circle, filled or merely drawn according to its style."""

    centre: Point
    radius: float
    style: Fill | Stroke = "liner"


@dataclass(frozen=True)
class Line:
    """An open line through the points."""

    points: Sequence[Point]
    style: Stroke = "line"


@dataclass(frozen=True)
class Label:
    """One line of lettering, `offset` pixels from the point `at`."""

    at: Point
    text: Content
    anchor: Literal["start", "middle", "end"] = "middle"
    offset: Point = (0, 0)


@dataclass(frozen=True)
class Leader:
    """Lettering `offset` pixels away from the point `at`, joined to it by a thin line."""

    at: Point
    text: Content
    offset: Point = (30, 24)


@dataclass(frozen=True)
class Arrow:
    """An arrow through the points, lettered beside its tail."""

    points: Sequence[Point]
    text: Content = ""
    style: Stroke = "force"


@dataclass(frozen=True)
class Dimension:
    """A dimension line `offset` pixels to the left of the way from `start` to `end`."""

    start: Point
    end: Point
    text: Content
    offset: float = 18


@dataclass(frozen=True)
class Angle:
    """A lettered arc between two directions, in radians anticlockwise from the x axis."""

    centre: Point
    radius: float
    start: float
    end: float
    text: Content


Item: TypeAlias = Polygon | Circle | Line | Label | Leader | Arrow | Dimension | Angle


@dataclass(frozen=True)
class Drawing:
    """Items painted in order, at one scale for both axes, within `size` pixels plus lettering."""

    title: Text
    items: Sequence[Item]
    size: Point = (280, 240)


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points along a circle between two directions, at most 3° apart."""
    count = max(2, ceil(abs(end - start) / 0.05))
    angles = (start + (end - start) * i / count for i in range(count + 1))
    return [(centre[0] + radius * cos(a), centre[1] + radius * sin(a)) for a in angles]


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    """The four corners, anticlockwise."""
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
