"""Paper A's formulas as the compact forms evaluate them: its own chains of reasoning must close."""

import pytest

from calc import calculate
from calc.core.text import InputError
from calc.formulas.paper_a import FORMULAS


def formula(number, **inputs):
    return calculate(f"formula-a-{number}", inputs).values["result"].shown


def test_every_number_is_there_and_can_be_evaluated():
    assert [f.number for f in FORMULAS if f.form] == [f"A.{n}" for n in range(1, 25)]


@pytest.mark.parametrize(
    ("number", "inputs", "expected"),
    [
        (1, {}, 7.29348),
        (4, {}, 3.43697),
        (9, {"angle": 30}, 4.16967),
        (9, {"angle": 70}, 1.64673),
        (10, {"outer_width": 1.64673, "inner_width": 4.16967}, 45.84921),
        (16, {"angle": 0}, 29.66217),
        (24, {"side_force": 1000.0125}, 1.333350),
    ],
)
def test_reference_values(number, inputs, expected):
    assert formula(number, **inputs) == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize(
    ("applied", "carried", "width"), [(2, 3, 4), (7, 8, 9), (14, 15, 16), (22, 23, 24)]
)
def test_each_width_equates_the_applied_and_the_carried_force(applied, carried, width):
    assert formula(carried, fragment_width=formula(width)) == pytest.approx(formula(applied))


def test_the_journals_force_follows_from_its_pressure_law():
    pressure = formula(12, peak_pressure=formula(13))
    assert formula(11, pressure=pressure) == pytest.approx(formula(14))


def test_the_side_force_follows_from_the_tilt():
    assert formula(18, tilt=formula(17)) == pytest.approx(1000.0125)


@pytest.mark.parametrize(
    ("number", "inputs"), [(4, {"angle": 85}), (9, {"angle": 10}), (20, {"position": 60})]
)
def test_a_point_off_the_liner_is_refused(number, inputs):
    with pytest.raises(InputError) as refusal:
        formula(number, **inputs)
    assert [problem.field for problem in refusal.value.problems] == list(inputs)
