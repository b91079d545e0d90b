"""One implicit step of Archard's law on a Winkler liner (8.8, 8.9).

With c = k·v, the wear u obeys du/dt = c·p and p = K·max(w₀ + a·n − u, 0). The backward
differentiation formula of second order gives u = u* + δ·c·p, where u* and δ come from the steps
already taken. Putting that into the spring law leaves an elastic liner with the stiffness
K/(1 + δ·c·K) and the overlap w₀ − u*. A step is therefore one elastic contact problem, and is
stable however long it is.
"""

from dataclasses import dataclass

import numpy as np

from calc.mechanics.ball_joint.arrays import Array


@dataclass(frozen=True, eq=False)
class Springs:
    """The liner at a set of points: n, K in MPa/mm, w₀ in mm, and c = k·v in mm/(MPa·s)."""

    normals: Array
    stiffness: Array
    preload: Array
    abrasion: Array


@dataclass(frozen=True, eq=False)
class State:
    """The ball's `shift`, and the `wear` and `pressure` at each point, at one time.

    `gain` is the wear added by the `interval` that led here; both are zero at the start.
    """

    time: float
    shift: Array
    wear: Array
    pressure: Array
    interval: float
    gain: Array


def untouched(springs: Springs) -> State:
    """Return the liner before the load is put on. A step of no length loads it."""
    nothing = np.zeros_like(springs.stiffness)
    return State(0.0, np.zeros(3), nothing, nothing, 0.0, nothing)


class Step:
    """The elastic liner that stands for the wearing one, `interval` seconds after `start`."""

    def __init__(self, springs: Springs, start: State, interval: float) -> None:
        # With no earlier step the ratio is 0, and the formula is the backward Euler method.
        ratio = interval / start.interval if start.interval else 0.0
        self._springs, self._start, self._interval = springs, start, interval
        self._carried = ratio**2 / (1 + 2 * ratio) * start.gain
        self._compliance = interval * (1 + ratio) / (1 + 2 * ratio) * springs.abrasion
        self.stiffness = springs.stiffness / (1 + self._compliance * springs.stiffness)
        self.overlap = springs.preload - start.wear - self._carried

    def finish(self, shift: Array) -> State:
        """Return the state at the end of the step, with the ball at `shift`."""
        pressure = self.stiffness * np.maximum(self.overlap + self._springs.normals @ shift, 0)
        gain = self._carried + self._compliance * pressure
        time, wear = self._start.time + self._interval, self._start.wear + gain
        return State(time, shift, wear, pressure, self._interval, gain)
