"""Finds the examples and reads their code and prose."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from site_assets.cache import ROOT

CELL = re.compile(r"^\{\{ cell (\w+) \}\}$", re.MULTILINE)
NUMBER = re.compile(r"\{\{ number ([\w.]+)(?: (\d)(%)?)? \}\}")
_MARKER = re.compile(r"^# %% (\w+)\n", re.MULTILINE)


@dataclass(frozen=True)
class Example:
    """`number` has two digits, and is the example's permanent address."""

    number: str
    script: Path

    @property
    def code(self) -> str:
        return self.script.read_text(encoding="utf-8")

    @property
    def calculators(self) -> list[str]:
        """The ids of the calculators that it runs, the chief one first."""
        return list(dict.fromkeys(re.findall(r'calculate\(\s*"([\w-]+)"', self.code)))

    def cells(self, lang: str = "en") -> dict[str, str]:
        """The code by cell name, set to print in `lang`."""
        _, *parts = _MARKER.split(self.code.replace('Page("en")', f'Page("{lang}")'))
        return dict(zip(parts[::2], map(str.strip, parts[1::2]), strict=True))

    def prose(self, lang: str) -> str:
        """The page as written, once it is known to place every cell."""
        path = Path("docs", lang, "examples", f"{self.number}.md")
        prose = (ROOT / path).read_text(encoding="utf-8")
        if ["setup", *CELL.findall(prose)] != list(self.cells()):
            raise ValueError(f"{path} must place, in order, the cells {list(self.cells())[1:]}")
        return prose

    def title(self, lang: str) -> str:
        """The page's heading, with the example's number."""
        return self.prose(lang).partition("\n")[0].removeprefix("# ")


@cache
def examples() -> dict[str, Example]:
    """Every example by its number, in order."""
    scripts = sorted(Path(__file__).with_name("code").glob("e[0-9][0-9]_*.py"))
    return {script.name[1:3]: Example(script.name[1:3], script) for script in scripts}
