"""Guide strips for a plunger under a side force."""

# %% setup
import numpy as np

from calc import calculate
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "load": 80_000,
    "side_load": 2500,
    "radius": 40,
    "length": 120,
    "clearance": 0.2,
    "optimal_pressure": 5,
}
strips = calculate("liner-plunger", data)
page.sketch(strips)
page.given(strips, data)

# %% force
page.working(strips, "tilt", "side_force")
tilt_alone = calculate("liner-plunger", {**data, "side_load": 0})

# %% outline
page.working(strips, "max_width", "coverage", "area")
page.figure(strips, "pattern")
page.figure(strips, "in_place")

# %% check
length, pressure = inputs(strips, "length", "optimal_pressure")
along = np.linspace(0, length / 2, 201)
widths = np.interp(along, strips.series["position"].values, strips.series["width"].values)
strip_area = float(np.trapezoid(widths, along))
page.check(strips.values["side_force"], pressure * strip_area, percent=0.1)

# %% answer
page.answer(strips, "side_force", "max_width", "area")
