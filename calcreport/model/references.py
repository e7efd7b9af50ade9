"""One list of references, from those of the spec and of each method."""

from collections.abc import Iterator, Sequence

from calcreport.model.scopes import Scope


def merge_references(scopes: Sequence[Scope]) -> dict[str, str]:
    """The calc's references, by flat key. Also records those keys in each method's scope.

    A method may cite a reference that is listed by a method which it uses.
    """
    top, *methods = scopes
    citations = [citation for scope in scopes for citation in _citations(scope)]
    # What only another option's equations cite has no place on this sheet.
    idle = {key for key, _ in citations} - {key for key, applies in citations if applies}
    merged: dict[str, str] = {}
    flat_keys: dict[str, str] = {}
    for scope in methods:
        for key, text in scope.file.references.items():
            flat = key
            while top.file.references.get(flat, text) != text or merged.get(flat, text) != text:
                flat = f"method.{flat}"
            if key not in idle:
                merged[flat] = text
            scope.reference_keys[key] = flat
            flat_keys.setdefault(key, flat)
    for scope in methods:
        scope.reference_keys = flat_keys | scope.reference_keys
    return merged | dict(top.file.references)


def _citations(scope: Scope) -> Iterator[tuple[str, bool]]:
    file = scope.file
    for entry in (
        *file.steps,
        *file.checks,
        *file.assumptions,
        *file.symbols.values(),
        *file.tables.values(),
    ):
        if reference := getattr(entry, "reference", ""):
            yield reference.partition(",")[0], scope.applies(entry)
