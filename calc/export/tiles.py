"""The cutting plan on A4 pages at 1:1, as one self-contained HTML file to print."""

from dataclasses import dataclass
from html import escape
from itertools import product
from math import ceil

from calc.core.drawing import Point
from calc.core.result import Result
from calc.core.text import refusal, text
from calc.core.units import MM, Quantity
from calc.export.pattern import annotation, layers, mm
from calc.export.plan import Note, Plan, cross, cutting_plan, scale_bar
from calc.messages import Locale

OVERLAP = 10
MOST_PAGES = 200
_A4 = (210, 297)
_MARGIN = 10
_FOOTER = 13
# Keeps the plan's outermost lines off the window's edge.
_INSET = 1
_CROSS = 4


@dataclass(frozen=True)
class _Grid:
    """Pages of one orientation, each showing the plan through a window."""

    plan: Plan
    page: tuple[int, int]

    @property
    def window(self) -> Point:
        return self.page[0] - 2 * _MARGIN, self.page[1] - 2 * _MARGIN - _FOOTER

    @property
    def columns(self) -> int:
        return self._count(self.plan.right, self.window[0])

    @property
    def rows(self) -> int:
        return self._count(self.plan.top - self.plan.bottom, self.window[1])

    @property
    def pages(self) -> int:
        return self.rows * self.columns

    @staticmethod
    def _count(extent: float, window: float) -> int:
        return max(1, ceil((extent + 2 * _INSET - OVERLAP) / (window - OVERLAP)))

    def corner(self, row: int, column: int) -> Point:
        """The plan's point at the top left of a page's window."""
        width, height = self.window
        return column * (width - OVERLAP) - _INSET, self.plan.top + _INSET - row * (
            height - OVERLAP
        )

    def crosses(self, row: int, column: int) -> list[tuple[Point, Point]]:
        """Registration marks, two in the middle of each strip that the page shares with another."""
        lines = []
        for i, j in product((row, row + 1), (column, column + 1)):
            if 0 < i < self.rows or 0 < j < self.columns:
                left, top = self.corner(i, j)
                lines += cross((left + OVERLAP / 2, top - OVERLAP / 2), _CROSS)
        return lines


def _page(grid: _Grid, row: int, column: int, locale: Locale) -> str:
    (page_width, page_height), (width, height) = grid.page, grid.window
    left, top = grid.corner(row, column)
    number = row * grid.columns + column + 1
    place = text("export.tiles.page", page=number, pages=grid.pages, row=row + 1, column=column + 1)
    rules, caption = scale_bar(_MARGIN, _MARGIN - page_height, locale)
    name = Note((_MARGIN, _MARGIN + 6 - page_height), locale.text(place))
    box = f'x="{_MARGIN}" y="{_MARGIN}" width="{width}" height="{height}"'
    frame = f'<rect {box} fill="none" stroke="#999" stroke-width="0.1"/>' if grid.pages > 1 else ""
    # A page as tall as the paper could spill, by rounding, onto an empty one.
    return (
        f'<svg class="page" width="{page_width}mm" height="{page_height - 1}mm" role="img" '
        f'viewBox="0 0 {page_width} {page_height - 1}" aria-label="{escape(name.words)}">\n'
        f'<svg {box} viewBox="{mm(left)} {mm(-top)} {width} {height}"><use href="#plan"/>\n'
        f"{annotation(grid.crosses(row, column), [])}</svg>\n"
        f"{frame}{annotation(rules, [caption, name])}</svg>\n"
    )


def write(result: Result, locale: Locale) -> bytes:
    """The file, in whichever orientation takes fewer pages."""
    plan = cutting_plan(result, locale, with_scale=False)
    grid = min(_Grid(plan, _A4), _Grid(plan, (_A4[1], _A4[0])), key=lambda each: each.pages)
    if grid.pages > MOST_PAGES:
        raise refusal("export.error.too_many_pages", pages=grid.pages, most=MOST_PAGES)
    advice = [text("export.tiles.print")]
    if grid.pages > 1:
        advice.append(text("export.tiles.join", overlap=Quantity(OVERLAP, MM)))
    places = product(range(grid.rows), range(grid.columns))
    pages = "".join(_page(grid, row, column, locale) for row, column in places)
    return f"""<!doctype html>
<html lang="{locale.lang}">
<meta charset="utf-8">
<title>{escape(plan.title)}</title>
<style>
@page {{ size: A4 {"portrait" if grid.page == _A4 else "landscape"}; margin: 0 }}
body {{ margin: 0; font: 16px/1.5 Arial, sans-serif }}
.page {{ display: block; background: #fff }}
.page + .page {{ break-before: page }}
p {{ max-width: 190mm }}
@media screen {{ body {{ background: #e4e8eb }} p, .page {{ margin: 1em auto }} }}
@media print {{ p {{ display: none }} }}
</style>
<p>{" ".join(map(locale.html, advice))}</p>
<svg width="0" height="0" style="position: absolute" aria-hidden="true"><defs><g id="plan">
{layers(plan)}</g></defs></svg>
{pages}</html>
""".encode()
