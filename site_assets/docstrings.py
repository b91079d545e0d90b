"""A Griffe extension that readies the package's plain-text docstrings for the Python reference."""

import re
from textwrap import indent
from typing import Any

import griffe

_DOCTEST = re.compile(r"^( *)>>> .*(?:\n.+)*", re.MULTILINE)


def fenced(docstring: str) -> str:
    """The docstring with each doctest as a code block; Markdown would take `>>>` for quotes."""
    return _DOCTEST.sub(
        lambda m: "\n".join((indent("```pycon", m[1]), m[0], indent("```", m[1]))), docstring
    )


class FenceDoctests(griffe.Extension):
    """Apply `fenced` to everything that is documented."""

    def on_instance(self, *, obj: griffe.Object, **_: Any) -> None:
        """Called for each module, class, function and attribute as it is read."""
        if obj.docstring:
            obj.docstring.value = fenced(obj.docstring.value)
