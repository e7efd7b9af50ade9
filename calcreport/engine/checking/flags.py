"""The flags that come from no check, and the final list of them all."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import replace

from calcreport.engine.checking.checks import SEVERITY
from calcreport.engine.display import Display
from calcreport.engine.planning.likely_names import LikelyNames
from calcreport.engine.solving.quoting import unquoted, with_values
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import did_you_mean, listed
from calcreport.expression.names import read_name, symbol_text
from calcreport.record.record import CaseResult, Flag, Value
from calcreport.spec.model import Spec, TextStep

_REPLACEABLE = ("default", "property")


def hold_flags(outcome: Outcome, values: Mapping[str, Value], display: Display) -> Iterator[Flag]:
    for value in values.values():
        if value.hold:
            yield Flag("hold", "warn", f"{value.name} = {value.typed}: {value.hold}")
    for assumption, scope in outcome.model.assumptions:
        if assumption.hold:
            text = with_values(assumption.text, scope, outcome, display)
            yield Flag("hold", "warn", f"{text.strip().rstrip('.')}: {assumption.hold}")


def unquoted_flags(outcome: Outcome, display: Display) -> Iterator[Flag]:
    """A note for each {name} in the spec's prose that quotes no value."""
    model, spec = outcome.model, outcome.model.spec
    texts = [
        spec.purpose,
        spec.conclusion,
        *(each.text for each, scope in model.assumptions if scope.is_spec),
    ]
    texts += (e.step.text for e in model.remarks if isinstance(e.step, TextStep) and e.scope.is_spec)
    names = (name for text in texts for name in unquoted(text, model.spec_scope, outcome, display))
    for name in dict.fromkeys(names):
        of_case = name.rpartition(".")[2] in outcome.values and spec.cases
        mend = "Write the symbol alone: only the base case can be quoted." if of_case else ""
        mend = mend or did_you_mean(name, outcome.values)
        sentences = (
            f"The text has {{{name}}} in place of a value, since no symbol has that name.",
            mend,
            "To print the braces, write them between backticks.",
        )
        yield Flag("missing_value", "note", " ".join(filter(None, sentences)))


def unused_input_flags(outcome: Outcome, used: Set[str]) -> Iterator[Flag]:
    model, names = outcome.model, LikelyNames(outcome.model)
    # A typed value would replace a default or a property, and would fill a gap.
    untyped = {
        name
        for name in model.variables
        if name not in outcome.values
        or (name in outcome.givens and outcome.givens[name].origin in _REPLACEABLE)
    }
    for typed_name in model.spec.inputs:
        name = model.spec_scope.flat(typed_name)
        if name in used:
            continue
        waiting = [entry.symbols for entry in model.statements if name in entry.symbols]
        if waiting:
            remark = f"What would use it is not assessed: it {outcome.why_missing(waiting[0])}."
        else:
            gravity = names.specific_gravity(name)
            remark = gravity[1] if gravity else names.rename_mend(name, names.meant_by(name, untyped))
        yield Flag("unused_input", "warn", f"Nothing uses the input {typed_name}. {remark}".strip())


def look_alike_flags(values: Mapping[str, Value]) -> Iterator[Flag]:
    """Flags for different symbols that print alike, such as x1 and x_1."""
    by_face = defaultdict(list)
    for value in values.values():
        by_face[read_name(value.printed_name)].append(value.name)
    for names in by_face.values():
        if len(names) > 1:
            face = symbol_text(values[names[0]].printed_name)
            message = f"{listed(names)} are different symbols, but each prints as {face}. Rename one."
            yield Flag("look_alike", "warn", message)


def caution_flags(outcome: Outcome) -> Iterator[Flag]:
    taken = outcome.fluid.notes(outcome.givens) if outcome.fluid else ()
    for caution in (*outcome.model.cautions, *outcome.cautions, *taken):
        yield Flag(caution.id, caution.level, caution.message)
    for converged in outcome.solution.loops.values():
        yield from (Flag("other_root", "note", note) for note in converged.others[:3])


def table_note_flags(outcome: Outcome) -> Iterator[Flag]:
    """A word on each total, footnote, hidden row and odd cell of the tables that come from files,
    and on a total that is typed among the rows.
    """
    if not outcome.model.spec.tables_read:
        return
    from calcreport.spec.table_notes import grouped
    from calcreport.spec.table_rows import is_called_total

    for table in outcome.model.spec.tables_read.values():
        yield from (
            Flag(note.id, note.level, note.message) for note in grouped(dict.fromkeys(table.text.notes))
        )
    for table in dict.fromkeys(rows.table for rows in outcome.model.tables if rows.is_walked):
        for cell in () if table.entry.file else table.first_cells:
            if is_called_total(cell.text):
                message = (
                    f"The row {cell.text} of {table.name} is worked and added up like any other. "
                    "If it is a total, delete it."
                )
                yield Flag("may_be_total", "warn", message)


def accepted(flags: Iterable[Flag], spec: Spec) -> tuple[Flag, ...]:
    """The flags, worst first, with the spec's reason on each that it accepts."""
    reasons = spec.accept
    marked = (replace(flag, accepted=reasons[flag.id].text) if flag.id in reasons else flag for flag in flags)
    return tuple(sorted(marked, key=lambda flag: -SEVERITY[flag.level]))


def all_flags(base: Sequence[Flag], cases: Sequence[CaseResult], spec: Spec) -> tuple[Flag, ...]:
    """The flags of the base and its cases, worst first. A case's is left out if the base has the same one."""
    said = {(flag.id, flag.level, flag.message) for flag in base}
    flags = [*base, *(f for case in cases for f in case.flags if (f.id, f.level, f.message) not in said)]
    raised = {flag.id for flag in flags}
    for name in spec.accept:
        if name not in raised:
            message = f"The spec accepts {name}, but no such flag is raised. {did_you_mean(name, raised)}"
            flags.append(Flag("unused_acceptance", "note", message.strip()))
    return accepted(flags, spec)
