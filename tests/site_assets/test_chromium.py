import subprocess
import sys

import pytest

from site_assets import chromium


def program(path):
    path.touch(mode=0o755)
    return str(path)


@pytest.fixture
def commands(tmp_path, monkeypatch):
    """A machine with apt-get and no browser; the commands are recorded instead of run."""
    recorded = []

    def run(command, **options):
        recorded.append(command)
        if command[:2] == ["apt-get", "install"]:
            program(tmp_path / "chromium")
        return subprocess.CompletedProcess(command, 0)

    program(tmp_path / "apt-get")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv(chromium.SETTING, raising=False)
    monkeypatch.setattr(chromium, "_playwright_has_one", lambda: False)
    monkeypatch.setattr(chromium.subprocess, "run", run)
    return recorded


def test_the_setting_comes_before_the_path_and_nothing_is_installed(
    commands, tmp_path, monkeypatch
):
    on_path = program(tmp_path / "google-chrome")
    assert chromium.find() == on_path
    monkeypatch.setenv(chromium.SETTING, program(tmp_path / "mine"))
    assert chromium.find() == str(tmp_path / "mine")
    chromium.install()
    assert commands == []


def test_a_wrong_setting_is_named(commands, monkeypatch):
    monkeypatch.setenv(chromium.SETTING, "nowhere")
    with pytest.raises(SystemExit, match="POLYBEARING_CHROMIUM is nowhere"):
        chromium.find()


@pytest.mark.parametrize(("user", "programs"), [(0, ["apt-get"] * 2), (1000, [sys.executable])])
def test_root_uses_apt_and_others_playwright(commands, monkeypatch, user, programs):
    monkeypatch.setattr(chromium.os, "geteuid", lambda: user)
    chromium.install()
    assert [command[0] for command in commands] == programs
