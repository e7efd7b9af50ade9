"""One list of references, from those of the spec and of each method."""

from collections.abc import Iterator, Sequence

from calcreport.model.scopes import Frame


def merge_references(frames: Sequence[Frame]) -> dict[str, str]:
    """Also tells each method's frame the flat keys. A method may cite what one that it uses lists."""
    top, *methods = frames
    citations = [citation for frame in frames for citation in _citations(frame)]
    # What only another option's equations cite has no place on this sheet.
    idle = {key for key, _ in citations} - {key for key, applies in citations if applies}
    merged: dict[str, str] = {}
    flat_keys: dict[str, str] = {}
    for frame in methods:
        for key, text in frame.file.references.items():
            flat = key
            while top.file.references.get(flat, text) != text or merged.get(flat, text) != text:
                flat = f"method.{flat}"
            if key not in idle:
                merged[flat] = text
            frame.reference_keys[key] = flat
            flat_keys.setdefault(key, flat)
    for frame in methods:
        frame.reference_keys = flat_keys | frame.reference_keys
    return merged | dict(top.file.references)


def _citations(frame: Frame) -> Iterator[tuple[str, bool]]:
    file = frame.file
    for entry in (
        *file.steps,
        *file.checks,
        *file.assumptions,
        *file.symbols.values(),
        *file.tables.values(),
    ):
        if reference := getattr(entry, "reference", ""):
            yield reference.partition(",")[0], frame.applies(entry)
