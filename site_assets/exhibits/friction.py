"""The drawing of the chapter on polymer friction."""

from math import cos

from calc.core.drawing import Arrow, Drawing, Item, Label, Leader, Point, Polygon
from calc.core.text import text

_XS = [x / 2 for x in range(241)]


def _steel(x: float) -> float:
    return 2.5 * cos((x - 20) / 6.4) + 0.8 * cos(x / 1.7)


def _film(x: float) -> float:
    """The film fills the valleys of the steel and thinly covers its peaks."""
    return 0.5 * _steel(x) + 2.6


def _polymer(x: float) -> float:
    """The polymer's own profile, flattened where it meets the film."""
    return max(_film(x), 6 - 5 * cos((x - 20) / 6.4))


def contact() -> Drawing:
    """Rough steel under a polymer: they touch in spots, through the transfer film."""
    steel, film, polymer = ([(x, y(x)) for x in _XS] for y in (_steel, _film, _polymer))
    base: list[Point] = [(120, -20), (0, -20)]
    items: list[Item] = [
        Polygon([*steel, *base], "steel"),
        Polygon([*steel, *reversed(film)], "accent"),
        Polygon([*polymer, (120, 30), (0, 30)]),
        *(Arrow([(x, 42), (x, 30)], "p" if x == 60 else "") for x in (20, 40, 60, 80, 100)),
        Arrow([(88, -14), (114, -14)], "v", "line"),
        Label((4, 23), text("friction.sketch.polymer"), "start"),
        Label((4, -14), text("friction.sketch.steel"), "start"),
        Leader((60, _film(60)), text("friction.sketch.spot"), (14, 44)),
        Leader((40, _film(40) - 1.5), text("friction.sketch.film"), (12, -66)),
    ]
    return Drawing(text("friction.sketch.title"), items, (300, 200))
