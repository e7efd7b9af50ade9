"""A spec that the browser has opened. The form edits its text, so all that has no box stays as it was."""

import base64
import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calcreport.editing import Tree, TreePath, apply_edits, decode, encode, tree_of
from calcreport.editing.trees import children, mapping
from calcreport.errors import CalcError, listed, refusal
from calcreport.expression.words import TRUTHS
from calcreport.registry.library import library_method
from calcreport.server.calculator.fields import fields_of
from calcreport.server.calculator.form import (
    HEAD,
    PROSE,
    REVISION,
    CalculatorForm,
    not_from_the_page,
    read_form,
    survey_of,
    texts,
)

USE_THE_EDITOR = "Open it with `calcreport edit`."
_IN_THE_FORM = (*HEAD, *PROSE, "method", "units", "options", "fluid", "inputs", "revisions")
Edit = dict[str, Any]


@dataclass(frozen=True)
class OpenedSpec:
    name: str
    content: bytes
    text: str
    top: Mapping[str, Tree]
    # The form as the file fills it, and the request that the page would make for that.
    form: CalculatorForm
    request: Mapping[str, Any]

    def described(self) -> dict[str, object]:
        """The form's values, the other facts of its inputs, and what to say of all that has no box."""
        inputs = _entries(self.top.get("inputs"))
        facts = {
            name: {
                key: _text(text)
                for key, text in _entries(inputs[name]).items()
                if key not in ("value", "hold")
            }
            for name in self.form.inputs
        }
        kept = [key.replace("_", " ") for key in self.top if key not in _IN_THE_FORM]
        if others := [name for name in inputs if name not in self.form.inputs and inputs[name]]:
            kept.insert(0, f"the input{'s' * (len(others) > 1)} {', '.join(others)}")
        if len(children(self.top.get("revisions"))) > 1:
            kept.append("earlier revisions")
        about = (
            f"{self.name} is opened alone: its project file and its sign-offs are not read, so the results "
            "can differ from the project's, and every download is a draft."
        )
        if kept:
            about += f" These have no box here, and are kept and worked as they are: {listed(kept)}."
        return {**self.request, "facts": facts, "about": f"{about} `calcreport edit` has the whole calc."}

    def text_with(self, form: CalculatorForm) -> str:
        return apply_edits(self.text, list(self._edits(form)), self.name)

    def bytes_with(self, form: CalculatorForm) -> bytes:
        return encode(self.text_with(form), self.content)

    def _edits(self, form: CalculatorForm) -> Iterator[Edit]:
        old = self.form
        yield from _differences((), old.head, form.head)
        yield from _differences((), {"fluid": old.fluid}, {"fluid": form.fluid})
        yield from _differences((), {"units": old.survey.spec.units}, {"units": form.survey.spec.units})
        spelt = {key.casefold(): key for key in _entries(self.top.get("options"))}
        for key, choice in form.survey.options.items():
            if choice != old.survey.options.get(key):
                yield _set(("options", spelt.get(key.casefold(), key)), choice)
        inputs = _entries(self.top.get("inputs"))
        for name in {**old.inputs, **form.inputs}:
            yield from self._input_edits(name, inputs.get(name), form)
        if form.revision != old.revision:
            last = len(children(self.top.get("revisions"))) - 1
            if last < 0:
                yield _set(("revisions",), [mapping(*form.revision.items())])
            elif not isinstance(self.top["revisions"], list):
                raise refusal(f"The revisions of {self.name} cannot be changed here.", USE_THE_EDITOR)
            else:
                yield from _differences(("revisions", last), old.revision, {"rev": "A", **form.revision})

    def _input_edits(self, name: str, entry: Tree, form: CalculatorForm) -> Iterator[Edit]:
        path = "inputs", name
        before, after = ({"value": f.inputs.get(name), "hold": f.holds.get(name)} for f in (self.form, form))
        if not after["value"]:
            yield {"op": "remove", "path": path}
        elif isinstance(entry, dict) and before["value"]:
            yield from _differences(path, before, after)
        elif before != after:
            yield _set(path, mapping(*after.items()) if after["hold"] else after["value"])


def opened_spec(asked: Mapping[str, Any]) -> OpenedSpec | None:
    """The spec that a request carries, if it carries one."""
    if not asked.get("opened"):
        return None
    sent = texts(asked["opened"])
    return _open(sent.get("name") or "calc.yaml", sent.get("content", ""))


@functools.lru_cache(maxsize=4)
def _open(name: str, in_base64: str) -> OpenedSpec:
    try:
        content = base64.b64decode(in_base64, validate=True)
    except ValueError:
        raise not_from_the_page() from None
    text = decode(content, name)
    top = _entries(tree_of(text, name))
    request = _request(top)
    return OpenedSpec(name, content, text, top, read_form(request), request)


def _request(top: Mapping[str, Tree]) -> dict[str, Any]:
    if "title" not in top:
        raise refusal("It has no title, so it is not a calc's spec.")
    try:
        method = library_method(_text(top.get("method")).partition("@")[0].strip())
    except CalcError:
        cause = "The calculator works only the library's methods, and this calc names none of them."
        raise refusal(cause, USE_THE_EDITOR) from None
    inputs = {
        name: _entries(entry) or {"value": entry} for name, entry in _entries(top.get("inputs")).items()
    }
    if linked := [name for name, entry in inputs.items() if "from" in entry]:
        cause = f"It takes {listed(linked)} from other calcs, and the calculator reads no other file."
        raise refusal(cause, USE_THE_EDITOR)
    system = "us" if _text(top.get("units")).lower() == "us" else "si"
    chosen = tuple((key, _text(choice)) for key, choice in _entries(top.get("options")).items() if choice)
    survey = survey_of(method.name, chosen, system)
    numbers = {name: _text(inputs[name].get("value")) for name in inputs if name in fields_of(survey)}
    revisions = top.get("revisions")
    revision = _entries(revisions[-1] if isinstance(revisions, list) and revisions else revisions)
    head = {key: _text(top.get(key)) for key in (*HEAD, *PROSE)}
    return {
        "method": method.name,
        "system": system,
        # The method's own title is no typed one, so it does not follow to another method.
        "head": head | {"title": ""} if head["title"] == method.file.title else head,
        "revision": {key: _text(revision.get(key)) for key in REVISION},
        "fluid": top.get("fluid"),
        "options": dict(survey.options),
        "unknown": next((name for name in survey.unknowns if not numbers.get(name)), ""),
        # A field that the file leaves out is empty, and takes no example's value.
        "numbers": dict.fromkeys(fields_of(survey), "") | numbers,
        "holds": {name: _reason(_text(inputs[name].get("hold"))) for name in numbers},
    }


def _reason(hold: str) -> str:
    truth = TRUTHS.get(hold.lower())
    return hold if truth is None else "To be confirmed" * truth


def _entries(tree: Tree) -> dict[str, Tree]:
    return {key: value for key, value in children(tree) if key is not None}


def _text(tree: Tree) -> str:
    return tree if isinstance(tree, str) else ""


def _set(path: TreePath, value: Tree) -> Edit:
    return {"op": "set", "path": path, "value": value}


def _differences(path: TreePath, old: Mapping[str, Tree], new: Mapping[str, Tree]) -> Iterator[Edit]:
    for key in {**old, **new}:
        if new.get(key) != old.get(key):
            yield _set((*path, key), new[key]) if new.get(key) else {"op": "remove", "path": (*path, key)}
