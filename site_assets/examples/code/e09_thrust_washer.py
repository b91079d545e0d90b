"""Rows of plugs in a thrust washer."""

# %% setup
import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist

from calc import calculate
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "outer_diameter": 90,
    "inner_diameter": 36,
    "plug_diameter": 6,
    "plugs_per_row": 16,
    "web": 2,
}
washer = calculate("thrust-plugs", data)
page.sketch(washer)
page.given(washer, data)

# %% rows
page.working(washer, "first", "web_in_row", "turn", "second")

# %% share
page.working(washer, "last", "web_at_rim", "share")
page.figure(washer, "layout")
page.figure(washer, "rows")

# %% check
outer, inner, plug, count = inputs(
    washer, "outer_diameter", "inner_diameter", "plug_diameter", "plugs_per_row"
)
turns = [
    diameter / 2 * np.exp(2j * np.pi * (np.arange(count) + row / 2) / count)
    for row, diameter in enumerate(washer.series["row_diameters"].values)
]
centres = np.column_stack([np.ravel(turns).real, np.ravel(turns).imag])
page.check(washer.values["min_web"], pdist(centres).min() - plug, percent=0.1)

x, y = np.meshgrid(*2 * [np.linspace(-outer / 2, outer / 2, 600)])
on_face = (inner / 2 < np.hypot(x, y)) & (np.hypot(x, y) < outer / 2)
distances, _ = KDTree(centres).query(np.column_stack([x[on_face], y[on_face]]))
page.check(washer.values["area_share"], float(np.mean(distances < plug / 2)), percent=0.5)

# %% answer
page.answer(washer, "rows", "plugs", "area_share", "min_web")
