import pytest

from site_assets import cache


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    """Points the build cache at an empty folder."""
    monkeypatch.setattr(cache, "CACHE", tmp_path / "cache")
    return cache.CACHE
