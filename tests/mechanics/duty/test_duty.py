from math import pi, radians

import pytest

from calc.mechanics import duty
from calc.mechanics.errors import ModelError


@pytest.mark.parametrize(
    ("diameter", "half_angle", "rate", "printed", "digits"),
    [(80, 45, 3, 0.0063, 4), (20, 90, 10, 0.01, 2)],
)
def test_speeds_of_the_skf_catalogue(diameter, half_angle, rate, printed, digits):
    path = duty.cycle_path("swing", diameter, half_angle=radians(half_angle))
    assert round(duty.sliding_speed(path, rate), digits) == printed


def test_a_swing_of_a_right_angle_each_way_slides_as_far_as_a_revolution():
    swing = duty.cycle_path("swing", 30, half_angle=pi / 2)
    assert swing == pytest.approx(duty.cycle_path("spin", 30))


def test_half_a_metre_there_and_back_each_second_is_a_metre_a_second():
    assert duty.sliding_speed(duty.cycle_path("stroke", 30, stroke=500), 60) == pytest.approx(1)


@pytest.mark.parametrize(("motion", "missing"), [("swing", "half_angle"), ("stroke", "stroke")])
def test_a_motion_needs_its_size(motion, missing):
    with pytest.raises(ModelError, match=missing):
        duty.cycle_path(motion, 30)


@pytest.mark.parametrize(
    ("pressure", "speed", "verdict"),
    [
        (10, 0, "within"),
        (12, 0, "marginal"),
        (15, 0, "exceeded"),
        (1, 0.03, "within"),
        (1, 0.1, "marginal"),
        (1, 0.2, "exceeded"),
        (0.001, 3, "exceeded"),
    ],
)
def test_each_limit_can_decide_the_verdict(pressure, speed, verdict):
    weakest, strongest = duty.Limits(10, 0.035, 1), duty.Limits(14, 0.11, 2)
    assert duty.judge(pressure, speed, weakest, strongest) == verdict


def test_allowed_pressure_and_speed_lie_on_the_boundary():
    limits = duty.Limits(7, 0.35, 2)
    for speed in (0, 0.01, 1):
        assert limits.usage(limits.allowed_pressure(speed), speed) == pytest.approx(1)
    for pressure in (0.01, 1, 7):
        assert limits.usage(pressure, limits.allowed_speed(pressure)) == pytest.approx(1)
    assert (limits.allowed_pressure(3), limits.allowed_speed(8)) == (0, 0)
