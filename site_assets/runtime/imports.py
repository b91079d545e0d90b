"""Finds the packages that a calculator can import, so that its page can keep them offline."""

import ast
from collections.abc import Iterator
from pathlib import Path

from site_assets.cache import ROOT


def imported_by(calculator_id: str, root: Path = ROOT) -> set[str]:
    """Return the top-level names that the calculator imports, at any depth and on any branch."""
    if calculator_id.startswith("formula-"):
        start = f"calc.formulas.paper_{calculator_id.split('-')[1]}"
    else:
        start = f"calc.calculators.{calculator_id.replace('-', '_')}"
    # The root package is left out: it leads to every export, which a calculation does not need.
    seen, pending = {"calc"}, [start]
    while pending:
        module = pending.pop()
        if module and module not in seen:
            seen.add(module)
            pending += [module.rpartition(".")[0], *_imports(root.joinpath(*module.split(".")))]
    return {module for module in seen if "." not in module}


def _imports(module: Path) -> Iterator[str]:
    for file in filter(Path.is_file, [module.with_suffix(".py"), module / "__init__.py"]):
        for node in _nodes_run(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def _nodes_run(node: ast.AST) -> Iterator[ast.AST]:
    """Walk a tree, passing over what only a type checker reads."""
    if not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from _nodes_run(child)
