"""The three-language glossary, from `glossary.toml`."""

import tomllib
from dataclasses import dataclass
from html import escape
from pathlib import Path

from calc.messages import LANGUAGES
from calc.render.tags import tag
from site_assets.markup.directives import Markup
from site_assets.markup.place import Place

# Code points misplace ґ, є, і, ї and ё. Both Cyrillic alphabets keep their order within this one.
_ALPHABET = " abcdefghijklmnopqrstuvwxyzабвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя"


@dataclass(frozen=True)
class Entry:
    """`term` and `meaning` are by language; `see` is relative to a language's home."""

    key: str
    see: str
    term: dict[str, str]
    meaning: dict[str, str]


def entries(lang: str) -> list[Entry]:
    """Every entry, in the alphabetical order of one language."""

    def order(entry: Entry) -> list[int]:
        return [_ALPHABET.index(c) for c in entry.term[lang].lower() if c in _ALPHABET]

    data = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return sorted((Entry(key, **fields) for key, fields in data.items()), key=order)


def _entry(entry: Entry, place: Place) -> str:
    lang = place.locale.lang
    term = tag("a", escape(entry.term[lang]), href=place.root + entry.see)
    others = (tag("span", escape(entry.term[o]), lang=o) for o in LANGUAGES if o != lang)
    names = tag("dt", term, " ", " ".join(others), id=entry.key)
    return names + tag("dd", escape(entry.meaning[lang]))


def terms() -> Markup:
    """Each term beside its translations, over its meaning in the page's language."""
    return lambda place: tag(
        "dl", *(_entry(entry, place) for entry in entries(place.locale.lang)), class_="glossary"
    )
