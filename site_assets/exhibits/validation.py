"""The validation page's tables, made from the rows that the tests assert."""

from functools import cache
from importlib import import_module

from calc import validation
from calc.core.text import Content, Text, text
from calc.core.units import NONE, PERCENT, Quantity
from calc.render.figures import grid_html
from calc.render.tags import tag
from calc.validation import Check
from site_assets.markup.directives import Markup
from site_assets.markup.place import Place

_COLUMNS = ("check", "computed", "reference", "error", "tolerance", "verdict")
# Below this a difference is the rounding of floating-point numbers, and varies by machine.
_NOISE = 1e-13


@cache
def _subjects() -> list[tuple[Text, list[Check]]]:
    return [
        (import_module(f"calc.validation.{name}").TITLE, validation.checks_of(name))
        for name in validation.subjects()
    ]


def _size(check: Check, value: float, digits: int) -> Quantity:
    if check.absolute:
        return Quantity(value, check.unit, digits=digits)
    if abs(value) < 1e-6:
        return Quantity(value, NONE, digits=1)
    return Quantity(100 * value, PERCENT, digits=digits)


def _row(check: Check, place: Place) -> str:
    html = place.locale.html
    remarks = [check.against, *([check.disagreement] if check.disagreement else [])]
    title = tag("th", html(check.title), *(tag("small", html(r)) for r in remarks), scope="row")
    digits = 7 if check.kind == "verification" else 4
    error: Content = _size(check, check.error, 2)
    if abs(check.error) < _NOISE:
        error = text("handbook.validation.below", size=Quantity(_NOISE))
    numbers = (
        Quantity(check.computed, check.unit, digits=digits),
        Quantity(check.reference, check.unit, digits=digits),
        error,
        _size(check, check.tolerance, 2),
    )
    verdict, tone = ("agrees", "good") if check.agrees else ("differs", "bad")
    badge = tag("span", html(text(f"handbook.validation.{verdict}")), class_=f"badge badge-{tone}")
    cells = (
        tag("td", html(number), class_="number", data_label=place.locale.text(_heading(column)))
        for number, column in zip(numbers, _COLUMNS[1:], strict=False)
    )
    return tag("tr", title, *cells, tag("td", badge))


def _heading(column: str) -> Text:
    return text(f"handbook.validation.{column}")


def tables(kind: str) -> Markup:
    """One table a subject, of its `verification` or `validation` rows."""

    def markup(place: Place) -> str:
        blocks = []
        for title, checks in _subjects():
            if rows := [_row(check, place) for check in checks if check.kind == kind]:
                grid = grid_html([*map(_heading, _COLUMNS)], rows, place.locale, title)
                caption = tag("figcaption", place.locale.html(title))
                blocks.append(tag("figure", caption, grid, class_="figure figure-table checks"))
        return "".join(blocks)

    return markup


def tally(kind: str) -> Text:
    """How many rows of this kind agree."""
    verdicts = [c.agrees for _, checks in _subjects() for c in checks if c.kind == kind]
    return text("handbook.validation.tally", agree=sum(verdicts), total=len(verdicts))
