from math import exp, gamma

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import gammainc

from calc.mechanics.ball_joint.kernel import Kernel
from calc.mechanics.errors import ModelError


def test_the_series_gives_the_reference_creep():
    creep = Kernel(0.05, 0.3, 0.05).creep_series([1, 10, 140])
    assert creep == pytest.approx([1.193251, 1.411885, 1.580686], abs=5e-7)


def test_the_series_solves_the_volterra_equation():
    kernel, time = Kernel(0.05, 0.3, 0.05), 10.0

    def smooth_part(lag):
        return 0.05 * exp(-0.05 * lag) * float(kernel.creep_series(max(time - lag, 0)))

    relaxed, _ = quad(smooth_part, 0, time, weight="alg", wvar=(-0.7, 0), limit=200)
    assert kernel.creep_series(time) - relaxed == pytest.approx(1, abs=1e-7)


@pytest.mark.parametrize("alpha", [0.01, 0.1, 0.5, 0.999, 1])
@pytest.mark.parametrize("beta", [1e-6, 0.05, 100])
@pytest.mark.parametrize("share", [1e-3, 0.5, 0.95])
def test_a_short_sum_of_exponentials_matches_the_series(alpha, beta, share):
    kernel = Kernel(share * beta**alpha / gamma(alpha), alpha, beta)
    times = np.geomspace(0.01, 500, 30)
    assert kernel.creep(times) == pytest.approx(kernel.creep_series(times), rel=5e-6)
    assert len(kernel.spectrum(0.01, 500).rates) < 32


@pytest.mark.parametrize("alpha", [0.05, 0.5, 1])
def test_relaxation_matches_the_incomplete_gamma_function(alpha):
    kernel, times = Kernel(0.02, alpha, 0.5), np.append(0, np.geomspace(1e-6, 1e4, 80))
    expected = 1 - kernel.share * gammainc(alpha, 0.5 * times)
    assert kernel.relaxation(times) == pytest.approx(expected, abs=1e-13)


def test_endless_creep_is_refused_with_the_bound_on_a():
    with pytest.raises(ModelError, match="endless_creep") as refusal:
        Kernel(0.2, 1, 0.05)
    assert refusal.value.details == pytest.approx({"share": 4, "limit": 0.05})
