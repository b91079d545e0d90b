"""The pressure of least friction, and the area of a slide pad."""

# %% setup
import numpy as np

from calc import calculate
from calc.core.units import MM2, NEWTON, Quantity
from calc.notebook import Page, inputs

page = Page("en")

# %% given
load, full_area = Quantity(12_000, NEWTON, "N", 5), Quantity(2000, MM2, "S_{0}")
data = {
    "pressure": load / full_area,
    "speed": 0.02,
    "adhesion": 0.484,
    "base": 0.025,
    "deformation": 0.001,
}
pad = calculate("friction-law", data)
page.sketch(pad)
page.given(pad, data)

# %% law
page.working(pad, "friction", "optimal", "least")
page.figure(pad, "law")

# %% pad
found = pad.values
area = page.formula("S", MM2, lambda n, p: n / p, load, found["optimal_pressure"])
before = page.formula("F_{0}", NEWTON, lambda mu, n: mu * n, found["friction"], load)
after = page.formula("F", NEWTON, lambda mu, n: mu * n, found["least_friction"], load)

# %% check
adhesion, base, deformation = inputs(pad, "adhesion", "base", "deformation")
areas = np.arange(100, full_area, 0.1)
forces = adhesion * areas + base * load + deformation * load**2 / areas
page.check(area, areas[forces.argmin()], percent=0.1)
page.check(after, forces.min(), percent=0.1)

# %% answer
page.answer(pad, "friction", "optimal_pressure", "least_friction")
