import pytest

from calcreport import CalcError
from calcreport.units import coherent_unit, read_quantity, read_unit

KWH = 3.6e6


@pytest.mark.parametrize(
    ("typed", "si", "coherent"),
    [
        ("500 $", 500, "$"),
        ("$500", 500, "$"),
        ("-$5", -5, "$"),
        ("$-5", -5, "$"),
        ("€ 1.234,50", 1234.5, "EUR"),
        ("EUR 20", 20, "EUR"),
        ("20 CHF", 20, "CHF"),
        ("US$ 5", 5, "USD"),
        ("25 k$", 25e3, "$"),
        ("$25k", 25e3, "$"),
        ("3 M$", 3e6, "$"),
        ("£2m", 2e6, "GBP"),
        ("$2 million", 2e6, "$"),
        ("3 MUSD", 3e6, "USD"),
        ("0.12 $/kWh", 0.12 / KWH, "$/J"),
        ("$0.12/kWh", 0.12 / KWH, "$/J"),
        ("£5/m", 5, "GBP/m"),
        ("USD5 per t", 0.005, "USD/kg"),
        ("1.08 USD/EUR", 1.08, "USD/EUR"),
    ],
)
def test_amounts(typed, si, coherent):
    read = read_quantity(typed)
    assert read.si == pytest.approx(si)
    assert coherent_unit(read.unit.dimension).text == coherent
    assert read_unit(read.unit.text) == read.unit


@pytest.mark.parametrize(
    "typed", ["$", "$5 m", "$5 EUR", "$1,500", "12 usd", "5 m$", "5 mm ALL", "ILS 5M", "5 XYZ"]
)
def test_what_is_no_amount(typed):
    with pytest.raises(CalcError):
        read_quantity(typed)


@pytest.mark.parametrize(("typed", "unit"), [("KGS", "kg"), ("SHP", "hp"), ("MILS", "mil")])
def test_a_code_never_takes_the_spelling_of_a_unit(typed, unit):
    assert read_unit(typed).text == unit


def test_money_in_a_formula(calc):
    record = calc("""
        inputs: {P: 10 kW, t: 8000 h, price: 0.12 €/kWh}
        steps:
          - cost = P*t*price + €1k + 400 EUR + EUR 50 + P*t*€0.01/kWh
    """)
    assert record.values["cost"].si == pytest.approx(9600 + 1000 + 400 + 50 + 800)


@pytest.mark.parametrize(
    "rest",
    [
        "steps: [c = a + b]",
        "steps: [c = 2*a]\nchecks: [c < b]",
        "steps: [c = a/b]\ncases: {abroad: {a: 5 EUR}}",
    ],
)
def test_two_currencies_are_never_mixed(refused, rest):
    assert "USD and EUR are never converted" in refused("inputs: {a: 5 USD, b: 5 EUR}\n" + rest)


def test_a_dollar_sign_is_no_country_s(refused):
    assert "write it the same way" in refused("inputs: {a: 5 USD, b: $5}\nsteps: [c = a + b]")


def test_the_currency_counts_in_the_fingerprint(calc):
    def fingerprint(amount):
        return calc(f"inputs:\n  a: {amount}\nsteps: [b = a/a]").fingerprint

    assert len({fingerprint(amount) for amount in ("5000", "5000 USD", "5000 EUR", "$5000")}) == 4
    assert fingerprint("5000 EUR") == fingerprint("€5k")


def test_money_passes_through_a_link(calc):
    upstream = "title: Up\ninputs: {P: 10 kW, price: 0.12 $/kWh}\nsteps: [cost = P*price]"
    record = calc("inputs: {cost: {from: up.yaml}}\nsteps: [total = cost*100 h]", {"up.yaml": upstream})
    assert record.values["total"].si == pytest.approx(120)


def test_money_in_a_file_saved_as_ansi(cli, write):
    write("calc.yaml", "title: Cost\ninputs: {a: 5 k£, b: £20}\nsteps: [c = a + b]".encode("cp1252"))
    assert "c = 5.020 k£" in cli("check", "calc.yaml").out
