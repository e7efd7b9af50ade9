"""The register as a workbook, to sort and filter."""

import contextlib
import io
import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime
from operator import attrgetter
from typing import Any

import xlsxwriter

from calcreport.errors import printable
from calcreport.package.register_document import RegisterDocument
from calcreport.package.register_row import RegisterRow
from calcreport.render.view.wording import LEVELS

Cell = str | int | date

# The title and the particulars stand above it.
_HEAD_ROW = 3
_LONGEST_TEXT = 32_000
# Excel counts the days before this wrongly, or not at all.
_FIRST_DATE = date(1900, 3, 1)
_PARTICULARS = {
    "number": "Number", "client_number": "Client's number", "revision": "Revision", "date": "Date",
    "purpose": "Purpose", "project": "Project", "client": "Client", "company": "Company",
}  # fmt: skip


def _dated(name: str) -> Callable[[Any], Cell]:
    """Reads a field as a date, or as its text where it is not written as in 2026-12-01."""

    def read(owner: Any) -> Cell:
        text: str = getattr(owner, name)
        with contextlib.suppress(ValueError):
            if re.fullmatch(r"\d{4}-\d\d-\d\d", text) and date.fromisoformat(text) >= _FIRST_DATE:
                return date.fromisoformat(text)
        return text

    return read


def _counted(name: str) -> Callable[[RegisterRow], Cell]:
    """Reads a count, which is not known for a calc that could not be built."""
    return lambda row: "" if row.problem else getattr(row, name)


# Each column's head, with its width and what it holds.
_CALCS: Mapping[str, tuple[int, Callable[[Any], Cell]]] = {
    "Number": (18, attrgetter("number")),
    "Client's number": (20, attrgetter("client_number")),
    "Title": (44, attrgetter("title")),
    "Discipline": (13, attrgetter("discipline")),
    "Rev": (7, attrgetter("revision")),
    "Date": (12, _dated("date")),
    "Purpose": (12, attrgetter("purpose")),
    "Status": (14, lambda row: row.mark or ("Not built" if row.problem else row.status.capitalize())),
    "Prepared by": (16, attrgetter("prepared_by")),
    "Prepared on": (14, _dated("prepared_on")),
    "Checked by": (16, attrgetter("checked_by")),
    "Checked on": (14, _dated("checked_on")),
    "Approved by": (16, attrgetter("approved_by")),
    "Approved on": (14, _dated("approved_on")),
    "Stale sign-off": (15, lambda row: "Stale" if row.stale else ""),
    "Result": (10, lambda row: LEVELS.get(row.result, "")),
    "Open comments": (17, _counted("open_comments")),
    "Errata": (9, _counted("errata")),
    "Holds": (9, _counted("holds")),
    "Flags": (26, attrgetter("flags")),
    "Superseded by": (18, attrgetter("superseded_by")),
    "Why void": (24, attrgetter("void_reason")),
    "Why not built": (24, attrgetter("problem")),
    "Spec": (26, attrgetter("spec")),
    "Fingerprint": (15, lambda row: row.fingerprint[:12]),
}
_REVISIONS: Mapping[str, tuple[int, Callable[[Any], Cell]]] = {
    "Rev": (7, attrgetter("rev")),
    "Date": (12, _dated("date")),
    "Purpose": (12, attrgetter("purpose")),
    "Description": (50, attrgetter("description")),
    "By": (18, attrgetter("by")),
    "Checked": (18, attrgetter("checked")),
    "Approved": (18, attrgetter("approved")),
}


def register_workbook(register: RegisterDocument) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        # A fixed date, so that two builds are the same to the byte.
        workbook.set_properties({"title": printable(register.title), "created": datetime(2000, 1, 1)})
        calcs = _sheet(workbook, "Register", register, _CALCS, register.rows)
        calcs.autofilter(_HEAD_ROW, 0, _HEAD_ROW + len(register.rows), len(_CALCS) - 1)
        # Too wide to read on one page: the numbers are repeated on the second.
        calcs.fit_to_pages(2, 0)
        calcs.repeat_columns(0)
        if register.revisions:
            _sheet(workbook, "Revisions", register, _REVISIONS, register.revisions).fit_to_pages(1, 0)
    return content.getvalue()


def _sheet(
    workbook: Any,
    name: str,
    register: RegisterDocument,
    columns: Mapping[str, tuple[int, Callable[[Any], Cell]]],
    rows: Iterable[object],
) -> Any:
    sheet, about, top = workbook.add_worksheet(name), register.about, {"valign": "top"}
    # The format of text keeps a cell such as 1-2 or =A as it is, when someone edits it.
    text = workbook.add_format(top | {"text_wrap": True, "num_format": "@"})
    day = workbook.add_format(top | {"num_format": "yyyy-mm-dd", "align": "left"})
    count = workbook.add_format(top | {"align": "center"})
    head = workbook.add_format({"bold": True, "bottom": 1, "bg_color": "#F0F2F5"})
    title = workbook.add_format({"bold": True, "font_size": 14, "font_color": "#17395C"})
    particulars = [f"{label}: {about[key]}" for key, label in _PARTICULARS.items() if key in about]
    sheet.write_string(0, 0, _plain(register.title), title)
    sheet.write_string(1, 0, _plain(" · ".join([*particulars, f"Fingerprint: {register.fingerprint[:12]}"])))
    for column, (label, (width, _)) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(_HEAD_ROW, column, label, head)
    for number, row in enumerate(rows, _HEAD_ROW + 1):
        for column, (_, read) in enumerate(columns.values()):
            match read(row):
                case date() as cell:
                    sheet.write_datetime(number, column, cell, day)
                case int() as cell:
                    sheet.write_number(number, column, cell, count)
                case str() as cell if cell:
                    sheet.write_string(number, column, _plain(cell), text)
    sheet.freeze_panes(_HEAD_ROW + 1, 1)
    _for_printing(sheet, about)
    return sheet


def _for_printing(sheet: Any, about: Mapping[str, str]) -> None:
    sheet.set_landscape()
    sheet.set_paper(1 if about.get("paper") == "letter" else 9)
    sheet.set_margins(0.5, 0.5, 0.6, 0.7)
    sheet.repeat_rows(_HEAD_ROW)
    revision = about.get("revision") and f"rev {about['revision']}"
    cited = ", ".join(filter(None, (about.get("number"), revision)))
    # In a footer, & starts a code.
    sheet.set_footer(f"&L&8 {printable(cited)[:80].replace('&', '&&')}&C&8&A&R&8Page &P of &N")


def _plain(text: str) -> str:
    text = printable(text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…")
    # XlsxWriter takes text within <r> and </r> for its own XML.
    return text + " " * text.startswith("<r>")
