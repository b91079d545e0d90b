"""How large a table may be. A day of readings every five seconds fits."""

MAX_BYTES = 2_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 100
MAX_LINES = 3 * MAX_ROWS
"""Lines of any kind: titles and empty rows count too."""
MAX_UNPACKED_BYTES = 30_000_000
"""A workbook is a zip archive; this bounds what it holds."""
