"""What a solve returns, and the quantities read from it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.mechanics.ball_joint.arrays import Array, directions
from calc.mechanics.ball_joint.pressure import PressureField
from calc.mechanics.ball_joint.surface import Points, Surface, cells, join

# The search for an extreme lays this lattice over every piece, then zooms in on the best few.
_LATTICE = np.linspace(0, 1, 11)
_ZOOMS = 3
_CANDIDATES = 4


@dataclass(frozen=True)
class Spot:
    """A pressure and the point of the liner at which it acts."""

    pressure: float
    theta: float
    phi: float


@dataclass(frozen=True, eq=False)
class Solution:
    """The joint's history. Arrays have a row per instant; an `instant` indexes them."""

    surface: Surface
    times: Array
    loads: Array
    displacement: Array
    field: PressureField

    @property
    def approach(self) -> Array:
        """Displacement along the load, mm; with no load, along its latest direction."""
        return np.asarray((self.displacement * directions(self.loads)).sum(axis=1))

    def pressure(self, instant: int = -1, points: Points | None = None) -> Array:
        """Return the pressure, MPa, at `points`, or else at the quadrature nodes."""
        return np.asarray(self.pressures([instant], points)[0])

    def pressures(self, instants: Sequence[int], points: Points | None = None) -> Array:
        """Return the pressure at several instants, a row for each."""
        wanted, order = np.unique(np.arange(len(self.times))[list(instants)], return_inverse=True)
        blocks = self.field.blocks(points or self.surface, wanted)
        return np.concatenate([block for _, block in blocks])[order]

    def reaction(self) -> Array:
        """Return ∬ p n ds at each instant, which balances the load (B 15)."""
        nodes = self.surface
        return self.field.integrate(nodes, nodes.weights[:, None] * nodes.normals)

    def node_extremes(self) -> tuple[Array, Array]:
        """Return the least and the greatest pressure among the nodes, at each instant."""
        return self.field.extremes(self.surface)

    def peak_pressure(self, instant: int = -1) -> float:
        """Return the greatest pressure anywhere on the liner, its outline included."""
        return self.peak(instant).pressure

    def peak(self, instant: int = -1) -> Spot:
        """Return the greatest pressure with its place."""
        return self._extreme(instant, 1)

    def least_pressure(self, instant: int = -1) -> float:
        """Return the least pressure anywhere on the liner; negative only if it is bonded."""
        return self._extreme(instant, -1).pressure

    def contact_share(self, instant: int = -1) -> float:
        """Return the share of the liner's area on which the pressure is positive.

        A cell that the edge of contact crosses is divided by interpolating between its corners.
        """
        tiles = cells(self.surface.layout, 32)
        trial = self.field.trial(tiles.vertices, instant % len(self.times))[tiles.corners]
        pressed, spread = np.maximum(trial, 0).sum(axis=1), np.abs(trial).sum(axis=1)
        shares = np.divide(pressed, spread, out=np.zeros_like(spread), where=spread > 0)
        return float(np.average(shares, weights=tiles.areas))

    def _extreme(self, instant: int, sign: int) -> Spot:
        windows = [(piece, _LATTICE, _LATTICE) for piece in self.surface.layout.pieces]
        for _ in range(1 + _ZOOMS):
            points = join([piece.locate(rows[:, None], cols) for piece, rows, cols in windows])
            trial = self.field.trial(points, instant % len(self.times))
            best = int(np.argmax(sign * trial))
            if sign < 0 and self.field.unilateral and trial[best] <= 0:
                break
            values = sign * trial.reshape(len(windows), -1)
            closer = []
            for index in np.argsort(-values.max(axis=1), kind="stable")[:_CANDIDATES]:
                piece, rows, cols = windows[index]
                row, col = divmod(int(values[index].argmax()), len(_LATTICE))
                closer.append((piece, _around(rows, row), _around(cols, col)))
            windows = closer
        pressure = max(0.0, trial[best]) if self.field.unilateral else trial[best]
        return Spot(float(pressure), float(points.theta[best]), float(points.phi[best]))


def _around(lattice: Array, index: int) -> Array:
    """Return a finer lattice between the neighbours of one point."""
    low, high = lattice[max(index - 1, 0)], lattice[min(index + 1, len(lattice) - 1)]
    return np.asarray(low + (high - low) * _LATTICE)
