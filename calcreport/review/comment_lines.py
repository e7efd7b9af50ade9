"""The lines of a sheet that a comment can be on: finding one by name, and finding it again after edits."""

import difflib
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcreport.calc.comment_files import CommentedLine
from calcreport.calc.fingerprint import canonical
from calcreport.calc.results import TOLERANCE, told_apart
from calcreport.engine.display import readable
from calcreport.errors import did_you_mean, listed, refusal
from calcreport.record.comments import LineChange, LineKind
from calcreport.record.record import Balance, CheckResult, Iteration, Record, Step, Value
from calcreport.registry.published import citation
from calcreport.render.view import wording
from calcreport.render.view.links import symbol_anchor

_SYMBOLS = ("input", "step")
_BY_KIND = re.compile(r"(input|step|check|assumption)[ :]+(.+)", re.IGNORECASE)
_BY_NUMBER = re.compile(r"([AC]?)([0-9]{1,6})", re.IGNORECASE)
_LETTERS = {"assumption": "A", "check": "C", "step": "", "input": "input"}
# How alike, from 0 to 1, a reworded line must be to the one that was commented on.
_ALIKE = 0.5
# A relative change that the printed digits may not show.
_SLIGHT = 1e-3


class SheetLines:
    """Every line of one calc."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._formulas = dict(_formulas(record))
        self._checks = [_check(check, number) for number, check in enumerate(record.checks, 1)]
        self._assumptions = list(_assumptions(record))
        self._equations = [_equation(each) for each in record.working if isinstance(each, Balance)]

    def named(self, typed: str) -> CommentedLine:
        """The line that `typed` names, or the whole calc for no text. Raises InputError where there is none.

        It is a symbol, a check's id, the sheet's number (C2, A1, 3), or one of these after its kind.
        """
        typed = " ".join(typed.split())
        if not typed:
            return self._whole_calc()
        found = self._matches("", typed)
        if not found and (by_kind := _BY_KIND.fullmatch(typed)):
            found = self._matches(by_kind[1].lower(), by_kind[2])
        if not found:
            raise refusal(f"This calc has no input, step, check or assumption {typed}.", self._choices(typed))
        if found[1:]:
            numbers = listed((f"C{each.number}" for each in found), "or")
            raise refusal(f"Several checks have the id {typed}.", f"Give the number on the sheet: {numbers}.")
        line = found[0]
        others = (_digest(each) for each in self._of_kind(line.kind) if each is not line)
        return line if line.name and line.kind != "check" else replace(line, others=tuple(others))

    def _matches(self, kind: str, typed: str) -> list[CommentedLine]:
        """The author's own names come before the sheet's numbers."""
        if kind in ("", *_SYMBOLS) and (line := self._symbol(typed)):
            return [line]
        pairs = zip(self._record.checks, self._checks, strict=True)
        if kind in ("", "check") and (checks := [line for check, line in pairs if check.id == typed]):
            return checks
        if not (by_number := _BY_NUMBER.fullmatch(typed)):
            return []
        letter, number = by_number[1].upper() or _LETTERS.get(kind, ""), int(by_number[2])
        if kind and letter != _LETTERS[kind]:
            return []
        lines = {"A": self._assumptions, "C": self._checks, "": self._equations}.get(letter, [])
        found = [line for line in lines if line.number == number]
        return found or ([] if letter else self._step_numbered(number))

    def _step_numbered(self, number: int) -> list[CommentedLine]:
        name = next((name for step, name in _numbered_steps(self._record) if step == number), "")
        return [line] if (line := self._symbol(name)) else []

    def _choices(self, typed: str) -> str:
        known = [*self._record.values, *(line.name for line in self._checks if line.name)]
        numbered = [
            f"{letter}1"
            + (f" to {letter}{len(lines)}" if lines[1:] else "")
            + f" for its {kind}"
            + "s" * bool(lines[1:])
            for kind, letter, lines in (("check", "C", self._checks), ("assumption", "A", self._assumptions))
            if lines
        ]
        ways = listed(["a symbol", "a step's number", "a check's id", *numbered], "or")
        return f"{did_you_mean(typed, known)} Give {ways}. For the whole calc, name no line.".strip()

    def now(self, was: CommentedLine) -> CommentedLine | None:
        """What has become of a line. None where it is gone."""
        if was.kind == "calc":
            return self._whole_calc(*was.facts)
        if was.kind in _SYMBOLS:
            return self._symbol(was.name)
        lines = [line for line in self._of_kind(was.kind) if line.scope == was.scope]
        named = [line for line in lines if was.name and line.name == was.name]
        if len(named) == 1:
            return named[0]
        if same := [line for line in named or lines if _words(line) == _words(was)]:
            return min(same, key=lambda line: abs(line.number - was.number))
        # A line that stood beside it then is another line, however alike the two are.
        new = [line for line in named or lines if _digest(line) not in was.others]
        likeness = [difflib.SequenceMatcher(None, _words(was), _words(line), False).ratio() for line in new]
        return new[likeness.index(max(likeness))] if max(likeness, default=0) >= _ALIKE else None

    def changes(self, was: CommentedLine, now: CommentedLine) -> Iterator[LineChange]:
        # The symbol that each quantity among the facts is the value of.
        symbols = {what: what for what in now.si} if now.kind == "calc" else {"value": now.name}
        for what in dict.fromkeys((*was.facts, *now.facts)):
            before, after = was.facts.get(what, ""), now.facts.get(what, "")
            if what not in was.si or what not in now.si:
                if before != after:
                    yield LineChange(what, before, after)
            elif not _same_amount(was.si[what], now.si[what]):
                value = self._record.values.get(symbols.get(what, ""))
                old, new = _size(was.si[what]), _size(now.si[what])
                is_slight = value and value.origin != "input" and math.isclose(old, new, rel_tol=_SLIGHT)
                if value and is_slight and old != new:
                    before, after = told_apart(value, old, new)
                if before != after or what != "margin":
                    yield LineChange(what, before, after)

    def _of_kind(self, kind: str) -> list[CommentedLine]:
        return {"check": self._checks, "assumption": self._assumptions, "equation": self._equations}.get(
            kind, []
        )

    def _whole_calc(self, *also: str) -> CommentedLine:
        """The calc, told by its headline results."""
        values = self._record.values
        shown = [values[name] for name in also or self._record.find if name in values]
        facts = {value.name: wording.amount(value) for value in shown}
        return CommentedLine(
            "calc", facts=facts, si={value.name: _in_si(value) for value in shown if not value.shown.word}
        )

    def _symbol(self, name: str) -> CommentedLine | None:
        if not (value := self._record.values.get(name)):
            return None
        formula, reference = self._formulas.get(name, ("", ""))
        is_typed = value.origin == "input" and value.typed
        facts = {
            "formula": formula,
            "value": value.typed if is_typed else wording.amount(value),
            "uncertainty": wording.plus_or_minus(value) if is_typed else "",
            "description": value.description,
            "source": citation(reference or value.source, self._record.references),
            "hold": value.hold,
        }
        si = {} if value.shown.word else {"value": _in_si(value)}
        if facts["uncertainty"] and value.uncertainty:
            si["uncertainty"] = canonical.number(value.uncertainty)
        kind: LineKind = "step" if value.origin == "result" else "input"
        return CommentedLine(kind, name, "", value.step or 0, _filled(facts), si)


def subject_of(line: CommentedLine, is_gone: bool = False) -> str:
    """A line's name for a reader. One that is gone has no number, since another line may have that now."""
    if line.kind == "calc":
        return "the whole calculation"
    if line.kind in _SYMBOLS:
        return line.name
    if is_gone:
        return f"check {line.name}" if line.name else {"check": "a check"}.get(line.kind, f"an {line.kind}")
    return {"check": "check C", "assumption": "assumption A", "equation": "step "}[line.kind] + str(
        line.number
    )


def anchor_of(line: CommentedLine) -> str:
    """The key by which the sheet finds the comments on a line."""
    if line.kind in _SYMBOLS:
        return symbol_anchor(line.name)
    return "" if line.kind == "calc" else f"{line.kind}-{line.number}"


def _formulas(record: Record) -> Iterator[tuple[str, tuple[str, str]]]:
    """Each result's symbol, with the equation that gives it and that equation's reference."""
    yield from ((each.name, (readable(each.equation), "")) for each in record.unprinted)
    for entry in record.working:
        if isinstance(entry, Iteration):
            for name, balance in zip(entry.unknowns, entry.balances, strict=False):
                yield name, (readable(balance.equation), balance.reference)
        for step in entry.steps if isinstance(entry, Iteration) else (entry,):
            if isinstance(step, Step):
                yield step.name, (readable(step.equation), step.reference)


def _numbered_steps(record: Record) -> Iterator[tuple[int, str]]:
    """Each step's number, with its symbol. An iteration and its balances stand for their unknowns."""
    for entry in record.working:
        if isinstance(entry, Step):
            yield entry.number, entry.name
        elif isinstance(entry, Iteration):
            yield entry.number, entry.unknowns[0]
            yield from ((step.number, step.name) for step in entry.steps)
            yield from zip((balance.number for balance in entry.balances), entry.unknowns, strict=False)


def _check(check: CheckResult, number: int) -> CommentedLine:
    facts = {
        "rule": readable(check.rule),
        "verdict": wording.verdict_of(check, check.verdict),
        "margin": "" if check.margin is None else wording.margin(check.margin),
        "description": check.description,
        "level": check.level,
        "source": check.reference,
    }
    si = {} if check.margin is None else {"margin": canonical.number(check.margin)}
    name = "" if wording.is_made_up(check.id) else check.id
    return CommentedLine("check", name, check.scope, number, _filled(facts), si)


def _assumptions(record: Record) -> Iterator[CommentedLine]:
    for number, each in enumerate(record.assumptions, 1):
        facts = {
            "text": each.markdown,
            "source": citation(each.reference, record.references),
            "hold": each.hold,
        }
        yield CommentedLine("assumption", number=number, facts=_filled(facts))


def _equation(balance: Balance) -> CommentedLine:
    facts = {
        "formula": readable(balance.equation),
        "value": wording.quantity(balance.left),
        "description": balance.description,
    }
    return CommentedLine(
        "equation", "", "", balance.number, _filled(facts), {"value": canonical.number(balance.left.si)}
    )


def _filled(facts: Mapping[str, str]) -> dict[str, str]:
    return {what: canonical.one_line(text) for what, text in facts.items() if text}


def _words(line: CommentedLine) -> str:
    """The formula, rule or text that a line without a name is known by."""
    return line.facts.get({"check": "rule", "assumption": "text"}.get(line.kind, "formula"), "")


def _digest(line: CommentedLine) -> str:
    return canonical.digest([line.scope, _words(line)])[:8]


def _in_si(value: Value) -> str:
    return canonical.quantity(value.si, value.dimension)


def _size(amount: str) -> float:
    try:
        return float(amount.partition(" ")[0])
    except ValueError:
        return math.nan


def _same_amount(first: str, second: str) -> bool:
    same_dimension = first.partition(" ")[2] == second.partition(" ")[2]
    return same_dimension and math.isclose(_size(first), _size(second), rel_tol=TOLERANCE)
