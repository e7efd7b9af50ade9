"""The markup, and what WeasyPrint makes of it."""

import io
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from calcreport.expression import parse_expression
from calcreport.expression.tree import Number, Symbol
from calcreport.render import maths
from calcreport.render.fonts import font_css, maths_glyphs
from calcreport.render.maths import MATHS_CSS, symbol_html, typeset
from calcreport.render.maths.boxes import TextMark, marks
from calcreport.render.maths.rows import lay_out, rows_of
from calcreport.render.maths.svg import MARGIN

FORMULA = parse_expression("rho*v^2*D_1/(2*mu) + sqrt(0.10226 - x^1.5)*(a/b)^2 - max(155000, abs(y))")


def letters(characters, x, y, size):
    for character in characters:
        if maths_glyphs()[character].ascent:
            yield character, x, y, size
        x += maths_glyphs()[character].width * size


@pytest.mark.parametrize("width", [46, 14, 7])
def test_the_svg_puts_each_glyph_where_the_layout_did(width):
    drawings = ElementTree.fromstring(typeset(Symbol("z"), FORMULA, width=width)).findall("span/svg")
    for svg, row in zip(drawings, lay_out([Symbol("z"), FORMULA], width - MARGIN), strict=True):
        _, _, right, bottom = (float(edge) / 100 for edge in svg.get("viewBox").split())
        assert svg.get("style") == f"width:{right}em;height:{bottom}em"
        assert right <= width
        assert "font-size" not in svg.attrib, "a browser would measure the drawing in that size"
        drawn = [
            letter
            for run in svg.iter("text")
            for letter in letters(
                run.text, *(float(run.get(key, 100)) / 100 for key in ("x", "y", "font-size"))
            )
        ]
        laid_out = [
            letter
            for x, y, box in marks(row.box)
            if isinstance(box.mark, TextMark)
            for letter in letters(box.mark.characters, row.indent + x, -y, box.mark.size)
        ]
        baseline = drawn[0][2] - laid_out[0][2]
        for (character, x, y, size), expected in zip(drawn, laid_out, strict=True):
            assert (character, x, y - baseline, size) == pytest.approx(expected, abs=0.011)
            glyph = maths_glyphs()[character]
            assert 0 < y - glyph.ascent * size < y + glyph.descent * size < bottom


def test_text_on_one_baseline_is_one_element():
    assert typeset(Symbol("y"), parse_expression("2*a*(b + c)^2"), links={"a": "#a"}).count("<text") == 1


def test_there_is_a_text_alternative():
    maths = ElementTree.fromstring(typeset(Symbol("L"), parse_expression("a/(b + 2)"), label="dB"))
    assert maths.attrib == {"class": "maths", "role": "math", "aria-label": "L = a/(b + 2) dB"}


def test_symbols_and_their_values_are_linked():
    parts = parse_expression("P1^2 + b"), Number("3", symbol="P1"), Number("4", symbol="b")
    anchors = ElementTree.fromstring(typeset(*parts, links={"P1": "#step-3"})).iter("a")
    assert [(a.get("href"), a.get("data-symbol")) for a in anchors] == [("#step-3", "P1")] * 2


def test_text_stays_text():
    name = '<b>"&'
    maths = ElementTree.fromstring(typeset(Symbol(name), links={name: name}, label=name))
    assert "".join(maths.itertext()) == f"{name} {name}"
    assert maths.find("span/a").get("href") == name


def test_the_pdf_has_searchable_numbers_live_links_and_only_our_fonts(caplog):
    from weasyprint import HTML

    maths = typeset(FORMULA, Number("4.5e-12"), parse_expression("0.5007^3.5"), links={"rho": "#rho"})
    html = f'<style>{font_css()}{MATHS_CSS}</style>{maths}<p id="rho">{symbol_html("rho_w")}</p>'
    [page] = PdfReader(io.BytesIO(HTML(string=html).write_pdf())).pages

    for number in "0.10226", "4.5 × 10⁻¹²", "ρ":
        assert number in page.extract_text()
    assert "max(155000," in "".join(page.extract_text().split())
    assert "0.5007⌃3.5" in "".join(page.extract_text().split())
    assert [link.get_object()["/Dest"] for link in page["/Annots"]] == ["rho"]
    fonts = {font.get_object()["/BaseFont"].split("+")[1] for font in page["/Resources"]["/Font"].values()}
    assert fonts == {"Sheet-Maths", "Sheet-Letters"}
    assert not [record for record in caplog.records if record.levelname == "ERROR"]


def test_remembered_lines_are_those_that_would_be_set_afresh(monkeypatch):
    lines = [
        {
            "parts": (Symbol("x"), Number(digits, symbol="x"), FORMULA),
            "width": w,
            "links": links,
            "label": label,
        }
        for links in ({"x": "#a"}, {}, {"x": "#b"}, {"x": "#b"}, {"y": "#b"})
        for digits in ("1.0", "1.00")
        for w in (46, 14)
        for label in ("", "dB")
    ]

    def set_all():
        return [typeset(*each["parts"], **{k: v for k, v in each.items() if k != "parts"}) for each in lines]

    monkeypatch.setattr(maths, "_memory", None)
    afresh, laid_out = set_all(), []
    maths.remember_lines()
    monkeypatch.setattr(maths, "rows_of", lambda *given: laid_out.append(given) or rows_of(*given))
    assert set_all() == afresh
    assert len(laid_out) == len(lines) - 8


def test_a_remembered_power_of_e_gives_way_to_a_symbol_of_that_name(monkeypatch):
    growth, links = parse_expression("2*exp(x)"), {"x": "#a"}

    def set_all():
        lines = [typeset(Symbol(name), growth, links=links) for name in ("y", "e_1", "y")]
        return lines, maths.formula_text(growth), maths.formula_text(Symbol("z"))

    monkeypatch.setattr(maths, "_memory", None)
    afresh = set_all()
    maths.remember_lines()
    assert set_all() == afresh and afresh[1:] == ("2*exp(x)", "z")
    assert ["exp" in line.partition("<svg")[2] for line in afresh[0]] == [False, True, False]
