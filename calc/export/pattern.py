"""The cutting plan as SVG at 1:1: one user unit is one millimetre."""

from collections.abc import Iterable, Sequence
from html import escape

from calc.core.drawing import Circle, Point
from calc.core.result import Result
from calc.export.plan import CUT, FONT_SIZE, NOTES, Note, Plan, cutting_plan
from calc.messages import Locale

_MARGIN = 5
_NOTE_COLOUR = "#1a4f8b"


def mm(value: float) -> str:
    """A coordinate to the nanometre, without trailing zeros."""
    return f"{value:z.6f}".rstrip("0").rstrip(".")


def _shape(shape: Sequence[Point] | Circle) -> str:
    if isinstance(shape, Circle):
        x, y = shape.centre
        return f'<circle cx="{mm(x)}" cy="{mm(-y)}" r="{mm(shape.radius)}"/>'
    points = " ".join(f"{mm(x)},{mm(-y)}" for x, y in shape)
    return f'<polygon points="{points}"/>'


def annotation(rules: Iterable[tuple[Point, Point]], notes: Iterable[Note]) -> str:
    """Lines and lettering that are not cut. The plan's y becomes SVG's −y."""
    lines = "".join(
        f'<line x1="{mm(x1)}" y1="{mm(-y1)}" x2="{mm(x2)}" y2="{mm(-y2)}"/>\n'
        for (x1, y1), (x2, y2) in rules
    )
    lettering = "".join(
        f'<text x="{mm(note.at[0])}" y="{mm(-note.at[1])}" '
        f'text-anchor="{"middle" if note.centred else "start"}">{escape(note.words)}</text>\n'
        for note in notes
    )
    return (
        f'<g stroke="{_NOTE_COLOUR}" stroke-width="0.2">\n{lines}</g>\n'
        f'<g fill="{_NOTE_COLOUR}" font-family="Arial, sans-serif" font-size="{FONT_SIZE}">\n'
        f"{lettering}</g>\n"
    )


def layers(plan: Plan) -> str:
    """The groups `CUT` and `NOTES`."""
    shapes = "\n".join(_shape(s) for piece in plan.pieces for s in (*piece.holes, piece.outline))
    return (
        f'<g id="{CUT}" fill="none" stroke="#000" stroke-width="0.2" stroke-linejoin="round">\n'
        f'{shapes}\n</g>\n<g id="{NOTES}">\n{annotation(plan.rules, plan.notes)}</g>\n'
    )


def write(result: Result, locale: Locale) -> bytes:
    """The file, with its size stated in millimetres."""
    plan = cutting_plan(result, locale)
    width, height = mm(plan.right + 2 * _MARGIN), mm(plan.top - plan.bottom + 2 * _MARGIN)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" xml:lang="{locale.lang}" width="{width}mm" '
        f'height="{height}mm" viewBox="{-_MARGIN} {mm(-plan.top - _MARGIN)} {width} {height}">\n'
        f"<title>{escape(plan.title)}</title>\n{layers(plan)}</svg>\n"
    ).encode()
