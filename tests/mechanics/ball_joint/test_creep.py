import tracemalloc
from math import pi

import numpy as np
import pytest

from calc.mechanics.ball_joint import histories, layouts
from calc.mechanics.ball_joint.kernel import Kernel
from calc.mechanics.ball_joint.liner import Liner
from calc.mechanics.ball_joint.pressure import ChangingContact
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.surface import discretise
from calc.mechanics.errors import ModelError
from calc.validation.reference.ball_joint import brute_force_lift_off, paper_scheme

R, K, N = 30.0, 200.0, 10_000.0
CONSTANTS = (0.05, 0.3, 0.05)
KERNEL = Kernel(*CONSTANTS)
NODES = discretise(layouts.band(R, 0, pi / 2), 8)
CLOSED = discretise(layouts.band(R, 0, pi), 8)
UNLOADING = histories.load_history(N, 0.7, histories.load_unload(20, 4, least=0.02))


def turning(times):
    return N * np.column_stack([0.7 * np.sin(times / 4), 0.3 * np.cos(times / 7), times**0])


def run(load, preload=0.0, kernel=KERNEL, nodes=NODES, **options):
    return solve(nodes, Liner(K, 1, preload, kernel), load, **{"duration": 40} | options)


@pytest.mark.parametrize("alpha", [0.1, 0.3, 1])
@pytest.mark.parametrize("contact", ["published", "lift-off"])
def test_creep_follows_the_series_at_every_step_and_leaves_the_pressure_alone(alpha, contact):
    kernel = Kernel(0.04, alpha, 0.05)
    joint = run(histories.load_vector(N, 0.7), kernel=kernel, duration=140, contact=contact)
    creep = joint.approach / joint.approach[0]
    assert creep == pytest.approx(kernel.creep_series(joint.times), rel=1e-6)
    assert joint.pressure(-1) == pytest.approx(joint.pressure(0))


@pytest.mark.parametrize("alpha", [0.1, 0.3])
def test_marching_follows_the_series_too(alpha):
    kernel = Kernel(0.05, alpha, 0.05)
    joint = run(histories.load_vector(N, 0.7), -1e-12, kernel, duration=140)
    assert isinstance(joint.field, ChangingContact)
    creep = joint.approach / joint.approach[0]
    assert creep == pytest.approx(kernel.creep_series(joint.times), rel=1e-6)


def test_a_preload_in_a_closed_socket_relaxes_by_the_integral_of_the_kernel():
    joint = run([0, 0, 0], 0.02, Kernel(0.02, 1, 0.05), CLOSED)
    assert joint.peak_pressure() == pytest.approx(K * 0.02 * (1 - 0.4 * (1 - np.exp(-2))))
    assert np.abs(joint.displacement).max() < 1e-15


def test_a_ramp_on_a_standard_solid_matches_the_closed_form():
    a, rate = 0.02, 0.05 - 0.02
    ramp = histories.load_history(N, 0, histories.ramp(40))
    joint = run(ramp, kernel=Kernel(a, 1, 0.05), steps=7)
    t = joint.times
    expected = (t + a / rate * (t + np.expm1(-rate * t) / rate)) / 40
    assert joint.approach == pytest.approx(expected * 3 * N / (2 * pi * K * R**2), rel=1e-12)


def test_full_contact_agrees_with_the_papers_own_scheme():
    joint = run(turning, steps=4000, contact="published")
    path = paper_scheme(NODES.normals, NODES.weights, K, CONSTANTS, joint.times, joint.loads)
    assert joint.displacement[200:] == pytest.approx(path[200:], abs=1e-6)


@pytest.mark.parametrize(
    ("load", "preload", "nodes"),
    [
        (UNLOADING, 0.0, NODES),
        (UNLOADING, -0.02, NODES),
        (UNLOADING, 0.01, CLOSED),
        (turning, 0.0, NODES),
    ],
    ids=["unloading", "with clearance", "with preload", "turning load"],
)
def test_lift_off_agrees_with_a_brute_force_history_at_every_node(load, preload, nodes):
    joint = run(load, preload, nodes=nodes, steps=200)
    times = np.union1d(np.linspace(0, 40, 401), np.geomspace(1e-7, 0.99, 60))
    path, pressure = brute_force_lift_off(
        nodes.normals, nodes.weights, K, preload, CONSTANTS, times, load(times)
    )
    rows = np.searchsorted(times, joint.times - 1e-9)
    assert np.abs(joint.displacement - path[rows]).max() < 1e-3 * np.abs(path).max()
    assert np.abs(joint.pressures(range(201)) - pressure[rows]).max() < 1e-3 * pressure.max()
    assert np.abs(joint.reaction() - joint.loads).max() < 1e-9 * N


@pytest.mark.parametrize("contact", ["published", "lift-off"])
def test_the_error_falls_with_the_square_of_the_step(contact):
    final = [run(turning, steps=n, contact=contact).displacement[-1] for n in (40, 160, 2560)]
    coarse, fine = (np.linalg.norm(shift - final[-1]) for shift in final[:2])
    assert np.log(coarse / fine) / np.log(4) > 1.7


@pytest.mark.parametrize("alpha", [0.1, 0.3])
def test_the_steep_start_of_relaxation_is_resolved_when_the_contact_spreads(alpha):
    kernel, load = Kernel(0.05, alpha, 0.05), histories.load_vector(N, 0.7)
    coarse, fine = (run(load, -0.05, kernel, duration=2.8, steps=n).approach for n in (10, 640))
    assert coarse == pytest.approx(fine[::64], rel=2e-4)


@pytest.mark.parametrize("preload", [0.0, -1e-12], ids=["closed form", "marching"])
def test_an_unloaded_ball_rests_on_the_recovering_liner(preload):
    joint = run(histories.load_history(N, 0.7, histories.load_unload(20, 0.08)), preload)
    recovery = KERNEL.creep_series(40) - KERNEL.creep_series(40 - 20.04)
    assert joint.approach[-1] / joint.approach[0] == pytest.approx(recovery, rel=1e-4)
    assert (joint.peak_pressure(), joint.contact_share()) == (0, 0)


@pytest.mark.parametrize("preload", [-0.05, 0.005])
def test_a_load_that_passes_through_zero_stays_balanced(preload):
    load = histories.load_history(N, 0.5, histories.cyclic(8))
    joint = run(load, preload, nodes=discretise(layouts.truncated(R, 0.5, 1.2, 2, 20)), steps=100)
    assert np.abs(joint.reaction() - joint.loads).max() < 1e-9 * N
    assert joint.peak_pressure(10) == 0


def test_a_liner_that_has_not_recovered_leaves_play_when_the_load_reverses():
    def reversing(times):
        return np.outer(np.interp(times, [39.9, 40], [1, -1e-3]), [0, 0, N])

    joint = run(reversing, nodes=CLOSED, steps=400)
    # The far half was never pressed, and the near half still holds its set.
    assert joint.displacement[-1, 2] == pytest.approx(-1e-3 * joint.displacement[0, 2], rel=0.2)
    assert not joint.pressure()[CLOSED.theta < pi / 2].any()


@pytest.mark.parametrize("preload", [0.0, -1e-12], ids=["closed form", "marching"])
def test_a_modulus_that_changes_with_time_scales_the_elastic_approach(preload):
    joint = solve(
        NODES, Liner(lambda t: K / (1 + t), 1, preload), turning(np.ones(1))[0], duration=3
    )
    assert joint.approach == pytest.approx(joint.approach[0] * (1 + joint.times))
    assert joint.peak_pressure(-1) == pytest.approx(joint.peak_pressure(0))


def test_marching_keeps_no_history_per_node_and_reports_progress():
    nodes, seen = discretise(layouts.band(R, 0, pi / 2)), []
    tracemalloc.start()
    run(turning, nodes=nodes, steps=1000, progress=seen.append)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 1000 * len(nodes.weights) / 4
    assert seen == sorted(seen)
    assert 0.9 < seen[-1] <= 1


@pytest.mark.parametrize("load", [[0, 0], [0, 0, np.nan], lambda times: times])
def test_a_malformed_load_is_refused(load):
    with pytest.raises(ModelError, match="bad_history"):
        run(load)
