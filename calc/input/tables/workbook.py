"""The data sheet of an xlsx workbook as tab-separated text."""

import csv
import io
import re
import warnings
from datetime import time, timedelta
from zipfile import ZipFile

import openpyxl

from calc.input.tables.cells import holds_data
from calc.input.tables.errors import TableError
from calc.input.tables.limits import MAX_BYTES, MAX_COLUMNS, MAX_LINES, MAX_UNPACKED_BYTES

Sheet = list[list[str]]


def workbook_text(data: bytes) -> str:
    """The one visible sheet that holds a table of numbers. Formulas give their saved values."""
    try:
        sheets = _sheets(data)
    except TableError:
        raise
    # A damaged workbook fails in zipfile, zlib, the XML parser or openpyxl, each in its own way.
    except Exception as error:
        raise TableError("bad_workbook") from error
    tables = {name: rows for name, rows in sheets.items() if sum(map(holds_data, rows)) >= 2}
    if len(tables) > 1:
        raise TableError("many_sheets", sheets=", ".join(tables))
    if not tables:
        raise TableError("no_data")
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(*tables.values())
    if text.tell() > MAX_BYTES:
        raise TableError("too_large", limit=MAX_BYTES / 1e6)
    return text.getvalue().rstrip("\n")


def _sheets(data: bytes) -> dict[str, Sheet]:
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise TableError("too_large", limit=MAX_BYTES / 1e6)
    sheets: dict[str, Sheet] = {}
    room = MAX_UNPACKED_BYTES
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in (sheet for sheet in book.worksheets if sheet.sheet_state == "visible"):
            sheet.reset_dimensions()  # some writers misstate them
            rows = sheets[sheet.title] = []
            for values in sheet.iter_rows(values_only=True):
                cells = [_text(value) for value in values]
                while cells and not cells[-1]:
                    cells.pop()
                if len(cells) > MAX_COLUMNS:
                    raise TableError("too_many_columns", row=len(rows) + 1, limit=MAX_COLUMNS)
                room -= sum(map(len, cells))
                if room < 0 or (cells and len(rows) >= MAX_LINES):
                    raise TableError("too_large", limit=MAX_BYTES / 1e6)
                if len(rows) < MAX_LINES:
                    rows.append(cells)
        book.close()
    return sheets


def _text(value: object) -> str:
    if isinstance(value, time):
        return value.isoformat()
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    if isinstance(value, float):
        # A fourth decimal keeps 1.203 from looking like a thousand and more.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", repr(value))
    return "" if value is None else " ".join(str(value).split())
