import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from site_assets.cache import cached, digest


def test_the_digest_tells_where_one_part_ends():
    assert digest("ab", "c") != digest("a", "bc")


def test_a_folder_is_made_once_for_each_key(empty_cache):
    made = []
    folders = [cached("thing", key, made.append) for key in ("1", "1", "2")]
    assert len(made) == 2
    assert folders[0] == folders[1] != folders[2]


def test_an_interrupted_build_leaves_nothing(empty_cache):
    def make(folder):
        (folder / "half").touch()
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cached("thing", "1", make)
    assert list(empty_cache.iterdir()) == []


def test_two_builds_may_make_the_same_folder_at_once(empty_cache):
    both = threading.Barrier(2, timeout=30)

    def make(folder):
        (folder / "file").write_text("whole")
        both.wait()

    with ThreadPoolExecutor(2) as pool:
        folders = list(pool.map(lambda _: cached("thing", "1", make), range(2)))
    assert [(folder / "file").read_text() for folder in folders] == ["whole", "whole"]
    assert len(list(empty_cache.iterdir())) == 1
