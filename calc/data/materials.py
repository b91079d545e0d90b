"""Properties of bearing materials as their sources give them. `None` marks one not given.

The values are typical of a material or a class. A maker's data for the actual grade come first.
"""

from dataclasses import dataclass
from typing import Literal

Source = Literal["paper_d", "freecad", "neale"]
"""Paper D; FreeCAD's generic material cards; Neale, The Tribology Handbook."""


@dataclass(frozen=True)
class Material:
    """Young's modulus and compressive strength in MPa, and Poisson's ratio."""

    modulus: float
    poisson: float
    compressive_strength: float | None
    source: Source


@dataclass(frozen=True)
class BearingClass:
    """A class of dry bearings. Each pair spans the class, from the least value to the greatest.

    Attributes:
        pressure: limit on the mean pressure, MPa.
        pv: limit on pressure times speed, MPa·m/s.
        friction: coefficient of friction.
    """

    pressure: tuple[float, float]
    pv: tuple[float, float]
    friction: tuple[float, float]
    source: Source = "neale"


POLYMERS = {
    "dk6": Material(6500, 0.4, 140, "paper_d"),
    "pa6": Material(2930, 0.39, 67.6, "freecad"),
    "pom": Material(2660, 0.363, None, "freecad"),
    "ptfe": Material(564, 0.46, 10.2, "freecad"),
}

STEEL_45 = Material(210000, 0.3, None, "paper_d")

BEARING_CLASSES = {
    "thermoplastic": BearingClass((10, 14), (0.035, 0.11), (0.15, 0.40)),
    "filled-ptfe": BearingClass((7, 7), (0.35, 0.35), (0.05, 0.35)),
    "ptfe-on-steel": BearingClass((140, 140), (1.75, 1.75), (0.05, 0.30)),
    "woven-ptfe": BearingClass((420, 420), (1.60, 1.60), (0.03, 0.30)),
}
