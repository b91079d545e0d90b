"""From the bytes of a file to text that the reader can see, edit and calculate from."""

import codecs
import re

from calc.input.tables.cells import plain_lines
from calc.input.tables.errors import TableError
from calc.input.tables.limits import MAX_BYTES

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
# The UTF-32 mark begins with the UTF-16 one, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")


def to_text(data: bytes) -> str:
    """The file as text that reads as the same table, with each row on the line of its number.

    Takes an xlsx workbook, or text in UTF-8, UTF-16, UTF-32 or Windows-1251.

    >>> to_text("Час;Зближення\\r\\n0;0,5".encode("cp1251"))
    'Час;Зближення\\n0;0,5'
    """
    if len(data) > MAX_BYTES:
        raise TableError("too_large", limit=MAX_BYTES / 1e6)
    if data.startswith(_OLD_OFFICE):
        raise TableError("old_workbook")
    if data.startswith(_ZIP):
        from calc.input.tables.workbook import workbook_text

        return workbook_text(data)
    # DOS programs end a file with Ctrl-Z, and some loggers pad it with zeros.
    text = _decode(data).rstrip("\x1a\x00")
    if _CONTROL.search(text):
        raise TableError("not_a_table")
    return plain_lines(text)


def _decode(data: bytes) -> str:
    for encoding in _encodings(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise TableError("not_a_table")


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Digits in UTF-16 have a zero in every other byte, which gives the byte order away.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if abs(even - odd) > len(data) / 10:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8", "cp1251")
