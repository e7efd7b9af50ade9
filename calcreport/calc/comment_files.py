"""The folder of comments that stands beside a spec. docs/stored-formats.md describes its format."""

import contextlib
import json
import os
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any, get_args

from calcreport.calc.fingerprint import canonical
from calcreport.errors import InputError, Location, Problems, refusal
from calcreport.record.comments import Action, LineKind
from calcreport.spec import ProjectFiles, decode
from calcreport.spec.discovery import comments_folder
from calcreport.storage import write_atomically

FORMAT = 1
ID_DIGITS = 16
_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z", re.ASCII)
_DATE = re.compile(r"\d{4}-\d\d-\d\d", re.ASCII)
_MEND = (
    "Only `calcreport comment` should write here. Restore the file from version control, or from a copy.\n"
    "Until then, the calc cannot be built, signed or verified."
)


@dataclass(frozen=True)
class CommentedLine:
    """A line of the sheet, as it stood when an entry was made."""

    kind: LineKind
    # Its symbol or its check's id. Empty for a line that is known by its words alone.
    name: str = ""
    # The sub-calculation that a check is in.
    scope: str = ""
    # Its place among its kind on the sheet: 2 for check C2.
    number: int = 0
    # What the sheet says of it: formula, value, source and so on.
    facts: Mapping[str, str] = field(default_factory=dict)
    # The facts that are quantities, in SI, so that a change of display units is not taken for a change.
    si: Mapping[str, str] = field(default_factory=dict)
    # For a line without a name, a digest of each other line of its kind.
    others: tuple[str, ...] = ()


@dataclass(frozen=True)
class CommentEntry:
    """One file: a comment, a reply or a closing."""

    action: Action
    # The id of the comment that it answers or closes.
    comment: str
    # A comment's number when it was raised. For any other entry, its place in the thread at that time.
    number: int
    name: str
    # The writer's local date, and the moment in UTC.
    date: str
    time: str
    text: str
    revision: str
    fingerprint: str
    # None where the line was gone by then.
    line: CommentedLine | None
    # Random, so that no two entries share an id.
    salt: str
    id: str = ""

    def with_id(self) -> "CommentEntry":
        return replace(self, id=_id_of(self.stored()))

    def stored(self) -> dict[str, Any]:
        return {"format": FORMAT, **asdict(self)}


def _id_of(stored: Mapping[str, Any]) -> str:
    return canonical.digest({key: value for key, value in stored.items() if key != "id"})[:ID_DIGITS]


def read_entries(spec_path: Path, files: ProjectFiles) -> dict[Path, CommentEntry]:
    """Each entry beside a spec, by its file. Raises InputError, naming every file that is damaged."""
    folder = comments_folder(spec_path)
    files.consulted.add(folder.absolute())
    problems, entries = Problems(), {}
    for path in _entry_files(folder):
        with problems.gathering():
            entries[path] = parse_entry(files.read(path), str(path))
    problems.raise_any()
    comments = {entry.id for entry in entries.values() if entry.action == "comment"}
    for path, entry in entries.items():
        if entry.action != "comment" and entry.comment not in comments:
            cause = f"This file answers a comment whose own file, *-{entry.comment}.json, is missing."
            problems.add(cause, _MEND, Location(str(path)))
    problems.raise_any()
    return entries


def _entry_files(folder: Path) -> list[Path]:
    if not os.path.lexists(folder):
        return []
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        mend = "It must be a folder that you may read."
        cause = f"The calc's comments cannot be read: {error.strerror}."
        raise refusal(cause, mend, Location(str(folder))) from None
    # Hidden files are those of a write in progress, or of the file manager.
    return [path for path in paths if path.suffix.lower() == ".json" and not path.name.startswith(".")]


def parse_entry(content: bytes, name: str) -> CommentEntry:
    try:
        stored = json.loads(decode(content, name))
    except json.JSONDecodeError as error:
        raise _damaged("It is not whole JSON.", Location(name, error.lineno, error.colno)) from None
    except (InputError, ValueError, RecursionError):
        raise _damaged("It cannot be read as JSON text.", Location(name)) from None
    if not isinstance(stored, dict) or type(stored.get("format")) is not int:
        raise _damaged("It holds no comment.", Location(name))
    if stored["format"] > FORMAT:
        cause = (
            f"This comment is in format {stored['format']}, and this calcreport reads up to format {FORMAT}."
        )
        raise refusal(cause, "Install a newer calcreport.", Location(name))
    if not (entry := _entry(stored)):
        raise _damaged("An entry of it is missing, or is not what belongs there.", Location(name))
    if entry.id != _id_of(stored):
        raise _damaged("It was changed after it was written.", Location(name))
    return entry


def _entry(stored: Mapping[str, Any]) -> CommentEntry | None:
    """The entry, if every key is there and has a value of its type."""
    try:
        line = stored["line"] if stored["line"] is None else CommentedLine(**stored["line"])
        fields = {key: each for key, each in stored.items() if key != "format"}
        entry = replace(CommentEntry(**fields), line=line)
        texts = [entry.comment, entry.name, entry.text, entry.revision, entry.fingerprint, entry.salt]
        if line:
            texts += (line.name, line.scope, *line.facts.values(), *line.si.values(), *line.others)
            entry = replace(entry, line=replace(line, others=tuple(line.others)))
        is_sound = (
            all(isinstance(text, str) for text in texts)
            and entry.action in get_args(Action)
            and (type(entry.number) is int and entry.number > 0)
            and (_DATE.fullmatch(entry.date) and _TIME.fullmatch(entry.time))
            and (
                line.kind in get_args(LineKind) and type(line.number) is int
                if line
                else entry.action != "comment"
            )
        )
    except (KeyError, TypeError, AttributeError):
        return None
    return entry if is_sound else None


def _damaged(cause: str, where: Location) -> InputError:
    return refusal(f"This comment file is damaged. {cause}", _MEND, where)


def write_entry(spec_path: Path, entry: CommentEntry) -> Path:
    """Adds the entry's file, and returns its path. A write that fails leaves nothing behind."""
    folder = comments_folder(spec_path)
    path, is_new = folder / f"{entry.date}-{entry.action}-{entry.id}.json", not os.path.lexists(folder)
    text = json.dumps(entry.stored(), indent=2, ensure_ascii=False) + "\n"
    try:
        # A lone surrogate becomes its JSON escape.
        write_atomically(path, text.encode(errors="backslashreplace"))
    except BaseException:
        if is_new:
            with contextlib.suppress(OSError):
                folder.rmdir()
        raise
    return path
