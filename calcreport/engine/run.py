"""From a spec to its Record."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from calcreport.engine.checking.below_zero import below_zero_flags
from calcreport.engine.checking.checks import check_flags, judge, status_of
from calcreport.engine.checking.comparisons import compare_all
from calcreport.engine.checking.flags import (
    accepted,
    all_flags,
    caution_flags,
    hold_flags,
    look_alike_flags,
    table_note_flags,
    unquoted_flags,
    unused_input_flags,
)
from calcreport.engine.checking.readings import Readings
from calcreport.engine.checking.row_checks import worst_rows
from calcreport.engine.display import Display
from calcreport.engine.solving.quoting import with_values
from calcreport.engine.solving.spec_solver import Outcome, SpecSolver, Variation
from calcreport.engine.studies.cases import CaseRunner, Progress
from calcreport.engine.studies.derivatives import Derivatives, elasticities
from calcreport.engine.studies.selection import select
from calcreport.engine.studies.sweeps import run_sweeps
from calcreport.engine.studies.uncertainty import Uncertainty, has_uncertainty
from calcreport.engine.working.attachments import read_image, read_template_overrides
from calcreport.engine.working.branches import alternatives
from calcreport.engine.working.check_lines import check_results
from calcreport.engine.working.datasheet import datasheet, undersized_flags
from calcreport.engine.working.figures import draw_figures
from calcreport.engine.working.lines import LineWriter
from calcreport.engine.working.listings import chosen_rows
from calcreport.engine.working.loops import loop_equations
from calcreport.engine.working.order import WorkingWriter
from calcreport.engine.working.premises import premises
from calcreport.engine.working.repeat_tables import pass_tables
from calcreport.engine.working.sections import left_out, shown_and_hidden
from calcreport.engine.working.values import given_values, not_assessed, used_names, worked_values
from calcreport.model.system import Model
from calcreport.record.record import (
    AssumptionEntry,
    AttachedPdf,
    CaseResult,
    Flag,
    Header,
    MethodUsed,
    Record,
    Value,
)
from calcreport.record.studies import Budget
from calcreport.spec.model import Spec


def run(
    spec: Spec, progress: Progress | None = None, raised: Iterable[Flag] = ()
) -> tuple[Record, tuple[Outcome, ...]]:
    """The Record, without its fingerprint, and the outcomes: the base's, and one for each distinct plan.

    `raised` holds flags that come from outside the calc.
    """
    spec, table_flags, row_flags = _with_table_read(spec)
    solver = SpecSolver(spec)
    selection, selection_flags = select(solver)
    base = solver.solve(Variation())
    model, display = base.model, Display(base.model, base.givens)
    shown, hidden = shown_and_hidden(model)
    unwanted = left_out(model, shown, hidden)

    every = judge(base, display)
    lines = LineWriter(base, display, every)
    working = WorkingWriter(lines).write()
    values = given_values(base, display) | worked_values(base, display, lines.step_numbers)
    find = _headline(model, values)
    readings = Readings(base, find)
    every, doubts = readings.judge(base, display, every)
    if any(each.verdict == "doubtful" and each.rule.scope.row for each in every):
        # The table of rows states each row's verdict, which the readings have just changed.
        lines = LineWriter(base, display, every)
        working = WorkingWriter(lines).write()
    judgements = worst_rows(every)
    values = readings.added_to(values)
    checks = check_results(judgements, lines.substituter)
    comparisons, comparison_flags = compare_all(base)
    flags = [
        *check_flags(judgements),
        *comparison_flags,
        *hold_flags(base, values, display),
        *caution_flags(base),
    ]

    flags += (*doubts, *below_zero_flags(base, display), *selection_flags, *raised, *table_flags)
    outcomes = [base]
    cases: tuple[CaseResult, ...] = ()
    if spec.cases:
        runner = CaseRunner(solver, base, values, judgements, readings)
        cases = runner.run(progress)
        checks = runner.with_governing(checks)
        outcomes += runner.workings.values()
    derivatives = Derivatives(base)
    inputs = [name for name, value in values.items() if value.origin not in ("result", "constant")]
    inputs = [name for name in inputs if not model.variables[name].discrete]
    numbers = [name for name in find if not model.variables[name].is_word]
    sensitivity = {name: elasticities(base, derivatives, name, inputs) for name in numbers}
    budgets: tuple[Budget, ...] = ()
    if has_uncertainty(base):
        uncertainty = Uncertainty(base, derivatives, display)
        values, budgets = uncertainty.added_to(values), uncertainty.budgets(numbers)
        flags += uncertainty.flags(every)

    sheet = datasheet(base, values, cases)
    flags += undersized_flags(model, values, cases)
    on_datasheet = {
        v.name for _, rows in (sheet.groups if sheet else ()) for _, v in rows if isinstance(v, Value)
    }
    flags += unused_input_flags(base, used_names(base) | on_datasheet)
    flags += (*look_alike_flags(values), *unquoted_flags(base, display))
    sweeps, sweep_flags = run_sweeps(solver, base, tuple(numbers), unwanted, readings)
    flags += (*sweep_flags, *table_note_flags(base))
    branches = alternatives(base, values)
    every_flag = all_flags(flags, cases, spec)
    record = Record(
        path=spec.path,
        header=_header(spec),
        status=status_of(flag.level for flag in every_flag),
        units=spec.units,
        purpose=with_values(spec.purpose, model.spec_scope, base, display),
        conclusion=with_values(spec.conclusion, model.spec_scope, base, display),
        revisions=spec.revisions,
        methods=_methods(model),
        references=model.references,
        assumptions=tuple(
            AssumptionEntry(
                with_values(each.text, scope, base, display),
                not scope.is_spec,
                each.hold,
                scope.reference(each.reference),
            )
            for each, scope in model.assumptions
        ),
        values=values,
        find=find,
        working=working,
        unprinted=tuple(lines.unprinted),
        alternatives=branches,
        choices=chosen_rows(base),
        selection=selection,
        not_assessed=not_assessed(base),
        checks=checks,
        premises=tuple(premises(base, branches is None)),
        loops=tuple(loop_equations(base)),
        comparisons=comparisons,
        flags=every_flag,
        pass_tables=tuple(pass_tables(base, values, judgements)),
        cases=tuple(_completed(case, row_flags.get(case.name, ()), spec) for case in cases),
        sweeps=sweeps,
        figures=draw_figures(base, display, unwanted),
        sensitivity=sensitivity,
        budgets=budgets,
        datasheet=None if "datasheet" in hidden else sheet,
        attachments=_attachments(spec),
        hidden=hidden,
        shown=shown,
        template_overrides=read_template_overrides(spec),
        # This comes last, since the arguments above read more files.
        sources=spec.files.sources(),
    )
    return record, tuple(outcomes)


def _with_table_read(spec: Spec) -> tuple[Spec, list[Flag], dict[str, list[Flag]]]:
    if spec.case_source is None:
        return spec, [], {}
    from calcreport.engine.studies.table_columns import with_table_read

    return with_table_read(spec)


def _completed(case: CaseResult, row_flags: Iterable[Flag], spec: Spec) -> CaseResult:
    """The case with its table row's flags and remarks added, and with its accepted flags marked."""
    flags, remarks = (*case.flags, *row_flags), spec.cases[case.name].remarks
    if not flags and not remarks:
        return case
    return replace(
        case, status=status_of(f.level for f in flags), flags=accepted(flags, spec), remarks=remarks
    )


def _headline(model: Model, values: Mapping[str, Value]) -> tuple[str, ...]:
    if model.spec.find:
        named = [model.spec_scope.flat(text.text) for text in model.spec.find]
        return tuple(dict.fromkeys(name for name in named if name not in model.absent))
    results = {name: None for name, value in values.items() if value.origin == "result"}
    method = model.method_scope
    named = [method.flat(text.text) for text in method.file.find] if method else []
    if found := tuple(dict.fromkeys(name for name in named if name in results)):
        return found
    for equation in sorted(model.equations, key=lambda each: (bool(each.section.scope.row), -each.position)):
        symbols = set(equation.symbols)
        if worked := [name for name in results if name in symbols]:
            return (equation.subject if equation.subject in results else worked[-1],)
    return ()


def _header(spec: Spec) -> Header:
    latest = spec.revisions[-1] if spec.revisions else None
    return Header(
        title=spec.title,
        number=spec.number,
        project=spec.project,
        client=spec.client,
        company=spec.company,
        tag=spec.tag,
        logo=read_image(spec, spec.logo) if spec.logo else None,
        paper=spec.paper or ("letter" if spec.units == "us" else "a4"),
        revision=latest.rev if latest else "",
        date=latest.date if latest else "",
        by=latest.by if latest else "",
        issue_purpose=latest.purpose if latest else "",
        client_number=spec.client_number,
        discipline=spec.discipline,
        superseded_by=spec.superseded_by,
        void=bool(spec.void),
        void_reason=spec.void if isinstance(spec.void, str) else "",
    )


def _attachments(spec: Spec) -> tuple[AttachedPdf, ...]:
    if not spec.attachments:
        return ()
    from calcreport.engine.working.attached_pdfs import attached_pdfs

    return attached_pdfs(spec)


def _methods(model: Model) -> tuple[MethodUsed, ...]:
    used: dict[str, MethodUsed] = {}
    for scope in model.scopes:
        if (method := scope.method) and not method.is_part and not scope.shares_names:
            options = {
                name: (choice, method.file.options[name].choices[choice], name in scope.defaulted)
                for name, choice in scope.options.items()
            }
            entry = MethodUsed(
                method.name,
                method.file.title,
                method.file.version,
                method.file.description,
                options,
                method.in_library,
            )
            used.setdefault(method.name, entry)
    return tuple(used.values())
