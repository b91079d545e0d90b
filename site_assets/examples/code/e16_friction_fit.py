"""A friction law from tribometer readings."""

# %% setup
from itertools import product
from math import exp
from random import Random

import numpy as np

from calc import calculate
from calc.core.units import M_PER_S, MPA, NONE, PERCENT, Quantity
from calc.notebook import Page, inputs

page = Page("en")


# %% given
def true_friction(p: float, v: float, t: float) -> float:
    """The law behind the synthetic readings. For real ones, pass the file's bytes instead."""
    return float(0.085 * (p / 10) ** -0.25 * (v / 0.01) ** 0.12 * (1 + 0.3 * exp(-t / 200)))


plan = list(product((4, 8, 16), (0.005, 0.02, 0.08), (0, 150, 400, 1500)))
noise, random = Quantity(2, PERCENT), Random(1)
readings = [round(true_friction(*point) * random.gauss(1, noise / 100), 4) for point in plan]
rows = (f"{p}; {v}; {t}; {mu}" for (p, v, t), mu in zip(plan, readings, strict=True))

fit = calculate("friction-fit", {"file": "\n".join(["p, MPa; v, m/s; t, s; μ", *rows])})
page.sketch(fit)
page.given(fit, ["reference_pressure", "reference_speed"])

# %% fit
page.figure(fit, "constants")
page.figure(fit, "pressure")
page.figure(fit, "time")

# %% use
pressure, speed = Quantity(12, MPA, "p"), Quantity(0.03, M_PER_S, "v")
running = page.formula(
    "μ",
    NONE,
    lambda mu, m, k, p0, v0, p, v: mu * (p / p0) ** -m * (v / v0) ** k,
    *(fit.values[name] for name in ("friction", "pressure_exponent", "speed_exponent")),
    *inputs(fit, "reference_pressure", "reference_speed"),
    pressure,
    speed,
)
new = page.formula("μ_{new}", NONE, lambda mu, c: mu * (1 + c), running, fit.values["running_in"])

# %% slopes
pressures, speeds, _ = np.transpose(plan)
by_pressure = np.polyfit(np.log(pressures), np.log(readings), 1)[0]
by_speed = np.polyfit(np.log(speeds), np.log(readings), 1)[0]
page.check(fit.values["pressure_exponent"], -by_pressure, percent=0.1)
page.check(fit.values["speed_exponent"], by_speed, percent=0.1)

# %% truth
page.check(running, true_friction(pressure, speed, np.inf), percent=noise)

# %% answer
page.answer(fit, "friction", "pressure_exponent", "speed_exponent", "running_in", "running_in_time")
