"""The built site in headless Chromium, served compressed from loopback.

The site is the folder in `POLYBEARING_SITE`, or `site/`. The Speed page describes the method.
"""

import gzip
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from site_assets import chromium
from site_assets.bench.row import Row
from site_assets.runtime import pyodide
from site_assets.serve import Handler, SiteServer, built_site

ROUNDS = 5
EDITS = 15
TIMEOUT_MS = 120_000

_STOCK_PAGE = """<!doctype html><script>
window.finished = new Promise((resolve) => {
  new Worker("worker.js", { type: "module" }).onmessage = () => resolve(performance.now());
});
</script>"""
_STOCK_WORKER = """import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide({ packages: ["numpy"] })).runPython("import numpy");
postMessage("imported");"""

# `whenLive` resolves with the time of the first frame after a form has shown a result.
_WATCH = """
window.whenLive = (form = "form") => new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    if (!document.querySelector(`${form}[data-state=live]`)) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  });
  observer.observe(document, { subtree: true, attributeFilter: ["data-state"] });
});
window.finished = whenLive();
"""
_EDIT = """async ([form, count]) => {
  const field = document.querySelector(`${form} [name=load]`);
  const load = Number(field.value.replace(/\\s/g, ""));
  const times = [];
  let longest = 0;
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  for (let edit = 1; edit <= count; edit++) {
    field.value = load - edit;
    const start = performance.now();
    field.dispatchEvent(new Event("input", { bubbles: true }));
    times.push((await whenLive(form)) - start);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  return [times, longest];
}"""
_BLOCKING_BYTES = """() => performance.getEntries()
  .filter((entry) => entry.entryType === "navigation" || entry.renderBlockingStatus === "blocking")
  .reduce((sum, entry) => sum + entry.encodedBodySize, 0)"""


def measure() -> list[Row]:
    """Time the start and the edits, and weigh the downloads."""
    site = built_site()
    sent: list[int] = []

    class Counting(Handler):
        def send_body(self, body: bytes) -> None:
            sent.append(len(body))
            super().send_body(body)

    with (
        chromium.launch() as browser,
        SiteServer(site, handler=Counting).running() as url,
        _stock_pyodide() as stock_url,
    ):
        liner = f"{url}calculators/liner-sphere/"
        ours, stock, weights = [], [], []
        for _ in range(ROUNDS + 1):
            stock.append(_first_result(browser, stock_url))
            sent.clear()
            ours.append(_first_result(browser, liner))
            weights.append(sum(sent))
        # In the first round the server compresses the files, which a static host does beforehand.
        start = median(ours[1:]), median(stock[1:])
        with _visit(browser, url + _heaviest_page(site)) as page:
            text_bytes = page.evaluate(_BLOCKING_BYTES)
        single, single_task = _edits(browser, f"{url}theory/liners/", "formula-a-1")
        formula, formula_task = _edits(browser, liner, "liner-sphere")
        solve, solve_task = _edits(browser, f"{url}calculators/ball-joint/", "ball-joint")
    return [
        Row("first_result", start[0] / start[1], "ratio", "at most", 0.6, start),
        Row("first_result_size", max(weights) / 1e6, "MB", "at most", 12),
        Row("first_text_size", text_bytes / 1e3, "kB", "at most", 400),
        Row("edit_single", single, "ms", "at most", 50),
        Row("edit_formula", formula, "ms", "at most", 50),
        Row("edit_solve", solve, "ms", "at most", 500),
        Row("longest_task", max(single_task, formula_task, solve_task), "ms", "at most", 200),
    ]


@contextmanager
def _stock_pyodide() -> Iterator[str]:
    """Serve the same release of Pyodide as it is published, with a page that imports NumPy."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(pyodide.DISTRIBUTION, scratch, dirs_exist_ok=True))
        shutil.copy(pyodide.package("numpy"), folder)
        (folder / "index.html").write_text(_STOCK_PAGE)
        (folder / "worker.js").write_text(_STOCK_WORKER)
        with SiteServer(folder).running() as url:
            yield url


@contextmanager
def _visit(browser: Browser, url: str) -> Iterator[Page]:
    """Open a page in a new profile, so that every cache is empty."""
    with browser.new_context() as context:
        page = context.new_page()
        page.add_init_script(_WATCH)
        page.goto(url, timeout=TIMEOUT_MS)
        yield page


def _finished(page: Page) -> float:
    """Wait for the page's first result, and return its time in seconds from the navigation."""
    timeout = f"new Promise((_, fail) => setTimeout(fail, {TIMEOUT_MS}, 'no result'))"
    return float(page.evaluate(f"Promise.race([finished, {timeout}])")) / 1000


def _first_result(browser: Browser, url: str) -> float:
    with _visit(browser, url) as page:
        return _finished(page)


def _edits(browser: Browser, url: str, name: str) -> tuple[float, float]:
    """Return the median time from an edit to its result, and the longest task, in ms."""
    with _visit(browser, f"{url}#{name}?") as page:
        _finished(page)
        page.wait_for_function("!document.querySelector('form[data-state=busy]')")
        times, longest = page.evaluate(_EDIT, [f"form[data-calc={name}]", EDITS])
    return median(times), longest


def _heaviest_page(site: Path) -> str:
    page = max(site.rglob("index.html"), key=lambda file: len(gzip.compress(file.read_bytes(), 6)))
    return page.relative_to(site).as_posix()
