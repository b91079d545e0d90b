"""The papers' entries, exactly as reports and references print them."""

from calc.sources import PAPERS


def paper(key: str) -> str:
    """The entry of one paper."""
    return PAPERS[key]
