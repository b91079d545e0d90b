"""The maths font: STIX Two Math, cut down to the characters that formulas use."""

import logging
import shutil
from pathlib import Path

from fontTools import subset

from site_assets.cache import cached, digest
from site_assets.node import MODULES

FAMILY = "Handbook Math"

_PACKAGE = MODULES / "@fontsource/stix-two-math"
_SOURCE = _PACKAGE / "files/stix-two-math-latin-400-normal.woff2"
_CHARACTERS = [
    "20-7E,A0,AC,AF-B3,B5,B7,B9,D7,F7,131,237",  # Latin, signs, dotless i and j
    "2C6-2C9,2D9,2DC,300-308,30C,332,20D7",  # accents
    "391-3A9,3B1-3C9,3D1,3D5,3F1,3F5",  # Greek
    "401,404,406,407,410-44F,451,454,456,457,490,491",  # Cyrillic, for units and subscripts
    "2002-200B,2013-2019,2026,202F,2032-2034,203E,2061-2064",  # spaces, primes, invisible operators
    "210E,2113,211D,2190-2194,21D0-21D4,27F6,27F9,27FA",  # letter-like signs, arrows
    "2200-2218,221A,221D-2220,2223-222E,223C,2243,2245,2248,2260-2265,226A,226B",  # operators
    "2272,2273,2282,2286,2297,22A4,22A5,22C5,22EE-22F1,2A7D,2A7E",
    "2300,2308-230B,239B-23AE,23B7,23DE,23DF,27E8,27E9",  # fences and their pieces
    "1D400-1D49B,1D6A4-1D755",  # bold, italic and bold italic letters, Latin and Greek
]
_OPTIONS = [
    f"--unicodes={','.join(_CHARACTERS)}",
    "--flavor=woff2",
    "--no-hinting",
]


def place_font(target: Path) -> str:
    """Write the font and its licence into the site at `target`; return the font's path there."""
    folder = cached("font", digest(_SOURCE.read_bytes(), *_OPTIONS), _cut)
    content = (folder / "math.woff2").read_bytes()
    font = target / f"assets/fonts/math-{digest(content)}.woff2"
    font.parent.mkdir(parents=True, exist_ok=True)
    font.write_bytes(content)
    shutil.copyfile(_PACKAGE / "LICENSE", font.with_name("LICENSE.txt"))
    return font.relative_to(target).as_posix()


def _cut(folder: Path) -> None:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    # The subsetter follows the MATH table, so each fence keeps its larger sizes and its pieces.
    subset.main([str(_SOURCE), *_OPTIONS, f"--output-file={folder / 'math.woff2'}"])
