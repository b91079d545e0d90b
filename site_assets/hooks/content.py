"""MkDocs hook: expands a page's directives, and typesets its formulas and charts."""

import json
import re

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from calc.messages import LANGUAGES, Locale, catalogue
from calc.render.tags import tag
from site_assets.markup.directives import DIRECTIVE, expand
from site_assets.markup.equations import prose_maths
from site_assets.markup.place import Place
from site_assets.markup.prerender import prerender

# A directive crosses the Markdown parser as one plain word that spells it in hexadecimal.
_WORD = re.compile(r"(<p>)?DIRECTIVE([0-9a-f]+)END(?(1)</p>)")
_BLOCKS = ("<div", "<form", "<figure", "<details", "<section", "<ul", "<ol", "<table", "<p", "<dl")


def place_of(page: Page, config: MkDocsConfig) -> Place:
    """The page's language and its way home."""
    lang = page.file.src_uri.partition("/")[0]
    folder = "" if lang == LANGUAGES[0] else f"{lang}/"
    root = get_relative_url(folder or ".", page.url).rstrip("/") + "/"
    return Place(Locale(lang), root, (config.site_url or "/") + folder)


def _script_strings(place: Place) -> str:
    """The messages that the form's script shows by itself."""
    messages = catalogue(place.locale.lang, "page").items()
    strings = {k.rpartition(".")[2]: v for k, v in messages if k.startswith("page.status.")}
    return tag("div", id="calc-strings", hidden=True, data_strings=json.dumps(strings))


def on_page_markdown(markdown: str, **_: object) -> str:
    """Hide the directives from the Markdown parser."""
    return DIRECTIVE.sub(lambda m: f"DIRECTIVE{m[1].encode().hex()}END", markdown)


def on_page_content(html: str, *, page: Page, config: MkDocsConfig, **_: object) -> str:
    """Place everything that is computed."""
    place = place_of(page, config)

    def expanded(match: re.Match[str]) -> str:
        directive = bytes.fromhex(match[2]).decode()
        try:
            markup = expand(directive, place)
        except (ValueError, LookupError, AttributeError, TypeError) as error:
            raise PluginError(f"{page.file.src_uri}: {{{{ {directive} }}}}: {error!r}") from error
        return f"<p>{markup}</p>" if match[1] and not markup.startswith(_BLOCKS) else markup

    html = _WORD.sub(expanded, prose_maths(html, place))
    try:
        html = prerender(html)
    except ValueError as error:
        raise PluginError(f"{page.file.src_uri}: {error}") from error
    if page.present_anchor_ids is not None:
        page.present_anchor_ids |= set(re.findall(r' id="([^"]+)"', html))
    return html + (_script_strings(place) if "<form " in html else "")
