"""The order of the sources, each played by a folder or by a server on loopback."""

import hashlib
import zipfile

import pytest

from site_assets.runtime import pyodide
from site_assets.serve import SiteServer

NAME, GENUINE = "numpy.whl", b"genuine"


def fetch():
    return pyodide.fetch(NAME, hashlib.sha256(GENUINE).hexdigest(), "1.2.3").read_bytes()


@pytest.fixture
def release(tmp_path, empty_cache, monkeypatch):
    """The folder behind the release address. It is empty, as is the only one that pip sees."""
    folder = tmp_path / "release/v1.2.3"
    folder.mkdir(parents=True)
    (tmp_path / "index").mkdir()
    monkeypatch.delenv(pyodide.SETTING, raising=False)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path / "index"))
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(pyodide, "CARRIER", "carrier==1")
    with SiteServer(folder.parent).running() as url:
        monkeypatch.setattr(pyodide, "RELEASE", url + "v{version}")
        yield folder


def publish_carrier(tmp_path, content):
    with zipfile.ZipFile(tmp_path / "index/carrier-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{pyodide.CARRIER_FOLDER}/{NAME}", content)
        metadata = "Metadata-Version: 2.1\nName: carrier\nVersion: 1\n"
        wheel.writestr("carrier-1.dist-info/METADATA", metadata)
        wheel.writestr("carrier-1.dist-info/WHEEL", "Wheel-Version: 1.0\n")


@pytest.mark.parametrize("as_url", [False, True])
def test_the_setting_comes_first_and_then_the_cache(
    release, tmp_path, empty_cache, monkeypatch, as_url
):
    publish_carrier(tmp_path, GENUINE)
    file = release.parent / NAME
    file.write_bytes(GENUINE)
    place = pyodide.RELEASE.removesuffix("v{version}") if as_url else str(file.parent)
    monkeypatch.setenv(pyodide.SETTING, place)
    assert fetch() == GENUINE
    file.unlink()
    assert fetch() == GENUINE
    assert list(empty_cache.glob("carrier*")) == []


def test_the_carrier_is_unzipped(release, tmp_path):
    publish_carrier(tmp_path, GENUINE)
    assert fetch() == GENUINE


def test_the_release_serves_when_the_carrier_is_gone(release):
    (release / NAME).write_bytes(GENUINE)
    assert fetch() == GENUINE


def test_a_file_with_another_hash_is_never_taken(release, tmp_path, empty_cache):
    publish_carrier(tmp_path, b"altered")
    with pytest.raises(pyodide.UnavailableError, match=r"(?s)SHA-256.*404.*POLYBEARING_PYODIDE"):
        fetch()
    assert list(empty_cache.glob("download*")) == []
    (release / NAME).write_bytes(GENUINE)
    assert fetch() == GENUINE
