"""The layouts that can be cut and fitted, and a map of the unit cube on to them (12.2, 12.3)."""

from dataclasses import dataclass
from math import asin, atan, cos, log, pi, sin

import numpy as np

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.layouts import MAX_FRAGMENTS, Layout, rectangles
from calc.mechanics.errors import require

LEAST_FRAGMENTS = 3
"""Fewer fragments cannot centre the ball."""

GREATEST_ANGLE = 5 * pi / 6


def fragment_length(radius: float, angle_from: float, angle_to: float) -> float:
    """Return the length of a fragment cut flat, mm."""
    return radius * (angle_to - angle_from)


def liner_area(fragments: float, width: float, length: float) -> float:
    """Return the area of all the fragments, mm² (12.2)."""
    return fragments * width * length


def corner_skew(width: float, radius: float, angle: float) -> float:
    """Return how far a fragment's corners at a polar angle leave square on the sphere (12.6)."""
    return atan(width * cos(angle) / (2 * radius * sin(angle)))


@dataclass(frozen=True)
class Design:
    """Equal rectangles of one `width`, mm, evenly spaced on a band."""

    fragments: int
    angle_from: float
    angle_to: float
    width: float

    def layout(self, radius: float) -> Layout:
        """Return the design as the contact solver takes it."""
        return rectangles(radius, self.angle_from, self.angle_to, self.fragments, self.width)


@dataclass(frozen=True)
class Space:
    """The limits of geometry: where the seat is, how much sheet there is, what can be cut.

    `least_width` bounds both sides of a fragment, and `least_gap` is kept between neighbours.
    `greatest_width` is the widest flat strip that can be made to lie on the sphere.
    """

    radius: float
    least_angle: float
    greatest_angle: float
    greatest_area: float
    least_width: float
    greatest_width: float
    least_gap: float
    most_fragments: int

    def __post_init__(self) -> None:
        require("radius", self.radius, above=0)
        require("least_angle", self.least_angle, at_least=0, below=pi / 2)
        require(
            "greatest_angle", self.greatest_angle, above=self.least_angle, at_most=GREATEST_ANGLE
        )
        require("greatest_area", self.greatest_area, above=0)
        require("least_width", self.least_width, above=0)
        require("greatest_width", self.greatest_width, at_least=self.least_width)
        require("least_gap", self.least_gap, at_least=0)
        require(
            "most_fragments", self.most_fragments, at_least=LEAST_FRAGMENTS, at_most=MAX_FRAGMENTS
        )

    def counts(self) -> list[int]:
        """Return the numbers of fragments for which some layout keeps the limits."""
        return [n for n in range(LEAST_FRAGMENTS, self.most_fragments + 1) if self._fits(n)]

    def sizes(self, fragments: int, cube: Array) -> Array:
        """Map points of the unit cube to rows (θ₁, θ₂, l), all of which keep the limits.

        The coordinates choose in turn the first edge, the length and the width, each within what
        the earlier ones leave. Every limit is thus a face of the cube, where a search can rest.
        """
        first, last = self._zone(fragments)
        start = first + cube[..., 0] * (last - self._shortest - first)
        span = _between(self._shortest, self._longest(fragments, start), cube[..., 1])
        width = _between(self.least_width, self._widest(fragments, start, span), cube[..., 2])
        return np.stack([start, start + span, width], axis=-1)

    def nearest(self, fragments: int, design: Design) -> Array:
        """Return the point of the cube that best keeps a design's band and area at a new count."""
        first, last = self._zone(fragments)
        start = np.clip(design.angle_from, first, last - self._shortest)
        longest = self._longest(fragments, start)
        span = np.clip(design.angle_to - start, self._shortest, longest)
        width = design.width * design.fragments / fragments
        parts = [start - first, log(span / self._shortest), log(width / self.least_width)]
        wholes = [
            last - self._shortest - first,
            log(longest / self._shortest),
            log(self._widest(fragments, start, span) / self.least_width),
        ]
        return np.asarray(np.clip(parts / np.maximum(wholes, 1e-12), 0, 1))

    @property
    def _shortest(self) -> float:
        return self.least_width / self.radius

    def _longest(self, fragments: int, start: Array) -> Array:
        by_area = self.greatest_area / (fragments * self.radius * self.least_width)
        return np.minimum(self._zone(fragments)[1] - start, by_area)

    def _widest(self, fragments: int, start: Array, span: Array) -> Array:
        parallel = 2 * pi * self.radius * np.minimum(np.sin(start), np.sin(start + span))
        by_area = self.greatest_area / (fragments * self.radius * span)
        by_gap = parallel / fragments - self.least_gap
        return np.asarray(np.minimum(np.minimum(by_gap, by_area), self.greatest_width))

    def _zone(self, fragments: int) -> tuple[float, float]:
        """The polar angles between which the narrowest fragments have room side by side."""
        sine = fragments * (self.least_width + self.least_gap) / (2 * pi * self.radius)
        crowded = asin(min(sine, 1.0))
        return max(self.least_angle, crowded), min(self.greatest_angle, pi - crowded)

    def _fits(self, fragments: int) -> bool:
        first, last = self._zone(fragments)
        long_enough = fragment_length(self.radius, first, last) >= self.least_width
        return long_enough and fragments * self.least_width**2 <= self.greatest_area


def _between(least: float, greatest: Array, share: Array) -> Array:
    """Go a share of the way from one size to another, on a logarithmic scale."""
    return np.asarray(least * (greatest / least) ** share)
