"""A calc in each of its formats, with the state of its review."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace

from calcreport.calc.sign_off_file import Version, any_keyed, read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import listed, refusal
from calcreport.record.review import Review
from calcreport.review.manifest import attachments
from calcreport.spec.discovery import comments_folder
from calcreport.spec.project import PdfEngine, open_project


def review_of(calc: Calc, comment_record: bool = False, with_sources: bool = True) -> Review:
    """From the sign-off file and the comments as they stand now. Only a PDF needs the calc's sources."""
    spec, files = calc.spec, calc.spec.files.fresh()
    versions = read_versions(spec.path, files)
    spec.files.consulted |= files.consulted
    review = _as_signed(calc, versions) if versions or calc.upstream else Review()
    spec.files.consulted.add((folder := comments_folder(spec.path)).absolute())
    if comment_record or os.path.lexists(folder):
        from calcreport.review.comments import with_comments

        review = with_comments(review, calc, files, comment_record)
    return replace(review, attachments=attachments(calc, files, review.status)) if with_sources else review


def _as_signed(calc: Calc, versions: Sequence[Version]) -> Review:
    from calcreport.review.rules import cautions
    from calcreport.review.signers import project_signers
    from calcreport.review.standing import standing

    found = standing(calc, versions, project_signers(calc.spec) if any_keyed(versions) else None)
    return replace(found.review(), cautions=cautions(calc, found) if calc.upstream or found.holding else ())


def _html(calc: Calc, review: Review) -> bytes:
    from calcreport.render.html import render_html

    return render_html(calc.record, review).encode()


def _pdf(calc: Calc, review: Review, engine: PdfEngine | None = None, archive: bool = False) -> bytes:
    from calcreport.render.pdf.sheet import render_pdf

    if not engine and (project := open_project(calc.spec.path.parent, calc.spec.files.fresh(), [])):
        engine = project.pdf_engine
    return render_pdf(calc.record, review, engine, archive)


def _docx(calc: Calc, review: Review) -> bytes:
    from calcreport.render.word import render_docx

    return render_docx(calc.record, review)


def _json(calc: Calc, review: Review) -> bytes:
    from calcreport.render.json_record import render_json

    return render_json(calc.record, review.comments).encode()


def _xlsx(calc: Calc, review: Review) -> bytes:
    from calcreport.render.workbook import render_xlsx

    return render_xlsx(calc.record, review)


def _csv(calc: Calc, _: Review) -> bytes:
    from calcreport.render.csv_results import render_csv

    return render_csv(calc.record)


# Each takes a calc and its review, and then any options of its own.
FORMATS: dict[str, Callable[..., bytes]] = {
    "html": _html,
    "pdf": _pdf,
    "docx": _docx,
    "json": _json,
    "xlsx": _xlsx,
    "csv": _csv,
}


def in_format(calc: Calc, name: object) -> bytes:
    if not isinstance(name, str) or name not in FORMATS:
        raise refusal(f"The formats are {listed(FORMATS)}.")
    return FORMATS[name](calc, review_of(calc))
