"""The contact solver against the scheme of paper B, and against itself on a longer history.

Both cases are a hemisphere of radius 30 mm with K = 200 MPa/mm and the kernel A = 0.05, α = 0.3,
β = 0.05, followed for 140 s on the default 2304 nodes.

In full contact the load is 10 kN along the axis plus a harmonic side force, over 20,000 steps. The
paper's scheme is vectorised NumPy that takes the surface integrals and sums the whole history at
each step. Both sides return the displacement at every step; the solver must be at least as close
to the exact creep series as the paper's scheme, or the run fails. The solver's time includes
building its nodes, and is the best of five runs.

With lift-off the load is cyclic and tilted by 40°, and a clearance of 0.02 mm makes the contact
spread and shrink in every cycle, so the solver has to march. It runs 5,000 steps before and after
50,000, and the two short times are averaged. Memory is the peak that Python and NumPy allocate in
a further run of 50,000 steps. Times are processor times.
"""

import tracemalloc
from collections.abc import Callable
from functools import partial
from math import pi, radians
from time import process_time
from typing import TypeVar

import numpy as np

from calc.mechanics.ball_joint import histories, layouts
from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.kernel import Kernel
from calc.mechanics.ball_joint.liner import Liner
from calc.mechanics.ball_joint.solution import Solution
from calc.mechanics.ball_joint.solver import solve
from calc.validation.reference.ball_joint import paper_scheme
from site_assets.bench.row import Row

CONSTANTS = (0.05, 0.3, 0.05)
KERNEL = Kernel(*CONSTANTS)
HEMISPHERE = layouts.band(30, 0, pi / 2)
STIFFNESS, LOAD, DURATION = 200.0, 10_000.0, 140.0

T = TypeVar("T")


def _timed(work: Callable[[], T]) -> tuple[float, T]:
    start = process_time()
    result = work()
    return process_time() - start, result


def _swaying(times: Array) -> Array:
    return LOAD * np.column_stack([0.2 * np.sin(times / 3), 0 * times, np.ones_like(times)])


def _full_contact() -> Row:
    def run() -> Solution:
        liner = Liner(STIFFNESS, 1, kernel=KERNEL)
        return solve(
            HEMISPHERE, liner, _swaying, duration=DURATION, steps=20_000, contact="published"
        )

    ours, joint = min((_timed(run) for _ in range(5)), key=lambda timed: timed[0])
    normals, areas = joint.surface.normals, joint.surface.weights
    theirs, path = _timed(
        lambda: paper_scheme(normals, areas, STIFFNESS, CONSTANTS, joint.times, joint.loads)
    )
    exact = path[0, 2] * KERNEL.creep_series(joint.times)
    if np.abs(joint.displacement[:, 2] - exact).max() > np.abs(path[:, 2] - exact).max():
        raise RuntimeError("The solver is less accurate than the scheme it is timed against.")
    return Row("ball_speedup", theirs / ours, "ratio", "at least", 20, (ours, theirs))


def _lift_off(steps: int) -> Solution:
    load = histories.load_history(LOAD, radians(40), histories.cyclic(14, least=0.1))
    liner = Liner(STIFFNESS, 1, preload=-0.02, kernel=KERNEL)
    return solve(HEMISPHERE, liner, load, duration=DURATION, steps=steps)


def measure() -> list[Row]:
    """Time the solver in full contact and with lift-off."""
    before, long, after = (_timed(partial(_lift_off, n))[0] for n in (5_000, 50_000, 5_000))
    short = (before + after) / 2
    tracemalloc.start()
    _lift_off(50_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return [
        _full_contact(),
        Row("ball_scaling", long / short, "ratio", "at most", 12, (long, short)),
        Row("ball_memory", peak / 1e6, "MB", "at most", 200),
    ]
