import pytest

from calc.mechanics.errors import ModelError
from calc.mechanics.thrust.layout import MAX_GROWTH, Washer, lay_out
from calc.mechanics.thrust.target import best_layouts, stock_drills


def every_layout(washer, diameter, growths):
    for growth in growths:
        for count in range(2, 1000):
            try:
                yield lay_out(washer, diameter, count, growth)
            except ModelError:
                break


@pytest.mark.parametrize("washer", [Washer(60, 12), Washer(100, 30), Washer(90, 60, 1)])
@pytest.mark.parametrize("target", [0.1, 0.35, 0.5, 0.9])
@pytest.mark.parametrize("growths", [[0], range(1, MAX_GROWTH + 1)])
def test_the_search_equals_trying_everything(washer, target, growths):
    diameters = [3, 5.5, 8, 12]
    found = best_layouts(washer, target, 0, diameters, growths)
    misses = [
        min(abs(each.area_share - target) for each in every_layout(washer, d, growths))
        for d in diameters
    ]
    assert [abs(candidate.miss) for candidate in found] == pytest.approx(sorted(misses))
    for candidate in found:
        size = candidate.layout.plug_diameter
        assert lay_out(washer, size, candidate.plugs_per_row, candidate.growth) == candidate.layout


def test_within_the_tolerance_the_layout_that_sweeps_most_of_the_face_wins():
    washer = Washer(100, 30)
    meeting = [
        layout
        for layout in every_layout(washer, 6, range(MAX_GROWTH + 1))
        if abs(layout.area_share - 0.25) <= 0.03
    ]
    (found,) = best_layouts(washer, 0.25, 0.03, [6])
    widths = [layout.unswept_width for layout in meeting]
    assert found.excess == 0
    assert found.layout.unswept_width == pytest.approx(min(widths))
    assert max(widths) > 2 * min(widths)


def test_growing_counts_reach_the_optimum_where_equal_counts_do_not():
    washer, drills = Washer(150, 40), stock_drills("half", 3, 12)
    assert best_layouts(washer, 0.5, 0.01, drills, [0])[0].miss < -0.04
    assert abs(best_layouts(washer, 0.5, 0.01, drills)[0].miss) < 0.01


def test_drills_too_large_for_the_face_give_nothing():
    assert best_layouts(Washer(30, 12), 0.5, 0.01, [8, 9]) == []


def test_an_endless_search_is_refused_before_it_starts():
    calls = []
    with pytest.raises(ModelError, match="thrust_search_too_large"):
        best_layouts(
            Washer(2000, 1000), 0.5, 0.01, stock_drills("tenth", 1, 50), progress=calls.append
        )
    assert calls == []


def test_progress_ends_at_one():
    calls = []
    best_layouts(Washer(60, 12), 0.4, 0.01, [4, 5], progress=calls.append)
    assert calls == [0.5, 1]


def test_finer_drill_sets_hold_the_coarser():
    whole, half, tenth = (set(stock_drills(name, 0, 99)) for name in ("whole", "half", "tenth"))
    assert whole < half < tenth
    assert 6.8 in tenth - half
