"""Where in the site a piece of markup is going."""

from dataclasses import dataclass

from calc.core.text import Content, text
from calc.messages import Locale


@dataclass(frozen=True)
class Place:
    """`root` leads from the page to its language's home, whose full address is `home`."""

    locale: Locale
    root: str
    home: str

    def say(self, key: str, /, **params: Content) -> str:
        """A message of the `page` catalogue, as HTML."""
        return self.locale.html(text(f"page.{key}", **params))
