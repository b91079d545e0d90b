"""What a release has handed out keeps working. Each release adds a folder; none is edited."""

import json
from pathlib import Path

import pytest

import calc
from calc import calculators
from calc.export import design
from calc.input.links import read_query
from site_assets.serve import built_site

HERE = Path(__file__).parent


def lines(name):
    found = [line for path in HERE.glob(f"*/{name}") for line in path.read_text().splitlines()]
    assert found
    return found


@pytest.mark.parametrize("path", sorted(HERE.glob("*/*.design.json")), ids=lambda path: path.name)
def test_a_saved_design_opens_whole(path):
    name, inputs = design.read(path.read_bytes())
    result = calc.calculate(name, inputs)
    assert result.values
    assert json.loads(json.dumps({key: result.inputs[key] for key in inputs})) == inputs


@pytest.mark.parametrize("link", lines("links.txt"), ids=lambda link: link[1:20])
def test_a_saved_link_opens(link):
    name, _, query = link.removeprefix("#").partition("?")
    assert calc.calculate(name, read_query(query)).values


@pytest.mark.parametrize("path", sorted(HERE.glob("*/names.json")), ids=lambda p: p.parent.name)
def test_fields_and_values_keep_their_names(path):
    for name, released in json.loads(path.read_text()).items():
        calculator = calculators.get(name)
        assert set(released["fields"].split()) <= set(calculator.all_fields)
        assert set(released["values"].split()) <= {output.name for output in calculator.outputs}


@pytest.mark.parametrize("folder", ["", "uk", "ru"])
def test_pages_and_equations_keep_their_addresses(folder):
    for address, *anchors in map(str.split, lines("addresses.txt")):
        page = (built_site() / folder / address.strip("/") / "index.html").read_text(
            encoding="utf-8"
        )
        assert [anchor for anchor in anchors if f' id="{anchor}"' not in page] == [], address
