"""The duty of a plain bearing: mean pressure, sliding speed and their product, against limits.

Lengths are in mm, forces in N, pressures in MPa, angles in radians and rates in cycles a minute.
Speeds are in m/s, the unit in which the limits of materials are published.
"""

from dataclasses import dataclass
from math import inf, pi
from typing import Literal

from calc.mechanics.errors import require

Motion = Literal["spin", "swing", "stroke"]
Verdict = Literal["within", "marginal", "exceeded"]


def mean_pressure(load: float, diameter: float, length: float) -> float:
    """The load over the projected area of the bore, MPa.

    >>> mean_pressure(1000, 20, 25)
    2.0
    """
    require("load", load, above=0)
    require("diameter", diameter, above=0)
    require("length", length, above=0)
    return load / (diameter * length)


def spin_path(diameter: float) -> float:
    """Sliding distance in one revolution, mm."""
    return pi * diameter


def swing_path(diameter: float, half_angle: float) -> float:
    """Sliding distance in one swing there and back, which covers four half-angles, mm."""
    return 2 * half_angle * diameter


def stroke_path(stroke: float) -> float:
    """Sliding distance in one stroke there and back, mm."""
    return 2 * stroke


def cycle_path(
    motion: Motion, diameter: float, *, half_angle: float = 0.0, stroke: float = 0.0
) -> float:
    """Sliding distance in one cycle, mm. A swing needs `half_angle`, and a stroke `stroke`."""
    require("diameter", diameter, above=0)
    if motion == "swing":
        require("half_angle", half_angle, above=0)
        return swing_path(diameter, half_angle)
    if motion == "stroke":
        require("stroke", stroke, above=0)
        return stroke_path(stroke)
    return spin_path(diameter)


def sliding_speed(path: float, rate: float) -> float:
    """Mean speed, m/s, of `rate` cycles a minute, each sliding `path` mm."""
    require("rate", rate, at_least=0)
    return path * rate / 60000


def pv_product(pressure: float, speed: float) -> float:
    """The product pv, MPa·m/s: times μ, the heat of friction in W on each mm² of projected area."""
    return pressure * speed


def friction_power(friction: float, load: float, speed: float) -> float:
    """Heat released by friction, W."""
    return friction * load * speed


@dataclass(frozen=True)
class Limits:
    """The greatest pressure (MPa), pv (MPa·m/s) and speed (m/s) that a material bears."""

    pressure: float
    pv: float
    speed: float = inf

    def __post_init__(self) -> None:
        require("pressure", self.pressure, above=0)
        require("pv", self.pv, above=0)
        if self.speed != inf:
            require("speed", self.speed, above=0)

    def shares(self, pressure: float, speed: float) -> dict[str, float]:
        """The share of each limit that the duty takes, by the limit's name."""
        return {
            "pressure": pressure / self.pressure,
            "pv": pv_product(pressure, speed) / self.pv,
            "speed": speed / self.speed,
        }

    def usage(self, pressure: float, speed: float) -> float:
        """The largest share of a limit that the duty takes; above 1, the limit is exceeded."""
        return max(self.shares(pressure, speed).values())

    def allowed_pressure(self, speed: float) -> float:
        """The greatest pressure at this speed, MPa; zero above the limit on speed."""
        if speed > self.speed:
            return 0.0
        return self.pressure if self.pressure * speed <= self.pv else self.pv / speed

    def allowed_speed(self, pressure: float) -> float:
        """The greatest speed at this pressure, m/s; zero above the limit on pressure."""
        return 0.0 if pressure > self.pressure else min(self.pv / pressure, self.speed)


def judge(pressure: float, speed: float, weakest: Limits, strongest: Limits) -> Verdict:
    """Place a duty against a class of materials; `marginal` suits only its better grades."""
    if weakest.usage(pressure, speed) <= 1:
        return "within"
    return "marginal" if strongest.usage(pressure, speed) <= 1 else "exceeded"
