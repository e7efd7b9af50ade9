"""From the text of a formula to its tree."""

import contextlib
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, field, replace
from functools import lru_cache, wraps
from typing import TypeVar

from calcreport.errors import InputError, did_you_mean, listed, refusal
from calcreport.expression.functions import FUNCTIONS, TABLE_FUNCTIONS
from calcreport.expression.functions.entry import Function
from calcreport.expression.habits import mend_of_step, rewritten
from calcreport.expression.tokens import Token, tokenise
from calcreport.expression.tree import (
    Call,
    Compare,
    Group,
    Logic,
    Lookup,
    Negate,
    Node,
    Not,
    Number,
    Pi,
    Power,
    Product,
    Relation,
    Sum,
    Symbol,
    Table,
    ungrouped,
)
from calcreport.units.model import Conventions

MAX_NESTING = 100
_LONGEST_REWRITE = 300

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True)
class Context:
    """What the rest of a file says about how its formulas read."""

    conventions: Conventions = field(default_factory=Conventions)
    symbols: Set[str] = frozenset()
    tables: Mapping[str, Table] = field(default_factory=dict)
    # Where the file is a method: the conventions of the spec that uses it, whose atmosphere counts.
    spec_conventions: Conventions | None = None

    def __hash__(self) -> int:
        return len(self.symbols)


_NO_CONTEXT = Context()
# A method's formulas are read again for each sweep, case and live edit.
_kept = lru_cache(maxsize=2048)
_Tree = TypeVar("_Tree")


def _offering_a_rewrite(parse: Callable[[str, Context], _Tree]) -> Callable[..., _Tree]:
    """Where a refused formula reads well once its habits are rewritten, the mend offers that formula."""

    @wraps(parse)
    def offering(text: str, context: Context = _NO_CONTEXT) -> _Tree:
        try:
            return parse(text, context)
        except InputError as error:
            if len(text) > _LONGEST_REWRITE:
                raise
            mend = mend_of_step(text)
            if (better := rewritten(text)) != text:
                with contextlib.suppress(InputError):
                    parse(better, context)
                    mend = f"Did you mean `{better}`?"
            raise InputError(replace(error.problems[0], mend=mend)) if mend else error from None

    return offering


@_kept
def parse_expression(text: str, context: Context = _NO_CONTEXT) -> Node:
    parser = _Parser(text, context)
    node = parser.number(parser.disjunction)
    parser.finish()
    return node


@_kept
@_offering_a_rewrite
def parse_condition(text: str, context: Context = _NO_CONTEXT) -> Node:
    parser = _Parser(text, context)
    node = parser.condition(parser.disjunction)
    parser.finish()
    return node


@_kept
@_offering_a_rewrite
def parse_relation(text: str, context: Context = _NO_CONTEXT) -> Relation:
    parser = _Parser(text, context)
    left = parser.number(parser.sum)
    if parser.next.kind == "end" or parser.next.text in _COMPARISONS:
        mend = "Write it as symbol = formula. A comparison belongs under checks, and prose under text."
        raise parser.fault("This step is not an equation: it has no single = sign.", mend)
    parser.expect("=")
    right = parser.number(parser.sum)
    if parser.next.text == "=":
        raise parser.fault("This step has a second = sign.", "Give each equation a line that starts with -.")
    parser.finish()
    return Relation(left, right)


def _is_condition(node: Node) -> bool:
    return isinstance(ungrouped(node), Compare | Logic | Not)


class _Parser:
    """Recursive descent, one method for each level of precedence."""

    def __init__(self, text: str, context: Context) -> None:
        self.tokens = tokenise(text, context.conventions, context.symbols)
        self.tables = context.tables
        self.spec_conventions = context.spec_conventions or context.conventions
        self.position = 0
        self.depth = {"brackets": 0, "signs and powers": 0}

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *operators: str) -> str:
        token = self.tokens[self.position]
        if token.kind != "operator" or token.text not in operators:
            return ""
        self.position += 1
        return token.text

    def fault(self, cause: str, mend: str = "", token: Token | None = None) -> InputError:
        return refusal(cause, mend, offset=(token or self.next).offset)

    def expect(self, operator: str) -> None:
        if not self.take(operator):
            raise self.unexpected(operator)

    def finish(self) -> None:
        if self.next.kind != "end":
            raise self.unexpected("the end of the formula")

    def unexpected(self, wanted: str) -> InputError:
        token = self.next
        if token.kind == "end":
            return self.fault(f"The formula ends where it needs {wanted}.")
        if token.kind != "operator" or token.text == "(":
            mend = "Write * to multiply. A unit that holds a space goes in brackets: 4.18 [kJ/kg K]."
            return self.fault(f"An operator is missing before {token.text}.", mend)
        mend = "Numbers in a formula take a decimal point." if token.text == "," else ""
        return self.fault(f"Found {token.text} in place of {wanted}.", mend)

    def nested(self, what: str, parse: Callable[[], Node]) -> Node:
        self.depth[what] += 1
        if self.depth[what] > MAX_NESTING:
            raise self.fault(f"The {what} here nest deeper than {MAX_NESTING}.", "Split it into steps.")
        node = parse()
        self.depth[what] -= 1
        return node

    def number(self, parse: Callable[[], Node]) -> Node:
        start = self.next
        return self.as_number(parse(), start)

    def as_number(self, node: Node, start: Token) -> Node:
        if _is_condition(node):
            raise self.fault(
                "A comparison stands where a number is needed.", "Use if(condition, a, b).", start
            )
        return node

    def condition(self, parse: Callable[[], Node]) -> Node:
        start = self.next
        return self.as_condition(parse(), start)

    def as_condition(self, node: Node, start: Token) -> Node:
        if not _is_condition(node):
            if self.next.kind != "end" and self.next.text not in (",", ")", "and", "or"):
                raise self.unexpected("a comparison")
            raise self.fault("A comparison is needed here.", "For example: dP <= 50 kPa.", start)
        return node

    def disjunction(self) -> Node:
        return self.logic("or", self.conjunction)

    def conjunction(self) -> Node:
        return self.logic("and", self.negation)

    def logic(self, operator: str, parse: Callable[[], Node]) -> Node:
        start = self.next
        operands = [parse()]
        while self.take(operator):
            self.as_condition(operands[0], start)
            operands.append(self.condition(parse))
        return Logic(operator, tuple(operands)) if len(operands) > 1 else operands[0]

    def negation(self) -> Node:
        if self.take("not"):
            return Not(self.condition(lambda: self.nested("signs and powers", self.negation)))
        return self.chain(Compare, (*_COMPARISONS, "="), self.sum)

    def sum(self) -> Node:
        return self.chain(Sum, ("+", "-"), self.product)

    def product(self) -> Node:
        self.refuse_fraction_of_a_unit()
        return self.chain(Product, ("*", "/"), self.signed)

    def chain(
        self, kind: type[Sum | Product | Compare], allowed: tuple[str, ...], parse: Callable[[], Node]
    ) -> Node:
        start = self.next
        operands, operators = [parse()], []
        while operator := self.take(*allowed):
            operators.append("==" if operator == "=" else operator)
            operands.append(self.number(parse))
        if not operators:
            return operands[0]
        self.as_number(operands[0], start)
        return kind(tuple(operands), tuple(operators))

    def refuse_fraction_of_a_unit(self) -> None:
        top, *rest = self.tokens[self.position : self.position + 3]
        if len(rest) == 2 and top.text.isdigit() and rest[0].text == "/":
            bottom = rest[1].number
            if bottom and bottom.unit.text and bottom.digits.isdigit():
                unit = bottom.unit.text
                raise self.fault(
                    f"{top.text}/{rest[1].text} can be read in two ways.",
                    f"Write {top.text} [{unit}]/{bottom.digits}, or {top.text}/({bottom.digits} {unit}).",
                )

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            operand = self.number(lambda: self.nested("signs and powers", self.signed))
            if sign == "-" and isinstance(operand, Number) and operand.unit.offset:
                # -10 °C is a point on the scale, not the negative of 283.15 K.
                return Number(f"-{operand.digits}".removeprefix("--"), operand.unit)
            return Negate(operand) if sign == "-" else operand
        start = self.next
        base = self.atom()
        if not self.take("^"):
            return base
        if isinstance(base, Number) and base.unit.text:
            mend = f"Write ({start.text})^n, or put the power inside the unit's brackets."
            raise self.fault("It is unclear whether this power is of the unit or the quantity.", mend, start)
        exponent = self.number(lambda: self.nested("signs and powers", self.signed))
        return Power(self.as_number(base, start), exponent)

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            inner = self.nested("brackets", self.disjunction)
            self.expect(")")
            return Group(inner)
        if token.kind not in ("number", "name"):
            raise self.unexpected("a number or a symbol")
        self.position += 1
        if token.number:
            return token.number
        if self.take("("):
            return self.nested("brackets", lambda: self.call(token))
        return Pi() if token.text in ("pi", "π") else Symbol(token.text)

    def call(self, name: Token) -> Node:
        if name.text in TABLE_FUNCTIONS:
            return self.lookup(name)
        function = FUNCTIONS.get(name.text)
        if function is None:
            raise self.fault(f"{name.text} is not a function.", self.mend_of_call(name.text), name)
        starts, arguments = [self.next], [self.disjunction()]
        if function.conditional:
            self.as_condition(arguments[0], starts[0])
        while self.take(","):
            starts.append(self.next)
            arguments.append(self.disjunction())
        self.expect(")")
        self.count_arguments(function, name, len(arguments))
        for place, (argument, start) in enumerate(zip(arguments, starts, strict=True)):
            if not (function.conditional and place % 2 == 0 and place < len(arguments) - 1):
                self.as_number(argument, start)
            elif not _is_condition(argument):
                raise self.fault("A comparison is needed here.", "For example: dP <= 50 kPa.", start)
        if function.implied:
            arguments.append(function.implied(self.spec_conventions))
        return Call(name.text, tuple(arguments))

    def mend_of_call(self, name: str) -> str:
        if name.lower() in ("pi", "π"):
            return "Write pi, with no brackets." if self.next.text == ")" else "To multiply, write pi*(...)."
        suggestion = did_you_mean(name, [*FUNCTIONS, *TABLE_FUNCTIONS])
        return f"{suggestion} To multiply, write {name}*(...).".strip()

    def count_arguments(self, function: Function, name: Token, count: int) -> None:
        least, most = function.least_arguments, function.most_arguments
        if function.conditional and least < count <= most and count % 2 == 0:
            cause = f"This {name.text} has no value for when none of its conditions holds."
            raise self.fault(cause, f"End with that value: {name.text}(c1, a, c2, b, otherwise).", name)
        if count < least and function.too_few:
            raise self.fault(*function.too_few, name)
        if not least <= count <= most:
            wanted = str(least) if least == most else f"{least} to {most}"
            cause = f"{name.text} takes {wanted} in its brackets, not {count}."
            raise self.fault(cause, f"Write {function.usage}.", name)

    def lookup(self, function: Token) -> Node:
        table_name, _, column = self.next.text.partition(".")
        table = self.tables.get(table_name)
        if table is None:
            mend = did_you_mean(table_name, self.tables) or "Define it under tables."
            raise self.fault(f"This file has no table named {table_name}.", mend)
        choices = table.columns[1:]
        if column not in choices and (column or len(choices) > 1):
            mend = f"Write {listed((f'{table_name}.{choice}' for choice in choices), 'or')}."
            raise self.fault(f"{self.next.text} does not name a column to read.", mend)
        self.position += 1
        self.expect(",")
        key = self.number(self.disjunction)
        self.expect(")")
        return Lookup(function.text, table, table.columns.index(column, 1) if column else 1, key)
