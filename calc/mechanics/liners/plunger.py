"""Four hourglass strips along a reciprocating plunger (paper A, (17)–(24)).

The plunger tilts in its clearance, and each end presses on the wall with the side force Q.
`position` is the distance x from one end. Units: mm, N, MPa, radians.
"""

from functools import partial
from math import asin, cos, factorial, pi, sin, sqrt, tan

from calc.mechanics.errors import ModelError, require
from calc.mechanics.liners.pattern import Method, Pattern, require_design

STRIPS = 4


def tilt(clearance: float, length: float) -> float:
    """Angle between the axes of plunger and bore: A (17)."""
    return asin(clearance / length)


def tilt_force(load: float, tilt_angle: float) -> float:
    """Force on the wall that the tilt alone causes: A (18), N."""
    return load * tan(tilt_angle)


def side_force(load: float, tilt_angle: float, side_load: float) -> float:
    """Force on the wall at each end, with an outside side load, N."""
    return tilt_force(load, tilt_angle) + side_load


def pressure_law(peak: float, length: float, position: float) -> float:
    """Pressure at 0 ≤ x ≤ L/2: A (20), MPa."""
    return peak * cos(pi * position / length)


def strip_force(pressure: float, radius: float, length: float, position: float) -> float:
    """Force on an arc of 2π/3, per mm of length: A (19), N/mm."""
    return 2 * pi * radius * pressure * cos(pi * position / length) / 3


def published_peak(force: float, radius: float) -> float:
    """P_max of A (21), MPa."""
    return force / (2 * pi / 3 * radius**2 * sin(2 * pi / 3) ** 2)


def printed_strip_force(force: float, radius: float, length: float, position: float) -> float:
    """Force per mm of length as A (22) prints it, half of what (19)–(21) give, N/mm."""
    return force * cos(pi * position / length) ** 2 / (2 * radius * sin(2 * pi / 3) ** 2)


def strips_force(optimal_pressure: float, width: float) -> float:
    """Force on four strips at P_opt, per mm of length: A (23), N/mm."""
    return 4 * optimal_pressure * width


def published_width(
    force: float, radius: float, length: float, optimal_pressure: float, position: float
) -> float:
    """Width of a strip: A (24), restored from (22) and (23), mm."""
    return force * cos(pi * position / length) ** 2 / (6 * radius * optimal_pressure)


def balanced_width(force: float, length: float, optimal_pressure: float, position: float) -> float:
    """Width at which half of one strip, taken as flat, carries the side force at P_opt, mm."""
    return 4 * force * cos(pi * position / length) ** 2 / (length * optimal_pressure)


def area(max_width: float, length: float) -> float:
    """Area of the four strips, mm²."""
    return 2 * max_width * length


def carried_share(max_width: float, length: float, optimal_pressure: float, force: float) -> float:
    """What half of one strip, taken as flat, carries at P_opt, over the side force."""
    return optimal_pressure * max_width * length / (4 * force)


def coverage(max_width: float, radius: float) -> float:
    """Share of the plunger's circumference that the four strips take at its ends."""
    return 2 * max_width / (pi * radius)


def curvature_factor(max_width: float, radius: float) -> float:
    """What a strip carries when bent round the plunger, over what it carries flat.

    An arc l projects to the chord 2r·sin(l/2r). Summed along the strip this gives sin c·J₀(c)/c
    with c = l_max/4r. Range: strips that fit, c ≤ π/8, where the factor is above 0.93.
    """
    require("max_width", max_width, above=0, at_most=pi * radius)
    c = max_width / (4 * radius)
    bessel = sum((-c * c / 4) ** k / factorial(k) ** 2 for k in range(10))
    return sin(c) * bessel / c


def design(
    load: float,
    radius: float,
    length: float,
    clearance: float,
    optimal_pressure: float,
    method: Method = "balanced",
    *,
    side_load: float = 0.0,
) -> Pattern:
    """The strips for an axial load and an outside side load at each end.

    `peak_pressure` is A (21) for either method; the balanced width does not use it.
    Call `require_fit` on the result before cutting the strips.

    >>> design(0, 20, 80, 0.1, 5, side_load=1000).max_width
    10.0
    """
    require("load", load, at_least=0)
    require("length", length, above=0)
    require("clearance", clearance, at_least=0, below=length)
    require("side_load", side_load, at_least=0)
    require_design(radius, optimal_pressure, method)
    force = side_force(load, tilt(clearance, length), side_load)
    if force == 0:
        raise ModelError("no_side_force")
    published = method == "published"
    width = (
        partial(published_width, force, radius, length, optimal_pressure)
        if published
        else partial(balanced_width, force, length, optimal_pressure)
    )
    widest = width(0.0)
    covered = coverage(widest, radius)
    return Pattern(
        method=method,
        fragments=STRIPS,
        start=0.0,
        end=length,
        scale=1.0,
        width=width,
        peak_pressure=published_peak(force, radius),
        max_width=widest,
        area=area(widest, length),
        carried_share=carried_share(widest, length, optimal_pressure, force),
        coverage=covered,
        least_radius=radius * (sqrt(covered) if published else covered),
    )
