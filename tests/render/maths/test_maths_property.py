"""What is typeset, read back from the page, has the value of the tree that it came from."""

import operator
import random
from functools import reduce

import pytest
from mpmath import mp

from calcreport.expression.tree import (
    Call,
    Compare,
    Group,
    Negate,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    Symbol,
    map_symbols,
)
from calcreport.render.maths.rows import TALLEST, lay_out
from calcreport.units.model import DIMENSIONLESS, PLAIN, Unit
from tests.render.maths_reader import FUNCTIONS, real_root, transcribe, work_out

# Unlike factors, so that a unit drawn into a power or a denominator changes the value.
UNITS = {"m": 2, "m/s": 3, "m²": 5, "kg/m³": 7}
DIGITS = ("2", "3", "-3", "0.5", "-0.25", "1e-9", "-4.5e-12", "1.0000001", "1.0000002", "155000", "0.10226")
PRINTED = {"a": "𝑎", "v": "𝑣", "nu": "𝜈", "P1": "𝑃↓⟨1⟩", "dP": "Δ𝑃", "Re": "Re", "rho_w": "𝜌↓⟨w⟩"}
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
ORACLE = FUNCTIONS | {
    "sqrt": mp.sqrt,
    "cbrt": lambda value: real_root(value, 3),
    "log10": mp.log10,
    "abs": abs,
    "floor": mp.floor,
    "ceil": mp.ceil,
}
OF_ONE = ("sqrt", "sqrt", "cbrt", "exp", "ln", "log10", "abs", "floor", "ceil", "atan")


def random_number(rng, symbol=""):
    pretty = rng.choice([*UNITS, "", "", "", ""])
    unit = Unit(pretty, pretty, UNITS[pretty], DIMENSIONLESS) if pretty else PLAIN
    return Number(rng.choice(DIGITS), unit, symbol)


def random_tree(rng, depth):
    if not depth or rng.random() < 0.1:
        return rng.choice([Symbol(rng.choice(list(PRINTED)))] * 5 + [random_number(rng)] * 3 + [Pi()])

    def branch():
        return random_tree(rng, depth - 1)

    kind, count = rng.randrange(12), rng.randint(1, 3)
    if kind < 6:
        node, signs = (Sum, "+-") if kind < 2 else (Product, "*/")
        return node(tuple(branch() for _ in range(count + 1)), tuple(rng.choices(signs, k=count)))
    if kind < 8:
        return Power(branch(), rng.choice([Number("2"), Negate(Number("3")), random_tree(rng, depth // 2)]))
    if kind < 10:
        return rng.choice([Group, Negate])(branch())
    if kind == 10:
        return Call(rng.choice(OF_ONE), (branch(),))
    return Call(rng.choice(["min", "max", "log", "root"]), (branch(), rng.choice([Number("4"), branch()])))


def random_conditional(rng, depth):
    def value():
        return Sum((random_tree(rng, 0), random_tree(rng, 0)), (rng.choice("+-"),))

    condition = Compare((value(), value()), (rng.choice("<>"),))
    return Call("if", (condition, value(), random_conditional(rng, depth - 1) if depth else value()))


def exact(node, values):
    """Plain arithmetic on the tree. Raises ArithmeticError where there is no real, moderate answer."""
    match node:
        case Number(digits, unit):
            return mp.mpf(digits) * unit.factor
        case Symbol(name):
            return exact(values[name], values)
        case Pi():
            return +mp.pi
        case Group(inner):
            return exact(inner, values)
        case Negate(inner):
            return -exact(inner, values)
        case Compare((left, right), (sign,)):
            return (operator.lt if sign == "<" else operator.gt)(exact(left, values), exact(right, values))
        case Sum(operands, signs) | Product(operands, signs):
            first, *rest = (exact(operand, values) for operand in operands)
            steps = zip(signs, rest, strict=True)
            return reduce(lambda total, step: OPERATORS[step[0]](total, step[1]), steps, first)
        case Power(base, exponent):
            return real(mp.power(exact(base, values), moderate(exact(exponent, values))))
        case Call(function, arguments):
            given = [exact(argument, values) for argument in arguments]
            if function in ("exp", "root"):
                moderate(given[0] if function == "exp" else 1 / given[1])
            return real(ORACLE[function](*given))


def moderate(exponent):
    if abs(exponent) > 20:
        raise OverflowError
    return exponent


def real(value):
    if not isinstance(value, mp.mpf) or not mp.isfinite(value):
        raise ArithmeticError
    return value


def assert_reads_back(tree, values, width):
    expected = exact(tree, values)
    symbols = {PRINTED[name]: exact(value, values) for name, value in values.items()}
    for shown in tree, map_symbols(tree, lambda symbol: values[symbol.name]):
        rows = lay_out([shown], width, linked=values)
        assert all(row.indent + row.box.width <= width + 1e-9 for row in rows)
        assert all(row.box.ascent + row.box.descent <= 1.5 * TALLEST for row in rows)
        transcript = transcribe(rows)
        assert mp.almosteq(work_out(transcript, symbols, UNITS), expected, 1e-30, 1e-70), transcript


@pytest.fixture(autouse=True)
def many_digits():
    """So that nearly equal values cancel without noise."""
    with mp.workdps(120):
        yield


@pytest.mark.parametrize("width", [200, 46, 20, 11, 6])
def test_random_formulas_read_back_to_their_value(width):
    rng, compared = random.Random(width), 0
    while compared < 200:
        values = {name: random_number(rng, name) for name in PRINTED}
        tree = random_tree(rng, rng.randint(1, 4)) if compared % 10 else random_conditional(rng, compared % 3)
        try:
            exact(tree, values)
        except ArithmeticError:
            continue
        assert_reads_back(tree, values, width)
        compared += 1


TWO = Number("2")
NESTINGS = {
    "brackets": Group,
    "polynomial": lambda inner: Product((Symbol("a"), Group(Sum((TWO, inner), ("-",)))), ("*",)),
    "denominators": lambda inner: Product((TWO, Group(Sum((TWO, inner), ("+",)))), ("/",)),
    "numerators": lambda inner: Product((Group(inner), Symbol("a")), ("/",)),
    "roots": lambda inner: Call("sqrt", (Sum((TWO, inner), ("+",)),)),
    "exponents": lambda inner: Power(Symbol("a"), Group(inner)),
    "bases": lambda inner: Power(Group(inner), Symbol("a")),
    "functions": lambda inner: Call("exp", (Negate(Call("abs", (inner,))),)),
}


@pytest.mark.parametrize("width", [46, 12])
@pytest.mark.parametrize("nesting", NESTINGS)
def test_a_hundred_brackets_fit_and_read_back(nesting, width):
    tree = reduce(lambda inner, _: NESTINGS[nesting](inner), range(100), Symbol("a"))
    assert_reads_back(tree, {"a": Number("0.97", symbol="a")}, width)
