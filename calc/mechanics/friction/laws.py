"""How the friction coefficient of a polymer depends on pressure (MPa).

The three-term law takes the shear strength of the contact as τ = τ₀ + μ₁p + bp²: adhesion, its
growth with pressure, and losses in deformation. The power law is the pressure factor of
`calc.mechanics.ball_joint.friction.PowerLaw`.
"""

from math import sqrt


def three_term(pressure: float, adhesion: float, base: float, deformation: float) -> float:
    """μ = τ₀/p + μ₁ + bp, with τ₀ in MPa and b in 1/MPa.

    >>> round(three_term(25, 0.5, 0.03, 0.0008), 6)
    0.07
    """
    return adhesion / pressure + base + deformation * pressure


def optimal_pressure(adhesion: float, deformation: float) -> float:
    """The pressure at which the three-term law is least."""
    return sqrt(adhesion / deformation)


def least_friction(adhesion: float, base: float, deformation: float) -> float:
    """The three-term law at its optimal pressure."""
    return base + 2 * sqrt(adhesion * deformation)


def local_exponent(pressure: float, friction: float, adhesion: float, deformation: float) -> float:
    """m = −d ln μ / d ln p: the power law that touches the three-term law at this pressure."""
    return (adhesion / pressure - deformation * pressure) / friction


def heat_flux(friction: float, pressure: float, speed: float) -> float:
    """Heat released per unit area, W/mm², at a sliding speed in m/s."""
    return friction * pressure * speed
