"""Which cell of a header names which column, and in what unit."""

import re
import unicodedata
from collections.abc import Sequence

from calc.core.text import Unreadable
from calc.input.spellings import conversion, find_unit
from calc.input.tables.cells import Row, looks_numeric
from calc.input.tables.columns import Column
from calc.input.tables.errors import TableError

_LONGEST_HEADER = 200
_SPELT_OUT = {
    r"sec(ond)?s|second|секунд[аиы]?": "s",
    r"min(ute)?s|minute|хвилин[аи]?|минут[аы]?": "min",
    r"h(ou)?rs|hour|годин[аи]?|час(ы|ов|а)": "h",
    r"дн[іи]|днів|дней|доби|сутки|суток": "day",
    r"millimet(re|er)s?|міліметр(и|ів)?|миллиметр(ы|ов)?": "mm",
    r"micromet(re|er)s?|м[іи]кро(н|метр)(и|ы|ів|ов)?": "um",
    r"mps|m s": "m/s",
    r"mm s": "mm/s",
}
_NO_UNIT = re.compile(r"[-–—1]?|(h+:m+:s+|[гч]+:[хвм]+:с+)", re.IGNORECASE)
_MULTIPLIER = re.compile(r"[×xх*·⋅/] ?10|10 ?[-−^⁻²³⁴⁶]|\b1e")
_BRACKETS_OR_COMMA = re.compile(r"[,()\[\]{}]| / ")


def _fold(words: str) -> str:
    return unicodedata.normalize("NFKC", words).casefold().strip(" #.:")


def _unit_symbol(spelling: str) -> str | None:
    """The spelling as `find_unit` knows it, or None if it is no unit."""
    for pattern, symbol in _SPELT_OUT.items():
        if re.fullmatch(pattern, _fold(spelling)):
            return symbol
    return spelling if find_unit(spelling) else None


def _split(header: str) -> tuple[str, list[str]]:
    """The name, and the remarks after it, among which the unit may be.

    >>> _split("Зближення a, мкм"), _split("t/min"), _split("speed_mm_s")
    (('Зближення a', ['мкм']), ('t', ['min']), ('speed', ['mm s']))
    """
    name, *remarks = map(str.strip, _BRACKETS_OR_COMMA.split(header.replace("_", " ")))
    for gap in re.finditer(r" in |[ /]", name):
        if _unit_symbol(tail := name[gap.end() :]):
            name, remarks = name[: gap.start()], [tail, *remarks]
            break
    return name, [remark for remark in remarks if remark]


def _rank(header: str, column: Column) -> int:
    """How surely the header names the column; 0 if it does not."""
    if len(header) > _LONGEST_HEADER:
        return 0
    name, remarks = _split(header)
    words = _fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    named = re.search(column.words, words) is not None
    if not named and _fold(name) not in column.symbols:
        return 0
    units = [find_unit(_unit_symbol(remark) or "") for remark in remarks]
    if any(unit and unit.dimension == column.unit.dimension for unit in units):
        return 4
    if named:
        return 3
    # T is more often a temperature than a time, and F a force than a coefficient.
    return 2 if name.islower() else 0 if remarks else 1


def candidates(row: Row, columns: Sequence[Column]) -> dict[Column, list[int]]:
    """For each column that the row names, the cells that name it best."""
    found = {}
    for column in columns:
        ranks = [0 if looks_numeric(cell) else _rank(cell, column) for cell in row.cells]
        if best := max(ranks):
            found[column] = [index for index, rank in enumerate(ranks) if rank == best]
    return found


def rejoin_units(row: Row) -> Row:
    """Mend `time, s,approach, mm`, in which the delimiter has cut the units off."""
    cells = list(row.cells[:1])
    for cell in row.cells[1:]:
        if _unit_symbol(cell):
            cells[-1] += f", {cell}"
        else:
            cells.append(cell)
    return Row(row.number, tuple(cells))


def unit_factor(header: str, column: Column, row: int) -> float | None:
    """The factor from the header's unit to the column's; None if the header gives no unit."""
    if _MULTIPLIER.search(header):
        raise TableError("multiplier", row=row, header=header)
    remarks = [
        remark
        for remark in _split(header)[1]
        if _fold(remark) not in column.symbols and not _NO_UNIT.fullmatch(remark)
    ]
    if not remarks:
        return None
    units = [symbol for remark in remarks if (symbol := _unit_symbol(remark))]
    try:
        factors = {conversion(unit, column.unit) for unit in units or remarks}
    except Unreadable as error:
        raise TableError("bad_unit", row=row, header=header, cause=error.cause) from error
    if len(factors) > 1:
        raise TableError("two_units", row=row, header=header)
    return factors.pop()
