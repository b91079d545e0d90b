"""A thrust washer with a given share of polymer, and its oil film."""

# %% setup
import numpy as np
from scipy.spatial.distance import pdist

from calc import calculate
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "outer_diameter": 160,
    "inner_diameter": 50,
    "target_share": 0.52,
    "tolerance": 0.01,
    "smallest_plug": 6,
    "largest_plug": 12,
    "drills": "half",
    "web": 2,
}
washer = calculate("thrust-target", data)
page.sketch(washer)
page.given(washer, data)

# %% search
page.working(washer, "drill", "plugs", "share")
page.figure(washer, "layout")
page.figure(washer, "reach")

# %% film
film = calculate("oil-film", {"pv": 1.6, "area_share": round(washer.values["area_share"], 3)})
page.working(film)
page.figure(film, "film")

# %% check
outer, inner = inputs(washer, "outer_diameter", "inner_diameter")
holes = washer.parts[0].holes  # exactly what goes into the DXF file
drilled = sum(np.pi * hole.radius**2 for hole in holes)
page.check(washer.values["area_share"], drilled / (np.pi / 4 * (outer**2 - inner**2)), percent=0.1)
nearest = pdist([hole.centre for hole in holes]).min()
page.check(washer.values["min_web"], nearest - 2 * holes[0].radius, percent=0.1)

# %% answer
page.answer(washer, "plug_diameter", "rows", "plugs_per_row", "growth", "plugs", "area_share")
