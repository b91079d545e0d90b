"""The balance of a rigid ball on a bed of springs, at one instant (B 15, 19).

Node i is a spring of stiffness kᵢ along the normal nᵢ, compressed by gᵢ = wᵢ + a·nᵢ. If springs
can pull, the balance Σ kᵢgᵢnᵢ = N is linear. If they cannot, it is the minimum of the convex
energy ½Σ kᵢ·max(gᵢ, 0)² − N·a, which Newton's method finds in a few steps.
"""

from math import sqrt

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.errors import ModelError

_MAX_ITERATIONS = 200
# A load is refused if the contact forces would have to add up to this many times its size.
_WEDGE_LIMIT = 1e6


class SpringBed:
    """Springs along `normals` (n, 3) with `stiffness` (n,) in N/mm: K times the node's area."""

    def __init__(self, normals: Array, stiffness: Array) -> None:
        self.normals = normals
        self.stiffness = stiffness
        self._forces = np.ascontiguousarray(normals.T * stiffness)
        self._dyads = (self._forces[:, None] * normals.T).reshape(9, -1)
        self.matrix: Array = self._dyads.sum(axis=1).reshape(3, 3)
        """bᵢⱼ = ∬ K nᵢ nⱼ ds (B 18), N/mm."""
        # Keeps Newton's matrix regular when fewer than three springs touch.
        self._ridge = 1e-14 * np.trace(self.matrix) * np.eye(3)

    def force(self, compression: Array) -> Array:
        """Return the resultant of the springs at the given compression of each."""
        return self._forces @ compression

    def bonded(self, overlap: Array, loads: Array) -> Array:
        """Return a for springs that push and pull; `loads` is one vector or a row per instant.

        Raises `ModelError("liner_too_small")` if the normals are so nearly parallel or coplanar
        that rounding would spoil the balance.
        """
        weakest, _, strongest = np.linalg.eigvalsh(self.matrix)
        if weakest < 1e-7 * strongest:
            raise ModelError("liner_too_small")
        return np.asarray(np.linalg.solve(self.matrix, (loads - self.force(overlap)).T).T)

    def unilateral(self, overlap: Array, load: Array, guess: Array | None = None) -> Array:
        """Return a for springs that only push, starting from `guess`.

        Raises `ModelError("unbalanced_load")` if the load is outside the cone of the normals.
        With no load and nothing to hold the ball, returns some position free of contact.
        """
        shift = np.zeros(3) if guess is None else guess
        size, reach = sqrt(load @ load), float(np.abs(overlap).max())
        gap, residual = self._state(overlap, load, shift)
        best = sqrt(residual @ residual)
        for _ in range(_MAX_ITERATIONS):
            tangent = (self._dyads @ (gap > 0).astype(float)).reshape(3, 3)
            rounding = 4e-15 * tangent.trace() * (reach + sqrt(shift @ shift))
            if sqrt(residual @ residual) <= 1e-12 * size + rounding:
                return shift
            step = np.linalg.solve(tangent + self._ridge, residual)
            rates = self.normals @ step
            work = float(load @ step)
            if work > 0 and rates.max() * size * _WEDGE_LIMIT <= work:
                break  # The load does work along a path that compresses no spring.
            next_gap, residual = self._state(overlap, load, shift + step)
            if sqrt(residual @ residual) > best / 2:
                step = step * self._line_minimum(gap, rates, work)
                next_gap, residual = self._state(overlap, load, shift + step)
            shift, gap = shift + step, next_gap
            best = min(best, sqrt(residual @ residual))
        raise ModelError("unbalanced_load")

    def _state(self, overlap: Array, load: Array, shift: Array) -> tuple[Array, Array]:
        gap = overlap + self.normals @ shift
        return gap, load - self.force(np.maximum(gap, 0))

    def _line_minimum(self, gap: Array, rates: Array, work: float) -> float:
        """Return the s at which the energy's slope Σ k·max(gap + s·rate, 0)·rate − work is 0.

        The slope is piecewise linear and rising, with a kink wherever a spring meets the ball or
        leaves it. Bisect over the kinks, then solve on the segment between two of them.
        """
        pull = self.stiffness * rates
        changing = gap * rates < 0
        kinks = np.concatenate([[0.0], np.sort(-gap[changing] / rates[changing])])
        low, high = 0, len(kinks)
        while high - low > 1:
            middle = (low + high) // 2
            if pull @ np.maximum(gap + kinks[middle] * rates, 0) < work:
                low = middle
            else:
                high = middle
        inside = (kinks[low] + kinks[high]) / 2 if high < len(kinks) else 2 * kinks[low] + 1
        touching = gap + inside * rates > 0
        curvature = pull[touching] @ rates[touching]
        if curvature <= 0:
            return float(kinks[low])
        return float((work - pull[touching] @ gap[touching]) / curvature)
