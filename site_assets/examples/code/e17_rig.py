"""Paper C's measurements, predicted from other rows of its tables."""

# %% setup
import numpy as np

from calc import calculate
from calc.data.paper_c import approach_points
from calc.notebook import Page

page = Page("en")

# %% given
data = {"fragments": 6, "coverage": 0.2, "load_angle": 76, "running_in_time": 140}
rig = calculate("rig-prediction", {**data, "liner": "stiffening"})
page.sketch(rig)
page.given(rig, data)

# %% approach
page.working(rig, "exponent", "compression", "shape", "approach")
page.figure(rig, "repeat")
linear = calculate("rig-prediction", {**data, "liner": "linear"})

# %% others
page.figure(rig, "first")
page.figure(rig, "torque")

# %% slope
repeated = [point for point in approach_points() if point.loading == "repeat"]
axial = np.array([(p.pressure, p.measured) for p in repeated if p.load_angle == 0])
tilted = np.array([(p.pressure, p.measured) for p in repeated if p.load_angle != 0])
slope = np.polyfit(np.log(tilted[:, 0]), np.log(tilted[:, 1]), 1)[0]
page.check(rig.values["exponent"], 1 / slope, percent=10)

# %% ratio
page.check(rig.values["approach_ratio"], np.mean(axial[:, 1] / tilted[:, 1]), percent=10)

# %% answer
page.figure(rig, "errors")
