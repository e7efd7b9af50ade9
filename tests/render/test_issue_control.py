"""The fields of issue control, and the mark of a superseded or void calc, in each format."""

import io
import json
import re
import zipfile

import openpyxl
import pypdf
import pytest

from calcreport.record.review import Review
from calcreport.render.csv_results import render_csv
from calcreport.render.html import render_html
from calcreport.render.json_record import json_record
from calcreport.render.pdf.sheet import render_pdf
from calcreport.render.word import render_docx
from calcreport.render.workbook import render_xlsx

CALC = "inputs: {x: 2 m}\nsteps: [y = 2*x]\n"
FIELDS = (
    "client_number: AC-77\ndiscipline: Piping\nrevisions: [{rev: A, purpose: IFR}, {rev: B, purpose: IFC}]\n"
)
LABELS = ("Client&#39;s number", "Discipline", "Purpose of issue", "<th>Purpose</th>")


def word_parts(record):
    with zipfile.ZipFile(io.BytesIO(render_docx(record))) as file:
        names = {re.sub(r"word/|\d*\.xml", "", name): name for name in file.namelist()}
        return {part: file.read(names[part]).decode() for part in ("header", "document", "footer")}


def workbook(record):
    return openpyxl.load_workbook(io.BytesIO(render_xlsx(record, Review())))


def test_the_fields_are_in_every_format(calc):
    record = calc(CALC + FIELDS)
    html, word = render_html(record), word_parts(record)
    assert all(label in html for label in LABELS)
    for block in (html[html.index("<header") : html.index("</header>")], word["header"]):
        assert [text in block for text in ("AC-77", "Piping", ">IFC<", ">IFR<")] == [True, True, True, False]
    assert "<td>IFR</td>" in html
    assert ">IFR<" in word["document"]
    rows = dict(workbook(record)["Documentation"].iter_rows(max_col=2, values_only=True))
    labels = ("Client's number", "Discipline", "Purpose of issue", "A")
    assert [rows[label] for label in labels] == ["AC-77", "Piping", "IFC", "IFR"]
    content = json_record(record)
    assert (content["client_number"], content["discipline"]) == ("AC-77", "Piping")
    assert [each["purpose"] for each in content["revisions"]] == ["IFR", "IFC"]


def test_what_is_unused_takes_no_room(calc):
    plain = calc(f"{CALC}revisions: [{{rev: A}}]\nvoid: no\nsuperseded_by: no")
    assert not any(text in render_html(plain) for text in (*LABELS, "not-for-use"))
    assert not re.search("client_number|discipline|purpose|void|superseded", json.dumps(json_record(plain)))
    html = render_html(calc(f"{CALC}discipline: Piping"))
    assert [label for label in LABELS if label in html] == ["Discipline"]


def test_page_one_gives_the_fields_that_an_older_title_block_lacks(calc):
    html = render_html(calc(f"{CALC}{FIELDS}templates: ours", {"ours/title_block.html": "<header></header>"}))
    particulars = re.search(r'<p class="particulars">.*?</p>', html, re.DOTALL)[0]
    assert all(text in particulars for text in ("AC-77", "Piping", "IFC"))


@pytest.mark.parametrize(
    ("key", "mark", "notice"),
    [
        ("superseded_by: CAL-2 <i>", "SUPERSEDED", "</b> by CAL-2 &lt;i&gt;."),
        ("void: The pump was deleted.", "VOID", "</b>: The pump was deleted. This"),
        ("void: true\nsuperseded_by: CAL-2", "VOID", "</b>. SUPERSEDED by CAL-2."),
    ],
)
def test_every_format_is_marked(calc, key, mark, notice):
    record = calc(CALC + key)
    assert f"<b>{mark}{notice}" in render_html(record)
    assert all(mark in part for part in word_parts(record).values())
    for page in workbook(record):
        assert page["A1"].value.startswith(mark)
        assert mark in page.oddHeader.center.text
    assert render_csv(record).rstrip().endswith(f",{mark}".encode())
    assert json_record(record)[key.partition(":")[0]]


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_older_templates_cannot_lose_the_mark(calc, engine):
    pytest.importorskip(engine)
    ours = {
        "ours/sheet.html": '<p>One</p><p style="break-before: page">Two</p>',
        "ours/pdf.css": '@page { margin: 15mm } @page :first { @bottom-center { content: "Ours" } }',
    }
    successor = f'A"; }}</style>\\9 {"long " * 99}'
    record = calc(f"{CALC}templates: ours\nsuperseded_by: '{successor}'", ours)
    pages = pypdf.PdfReader(io.BytesIO(render_pdf(record, engine=engine))).pages
    band = r'SUPERSEDED by A"; }</style>\\9 long [^\n]*… · Not for use'
    assert [bool(re.search(band, page.extract_text())) for page in pages] == [True, True]
    assert "SUPERSEDED" in word_parts(record)["footer"]
    assert '<div class="not-for-use-band">SUPERSEDED' in render_html(record)


def test_superseded_by_must_name_something(refused):
    assert "Name what replaces it" in refused(f"{CALC}superseded_by: yes")
    assert "this calc's own number" in refused("number: CAL-7\nsuperseded_by: CAL-7\nsteps: [y = 2]")
