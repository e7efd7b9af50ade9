"""Pieces of typeset maths that know what they look like, and so which brackets and signs they need."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from itertools import pairwise

from calcreport.expression.names import read_name
from calcreport.expression.tree import Precedence
from calcreport.render.fonts import ITALICS, THIN_SPACE
from calcreport.render.maths import boxes
from calcreport.render.maths.boxes import Box, Chunk, text
from calcreport.render.maths.names import is_italic


class Edge(Enum):
    """What a reader sees at one end of a term."""

    DIGIT = auto()
    # A unit, or the power of ten of a number in scientific form.
    UNIT = auto()
    LETTER = auto()
    WORD = auto()
    FUNCTION = auto()
    BRACKET = auto()
    EXPONENT = auto()
    FRACTION = auto()
    RADICAL = auto()
    MINUS = auto()
    # Anything else that a neighbour could be mistaken for a part of, such as the bars of |x|.
    OTHER = auto()


# Factors stand side by side only where the first ends in a key and the second starts with one of its values.
# So f × (a + b) is not taken for a function, 2 × ½ for a mixed number, or Re × Pr for one name.
_STARTS_PLAINLY = (Edge.LETTER, Edge.FUNCTION, Edge.RADICAL)
_SIDE_BY_SIDE = {
    Edge.LETTER: _STARTS_PLAINLY,
    Edge.DIGIT: (*_STARTS_PLAINLY, Edge.BRACKET),
    Edge.BRACKET: (*_STARTS_PLAINLY, Edge.BRACKET),
    Edge.EXPONENT: (*_STARTS_PLAINLY, Edge.BRACKET),
}


@dataclass(slots=True)
class Term:
    box: Box
    # How tightly it holds together as printed.
    binding: Precedence
    start: Edge
    end: Edge
    # Whether it holds a symbol. Products of values alone are always written with ×.
    symbolic: bool

    @property
    def is_fraction(self) -> bool:
        return self.binding is Precedence.POWER and self.start is Edge.FRACTION


@lru_cache(maxsize=4096)
def name_boxes(printed_name: str, size: float) -> tuple[Box, Box | None]:
    """A symbol's stem and its subscript."""
    name = read_name(printed_name)
    stem = text(name.prefix + (ITALICS[name.stem] if is_italic(name) else name.stem) + name.primes, size)
    return stem, text(name.subscript, boxes.script_size(size)) if name.subscript else None


@lru_cache(maxsize=4096)
def named(printed_name: str, size: float) -> Term:
    name = read_name(printed_name)
    stem, subscript = name_boxes(printed_name, size)
    box = stem
    if subscript:
        flat = [[stem], [text("_" + name.subscript, size)]]
        box = boxes.unfolding(boxes.scripted(stem, size, subscript), lambda: flat)
    edge = Edge.LETTER if is_italic(name) else Edge.WORD
    return Term(box, Precedence.ATOM, edge, edge, True)


def bracketed(term: Term, size: float, signs: str = "()") -> Term:
    edge = Edge.OTHER if signs == "||" else Edge.BRACKET
    return Term(boxes.fenced(term.box, size, signs), Precedence.ATOM, edge, edge, term.symbolic)


def operand(term: Term, size: float, binding: Precedence, leading: bool = False) -> Term:
    """The term, in brackets if it binds more loosely than `binding`, or if its minus would follow a sign."""
    if term.binding < binding or (term.start is Edge.MINUS and not leading):
        return bracketed(term, size)
    return term


def sign(characters: str, size: float) -> Box:
    """An operator. As in TeX, it has no space round it in an exponent, unless it is a word."""
    return text(f" {characters} " if size == 1 or characters.isalpha() else characters, size)


def chain(terms: Sequence[Term], signs: Sequence[str], size: float, binding: Precedence) -> Term:
    """Terms between operators, before any of which a row may break. An empty sign is an unwritten ×."""
    parts = [terms[0].box]
    symbolic = terms[0].symbolic
    for between, term in zip(signs, terms[1:], strict=True):
        parts += sign(between, size) if between else text(THIN_SPACE, size), term.box
        symbolic = symbolic or term.symbolic

    def unfold() -> list[Chunk]:
        rest = zip(signs, terms[1:], strict=True)
        return [[terms[0].box], *([sign(between or "×", size), term.box] for between, term in rest)]

    return Term(boxes.row(parts, unfold), binding, terms[0].start, terms[-1].end, symbolic)


def as_factor(term: Term, size: float) -> Term:
    """The term as one factor of a product. A fraction gains brackets if it has to be written with a slash."""
    if not term.is_fraction:
        return term
    if size != 1:
        return bracketed(term, size)
    slashed = term.box.unfold
    assert slashed
    box = boxes.unfolding(term.box, lambda: [boxes.fence_chunk(_rejoined(slashed()), size)])
    return Term(box, term.binding, term.start, term.end, term.symbolic)


def _rejoined(chunks: list[Chunk]) -> Box:
    return boxes.row([box for chunk in chunks for box in chunk], lambda: chunks)


def multiplied(factors: Sequence[Term], size: float) -> Term:
    if len(factors) == 1:
        return factors[0]
    factors = [
        as_factor(operand(factor, size, Precedence.NEGATE, leading=not place), size)
        for place, factor in enumerate(factors)
    ]
    symbolic = any(factor.symbolic for factor in factors)
    signs = [
        "" if symbolic and right.start in _SIDE_BY_SIDE.get(left.end, ()) else "×"
        for left, right in pairwise(factors)
    ]
    return chain(factors, signs, size, Precedence.PRODUCT)


def divided(numerator: Term, denominator: Term, size: float) -> Term:
    """A quotient. It is set over a bar, or with a slash in an exponent or where it must break."""

    def slashed() -> list[Chunk]:
        over, under = _beside_slash(numerator, size), _beside_slash(denominator, size)
        return [[over], [text("/", size), under]]

    if size == 1:
        nested = Edge.FRACTION in (numerator.start, numerator.end, denominator.start, denominator.end)
        box = boxes.fraction(numerator.box, denominator.box, nested)
        box.unfold = slashed
    else:
        box = _rejoined(slashed())
    symbolic = numerator.symbolic or denominator.symbolic
    return Term(box, Precedence.POWER, Edge.FRACTION, Edge.FRACTION, symbolic)


def _beside_slash(term: Term, size: float) -> Box:
    loose = term.binding < Precedence.POWER or term.end in (Edge.UNIT, Edge.FRACTION)
    return boxes.fenced(term.box, size) if loose else term.box


def applied(name: Box, arguments: Sequence[Term], size: float) -> Term:
    """name(a, b), which may break after a comma."""
    comma = text(", ", size)
    closed = [operand(argument, size, Precedence.AND, leading=True).box for argument in arguments[:-1]]
    chunks = [[box, comma] for box in closed] + [[arguments[-1].box]]
    box = boxes.glued(name, boxes.fenced(_rejoined(chunks), size))
    symbolic = any(argument.symbolic for argument in arguments)
    # It binds as a power does, so that (ln(x))² is not printed as ln(x)².
    return Term(box, Precedence.POWER, Edge.FUNCTION, Edge.BRACKET, symbolic)
