"""The numbered formulas of paper D, on the cylindrical guide."""

from calc.core.fields import Number
from calc.core.formula import Formula
from calc.core.sheet import Sheet
from calc.core.units import DEG, MM, MPA, MPA_PER_MM, N_PER_MM
from calc.mechanics.guide import closed_form

# The defaults are the paper's case N = 20 N/mm, D = 40 mm, ε = 0.05 mm.
_CONTACT = (
    Number("factor", "E_{0}", MPA_PER_MM, 372.75, 1e-4, 1e7),
    Number("clearance", "ε", MM, 0.05, 1e-6, 50),
    Number("contact_half_angle", "α_{0}", DEG, 14.986, 0, 179),
)


def _within_contact(sheet: Sheet) -> None:
    half_angle = sheet.number("contact_half_angle")
    if abs(sheet.number("angle")) > half_angle:
        sheet.refuse("angle", "outside_contact", half_angle=half_angle)


FORMULAS = (
    Formula(
        "D.1",
        "published",
        "guide",
        symbol="p(α)",
        unit=MPA,
        function=closed_form.published_pressure,
        fields=(*_CONTACT, Number("angle", "α", DEG, 10, -179, 179)),
        check=_within_contact,
    ),
    Formula(
        "D.2",
        "published",
        "guide",
        symbol="p(0)",
        unit=MPA,
        function=closed_form.published_peak,
        fields=_CONTACT,
    ),
    Formula(
        "D.3",
        "published",
        "guide",
        symbol="N",
        unit=N_PER_MM,
        function=closed_form.published_load,
        fields=(Number("radius", "R", MM, 20, 0.25, 2500), *_CONTACT),
    ),
)
