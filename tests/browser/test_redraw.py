"""A result is redrawn by changing only what differs, so nothing of the old one may linger."""

import pytest
from playwright.sync_api import expect

CONTENT = """(result) => [
    result.textContent,
    [...result.querySelectorAll("path")].map((p) => [p.getAttribute("d"), p.getAttribute("color")]),
    result.querySelectorAll(".tex:empty, .chart:empty").length,
]"""


@pytest.mark.parametrize(
    ("calculator", "first", "second"),
    [
        ("liner-sphere", "load=4000&fragments=12", "load=9000&method=published"),
        ("ball-joint", "layout=band&kernel_a=0", "load_angle=35"),
    ],
)
def test_a_redrawn_result_equals_one_drawn_afresh(page, site_url, calculator, first, second):
    form, result = page.locator("form[data-calc]"), page.locator(".calc-result")

    def show(query):
        page.evaluate(
            """(hash) => new Promise((resolve) => {
                addEventListener("hashchange", () => resolve(), { once: true });
                location.hash = hash;
            })""",
            f"{calculator}?{query}",
        )
        expect(form).to_have_attribute("data-state", "live")
        return result.evaluate(CONTENT)

    page.goto(f"{site_url}calculators/{calculator}/")
    earlier, redrawn = show(first), show(second)
    result.evaluate("(result) => result.replaceChildren()")
    assert earlier != redrawn == show(f"{second}&title=")
    assert redrawn[2] == 0
