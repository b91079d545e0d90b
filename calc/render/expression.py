"""Typesetting a plain Python formula by running it on symbols.

The function is rebuilt with its `pi`, `sin`, `sqrt`… replaced by symbolic twins, so the printed
formula cannot differ from the computed one. This needs no source text, which a byte-compiled
wheel does not have.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from types import FunctionType, ModuleType, SimpleNamespace
from typing import TypeAlias

from calc.core.units import Quantity

Operand: TypeAlias = "Node | float"


@dataclass(frozen=True, eq=False)
class Node:
    """An operation on other nodes, or a leaf: `given`, `constant` or `pi`."""

    kind: str
    operands: tuple["Node", ...] = ()
    value: Quantity | None = None

    def __bool__(self) -> bool:
        raise TypeError("a typeset formula cannot branch")

    def __add__(self, other: Operand) -> "Node":
        return apply("+", self, other)

    def __radd__(self, other: Operand) -> "Node":
        return apply("+", other, self)

    def __sub__(self, other: Operand) -> "Node":
        return apply("-", self, other)

    def __rsub__(self, other: Operand) -> "Node":
        return apply("-", other, self)

    def __mul__(self, other: Operand) -> "Node":
        return apply("*", self, other)

    def __rmul__(self, other: Operand) -> "Node":
        return apply("*", other, self)

    def __truediv__(self, other: Operand) -> "Node":
        return apply("/", self, other)

    def __rtruediv__(self, other: Operand) -> "Node":
        return apply("/", other, self)

    def __pow__(self, other: Operand) -> "Node":
        return apply("^", self, other)

    def __rpow__(self, other: Operand) -> "Node":
        return apply("^", other, self)

    def __neg__(self) -> "Node":
        return apply("neg", self)

    def __abs__(self) -> "Node":
        return apply("abs", self)


def _node(operand: Operand) -> Node:
    if isinstance(operand, Node):
        return operand
    return Node("constant", value=Quantity(operand, digits=6))


def apply(kind: str, *operands: Operand) -> Node:
    """The operation `kind` on these operands."""
    return Node(kind, tuple(map(_node, operands)))


def _skip(*_: object, **__: object) -> None:
    """Stands in for `require`: the real call has already checked the numbers."""


_FUNCTIONS = (
    *("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"),
    *("exp", "log", "log10", "sqrt", "cbrt", "gamma", "floor", "ceil", "min", "max"),
)
_TWINS: dict[str, object] = {
    **{name: partial(apply, name) for name in _FUNCTIONS},
    **{f"arc{name}": partial(apply, f"a{name}") for name in ("sin", "cos", "tan")},
    "minimum": partial(apply, "min"),
    "maximum": partial(apply, "max"),
    "hypot": lambda a, b: apply("sqrt", a**2 + b**2),
    "float": lambda a: a,
    "abs": abs,
    "pi": Node("pi"),
    "require": _skip,
}


def _twin(name: str, original: object, names: tuple[str, ...]) -> object:
    if name in _TWINS:
        return _TWINS[name]
    if isinstance(original, ModuleType):
        members = vars(original)
        return SimpleNamespace(
            **{n: _twin(n, members[n], ()) for n in names if n in members and n != name}
        )
    if isinstance(original, FunctionType):
        return lambda *args, **kwargs: _symbolic(original)(*args, **kwargs)
    return original


def _symbolic(function: FunctionType) -> Callable[..., Operand]:
    names, scope = function.__code__.co_names, function.__globals__
    twins = {n: _twin(n, scope.get(n), names) for n in names if n in scope or n in _TWINS}
    rebuilt = FunctionType(
        function.__code__, twins, function.__name__, function.__defaults__, function.__closure__
    )
    rebuilt.__kwdefaults__ = function.__kwdefaults__
    return rebuilt


def trace(function: Callable[..., float], arguments: tuple[Quantity, ...]) -> Node:
    """The expression that `function` computes from these arguments."""
    assert isinstance(function, FunctionType)
    return _node(_symbolic(function)(*(Node("given", value=a) for a in arguments)))
