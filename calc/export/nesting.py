"""Copies of the parts, laid in rows on a sheet of a given width. Millimetres, y up."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from calc.core.drawing import Circle, Point
from calc.core.figures import Part
from calc.mechanics.errors import ModelError

_SLACK = 1e-9
_DIGITS = 6


@dataclass(frozen=True)
class Piece:
    """One copy of the part with the index `kind`."""

    kind: int
    outline: Sequence[Point] | Circle
    holes: Sequence[Circle]

    @property
    def box(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        if isinstance(self.outline, Circle):
            (x, y), radius = self.outline.centre, self.outline.radius
            return x - radius, y - radius, x + radius, y + radius
        xs, ys = zip(*self.outline, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def size(self) -> Point:
        """Width and height."""
        left, bottom, right, top = self.box
        return right - left, top - bottom

    def moved(self, dx: float, dy: float, turned: bool = False) -> "Piece":
        """A copy, first `turned` by a right angle if asked, then shifted. It is never mirrored."""

        def point(at: Point) -> Point:
            x, y = (-at[1], at[0]) if turned else at
            return float(x + dx), float(y + dy)

        def circle(old: Circle) -> Circle:
            return Circle(point(old.centre), float(old.radius))

        old = self.outline
        outline = circle(old) if isinstance(old, Circle) else [point(at) for at in old]
        return Piece(self.kind, outline, [circle(hole) for hole in self.holes])


@dataclass(frozen=True)
class Nest:
    """The pieces, and the corner (0, 0) to (`width`, `length`) of the sheet that they take."""

    pieces: Sequence[Piece]
    width: float
    length: float


def piece_of(kind: int, part: Part) -> Piece:
    """The part where it was drawn, less repeated corners, which stall a cutting machine."""
    if isinstance(part.outline, Circle):
        return Piece(kind, part.outline, part.holes)
    rounded = ((round(x, _DIGITS), round(y, _DIGITS)) for x, y in part.outline)
    corners = [corner for corner, _ in groupby(rounded)]
    if len(corners) > 1 and corners[0] == corners[-1]:
        corners.pop()
    return Piece(kind, corners, part.holes)


def nest(parts: Sequence[Part], sheet_width: float, gap: float) -> Nest:
    """Lay out every copy, tallest first, with `gap` between their boxes and at the sheet's edges.

    A part is turned only if it is too wide otherwise, so a fabric's weave runs one way in all
    its copies.
    """
    room = sheet_width - 2 * gap + _SLACK
    drawn = [piece_of(kind, part) for kind, part in enumerate(parts)]
    widest = max(min(piece.size) for piece in drawn)
    if widest > room:
        raise ModelError("sheet_too_narrow", least=widest + 2 * gap)
    upright = [piece.moved(0, 0, turned=piece.size[0] > room) for piece in drawn]
    pieces = []
    x = y = gap
    right = top = 0.0
    for piece in sorted(upright, key=lambda each: -each.size[1]):
        (left, bottom, _, _), (width, height) = piece.box, piece.size
        for _ in range(parts[piece.kind].count):
            if x - gap + width > room:
                x, y = gap, top
            pieces.append(piece.moved(x - left, y - bottom))
            x += width + gap
            right, top = max(right, x), max(top, y + height + gap)
    return Nest(pieces, right, top)
