import json

import docx
import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect

from calcreport.registry.library import method_names
from calcreport.server.calculator.answers import _message_html

expect.set_options(timeout=30_000)


@pytest.fixture
def form(page, calculator_address):
    page.goto(calculator_address + "#orifice.incompressible")
    # By hand: 0.01² × 1000 × (1 − 0.5⁴)/(2 × 0.61² × (π × 0.075²/4)²)
    expect(page.locator("#results")).to_contain_text("6.454 kPa")
    return page


def settled(page):
    expect(page.locator("#answer")).to_have_attribute("aria-busy", "false")


def test_results_flags_chart_and_sheet_follow_the_keyboard(form):
    chart = form.locator("#charts").inner_html()
    form.get_by_role("textbox", name="Volume flow").focus()
    form.keyboard.press("Control+a")
    form.keyboard.type("72")
    expect(form.locator("#results")).to_contain_text("25.82 kPa")
    expect(form.frame_locator("#sheet").locator(".results")).to_contain_text("25.82 kPa")
    assert form.locator("#charts svg").count() == 1 and form.locator("#charts").inner_html() != chart
    form.keyboard.press("Tab")
    form.keyboard.press("Tab")
    form.keyboard.type("NPS 3 Sch 40")
    expect(form.locator("#flags")).to_contain_text("Beta range")
    form.get_by_role("button", name="Reset").press("Enter")
    expect(form.locator("#results")).to_contain_text("6.454 kPa")
    form.get_by_role("button", name="Undo").press("Enter")
    expect(form.locator("#field-D")).to_have_value("NPS 3 Sch 40")


def test_an_error_stands_beside_its_field_and_old_results_are_marked(form):
    form.fill("#field-d", "75 kg")
    expect(form.locator("#remarks-d")).to_contain_text("length")
    expect(form.locator("#field-d")).to_have_attribute("aria-invalid", "true")
    expect(form.locator("#current")).to_have_class("out-of-date")
    expect(form.locator("#copy")).to_be_disabled()
    form.fill("#field-d", "")
    expect(form.locator("#problems")).to_contain_text("There is no result")
    form.fill("#field-d", "7.5 cm")
    expect(form.locator("#problems")).to_be_hidden()


def test_solving_for_another_symbol(form):
    form.select_option("#unknown", "d")
    expect(form.locator("#field-dP")).to_have_value("6.454414")
    expect(form.locator("#results tr").first).to_contain_text("75.00 mm")
    expect(form.locator("#field-d")).not_to_be_editable()
    # As the arrow keys pass through the list, faster than the answers come.
    form.evaluate("""() => ["Q", "D", "dP"].forEach((name) => {
      Object.assign(unknown, { value: name }).dispatchEvent(new Event("change"));
    })""")
    assert [float(typed(form)[name][0]) for name in ("Q", "D", "d")] == pytest.approx([36, 150, 75], rel=1e-5)


def test_switching_units_converts_the_inputs_and_brings_them_back(form):
    form.select_option("#system", "us")
    expect(form.locator("#field-D")).to_have_value("5.905512")
    expect(form.locator("#results")).to_contain_text("0.9361 psi")
    form.select_option("#system", "si")
    expect(form.locator("#field-D")).to_have_value("150")


def test_every_copy_and_download_marks_the_example_values_that_are_left(form, cli, tmp_path):
    form.fill("#title", "Plate: <b>#1</b>")
    form.fill("#field-D", "150.0")
    form.get_by_role("button", name="Confirm Q").click()
    expect(form.locator(".field.held .symbol")).to_have_count(4)
    settled(form)
    expect(form.frame_locator("#sheet").locator("h1")).to_have_text("Plate: <b>#1</b>")
    form.click("#copy")
    expect(form.locator("#notice")).to_have_text("Copied.")
    copied = form.evaluate("navigator.clipboard.readText()")
    assert "\tdP\t6.454 kPa" in copied and "Example values\td, rho, mu, Cd:" in copied
    for suffix in ("yaml", "pdf", "docx", "xlsx"):
        with form.expect_download() as download:
            form.click(f"[data-format={suffix}]")
        download.value.save_as(tmp_path / f"got.{suffix}")
    record = json.loads(cli("check", "got.yaml", "--json").out)
    assert record["values"]["dP"]["si"] == pytest.approx(6454.4136)
    assert pypdf.PdfReader("got.pdf").metadata["/fingerprint"] == record["fingerprint"]
    assert cli("verify", "got.pdf").status == 0
    assert docx.Document("got.docx").paragraphs[0].text == "Plate: <b>#1</b>"
    inputs = openpyxl.load_workbook("got.xlsx")["Inputs"]
    assert inputs["C5"].value == 36
    assert [flag["message"].split()[0] for flag in record["flags"]] == ["d", "rho", "mu", "Cd"]
    assert str(list(inputs.values)).count("HOLD: Example value") == 4
    assert pypdf.PdfReader("got.pdf").pages[0].extract_text().count("Example value") >= 4
    assert docx.Document("got.docx").element.xml.count("Example value") >= 4
    form.click("#confirm-all")
    expect(form.locator("#flags")).not_to_contain_text("Example")
    expect(form.frame_locator("#sheet").locator(".sheet")).not_to_contain_text("Example value")


def test_every_method_opens_with_an_answer_in_both_systems_and_fits_a_phone(form):
    form.set_viewport_size({"width": 375, "height": 700})
    for number, name in enumerate(method_names()):
        form.select_option("#method", name)
        settled(form)
        form.select_option("#system", ("us", "si")[number % 2])
        settled(form)
        assert form.locator("#problems").is_hidden(), name
        assert form.evaluate("document.documentElement.scrollWidth") <= 375, name


def typed(page):
    """Each field that has a value, with its unit and whether it is marked."""
    settled(page)
    rows = """all => all.map((row) => [row.querySelector(".symbol").title, row.querySelector("input").value,
      row.querySelector("select").value, row.matches(".held")])"""
    return {name: tuple(rest) for name, *rest in page.locator(".field").evaluate_all(rows) if rest[0]}


def saved(page):
    with page.expect_download() as download:
        page.keyboard.press("Control+s")
    return download.value.suggested_filename, download.value.path().read_bytes()


def choose(page, list_id, choice):
    page.select_option(f"#{list_id}", choice)
    settled(page)


def test_an_option_brings_its_fields_and_alters_no_other(form):
    choose(form, "method", "ro.liquid")
    form.fill("#field-Q", "55")
    before = typed(form)
    choose(form, "option-edge", "bevelled")
    assert typed(form).items() >= (before | {"psi": ("45", "deg", True)}).items()
    choose(form, "method", "iso5167.orifice")
    before = typed(form)
    choose(form, "option-phase", "gas")
    assert typed(form) == before | {"k": ("1.4", "", True)}
    form.get_by_role("button", name="Load the example for these options").click()
    assert typed(form)["rho"] == ("11.7", "kg/m3", True) and typed(form)["Q"] == ("55", "m3/h", False)


def test_a_change_of_method_and_a_reload_keep_what_was_typed(form):
    form.fill("#title", "Mine")
    for name, text in {"Q": "20 L/s", "d": "60", "Cd": "0.7"}.items():
        form.fill(f"#field-{name}", text)
    choose(form, "method", "valve.liquid")
    # There d is the size of the valve.
    assert (typed(form)["Q"], typed(form)["d"]) == (("20", "L/s", False), ("60", "mm", True))
    expect(form.locator("#remarks-d")).to_contain_text("as orifice bore")
    expect(form.locator("#told")).to_contain_text("Cd = 0.7")
    before = typed(form)
    form.reload()
    expect(form.frame_locator("#sheet").locator("h1")).to_have_text("Mine")
    assert typed(form) == before
    choose(form, "method", "orifice.incompressible")
    assert (typed(form)["Cd"], typed(form)["d"]) == (("0.7", "", False), ("60", "mm", False))


def test_a_gauge_pressure_sets_its_unit_and_stays_gauge_in_us_units(form):
    choose(form, "method", "ro.liquid")
    form.fill("#field-P1", "5 barg")
    expect(form.get_by_label("Unit of P1")).to_have_value("barg")
    choose(form, "field-Q-unit", "L/min")
    assert typed(form)["Q"] == ("50", "L/min", True)
    choose(form, "system", "us")
    # 5 × 14.503774
    assert (typed(form)["P1"], typed(form)["P2"]) == (("72.51887", "psig", False), ("72.51887", "psia", True))


def test_a_fluid_takes_the_place_of_the_examples_properties(form):
    pytest.importorskip("CoolProp")
    choose(form, "fluid", "water")
    expect(form.locator("#remarks-T")).to_contain_text("need this")
    form.fill("#field-T", "80")
    form.fill("#field-P1", "3 bara")
    # Steam tables: 971.9 kg/m³ at 80 °C and 3 bar.
    expect(form.locator("#field-rho")).to_have_attribute("placeholder", "971.9")
    expect(form.locator("#results")).to_contain_text("6.273 kPa")
    choose(form, "fluid", "")
    assert typed(form)["rho"] == ("1000", "kg/m3", True)


def test_a_saved_calc_opens_again_with_its_title_block_and_its_marks(form, write):
    form.click("#block summary")
    boxes = {
        "head-number": "CAL/7",
        "head-client": "A: b",
        "revision-date": "2026-12-01",
        "revision-by": "Originator",
    }
    for box, text in (boxes := boxes | {"head-purpose": "Why:\n\n- one # two"}).items():
        form.fill(f"#{box}", text)
    form.fill("#field-Q", "10 L/s")
    form.keyboard.press("Tab")
    choose(form, "unknown", "d")
    expect(form.frame_locator("#sheet").locator(".title-block")).to_contain_text("2026-12-01")
    before, (name, content) = typed(form), saved(form)
    assert name == "CAL_7.yaml"
    form.click("#reset")
    expect(form.locator("#head-number")).to_have_value("")
    form.set_input_files("#file", write("mine.yaml", content))
    expect(form.locator("#opened")).to_contain_text("mine.yaml")
    assert typed(form) == before and form.input_value("#unknown") == "d"
    assert {box: form.input_value(f"#{box}") for box in boxes} == boxes
    assert saved(form) == ("mine.yaml", content)


def test_an_opened_calc_keeps_what_the_form_cannot_hold(form, write):
    content = (
        "# Mine\r\ntitle: Bypass at 20 °C\r\nmethod: orifice.simple\r\ninputs:\r\n"
        "  Q: {value: 10 m3/h, source: Pump sheet, hold: Ask}  # least\r\n"
        "  d: 25 mm\r\n  rho: 1000 kg/m3\r\n  Cd: 0.62\r\nchecks: [dP < 1 Pa]\r\n"
    ).encode("cp1252")
    with form.expect_file_chooser() as chooser:
        form.get_by_role("button", name="Open a calc").press("Enter")
    chooser.value.set_files(write("bypass.yaml", content))
    expect(form.locator("#opened")).to_contain_text("kept and worked as they are: checks")
    expect(form.locator("#verdict")).to_contain_text("Fail")
    form.fill("#field-Q", "12")
    form.reload()
    expect(form.locator("#remarks-Q")).to_contain_text("Pump sheet")
    assert saved(form)[1] == content.replace(b"10 m3/h", b"12 m3/h")
    form.set_input_files("#file", write("own.yaml", "title: Own\nsteps: [y = 1]"))
    expect(form.locator("#told")).to_contain_text("Open it with calcreport edit")
    assert typed(form)["Q"] == ("12", "m3/h", True)


@pytest.mark.parametrize(
    ("style", "html"),
    [("warn", "Write <code>a &lt; b</code> &lt;b&gt;"), ("hold", "Write `a &lt; b` &lt;b&gt;")],
)
def test_a_flag_sets_its_code_as_code_and_all_else_as_text(style, html):
    assert _message_html("Write `a < b` <b>", style) == html
