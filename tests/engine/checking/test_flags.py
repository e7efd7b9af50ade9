import pytest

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
