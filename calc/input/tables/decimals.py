"""The number in a cell. The table as a whole decides what `1,200` and `1.200` mean."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from calc.core.text import Unreadable
from calc.input.numbers import parse_number
from calc.input.tables.columns import Column
from calc.input.tables.errors import TableError

_DIGITS = re.compile(r"[.,]?\d(?:[\d .,]*\d)?(?:[eEеЕ](?=[-+−]?\d))?")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_CLOCK = re.compile(r"(\d{1,6}):([0-5]\d):([0-5]\d(?:[.,]\d{1,9})?)")
_APOSTROPHE = re.compile(r"(?<=\d)['’](?=\d{3})")
_CYRILLIC = re.compile("[а-яіїє]", re.IGNORECASE)


def _digits(cell: str) -> str:
    match = _DIGITS.search(cell)
    return match[0] if match else ""


def _sure_mark(cell: str) -> str:
    """The decimal mark of a number that can be read in one way only, or ""."""
    digits = _digits(cell)
    marks = re.findall("[.,]", digits)
    return marks[-1] if marks and marks.count(marks[-1]) == 1 and not _either(cell) else ""


def _either(cell: str) -> str:
    """The mark of a number in which it may be decimal or may group thousands, or ""."""
    match = _EITHER.fullmatch(_digits(cell))
    return match[1] if match else ""


@dataclass(frozen=True)
class Notation:
    """The decimal marks that a table is known to use."""

    marks: frozenset[str]
    comma_locale: bool

    @classmethod
    def of(cls, cells: Iterable[str], header: str, delimiter: str) -> Self:
        """Semicolons and Cyrillic headers come from places where a comma never groups digits."""
        marks = frozenset(map(_sure_mark, cells)) - {""}
        return cls(marks, delimiter == ";" or _CYRILLIC.search(header) is not None)

    def read(self, cell: str, column: Column, factor: float, row: int) -> float:
        """The cell in the column's unit. A unit in the cell itself overrides `factor`."""
        if not cell:
            raise TableError("empty_cell", row=row, column=column.label)
        if column.unit.dimension == "time" and (clock := _CLOCK.fullmatch(cell)):
            return 3600 * int(clock[1]) + 60 * int(clock[2]) + float(clock[3].replace(",", "."))
        typed = self._settle(_APOSTROPHE.sub("", cell), row)
        try:
            value = parse_number(typed, column.unit, "uk")
        except Unreadable as error:
            raise TableError(
                "bad_cell", row=row, column=column.label, cell=cell, cause=error.cause
            ) from error
        plain = re.search(r"[\d.,⁰¹²³⁴-⁹]$", typed)
        return float(f"{value * factor:.15g}") if plain else value

    def _settle(self, cell: str, row: int) -> str:
        """The cell written so that a lone comma or point is the decimal mark."""
        mark = _either(cell)
        if not mark or self.marks == {mark}:
            return cell
        if not self.marks and (mark == "." or self.comma_locale):
            return cell
        if mark == "," and self.marks == {"."} and not self.comma_locale:
            return cell.replace(",", "")
        whole = cell.replace(mark, "")
        raise TableError("ambiguous", row=row, cell=cell, whole=whole, decimal=_digits(cell) + "0")
