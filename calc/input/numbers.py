"""Numbers as people type them."""

import re
from math import isfinite

from calc.core.text import Unreadable, text
from calc.core.units import NONE, Unit
from calc.input.spellings import conversion

LONGEST_NUMBER = 100

_TIDY = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑－", "-"),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", ""),
        "º": "°",
    }
)
_SUPERSCRIPTS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)\ ?
    (?P<digits>[.,]?[0-9](?:[0-9.,]|\ (?=[0-9])(?!1/))*)
    (?:[eEеЕ](?P<power>[+-]?[0-9]+)
      |\ ?[·⋅×*xх]\ ?10(?:\^(?P<caret>[+-]?[0-9]+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
    \ ?(?P<unit>.*)""",
    re.VERBOSE,
)
_SEXAGESIMAL = re.compile(
    r"""([+-]?)([0-9]+)\ ?°\ ?([0-9]+(?:[.,][0-9]+)?)\ ?[′'’]
    (?:\ ?([0-9]+(?:[.,][0-9]+)?)\ ?(?:[″"”]|[′'’]{2}))?""",
    re.VERBOSE,
)
_PLAIN = re.compile(r"([0-9]*)(?:[.,]([0-9]*))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


def _decimal(digits: str, lang: str) -> str:
    """The digits with a decimal point and no grouping."""
    if lang == "en" and _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise Unreadable(text("common.error.ambiguous", whole=whole, decimal=decimal))
    if plain := _PLAIN.fullmatch(digits):
        return f"{plain[1]}.{plain[2] or ''}"
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}"
    raise Unreadable(text("common.error.separators"))


def _degrees(match: re.Match[str]) -> float:
    minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.group(3, 4))
    if max(minutes, seconds) >= 60:
        raise Unreadable(text("common.error.minutes"))
    return (-1 if match[1] == "-" else 1) * (int(match[2]) + minutes / 60 + seconds / 3600)


def parse_number(typed: str, unit: Unit = NONE, lang: str = "en") -> float:
    """The typed quantity in `unit`; raises `Unreadable` with the cause.

    A point is always a decimal mark. So is a lone comma, except that English `1,200` is refused.

    >>> from calc.core.units import DEG, NEWTON
    >>> parse_number("13,7 кН", NEWTON), parse_number("52°30′", DEG), parse_number("1,2e4")
    (13700.0, 52.5, 12000.0)
    """
    if len(typed) > LONGEST_NUMBER:
        raise Unreadable(text("common.error.too_long", most=LONGEST_NUMBER))
    typed = " ".join(typed.translate(_TIDY).split())
    if angle := _SEXAGESIMAL.fullmatch(typed):
        return _degrees(angle) * conversion("°", unit)
    match = _NUMBER.fullmatch(typed)
    if match is None:
        raise Unreadable(text("common.error.not_a_number"))
    power = match["power"] or match["caret"] or (match["raised"] or "0").translate(_SUPERSCRIPTS)
    value = float(f"{match['sign']}{_decimal(match['digits'], lang)}e{power}")
    if match["unit"]:
        value = float(f"{value * conversion(match['unit'], unit):.15g}")
    if not isfinite(value):
        raise Unreadable(text("common.error.not_a_number"))
    return value + 0.0
