"""The real pressure on the petals of example 2, and the thickness that makes it even."""

# %% setup
from math import cos

from calc import calculate
from calc.core.units import MPA
from calc.notebook import Page, inputs

page = Page("en")

# %% given
outline = {"load": 36_000, "radius": 35, "wrap_angle": 75, "fragments": 6, "optimal_pressure": 22}
sheet = {"thickness": 2.5, "modulus": 600}
data = {**outline, **sheet, "least_thickness": 0.6}
graded = calculate("even-pressure", data)
page.sketch(graded)
page.given(graded, data)

# %% uniform
petals = calculate("liner-sphere", outline)
uniform = calculate("ball-joint", {**petals.handoffs[0].inputs, **sheet, "duration": 0})
page.working(uniform, "stiffness", "initial_approach", "peak_pressure")
page.figure(uniform, "map")

# %% graded
page.working(graded, "knee", "approach", "tolerance")
page.figure(graded, "section")
page.figure(graded, "pressure")

# %% compared
solved = calculate("ball-joint", {**graded.handoffs[0].inputs, "duration": 0})
page.compare(uniform, solved, "approach", "peak_pressure", "least_pressure", "area")

# %% check
optimal, wrap = inputs(graded, "optimal_pressure", "wrap_angle")
peak = page.formula(
    "p_{max}", MPA, lambda p, a: 4 * p * (1 - cos(a) ** 3) / (3 * (1 - cos(a) ** 4)), optimal, wrap
)
page.check(uniform.values["peak_pressure"], peak, percent=0.1)

# %% even
page.check(optimal, solved.values["peak_pressure"], percent=1)
page.check(optimal, solved.values["least_pressure"], percent=1)

# %% answer
page.figure(graded, "profile")
