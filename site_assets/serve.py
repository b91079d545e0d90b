"""Serves a built site on loopback, as a static host would: `python -m site_assets.serve`."""

import argparse
import contextlib
import gzip
import mimetypes
import os
import threading
from collections.abc import Iterator
from functools import lru_cache
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from site_assets.cache import ROOT

HOST = "127.0.0.1"
USUAL_PORT = 8000

# The system's table is not to be trusted with these: Windows may call a script plain text.
_COMPRESSED_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".ipynb": "application/x-ipynb+json",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".mjs": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
    ".xml": "application/xml",
}


@lru_cache(maxsize=64)
def _compress(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6)


class Handler(BaseHTTPRequestHandler):
    """Answers with the files of the server's folder."""

    server: "SiteServer"
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        """Send a file, a redirect to a folder's proper address, or the 404 page."""
        folder, prefix = self.server.folder, self.server.prefix
        path = unquote(urlsplit(self.path).path)
        if path != prefix and path in ("/", prefix.rstrip("/")):
            return self._redirect(prefix)
        file = self._locate(path)
        if file and file.is_dir():
            if not path.endswith("/"):
                return self._redirect(f"{prefix}{file.relative_to(folder).as_posix()}/")
            file /= "index.html"
        if file and file.is_file():
            return self._send_file(file, HTTPStatus.OK)
        if (folder / "404.html").is_file():
            return self._send_file(folder / "404.html", HTTPStatus.NOT_FOUND)
        return self.send_error(HTTPStatus.NOT_FOUND)

    do_HEAD = do_GET

    def send_body(self, body: bytes) -> None:
        """Write the body of a response."""
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """Keep the terminal clear, so that the address stays in sight."""

    def handle(self) -> None:
        """Serve a connection that the browser may drop at any moment."""
        with contextlib.suppress(ConnectionError):
            super().handle()

    def _locate(self, path: str) -> Path | None:
        folder, prefix = self.server.folder, self.server.prefix
        with contextlib.suppress(OSError, ValueError):
            file = (folder / path.removeprefix(prefix)).resolve()
            if path.startswith(prefix) and file.is_relative_to(folder) and file.exists():
                return file
        return None

    def _redirect(self, path: str) -> None:
        self._respond(HTTPStatus.FOUND, {"Location": quote(path)})

    def _send_file(self, file: Path, status: HTTPStatus) -> None:
        stat = file.stat()
        headers = {"ETag": f'W/"{stat.st_mtime_ns}-{stat.st_size}"', "Cache-Control": "no-cache"}
        if status == HTTPStatus.OK and self.headers["If-None-Match"] == headers["ETag"]:
            return self._respond(HTTPStatus.NOT_MODIFIED, headers)
        body = file.read_bytes()
        kind = _COMPRESSED_TYPES.get(file.suffix)
        if kind and "gzip" in self.headers.get("Accept-Encoding", ""):
            body, headers["Content-Encoding"] = _compress(body), "gzip"
        headers["Content-Type"] = (
            kind or mimetypes.guess_type(file)[0] or "application/octet-stream"
        )
        return self._respond(status, headers, body)

    def _respond(self, status: HTTPStatus, headers: dict[str, str], body: bytes = b"") -> None:
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        if status != HTTPStatus.NOT_MODIFIED:
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command == "GET":
            self.send_body(body)


class SiteServer(ThreadingHTTPServer):
    """Serves `folder` under the path `prefix`, on `port` or, if that is taken, on a free one."""

    request_queue_size = 64

    def __init__(
        self, folder: Path, prefix: str = "/", port: int = 0, handler: type[Handler] = Handler
    ) -> None:
        self.folder = folder.resolve()
        self.prefix = f"/{prefix.strip('/')}/".replace("//", "/")
        try:
            super().__init__((HOST, port), handler)
        except OSError:
            super().__init__((HOST, 0), handler)

    @property
    def url(self) -> str:
        """The address of the home page."""
        return f"http://{HOST}:{self.server_port}{self.prefix}"

    @contextlib.contextmanager
    def running(self) -> Iterator[str]:
        """Serve in the background for the length of a `with` block, which receives `url`."""
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield self.url
        finally:
            self.shutdown()
            self.server_close()


def built_site() -> Path:
    """Return the site to test or measure: the folder in `POLYBEARING_SITE`, or `site/`."""
    folder = Path(os.environ.get("POLYBEARING_SITE", ROOT / "site"))
    if not (folder / "index.html").is_file():
        raise FileNotFoundError(f"{folder} holds no site: run `make site` first")
    return folder


def main() -> None:
    """Serve until interrupted."""
    parser = argparse.ArgumentParser(prog="python -m site_assets.serve", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path("site"))
    parser.add_argument("--port", type=int, default=USUAL_PORT)
    parser.add_argument("--prefix", default="/", help="a sub-path, or a URL that ends with one")
    options = parser.parse_args()
    if not (options.folder / "index.html").is_file():
        parser.error(f"{options.folder} holds no site: run `make site` first")
    with SiteServer(options.folder, urlsplit(options.prefix).path, options.port) as server:
        print(f"The handbook is at {server.url} (Ctrl+C stops the server)", flush=True)
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()


if __name__ == "__main__":
    main()
