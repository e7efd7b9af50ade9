"""The passes of a repeated sub-calculation, side by side."""

from collections.abc import Iterator, Mapping, Sequence

from calcreport.engine.checking.checks import Judgement, status_of
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.record.record import PassTable, Value
from calcreport.spec.model import UseStep


def pass_tables(
    outcome: Outcome, values: Mapping[str, Value], judgements: Sequence[Judgement]
) -> Iterator[PassTable]:
    for scope in outcome.model.scopes:
        for index, passes in scope.opened.items():
            step = scope.file.steps[index] if index >= 0 else None
            if isinstance(step, UseStep) and step.repeat:
                wanted = [text.text for text in step.show or passes[0].file.find]
                columns = tuple(name for name in wanted if any(each.flat(name) in values for each in passes))
                rows = tuple(
                    (
                        each.title,
                        tuple(values.get(each.flat(name)) for name in columns),
                        status_of(
                            j.flag_level for j in judgements if j.rule.scope.prefix.startswith(each.prefix)
                        ),
                    )
                    for each in passes
                )
                if columns:
                    title = passes[0].title.removesuffix(" 1")
                    yield PassTable(f"{title} by {title.lower()}", rows, columns)
