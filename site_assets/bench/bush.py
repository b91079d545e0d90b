"""The thin-bush solver against finite elements, at equal accuracy.

The case is a DK6 bush of 40 mm bore with a 2 mm wall, 0.05 mm of radial clearance and a rigid
shaft, under 20 N/mm. Both sides must give the peak pressure and the approach within 0.5 % of a fine
finite-element solution. The solver runs at its `DRAFT` accuracy, and its time includes the
compliance of the ring. scikit-fem runs on the mesh with the fewest unknowns that is accurate
enough, among biquadratic meshes that are told beforehand where the contact ends; its time covers
meshing, assembly and the contact solve. Each time is the best of 40 runs, taken in turns.
At this size both times are mostly the overhead of calling NumPy, not arithmetic. The `guide` form
solves to four digits instead, which takes about three times as long.
"""

from collections.abc import Callable
from itertools import product
from time import process_time

from calc.mechanics.guide.layer import DRAFT, LayerContact, solve_layer
from calc.mechanics.guide.problem import Guide, Solid
from calc.validation.reference.guide_elements import ElementContact, Mesh, solve_elements
from site_assets.bench.row import Row

GUIDE = Guide(line_load=20, radius=20, clearance=0.05, bush=Solid(6500, 0.4))
WALL = 2.0
TOLERANCE = 0.005


def measure() -> list[Row]:
    """Time both solvers."""
    arc = 1.1 * solve_layer(GUIDE, WALL).half_angle
    exact = solve_elements(GUIDE, WALL, Mesh(arc, along=48, across=8))

    def accurate(contact: LayerContact | ElementContact) -> bool:
        ratios = contact.peak_pressure / exact.peak_pressure, contact.approach / exact.approach
        return all(abs(ratio - 1) <= TOLERANCE for ratio in ratios)

    if not accurate(solve_layer(GUIDE, WALL, DRAFT)):
        raise RuntimeError("The thin-bush solver misses the accuracy at which it is timed.")
    meshes = [Mesh(arc, along, across) for along, across in product(range(1, 9), range(1, 4))]
    solved = {mesh: solve_elements(GUIDE, WALL, mesh) for mesh in meshes}
    coarsest = min((m for m in meshes if accurate(solved[m])), key=lambda m: solved[m].unknowns)
    rounds = [
        (
            _seconds(lambda: solve_layer(GUIDE, WALL, DRAFT), repeats=100),
            _seconds(lambda: solve_elements(GUIDE, WALL, coarsest), repeats=1),
        )
        for _ in range(40)
    ]
    ours, elements = (min(times) for times in zip(*rounds, strict=True))
    return [Row("bush_speedup", elements / ours, "ratio", "at least", 100, (ours, elements))]


def _seconds(work: Callable[[], object], repeats: int) -> float:
    start = process_time()
    for _ in range(repeats):
        work()
    return (process_time() - start) / repeats
