"""MkDocs hook: puts the Python runtime, the scripts and the maths font into the site."""

from functools import cache
from pathlib import Path
from urllib.parse import urlsplit

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import event_priority
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from site_assets.bundle import bundle
from site_assets.font import FAMILY, place_font
from site_assets.runtime import assemble
from site_assets.runtime.pyodide import UnavailableError


@cache
def _build(site: Path) -> tuple[list[str], str]:
    """Write the assets, once for all languages; return the paths of the scripts and the font."""
    try:
        return bundle(site, assemble(site)), place_font(site)
    except UnavailableError as error:
        raise PluginError(str(error)) from error


def _link(html: str, root: str, config: MkDocsConfig) -> str:
    scripts, font = _build(Path(config.site_dir))
    face = f'font-family:"{FAMILY}";src:url({root}{font}) format("woff2");font-display:swap'
    tags = [f'<script type="module" src="{root}{script}"></script>' for script in scripts]
    return html.replace("</head>", f"<style>@font-face{{{face}}}</style>{''.join(tags)}</head>", 1)


def on_post_page(output: str, *, page: Page, config: MkDocsConfig) -> str:
    """Link the assets from a page."""
    return _link(output, get_relative_url(".", page.url).rstrip("/") + "/", config)


def on_post_template(output: str, *, template_name: str, config: MkDocsConfig) -> str:
    """Link the assets from the 404 page, which is served at any depth."""
    if template_name != "404.html":
        return output
    return _link(output, urlsplit(config.site_url or "/").path, config)


@event_priority(-1000)
def on_post_build(*, config: MkDocsConfig) -> None:
    """Finish the site, after every language and every other hook."""
    if getattr(config.plugins.get("i18n"), "building", False):
        return
    _build.cache_clear()
