"""The figures of the Speed page, as `make record` last measured them."""

from calc.core.figures import Table
from calc.core.text import Text
from site_assets.bench.record import Record


def figures() -> Table:
    """Each figure beside its target."""
    return Record.load().table()


def conditions() -> Text:
    """The date, the hardware and the versions."""
    return Record.load().conditions()
