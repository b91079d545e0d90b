"""Finds Chromium for the tests and benchmarks; `python -m site_assets.chromium` installs it."""

import contextlib
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

SETTING = "POLYBEARING_CHROMIUM"

_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]
_QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]


def find() -> str | None:
    """Return the Chromium named by the setting or found on `PATH`, if any."""
    if chosen := os.environ.get(SETTING):
        return shutil.which(chosen) or sys.exit(f"{SETTING} is {chosen}, which is not a program.")
    return next(filter(None, map(shutil.which, _NAMES)), None)


@contextlib.contextmanager
def launch() -> Iterator[Browser]:
    """Run a headless Chromium: the one that `find` gives, or else Playwright's own."""
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=find(), args=_QUIET) as browser,
    ):
        yield browser


def install() -> None:
    """Get Chromium if there is none: with apt-get as root, else by Playwright's download."""
    if find() or _playwright_has_one():
        return
    if shutil.which("apt-get") and os.geteuid() == 0:
        environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(["apt-get", "update"], env=environment)
        subprocess.run(["apt-get", "install", "--yes", "chromium"], env=environment)
        if find():
            return
    if subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"]).returncode:
        sys.exit(f"Could not get Chromium. Install it, and put it on PATH or in {SETTING}.")


def _playwright_has_one() -> bool:
    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).exists()


if __name__ == "__main__":
    install()
