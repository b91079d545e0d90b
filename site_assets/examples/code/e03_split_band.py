"""A band of split fragments for a ball with its pole cut off."""

# %% setup
import numpy as np
from scipy.integrate import cumulative_trapezoid

from calc import calculate
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "load": 45_000,
    "radius": 50,
    "angle_from": 25,
    "angle_to": 65,
    "fragments": 8,
    "optimal_pressure": 22,
}
band = calculate("liner-truncated", data)
page.sketch(band)
page.given(band, data)

# %% outline
page.working(band, "factor", "peak", "coverage", "inner_width", "outer_width")

# %% split
page.working(band, "split", "turn")
page.figure(band, "pattern")
page.figure(band, "in_place")

# %% check
load, radius, count, pressure = inputs(band, "load", "radius", "fragments", "optimal_pressure")
angles = np.radians(band.series["position"].values)
widths = np.array(band.series["width"].values)
carried = count * pressure * radius * np.trapezoid(widths * np.cos(angles), angles)
page.check(load, carried, percent=0.1)

areas = radius * cumulative_trapezoid(widths, angles, initial=0)
page.check(band.values["split_angle"], np.interp(areas[-1] / 2, areas, angles), percent=0.1)

# %% answer
page.answer(band, "max_width", "fragment_length", "area", "split_angle", "split_turn")
