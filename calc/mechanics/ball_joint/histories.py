"""Common histories of load and motion, as functions of an array of times."""

from collections.abc import Callable
from dataclasses import dataclass
from math import cos, pi, sin

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.errors import require

History = Callable[[Array], Array]


def constant(times: Array) -> Array:
    """Return the full load at all times."""
    return np.ones_like(times)


def ramp(rise_time: float, least: float = 0.0) -> History:
    """Return a share of the load that rises from `least` to 1 in `rise_time`, then stays."""
    require("ramp_time", rise_time, above=0)
    return lambda times: np.interp(times, [0, rise_time], [least, 1])


def load_unload(hold_time: float, fall_time: float, least: float = 0.0) -> History:
    """Return a share that is 1 until `hold_time`, then falls to `least` in `fall_time`."""
    require("unload_time", hold_time, at_least=0)
    require("ramp_time", fall_time, above=0)
    return lambda times: np.interp(times, [hold_time, hold_time + fall_time], [1, least])


def cyclic(period: float, least: float = 0.0) -> History:
    """Return a share that starts at 1 and varies harmonically between 1 and `least`."""
    require("load_period", period, above=0)
    return lambda times: least + (1 - least) * np.cos(pi * times / period) ** 2


def load_vector(size: float, angle: float = 0.0) -> Array:
    """Return a load in the x–z plane, at `angle` from the pole."""
    return np.array([size * sin(angle), 0.0, size * cos(angle)])


def load_history(size: float, angle: float = 0.0, share: History = constant) -> History:
    """Return N(t) = share(t)·N for a load in the x–z plane."""
    return lambda times: np.outer(share(times), load_vector(size, angle))


@dataclass(frozen=True, eq=False)
class Motion:
    """Rotation of the ball about a fixed unit `axis`: its angle and rate against time."""

    axis: Array
    angle: History
    rate: History

    def angular_velocity(self, times: Array) -> Array:
        """Return ω(t), rad/s."""
        return np.outer(self.rate(times), self.axis)

    def seen_from_ball(self, load: History) -> History:
        """Return a load fixed to the socket as a liner on the ball meets it (Rodrigues)."""

        def turned(times: Array) -> Array:
            vectors, angle = load(times), self.angle(times)[:, None]
            axial = np.outer(vectors @ self.axis, self.axis)
            sideways = np.cross(self.axis, vectors)
            return np.asarray(axial + (vectors - axial) * np.cos(angle) - sideways * np.sin(angle))

        return turned


def spin(rate: float) -> Motion:
    """Return steady rotation about z at `rate` rad/s."""
    return Motion(np.array([0.0, 0.0, 1.0]), lambda t: rate * t, lambda t: np.full_like(t, rate))


def swing(amplitude: float, period: float) -> Motion:
    """Return the oscillation amplitude·sin(2πt/period) about y."""
    require("swing_period", period, above=0)
    frequency = 2 * pi / period
    return Motion(
        np.array([0.0, 1.0, 0.0]),
        lambda t: amplitude * np.sin(frequency * t),
        lambda t: amplitude * frequency * np.cos(frequency * t),
    )
