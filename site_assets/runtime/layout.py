"""Lays the runtime out in the site, and describes it for the worker."""

import logging
import shutil
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypedDict

from site_assets.cache import digest
from site_assets.runtime import archives, pyodide

FOLDER = "assets/runtime"

# Packages that Pyodide builds. Its lock names their dependencies.
_BUILT = ["numpy", "scipy", "openblas"]
# Pure packages, taken from the environment, and what each needs in order to be imported.
_PURE = {
    "ezdxf": ["numpy", "fonttools", "pyparsing", "typing_extensions"],
    "fonttools": [],
    "pyparsing": [],
    "typing_extensions": [],
    "openpyxl": ["et_xmlfile"],
    "et_xmlfile": [],
}

log = logging.getLogger("mkdocs.hooks.runtime")


class Package(TypedDict):
    """A package that the worker can load; `path` is relative to `FOLDER`."""

    path: str
    size: int
    depends: list[str]
    install_dir: str


class Manifest(TypedDict):
    """What the worker knows of the runtime. `js/runtime/build.d.ts` has the same shape."""

    info: dict[str, str]
    core: str
    core_sizes: dict[str, int]
    packages: dict[str, Package]


def assemble(target: Path) -> Manifest:
    """Write the runtime into the site at `target`.

    Each part gets a folder named by its content. A page therefore reaches only the Python it was
    built with, and a part that a new release leaves unchanged stays in the readers' caches.
    """
    lock = pyodide.official_lock()
    python = lock["info"]["python"]
    prepare: Callable[[Path], Path] = archives.byte_compiled
    if not archives.can_compile(python):
        log.info(
            "Only Python %s can byte-compile for the browser. "
            "This site ships sources, and its calculators start more slowly.",
            python.rpartition(".")[0],
        )
        prepare = Path

    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        sources = {name: pyodide.package(name) for name in _BUILT}
        sources |= {name: archives.pure_wheel(name) for name in _PURE}
        sources["calc"] = archives.calc_wheel(Path(scratch))
        stdlib, *wheels = pool.map(
            prepare, [pyodide.DISTRIBUTION / "python_stdlib.zip", *sources.values()]
        )
        depends = {**_PURE, "calc": []}
        depends |= {name: lock["packages"][name]["depends"] for name in _BUILT}
        packages = {
            name: Package(
                path=f"{_place(target, name, [wheel])}/{wheel.name}",
                size=wheel.stat().st_size,
                depends=depends[name],
                install_dir=lock["packages"][name]["install_dir"] if name in _BUILT else "site",
            )
            for name, wheel in zip(sources, wheels, strict=True)
        }

    core = [stdlib, *(pyodide.DISTRIBUTION / f"pyodide.asm.{kind}" for kind in ("js", "wasm"))]
    return Manifest(
        info=lock["info"],
        core=_place(target, "pyodide", core),
        core_sizes={file.name: file.stat().st_size for file in core},
        packages=packages,
    )


def _place(target: Path, name: str, files: list[Path]) -> str:
    folder = target / FOLDER / f"{name}-{digest(*(file.read_bytes() for file in files))}"
    folder.mkdir(parents=True, exist_ok=True)
    for file in files:
        shutil.copyfile(file, folder / file.name)
    return folder.name
