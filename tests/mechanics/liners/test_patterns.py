"""The four patterns against reference values, quadrature and their own geometry."""

import subprocess
import sys
from math import cos, degrees, pi, radians, sin

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from shapely import Polygon

from calc.mechanics.errors import ModelError
from calc.mechanics.liners import journal, plunger, sphere, truncated
from calc.mechanics.liners.pattern import METHODS, stations

EXAMPLES = {
    sphere: {
        "load": 20000, "radius": 30, "wrap_angle": radians(80), "fragments": 8,
        "optimal_pressure": 25,
    },
    truncated: {
        "load": 20000, "radius": 40, "angle_from": radians(30), "angle_to": radians(70),
        "fragments": 6, "optimal_pressure": 25,
    },
    journal: {
        "load": 10000, "radius": 25, "width": 40, "wrap_angle": radians(70), "optimal_pressure": 20,
    },
    plunger: {"load": 200000, "radius": 25, "length": 100, "clearance": 0.5, "optimal_pressure": 5},
}  # fmt: skip
every_model = pytest.mark.parametrize("model", EXAMPLES, ids=lambda m: m.__name__.split(".")[-1])
every_method = pytest.mark.parametrize("method", METHODS)
seeded = settings(derandomize=True, deadline=None, max_examples=60)


def example(model, method="balanced", **changes):
    return model.design(**EXAMPLES[model] | changes, method=method)


def integral(function, start, end):
    return quad(function, start, end, epsabs=0, epsrel=1e-12)[0]


def axial_force(pattern, pressure):
    """What one fragment on a sphere or a journal carries along the load."""
    along = integral(lambda at: pattern.width(at) * cos(at), pattern.start, pattern.end)
    return pressure * pattern.scale * along


@pytest.mark.parametrize(
    ("model", "method", "name", "printed"),
    [
        (sphere, "published", "peak_pressure", "7.29348"),
        (sphere, "published", "max_width", "3.43697"),
        (sphere, "published", "area", "800.000"),
        (sphere, "published", "carried_share", "0.683795"),
        (sphere, "balanced", "peak_pressure", "10.66618"),
        (sphere, "balanced", "max_width", "5.02632"),
        (sphere, "balanced", "area", "1169.942"),
        (truncated, "published", "max_width", "4.16967"),
        (truncated, "published", "area", "508.079"),
        (truncated, "published", "carried_share", "0.423584"),
        (truncated, "balanced", "max_width", "9.84378"),
        (truncated, "balanced", "area", "1199.476"),
        (journal, "published", "max_width", "29.66217"),
        (journal, "published", "carried_share", "2.288621"),
        (journal, "balanced", "max_width", "12.96072"),
        (journal, "balanced", "area", "608.955"),
        (plunger, "published", "max_width", "1.333350"),
        (plunger, "balanced", "max_width", "8.000100"),
    ],
)
def test_reference_values_to_their_last_digit(model, method, name, printed):
    decimals = len(printed.split(".")[1])
    assert f"{getattr(example(model, method), name):.{decimals}f}" == printed


@pytest.mark.parametrize(("method", "narrow_end"), [("published", 1.64673), ("balanced", 3.88761)])
def test_reference_values_of_the_band(method, narrow_end):
    band = example(truncated, method)
    assert band.width(band.end) == pytest.approx(narrow_end, abs=5e-6)
    assert degrees(truncated.split_angle(band.start, band.end)) == pytest.approx(46.04179, abs=5e-6)
    assert degrees(truncated.split_angle_trapezoid(band)) == pytest.approx(45.84921, abs=5e-6)


@every_method
@seeded
@given(wrap=st.floats(1, 90), count=st.integers(1, 60), load=st.floats(1, 1e7))
def test_petals_carry_their_stated_share(method, wrap, count, load):
    petals = example(sphere, method, wrap_angle=radians(wrap), fragments=count, load=load)
    share = count * axial_force(petals, 25) / load
    assert share == pytest.approx(1 if method == "balanced" else petals.carried_share, rel=1e-9)
    assert petals.max_width == pytest.approx(
        max(map(petals.width, stations(0, petals.end, 2000))), rel=1e-6
    )


@every_method
@seeded
@given(start=st.floats(1, 88), part=st.floats(0.5, 1), count=st.integers(1, 60))
def test_band_carries_its_stated_share_and_splits_in_half(method, start, part, count):
    edges = {"angle_from": radians(start), "angle_to": radians(start + part * (90 - start))}
    band = example(truncated, method, fragments=count, **edges)
    share = count * axial_force(band, 25) / 20000
    assert share == pytest.approx(1 if method == "balanced" else band.carried_share, rel=1e-9)
    cut = truncated.split_angle(band.start, band.end)
    inner, outer = integral(band.width, band.start, cut), integral(band.width, cut, band.end)
    assert inner == pytest.approx(outer, rel=1e-9)


@every_method
@seeded
@given(wrap=st.floats(1, 90), width=st.floats(1, 500), reversing=st.booleans())
def test_one_journal_fragment_carries_its_stated_share(method, wrap, width, reversing):
    liner = example(journal, method, wrap_angle=radians(wrap), width=width, reversing=reversing)
    share = axial_force(liner, 20) / 10000
    assert share == pytest.approx(1 if method == "balanced" else liner.carried_share, rel=1e-9)
    assert liner.fragments == 1 + reversing


@every_method
@seeded
@given(length=st.floats(5, 1000), side_load=st.floats(0, 1e5))
def test_half_a_plunger_strip_carries_its_stated_share(method, length, side_load):
    strips = example(plunger, method, length=length, side_load=side_load)
    force = 200000 * 0.5 / (length**2 - 0.5**2) ** 0.5 + side_load
    share = 5 * integral(strips.width, 0, length / 2) / force
    assert share == pytest.approx(1 if method == "balanced" else strips.carried_share, rel=1e-9)


@pytest.mark.parametrize("side_load", [0, 3500])
def test_curvature_factor_is_the_projection_of_the_bent_strip(side_load):
    strips = example(plunger, side_load=side_load)
    chords = integral(lambda x: 50 * sin(strips.width(x) / 50), 0, 50)
    expected = chords / integral(strips.width, 0, 50)
    assert plunger.curvature_factor(strips.max_width, 25) == pytest.approx(expected, rel=1e-11)


def test_printed_plunger_force_is_half_of_what_its_premises_give():
    peak = plunger.published_peak(1000, 25)
    assert peak == pytest.approx(2000 / (pi * 25**2))
    derived = plunger.strip_force(plunger.pressure_law(peak, 100, 20), 25, 100, 20)
    assert plunger.printed_strip_force(1000, 25, 100, 20) == pytest.approx(derived / 2)


@every_model
@every_method
def test_area_is_that_of_the_widths_and_of_the_outline(model, method):
    pattern = example(model, method)
    one = pattern.scale * integral(pattern.width, pattern.start, pattern.end)
    assert pattern.fragments * one == pytest.approx(pattern.area, rel=1e-9)
    middle = (pattern.start + pattern.end) / 2
    halves = [Polygon(pattern.outline(*ends)) for ends in
              [(pattern.start, middle), (middle, pattern.end)]]  # fmt: skip
    assert all(half.is_valid and half.exterior.is_ccw for half in halves)
    assert sum(half.area for half in halves) == pytest.approx(one, rel=2e-4)


def crowding(model, pattern, radius):
    """The largest ratio of width needed to width on offer, found by walking the fragment."""
    room = {
        sphere: lambda at: 2 * pi * radius * sin(at) / pattern.fragments,
        truncated: lambda at: 2 * pi * radius * sin(at) / pattern.fragments,
        journal: lambda at: EXAMPLES[journal]["width"],
        plunger: lambda at: 2 * pi * radius / 4,
    }[model]
    return max(pattern.width(at) / room(at) for at in stations(pattern.start + 1e-9, pattern.end))


@every_model
@every_method
def test_the_least_radius_is_the_smallest_that_fits(model, method):
    crowded = example(model, method, optimal_pressure=0.1)
    assert crowded.coverage == pytest.approx(crowding(model, crowded, EXAMPLES[model]["radius"]))
    with pytest.raises(ModelError, match="pattern_does_not_fit") as refusal:
        crowded.require_fit()
    least = refusal.value.details["least_radius"]
    snug = example(model, method, optimal_pressure=0.1, radius=least)
    snug.require_fit()
    assert crowding(model, snug, least) == pytest.approx(1)
    assert not example(model, method, optimal_pressure=0.1, radius=least * 0.9999).fits


@pytest.mark.parametrize(
    ("model", "changes", "cause"),
    [
        (sphere, {"wrap_angle": radians(91)}, "wrap_angle"),
        (sphere, {"fragments": 2.5}, "fragments"),
        (sphere, {"load": float("nan")}, "load"),
        (sphere, {"method": "guessed"}, "method"),
        (truncated, {"angle_from": 0}, "angle_from"),
        (truncated, {"angle_from": radians(70)}, "band_is_empty"),
        (journal, {"width": 0}, "width"),
        (plunger, {"clearance": 100}, "clearance"),
        (plunger, {"clearance": 0}, "no_side_force"),
    ],
)
def test_bad_input_is_refused_by_name(model, changes, cause):
    with pytest.raises(ModelError, match=cause):
        example(model, **changes)


def test_the_patterns_load_without_numpy():
    script = (
        "import sys; from calc.mechanics.liners import graded, journal, plunger, truncated;"
        "sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
