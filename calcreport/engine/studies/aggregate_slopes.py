"""The slopes of a formula that totals many rows, in a time that grows only as the rows do."""

import math
from collections.abc import Mapping
from functools import partial

from calcreport.expression import evaluate
from calcreport.expression.differences import stepped
from calcreport.expression.functions import Undefined, entry_of
from calcreport.expression.tree import Aggregate, Node, Running, Symbol, map_children, symbol_names, walk


def slopes_through_rows(formula: Node, values: Mapping[str, float]) -> dict[str, float]:
    """By the chain rule: each aggregate counts as one symbol, and then each of its terms by itself."""
    if isinstance(formula, Symbol):
        return {formula.name: 1.0}
    aggregates: dict[str, Aggregate] = {}

    def stand_in(node: Node) -> Node:
        if isinstance(node, Aggregate) and not _is_running(node):
            aggregates[name := f"total {len(aggregates)}"] = node
            return Symbol(name)
        return map_children(node, stand_in)

    outer = stand_in(formula)
    point = {
        name: _value(aggregates[name], values) if name in aggregates else values[name]
        for name in symbol_names(outer)
    }
    slopes: dict[str, float] = {}
    for name in point:
        slope = stepped(partial(_value, outer), point, name).slope if math.isfinite(point[name]) else 0.0
        parts = [(slope, {name: 1.0})]
        if aggregate := aggregates.get(name):
            shares = entry_of(aggregate).shares
            assert shares
            terms = aggregate.arguments if slope and math.isfinite(point[name]) else ()
            weights = shares([evaluate(term, values) for term in terms]) if terms else ()
            parts = [
                (slope * w, slopes_through_rows(term, values))
                for w, term in zip(weights, terms, strict=True)
                if w
            ]
        for weight, inner in parts:
            for symbol, each in inner.items():
                slopes[symbol] = slopes.get(symbol, 0.0) + weight * each
    return dict.fromkeys(symbol_names(formula), 0.0) | slopes


def _is_running(node: Node) -> bool:
    return any(isinstance(each, Running) for each in walk(node))


def _value(node: Node, values: Mapping[str, float]) -> float:
    try:
        return evaluate(node, values)
    except Undefined:  # in a branch that is not taken, or at the edge of a function's domain
        return math.nan
