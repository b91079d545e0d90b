from math import cos, pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.mechanics.errors import ModelError
from calc.mechanics.guide.closed_form import solve_hertz
from calc.mechanics.guide.compliance import cell_influence, influence, ring_compliance
from calc.mechanics.guide.layer import DRAFT, Accuracy, solve_layer
from calc.mechanics.guide.problem import Guide, Solid
from calc.validation.reference.guide_elements import Mesh, solve_elements

DK6, STEEL, SOFT = Solid(6500, 0.4), Solid(210000, 0.3), Solid(564, 0.49)


def confined_modulus(solid):
    nu = solid.poisson
    return solid.modulus * (1 - nu) / ((1 + nu) * (1 - 2 * nu))


def test_a_thin_ring_is_a_confined_layer_for_long_waves_and_a_half_plane_for_short_ones():
    c = ring_compliance(20, 0.002, DK6, 200_001)
    assert c[:4] == pytest.approx(0.002 / confined_modulus(DK6), rel=1e-3)
    assert c[-1] == pytest.approx(2 * 20 * (1 - 0.4**2) / (6500 * 200_000), rel=1e-4)


@pytest.mark.parametrize(
    ("load", "wall", "peak", "approach"),
    [
        (5, 2, 1.6861, 0.0002902),
        (20, 2, 4.296, 0.0007164),
        (20, 5, 3.226, 0.0013407),
        (200, 3, 18.45, 0.0043702),
    ],
)
@pytest.mark.parametrize(("accuracy", "error"), [(Accuracy(), 5e-4), (DRAFT, 5e-3)])
def test_reference_values(load, wall, peak, approach, accuracy, error):
    contact = solve_layer(Guide(load, 20, 0.05, DK6), wall, accuracy)
    assert contact.peak_pressure == pytest.approx(peak, rel=error)
    assert contact.approach == pytest.approx(approach, rel=error)


@pytest.mark.parametrize(
    ("guide", "wall"),
    [
        pytest.param(Guide(20, 20, 0.05, DK6), 2, id="rigid shaft"),
        pytest.param(Guide(20, 20, 0.05, DK6, STEEL), 2, id="steel shaft"),
        pytest.param(Guide(200, 20, 0.05, DK6, Solid(3000, 0.35)), 3, id="soft shaft"),
        pytest.param(Guide(20, 20, 0.05, SOFT), 0.2, id="thin, nearly incompressible"),
        pytest.param(Guide(20, 20, 0.05, SOFT, STEEL), 40, id="thick, nearly incompressible"),
        pytest.param(Guide(20, 20, 1e-6, DK6, STEEL), 40, id="thick and snug"),
        pytest.param(Guide(20, 20, 1e-6, SOFT), 0.2, id="thin and snug"),
        pytest.param(Guide(20, 20, 0, SOFT), 2, id="no clearance, contact past 90 degrees"),
    ],
)
def test_agrees_with_finite_elements(guide, wall):
    contact = solve_layer(guide, wall)
    mesh = Mesh(1.1 * contact.half_angle, along=40, across=8)
    elements = solve_elements(guide, wall, mesh)
    assert contact.peak_pressure == pytest.approx(elements.peak_pressure, rel=5e-3)
    assert contact.approach == pytest.approx(elements.approach, rel=5e-3)
    edge = elements.angles[elements.pressures > 0].max()
    assert contact.half_angle == pytest.approx(edge, abs=mesh.arc / mesh.along)
    inner = elements.angles < 0.8 * edge
    curve = [contact.pressure(angle) for angle in elements.angles[inner]]
    assert curve == pytest.approx(elements.pressures[inner], abs=5e-3 * contact.peak_pressure)


def test_a_narrow_contact_is_that_of_hertz():
    guide = Guide(1e-4, 20, 0.05, DK6, STEEL)
    contact, hertz = solve_layer(guide, 20), solve_hertz(guide)
    assert contact.half_angle == pytest.approx(hertz.half_angle, rel=2e-4)
    assert contact.peak_pressure == pytest.approx(hertz.peak_pressure, rel=2e-4)


def test_a_thin_snug_bush_carries_a_cosine_of_pressure():
    contact = solve_layer(Guide(20, 20, 0, Solid(6500, 0.3)), 0.2)
    assert contact.peak_pressure == pytest.approx(2 * 20 / (pi * 20), rel=1e-3)
    assert contact.pressure(pi / 4) == pytest.approx(contact.peak_pressure / sqrt(2), rel=1e-3)


def test_error_falls_with_the_square_of_the_number_of_nodes():
    guide = Guide(200, 20, 0.05, DK6)
    coarse, fine, exact = (
        solve_layer(guide, 20, Accuracy(nodes, 1e-9, 1024)).peak_pressure for nodes in (6, 13, 200)
    )
    assert abs(coarse - exact) / abs(fine - exact) == pytest.approx(4.6, rel=0.3)


def powers(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(
    load=powers(-2, 4),
    clearance=st.just(0.0) | powers(-8, 0),
    wall=powers(-2, 0.302),
    poisson=st.floats(0, 0.49),
    shaft=st.sampled_from([None, STEEL]),
)
def test_pressure_is_positive_balanced_and_highest_under_the_load(
    load, clearance, wall, poisson, shaft
):
    contact = solve_layer(Guide(load, 20, clearance, Solid(3000, poisson), shaft), 20 * wall)
    # With α = α₀·sin u the root at the edge is gone, which adaptive quadrature in α misjudges.
    u = np.linspace(0, pi / 2, 801)
    along = [contact.pressure(a) * cos(a) for a in contact.half_angle * np.sin(u)]
    half = np.trapezoid(along * np.cos(u), u) * contact.half_angle
    assert 2 * 20 * half == pytest.approx(load, rel=1e-9)
    curve = [contact.pressure(a) for a in np.linspace(0, 0.99 * contact.half_angle, 30)]
    assert min(curve) > 0
    assert max(curve) == pytest.approx(contact.peak_pressure, rel=1e-4)


def test_cells_reproduce_the_compliance_to_a_harmonic():
    edges = np.linspace(0, 2.4, 241)
    middles = (edges[1:] + edges[:-1]) / 2
    matrix = cell_influence(influence(Guide(1, 20, 0.05, DK6), 1), edges, 2)
    gap = matrix @ np.cos(5 * middles)
    c = ring_compliance(20, 1, DK6, 6)[5]
    assert gap[:150] == pytest.approx(c * np.cos(5 * middles[:150]), abs=2e-3 * c)


@pytest.mark.parametrize("wall", [0.05, 300, float("nan")])
def test_a_wall_out_of_range_is_refused(wall):
    with pytest.raises(ModelError, match="guide_wall"):
        solve_layer(Guide(20, 20, 0.05, DK6), wall)


def test_a_bush_that_closes_round_the_shaft_is_refused():
    with pytest.raises(ModelError, match="guide_wraps_shaft"):
        solve_layer(Guide(20, 20, 0, Solid(10, 0.499999)), 4)


@pytest.mark.parametrize("poisson", [0.3, 0.49])
@pytest.mark.parametrize("wall", [0.2, 1, 2.5, 8, 40])
def test_draft_accuracy_holds_over_the_range(wall, poisson):
    for clearance in (0, 0.001, 0.05, 0.5):
        guide = Guide(20, 20, clearance, Solid(6500, poisson))
        draft, fine = solve_layer(guide, wall, DRAFT), solve_layer(guide, wall)
        assert draft.peak_pressure == pytest.approx(fine.peak_pressure, rel=5e-3)
        assert draft.half_angle == pytest.approx(fine.half_angle, rel=5e-3)
