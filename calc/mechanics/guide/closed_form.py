"""Contact of a shaft with an infinitely thick bush: the method of paper D, and Hertz's.

Index 1 is the bush and 2 the shaft. Units are mm, N, MPa and radians.
"""

from dataclasses import dataclass
from math import asin, cos, pi, sin, sqrt, tan

from calc.mechanics.errors import ModelError
from calc.mechanics.guide.problem import Guide


def line_load(load: float, length: float) -> float:
    """Force per unit length of the bush, N = F/l, in N/mm."""
    return load / length


def radius_of(diameter: float) -> float:
    """The nominal radius R, mm."""
    return diameter / 2


def kolosov(poisson: float) -> float:
    """Kolosov's constant κ for plane strain."""
    return 3 - 4 * poisson


def elastic_sum(
    bush_modulus: float, bush_poisson: float, shaft_modulus: float, shaft_poisson: float
) -> float:
    """The constant Z of paper D, MPa."""
    return (1 + kolosov(bush_poisson)) * (1 + bush_poisson) * shaft_modulus + (
        1 + kolosov(shaft_poisson)
    ) * (1 + shaft_poisson) * bush_modulus


def pair_modulus(bush_modulus: float, shaft_modulus: float, z: float) -> float:
    """The constant e of paper D, MPa. It equals Hertz's contact modulus E*."""
    return 4 * bush_modulus * shaft_modulus / z


def plane_modulus(modulus: float, poisson: float) -> float:
    """The limit of e for a rigid shaft, MPa."""
    return modulus / (1 - poisson**2)


def contact_modulus(guide: Guide) -> float:
    """The constant e for the materials of `guide`, MPa."""
    bush, shaft = guide.bush, guide.shaft
    if shaft is None:
        return plane_modulus(bush.modulus, bush.poisson)
    z = elastic_sum(bush.modulus, bush.poisson, shaft.modulus, shaft.poisson)
    return pair_modulus(bush.modulus, shaft.modulus, z)


def published_half_angle(line_load: float, modulus: float, clearance: float) -> float:
    """Half-angle of contact α₀: equation (3) of paper D, solved. Needs N < π·e·ε."""
    return 2 * asin(sqrt(line_load / (pi * modulus * clearance)))


def collocation_factor(modulus: float, radius: float, half_angle: float) -> float:
    """The factor E₀ of paper D, MPa/mm."""
    return modulus / radius * cos(half_angle / 4) ** 2


def published_pressure(factor: float, clearance: float, half_angle: float, angle: float) -> float:
    """Pressure at `angle` from the load, within the contact: equation (1) of paper D."""
    return factor * clearance * sqrt(tan(half_angle / 2) ** 2 - tan(angle / 2) ** 2)


def published_peak(factor: float, clearance: float, half_angle: float) -> float:
    """Pressure under the load: equation (2) of paper D."""
    return factor * clearance * tan(half_angle / 2)


def published_load(radius: float, factor: float, clearance: float, half_angle: float) -> float:
    """The line load that a contact of this half-angle carries: equation (3) of paper D."""
    return 4 * pi * radius * factor * clearance * sin(half_angle / 4) ** 2


def hertz_half_angle(line_load: float, modulus: float, clearance: float) -> float:
    """Hertz's half-width of contact over R, for the relative curvature ε/R²."""
    return 2 * sqrt(line_load / (pi * modulus * clearance))


def hertz_peak(line_load: float, radius: float, half_angle: float) -> float:
    """Height of the half-ellipse of pressure that carries the line load, MPa."""
    return 2 * line_load / (pi * radius * half_angle)


def strength_margin(strength: float, peak_pressure: float) -> float:
    """How many times the compressive strength exceeds the peak pressure."""
    return strength / peak_pressure


@dataclass(frozen=True)
class PublishedContact:
    """The solution of paper D: α₀ in radians, p(0) in MPa, E₀ in MPa/mm and ε in mm."""

    half_angle: float
    peak_pressure: float
    factor: float
    clearance: float

    def pressure(self, angle: float) -> float:
        """Pressure at `angle` from the load, MPa; zero outside the contact."""
        if abs(angle) >= self.half_angle:
            return 0.0
        return published_pressure(self.factor, self.clearance, self.half_angle, angle)


@dataclass(frozen=True)
class HertzContact:
    """Hertz's solution: the half-angle in radians and the peak pressure in MPa."""

    half_angle: float
    peak_pressure: float

    def pressure(self, angle: float) -> float:
        """Pressure at `angle` from the load, MPa; zero outside the contact."""
        return self.peak_pressure * sqrt(max(0.0, 1 - (angle / self.half_angle) ** 2))


def solve_published(guide: Guide) -> PublishedContact:
    """Solve equations (1)–(3) of paper D.

    Raises:
        ModelError: `guide_no_solution` when N ≥ π·e·ε, where (3) has no root.

    >>> from calc.mechanics.guide.problem import Solid
    >>> guide = Guide(10, 20, 0.05, Solid(6500, 0.4), Solid(210000, 0.3))
    >>> round(solve_published(guide).peak_pressure, 2)
    1.73
    """
    modulus = contact_modulus(guide)
    _require_clearance("guide_no_solution", guide, guide.line_load / (pi * modulus))
    half_angle = published_half_angle(guide.line_load, modulus, guide.clearance)
    factor = collocation_factor(modulus, guide.radius, half_angle)
    peak = published_peak(factor, guide.clearance, half_angle)
    return PublishedContact(half_angle, peak, factor, guide.clearance)


def solve_hertz(guide: Guide) -> HertzContact:
    """Solve the guide as a narrow line contact of two half-planes.

    Raises:
        ModelError: `guide_hertz_too_wide` when the contact would cover half the bore or more.
    """
    modulus = contact_modulus(guide)
    _require_clearance("guide_hertz_too_wide", guide, 16 * guide.line_load / (pi**3 * modulus))
    half_angle = hertz_half_angle(guide.line_load, modulus, guide.clearance)
    return HertzContact(half_angle, hertz_peak(guide.line_load, guide.radius, half_angle))


def _require_clearance(code: str, guide: Guide, least: float) -> None:
    if guide.clearance <= least:
        raise ModelError(code, clearance=guide.clearance, least=least)
