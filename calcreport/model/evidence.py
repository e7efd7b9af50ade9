"""What a calc's units and formulas settle about the dimensions of the symbols that it does not give."""

import contextlib
from collections.abc import Iterable, Mapping

from calcreport.errors import CalcError
from calcreport.expression.dimensions import DimensionSolver
from calcreport.model.system import Equation, Model, Rule
from calcreport.units.model import Dimension


def settle_dimensions(
    known: Mapping[str, Dimension], statements: Iterable[Equation | Rule]
) -> DimensionSolver:
    """A solver that holds the dimensions which follow from `known` and the statements.

    A statement whose dimensions are at fault is skipped, since it is reported elsewhere.
    """
    dimensions = DimensionSolver()
    for name, dimension in known.items():
        dimensions.declare(name, dimension)
    for entry in statements:
        with contextlib.suppress(CalcError):
            if isinstance(entry, Equation):
                dimensions.require_equation(entry.relation)
            else:
                dimensions.require_consistent(entry.condition)
    return dimensions


def settled_dimensions(model: Model) -> DimensionSolver:
    """A solver that holds the model's dimensions, leaving open that of any input which was forgotten."""
    known = {
        name: variable.dimension
        for name, variable in model.variables.items()
        if variable.unit or name in model.givens
    }
    return settle_dimensions(known, model.statements)
