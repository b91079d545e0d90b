import math
from math import cos, exp, pi, sin, sqrt, tan

import numpy as np
import pytest

from calc.core.result import Step
from calc.core.text import text
from calc.core.units import DEG, MPA, Quantity
from calc.mechanics.errors import require
from calc.messages import Locale
from calc.render import latex

A, B, C = (Quantity(value, symbol=name) for name, value in (("a", 2), ("b", -3), ("c", 5)))


def checked(a):
    require("a", a, above=0)
    return sqrt(a)


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda a, b, c: a - (b + c), r"a - \left(b + c\right)"),
        (lambda a, b, c: a - b - c, "a - b - c"),
        (lambda a, b, c: (a + b) * c, r"\left(a + b\right) c"),
        (lambda a, b, c: a * -b, r"a \left(-b\right)"),
        (lambda a, b, c: a * 2, r"a \cdot 2"),
        (lambda a, b, c: (a * b) ** c, r"\left(a b\right)^{c}"),
        (lambda a, b, c: (a / b) ** 2, r"\left(\frac{a}{b}\right)^{2}"),
        (lambda a, b, c: -(a**2), "-a^{2}"),
        (lambda a, b, c: sin(a) ** 2 * cos(b + c), r"\sin^{2} a \cos \left(b + c\right)"),
        (lambda a, b, c: c * sin(a) * b, r"c \sin a \cdot b"),
        (lambda a, b, c: 2 * pi * exp(-a), r"2 \pi  \mathrm{e}^{-a}"),
        (lambda a, b, c: math.log10(a) + np.arcsin(b), r"\lg a + \arcsin b"),
        (lambda a, b, c: checked(a) / c, r"\frac{\sqrt{a}}{c}"),
    ],
)
def test_brackets_follow_the_python_expression(function, expected):
    assert latex.formula(function, (A, B, C)) == expected


def test_a_formula_that_branches_is_not_printed_as_one_of_its_branches():
    with pytest.raises(TypeError):
        latex.formula(lambda a: a if a else 0, (A,))


def step(function, *arguments):
    result = Quantity(function(*arguments), MPA, "P_{max}")
    return Step("", text(""), result, function=function, arguments=arguments)


def test_negative_numbers_are_bracketed_when_substituted():
    substituted = latex.pieces(step(lambda a, b: a * b**2 - b, A, B), Locale())[1]
    assert substituted == r"= 2 \cdot \left(-3\right)^{2} - \left(-3\right)"


def test_an_angle_is_in_degrees_only_under_a_function_and_follows_the_language():
    angle = Quantity(pi / 4, DEG, "φ")
    assert latex.pieces(step(lambda a: a * tan(a), angle), Locale("uk")) == [
        r"P_{\mathrm{max}} = \varphi  \operatorname{tg} \varphi ",
        r"= 0{,}7854 \cdot \operatorname{tg} 45^{\circ}",
        r"= 0{,}7854\,\text{МПа}",
    ]
