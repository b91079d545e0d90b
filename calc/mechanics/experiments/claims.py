"""Paper C's two comparisons of swing torque: a cut pattern against an unbroken liner.

The paper gives no dimensions for them, so the handbook's two reference patterns stand in, cut by
the published formulas for an axial load of 20 kN and an optimal pressure of 25 MPa.
"""

from dataclasses import dataclass
from functools import cached_property
from math import acos, cos, pi, radians

import numpy as np

from calc.mechanics.ball_joint import layouts
from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.friction import Friction
from calc.mechanics.ball_joint.surface import Surface, discretise
from calc.mechanics.ball_joint.torque import node_torque
from calc.mechanics.experiments.stiffening import seat
from calc.mechanics.liners import sphere, truncated

LOAD = 20_000.0
OPTIMAL_PRESSURE = 25.0
_SWING = np.array([0.0, 1.0, 0.0])


@dataclass(frozen=True)
class Claim:
    """A pattern, and the change of torque reported against a ring of equal area from `start`."""

    pattern: layouts.Layout
    start: float
    reported: float

    @cached_property
    def _liners(self) -> list[tuple[Surface, Array]]:
        cut, radius = discretise(self.pattern), self.pattern.radius
        end = acos(cos(self.start) - cut.area / (2 * pi * radius**2))
        ring = discretise(layouts.band(radius, self.start, end))
        return [(nodes, seat(nodes, 1.0).pressure * LOAD / nodes.area) for nodes in (cut, ring)]

    def _torques(self, friction: Friction) -> list[float]:
        return [-float(node_torque(*liner, _SWING, friction) @ _SWING) for liner in self._liners]

    def change(self, friction: Friction) -> float:
        """The pattern's torque over the unbroken liner's, less one."""
        cut, ring = self._torques(friction)
        return cut / ring - 1

    def vanishing_pressure(self) -> float:
        """The p₀, MPa, with which μ = μ₀·(1 − p/p₀) gives the reported change.

        Each torque is M₀ − M₁/p₀, so their ratio is solved for p₀ directly.
        """
        ratio = 1 + self.reported
        cut, ring = self._torques(1.0)
        cut_slope, ring_slope = self._torques(lambda p, v, t: p)
        return (cut_slope - ratio * ring_slope) / (cut - ratio * ring)

    @property
    def peak_pressure(self) -> float:
        """The greatest pressure on the pattern, MPa; under an axial load it is at `start`."""
        nodes, pressure = self._liners[0]
        return float(pressure[0] / cos(nodes.theta[0]) * cos(self.start))


def petals_against_cap() -> Claim:
    """Eight petals to 80° on a ball of radius 30 mm; 27 % less torque is reported."""
    wrap = radians(80)
    width = sphere.design(LOAD, 30, wrap, 8, OPTIMAL_PRESSURE, "published").max_width
    return Claim(layouts.sphere(30, wrap, 8, width), 0.0, -0.27)


def split_against_ring() -> Claim:
    """Six split fragments on 30°–70° of a ball of radius 40 mm; 20 % less is reported."""
    start, end = radians(30), radians(70)
    width = truncated.design(LOAD, 40, start, end, 6, OPTIMAL_PRESSURE, "published").max_width
    return Claim(layouts.truncated(40, start, end, 6, width, split=True), start, -0.20)


def both() -> dict[str, Claim]:
    """The two comparisons by name."""
    return {"petals": petals_against_cap(), "split": split_against_ring()}
