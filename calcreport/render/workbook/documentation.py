"""The page that documents the calc as issued."""

from collections.abc import Iterable

from calcreport.record.record import Record
from calcreport.record.review import Review
from calcreport.render.view.basis import method_view
from calcreport.render.view.revisions import RevisionRow, revisions
from calcreport.render.view.summary import overall_verdict
from calcreport.render.view.wording import counted
from calcreport.render.workbook.as_issued import write_notice
from calcreport.render.workbook.cells import Book, WorkbookCell, WorkbookPage
from calcreport.render.workbook.inputs import cited
from calcreport.render.workbook.words import plain
from calcreport.version import __version__

Rows = Iterable[tuple[str, str]]


def write_documentation(book: Book, review: Review) -> WorkbookPage:
    page = book.page("Documentation")
    page.columns(22, 90)
    page.sheet.set_portrait()
    write_notice(page, "notes")
    for heading, rows in _sections(book.record, review).items():
        if filled := [row for row in rows if row[1]]:
            page.heading(heading)
            for label, text in filled:
                page.add(WorkbookCell(label, "strong"), text)
    return page


def _sections(record: Record, review: Review) -> dict[str, Rows]:
    header, history = record.header, revisions(record, review)
    about = ("title", "number", "revision", "date", "project", "client", "company", "tag")
    return {
        "The calc as issued": [
            (header.mark.capitalize(), header.mark_in_full),
            *((key.capitalize(), getattr(header, key)) for key in about),
            ("Client's number", header.client_number),
            ("Discipline", header.discipline),
            ("Purpose of issue", header.issue_purpose),
            ("Purpose", plain(record.purpose)),
            ("Conclusion", plain(record.conclusion)),
            ("Outcome", overall_verdict(record)[1]),
            ("Fingerprint", record.fingerprint),
            ("Program", f"calcreport {__version__}"),
        ],
        "Sign-off": [
            (
                "Status",
                f"{review.status.capitalize()}. A sign-off covers the issued sheet, not this workbook.",
            ),
            *((each.role.capitalize(), f"{each.name}, {each.date}") for each in review.sign_offs),
            *(("Stale", f"{each.sign_off.name}: {each.reason}") for each in review.stale),
        ],
        "Method": [
            row
            for method in record.methods
            for row in (
                (method.name, f"{method.title}, version {method.version}"),
                *method_view(method).options,
            )
        ],
        "Assumptions": [
            (
                f"A{number}",
                " ".join(
                    filter(
                        None,
                        (
                            plain(each.markdown),
                            cited(each.reference, record),
                            each.hold and f"HOLD: {each.hold}",
                        ),
                    )
                ),
            )
            for number, each in enumerate(record.assumptions, 1)
        ],
        "References": [(f"[{number}]", text) for number, text in enumerate(record.references.values(), 1)],
        "Attachments to the PDF": [
            (
                f"Attachment {number}",
                ", ".join(filter(None, (each.caption, each.name, counted(each.pages, "page")))),
            )
            for number, each in enumerate(record.attachments, 1)
        ],
        "Revisions": [(each.rev, _revision(each)) for each in (*history.earlier, *history.latest)],
    }


def _revision(row: RevisionRow) -> str:
    names = (
        f"{lead} {each.name}" + (f" ({each.note[0].lower()}{each.note[1:]})" if each.note else "")
        for lead, each in zip(("by", "checked by", "approved by"), row.names, strict=True)
        if each.name
    )
    return ", ".join(filter(None, (row.date, row.purpose, row.description, *names))) or "–"
