"""Runs the benchmarks and prints their table. A missed target is reported, not an error."""

import argparse
import os
import platform
import re
import sys
from datetime import date
from importlib import import_module, metadata
from pathlib import Path
from pkgutil import iter_modules

from calc.messages import Locale
from calc.render.terminal import table_text
from site_assets import bench, chromium
from site_assets.bench.record import Record


def _benchmarks() -> list[str]:
    """The modules that have a `measure`, with the browser last."""
    names = [module.name for module in iter_modules(bench.__path__) if module.name[0] != "_"]
    found = [n for n in names if hasattr(import_module(f"{bench.__name__}.{n}"), "measure")]
    return sorted(found, key=lambda name: name == "browser")


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return model[1] if model else platform.processor() or platform.machine()


def _machine() -> dict[str, str]:
    with chromium.launch() as browser:
        return {
            "date": date.today().isoformat(),
            "processor": _processor(),
            "cores": str(os.cpu_count()),
            "system": platform.system(),
            "python": platform.python_version(),
            "numpy": metadata.version("numpy"),
            "chromium": browser.version.partition(".")[0],
        }


def main() -> None:
    """Measure, print and, if asked, record."""
    available = _benchmarks()
    parser = argparse.ArgumentParser(prog="python -m site_assets.bench", description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--only", choices=available, help="run one benchmark")
    choice.add_argument("--record", action="store_true", help="keep the figures for the Speed page")
    options = parser.parse_args()

    rows = []
    for name in [options.only] if options.only else available:
        print(f"Measuring {name}…", file=sys.stderr)
        rows += import_module(f"{bench.__name__}.{name}").measure()
    record = Record(_machine(), rows)
    print(table_text(record.table(), Locale()))
    print(Locale().text(record.conditions()))
    if options.record:
        record.save()


if __name__ == "__main__":
    main()
