"""Local improvement of a layout by linear models within a trust region (12.4).

Torque, approach, pressure and life are close to power laws of a fragment's sides, so their
logarithms are nearly linear in (θ₁, ln(θ₂ − θ₁), ln l). Each load direction has a model of its
own, which keeps the kinks of "the worst direction" out of the slopes. SciPy's constrained methods
would cost the reader a download many times longer than the search.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.errors import ModelError
from calc.mechanics.optimiser.rating import Criterion, Duty
from calc.mechanics.optimiser.space import Design, Space

_DIFFERENCES = np.array([0.002, -0.005, -0.005])
_CLOUD, _ZOOMS = 150, 4
_SMALLEST_REACH = 3e-4
# A step aims this far inside a limit, per unit of reach, to allow for the limit's curvature.
_CLEARANCE = 0.01


@dataclass(frozen=True, eq=False)
class Trial:
    """A layout that has been rated, and its place in the unit cube."""

    cube: Array
    design: Design
    figures: Array


@dataclass(frozen=True)
class Goal:
    """The least cost of `criterion`, with the costs of other criteria within `limits`."""

    duty: Duty
    criterion: Criterion
    limits: Mapping[Criterion, float]

    def score(self, figures: Array, clearance: float = 0.0) -> tuple[Array, Array]:
        """Return the relative excess over the limits, which counts first, and the cost."""
        cost = self.duty.cost(self.criterion, figures)
        excess = np.zeros_like(cost)
        for criterion, limit in self.limits.items():
            excess += np.maximum(self.duty.cost(criterion, figures) / limit - 1 + clearance, 0)
        return excess, cost

    def rank(self, trial: Trial) -> tuple[float, float, int]:
        """Return a key that sorts the better trial first, and of two equals the simpler to cut.

        Rounding keeps the last digits, which differ between machines, from deciding a tie.
        """
        excess, cost = (float(f"{value:.7g}") for value in self.score(trial.figures))
        return excess, cost, trial.design.fragments


class Explorer:
    """Rates layouts and keeps every one that holds the ball, in `trials`."""

    def __init__(self, space: Space, rate: Callable[[Design], Array], seed: int) -> None:
        self.space = space
        self.random = np.random.default_rng(seed)
        self.trials: list[Trial] = []
        self._rate = rate
        self._slopes: dict[Trial, Array] = {}

    def visit(self, fragments: int, cube: Array) -> Trial | None:
        """Rate the layout at a point of the cube; None if the ball would leave it."""
        design = Design(fragments, *map(float, self.space.sizes(fragments, cube)))
        try:
            self.trials.append(Trial(cube, design, self._rate(design)))
        except ModelError:
            return None
        return self.trials[-1]

    def descend(self, best: Trial, goal: Goal, rounds: int, reach: float) -> Trial:
        """Return a trial no worse than `best`. `reach` is the first half-side of the region."""
        for _ in range(rounds):
            try:
                slopes = self._slopes_at(best)
            except ModelError:
                break
            trial = self._propose(best, best, slopes, goal, reach)
            if trial and goal.rank(trial)[0] > goal.rank(best)[0]:
                # It crossed a limit. The same slopes, laid through the new point, lead back.
                trial = self._propose(best, trial, slopes, goal, reach)
            if trial and goal.rank(trial) < goal.rank(best):
                stride = float(np.abs(trial.cube - best.cube).max())
                best, reach = trial, float(np.clip(1.5 * stride, reach / 3, 0.5))
            else:
                reach /= 3
            if reach < _SMALLEST_REACH:
                break
        return best

    def _slopes_at(self, trial: Trial) -> Array:
        """Return the derivatives of the figures' logarithms, by finite differences."""
        if trial not in self._slopes:
            design = trial.design
            moved = _coordinates(_sizes(design)) + np.diag(_DIFFERENCES)
            figures = [
                self._rate(Design(design.fragments, start, start + np.exp(span), np.exp(width)))
                for start, span, width in moved
            ]
            changes = np.log(np.array(figures) / trial.figures)
            self._slopes[trial] = changes.reshape(3, -1) / _DIFFERENCES[:, None]
        return self._slopes[trial]

    def _propose(
        self, centre: Trial, anchor: Trial, slopes: Array, goal: Goal, reach: float
    ) -> Trial | None:
        """Rate the point near `centre` that is best by the model through `anchor`."""
        fragments, origin = centre.design.fragments, _coordinates(_sizes(anchor.design))
        low, high = np.maximum(centre.cube - reach, 0), np.minimum(centre.cube + reach, 1)
        point, spread = centre.cube, 1.5 * reach
        for _ in range(_ZOOMS):
            cloud = np.clip(point + spread * self.random.uniform(-1, 1, (_CLOUD, 3)), low, high)
            cloud[0] = point
            changes = (_coordinates(self.space.sizes(fragments, cloud)) - origin) @ slopes
            ratios = np.exp(np.clip(changes, -20, 20)).reshape(-1, *anchor.figures.shape)
            excess, cost = goal.score(anchor.figures * ratios, _CLEARANCE * reach)
            point, spread = cloud[np.lexsort((cost, excess))[0]], spread / 3
        return None if np.array_equal(point, centre.cube) else self.visit(fragments, point)


def _sizes(design: Design) -> Array:
    return np.array([design.angle_from, design.angle_to, design.width])


def _coordinates(sizes: Array) -> Array:
    start, end, width = sizes.T
    return np.stack([start, np.log(end - start), np.log(width)], axis=-1)
