"""A spec worked out: its links followed, its Record made, and its fingerprint taken."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from calcreport.calc import canonical
from calcreport.calc.content import Item, content_of, digests
from calcreport.engine.run import run
from calcreport.engine.studies.cases import Progress
from calcreport.errors import CalcError, InputError, Problem, Problems, did_you_mean, listed, refusal
from calcreport.record.record import Flag, Record
from calcreport.spec import Spec, Text, read_spec
from calcreport.spec.discovery import specs_by_number
from calcreport.spec.files import find_project_file, name_shown, real_path
from calcreport.spec.model import Input, Linked
from calcreport.units import format_number

MAX_CHAIN = 200


@dataclass(frozen=True)
class Calc:
    spec: Spec
    record: Record
    content: tuple[Item, ...]
    # The digest of each part of the content. The fingerprint is the digest of these.
    parts: dict[str, str]


class Evaluator:
    """Keeps the calcs that others draw on, so that a package works each once. Make a new one for each run."""

    def __init__(self) -> None:
        self._upstream: dict[tuple[Path, Path], Calc] = {}
        self._faults: dict[tuple[Path, Path], CalcError] = {}
        self._numbers: dict[Path, dict[str, list[Path]]] = {}
        self._chain: dict[Path, str] = {}

    def evaluate(self, spec: Spec, progress: Progress | None = None) -> Calc:
        self._chain[real_path(spec.path)] = spec.number or spec.path.name
        try:
            linked, flags = self._linked(spec)
        finally:
            del self._chain[real_path(spec.path)]
        record, outcomes = run(linked, progress, flags)
        content = content_of(spec, record, outcomes)
        parts = digests(content)
        return Calc(spec, replace(record, fingerprint=canonical.digest(parts)), content, parts)

    def _linked(self, spec: Spec) -> tuple[Spec, list[Flag]]:
        problems = Problems()
        flags: list[Flag] = []
        inputs = dict(spec.inputs)
        for name, entry in spec.inputs.items():
            if entry.calc:
                with problems.gathering(entry.calc.where, name):
                    upstream = self._calc(entry.calc, spec).record
                    inputs[name] = _filled(name, entry, upstream)
                    flags += _doubts(entry, upstream)
        if problems.found:
            raise InputError(*dict.fromkeys([*spec.problems, *problems.found]))
        return replace(spec, inputs=inputs), list(dict.fromkeys(flags))

    def _calc(self, reference: Text, spec: Spec) -> Calc:
        path = self._path(reference, spec)
        if path in self._chain:
            names = list(self._chain.values())[list(self._chain).index(path) :]
            cause = f"These calcs depend on each other in a circle: {' → '.join([*names, names[0]])}."
            raise refusal(cause, "Give one of the values as a number, or join the calcs in one spec.")
        if len(self._chain) > MAX_CHAIN:
            raise refusal(f"More than {MAX_CHAIN} calcs depend on each other in a row.", "Shorten the chain.")
        key = spec.files.root, path
        if key in self._faults:
            raise self._faults[key]
        if key not in self._upstream:
            try:
                upstream = read_spec(name_shown(path, spec.path), files=spec.files.fresh())
                self._upstream[key] = self.evaluate(upstream)
            except CalcError as error:
                blocked = Problem(f"This value comes from {reference.text}, which cannot be worked.")
                self._faults[key] = InputError(blocked, *error.problems)
                raise self._faults[key] from None
        spec.files.absorb(self._upstream[key].spec.files)
        return self._upstream[key]

    def _path(self, reference: Text, spec: Spec) -> Path:
        if reference.text.lower().endswith((".yaml", ".yml")):
            return spec.files.resolve(reference)
        folder = real_path(spec.path.parent)
        project_file = find_project_file(folder)
        folder = project_file.parent if project_file else folder
        if folder not in self._numbers:
            self._numbers[folder] = specs_by_number(folder)
        numbers = self._numbers[folder]
        match numbers.get(reference.text, []):
            case [path]:
                return real_path(path)
            case []:
                mend = (
                    f"{did_you_mean(reference.text, numbers)} Give a calc's number, or the path of its spec."
                )
                raise refusal(f"No calc in {folder.name} has the number {reference.text}.", mend.strip())
            case paths:
                names = listed(path.relative_to(folder).as_posix() for path in paths)
                raise refusal(f"{names} each have the number {reference.text}.", "Renumber one of them.")


def _filled(name: str, entry: Input, upstream: Record) -> Input:
    assert entry.calc
    symbol = entry.symbol or Text(name, entry.where)
    value = upstream.values.get(symbol.text)
    if value is None:
        mend = did_you_mean(symbol.text, upstream.values) or "Name one of its symbols with `symbol:`."
        raise refusal(f"{_cited(upstream)} has no value for {symbol.text}.", mend, symbol.where)
    unit = value.shown.unit
    text = f"{format_number(unit.from_si(value.si), 12)} {unit.text}".strip()
    return replace(
        entry,
        value=Text(text, entry.calc.where),
        linked=Linked(value.si, value.kind, value.uncertainty),
        source=f"{symbol.text} of {_cited(upstream)}",
    )


def _cited(record: Record) -> str:
    header = record.header
    return (header.number or header.title) + (f", rev {header.revision}" if header.revision else "")


def _doubts(entry: Input, upstream: Record) -> Iterator[Flag]:
    cited = _cited(upstream)
    if entry.rev and entry.rev.text != upstream.header.revision:
        message = f"The spec cites rev {entry.rev.text}, but the value used is from {cited}."
        yield Flag("link_revision", "warn", f"{message} Review what changed, then cite that.")
    unsettled = [flag for flag in upstream.flags if not flag.accepted]
    if any(flag.level == "fail" or flag.id == "upstream_fails" for flag in unsettled):
        yield Flag("upstream_fails", "fail", f"This calc takes a value from {cited}, which fails a check.")
    if any(flag.id == "hold" for flag in unsettled):
        yield Flag("hold", "warn", f"This calc takes a value from {cited}, which has an open hold.")
