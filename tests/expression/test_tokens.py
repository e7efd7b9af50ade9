import pytest

from calcreport import CalcError
from calcreport.expression.tokens import names_in, tokenise
from calcreport.expression.words import word
from calcreport.units.model import NO_CONVENTIONS, Conventions

COMMAS = [Conventions(decimal="comma"), Conventions(decimal_commas_seen=True)]


def tokens_of(text, symbols="", conventions=NO_CONVENTIONS):
    return tokenise(text, conventions, frozenset(symbols.split()))


def problem_of(marked, symbols="", conventions=NO_CONVENTIONS):
    """The one fault of a text, which must be placed at the mark."""
    with pytest.raises(CalcError) as raised:
        tokens_of(marked.replace("¦", ""), symbols, conventions)
    [problem] = raised.value.problems
    assert problem.offset == marked.index("¦")
    return problem


@pytest.mark.parametrize(
    ("cut", "symbols"),
    [
        ("a¦+¦b.c¦*¦(¦2.5¦-¦f'c¦)", ""), ("x¦<¦2 ¦and ¦not ¦y¦>=¦3 m ¦or ¦z", ""),
        ("a¦*¦2 [kJ/kg K]¦/¦b", ""),
        ("a¦+¦235 MPa¦/¦f_y", ""), ("max¦(¦1 kJ/(kg*K)¦, ¦2 m¦)¦*¦a", ""),
        ("(¦2 kJ/(kg*K)¦)¦+¦5 %¦<¦1 m", ""),
        ("(¦(¦3 kg¦)¦/¦s¦)", ""), ("a¦+¦2 W/((m2)*K)¦*¦b_w", ""), ("a¦+¦$5k/yr¦*¦b", ""), ("EUR 20¦*¦a", ""),
        ("b_w¦+¦a¦-¦$0.12/kWh¦/¦b_w", ""), ("a¦*¦$5¦*¦h", ""), ("a¦+¦$5 million¦/¦b_w", ""), ("SUM ¦2", ""),
        ('a¦==¦"M20 bolt"¦+¦b', ""), ("360 deg¦/¦n", "n"), ("alpha¦+¦100 kN¦/¦n2¦*¦b", "n2"),
        ("a¦+¦100 kN*m¦*¦n¦^¦2", "n"), ("1 [kN/n]", "n"), ("100 kN/n", "m2"),
    ],
)  # fmt: skip
def test_where_a_formula_is_cut(cut, symbols):
    text, pieces = cut.replace("¦", ""), cut.split("¦")
    starts = [len("".join(pieces[:count])) for count in range(len(pieces) + 1)]
    found = [(token.text, token.offset) for token in tokens_of(text, symbols)]
    assert found == list(zip([*(piece.strip() for piece in pieces), ""], starts, strict=True))


def test_the_kind_of_each_token():
    kinds = [token.kind for token in tokens_of("not a < 2 m or android == 'b'")]
    assert " ".join(kinds) == "operator name operator number operator name operator number end"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("a**b", "a ^ b"), ("a − b – c", "a - b - c"), ("a×b·c⋅d÷e", "a * b * c * d / e"),
        ("a≤b≥c≠d<>e", "a <= b >= c != d != e"), ("a²³*b⁻¹", "a ^ 23 * b ^ -1"), ("P₁", "P_1"),
    ],
)  # fmt: skip
def test_typeset_signs_are_read_as_the_plain_ones(typed, meant):
    assert [token.text for token in tokens_of(typed)[:-1]] == meant.split()


@pytest.mark.parametrize(
    ("typed", "digits", "unit"),
    [
        ("2.50", "2.50", ""), (".5", "0.5", ""), ("5.", "5", ""), ("5.E3", "5e3", ""), ("1e−3", "1e-3", ""),
        ("0", "0", ""), ("0.00e-999", "0.00e-999", ""), ("1e-320", "1e-320", ""), ("1e308", "1e308", ""),
        ("1", "1", ""), ("2m", "2", "m"), ("2 [ kg ]", "2", "kg"), ("$5k/yr", "5", "k$/yr"),
        ("EUR 20", "20", "EUR"), ("1.500", "1.500", ""),
    ],
)  # fmt: skip
def test_a_number_keeps_its_digits_and_its_unit(typed, digits, unit):
    [token, _] = tokens_of(typed)
    assert (token.number.digits, token.number.unit.text) == (digits, unit)


@pytest.mark.parametrize("typed", ['"M20 bolt"', "' M20 bolt'", "“M20 bolt”", "„M20 bolt“"])
def test_a_text_in_any_quotes(typed):
    assert tokens_of(typed)[0].number == word("M20 bolt")


@pytest.mark.parametrize(
    ("marked", "cause", "mend"),
    [
        ("a + ¦1e309", "1e309 is too large or too small a number to hold.", ""),
        ("a + ¦0.01e-400", "0.01e-400 is too large or too small a number to hold.", ""),
        ("a + ¦1e308 km", "1e308 km is too large a number to hold.", ""),
        ("a + ¦#", "'#' has no meaning in a formula.", ""),
        ("a*¦[b]", "'[' has no meaning in a formula.", "Use round brackets; square ones hold a unit."),
        ("a + 5 ¦zork", "`zork` is not a known unit.", "To multiply, write 5*zork."),
        ("a + 5 [¦zork]", "`zork` is not a known unit.", "To multiply, write 5*zork."),
        ("a + 12¦,500", "A comma between digits could be part of a number, or could separate two.", "In a"),
    ],
)
def test_a_fault_is_named_and_placed_at_the_mark(marked, cause, mend):
    problem = problem_of(marked)
    assert (problem.cause, mend in problem.mend, bool(problem.mend)) == (cause, True, bool(mend))


def test_only_brackets_keep_a_unit_apart_from_a_symbol_of_its_name():
    assert problem_of("a + 2 ¦kg", "kg").cause.startswith("kg could be a unit here")
    assert tokens_of("2 [kg]", "kg")[0].number.si == 2


@pytest.mark.parametrize(
    ("marked", "offered"),
    [
        ("a + 5 ¦C", ["degC", "coulomb"]),
        ("a + 10 ¦kg/cm2*b", ["[kgf/cm2]", "[kg_mass/cm2]"]),
        ("a + 10 [¦kg/cm2]", ["kgf/cm2", "kg_mass/cm2"]),
    ],
)
def test_each_meaning_of_a_unit_is_offered_in_brackets_where_it_needs_them(marked, offered):
    assert [new for _, new, _ in problem_of(marked).rewrites] == offered


@pytest.mark.parametrize("text", ["max(1,5)", "max(1,5000)", "max(1.5,500)", "max(1, 500)"])
def test_a_comma_that_cannot_group_digits_separates_two_numbers(text):
    assert [token.kind for token in tokens_of(text)].count("number") == 2


@pytest.mark.parametrize("commas", COMMAS)
def test_with_decimal_commas_more_is_unclear(commas):
    assert problem_of("max(12¦,5)", "", commas).cause.startswith("A comma between digits")
    problem = problem_of("a + ¦12.500", "", commas)
    assert problem.mend == "Write 12500 or 12.5000."
    assert [new for _, new, _ in problem.rewrites] == ["12500", "12.5000"]
    assert len(tokens_of("12, 1.5,5 0.500 1234.500 12.50", "", commas)) == 9


def test_a_file_that_states_a_decimal_point_is_read_with_one():
    assert tokens_of("12.500", "", Conventions(decimal="point"))[0].number.si == 12.5


def test_a_formula_may_have_ten_thousand_characters():
    assert tokens_of("a" * 10_000)[-1].offset == 10_000
    with pytest.raises(CalcError, match="longer than 10000 characters"):
        tokens_of("a" * 10_001)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("a+b*(c-d)", "a b c d"), ("sqrt (a) + max(b, 2 m)", "a b"), ('a == "b c" + d', "a d"),
        ("2 [kg]*a + $5/kg*b_w", "a b_w"), ("P₁ ? s.x", "P_1 s.x"), ("", ""),
        ("a" + "+b" * 200, "a" + " b" * 200),
    ],
    ids=lambda each: each[:30],
)  # fmt: skip
def test_the_names_in_a_formula_are_found_without_parsing_it(text, names):
    assert names_in(text) == tuple(names.split())
