"""The quantities that a table may hold, and their names in English, Ukrainian and Russian."""

from dataclasses import dataclass

from calc.core.text import Text, text
from calc.core.units import M_PER_S, MM, MPA, NONE, SECOND, Unit


@dataclass(frozen=True)
class Column:
    """A column is headed by a word that matches the pattern `words`, or by one of `symbols`.

    Its values are converted to `unit`, and must lie from `low` to `high`.
    """

    name: str
    unit: Unit
    words: str
    symbols: tuple[str, ...]
    low: float
    high: float

    @property
    def label(self) -> Text:
        return text(f"tables.column.{self.name}")


TIME = Column(
    "time",
    SECOND,
    r"\b(time|elapsed|duration|час|тривалість|время|длительность|продолжительность)\b",
    ("t", "τ"),
    0,
    1e10,
)
APPROACH = Column(
    "approach",
    MM,
    r"\b(approach|displacement|deflection|deformation|compression|settlement"
    r"|зближенн|переміщенн|деформаці|стисненн|осіданн|сближени|перемещени|деформаци|сжати|[оу]садк)",
    ("a", "а", "w", "δ", "u"),
    1e-7,
    1e4,
)
PRESSURE = Column("pressure", MPA, r"\b(pressure|тиск|давлени)", ("p", "р"), 1e-5, 1e4)
SPEED = Column("speed", M_PER_S, r"\b(speed|velocity|швидк|скорост)", ("v",), 1e-9, 1e3)
FRICTION = Column(
    "friction",
    NONE,
    r"friction.*coef|coef.*friction|ко[еэ]ф.*(терт|тр)|^(friction|cof|тертя|трение)\W*[μf]?$",
    ("μ", "mu", "f"),
    1e-5,
    10,
)
