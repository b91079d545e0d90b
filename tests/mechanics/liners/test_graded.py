"""The graded thickness against a quadrature of the Winkler law."""

from math import cos, radians

import pytest
from scipy.integrate import quad

from calc.mechanics.errors import ModelError
from calc.mechanics.liners import sphere, truncated
from calc.mechanics.liners.graded import Grading, cutting_pressure

LOAD, RADIUS, COUNT, OPTIMAL = 20000, 60, 6, 25


@pytest.mark.parametrize("least", [0.01, 0.5, 1.0, 1.99])
@pytest.mark.parametrize(
    ("layout", "start", "end"),
    [("sphere", 0, 20), ("sphere", 0, 80), ("sphere", 0, 90), ("truncated", 30, 70)],
)
def test_the_widened_outline_carries_the_load_with_its_graded_part_at_the_optimum(
    layout, start, end, least
):
    start, end = radians(start), radians(end)
    grading = Grading(layout, start, end, 2.0, least)
    cut_for = cutting_pressure(OPTIMAL, grading.share)
    pattern = (
        sphere.design(LOAD, RADIUS, end, COUNT, cut_for)
        if layout == "sphere"
        else truncated.design(LOAD, RADIUS, start, end, COUNT, cut_for)
    )

    def pressure(angle):
        return OPTIMAL * (cos(angle) / grading.at(angle)) / (cos(start) / 2.0)

    def axial(angle):
        return pressure(angle) * cos(angle) * COUNT * pattern.width(angle) * RADIUS

    carried = quad(axial, start, end, points=[grading.knee], epsabs=0, epsrel=1e-12)[0]
    assert carried == pytest.approx(LOAD, rel=1e-9)
    assert pressure(grading.knee) == pytest.approx(OPTIMAL)
    assert grading.binds == (grading.at(end) == least)


def test_a_least_thickness_that_leaves_nothing_to_grade_is_refused():
    with pytest.raises(ModelError, match="nothing_to_grade"):
        Grading("sphere", 0, 1, 2.0, 2.0)


def test_petals_start_at_the_pole():
    with pytest.raises(ModelError, match="angle_from"):
        Grading("sphere", 0.2, 1, 2.0, 1.0)
