"""Closed forms for plugs on concentric circles. Lengths in mm, angles in radians."""

from math import asin, cos, pi, sin, sqrt


def first_row_diameter(inner_diameter: float, plug_diameter: float) -> float:
    """D₁ = D₀ + d: the first row touches the plug-free centre (paper E, figure 2)."""
    return inner_diameter + plug_diameter


def pitch_angle(count: float) -> float:
    """Angle between neighbouring plugs of one row."""
    return 2 * pi / count


def half_pitch(count: float) -> float:
    """γ = π/p: the turn that staggers two rows of equal count."""
    return pi / count


def chord(row_diameter: float, count: float) -> float:
    """h = Dₙ sin(π/p): distance between the centres of neighbours in a row of p ≥ 2 plugs.

    >>> round(chord(20, 6), 9)
    10.0
    """
    return row_diameter * sin(pi / count)


def web_in_row(row_diameter: float, count: float, plug_diameter: float) -> float:
    """z = h − d: the metal between neighbours in one row."""
    return chord(row_diameter, count) - plug_diameter


def web_between_rows(inner: float, outer: float, turn: float, plug_diameter: float) -> float:
    """Metal between two plugs on circles of diameters `inner` and `outer`, `turn` apart.

    This is the law of cosines.

    >>> round(web_between_rows(6, 8, pi / 2, 2), 9)
    3.0
    """
    return sqrt(inner**2 + outer**2 - 2 * inner * outer * cos(turn)) / 2 - plug_diameter


def staggered_web(inner: float, outer: float, count: float, plug_diameter: float) -> float:
    """t: the web between neighbouring rows of `count` plugs. Paper E's (1), restored."""
    return web_between_rows(inner, outer, half_pitch(count), plug_diameter)


def web_on_ray(inner: float, outer: float, plug_diameter: float) -> float:
    """Metal between two plugs on one ray, as in rows n and n + 2. Paper E has no such rule."""
    return (outer - inner) / 2 - plug_diameter


def web_at_rim(outer_diameter: float, last_row: float, plug_diameter: float) -> float:
    """Metal between the last row and the rim. Paper E's D_k + d + 4 ≤ D asks for 2 mm."""
    return (outer_diameter - last_row - plug_diameter) / 2


def web_at_bore(inner_diameter: float, bore: float) -> float:
    """Metal between the first row, which touches the circle D₀, and a central hole."""
    return (inner_diameter - bore) / 2


def clear_diameter(inner: float, turn: float, plug_diameter: float, web: float) -> float:
    """The circle on which a plug leaves exactly `web` to a plug on `inner`, `turn` away.

    The larger root of `web_between_rows` = `web`; real while inner·sin(turn) ≤ 2(d + web).
    """
    return inner * cos(turn) + sqrt(4 * (plug_diameter + web) ** 2 - (inner * sin(turn)) ** 2)


def tightest_diameter(count: float, plug_diameter: float, web: float) -> float:
    """The smallest circle that holds `count` plugs with `web` between them."""
    return (plug_diameter + web) / sin(pi / count)


def row_capacity(row_diameter: float, plug_diameter: float, web: float) -> float:
    """How many plugs a circle holds, before rounding down; needs Dₙ ≥ d + web."""
    return pi / asin((plug_diameter + web) / row_diameter)


def area_share(
    plugs: float, plug_diameter: float, outer_diameter: float, inner_diameter: float
) -> float:
    """K: the polymer's share of the ring from D₀ to D. Paper E's (2), where `plugs` = k·p."""
    return plugs * plug_diameter**2 / (outer_diameter**2 - inner_diameter**2)


def equal_rows_share(
    rows: float, count: float, plug_diameter: float, outer_diameter: float, inner_diameter: float
) -> float:
    """K = k·p·d²/(D² − D₀²), paper E's (2)."""
    return area_share(rows * count, plug_diameter, outer_diameter, inner_diameter)


def densest_share(plug_diameter: float, web: float) -> float:
    """Share of an endless plate with plugs on a triangular grid, the densest arrangement."""
    return pi / (2 * sqrt(3)) * (plug_diameter / (plug_diameter + web)) ** 2
