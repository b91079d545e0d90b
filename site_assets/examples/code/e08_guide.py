"""Contact pressure in the thin bush of a guide."""

# %% setup
from math import cos, sin

import numpy as np
from scipy.optimize import brentq

from calc import calculate
from calc.core.units import DEG, MPA, MPA_PER_MM, Quantity
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "load": 9000,
    "length": 60,
    "diameter": 50,
    "clearance": 0.06,
    "wall": 2.5,
    "bush_material": "pa6",
    "rigid_shaft": "true",
}
allowed = Quantity(10, MPA)
bush = calculate("guide", {**data, "method": "layer"})
page.sketch(bush)
page.given(bush, data)

# %% published
published = calculate("guide", {**data, "method": "published"})
page.working(published, "line_load", "modulus", "angle", "factor", "peak")

# %% layer
page.working(bush, "approach", "angle", "peak")
page.figure(bush, "pressure")
longer = calculate("guide", {**data, "method": "layer", "length": 80})

# %% balance
steps = {step.key: step.result for step in bush.steps}
radius, line_load = steps["radius"], steps["line_load"]
angles = np.radians(bush.series["angle"].values)
pressures = np.array(bush.series["pressure"].values)
page.check(line_load, radius * np.trapezoid(pressures * np.cos(angles), angles), percent=0.5)

# %% springs
wall, clearance = inputs(bush, "wall", "clearance")
stiffness = page.formula(
    "K",
    MPA_PER_MM,
    lambda e, nu, h: e * (1 - nu) / ((1 + nu) * (1 - 2 * nu) * h),
    steps["bush_modulus"],
    steps["bush_poisson"],
    wall,
)
root = brentq(lambda a: stiffness * radius * clearance * (a / cos(a) - sin(a)) - line_load, 0, 1.5)
angle = Quantity(root, DEG, "α_{0}")
peak = page.formula(
    "p(0)", MPA, lambda k, e, a: k * e * (1 / cos(a) - 1), stiffness, clearance, angle
)
page.check(bush.values["peak_pressure"], peak, percent=5)

# %% answer
page.answer(longer, "peak_pressure", "contact_angle", "margin")
