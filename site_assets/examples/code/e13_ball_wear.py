"""The wear life of a spinning ball support."""

# %% setup
from math import cos, pi, sin, tan

from calc import calculate
from calc.core.units import HOUR, MPA
from calc.notebook import Page, inputs

page = Page("en")

# %% given
data = {
    "radius": 40,
    "angle_from": 25,
    "angle_to": 70,
    "thickness": 1.5,
    "modulus": 600,
    "load": 12_000,
    "motion": "spin",
    "speed": 6,
    "friction": 0.08,
    "wear_factor": 5e-7,
    "allowed_wear": 0.4,
}
joint = calculate("ball-wear", data)
page.sketch(joint)
page.given(joint, data)

# %% frozen
page.working(joint, "omega", "pv", "frozen")

# %% life
page.working(joint, "life", "hours", "play")
page.figure(joint, "pressure")
page.figure(joint, "wear_profile")

# %% check
load, radius, start, end = inputs(joint, "load", "radius", "angle_from", "angle_to")
scale = page.formula(
    "C",
    MPA,
    lambda n, r, a, b: n / (pi * r**2 * (b - a + (sin(2 * b) - sin(2 * a)) / 2)),
    *(load, radius, start, end),
)
peak = page.formula("p_{max}", MPA, lambda c, a: c / tan(a), scale, start)
page.check(joint.values["peak_pressure"], peak, percent=1)

# %% steady
depth, factor = inputs(joint, "allowed_wear", "wear_factor")
omega = next(step.result for step in joint.steps if step.key == "omega")
life = page.formula(
    "T",
    HOUR,
    lambda u, k, c, w, r, a: 1000 * u / (3600 * k * c * w * r * cos(a)),
    *(depth, factor, scale, omega, radius, start),
)
page.check(joint.values["life_hours"], life, percent=5)

# %% answer
page.answer(joint, "life_hours", "play", "peak_pressure", "initial_torque", "torque")
