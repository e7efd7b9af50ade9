"""The register as a page, for a browser or for a PDF engine."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from markupsafe import Markup

from calcreport.package.register_document import RegisterDocument
from calcreport.package.register_row import RegisterRow
from calcreport.record.review import ROLES
from calcreport.render.fonts import text_width
from calcreport.render.images import data_uri
from calcreport.render.page import html_page
from calcreport.render.templates import Templates
from calcreport.render.view import wording
from calcreport.version import __version__

# The most of each text that the title block holds in two lines, in ems. They follow register.css.
_ROOM = {
    "title": 56, "project": 32, "client": 22, "company": 34,
    "number": 24, "client_number": 24, "revision": 11, "purpose": 24, "date": 11,
}  # fmt: skip
_MARKS = Markup('<p class="notice"><b>{}:</b> {}.</p>')


def register_page(register: RegisterDocument, links: Sequence[str] = (), medium: str = "html") -> str:
    """One HTML file. `links` gives the address of each row's sheet, and `medium` is html or pdf."""
    rows, about = register.rows, {**register.about, "title": register.title}
    block = {key: _cut(about.get(key, ""), room) for key, room in _ROOM.items()}
    variables = {
        "about": about,
        "block": block | {"logo": data_uri(register.logo) if register.logo else ""},
        # What page one must give in full, since the title block leaves it out or shortens it.
        "particulars": [
            key
            for key in (*_ROOM, "discipline")
            if key != "title" and about.get(key, "") != block.get(key, "")
        ],
        "rows": list(zip(rows, links or [""] * len(rows), strict=True)),
        "revisions": register.revisions,
        "repeated": register.repeated,
        "totals": ", ".join(_totals(rows)),
        "fingerprint": register.fingerprint,
        "medium": medium,
        "version": __version__,
    }
    paths = {name: str(register.override_folder / name) for name in register.overrides}
    templates = Templates(register.overrides, paths)
    filters: dict[str, Callable[..., object]] = {"level": wording.LEVELS.get, "counted": wording.counted}
    body = templates.render("register.html", variables, filters, 2 + len(rows) / 100)
    # An override that knows nothing of these must not lose them.
    body = Markup().join(_lost_marks(rows, body)) + body
    if "title-block" not in body:
        body = templates.render("register_title_block.html", variables, filters) + body
    paper = Markup("@page {{ size: {} landscape; }}\n").format(about.get("paper", "a4"))
    css = templates.stylesheet("sheet.css", "pdf.css" if medium == "pdf" else "screen.css", "register.css")
    margin = Markup("@page { margin-top: 34mm; }\n" if medium == "pdf" else "")
    metadata = {key: about.get(key, "") for key in ("number", "revision")} | {"document": "register"}
    return html_page(register.title, body, paper + margin + css, metadata)


def _cut(text: str, room: float) -> str:
    if text_width(text, 1, bold=True) <= room:
        return text
    text = text[: int(room * 4)]
    while text_width(f"{text}…", 1, bold=True) > room:
        text = text[:-1]
    return f"{text.rstrip()}…"


def _totals(rows: Sequence[RegisterRow]) -> Iterator[str]:
    """How many calcs stand at each stage. One that is superseded or void counts as that alone."""
    counts = Counter("not built" if row.problem else row.mark.lower() or row.status for row in rows)
    for stage in (*reversed(ROLES), "draft", "superseded", "void", "not built"):
        if counts[stage]:
            yield f"{counts[stage]:,} {stage}"


def _lost_marks(rows: Sequence[RegisterRow], body: str) -> Iterator[Markup]:
    for mark in ("SUPERSEDED", "VOID"):
        marked = [row.number or row.spec for row in rows if row.mark == mark]
        if body.count(mark) < len(marked):
            yield _MARKS.format(mark, ", ".join(marked))
