from math import cos, gamma, pi, radians, sin, sqrt

import numpy as np
import pytest
from scipy.integrate import dblquad

from calc.mechanics.ball_joint import histories, layouts
from calc.mechanics.ball_joint.friction import PowerLaw
from calc.mechanics.ball_joint.liner import Liner
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.torque import friction_torque, node_torque
from calc.mechanics.errors import ModelError

R, N, MU = 30.0, 10_000.0, 0.1
SPIN, SWING = [0, 0, 1], [0, 1, 0]


def axial(low=0, high=90, **options):
    layout = layouts.band(R, radians(low), radians(high))
    return solve(layout, Liner(200, 1), [0, 0, N], **options)


@pytest.mark.parametrize(("axis", "factor"), [(SPIN, 1), (SWING, 4 / pi)])
def test_hemisphere(axis, factor):
    torque = friction_torque(axial(), axis, MU)
    assert torque.mean == pytest.approx(factor * MU * N * R, rel=1e-9)
    assert torque.vector[0] == pytest.approx(-torque.mean * np.array(axis), abs=1e-6)


@pytest.mark.parametrize(
    ("band", "factor"), [((46, 51), 1.268), ((65, 71), 1.925), ((81, 87), 5.747), ((0, 1), 1)]
)
def test_swing_torque_rises_from_a_small_cap_towards_the_equator(band, factor):
    torque = friction_torque(axial(*band), SWING, MU)
    assert torque.mean / (MU * N * R) == pytest.approx(factor, abs=5e-4)


def test_the_cusp_at_the_swing_axis_costs_no_accuracy():
    # A preloaded closed socket presses evenly, so the axis pierces the liner at full pressure.
    joint = solve(layouts.band(R, 0, pi), Liner(200, 1, preload=0.01), [0, 0, 0])
    assert friction_torque(joint, SWING, MU).mean == pytest.approx(MU * 2 * pi**2 * R**3, rel=1e-7)
    skew = friction_torque(joint, [1, 2, 3], MU)
    assert skew.mean == pytest.approx(MU * 2 * pi**2 * R**3, rel=1e-4)


def test_a_general_law_matches_adaptive_quadrature():
    def law(pressure, speed, time):
        return 1.2 / (10 + pressure) * (1 + speed / 50) * (1 + time)

    def integrand(phi, theta):
        pressure = 3 * N / (2 * pi * R**2) * cos(theta)
        arm = R * sqrt(1 - (sin(theta) * sin(phi)) ** 2)
        return law(pressure, 2 * arm, 3) * pressure * arm * R**2 * sin(theta)

    exact = 4 * dblquad(integrand, 0, pi / 2, 0, pi / 2)[0]
    torque = friction_torque(axial(duration=3, steps=2), [0, 2, 0], law)
    assert torque.resisting[-1] == pytest.approx(exact, rel=1e-7)


@pytest.mark.parametrize("pressure_exponent", [0, 0.3])
def test_the_factored_power_law_equals_the_direct_sum(pressure_exponent):
    law = PowerLaw(MU, pressure_exponent, 0.2, running_in=0.5, running_in_time=4)
    joint, motion = axial(duration=10, steps=7), histories.swing(0.3, 6)
    direct = [
        node_torque(joint.surface, joint.pressure(), omega, law, time)
        for omega, time in zip(motion.angular_velocity(joint.times), joint.times, strict=True)
    ]
    torque = friction_torque(joint, motion.angular_velocity, law)
    assert torque.vector == pytest.approx(np.array(direct), abs=1e-6)


def test_an_axis_that_wanders_passes_from_spin_to_swing():
    def omega(times):
        return np.column_stack([0 * times, np.sin(times), np.cos(times)])

    torque = friction_torque(axial(duration=pi / 2, steps=4), omega, MU)
    assert torque.resisting[[0, -1]] / (MU * N * R) == pytest.approx([1, 4 / pi])


@pytest.mark.parametrize("friction", [MU, lambda p, v, t: MU + 0 * p], ids=["constant", "function"])
def test_instants_of_rest_do_not_lower_the_mean(friction):
    torque = friction_torque(
        axial(duration=8, steps=8), histories.swing(0.3, 4).angular_velocity, friction
    )
    assert np.sign(torque.vector[:5, 1]).tolist() == [-1, 0, 1, 0, -1]
    assert torque.mean == pytest.approx(4 / pi * MU * N * R)


@pytest.mark.parametrize("steps", [1, 7, 28, 500])
def test_the_mean_over_a_swing_does_not_depend_on_the_steps(steps):
    law, motion = PowerLaw(MU, speed_exponent=0.2), histories.swing(0.3, 20)
    torque = friction_torque(axial(duration=140, steps=steps), motion.angular_velocity, law)
    mean_of_cosine_power = gamma(0.6) / (sqrt(pi) * gamma(1.1))
    assert torque.mean == pytest.approx(torque.resisting[0] * mean_of_cosine_power, rel=1e-4)


def test_a_ball_at_rest_has_no_torque():
    assert friction_torque(axial(), [0, 0, 0], MU).mean == 0


def test_steps_that_meet_the_ball_only_at_rest_are_refused():
    with pytest.raises(ModelError, match="steps_miss_motion"):
        friction_torque(axial(duration=4, steps=4), lambda t: np.outer(np.sin(pi * t), SWING), MU)


def test_a_liner_on_the_ball_meets_the_load_turned_backwards():
    times = np.array([1.0])
    spun = histories.spin(pi / 2).seen_from_ball(histories.load_history(1, pi / 2))
    swung = histories.swing(0.3, 4).seen_from_ball(histories.load_history(1, 0.5))
    assert spun(times)[0] == pytest.approx([0, -1, 0])
    assert swung(times)[0] == pytest.approx(histories.load_vector(1, 0.2))
