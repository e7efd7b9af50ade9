"""Printing a formula of an `each` once, for its governing row, and not for every row."""

from collections.abc import Iterable, Iterator, Sequence

from calcreport.engine.checking.checks import Judgement, severity
from calcreport.engine.planning.plan import Assignment, Block, Loop
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.model.rows import Row, Walk
from calcreport.record.rows import Unprinted


def row_of(block: Block) -> Row | None:
    """The one row that all its equations are in, if any."""
    first = block.equations[0].section.scope.row
    for each in block.equations[1:]:
        if each.section.scope.row is not first:
            return None
    return first


class Folding:
    def __init__(self, outcome: Outcome, judgements: Sequence[Judgement]) -> None:
        self._values = outcome.values
        # The row that comes nearest to breaking a check.
        self._governing: dict[Walk, int] = {}
        assessed = (
            each for each in judgements if (each.rule.scope.row and each.slack) or each.verdict == "not_met"
        )
        for judgement in sorted(assessed, key=severity):
            if row := judgement.rule.scope.row:
                self._governing.setdefault(row.walk, row.index)

    def groups(self, blocks: Iterable[Block]) -> dict[Block, list[Block]]:
        """For each block of a row, the same block in every row. The one to print comes first."""
        alike: dict[object, list[tuple[Row, Block]]] = {}
        for block in blocks:
            if row := row_of(block):
                names = [name.rpartition(".")[2] for name in block.names]
                key = row.walk, *[each.where for each in block.equations], *names
                alike.setdefault(key, []).append((row, block))
        for members in reversed(alike.values()):
            # With no check to go by, it is the row in which the last result is largest.
            if members[0][1].names and members[0][0].walk not in self._governing:
                row, _ = max(members, key=lambda member: abs(self._values[member[1].names[0]]))
                self._governing[row.walk] = row.index
        groups: dict[Block, list[Block]] = {}
        for members in alike.values():
            members.sort(key=lambda member: member[0].index != self._governing.get(member[0].walk))
            group = [block for _, block in members]
            groups.update(dict.fromkeys(group, group))
        return groups


def unprinted(block: Block, number: int) -> Iterator[Unprinted]:
    if isinstance(block, Assignment):
        isolated = block.isolated
        yield Unprinted(block.name, number, isolated.formula, block.equation.relation, isolated.rearranged)
    elif isinstance(block, Loop):
        for name, equation in zip(block.guesses, block.closing, strict=True):
            yield Unprinted(name, number, None, equation.relation)
        for step in block.sequence:
            yield from unprinted(step, number)
    else:
        yield Unprinted("", number, None, block.equation.relation)
