"""Tables of measurements, as a laboratory's spreadsheet or logger saves them.

bytes → text (`decode`, `workbook`) → rows of cells (`cells`) → named columns and their units
(`headers`) → numbers (`decimals`, `reader`). Whatever could be read in two ways is refused with
its row and cause. The reading never depends on the language of the page.
"""

from calc.input.tables.columns import Column
from calc.input.tables.decode import to_text
from calc.input.tables.errors import TableError
from calc.input.tables.reader import Measurements, read_table

__all__ = ["Column", "Measurements", "TableError", "read_table", "to_text"]
