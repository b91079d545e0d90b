from math import acos, pi, sin

import numpy as np
import pytest

import calc
from calc.core.text import InputError


@pytest.mark.parametrize(
    ("motion", "path"),
    [
        ({"motion": "spin"}, pi * 0.04),
        ({"motion": "swing", "half_angle": 45}, pi * 0.02),
        ({"motion": "stroke", "stroke": 150}, 0.3),
    ],
)
def test_life_of_a_stiff_bush_by_hand(motion, path):
    inputs = {"wear_factor": 3e-6, "allowed_wear": 0.3, "rate": 30, **motion}
    values = calc.run("bush-wear", inputs)["values"]
    seat = acos(0.05 / 0.35)
    metres = 20 * 100 * (0.35 * seat - 0.05 * sin(seat)) / (3e-6 * 2000)
    assert values["life_cycles"] == pytest.approx(metres / path, rel=1e-3)
    assert values["life_hours"] == pytest.approx(metres / path / 1800, rel=1e-3)
    assert ("torque" in values) == (motion["motion"] != "stroke")


def test_worn_volume_is_the_integral_of_k_p_v():
    result = calc.run("bush-wear", {"bush_material": "ptfe", "motion": "stroke", "friction": 0.2})
    values, series = result["values"], result["series"]
    normal_force = np.array(series["friction_force"]) / 0.2
    work = np.trapezoid(normal_force * values["speed"], 3600 * np.array(series["time"]))
    assert values["worn_volume"] == pytest.approx(1e-6 * work, rel=1e-3)
    profile = 20 * 100 * np.trapezoid(series["wear_profile"], np.radians(series["angle"]))
    assert values["worn_volume"] == pytest.approx(profile, rel=1e-3)


def test_torque_and_play_start_from_those_of_a_line_contact():
    series = calc.run("bush-wear", {})["series"]
    assert series["torque"][0] == pytest.approx(0.1 * 2000 * 0.02, rel=5e-3)
    assert [series["play"][0], series["play"][-1]] == pytest.approx([0.1, 0.3])


@pytest.mark.parametrize(
    ("inputs", "codes"),
    [({}, ["illustrative_factor"]), ({"wear_factor": 2e-6, "allowed_wear": 0.8}, ["deep_wear"])],
)
def test_notices(inputs, codes):
    assert [notice.code for notice in calc.calculate("bush-wear", inputs).notices] == codes


def test_wear_through_the_wall_is_refused():
    with pytest.raises(InputError, match=r"\(allowed_wear\).*2 mm"):
        calc.run("bush-wear", {"allowed_wear": 2})
