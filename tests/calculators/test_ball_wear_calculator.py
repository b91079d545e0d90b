from math import cos, pi, radians, sin

import numpy as np
import pytest

import calc
from calc.core.text import InputError


def codes(**inputs):
    return {notice.code for notice in calc.calculate("ball-wear", inputs).notices}


def test_life_of_a_stiff_spinning_band_by_hand():
    inputs = {"motion": "spin", "speed": 12, "modulus": 1e6, "wear_factor": 3e-6}
    values = calc.run("ball-wear", inputs)["values"]
    start, end = radians(20), radians(80)
    inner = 1e4 / np.tan(start) / (pi * 900 * (end - start + (sin(2 * end) - sin(2 * start)) / 2))
    revolutions = 0.2 / (3e-6 * inner * 2 * pi * 0.03 * sin(start))
    assert values["life_cycles"] == pytest.approx(revolutions, rel=1e-3)
    assert values["life_hours"] == pytest.approx(revolutions / 720, rel=1e-3)
    assert values["play"] == pytest.approx(0.2 / cos(start), rel=1e-3)


def test_life_of_a_small_swinging_cap_by_hand():
    inputs = {"angle_from": 0, "angle_to": 2, "load": 20, "swing_amplitude": 30, "swing_period": 4}
    values = calc.run("ball-wear", inputs)["values"]
    pressure = 20 / (pi * (30 * sin(radians(2))) ** 2)
    swings = 0.2 / (1e-6 * pressure * 4 * radians(30) * 0.03)
    assert values["life_cycles"] == pytest.approx(swings, rel=1e-3)
    assert values["life_hours"] == pytest.approx(swings / 900, rel=1e-3)
    assert values["frozen_life_hours"] == pytest.approx(swings / 900, rel=1e-3)


def test_worn_volume_follows_the_work_of_friction():
    inputs = {"layout": "rectangles", "load_angle": 30, "preload": 0.01, "motion": "spin"}
    result = calc.run("ball-wear", inputs)
    series = result["series"]
    work = np.trapezoid(series["torque"], 3600 * np.array(series["time"])) * 3 * pi / 30
    assert result["values"]["worn_volume"] == pytest.approx(1e-6 * work / 0.1, rel=1e-3)
    assert max(series["wear_profile"]) == pytest.approx(0.2, rel=2e-3)


def test_link_opens_the_new_joint_in_the_contact_solver():
    inputs = {"layout": "truncated", "split": "true", "load_angle": 15, "pressure_exponent": 0.3}
    result = calc.calculate("ball-wear", inputs)
    (link,) = result.handoffs
    new = calc.run(link.calculator, link.inputs)["values"]
    assert result.values["initial_torque"] == pytest.approx(new["torque"], rel=1e-6)
    assert result.values["initial_peak_pressure"] == pytest.approx(new["peak_pressure"], rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"motion": "spin", "angle_from": 0}, "pressure_rises"),
        ({"allowed_wear": 0.8}, "deep_wear"),
        ({"wear_factor": 0.1}, "few_cycles"),
        ({"modulus": 15}, "large_strain"),
        ({"preload": -2}, "large_shift"),
    ],
)
def test_strained_assumptions_are_warned_of(inputs, code):
    assert code in codes(**inputs) - codes()


def test_only_the_default_wear_factor_is_called_illustrative():
    assert codes() - codes(wear_factor=2e-6) == {"illustrative_factor"}


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"allowed_wear": 1.2}, "allowed_wear"),
        ({"thickness_law": "cosine", "least_thickness": 0.1}, "allowed_wear"),
        ({"load_angle": 100}, "load_angle"),
    ],
)
def test_refusals_name_the_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        calc.run("ball-wear", inputs)
    assert [problem.field for problem in refusal.value.problems] == [field]
