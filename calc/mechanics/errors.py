"""How a model refuses a problem that it cannot solve."""

from math import inf, isfinite


class ModelError(ValueError):
    """The problem has no solution in this model.

    `code` names the cause and `details` holds the numbers behind it, so that a calculator can
    say the same thing in the reader's language.
    """

    def __init__(self, code: str, **details: float | str) -> None:
        facts = ", ".join(f"{name}={value}" for name, value in details.items())
        super().__init__(f"{code}: {facts}" if facts else code)
        self.code = code
        self.details = details


def require(
    name: str,
    value: float,
    *,
    above: float = -inf,
    at_least: float = -inf,
    below: float = inf,
    at_most: float = inf,
) -> None:
    """Raise `ModelError("out_of_range")` unless `value` is finite and within the bounds.

    >>> require("radius", -1.0, above=0)
    Traceback (most recent call last):
    calc.mechanics.errors.ModelError: out_of_range: parameter=radius, value=-1.0, allowed=(0, inf)
    """
    if isfinite(value) and above < value < below and at_least <= value <= at_most:
        return
    low = f"[{at_least:g}" if at_least > above else f"({above:g}"
    high = f"{at_most:g}]" if at_most < below else f"{below:g})"
    raise ModelError("out_of_range", parameter=name, value=value, allowed=f"{low}, {high}")
