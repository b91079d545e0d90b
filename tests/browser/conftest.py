"""Chromium, and the built site served under a sub-path."""

import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from site_assets import chromium
from site_assets.cache import ROOT
from site_assets.serve import HOST, SiteServer

# Generous, as loading SciPy on a busy machine is slow. Speed is the benchmarks' concern.
TIMEOUT_MS = 120_000
FOREIGN = re.compile(rf"^https?://(?!{re.escape(HOST)}:)")

expect.set_options(timeout=TIMEOUT_MS)


@pytest.fixture(scope="session")
def site_dir():
    """The built site: the folder in POLYBEARING_SITE, or `site/`."""
    folder = Path(os.environ.get("POLYBEARING_SITE", ROOT / "site"))
    if not (folder / "index.html").is_file():
        pytest.fail(f"{folder} holds no site: run `make site` first.", pytrace=False)
    return folder


@pytest.fixture(scope="session")
def site_url(site_dir):
    """The address of the English home page, with a final slash."""
    with SiteServer(site_dir, "/library/polybearing/").running() as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    with chromium.launch() as launched:
        yield launched


@pytest.fixture
def new_page(browser):
    """Opens pages, each in a fresh profile with the given options of `Browser.new_context`.

    The test fails on an uncaught error or a request to another host. The service worker is off
    unless `service_workers="allow"` is given, as it would hide requests from `page.route`.
    """
    contexts, faults = [], []

    def refuse(route):
        faults.append(f"request to another host: {route.request.url}")
        route.abort()

    def open_page(**options):
        context = browser.new_context(**{"service_workers": "block", **options})
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        context.route(FOREIGN, refuse)
        context.on("weberror", lambda event: faults.append(f"page error: {event.error}"))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
