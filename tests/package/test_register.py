import csv
import datetime
import io
import json
import random
import re
import shutil
from pathlib import Path

import openpyxl
import pypdf
import pytest

from calcreport.package.register_document import RegisterDocument
from calcreport.package.register_page import register_page
from calcreport.package.register_row import RegisterRow
from calcreport.package.register_workbook import register_workbook
from calcreport.render.pdf.engines import html_to_pdf

PROJECT = """
title: Pump calcs
number: REG-7
client_number: C-REG-1
discipline: Process
revisions:
  - {rev: A, date: 2026-01-05, purpose: IFR, description: First issue}
  - {rev: B2, date: 2026-02-06, purpose: IFC, by: Controller}
"""
CALC = "inputs: {a: 2}\nsteps: [x = 3*a]\n"
KEYS_OF_1_0_0 = "spec number title revision result problem status stale flags holds fingerprint".split()  # noqa: SIM905


@pytest.fixture
def package(write, cli):
    write("p/calcreport.yaml", PROJECT)
    issue = "client_number: '007'\nrevisions: [{rev: '01', date: 2026-03-04, purpose: IFD}]"
    write("p/a.yaml", f"title: =1+1\nnumber: CAL-1\n{CALC}{issue}")
    write(
        "p/b.yaml",
        f"title: Old\nnumber: CAL-2\n{CALC}superseded_by: CAL-9\nrevisions: [{{rev: A, date: May}}]",
    )
    write("p/c.yaml", f"title: Gone\nnumber: CAL-3\n{CALC}void: Line <b>deleted</b>")
    write("p/d.yaml", "title: Open\nnumber: CAL-4\ninputs: {a: {value: 1, hold: Confirm}}\nsteps: [x = a]")
    for role, name in (("prepared", "Originator"), ("checked", "Checker"), ("checked", "Second Checker")):
        assert cli("sign", "p/a.yaml", "--role", role, "--name", name).status == 0
    cli("comment", "p/d.yaml", "--name", "Checker", "--text", "Why?")


def words_of(html):
    return " ".join(re.sub(r"<[^>]*>", " ", html.partition("<body>")[2]).split())


def built_page():
    return words_of(Path("build/register.html").read_text("utf-8"))


def test_the_page_gives_its_own_issue_and_that_of_each_calc(package, cli):
    assert cli("build", "p", "-f", "html").status == 0
    page = built_page()
    assert "Number REG-7 Revision B2 Purpose IFC" in page and "C-REG-1 Date 2026-02-06" in page
    assert "4 calcs : 1 checked, 1 draft, 1 superseded, 1 void" in page
    day = r"\d{4}-\d\d-\d\d"
    signers = f"Originator {day} Checker; Second Checker {day} – Checked Pass"
    assert re.search(rf"CAL-1 007 =1\+1 Process · a.yaml · \w{{12}} 01 &ensp;IFD 2026-03-04 {signers}", page)
    assert "SUPERSEDED by CAL-9" in page and "VOID Line &lt;b&gt;deleted&lt;/b&gt;" in page
    assert "DRAFT Warning 1 comment 1 hold" in page and "A 2026-01-05 IFR First issue" in page


def test_json_and_csv_keep_their_keys_in_their_places(package, cli):
    cli("build", "p", "-f", "json,csv")
    stored = json.loads(Path("build/register.json").read_text("utf-8"))
    head, *lines = csv.reader(Path("build/register.csv").read_text("utf-8-sig").splitlines())
    assert stored["format"] == 1 and head[:11] == KEYS_OF_1_0_0 and list(stored["calcs"][0]) == head
    assert (stored["register"]["number"], stored["register"]["revision"]) == ("REG-7", "B2")
    seen = [
        [row[key] for key in ("purpose", "superseded_by", "void", "open_comments")] for row in stored["calcs"]
    ]
    assert seen == [["IFD", "", False, 0], ["", "CAL-9", False, 0], ["", "", True, 0], ["", "", False, 1]]
    assert lines[0][head.index("title")] == "'=1+1"


def test_the_workbook_has_dates_a_filter_and_a_frozen_head(package, cli):
    cli("build", "p", "-f", "html")
    assert not Path("build/register.xlsx").exists()
    cli("build", "p", "-f", "xlsx")
    book = openpyxl.load_workbook("build/register.xlsx")
    sheet = book["Register"]
    head, *lines = sheet.iter_rows(min_row=4, values_only=True)
    first, second, third, fourth = (dict(zip(head, line, strict=True)) for line in lines)
    assert [first[key] for key in ("Title", "Client's number", "Rev")] == ["=1+1", "007", "01"]
    assert first["Date"] == datetime.datetime(2026, 3, 4) and second["Date"] == "May"
    assert isinstance(first["Checked on"], datetime.datetime) and first["Approved on"] is None
    assert [row["Status"] for row in (first, second, third, fourth)] == [
        "Checked",
        "SUPERSEDED",
        "VOID",
        "Draft",
    ]
    assert (fourth["Open comments"], fourth["Holds"], fourth["Errata"]) == (1, 1, 0)
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B5", f"A4:{sheet.cell(8, len(head)).coordinate}")
    assert "Number: REG-7" in sheet["A2"].value and "REG-7, rev B2" in sheet.oddFooter.left.text
    assert [cell.value for cell in book["Revisions"]["A"][4:]] == ["A", "B2"]


def test_any_text_stays_text_in_the_workbook():
    pieces = [
        "=",
        "+",
        "-",
        "@",
        "{=A1}",
        "<r>",
        "</r>",
        "<t>",
        "&",
        "1",
        "e5",
        "http://a.b",
        "é",
        "2026-13-45",
    ]
    chance = random.Random(18)
    texts = ["".join(chance.choices(pieces, k=chance.randint(1, 4))) for _ in range(300)]
    texts += ["<r><t>x</t></r>", "1899-12-31"]
    rows = [RegisterRow("a.yaml", title=text, date=text) for text in texts]
    sheet = openpyxl.load_workbook(io.BytesIO(register_workbook(RegisterDocument(rows))))["Register"]
    for column in "CF":
        cells = sheet[column][4:]
        assert [cell.value.strip() for cell in cells] == texts
        assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_an_erratum_is_counted(cli, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "released" / "format_1", tmp_path / "p")
    cli("build", "p", "-f", "json")
    rows = json.loads(Path("build/register.json").read_text("utf-8"))["calcs"]
    touched = [row for row in rows if "erratum" in row["flags"]]
    assert touched and [row for row in rows if row["errata"]] == touched
    assert re.search(r"\d+ errat(um|a) ", built_page())


def test_a_new_revision_or_comment_rewrites_the_register_and_changes_its_fingerprint(package, cli, edit):
    def fingerprint():
        out = cli("build", "p", "-f", "html").out
        return re.search(r"Fingerprint (\w{12})", built_page())[1], out

    first, _ = fingerprint()
    assert fingerprint()[0] == first
    cli("comment", "p/d.yaml", "--name", "Checker", "--close", "1")
    second, out = fingerprint()
    assert "1 built, 3 unchanged" in out and "1 comment" not in built_page()
    edit("p/calcreport.yaml", "rev: B2", "rev: C")
    assert len({first, second, fingerprint()[0]}) == 3 and "Revision C " in built_page()
    assert cli("verify", "p/a.yaml", "--require", "checked").status == 0


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_every_page_has_the_title_block_and_the_head(engine):
    long = "Wide Words of a Long Name " * 20
    about = dict.fromkeys(("title", "project", "client", "company", "client_number", "purpose", "date"), long)
    rows = [RegisterRow(f"{n}.yaml", f"CAL-{n}x", "Calc", result="pass", status="draft") for n in range(16)]
    register = RegisterDocument(rows, about | {"number": "REG-7", "revision": "B2"})
    pages = pypdf.PdfReader(io.BytesIO(html_to_pdf(register_page(register, medium="pdf"), engine))).pages
    texts = ["".join(page.extract_text().split()) for page in pages]
    assert len(pages) > 1 and pages[0].mediabox.width > pages[0].mediabox.height
    for number, text in enumerate(texts, 1):
        assert all(each in text for each in ("REG-7", "REVISIONB2", f"Sheet{number}of{len(pages)}"))
        assert "CAL-" not in text or "PreparedCheckedApproved" in text
    assert all(f"CAL-{n}x" in "".join(texts) for n in range(16))


def test_an_override_from_release_1_0_0_is_used_and_cannot_hide_what_is_void(package, cli, write):
    write("p/calcreport.yaml", f"{PROJECT}templates: look")
    write("p/look/custom.css", ":root { --accent: #123456; }")
    rows = "{% for row, link in rows %}{{ row.number }} {{ row.result | level }} {{ link }};{% endfor %}"
    write(
        "p/look/register.html",
        f"<h1>Our {{{{ about.title }}}}</h1>{rows} {{{{ repeated }}}} {{{{ version }}}}",
    )
    assert cli("build", "p", "-f", "html").status == 0
    page = built_page()
    assert "Our Pump calcs CAL-1 Pass a.html;" in page and "#123456" in Path("build/register.html").read_text(
        "utf-8"
    )
    assert "SUPERSEDED: CAL-2." in page and "VOID: CAL-3." in page and "Number REG-7" in page
    write("p/look/register.html", "\n{{ rows.nothing() }}")
    done = cli("build", "p", "-f", "html")
    assert done.status == 2 and "register.html:2" in done.err and built_page() == page


def test_a_missing_logo_does_not_stop_the_register(package, cli, write):
    write("p/calcreport.yaml", f"{PROJECT}logo: none.png")
    assert "without the project's logo" in cli("build", "p", "-f", "html").err
    assert "Number REG-7" in built_page() and "4 not built" in built_page()
