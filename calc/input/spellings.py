"""The units that a reader may type, in Latin and Cyrillic letters."""

import re
import unicodedata
from math import pi

from calc.core.text import Unreadable, text
from calc.core.units import Unit

_KGF, _LBF, _INCH = 9.80665, 4.4482216152605, 25.4

# dimension: {spellings: size}, in the same terms as `Unit.size`
_SIZES: dict[str, dict[str, float]] = {
    "number": {"%": 0.01},
    "length": {
        "mm мм": 1,
        "µm um мкм micron microns": 1e-3,
        "cm см": 10,
        "m м": 1e3,
        'in inch inches " ″ дюйм': _INCH,
        "ft": 12 * _INCH,
    },
    "area": {"mm2 мм2": 1, "cm2 см2": 100, "m2 м2": 1e6, "in2": _INCH**2},
    "volume": {"mm3 мм3": 1, "cm3 см3": 1e3},
    "force": {
        "N Н": 1,
        "kN кН": 1e3,
        "MN МН": 1e6,
        "kgf кгс": _KGF,
        "tf тс": 1e3 * _KGF,
        "lbf": _LBF,
    },
    "line_load": {"N/mm Н/мм kN/m кН/м": 1, "N/m Н/м": 1e-3, "lbf/in": _LBF / _INCH},
    "pressure": {
        "MPa МПа N/mm2 Н/мм2": 1,
        "Pa Па": 1e-6,
        "kPa кПа": 1e-3,
        "GPa ГПа": 1e3,
        "bar бар": 0.1,
        "kgf/cm2 кгс/см2": _KGF / 100,
        "kgf/mm2 кгс/мм2": _KGF,
        "psi": _LBF / _INCH**2,
        "ksi": 1e3 * _LBF / _INCH**2,
    },
    "stiffness": {"MPa/mm МПа/мм N/mm3 Н/мм3": 1},
    "angle": {"° deg degree degrees град": 1, "rad рад": 180 / pi},
    "time": {
        "s sec с сек": 1,
        "ms мс": 1e-3,
        "min хв мин": 60,
        "h hr год ч час": 3600,
        "day days доба діб сут": 86400,
    },
    "torque": {"N·m Nm Н·м Нм": 1, "N·mm Nmm Н·мм": 1e-3, "kN·m кН·м": 1e3, "kgf·m кгс·м": _KGF},
    "speed": {"m/s м/с": 1, "mm/s мм/с": 1e-3, "m/min м/хв м/мин": 1 / 60, "ft/min fpm": 0.00508},
    "rate": {
        "rpm rev/min 1/min /min min-1 об/хв об/мин 1/хв 1/мин /хв /мин хв-1 мин-1": 1,
        "Hz Гц 1/s /s s-1 1/с /с с-1 об/с rev/s": 60,
        "rad/s рад/с": 30 / pi,
        "°/s deg/s °/с град/с": 1 / 6,
    },
    "pv": {"MPa·m/s МПа·м/с": 1},
    "wear": {"mm3/(N·m) mm3/Nm mm3/N·m мм3/(Н·м) мм3/Нм мм3/Н·м": 1, "m2/N м2/Н": 1e9},
}


def _plain(spelling: str) -> str:
    spelling = unicodedata.normalize("NFKC", spelling).replace("−", "-")
    return re.sub(r"[*⋅∙•×]", "·", re.sub(r"[\s^]", "", spelling)).rstrip(".")


_UNITS = {
    _plain(spelling).casefold(): Unit(spelling, dimension, size)
    for dimension, sizes in _SIZES.items()
    for spellings, size in sizes.items()
    for spelling in spellings.split()
}
# Case is forgiven, except where it tells milli from mega.
_MILLI_OR_MEGA = re.compile(r"[mм](Pa|Па|N|Н|n$|н$)")


def find_unit(spelling: str) -> Unit | None:
    """The unit written like this, or None."""
    plain = _plain(spelling)
    return None if _MILLI_OR_MEGA.match(plain) else _UNITS.get(plain.casefold())


def conversion(spelling: str, unit: Unit) -> float:
    """The factor that turns a number in the typed unit into one in `unit`."""
    found = find_unit(spelling)
    if found is None:
        raise Unreadable(text("common.error.unknown_unit", unit=spelling))
    if found.dimension != unit.dimension:
        measures = text(f"common.dimension.{found.dimension}")
        raise Unreadable(text("common.error.wrong_dimension", unit=spelling, measures=measures))
    return found.size / unit.size
