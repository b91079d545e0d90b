"""Friction torque from the pressure (B 21–27).

With e the unit vector of ω, a point slides at |V| = |ω|·R·|e × n|, and the torque on the ball is

    M = −R ∬ μ p (e − (e·n) n) / |e × n| ds.
"""

from dataclasses import dataclass

import numpy as np

from calc.mechanics.ball_joint.arrays import Array, VectorHistory, directions, sample
from calc.mechanics.ball_joint.friction import Friction, PowerLaw
from calc.mechanics.ball_joint.solution import Solution
from calc.mechanics.ball_joint.surface import Surface
from calc.mechanics.errors import ModelError, require

# Keeps a friction law off p = 0 and v = 0, where a power law is infinite but adds no torque.
_TINY = 1e-12
# A speed below this share of the greatest is rounding error at a reversal.
_AT_REST = 1e-9
# The mean reads the speed at this many instants, spread by the golden ratio so that no period of
# the motion can fall in step with them.
_MEAN_SAMPLES = 10_946
_GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True, eq=False)
class Torque:
    """Friction torque on the ball, N·mm. It is zero at an instant of rest."""

    vector: Array
    """M, a row per instant."""
    resisting: Array
    """−M·e, the part that opposes the rotation, at each instant."""
    mean: float
    """Mean of |M·e| over the time in motion."""


def _levers(nodes: Surface, axis: Array) -> tuple[Array, Array]:
    """Return each node's distance from the axis, and its torque per unit of traction μp."""
    across = axis - (nodes.normals @ axis)[:, None] * nodes.normals
    sines = np.maximum(np.linalg.norm(across, axis=1), _TINY)
    radius = nodes.layout.radius
    return radius * sines, -(radius * nodes.weights / sines)[:, None] * across


def node_torque(
    nodes: Surface,
    pressure: Array,
    angular_velocity: Array,
    friction: Friction,
    time: float = 0.0,
) -> Array:
    """Return M, N·mm, for a given pressure at the nodes and an angular velocity in rad/s."""
    speed = float(np.linalg.norm(angular_velocity))
    if speed == 0:
        return np.zeros(3)
    arms, levers = _levers(nodes, angular_velocity / speed)
    return _traction(friction, pressure, speed * arms, np.array(time)) @ levers


def _traction(friction: Friction, pressure: Array, speed: Array, time: Array) -> Array:
    """μp. Where a bonded liner is in tension the sign is kept, as in (B 25)."""
    if callable(friction):
        return friction(np.maximum(np.abs(pressure), _TINY), speed, time) * pressure
    return friction * pressure


def _sliding_torque(joint: Solution, axes: Array, speeds: Array, friction: Friction) -> Array:
    """Return M at every instant for rotation about the unit `axes` at positive `speeds`."""
    nodes, times = joint.surface, joint.times
    senses = np.sign(axes @ axes[0])[:, None]
    one_axis = np.abs(axes - senses * axes[0]).max() < 1e-12
    arms, levers = _levers(nodes, axes[0])
    if one_axis and isinstance(friction, PowerLaw) and friction.pressure_exponent == 0:
        # The torque is linear in the pressure, and the law splits into place and time.
        one = np.ones(1)
        by_place = (arms**friction.speed_exponent)[:, None] * levers
        by_time = friction(one, speeds, times)[:, None]
        return np.asarray(senses * by_time * joint.field.integrate(nodes, by_place))
    vectors = np.empty_like(axes)
    for group, block in joint.field.blocks(nodes, np.arange(len(times))):
        if one_axis:
            traction = _traction(friction, block, speeds[group, None] * arms, times[group, None])
            vectors[group] = senses[group] * (traction @ levers)
        else:
            vectors[group] = [
                node_torque(nodes, pressure, speeds[at] * axes[at], friction, times[at])
                for at, pressure in zip(group, block, strict=True)
            ]
    return vectors


def friction_torque(joint: Solution, angular_velocity: VectorHistory, friction: Friction) -> Torque:
    """Return the torque on a ball that turns at `angular_velocity`, rad/s, in the liner's axes.

    For a constant μ or a `PowerLaw` the speed is factored out, so the mean holds even when the
    steps are too long to follow a swing. Any other law is averaged over the moving instants.
    Raises `ModelError("steps_miss_motion")` if the ball turns, but at none of the instants.
    """
    law = friction if callable(friction) else PowerLaw(friction)
    times = joint.times
    omega = sample("angular_velocity", angular_velocity, times)
    between = times[-1] * (np.arange(_MEAN_SAMPLES) + np.arange(_MEAN_SAMPLES) * _GOLDEN % 1)
    between /= _MEAN_SAMPLES
    fine_speeds = np.linalg.norm(sample("angular_velocity", angular_velocity, between), axis=1)
    speeds = np.linalg.norm(omega, axis=1)
    rest = _AT_REST * max(speeds.max(), fine_speeds.max())
    moving = speeds > rest
    if not moving.any():
        if fine_speeds.any():
            raise ModelError("steps_miss_motion", steps=len(times) - 1)
        return Torque(np.zeros_like(omega), np.zeros_like(times), 0.0)
    axes = directions(omega * moving[:, None])
    speeds = np.where(moving, speeds, 1.0)

    if isinstance(law, PowerLaw):
        exponent, known = law.speed_exponent, np.ones_like(moving)
        sliding = _sliding_torque(joint, axes, np.ones_like(speeds), law)
    else:
        exponent, known = 0.0, moving
        sliding = _sliding_torque(joint, axes, speeds, law)
    require("friction", float(np.abs(sliding).max()))
    opposing = -(sliding * axes).sum(axis=1)
    scale = moving * speeds**exponent

    in_motion = fine_speeds > rest
    fine = np.interp(between[in_motion], times[known], np.abs(opposing[known]))
    mean = (fine * fine_speeds[in_motion] ** exponent).sum() / max(1, in_motion.sum())
    return Torque(sliding * scale[:, None], opposing * scale, float(mean))
