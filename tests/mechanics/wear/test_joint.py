"""Wear of the ball joint. The validation rows hold the comparisons with closed forms."""

from math import pi, radians

import numpy as np
import pytest
from scipy.integrate import simpson

from calc.mechanics.ball_joint.histories import load_vector
from calc.mechanics.ball_joint.kernel import Kernel
from calc.mechanics.ball_joint.layouts import band, rectangles, sphere, truncated
from calc.mechanics.ball_joint.liner import Liner, cosine_profile, linear_profile
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.surface import Points, cells, discretise
from calc.mechanics.errors import ModelError
from calc.mechanics.wear.joint import WearingJoint, wear_out
from calc.mechanics.wear.sliding import Sliding
from calc.validation.reference.ball_wear import run_in_pressure, wear_band

RADIUS, LOAD, WEAR_FACTOR, SPEED = 30.0, 1e4, 1e-9, 0.05
EDGES = radians(20), radians(80)
LINER = Liner(500, 1)
LAYOUTS = {
    "band": band(RADIUS, *EDGES),
    "rectangles": rectangles(RADIUS, *EDGES, 6, 8),
    "sphere": sphere(RADIUS, EDGES[1], 8, 5),
    "split": truncated(RADIUS, *EDGES, 5, 8, split=True),
}


def joint(layout=LAYOUTS["band"], motion="spin", tilt=0, liner=LINER, load=LOAD):
    vector = load_vector(load, radians(tilt))
    return WearingJoint(discretise(layout), liner, vector, Sliding(motion, SPEED), WEAR_FACTOR)


@pytest.mark.parametrize("motion", ["spin", "swing"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_worn_volume_is_the_integral_of_k_p_v(name, motion):
    history = wear_out(joint(LAYOUTS[name], motion, tilt=25), 0.2)
    tiles = cells(LAYOUTS[name], 60)
    _, pressure = history.fields(tiles.centres)
    omega = [0, 0, SPEED] if motion == "spin" else [0, SPEED, 0]
    speed = np.linalg.norm(np.cross(omega, RADIUS * tiles.centres.normals), axis=1)
    work = simpson(WEAR_FACTOR * pressure @ (speed * tiles.areas), x=history.times)
    assert history.volume[-1] == pytest.approx(work, rel=2e-3)


@pytest.mark.parametrize("motion", ["spin", "swing"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_pressure_balances_the_load_and_wear_only_grows(name, motion):
    wearing = joint(LAYOUTS[name], motion, tilt=40)
    history, nodes = wear_out(wearing, 0.2), wearing.nodes
    wear, pressure = history.fields(nodes)
    assert np.abs((pressure * nodes.weights) @ nodes.normals - wearing.load).max() < 1e-9 * LOAD
    assert pressure.min() == 0
    assert np.diff(wear, axis=0).min() >= 0
    assert history.deepest_wear[-1] == pytest.approx(0.2, rel=1e-8)


@pytest.mark.parametrize("liner", [LINER, Liner(2000, cosine_profile(2, 0.5, EDGES[0]))])
def test_spinning_band_runs_in_to_the_cotangent_law_whatever_its_thickness(liner):
    theta = np.linspace(*EDGES, 50)
    _, pressure = wear_out(joint(liner=liner), 0.3).fields(Points(theta, theta))
    law = run_in_pressure(LOAD, RADIUS, *EDGES, theta)
    assert pressure[0] != pytest.approx(law, rel=0.3)
    assert pressure[-1] == pytest.approx(law, rel=0.01)


def test_new_joint_is_the_contact_solvers():
    liner = Liner(500, linear_profile(1, 0.4, *EDGES), 0.002)
    wearing = joint(LAYOUTS["rectangles"], "swing", 35, liner)
    history, new = wear_out(wearing, 0.2), solve(wearing.nodes, liner, wearing.load)
    assert history.approach[0] == pytest.approx(new.approach[0], rel=1e-9)
    assert history.peak_pressure[0] == pytest.approx(new.peak_pressure(), rel=1e-3)


def test_preload_of_a_lidded_socket_wears_away_as_in_the_brute_force_solution():
    edges = radians(30), radians(130)
    wearing = joint(band(RADIUS, *edges), "swing", 20, Liner(500, 1, 0.03), load=3000)
    history = wear_out(wearing, 0.15, 0.1)
    omega = np.array([0, SPEED, 0])
    other = wear_band(RADIUS, edges, 500, 0.03, wearing.load, omega, WEAR_FACTOR, history.life)
    assert other.deepest == pytest.approx(0.15, rel=3e-3)
    assert history.volume[-1] == pytest.approx(other.work, rel=3e-3)
    assert history.torque[-1] < history.torque[0] / 10


def test_error_falls_as_the_square_of_the_step_with_lift_off():
    wearing = joint(LAYOUTS["rectangles"], tilt=30)
    exact = wear_out(wearing, 0.2, steps=640).life
    errors = [abs(wear_out(wearing, 0.2, steps=n).life / exact - 1) for n in (10, 20, 40)]
    assert errors[2] < 1e-4
    assert np.log2(np.divide(errors[:-1], errors[1:])) == pytest.approx(2, abs=0.3)


def test_life_converges_with_the_quadrature():
    def life(resolution):
        nodes, load = discretise(LAYOUTS["split"], resolution), load_vector(LOAD, 0.7)
        return wear_out(WearingJoint(nodes, LINER, load, Sliding("swing", SPEED), 1e-9), 0.2).life

    assert life(24) == pytest.approx(life(96), rel=1e-3)


def test_steps_far_beyond_the_explicit_limit_stay_smooth():
    stiff = joint(liner=Liner(2e6, 1))
    history, theta = wear_out(stiff, 0.2, steps=5), np.linspace(*EDGES, 20)
    explicit_limit = 2 / (stiff.springs.stiffness * stiff.springs.abrasion).max()
    assert np.diff(history.times).max() > 1000 * explicit_limit
    pressure = history.fields(Points(theta, 0 * theta))[1][-1]
    assert pressure == pytest.approx(run_in_pressure(LOAD, RADIUS, *EDGES, theta), rel=1e-4)


def test_pole_of_a_spinning_cap_never_wears_and_takes_ever_more_pressure():
    history = wear_out(joint(band(RADIUS, 0, pi / 2)), 0.2)
    assert history.peak_pressure == pytest.approx(500 * history.approach, rel=1e-9)


def test_creeping_liner_acts_with_its_long_term_modulus():
    creeping = Liner(500, 1, kernel=Kernel(0.05, 0.3, 0.05))
    wearing = joint(liner=creeping)
    crept = solve(wearing.nodes, creeping, wearing.load, duration=2000)
    assert wear_out(wearing, 0.2).approach[0] == pytest.approx(crept.approach[-1], rel=1e-4)


def test_progress_rises_to_one():
    seen = []
    wear_out(joint(), 0.2, progress=seen.append)
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == pytest.approx((0, 1))


@pytest.mark.parametrize(
    ("attempt", "code"),
    [
        (lambda: wear_out(joint(), 1.5), "worn_through"),
        (lambda: wear_out(joint(), 0), "out_of_range"),
        (lambda: wear_out(joint(tilt=89), 0.2), "unbalanced_load"),
        (lambda: joint(load=0), "out_of_range"),
        (lambda: joint(motion="stroke"), "out_of_range"),
    ],
)
def test_refusals(attempt, code):
    with pytest.raises(ModelError) as refusal:
        attempt()
    assert refusal.value.code == code
