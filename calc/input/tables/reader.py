"""Finds the header among the titles, and reads the rows below it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calc.core.units import INPUT_DIGITS, Quantity
from calc.input.tables.cells import Row, holds_data, looks_numeric, split_rows
from calc.input.tables.columns import Column
from calc.input.tables.decimals import Notation
from calc.input.tables.decode import to_text
from calc.input.tables.errors import TableError
from calc.input.tables.headers import candidates, rejoin_units, unit_factor
from calc.input.tables.limits import MAX_ROWS

_HEADER_WITHIN = 200


@dataclass(frozen=True)
class Measurements:
    """The columns found, by name and in their own units, and what was assumed on the way."""

    values: Mapping[str, tuple[float, ...]]
    rows: tuple[int, ...]
    """The file's row of each measurement."""
    headers: Mapping[Column, str]
    """Empty if the table has no header, so that the columns were taken in order."""
    unitless: tuple[Column, ...]
    """Columns for which no unit was given."""
    skipped: tuple[int, ...]
    """Rows of text among or after the numbers."""


def read_table(
    data: str | bytes, required: Sequence[Column], optional: Sequence[Column] = ()
) -> Measurements:
    """Read at least two columns. A table without a header must be the `required` ones in order.

    >>> from calc.input.tables.columns import APPROACH, TIME
    >>> read_table("Дослід 3\\nЧас, хв;Зближення, мкм\\n0;52\\n1,5;61,5", [TIME, APPROACH]).values
    {'time': (0.0, 90.0), 'approach': (0.052, 0.0615)}
    """
    rows, delimiter = split_rows(data if isinstance(data, str) else to_text(data))
    header, body = _find_header(rows, required, optional, delimiter)
    places = _places(header, body[0], required, optional)
    body = [row for row in body if any(row.cell(index) for index in places.values())]
    skipped = tuple(row.number for row in body if _is_remark(row))
    body = [row for row in body if not _is_remark(row)]
    if not body:
        raise TableError("no_data")
    if len(body) > MAX_ROWS:
        raise TableError("too_many_rows", count=len(body), limit=MAX_ROWS)
    _check_widths(body, len(header.cells) if header else len(required), header, delimiter)

    titles = {column: header.cell(index) for column, index in places.items()} if header else {}
    number = header.number if header else 0
    factors = {column: unit_factor(titles.get(column, ""), column, number) for column in places}
    cells = (row.cell(index) for row in body for index in places.values())
    notation = Notation.of(cells, " ".join(titles.values()), delimiter)
    records = [
        [_value(row, index, column, factors[column], notation) for column, index in places.items()]
        for row in body
    ]
    unitless = tuple(
        column
        for column, index in places.items()
        if factors[column] is None and column.unit.key and _has_bare_number(body, index)
    )
    values = dict(zip((column.name for column in places), zip(*records, strict=True), strict=True))
    return Measurements(values, tuple(row.number for row in body), titles, unitless, skipped)


def _find_header(
    rows: list[Row], required: Sequence[Column], optional: Sequence[Column], delimiter: str
) -> tuple[Row | None, list[Row]]:
    """The last row that names two columns before the numbers start, and the rows below it."""
    start = None
    for index, row in enumerate(rows[:_HEADER_WITHIN]):
        named = candidates(row, [*required, *optional])
        if len({cells[0] for cells in named.values()}) >= 2:
            start = index
        elif start is not None and holds_data(row.cells):
            break
    if start is None:
        first = next((index for index, row in enumerate(rows) if holds_data(row.cells)), None)
        if first is None:
            raise TableError("no_data")
        if first == 0 or len(rows[first - 1].cells) < 2:
            return None, rows[first:]
        start = first - 1
    header, body = rows[start], rows[start + 1 :]
    if len(body) > 1 and _is_unit_row(body[0]):
        units, *body = body
        cells = (f"{cell}, {units.cell(i)}".strip(", ") for i, cell in enumerate(header.cells))
        header = Row(header.number, tuple(cells))
    if not body:
        raise TableError("no_data")
    if delimiter == "," and len(header.cells) > max(len(row.cells) for row in body):
        header = rejoin_units(header)
    return header, body


def _is_unit_row(row: Row) -> bool:
    return not any(map(looks_numeric, row.cells)) and all(len(cell) <= 14 for cell in row.cells)


def _is_remark(row: Row) -> bool:
    """A comment or a caption. A row that may be a damaged measurement is not one."""
    filled = [cell for cell in row.cells if cell]
    if filled[0].startswith(("# ", "//")):
        return True
    return not any(looks_numeric(cell) or cell[0].isdigit() for cell in filled)


def _has_bare_number(body: list[Row], index: int) -> bool:
    return any(row.cell(index)[-1].isdigit() and ":" not in row.cell(index) for row in body)


def _places(
    header: Row | None, first: Row, required: Sequence[Column], optional: Sequence[Column]
) -> dict[Column, int]:
    """The index of each column's cell in a row."""
    if header is None:
        indent = next(index for index, cell in enumerate(first.cells) if cell)
        if len(required) < 2 or len(first.cells) - indent != len(required):
            raise TableError("no_header", row=first.number)
        return {column: indent + index for index, column in enumerate(required)}
    named = candidates(header, [*required, *optional])
    for column in required:
        if column not in named:
            raise TableError("missing_column", row=header.number, column=column.label)
    places: dict[Column, int] = {}
    for column, indices in named.items():
        if len(indices) > 1:
            one, other = (header.cells[index] for index in indices[:2])
            raise TableError(
                "two_columns", row=header.number, column=column.label, one=one, other=other
            )
        if indices[0] in places.values():
            raise TableError("two_names", row=header.number, header=header.cells[indices[0]])
        places[column] = indices[0]
    return places


def _check_widths(body: list[Row], width: int, header: Row | None, delimiter: str) -> None:
    """Refuse a row in which the delimiter may have cut a number in two."""
    if delimiter not in ", ":
        return
    for row in body:
        indent = 0 if header else next(index for index, cell in enumerate(row.cells) if cell)
        if any(map(looks_numeric, row.cells[indent + width :])):
            raise TableError("extra_cells", row=row.number, count=len(row.cells), expected=width)


def _value(row: Row, index: int, column: Column, factor: float | None, notation: Notation) -> float:
    value = notation.read(row.cell(index), column, factor or 1.0, row.number)
    if not column.low <= value <= column.high:
        raise TableError(
            "outside",
            row=row.number,
            column=column.label,
            cell=row.cell(index),
            low=Quantity(column.low, digits=INPUT_DIGITS),
            high=Quantity(column.high, column.unit, digits=INPUT_DIGITS),
        )
    return value
