"""The block at the head of every page."""

import math
from dataclasses import dataclass

from calcreport.record.record import Record
from calcreport.record.review import Review
from calcreport.render.fonts import text_width
from calcreport.render.images import data_uri

_SHORT_FINGERPRINT = 12
# These follow the title block's rules in sheet.css. Widths are in ems, and heights in mm.
_COMPANY, _WIDE, _NAME, _NUMBER, _REVISION = 10.5, 27.5, 8.5, 12.0, 7.0
_MARGIN, _LINE, _ROW = 38.0, 3.5, 7.5
# The row for issue control holds those of these that are used. By their count: each one's columns and width.
_ISSUE_FIELDS = {
    "discipline": "Discipline",
    "issue_purpose": "Purpose of issue",
    "client_number": "Client's number",
}
_ISSUE_CELLS = {0: (), 1: ((5, 47.0),), 2: ((3, _WIDE), (2, 19.5)), 3: ((1, _NAME), (2, 17.5), (2, 19.5))}
_MOST_LINES = 3
_STATUS = {"draft": "DRAFT", "prepared": "DRAFT", "checked": "Checked", "approved": "Approved"}


@dataclass(frozen=True, slots=True)
class TitleBlock:
    # A data URI, or empty.
    logo: str
    company: str
    title: str
    project: str
    number: str
    revision: str
    date: str
    prepared: str
    # The name under `prepared` is only the revision's author.
    unsigned: bool
    checked: str
    approved: str
    fingerprint: str
    status: str
    draft: bool
    # The fields of the header that page one must give, since the block leaves them out or shortens them.
    particulars: tuple[str, ...]
    # The page's top margin, in mm, which must hold the block.
    margin: float
    # The label, text and count of columns of each field of issue control that is used.
    issue: tuple[tuple[str, str, int], ...] = ()
    # Superseded or void. `draft` still says whether it was checked.
    marked: bool = False


def title_block(record: Record, review: Review) -> TitleBlock:
    header = record.header
    signed = {
        role: ", ".join(each.name for each in review.sign_offs if each.role == role)
        for role in {each.role for each in review.sign_offs}
    }
    used = [key for key in _ISSUE_FIELDS if getattr(header, key) and _has_room_for_issue(record)]
    cells = dict(zip(used, _ISSUE_CELLS[len(used)], strict=True))
    rows = (
        {
            "title": (header.title, _WIDE),
            "number": (header.number, _NUMBER),
            "revision": (header.revision, _REVISION),
        },
        {"project": (header.project, _WIDE), "date": (header.date, _NUMBER)},
        {
            "prepared": (signed.get("prepared", header.by), _NAME),
            "checked": (signed.get("checked", ""), _NAME),
            "approved": (signed.get("approved", ""), _NAME),
        },
        *([{key: (getattr(header, key), width) for key, (_, width) in cells.items()}] if cells else []),
    )
    fields = {key: _shortened(*field) for row in rows for key, field in row.items()}
    extra_lines = sum(max(_lines(fields[key], width) for key, (_, width) in row.items()) - 1 for row in rows)
    fields["company"] = _shortened(header.company, _COMPANY)
    particulars = tuple(
        key
        for key in ("number", "tag", "project", "client", "company", *_ISSUE_FIELDS)
        if (text := getattr(header, key)) and (text != fields.get(key) or key in review.changed_fields)
    )
    issue = tuple((_ISSUE_FIELDS[key], fields.pop(key), columns) for key, (columns, _) in cells.items())
    return TitleBlock(
        logo=data_uri(header.logo) if header.logo else "",
        fingerprint=record.fingerprint[:_SHORT_FINGERPRINT],
        unsigned=bool(header.by) and "prepared" not in signed,
        status=header.mark or _STATUS[review.status],
        marked=bool(header.mark),
        draft=_STATUS[review.status] == "DRAFT",
        particulars=particulars,
        margin=_MARGIN + _LINE * extra_lines + _ROW * bool(issue),
        issue=issue,
        **fields,
    )


def _has_room_for_issue(record: Record) -> bool:
    """False under a company's own title block that lacks the row. Page one then gives its fields."""
    own = record.template_overrides.get("title_block.html")
    return own is None or "builtin/title_block.html" in own or ".issue" in own


def _lines(text: str, width: float) -> int:
    lines, used = 0, math.inf
    for word in text.split():
        length = text_width(word, 1, bold=True)
        if used + length <= width:
            used += length
        else:
            lines += math.ceil(length / width) or 1
            used = length % width
        used += 0.2
    return max(lines, 1)


def _shortened(text: str, width: float) -> str:
    """The text, cut to fit `width`. The first page gives each field in full."""
    if _lines(text, width) <= _MOST_LINES:
        return text
    text = text[: int(width * _MOST_LINES * 3)]
    while _lines(f"{text}…", width) > _MOST_LINES:
        text = text[:-1]
    return f"{text.rstrip()}…"
