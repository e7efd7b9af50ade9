"""A calc's content, item by item. The fingerprint is taken over these, and a diff compares them."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calcreport.calc import canonical
from calcreport.engine.display import readable, spelt
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.expression.tree import Node, Relation
from calcreport.model.nesting import subject_of
from calcreport.model.scopes import Scope
from calcreport.record.record import Image, Record, Value
from calcreport.spec import model
from calcreport.spec.model import CalcFile, Spec

# Who answers for an item. Each part has its own digest, so that a stale sign-off can name its cause.
Part = Literal["spec", "own_methods", "links", "library", "properties"]
PARTS: tuple[Part, ...] = ("spec", "own_methods", "links", "library", "properties")

_HEADER = ("title", "number", "project", "client", "company", "tag")
_STEP_KINDS = {
    model.HeadingStep: "heading",
    model.TextStep: "text",
    model.TableStep: "table",
    model.ImageStep: "image",
    model.UseStep: "sub-calculation",
}


@dataclass(frozen=True, slots=True)
class Item:
    kind: str
    # Empty where it is known by its place alone.
    name: str
    form: object
    # For a reader, and no part of the fingerprint.
    text: str
    part: Part = "spec"


def content_of(spec: Spec, record: Record, outcomes: Sequence[Outcome]) -> tuple[Item, ...]:
    """`spec` is as it was written, before its links were followed."""
    base = outcomes[0]
    parsed: dict[object, Node | Relation] = {each.where: each.relation for each in base.model.equations}
    parsed |= {each.where: each.condition for each in base.model.rules}
    scopes = [scope for outcome in outcomes for scope in outcome.model.scopes if scope.method]
    return (
        *_front_matter(spec, record),
        *_by_name(_choices(base.model.method_scope)),
        *_by_name(_givens(spec, record, base)),
        *_working(spec, parsed),
        *_by_name(_cases(spec, record, base.model.spec_scope)),
        *_images(*record.working, record.header.logo),
        *_by_name(_images(*(entry for case in record.cases for entry in case.working))),
        *_own_methods(scopes),
        *_by_name(_library(record, outcomes, scopes)),
    )


def digests(items: Iterable[Item]) -> dict[str, str]:
    forms: dict[str, list[object]] = {}
    for item in items:
        forms.setdefault(item.part, []).append([item.kind, item.name, item.form])
    return {part: canonical.digest(forms[part]) for part in PARTS if part in forms}


def _by_name(items: Iterable[Item]) -> list[Item]:
    """For what has no order that means anything. An item that comes twice counts once."""
    distinct = {(item.kind, item.name, canonical.as_json(item.form)): item for item in items}
    return [distinct[key] for key in sorted(distinct)]


def _in_words(form: object) -> str:
    if isinstance(form, dict):
        return "; ".join(f"{key}: {_in_words(value)}" for key, value in form.items())
    return f"[{', '.join(map(_in_words, form))}]" if isinstance(form, list) else str(form)


def _item(kind: str, name: str, value: object, without: Sequence[str] = ()) -> Item:
    form = canonical.entry(value, without)
    bare = isinstance(form, dict) and len(form) == 1 and (form.get("text") or form.get("heading"))
    return Item(kind, canonical.prose(name), form, _in_words(bare or form))


def _named(kind: str, entries: Mapping[str, object]) -> list[Item]:
    return _by_name(_item(kind, name, value) for name, value in entries.items())


def _front_matter(spec: Spec, record: Record) -> Iterator[Item]:
    yield from _named("header", {key: text for key in _HEADER if (text := getattr(spec, key))})
    yield from _named(
        "text", {key: text for key in ("purpose", "conclusion") if (text := getattr(spec, key))}
    )
    yield from (_item("revision", each.rev, each, ["rev"]) for each in spec.revisions)
    for kind, entries in (("acceptance", spec.accept), ("datasheet", spec.datasheet)):
        yield from _named(kind, {name: text.text for name, text in entries.items()})
    yield from _named("hidden", dict.fromkeys(record.hidden, "left off the sheet"))
    yield from _named("comparison", spec.compare)
    if spec.fluid:
        yield _item("fluid", "fluid", spec.fluid)


def _choices(scope: Scope | None) -> Iterator[Item]:
    if scope and scope.method:
        yield _item("method", "method", scope.method.name.replace("\\", "/"))
        for name, choice in scope.options.items():
            yield replace(
                _item("option", name, choice), part="library" if name in scope.defaulted else "spec"
            )


def _amount(value: Value) -> str:
    return canonical.quantity(value.si, value.dimension)


def _givens(spec: Spec, record: Record, base: Outcome) -> Iterator[Item]:
    entries = {base.model.spec_scope.flat(name): each for name, each in {**spec.basis, **spec.inputs}.items()}
    for name, value in record.values.items():
        shown = value.typed or spelt(value.shown)
        if value.origin in ("default", "constant", "property"):
            part: Part = "properties" if value.origin == "property" else "library"
            yield Item("input", name, [value.origin, _amount(value)], f"{shown} ({value.origin})", part)
        elif value.origin == "linked":
            # Fewer digits, since the last of a solved value differ between machines.
            rounded = [float(f"{number or 0:.7e}") for number in (value.si, value.uncertainty)]
            form = [*(canonical.quantity(each, value.dimension) for each in rounded), value.source]
            yield Item("input", name, form, f"{shown}, from {value.source}", "links")
        elif value.origin == "input":
            yield Item("input", name, _amount(value), shown)
        if value.origin in ("input", "linked"):
            entry = entries[name]
            for key in ("description", "source", "hold", "kind", "uncertainty", "calc", "symbol", "rev"):
                if stated := getattr(entry, key):
                    item = _item("input", f"{name}, {key}", stated)
                    spread = key == "uncertainty" and value.origin == "input" and value.uncertainty
                    yield replace(item, form=canonical.number(spread)) if spread else item


def _working(file: CalcFile, parsed: Mapping[object, Node | Relation]) -> Iterator[Item]:
    def stated(kind: str, name: str, text: model.Text, entry: object) -> Item:
        rest = _item(kind, name, entry, [kind, "id"])
        tree = parsed.get(text.where)
        form = canonical.typed(text.text) if tree is None else canonical.formula(tree)
        return Item(kind, name, [form, rest.form], f"{text.text} ({rest.text})" if rest.text else text.text)

    for step in file.steps:
        if isinstance(step, model.EquationStep):
            yield stated("equation", subject_of(step), step.equation, step)
        else:
            yield _item(_STEP_KINDS[type(step)], "", step)
    yield from (stated("check", check.id, check.check, check) for check in file.checks)
    yield from (_item("assumption", "", each) for each in file.assumptions)
    yield from (_item("sweep", sweep.vary.text, sweep) for sweep in file.sweeps)
    yield from (_item("figure", figure.id, figure) for figure in file.figures)
    yield from _named("reference", file.references)
    yield from _named("symbol", file.symbols)
    yield from _named("table", file.tables)
    if file.find:
        yield _item("headline", "find", file.find)
    if (
        conventions := _item("conventions", "units", file.conventions, ["decimal_commas_seen", "release"])
    ).form:
        yield conventions


def _cases(spec: Spec, record: Record, top: Scope) -> Iterator[Item]:
    for result in record.cases:
        case = spec.cases[result.name]
        changes = {}
        for name, text in case.changes.items():
            value = result.values.get(top.flat(name))
            changes[name] = _amount(value) if value else canonical.typed(text.text)
        rest = _item("case", result.name, case, ["changes", "conventions"])
        texts = (*(f"{name} = {text.text}" for name, text in case.changes.items()), rest.text)
        yield replace(rest, form=[changes, rest.form], text="; ".join(filter(None, texts)))


def _images(*entries: object) -> Iterator[Item]:
    for image in entries:
        if isinstance(image, Image):
            is_text = image.media_type == "image/svg+xml"
            content = image.content.replace(b"\r\n", b"\n") if is_text else image.content
            digest = hashlib.sha256(content).hexdigest()
            yield Item("image", image.name, digest, f"SHA-256 {digest[:12]}")


def _own_methods(scopes: Iterable[Scope]) -> Iterator[Item]:
    """A user's method file counts whole, but for its help and its examples."""
    methods = {(f.method.name.replace("\\", "/"), f.file.path): f.method for f in scopes if f.method}
    for (name, _), method in sorted(methods.items(), key=lambda pair: pair[0][0]):
        if not method.in_library:
            file = method.file
            about = ("title", "version", "description", "phase", "options", "datasheet")
            stated = _named("method", {key: value for key in about if (value := getattr(file, key))})
            for item in (*stated, *_working(file, {})):
                yield replace(item, name=f"{item.name} in {name}".lstrip(), part="own_methods")


def _library(record: Record, outcomes: Iterable[Outcome], scopes: Iterable[Scope]) -> Iterator[Item]:
    """What this calc takes from the library. Its labels and advice, and all that was not worked, stay out."""

    def is_ours(scope: Scope) -> bool:
        return bool(scope.method and scope.method.in_library)

    for outcome in outcomes:
        known = outcome.values.keys()
        for equation in outcome.model.equations:
            if is_ours(equation.section.scope) and known >= set(equation.symbols):
                form = canonical.formula(equation.relation)
                yield Item("equation", equation.subject or "", form, readable(equation.relation), "library")
        for rule in outcome.model.rules:
            if is_ours(rule.scope) and not rule.required and known >= set(rule.symbols):
                form = [canonical.formula(rule.condition), rule.level]
                yield Item("check", rule.id, form, f"{readable(rule.condition)} ({rule.level})", "library")
    cited = set(record.references.values())
    for scope in filter(is_ours, scopes):
        assumptions = (_item("assumption", "", a.text) for a in scope.file.assumptions if scope.applies(a))
        references = _named(
            "reference", {k: text for k, text in scope.file.references.items() if text in cited}
        )
        yield from (replace(item, part="library") for item in (*assumptions, *references))
