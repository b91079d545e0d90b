"""Makes the archives that the browser unpacks: pure wheels, byte-compiled where possible."""

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from site_assets.cache import ROOT, cached, digest

_RECIPE = digest(Path(__file__).read_bytes())
_NATIVE = {".so", ".pyd", ".dylib", ".c", ".cpp", ".h", ".hpp", ".pyx", ".pxd", ".pyc"}
_INSTALLER_RECORDS = {"RECORD", "INSTALLER", "REQUESTED", "direct_url.json"}


def can_compile(python: str) -> bool:
    """Tell whether this interpreter writes the byte code of Python version `python`."""
    return python.startswith(f"{sys.version_info.major}.{sys.version_info.minor}.")


def calc_wheel(folder: Path) -> Path:
    """Build the project's wheel into `folder`."""
    return Path(next(WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])))


def pure_wheel(name: str) -> Path:
    """Pack an installed distribution without its optional native accelerators.

    The browser thus runs the very release that the tests run, and nothing is downloaded twice.
    """
    distribution = metadata.distribution(name)

    def pack(folder: Path) -> None:
        members = {
            file.as_posix(): file.read_binary()
            for file in distribution.files or []
            if file.parts[0] != ".."
            and file.suffix not in _NATIVE
            and file.name not in _INSTALLER_RECORDS
        }
        _write(folder / f"{name}-{distribution.version}-py3-none-any.whl", members)

    return next(cached(f"pure-{name}", digest(distribution.version, _RECIPE), pack).iterdir())


def byte_compiled(archive: Path) -> Path:
    """Return a copy of a wheel or zip file with each `.py` replaced by its `.pyc`."""

    def compile_into(folder: Path) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            copy = shutil.copy(archive, scratch)
            command = ["py-compile", "--silent", "--compression-level=0", str(copy)]
            # With this variable set, a .pyc records its source's hash instead of the time.
            environment = {**os.environ, "SOURCE_DATE_EPOCH": "0"}
            subprocess.run(
                [sys.executable, "-m", "pyodide_cli", *command], check=True, env=environment
            )
            (result,) = Path(scratch).iterdir()
            with zipfile.ZipFile(result) as compiled:
                members = {name: compiled.read(name) for name in compiled.namelist()}
            _write(folder / result.name, members)

    key = digest(archive.read_bytes(), metadata.version("pyodide-build"), _RECIPE)
    name = archive.stem.partition("-")[0]
    return next(cached(f"compiled-{name}", key, compile_into).iterdir())


def _write(path: Path, members: Mapping[str, bytes]) -> None:
    """Write a zip file that depends on nothing but its members, so that its hash is stable."""
    with zipfile.ZipFile(path, "w") as archive:
        for name in sorted(members):
            archive.writestr(zipfile.ZipInfo(name), members[name], zipfile.ZIP_DEFLATED)
