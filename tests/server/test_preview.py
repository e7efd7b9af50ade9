import io

import openpyxl
import pypdf
from playwright.sync_api import expect

from calcreport.server.preview import Preview

expect.set_options(timeout=30_000)

LONG = "title: Long\ninputs: {a: 2}\ncases: data/cases.csv\nsteps:\n" + "".join(
    f"  - y{n} = {n}*a\n" for n in range(1, 61)
)


def test_it_follows_each_save_keeps_its_place_and_shows_an_error_over_the_last_sheet(
    page, serve, write, edit
):
    path = write("long.yaml", LONG)
    write("data/cases.csv", "case,a\nhigh,3\n")
    page.goto(serve("long.yaml"))
    sheet = page.frame_locator("#sheet")
    expect(sheet.locator(".results")).to_contain_text("120.0")
    page.frames[1].evaluate("scrollTo(0, 1500)")
    # As many editors save.
    write("long.tmp", LONG.replace("a: 2", "a: 4")).replace(path)
    expect(sheet.locator(".results")).to_contain_text("240.0")
    assert page.frames[1].evaluate("scrollY") == 1500
    edit("long.yaml", "a: 4", "a: 4 <foo>")
    expect(page.locator("#problems")).to_contain_text("long.yaml:2:")
    expect(sheet.locator(".results")).to_contain_text("240.0")
    edit("long.yaml", " <foo>", "")
    expect(page.locator("#problems")).to_be_hidden()
    edit("data/cases.csv", "high", "highest")
    expect(sheet.locator("#cases")).to_contain_text("highest")
    assert path.read_text() == LONG.replace("a: 2", "a: 4")


def test_a_package_opens_at_its_register_which_leads_to_each_sheet(page, serve, write, edit):
    write("p/a.yaml", "title: First\nnumber: A\ninputs: {x: 1}\nfind: x")
    write("p/b.yaml", "title: Second\ninputs: {x: {from: A}}\nsteps: [y = 7*x]")
    page.goto(serve("p"))
    sheet = page.frame_locator("#sheet")
    expect(sheet.locator("h1")).to_have_text("Register of calculations")
    edit("p/a.yaml", "title: First", "title: Foremost")
    sheet.get_by_role("link", name="Foremost").press("Enter")
    expect(sheet.locator("h1")).to_have_text("Foremost")
    page.go_back()
    expect(sheet.locator(".calcs")).to_contain_text("Second")
    with page.expect_download() as download:
        page.click("[data-format=xlsx]")
    assert download.value.suggested_filename == "register.xlsx"
    workbook = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))
    assert "Second" in str(list(workbook.active.values))
    page.select_option("#spec", "b.yaml")
    expect(sheet.locator(".results")).to_contain_text("7.000")
    edit("p/a.yaml", "x: 1", "x: 3")
    expect(sheet.locator(".results")).to_contain_text("21.00")
    write("p/new/c.yaml", "title: Third")
    expect(page.locator("#spec option")).to_have_text(["The register", "a.yaml", "b.yaml", "new/c.yaml"])
    sheet.locator("#summary a.symbol").click()
    expect(sheet.locator("#symbol-x")).to_have_class("is-source")


def test_the_author_sees_the_mend_that_the_sheet_leaves_out(page, serve, write, edit):
    write("a.yaml", "title: A\ninputs: {length: 2}\nsteps: [y = 2*length]\nconclusion: See {lenght}.")
    page.goto(serve("a.yaml"))
    flags = page.frame_locator("#sheet").locator("#flags")
    expect(page.locator("#mends")).to_contain_text("Did you mean length?")
    expect(flags).to_contain_text("{lenght}")
    expect(flags).not_to_contain_text("Did you mean")
    edit("a.yaml", "lenght", "length")
    expect(page.locator("#mends")).to_be_hidden()


def test_the_register_is_printed_by_the_engine_of_the_project(write):
    write("p/a.yaml", "title: First\ninputs: {x: 1}\nfind: x")
    folder = write("p/calcreport.yaml", "pdf_engine: plutoprint").parent
    pdf = Preview(folder, (), lambda: False).file({"spec": "", "format": "pdf"})
    assert "pluto" in pypdf.PdfReader(io.BytesIO(pdf)).metadata.producer.lower()
