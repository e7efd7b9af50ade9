"""Finding the roots of a loop, by the surest method that its form allows."""

import contextlib
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calcreport.engine.numerics.chains import find_chain_root
from calcreport.engine.numerics.elimination import solve_system
from calcreport.engine.numerics.newton import find_joint_roots
from calcreport.engine.numerics.roots import (
    Root,
    Search,
    Spend,
    find_crossings,
    find_roots,
    find_roots_coarsely,
    first_points,
)
from calcreport.engine.planning.loop_shapes import Periodic
from calcreport.engine.planning.plan import Loop
from calcreport.engine.planning.program import LoopFunction, Program
from calcreport.expression import evaluate
from calcreport.expression.compiler import NO_VALUE
from calcreport.expression.functions import Undefined
from calcreport.expression.linear_form import CONSTANT, linear_form
from calcreport.expression.polynomial import NotPolynomial, polynomial_lines
from calcreport.expression.ranges import take_effort

Values = Mapping[str, float]

_EFFORT_OF_A_CALL = 60
_EFFORT_OF_AN_ELIMINATION = 2
# Where there are too many roots to find, those within this of zero are the ones to name.
_NEAR_ZERO = 10.0


def linear_system(loop: Loop, values: Values) -> tuple[list[dict[int, float]], list[float]]:
    """The matrix, with a row for each equation and a column for each name, and the right-hand side."""
    columns = {name: index for index, name in enumerate(loop.names)}
    forms = [linear_form(difference, columns.keys(), values) for difference in loop.differences]
    if not all(math.isfinite(value) for form in forms for value in form.values()):
        raise Undefined("its value is too large to hold")
    right = [-form.pop(CONSTANT, 0.0) for form in forms]
    return [{columns[name]: value for name, value in form.items()} for form in forms], right


@dataclass
class LoopSearch:
    program: Program
    loop: Loop
    values: Values
    # Called with the effort spent, in operations on floats.
    spend: Callable[[int], None]

    @property
    def box(self) -> list[tuple[float, float]]:
        ranges = (self.program.model.variables[name].range for name in self.loop.guesses)
        return [(each.low.si, each.high.si) for each in ranges]

    def spender(self, function: LoopFunction) -> Spend:
        effort = (function.size + _EFFORT_OF_A_CALL) * len(self.loop.guesses)
        return lambda evaluations: self.spend(evaluations * effort)

    def sides_of(self, function: LoopFunction) -> Callable[..., tuple[float, ...]]:
        """What an integral costs is known only once it has been worked, so each call then pays its own."""
        sides = function.factory(self.values)
        if not function.has_ranges:
            return sides

        def paying(*guesses: float) -> tuple[float, ...]:
            take_effort()
            try:
                return sides(*guesses)
            finally:
                self.spend(take_effort())

        return paying

    def run(self, coarse: bool = False) -> Search:
        """The loop's roots.

        Each has a value for every name of a linear loop, or for every guess of any other.
        """
        if self.loop.linear:
            return self._eliminate()
        function = self.program.functions[self.loop]
        if len(self.loop.guesses) > 1:
            return self._chain(function) if self._is_chain() else self._newton(function)
        if self.program.is_of_1_0:
            find = find_roots_coarsely if coarse else find_roots
            return find(self.sides_of(function), *self.box[0], spend=self.spender(function))
        return self._polynomial(function) or self._one_turn(function) or self._whole_range(function)

    def _eliminate(self) -> Search:
        try:
            rows, right = linear_system(self.loop, self.values)
        except Undefined as reason:
            return Search(method="linear", undefined=str(reason))
        return solve_system(rows, right, lambda entries: self.spend(entries * _EFFORT_OF_AN_ELIMINATION))

    def _charged(self, function: LoopFunction, spend: Spend) -> Callable[..., tuple[float, ...] | None]:
        """The sides at a point, or None where they have no value. Each call is charged to `spend`."""
        system = self.sides_of(function)

        def sides(*point: float) -> tuple[float, ...] | None:
            spend(1)
            return _sides_at(system, point)

        return sides

    def _newton(self, function: LoopFunction) -> Search:
        sides = self._charged(function, self.spender(function))
        typical = [self._typical_sizes(name) for name in self.loop.guesses]
        return find_joint_roots(sides, self.box, typical, persist=not self.program.is_of_1_0)

    def _is_chain(self) -> bool:
        return self.loop.is_chain and all(math.isfinite(low) for low, _ in self.box)

    def _chain(self, function: LoopFunction) -> Search:
        sides = self._charged(function, lambda calls: self.spend(calls * (function.size + _EFFORT_OF_A_CALL)))
        return find_chain_root(sides, self.box, [max(self._typical_sizes(n)) for n in self.loop.guesses])

    def _typical_sizes(self, name: str) -> list[float]:
        variables = self.program.model.variables
        alike = (other for other in self.loop.uses if variables[other].dimension == variables[name].dimension)
        return [abs(self.values[other]) for other in alike if self.values[other]] or [1.0]

    def _polynomial(self, function: LoopFunction) -> Search | None:
        loop = self.loop
        if loop not in self.program.root_caches:
            return None
        try:
            lines = polynomial_lines(
                loop.guesses[0], loop.named_formulas, loop.closing[0].relation, self.values
            )
        except (NotPolynomial, Undefined):
            return None
        # The effort is counted even on a cache hit, so that the cache cannot change an outcome.
        self.spender(function)(500)
        search = self.program.root_caches[loop].search(lines)
        sides = self.sides_of(function)
        return search and replace(search, roots=[r for r in search.roots if _sides_at(sides, r.point)])

    def _whole_range(self, function: LoopFunction) -> Search:
        low, high = self.box[0]
        search = self._scan(function, low, high)
        if search.cut_short:
            centre = min(max(0.0, low), high)
            near = self._scan(function, max(low, centre - _NEAR_ZERO), min(high, centre + _NEAR_ZERO)).roots
            search.roots = near if len(near) > 1 else search.roots
        return search

    def _scan(self, function: LoopFunction, low: float, high: float) -> Search:
        breaks = tuple(self.breaks(low, high))
        points, table = first_points(low, high, breaks), function.factory.table
        # An integral must pay its effort at every call.
        pairs = None if function.has_ranges else table.sides(self.values, points)
        return find_roots(self.sides_of(function), low, high, breaks, self.spender(function), pairs)

    def breaks(self, low: float, high: float) -> Iterator[float]:
        """The places of poles and jumps. Many are the same in every case, and so are found only once."""
        for each in self.program.breaks[self.loop]:
            key = low, high, *(self.values[name] for name in each.uses)
            if each.found_for != key:
                sides = self.sides_of(each.function)
                each.places = find_crossings(sides, low, high, self.spender(each.function))
                each.found_for = key
            yield from each.places

    def _one_turn(self, function: LoopFunction) -> Search | None:
        """The roots in the period nearest to zero, where roots repeat and the range is open.

        Otherwise None.
        """
        (low, high), periodic = self.box[0], self.program.periodic.get(self.loop)
        turn = self._turn(periodic) if periodic and math.isinf(high - low) else None
        if periodic is None or turn is None:
            return None
        centre, period = turn
        start = min(max(centre - period / 2, low), high - period)
        search = self._scan(function, start, start + period)
        roots, span = search.roots, self.program.model.variables[self.loop.guesses[0]].range
        if len(roots) > 1 and math.isclose(roots[-1].point[0] - roots[0].point[0], period, rel_tol=1e-6):
            # The two ends of a turn are one angle.
            first_is_better = roots[0].point[0] in span and self._is_principal(periodic, roots[0])
            del roots[-1 if first_is_better or roots[-1].point[0] not in span else 0]
        principal = [root for root in roots if self._is_principal(periodic, root)]
        if periodic.inverse and len(principal) == 1:
            with contextlib.suppress(Undefined):
                exact = (evaluate(periodic.inverse.isolated.formula, self.values),)
                roots[roots.index(principal[0])] = principal[0] = Root(exact, (exact,))
        return replace(search, method="one_turn", principal=principal)

    def _turn(self, periodic: Periodic) -> tuple[float, float] | None:
        """The guess at which the slowest argument is zero, and the period that all the calls share."""
        guess = self.loop.guesses[0]
        try:
            forms = [linear_form(call.arguments[0], {guess}, self.values) for call in periodic.calls]
        except Undefined:
            return None
        slowest = min(forms, key=lambda form: abs(form.get(guess, 0.0)))
        if not (rate := slowest.get(guess)) or not math.isfinite(period := math.tau / abs(rate)):
            return None
        if any(abs(math.remainder(form[guess] / rate, 1)) > 1e-9 for form in forms):
            return None
        return (-slowest.get(CONSTANT, 0.0) / rate if len(forms) == 1 else 0.0), period

    def _is_principal(self, periodic: Periodic, root: Root) -> bool:
        at_root = {**self.values, self.loop.guesses[0]: root.point[0]}
        return periodic.is_principal(evaluate(periodic.calls[0].arguments[0], at_root))


def _sides_at(function: Callable[..., tuple[float, ...]], point: Sequence[float]) -> tuple[float, ...] | None:
    try:
        sides = function(*point)
    except NO_VALUE:
        return None
    return sides if math.isfinite(sum(map(abs, sides))) else None
