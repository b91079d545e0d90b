import pytest

from calc import validation
from calc.core.text import text
from calc.messages import LANGUAGES, Locale


@pytest.mark.parametrize("subject", validation.subjects())
def test_every_row_has_the_verdict_that_the_page_explains(subject):
    checks = validation.checks_of(subject)
    assert checks
    wrong = [
        (Locale().text(check.title), check.computed, check.reference, check.tolerance)
        for check in checks
        if check.agrees == (check.disagreement is not None)
    ]
    assert wrong == []
    for lang in LANGUAGES:
        assert all(Locale(lang).text(c.title) and Locale(lang).text(c.against) for c in checks)


@pytest.mark.parametrize(
    ("computed", "absolute", "agrees"),
    [(10.5, False, True), (11.5, False, False), (10.5, True, False), (float("nan"), False, False)],
)
def test_a_row_can_fail(computed, absolute, agrees):
    assert (
        validation.Check(text(""), text(""), computed, 10, 0.1, absolute=absolute).agrees == agrees
    )
