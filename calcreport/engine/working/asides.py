"""What a checker needs beside a line to repeat an integral, a series, an extreme or a two-way look-up.

Like the lines themselves, each table is proved on its printed digits.
"""

import contextlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise, product

from calcreport.engine.display import rounded, spelt
from calcreport.engine.working.substitution import FOUND_DIGITS, Resolved, Substituter, found
from calcreport.expression import evaluate
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.extremes import spaced
from calcreport.expression.functions import RANGE_FUNCTIONS
from calcreport.expression.lookup import columns_for, rows_for, written_out
from calcreport.expression.quadrature import Curve, Span, gauss_rule, integrate
from calcreport.expression.ranges import range_of
from calcreport.expression.tree import Applied, Lookup, Node, Number, Over, Symbol, Table, walk_outside_ranges
from calcreport.record.asides import Aside, Listing, Note
from calcreport.units import coherent_unit, last_place
from calcreport.units.model import Unit

_MOST_ORDINATES = 40
_MOST_IN_A_PIECE = 16
_MOST_TERMS = 20
_STRIPS = 10
_MOST_EXTRA_DIGITS = 12

# The place of each ordinate, and its weight.
_Rule = list[tuple[float, float]]


def asides(resolved: Resolved, substituter: Substituter) -> tuple[Aside, ...]:
    return tuple(aside for node in dict.fromkeys(resolved.set_aside) for aside in _of(node, substituter))


def _of(node: Over | Lookup, substituter: Substituter) -> Iterator[Aside]:
    if isinstance(node, Lookup):
        return _cells(node, substituter)
    writers = {"area": _ordinates, "terms": _terms, "extreme": _place}
    return writers[RANGE_FUNCTIONS[node.function].kind](node, substituter)


def _cells(lookup: Lookup, substituter: Substituter) -> Iterator[Aside]:
    assert lookup.across
    table, values = lookup.table, substituter.values
    rows = rows_for(lookup, evaluate(lookup.key, values))
    columns = columns_for(lookup, evaluate(lookup.across, values))
    heads = [spelt(table.heads[column - 1]) for column in columns]
    yield _part_of(table, rows, columns)
    for column, head in zip(columns, heads, strict=True) if len(rows) == len(columns) == 2 else ():
        formula = written_out(lookup, rows, column)
        result = substituter.number_in_line(found(evaluate(formula, values), table.rows[0][1]))
        line = substituter.proved(formula, partial(_gives, result))
        yield Note(f"At {head}", (line, result) if line else (result,), after_tables=True)


def _part_of(table: Table, rows: Sequence[int], columns: Sequence[int]) -> Listing:
    heads = (f"At {spelt(table.heads[i - 1])}" if table.heads else Symbol(table.columns[i]) for i in columns)
    return Listing(
        f"Cells used of table {table.name}" + (f": {table.description}" if table.description else ""),
        (Symbol(table.columns[0]), *heads),
        tuple(tuple(table.rows[row][column] for column in (0, *columns)) for row in rows),
        table.reference,
    )


def _gives(result: Number, line: Node) -> bool:
    return _agrees(evaluate(line, {}), result)


def _agrees(si: float, shown: Number, size: float = 0.0) -> bool:
    """Whether a value matches that shown, within one unit of the last digit.

    A total of zero is judged by the `size` of its parts.
    """
    if not shown.si:
        return abs(si) <= 1e-5 * size
    return abs(si - shown.si) <= 1.000001 * last_place(shown.digits, FOUND_DIGITS) * shown.unit.factor


def _place(node: Over, substituter: Substituter) -> Iterator[Aside]:
    worked, variable = range_of(node), node.variable
    place = worked.extreme(substituter.values)[0]
    unit = unit_along(node, substituter)
    lead = "Greatest at" if worked.function.sense > 0 else "Least at"
    yield Note(lead, (variable, rounded(place, unit, FOUND_DIGITS)))


def unit_along(node: Over, substituter: Substituter) -> Unit:
    """The unit that its limits are shown in."""
    like = node.variable.like
    if type(like) is Number:
        return like.unit
    si = max(range_of(node).limits(substituter.values)[:2], key=abs)
    if isinstance(like, Symbol):
        return substituter.display.unit(like.name, substituter.values[like.name])
    return substituter.unit_in_line(like, si)


def _called(node: Over) -> Node:
    """The formula under a name: its own, where it is a function of the variable alone."""
    body = node.body
    is_named = isinstance(body, Applied) and body.arguments == (node.variable,)
    return body if is_named else Applied(body, "f", (node.variable,))


def _terms(node: Over, substituter: Substituter) -> Iterator[Aside]:
    values, key = substituter.values, node.variable.key
    steps = range_of(node).steps(values)
    total = substituter.number_in_line(found(evaluate(node, values), node))
    unit = substituter.unit_in_line(node.variable, max(steps, key=abs, default=0.0))
    listed = steps if len(steps) <= _MOST_TERMS else steps[: _MOST_TERMS // 2]
    true = [evaluate(node.body, {**values, key: x}) for x in listed]
    rest = [evaluate(node, values) - math.fsum(true)] if len(listed) < len(steps) else []
    places = [Number(f"{unit.from_si(x):.12g}", unit) for x in listed]
    for extra in range(_MOST_EXTRA_DIGITS):
        formula = substituter.with_values(node.body, extra)
        terms = [rounded(si, total.unit, FOUND_DIGITS + extra) for si in (*true, *rest)]
        again = _heights(formula, key, places)
        repeats = again is not None and all(
            _agrees(si, rounded(term, total.unit, FOUND_DIGITS), abs(total.si))
            for si, term in zip(again, true, strict=True)
        )
        if repeats and _agrees(math.fsum(term.si for term in terms), total, sum(map(abs, true))):
            break
    labels: list[Number | str] = [*places, *[f"The other {len(steps) - len(listed)}"] * len(rest)]
    yield Note("Each term is", (_called(node), formula))
    yield from _rows_read(node, steps, values)
    rows = (*zip(labels, terms, strict=True), ("Total", total))
    yield Listing("Terms of the series", (node.variable, _called(node)), rows)


def _heights(formula: Node, key: str, places: Sequence[Number]) -> list[float] | None:
    try:
        return [evaluate(formula, {key: place.si}) for place in places]
    except Undefined:
        return None


def _ordinates(node: Over, substituter: Substituter) -> Iterator[Aside]:
    values, worked = substituter.values, range_of(node)
    total = substituter.number_in_line(found(evaluate(node, values), node))
    start, end = worked.limits(values)
    if math.isclose(start, end, rel_tol=1e-14):
        return
    unit = substituter.unit_in_line(node.variable, max(start, end, key=abs))
    try:
        with worked.along(values) as (curve, pieces):
            rule = _shortest_rule(curve, pieces)
    except Undefined:
        rule, pieces = None, []
    signed = [(x, weight if start < end else -weight) for x, weight in rule or ()]
    if signed and (proved := _proved_ordinates(node, signed, unit, total, substituter)):
        formula, rows = proved
        splits = ", ".join(spelt(rounded(low, unit)) for low, _ in pieces[1:])
        caption = "Ordinates of the integral, by Gauss's rule" + (f", split at {splits}" if splits else "")
        yield Note("The integrand is", (_called(node), formula))
        yield from _rows_read(node, [x for x, _ in signed], values)
        heads = node.variable, _called(node), "Weight", "Product"
        yield Listing(caption, heads, (*rows, ("Total", "", "", total)))
    else:
        yield Note("The integrand is", (_called(node), substituter.with_values(node.body, 2)))
        yield from _rows_read(node, [(low + high) / 2 for low, high in pieces], values)
        yield _strips(node, values, unit, total)


def _shortest_rule(curve: Curve, pieces: Sequence[Span]) -> _Rule | None:
    """The fewest of Gauss's ordinates that give each piece's area. None where they would fill a page."""
    if 2 * len(pieces) > _MOST_ORDINATES:
        return None
    areas = [integrate(curve, [piece]) for piece in pieces]
    size = abs(math.fsum(areas)) or sum(abs(w * curve(x)) for each in pieces for x, w in gauss_rule(each, 8))
    rule: _Rule = []
    for piece, area in zip(pieces, areas, strict=True):
        counts = range(2, _MOST_IN_A_PIECE + 1, 2)
        for trial in (gauss_rule(piece, count, crowded) for count in counts for crowded in (False, True)):
            if abs(math.fsum(w * curve(x) for x, w in trial) - area) <= 4e-6 * size / len(pieces):
                rule += trial
                break
        else:
            return None
    return rule if len(rule) <= _MOST_ORDINATES else None


def _proved_ordinates(
    node: Over, rule: _Rule, unit: Unit, total: Number, substituter: Substituter
) -> tuple[Node, list[tuple[Number | str, ...]]] | None:
    """The integrand with its values, and the rows. Each number is worked from those printed before it."""
    for extra in range(_MOST_EXTRA_DIGITS):
        digits = FOUND_DIGITS + extra
        formula = substituter.with_values(node.body, extra)
        places = [rounded(x, unit, digits) for x, _ in rule]
        if (worked := _heights(formula, node.variable.key, places)) is None:
            continue
        usual = substituter.unit_in_line(node.body, max(worked, key=abs))
        height_unit, weight_unit = _multiplying(usual, unit, total.unit)
        weights = [rounded(weight, weight_unit, digits) for _, weight in rule]
        heights = [rounded(si, height_unit, digits) for si in worked]
        products = [rounded(h.si * w.si, total.unit, digits) for h, w in zip(heights, weights, strict=True)]
        if _agrees(math.fsum(each.si for each in products), total, sum(abs(each.si) for each in products)):
            return formula, list(zip(places, heights, weights, products, strict=True))
    return None


def _multiplying(height: Unit, weight: Unit, area: Unit) -> tuple[Unit, Unit]:
    """These units, or SI in place of either where the two columns then multiply with no conversion."""
    choices = product(*((unit, coherent_unit(unit.dimension, unit.angle)) for unit in (height, weight)))
    return next(
        ((a, b) for a, b in choices if math.isclose(a.factor * b.factor, area.factor)), (height, weight)
    )


def _rows_read(node: Over, places: Sequence[float], values: Mapping[str, float]) -> Iterator[Listing]:
    """The part of each table that the formula reads at these places."""
    read: dict[Table, tuple[set[int], set[int]]] = {}
    for lookup in (each for each in walk_outside_ranges(node.body) if isinstance(each, Lookup)):
        for x in places:
            there = {**values, node.variable.key: x}
            with contextlib.suppress(Undefined):
                rows = rows_for(lookup, evaluate(lookup.key, there))
                columns = (
                    columns_for(lookup, evaluate(lookup.across, there)) if lookup.across else [lookup.column]
                )
                used = read.setdefault(lookup.table, (set(), set()))
                used[0].update(rows)
                used[1].update(columns)
    for table, (used_rows, used_columns) in read.items():
        yield _part_of(table, sorted(used_rows), sorted(used_columns - {0}))


def _strips(node: Over, values: Mapping[str, float], unit: Unit, total: Number) -> Listing:
    """For an integral that a page of ordinates cannot give. A checker can repeat any one strip."""
    start, end = range_of(node).limits(values)
    edges = spaced(start, end, _STRIPS)
    spans = list(pairwise(edges))
    try:
        areas = [
            evaluate(replace(node, limits=tuple(Number(repr(x)) for x in span)), values) for span in spans
        ]
    except Undefined:
        spans, areas = [(edges[0], edges[-1])], [evaluate(node, values)]
    for digits in range(FOUND_DIGITS, FOUND_DIGITS + _MOST_EXTRA_DIGITS):
        shown = [rounded(area, total.unit, digits) for area in areas]
        if _agrees(math.fsum(each.si for each in shown), total, sum(map(abs, areas))):
            break
    rows = [
        (*(rounded(x, unit, FOUND_DIGITS) for x in span), area)
        for span, area in zip(spans, shown, strict=True)
    ]
    caption = "Strips of the integral, each by adaptive quadrature"
    return Listing(caption, ("From", "To", "Integral"), (*rows, ("Total", "", total)))
