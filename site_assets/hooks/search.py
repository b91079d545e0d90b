"""MkDocs hook: gives each language a search index of its own.

The translation plugin merges all three, which triples the download and mixes the results.
"""

import json
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from calc.messages import LANGUAGES

INDEX = "search/search_index.json"
# lunr has no Ukrainian; its Russian rules keep і, ї, є and ґ and strip the shared endings.
_LUNR = {"en": ["en"], "uk": ["en", "ru"], "ru": ["en", "ru"]}


def _folded(text: str) -> str:
    """Readers seldom type ё, so the index has е for it; the page does the same to a query."""
    return text.replace("ё", "е").replace("Ё", "Е")


def on_post_page(output: str, *, page: Page, **_: object) -> str:
    """Material looks for the index under its `base`, so make that the language's home."""
    lang = page.file.src_uri.partition("/")[0]
    if lang == LANGUAGES[0]:
        return output
    base = json.dumps(get_relative_url(f"{lang}/", page.url).rstrip("/"))
    return re.sub(r'(<script id="__config".*?"base": ?)"[^"]*"', rf"\g<1>{base}", output, count=1)


@event_priority(-200)
def on_post_build(*, config: MkDocsConfig) -> None:
    """Split the merged index, once the last language is built."""
    if getattr(config.plugins["i18n"], "building", False):
        return
    site = Path(config.site_dir)
    merged = json.loads((site / INDEX).read_text(encoding="utf-8"))
    entries: dict[str, list[dict[str, str]]] = {lang: [] for lang in LANGUAGES}
    for entry in merged["docs"]:
        lang, _, rest = entry["location"].partition("/")
        if lang in LANGUAGES[1:]:
            entries[lang].append({**entry, "location": rest})
        else:
            entries[LANGUAGES[0]].append(entry)
    for lang, docs in entries.items():
        path = site / ("" if lang == LANGUAGES[0] else lang) / INDEX
        path.parent.mkdir(exist_ok=True)
        index = {"config": {**merged["config"], "lang": _LUNR[lang]}, "docs": docs}
        path.write_text(_folded(json.dumps(index, ensure_ascii=False)), encoding="utf-8")
