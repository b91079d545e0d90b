from math import cos, pi, radians, sin

import numpy as np
import pytest
from scipy.optimize import nnls

from calc.mechanics.ball_joint import layouts
from calc.mechanics.ball_joint.histories import load_vector
from calc.mechanics.ball_joint.liner import Liner, cosine_profile, linear_profile
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.surface import discretise
from calc.mechanics.errors import ModelError

R, K, N = 30.0, 200.0, 10_000.0
HEMISPHERE, LINER = layouts.band(R, 0, pi / 2), Liner(modulus=K, thickness=1)
TILTED = load_vector(N, radians(40))
AXIAL_APPROACH = 3 * N / (2 * pi * K * R**2)


@pytest.mark.parametrize("contact", ["published", "lift-off"])
def test_hemisphere_under_an_axial_load(contact):
    joint = solve(HEMISPHERE, LINER, [0, 0, N], contact=contact)
    assert joint.displacement[0] == pytest.approx([0, 0, AXIAL_APPROACH], rel=1e-12, abs=1e-15)
    assert joint.peak_pressure() == pytest.approx(K * AXIAL_APPROACH, rel=1e-12)
    assert joint.contact_share() == pytest.approx(1)


def test_a_bonded_hemisphere_under_a_tilted_load_is_partly_in_tension():
    joint = solve(HEMISPHERE, LINER, TILTED, contact="published")
    assert joint.approach[0] == pytest.approx(0.0265258, abs=5e-8)
    assert joint.peak_pressure() == pytest.approx(K * AXIAL_APPROACH, rel=1e-6)
    assert joint.least_pressure() == pytest.approx(-K * AXIAL_APPROACH * sin(radians(40)))
    assert joint.contact_share() == pytest.approx(140 / 180, abs=3e-4)


def test_lift_off_gives_the_reference_approach_and_peak():
    joint = solve(HEMISPHERE, LINER, TILTED)
    assert joint.approach[0] == pytest.approx(0.029334, abs=5e-7)
    assert joint.peak_pressure() == pytest.approx(6.035, abs=5e-4)
    assert joint.least_pressure() == 0


def lune_load(shift, psi):
    """The load that a shift at ψ from the pole balances: it presses a lune of angle π − ψ."""
    return 2 * K * shift * R**2 / 3 * (load_vector(pi - psi, psi) + load_vector(sin(psi)))


def test_lift_off_converges_in_space_to_the_closed_form():
    # The error depends on where the edge of contact falls among the nodes, so take the worst.
    def worst_error(resolution):
        nodes = discretise(HEMISPHERE, resolution)
        return max(
            np.linalg.norm(
                solve(nodes, LINER, lune_load(1, psi)).displacement - load_vector(1, psi)
            )
            for psi in np.linspace(0.3, 1.5, 25)
        )

    coarse, default, fine = map(worst_error, (6, 24, 96))
    assert default < min(coarse / 16, 1e-3)
    assert fine < default / 16


def test_the_contact_share_is_that_of_the_lune():
    joint = solve(HEMISPHERE, LINER, lune_load(0.03, 1.0))
    assert joint.contact_share() == pytest.approx(1 - 1 / pi, abs=3e-4)


def test_the_extremes_are_found_on_the_outline_where_there_are_no_nodes():
    low, high = radians(52), radians(73)
    joint = solve(layouts.rectangles(R, low, high, 6, 8), LINER, [0, 0, N])
    assert joint.peak_pressure() == pytest.approx(K * joint.approach[0] * cos(low), rel=1e-12)
    assert joint.least_pressure() == pytest.approx(K * joint.approach[0] * cos(high), rel=1e-12)
    assert joint.pressure().max() < joint.peak_pressure()


@pytest.mark.parametrize(("width", "least", "peak"), [(3.43697, 8.4, 48.5), (5.02632, 5.8, 33.2)])
def test_the_outline_of_paper_a_does_not_even_out_the_pressure(width, least, peak):
    joint = solve(layouts.sphere(R, radians(80), 8, width), LINER, [0, 0, 20_000])
    assert (joint.least_pressure(), joint.peak_pressure()) == pytest.approx((least, peak), abs=0.05)


def test_a_cosine_thickness_on_the_balanced_outline_does():
    graded = Liner(K, cosine_profile(1, 0.1))
    joint = solve(layouts.sphere(R, radians(80), 8, 5.02632), graded, [0, 0, 20_000])
    assert (joint.least_pressure(), joint.peak_pressure()) == pytest.approx((25, 25), rel=1e-5)


def test_rectangles_give_the_reference_ratio_of_approaches():
    layout = layouts.rectangles(R, radians(52), radians(73), 6, 8)
    axial, tilted = (
        solve(layout, LINER, load_vector(N, radians(angle)), contact="published").approach[0]
        for angle in (0, 76)
    )
    assert axial / tilted == pytest.approx(1.6997, abs=5e-5)


def test_a_clearance_narrows_the_contact_to_the_cap_of_the_closed_form():
    clearance, edge = 0.1, radians(35)
    shift = clearance / cos(edge)
    load = 2 * pi * R**2 * K * (shift * (1 - cos(edge) ** 3) / 3 - clearance * sin(edge) ** 2 / 2)
    joint = solve(discretise(HEMISPHERE, 96), Liner(K, 1, preload=-clearance), [0, 0, load])
    assert joint.approach[0] == pytest.approx(shift, rel=1e-4)
    assert joint.contact_share() == pytest.approx(1 - cos(edge), rel=5e-3)


def test_a_preload_that_varies_shifts_an_unloaded_ball_in_a_closed_socket():
    liner = Liner(K, 1, preload=linear_profile(0.03, 0.01, 0, pi))
    joint = solve(layouts.band(R, 0, pi), liner, [0, 0, 0])
    assert joint.displacement[0, 2] == pytest.approx(-3 * 0.02 / 8)
    assert joint.contact_share() == 1


def test_no_load_and_no_preload_leave_the_ball_where_it_is():
    joint = solve(HEMISPHERE, LINER, [0, 0, 0])
    assert not joint.displacement.any()
    assert (joint.peak_pressure(), joint.contact_share()) == (0, 0)


@pytest.mark.parametrize(
    ("layout", "angle"),
    [
        (HEMISPHERE, 90),
        (HEMISPHERE, 180),
        (layouts.band(R, 0.5, radians(73)), 76),
        (layouts.rectangles(R, 0.5, 1.2, 1, 8), 0),
    ],
)
def test_a_load_outside_the_cone_of_normals_is_refused(layout, angle):
    with pytest.raises(ModelError, match="unbalanced_load"):
        solve(layout, LINER, load_vector(N, radians(angle)))


def test_a_bonded_sliver_that_cannot_fix_the_ball_is_refused():
    with pytest.raises(ModelError, match="liner_too_small"):
        solve(layouts.rectangles(R, 0.5, 1.2, 1, 1e-4), LINER, TILTED, contact="published")


def test_random_joints_balance_the_load_exactly_when_the_normals_can():
    random = np.random.default_rng(7)
    outcomes = []
    for _ in range(300):
        low = random.uniform(0.05, 1.5)
        high, count = random.uniform(low + 0.02, 3), int(random.choice([1, 2, 3, 7]))
        width = 10 ** random.uniform(-2, 0) * 2 * pi * R * min(sin(low), sin(high)) / count
        nodes = discretise(layouts.rectangles(R, low, high, count, width), 12)
        load = load_vector(10 ** random.uniform(1, 5), random.uniform(0, 2))
        liner = Liner(K, 1, preload=random.choice([0, -0.1, 0.02]))
        outcomes.append(nnls(nodes.normals.T, load)[1] < 1e-9 * np.linalg.norm(load))
        if outcomes[-1]:
            joint = solve(nodes, liner, load)
            assert np.linalg.norm(joint.reaction() - load) < 1e-9 * np.linalg.norm(load)
        else:
            with pytest.raises(ModelError, match="unbalanced_load"):
                solve(nodes, liner, load)
    assert 50 < sum(outcomes) < 250
