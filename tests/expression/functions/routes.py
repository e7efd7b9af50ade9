"""The routes by which a call is worked, each from the text of a formula."""

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, parse_expression
from calcreport.expression.compiler import Compiler
from calcreport.expression.dimensions import DimensionSolver
from calcreport.expression.functions import entry_of
from calcreport.expression.sympy_form import sympy_form


def value(text, **point):
    return evaluate(parse_expression(text), point)


def in_sympy(text, **point):
    return float(sympy_form(parse_expression(text)).subs(point))


def rewritten(text):
    """The formula that a spreadsheet is given in place of the call."""
    call = parse_expression(text)
    return entry_of(call).spreadsheet(*call.arguments)


def slopes(text, **point):
    formula = parse_expression(text)
    [gradient] = Compiler([formula]).gradients([formula])
    return [gradient[name](point) for name in point]


def dimension(text):
    return DimensionSolver().of_formula(parse_expression(text))


def refusal_of(text):
    """The cause and the mend with which its dimensions are refused."""
    with pytest.raises(CalcError) as raised:
        dimension(text)
    [problem] = raised.value.problems
    return problem.cause, problem.mend
