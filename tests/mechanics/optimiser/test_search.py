"""The search against a grid, and its winner against the limits and the full solver."""

from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise, product
from math import pi, radians, sin

import numpy as np
import pytest

from calc.mechanics.ball_joint.friction import PowerLaw
from calc.mechanics.ball_joint.histories import load_vector
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.surface import discretise
from calc.mechanics.ball_joint.torque import friction_torque
from calc.mechanics.errors import ModelError
from calc.mechanics.optimiser.rating import Duty, confirm, estimate
from calc.mechanics.optimiser.search import RIVALS, optimise
from calc.mechanics.optimiser.space import Design, Space
from calc.mechanics.wear.sliding import Sliding

FRICTION = PowerLaw(0.1, pressure_exponent=0.2)
PRESSURE = 25.0
SPACE = Space(30, radians(10), radians(90), 2000, 3, 15, 1, 6)
SWING = Duty(1e4, 5e3, (0, radians(30)), Sliding("swing", 0.05), 500, 1, FRICTION, 1e-9, 0.2)
DUTIES = {
    "swing": SWING,
    "spin": replace(SWING, load_angles=(radians(-20),) * 2, sliding=Sliding("spin", 0.05)),
}


@cache
def best(motion, objective, seed=1):
    return optimise(DUTIES[motion], SPACE, objective, PRESSURE, seed=seed, trade_off=seed == 1)


def widest(space, fragments, start, end):
    parallel = 2 * pi * space.radius * min(sin(start), sin(end))
    by_area = space.greatest_area / (fragments * space.radius * (end - start))
    return min(parallel / fragments - space.least_gap, by_area, space.greatest_width)


@cache
def grid(motion):
    """Every count, edges 4° apart and four widths up to the widest that fits."""
    rated, duty = [], DUTIES[motion]
    bands = combinations(np.radians(np.arange(10, 91, 4)), 2)
    for (start, end), fragments, share in product(bands, range(3, 7), (0.6, 0.8, 0.9, 1)):
        width = share * widest(SPACE, fragments, start, end)
        area = fragments * width * 30 * (end - start)
        if min(width, 30 * (end - start)) < 3 or area * PRESSURE < duty.load:
            continue
        design = Design(fragments, start, end, width)
        try:
            figures = estimate(duty, 30, design, life=share >= 0.8)
        except ModelError:
            continue
        if duty.worst("pressure", figures) <= PRESSURE:
            rated.append((design, figures))
    return rated


@pytest.mark.parametrize("objective", RIVALS)
@pytest.mark.parametrize("motion", DUTIES)
def test_no_worse_than_a_dense_grid(motion, objective):
    duty = DUTIES[motion]
    rated = [row for row in grid(motion) if objective != "life" or len(row[1]) == 4]
    assert len(rated) > 400
    leaders = sorted(rated, key=lambda row: duty.cost(objective, row[1]))[:4]
    by_grid = min(duty.cost(objective, confirm(duty, 30, row[0], life=True)) for row in leaders)
    for seed in (1, 2):
        assert duty.cost(objective, best(motion, objective, seed).winner.figures) <= by_grid


@pytest.mark.parametrize("objective", RIVALS)
@pytest.mark.parametrize("motion", DUTIES)
def test_winner_is_confirmed_by_the_solver_on_a_finer_quadrature(motion, objective):
    duty, winner = DUTIES[motion], best(motion, objective).winner
    nodes = discretise(winner.design.layout(30), 64)
    for angle, (torque, approach, peak, _) in zip(duty.directions, winner.figures.T, strict=True):
        joint = solve(nodes, duty.liner, load_vector(duty.load, angle))
        full = friction_torque(joint, 0.05 * duty.sliding.axis, FRICTION).mean
        expected = (full, joint.approach[0], joint.peak_pressure())
        assert (torque, approach, peak) == pytest.approx(expected, rel=1e-3)
    assert estimate(duty, 30, winner.design, life=True) == pytest.approx(winner.figures, rel=0.02)


@pytest.mark.parametrize("objective", RIVALS)
def test_trade_off_keeps_the_limits_and_gives_something_for_each_loss(objective):
    optimum = best("swing", objective)
    front = (optimum.winner, *optimum.alternatives)
    assert len(front) >= 4
    assert all(SWING.worst("pressure", rated.figures) <= PRESSURE for rated in front)
    for one, other in pairwise(rated.figures for rated in front):
        assert SWING.cost(objective, one) <= SWING.cost(objective, other)
        assert SWING.cost(RIVALS[objective], one) > SWING.cost(RIVALS[objective], other)


@pytest.mark.parametrize("space", [SPACE, Space(12, 0, radians(150), 300, 2.5, 6, 2, 24)])
def test_whole_cube_keeps_the_limits_of_geometry(space):
    cube = np.vstack([list(product((0, 1), repeat=3)), np.random.default_rng(0).random((50, 3))])
    for fragments in space.counts():
        for start, end, width in space.sizes(fragments, cube):
            assert space.least_angle <= start < end <= space.greatest_angle + 1e-12
            assert min(width, space.radius * (end - start)) >= space.least_width - 1e-9
            assert width <= widest(space, fragments, start, end) + 1e-9


def test_curve_reaches_the_rivals_own_optimum():
    last, least = best("swing", "life").alternatives[-1], best("swing", "torque").winner
    torques = [SWING.worst("torque", rated.figures) for rated in (last, least)]
    assert torques[0] == pytest.approx(torques[1], rel=0.005)


def test_nearest_inverts_the_map():
    cube = np.array([0.3, 0.6, 0.8])
    assert SPACE.nearest(5, Design(5, *SPACE.sizes(5, cube))) == pytest.approx(cube)


def test_same_seed_repeats_and_progress_rises_to_one():
    seen = []
    again = optimise(DUTIES["spin"], SPACE, "torque", PRESSURE, progress=seen.append)
    assert again.winner.design == best("spin", "torque").winner.design
    assert seen == sorted(seen)
    assert len(seen) > 10
    assert seen[-1] == 1


def test_unreachable_pressure_is_refused_with_one_that_can_be_reached():
    with pytest.raises(ModelError) as refusal:
        optimise(SWING, SPACE, "torque", 5.0)
    assert refusal.value.code == "pressure_unreachable"
    least = refusal.value.details["least"]
    assert least <= min(SWING.worst("pressure", figures) for _, figures in grid("swing"))
    winner = optimise(SWING, SPACE, "torque", 1.01 * least, trade_off=False).winner
    assert SWING.worst("pressure", winner.figures) <= 1.01 * least


@pytest.mark.parametrize(
    ("duty", "space", "code"),
    [
        (SWING, replace(SPACE, least_width=50, greatest_width=50), "no_room"),
        (replace(SWING, load_angles=(0, 1.4)), replace(SPACE, greatest_angle=1), "ball_not_held"),
        (replace(SWING, least_load=1e4, load_angles=(0, 0)), SPACE, "nothing_swings"),
    ],
)
def test_refusals(duty, space, code):
    with pytest.raises(ModelError) as refusal:
        optimise(duty, space, "swing", PRESSURE)
    assert refusal.value.code == code
