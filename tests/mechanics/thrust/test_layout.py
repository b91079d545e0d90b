from math import pi

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.spatial.distance import cdist, pdist

from calc.mechanics.errors import ModelError
from calc.mechanics.thrust.layout import MAX_GROWTH, Row, Washer, lay_out, published_rows

WASHER = Washer(60, 12)


@st.composite
def layouts(draw):
    web, plug = draw(st.floats(0.2, 5)), draw(st.floats(1, 20))
    inner = web + draw(st.floats(0, 10)) * (plug + web)
    outer = inner + 2 * (plug + web) * draw(st.floats(1, 8))
    washer = Washer(outer, inner, web)
    count = draw(st.integers(2, washer.first_row_capacity(plug)))
    return lay_out(washer, plug, count, draw(st.just(0) | st.integers(1, MAX_GROWTH)))


def test_reference_layout():
    layout = lay_out(WASHER, 4, 8)
    expected = [16, 25.1024, 30.3832, 37.1024, 42.3832, 49.1024]
    assert [row.diameter for row in layout.rows] == pytest.approx(expected, abs=5e-5)
    assert layout.area_share == pytest.approx(0.22222, abs=5e-6)
    assert [row.phase for row in layout.rows[:2]] == pytest.approx([0, pi / 8])


@seed(5)
@settings(max_examples=400, deadline=None, database=None)
@given(layouts())
def test_every_pairwise_web_holds_and_the_smallest_is_reported(layout):
    washer, plug = layout.washer, layout.plug_diameter
    centres = np.array(layout.centres())
    radii = np.hypot(*centres.T)
    between = pdist(centres).min() - plug
    rim = washer.outer_diameter / 2 - radii.max() - plug / 2
    assert min(between, rim) >= washer.web - 1e-8
    assert radii.min() - plug / 2 == pytest.approx(washer.inner_diameter / 2)
    assert layout.min_web == pytest.approx(min(between, rim), abs=1e-8)
    assert len(centres) == layout.plugs


@seed(5)
@settings(max_examples=150, deadline=None, database=None)
@given(layouts())
def test_no_row_can_move_inwards(layout):
    spacing = layout.plug_diameter + layout.washer.web
    for index, row in enumerate(layout.rows[1:], start=1):
        moved = Row(row.diameter - 1e-3, row.count, row.phase)
        inside = [centre for inner in layout.rows[:index] for centre in inner.centres()]
        nearest = min(cdist(moved.centres(), inside).min(), pdist(moved.centres()).min())
        assert nearest < spacing or moved.diameter < layout.rows[index - 1].diameter


def test_plugs_overlap_under_the_published_rules_alone():
    layout = published_rows(WASHER, 4, 8, rows=4)
    for inner, outer in zip(layout.rows, layout.rows[1:], strict=False):
        assert cdist(inner.centres(), outer.centres()).min() == pytest.approx(6)
    assert pdist(layout.centres()).min() < 4
    assert layout.min_web == pytest.approx(pdist(layout.centres()).min() - 4)


@pytest.mark.parametrize("growth", [0, 3, 6])
def test_track_shares_add_up_to_the_area_share(growth):
    layout = lay_out(WASHER, 4, 8, growth)
    edges = [row.diameter / 2 + side for row in layout.rows for side in (-2, 2)]
    area, _ = quad(lambda r: 2 * r * layout.track_share(r), 6, 30, points=edges, limit=400)
    assert area / (30**2 - 6**2) == pytest.approx(layout.area_share, rel=1e-7)
    bare = np.mean([layout.track_share(r) == 0 for r in np.linspace(6, 30, 4801)])
    assert layout.unswept_width == pytest.approx(24 * bare, abs=0.05)


def test_a_web_exactly_at_the_limit_is_accepted():
    layout = lay_out(Washer(20, 8), 4, 6)
    assert layout.plugs == 6
    assert layout.min_web == pytest.approx(2)


@pytest.mark.parametrize(
    ("washer", "plug", "count", "code", "limit"),
    [
        (WASHER, 4, 9, "thrust_row_crowded", 8),
        (WASHER, 23, 2, "thrust_plug_too_large", 22),
        (Washer(60, 1), 4, 2, "thrust_centre_too_small", 2),
        (Washer(2000, 500), 1, 400, "thrust_too_many_plugs", 5000),
    ],
)
def test_refusals_carry_the_limit(washer, plug, count, code, limit):
    with pytest.raises(ModelError, match=code) as refusal:
        lay_out(washer, plug, count)
    assert refusal.value.details["limit"] == limit


def test_a_washer_needs_a_face():
    with pytest.raises(ModelError, match="thrust_no_face"):
        Washer(30, 28)
