"""A small site on the real runtime, whose `calc` package is a probe that does as it is told."""

import copy
import shutil
import time
import zipfile
from pathlib import Path

import pytest

from site_assets.bundle import bundle
from site_assets.cache import digest
from site_assets.offline import panel, write_service_worker
from site_assets.runtime import FOLDER, assemble
from site_assets.serve import Handler, SiteServer

HERE = Path(__file__).parent
PAGES = {
    "": "",
    "chapter": "",
    "form": '<meta name="python-packages" content="calc numpy">',
    "offline": panel("uk"),
}


@pytest.fixture(scope="session")
def build_probe(tmp_path_factory):
    """Builds the probe site; its pages and its Python both know the name of their release."""
    runtime = tmp_path_factory.mktemp("runtime")
    real = assemble(runtime)

    def build(release):
        site = tmp_path_factory.mktemp("probe")
        shutil.copytree(runtime, site, dirs_exist_ok=True, ignore=shutil.ignore_patterns("calc-*"))
        path = f"calc-{digest(release)}/probe-1-py3-none-any.whl"
        wheel = site / FOLDER / path
        wheel.parent.mkdir()
        with zipfile.ZipFile(wheel, "w") as archive:
            archive.writestr("calc/__init__.py", f"RELEASE = {release!r}")
            archive.write(HERE / "probe_bridge.py", "calc/bridge.py")
            archive.writestr("probe-1.dist-info/METADATA", "Name: probe\nVersion: 1\n")
        manifest = copy.deepcopy(real)
        manifest["packages"]["calc"] |= {"path": path, "size": wheel.stat().st_size}
        scripts = bundle(site, manifest, [str(HERE / "probe.js"), "js/offline/register.js"])
        for folder, body in PAGES.items():
            root = "../" if folder else "./"
            head = "".join(f'<script type="module" src="{root}{s}"></script>' for s in scripts)
            (site / folder).mkdir(exist_ok=True)
            (site / folder / "index.html").write_text(
                f'<!doctype html><html lang="uk"><title>{release}</title>{head}{body}', "utf-8"
            )
        write_service_worker(site)
        return site

    return build


@pytest.fixture(scope="session")
def probe_site(build_probe):
    return build_probe("first")


class Unreliable(Handler):
    """Records each request, and mistreats those whose path contains a key of `server.faults`."""

    def do_GET(self):
        self.server.requested.append(self.path)
        self.fault = next((v for k, v in self.server.faults.items() if k in self.path), None)
        if self.fault == "refuse":
            self.send_error(503)
        elif self.fault == "drop":
            self.close_connection = True
        elif self.fault == "portal":
            self.path = self.server.prefix
            super().do_GET()
        else:
            super().do_GET()

    def send_header(self, keyword, value):
        if self.fault == "untyped" and keyword == "Content-Type":
            value = "application/octet-stream"
        super().send_header(keyword, value)

    def send_body(self, body):
        half = len(body) // 2
        super().send_body(body[:half])
        if self.fault == "cut":
            self.close_connection = True
            return
        if self.fault == "slow":
            time.sleep(1.5)
        super().send_body(body[half:])


@pytest.fixture
def host(probe_site):
    """A server of the probe site, with `faults` to set and `requested` to read."""
    server = SiteServer(probe_site, "/some/where/", handler=Unreliable)
    server.faults, server.requested = {}, []
    with server.running():
        yield server
