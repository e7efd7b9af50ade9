"""What is said of a column of cases that is no symbol."""

import pytest

from calcreport import CalcError
from calcreport.engine.run import run
from calcreport.engine.studies.table_columns import with_table_read
from calcreport.spec import read_spec

METHOD = """
title: M
options: {taps: {default: flange, choices: {flange: Flange, corner: Corner}}}
symbols:
  g: {constant: 9.81 m/s2}
  t: {description: Wall thickness, unit: mm}
  L: {description: Length of the run, unit: m}
  hidden: {private: true}
steps: [y = Q*D*L*g*T_in, z = y*t, hidden = 2*y]
find: [y]
"""
SPEC = "title: T\nmethod: m.yaml\ninputs: {Q: 1 kg/s, D: 1 m, L: 1 m, T_in: 300 K}\ncases: t.csv\n"


@pytest.fixture
def work(write):
    def work(table, spec=SPEC):
        write("m.yaml", METHOD)
        write("t.csv", table)
        return run(read_spec(write("calc.yaml", spec)))[0]

    return work


def with_column(head, cells):
    return f"Case,Q [kg/s],{head}\n" + "".join(f"c{n},{n + 2},{cell}\n" for n, cell in enumerate(cells))


@pytest.mark.parametrize(
    ("head", "cells", "doubt"),
    [
        ("Bore [mm]", [50, 80], "If it gives D or L, head it so"),
        ("Dia [mm]", [50, 80], "If it gives D, head it so"),
        ("Pipe D [mm]", [50, 80], "If it gives D, head it so"),
        ("Run length [m]", [50, 80], "If it gives L, head it so"),
        ("Wall [mm]", [5, 8], "If it gives t, head it so"),
        ("Wall thickness [mm]", [5, 8], "If it gives t, head it so"),
        ("Wall height [mm]", [5, 8], "If it gives D or L, head it so"),
        ("Bore", ["50 mm", "80 mm"], "If it gives D or L, head it so"),
        ("Bore", [50, "80 mm"], "If it gives D or L, head it so"),
        ("Bore", ["5 kW", "6 kW", "7 kW", "8 kW", "80 mm"], "If it gives D or L, head it so"),
        ("Item", ["50 mm", "80 mm"], "If it gives D or L, head it so"),
        ("Amount", [5, 8], "If it gives D, L or T_in, head it so"),
        ("Amount (max)", [5, 8], "If it gives D, L or T_in, head it so"),
        ("Taps", ["Flange", "corner"], "A case cannot change taps, so every case is worked with flange."),
        ("Taps", ["corner", "corner"], "A case cannot change taps, so every case is worked with flange."),
        ("T in", ["hot", "cold"], "If it gives T_in, head it so."),
    ],
)
def test_a_column_that_may_have_been_meant_for_the_calc_warns(work, head, cells, doubt):
    (flag,) = work(with_column(head, cells)).flags
    assert (flag.id, flag.level) == ("unused_column", "warn")
    assert flag.message.startswith(f"No formula uses column {head} of t.csv. {doubt}")


@pytest.mark.parametrize(
    ("head", "cells", "is_noted"),
    [
        ("Item", [5, 8], True),
        ("Power [kW]", [5, 8], True),
        ("Power", ["5 kW", "8 kW"], True),
        ("Gravity [m/s2]", [5, 8], True),
        ("Flow [kg/s]", [5, 8], True),
        ("Service", ["hot", "cold"], False),
        ("Taps", ["Flange", "flange"], False),
        ("Zone", ["corner", "edge"], False),
        ("Area", ["corner", "edge"], False),
    ],
)
def test_any_other_column_of_numbers_is_only_noted(work, head, cells, is_noted):
    note = f"No formula uses the numbers in column {head} of t.csv. It is shown for the reader."
    assert [(flag.level, flag.message) for flag in work(with_column(head, cells)).flags] == [
        ("note", note)
    ] * is_noted


def test_several_such_columns_share_a_note(work):
    (flag,) = work(with_column("Item,Year", ["1,2001", "2,2002"])).flags
    assert "columns Item and Year of t.csv. They are shown" in flag.message


@pytest.mark.parametrize(
    ("names", "doubt"),
    [("bcde", "If it gives b, c, d or e,"), ("bcdef", "If it gives the values of a symbol,")],
)
def test_at_most_four_symbols_are_suggested(work, names, doubt):
    spec = (
        f"title: T\ninputs: {dict.fromkeys('a' + names, 1)}\nsteps: [y = a*{'*'.join(names)}]\ncases: t.csv"
    )
    assert doubt in work("Case,a,Size\np,1,2\n", spec).flags[0].message


@pytest.mark.parametrize(
    ("table", "words", "line"),
    [
        (with_column("d [mm]", [5, 8]), "This calc has no symbol d.", 1),
        (with_column("t in [K]", [5, 8]), "Did you mean T_in?", 1),
        (
            with_column("t", ["thin", "thick"]),
            "t is a symbol of this calc, but its column holds text such as thin.",
            1,
        ),
        ("Case,Bore [mm],Item\np,5,1\n", "If it gives D or L", 1),
        ("Line list\n\n\nCase,Bore [mm],Item\np,5,1\n", "No column of this table gives values", 4),
    ],
)
def test_a_table_whose_headers_miss_their_symbols_is_refused(work, table, words, line):
    with pytest.raises(CalcError) as raised:
        work(table)
    assert words in str(raised.value) and "shown for the reader" not in str(raised.value)
    assert raised.value.problems[0].where.line == line


def test_a_symbol_that_only_the_method_has_is_a_value(work):
    (case,) = work("Case,Q [kg/s],t [mm],Service\np,2,5,hot\n").cases
    assert (case.changed, case.remarks, case.flags) == (("Q", "t"), {"Service": "hot"}, ())


def test_a_column_may_name_one_pass_of_a_repeat(work, write):
    write("half.yaml", "title: H\nsteps: [y = x*k]\ndefaults: {k: {value: 2, reason: Usual}}\nfind: [y]")
    steps = "[n = 2*x, {use: half.yaml, as: cut, repeat: n, share: [x]}]"
    (case,) = work(
        "Case,cut2.k,Rev.no\np,7,1\n", f"title: T\ninputs: {{x: 1}}\nsteps: {steps}\ncases: t.csv"
    ).cases
    assert (case.values["cut2.y"].si, case.remarks) == (7, {"Rev.no": "1"})


def test_a_flag_on_a_row_goes_to_its_case(work):
    record = work("Case,Q [kg/s]\nCW-1,2\nCW-2,\nCW-3,4\n")
    assert [(flag.id, flag.case) for flag in record.flags] == [("empty_row", "CW-2")]
    assert [(case.status, len(case.flags)) for case in record.cases] == [
        ("pass", 0),
        ("warn", 1),
        ("pass", 0),
    ]


def test_a_calc_signed_with_1_0_keeps_its_first_reading_of_the_table(write, as_1_0):
    write("t.csv", "Case,a\nCW-1,2\nCW-2,\n")
    assert as_1_0("inputs: {a: 1}\nsteps: [y = 2*a]\ncases: t.csv").flags == ()


def test_a_dotted_header_that_names_no_pass_is_a_remark(work, write):
    write("half.yaml", "title: H\nsteps: [y = x/2]\nfind: [y]")
    spec = "title: T\ninputs: {x: 1}\nsteps: [{use: half.yaml, as: p, share: [x]}]\ncases: t.csv"
    (case,) = work("Case,x,p.last.y\nq,2,seen\n", spec).cases
    assert case.remarks == {"p.last.y": "seen"}


@pytest.mark.parametrize(("cell", "count"), [("Air", 0), ("Water", 1)])
def test_a_case_cannot_change_the_fluid(write, cell, count):
    write("t.csv", f"Case,a,Fluid\np,2,{cell}\n")
    spec = read_spec(write("c.yaml", "title: T\nfluid: air\ninputs: {a: 1}\nsteps: [y = 2*a]\ncases: t.csv"))
    flags = with_table_read(spec)[1]
    assert ["so every case is worked with air." in each.message for each in flags] == [True] * count
