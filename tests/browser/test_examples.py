"""A student reads an example on a phone and opens it in the calculator."""

import pytest
from playwright.sync_api import expect

import calc
from site_assets.examples.source import examples

PHONE = {"viewport": {"width": 360, "height": 740}}


def test_every_example_fits_a_phone_with_its_code_unfolded(new_page, site_url):
    page = new_page(**PHONE)
    for number in examples():
        page.goto(f"{site_url}uk/examples/{number}/")
        page.evaluate(
            "document.querySelectorAll('article details').forEach((d) => (d.open = true))"
        )
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, number


def test_the_language_changes_and_the_inputs_open_in_the_calculator(page, site_url):
    page.goto(f"{site_url}examples/02/")
    expect(page.locator(".example-code pre").first).to_be_hidden()
    page.locator("a[hreflang=ru]").dispatch_event("click")
    expect(page).to_have_url(f"{site_url}ru/examples/02/")
    page.locator("[data-cell=given] .figure-link").click()
    expect(page.locator("form[data-calc=liner-sphere]")).to_have_attribute("data-state", "live")
    data = {"load": 36_000, "radius": 35, "wrap_angle": 75, "fragments": 6, "optimal_pressure": 22}
    shown = page.locator("output[name=max_width]").get_attribute("data-value")
    assert float(shown) == pytest.approx(calc.run("liner-sphere", data)["values"]["max_width"])
