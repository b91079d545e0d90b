"""Friction laws μ(p, v, t): pressure in MPa, sliding speed in mm/s, time in seconds."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.errors import require

Friction = float | Callable[[Array, Array, Array], Array]
"""A constant μ, or a function of arrays (p, v, t) that broadcast. It is called with p, v > 0."""


@dataclass(frozen=True)
class PowerLaw:
    """μ = μ₀·(p/p₀)^(−m)·(v/v₀)^n·(1 + c·exp(−t/τ)).

    μ₀ is the run-in value at the reference pressure and speed. Friction starts 1 + c times as
    high. The bound m < 1 keeps the traction μp rising with the pressure.

    >>> law = PowerLaw(0.1, pressure_exponent=0.5)
    >>> float(law(np.array(40.0), np.array(1.0), np.array(0.0)))
    0.05
    """

    coefficient: float
    pressure_exponent: float = 0.0
    speed_exponent: float = 0.0
    running_in: float = 0.0
    running_in_time: float = 100.0
    reference_pressure: float = 10.0
    reference_speed: float = 10.0

    def __post_init__(self) -> None:
        require("friction", self.coefficient, at_least=0)
        require("pressure_exponent", self.pressure_exponent, below=1)
        require("speed_exponent", self.speed_exponent, above=-1)
        require("running_in", self.running_in, at_least=-1)
        require("running_in_time", self.running_in_time, above=0)
        require("reference_pressure", self.reference_pressure, above=0)
        require("reference_speed", self.reference_speed, above=0)

    def __call__(self, pressure: Array, speed: Array, time: Array) -> Array:
        return np.asarray(
            self.coefficient
            * (pressure / self.reference_pressure) ** -self.pressure_exponent
            * (speed / self.reference_speed) ** self.speed_exponent
            * (1 + self.running_in * np.exp(-time / self.running_in_time))
        )
