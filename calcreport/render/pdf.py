"""The calculation sheet as PDF."""

from calcreport.record.record import Record
from calcreport.record.review import Review
from calcreport.render.html import sheet_page
from calcreport.render.pdf_file import with_files
from calcreport.render.pdf_writer import html_to_pdf


def render_pdf(record: Record, review: Review | None = None) -> bytes:
    """The sheet, with the review's attachments embedded. Raises OutputError where Pango is missing."""
    review = review or Review()
    sheets = html_to_pdf(sheet_page(record, review, "pdf"))
    return with_files(sheets, review.attachments) if review.attachments else sheets
