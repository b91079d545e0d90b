"""A table as a laboratory saves it reads as the clean one does, or is refused with its row."""

import io
import zipfile
from datetime import date, time, timedelta

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.input.tables import TableError, limits, read_table, to_text
from calc.input.tables.columns import APPROACH, FRICTION, PRESSURE, SPEED, TIME
from calc.messages import Locale

CLEAN = {"time": (0.0, 90.0, 1200.0), "approach": (0.05, 0.0615, 1.203)}
UKRAINIAN = "Дослід № 3\r\n\r\nЧас, с;Зближення, мм\r\n0;0,05\r\n;\r\n90;0,0615\r\n1 200;1,203\r\n"


def read(data):
    return read_table(data, [TIME, APPROACH])


def workbook(*sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Аркуш{index + 1}")
        sheet.sheet_state = "hidden" if index in hidden else "visible"
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def refusal(data):
    with pytest.raises(TableError) as caught:
        read(data)
    for lang in ("en", "uk", "ru"):
        assert Locale(lang).text(caught.value.cause)
    return caught.value.code, caught.value.cause.params.get("row")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
def test_encodings(encoding):
    data = UKRAINIAN.encode(encoding)
    assert read(data).values == CLEAN
    assert read(data).rows == (4, 6, 7)
    assert read(to_text(data)) == read(data)


@pytest.mark.parametrize(
    "table",
    [
        "time,approach\n0,0.05\n90,0.0615\n1200,1.203",
        "time,approach\r0,0.05\r90,0.0615\r1200,1.203\r",
        'time,approach\n0,"0,05"\n90,"0,0615"\n1200,"1,203"',
        'time,approach\n0,0.05\n90,0.0615\n"1,200",1.203',
        "time, s,approach, mm\n0,0.05\n90,0.0615\n1200,1.203",
        "sep=;\nTime (s);Approach [mm]\n0;0.05\n90;0.0615\n1'200;1.203",
        "Время, мин\tСближение, мкм\n0\t50\n1,5\t61,5\n20\t1\u00a0203",
        "Час, хв;Переміщення w, мкм\n0;50\n1,5;61,5\n20;1203",
        "Час;Зближення\nхв;мкм\n0;50\n1,5;61,5\n20;1203",
        "No;Approach in microns;T, °C;time_min\n1;50;20;0\n2;61.5;20;1.5\n3;1203;21;20",
        "t/min  a/µm\n0  50\n1.5  61.5\n20  1203",
        "t a\n0 0,05\n90 0,0615\n1200 1,203",
        "time;approach\n0:00:00;50 мкм\n0:01:30;6,15E-2\n20 min;1,203",
        "Approach vs time, creep test\nload,5000,20\ntime,approach\n0,.05\n90,.0615\n1200,1.203",
        '"Time,\ns","Approach,\nmm"\n0,0.05\n90,0.0615\n1200,1.203',
        "date,time,approach\n2024-01-05 10:00,0,0.05\n2024-01-05 10:01,90,0.0615\n,1200,1.203",
        ";;\n;t;a\n;0;0,05\n;90;0,0615\n;1200;1,203\n;Signed",
        "0\t0.05\n90\t0.0615\n1200\t1.203",
    ],
)
def test_spellings_of_the_same_table(table):
    assert read(table).values == CLEAN


def test_the_russian_hour_is_not_the_ukrainian_time():
    assert read("Сближение;Время, час\n1;2").values["time"] == (7200,)
    assert read("Зближення;Час\n1;2").values["time"] == (2,)


def test_friction_columns_are_told_from_their_neighbours():
    table = "Сила трения, Н;Коэффициент трения, μ;P, кгс/см2;V, м/мин;T, °C\n5;0,1;100;3;20"
    values = read_table(table, [FRICTION], [PRESSURE, SPEED, TIME]).values
    assert values == {"friction": (0.1,), "pressure": (9.80665,), "speed": (0.05,)}


def test_assumptions_are_reported():
    table = read("time, s;approach\n0;1\nsecond stage\n5;2")
    assert (table.unitless, table.skipped) == ((APPROACH,), (3,))
    assert not read("0;1\n5;2").headers


@pytest.mark.parametrize(
    ("table", "code", "row"),
    [
        ("time\tapproach\n0\t1\n1,200\t2", "ambiguous", "3"),
        ("time;approach\n0;0,5\n1.200;0,6", "ambiguous", "3"),
        ("time,approach\n0,1\n10,1,25", "extra_cells", "3"),
        ("0,1,25\n10,1,5", "no_header", "1"),
        ("time;approach\n0;1\n\n10;", "empty_cell", "4"),
        ("time;approach\n0;1\n10;01.май", "bad_cell", "3"),
        ("time;approach\n0;1\n10;NaN", "bad_cell", "3"),
        ("time;approach\n0;1\n1:30;2", "bad_cell", "3"),
        ("time;approach\n0;1\nMean;2", "bad_cell", "3"),
        ("time;approach\n0;1\n10;−2", "outside", "3"),
        ("title\ntime;approach, kN\n0;1", "bad_unit", "2"),
        ("time;approach, mils\n0;1", "bad_unit", "1"),
        ("time;approach·10³, mm\n0;1", "multiplier", "1"),
        ("time;approach, mm (µm)\n0;1", "two_units", "1"),
        ("time;approach 1;approach 2\n0;1;1", "two_columns", "1"),
        ("time;temperature\n0;20", "missing_column", "1"),
        ('time;approach;note\n0;1\n5;2;"oops\n10;3\n20;4', "open_quote", "3"),
        ("time;approach\n", "no_data", None),
        ("", "no_data", None),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not_a_table", None),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old_workbook", None),
        (b"PK\x03\x04 cut short", "bad_workbook", None),
    ],
)
def test_refusals_name_the_row(table, code, row):
    assert refusal(table) == (code, row)


def test_a_workbook_keeps_its_row_numbers_and_mixed_cells():
    rows = [["Дослід"], [], [None, "Час", "Зближення,\nмм"], [None, time(0), "0,05"]]
    rows += [[None, timedelta(seconds=90), 0.0615], [None, 1200, 1.203]]
    data = workbook([["notes"]], rows, [[1, 2], [3, 4]], hidden=[2])
    assert (read(data).values, read(data).rows) == (CLEAN, (4, 5, 6))
    assert read(to_text(data)) == read(data)


def test_doubtful_workbooks_are_refused():
    rows = [["time", "approach"], [0, 1], [5, 2]]
    assert refusal(workbook(rows, rows)) == ("many_sheets", None)
    assert refusal(workbook([*rows, [9, date(2024, 5, 1)]])) == ("bad_cell", "4")
    assert refusal(workbook([*rows, [9, "=B3+1"]])) == ("empty_cell", "4")


def test_limits():
    assert len(read("t;a\n" + "1;2\n" * limits.MAX_ROWS).rows) == limits.MAX_ROWS
    assert refusal("t;a\n" + "1;2\n" * (limits.MAX_ROWS + 1))[0] == "too_many_rows"
    assert refusal("\n" * limits.MAX_LINES + "1;2")[0] == "too_many_lines"
    assert refusal("1;" * (limits.MAX_COLUMNS + 1)) == ("too_many_columns", "1")
    assert refusal(b"1" * (limits.MAX_BYTES + 1))[0] == "too_large"
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.MAX_UNPACKED_BYTES + 1))
    assert refusal(file.getvalue())[0] == "too_large"


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.lists(st.tuples(st.integers(0, 10**9), st.integers(1, 10**7)), min_size=1, max_size=6),
    st.sampled_from([";", "\t", ","]),
    st.sampled_from(".,"),
    st.integers(1, 5),
)
def test_numbers_survive_any_notation(pairs, delimiter, mark, decimals):
    rows = [(t / 10**decimals, (a % 10 ** (decimals + 3) + 1) / 10**decimals) for t, a in pairs]
    cells = [[f'"{x:.{decimals}f}"'.replace(".", mark) for x in row] for row in rows]
    table = "\n".join(map(delimiter.join, [["час", "зближення"], *cells]))
    assert list(zip(*read(table).values.values(), strict=True)) == rows


@settings(derandomize=True, max_examples=400, deadline=None)
@given(
    st.sampled_from(["", "t;a\n", "time,approach\n", "t a\n", "t\ta\n"]),
    st.text('0123,.;\t\n "e-:%ta#', max_size=40) | st.binary(max_size=30),
)
def test_any_text_is_read_within_range_or_refused(header, rest):
    try:
        table = read(header + rest if isinstance(rest, str) else header.encode() + rest)
    except TableError:
        return
    assert all(APPROACH.low <= value <= APPROACH.high for value in table.values["approach"])
    assert len(table.values["time"]) == len(table.rows) > 0
