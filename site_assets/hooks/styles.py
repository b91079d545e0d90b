"""MkDocs hook: joins the style sheets into one file, named by its content."""

import re
from functools import cache
from hashlib import sha256
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig

from site_assets.node import MODULES, PROJECT


@cache
def _sheet() -> tuple[str, str]:
    # The handbook serves its own subset of the font, under its own name.
    temml = (MODULES / "temml/dist/Temml-STIX2.css").read_text(encoding="utf-8")
    ours = (path.read_text(encoding="utf-8") for path in sorted((PROJECT / "styles").glob("*.css")))
    css = "\n".join((re.sub(r"@font-face\s*\{[^}]*\}", "", temml), *ours))
    return f"assets/handbook-{sha256(css.encode()).hexdigest()[:10]}.css", css


def on_config(config: MkDocsConfig) -> MkDocsConfig:
    """Link the file from every page."""
    config.extra_css = [_sheet()[0]]
    return config


def on_post_build(*, config: MkDocsConfig) -> None:
    """Write the file."""
    name, css = _sheet()
    Path(config.site_dir, name).write_text(css, encoding="utf-8")
