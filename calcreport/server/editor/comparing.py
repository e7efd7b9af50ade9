"""What changed since an earlier issue of a calc, and its files to download."""

import base64
import re
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

from starlette.responses import Response

from calcreport.calc.fingerprint import canonical
from calcreport.calc.holding import why_stale
from calcreport.calc.sign_off_file import Version, read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import printable, refusal
from calcreport.record.review import ROLES, Change
from calcreport.render.view.wording import amount
from calcreport.review.changes import changes
from calcreport.review.history import NoHistoryWarning
from calcreport.review.revision_bars import marked
from calcreport.review.sheets import FORMATS, in_format, review_of
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.issues import find_version, in_picked_pdf
from calcreport.server.editor.reviewing import calc_as_shown
from calcreport.server.routes import download

# The scratch file that a picked PDF is read from, at the head of a warning.
_PICKED = re.compile(r"^.*picked\.pdf")


def changes_since(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    """The changes since the picked `pdf`, or since the signed version `since`, or since the last issue.

    `issues` lists the versions to choose from. `whole` is false where only the signed results could be had.
    """
    calc = calc_as_shown(folder, asked)
    issues = _issues(calc)
    version = _chosen(calc, issues, asked)
    listing = [{"since": each.fingerprint, "label": _label(each)} for each in issues]
    answer: dict[str, object] = {"issues": listing, "since": version.fingerprint if version else ""}
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        found = _earlier(folder, calc, version, asked)
    if found:
        old, source = found
        doubts = (str(each.message) for each in said if issubclass(each.category, NoHistoryWarning))
        notes = [
            f"Compared with {source}.",
            *(_PICKED.sub("That PDF", each) for each in dict.fromkeys(doubts)),
        ]
        if "pdf" in asked and old.record.fingerprint not in (each.fingerprint for each in _signed(calc)):
            notes.append("This calc has no sign-off for what that PDF holds.")
        return answer | {"whole": True, "notes": notes, "changes": list(map(_row, changes(old, calc)))}
    if not version:
        return answer | {"whole": False, "notes": ["No earlier version was signed."], "changes": None}
    notes = [
        why_stale(version.stamp, calc),
        "That version is not in git, nor in a PDF in the project, so only its headline results are compared. "
        "To see every change, pick its PDF.",
    ]
    return answer | {"whole": False, "notes": notes, "changes": list(map(_row, _moved(version, calc)))}


def file(folder: CalcFolder, asked: Mapping[str, Any]) -> Response:
    """The calc in a `format`. With `since` or `pdf`, it is a PDF with revision bars."""
    calc = calc_as_shown(folder, asked)
    if "since" not in asked and "pdf" not in asked:
        return download(in_format(calc, asked.get("format")))
    with warnings.catch_warnings(action="ignore"):  # The list of changes has shown them.
        found = _earlier(folder, calc, _chosen(calc, _issues(calc), asked), asked)
    if not found:
        raise refusal("That version cannot be found.", "Pick its PDF.")
    then = found[0].record
    label = f"revision {then.header.revision}" if then.header.revision else "the earlier version"
    if then.header.revision == calc.record.header.revision:
        label += f" at fingerprint {then.fingerprint[:12]}"
    return download(FORMATS["pdf"](calc, marked(review_of(calc), found[0], calc, label)))


def _earlier(
    folder: CalcFolder, calc: Calc, version: Version | None, asked: Mapping[str, Any]
) -> tuple[Calc, str] | None:
    if "pdf" not in asked:
        return find_version(calc, version, folder.allow) if version else None
    name = printable(text_of(asked, "pdf_name", "the PDF"))
    try:
        content = base64.b64decode(text_of(asked, "pdf"), validate=True)
    except ValueError:
        raise refusal("The PDF did not arrive whole.", "Pick it again.") from None
    old = in_picked_pdf(calc, content)
    header = old.record.header
    return old, f"{name}, which holds {header.number or header.title}" + (
        f", revision {header.revision}" if header.revision else ""
    )


def _signed(calc: Calc) -> list[Version]:
    return [
        each
        for each in read_versions(calc.spec.path, calc.spec.files.fresh())
        if any(map(each.is_intact, each.sign_offs))
    ]


def _issues(calc: Calc) -> list[Version]:
    """Each other content that was signed, the latest first."""
    others = {each.fingerprint: each for each in _signed(calc) if each.fingerprint != calc.record.fingerprint}
    return list(others.values())[::-1]


def _chosen(calc: Calc, issues: list[Version], asked: Mapping[str, Any]) -> Version | None:
    """The one asked for, or else the last issue: the latest that was approved or is of another revision."""
    if "pdf" in asked:
        return None
    if since := text_of(asked, "since", ""):
        return next((each for each in issues if each.fingerprint == since), None)
    revision = canonical.one_line(calc.record.header.revision)
    issued = (v for v in issues if v.revision != revision or any(e.role == "approved" for e in v.sign_offs))
    return next(issued, issues[0] if issues else None)


def _label(version: Version) -> str:
    last = max(version.sign_offs, key=lambda entry: (ROLES.index(entry.role), entry.date))
    signed = f"{last.role} on {last.date} ({version.fingerprint[:8]})"
    return printable(f"Revision {version.revision}, {signed}" if version.revision else f"As {signed}")


def _row(change: Change) -> dict[str, str]:
    what = change.title if change.symbol else change.in_words
    return {
        "kind": change.kind,
        "what": what,
        "before": change.before,
        "after": change.after,
        "remark": change.remark,
    }


def _moved(version: Version, calc: Calc) -> Iterator[Change]:
    values = calc.record.values
    for name in dict.fromkeys((*version.results, *calc.record.find)):
        now = canonical.one_line(amount(values[name])) if name in values else ""
        if (before := version.results.get(name, "")) != now:
            yield Change("result", name, before, now)
    if version.status != calc.record.status:
        yield Change("result", "Verdict", version.status, calc.record.status)
