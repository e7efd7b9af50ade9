"""A calc's content, item by item. The fingerprint is taken over these, and a diff compares them.

Items come from the grammar's keys, so a key that says that it is content is signed with no change here.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calcreport.calc.fingerprint import canonical, sources
from calcreport.calc.fingerprint.entries import EntryReader, in_words
from calcreport.calc.fingerprint.keys import stated
from calcreport.calc.fingerprint.row_tables import row_forms
from calcreport.engine.display import readable, spelt
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.expression.findings import findings_on
from calcreport.expression.tree import Node, Relation, without_calls
from calcreport.model.blocks import subject_of
from calcreport.record.record import Record, Value
from calcreport.spec import model
from calcreport.spec.documents import METHOD, SPEC
from calcreport.spec.forms import AS_VALUE, NO, YES, Key
from calcreport.spec.model import CalcFile, Spec

# What a diff calls the entries under each key, where that is not the key's name.
_KINDS = {
    **dict.fromkeys(("title", "number", "project", "client", "company", "tag"), "header"),
    "client_number": "header", "discipline": "header", "attachments": "attachment",
    "purpose": "text", "conclusion": "text", "revisions": "revision", "accept": "acceptance",
    "compare": "comparison", "checks": "check", "assumptions": "assumption", "sweeps": "sweep",
    "figures": "figure", "references": "reference", "symbols": "symbol", "tables": "table",
    "find": "headline", "inputs": "input", "cases": "case", "hide": "hidden", "options": "option",
    "use": "sub-calculation",
}  # fmt: skip
# A method's reader takes these into its `symbols`.
_AMONG_SYMBOLS = ("defaults", "essential")
_INNER_STEPS = ("then", "else", "steps", "checks")


@dataclass(frozen=True, slots=True)
class Item:
    # For a diff, and no part of the fingerprint. `name` is empty for what is known by its place alone.
    kind: str
    name: str
    text: str
    form: object
    part: canonical.Part = "spec"


def content_of(spec: Spec, record: Record, outcomes: Sequence[Outcome]) -> tuple[Item, ...]:
    """Every item of the calc's content. `spec` is as it was written, before its links were followed."""
    base = outcomes[0].model
    parsed: dict[object, Node | Relation] = {
        each.where: each.relation for each in base.equations if not each.section.scope.is_block
    }
    parsed |= {each.where: each.condition for each in base.rules if not each.scope.is_block}
    reader = EntryReader(base, [base.spec_scope], parsed)
    worked = (*record.working, record.header.logo, *(e for case in record.cases for e in case.working))
    # These count as they were resolved, and not as they were typed.
    resolved: dict[str, Callable[[], Iterable[Item]]] = {
        "inputs": lambda: _givens(spec, record, reader),
        "cases": lambda: _cases(spec, record, reader),
        "method": lambda: _method(reader),
        "options": lambda: _options(reader),
        "hide": lambda: (_item("hide", name, "left off the sheet", True) for name in record.hidden),
        "logo": lambda: (),
    }
    items: list[Item] = []
    for key in sorted(SPEC.keys, key=lambda key: key.name):
        items += _unordered(resolved[key.name]()) if key.name in resolved else _under(key, spec, reader)
    items += _unordered(_item("tables", *row) for row in row_forms(outcomes))
    items += (_item("image", name, f"SHA-256 {sha[:12]}", sha) for name, sha in sources.images(worked))
    items += (_item("attachments", a.name, f"SHA-256 {a.digest[:12]}", a.digest) for a in record.attachments)
    library = (replace(item, part="library") for item in _library(record, outcomes))
    return (*items, *_own_methods(outcomes), *_unordered(library))


def digests(items: Iterable[Item]) -> dict[str, str]:
    return canonical.digests((item.part, item.form) for item in items)


def _item(key: str, name: str, text: str, form: object, part: canonical.Part = "spec") -> Item:
    name = canonical.prose(name)
    return Item(_KINDS.get(key, key), name, text, [key, name, form], part)


def _unordered(items: Iterable[Item]) -> list[Item]:
    """The items, sorted and without repeats, for content whose order means nothing."""
    distinct = {canonical.as_json(item.form): item for item in items}
    return [distinct[form] for form in sorted(distinct)]


def _under(key: Key, file: CalcFile, reader: EntryReader) -> list[Item]:
    value = None if key.content is NO else getattr(file, key.field or key.name)
    if not value:
        return []
    if isinstance(value, Mapping):
        return _unordered(_named(key, name, each, reader.about(name)) for name, each in value.items())
    if isinstance(value, tuple) and not isinstance(value[0], model.Text):
        return [item for entry in value for item in _with_inner_steps(key, entry, reader)]
    return [_item(key.name, key.name, in_words(value), reader.form(value, key.content))]


def _named(key: Key, name: str, entry: Any, reader: EntryReader) -> Item:
    if isinstance(entry, model.LookupTable):
        # Its cells count where they are used. A method may leave them for the spec to give.
        without = ("rows",) if entry.is_to_be_filled else ("columns", "rows")
        if name not in reader.scopes[0].context.tables:
            return _item(key.name, name, in_words(entry, ["rows"]), reader.form(entry, YES, without))
        table = reader.scopes[0].context.tables[name]
        cells = [list(map(canonical.literal, row)) for row in table.rows]
        columns = [table.columns[0], *map(canonical.literal, table.heads)] if table.heads else table.columns
        form = [columns, cells, reader.form(entry, YES, without=("columns", "rows"))]
    elif isinstance(entry, model.Comparison) and not entry.tolerance and not reader.is_about_a_text:
        # Its last digit is then the tolerance.
        form = [reader.form(entry, YES), canonical.number(reader.quantity(entry.value).resolution)]
    else:
        form = reader.form(entry, key.content)
    text = in_words(entry)
    if isinstance(entry, model.LookupTable) and entry.file:
        text += f"; rows: {'; '.join(', '.join(map(spelt, row)) for row in table.rows[:50])}"
    return _item(key.name, name, text, form)


def _with_inner_steps(key: Key, entry: Any, reader: EntryReader) -> Iterator[Item]:
    """A block's steps are items of their own, so that a diff names the one that changed."""
    if not isinstance(entry, model.BranchStep | model.EachStep):
        yield _listed(key, entry, reader)
        return
    lists = {each.name: value for each, value in stated(entry) if each.name in _INNER_STEPS}
    form = [
        key.name,
        reader.form(entry, YES, without=lists),
        {name: len(steps) for name, steps in lists.items()},
    ]
    counts = ", ".join(f"{len(steps)} under {name}" for name, steps in lists.items())
    kind = "if" if isinstance(entry, model.BranchStep) else "each"
    yield Item(kind, "", f"{in_words(entry, lists)} ({counts})", form)
    for steps in lists.values():
        yield from (item for step in steps for item in _with_inner_steps(key, step, reader))


def _listed(key: Key, entry: Any, reader: EntryReader) -> Item:
    keys = {each.name: value for each, value in stated(entry)}
    label = next((each for each in ("vary", "id", "rev") if each in keys), "")
    name = subject_of(entry) if isinstance(entry, model.EquationStep) else in_words(keys.get(label, ""))
    kind = next(iter(keys)) if key.name == "steps" else key.name
    form = [key.name, reader.about(name).form(entry, key.content)]
    return Item(_KINDS.get(kind, kind), name, in_words(entry, [label]), form)


def _method(reader: EntryReader) -> Iterator[Item]:
    if (scope := reader.model.method_scope) and scope.method:
        name = sources.path_name(scope.method.name)
        yield _item("method", "method", name, name)


def _options(reader: EntryReader) -> Iterator[Item]:
    if scope := reader.model.method_scope:
        for name, choice in scope.options.items():
            yield _item("options", name, choice, choice, "library" if name in scope.defaulted else "spec")


def _amount(value: Value) -> str:
    amount = canonical.meaning(value.si, value.shown.unit, value.kind)
    return f"{amount} +- {canonical.number(value.uncertainty)}" if value.uncertainty else amount


def _givens(spec: Spec, record: Record, reader: EntryReader) -> Iterator[Item]:
    entries = {reader.scopes[0].flat(name): each for name, each in {**spec.basis, **spec.inputs}.items()}
    for name, value in record.values.items():
        shown = value.typed or spelt(value.shown)
        if value.origin in ("default", "constant", "property"):
            part: canonical.Part = "properties" if value.origin == "property" else "library"
            form = [value.origin, canonical.quantity(value.si, value.dimension)]
            yield _item("inputs", name, f"{shown} ({value.origin})", form, part)
        elif value.origin == "linked":
            sizes = map(canonical.linked_number, (value.si, value.uncertainty))
            form = [*(canonical.meaning(size, value.shown.unit, value.kind) for size in sizes), value.source]
            yield _item("inputs", name, f"{shown}, from {value.source}", form, "links")
        elif value.origin == "input":
            yield _item("inputs", name, shown, canonical.meaning(value.si, value.shown.unit, value.kind))
        if value.origin in ("input", "linked") or (value.origin == "cell" and name in entries):
            forms = reader.about(name).form(entries[name], YES, without=["value"])
            for key, each in stated(entries[name]):
                if key.name in forms:
                    yield _item("inputs", f"{name}, {key.name}", in_words(each), forms[key.name])


def _cases(spec: Spec, record: Record, reader: EntryReader) -> Iterator[Item]:
    for result in record.cases:
        case, changes = spec.cases[result.name], {}
        # A row's description is made of its remarks, which count one by one.
        case = replace(case, description="") if case.remarks and case.description else case
        for name, text in case.changes.items():
            value = result.values.get(reader.scopes[0].flat(name))
            changes[name] = _amount(value) if value else reader.form(text, AS_VALUE)
        texts = (*(f"{name} = {text.text}" for name, text in case.changes.items()), in_words(case))
        yield _item("cases", result.name, "; ".join(filter(None, texts)), [changes, reader.form(case, YES)])
        for title, remark in case.remarks.items():
            if remark:
                form = [canonical.prose(result.name), canonical.prose(remark)]
                yield _item("remark", f"{title} of {result.name}", remark, form)
    for key, value in stated(spec.case_source.table) if spec.case_source else ():
        # Each case holds these two.
        if key.name not in ("fix", "solve"):
            yield _item("table of cases", key.name, in_words(value), reader.form(value, key.content))


def _own_methods(outcomes: Sequence[Outcome]) -> Iterator[Item]:
    """The items of the user's own method files: all but their help text and examples."""
    keys = sorted((key for key in METHOD.keys if key.name not in _AMONG_SYMBOLS), key=lambda key: key.name)
    for name, scopes in sources.own_methods(outcomes):
        reader = EntryReader(outcomes[0].model, scopes)
        assert scopes[0].method
        for key in keys:
            for item in _under(key, scopes[0].method.file, reader):
                kind = "method" if item.name == key.name else item.kind
                yield Item(
                    kind, f"{item.name} in {name}".lstrip(), item.text, [name, item.form], "own_methods"
                )


def _library(record: Record, outcomes: Sequence[Outcome]) -> Iterator[Item]:
    """What this calc takes from the library. Its labels and advice, and all that was not worked, stay out."""
    for each in sources.library_equations(outcomes):
        findings = findings_on(each.relation)
        if "item" not in findings:
            # The library's functions are no items of their own, so their calls count in full.
            relation = Relation(without_calls(each.relation.left), without_calls(each.relation.right))
            findings["item"] = _item(
                "equation", each.subject or "", readable(relation), canonical.formula(relation)
            )
        yield findings["item"]
    for rule in sources.library_checks(outcomes):
        findings, check = findings_on(rule.condition), ("item", rule.id, rule.level)
        if check not in findings:
            form = [canonical.formula(without_calls(rule.condition)), rule.level]
            findings[check] = _item("checks", rule.id, f"{readable(rule.condition)} ({rule.level})", form)
        yield findings[check]
    for text in sources.library_assumptions(outcomes):
        yield _item("assumptions", "", in_words(text), canonical.prose(text))
    for key, text in sources.library_references(outcomes, record):
        yield _item("references", key, in_words(text), canonical.prose(text))
