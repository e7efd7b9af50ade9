"""Tables that gather values from the working: the passes of a repeat, and the datasheet."""

from collections.abc import Iterator, Mapping, Sequence

from calcreport.engine.calculator import Outcome
from calcreport.engine.checks import Judgement, status_of
from calcreport.engine.record import Datasheet, PassTable, Value
from calcreport.registry.frames import Frame
from calcreport.spec.model import DatasheetRow, UseStep


def pass_tables(
    outcome: Outcome, values: Mapping[str, Value], judgements: Sequence[Judgement]
) -> Iterator[PassTable]:
    for frame in outcome.model.frames:
        for index, passes in frame.opened.items():
            step = frame.file.steps[index] if index >= 0 else None
            if isinstance(step, UseStep) and step.repeat:
                wanted = [text.text for text in step.show or passes[0].file.find]
                columns = tuple(name for name in wanted if any(each.flat(name) in values for each in passes))
                rows = tuple(
                    (
                        each.title,
                        tuple(values.get(each.flat(name)) for name in columns),
                        status_of(
                            j.flag_level for j in judgements if j.rule.frame.prefix.startswith(each.prefix)
                        ),
                    )
                    for each in passes
                )
                if columns:
                    title = passes[0].title.removesuffix(" 1")
                    yield PassTable(f"{title} by {title.lower()}", rows, columns)


def datasheet(outcome: Outcome, values: Mapping[str, Value]) -> Datasheet | None:
    spec = outcome.model.spec
    frame = next(
        (f for f in outcome.model.frames if f.method and f.method.file.datasheet and not f.prefix), None
    )
    layout = frame and frame.method and frame.method.file.datasheet
    entries = {_key(name): text.text for name, text in spec.datasheet.items()}
    groups: list[tuple[str, tuple[tuple[str, Value | str], ...]]] = []
    asked: set[str] = set()
    if frame and layout:
        known = {"tag": spec.tag, "fluid": outcome.fluid.state.description if outcome.fluid else ""}
        for group in layout.groups:
            rows = [row for row in group.rows if frame.applies(row)]
            asked.update(_key(row.entry) for row in rows)
            cells = [cell for row in rows for cell in _cells(row, frame, values, known | entries)]
            groups.append((group.heading, tuple(cells)))
    # What the layout has no row for is still the author's word to the supplier.
    if extra := [
        (name.replace("_", " ").capitalize(), text.text)
        for name, text in spec.datasheet.items()
        if _key(name) not in asked
    ]:
        groups.append(("Other", tuple(extra)))
    return (
        Datasheet(layout.title if layout else "Datasheet", tuple(g for g in groups if g[1]))
        if groups
        else None
    )


def _key(name: str) -> str:
    return name.casefold().replace(" ", "_")


def _cells(
    row: DatasheetRow, frame: Frame, values: Mapping[str, Value], entries: Mapping[str, str]
) -> Iterator[tuple[str, Value | str]]:
    """Without a value, a row with an `entry` is left blank to be filled in, and any other is dropped."""
    head, _, rest = (row.symbol.text if row.symbol else "").partition(".")
    if head in frame.repeats and "." not in rest:
        for each in frame.passes(head):
            if each.flat(rest) in values:
                yield f"{row.label}, {each.title.lower()}", values[each.flat(rest)]
    elif row.symbol and frame.flat(row.symbol.text) in values:
        yield row.label, values[frame.flat(row.symbol.text)]
    elif row.entry in frame.options and frame.method:
        choice = frame.options[row.entry]
        yield row.label, frame.method.file.options[row.entry].choices[choice] or choice
    elif row.entry:
        yield row.label, entries.get(_key(row.entry), "")
