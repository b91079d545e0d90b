"""Petals for a ball joint lined from the pole."""

# %% setup
import numpy as np

from calc import calculate
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {"load": 36_000, "radius": 35, "wrap_angle": 75, "fragments": 6, "optimal_pressure": 22}
petals = calculate("liner-sphere", data)
page.sketch(petals)
page.given(petals, data)

# %% fit
page.working(petals, "peak", "coverage")

# %% outline
page.working(petals, "nominal_area", "max_width", "area")
page.figure(petals, "pattern")
page.figure(petals, "in_place")

# %% published
published = calculate("liner-sphere", {**data, "method": "published"})
page.figure(published, "methods")

# %% check
load, radius, count, pressure = inputs(petals, "load", "radius", "fragments", "optimal_pressure")
angles = np.radians(petals.series["position"].values)
widths = np.array(petals.series["width"].values)
carried = count * pressure * radius * np.trapezoid(widths * np.cos(angles), angles)
page.check(load, carried, percent=0.1)

# %% answer
page.answer(petals, "max_width", "fragment_length", "area")
