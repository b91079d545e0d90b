"""Building HTML. Attribute values are escaped here; children must already be markup."""

from html import escape

_VOID = ("input", "br")


def tag(element: str, /, *children: str, **attributes: str | float | bool | None) -> str:
    """An element. `class_` gives `class`, `data_key` gives `data-key`; False and None are left out.

    >>> tag("a", "link", href="?a&b", hidden=True, title=None)
    '<a href="?a&amp;b" hidden>link</a>'
    """
    written = "".join(
        f" {name.rstrip('_').replace('_', '-')}"
        + ("" if value is True else f'="{escape(str(value))}"')
        for name, value in attributes.items()
        if value is not None and value is not False
    )
    opening = f"<{element}{written}>"
    return opening if element in _VOID else f"{opening}{''.join(children)}</{element}>"


def maths(tex: str, display: bool = False) -> str:
    """A place for a formula, which the build or the page fills with MathML."""
    return tag("span", class_="tex", data_tex=rf"\displaystyle {tex}" if display else tex)


def button(label: str, action: str, **attributes: str | bool | None) -> str:
    """A button that the page's script recognises by its action."""
    return tag("button", label, type="button", data_action=action, **attributes)
