"""Runs an example as a plain script, and collects the numbers that a reader may cite."""

from typing import Any

from calc.core.figures import Table
from calc.core.result import Result
from calc.core.units import Quantity
from calc.notebook import Page
from calc.notebook.jupyter import Block
from site_assets.cache import ROOT
from site_assets.examples.recorder import quantities
from site_assets.examples.source import NUMBER, Example

RECORD = ROOT / "tests/examples/answers.json"


class Collector(Page):
    """Keeps what is shown."""

    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []

    def show(self, block: Block, source: Result | None = None) -> None:
        self.blocks.append(block)


def run_script(example: Example) -> tuple[dict[str, Any], dict[str, list[Block]]]:
    """The script's variables, and the blocks that each cell shows."""
    namespace: dict[str, Any] = {}
    shown = {}
    for name, code in example.cells().items():
        page = namespace["page"] = Collector()
        exec(compile(code, f"{example.script.name}, cell {name}", "exec"), namespace)
        shown[name] = page.blocks
    return namespace, shown


def cited(
    example: Example, namespace: dict[str, Any], shown: dict[str, list[Block]]
) -> dict[str, float]:
    """Every number of the prose by its name, and of the answer's table by its row and column."""
    known = dict(quantities(namespace))
    numbers = {name: known[name].shown for name, *_ in NUMBER.findall(example.prose("en"))}
    (table,) = shown["answer"]
    assert isinstance(table, Table)
    for row, cells in enumerate(table.rows, 1):
        for column, cell in enumerate(cells, 1):
            if isinstance(cell, float):
                numbers[f"answer {row}.{column}"] = (
                    cell.shown if isinstance(cell, Quantity) else cell
                )
    return {name: float(f"{value:.6g}") for name, value in numbers.items()}
