"""The likely mend where two parts of a formula differ in dimension."""

from calcreport.expression.text import to_text
from calcreport.expression.tree import Node, Number, Symbol, ungrouped
from calcreport.units import describe_dimension
from calcreport.units.model import DIMENSIONLESS, Dimension

_ACCELERATION = Dimension((0, 1, -2, 0, 0, 0, 0))
_CONSTANT = "A constant needs its unit too: 9.81 m/s2."


def mend_of_mismatch(first: tuple[Node, Dimension], second: tuple[Node, Dimension]) -> str:
    for (node, dimension), (_, other) in ((second, first), (first, second)):
        text = to_text(node)
        if dimension == DIMENSIONLESS and isinstance(ungrouped(node), Number):
            return f"Write the unit after {text}. A number in a formula does not take its neighbour's unit."
        if dimension == DIMENSIONLESS and isinstance(ungrouped(node), Symbol):
            return f"Check that {text}, or the input that it comes from, has its unit. {_CONSTANT}"
        if other / dimension == _ACCELERATION:
            return (
                f"They differ by an acceleration. Where {text} holds a mass in place of its weight, "
                f"multiply the mass by g. {_CONSTANT}"
            )
    ratio = first[1] / second[1]
    ratio = ratio if next((power for power in ratio.exponents if power), 1) > 0 else ratio**-1
    return (
        f"They differ by {describe_dimension(ratio)}. Look for a missing factor or a wrong power here, "
        f"or a wrong unit on an input or a result. {_CONSTANT}"
    )
