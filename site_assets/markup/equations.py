"""Displayed equations: the handbook's own, and the papers' with their status and form."""

import re
from html import unescape

from calc.core.formula import Formula
from calc.input.links import fragment
from calc.render import latex
from calc.render.tags import maths, tag
from calc.sources import anchor
from site_assets.markup.form import form_html, solved
from site_assets.markup.place import Place

_TAG = re.compile(r"\\tag\{([^}]*)\}")
_INLINE = re.compile(r'<span class="arithmatex">\\\((.*?)\\\)</span>([.,;:)]*)', re.DOTALL)
_DISPLAY = re.compile(r'<div class="arithmatex">\\\[(.*?)\\\]</div>', re.DOTALL)


def _breakable(tex: str) -> list[str]:
    """The formula cut after each outermost `\\quad`, where a narrow page may wrap it."""
    pieces, depth, start = [], 0, 0
    for token in re.finditer(r"\\[a-zA-Z]+|\\.|[{}]", tex):
        depth += token[0] in ("{", r"\left", r"\begin")
        depth -= token[0] in ("}", r"\right", r"\end")
        if depth == 0 and token[0] in (r"\quad", r"\qquad"):
            pieces.append(tex[start : token.start()])
            start = token.end()
    return [piece.strip() for piece in (*pieces, tex[start:]) if piece.strip()]


def equation_html(tex: str, number: str, place: Place) -> str:
    """A displayed formula; with a `number` it has a permanent anchor."""
    pieces = (maths(latex.localise(p, place.locale), display=True) for p in _breakable(tex))
    link = tag("a", f"({number})", href=f"#{anchor(number)}", class_="equation-number")
    return tag(
        "div",
        tag("div", *pieces, class_="equation-maths scroll"),
        link if number else "",
        class_="equation",
        id=anchor(number) if number else None,
    )


def prose_maths(html: str, place: Place) -> str:
    """The page with Markdown's `$…$` and `$$…$$` made ready for typesetting."""

    def display(match: re.Match[str]) -> str:
        tex = unescape(match[1])
        number = _TAG.search(tex)
        return equation_html(_TAG.sub("", tex), number[1] if number else "", place)

    def inline(match: re.Match[str]) -> str:
        formula = maths(latex.localise(unescape(match[1]), place.locale))
        return tag("span", formula, match[2], class_="unbroken") if match[2] else formula

    return _INLINE.sub(inline, _DISPLAY.sub(display, html))


def formula_tex(formula: Formula) -> str:
    """The formula as displayed; empty if it is lost."""
    if formula.tex or formula.form is None:
        return formula.tex
    step = solved(formula.form.id).steps[-1]
    assert step.function is not None
    return f"{latex.symbol(formula.symbol)} = {latex.formula(step.function, step.arguments)}"


def status_html(formula: Formula, place: Place) -> str:
    """The badge that says how the formula relates to the printed one."""
    label = place.say(f"status_of.{formula.status}")
    return tag("span", label, class_=f"badge badge-{formula.status}")


def formula_html(formula: Formula, place: Place) -> str:
    """A paper's formula with the means to evaluate it."""
    about = tag("span", place.locale.html(formula.title), " ", status_html(formula, place))
    if formula.form:
        invitation = tag("span", place.say("evaluate"), class_="formula-open")
        foot = tag("details", tag("summary", about, invitation), form_html(formula.form, place))
    elif formula.calculator:
        href = (
            fragment(formula.calculator, formula.inputs)
            if formula.inputs
            else f"#calc-{formula.calculator}"
        )
        foot = tag(
            "p", about, tag("a", place.say("in_calculator"), href=href, class_="formula-open")
        )
    else:
        foot = tag("p", about)
    equation = equation_html(formula_tex(formula), formula.number, place)
    return tag("div", equation, foot, class_="formula")
