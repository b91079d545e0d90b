import subprocess
import sys
from math import pi

import pytest

import calc

PART = {"load": 3000, "diameter": 30, "length": 25, "rate": 20}


@pytest.mark.parametrize(
    ("motion", "speed"),
    [
        ({"motion": "spin"}, pi * 0.03 / 3),
        ({"motion": "swing", "half_angle": 45}, pi * 0.015 / 3),
        ({"motion": "stroke", "stroke": 150}, 0.1),
    ],
)
def test_pressure_speed_and_pv(motion, speed):
    values = calc.run("duty", {**PART, **motion})["values"]
    assert [values[name] for name in ("pressure", "speed", "pv")] == pytest.approx(
        [4, speed, 4 * speed]
    )


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({}, "within"),
        ({"rate": 0}, "within"),
        ({"material": "thermoplastic", "rate": 10}, "marginal"),
        ({"material": "thermoplastic"}, "exceeded"),
        ({"max_pressure": 3}, "exceeded"),
        ({"max_pv": 0.1}, "exceeded"),
        ({"max_speed": 0.01}, "exceeded"),
    ],
)
def test_the_verdict_agrees_with_the_chart(inputs, verdict):
    result = calc.calculate("duty", {**PART, **inputs})
    assert [notice.code for notice in result.notices] == [verdict]
    *limits, point = result.figures["limits"].curves
    speed, pressure = point.x[0], point.y[0]
    above = [
        speed > limit.x[-1] or pressure > min(limit.y[0], limit.x[2] * limit.y[2] / speed)
        for limit in limits
    ]
    assert verdict == ("exceeded" if all(above) else "marginal" if any(above) else "within")


@pytest.mark.parametrize("name", ["load", "rate"])
def test_the_allowed_value_uses_the_limit_in_full(name):
    allowed = calc.run("duty", PART)["values"][f"allowed_{name}"]
    assert calc.run("duty", {**PART, name: allowed})["values"]["usage"] == pytest.approx(1)


def test_the_duty_check_needs_no_numpy():
    script = "import sys, calc; calc.run('duty', {}); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
