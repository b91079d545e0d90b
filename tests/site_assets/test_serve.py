import gzip
from http.client import HTTPConnection

import pytest

from site_assets.serve import HOST, SiteServer


@pytest.fixture
def server(tmp_path):
    site = tmp_path / "site"
    (site / "uk").mkdir(parents=True)
    for name in ("index.html", "uk/index.html", "404.html", "a.mjs", "a.wasm", "a.whl", "ґ.css"):
        (site / name).write_text(name, "utf-8")
    (tmp_path / "outside.txt").write_text("outside")
    server = SiteServer(site, "sub/path")
    with server.running():
        yield server


def get(server, path, **headers):
    connection = HTTPConnection(HOST, server.server_port, timeout=30)
    connection.request("GET", path, headers={k.replace("_", "-"): v for k, v in headers.items()})
    response = connection.getresponse()
    body = response.read()
    connection.close()
    return response.status, response.headers, body


@pytest.mark.parametrize(
    ("path", "file", "kind"),
    [
        ("", "index.html", "text/html"),
        ("uk/?q=1", "uk/index.html", "text/html"),
        ("a.mjs", "a.mjs", "text/javascript"),
        ("a.wasm", "a.wasm", "application/wasm"),
        ("%D2%91.css", "ґ.css", "text/css"),
    ],
)
def test_files_and_their_types(server, path, file, kind):
    status, headers, body = get(server, f"/sub/path/{path}")
    assert (status, headers.get_content_type(), body.decode()) == (200, kind, file)


def test_text_is_compressed_and_archives_are_not(server):
    assert gzip.decompress(get(server, "/sub/path/a.mjs", Accept_Encoding="gzip")[2]) == b"a.mjs"
    assert get(server, "/sub/path/a.whl", Accept_Encoding="gzip")[2] == b"a.whl"


def test_a_file_is_sent_again_only_when_it_has_changed(server):
    tag = get(server, "/sub/path/a.mjs")[1]["ETag"]
    assert get(server, "/sub/path/a.mjs", If_None_Match=tag)[0] == 304
    (server.folder / "a.mjs").write_text("changed")
    assert get(server, "/sub/path/a.mjs", If_None_Match=tag)[2] == b"changed"


@pytest.mark.parametrize(
    ("path", "target"),
    [("/", "/sub/path/"), ("/sub/path", "/sub/path/"), ("/sub/path/uk", "/sub/path/uk/")],
)
def test_redirects(server, path, target):
    status, headers, _ = get(server, path)
    assert (status, headers["Location"]) == (302, target)


@pytest.mark.parametrize(
    "path", ["/a.mjs", "/sub/path/none/", "/sub/path/../outside.txt", "/sub/path/%00"]
)
def test_anything_else_gets_the_404_page(server, path):
    status, _, body = get(server, path)
    assert (status, body) == (404, b"404.html")


def test_a_port_that_is_taken_gives_way_to_a_free_one(server):
    second = SiteServer(server.folder, port=server.server_port)
    with second.running() as url:
        assert url != f"http://{HOST}:{server.server_port}/"
        assert get(second, "/")[2] == b"index.html"
