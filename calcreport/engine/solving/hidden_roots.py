"""Solutions that rearranging hides. x*y = a gives y = a/x, which says nothing of x = 0 where a is 0."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence

from calcreport.engine.numerics.roots import find_roots
from calcreport.engine.planning.plan import Assignment
from calcreport.engine.solving.searches import LoopSearch
from calcreport.expression import evaluate
from calcreport.expression.compiler import NO_VALUE
from calcreport.expression.functions import compare

# An equation that holds for both of these is taken to hold for any value.
_ARBITRARY = (1.37, 290.3)


def hidden_roots(search: LoopSearch) -> Iterator[dict[str, float]]:
    """For each such solution, the values of the guess and of the symbol whose step divides by zero there."""
    loop, variables = search.loop, search.program.model.variables
    guess = loop.guesses[0]
    for step in search.program.dividing_steps.get(loop, ()):
        index = loop.sequence.index(step)
        for place in dict.fromkeys((0.0, *search.breaks(*search.box[0]))):
            with contextlib.suppress(*NO_VALUE):
                known = {name: search.values[name] for name in loop.uses} | {guess: place}
                known = _worked(search, loop.sequence[:index], known)
                if place in variables[guess].range and _holds_for_any(step, known):
                    rest = loop.sequence[index + 1 :]
                    yield from (
                        {guess: place, step.name: x} for x in _closing(search, step.name, rest, known)
                    )


def _worked(search: LoopSearch, steps: Sequence[Assignment], known: Mapping[str, float]) -> dict[str, float]:
    values = dict(known)
    for step in steps:
        values[step.name] = search.program.evaluators[step](values)
        if values[step.name] not in search.program.model.variables[step.name].range:
            raise ValueError(step.name)
    return values


def _holds_for_any(step: Assignment, known: Mapping[str, float]) -> bool:
    left, right = step.equation.relation.left, step.equation.relation.right
    tries = ({**known, step.name: value} for value in _ARBITRARY)
    return all(compare(evaluate(left, values), "==", evaluate(right, values)) for values in tries)


def _closing(
    search: LoopSearch, name: str, rest: Sequence[Assignment], known: Mapping[str, float]
) -> list[float]:
    """The values of `name` that satisfy the loop's closing equation."""

    def sides(x: float) -> tuple[float, ...]:
        values = _worked(search, rest, {**known, name: x})
        return tuple(evaluate(side, values) for side in search.loop.sides)

    span, spend = (
        search.program.model.variables[name].range,
        search.spender(search.program.functions[search.loop]),
    )
    roots = find_roots(sides, span.low.si, span.high.si, spend=spend).roots
    return [root.point[0] for root in roots if root.point[0] in span]
