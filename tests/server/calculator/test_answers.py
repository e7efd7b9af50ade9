import base64
import random
from pathlib import Path

import pytest

from calcreport.errors import CalcError
from calcreport.server.calculator.answers import Calculator
from calcreport.spec import read_spec

SPECS = Path(__file__).parents[3] / "specs"
PLATE = """\
Title: Plate   # as on the drawing
method: ro.liquid
options: {Edge: sharp}
inputs:
  Q: {value: 50 m3/h, source: Pump sheet}
  P1: 5 barg
  P2: {value: 4 barg, hold: yes}
  D: 100 mm
  rho: 998 kg/m3
  mu: 1 cP
  Pv: 2 kPa(a)
revisions:
  - {rev: A, date: 2026-01-05}
  - {rev: B, date: 2026-02-05}
"""


@pytest.fixture
def calculator(tmp_path):
    return Calculator(tmp_path / "scratch")


def opened(calculator, content):
    """The request that the page makes once it has opened this."""
    content = content.encode() if isinstance(content, str) else content
    file = {"opened": {"name": "a.yaml", "content": base64.b64encode(content).decode()}}
    return calculator.opened(file) | file


def saved(calculator, asked):
    return calculator.file(asked | {"format": "yaml"})


@pytest.mark.parametrize("name", ["pump_bypass_ro", "gas_letdown", "oil_us_units", "steam_meter"])
def test_opening_and_saving_changes_no_byte(calculator, name):
    content = (SPECS / f"{name}.yaml").read_bytes()
    assert saved(calculator, opened(calculator, content)) == content


@pytest.mark.parametrize(
    ("part", "change", "old", "new"),
    [
        ("numbers", {"Q": "60 m3/h"}, "50 m3/h", "60 m3/h"),
        ("numbers", {"mu": ""}, "  mu: 1 cP\n", ""),
        ("numbers", {"t": "6 mm"}, "kPa(a)\n", "kPa(a)\n  t: 6 mm\n"),
        ("holds", {"P2": ""}, "{value: 4 barg, hold: yes}", "4 barg"),
        ("head", {"title": "Other"}, "Plate", "Other"),
        ("options", {"edge": "thick"}, "sharp", "thick"),
        ("revision", {"by": "Originator"}, "02-05}", "02-05, by: Originator}"),
    ],
)
def test_one_changed_box_changes_only_its_own_text(calculator, part, change, old, new):
    asked = opened(calculator, PLATE)
    assert saved(calculator, asked | {part: asked[part] | change}).decode() == PLATE.replace(old, new)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("title: A\nmethod: mine.yaml", "only the library's methods"),
        ("title: A\nmethod: ro.liquid\ninputs: {Q: {from: CAL-1}}", "takes Q from other calcs"),
        ("title: A\nmethod: ro.liquid\ncases: cases.csv", "needs another file"),
        ("title: A\nmethod: ro.liquid\nchekcs: []", "chekcs"),
    ],
)
def test_what_cannot_be_opened_is_sent_to_the_editor(calculator, text, said):
    with pytest.raises(CalcError) as raised:
        opened(calculator, text)
    assert said in str(raised.value) and "calcreport edit" in str(raised.value)


@pytest.mark.parametrize(
    "content", [b"", b"- 1", b"title: [", b"%PDF\x00\x01", b"title: A\nmethod: ro.liquid\ninputs: [1]"]
)
def test_a_file_that_is_no_spec_is_refused(calculator, content):
    with pytest.raises(CalcError):
        opened(calculator, content)


@pytest.mark.parametrize(
    ("system", "name", "typed", "converted"),
    [
        ("us", "P1", "5 barg", "72.51887 psig"),
        ("us", "P1", "500 kPa(a)", "72.51887 psia"),
        ("si", "P1", "100 psig", "6.894757 barg"),
        ("si", "Pv", "1 psig", "6.894757 kPa(g)"),
        ("us", "T", "100 °C", "212 degF"),
        ("us", "D", "254 mm", "10 in"),
        ("us", "D", "4 in", None),
        ("si", "D", '6" Sch 40', None),
        ("us", "D", "5 kg", None),
    ],
)
def test_a_value_is_converted_with_its_kind(calculator, system, name, typed, converted):
    asked = {"method": "ro.liquid", "system": system, "numbers": {name: typed}}
    assert calculator.converted(asked).get(name) == converted


def test_a_conversion_follows_the_opened_files_decimal_mark(calculator):
    asked = opened(calculator, "decimal: comma\n" + PLATE.replace("100 mm", "38,100 mm"))
    assert calculator.converted(asked | {"system": "us"})["D"] == "1,5 in"


def test_a_method_takes_no_value_that_it_works_out_or_that_has_another_dimension(calculator):
    offered = {"Q": "1 L/s", "qm": "1 kg/s", "D": "3 kg", "P1": "5 barg", "P2": "4 barg", "e": "1 mm"}
    assert calculator.fields({"method": "orifice.incompressible", "offered": offered})["carried"] == [
        "Q",
        "P1",
    ]


def test_any_words_in_the_title_block_are_saved_as_they_were_typed(calculator):
    chance, words = (
        random.Random(19),
        ["a:", "#1", "- b", "'", '"', "{c}", "null", "*x", "\\nu", "é", "|", "no"],
    )
    for _ in range(60):
        line, other = (" ".join(chance.choices(words, k=chance.randint(1, 3))) for _ in "ab")
        head = {"title": line, "client": other, "purpose": f"{line}\n\n  {other}"}
        text = saved(calculator, {"method": "ro.liquid", "head": head, "revision": {"by": line}}).decode()
        spec = read_spec("a.yaml", text=text)
        assert not spec.problems, text
        assert (spec.title, spec.client, spec.revisions[0].by) == (line, other, line)
        assert opened(calculator, text)["head"]["purpose"] == head["purpose"]
