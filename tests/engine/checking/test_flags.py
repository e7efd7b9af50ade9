from types import SimpleNamespace

import pytest

from calcreport.engine.checking.flags import caution_flags

SPEC = "inputs: {a: 2}\nsteps: [b = 3*a]\n"


def raised(record):
    return [(flag.id, flag.level, flag.case) for flag in record.flags]


@pytest.mark.parametrize(
    ("inputs", "face"),
    [("x1: 1, x_1: 2", True), ("x2: 1, x_1: 2", False)],
)
def test_two_symbols_that_print_alike_are_flagged(calc, inputs, face):
    record = calc(f"inputs: {{{inputs}}}\nsteps: [y = {inputs[:2]} + x_1]")
    assert raised(record) == ([("look_alike", "warn", "")] if face else [])


def test_holds_warn_with_their_reasons(calc):
    text = "inputs: {a: {value: 2 m, hold: Measure it}}\nsteps: [b = 3*a]\n"
    record = calc(text + "assumptions: [It is cold., {text: It is dry., hold: Ask}]")
    assert [flag.message for flag in record.flags] == ["a = 2 m: Measure it", "It is dry: Ask"]
    assert record.status == "warn"


@pytest.mark.parametrize(
    ("levels", "status"), [(["note"], "pass"), (["note", "warn"], "warn"), (["note", "fail", "warn"], "fail")]
)
def test_the_worst_flag_comes_first_and_is_the_status(calc, levels, status):
    record = calc(
        f"{SPEC}checks: {[{'check': 'b < 1', 'id': f'a_{each}', 'level': each} for each in levels]}"
    )
    assert [flag.level for flag in record.flags] == [x for x in ("fail", "warn", "note") if x in levels]
    assert record.status == status


def test_an_acceptance_is_attached_to_its_flag_or_is_said_to_have_none(calc):
    record = calc(SPEC + "checks: [{check: b < 1, id: big, level: warn}]\naccept: {big: Known, wide: Old}")
    assert [(flag.id, flag.accepted) for flag in record.flags] == [
        ("big", "Known"),
        ("unused_acceptance", ""),
    ]
    assert "accepts wide" in record.flags[1].message


def test_a_case_repeats_no_flag_of_the_base(calc):
    record = calc(
        SPEC + "checks: [{check: b < 1, id: big}]\ncases: {same: {a: 2}, more: {a: 3}, less: {a: 0}}"
    )
    assert raised(record) == [("big", "fail", ""), ("big", "fail", "more")]
    assert [case.status for case in record.cases] == ["fail", "fail", "pass"]


@pytest.mark.parametrize(("level", "flagged"), [("fail", "warn"), ("warn", "note")])
def test_a_methods_check_that_lacks_an_input_is_flagged_one_level_down(calc, level, flagged):
    method = f"title: M\nsteps: [b = 3*a]\nfind: [b]\nchecks: [{{check: b < c, id: big, level: {level}}}]"
    record = calc("method: m.yaml\ninputs: {a: 2}", {"m.yaml": method})
    assert (record.checks[0].verdict, raised(record)) == ("not_assessed", [("big", flagged, "")])


def messages(record, name):
    return [flag.message for flag in record.flags if flag.id == name]


@pytest.mark.parametrize(
    ("more", "quoted", "mend"),
    [
        ("purpose: Find {bb}.", "bb", "Did you mean b? "),
        ("conclusion: It is {nothing}.", "nothing", ""),
        ("assumptions: ['{hot.b} is small.']", "hot.b", None),
        ("purpose: Find {hot.b}.\ncases: {hot: {a: 3}}", "hot.b", "only the base case can be quoted. "),
        ("purpose: Find {hot.q}.\ncases: {hot: {a: 3}}", "hot.q", None),
    ],
)
def test_a_name_in_braces_that_quotes_nothing(calc, more, quoted, mend):
    (message,) = messages(calc(SPEC + more), "missing_value")
    assert message.startswith(f"The text has {{{quoted}}} in place of a value")
    assert "base case" not in message if mend is None else f"{mend}To print the braces" in message


def test_only_the_specs_own_prose_is_searched_for_braces(calc):
    method = {"m.yaml": "steps: [b = 3*a, text: 'See {u}.']\nfind: [b]\nassumptions: ['So {v}.']"}
    record = calc("method: m.yaml\ninputs: {a: 2}\nsteps: [text: 'And {w}, {w} and {b}.']", method)
    assert [message.split()[3] for message in messages(record, "missing_value")] == ["{w}"]


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ("a: 2, zzz: 1", ["Nothing uses the input zzz."]),
        ("a: 2, e: 1, zzz: 1", ["it needs h.", "Nothing uses the input zzz."]),
        ("a: 2, rate_: 1", ["rate"]),
    ],
)
def test_an_input_that_nothing_uses(calc, inputs, said):
    method = "symbols: {rate: {default: 2}}\nsteps: [b = rate*a, d = e*h, i = e*j]\nfind: [b]"
    found = messages(calc(f"method: m.yaml\ninputs: {{{inputs}}}", {"m.yaml": method}), "unused_input")
    assert len(found) == len(said)
    assert all(part in message.replace("rate_", "") for part, message in zip(said, found, strict=True))


def test_symbols_that_print_alike_are_all_named(calc):
    (message,) = messages(calc("inputs: {x1: 1, x_1: 2}\nsteps: [y = x1 + x_1]"), "look_alike")
    assert message.startswith("x1 and x_1 are different symbols")


@pytest.mark.parametrize(
    ("last", "step", "count"),
    [("Total", "y = sum(s.x)", 1), ("c", "y = sum(s.x)", 0), ("Total", "{each: s, steps: [y = x]}", 1)],
)
def test_a_total_that_is_typed_among_the_rows(calc, last, step, count):
    table = f"tables: {{s: {{columns: [name, x], rows: [[a, 1], [b, 2], [{last}, 3]]}}}}"
    assert len(messages(calc(f"{table}\nsteps: [{step}]"), "may_be_total")) == count


def test_an_unused_specific_gravity_is_told_what_the_calc_takes(calc):
    (message,) = messages(calc("inputs: {SG: 0.8, rho: 1 kg/m3}\nsteps: [y = rho]"), "unused_input")
    assert message.endswith("and rho is given. Delete SG.")


def test_an_unused_input_may_be_meant_for_a_gap_but_not_for_a_result(calc):
    method = {"m.yaml": "steps: [length = 3*a, d = width]\nfind: [length]"}
    found = messages(calc("method: m.yaml\ninputs: {a: 2, lenght: 1, widht: 1}", method), "unused_input")
    assert ["Did you mean" in message for message in found] == [False, True]


def test_three_notes_of_other_roots_are_kept_for_each_loop():
    loops = {name: SimpleNamespace(others=[f"{name}{n}" for n in range(4)]) for name in "xy"}
    outcome = SimpleNamespace(
        fluid=None, model=SimpleNamespace(cautions=()), cautions=(), solution=SimpleNamespace(loops=loops)
    )
    assert [flag.message for flag in caution_flags(outcome)] == ["x0", "x1", "x2", "y0", "y1", "y2"]
