"""The contact solver's pressure on the spherical patterns, uniform and graded."""

from collections.abc import Iterator
from math import cos, degrees, radians

from calc.core.text import Text, text
from calc.core.units import MPA
from calc.engine import calculate
from calc.validation import Check

TITLE = text("even_pressure.validation.title")
_OPTIMAL, _WRAP = 25.0, radians(80)


def _text(key: str) -> Text:
    return text(f"even_pressure.validation.{key}")


def _uniform() -> Iterator[Check]:
    """On petals ∫cos²θ dA is a polynomial in cos φ₁, which gives the pressure at the pole."""
    values = calculate(
        "even-pressure", {"optimal_pressure": _OPTIMAL, "wrap_angle": degrees(_WRAP)}
    ).values
    edge = cos(_WRAP)
    at_pole = {
        "published": 2 * _OPTIMAL / (1 + edge**2),
        "uniform": 4 * _OPTIMAL * (1 - edge**3) / (3 * (1 - edge**4)),
    }
    for name, peak in at_pole.items():
        for kind, exact in (("peak", peak), ("least", peak * edge)):
            computed = values[f"{name}_{kind}_pressure"]
            yield Check(_text(f"{name}_{kind}"), _text("closed_form"), computed, exact, 1e-6, MPA)


def _graded() -> Iterator[Check]:
    cases: dict[str, dict[str, object]] = {
        "petals_free": {"least_thickness": 0.2},
        "petals_bound": {"least_thickness": 1.5},
        "band_bound": {"layout": "truncated", "radius": 40, "least_thickness": 1.5},
    }
    for name, inputs in cases.items():
        result = calculate("even-pressure", {"optimal_pressure": _OPTIMAL, **inputs})
        along = zip(result.series["angle"].values, result.series["pressure"].values, strict=True)
        even = [pressure for angle, pressure in along if angle <= result.values["even_to"].shown]
        worst = max(even, key=lambda pressure: abs(pressure - _OPTIMAL))
        yield Check(_text(name), _text("optimal"), worst, _OPTIMAL, 0.01, MPA)


def checks() -> list[Check]:
    """The rows of this subject."""
    return [*_uniform(), *_graded()]
