"""Every calculator, anywhere in its declared ranges: a finite answer or a clear refusal."""

import json
import math
import random
import re

import pytest

import calc
from calc import calculators, formulas
from calc.core.fields import Choice, Number
from calc.messages import LANGUAGES, Locale
from calc.render.answer import answer_html
from calc.render.data import result_data

FORMS = [f.form.id for f in formulas.all_formulas().values() if f.form]
VAGUE = {"numerical", "no_solution", "out_of_range"}
# These only set the cost of a solve; their upper limits have tests of their own.
EFFORT = {"steps": 200, "resolution": 16}
DRAWS = 40


def draw_number(field, rng):
    low, high = field.low, min(field.high, EFFORT.get(field.name, math.inf))
    pick = rng.random()
    if pick < 0.3:
        return low if pick < 0.15 else high
    if low > 0 and pick < 0.8:
        value = math.exp(rng.uniform(math.log(low), math.log(high)))
    else:
        value = rng.uniform(low, high)
    return round(value) if field.whole else value


def draw_inputs(calculator, rng):
    """From one changed field, which is mostly solvable, to all of them, which is mostly not."""
    fields = [f for f in calculator.fields if isinstance(f, Number | Choice)]
    chosen = rng.sample(fields, min(len(fields), rng.choice([1, 2, 3, 5, 8, len(fields)])))
    chosen += [f for f in fields if isinstance(f, Choice) and rng.random() < 0.5]
    return {
        f.name: rng.choice(f.options) if isinstance(f, Choice) else draw_number(f, rng)
        for f in chosen
    }


def outcome(name, inputs, lang):
    try:
        return calc.calculate(name, inputs, lang)
    except calc.InputError as error:
        return error


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", [*calculators.ids(), *FORMS])
def test_finite_answer_or_clear_refusal(name):
    calculator, rng = calculators.get(name), random.Random(name)
    answered = 0
    for i in range(DRAWS // 4 if calculator.slow else DRAWS):
        inputs, locale = draw_inputs(calculator, rng), Locale(LANGUAGES[i % 3])
        print(inputs)
        result = outcome(name, inputs, locale.lang)
        if isinstance(result, calc.InputError):
            assert all(p.field and p.code not in VAGUE for p in result.problems), str(result)
            assert result.problems[0].field in str(result)
            continue
        answered += 1
        json.dumps(result_data(result, locale), allow_nan=False)
        assert not re.search(r"\b(nan|inf)\b", answer_html(result, locale, "./"))
        if "carried_share" in result.values and result.inputs.get("method") == "balanced":
            assert result.values["carried_share"] == pytest.approx(1, abs=1e-9)
    assert answered
