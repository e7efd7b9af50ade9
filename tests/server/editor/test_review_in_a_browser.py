"""The register, saving and review, by the page alone."""

import math
import re

import pypdf
import pytest
import yaml

import calcreport

SPEC = """\
title: Beam
inputs:
  L: 6 m
  w: 12 kN/m
steps:
  - {equation: M = w*L^2/8, unit: kN*m}
find: [M]
revisions:
  - {rev: A, date: 2026-12-01}
"""
PATIENCE = 120_000


@pytest.fixture
def expect(page):
    from playwright.sync_api import expect

    page.set_default_timeout(PATIENCE)
    expect.set_options(timeout=PATIENCE)
    return expect


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


def show(page, tab):
    page.get_by_role("tab", name=tab).click()


def become(page, name):
    page.locator("#change-name").click()
    page.get_by_role("dialog").get_by_label("Your name").fill(name)
    page.keyboard.press("Enter")
    page.get_by_text(f"You are {name}.").wait_for()


def type_value(page, symbol, text):
    show(page, "Inputs")
    page.get_by_label(f"Value of {symbol}", exact=True).fill(text)


def sign(page, expect, role):
    press(page, f"Sign as {role}")
    press(page.get_by_role("dialog"), "Sign")
    expect(page.locator("#review-status")).to_have_text(role.capitalize())


def test_a_library_calc_goes_from_an_empty_folder_to_approved(own_editor, page, expect, cli):
    dialog, sheet = page.get_by_role("dialog"), page.frame_locator("#sheet")
    page.goto(own_editor.address)
    expect(page.get_by_text("There are no calcs in this folder yet")).to_be_visible()
    press(page, "New from a method")
    dialog.get_by_label("Find a method").fill("orifice no pipe")
    dialog.get_by_label("Title").fill("Drain orifice")
    dialog.get_by_label("Number").fill("CAL-P-101")
    dialog.get_by_label("Your name").fill("Originator")
    page.keyboard.press("Enter")

    expect(sheet.locator("body")).to_contain_text("Example value")
    for symbol, text in {"Q": "3.6 m3/h", "d": "20 mm", "rho": "1000 kg/m3"}.items():
        type_value(page, symbol, text)
    page.get_by_label("Keep the value of Cd").click()
    expect(sheet.locator("body")).not_to_contain_text("Example value")
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")
    show(page, "Review")
    sign(page, expect, "prepared")
    expect(page.get_by_text("cannot be its checker")).to_be_visible()

    become(page, "Checker")
    sheet.locator("#symbol-rho").click()
    expect(page.get_by_label("Comment on")).to_have_value("rho")
    page.get_by_label("Your comment").fill("It is <b>brine</b>, not water.")
    press(page, "Add comment")
    thread = page.get_by_role("article", name="Comment 1")
    expect(thread).to_contain_text("It is <b>brine</b>, not water.")
    expect(page.get_by_role("button", name="Sign as checked")).to_have_count(0)
    page.get_by_role("link", name="Register").click()
    expect(page.get_by_role("row", name="CAL-P-101")).to_contain_text(re.compile("Prepared.*1 open"))
    page.get_by_role("link", name="Drain orifice").click()

    show(page, "Review")
    become(page, "Originator")
    type_value(page, "rho", "1200 kg/m3")
    page.keyboard.press("Control+s")
    expect(dialog).to_contain_text("prepared by Originator")
    press(dialog, "Save as revision A")
    expect(page.locator("#saved")).to_have_text("Saved")
    show(page, "Review")
    thread.get_by_role("textbox").fill("Corrected.")
    press(thread, "Close comment 1")
    expect(thread.get_by_role("alert")).to_contain_text("the originator cannot close it")
    press(thread, "Send reply to comment 1")
    expect(thread.locator(".remark")).to_have_count(2)
    sign(page, expect, "prepared")

    become(page, "Checker")
    expect(thread).to_contain_text("1000 kg/m3 → 1200 kg/m3")
    press(page, "Since the last issue")
    expect(page.locator(".changes")).to_contain_text(re.compile(r"1000\skg/m.*1200\skg/m"))
    press(thread, "Close comment 1")
    sign(page, expect, "checked")
    become(page, "Approver")
    sign(page, expect, "approved")
    with page.expect_download() as download:
        press(page, "Download PDF")
    assert download.value.suggested_filename == "CAL-P-101.pdf"
    printed = pypdf.PdfReader(download.value.path()).pages[0].extract_text()
    assert "Approver" in printed
    assert "DRAFT" not in printed
    page.get_by_role("link", name="Register").click()
    expect(page.get_by_role("row", name="CAL-P-101")).to_contain_text("Approved")

    path = own_editor.folder / "CAL-P-101.yaml"
    assert cli("verify", path, "--require", "approved").status == 0
    values = calcreport.evaluate(calcreport.load(path)).values
    speed = 0.001 / (values["Cd"].si * math.pi * 0.01**2)
    assert values["dP"].si == pytest.approx(1200 * speed**2 / 2)


def test_a_change_on_disk_is_shown_and_can_be_combined_or_overwritten(editor, page, expect):
    name, dialog = editor.write(SPEC), page.get_by_role("dialog")
    path, theirs = editor.folder / name, SPEC.replace("12 kN", "15 kN")
    page.goto(editor.page_of(name))
    type_value(page, "L", "7 m")
    editor.write(theirs, name)
    page.keyboard.press("Control+s")
    expect(dialog.locator(".theirs").last).to_contain_text("w: 15 kN/m")
    press(dialog, "Combine both")
    expect(page.get_by_label("Value of w", exact=True)).to_have_value("15")
    assert path.read_text() == theirs
    press(page, "Save")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert path.read_text() == theirs.replace("6 m", "7 m")

    editor.write(SPEC.replace("6 m", "9 m"), name)
    type_value(page, "L", "8 m")
    press(page, "Save")
    expect(dialog).to_contain_text("Both have changed the same lines")
    page.keyboard.press("Escape")
    assert "9 m" in path.read_text()
    press(page, "Save")
    press(dialog, "Overwrite it with mine")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert path.read_text() == theirs.replace("6 m", "8 m")


def test_changing_an_approved_calc_offers_the_next_revision(editor, page, expect):
    name, dialog = editor.write(SPEC), page.get_by_role("dialog")
    editor.sign(name)
    page.goto(editor.page_of(name))
    type_value(page, "L", "7 m")
    page.keyboard.press("Control+s")
    expect(dialog).to_contain_text("approved by Approver")
    assert (editor.folder / name).read_text() == SPEC
    page.keyboard.type("Longer span")
    page.keyboard.press("Enter")
    expect(page.locator("#saved")).to_have_text("Saved")
    revisions = yaml.safe_load((editor.folder / name).read_text())["revisions"]
    assert [(each["rev"], each.get("description")) for each in revisions] == [
        ("A", None),
        ("B", "Longer span"),
    ]
    follow = "async (all) => all.map((await import('./editor/saving_revision.js')).nextRevision)"
    assert page.evaluate(follow, ["", "0", "P09", "b", "Z", "IFC"]) == ["A", "1", "P10", "c", "", ""]


def test_the_checker_answers_the_checklist_and_signs_only_what_the_page_shows(editor, page, expect):
    basis = "review: {checklist: [Is the <i>load</i> current?]}\ninputs: {w: 12 kN/m}\n"
    editor.write(basis, "listed/calcreport.yaml")
    name, dialog = (
        editor.write(SPEC.replace("  w: 12 kN/m\n", ""), "listed/beam.yaml"),
        page.get_by_role("dialog"),
    )
    editor.sign(name, "prepared")
    page.goto(f"{editor.page_of(name)}#review")
    press(page, "Sign as checked")
    dialog.get_by_label("Your name").fill("Checker")
    page.keyboard.press("Enter")
    dialog.get_by_role("group", name="Is the <i>load</i> current?").get_by_label("Yes").check()
    dialog.get_by_label("Remark on question 1").fill("from rev 3")
    editor.write(basis.replace("12 kN", "13 kN"), "listed/calcreport.yaml")
    press(dialog, "Sign")
    expect(dialog.get_by_role("alert")).to_contain_text("not the one that this page shows")
    editor.write(basis, "listed/calcreport.yaml")
    press(dialog, "Sign")
    expect(page.locator("#review-status")).to_have_text("Checked")
    assert editor.call("review", spec=name)["sign_offs"][1]["checklist"][0][1] == "Yes, from rev 3"
    press(page, "Withdraw as checked")
    dialog.get_by_label("Reason").fill("Wrong drawing")
    page.keyboard.press("Enter")
    expect(page.locator("#review-status")).to_have_text("Prepared")


def test_the_register_shows_text_as_text_and_opens_a_broken_calc(editor, page, expect):
    title = "<img src=x onerror=alert(1)> & co"
    editor.write(SPEC.replace("Beam", f"'{title}'"), "odd #1 & 100%.yaml")
    editor.write("title: [Beam\n", "broken.yaml")
    page.goto(editor.address)
    page.get_by_label("Find a calc").fill("onerror")
    expect(page.get_by_role("row")).to_have_count(2)
    press(page, f"Copy {title}")
    page.get_by_role("dialog").get_by_label("Number").fill("CAL-2")
    page.get_by_role("dialog").get_by_label("Your name").fill("Originator")
    page.keyboard.press("Enter")
    expect(page.locator("#name")).to_contain_text(f"CAL-2 · {title}")
    page.goto(editor.address)
    page.get_by_role("row", name="odd #1").get_by_role("link").click()
    expect(page.locator("#name")).to_have_text(title)
    page.goto(editor.address)
    page.get_by_role("link", name="broken.yaml").click()
    page.locator("#forms textarea").fill(SPEC)
    page.keyboard.press("Control+s")
    expect(page.frame_locator("#sheet").locator("body")).to_contain_text("54.00")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert (editor.folder / "broken.yaml").read_text() == SPEC
