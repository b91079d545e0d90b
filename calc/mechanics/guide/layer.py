"""Frictionless contact of a shaft with a bush of finite wall, bonded in a rigid housing.

Within the contact |θ| < α₀ the elastic gap equals the overlap δ·cos θ − ε·(1 − cos θ). The
substitution sin(θ/2) = sin(α₀/2)·cos φ turns the logarithm of the influence function into a
cosine series in φ and removes the square root at the edge, so a few nodes, evenly spaced in φ, are
enough. For a trial α₀ one linear system gives the pressure, the approach δ and the clearance that
would produce this α₀; the secant method then finds the α₀ of the true clearance.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import acos, asinh, ceil, cos, exp, log, pi, sin

import numpy as np

from calc.mechanics.errors import ModelError, require
from calc.mechanics.guide.compliance import Array, Influence, influence
from calc.mechanics.guide.problem import Guide

WIDEST_CONTACT = 2.6
"""The greatest half-angle that is tried, in radians."""
_MOST_TRIALS = 60
_STRADDLE = 0.015
"""The first two trials lie this far, in the logarithm of the angle, to either side of the guess."""
_MIRROR = np.array([-1.0, 1.0]).reshape(2, 1, 1, 1)
_APPROACH_AND_CLEARANCE = np.array([1.0, 0.0])
"""Taken from 1 − cos θ, these give the coefficients of δ and ε in the condition of contact."""


@dataclass(frozen=True)
class Accuracy:
    """How finely the problem is resolved.

    Attributes:
        nodes: nodes on half of a narrow contact.
        nodes_per_wall: further nodes for each wall thickness in the half-width of the contact.
        samples_per_wall: density of the table of the influence function.
        angle_tolerance: relative error of the half-angle at which the search stops.
    """

    nodes: int = 24
    nodes_per_wall: float = 2.0
    samples_per_wall: float = 64
    angle_tolerance: float = 1e-11

    def __post_init__(self) -> None:
        require("nodes", self.nodes, at_least=2)
        require("nodes_per_wall", self.nodes_per_wall, above=0)
        require("samples_per_wall", self.samples_per_wall, at_least=4)
        require("angle_tolerance", self.angle_tolerance, above=0)


FINE = Accuracy()
"""Peak pressure, half-angle and approach to about four significant digits."""
DRAFT = Accuracy(nodes=4, nodes_per_wall=1.5, samples_per_wall=8, angle_tolerance=3e-4)
"""Peak pressure and half-angle within 0.5 %, in about a third of the time."""


@dataclass(frozen=True, eq=False)
class LayerContact:
    """The solved contact.

    Attributes:
        half_angle: α₀, radians.
        peak_pressure: pressure under the load, MPa.
        approach: travel δ of the shaft's axis after the first touch, mm.
        density: p·dθ/d(cos φ) at the nodes, from the edge inwards, MPa.
    """

    half_angle: float
    peak_pressure: float
    approach: float
    density: Array

    def pressure(self, angle: float) -> float:
        """Pressure at `angle` from the load, MPa; zero outside the contact."""
        if abs(angle) >= self.half_angle:
            return 0.0
        edge = sin(self.half_angle / 2)
        grid = _grid(self.density.size)
        sines = np.sin(grid.orders * acos(sin(abs(angle) / 2) / edge))
        return float(sines @ (grid.to_sines @ self.density)) * cos(angle / 2) / (2 * edge)


def solve_layer(guide: Guide, wall: float, accuracy: Accuracy = FINE) -> LayerContact:
    """Solve the contact for a bush whose wall is `wall` mm thick. The clearance may be zero.

    Raises:
        ModelError: `guide_wall` for a wall outside 0.005 … 10 radii; `guide_wraps_shaft` when the
            contact would close round the shaft.

    >>> from calc.mechanics.guide.problem import Solid
    >>> contact = solve_layer(Guide(20, 20, 0.05, Solid(6500, 0.4)), wall=3)
    >>> round(contact.peak_pressure, 1)
    3.7
    """
    kernel = influence(guide, wall, accuracy.samples_per_wall)
    half_load = guide.line_load / (2 * guide.radius)
    target = guide.clearance / half_load
    angle, nodes = _first_guess(kernel, target), 0
    # The number of nodes stays fixed during a search, which keeps its function smooth.
    while nodes < (
        needed := accuracy.nodes + accuracy.nodes_per_wall * angle * guide.radius / wall
    ):
        nodes = ceil(1.15 * needed)
        angle, solution = _search(kernel, _grid(nodes), target, angle, accuracy.angle_tolerance)
    density = solution[:-2] * (half_load / _grid(nodes).weights)
    peak = float(density[-1]) / (2 * sin(angle / 2))
    return LayerContact(angle, peak, float(solution[-2]) * half_load, density)


@dataclass(frozen=True, eq=False)
class _Grid:
    """What depends on the number of nodes alone. Node 0 is the edge, where the pressure is 0."""

    cosines: Array
    weights: Array
    logarithm: Array
    orders: Array
    to_sines: Array
    unit_load: Array


@lru_cache(maxsize=8)
def _grid(nodes: int) -> _Grid:
    phi = np.linspace(0, pi / 2, nodes + 1)
    k = np.arange(1.0, nodes + 1)
    trapezoid = np.where(k < nodes, 1.0, 0.5)
    waves = np.cos(2 * np.outer(phi, k))
    orders = 2 * k - 1
    unit_load = np.zeros(nodes + 2)
    unit_load[-1] = 1
    return _Grid(
        cosines=np.cos(phi)[:, None],
        weights=trapezoid * np.sin(phi[1:]) * pi / (2 * nodes),
        logarithm=(waves * (2 * trapezoid / k)) @ waves[1:].T,
        orders=orders,
        to_sines=np.sin(np.outer(orders, phi[1:])) * (2 * trapezoid / nodes),
        unit_load=unit_load,
    )


def _trials(kernel: Influence, grid: _Grid, *half_angles: float) -> Array:
    """For each half-angle, the nodal forces, approach and clearance when ∫₀ p cos θ dθ = 1."""
    edges = np.array([[[sin(angle / 2)]] for angle in half_angles])
    half_sine = edges * grid.cosines
    theta = 2 * np.arcsin(half_sine)
    direct, mirrored = kernel.bounded(theta + _MIRROR * theta.mT[..., 1:])
    logarithm = kernel.strength * (grid.logarithm - np.log(edges * edges))
    versine = 2 * half_sine * half_sine
    size = grid.unit_load.size
    system = np.zeros((len(half_angles), size, size))
    system[:, :-1, :-2] = logarithm + direct + mirrored
    system[:, :-1, -2:] = versine - _APPROACH_AND_CLEARANCE
    system[:, -1, :-2] = 1 - versine[:, 1:, 0]
    return np.asarray(np.linalg.solve(system, grid.unit_load), dtype=np.float64)


def _first_guess(kernel: Influence, target: float) -> float:
    """A blend of the half-angles of Hertz's contact, of a bed of springs and of a snug fit."""
    hertz = target / (4 * kernel.strength)
    springs = target / (3 * kernel.sway)
    return float((hertz**3 + springs**2 + 0.1) ** (-1 / 6))


def _search(
    kernel: Influence, grid: _Grid, target: float, guess: float, tolerance: float
) -> tuple[float, Array]:
    """Find the half-angle whose clearance is `target`, by secants kept within a bracket.

    The clearance falls as a power of a small angle and passes through zero at a large one, so
    its asinh is nearly linear in the logarithm of the angle. The last secant step is applied to
    the solution as well, which saves a trial; its error is the product of the last two misses.
    """
    goal = asinh(target / kernel.sway)

    def attempt(*xs: float) -> list[tuple[float, float, Array]]:
        solutions = _trials(kernel, grid, *map(exp, xs))
        pairs = zip(xs, solutions, strict=True)
        return [(x, asinh(found[-1] / kernel.sway) - goal, found) for x, found in pairs]

    low, high = log(guess) - 10, log(WIDEST_CONTACT)
    old, new = attempt(log(guess) - _STRADDLE, log(guess) + _STRADDLE)
    for _ in range(_MOST_TRIALS):
        (old_x, old_excess, old_solution), (x, excess, solution) = old, new
        if excess == old_excess:
            break
        share = excess / (old_excess - excess)
        root = x + share * (x - old_x)
        if abs((root - x) * (root - old_x)) < tolerance:
            return exp(root), solution + share * (solution - old_solution)
        low, high = (max(x, low), high) if excess >= 0 else (low, min(x, high))
        old, (new,) = new, attempt(root if low < root < high else (low + high) / 2)
    raise ModelError("guide_wraps_shaft")
