"""The friction law μ = μ₀·(p/p₀)^(−m)·(v/v₀)^n·(1 + c·exp(−t/τ)) from tribometer readings."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import exp, inf, log

import numpy as np
from numpy.typing import ArrayLike

from calc.mechanics.ball_joint.arrays import Array
from calc.mechanics.ball_joint.friction import PowerLaw
from calc.mechanics.errors import ModelError, require
from calc.mechanics.fitting import estimate as fit

PRESSURE_EXPONENTS = (-1.0, 0.95)
SPEED_EXPONENTS = (-0.5, 1.0)
RUNNING_IN = (-0.99, 10.0)
RUNNING_IN_TIMES = (1e-2, 1e8)
EFFECT_SCALE = 0.2
"""m, n and c may well be zero, so their margins are judged against no less than this."""


@dataclass(frozen=True)
class FrictionFit:
    """The fitted law, and an estimate of each of its constants that the data vary, by name.

    `agreement` is in ln μ, so that its residuals and scatter are relative.
    """

    law: PowerLaw
    estimates: Mapping[str, fit.Estimate]
    agreement: fit.Agreement


@dataclass(frozen=True)
class _Constant:
    """A constant of `PowerLaw`, searched for between two bounds, as its logarithm if `positive`."""

    name: str
    bounds: tuple[float, float]
    positive: bool = False

    def coordinate(self, value: float) -> float:
        return log(value) if self.positive else value

    def value(self, coordinate: float) -> float:
        return exp(coordinate) if self.positive else float(coordinate)

    def estimate(self, coordinate: float, margin: float) -> fit.Estimate:
        value = self.value(coordinate)
        on_bound = any(abs(coordinate - self.coordinate(end)) < 1e-4 for end in self.bounds)
        if self.positive:
            return fit.estimate(value, value * margin, doubtful=on_bound)
        return fit.estimate(value, margin, scale=max(abs(value), EFFECT_SCALE), doubtful=on_bound)


def _varied(name: str, values: ArrayLike | None, levels: int, least: float) -> Array | None:
    """The column, if it takes enough different values to show an effect."""
    if values is None:
        return None
    column = np.asarray(values, dtype=float)
    require(name, float(column.min()), at_least=least)
    return column if len(np.unique(column)) >= levels else None


def fit_friction(
    friction: ArrayLike,
    pressure: ArrayLike | None = None,
    speed: ArrayLike | None = None,
    time: ArrayLike | None = None,
    *,
    reference_pressure: float = 10.0,
    reference_speed: float = 10.0,
) -> FrictionFit:
    """Least squares on ln μ. Pressure is in MPa, speed in mm/s and time in s.

    A factor whose variable is absent or constant is left out of the law; running-in needs three
    different times. Raises `ModelError`: `too_few_points`, or `nothing_varies`.
    """
    measured = np.asarray(friction, dtype=float)
    p, v = _varied("pressure", pressure, 2, 1e-12), _varied("speed", speed, 2, 1e-12)
    t = _varied("time", time, 3, 0)
    constants = [_Constant("coefficient", (1e-6, 1e2), positive=True)]
    if p is not None:
        constants.append(_Constant("pressure_exponent", PRESSURE_EXPONENTS))
    if v is not None:
        constants.append(_Constant("speed_exponent", SPEED_EXPONENTS))
    if t is not None:
        constants.append(_Constant("running_in", RUNNING_IN))
        constants.append(_Constant("running_in_time", RUNNING_IN_TIMES, positive=True))
    fit.require_points(len(measured), len(constants))
    require("friction", float(measured.min()), above=0)
    if len(constants) == 1:
        raise ModelError("nothing_varies")
    logs = np.log(measured)
    base = PowerLaw(1, reference_pressure=reference_pressure, reference_speed=reference_speed)
    variables = [np.ones_like(logs) if column is None else column for column in (p, v, t)]

    def law(point: Array) -> PowerLaw:
        return replace(base, **{c.name: c.value(x) for c, x in zip(constants, point, strict=True)})

    def model(point: Array) -> Array:
        return np.log(law(point)(*variables))

    level = [float(logs.mean())] + [0.0] * ((p is not None) + (v is not None))
    starts = [level]
    if t is not None:
        spans = (log(t.max()) + log(share) for share in (0.003, 0.03, 0.3))
        starts = [[*level, excess, span] for span in spans for excess in (-0.3, 0.3)]
    lower, upper = ([c.coordinate(c.bounds[end]) for c in constants] for end in (0, 1))
    point = fit.minimise(lambda x: model(x) - logs, starts, lower, upper, keep=len(starts))

    orders = [column for column in (p, v, t) if column is not None]
    agreement = fit.agreement(logs, model(point), len(constants), orders)
    margins = fit.margins(fit.jacobian(model, point), agreement.scatter)
    estimates = {
        c.name: c.estimate(x, margin)
        for c, x, margin in zip(constants, point, margins, strict=True)
    }
    if t is not None and estimates["running_in"].margin >= abs(estimates["running_in"].value):
        # Running-in that cannot be told from none has no duration.
        estimates["running_in_time"] = fit.Estimate(law(point).running_in_time, inf, fixed=False)
    return FrictionFit(law(point), estimates, agreement)
