"""The graded liner: its pressure in the contact solver, and the profile for the workshop."""

from math import cos, hypot, radians

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import Polygon

from calc import calculate, run
from calc.core.text import InputError


def test_uniform_liners_give_the_reference_ranges_of_pressure():
    values = calculate("even-pressure").values
    ranges = [
        round(values[f"{liner}_{end}_pressure"], 1)
        for liner in ("published", "uniform")
        for end in ("least", "peak")
    ]
    assert ranges == [8.4, 48.5, 5.8, 33.2]


@settings(derandomize=True, deadline=None, max_examples=30)
@given(
    layout=st.sampled_from(["sphere", "truncated"]),
    start=st.floats(5, 70),
    span=st.floats(0.1, 1),
    least=st.floats(0.01, 1.99),
    count=st.integers(3, 12),
)
def test_the_pressure_is_optimal_wherever_the_least_thickness_does_not_bind(
    layout, start, span, least, count
):
    end = min(90, start + span * (90 - start))
    band = {"angle_from": start, "angle_to": end, "wrap_angle": end}
    inputs = {"layout": layout, "radius": 200, "least_thickness": least, "fragments": count}
    result = calculate("even-pressure", band | inputs)
    thickness, pressure = (np.array(result.series[n].values) for n in ("thickness", "pressure"))
    assert pressure[thickness > least] == pytest.approx(25, rel=1e-6)
    assert pressure.max() <= 25 * (1 + 1e-6)
    published, balanced, graded = (row[-1] for row in result.figures["designs"].rows)
    assert published <= balanced <= graded * (1 + 1e-12)


@pytest.mark.parametrize("layout", ["sphere", "truncated"])
def test_the_link_gives_the_solver_the_graded_liner(layout):
    result = calculate("even-pressure", {"layout": layout, "least_thickness": 1.2, "modulus": 800})
    (link,) = result.handoffs
    solved = calculate(link.calculator, link.inputs).values
    for name in ("peak_pressure", "least_pressure", "approach", "area"):
        assert solved[name] == pytest.approx(result.values[name], rel=1e-3)


def test_the_profile_follows_the_cosine_and_the_seat_follows_the_profile():
    series = run("even-pressure", {})["series"]
    for angle, thickness, offset, depth in zip(
        *(series[name] for name in ("angle", "thickness", "seat_offset", "seat_depth")), strict=True
    ):
        assert thickness == pytest.approx(max(0.8, 2 * cos(radians(angle))))
        assert hypot(offset, depth) == pytest.approx(30 + thickness)


@pytest.mark.parametrize(
    ("layout", "deepest"), [("sphere", 32), ("truncated", 32 * cos(radians(30)))]
)
def test_the_gauge_is_one_symmetric_outline_that_reaches_the_seat(layout, deepest):
    (part,) = calculate("even-pressure", {"layout": layout, "part": "gauge"}).parts
    gauge = Polygon(part.outline)
    assert gauge.is_valid
    assert gauge.centroid.x == pytest.approx(0, abs=1e-9)
    assert gauge.bounds[1] == pytest.approx(-deepest)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"least_thickness": 2}, "least_thickness"),
        ({"modulus": 20}, "modulus"),
        ({"layout": "truncated", "angle_from": 80}, "angle_to"),
        # The balanced outline fits this ball; the widened one does not.
        ({"radius": 20, "least_thickness": 1.9}, "radius"),
    ],
)
def test_a_refusal_names_its_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        calculate("even-pressure", inputs)
    assert [problem.field for problem in refusal.value.problems] == [field]


@pytest.mark.parametrize(
    ("inputs", "codes"),
    [
        ({}, ["bound"]),
        ({"least_thickness": 0.2}, ["even"]),
        ({"modulus": 100}, ["large_strain", "bound"]),
        ({"thickness": 6}, ["thick_liner", "even"]),
    ],
)
def test_notices(inputs, codes):
    assert [notice.code for notice in calculate("even-pressure", inputs).notices] == codes
