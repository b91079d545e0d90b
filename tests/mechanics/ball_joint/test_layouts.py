from math import asin, cos, pi, radians, sin

import numpy as np
import pytest
from scipy.integrate import dblquad

from calc.mechanics.ball_joint import layouts
from calc.mechanics.ball_joint.surface import cells, discretise
from calc.mechanics.errors import ModelError

R, LOW, HIGH = 40.0, radians(30), radians(70)
TAPERED_AREA = 6 * R * 9 * (sin(HIGH) - sin(LOW)) / cos(LOW)
AREAS = {
    "band past the equator": (layouts.band(R, LOW, 2.0), 2 * pi * R**2 * (cos(LOW) - cos(2))),
    "rectangles": (layouts.rectangles(R, LOW, HIGH, 5, 9), 5 * 9 * R * (HIGH - LOW)),
    "petals": (layouts.sphere(R, HIGH, 8, 5), 8 * 5 * R * sin(HIGH) ** 2),
    "short petals": (layouts.sphere(R, LOW, 8, 5), 8 * 5 * R * sin(LOW) ** 2 / sin(2 * LOW)),
    "tapered": (layouts.truncated(R, LOW, HIGH, 6, 9), TAPERED_AREA),
    "split": (layouts.truncated(R, LOW, HIGH, 6, 9, split=True), TAPERED_AREA),
}


@pytest.mark.parametrize(("layout", "area"), AREAS.values(), ids=AREAS)
def test_nodes_and_cells_cover_the_area_of_the_flat_pattern(layout, area):
    assert discretise(layout).area == pytest.approx(area, rel=1e-12)
    assert cells(layout).areas.sum() == pytest.approx(area, rel=5e-3)


def test_a_fragment_is_integrated_over_its_true_outline():
    def edge(theta):
        return 30 / (2 * R * sin(theta))

    def integrand(phi, theta):
        return (sin(phi) * sin(theta)) ** 2 * R**2 * sin(theta)

    exact, _ = dblquad(integrand, LOW, HIGH, lambda theta: -edge(theta), edge)
    nodes = discretise(layouts.rectangles(R, LOW, HIGH, 1, 30))
    assert nodes.weights @ nodes.normals[:, 1] ** 2 == pytest.approx(exact, rel=1e-9)


def test_the_split_halves_the_area_and_turns_the_outer_part_by_half_a_pitch():
    nodes = discretise(layouts.truncated(R, LOW, HIGH, 6, 9, split=True))
    outer = nodes.theta > asin((sin(LOW) + sin(HIGH)) / 2)
    assert nodes.weights[outer].sum() == pytest.approx(nodes.area / 2)
    assert (np.cos(6 * nodes.phi[outer]) < 0).all()
    assert (np.cos(6 * nodes.phi[~outer]) > 0).all()


def test_fragments_may_touch_but_not_overlap():
    touching = 2 * pi * R * sin(LOW) / 6
    layouts.rectangles(R, LOW, HIGH, 6, touching)
    with pytest.raises(ModelError, match="fragments_overlap") as refusal:
        layouts.rectangles(R, LOW, HIGH, 6, 1.25 * touching)
    assert refusal.value.details["excess"] == pytest.approx(1.25)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: layouts.rectangles(R, 0, HIGH, 2, 1), "fragments_overlap"),
        (lambda: layouts.sphere(R, HIGH, 8, 1.01 * pi * R / 8), "fragments_overlap"),
        (lambda: layouts.band(R, HIGH, LOW), "angle_to"),
        (lambda: layouts.truncated(R, LOW, 2.0, 6, 1), "angle_to"),
        (lambda: layouts.rectangles(R, LOW, HIGH, 65, 0.1), "fragments"),
        (lambda: layouts.rectangles(R, LOW, HIGH, 6, 0), "width"),
        (lambda: layouts.band(R, 0, LOW) + layouts.band(2 * R, LOW, HIGH), "radius"),
    ],
)
def test_an_impossible_layout_is_refused(build, cause):
    with pytest.raises(ModelError, match=cause):
        build()
