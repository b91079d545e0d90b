"""The wear of a bush against Archard's law and the closed form for a rigid bush."""

from math import pi

import numpy as np

from calc.core.text import text
from calc.core.units import MM2, MPA, NONE
from calc.data.materials import POLYMERS
from calc.mechanics.guide import wear
from calc.mechanics.guide.layer import solve_layer
from calc.mechanics.guide.problem import Guide, Solid
from calc.validation import Check

TITLE = text("guide.wear_validation.title")


def checks() -> list[Check]:
    """A DK6 bush of 40 mm bore and 2 mm wall under 20 N/mm, worn by 0.2 mm."""
    load, radius, clearance, wall, factor, depth = 20, 20, 0.05, 2, 1e-6, 0.2
    bush = Solid(POLYMERS["dk6"].modulus, POLYMERS["dk6"].poisson)
    guide = Guide(load, radius, clearance, bush)
    history = wear.wear_bush(guide, wall, factor, depth)
    snug = wear.wear_bush(Guide(load, radius, 0, bush), wall, factor, depth)
    seat = wear.rigid_half_angle(clearance, depth)
    work = factor * np.trapezoid(history.normal_loads, history.distances)
    distance = wear.rigid_distance(radius, clearance, depth, seat, factor, load)
    first, last = history.pressures[[0, -1], 0]
    rows = (
        ("volume", "archard", history.worn_areas[-1], work, 1e-3, MM2),
        ("first_peak", "layer", first, solve_layer(guide, wall).peak_pressure, 1e-3, MPA),
        ("last_peak", "rigid", last, wear.rigid_peak(load, radius, seat), 5e-3, MPA),
        ("distance", "rigid", history.distances[-1], distance, 5e-3, NONE),
        ("friction", "cosine", snug.normal_loads[-1] / load, 4 / pi, 1e-3, NONE),
    )
    return [
        Check(
            text(f"guide.wear_validation.{title}"),
            text(f"guide.wear_validation.{against}"),
            float(computed),
            float(reference),
            tolerance,
            unit,
        )
        for title, against, computed, reference, tolerance, unit in rows
    ]
