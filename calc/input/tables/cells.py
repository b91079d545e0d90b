"""From text to numbered rows of cells: finds the delimiter."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from calc.input.tables.errors import TableError
from calc.input.tables.limits import MAX_BYTES, MAX_COLUMNS, MAX_LINES

# In order of trust: a comma may be a decimal mark, and a space may group digits.
_DELIMITERS = ("\t", ";", "|", " ", ",")
_SAMPLE_ROWS = 500
_DECLARED = re.compile(r'"?sep=([\t;,|])"?[^\S\n]*(?=\n)', re.IGNORECASE)
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_NUMBER_LIKE = re.compile(
    r"[-+−–]?\s?[.,]?\d(?:[\d\s.,:'’]*\d)?(?:[eEеЕ][-+−]?\d+)?(?: ?[^\W\d]+)?"
)
# One space parts the words of a header unless a unit follows it: `time, s approach (mm)`.
_WORD_GAP = re.compile(r"(?<![, ]) +(?![(\[ ])")


@dataclass(frozen=True)
class Row:
    """Trimmed cells, and the line of the file on which they start, counted from 1."""

    number: int
    cells: tuple[str, ...]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def plain_lines(text: str) -> str:
    """Line ends of any system, and the doubled one of a careless export, as one character."""
    return re.sub(r"\r{0,2}\n|\r", "\n", text)


def looks_numeric(cell: str) -> bool:
    """Whether the cell is meant as a number; whether it is a valid one is decided later."""
    return len(cell) <= 60 and _NUMBER_LIKE.fullmatch(cell) is not None


def holds_data(cells: Sequence[str]) -> bool:
    return sum(map(looks_numeric, cells)) >= 2


def split_rows(text: str) -> tuple[list[Row], str]:
    """The rows that are not empty, and the delimiter.

    >>> split_rows("t;a\\n\\n0,5;1,25")
    ([Row(number=1, cells=('t', 'a')), Row(number=3, cells=('0,5', '1,25'))], ';')
    """
    if len(text) > MAX_BYTES:
        raise TableError("too_large", limit=MAX_BYTES / 1e6)
    text = plain_lines(_INVISIBLE.sub("", text)).rstrip()
    if text.count("\n") >= MAX_LINES:
        raise TableError("too_many_lines", limit=MAX_LINES)
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = _find_delimiter(text)
    rows = list(_rows(text, delimiter))
    for row in rows:
        if len(row.cells) > MAX_COLUMNS:
            raise TableError("too_many_columns", row=row.number, limit=MAX_COLUMNS)
    return rows, delimiter


def _find_delimiter(text: str) -> str:
    """The most trusted delimiter that yields about as many rows of numbers as any other."""
    scores = dict.fromkeys(_DELIMITERS, 0)
    for delimiter in _DELIMITERS:
        try:
            for row in islice(_rows(text, delimiter), _SAMPLE_ROWS):
                scores[delimiter] += holds_data(row.cells[:MAX_COLUMNS])
        except TableError:
            continue
    # Spaces inside the cells of a comma-separated file, as in a date and time, are not delimiters.
    if scores[" "] < scores[","]:
        del scores[" "]
    best = max(scores.values())
    return next(delimiter for delimiter, score in scores.items() if 2 * score >= best)


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    for number, fields in _aligned(text) if delimiter == " " else _delimited(text, delimiter):
        cells = [_trim(field) for field in fields]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, tuple(cells))


def _delimited(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for fields in reader:
            # A quote left open would swallow the rows below it without a trace.
            if reader.line_num > number and any(_swallows_rows(f, delimiter) for f in fields):
                raise TableError("open_quote", row=number)
            yield number, fields
            number = reader.line_num + 1
    except csv.Error as error:
        raise TableError("open_quote", row=number) from error


def _swallows_rows(field: str, delimiter: str) -> bool:
    return any(holds_data(line.split(delimiter)) for line in field.split("\n")[1:])


def _aligned(text: str) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(text.split("\n"), start=1):
        line = line.strip().removeprefix("# ")
        gap = "  +" if "  " in line and not holds_data(line.split(" ")) else _WORD_GAP
        yield number, re.split(gap, line)


def _trim(field: str) -> str:
    """Drop padding, and the wrappers by which a spreadsheet keeps a number as text."""
    cell = " ".join(field.split())
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell.strip("'")
