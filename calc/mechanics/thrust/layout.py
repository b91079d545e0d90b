"""Rows of plugs, each placed as far in as the webs allow."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import acos, cos, floor, inf, lcm, pi, remainder, sin

from calc.mechanics.errors import ModelError, require
from calc.mechanics.thrust import geometry

#: The least web that paper E allows, mm.
PUBLISHED_WEB = 2.0
MAX_PLUGS = 5000
MAX_GROWTH = 12
#: A web this much (mm) below the limit still passes, so that rounding cannot cost a row.
SLACK = 1e-9


@dataclass(frozen=True)
class Washer:
    """The face to be filled: diameters D and D₀ and the least web, in mm."""

    outer_diameter: float
    inner_diameter: float
    web: float = PUBLISHED_WEB

    def __post_init__(self) -> None:
        require("outer_diameter", self.outer_diameter, above=0)
        require("inner_diameter", self.inner_diameter, at_least=0)
        require("web", self.web, above=0)
        if self.largest_plug <= 0:
            raise ModelError("thrust_no_face", limit=self.inner_diameter + 2 * self.web)

    @property
    def largest_plug(self) -> float:
        """The plug that spans the face from the centre to the web at the rim."""
        return (self.outer_diameter - self.inner_diameter) / 2 - self.web

    def first_row_capacity(self, plug_diameter: float) -> int:
        """The most plugs that the first row holds; 1 if even two are too close."""
        diameter = geometry.first_row_diameter(self.inner_diameter, plug_diameter)
        web = self.web - SLACK
        if diameter < plug_diameter + web:
            return 1
        return floor(geometry.row_capacity(diameter, plug_diameter, web))

    def share(self, plugs: int, plug_diameter: float) -> float:
        """The polymer share K of so many plugs."""
        return geometry.area_share(plugs, plug_diameter, self.outer_diameter, self.inner_diameter)


@dataclass(frozen=True)
class Row:
    """`count` evenly spaced plugs on a circle, the first at the angle `phase`."""

    diameter: float
    count: int
    phase: float

    def centres(self) -> list[tuple[float, float]]:
        """The plugs' centres (x, y), with the washer's axis at the origin."""
        angles = (self.phase + i * geometry.pitch_angle(self.count) for i in range(self.count))
        return [(self.diameter / 2 * cos(a), self.diameter / 2 * sin(a)) for a in angles]

    def turn_to(self, count: int, phase: float) -> float:
        """The least angle between a plug of this row and one of a row with `count` and `phase`.

        The angles between the plugs of two rows repeat every 2π/lcm of their counts.
        """
        return abs(remainder(phase - self.phase, 2 * pi / lcm(self.count, count)))


@dataclass(frozen=True)
class Layout:
    """Plugs of one diameter in a washer, by rows from the centre outwards."""

    washer: Washer
    plug_diameter: float
    rows: tuple[Row, ...]

    @property
    def plugs(self) -> int:
        """The number of plugs in all rows."""
        return sum(row.count for row in self.rows)

    @property
    def area_share(self) -> float:
        """The polymer share K."""
        return self.washer.share(self.plugs, self.plug_diameter)

    @property
    def rim_web(self) -> float:
        """The web between the last row and the rim."""
        last = self.rows[-1].diameter
        return geometry.web_at_rim(self.washer.outer_diameter, last, self.plug_diameter)

    @property
    def min_web(self) -> float:
        """The thinnest metal between any two plugs, or between a plug and the rim."""
        webs = [geometry.web_in_row(r.diameter, r.count, self.plug_diameter) for r in self.rows]
        inward = [self.inward_web(index) for index in range(1, len(self.rows))]
        return min(self.rim_web, *webs, *inward)

    @property
    def unswept_width(self) -> float:
        """Total radial width of the tracks from D₀ to D on which the runner meets no plug."""
        between = (
            max(0.0, geometry.web_on_ray(a.diameter, b.diameter, self.plug_diameter))
            for a, b in pairwise(self.rows)
        )
        return sum(between) + self.rim_web

    def inward_web(self, index: int) -> float:
        """The thinnest web between row `index` ≥ 1 (counted from 0) and the rows inside it."""
        row, plug, least = self.rows[index], self.plug_diameter, inf
        for inner in reversed(self.rows[:index]):
            if geometry.web_on_ray(inner.diameter, row.diameter, plug) >= least:
                break
            turn = inner.turn_to(row.count, row.phase)
            least = min(least, geometry.web_between_rows(inner.diameter, row.diameter, turn, plug))
        return least

    def centres(self) -> list[tuple[float, float]]:
        """The centres of all plugs."""
        return [centre for row in self.rows for centre in row.centres()]

    def track_share(self, radius: float) -> float:
        """The part of the circle of this radius that runs over polymer."""
        require("radius", radius, at_least=0)
        share = 0.0
        for row in self.rows:
            centre = row.diameter / 2
            if radius > 0 and abs(radius - centre) < self.plug_diameter / 2:
                cosine = (radius**2 + centre**2 - self.plug_diameter**2 / 4) / (2 * radius * centre)
                share += row.count * acos(min(1.0, cosine)) / pi
        return share


def lay_out(washer: Washer, plug_diameter: float, plugs_per_row: int, growth: int = 0) -> Layout:
    """Fill the washer with rows of p, p + g, p + 2g, … plugs, from the centre outwards.

    With `growth` g = 0 this is paper E's scheme, completed by the rule for rows n and n + 2.

    >>> layout = lay_out(Washer(100, 30), plug_diameter=8, plugs_per_row=11, growth=6)
    >>> [row.count for row in layout.rows]
    [11, 17, 23]
    """
    require("plug_diameter", plug_diameter, above=0)
    require("plugs_per_row", plugs_per_row, at_least=2)
    require("growth", growth, at_least=0, at_most=MAX_GROWTH)
    if plug_diameter > washer.largest_plug + SLACK:
        raise ModelError("thrust_plug_too_large", value=plug_diameter, limit=washer.largest_plug)
    capacity = washer.first_row_capacity(plug_diameter)
    if capacity < 2:
        raise ModelError("thrust_centre_too_small", value=washer.inner_diameter, limit=washer.web)
    if plugs_per_row > capacity:
        raise ModelError("thrust_row_crowded", value=plugs_per_row, limit=capacity)
    rows, plugs = [], 0
    for row in _rows(washer, plug_diameter, plugs_per_row, growth):
        rows.append(row)
        plugs += row.count
        if plugs > MAX_PLUGS:
            raise ModelError("thrust_too_many_plugs", value=plug_diameter, limit=MAX_PLUGS)
    return Layout(washer, plug_diameter, tuple(rows))


def published_rows(washer: Washer, plug_diameter: float, count: int, rows: int) -> Layout:
    """The first `rows` rows when each is kept clear of the previous one only, as in paper E.

    The plugs may overlap: this shows why the rule for rows n and n + 2 is needed.
    """
    placed = [lay_out(washer, plug_diameter, count).rows[0]]
    while len(placed) < rows:
        placed.append(_next_row(placed[-1:], count, plug_diameter, washer.web))
    return Layout(washer, plug_diameter, tuple(placed))


def _rows(washer: Washer, plug_diameter: float, count: int, growth: int) -> Iterator[Row]:
    limit = washer.outer_diameter - plug_diameter - 2 * (washer.web - SLACK)
    row = Row(geometry.first_row_diameter(washer.inner_diameter, plug_diameter), count, 0.0)
    placed = []
    while row.diameter <= limit:
        yield row
        placed.append(row)
        row = _next_row(placed, row.count + growth, plug_diameter, washer.web)


def _next_row(placed: Sequence[Row], count: int, plug_diameter: float, web: float) -> Row:
    """The smallest circle, not inside the last one, that keeps the web to every placed plug."""
    last = placed[-1]
    # Midway between the angles at which plugs of the two rows line up: π/p for equal counts.
    phase = (last.phase + pi / lcm(last.count, count)) % geometry.pitch_angle(count)
    diameter = max(last.diameter, geometry.tightest_diameter(count, plug_diameter, web))
    reach = 2 * (plug_diameter + web)
    for inner in reversed(placed):
        if diameter - inner.diameter >= reach:
            break
        turn = inner.turn_to(count, phase)
        if inner.diameter * sin(turn) < reach - SLACK:
            clear = geometry.clear_diameter(inner.diameter, turn, plug_diameter, web)
            diameter = max(diameter, clear)
    return Row(diameter, count, phase)
