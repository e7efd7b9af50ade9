"""Page breaks, revision bars and users' styles, with both engines."""

import io
import random
import re
import shutil
import subprocess

import PIL.Image
import pytest
from pypdf import PdfReader

from calcreport.record.review import Review
from calcreport.render.pdf.faults import TooWideWarning
from calcreport.render.pdf.sheet import render_pdf

SPEC = "inputs: {L: 2 m}\nsteps: [A = L^2]\ntemplates: look"
STYLE = """<style>
@page { size: 100mm 80mm; margin: 10mm }
html { font: 9.5pt/1.36 sans-serif } body { margin: 0 }
h2, .scope { break-after: avoid; break-inside: avoid; font-size: 1.2rem } tr, .step { break-inside: avoid }
nav a { display: block } nav a::after { content: "@" target-counter(attr(href), page) }
.aside h2 { bookmark-level: 2 } h2.quiet { bookmark-level: none }
</style>"""
with_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="Poppler is not installed")


def pages(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


def first_page(pdf):
    command = ["pdftoppm", "-r", "127", "-l", "1", "-"]  # five pixels to the millimetre
    return PIL.Image.open(
        io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout)
    )


def place_of(colour, picture):
    """The left, top, right and bottom, in mm, of the pixels of a colour."""
    data = picture.tobytes()
    mask = bytes(data[at : at + 3] == bytes(colour) for at in range(0, len(data), 3))
    return [edge / 5 for edge in PIL.Image.frombytes("L", picture.size, mask).getbbox()]


@pytest.mark.parametrize("seed", range(3))
def test_headings_keep_with_what_follows_and_the_contents_find_them(to_pdf, seed):
    chance, sections = random.Random(seed), []
    for n in range(12):
        rows = "".join("<tr><td>more</td></tr>" for _ in range(chance.randint(1, 14)))
        body = chance.choice(
            [
                f'<div class="step" style="height: {chance.randint(5, 45)}mm">body{n}.</div>',
                f"<table><thead><tr><th>head</th></tr></thead><tr><td>body{n}.</td></tr>{rows}</table>",
                f"<div><p>body{n}. {'word ' * chance.randint(1, 120)}</p></div>",
            ]
        )
        group = f'<table>{rows}<tr class="scope"><td>group{n}.</td></tr><tr><td>member{n}.</td></tr></table>'
        sections.append(f'<section id="s{n}"><h2>title{n}.</h2>{body}{group}</section>')
    contents = "".join(f'<a href="#s{n}">entry{n}</a>' for n in range(12))
    printed = pages(to_pdf(f"{STYLE}<nav>{contents}</nav>{''.join(sections)}"))
    assert all(page.strip() for page in printed)
    numbers = dict(re.findall(r"entry(\d+)\s*@\s*(\d+)", " ".join(printed)))
    for n in range(12):
        title, body, group, member = (
            next(number for number, page in enumerate(printed, 1) if f"{word}{n}." in "".join(page.split()))
            for word in ("title", "body", "group", "member")
        )
        assert (title, group) == (body, member)
        assert numbers[str(n)] == str(title)


@pytest.mark.parametrize(
    "last",
    [
        "<p>last</p>",
        "<h2>title</h2><p>last</p>",
        "<table><tr><td>row</td></tr><tr><td>last</td></tr></table>",
        '<figure><div style="height: 5mm">title</div><figcaption>last</figcaption></figure>',
    ],
)
def test_a_closing_note_takes_the_last_block_with_it_and_leaves_no_page_blank(to_pdf, last):
    css = "<style>footer, figcaption { break-before: avoid; break-inside: avoid } p { margin: 1mm 0 }</style>"
    counts = set()
    for height in range(26, 56, 4):
        body = f'<p style="height: {height}mm">start</p>{last}<footer>end<br>end</footer>'
        printed = pages(to_pdf(f"{STYLE}{css}<main>{body}</main>"))
        assert "start" in printed[0]
        assert all(word in printed[-1] for word in ("title", "last", "end") if word in body)
        counts.add(len(printed))
    assert counts == {1, 2}


def test_a_sheet_of_a_little_over_a_page_starts_on_page_one(calc, engine):
    steps = ", ".join(f"A_{n} = {n + 2}*L^2/8" for n in range(11))
    first, second = pages(render_pdf(calc(f"inputs: {{L: 2 m}}\nsteps: [{steps}]"), engine=engine))
    assert "Inputs" in first
    assert "6.000" in second


def test_bookmarks_follow_the_css(to_pdf):
    body = (
        '<h2>One &amp; α</h2><div class="aside"><h2>Inner</h2></div><h2 class="quiet">Out</h2><h2>Two</h2>a'
    )
    style = f"{STYLE}<style>h2 {{ bookmark-level: 1 }}</style>"
    one, (inner,), two = PdfReader(io.BytesIO(to_pdf(style + body))).outline
    assert (one.title, inner.title, two.title) == ("One & α", "Inner", "Two")


def test_what_is_too_wide_is_warned_of(to_pdf):
    with pytest.warns(TooWideWarning, match=r"cut off on page 1|shrunk to \d\d %"):
        to_pdf(f'{STYLE}<p style="white-space: nowrap">{"word " * 20}</p>')


@with_poppler
def test_overrides_css_and_revision_bars_apply_and_a_rebuild_is_identical(calc, engine):
    css = """
        @page { margin-left: 30mm }
        section > h2 { background: #00ff00 }
        .changed::before { border-left: 1mm solid #ff0000 }
        .title-block table { background: #0000ff }
    """
    colophon = '{% extends "builtin/colophon.html" %}{% block disclaimer %}<p>For one job.</p>{% endblock %}'
    record = calc(SPEC, {"look/custom.css": css, "look/colophon.html": colophon})
    review = Review(changed_symbols=frozenset({"A"}), attachments={"calc.yaml": b"title: Test"})
    pdf = render_pdf(record, review, engine)
    assert "Foronejob." in "".join("".join(pages(pdf)).split())
    picture = first_page(pdf)
    # The text and the title block run from the margin that was asked for to 12 mm short of A4's edge.
    assert place_of((0, 255, 0), picture)[::2] == pytest.approx([30, 198], abs=0.5)
    assert place_of((0, 0, 255), picture)[::2] == pytest.approx([30, 198], abs=0.6)
    assert 25 < place_of((255, 0, 0), picture)[0] < 29
    assert render_pdf(record, review, engine) == pdf


@with_poppler
def test_a_result_with_no_description_has_a_whole_bar_and_a_revision_is_not_broken(calc, engine):
    css = ".results .changed::before { border-left: 1mm solid #ff0000 }"
    record = calc(SPEC + "\nrevisions: [{rev: P01.01, date: 2026-12-01}]", {"look/custom.css": css})
    pdf = render_pdf(record, Review(changed_symbols=frozenset({"A"})), engine)
    _, top, _, bottom = place_of((255, 0, 0), first_page(pdf))
    assert bottom - top > 4
    # In the title block, and in the table of revisions.
    assert pages(pdf)[0].replace(" ", "").count("P01.01") == 2


def test_a_list_starts_at_the_number_that_its_author_gave(to_pdf):
    (page,) = pages(to_pdf(f'{STYLE}<ol start="7"><li>open</li><li>close</li></ol>'))
    assert re.findall(r"\d", page) == ["7", "8"]
