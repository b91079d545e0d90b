"""The duty check against the worked examples of a maker's catalogue."""

from math import radians

from calc.core.text import text
from calc.core.units import M_PER_S, MPA
from calc.mechanics import duty
from calc.validation import Check

TITLE = text("duty.validation.title")


def checks() -> list[Check]:
    """Each tolerance is half a unit of the last printed digit."""

    def swing_speed(diameter: float, half_angle: float, rate: float) -> float:
        return duty.sliding_speed(duty.swing_path(diameter, radians(half_angle)), rate)

    # The catalogue's p = K·P/C is a mean pressure on the projected area C/K.
    area = 695_000 / 300
    rows = (
        # 90° in 10 s is a half-angle of 45° and a cycle of 20 s.
        ("sphere_speed", "catalogue", swing_speed(80, 45, 3), 0.0063, 5e-5, M_PER_S),
        ("sphere_pressure", "catalogue", duty.mean_pressure(3e5, 80, area / 80), 129.5, 0.05, MPA),
        ("bushing_speed", "bushing", swing_speed(20, 90, 10), 0.01, 5e-3, M_PER_S),
    )
    return [
        Check(
            text(f"duty.validation.{title}"),
            text(f"duty.validation.{source}"),
            computed,
            printed,
            tolerance,
            unit,
            absolute=True,
        )
        for title, source, computed, printed, tolerance, unit in rows
    ]
