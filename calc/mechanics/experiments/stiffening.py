"""A liner that stiffens with compression: p = p₁·(W/W₁)^s, with p₁ = 1 MPa.

The ball is clamped. Where it draws away from the liner it presses on a lid, taken to carry the
same liner at the opposite point, so the law continues to negative W as an odd function. With
s = 1 this is the `published` contact of the linear solver.
"""

from dataclasses import dataclass
from math import cos, pi, sin

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.surface import Surface
from calc.mechanics.errors import require

_HALVINGS = 52


@dataclass(frozen=True, eq=False)
class Seating:
    """The state at a nominal pressure q = N/area of 1 MPa, for W₁ = 1.

    The law is homogeneous, so pressures grow as q and displacements as W₁·q^(1/s).
    """

    displacement: Array
    approach: float
    """The displacement along the load."""
    pressure: Array
    """At the nodes; a negative value is a pressure on the lid."""


def seat(nodes: Surface, exponent: float, load_angle: float = 0.0) -> Seating:
    """Balance a load in the x–z plane on a liner that is symmetric about that plane.

    The reaction is the gradient of a convex energy, so it turns steadily with the displacement
    and stays within a right angle of it. Bisection on the displacement's direction cannot fail.
    """
    require("exponent", exponent, at_least=0.2, at_most=10)
    require("load_angle", load_angle, at_least=0, at_most=pi / 2)
    along = np.array([sin(load_angle), 0.0, cos(load_angle)])
    across = np.array([cos(load_angle), 0.0, -sin(load_angle)])
    low, high = -pi / 2, pi / 2
    for _ in range(_HALVINGS):
        turn = (low + high) / 2
        direction = cos(turn) * along + sin(turn) * across
        overlap = nodes.normals @ direction
        pressure = np.sign(overlap) * np.abs(overlap) ** exponent
        reaction = (nodes.weights * pressure) @ nodes.normals / nodes.area
        low, high = (low, turn) if reaction @ across > 0 else (turn, high)
    carried = float(reaction @ along)
    require("side_reaction", abs(float(reaction[1])) / carried, at_most=1e-6)
    size = carried ** (-1 / exponent)
    return Seating(size * direction, size * cos(turn), pressure / carried)


def approach(compression: float, shape: float, pressure: float, exponent: float) -> float:
    """a = W₁·c·q^(1/s), where c is `Seating.approach` and q the nominal pressure in MPa."""
    return float(compression * shape * pressure ** (1 / exponent))
