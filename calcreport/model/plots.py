"""Reading the formula of a `plot` step, and the name that it varies."""

from calcreport.errors import did_you_mean, listed, located, refusal
from calcreport.expression import parse_expression
from calcreport.expression.parser import parse_along, running_between
from calcreport.expression.tree import Applied, Over, Symbol, symbol_names, walk
from calcreport.model.aggregates import unlisted
from calcreport.model.scopes import Scope
from calcreport.model.system import Model
from calcreport.spec.model import PlotStep


def plotted_range(step: PlotStep, scope: Scope, model: Model) -> Over:
    """The formula between its limits, with flat names."""
    with located(step.start.where):
        start = parse_expression(step.start.text, scope.context)
    with located(step.stop.where):
        stop = parse_expression(step.stop.text, scope.context)
    with located(step.plot.where):
        variable = running_between(_variable(step, scope, model), 1, start, stop)
        body = parse_along(step.plot.text, variable, scope.context)
        with unlisted(scope):
            node = scope.flattened(Over("maximum", body, variable, (start, stop)))
        for name in symbol_names(node):
            if name not in model.variables and scope.is_spec:
                raise refusal(f"This calc has no symbol {name}.", did_you_mean(name, model.variables))
    assert isinstance(node, Over)
    return node


def _variable(step: PlotStep, scope: Scope, model: Model) -> str:
    """The name that is no symbol of the calc; failing that, the one that a function is called with."""
    formula = parse_expression(step.plot.text, scope.context)
    calls = [node for node in walk(formula) if isinstance(node, Applied)]
    arguments = [each for call in calls for each in call.arguments]
    names = symbol_names(formula, *arguments)
    if step.vary:
        if step.vary.text not in names:
            raise refusal(f"This formula does not hold {step.vary.text}.", where=step.vary.where)
        return step.vary.text
    free = [name for name in names if "." not in name and scope.flat(name) not in model.variables]
    passed = list(dict.fromkeys(each.name for each in arguments if isinstance(each, Symbol)))
    for choices in ([name for name in free if name in passed], free, passed):
        if len(choices) == 1:
            return choices[0]
    mend = f"Add `vary:` with {listed(free, 'or')}." if free else "Name it with `vary:`, as in vary: x."
    raise refusal("It is unclear which name this plot varies.", mend)
