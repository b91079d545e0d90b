"""Fields, results, checks and figures that the liner calculators share."""

from collections.abc import Callable, Mapping, Sequence
from decimal import ROUND_CEILING, Context

from calc.calculators._liner_views import Piece, flat_view
from calc.core.fields import Choice, Number, Output
from calc.core.figures import Axis, Chart, Curve, Part, Table
from calc.core.sheet import Sheet
from calc.core.text import Content
from calc.core.units import DEG, MM, MM2, MPA, NEWTON, NONE, RESULT_DIGITS, Quantity, Unit
from calc.mechanics.liners.pattern import METHODS, Method, Pattern, stations

METHOD = Choice("method", ("balanced", "published"), "balanced")
LEAST_WIDTH = Number("least_width", "l_{min}", MM, 2, 0, 100, advanced=True)
ANGLE_FROM = Number("angle_from", "φ_{in}", DEG, 30, 1, 89)
ANGLE_TO = Number("angle_to", "φ_{out}", DEG, 70, 2, 90)

OUTPUTS = (
    Output("max_width", "l_{max}", MM, headline=True),
    Output("area", "A", MM2, headline=True),
    Output("carried_share", "η", headline=True),
    Output("peak_pressure", "P_{max}", MPA),
    Output("fragment_length", "s", MM),
    Output("coverage", "ψ"),
    Output("least_radius", "R_{min}", MM),
)
# Three fragments are the fewest that hold a ball against a side force from any direction.
FEWEST_STEADY = 3
_COMPARED = ("max_width", "area", "carried_share", "peak_pressure", "coverage", "least_radius")
_MARKS = 8


def load_field(default: float, low: float = 1) -> Number:
    """The load N."""
    return Number("load", "N", NEWTON, default, low, 1e8)


def radius_field(default: float, symbol: str = "R") -> Number:
    """The radius of the sliding surface."""
    return Number("radius", symbol, MM, default, 0.5, 5000)


def wrap_field(default: float) -> Number:
    """The wrap angle φ₁."""
    return Number("wrap_angle", "φ_{1}", DEG, default, 1, 90)


def fragments_field(default: int, low: int = 1) -> Number:
    """The count of fragments, up to the most that the contact solver takes."""
    return Number("fragments", "n", NONE, default, low, 64, whole=True)


def pressure_field(default: float) -> Number:
    """The pressure P_opt at which the material's friction is least."""
    return Number("optimal_pressure", "P_{opt}", MPA, default, 0.01, 1000)


def rounded_up(size: float) -> Quantity:
    """A least size as it is printed: typing it in must give a part that fits.

    >>> rounded_up(19.5901)
    19.6
    """
    ceiling = Context(prec=RESULT_DIGITS, rounding=ROUND_CEILING)
    return Quantity(float(ceiling.create_decimal(f"{size:.14g}")), MM)


def check_band(sheet: Sheet) -> None:
    """Refuse a band whose outer edge is not at least a hundredth of a degree past the inner."""
    least = sheet.number("angle_from") + DEG.modelled(0.01)
    if sheet.number("angle_to") < least * (1 - 1e-12):
        sheet.refuse("angle_to", "band_is_empty", least=Quantity(least, DEG, digits=8))


def check_clearance(sheet: Sheet) -> None:
    """Refuse a clearance for which the tilt of A (17) does not exist."""
    if sheet.number("clearance") >= sheet.number("length"):
        sheet.refuse("clearance", "clearance_too_large", length=sheet.number("length"))


def check_fit(sheet: Sheet, pattern: Pattern) -> None:
    """Refuse a pattern that does not fit, naming the least radius that would take it."""
    if not pattern.fits:
        least = rounded_up(pattern.least_radius)
        sheet.refuse("radius", "does_not_fit", coverage=pattern.coverage, least=least)


def check_width(sheet: Sheet, pattern: Pattern) -> None:
    """Warn of fragments too narrow to cut."""
    least = sheet.number("least_width")
    if pattern.max_width < least:
        sheet.warn("too_narrow", width=Quantity(pattern.max_width, MM), least=least)


def both_methods(
    sheet: Sheet, design: Callable[[Method], Pattern]
) -> tuple[Pattern, dict[Method, Pattern]]:
    """The pattern by the chosen method, and those by each method."""
    patterns = {method: design(method) for method in METHODS}
    return next(p for p in patterns.values() if p.method == sheet.choice("method")), patterns


def _results(pattern: Pattern) -> dict[str, float]:
    return {
        "max_width": pattern.max_width,
        "area": pattern.area,
        "carried_share": pattern.carried_share,
        "peak_pressure": pattern.peak_pressure,
        "fragment_length": pattern.length,
        "coverage": pattern.coverage,
        "least_radius": pattern.least_radius,
    }


def report(sheet: Sheet, pattern: Pattern) -> None:
    """Give the values and warnings of the chosen pattern."""
    for name, value in _results(pattern).items():
        sheet.value(name, value)
    if abs(pattern.carried_share - 1) > 0.005:
        sheet.warn(
            "carries_less" if pattern.carried_share < 1 else "carries_more",
            share=pattern.carried_share,
            pressure=Quantity(sheet.number("optimal_pressure") / pattern.carried_share, MPA),
        )
    check_width(sheet, pattern)


def _comparison(sheet: Sheet, patterns: Mapping[Method, Pattern]) -> Table:
    def cell(pattern: Pattern, name: str) -> Quantity:
        return Quantity(_results(pattern)[name], sheet.result.values[name].unit)

    rows: list[list[Content]] = [
        [sheet.text(f"value.{name}"), *(cell(pattern, name) for pattern in patterns.values())]
        for name in _COMPARED
    ]
    verdicts = (sheet.text("table.fits" if p.fits else "table.misfits") for p in patterns.values())
    names = (sheet.text(f"option.method.{method}") for method in patterns)
    return Table(
        sheet.text("figure.methods"),
        [sheet.text("table.quantity"), *names],
        [*rows, [sheet.text("table.fit"), *verdicts]],
    )


def cut_pieces(sheet: Sheet, pattern: Pattern, pieces: Sequence[Piece]) -> None:
    """Send the pieces of every fragment to the workshop files."""
    for piece in pieces:
        outline = pattern.outline(piece.start, piece.end)
        sheet.cut(Part(sheet.text(f"part.{piece.name}"), outline, pattern.fragments))


def show_pattern(
    sheet: Sheet, pattern: Pattern, patterns: Mapping[Method, Pattern], pieces: Sequence[Piece]
) -> None:
    """Add the table of both methods and the flat pattern."""
    sheet.show("methods", _comparison(sheet, patterns))
    title = sheet.text("figure.pattern", count=str(pattern.fragments))
    sheet.show("pattern", flat_view(title, pattern, pieces))


def show_widths(
    sheet: Sheet, pattern: Pattern, patterns: Mapping[Method, Pattern], unit: Unit = DEG
) -> None:
    """Add the widths as a chart, series and a marking-out table; `unit` is that of a position."""
    along = stations(pattern.start, pattern.end)
    sheet.series("position", along, unit)
    sheet.series("distance", (pattern.scale * (at - pattern.start) for at in along), MM)
    sheet.series("width", map(pattern.width, along), MM)
    curves = [
        Curve(
            sheet.text(f"option.method.{method}"),
            along,
            map(other.width, along),
            "line" if other is pattern else "dashed",
            METHOD.options.index(method),
        )
        for method, other in patterns.items()
    ]
    axes = (
        Axis(sheet.text("series.position"), unit),
        Axis(sheet.text("series.width"), MM, zero=True),
    )
    sheet.show("width", Chart(sheet.text("figure.width"), *axes, curves))

    def mark(at: float) -> list[Content]:
        # A micrometre is finer than any marking, and rounding to it shows a pointed end as 0.
        distance, width = pattern.scale * (at - pattern.start), pattern.width(at)
        return [Quantity(round(distance, 3), MM), Quantity(round(width, 3), MM)]

    header = [sheet.text("series.distance"), sheet.text("series.width")]
    marks = [mark(at) for at in stations(pattern.start, pattern.end, _MARKS)]
    sheet.show("marking", Table(sheet.text("figure.marking"), header, marks))
