"""Paper E's regression for the oil film on a plugged washer.

The tests were of polyamide 6 plugs in sintered iron soaked in turbine oil.
"""

from dataclasses import dataclass
from math import log10

from calc.mechanics.errors import require

#: The share that gave the thickest film, and the range within the tests' 5 % error of it.
BEST_SHARE = 0.5
BEST_RANGE = (0.40, 0.55)
#: What the tests covered: the share, and pv in MPa·m/s.
TESTED_SHARE = (0.2, 0.7)
TESTED_PV = (0.5, 2.0)
#: Where formula (4) applies.
FORMULA_4_SHARE = (0.5, 0.7)
FORMULA_4_PV = (1.5, 2.0)


def share_exponent(pv: float, b: float, c: float) -> float:
    """b + c·lg pv: positive where more polymer thickens the film."""
    require("pv", pv, above=0)
    return b + c * log10(pv)


def film_thickness(pv: float, share: float, scale: float, a: float, b: float, c: float) -> float:
    """H = C·pv^a·K^(b + c·lg pv) in µm, for pv in MPa·m/s: the form of paper E's (3) and (4).

    >>> film_thickness(pv=1, share=0.25, scale=10, a=-0.2, b=0.5, c=0.3)
    5.0
    """
    require("pv", pv, above=0)
    require("share", share, above=0, below=1)
    require("scale", scale, above=0)
    thickness: float = scale * pv**a * share ** share_exponent(pv, b, c)
    return thickness


@dataclass(frozen=True)
class FilmLaw:
    """The coefficients C (`scale`, µm), a, b and c of `film_thickness`."""

    scale: float
    a: float
    b: float
    c: float

    def thickness(self, pv: float, share: float) -> float:
        """The film in µm."""
        return film_thickness(pv, share, self.scale, self.a, self.b, self.c)


#: The two readings of formula (4), whose sign of c is unclear in our copy. Of formula (3) only
#: C = 15.0 is legible, so it has no law here.
READING_PLUS = FilmLaw(13.25, -0.17, -0.05, 0.22)
READING_MINUS = FilmLaw(13.25, -0.17, -0.05, -0.22)
