"""Units, and numbers that know their unit and symbol."""

from dataclasses import dataclass
from math import degrees, pi, radians
from typing import Self


@dataclass(frozen=True)
class Unit:
    """`key` names it in the catalogues; `size` relates it to other units of its `dimension`."""

    key: str
    dimension: str
    size: float = 1.0

    def shown(self, value: float) -> float:
        """A model's number as the reader sees it. Only angles differ: radians become degrees."""
        # Fifteen digits undo the round trip through radians, so that 30° stays 30°.
        return float(f"{degrees(value):.15g}") if self == DEG else float(value)

    def modelled(self, value: float) -> float:
        """The inverse of `shown`."""
        return radians(value) if self == DEG else value


def _unit(name: str, dimension: str, size: float = 1.0) -> Unit:
    return Unit(f"common.unit.{name}", dimension, size)


NONE = Unit("", "number")
PERCENT = _unit("percent", "number", 0.01)
MM = _unit("mm", "length")
UM = _unit("um", "length", 1e-3)
MM2 = _unit("mm2", "area")
MM3 = _unit("mm3", "volume")
NEWTON = _unit("n", "force")
KN = _unit("kn", "force", 1e3)
N_PER_MM = _unit("n_per_mm", "line_load")
MPA = _unit("mpa", "pressure")
MPA_PER_MM = _unit("mpa_per_mm", "stiffness")
DEG = _unit("deg", "angle")
SECOND = _unit("s", "time")
HOUR = _unit("h", "time", 3600)
N_M = _unit("n_m", "torque")
N_MM = _unit("n_mm", "torque", 1e-3)
M_PER_S = _unit("m_per_s", "speed")
MM_PER_S = _unit("mm_per_s", "speed", 1e-3)
PER_MINUTE = _unit("per_min", "rate")
RPM = _unit("rpm", "rate")
PER_SECOND = _unit("per_s", "rate", 60)
RAD_PER_S = _unit("rad_per_s", "rate", 30 / pi)
MPA_M_PER_S = _unit("mpa_m_per_s", "pv")
WEAR_FACTOR = _unit("wear", "wear")
KERNEL = _unit("kernel", "kernel")

RESULT_DIGITS = 4
INPUT_DIGITS = 12


class Quantity(float):
    """A float in the model's units that remembers how it is written.

    With the unit `DEG` the float is in radians. A symbol is plain text with `_{…}` for a
    subscript, such as `P_{opt}` or `φ_{1}`.
    """

    unit: Unit
    symbol: str
    digits: int

    def __new__(
        cls, value: float, unit: Unit = NONE, symbol: str = "", digits: int = RESULT_DIGITS
    ) -> Self:
        self = super().__new__(cls, value)
        self.unit, self.symbol, self.digits = unit, symbol, digits
        return self

    @property
    def shown(self) -> float:
        """The number in the reader's unit."""
        return self.unit.shown(self)

    def named(self, symbol: str) -> "Quantity":
        """The same number under another symbol."""
        return Quantity(self, self.unit, symbol, self.digits)
