"""The calculation sheet as a Word file: an editable copy of the page that the PDF is printed from.

HTML and CSS -> elements (with their styles) -> flow (paragraphs and tables) -> writer (XML) -> package
"""

from collections.abc import Sequence

from calcreport.record.record import Record
from calcreport.record.review import Review
from calcreport.render.html import sheet_page
from calcreport.render.marks import band_text
from calcreport.render.maths.formulas import Formula, keeping_formulas
from calcreport.render.word.blocks import Font, Paragraph, TextRun, WordBlock
from calcreport.render.word.elements import Styled, StyledPage, font_of, read_page
from calcreport.render.word.flow import Flow, SheetState
from calcreport.render.word.package import Paper, word_file
from calcreport.render.word.style_names import FOOTER_STYLE, HEADER_STYLE

EDITABLE_COPY = (
    "Editable copy. It does not recalculate, and may have been changed since it was made. "
    "Only the PDF can be verified."
)
_PAPERS = {"a4": (595.3, 841.9), "letter": (612.0, 792.0)}
_WIDEST_MARGIN = 150.0
_UNDER_HEADER = 10.0


def render_docx(record: Record, review: Review | None = None) -> bytes:
    """The Word file. With no review, it is a draft with blank sign-off boxes."""
    with keeping_formulas() as formulas:
        html = sheet_page(record, review or Review(), "pdf")
    return html_to_docx(
        html, formulas, record.header.paper, band_text(record.header) if record.header.mark else ""
    )


def html_to_docx(html: str, formulas: Sequence[Formula], paper_name: str, mark: str = "") -> bytes:
    page = read_page(html)
    margins = (min(abs(page.paper.length(f"margin-{side}")), _WIDEST_MARGIN) for side in ("left", "right"))
    paper = Paper(*_PAPERS[paper_name.lower()], *margins)
    state, font = SheetState(formulas), font_of(page.body.css)
    header: list[WordBlock] = []
    if title_block := _take_title_block(page.body):
        header = Flow(state).content(title_block, paper.text_width, HEADER_STYLE)
    header.append(Paragraph(HEADER_STYLE, font._replace(size=1), after=_UNDER_HEADER))
    body = Flow(state).content(page.body, paper.text_width)
    footer: list[WordBlock] = [_band(mark, font), _footer(font)] if mark else [_footer(font)]
    return word_file(header, body, footer, paper, font, _properties(page))


def _take_title_block(body: Styled) -> Styled | None:
    """Remove the title block from the body, and return it."""
    for parent in (body, *body.descendants()):
        for child in parent.elements:
            if "title-block" in child.classes:
                parent.children.remove(child)
                return child
    return None


def _footer(body_font: Font) -> Paragraph:
    # It comes from no template, so that no override can leave it out.
    font = Font(body_font.family, 8, "565F69")
    return Paragraph(FOOTER_STYLE, font, [TextRun(EDITABLE_COPY, font)], align="center")


def _band(mark: str, body_font: Font) -> Paragraph:
    font = Font(body_font.family, 11, "FFFFFF", bold=True)
    return Paragraph(FOOTER_STYLE, font, [TextRun(mark, font)], align="center", shade="15191E")


def _properties(page: StyledPage) -> dict[str, str]:
    said = page.metadata
    names = {"title": "title", "author": "author", "subject": "description", "identifier": "number"}
    return {name: said.get(key, "") for name, key in names.items()} | {"comments": EDITABLE_COPY}
