"""What is given in the contact problem of a cylindrical guide."""

from dataclasses import dataclass

from calc.mechanics.errors import require


@dataclass(frozen=True)
class Solid:
    """An isotropic elastic material: Young's modulus in MPa, and Poisson's ratio."""

    modulus: float
    poisson: float

    def __post_init__(self) -> None:
        require("modulus", self.modulus, above=0)
        require("poisson", self.poisson, at_least=0, below=0.5)


@dataclass(frozen=True)
class Guide:
    """A long shaft pressed sideways into a bush.

    Attributes:
        line_load: force per unit length of the bush, N = F/l, in N/mm.
        radius: nominal radius R of the shaft and the bore, mm.
        clearance: radial clearance ε, half the difference of the diameters, mm.
        bush: the material of the bush.
        shaft: the material of the shaft, or `None` for a rigid one.
    """

    line_load: float
    radius: float
    clearance: float
    bush: Solid
    shaft: Solid | None = None

    def __post_init__(self) -> None:
        require("line_load", self.line_load, above=0)
        require("radius", self.radius, above=0)
        require("clearance", self.clearance, at_least=0, below=self.radius)
