"""The calculation sheet as PDF."""

from calcreport.errors import Location, OutputError, Problem
from calcreport.record.record import Record
from calcreport.record.review import Review
from calcreport.render.html import sheet_page
from calcreport.render.pdf import engines
from calcreport.render.pdf.files import with_files
from calcreport.spec.project import PdfEngine


def render_pdf(
    record: Record, review: Review | None = None, engine: PdfEngine | None = None, archive: bool = False
) -> bytes:
    """The sheet and its attached PDFs, with the review's files embedded. See `html_to_pdf` for the rest."""
    review = review or Review()
    if archive and record.attachments:
        cause = "--archive cannot vouch that the pages of an attachment are PDF/A, so no PDF was made."
        mend = "Leave out --archive for this calc. If it must be PDF/A, convert a copy with a PDF/A program."
        raise OutputError(Problem(cause, mend, Location(str(record.path))))
    html = sheet_page(record, review, "pdf", with_frames=bool(record.attachments))
    sheets = engines.html_to_pdf(html, engine, archive)
    if record.attachments:
        from calcreport.render.pdf.appending import with_attached_pages

        sheets = with_attached_pages(sheets, html, record.attachments)
    return with_files(sheets, review.attachments) if review.attachments else sheets
