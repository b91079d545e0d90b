"""The liner of a journal under a reversing load."""

# %% setup
import numpy as np

from calc import calculate
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "load": 24_000,
    "radius": 20,
    "width": 50,
    "wrap_angle": 60,
    "optimal_pressure": 22,
    "reversing": "true",
}
liner = calculate("liner-journal", data)
page.sketch(liner)
page.given(liner, data)

# %% outline
page.working(liner, "peak", "coverage", "max_width", "area")
page.figure(liner, "pattern")
page.figure(liner, "in_place")

# %% published
page.figure(liner, "methods")

# %% check
load, radius, pressure = inputs(liner, "load", "radius", "optimal_pressure")
angles = np.radians(liner.series["position"].values)
widths = np.array(liner.series["width"].values)
carried = pressure * radius * np.trapezoid(widths * np.cos(angles), angles)
page.check(load, carried, percent=0.1)

# %% answer
page.answer(liner, "max_width", "fragment_length", "area")
