import csv
import re
from codecs import BOM_UTF8
from io import StringIO
from math import nan, pi

import pytest

import calc
from calc.core.figures import Axis, Chart, Curve, Table
from calc.core.text import text
from calc.core.units import DEG, MM, MPA, Quantity
from calc.export import export
from calc.messages import Locale

TITLE = text("thrust.figure.rows")


def read(result, lang, delimiter):
    content = export(result, "csv", Locale(lang))
    assert content.startswith(BOM_UTF8)
    assert content.count(b"\n") == content.count(b"\r\n")
    return list(csv.reader(StringIO(content.decode("utf-8-sig")), delimiter=delimiter))


@pytest.mark.parametrize(
    ("lang", "delimiter", "mark", "heading"),
    [
        ("en", ",", ".", "Diameter of the row, mm"),
        ("uk", ";", ",", "Діаметр ряду, мм"),
        ("ru", ";", ",", "Диаметр ряда, мм"),
    ],
)
def test_numbers_come_back_in_the_regional_format(lang, delimiter, mark, heading):
    def number(cell):
        assert re.fullmatch(rf"-?\d+([{mark}]\d+)?(E[+-]\d+)?", cell)
        return float(cell.replace(mark, "."))

    result = calc.calculate("thrust-plugs", {"outer_diameter": 60.5})
    rows = read(result, lang, delimiter)
    named = {row[1]: row[3] for row in rows if len(row) == 4}
    assert number(named["outer_diameter"]) == 60.5
    assert {name: number(named[name]) for name in result.values} == pytest.approx(
        result.values, 1e-14
    )
    start = next(i for i, row in enumerate(rows) if row[:1] == [heading]) + 1
    column = [number(row[0]) for row in rows[start : start + 6]]
    assert column == pytest.approx(result.series["row_diameters"].values, rel=1e-14)


@pytest.mark.parametrize("title", ["=1+1", "+1", "-1+1", "@A1", '"=1', "a;=1+1", "a, =1", "＝1"])
@pytest.mark.parametrize("lang", ["en", "uk"])
@pytest.mark.parametrize("delimiter", [",", ";"])
def test_a_title_is_never_a_formula_however_the_file_is_split(title, lang, delimiter):
    row = read(calc.calculate("thrust-plugs", {"title": title}), lang, delimiter)[1]
    assert not any(cell.lstrip().startswith(tuple("=+-@＝")) for cell in row)
    assert delimiter.join(row).replace("'", "").strip('"') == title.strip('"')


def test_tables_and_charts_keep_units_signs_and_gaps():
    result = calc.calculate("oil-film")
    cells = [[Quantity(pi, DEG), Quantity(1.5, MM)], [Quantity(-pi / 2, DEG), Quantity(2, MPA)]]
    curves = [Curve("a", [0, pi], [-2.5e-7, nan]), Curve("b", [0, pi], [1, 2])]
    result.figures = {
        "table": Table(TITLE, ["φ", "x"], cells),
        "chart": Chart(TITLE, Axis("φ", DEG), Axis("y", MM), curves),
    }
    assert read(result, "en", ",")[-9:] == [
        ["Rows to drill"],
        ["φ, degrees", "x"],
        ["180", "1.5\u00a0mm"],
        ["-90", "2\u00a0MPa"],
        [],
        ["Rows to drill"],
        ["φ, degrees", "y (a), mm", "y (b), mm"],
        ["0", "-2.5E-07", "1"],
        ["180", "", "2"],
    ]


def test_a_compared_design_is_included():
    rows = read(calc.calculate("thrust-plugs", {"compare": "plug_diameter=3"}), "en", ",")
    assert [row[3] for row in rows if row[1:2] == ["plug_diameter"]] == ["4", "3"]
