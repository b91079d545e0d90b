"""A result as CSV that Excel opens by a double click under the language's regional settings.

A byte-order mark tells Excel that the text is UTF-8. A `sep=` line is no help: it makes Excel
ignore that mark.
"""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from io import StringIO
from itertools import zip_longest
from math import isfinite

from calc.core.fields import Number, NumberList
from calc.core.figures import Chart, Table
from calc.core.result import Result
from calc.core.text import Content, Text, text, worded
from calc.core.units import NONE, Quantity
from calc.export.plain import PRODUCT, one_line, title, used_fields
from calc.messages import Locale

Row = Sequence[Content]

# Where a cell could begin, also when the file is split at the other language's separator.
_FORMULA_START = re.compile(r"""(^|[;,])(?=[\s"]*[=+\-@＝＋－＠])""")


def _cell(content: Content, locale: Locale) -> str:
    if isinstance(content, Text | str):
        return _FORMULA_START.sub(r"\1'", one_line(locale.text(content)))
    value = content.shown if isinstance(content, Quantity) else content
    return f"{value:z.15G}".replace(".", locale.decimal) if isfinite(value) else ""


def _verbatim(words: str) -> Text:
    return text("common.pattern.plain", label=words)


def _heading(section: str) -> list[Row]:
    columns = (section, "name", "unit", "value")
    return [[], [text(f"export.csv.{column}") for column in columns]]


def _summary(result: Result, locale: Locale) -> Iterator[Row]:
    calculator = result.calculator
    yield from _heading("inputs")
    for field in used_fields(result):
        label, value = calculator.text(f"field.{field.name}"), result.inputs[field.name]
        if isinstance(field, Number | NumberList):
            numbers = value if isinstance(value, tuple) else (float(value or 0),)
            yield [label, field.name, locale.unit(field.unit), *numbers]
        else:
            yield [label, field.name, "", calculator.option(field.name, str(value))]
    yield from _heading("results")
    for name, quantity in result.values.items():
        yield [calculator.text(f"value.{name}"), name, locale.unit(quantity.unit), quantity]
    if result.notices:
        yield []
    for notice in result.notices:
        yield [text(f"common.level.{notice.level}"), notice.message]


def _columns(name: Content, columns: Iterable[Row]) -> list[Row]:
    return [[], [name], *zip_longest(*columns, fillvalue="")]


def _table_columns(table: Table, locale: Locale) -> Iterator[Row]:
    """A column's common unit moves to its header; numbers in mixed units keep theirs, as text."""
    for header, *cells in zip_longest(table.header, *table.rows, fillvalue=""):
        units = {c.unit if isinstance(c, Quantity) else NONE for c in cells if isinstance(c, float)}
        if len(units) == 1:
            yield [locale.heading(header, units.pop()), *cells]
        else:
            mixed = (locale.text(c) if isinstance(c, Quantity) and c.unit.key else c for c in cells)
            yield [header, *mixed]


def _chart_columns(chart: Chart, locale: Locale) -> Iterator[Row]:
    """Curves share an x column for as long as their x values are the same."""
    last = None
    for curve in chart.curves:
        if curve.x != last:
            yield [locale.heading(chart.x.label, chart.x.unit), *map(chart.x.unit.shown, curve.x)]
        last = curve.x
        label = chart.y.label
        if len(chart.curves) > 1 and curve.label != "":
            label = worded("common.pattern.of_curve", label=label, curve=curve.label)
        yield [locale.heading(label, chart.y.unit), *map(chart.y.unit.shown, curve.y)]


def _rows(result: Result, locale: Locale) -> Iterator[Row]:
    yield [result.calculator.text("title"), result.calculator.id, PRODUCT]
    if title(result):
        yield [_verbatim(title(result))]
    yield from _summary(result, locale)
    if result.series:
        series: list[Row] = [
            [locale.heading(s.label, s.unit), *s.values] for s in result.series.values()
        ]
        yield from _columns(text("export.csv.series"), series)
    for figure in result.figures.values():
        if isinstance(figure, Table):
            yield from _columns(figure.title, _table_columns(figure, locale))
        elif isinstance(figure, Chart):
            yield from _columns(figure.title, _chart_columns(figure, locale))
    if result.compared:
        yield from ([], [text("common.compare.kept")])
        yield from _summary(result.compared, locale)


def write(result: Result, locale: Locale) -> bytes:
    """Inputs, results, notices, series, and the numbers of each table and chart."""
    stream = StringIO()
    writer = csv.writer(stream, delimiter=";" if locale.decimal == "," else ",")
    writer.writerows([_cell(content, locale) for content in row] for row in _rows(result, locale))
    return stream.getvalue().encode("utf-8-sig")
