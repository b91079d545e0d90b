"""Points on the liner: quadrature nodes over each piece's true outline, and cells to draw."""

from dataclasses import dataclass
from functools import cache, cached_property
from math import ceil, pi

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.layouts import Layout, Piece
from calc.mechanics.errors import require

RESOLUTION = 24
"""Default number of Gauss nodes per right angle, in each direction."""


@dataclass(frozen=True, eq=False)
class Points:
    """Points of the sphere, as flat arrays of polar angle and azimuth."""

    theta: Array
    phi: Array

    @cached_property
    def normals(self) -> Array:
        """n = (cos φ sin θ, sin φ sin θ, cos θ), a row for each point (B 11)."""
        ring = np.sin(self.theta)
        return np.column_stack(
            [np.cos(self.phi) * ring, np.sin(self.phi) * ring, np.cos(self.theta)]
        )


@dataclass(frozen=True, eq=False)
class Surface(Points):
    """Quadrature nodes: ∬ f ds over the liner is `weights @ f`. Weights are in mm²."""

    weights: Array
    layout: Layout

    @property
    def area(self) -> float:
        """Area of the liner, mm²."""
        return float(self.weights.sum())


@dataclass(frozen=True, eq=False)
class Cells:
    """Quadrilaterals that tile the liner. A row of `corners` indexes `vertices` around one."""

    vertices: Points
    corners: np.ndarray[tuple[int, ...], np.dtype[np.intp]]
    centres: Points
    areas: Array


@cache
def _gauss(count: int) -> tuple[Array, Array]:
    """Gauss–Legendre nodes and weights on [0, 1]."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def _divisions(piece: Piece, resolution: int) -> tuple[int, int]:
    """Counts along and across a piece: in proportion to its size, but never only a few."""
    along = (piece.angle_to - piece.angle_from) / (pi / 2)
    across = piece.span / (pi / 2)
    return (
        max(2, ceil(resolution * max(along, 1 / 2) - 1e-9)),
        max(2, ceil(resolution * max(across, 1 / 4) - 1e-9)),
    )


def _area_density(layout: Layout, piece: Piece, theta: Array) -> Array:
    """ds = R² sin θ dθ dφ per unit area of the square that `Piece.locate` maps."""
    length = piece.angle_to - piece.angle_from
    return np.asarray(layout.radius**2 * np.sin(theta) * length * 2 * piece.half_angle(theta))


def join(grids: list[tuple[Array, Array]]) -> Points:
    """Flatten several (θ, φ) grids into one set of points."""
    return Points(
        np.concatenate([theta.ravel() for theta, _ in grids]),
        np.concatenate([phi.ravel() for _, phi in grids]),
    )


def discretise(layout: Layout, resolution: int = RESOLUTION) -> Surface:
    """Cover each piece with a Gauss product rule, `resolution` nodes to a right angle.

    >>> from calc.mechanics.ball_joint.layouts import band
    >>> round(discretise(band(1.0, 0.0, pi)).area / pi, 12)
    4.0
    """
    require("resolution", resolution, at_least=2, at_most=400)
    grids, weights = [], []
    for piece in layout.pieces:
        (along, by_along), (across, by_across) = map(_gauss, _divisions(piece, resolution))
        theta, phi = piece.locate(along[:, None], across)
        grids.append((theta, phi))
        weights.append(np.outer(by_along, by_across) * _area_density(layout, piece, theta))
    nodes = join(grids)
    return Surface(nodes.theta, nodes.phi, np.concatenate(weights, axis=None), layout)


def cells(layout: Layout, resolution: int = 12) -> Cells:
    """Tile the liner with cells, `resolution` to a right angle, whose edges follow its outline."""
    vertices, centres, corners, areas = [], [], [], []
    first = 0
    for piece in layout.pieces:
        rows, columns = _divisions(piece, resolution)
        along, across = np.linspace(0, 1, rows + 1)[:, None], np.linspace(0, 1, columns + 1)
        vertices.append(piece.locate(along, across))
        centres.append(piece.locate((along[1:] + along[:-1]) / 2, (across[1:] + across[:-1]) / 2))
        areas.append(_area_density(layout, piece, centres[-1][0]) / (rows * columns))
        index = first + np.arange((rows + 1) * (columns + 1)).reshape(rows + 1, columns + 1)
        around = [index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]]
        corners.append(np.stack(around, axis=-1).reshape(-1, 4))
        first += index.size
    return Cells(
        join(vertices), np.concatenate(corners), join(centres), np.concatenate(areas, axis=None)
    )
