from math import nan, radians, sin

import pytest

from calc import InputError, calculate
from calc.core.units import DEG, MM, Quantity
from calc.notebook import CheckFailed, Page, inputs, jupyter


@pytest.fixture
def shown(monkeypatch):
    contents = []
    monkeypatch.setattr(jupyter, "publish", lambda bundle: contents.extend(bundle.values()))
    return contents


def test_a_formula_is_evaluated_and_printed_from_one_expression(shown):
    radius, angle = Quantity(2.5, MM, "R"), Quantity(radians(30), DEG, "θ")
    assert Page("uk").formula("r", MM, lambda r, a: r * sin(a), radius, angle) == pytest.approx(
        1.25
    )
    assert shown == [r"$$r = R \sin \theta  = 2{,}5 \cdot \sin 30^{\circ} = 1{,}25\,\text{мм}$$"]


def test_a_check_reports_the_difference(shown):
    Page().check(Quantity(200, MM), 201, percent=1)
    assert "0.5\u00a0%" in shown[0]


@pytest.mark.parametrize("independent", [197.9, 202.1, -200, nan])
def test_a_check_fails_outside_its_tolerance(shown, independent):
    with pytest.raises(CheckFailed, match="Проверка не пройдена"):
        Page("ru").check(Quantity(200, MM), independent, percent=1)
    assert shown == []


def test_only_the_named_inputs_are_listed(shown):
    result = calculate("liner-sphere", {"load": "25 kN", "wrap_angle": 60})
    Page().given(result, ["load"])
    assert shown[0].count('scope="row"') == 1
    assert "25\u202f000\u00a0N" in shown[0]
    assert inputs(result, "wrap_angle") == [radians(60)]


def test_an_unknown_language_is_refused():
    with pytest.raises(InputError, match="en, uk, ru"):
        Page("ua")
