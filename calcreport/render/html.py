"""The calculation sheet as one HTML file."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from markupsafe import Markup

from calcreport.record.record import Record
from calcreport.record.review import Review
from calcreport.render.maths import symbol_html
from calcreport.render.page import html_page
from calcreport.render.prose import direction, markdown, with_code
from calcreport.render.templates import Templates, built_in_templates
from calcreport.render.view import wording
from calcreport.render.view.links import Links
from calcreport.render.view.sheet import Medium, Sheet, sheet, with_sections
from calcreport.render.view.widths import FOR_ANY_SCREEN, FULL, Widths


def render_html(record: Record, review: Review | None = None, for_phones: bool = True) -> str:
    """A page that needs no other file. With no review, it is a draft with blank sign-off boxes."""
    return sheet_page(record, review or Review(), "html", FOR_ANY_SCREEN if for_phones else FULL)


def live_sheet(record: Record, review: Review | None = None, widths: Widths = FULL) -> str:
    """The page without its fonts, which are most of its size. The workbench's sheet frame supplies them."""
    return sheet_page(record, review or Review(), "html", widths, with_fonts=False)


def sheet_page(
    record: Record,
    review: Review,
    medium: Medium,
    widths: Widths = FULL,
    with_fonts: bool = True,
    with_frames: bool = False,
) -> str:
    """`with_frames` ends the page with a frame for each page of the attachments."""
    templates = Templates(record.template_overrides, _override_paths(record))
    links = Links(record)
    view = sheet(record, review, links, medium, widths)

    def body_of(arranged: Sheet, template: str = "sheet.html") -> Markup:
        arranged = replace(arranged, has_attached_pages=True) if with_frames else arranged
        variables = {"record": record, "review": review, "sheet": arranged}
        return templates.render(template, variables, _filters(links), _seconds_allowed(record))

    body = body_of(view)
    # A comment's line may be left out, by an override or as one row of many. The comment must not be.
    if view.comments and (unplaced := _left_out(view.comments.placed, body)):
        view = sheet(record, review, links, medium, widths, unplaced)
        body = body_of(view)
    # An override that was written before these stood on page one must not lose them.
    if lost := [key for key in view.on_page_one if f'id="{key}"' not in body]:
        body = body_of(with_sections(view, lost))
    if view.comments and _left_out((each.thread.id for each in view.comments.listed), body):
        body += body_of(view, "comments_apart.html")
    margin = f" margin-top: {view.title_block.margin}mm;" if medium == "pdf" else ""
    paper = Markup("@page {{ size: {};{} }}\n").format(record.header.paper, margin)
    css = paper + templates.stylesheet("sheet.css", "pdf.css" if medium == "pdf" else "screen.css")
    if with_frames:
        from calcreport.render.pdf.frames import framed

        body, css = framed(body, css, record.attachments)
    header = record.header
    if header.mark:
        from calcreport.render.marks import with_mark

        body, css = with_mark(body, css, header, medium == "pdf")
    metadata = {
        "author": header.by or header.company,
        "description": ", ".join(filter(None, (header.project, header.client, header.tag))),
        "number": header.number,
        "revision": header.revision,
        "status": review.status,
        "fingerprint": record.fingerprint,
    }
    title = " ".join(filter(None, (header.number, header.title)))
    script = built_in_templates()["trace.js"] if medium == "html" else ""
    return html_page(title, body, css, metadata, script, with_fonts)


def _left_out(comment_ids: Iterable[str], body: str) -> list[str]:
    return [key for key in comment_ids if f'id="comment-{key}"' not in body]


def _filters(links: Links) -> dict[str, Callable[..., object]]:
    return {
        "markdown": markdown,
        "direction": direction,
        "with_code": with_code,
        "symbol": links.symbol,
        "printed": symbol_html,
        "anchor": links.anchor,
        "cite": links.cite,
        "amount": wording.printed_amount,
        "quantity": wording.printed,
        "plus_or_minus": wording.plus_or_minus,
        "per_cent": wording.per_cent,
        "signed_per_cent": wording.signed_per_cent,
        "share": wording.share,
        "unit": wording.unit,
        "words": wording.from_id,
    }


def _override_paths(record: Record) -> dict[str, str]:
    by_name = {path.rpartition("/")[2]: path for path in record.sources}
    return {name: by_name.get(name, name) for name in record.template_overrides}


def _seconds_allowed(record: Record) -> float:
    """The processor time that template overrides may take: many times what the built-in templates need."""
    cells = len(record.cases) * (len(record.checks) + 10) + sum(len(sweep.rows) for sweep in record.sweeps)
    steps = len(record.working) + sum(len(case.working) for case in record.cases)
    return 1.5 + (len(record.values) + steps) / 500 + cells / 5000
