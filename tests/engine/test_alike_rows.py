"""Rows that are alike are studied once. A row that differs must still be worked as if written out by hand."""

import random
import re

import pytest

from calcreport.errors import CalcError

INPUTS = {"Q": "10 m3/h", "t_w": "5 mm", "dP_0": "0.2 bar", "T_a": "300 K", "rho": "5 kg/m3"}
USUAL = {
    "D": lambda chance: f"{chance.randint(50, 90)} mm",
    "P": lambda chance: f"{chance.randint(3, 9)} bara",
    "phi": lambda chance: f"0.{chance.randint(1, 9)}",
    "eta": lambda chance: f"0.{chance.randint(5, 9)}",
    "n": lambda chance: "1.3",
    "P_s": lambda chance: "4 bara",
    "T": lambda chance: f"{chance.randint(300, 400)} K",
    "a": lambda chance: "2 m",
}
STEPS = [
    "A = pi*D^2/4",
    "v = Q/A",
    "P_out = P - dP_0",
    "sigma = P_out*D/(2*t_w)",
    "c = cos(phi)",
    "y = eta/100",
    "w = n*P_s/rho",
    "U = T - T_a",
    "b = a*D",
    "L = previous.L + D",
]
BRANCHES = "v > 1 m/s", "z = 2*P_out", "z = dP_0*D/t_w"
RESULTS = [step.partition(" ")[0] for step in STEPS] + ["z"]
# The odd row's cells, and the results whose formulas must then be doubted.
ODD = [
    ({}, set()),
    ({"D": "3 in"}, set()),
    ({"D": "12*t_w"}, set()),
    ({"D": "30 mm"}, set()),
    ({"P": "5 barg", "D": "90 mm"}, {"sigma"}),
    ({"phi": "30"}, {"c"}),
    ({"eta": "80 %"}, {"y"}),
    ({"T": "80 degC"}, set()),
    ({"P_s": "4 barg"}, set()),
    ({"P_s": "4 barg", "n": "3"}, {"w"}),
    ({"a": "Q/t_w"}, set()),
]


def in_row(text, row):
    own = re.sub(rf"(?<![\w.])({'|'.join((*USUAL, *RESULTS))})\b(?!/s)", rf"\1_{row}", text)
    return own.replace("previous.L", f"L_{row - 1}" if row else "1 m")


def by_each(rows, symbols):
    table = "\n".join(
        [f"item,{','.join(USUAL)}", *(f"R{i},{','.join(r.values())}" for i, r in enumerate(rows))]
    )
    condition, then, otherwise = BRANCHES
    steps = [*STEPS, {"if": condition, "then": [then], "else": [otherwise]}]
    each = {"each": "fit", "start": {"L": "1 m"}, "steps": steps}
    stated = {f"fit.R{row}.{name}": entry for (row, name), entry in symbols.items()}
    return f"tables: {{fit: {{file: t.csv}}}}\ninputs: {INPUTS}\nsymbols: {stated}\nsteps: {[each]}", {
        "t.csv": table
    }


def by_hand(rows, symbols):
    inputs, steps = dict(INPUTS), []
    for index, row in enumerate(rows):
        for name, cell in row.items():
            if "t_w" in cell:
                steps.append(f"{name}_{index} = {cell}")
            else:
                inputs[f"{name}_{index}"] = cell
        condition, then, otherwise = (in_row(text, index) for text in BRANCHES)
        steps += [
            *(in_row(step, index) for step in STEPS),
            {"if": condition, "then": [then], "else": [otherwise]},
        ]
    stated = {f"{name}_{row}": entry for (row, name), entry in symbols.items()}
    return f"inputs: {inputs}\nsymbols: {stated}\nsteps: {steps}"


def doubted(record):
    messages = (flag.message for flag in record.flags if flag.id == "hidden_factor")
    return {re.sub(r"^fit\.R\d\.|_\d$", "", message.partition(" ")[0]) for message in messages}


def usual_rows(chance):
    return [{name: cell(chance) for name, cell in USUAL.items()} for _ in range(4)]


def assert_alike(calc, rows, symbols):
    ours, theirs = calc(*by_each(rows, symbols)), calc(by_hand(rows, symbols))
    for row in range(len(rows)):
        for name in RESULTS:
            found, expected = (
                (each.si, each.dimension, each.kind, each.shown.digits, each.shown.unit.text)
                for each in (ours.values[f"fit.R{row}.{name}"], theirs.values[f"{name}_{row}"])
            )
            assert found == expected, (row, name)
    assert doubted(ours) == doubted(theirs)
    assert {(f.id, f.level) for f in ours.flags} == {(f.id, f.level) for f in theirs.flags}
    return ours


@pytest.mark.parametrize("seed", range(len(ODD)))
def test_an_odd_row_is_worked_as_it_would_be_by_hand(calc, seed):
    chance, (cells, doubts) = random.Random(seed), ODD[seed]
    rows = usual_rows(chance)
    rows[chance.randint(2, 3)] |= cells
    assert doubted(assert_alike(calc, rows, {})) == doubts


def test_a_doubt_that_turns_on_one_rows_value_alone_is_found(calc):
    rows = [row | {"P_s": "4 barg"} for row in usual_rows(random.Random(0))]
    assert doubted(assert_alike(calc, rows, {})) == set()
    rows[3]["n"] = "3"
    assert doubted(assert_alike(calc, rows, {})) == {"w"}


def test_a_declaration_for_one_row_holds_for_that_row_alone(calc):
    rows = usual_rows(random.Random(0))
    record = assert_alike(calc, rows, {(2, "A"): {"unit": "in2"}})
    assert [record.values[f"fit.R{row}.A"].shown.unit.text == "in2" for row in range(4)] == [0, 0, 1, 0]


def test_one_row_that_is_declared_absolute_does_not_settle_the_next(calc):
    rows = [row | {"P": "5 barg", "D": "90 mm"} for row in usual_rows(random.Random(0))]
    settled = {(row, "P_out"): {"kind": "absolute"} for row in range(4)}
    assert doubted(assert_alike(calc, rows, settled)) == set()
    del settled[3, "P_out"]
    assert doubted(assert_alike(calc, rows, settled)) == {"sigma"}


@pytest.mark.parametrize(
    ("cells", "symbols", "cause"),
    [
        ({"phi": "2*t_w"}, {}, "phi"),
        ({}, {(3, "A"): {"unit": "kg"}}, "differ in dimension"),
        ({"P": "5 barg"}, {(3, "P_out"): {"kind": "difference"}}, "mix points on a scale"),
    ],
)
def test_a_fault_in_the_last_row_alone_is_refused(calc, cells, symbols, cause):
    rows = usual_rows(random.Random(0))
    rows[3] |= cells
    with pytest.raises(CalcError, match=cause):
        calc(*by_each(rows, symbols))
