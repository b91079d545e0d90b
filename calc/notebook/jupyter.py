"""Blocks in the formats that Jupyter draws by itself: Markdown with LaTeX, SVG and HTML."""

from importlib import import_module
from typing import TypeAlias

from calc.core.drawing import Drawing
from calc.core.figures import Chart, Figure
from calc.core.result import Notice, Step
from calc.messages import Locale
from calc.render import latex
from calc.render.answer import notice_html
from calc.render.figures import figure_html
from calc.render.svg import drawing_svg
from calc.render.tags import tag

Block: TypeAlias = Figure | Notice | Step | list[Step]
"""A list is a numbered working; a step alone is a formula without a label."""

# A map shows its last moment: the slider needs the site's script.
_MAP_STYLE = (
    "<style>.map{max-width:20em}.map-bar,.map-ticks{display:flex;justify-content:space-between}"
    ".map-bar i{flex:1;height:.8em}.map-swatch{display:inline-block;width:1em;height:1em}"
    ".map-time input{display:none}.map-time b{margin-left:.5em}</style>"
)


def _equation(step: Step, locale: Locale) -> str:
    return f"$${' '.join(latex.pieces(step, locale))}$$"


def _labelled(step: Step, locale: Locale) -> str:
    source = f" ({step.source})" if step.source else ""
    return f"{locale.html(step.label)}{source}:\n\n{_equation(step, locale)}"


def bundles(block: Block, locale: Locale) -> list[dict[str, str]]:
    """The outputs that show a block, each by its media type."""
    match block:
        case Step():
            return [{"text/markdown": _equation(block, locale)}]
        case list():
            return [{"text/markdown": _labelled(step, locale)} for step in block]
        case Notice():
            return [{"text/html": notice_html(block, locale)}]
        case Chart():
            from calc.export.chart import draw

            picture = draw(block, locale, "svg").decode()
        case Drawing():
            # Dark lines need paper under them in a dark theme.
            picture = drawing_svg(block, locale).replace("<svg", '<svg style="background:#fff"', 1)
        case _:
            return [{"text/html": _MAP_STYLE + figure_html(block, locale, "")}]
    return [{"image/svg+xml": picture}, {"text/html": tag("p", locale.html(block.title))}]


def publish(bundle: dict[str, str]) -> None:
    """Add an output to the running cell. IPython comes with Jupyter, not with this package."""
    import_module("IPython.display").publish_display_data(bundle)


def display(block: Block, locale: Locale) -> None:
    """Show a block under the running cell."""
    for bundle in bundles(block, locale):
        publish(bundle)
