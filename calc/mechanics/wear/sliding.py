"""The motion of the ball, averaged over a cycle: all that slow wear can tell of it."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.friction import Friction
from calc.mechanics.ball_joint.surface import Points, Surface
from calc.mechanics.ball_joint.torque import node_torque
from calc.mechanics.errors import ModelError, require

_AXES = {"spin": np.array([0.0, 0.0, 1.0]), "swing": np.array([0.0, 1.0, 0.0])}


@dataclass(frozen=True)
class Sliding:
    """Spin about z or swing about y, at a mean angular `speed` |ω| in rad/s."""

    motion: Literal["spin", "swing"]
    speed: float

    def __post_init__(self) -> None:
        if self.motion not in _AXES:
            allowed = ", ".join(_AXES)
            raise ModelError("out_of_range", parameter="motion", value=self.motion, allowed=allowed)
        require("speed", self.speed, above=0)

    @property
    def axis(self) -> Array:
        """The unit vector e of the axis."""
        return _AXES[self.motion]

    def speed_at(self, points: Points, radius: float) -> Array:
        """Return the mean sliding speed v = |ω|·R·|e × n|, mm/s (8.3)."""
        along = points.normals @ self.axis
        return self.speed * radius * np.sqrt(np.maximum(1 - along**2, 0))

    def torque(self, nodes: Surface, pressure: Array, friction: Friction, time: float = 0) -> float:
        """Return the friction torque about the axis, N·mm, with μ taken at the mean speed."""
        vector = node_torque(nodes, pressure, self.speed * self.axis, friction, time)
        return float(-vector @ self.axis)
