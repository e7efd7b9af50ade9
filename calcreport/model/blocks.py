"""Steps that hold other steps: the branches of `if`, and the steps of `each`."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

from calcreport.expression.names import is_name, normal_name
from calcreport.expression.tokens import names_in
from calcreport.model.groups import without_working
from calcreport.model.rows import PREVIOUS, Rows
from calcreport.releases import CURRENT, Release
from calcreport.spec.model import (
    BranchStep,
    CalcFile,
    Check,
    EachStep,
    EquationStep,
    GroupStep,
    MethodFile,
    Step,
    UseStep,
)


def every_step(steps: Sequence[Step], in_rows: bool = True) -> Iterator[Step]:
    """These steps and all within them, in the order written. `in_rows` takes in those of an `each`."""
    for step in steps:
        yield step
        if isinstance(step, BranchStep):
            yield from every_step((*step.then, *step.otherwise), in_rows)
        elif isinstance(step, GroupStep) or (in_rows and isinstance(step, EachStep)):
            yield from every_step((*step.steps, *step.checks), in_rows)


def formula_texts(file: CalcFile | EachStep, in_rows: bool = True) -> Iterator[str]:
    for step in every_step((*file.steps, *file.checks), in_rows):
        if isinstance(step, EquationStep):
            yield step.equation.text
        elif isinstance(step, UseStep):
            yield from (text.text for text in (*step.mapping.values(), *step.first.values(), *step.share))
            yield from (text.text for text in step.share_if_given)
            yield step.repeat.text if step.repeat else ""
        elif isinstance(step, Check):
            yield step.check.text
        elif isinstance(step, BranchStep):
            yield step.condition.text
        elif isinstance(step, EachStep):
            yield from (text.text for text in step.start.values())


def subject_of(step: EquationStep, release: Release = CURRENT) -> str:
    """The name that stands alone on the left of an equation, if any."""
    left = normal_name(step.equation.text.partition("=")[0].strip(), release)
    return left if is_name(left.replace(".", "_")) else ""


def defined_names(file: CalcFile) -> set[str]:
    """The subjects of the file's own steps, in either branch. Those of groups and rows are not among them."""
    steps = every_step([step for step in file.steps if not isinstance(step, GroupStep)], in_rows=False)
    release = file.conventions.release
    return {subject_of(step, release) for step in steps if isinstance(step, EquationStep)} - {""}


def block_as_file(file: CalcFile, steps: Sequence[Step], checks: Sequence[Check] = ()) -> MethodFile:
    """A block's entries as a file of their own, to be read as `file` is."""
    return replace(without_working(file), steps=tuple(steps), checks=tuple(checks))


def row_results(file: CalcFile, rows: Rows, outside: Set[str]) -> set[str]:
    """The names that have a value for each row. `outside` holds those that the rest of the calc knows.

    They are what a step defines, what is spoken of as table.name, and the unknown of an implicit equation.
    """
    walks = [s for s in every_step(file.steps) if isinstance(s, EachStep) and s.each.text == rows.name]
    inside = {name for step in walks for text in formula_texts(step) for name in names_in(text)}
    everywhere = (name.split(".") for text in formula_texts(file) for name in names_in(text))
    spoken_of = {parts[-1] for parts in everywhere if parts[0] == rows.name and 1 < len(parts) < 4}
    spoken_of |= {name.partition(".")[2] for name in inside if name.startswith(f"{PREVIOUS}.")}
    equations = [s for step in walks for s in every_step(step.steps) if isinstance(s, EquationStep)]
    subjects = set(map(subject_of, equations))
    results = spoken_of & inside - outside
    for step in equations:
        subject = subject_of(step)
        unknowns = [
            name
            for name in names_in(step.equation.text)
            if not (name in outside or name in subjects or name in rows.table.columns or "." in name)
        ]
        # In dP = K*Q^2, where the calc has one dP and nothing gives Q, it is Q that each row has.
        is_shared = subject in outside and subject not in spoken_of and bool(unknowns)
        if subject and not is_shared:
            results.add(subject)
        elif results.isdisjoint(unknowns):
            results.update(unknowns[:1])
    return {name for name in results if "." not in name}
