import pytest

AREA = "inputs: {w: 2 m, h: 3 m}\nsteps: [A = w*h]\n"


def sweep_of(calc, sweep, more=""):
    return calc(f"{AREA}{more}\nsweeps: [{{{sweep}}}]").sweeps[0]


def column(sweep, name):
    return pytest.approx([row[name] for row in sweep.rows])


def test_a_case_may_give_a_result_and_solve_for_an_input(calc):
    (case,) = calc(AREA + "cases: {big: {A: 12 m2, solve: w}}").cases
    assert (case.values["w"].si, case.values["h"].si, case.solved, case.changed) == (4, 3, ("w",), ("A",))


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("{w: 1 m, solve: w}", "Case bad: w is both given and solved for"),
        ("{fix: A}", "it is unclear which"),
        ("{width: 1 m}", "no symbol width"),
        ("{w: 1 s}", "Case bad: "),
    ],
)
def test_a_case_that_cannot_be_worked_is_named(refused, case, words):
    message = refused(f"{AREA}cases:\n  good: {{w: 1 m}}\n  bad: {case}")
    assert words in message
    assert "calc.yaml:5" in message


@pytest.mark.parametrize(
    ("widths", "governing"), [((1, 1.5), "base"), ((2.5, 3), "second"), ((9, 3), "first")]
)
def test_the_case_with_the_least_margin_governs(calc, widths, governing):
    cases = {name: {"w": f"{width} m"} for name, width in zip(("first", "second"), widths, strict=True)}
    record = calc(f"{AREA}checks: [A <= 10 m2]\ncases: {cases}")
    assert record.checks[0].governing_case == governing
    assert [case.checks[0][1] for case in record.cases] == pytest.approx(
        [1 - 0.3 * width for width in widths]
    )


def test_a_relative_uncertainty_follows_the_value_of_a_case(calc):
    (case,) = calc(
        "inputs: {a: {value: 10, uncertainty: 5 %}}\nsteps: [y = 2*a]\ncases: {big: {a: 40}}"
    ).cases
    assert case.values["y"].uncertainty == pytest.approx(4)


def test_only_a_full_case_has_working(calc):
    short, full = calc(AREA + "cases: {short: {w: 1 m}, long: {w: 5 m, full: true}}").cases
    assert (short.working, full.working[0].result.si) == ((), 15)


def test_a_sweep_runs_from_end_to_end_and_an_end_may_be_a_formula(calc):
    sweep = sweep_of(calc, "vary: w, from: 1 m, to: 2*h, points: 6")
    assert column(sweep, "w") == [1, 2, 3, 4, 5, 6]
    assert column(sweep, "A") == [3, 6, 9, 12, 15, 18]
    assert (sweep.design_point, sweep.note, sweep.logarithmic) == ({"w": 2, "A": 6}, "", False)


def test_a_sweep_of_a_result_solves_for_the_input_that_is_shown(calc):
    sweep = sweep_of(calc, "vary: A, from: 3 m2, to: 9 m2, points: 3, show: w")
    assert (column(sweep, "w"), sweep.note) == ([1, 2, 3], "w is solved for.")


def test_a_sweep_may_hold_a_result(calc):
    sweep = sweep_of(calc, "vary: w, from: 1 m, to: 3 m, points: 3, fix: A")
    assert (column(sweep, "h"), sweep.note) == ([6, 3, 2], "A is held at 6.000 m²; h is solved for.")


def test_a_sweep_marks_where_a_check_is_broken_and_draws_its_limit(calc):
    checks = "checks: [{check: 8 m2 >= A, id: too_big}, {check: w > 1.5 m, id: slim, level: note}]"
    sweep = sweep_of(calc, "vary: w, from: 1 m, to: 3 m, points: 3", checks)
    assert sweep.remarks == ("", "", "Not met: too big")
    assert [(line.name, line.si, line.moving) for line in sweep.limits] == [("A", 8, ()), ("w", 1.5, ())]


@pytest.mark.parametrize(
    ("sweep", "words"),
    [
        ("from: 1 m, to: 1000 mm", "starts where it ends"),
        ("from: 0 m, to: 1 m, scale: log", "both its ends above zero"),
        ("from: 1 m, to: A", "calc.yaml:3"),
    ],
)
def test_a_sweep_with_bad_ends_is_refused(refused, sweep, words):
    assert words in refused(f"{AREA}sweeps: [{{vary: w, {sweep}}}]")
