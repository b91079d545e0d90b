"""The form as a reader uses it."""

import re

import pytest
from playwright.sync_api import expect

SPHERE = "calculators/liner-sphere/"
MARKUP = '<img src=x onerror="throw 1">'


def settled(page, state="live", name="liner-sphere"):
    form = page.locator(f"form[data-calc={name}]")
    expect(form).to_have_attribute("data-state", state)
    return form


def switch_language(page, lang):
    page.locator(".md-select button").focus()
    page.locator(f"a[hreflang={lang}]").click()
    expect(page.locator("html")).to_have_attribute("lang", lang)


def test_an_error_stands_beside_its_field_and_no_answer_remains(page, site_url):
    page.goto(f"{site_url}uk/{SPHERE}")
    page.fill("input[name=radius]", "3 кН")
    form = settled(page, "error")
    error = form.locator("[data-field=radius] .calc-error")
    expect(error).to_contain_text(re.compile("Радіус.*«3 кН».*одиниця сили.*Допустимо: від"))
    expect(form.locator("input[name=radius]")).to_have_value("3 кН")
    assert form.locator("output").count() == 0
    assert not form.locator(".calc-glance").is_visible()
    page.fill("input[name=radius]", "3 см")
    expect(settled(page).locator("output[name=max_width]")).to_have_text("5,026")
    expect(error).to_be_empty()


def test_inputs_survive_reload_and_a_change_of_language(page, site_url):
    page.goto(f"{site_url}uk/{SPHERE}")
    page.fill("input[name=radius]", "30,125")
    page.select_option("select[name=method]", "published")
    width = settled(page).locator("output[name=max_width]").get_attribute("data-value")
    assert "#liner-sphere?load=20000&radius=30.125&" in page.url
    page.reload()
    expect(settled(page).locator("input[name=radius]")).to_have_value("30,125")
    switch_language(page, "en")
    form = settled(page)
    expect(form.locator("input[name=radius]")).to_have_value("30.125")
    expect(form.locator("output[name=max_width]")).to_have_attribute("data-value", width)
    assert page.url.startswith(f"{site_url}{SPHERE}#liner-sphere?")


def test_two_forms_in_a_chapter_both_keep_their_inputs(page, site_url):
    page.goto(f"{site_url}theory/liners/")
    page.fill("#liner-sphere--load", "15 kN")
    page.fill("#liner-journal--load", "oops")
    settled(page, "error", "liner-journal")
    switch_language(page, "ru")
    expect(page.locator("#liner-sphere--load")).to_have_value("15 kN")
    expect(page.locator("#liner-journal--load")).to_have_value("oops")


def test_a_paper_formula_is_evaluated_where_it_stands(page, site_url):
    page.goto(f"{site_url}theory/liners/")
    page.locator(".formula:has(#eq-a-1) summary").click()
    page.fill("#formula-a-1--load", "40000")
    expect(settled(page, name="formula-a-1").locator("output")).to_have_text("14.59")


@pytest.mark.parametrize(
    ("query", "place", "words"),
    [
        (f"load={MARKUP}", "[data-field=load]", MARKUP),
        (f"method={MARKUP}", "[data-field=method]", "no such option"),
        ("lod=5", ".calc-problems", "no field “lod”"),
        ("sheet_gap=-1", "[data-field=sheet_gap] .calc-error", "out of range"),
        ("load=1&load=2", ".calc-message", "twice"),
        ("title=" + "x" * 60_000, ".calc-message", "60000 characters"),
    ],
    ids=range(6),
)
def test_a_bad_link_is_explained(page, site_url, query, place, words):
    page.goto(f"{site_url}{SPHERE}#liner-sphere?{query}")
    form = settled(page, "error")
    expect(form.locator(place)).to_contain_text(words)
    expect(form.locator(place)).to_be_visible()
    assert form.locator("img, output").count() == 0


def test_sweep_comparison_and_handoff(page, site_url):
    page.goto(f"{site_url}{SPHERE}")
    form = settled(page)
    form.get_by_text("Keep for comparison").click()
    page.fill("input[name=load]", "30000")
    expect(form.locator("[data-figure=comparison]")).to_contain_text("50\u00a0%")
    form.get_by_text("End comparison").click()
    form.get_by_text("Vary a field").click()
    page.select_option("select[name=sweep]", "radius")
    expect(form.locator("[data-figure=sweep] svg")).to_contain_text("mm")
    assert form.locator("[data-figure=comparison]").count() == 0
    form.locator("a.handoff[href*='ball-joint']").click()
    solver = settled(page, name="ball-joint")
    expect(solver.locator("input[name=load]")).to_have_value("30000")
    expect(solver.locator("select[name=layout]")).to_have_value("sphere")


def test_the_time_slider_recolours_the_pressure_map(page, site_url):
    page.goto(f"{site_url}calculators/ball-joint/#ball-joint?load_history=ramp")
    form = settled(page, name="ball-joint")
    colours = "cells => cells.map(cell => cell.getAttribute('color')).join()"
    last = form.locator(".cell").evaluate_all(colours)
    form.locator("[type=range]").fill("1")
    assert form.locator(".cell").evaluate_all(colours) != last
    assert form.get_attribute("data-state") == "live"


def test_a_long_solve_shows_progress_and_can_be_cancelled(page, site_url):
    page.goto(
        f"{site_url}calculators/ball-joint/#ball-joint?load_angle=40&sweep=load&sweep_points=200"
    )
    form = page.locator("form[data-calc]")
    expect(form.locator(".calc-message")).to_have_text("Calculating…")
    page.wait_for_function("document.querySelector('.calc progress').value > 0")
    form.get_by_role("button", name="Cancel").click()
    settled(page, "error", "ball-joint")
    assert form.locator("output").count() == 0
    page.select_option("select[name=sweep]", "none")
    expect(settled(page, name="ball-joint").locator("input[name=load_angle]")).to_have_value("40")


def test_without_javascript_the_default_result_and_formulas_are_there(new_page, site_url):
    page = new_page(java_script_enabled=False)
    page.goto(f"{site_url}ru/{SPHERE}")
    form = settled(page, "static")
    expect(form.locator("output[name=max_width]")).to_have_text("5,026")
    expect(form.locator(".steps mfrac").first).to_be_visible()
    expect(form.locator(".chart svg").first).to_be_visible()


def test_a_page_opened_from_disk_says_why_it_cannot_calculate(page, site_dir):
    page.goto((site_dir / SPHERE / "index.html").resolve().as_uri())
    expect(page.locator(".calc-message")).to_contain_text("opened from disk")
