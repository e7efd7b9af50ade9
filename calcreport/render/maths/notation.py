"""The notation for each kind of node in a formula."""

from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from itertools import islice, takewhile
from typing import assert_never

from calcreport.expression.functions import RANGE_FUNCTIONS, branches, entry_of, written_arguments
from calcreport.expression.functions.entry import AsTyped, Cases, Exponential, Fenced, Logarithm, Radical
from calcreport.expression.names import read_name
from calcreport.expression.tree import (
    Applied,
    Call,
    Compare,
    Group,
    Logic,
    Lookup,
    Negate,
    Node,
    Not,
    Number,
    Over,
    Pi,
    Power,
    Precedence,
    Product,
    Running,
    Sum,
    Symbol,
    children,
    walk,
)
from calcreport.expression.words import TRUTHS
from calcreport.render.fonts import ITALICS, SCRIPT_RISE, SUPERSCRIPTS, THIN_SPACE
from calcreport.render.maths import boxes, terms
from calcreport.render.maths.boxes import Box, Chunk, script_size, text
from calcreport.render.maths.terms import Edge, Term, bracketed, operand
from calcreport.units import pretty_quantity
from calcreport.units.formatting import in_threes

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
# The most nodes that read well as a power of e.
_SHORT_EXPONENT = 7


@dataclass(slots=True)
class Notation:
    """Sets the parts of one line of working. `size` is 1, or less inside an exponent."""

    parts: Sequence[Node]
    # The symbols to mark as links.
    linked: Container[str]
    _uses_e: bool | None = None

    def term(self, node: Node, size: float = 1) -> Term:
        match node:
            case Number():
                return self._link(_number(node, size), node.symbol)
            case Symbol():
                return self._link(terms.named(node.label or node.name, size), node.name)
            case Product():
                return self._product(node, size)
            case Power():
                return self._power(node, size)
            case Running():
                return terms.named(node.name, size)
            case Applied():
                arguments = [self.term(each, size) for each in node.arguments]
                return terms.applied(terms.named(node.name, size).box, arguments, size)
            case Over():
                return self._over(node, size)
            case Group():
                return bracketed(self.term(node.inner, size), size)
            case Sum():
                return self._sum(node, size)
            case Call():
                return self._call(node, size)
            case Pi():
                return Term(text(ITALICS["π"], size), Precedence.ATOM, Edge.LETTER, Edge.LETTER, False)
            case Negate():
                inner = terms.as_factor(operand(self.term(node.operand, size), size, Precedence.POWER), size)
                box = boxes.glued(text("−", size), inner.box)
                return Term(box, Precedence.NEGATE, Edge.MINUS, inner.end, inner.symbolic)
            case Lookup():
                name = node.table.name
                column = text(name if node.across else f"{name}.{node.table.columns[node.column]}", size)
                source = Term(column, Precedence.ATOM, Edge.WORD, Edge.WORD, False)
                return terms.applied(
                    text(node.function, size),
                    [source, *(self.term(key, size) for key in children(node))],
                    size,
                )
            case Compare():
                signs = [_SIGNS.get(sign, sign) for sign in node.operators]
                sides = self._operands(node.operands, size, Precedence.SUM)
                return terms.chain(sides, signs, size, Precedence.COMPARE)
            case Logic():
                # Not every reader knows that "and" binds tighter than "or", so a mixture is bracketed.
                clauses = self._operands(node.operands, size, Precedence.NOT)
                return terms.chain(clauses, [node.operator] * (len(clauses) - 1), size, Precedence.AND)
            case Not():
                inner = operand(self.term(node.operand, size), size, Precedence.ATOM)
                box = boxes.glued(text("not ", size), inner.box)
                return Term(box, Precedence.NOT, Edge.WORD, inner.end, inner.symbolic)
            case _:
                assert_never(node)

    def _operands(self, nodes: Sequence[Node], size: float, binding: Precedence) -> list[Term]:
        return [operand(self.term(node, size), size, binding, leading=True) for node in nodes]

    def _link(self, term: Term, symbol: str) -> Term:
        if symbol not in self.linked:
            return term
        return Term(boxes.linked(term.box, symbol), term.binding, term.start, term.end, term.symbolic)

    def _sum(self, node: Sum, size: float) -> Term:
        addends = [
            operand(self.term(addend, size), size, Precedence.PRODUCT, not place and not _is_value(addend))
            for place, addend in enumerate(node.operands)
        ]
        return terms.chain(addends, [_SIGNS.get(sign, sign) for sign in node.operators], size, Precedence.SUM)

    def _product(self, node: Product, size: float) -> Term:
        """A product, set with fractions: a*b/c*d/e is ab over c, times d over e."""
        operators = ("*", *node.operators, "*")
        factors: list[Term] = []
        for place, factor in enumerate(node.operands):
            if operators[place] == "/" and operators[place - 1] == "/":
                continue
            if operators[place] == "/":
                start = len(factors) - 1
                while start and not (factors[start].is_fraction or factors[start - 1].is_fraction):
                    start -= 1
                numerator = terms.multiplied(factors[start:], size)
                factors[start:] = [terms.divided(numerator, self._divisor(node, place, size), size)]
            else:
                first = not factors or factors[-1].is_fraction
                factors.append(self._factor(factor, size, first and operators[place + 1] == "/"))
        return terms.multiplied(factors, size)

    def _divisor(self, node: Product, first: int, size: float) -> Term:
        """All that divides in a row, from the operand at `first`: a/b/c is a over bc, and no tower."""
        count = len(list(takewhile("/".__eq__, node.operators[first - 1 :])))
        divisors = node.operands[first : first + count]
        return terms.multiplied([self._factor(each, size, count == 1) for each in divisors], size)

    def _factor(self, node: Node, size: float, whole_numerator: bool) -> Term:
        term = self.term(_unbracketed(node), size)
        if whole_numerator or term.is_fraction:
            return term
        if type(node) is Group or (term.start is Edge.MINUS and _is_value(node)):
            return bracketed(term, size)
        return term

    def _power(self, node: Power, size: float) -> Term:
        base = self.term(node.base, size)
        if base.binding < Precedence.ATOM or base.end is Edge.UNIT:
            base = bracketed(base, size)
        exponent = _unbracketed(node.exponent)
        if isinstance(node.base, Symbol):
            stem, subscript = terms.name_boxes(node.base.label or node.base.name, size)
            if subscript:
                raised = self._raised(replace(base, box=stem), exponent, size, subscript)
                raised.box.unfold = lambda: self._with_caret(base.box, exponent, size)
                return self._link(raised, node.base.name)
        return self._raised(base, exponent, size)

    def _raised(self, base: Term, exponent: Node, size: float, subscript: Box | None = None) -> Term:
        superscript = _superscript(exponent)
        above = None if superscript and not subscript else self.term(exponent, script_size(size))

        def lifted(box: Box) -> Box:
            if not above and size == 1 and box.ascent < SCRIPT_RISE + 0.56:
                power = boxes.row((box, text(superscript)))
            else:
                script = above or self.term(exponent, script_size(size))
                power = boxes.scripted(box, size, subscript, script.box)
            power.unfold = lambda: self._with_caret(box, exponent, size)
            return power

        def keep_on_last_bracket() -> list[Chunk]:
            assert base.box.unfold
            [[*opening, closing]] = base.box.unfold()
            return [[*opening, lifted(closing)]]

        box = lifted(base.box)
        if base.end in (Edge.BRACKET, Edge.OTHER):
            box.unfold = keep_on_last_bracket
        end = Edge.WORD if base.end is Edge.WORD else Edge.EXPONENT
        return Term(box, Precedence.POWER, base.start, end, base.symbolic or bool(above and above.symbolic))

    def _with_caret(self, base: Box, exponent: Node, size: float) -> list[Chunk]:
        return [[base], [text("^", size), boxes.fenced(self.term(exponent, size).box, size)]]

    def _call(self, node: Call, size: float) -> Term:
        arguments = written_arguments(node)
        return self._special_form(node, size) or terms.applied(
            text(node.function, size), [self.term(argument, size) for argument in arguments], size
        )

    def _special_form(self, node: Call, size: float) -> Term | None:
        """The call in its entry's printed form. None where it reads better as name(arguments)."""
        first, *rest = written_arguments(node)
        match form := entry_of(node).printed:
            case AsTyped():
                return None
            case Fenced(signs):
                return None if rest else bracketed(self.term(first, size), size, signs)
            case Radical(degree):
                if rest and not _is_simple(rest[0]):
                    return None
                return self._root(first, rest[0] if rest else degree, size)
            case Logarithm(fixed):
                base = fixed or rest[0]
                if not _is_simple(base):
                    return None
                return terms.applied(self._log(base, size), [self.term(first, size)], size)
            case Exponential():
                if size != 1 or not _is_short(first) or self.has_symbol_e():
                    return None
                # With no × before it, 0.08 e⁻⁷ would look like 0.08e-7.
                e = Term(text("e"), Precedence.ATOM, Edge.OTHER, Edge.LETTER, False)
                return self._raised(e, _unbracketed(first), size)
            case Cases():
                return self._cases(node) if size == 1 else None
            case _:
                assert_never(form)

    def _over(self, node: Over, size: float) -> Term:
        function, small = RANGE_FUNCTIONS[node.function], script_size(size)
        if size != 1:
            parts = [self.term(each, size) for each in (node.body, node.variable, *node.limits)]
            return terms.applied(text(node.function, size), parts, size)
        name, first, last, *step = (self.term(each, small).box for each in (node.variable, *node.limits))
        body = operand(self.term(_unbracketed(node.body)), size, Precedence.PRODUCT).box
        after: list[Box] = []
        if function.kind == "area":
            sign = boxes.beside(boxes.large(function.sign, 1.9), first, last)
            after = [text(THIN_SPACE + "d"), self.term(node.variable).box]
        elif function.kind == "terms":
            by = [text(", step ", small), *step] if step else []
            sign = boxes.stacked(
                boxes.large(function.sign, 1.4), boxes.row([name, text("=", small), first, *by]), last
            )
        else:
            between = text("≤", small)
            sign = boxes.stacked(text(function.sign), boxes.row([first, between, name, between, last]))
        box = boxes.glued(sign, text(THIN_SPACE), body, *after)
        # Among factors it is bracketed, or the next would seem to stand within it.
        return Term(box, Precedence.PRODUCT, Edge.OTHER, Edge.OTHER, True)

    def _log(self, base: Node, size: float) -> Box:
        return boxes.scripted(text("log", size), size, self.term(base, script_size(size)).box)

    def _root(self, node: Node, degree: Node | None, size: float) -> Term:
        inner = self.term(_unbracketed(node), size)

        def linear() -> list[Chunk]:
            if degree is None:
                return [[text("√", size), boxes.fenced(inner.box, size)]]
            return [[terms.applied(text("root", size), [inner, self.term(degree, size)], size).box]]

        index = self.term(degree, boxes.SMALLEST_SIZE).box if degree else None
        box = boxes.radical(inner.box, size, index)
        box.unfold = linear
        # A degree could be taken for a power of the factor before it.
        return Term(
            box, Precedence.POWER, Edge.OTHER if degree else Edge.RADICAL, Edge.RADICAL, inner.symbolic
        )

    def has_exponential(self) -> bool:
        """Whether it has set a term that could be a power of e. No other rests on the rest of its line."""
        return self._uses_e is not None

    def has_symbol_e(self) -> bool:
        if self._uses_e is None:
            nodes = list(walk(*self.parts))
            names = {node.label or node.name for node in nodes if isinstance(node, Symbol)}
            names |= {node.symbol for node in nodes if isinstance(node, Number)}
            self._uses_e = "e" in self.linked or any(read_name(name).stem == "e" for name in names)
        return self._uses_e

    def _cases(self, call: Call) -> Term:
        """A conditional, set behind a brace. One within its last branch continues in the same brace."""
        choices: list[tuple[Term, Term]] = []
        node: Node = call
        while isinstance(node, Call) and node.function == call.function:
            pairs, rest = branches(node.arguments)
            choices += ((self.term(value), self.term(condition)) for condition, value in pairs)
            node = _unbracketed(rest)
        otherwise = self.term(node)

        def linear() -> list[Chunk]:
            nested = otherwise
            for value, condition in reversed(choices):
                nested = terms.applied(text(call.function), [condition, value, nested], 1)
            return [[nested.box]]

        def closed(term: Term) -> Box:
            return operand(term, 1, Precedence.AND, leading=True).box

        rows = [
            (closed(value), boxes.row((text("else if " if place else "if "), closed(condition))))
            for place, (value, condition) in enumerate(choices)
        ]
        box = boxes.cases([*rows, (closed(otherwise), text("otherwise"))])
        box.unfold = linear
        symbolic = any(term.symbolic for branch in (*choices, [otherwise]) for term in branch)
        # Cases are open on the right, so they bind more loosely than anything else.
        return Term(box, Precedence.OR, Edge.OTHER, Edge.OTHER, symbolic)


def _unbracketed(node: Node) -> Node:
    """Without the brackets that were typed round it. A call of the author's function stays a call."""
    while type(node) is Group:
        node = node.inner
    return node


def _number(node: Number, size: float) -> Term:
    if node.word:
        quoted = node.word if node.word.casefold() in TRUTHS else f"“{node.word}”"
        return Term(text(quoted, size), Precedence.ATOM, Edge.WORD, Edge.WORD, False)
    printed = in_threes(pretty_quantity(node.digits, node.unit)).replace("\u00a0", " ")
    end = Edge.UNIT if node.unit.pretty or "×" in printed else Edge.DIGIT
    if printed.startswith("−"):
        return Term(text(printed, size), Precedence.NEGATE, Edge.MINUS, end, False)
    return Term(text(printed, size), Precedence.ATOM, Edge.DIGIT, end, False)


def _is_value(node: Node) -> bool:
    """Whether it was put in for a symbol. If negative it is bracketed, even at the start."""
    return isinstance(node, Number) and bool(node.symbol)


def _superscript(node: Node) -> str:
    """A whole number that the author typed, in Unicode's superscripts. Otherwise nothing."""
    sign = ""
    if isinstance(node, Negate):
        sign, node = "⁻", node.operand
    if isinstance(node, Number) and node.digits.isdigit() and not (node.symbol or node.unit.pretty):
        return sign + "".join([SUPERSCRIPTS[digit] for digit in node.digits])
    return ""


def _is_simple(node: Node) -> bool:
    """Whether it is slight enough for the degree of a root or the base of a logarithm."""
    if isinstance(node, Symbol):
        return len(node.label or node.name) == 1
    return (
        isinstance(node, Number) and not node.unit.pretty and len(node.digits) < 7 and "e" not in node.digits
    )


def _is_short(exponent: Node) -> bool:
    nodes = list(islice(walk(exponent), _SHORT_EXPONENT + 1))
    return len(nodes) <= _SHORT_EXPONENT and not any(
        isinstance(node, Call | Lookup | Power | Over)
        or (isinstance(node, Product) and "/" in node.operators)
        for node in nodes
    )
