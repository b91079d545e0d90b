import pytest

from calc.messages import LANGUAGES, Locale
from calc.render.terminal import table_text
from site_assets.bench.record import Record
from site_assets.bench.row import Row


@pytest.mark.parametrize(
    ("value", "bound", "met"),
    [
        (19, "at least", False),
        (20, "at least", True),
        (20, "at most", True),
        (21, "at most", False),
    ],
)
def test_the_verdict(value, bound, met):
    assert Row("ball_speedup", value, "ratio", bound, 20).met is met


def test_a_record_reads_back_and_shows_a_miss_as_a_miss(tmp_path):
    record = Record({}, [Row("bush_speedup", 62.5, "ratio", "at least", 100, (0.02, 1.25))])
    record.save(tmp_path / "record.json")
    assert Record.load(tmp_path / "record.json") == record
    line = " ".join(table_text(record.table(), Locale("en")).split())
    assert line.endswith("62.5× (20 ms against 1.25 s) ≥ 100× missed")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_published_record_reads_in_every_language(lang):
    record, locale = Record.load(), Locale(lang)
    assert len(table_text(record.table(), locale).splitlines()) == len(record.rows) + 2
    assert record.machine["processor"] in locale.text(record.conditions())
