"""Paper C: the outlines of the fragments and the kernel used in the experiments.

The paper writes k both for a fragment's number and for the count; here the count is n.
"""

from functools import partial

from calc.core.fields import Number
from calc.core.formula import Formula
from calc.core.sheet import Sheet
from calc.core.units import DEG, KERNEL, MM, MM2, NONE, PER_SECOND, SECOND
from calc.mechanics.ball_joint import formulas

_RADIUS = Number("radius", "R_{1}", MM, 30, 0.5, 5000)
_NUMBER = Number("number", "k", NONE, 2, 1, 360, whole=True)
_COUNT = Number("fragments", "n", NONE, 6, 1, 360, whole=True)
_THETA = Number("polar_angle", "θ", DEG, 60, 0.01, 179.99)
_AREA = Number("area", "S", MM2, 800, 0.01, 1e8)
_WRAP = Number("angle_to", "θ_{2}", DEG, 80, 0.01, 90)
_RECTANGLE = (_NUMBER, _COUNT, Number("width", "l_{1}", MM, 8, 0.01, 30_000), _RADIUS, _THETA)
_PETAL = (_NUMBER, _COUNT, _AREA, _RADIUS, _WRAP, _THETA)
_INNER, _OUTER = (
    (_NUMBER, _COUNT, Number("half_angle", f"z_{{{part}}}", DEG, 8, 0, 180)) for part in (1, 2)
)


def _on_the_liner(sheet: Sheet) -> None:
    """Refuse a fragment beyond the count, or a parallel beyond the liner's edge."""
    for name, bound in (("number", "fragments"), ("polar_angle", "angle_to")):
        present = {name, bound} <= sheet.result.inputs.keys()
        if present and sheet.number(name) > sheet.number(bound):
            sheet.refuse(name, "above", most=sheet.number(bound))


_formula = partial(Formula, catalogue="ball_joint", check=_on_the_liner)
_begins = partial(_formula, status="corrected", symbol="g_{k}", unit=DEG)
_ends = partial(_formula, status="corrected", symbol="t_{k}", unit=DEG)

FORMULAS: tuple[Formula, ...] = (
    _formula("C.1", "missing"),
    _formula(
        "C.2",
        "published",
        symbol="θ_{2}",
        unit=DEG,
        function=formulas.far_edge,
        fields=(
            Number("angle_from", "θ_{1}", DEG, 52, 0, 180),
            Number("height", "l_{2}", MM, 11, 0.01, 15_000),
            _RADIUS,
        ),
    ),
    _begins("C.3", function=formulas.rectangle_before, fields=_RECTANGLE),
    _ends("C.4", function=formulas.rectangle_after, fields=_RECTANGLE),
    _formula(
        "C.5",
        "restored",
        symbol="Γ",
        unit=PER_SECOND,
        function=formulas.relaxation_rate,
        fields=(
            Number("kernel_a", "A", KERNEL, 0.05, 0, 1e4),
            Number("kernel_alpha", "α", NONE, 0.3, 0.001, 1),
            Number("kernel_beta", "β", PER_SECOND, 0.05, 0, 1e4),
            Number("time", "t", SECOND, 10, 1e-6, 1e10),
        ),
    ),
    _formula(
        "C.6",
        "restored",
        symbol="l",
        unit=MM,
        function=formulas.petal_width,
        fields=(_AREA, _COUNT, _RADIUS, _WRAP, _THETA),
    ),
    _formula("C.7", "missing"),
    _begins("C.8", function=formulas.petal_before, fields=_PETAL),
    _ends("C.9", function=formulas.petal_after, fields=_PETAL),
    _formula("C.10", "missing"),
    _formula("C.11", "missing"),
    _begins("C.12", function=formulas.edge_before, fields=_INNER),
    _ends("C.13", function=formulas.edge_after, fields=_INNER),
    _formula("C.14", "missing"),
    _begins("C.15", function=formulas.turned_before, fields=_OUTER),
    _ends("C.16", function=formulas.turned_after, fields=_OUTER),
)
