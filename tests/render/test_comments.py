"""Comments on the sheet, in each format."""

import json
import re
import subprocess
import sys
from pathlib import Path

import docx
import pypdf
import pytest

from calcreport.render.pdf.engines import pango_is_present

SPEC = """\
title: Beam
assumptions: [It is simply supported., The load is uniform.]
tables:
  loads: {columns: [item, "P [kN]"], rows: [[Pump, 2], [Motor, 3]]}
inputs: {L: 6 m, w: 12 kN/m, k: 2}
steps:
  - M = w*L^2/8
  - x + exp(x) = k
  - w = L*2 kN/m2
  - {each: loads, steps: [F = 1.5*P]}
checks: [M <= 90 kN*m, L <= 7 m]
cases:
  light: {k: 3, full: yes}
"""
MARKUP = '<script>alert(1)</script> **b** {{ 7*7 }} {L} &amp; <a id="x">\ufffe'


@pytest.fixture
def comment(write, cli):
    write("beam.yaml", SPEC)

    def comment(*words, name="Checker"):
        done = cli("comment", "beam.yaml", "--name", name, *words)
        assert done.status == 0, done.err

    return comment


@pytest.fixture
def sheet(cli):
    def sheet(*more):
        done = cli("build", "beam.yaml", "-f", "html", *more)
        assert done.status == 0, done.err
        return Path("build/beam.html").read_text("utf-8").partition("<body")[2]

    return sheet


@pytest.mark.parametrize(
    ("on", "above", "below"),
    [
        ("A1", "simply supported", "load is uniform"),
        ("L", '<tr id="symbol-L"', '<tr id="symbol-w"'),
        ("M", 'id="symbol-M"', 'id="symbol-x"'),
        ("x", 'id="symbol-x"', 'class="put-back"'),
        ("4", 'class="put-back"', "Every row of loads"),
        ("C1", ">C1<", ">C2<"),
        ("", "Open comments</h2>", 'class="colophon"'),
        # A cell has no line of its own.
        ("loads.Pump.P", "Open comments</h2>", 'class="colophon"'),
    ],
)
def test_an_open_comment_stands_once_beside_its_line(comment, sheet, on, above, below):
    comment("--text", "Look here.", *(["--on", on] if on else []))
    page = sheet()
    assert "worked in full" in page and page.count("Look here.") == 1
    assert page.index(above) < page.index("Look here.") < page.index(below)
    (target,) = re.findall(r'href="#(comment-\w+)"', page)
    assert page.count(f'id="{target}"') == 1 and "1 comment is open." in page


def test_closed_comments_are_only_in_the_record(comment, sheet, edit):
    plain = sheet()
    assert "No comment was raised" in sheet("--comments")
    comment("--on", "M", "--text", "Look here.")
    comment("--close", "1")
    assert sheet() == plain
    comment("--on", "L", "--text", "Still open.")
    edit("beam.yaml", "w*L^2/8", "w*L^2/10")
    page = sheet("--comments")
    record = page.partition("Comment record</h2>")[2]
    assert "Look here." in record and "Closed by Checker" in record and "Still open." in record
    assert "the formula was “M = w*L^2/8”, and is now “M = w*L^2/10”" in record
    assert "The line changed after it was closed." in record
    ids = re.findall(r' id="(comment-\w+)"', page)
    assert len(ids) == len(set(ids)) == 2


def test_a_line_that_is_gone_is_told_as_it_was(comment, sheet, edit):
    comment("--on", "A2", "--text", "Is it?")
    edit("beam.yaml", ", The load is uniform.", "")
    assert "no longer in the calculation. It was: The load is uniform." in sheet()


def test_the_spec_cannot_ask_for_the_record_since_that_would_void_its_sign_offs(refused):
    assert "build with --comments" in refused("inputs: {a: 1}\nsteps: [b = a]\nshow: [comments]")


@pytest.mark.parametrize(
    ("name", "override"),
    [("inputs.html", "<p>See the datasheet.</p>"), ("sheet.html", "<main>{{ record.header.title }}</main>")],
)
def test_an_override_cannot_lose_an_open_comment(comment, sheet, write, name, override):
    write("calcreport.yaml", "templates: house\n"), write(f"house/{name}", override)
    comment("--on", "L", "--text", "Look here.")
    assert sheet().count("Look here.") == 1


def test_names_and_comments_stay_text_in_html_word_and_json(comment, cli, sheet, edit):
    comment("--on", "k", "--text", MARKUP, name="<i>A</i>")
    edit("beam.yaml", "k: 2", "k: 4")
    page = sheet("-f", "docx,json")
    assert "<script>alert" not in page and "<i>A" not in page
    assert "&lt;script&gt;alert(1)&lt;/script&gt; **b** {{ 7*7 }} {L} &amp;amp;" in page
    words = "".join(docx.Document("build/beam.docx").element.xpath("//w:t/text()"))
    assert MARKUP[:-1] in words and "Raised by <i>A</i>" in words
    record = json.loads(Path("build/beam.json").read_text("utf-8"))
    assert record == json.loads(cli("check", "beam.yaml", "--json").out)
    (thread,) = record["comments"]
    assert (thread["number"], thread["open"], thread["on"], thread["was"]) == (1, True, "k", {"value": "2"})
    assert thread["changes"] == [{"what": "value", "before": "2", "after": "4"}]
    assert [(each["name"], each["text"]) for each in thread["entries"]] == [("<i>A</i>", MARKUP)]


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_a_pdf_verifies_and_carries_only_the_comments_that_it_prints(comment, cli, engine):
    if engine == "weasyprint" and not pango_is_present():
        pytest.skip("Pango is not installed")
    comment("--text", "Between ourselves."), comment("--close", "1")
    comment("--on", "L", "--text", "\n".join(f"Point {number} <b>of</b> many." for number in range(90)))
    for more, files in (([], 1), (["--comments"], 3))[: 2 if engine == "plutoprint" else 1]:
        assert cli("build", "beam.yaml", "-f", "pdf", "--pdf-engine", engine, *more).status == 0
        pdf = pypdf.PdfReader("build/beam.pdf")
        text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
        assert all(f"Point {number} <b>of</b> many." in text for number in range(90))
        assert ("Between ourselves." in text) is bool(more)
        assert sum(name.startswith("beam.comments/") for name in pdf.attachments) == files
        done = cli("verify", "build/beam.pdf")
        assert done.status == 0 and "When this PDF was built: 1 comment is open." in done.out


def test_a_calc_without_comments_loads_no_code_for_them(write, tmp_path):
    write("beam.yaml", SPEC)
    script = "import sys; from calcreport.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    words = [sys.executable, "-c", script, "build", "beam.yaml", "-f", "html,json"]
    loaded = subprocess.run(words, cwd=tmp_path, capture_output=True, check=True, text=True).stdout.split()
    assert "calcreport.review.sheets" in loaded
    assert not [name for name in loaded if re.match(r"calcreport\..*(comment|threads)", name)]
