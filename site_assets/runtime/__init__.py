"""The Python runtime that the site ships to the browser: Pyodide, `calc` and its packages."""

from site_assets.runtime.layout import FOLDER, Manifest, assemble

__all__ = ["FOLDER", "Manifest", "assemble"]
