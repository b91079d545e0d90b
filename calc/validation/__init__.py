"""Comparisons with independent references: the tests assert them and the site prints them.

Each subject's module has `checks()`, which returns its rows.
"""

from dataclasses import dataclass
from importlib import import_module
from pkgutil import iter_modules
from typing import Literal

from calc.core.text import Text
from calc.core.units import NONE, Unit


@dataclass(frozen=True)
class Check:
    """Our number beside a reference.

    `verification` asks whether the mathematics is solved correctly, `validation` whether it
    describes real parts. `tolerance` is a fraction of the reference unless `absolute`. A row
    with a `disagreement` is known to miss, and that text explains why: the tests then insist
    that it does miss, so the explanation cannot outlive its cause.
    """

    title: Text
    against: Text
    computed: float
    reference: float
    tolerance: float
    unit: Unit = NONE
    kind: Literal["verification", "validation"] = "verification"
    absolute: bool = False
    disagreement: Text | None = None

    @property
    def error(self) -> float:
        """The signed difference, in the same terms as the tolerance."""
        difference = self.computed - self.reference
        return difference if self.absolute else difference / abs(self.reference)

    @property
    def agrees(self) -> bool:
        """Whether the difference is within the tolerance."""
        return abs(self.error) <= self.tolerance


def subjects() -> list[str]:
    """The modules that hold checks."""
    return [m.name for m in iter_modules(__path__) if not m.ispkg and not m.name.startswith("_")]


def checks_of(subject: str) -> list[Check]:
    """Run one subject's checks."""
    return list(import_module(f"{__name__}.{subject}").checks())
