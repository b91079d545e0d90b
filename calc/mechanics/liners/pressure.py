"""The real pressure on a spherical pattern, from the contact solver. This module needs NumPy."""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from operator import add

import numpy as np

from calc.mechanics.ball_joint.layouts import from_width_law
from calc.mechanics.ball_joint.liner import Liner, Profile
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.surface import Points, discretise
from calc.mechanics.liners.pattern import Pattern

# Gauss nodes per 90°: the integrands are smooth between the breaks.
_RESOLUTION = 12


def meridian_pressure(
    pattern: Pattern,
    load: float,
    angles: Sequence[float],
    thickness: Profile = 1.0,
    knee: float | None = None,
) -> list[float]:
    """Pressure at `angles` along a fragment under an axial load, MPa.

    With no preload it depends neither on the modulus nor on the scale of the thickness. `knee` is
    an angle at which the thickness has a kink; the quadrature breaks there.
    """
    width = np.vectorize(pattern.width)
    breaks = sorted({pattern.start, pattern.end, pattern.end if knee is None else knee})
    zones = (
        from_width_law(pattern.scale, *zone, pattern.fragments, width) for zone in pairwise(breaks)
    )
    surface = discretise(reduce(add, zones), _RESOLUTION)
    # An axial load presses every point above the equator, so nothing lifts off.
    solution = solve(surface, Liner(1.0, thickness), (0.0, 0.0, load), contact="published")
    theta = np.asarray(angles, dtype=float)
    return [float(p) for p in solution.pressure(points=Points(theta, np.zeros_like(theta)))]
