"""MkDocs hook: mends what the theme and the translation plugin do to each other."""

import re

_ALTERNATE = re.compile(r'\s*<link rel="alternate"[^>]*hreflang[^>]*>')


def _without_alternates(output: str) -> str:
    """Material takes each alternate for another site's root, and asks it for a sitemap.

    The one real sitemap already lists every page's translations for search engines.
    """
    return _ALTERNATE.sub("", output)


def on_post_page(output: str, **_: object) -> str:
    """Mend a page."""
    return _without_alternates(output)


def on_post_template(output: str, *, template_name: str, **_: object) -> str:
    """Mend the 404 page."""
    return _without_alternates(output) if template_name == "404.html" else output
