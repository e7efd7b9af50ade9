"""A pressure that must say gauge or absolute, where a formula or a `with` gives it its value."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calcreport.errors import InputError, Problem
from calcreport.expression import to_text
from calcreport.expression.tree import Call, Lookup, Node, Number, Symbol, children
from calcreport.model.system import Equation, Given, Variable
from calcreport.units.model import PRESSURE, Unit
from calcreport.units.quantity_reader import ADDED_MARKS, both_marks


def require_stated_sources(
    variables: dict[str, Variable], givens: Mapping[str, Given], equations: Sequence[Equation]
) -> None:
    """Refuse such a pressure if it is worked only from pressures in plain units.

    Where one input alone says which it is, that input is marked too, so that no case can take its mark away.
    """
    stated = [name for name, variable in variables.items() if variable.gauge_or_absolute]
    if not stated:
        return
    authored = {each.subject: each for each in equations if each.subject and (each.from_spec or each.link)}

    def sources(node: Node, seen: set[str]) -> Iterator[tuple[str, Unit | None]]:
        """Each pressure behind a formula, as its name or text, with its unit. A method's result has None."""
        if isinstance(node, Symbol):
            variable = variables.get(node.name)
            if node.name in seen or not variable or variable.dimension != PRESSURE:
                return
            seen.add(node.name)
            if node.name in givens:
                yield node.name, givens[node.name].quantity.unit
            elif node.name in authored:
                yield from sources(authored[node.name].relation.right, seen)
            elif variable.kind == "absolute":
                yield node.name, None
        elif isinstance(node, Lookup):
            if (unit := node.table.rows[0][node.column].unit).dimension == PRESSURE:
                yield f"the table {node.table.name}", unit
        elif isinstance(node, Number):
            if node.unit.dimension == PRESSURE:
                yield to_text(node), node.unit
        elif isinstance(node, Call) and node.function == "absolute":
            yield to_text(node), None
        else:
            for child in children(node):
                yield from sources(child, seen)

    for name in stated:
        if name in givens or name not in authored:
            continue
        found = list(sources(Symbol(name), set()))
        marked = [source for source, unit in found if unit is None or unit.kind == "absolute"]
        plain = [(source, unit) for source, unit in found if unit and not unit.kind]
        if plain and not marked:
            source, unit = plain[0]
            cause = f"{name} comes from {source}, and {unit.text} does not say gauge or absolute."
            mend, symbol = f"Give it in {both_marks(unit)}.", source if source in givens else ""
            raise InputError(Problem(cause, mend, authored[name].where, symbol=symbol, rewrites=ADDED_MARKS))
        if len(marked) == 1 and marked[0] in givens:
            variables[marked[0]] = replace(variables[marked[0]], gauge_or_absolute=True)
