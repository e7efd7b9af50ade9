"""Advice that the sheet leaves out, and the choices that settle a doubt, each at its own field."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from calcreport.calc.worked import Calc
from calcreport.editing import TreePath
from calcreport.editing.trees import mapping
from calcreport.errors import Problem, printable
from calcreport.record.record import DoubtfulReading, Flag
from calcreport.render.view.flags import flags_with_advice
from calcreport.render.view.links import symbol_anchor
from calcreport.server.editor.draft_places import Places
from calcreport.server.editor.draft_sources import entry_path
from calcreport.server.editor.draft_wording import in_form_words

Choice = dict[str, Any]

_TO_TYPE = re.compile(r"`([^`]+)`")
_NAME = re.compile(r"(?<![\w'.])[^\W\d][\w']*(?:\.[\w']+)*")
_INPUT_TO_STEP = {"description": "description", "source": "reference", "kind": "kind"}
_MOST_DOUBTS = 100


def doubts_of(calc: Calc, places: Places, sources: Mapping[str, TreePath]) -> Iterator[dict[str, object]]:
    """Each flag of a worked calc that has advice, unless the spec accepts it."""
    for flag in flags_with_advice(calc.record)[:_MOST_DOUBTS]:
        if flag.accepted:
            continue
        path = places.at(flag.reading.where) if flag.reading else _subject(flag, calc, places, sources)
        text = f"Case {flag.case}: {flag.message}" if flag.case else flag.message
        yield _doubt(text, path, _choices(flag, path, places)) | {"id": flag.id, "level": flag.level}


def refused_readings(problems: Iterable[Problem], places: Places) -> Iterator[dict[str, object]]:
    """Each problem that is a choice between readings of a unit or a number."""
    for problem in problems:
        path = places.path_of(problem) if problem.rewrites else ()
        if choices := list(_rewrites(problem, path, places)):
            yield _doubt(f"{problem.cause} {problem.mend}", path, choices) | {"level": "error"}


def _doubt(text: str, path: TreePath, choices: Iterable[Choice]) -> dict[str, object]:
    return {
        "path": list(path),
        "text": in_form_words(printable(text.strip()), path),
        "choices": list(choices),
    }


def _choice(label: str, *edits: dict[str, Any]) -> Choice:
    return {"label": label, "edits": list(edits)}


def _set(path: TreePath, value: object) -> dict[str, Any]:
    return {"op": "set", "path": list(path), "value": value}


def _rewrites(problem: Problem, path: TreePath, places: Places) -> Iterator[Choice]:
    span, layout = places.span(path), places.layout
    if span is None or problem.where is None or not places.at(problem.where):
        return
    offset = layout.line_starts[problem.where.line - 1] + problem.where.column - 1 - span.body
    for old, new, meaning in problem.rewrites:
        starts = [found.start() for found in re.finditer(rf"(?<![^\W\d]){re.escape(old)}", span.text)]
        if starts and (old or (span.kind == "scalar" and path[0] not in ("steps", "checks"))):
            start = min(starts, key=lambda each: abs(each - offset)) if old else len(span.text)
            before = span.text[:start].rstrip() if new.startswith("*") else span.text[:start]
            text = before + new + span.text[start + len(old) :]
            shown = text if len(text) < 30 else new.strip()
            yield _choice(f"{shown}: {meaning}" if meaning else shown, _set(path, text))


def _value_choices(reading: DoubtfulReading, path: TreePath, places: Places) -> Iterator[Choice]:
    """The other reading of a value, and then the one that was taken."""
    other, taken = reading.other.removeprefix("as "), reading.taken.rpartition(" as ")[2]
    if len(path) == 5 and path[0] == "tables" and (header := _TO_TYPE.search(reading.mend)):
        yield _choice(f"Head its column {header[1]}", _set((*path[:2], "columns", path[-1]), header[1]))
    else:
        yield _choice(other, _set(path, _unmistakable(other, places)))
    yield _choice(taken, _set(path, _unmistakable(taken, places)))


def _unmistakable(value: str, places: Places) -> str:
    """A value with a decimal point, spelt so that a spec with decimal commas does not take 1.250 for 1250."""
    conventions = places.spec.conventions if places.spec else None
    has_commas = conventions and (conventions.decimal == "comma" or conventions.decimal_commas_seen)
    return re.sub(r"^[-+−]?[1-9]\d{0,2}\.\d{3}(?![\deE])", r"\g<0>0", value) if has_commas else value


def _formula_choices(reading: DoubtfulReading, path: TreePath, places: Places) -> Iterator[Choice]:
    """Each mend that the advice spells out. The last choice keeps the numbers as they are."""
    step = entry_path(path)
    is_whole = path[len(step) :] in ((), ("equation",), ("check",), ("if",))
    to_type = [typed for typed in _TO_TYPE.findall(reading.mend) if typed not in ("as_written: true", "unit")]
    for typed, meaning in zip(to_type, (reading.other, reading.taken), strict=False):
        name, colon, value = typed.partition(": ")
        left, _, right = typed.partition(" = ")
        label = f"{meaning[:1].upper()}{meaning[1:]}: "
        if colon and name in places.inputs:
            yield _choice(
                f"{name} = {value}", _set((*places.inputs[name], "value"), _unmistakable(value, places))
            )
        elif not colon and is_whole:
            yield _choice(label + typed, _set(path, typed))
        elif not colon and left == path[-1]:  # under `with`, where only the right side is typed
            yield _choice(label + right, _set(path, right))
    if len(to_type) < 2 and not places.has(*step, "each"):
        step = step if isinstance(step[-1], int) else (*step, 0)
        yield _choice(f"{reading.taken}: keep it as written", _set((*step, "as_written"), "true"))


def _choices(flag: Flag, path: TreePath, places: Places) -> Iterable[Choice]:
    if flag.reading is None:
        return _others(flag, path, places)
    span = places.span(path)
    if span is None or span.kind not in ("scalar", "alias"):
        return ()
    if flag.reading.is_of_value:
        return _value_choices(flag.reading, path, places)
    return _formula_choices(flag.reading, path, places)


def _others(flag: Flag, path: TreePath, places: Places) -> Iterator[Choice]:
    """The choices for a doubt about a pipe's name, or about a unit that is also a symbol."""
    if path[:1] != ("inputs",) and flag.id != "pipe_name":
        return
    name = flag.message.partition(" ")[0]
    if flag.id == "pipe_name":
        declared = places.named("symbols").get(name, ("symbols", name))
        for part in re.findall(r"`pipe_part: (\w+)`", flag.message):
            label = "outside diameter" if part == "outside" else part
            yield _choice(f"Take the {label}", _set((*declared, "pipe_part"), part))
    elif both := re.search(r"write (.+), with a space\..* under steps: (.+)", flag.message):
        yield _choice(f"{both[1]}: the unit", _set((*path, "value"), both[1]))
        kept = [
            (to, found.text) for key, to in _INPUT_TO_STEP.items() if (found := places.span((*path, key)))
        ]
        step = mapping(("equation", both[2]), *kept) if kept else both[2]
        added = {"op": "insert", "path": ["steps", 0], "value": step}
        # A step has no place for these.
        if not places.has(*path, "hold") and not places.has(*path, "uncertainty"):
            yield _choice(f"{both[2]}: a step", {"op": "remove", "path": list(path)}, added)


def _subject(flag: Flag, calc: Calc, places: Places, sources: Mapping[str, TreePath]) -> TreePath:
    """The field that a flag is about: its check, its case, or else the first symbol that it names."""
    if flag.id == "unused_acceptance" or flag.id == "missing_value":
        return _holding(flag, places)
    checks = (sources.get(f"check-{n}", ()) for n, c in enumerate(calc.record.checks, 1) if c.id == flag.id)
    if (check := next(checks, ())) and check != ("method",):
        return check
    if flag.case and places.has("cases", flag.case):
        return "cases", flag.case
    names = [name for name in _NAME.findall(re.sub(r"^A ", "", flag.message)) if name != "a"]
    typed = (places.inputs.get(name) for name in names)
    worked = (sources.get(symbol_anchor(name)) for name in names)
    named = (
        path for pair in zip(typed, worked, strict=True) for path in pair if path and path != ("method",)
    )
    return next(named, check)


def _holding(flag: Flag, places: Places) -> TreePath:
    if accepted := re.match(r"The spec accepts (.+?), but", flag.message):
        return "accept", accepted[1]
    quoted = re.search(r"\{.*?\}", flag.message)
    return next((path for path, text in places.scalars() if quoted and quoted[0] in text), ())
