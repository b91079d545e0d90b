from math import log10

import pytest

from calc.mechanics.errors import ModelError
from calc.mechanics.thrust.film import READING_MINUS, READING_PLUS


@pytest.mark.parametrize(("law", "c"), [(READING_PLUS, 0.22), (READING_MINUS, -0.22)])
@pytest.mark.parametrize(("pv", "share"), [(1.5, 0.5), (2, 0.5), (1.5, 0.7), (2, 0.7)])
def test_the_film_is_a_two_factor_regression_in_logarithms(law, c, pv, share):
    x, y = log10(pv), log10(share)
    expected = log10(13.25) - 0.17 * x - 0.05 * y + c * x * y
    assert log10(law.thickness(pv, share)) == pytest.approx(expected)


@pytest.mark.parametrize(("pv", "share"), [(0, 0.5), (1.5, 0), (1.5, 1), (float("nan"), 0.5)])
def test_impossible_conditions_are_refused(pv, share):
    with pytest.raises(ModelError, match="out_of_range"):
        READING_PLUS.thickness(pv, share)
