"""The build cache: folders under `.cache/`, named by a hash of what they were made from."""

import hashlib
import tempfile
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = ROOT / ".cache"


def digest(*parts: bytes | str) -> str:
    """Return twelve hexadecimal digits that change whenever one of the parts does."""
    total = hashlib.sha256()
    for part in parts:
        total.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return total.hexdigest()[:12]


def cached(name: str, key: str, make: Callable[[Path], object]) -> Path:
    """Return the folder that `make` fills, calling it only if this name and key are new.

    The folder appears whole or not at all, so builds may run side by side or be interrupted.
    """
    folder = CACHE / f"{name}-{key}"
    if not folder.exists():
        CACHE.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE, prefix="unfinished-") as scratch:
            draft = Path(scratch, name)
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.exists():  # Otherwise another build finished it first.
                    raise
    return folder
