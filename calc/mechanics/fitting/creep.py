"""The relaxation kernel from a creep test: a(t) = a₀·J(t) at a constant load, with no preload."""

from dataclasses import dataclass
from math import exp, gamma, log

import numpy as np
from numpy.typing import ArrayLike

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.kernel import Kernel
from calc.mechanics.errors import ModelError, require
from calc.mechanics.fitting import estimate as fit

CONSTANTS = 4
ALPHA_RANGE = (0.02, 1.0)
BETA_RANGE = (1e-9, 1e3)
SHARE_RANGE = (1e-4, 0.999)
# Past this many times the curve is interpolated, which keeps a logger's long file quick.
_KNOTS = 160
_SHORTEST_SHARE = 1e-12


@dataclass(frozen=True)
class CreepFit:
    """a₀ in mm, the constants of Γ(t) = A·exp(−βt)·t^(α−1), and its integral λ."""

    initial: fit.Estimate
    a: fit.Estimate
    alpha: fit.Estimate
    beta: fit.Estimate
    share: fit.Estimate
    agreement: fit.Agreement

    @property
    def kernel(self) -> Kernel:
        return Kernel(self.a.value, self.alpha.value, self.beta.value)

    def approach(self, times: ArrayLike) -> Array:
        """The fitted curve, mm."""
        return self.initial.value * self.kernel.creep(times)


def final_approach(initial: float, share: float) -> float:
    """The approach when creep has ended, mm."""
    return initial / (1 - share)


def _kernel(point: Array) -> Kernel:
    """The search runs in (ln λ, α, ln β), where λ < 1 is a plain bound."""
    share, alpha, beta = exp(point[0]), float(point[1]), exp(point[2])
    return Kernel(share * beta**alpha / gamma(alpha), alpha, beta)


def _creep(kernel: Kernel, times: Array) -> Array:
    if len(times) <= _KNOTS:
        return kernel.creep(times)
    from scipy.interpolate import CubicSpline

    later = times > 0
    logs = np.log(times[later])
    knots = np.linspace(logs.min(), logs.max(), _KNOTS)
    creep = np.ones_like(times)
    creep[later] = CubicSpline(knots, kernel.creep(np.exp(knots)))(logs)
    return creep


def fit_creep(times: ArrayLike, approaches: ArrayLike) -> CreepFit:
    """Least squares on the approach, with equal weights. Times count from the moment of loading.

    The curve is linear in a₀, so only three constants are searched for. Raises `ModelError`:
    `too_few_points`, `too_few_times`, or `no_creep` if the approach does not grow.
    """
    t, measured = np.asarray(times, dtype=float), np.asarray(approaches, dtype=float)
    fit.require_points(len(t), CONSTANTS)
    require("time", float(t.min()), at_least=0)
    require("approach", float(measured.min()), above=0)
    t = np.where(t < _SHORTEST_SHARE * t.max(), 0.0, t)
    if (distinct := len(np.unique(t))) < CONSTANTS:
        raise ModelError("too_few_times", count=distinct, needed=CONSTANTS)
    require("time", float(t.max()), at_least=1e-6)
    late = t > np.median(np.unique(t))
    if measured[late].mean() <= measured[~late].mean() * (1 + 1e-9):
        raise ModelError("no_creep")
    scale = float(measured.mean())

    def projected(point: Array) -> tuple[float, Array]:
        creep = _creep(_kernel(point), t)
        return float(creep @ measured / (creep @ creep)), creep

    def residuals(point: Array) -> Array:
        initial, creep = projected(point)
        return np.asarray((initial * creep - measured) / scale)

    lower = (log(SHARE_RANGE[0]), ALPHA_RANGE[0], log(BETA_RANGE[0]))
    upper = (log(SHARE_RANGE[1]), ALPHA_RANGE[1], log(BETA_RANGE[1]))
    grown = max(1 - measured.min() / measured.max(), SHARE_RANGE[0])
    starts = [
        (log(grown**power), alpha, log(rate / t.max()))
        for power in (1, 0.5)
        for alpha in (0.15, 0.4, 0.8)
        for rate in (0.1, 2, 30, 1000)
    ]
    point = fit.minimise(residuals, starts, lower, upper, keep=2)
    initial, creep = projected(point)
    agreement = fit.agreement(measured, initial * creep, CONSTANTS, [t])
    bound = np.minimum(point - lower, upper - point) < 1e-3
    return _with_margins(initial, point, t, agreement, bool(bound[0] or bound[2]))


def _with_margins(
    initial: float, point: Array, times: Array, agreement: fit.Agreement, on_bound: bool
) -> CreepFit:
    from scipy.special import digamma

    kernel = _kernel(point)
    # Differences are taken just inside α = 1, beyond which the kernel is not defined.
    centre = np.array([point[0], min(point[1], 1 - 2e-4), point[2], 0.0])
    sensitivity = fit.jacobian(lambda x: exp(x[3]) * _creep(_kernel(x), times), centre, 1e-4)
    # ln A = ln λ + α ln β − ln Γ(α)
    log_a = [1, point[2] - digamma(kernel.alpha), kernel.alpha, 0]
    gradients = np.vstack([np.eye(CONSTANTS), log_a])
    share, alpha, beta, start, a = fit.margins(sensitivity, agreement.scatter / initial, gradients)
    least_alpha = kernel.alpha < ALPHA_RANGE[0] + 1e-3
    decay = fit.estimate(kernel.beta, kernel.beta * beta, doubtful=on_bound)
    return CreepFit(
        initial=fit.estimate(initial, initial * start),
        a=fit.estimate(kernel.a, kernel.a * a),
        alpha=fit.estimate(kernel.alpha, alpha, doubtful=least_alpha),
        beta=decay,
        # λ grows without limit as β tends to zero, which its linearised margin does not show.
        share=fit.estimate(
            kernel.share,
            kernel.share * share,
            scale=min(kernel.share, 1 - kernel.share),
            doubtful=not decay.fixed,
        ),
        agreement=agreement,
    )
