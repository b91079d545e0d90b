from math import cos, degrees, pi

import pytest
from scipy.integrate import quad

from calc.mechanics.errors import ModelError
from calc.mechanics.guide import closed_form
from calc.mechanics.guide.closed_form import solve_hertz, solve_published
from calc.mechanics.guide.problem import Guide, Solid

DK6, STEEL = Solid(6500, 0.4), Solid(210000, 0.3)


@pytest.mark.parametrize(
    ("load", "diameter", "clearance", "half_angle", "peak"),
    [
        (5, 40, 0.05, 7.477059, 1.221752),
        (20, 40, 0.05, 14.986190, 2.451413),
        (20, 50, 0.1, 10.581688, 2.767472),
    ],
)
def test_reference_values(load, diameter, clearance, half_angle, peak):
    contact = solve_published(Guide(load, diameter / 2, clearance, DK6, STEEL))
    assert degrees(contact.half_angle) == pytest.approx(half_angle, abs=1e-6)
    assert contact.peak_pressure == pytest.approx(peak, abs=1e-6)


@pytest.mark.parametrize(("load", "peak"), [(5, 1.2420), (20, 2.4918), (200, 8.2162)])
def test_reference_values_for_a_rigid_shaft(load, peak):
    assert solve_published(Guide(load, 20, 0.05, DK6)).peak_pressure == pytest.approx(
        peak, abs=5e-5
    )


def test_the_papers_constant_is_the_contact_modulus_of_hertz():
    modulus = closed_form.contact_modulus(Guide(1, 20, 0.05, DK6, STEEL))
    assert 1 / modulus == pytest.approx((1 - 0.4**2) / 6500 + (1 - 0.3**2) / 210000)


@pytest.mark.parametrize("load", [0.1, 20, 500, 1100])
def test_published_pressure_balances_the_load_and_meets_equation_3(load):
    contact = solve_published(Guide(load, 20, 0.05, DK6, STEEL))
    half, _ = quad(lambda a: contact.pressure(a) * cos(a), 0, contact.half_angle, epsabs=1e-12)
    assert 2 * 20 * half == pytest.approx(load, rel=1e-9)
    carried = closed_form.published_load(20, contact.factor, 0.05, contact.half_angle)
    assert carried == pytest.approx(load, rel=1e-12)


def test_published_method_tends_to_hertz():
    guide = Guide(0.001, 20, 0.05, DK6, STEEL)
    paper, hertz = solve_published(guide), solve_hertz(guide)
    for share in (0, 0.5, 0.9, 1.1):
        angle = share * hertz.half_angle
        assert paper.pressure(angle) == pytest.approx(hertz.pressure(angle), rel=1e-5)


@pytest.mark.parametrize(
    ("solve", "code", "angle"),
    [(solve_published, "guide_no_solution", pi), (solve_hertz, "guide_hertz_too_wide", pi / 2)],
)
def test_refusal_names_the_clearance_where_the_method_ends(solve, code, angle):
    with pytest.raises(ModelError, match=code) as refusal:
        solve(Guide(20, 20, 0, DK6))
    least = refusal.value.details["least"]
    assert solve(Guide(20, 20, least * (1 + 1e-9), DK6)).half_angle == pytest.approx(angle, 1e-4)


def test_an_incompressible_material_is_refused():
    with pytest.raises(ModelError, match="poisson"):
        Solid(1000, 0.5)
