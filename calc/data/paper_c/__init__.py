"""The three tables of paper C: rig measurements, and that paper's own calculation of each.

Source: «Експериментальна перевірка математичних моделей сферичного шарніра з вкладишами», the
companion of paper B; our copy lacks the byline. Both `measured` and `paper_model` are that
paper's figures, transcribed unchanged but for one cell of table 2, printed `2,.91` and read 2.91.
Angles are in degrees, as printed.
"""

import csv
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

APPROACH_BAND = (52.0, 73.0)
"""The polar angles between which the rectangles of table 1 lie."""


@dataclass(frozen=True)
class Point:
    """One measurement at a nominal pressure in MPa, beside the paper's calculation of it."""

    pressure: float
    measured: float
    paper_model: float


@dataclass(frozen=True)
class ApproachPoint(Point):
    """Approach along the load. No unit is printed; millimetres are likely."""

    load_angle: float
    loading: str


@dataclass(frozen=True)
class JammingPoint(Point):
    """Mean friction torque in swing over the ball's radius, kN, after `time` seconds."""

    band: tuple[float, float]
    time: float


@dataclass(frozen=True)
class OrientationPoint(Point):
    """The same quantity under a tilted load. The paper does not explain `column_angle`."""

    theta: float
    phi: float
    column_angle: float


def _rows(name: str) -> list[dict[str, str]]:
    text = files(__name__).joinpath(name).read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


def _shared(row: dict[str, str]) -> tuple[float, float, float]:
    return float(row["pressure_mpa"]), float(row["measured"]), float(row["paper_model"])


@cache
def approach_points() -> tuple[ApproachPoint, ...]:
    """Table 1. Its header gives the tilted load as 76°, and the paper's text as 75°."""
    return tuple(
        ApproachPoint(*_shared(row), float(row["load_angle_deg"]), row["loading"])
        for row in _rows("table1_approach.csv")
    )


@cache
def jamming_points() -> tuple[JammingPoint, ...]:
    """Table 2."""
    return tuple(
        JammingPoint(
            *_shared(row),
            (float(row["band_from_deg"]), float(row["band_to_deg"])),
            float(row["time_s"]),
        )
        for row in _rows("table2_jamming.csv")
    )


@cache
def orientation_points() -> tuple[OrientationPoint, ...]:
    """Table 3."""
    return tuple(
        OrientationPoint(
            *_shared(row),
            float(row["theta_deg"]),
            float(row["phi_deg"]),
            float(row["column_angle_deg"]),
        )
        for row in _rows("table3_orientation.csv")
    )


def tables() -> dict[int, tuple[Point, ...]]:
    """All 88 points, by the number of their table."""
    return {1: approach_points(), 2: jamming_points(), 3: orientation_points()}
