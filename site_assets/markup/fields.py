"""One labelled control for each kind of field."""

import json
from html import escape

from calc.core.calculator import Calculator
from calc.core.fields import Choice, DataFile, Field, Number, NumberList
from calc.input.values import allowed, canonical
from calc.messages import symbol_html
from calc.render.tags import tag
from site_assets.markup.place import Place


def _control(calculator: Calculator, field: Field, place: Place, key: str) -> str:
    locale = place.locale
    default = canonical(field.default)
    shared = {"id": key, "name": field.name, "aria_describedby": f"{key}-help {key}-error"}
    if isinstance(field, Choice):
        options = (
            tag(
                "option",
                escape(locale.text(calculator.option(field.name, option))),
                value=option,
                selected=option == default,
            )
            for option in field.options
        )
        return tag("select", *options, **shared)
    if isinstance(field, DataFile):
        picker = tag("input", type="file", data_table=field.name, accept=".csv,.tsv,.txt,.xlsx")
        area = tag("textarea", escape(default), rows=8, wrap="off", spellcheck="false", **shared)
        return area + tag("label", place.say("table_file"), picker, class_="calc-picker")
    if not isinstance(field, Number | NumberList):
        return tag("input", type="text", value=default, **shared)
    # A phone's decimal pad has neither a minus nor a semicolon.
    keypad = isinstance(field, Number) and field.low >= 0
    box = tag(
        "input",
        type="text",
        inputmode="decimal" if keypad else None,
        value=default.replace(".", locale.decimal),
        spellcheck="false",
        data_default=default,
        **shared,
    )
    unit = tag("span", escape(locale.unit(field.unit)), class_="calc-unit")
    return tag("div", box, unit, class_="calc-entry")


def field_html(calculator: Calculator, field: Field, place: Place) -> str:
    """The field with its name, symbol, unit, range and a place for its error."""
    locale, key = place.locale, f"{calculator.id}--{field.name}"
    label = locale.html(calculator.text(f"field.{field.name}"))
    helps = []
    if isinstance(field, Number | NumberList):
        label += " " + tag("var", symbol_html(field.symbol)) if field.symbol else ""
        optional = "; " + place.say("optional") if field.default is None else ""
        helps.append(tag("span", locale.html(allowed(field)), optional))
    hint = calculator.text(f"hint.{field.name}")
    if locale.template(hint):
        helps.append(tag("span", locale.html(hint), class_="calc-hint"))
    defaults = {name: item.default for name, item in calculator.all_fields.items()}
    return tag(
        "div",
        tag("label", label, for_=key),
        _control(calculator, field, place, key),
        tag("div", *helps, id=f"{key}-help", class_="calc-help"),
        tag("div", id=f"{key}-error", class_="calc-error", aria_live="polite"),
        class_="calc-field calc-number" if isinstance(field, Number) else "calc-field",
        data_field=field.name,
        data_when=json.dumps(dict(field.when)) if field.when else None,
        data_stated=field in calculator.fields or bool(field.when),
        hidden=not field.applies(defaults),
    )
