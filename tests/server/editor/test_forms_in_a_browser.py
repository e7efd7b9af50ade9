"""The editor's forms, in Chromium."""

import math
import random
import re

import pytest

import calcreport

expect = pytest.importorskip("playwright.sync_api").expect
PATIENCE = 120_000

BEAM = """\
# Checked against the layout drawing.
title: Beam
tag: B-1   # as on the drawing
inputs:
  L: 6 m   # between bearings
  w: {value: 12 kN/m, source: basis}
steps:
  - heading: Strength
  - M = w*L^2/8
  - V = w*L/2
find: [M]
"""


def worked(path):
    return calcreport.evaluate(calcreport.load(path))


class Editing:
    """A page of the editor, driven by what a user can see."""

    def __init__(self, page, editor):
        self.page, self.editor, self.keys = page, editor, page.keyboard
        self.sheet = page.frame_locator("#sheet")
        page.set_default_timeout(PATIENCE)
        expect.set_options(timeout=PATIENCE)

    def open(self, text, tab="title"):
        self.spec = self.editor.write(text)
        self.page.goto(f"{self.editor.page_of(self.spec)}#{tab}")
        self.settle()

    def __getitem__(self, label):
        return self.page.get_by_label(label, exact=True)

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()

    def settle(self):
        self.page.wait_for_selector("#output[data-busy=false]")

    def retype(self, label, text):
        self[label].select_text()
        self.keys.press("Delete")
        self.keys.type(text)

    def paste(self, label, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self[label].press("ControlOrMeta+v")

    def shows(self, text):
        expect(self.sheet.locator("body")).to_contain_text(text)

    def saved(self):
        self.keys.press("ControlOrMeta+s")
        expect(self.page.locator("#saved")).to_have_text("Saved")
        self.settle()
        return (self.editor.folder / self.spec).read_text("utf-8")

    def value(self, name):
        self.saved()
        return worked(self.editor.folder / self.spec).values[name].si

    def hold_edits(self):
        """Keeps edits from the server, and returns the function that lets them through."""
        held = []
        self.page.route(
            "**/api/edit", lambda route: route.continue_() if None in held else held.append(route)
        )

        def release():
            held.append(None)
            for route in held[:-1]:
                route.continue_()

        return release


@pytest.fixture
def form(page, editor):
    return Editing(page, editor)


def test_a_calc_of_the_authors_own_equations_goes_from_nothing_to_approved(page, own_editor):
    form = Editing(page, own_editor)
    page.goto(own_editor.address)
    page.locator("[data-start=blank]:visible").click()
    form["Title"].fill("Shell of V-101")
    form["Your name"].fill("Originator")
    form.press("Create")
    page.wait_for_url("**/edit?*")
    form.spec = "Shell-of-V-101.yaml"
    form["Document number"].fill("CAL-M-0001")
    form["Client's number"].fill("4471-001")
    form["Purpose"].fill("Check the shell: is 10 mm enough?")

    form.tab("Steps")
    form["Add equation"].click()
    form.keys.type("sigma = P*D/(2*t)\nu = sig")
    form.keys.press("ArrowDown")
    form.keys.type("\n/S")
    form["Description of step 1"].fill("Hoop stress")
    form["Add P, D, t as inputs"].click()
    form.keys.type("12 barg\n1200 mm\n10 mm\n")
    form["Add S as an input"].click()
    form.keys.type("138 MPa")
    form["More about input S"].click()
    form["Source of S"].fill("basis")

    form.press("Settle it")
    page.get_by_role("button", name=re.compile(r"gauge\(P\)")).click()
    expect(form["Formula of step 1"]).to_have_value("sigma = gauge(P)*D/(2*t)")
    form.tab("Checks")
    form["Add check"].click()
    form.keys.type("u <= 1")
    form.tab("Basis")
    form["Add assumption"].click()
    form.keys.type("The shell is thin, and is not corroded.")
    form["Key of a new reference"].fill("basis")
    form.keys.type("\nDesign basis DB-001, rev 2")
    form.tab("Title")
    form["Conclusion"].fill("The stress is {sigma}.")
    form.shows("The stress is 72.00")
    form.saved()

    form.tab("Review")
    for role, name in (("prepared", ""), ("checked", "Checker"), ("approved", "Approver")):
        if name:
            form["Change your name"].click()
            form["Your name"].fill(name)
            form.press("Continue")
        form.press(f"Sign as {role}")
        form.press("Sign")
        expect(page.locator("#review-status")).to_have_text(role.capitalize())
    form.shows(re.compile("approved", re.IGNORECASE))

    path = own_editor.folder / form.spec
    record, stress = worked(path), 12e5 * 1.2 / (2 * 0.010)
    assert record.values["sigma"].si == pytest.approx(stress)
    assert record.values["u"].si == pytest.approx(stress / 138e6)
    assert (record.status, record.flags) == ("pass", ())
    assert "  S: {value: 138 MPa, source: basis}\n" in path.read_text("utf-8")
    assert own_editor.call("review", spec=form.spec, name="")["status"] == "approved"


def test_a_value_that_is_typed_again_changes_one_line_and_keeps_its_comment(form):
    form.open(BEAM)
    form.retype("Tag", "B-2")
    form.tab("Inputs")
    form.retype("Value of L", "8")
    form.shows("96.00")
    assert form.saved() == BEAM.replace("B-1", "B-2").replace("6 m", "8 m")

    form["Unit of L"].select_option("ft")
    form.tab("Title")
    form.retype("Tag", "")
    form.keys.press("Tab")
    assert form.saved() == BEAM.replace("tag: B-1   # as on the drawing\n", "").replace("6 m", "8 ft")


def test_typing_goes_on_while_the_server_does_not_answer(form):
    form.open(BEAM, "steps")
    release = form.hold_edits()
    form["Formula of step 3"].press("End")
    form.keys.type("\nR = V + 1 kN")
    form.keys.press("Alt+ArrowUp")
    form["Remove step 1"].click()
    form["Description of step 2"].click()
    form.keys.type("Reaction here")
    for _ in " here":
        form.keys.press("ArrowLeft")
    release()
    form.shows("Reaction here")
    form.keys.type(" at A")
    expect(form["Description of step 2"]).to_have_value("Reaction at A here")
    assert form.value("R") == pytest.approx(12e3 * 6 / 2 + 1e3)
    assert re.findall(r"(\w) = |Strength", form.saved()) == ["M", "R", "V"]


def test_undo_and_redo_take_one_field_or_one_action_at_a_time(form):
    form.open(BEAM, "inputs")
    form.retype("Value of L", "7.25")
    form["Remove input w"].click()
    form.keys.press("ControlOrMeta+z")
    expect(form["Value of w"]).to_have_value("12")
    expect(form["Value of L"]).to_have_value("7.25")
    form["Value of L"].press("ControlOrMeta+z")
    expect(form["Value of L"]).to_have_value("6")
    expect(form.page.locator("#saved")).to_have_text("Saved")
    form.press("Redo")
    assert form.saved() == BEAM.replace("6 m", "7.25 m")


def test_unsaved_work_survives_a_reload_and_stays_with_its_own_calc(form):
    form.open(BEAM, "inputs")
    form.retype("Value of L", "4")
    form.shows("24.00")
    # This edit never reaches the server.
    form.page.route("**/api/edit", lambda route: route.abort())
    form.retype("Value of w", "20")
    expect(form.page.locator("#notices")).to_contain_text("calcreport has stopped")
    first, address = form.spec, form.page.url
    form.page.goto("about:blank")
    form.page.unroute("**/api/edit")

    form.open(BEAM, "inputs")
    expect(form["Value of L"]).to_have_value("6")
    form.page.goto(address)
    expect(form["Value of w"]).to_have_value("20")
    form.shows("40.00")
    assert (form.editor.folder / first).read_text() == BEAM
    form.press("Discard them")
    expect(form["Value of L"]).to_have_value("6")
    form.page.reload()
    form.shows("54.00")


def test_two_tabs_on_one_calc_each_keep_their_own_work(form):
    form.open(BEAM, "inputs")
    form.retype("Value of L", "4")
    form.shows("24.00")
    other = Editing(form.page.context.new_page(), form.editor)
    other.page.goto(form.page.url)
    expect(other.page.locator("#notices")).to_contain_text("Another tab has unsaved changes")
    other.retype("Value of w", "20")
    other.shows("90.00")
    form.page.reload()
    form.shows("24.00")

    other.page.goto(form.editor.address)
    expect(other.page.get_by_role("row").filter(has_text=form.spec)).to_contain_text("Unsaved changes")
    assert form.saved() == BEAM.replace("6 m", "4 m")
    other.page.goto(form.page.url)
    other.shows("90.00")
    other.press("Save")
    other.press("Combine both")
    other.shows("40.00")
    other.spec = form.spec
    other.saved()

    form.page.evaluate("dispatchEvent(new Event('focus'))")
    expect(form.page.locator("#saved")).to_have_text("Changed on disk")
    form.press("Load it")
    form.shows("40.00")
    expect(form.page.locator("#saved")).to_have_text("Saved")


def test_a_parts_text_with_an_error_is_not_lost_by_leaving_or_saving(form):
    form.open(BEAM, "inputs")
    form.press("Edit Inputs as text")
    form["Text of Inputs"].fill("L: [7 m")
    form.settle()
    for leave in (lambda: form.tab("Steps"), lambda: form.press("Save")):
        leave()
        expect(form.page.get_by_role("dialog")).to_contain_text("has an error")
        form.keys.press("Escape")
        expect(form["Text of Inputs"]).to_have_value("L: [7 m")
    form.press("Cancel")
    form.tab("Steps")
    expect(form["Formula of step 2"]).to_be_visible()


def test_each_missing_input_is_marked(form):
    form.open("title: T\nmethod: pipe.friction\ninputs: {Q: 50 m3/h, rho: 998 kg/m3, mu: 1 cP}\n", "inputs")
    for name in ("L", "D"):
        expect(form[f"Value of {name}"]).to_have_attribute("aria-invalid", "true")
    expect(form["Value of Q"]).not_to_have_attribute("aria-invalid", "true")


def test_a_picked_fluid_replaces_example_properties_and_has_a_field_for_its_temperature(form):
    # With no title the calc is never worked, which spares the look-up.
    inputs = "  rho: {value: 965 kg/m3, hold: Example value}\n  Pc: {value: 221 bara, hold: Example value}\n"
    form.open(f"method: valve.liquid\ninputs:\n{inputs}  mu: 2 cP\n", "inputs")
    form.page.get_by_role("combobox", name="Fluid", exact=True).select_option("water")
    form["Value of T"].fill("40")
    assert form.saved().endswith("inputs:\n  mu: 2 cP\n  T: 40 degC\n")


def test_an_error_stands_at_its_field_over_the_last_good_sheet(form):
    form.open(BEAM, "inputs")
    form.retype("Value of L", "6 zorks")
    form.settle()
    expect(form["Value of L"]).to_have_attribute("aria-invalid", "true")
    expect(form["Value of L"]).to_have_accessible_description(re.compile("zorks"))
    expect(form["Value of w"]).not_to_have_attribute("aria-invalid", "true")
    expect(form.page.locator("#faults")).to_contain_text("This sheet is out of date")
    form.tab("Title")
    form.press("Show me")
    expect(form["Value of L"]).to_be_focused()
    form.keys.type("5 m")
    form.shows("37.50")
    expect(form.page.locator("#faults")).to_be_empty()
    expect(form["Value of L"]).not_to_have_attribute("aria-invalid", "true")


def test_a_line_of_the_sheet_leads_to_its_source(form):
    form.open(BEAM)
    form.sheet.locator("#symbol-V").click(position={"x": 2, "y": 2})
    expect(form["Formula of step 3"]).to_be_focused()
    form.sheet.locator("#symbol-M a[data-symbol=w]").first.click()
    expect(form["Value of w"]).to_be_focused()


def test_a_name_is_completed_only_when_asked_and_the_formula_is_typeset(form):
    with form.page.expect_request_finished(lambda request: request.url.endswith("/api/lists")):
        form.open(BEAM.replace("inputs:\n", "inputs:\n  L_c: 2 m\n"), "steps")
    form["Add equation"].click()
    form.keys.type("a = sq")
    form.page.get_by_role("option", name="sqrt(x)").click()
    form.keys.type("4)*L")
    expect(form.page.get_by_role("option", name="L_c")).to_be_visible()
    form.keys.press("Enter")
    expect(form["Formula of step 5"]).to_be_focused()
    expect(form["step 4"].get_by_role("math")).to_have_attribute("aria-label", "a = sqrt(4)*L")


def test_a_pasted_table_gives_a_choice_and_is_worked_row_by_row(form):
    form.open("title: Bolts\n", "tables")
    form["Name of a new table"].fill("bolts")
    form.keys.press("Enter")
    form.paste("Paste table bolts from Excel", "size\tA [mm2]\r\nM12\t84,3\r\nM16\t157\r\n")
    expect(form["A [mm2] in row 1 of table bolts"]).to_have_value("84.3")
    form.paste("size in row 2 of table bolts", 'M16\t157\r\n"M20"\t245\r\n')

    form.tab("Inputs")
    form["Symbol of a new input"].fill("bolt")
    form.keys.press("Enter")
    form["More about input bolt"].click()
    form["How bolt is given"].select_option("row")
    form["Row of bolt"].select_option("M20")
    form.tab("Steps")
    form["Add each row"].click()
    form["Table of step 1"].select_option("bolts")
    form["Formula of step 1 row step 1"].fill("F = A*100 MPa")
    form["Add if"].click()
    form["Condition of step 2"].fill("bolt.A > 200 mm2")
    form["Formula of step 2 then step 1"].fill("T = sum(bolts.F)")
    form["Add equation to step 2 otherwise"].click()
    form.keys.type("T = 1 kN")
    assert form.value("T") == pytest.approx((84.3 + 157 + 245) * 100)


def test_cases_revisions_and_an_accepted_flag(form):
    form.open(BEAM + "checks:\n  - V <= 50 kN\n  - M <= 60 kN*m\n", "cases")
    form["Name of a new case"].fill("Heavy")
    form.keys.press("Enter")
    form["Input to change in case Heavy"].select_option("w")
    form.press("+ Change it")
    form.keys.type("15")
    form.shows("67.50")
    form.tab("Checks")
    form.page.get_by_role("button", name=re.compile("^Accept: ")).click()
    form.keys.type("The beam is propped.")
    form["Move check 2 up"].click()
    form.tab("Revisions")
    form["Add revision"].click()
    form.keys.type("First issue")
    form["Issued for of revision 1"].fill("IFR")
    form["Add revision"].click()
    expect(form["Rev of revision 2"]).to_have_value("B")
    assert "purpose: IFR" in form.saved()
    (flag,) = worked(form.editor.folder / form.spec).flags
    assert (flag.case, flag.accepted) == ("Heavy", "The beam is propped.")


def test_short_forms_are_lengthened_and_a_root_is_chosen_by_its_range(form):
    form.open("title: Square\ninputs: {a: 2 m}\nsteps: c = a*8 m\nassumptions: Flat\nfind: c\n", "steps")
    form["Description of step 1"].fill("Area")
    form["Formula of step 1"].press("Enter")
    form.keys.type("h^2 = c")
    form["Result to show"].select_option("h")
    form.press("+ Add headline")
    form.press("Give h a range")
    expect(form["Least value of h"]).to_be_focused()
    form.keys.type("0 m")
    form.tab("Basis")
    form["Add assumption"].click()
    form.keys.type("Level: within 1 # of 100")
    assert form.value("h") == pytest.approx(math.sqrt(2 * 8))
    record = worked(form.editor.folder / form.spec)
    assert [each.markdown for each in record.assumptions] == ["Flat", "Level: within 1 # of 100"]
    assert (record.find, record.values["c"].description) == (("c", "h"), "Area")


METER = """\
title: Meter
method: iso5167.orifice
options: {taps: flange, phase: liquid}
inputs:
  Q: {value: 60 m3/h, hold: Example value}
  dP: 500 mbar
  D: {value: NPS 4 Sch 40, hold: Example value}
  rho: 998.2 kg/m3
  mu: 1.002 cP
"""


def test_a_change_of_option_alters_nothing_else(form):
    form.open(METER, "method")
    form["Phase"].select_option("gas")
    form.tab("Inputs")
    expect(form["input k"]).to_contain_text("Isentropic exponent")
    expect(form["Value of Q"]).to_have_value("60")
    assert form.saved() == METER.replace("liquid", "gas")


def test_a_methods_example_is_replaced_or_kept_and_another_unknown_is_chosen(form):
    form.open(METER, "inputs")
    form.retype("Value of Q", "50")
    form["Keep the value of D"].click()
    form["Solve for"].select_option("dP")
    form["Value of d"].fill("50")
    expect(form["Value of dP"]).to_have_attribute("placeholder", "to be found")
    assert form.saved().endswith(
        "  Q: 50 m3/h\n  D: NPS 4 Sch 40\n  rho: 998.2 kg/m3\n  mu: 1.002 cP\n  d: 50 mm\n"
    )
    # The orifice equation, with a discharge coefficient of about 0.606.
    speed = 50 / 3600 / (0.606 * math.pi * 0.05**2 / 4)
    assert form.value("dP") == pytest.approx(998.2 * speed**2 / 2 * (1 - (50 / 102.26) ** 4), rel=0.015)


def test_a_mixture_is_picked_and_keeps_the_keys_that_it_has_no_control_for(form):
    # With no title the calc is never worked, which spares the look-up.
    form.open("title:\nfluid: {name: propane, temperature: T_in}\n", "inputs")
    form.page.get_by_role("combobox", name="Fluid", exact=True).select_option("(mixture)")
    for index, (name, share) in enumerate((("methane", "90 %"), ("ethane", "10 %"))):
        form["Part of the mixture"].nth(index).click()
        form.keys.type(name)
        form.keys.press("Tab")
        form.keys.type(share)
    assert re.search(r"methane: 90 %.*ethane: 10 %.*temperature: T_in", form.saved(), re.DOTALL)


def test_what_has_no_form_is_kept_and_is_edited_as_text(form):
    text = BEAM.replace("M = w*L^2/8", "{equation: M = w*L^2/8, derived: true}").replace("inputs", "Inputs")
    form.open(text + "standard_conditions: {temperature: 15 °C, pressure: 1 atm}\n", "steps")
    form["Unit of step 2"].fill("kN*m")
    expect(form["step 2"]).to_contain_text("Also holds: derived")
    form.tab("Inputs")
    form.retype("Value of L", "5")
    form.tab("Other")
    form["Edit part standard_conditions as text"].click()
    box = form["Text of part standard_conditions"]
    box.fill("{temperature: 20 °C, pressure: [")
    form.press("Done")
    expect(form.page.locator(".part-text .problem")).to_be_visible()
    box.fill("{temperature: 20 °C, pressure: 1 atm}")
    form.press("Done")
    expect(box).to_be_hidden()
    changed = text.replace("true}", "true, unit: kN*m}").replace("6 m", "5 m")
    assert form.saved() == changed + "standard_conditions: {temperature: 20 °C, pressure: 1 atm}\n"


def test_a_file_that_is_not_yaml_is_mended_as_text(form):
    form.open(BEAM.replace("[M]", "[M"), "inputs")
    form.page.locator("#forms").get_by_role("button", name=re.compile(r"Line \d+")).click()
    expect(form["The whole file"]).to_be_focused()
    form.keys.press("ControlOrMeta+End")
    form.keys.press("ArrowLeft")
    form.keys.type("]\n# Mended")
    form.shows("54.00")
    assert form.saved() == BEAM + "# Mended\n"
    form.tab("Inputs")
    expect(form["Value of L"]).to_have_value("6")


def test_users_text_stays_text_and_every_control_has_a_name(form):
    markup = "<img src=x onerror=alert(1)>"
    form.open(f"""
title: {markup}
inputs:
  a: {{value: 1 m, description: {markup}, hold: {markup}, source: {markup}}}
  __proto__: 2
tables: {{t: {{columns: [{markup}, x], rows: [[{markup}, 1]]}}}}
steps:
  - b = a {markup}
  - {{heading: {markup}}}
  - {{if: a > 0 m, then: [c = 1]}}
  - {{each: t, steps: [y = x]}}
  - {{plot: a, from: 0, to: 1}}
checks: [a > 0 m]
compare: {{b: 1 m}}
symbols: {{b: {markup}}}
cases: {{{markup}: {{a: 2 m}}}}
sweeps: [{{vary: a, from: 1 m, to: 2 m}}]
assumptions: [{markup}]
references: {{{markup}: {markup}}}
revisions: [{{rev: {markup}}}]
{markup}: 1
""")
    expect(form["Title"].last).to_have_value(markup)
    unnamed = "all => all.filter((each) => !each.ariaLabel && !(each.matches('button') && each.textContent))"
    for tab in ("Title", "Inputs", "Steps", "Checks", "Tables", "Cases", "Basis", "Revisions", "Other"):
        form.tab(tab)
        while (folded := form.page.locator(".more[aria-expanded=false]")).count():
            folded.first.dispatch_event("click")
        assert form.page.locator("img").count() == 0
        assert form.page.locator("#forms :is(input, select, textarea, button)").evaluate_all(unnamed) == []


def test_the_page_foresees_each_edit_as_the_server_makes_it(form):
    """A form is drawn from this forecast, so a wrong one would send the next edit to the wrong place."""
    form.open(BEAM)
    draw, edits, steps, names = random.Random(19), [], 3, ["L", "w"]
    for number in range(60):
        step, name = ["steps", draw.randrange(steps)], draw.choice(names)
        edit = draw.choice(
            [
                {"op": "insert", "path": step, "value": draw.choice([None, {"map": [["text", "a, b"]]}])},
                {"op": "move", "path": step, "to": draw.randrange(steps)},
                {"op": "set", "path": step, "value": f"x = {number}"},
                {"op": "set", "path": ["inputs", str(100 - number)], "value": "no"},
                {"op": "rename", "path": ["inputs", name], "to": f"n{number}"},
                *([{"op": "remove", "path": step}] * (steps > 1)),
            ]
        )
        steps += {"insert": 1, "remove": -1}.get(edit["op"], 0)
        names = [edit["to"] if edit["op"] == "rename" and each == name else each for each in names]
        edits.append(edit)
    start = form.editor.call("edit", spec=form.spec, text=BEAM, edits=[])["tree"]
    foresee = "async ([tree, edits]) => edits.reduce((await import('./editor/tree.js')).withEdit, tree)"
    made = form.editor.call("edit", spec=form.spec, text=BEAM, edits=edits)["tree"]
    assert form.page.evaluate(foresee, [start, edits]) == made
