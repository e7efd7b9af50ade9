"""Steps that try to change a symbol's value, as a program would: Q = Q*1.1."""

from itertools import count

from calcreport.engine.display import readable
from calcreport.engine.planning.plan import Agreement, Plan
from calcreport.errors import Problem, SolveError
from calcreport.expression import to_text
from calcreport.expression.tree import Call, Node, Product, Sum, Symbol, map_symbols, symbol_names, ungrouped
from calcreport.model.system import Equation, Model
from calcreport.releases import RELEASE_1_1


def refers_to_itself(equation: Equation) -> bool:
    return not (equation.link or equation.is_explicit) and equation.subject is not None


def is_update(model: Model, equation: Equation) -> bool:
    """Whether the right side only scales, shifts, caps or rounds the left, so that it cannot determine it."""
    if model.spec.conventions.release < RELEASE_1_1 or not refers_to_itself(equation):
        return False
    right, subject = ungrouped(equation.relation.right), equation.relation.left
    if isinstance(right, Sum):
        return _only_holder(right, subject) == subject
    while right != subject:
        passes_on = isinstance(right, Product) or (
            isinstance(right, Call) and right.function in ("min", "max", "ceil", "floor", "round")
        )
        if not passes_on or (holder := _only_holder(right, subject)) is None:
            return False
        right = holder
    return True


def _only_holder(node: Node, subject: Node) -> Node | None:
    """The one operand that holds the subject, unless it is subtracted or divided by."""
    assert isinstance(subject, Symbol) and isinstance(node, Sum | Product | Call)
    if isinstance(node, Call):
        signed = [("", argument) for argument in node.arguments]
    else:
        signed = list(zip(("", *node.operators), node.operands, strict=True))
    holders = [(sign, operand) for sign, operand in signed if subject.name in symbol_names(operand)]
    return ungrouped(holders[0][1]) if len(holders) == 1 and holders[0][0] not in ("-", "/") else None


def refuse_updates(model: Model, plan: Plan) -> None:
    """Refuse a step such as Q = Q*f, since solving it would make Q zero or f one.

    One with no unknown is left alone here, and is judged later by its values.
    """
    judged = {block.equation for block in plan.blocks if isinstance(block, Agreement)}
    for equation in model.equations:
        if equation not in judged and is_update(model, equation) and not _may_wait(model, plan, equation):
            raise redefinition(model, equation)


def _may_wait(model: Model, plan: Plan, equation: Equation) -> bool:
    """Whether it is a method's line that this calc leaves unworked, or a repeat has yet to be counted."""
    return equation in plan.unsolved and (not equation.from_spec or bool(model.uncounted or model.undecided))


def redefinition(model: Model, equation: Equation) -> SolveError:
    assert equation.subject
    name = equation.subject.removeprefix(equation.section.scope.prefix)
    cause = f"{readable(equation.relation)} cannot change {name}: a symbol has one value throughout a calc."
    return SolveError(Problem(cause, new_name_mend(model, equation), equation.where))


def new_name_mend(model: Model, equation: Equation) -> str:
    name, formula = equation.subject, equation.relation.right
    assert name
    if name in model.spec.inputs and any(name in e.symbols for e in model.equations if not e.from_spec):
        # The method reads this name, so it is the old value that must move.
        old = _unused_name(model, f"{name}_given")
        formula = map_symbols(formula, lambda symbol: Symbol(old) if symbol.name == name else symbol)
        return f"Use a new name: call the input `{old}`, and write `{name} = {to_text(formula)}`."
    prefix = equation.section.scope.prefix
    formula = map_symbols(formula, lambda symbol: Symbol(symbol.name.removeprefix(prefix)))
    if equation.section.scope.row and name not in model.cells:
        own = name.removeprefix(prefix)
        running = map_symbols(formula, lambda each: Symbol(f"previous.{own}") if each.name == own else each)
        return f"For a running value, write `{own} = {to_text(running)}`, and give `start` beside each."
    new = _unused_name(model, f"{name}_new").removeprefix(prefix)
    return f"Use a new name: write `{new} = {to_text(formula)}`, and use {new} wherever that value is meant."


def _unused_name(model: Model, wanted: str) -> str:
    names = (f"{wanted}{number if number > 1 else ''}" for number in count(1))
    return next(name for name in names if name not in model.variables)
