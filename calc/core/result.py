"""Everything that one calculation produces, before any language or medium is chosen."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from calc.core.fields import Value
from calc.core.figures import Figure, Part
from calc.core.text import Text
from calc.core.units import Quantity, Unit

if TYPE_CHECKING:
    from calc.core.calculator import Calculator


@dataclass(frozen=True)
class Step:
    """A line of the working: `function(*arguments)`, or the relation `tex` solved numerically.

    `source` is a paper's equation ("A.4"), one of the handbook's ("2.3"), or empty.
    """

    key: str
    label: Text
    result: Quantity
    source: str = ""
    function: Callable[..., float] | None = None
    arguments: tuple[Quantity, ...] = ()
    tex: str = ""


@dataclass(frozen=True)
class Notice:
    """A warning, a remark, or a favourable verdict."""

    code: str
    message: Text
    level: Literal["warning", "note", "good"]


@dataclass(frozen=True)
class Series:
    """A named column of numbers, in the reader's unit."""

    label: Text
    unit: Unit
    values: tuple[float, ...]


@dataclass(frozen=True)
class Handoff:
    """A link that opens another calculator with these inputs."""

    label: Text
    calculator: str
    inputs: Mapping[str, Value]


@dataclass
class Result:
    """One calculation. `inputs` holds every field, in the reader's units."""

    calculator: Calculator
    inputs: Mapping[str, Value]
    values: dict[str, Quantity] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    figures: dict[str, Figure] = field(default_factory=dict)
    parts: list[Part] = field(default_factory=list)
    handoffs: list[Handoff] = field(default_factory=list)
    compared: Result | None = None
