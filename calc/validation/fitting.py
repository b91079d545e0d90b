"""The fits against data made from known constants, by formulas that the fits do not use."""

from statistics import fmean

import numpy as np
from scipy import stats

from calc.core.text import text
from calc.core.units import PERCENT
from calc.mechanics.ball_joint.kernel import Kernel
from calc.mechanics.fitting.creep import fit_creep
from calc.mechanics.fitting.estimate import CONFIDENCE
from calc.mechanics.fitting.friction import fit_friction
from calc.validation import Check

TITLE = text("fitting.validation.title")

_KERNEL = {"A": 0.02, "α": 0.4, "β": 0.004}
_TIMES = np.concatenate([[0], np.geomspace(0.5, 3000, 20)])
_TRIALS = 30


def _coverage(key: str, hits: list[bool]) -> Check:
    """The constants of one trial are correlated, so the tolerance is two standard deviations of
    the share among the trials alone."""
    tolerance = 200 * (CONFIDENCE * (1 - CONFIDENCE) / _TRIALS) ** 0.5
    title = text(f"fitting.validation.{key}", count=_TRIALS)
    against = text("fitting.validation.confidence")
    shares = 100 * fmean(hits), 100 * CONFIDENCE
    return Check(title, against, *shares, round(tolerance, 1), PERCENT, absolute=True)


def _creep() -> list[Check]:
    exact = 0.08 * Kernel(*_KERNEL.values()).creep_series(_TIMES)
    fit = fit_creep(_TIMES, exact)
    against = text("fitting.validation.series")
    rows = [
        Check(text("fitting.validation.creep", symbol=symbol), against, found.value, true, 1e-4)
        for (symbol, true), found in zip(_KERNEL.items(), (fit.a, fit.alpha, fit.beta), strict=True)
    ]
    random, hits = np.random.default_rng(1), []
    for _ in range(_TRIALS):
        fit = fit_creep(_TIMES, random.normal(exact, 5e-4))
        pairs = zip(_KERNEL.values(), (fit.a, fit.alpha, fit.beta), strict=True)
        hits += [abs(found.value - true) <= found.margin for true, found in pairs]
    return [*rows, _coverage("creep_coverage", hits)]


def _friction() -> list[Check]:
    p, v, t = (axis.ravel() for axis in np.meshgrid([3, 30], [4, 40], [0, 30, 90, 200, 600.0]))
    truth = 0.08, 0.25, 0.15, 0.5, 80
    exact = 0.08 * (10 / p) ** 0.25 * (v / 10) ** 0.15 * (1 + 0.5 * np.exp(-t / 80))
    random, hits = np.random.default_rng(2), []
    for _ in range(_TRIALS):
        noisy = exact * random.lognormal(0, 0.03, len(exact))
        pairs = zip(truth, fit_friction(noisy, p, v, t).estimates.values(), strict=True)
        hits += [abs(found.value - true) <= found.margin for true, found in pairs]

    margin = fit_friction(noisy, p).estimates["pressure_exponent"].margin
    reference = stats.linregress(np.log(p), np.log(noisy)).stderr * stats.t.ppf(0.975, len(p) - 2)
    texts = text("fitting.validation.margin"), text("fitting.validation.regression")
    return [_coverage("friction_coverage", hits), Check(*texts, margin, float(reference), 1e-6)]


def checks() -> list[Check]:
    return [*_creep(), *_friction()]
