"""The controls that the calculator and the editor share, each on a bare page."""

import pytest
from playwright.sync_api import expect

from calcreport.render.html import live_sheet, render_html
from calcreport.server.lists import fluid_list

expect.set_options(timeout=30_000)

BARE = """<!DOCTYPE html><meta charset=utf-8><link rel=stylesheet href=/fonts.css>
<link rel=stylesheet href=/controls.css><iframe id=sheet width=900 height=400></iframe>"""


@pytest.fixture
def bare(page, calculator_address):
    page.route("**/bare", lambda route: route.fulfill(body=BARE, content_type="text/html"))
    page.goto(calculator_address + "bare")
    return page


@pytest.fixture
def quantity(bare):
    bare.evaluate("""async () => {
      const { quantityField } = await import("/quantity_field.js");
      const units = [["bara", "bara"], ["barg", "barg"], ["degC", "°C"]];
      const onInput = (text) => (window.told = text);
      window.field = quantityField({ id: "P", name: "P", value: "3bara", units, onInput });
      document.body.append(field.element);
    }""")
    return bare


def test_a_typed_unit_moves_to_the_list_and_a_bare_number_takes_the_lists(quantity):
    assert quantity.evaluate("[field.value, field.number.value, field.unit]") == ["3bara", "3", "bara"]
    quantity.fill("#P", "")
    quantity.keyboard.type("5 barg")
    assert quantity.evaluate("[told, field.unit]") == ["5 barg", "barg"]
    quantity.keyboard.press("Tab")
    expect(quantity.locator("#P")).to_have_value("5")
    quantity.keyboard.press("ArrowUp")
    assert quantity.evaluate("told") == "5 bara"
    quantity.fill("#P", "6")
    assert quantity.evaluate("told") == "6 bara"
    quantity.evaluate("field.value = '20 °C'")
    quantity.fill("#P", "21")
    assert quantity.evaluate("told") == "21 °C"
    quantity.evaluate("field.value = '7'")
    quantity.fill("#P", "8")
    assert quantity.evaluate("told") == "8"


def test_a_text_is_split_only_where_it_is_a_number_and_a_unit(bare):
    cases = {
        "1 1/2 in": ["1 1/2", "in"],
        "5 1/s": ["5", "1/s"],
        "-1.2e-3m3/h": ["-1.2e-3", "m3/h"],
        "2 × 10^-3 Pa s": ["2 × 10^-3", "Pa s"],
        "12 000,5": ["12 000,5", ""],
        "5 eV": ["5", "eV"],
        **{
            text: [text, None] for text in ("NPS 6 Sch 40", "6 in STD", "5 ft 6 in", "5'6\"", "3 ± 1 m", "$5")
        },
    }
    split = "async (all) => all.map((await import('/quantity_field.js')).splitQuantity)"
    assert dict(zip(cases, bare.evaluate(split, list(cases)), strict=True)) == cases


def test_the_fluid_picker_gives_a_name_or_a_mixture_and_keeps_other_keys(bare):
    mount = """async (fluids) => {
      const { fluidPicker } = await import("/fluid_picker.js");
      window.picker = fluidPicker({ fluids, onChange: (value) => (window.told = value) });
      document.body.append(picker.element);
    }"""
    bare.evaluate(mount, fluid_list() | {"groups": [["Some", ["water", "air"]]]})
    bare.select_option("#fluid", "air")
    assert bare.evaluate("told") == "air"
    bare.evaluate("picker.value = {map: [['name', 'xenon'], ['quality', '1']]}")
    expect(bare.get_by_label("Name of the fluid")).to_have_value("xenon")
    bare.select_option("#fluid", label="A mixture…")
    for number, (name, share) in enumerate([("methane", "90 %"), ("ethane", "0.07")]):
        bare.get_by_label("Part of the mixture").nth(number).fill(name)
        bare.get_by_label("Its share").nth(number).fill(share)
    parts = {"map": [["methane", "90 %"], ["ethane", "0.07"]]}
    assert bare.evaluate("told") == {"map": [["mixture", parts], ["quality", "1"]]}
    expect(bare.locator(".mixture")).to_contain_text("add up to 97 %")
    bare.select_option("#fluid", "")
    assert bare.evaluate("told") is None


@pytest.fixture
def show(bare):
    bare.evaluate("""async () => {
      const { sheetFrame } = await import("/sheet_frame.js");
      window.view = sheetFrame(sheet, { onPick: (pick) => (window.picked = pick) });
    }""")
    return lambda html: bare.evaluate("(html) => view.show(html)", html)


def chain(a, steps="b = 2*a, c = 2*b"):
    return f"inputs: {{a: {a}, other: 2}}\nsteps: [{steps}, apart = 3*other]\nfind: c"


def test_a_patched_sheet_is_the_sheet_that_a_fresh_page_would_show(bare, show, calc):
    specs = [
        chain(1),
        chain(2.5),
        chain(2, "x = sqrt(a), b = x/3, c = 2*b") + "\nchecks: [c < 0.1]\npurpose: <b>Why</b> *so*",
        chain(2, "c = a") + "\nassumptions: [Level.]",
        chain(1),
    ]
    same = """(html) => {
      const pages = [sheet.contentDocument, new DOMParser().parseFromString(html, "text/html")];
      return pages.map((page) => page.querySelector(".sheet").outerHTML.replaceAll(/tabindex="-?\\d"/g, ""));
    }"""
    for spec in specs:
        show(html := live_sheet(calc(spec)))
        patched, fresh = bare.evaluate(same, html)
        assert patched == fresh


def test_a_patch_leaves_the_rest_alone_and_tracing_follows_it(bare, show, calc):
    show(live_sheet(calc(chain(1))))
    frame, sheet = bare.frames[1], bare.frame_locator("#sheet")
    assert frame.evaluate("document.fonts.load('1em \"Sheet Maths\"').then((faces) => faces.length)") == 1
    sheet.locator('#symbol-c a[href="#symbol-b"]').first.click()
    assert bare.evaluate("[picked.ids[0], picked.symbol]") == ["symbol-c", "symbol-b"]
    place = frame.evaluate("window.kept = document.querySelector('#symbol-apart svg'), scrollY")
    show(live_sheet(calc(chain(4))))
    expect(sheet.locator(".results")).to_contain_text("16.00")
    assert frame.evaluate("[kept.isConnected, scrollY]") == [True, place] and place > 0
    show(live_sheet(calc(chain(4, "b = 2*other, c = 2*b*a"))))
    assert sheet.locator(".is-source").evaluate_all("all => all.map(each => each.id)") == ["symbol-other", ""]
    sheet.locator("#symbol-c").hover()
    expect(sheet.get_by_text("Copy formula")).to_be_visible()


def test_a_live_sheet_is_the_page_without_its_fonts(bare, show, calc):
    record = calc(chain(1))
    whole, live = render_html(record, for_phones=False), live_sheet(record)
    assert "@font-face" not in live and whole.partition("<body>")[2] == live.partition("<body>")[2]
    show(whole)
    show(render_html(calc(chain(3))))
    expect(bare.frame_locator("#sheet").locator(".results")).to_contain_text("12.00")
