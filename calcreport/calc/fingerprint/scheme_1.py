"""The fingerprint of release 1.0.0, kept so that its sign-offs verify. Nothing new is signed with it."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from calcreport.calc.fingerprint import canonical, sources
from calcreport.calc.fingerprint.keys import is_entry, stated
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.expression.tree import Node, Relation
from calcreport.model.blocks import subject_of
from calcreport.model.scopes import Scope
from calcreport.record.record import Record, Value
from calcreport.spec import model
from calcreport.spec.documents import METHOD, SPEC
from calcreport.spec.forms import NO, Fields
from calcreport.spec.model import CalcFile, Spec, Text
from calcreport.units.model import Conventions

_SHOWN_BREAK = re.compile(r"\n(?=[ \t]*(?:\n|[-+*>#]+[ \t]|\d+[.)][ \t]))")
_AROUND_OPERATOR = re.compile(r" ?([-+*/^()=<>]) ?")
# The keys that this scheme stores under another name.
_STORED_AS = {"as": "name", "with": "mapping", "from": "start", "to": "stop"}
_STEP_KINDS = {
    model.HeadingStep: "heading",
    model.TextStep: "text",
    model.TableStep: "table",
    model.ImageStep: "image",
    model.UseStep: "sub-calculation",
}
_HEADER = ("title", "number", "project", "client", "company", "tag")
_ABOUT_A_METHOD = ("title", "version", "description", "phase", "options", "datasheet")
_KEYS_OF_1_0 = {
    *_HEADER, *_ABOUT_A_METHOD, "logo", "purpose", "conclusion", "method", "inputs", "fluid", "compare",
    "revisions", "cases", "accept", "hide", "symbols", "steps", "checks", "assumptions", "find", "tables",
    "sweeps", "figures", "references", "defaults", "essential",
}  # fmt: skip


class _Scheme1Item(NamedTuple):
    kind: str
    name: str
    form: object
    part: canonical.Part = "spec"


def digests(spec: Spec, record: Record, outcomes: Sequence[Outcome]) -> dict[str, str]:
    """The digest of each part of the content. `spec` is as it was written, before its links were followed."""
    base = outcomes[0].model
    parsed: dict[object, Node | Relation] = {each.where: each.relation for each in base.equations}
    parsed |= {each.where: each.condition for each in base.rules}
    items = (
        *_front_matter(spec, record),
        *_by_name(_choices(base.method_scope)),
        *_by_name(_givens(spec, record, base.spec_scope)),
        *_working(spec, parsed),
        *_by_name(_cases(spec, record, base.spec_scope)),
        *_images((*record.working, record.header.logo)),
        *_by_name(_images(entry for case in record.cases for entry in case.working)),
        *_later_keys(spec, SPEC),
        *_own_methods(outcomes),
        *(item._replace(part="library") for item in _by_name(_library(record, outcomes))),
    )
    return canonical.digests((item.part, item[:3]) for item in items)


def _prose(text: str) -> str:
    lines = _SHOWN_BREAK.split(unicodedata.normalize("NFC", text).strip())
    return "\n".join(filter(None, (" ".join(line.split()) for line in lines)))


def _typed(text: str) -> str:
    return _AROUND_OPERATOR.sub(r"\1", " ".join(_prose(text).replace("**", "^").split()))


def _formula(node: Node | Relation) -> object:
    return canonical.formula(node, lambda number: canonical.quantity(number.si, number.unit.dimension))


def _amount(value: Value) -> str:
    return canonical.quantity(value.si, value.dimension)


def _form(value: object, without: Collection[str] = ()) -> object:
    if isinstance(value, Text):
        return _typed(value.text)
    if isinstance(value, str):
        return _prose(value)
    if isinstance(value, Mapping):
        return {_prose(key): _form(each) for key, each in value.items()}
    if isinstance(value, tuple):
        return [_form(each) for each in value]
    if is_entry(value):
        keys = ((key.name, each) for key, each in stated(value) if key.name not in without)
        return {_STORED_AS.get(name, name): _form(each) for name, each in keys}
    return value


def _item(kind: str, name: str, value: object, without: Collection[str] = ()) -> _Scheme1Item:
    return _Scheme1Item(kind, _prose(name), _form(value, without))


def _by_name(items: Iterable[_Scheme1Item]) -> list[_Scheme1Item]:
    distinct = {(item.kind, item.name, canonical.as_json(item.form)): item for item in items}
    return [distinct[key] for key in sorted(distinct)]


def _named(kind: str, entries: Mapping[str, object]) -> list[_Scheme1Item]:
    return _by_name(_item(kind, name, value) for name, value in entries.items())


def _keys(file: CalcFile, document: Fields, names: Collection[str]) -> dict[str, object]:
    values = {key.name: getattr(file, key.field or key.name) for key in document.keys if key.name in names}
    return {name: value for name, value in values.items() if value}


def _later_keys(file: CalcFile, document: Fields) -> list[_Scheme1Item]:
    """An item for each content key in use that release 1.0.0 lacked. Adding one voids its sign-offs."""
    later = {key.name for key in document.keys if key.content is not NO} - _KEYS_OF_1_0
    return _named("later", dict.fromkeys(_keys(file, document, later), ""))


def _front_matter(spec: Spec, record: Record) -> Iterator[_Scheme1Item]:
    yield from _named("header", _keys(spec, SPEC, _HEADER))
    yield from _named("text", _keys(spec, SPEC, ("purpose", "conclusion")))
    yield from (_item("revision", each.rev, each, ["rev"]) for each in spec.revisions)
    for kind, entries in (("acceptance", spec.accept), ("datasheet", spec.datasheet)):
        yield from _named(kind, {name: text.text for name, text in entries.items()})
    yield from _named("hidden", dict.fromkeys(record.hidden, "left off the sheet"))
    yield from _named("comparison", spec.compare)
    if spec.fluid:
        yield _item("fluid", "fluid", spec.fluid)


def _choices(scope: Scope | None) -> Iterator[_Scheme1Item]:
    if scope and scope.method:
        yield _item("method", "method", sources.path_name(scope.method.name))
        for name, choice in scope.options.items():
            yield _item("option", name, choice)._replace(
                part="library" if name in scope.defaulted else "spec"
            )


def _givens(spec: Spec, record: Record, top: Scope) -> Iterator[_Scheme1Item]:
    entries = {top.flat(name): each for name, each in {**spec.basis, **spec.inputs}.items()}
    for name, value in record.values.items():
        if value.origin in ("default", "constant", "property"):
            part: canonical.Part = "properties" if value.origin == "property" else "library"
            yield _Scheme1Item("input", name, [value.origin, _amount(value)], part)
        elif value.origin == "linked":
            sizes = map(canonical.linked_number, (value.si, value.uncertainty))
            form = [*(canonical.quantity(size, value.dimension) for size in sizes), value.source]
            yield _Scheme1Item("input", name, form, "links")
        elif value.origin == "input":
            yield _Scheme1Item("input", name, _amount(value))
        for key, each in stated(entries[name]) if value.origin in ("input", "linked") else ():
            item = _item("input", f"{name}, {'calc' if key.name == 'from' else key.name}", each)
            if key.name == "uncertainty" and value.origin == "input" and value.uncertainty:
                yield item._replace(form=canonical.number(value.uncertainty))
            elif key.name != "value":
                yield item


def _working(file: CalcFile, parsed: Mapping[object, Node | Relation]) -> Iterator[_Scheme1Item]:
    def with_formula(kind: str, name: str, text: Text, entry: object) -> _Scheme1Item:
        tree = parsed.get(text.where)
        form = _typed(text.text) if tree is None else _formula(tree)
        return _Scheme1Item(kind, name, [form, _form(entry, [kind, "id"])])

    for step in file.steps:
        if isinstance(step, model.EquationStep):
            yield with_formula("equation", subject_of(step, file.conventions.release), step.equation, step)
        else:
            yield _item(_STEP_KINDS.get(type(step), "later"), "", step)
    yield from (with_formula("check", check.id, check.check, check) for check in file.checks)
    yield from (_item("assumption", "", each) for each in file.assumptions)
    yield from (_item("sweep", sweep.vary.text, sweep) for sweep in file.sweeps)
    yield from (_item("figure", figure.id, figure) for figure in file.figures)
    yield from _named("reference", file.references)
    yield from _named("symbol", file.symbols)
    yield from _named("table", file.tables)
    if file.find:
        yield _item("headline", "find", file.find)
    if conventions := _conventions(file.conventions):
        yield _Scheme1Item("conventions", "units", conventions)


def _conventions(conventions: Conventions) -> dict[str, object]:
    form: dict[str, object] = {"decimal": conventions.decimal} if conventions.decimal else {}
    if conventions.atmosphere != 101325.0:
        form["atmosphere"] = canonical.number(conventions.atmosphere)
    for name, state in (("normal", conventions.normal), ("standard", conventions.standard)):
        if state:
            temperature, pressure = map(canonical.number, (state.temperature, state.pressure))
            form[name] = {"temperature": temperature, "pressure": pressure}
    return form


def _cases(spec: Spec, record: Record, top: Scope) -> Iterator[_Scheme1Item]:
    for result in record.cases:
        case = spec.cases[result.name]
        changes = {}
        for name, text in case.changes.items():
            value = result.values.get(top.flat(name))
            changes[name] = _amount(value) if value else _typed(text.text)
        yield _Scheme1Item("case", _prose(result.name), [changes, _form(case)])


def _images(entries: Iterable[object]) -> Iterator[_Scheme1Item]:
    return (_Scheme1Item("image", name, digest) for name, digest in sources.images(entries))


def _own_methods(outcomes: Sequence[Outcome]) -> Iterator[_Scheme1Item]:
    for name, scopes in sources.own_methods(outcomes):
        file = scopes[0].file
        about = _named("method", _keys(file, METHOD, _ABOUT_A_METHOD))
        for item in (*about, *_working(file, {}), *_later_keys(file, METHOD)):
            yield item._replace(name=f"{item.name} in {name}".lstrip(), part="own_methods")


def _library(record: Record, outcomes: Sequence[Outcome]) -> Iterator[_Scheme1Item]:
    for equation in sources.library_equations(outcomes):
        yield _Scheme1Item("equation", equation.subject or "", _formula(equation.relation))
    for rule in sources.library_checks(outcomes):
        yield _Scheme1Item("check", rule.id, [_formula(rule.condition), rule.level])
    yield from (_item("assumption", "", text) for text in sources.library_assumptions(outcomes))
    yield from (_item("reference", key, text) for key, text in sources.library_references(outcomes, record))
