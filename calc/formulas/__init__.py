"""Every numbered formula of the five papers, one module a paper."""

from importlib import import_module

from calc.core.formula import Formula

PAPERS = ("A", "B", "C", "D", "E")


def of_paper(paper: str) -> dict[str, Formula]:
    """The formulas of one paper, by number."""
    module = import_module(f"calc.formulas.paper_{paper.lower()}")
    return {formula.number: formula for formula in module.FORMULAS}


def all_formulas() -> dict[str, Formula]:
    """The formulas of all papers, by number."""
    return {number: formula for paper in PAPERS for number, formula in of_paper(paper).items()}
