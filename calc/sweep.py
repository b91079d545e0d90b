"""Varying one field over a range, with a second as a family of curves."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import isnan, nan

from calc.core.calculator import NO_SWEEP
from calc.core.fields import Choice, Field, Number, Value
from calc.core.figures import Axis, Chart, Curve
from calc.core.result import Result, Series
from calc.core.sheet import Sheet
from calc.core.text import Content, InputError, Text, Unreadable, text
from calc.core.units import INPUT_DIGITS, Quantity
from calc.input.values import read_number, read_value

MOST_CURVES = 8


@dataclass(frozen=True)
class Plan:
    """The swept field with its points, and each curve's label with the inputs that it changes."""

    field: Number
    points: Sequence[float]
    curves: Sequence[tuple[Content, Mapping[str, Value]]]


def _end(sheet: Sheet, field: Number, name: str, factor: float) -> float:
    """One end of the range; left empty, a multiple of the present value or else the limit."""
    if typed := sheet.choice(name):
        try:
            return read_number(field, typed, sheet.lang)
        except Unreadable as error:
            sheet.refuse(name, error.cause)
    present = sheet.optional(field.name)
    if not present:
        return field.low if factor < 1 else field.high
    return min(max(factor * present.shown, field.low), field.high)


def _members(sheet: Sheet, family: Field) -> list[Value]:
    typed = [item for item in sheet.choice("sweep_values").split(";") if item.strip()]
    if not typed and isinstance(family, Choice):
        typed = list(family.options[:MOST_CURVES])
    if not 1 <= len(typed) <= MOST_CURVES:
        sheet.refuse("sweep_values", "sweep_values", most=MOST_CURVES)
    try:
        return list(dict.fromkeys(read_value(family, item, sheet.lang) for item in typed))
    except Unreadable as error:
        sheet.refuse("sweep_values", error.cause)


def _label(sheet: Sheet, family: Field, member: Value) -> Text:
    if isinstance(family, Number) and isinstance(member, float):
        value = Quantity(family.unit.modelled(member), family.unit, digits=INPUT_DIGITS)
        return text("common.pattern.equals", label=sheet.text(f"field.{family.name}"), value=value)
    return sheet.result.calculator.option(family.name, str(member))


def plan_sweep(sheet: Sheet) -> Plan:
    """Read the sweep fields, refusing before any solving starts."""
    fields = sheet.result.calculator.all_fields
    field = fields[sheet.choice("sweep")]
    assert isinstance(field, Number)
    start, end = _end(sheet, field, "sweep_from", 0.5), _end(sheet, field, "sweep_to", 1.5)
    if start >= end:
        sheet.refuse("sweep_to", "sweep_order", start=start)
    last = sheet.whole("sweep_points") - 1
    points = [start + (end - start) * i / last for i in range(last)] + [end]
    if field.whole:
        points = sorted({float(round(point)) for point in points})
    name = sheet.choice("sweep_family")
    if name == NO_SWEEP:
        return Plan(field, points, [(sheet.text(f"value.{sheet.choice('sweep_result')}"), {})])
    if name == field.name:
        sheet.refuse("sweep_family", "sweep_same")
    members = _members(sheet, fields[name])
    return Plan(field, points, [(_label(sheet, fields[name], m), {name: m}) for m in members])


def add_sweep(sheet: Sheet, plan: Plan, solve: Callable[[Mapping[str, Value]], Result]) -> None:
    """Solve at every point, and add the chart `sweep` and the series `sweep_x_N`, `sweep_y_N`.

    A refused point leaves a gap in its curve, and a warning gives the first cause.
    """
    result, field = sheet.result, plan.field
    output = next(o for o in result.calculator.outputs if o.name == sheet.choice("sweep_result"))
    x_axis = Axis(sheet.text(f"field.{field.name}"), field.unit)
    y_axis = Axis(sheet.text(f"value.{output.name}"), output.unit)
    total = len(plan.points) * len(plan.curves)
    causes: list[Text] = []
    warned: list[Text] = []
    curves: list[Curve] = []
    for number, (label, changes) in enumerate(plan.curves, 1):
        heights: list[float] = []
        for point in plan.points:
            sheet.progress((len(curves) * len(plan.points) + len(heights)) / total)
            try:
                solved = solve({**result.inputs, **changes, field.name: point})
            except InputError as error:
                causes.append(error.problems[0].message)
                heights.append(nan)
                continue
            warned += [n.message for n in solved.notices if n.level == "warning"][:1]
            if output.name not in solved.values:
                causes.append(text("common.error.no_value"))
            heights.append(solved.values.get(output.name, nan))
        curves.append(Curve(label, map(field.unit.modelled, plan.points), heights))
        kept = [(x, y) for x, y in zip(plan.points, heights, strict=True) if not isnan(y)]
        columns = (
            ("x", x_axis, [x for x, _ in kept]),
            ("y", y_axis, [output.unit.shown(y) for _, y in kept]),
        )
        for letter, axis, values in columns:
            name = text(
                "common.pattern.of_curve", label=axis.label, curve=label if changes else number
            )
            result.series[f"sweep_{letter}_{number}"] = Series(name, axis.unit, tuple(values))
    if causes:
        sheet.warn("sweep_gaps", count=len(causes), total=total, cause=causes[0])
    if warned:
        sheet.note("sweep_warnings", count=len(warned), total=total, cause=warned[0])
    if not field.applies(result.inputs):
        sheet.warn("sweep_unused", label=x_axis.label)
    if len(causes) < total:
        title = text("common.sweep.title", y=y_axis.label, x=x_axis.label)
        result.figures = {"sweep": Chart(title, x_axis, y_axis, curves), **result.figures}
