"""The file of sign-offs that stands beside a spec. docs/stored-formats.md describes its format."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import cast

import yaml

from calcreport.calc.fingerprint import canonical
from calcreport.calc.holding import Stamp
from calcreport.errors import InputError, Location, refusal
from calcreport.record.review import ROLES, Role, same_person
from calcreport.spec import ProjectFiles, decode
from calcreport.spec.files import as_on_disk
from calcreport.spec.nodes import Items, Node, Pairs, Scalar, parse

# Format 2 adds a version's `scheme` and `fluid`. Format 3 adds withdrawals and checklists.
FORMAT = 3
_HEAD = "# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.\n"
_MEND = (
    "Only `calcreport sign` should write this file. Restore it from version control. During a merge, "
    "`git checkout --merge FILE` restores both sides, and `calcreport sign SPEC --repair` joins them."
)
_MARKER = re.compile(r"^([<|=>])\1{6,}(?: .*)?\r?$", re.MULTILINE)


@dataclass(frozen=True)
class Entry:
    """A sign-off, or the withdrawal of one."""

    role: Role
    name: str
    date: str
    # The checksum of `statement`. It shows an edit by hand, and is no defence against a forger.
    checksum: str = ""
    signature: str = ""
    # Why the sign-off is withdrawn. Only a withdrawal has one.
    reason: str = ""
    # The checksums of the withdrawals that were on file when it was made. Those do not touch it.
    # Neither dates nor the order in the file could say that, after a merge.
    after: tuple[str, ...] = ()
    # Each question, with its answer.
    checklist: tuple[tuple[str, str], ...] = ()

    def additions(self) -> dict[str, object]:
        """What it holds of format 3, under the names that the file gives them."""
        checklist = [{"question": question, "answer": answer} for question, answer in self.checklist]
        added = {"reason": self.reason, "checklist": checklist, "after": list(self.after)}
        return {key: value for key, value in added.items() if value}


@dataclass(frozen=True)
class Version:
    """One content of a calc, and those who signed it."""

    revision: str
    fingerprint: str
    parts: Mapping[str, str]
    program: str
    methods: Mapping[str, str]
    status: str
    # The headline results as printed, and every result in SI.
    results: Mapping[str, str]
    values: Mapping[str, str]
    sign_offs: tuple[Entry, ...] = field(default=())
    scheme: int = 1
    # Each fluid state that was looked up.
    fluid: Mapping[str, str] = field(default_factory=dict)
    withdrawals: tuple[Entry, ...] = ()

    @property
    def stamp(self) -> Stamp:
        return Stamp(self.program, self.scheme, self.parts, self.values, self.fluid)

    @property
    def format(self) -> int:
        """The format of what was signed. Entries that are added later leave it as it is."""
        return 1 if self.scheme == 1 and not self.fluid else 2

    def is_intact(self, entry: Entry) -> bool:
        """Whether the entry and this version are as they were when the entry was made."""
        return entry.checksum == self.checksum(entry, bool(entry.signature))

    def stored(self) -> dict[str, object]:
        """All but the entries, under the names that the file gives them."""
        stored: dict[str, object] = {
            "revision": self.revision,
            "fingerprint": self.fingerprint,
            "status": self.status,
            "results": self.results,
            "parts": self.parts,
            "program": self.program,
            "methods": self.methods,
            "values": self.values,
        }
        return stored | ({"scheme": self.scheme, "fluid": self.fluid} if self.format > 1 else {})

    def statement(self, entry: Entry) -> dict[str, object]:
        """What an entry's checksum and signature cover."""
        who = {"format": self.format, "role": entry.role, "name": entry.name, "date": entry.date}
        return self.stored() | who | entry.additions()

    def checksum(self, entry: Entry, keyed: bool) -> str:
        return canonical.digest([self.statement(entry), keyed])


def any_keyed(versions: Iterable[Version]) -> bool:
    return any(entry.signature for each in versions for entry in (*each.sign_offs, *each.withdrawals))


def withdrawals_of(fingerprint: str, versions: Iterable[Version]) -> list[tuple[Version, Entry]]:
    """Each withdrawal from this content, with its version. A merge can leave one content in several."""
    return [
        (each, entry) for each in versions if each.fingerprint == fingerprint for entry in each.withdrawals
    ]


def withdrawn_by(entry: Entry, version: Version, versions: Iterable[Version]) -> list[Entry]:
    """The withdrawals that end a sign-off: its signer's own, and any from a role that it rests on."""
    return [
        withdrawal
        for home, withdrawal in withdrawals_of(version.fingerprint, versions)
        if withdrawal.checksum not in entry.after
        and (
            ROLES.index(withdrawal.role) < ROLES.index(entry.role)
            or (withdrawal.role == entry.role and same_person(withdrawal.name, entry.name))
            # Once it has been edited, nobody can tell whose it was.
            or not home.is_intact(withdrawal)
        )
    ]


def live_entries(version: Version, versions: Sequence[Version]) -> list[Entry]:
    """The sign-offs of a version that have been neither edited nor withdrawn."""
    intact = filter(version.is_intact, version.sign_offs)
    return [entry for entry in intact if not withdrawn_by(entry, version, versions)]


def sign_off_path(spec_path: Path) -> Path:
    return spec_path.with_name(f"{as_on_disk(spec_path).stem}.signoff.yaml")


def read_versions(spec_path: Path, files: ProjectFiles) -> tuple[Version, ...]:
    path = sign_off_path(spec_path)
    files.consulted.add(path.absolute())
    return parse_versions(files.read(path), str(path)) if path.exists() else ()


def has_conflict(spec_path: Path, files: ProjectFiles) -> bool:
    path = sign_off_path(spec_path)
    return path.exists() and bool(_MARKER.search(_decoded(files.read(path), str(path))))


def parse_versions(content: bytes, name: str) -> tuple[Version, ...]:
    """The versions in a sign-off file. Where a merge has left a conflict, those of both sides are joined."""
    text = _decoded(content, name)
    if not _MARKER.search(text):
        return _versions(text, name)
    joined: list[Version] = []
    for version in (each for side in _sides(text, name) for each in _versions(side, name)):
        place = next((i for i, each in enumerate(joined) if each.stored() == version.stored()), None)
        if place is None:
            joined.append(version)
        else:
            entries = dict.fromkeys((*joined[place].sign_offs, *version.sign_offs))
            withdrawals = dict.fromkeys((*joined[place].withdrawals, *version.withdrawals))
            joined[place] = replace(version, sign_offs=tuple(entries), withdrawals=tuple(withdrawals))
    return tuple(joined)


def _decoded(content: bytes, name: str) -> str:
    with _as_damage():
        return decode(content, name)


@contextmanager
def _as_damage() -> Iterator[None]:
    """The advice for a spec that cannot be read is to edit it, which would void these sign-offs."""
    try:
        yield
    except InputError as error:
        problem = error.problems[0]
        cause = f"This sign-off file is damaged. {problem.cause}"
        raise InputError(replace(problem, cause=cause, mend=_MEND)) from None


def _sides(text: str, name: str) -> list[str]:
    """The file as each side of a merge has it. The other side's lines are blank, to keep the numbering."""
    may_follow = {">": "<", "<": "|=", "|": "=", "=": ">"}
    part, where = ">", Location(name)
    sides: dict[str, list[str]] = {"<": [], "=": []}
    for number, line in enumerate(text.splitlines(), 1):
        if marker := _MARKER.match(line):
            where = Location(name, number, 1, line)
            if marker[1] not in may_follow[part]:
                break
            part = marker[1]
        for side, lines in sides.items():
            lines.append(line if not marker and part in (side, ">") else "")
    else:
        if part == ">":
            return ["\n".join(lines) for lines in sides.values()]
    raise refusal("This file holds part of a merge conflict.", _MEND, where)


def _versions(text: str, name: str) -> tuple[Version, ...]:
    with _as_damage():
        root = parse(text, name)
    stated = _section(root).get("format")
    if stated and _text(stated) not in map(str, range(1, FORMAT + 1)):
        cause = f"This file is in format {_text(stated)}, and this calcreport reads up to format {FORMAT}."
        raise refusal(cause, "Install a newer calcreport.", stated.where)
    return tuple(map(_version, _list(_section(root, "format", "versions")["versions"])))


def _version(node: Node) -> Version:
    texts, tables = (
        ("revision", "fingerprint", "program", "status"),
        ("parts", "methods", "results", "values"),
    )
    found = _section(node, *texts, *tables, "sign_offs", optional=("scheme", "fluid", "withdrawals"))
    revision, fingerprint, program, status = (_text(found[key]) for key in texts)
    parts, methods, results, values = (_table(found[key]) for key in tables)
    entries = tuple(_entry(each, (), ("checksum", "checklist")) for each in _list(found["sign_offs"]))
    withdrawals = tuple(_entry(each, ("reason", "checksum"), ()) for each in _list(found.get("withdrawals")))
    scheme = _text(found["scheme"]) if "scheme" in found else "1"
    if not re.fullmatch("[1-9][0-9]?", scheme):
        raise _damaged(f"{scheme} is not the number of a scheme.", found["scheme"])
    fluid = _table(found["fluid"]) if "fluid" in found else {}
    stated = revision, fingerprint, parts, program, methods, status, results, values
    return Version(*stated, entries, int(scheme), fluid, withdrawals)


def _table(node: Node) -> dict[str, str]:
    return {key: _text(value) for key, value in _section(node).items()}


def _entry(node: Node, keys: Sequence[str], optional: Sequence[str]) -> Entry:
    found = _section(node, "role", "name", "date", *keys, optional=("signature", "after", *optional))
    after = tuple(map(_text, _list(found.pop("after", None))))
    answers = (_section(each, "question", "answer") for each in _list(found.pop("checklist", None)))
    checklist = tuple((_text(each["question"]), _text(each["answer"])) for each in answers)
    texts = {key: _text(value) for key, value in found.items()}
    if texts["role"] not in ROLES:
        raise _damaged(f"{texts['role']} is not a role.", found["role"])
    if "signature" in texts:
        texts["signature"] = re.sub("\n+", "\n", texts["signature"])  # A conflict may have cut through it.
    return Entry(cast(Role, texts.pop("role")), after=after, checklist=checklist, **texts)


def _section(node: Node, *keys: str, optional: Iterable[str] = ()) -> dict[str, Node]:
    if not isinstance(node, Pairs):
        raise _damaged("Entries of the form name: value belong here.", node)
    found: dict[str, Node] = {}
    for key, value in node.pairs():
        if _text(key) in found or (keys and _text(key) not in (*keys, *optional)):
            raise _damaged(f"{_text(key)} does not belong here, or stands twice.", key)
        found[_text(key)] = value
    if missing := [key for key in keys if key not in found]:
        raise _damaged(f"{missing[0]} is missing here.", node)
    return found


def _list(node: Node | None) -> list[Node]:
    if node is None:
        return []
    if not isinstance(node, Items):
        raise _damaged("A list belongs here.", node)
    return node.items


def _text(node: Node) -> str:
    if not isinstance(node, Scalar):
        raise _damaged("A single value belongs here.", node)
    return node.text.strip()


def _damaged(cause: str, node: Node) -> InputError:
    return refusal(f"This sign-off file is damaged. {cause}", _MEND, node.where)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def represent_text(self, text: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)


_Dumper.add_representer(str, _Dumper.represent_text)


def dump_versions(versions: Sequence[Version]) -> bytes:
    content = {
        "format": max(map(_format_needed, versions), default=1),
        "versions": list(map(_plain_version, versions)),
    }
    return (
        _HEAD + yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10**6)
    ).encode()


def _format_needed(version: Version) -> int:
    """The lowest that holds it, so that an older release reads all that it can, and refuses the rest."""
    return (
        3 if any(each.additions() for each in (*version.sign_offs, *version.withdrawals)) else version.format
    )


def _plain_version(version: Version) -> dict[str, object]:
    plain: dict[str, object] = dict.fromkeys(("revision", "fingerprint", "status", "results"))
    # Above the sign-offs, so that git merges a withdrawal and a new sign-off with no conflict.
    if version.withdrawals:
        plain["withdrawals"] = list(map(_plain_entry, version.withdrawals))
    return plain | {"sign_offs": list(map(_plain_entry, version.sign_offs))} | version.stored()


def _plain_entry(entry: Entry) -> dict[str, object]:
    who: dict[str, object] = {"role": entry.role, "name": entry.name, "date": entry.date}
    proof = {"checksum": entry.checksum, "signature": entry.signature}
    return who | entry.additions() | {key: text for key, text in proof.items() if text}
