"""The build's part in working offline: the service worker, and the panel that saves the site."""

import base64
import hashlib
import json
import re
import shutil
import tempfile
from html import escape
from pathlib import Path
from urllib.parse import quote

from calc.core.text import text
from calc.messages import Locale
from site_assets.bundle import esbuild

WORKER = "sw.js"

# Material ships a stemmer for every language. The search loads the English and Russian ones.
_OTHER_STEMMERS = r"assets/javascripts/lunr/(?!min/lunr\.(ru|multi|stemmer\.support)\.)"
_UNUSED = re.compile(rf"{_OTHER_STEMMERS}|(.*/)?(404\.html|sitemap\.xml.*|\..*)$|.*\.(map|inv)$")
_SHELL = re.compile(r"assets/(?!runtime/).*\.(js|css|woff2)$")


def panel(lang: str) -> str:
    """Return the markup that `js/offline/panel.js` brings to life."""
    names = ["save", "retry", "ready", "saving", "saved", "failed", "full", "unavailable"]
    locale = Locale(lang)
    texts = {
        name: locale.text(text(f"offline.{name}", total="{total}", rest="{rest}")) for name in names
    }
    save, data = escape(texts["save"]), escape(json.dumps(texts, ensure_ascii=False))
    return (
        f'<div data-offline="checking" data-texts="{data}">'
        f'<p role="status">{locale.html(text("offline.checking"))}</p>'
        f'<p><button type="button" class="md-button" disabled>{save}</button></p>'
        f'<progress aria-label="{save}" hidden></progress></div>'
    )


def write_service_worker(site: Path) -> None:
    """Describe the site as it now stands; a file changed after this is not kept offline."""
    files = {}
    for file in sorted(site.rglob("*")):
        path = file.relative_to(site).as_posix()
        if file.is_file() and path != WORKER and not _UNUSED.match(path):
            content = file.read_bytes()
            integrity = "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()
            address = quote(path.removesuffix("index.html") if file.name == "index.html" else path)
            files[address] = (integrity, len(content))
    release = {"files": files, "shell": [path for path in files if _SHELL.match(path)]}
    with tempfile.TemporaryDirectory() as scratch:
        (name,) = esbuild(
            ["js/offline/service-worker.js"],
            Path(scratch),
            {"RELEASE": release},
            format="iife",  # Not every browser takes a module as a service worker.
            logOverride={"empty-import-meta": "silent"},
        )
        shutil.copyfile(Path(scratch, name), site / WORKER)
