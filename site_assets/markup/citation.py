"""References to a page in four styles. The page's script fills in the link and today's date."""

import re
from html import escape

from calc.core.text import text
from calc.render.tags import button, tag
from calc.version import YEAR, __version__
from site_assets.markup.place import Place

_STYLES = {
    "ДСТУ 8302:2015": "{title}. polybearing : {about}. Версія {version}. {year}. "
    "URL: {url} (дата звернення: {dotted}).",
    "ГОСТ Р 7.0.5-2008": "{title} // polybearing : {about} [Электронный ресурс]. "
    "Версия {version}. {year}. URL: {url} (дата обращения: {dotted}).",
    "APA": "{title}. ({year}). In <i>polybearing: {About}</i> (Version {version}). "
    "Retrieved {spelled}, from {url}",
    "BibTeX": "@misc{{{key},\n  key = {{polybearing}},\n  title = {{{{{tex_title}}}}},\n"
    "  howpublished = {{polybearing: {about}}},\n  note = {{Version {version}}},\n"
    "  year = {{{year}}},\n  url = {{{url}}},\n  urldate = {{{iso}}}\n}}",
}


def citation_html(title: str, path: str, place: Place) -> str:
    """A folded block that cites the page at `path`, relative to its language's home."""
    about = place.locale.text(text("page.cite.about"))
    blanks = {"dotted": "__.__.____", "spelled": "________", "iso": "____-__-__"}
    facts = {
        "title": escape(title),
        "tex_title": escape(re.sub(r"([%&#_$])", r"\\\1", title)),
        "about": escape(about),
        "About": escape(about[0].upper() + about[1:]),
        "version": __version__,
        "year": YEAR,
        "key": "polybearing-" + path.strip("/").replace("/", "-"),
        "url": tag("span", escape(place.home + path), data_cite_url=place.root + path),
        **{form: tag("span", blank, data_cite_date=form) for form, blank in blanks.items()},
    }
    entries = (
        tag(
            "div",
            tag("b", style),
            button(place.say("action.copy"), "copy-citation", data_done=place.say("status.copied")),
            tag("p", pattern.format(**facts)),
            class_="cite-entry",
        )
        for style, pattern in _STYLES.items()
    )
    summary = tag("summary", place.say("cite.title"))
    return tag("details", summary, *entries, class_="cite calc-fold", data_search_exclude=True)
