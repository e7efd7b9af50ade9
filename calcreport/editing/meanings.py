"""What the spec's grammar says of each part of a file: its form, its short form, and its usual place."""

from collections.abc import Sequence

from calcreport.errors import CalcError, Location
from calcreport.spec.documents import SPEC
from calcreport.spec.forms import Converted, Either, Fields, FixedList, Key, Later, ListOf, Named, key_name
from calcreport.spec.nodes import Items, Node, Pairs, Scalar
from calcreport.spec.scalars import DATE, HOLD, PATH, PLACED_PROSE, PROSE, Form

_NOWHERE = Location("")
# The order of the manual's examples. A key that is not here follows the one before it in the grammar.
_USUAL_ORDER = [
    "format", "title", "number", "project", "client", "company", "tag", "purpose", "units", "decimal",
    "atmosphere", "normal_conditions", "standard_conditions", "method", "options", "fluid", "tables",
    "inputs", "find", "symbols", "steps", "checks", "compare", "cases", "sweeps", "figures", "datasheet",
    "accept", "assumptions", "references", "conclusion", "revisions",
]  # fmt: skip


def settled(form: Form | None, kind: str, keys: Sequence[tuple[str, bool]] = ()) -> Form | None:
    """The one form that a part is written in. `keys` has each key, and whether its value is a scalar."""
    while isinstance(form, Later | Converted | Either):
        if isinstance(form, Later):
            form = form.form()
        elif isinstance(form, Converted):
            form = form.form
        else:
            try:
                form = form.forms[form.pick(_outline(kind, keys))]
            except CalcError:
                return None
    return form


def _outline(kind: str, keys: Sequence[tuple[str, bool]]) -> Node:
    if kind != "map":
        return Items(_NOWHERE) if kind == "list" else Scalar(_NOWHERE)
    pairs = ((Scalar(_NOWHERE, text=key), (Scalar if single else Items)(_NOWHERE)) for key, single in keys)
    return Pairs(_NOWHERE, items=[node for pair in pairs for node in pair])


def grammar_key(form: Form | None, typed: str) -> Key | None:
    """The key of the grammar that a typed key stands for, in any letter case."""
    if isinstance(form, ListOf):  # one item, standing by itself
        form = settled(form.item, "map", [(typed, True)])
    if not isinstance(form, Fields):
        return None
    name = typed if typed.islower() and typed.isidentifier() else key_name(Scalar(_NOWHERE, text=typed))
    return next((key for key in form.keys if key.name == name), None)


def inner_form(form: Form | None, key: str | None) -> Form | None:
    """The form of the value under a key, or of a list's item."""
    if key is None:
        return form.item if isinstance(form, ListOf | FixedList) else None
    if known := grammar_key(form, key):
        return known.form
    if isinstance(form, Fields) and form.rest:
        form = form.rest.form
    return form.value if isinstance(form, Named) else None


def form_at(path: Sequence[str | int]) -> Form | None:
    """The form of a part that is yet to be written, as a mapping where it may be one."""
    form: Form | None = SPEC
    for step in path:
        keys = [(step, False)] if isinstance(step, str) else []
        form = inner_form(settled(form, "map" if keys else "list", keys), keys[0][0] if keys else None)
    return settled(form, "map")


def bare_key(form: Form | None) -> str:
    """The key that a value stands for when it is given alone, as `value` does for an input."""
    return form.bare if isinstance(form, Fields) else ""


def is_prose(form: Form | None) -> bool:
    """Whether the reader takes a # after this scalar for part of it, as in Pump #2."""
    if isinstance(form, ListOf):
        form = settled(form.item, "scalar")
    if bare := bare_key(form):
        form = inner_form(form, bare)
    return any(form is prose for prose in (PROSE, PLACED_PROSE, HOLD, DATE, PATH))


def usual_place(form: Form | None, present: Sequence[str], key: str) -> int:
    """The index at which a person would add a key among those present."""
    if key == bare_key(form):
        return 0
    if form is not SPEC or not grammar_key(SPEC, key):
        return len(present)
    order = list(_USUAL_ORDER)
    for before, known in zip(SPEC.keys, SPEC.keys[1:], strict=False):
        if known.name not in order:
            order.insert(order.index(before.name) + 1, known.name)
    earlier = order[: order.index(key)] if key in order else order
    return next((present.index(name) + 1 for name in reversed(earlier) if name in present), 0)
