"""A sweep's points, what it holds and solves for, and the limits that are drawn on it."""

import pytest

AREA = "inputs: {w: 2 m, h: 3 m}\nsteps: [A = w*h]\n"
BOX = "inputs: {a: 2, b: 3, c: 5}\nsteps: [y = a*b, z = y*c]\n"
DRAW = "inputs: {x: 4, c: 20}\nsteps: [y = 2*x]\n"


@pytest.fixture
def swept(calc):
    return lambda text, sweep, files=None: calc(f"{text}\nsweeps: [{{{sweep}}}]", files).sweeps[0]


def column(sweep, name):
    return [row[name] for row in sweep.rows]


@pytest.mark.parametrize(
    ("ends", "points"),
    [
        ("from: 3 m, to: 18 m, points: 6", [3, 6, 9, 12, 15, 18]),
        ("from: 7 m, to: -2 m, points: 4", [7, 4, 1, -2]),
        ("from: w/4, to: h, points: 2", [0.5, 3]),
        ("from: 5 m, to: 15 m", list(range(5, 16))),
        ("from: 3 m, to: 243 m, points: 5, scale: log", [3, 9, 27, 81, 243]),
        ("from: 500 mm, to: 0.5 mm, points: 4, scale: log", [0.5, 0.05, 0.005, 0.0005]),
    ],
)
def test_the_points_run_from_one_end_to_the_other(swept, ends, points):
    sweep = swept(AREA, f"vary: w, {ends}")
    assert column(sweep, "w") == pytest.approx(points)
    assert column(sweep, "A") == pytest.approx([3 * each for each in points])
    assert sweep.logarithmic is ("log" in ends)


def test_a_log_sweep_has_one_ratio_between_the_numbers_as_they_are_shown(swept):
    sweep = swept(
        "inputs: {x: 5 barg}\nsteps: [y = x]", "vary: x, from: 1 barg, to: 8 barg, points: 4, scale: log"
    )
    assert column(sweep, "x") == pytest.approx([201325, 301325, 501325, 901325])


@pytest.mark.parametrize(
    ("sweep", "words"),
    [
        ("vary: w, from: 1 m, to: 1000 mm", "starts where it ends"),
        ("vary: w, from: 0 m, to: 1 m, scale: log", "both its ends above zero"),
        ("vary: w, from: 1 m, to: -1 m, scale: log", "both its ends above zero"),
        ("vary: w, from: 1 m, to: A", "calc.yaml:3"),
        ("vary: w, from: 1 m, to: h/w", "calc.yaml:3"),
        ("vary: w, from: 1 m, to: 2*q", "calc.yaml:3"),
        ("vary: w, from: 1 m, to: 'sqrt(-A)'", "calc.yaml:3"),
        ("vary: w, from: 1 m, to: 2 m, fix: B", "no symbol B"),
        ("vary: w, from: 1 m, to: 2 m, solve: B", "no symbol B"),
        ("vary: A, from: 1 m2, to: 2 m2", "it is unclear which"),
    ],
)
def test_a_sweep_that_cannot_run_is_refused(refused, sweep, words):
    assert words in refused(f"{AREA}sweeps: [{{{sweep}}}]")


@pytest.mark.parametrize(
    ("sweep", "words"),
    [
        ("vary: on", "on is not a number"),
        ("vary: x, fix: on", "on is not a number"),
        ("vary: x, show: z", "z has no value in this calc: it needs t"),
        ("vary: x, fix: z", "z has no value in this calc: it needs t"),
        ("vary: x", "nothing to show"),
    ],
)
def test_only_numbers_that_the_calc_has_are_swept(refused, sweep, words):
    method = "title: M\nsteps: ['y = if(on, x, 0)', z = y*t]\nfind: [y]"
    text = f"method: m.yaml\ninputs: {{x: 1, on: yes}}\nfind: x\nsweeps: [{{{sweep}, from: 1, to: 2}}]"
    assert words in refused(text, {"m.yaml": method})


@pytest.mark.parametrize(
    ("sweep", "last", "note"),
    [
        ("vary: a", {"a": 12, "z": 180}, ""),
        ("vary: a, show: [y, a, y, c]", {"a": 12, "y": 36, "c": 5}, ""),
        ("vary: y, show: b", {"y": 12, "b": 6}, "b is solved for."),
        ("vary: y, show: [z, a]", {"y": 12, "z": 60, "a": 4}, "a is solved for."),
        ("vary: y, solve: a", {"y": 12, "a": 4, "z": 60}, "a is solved for."),
        ("vary: z, solve: c", {"z": 12, "c": 2}, "c is solved for."),
        ("vary: a, fix: y", {"a": 12, "b": 0.5, "z": 30}, "y is held at 6.000; b is solved for."),
        (
            "vary: a, fix: y, show: [b, c]",
            {"a": 12, "b": 0.5, "c": 5},
            "y is held at 6.000; b is solved for.",
        ),
        (
            "vary: b, fix: y, solve: [a, b, z]",
            {"b": 12, "a": 0.5, "z": 30},
            "y is held at 6.000; a is solved for.",
        ),
        (
            "vary: y, fix: z, show: [c, b]",
            {"y": 12, "c": 2.5, "b": 6},
            "z is held at 30.00; b and c are solved for.",
        ),
        (
            "vary: a, fix: [y, z], show: b",
            {"a": 12, "b": 0.5},
            "y is held at 6.000 and z is held at 30.00; b and c are solved for.",
        ),
    ],
)
def test_what_is_held_solved_for_and_shown(swept, sweep, last, note):
    found = swept(BOX, f"{sweep}, from: 1, to: 12, points: 2")
    assert (found.rows[-1], found.note) == (pytest.approx(last), note)
    assert [found.vary.name, *(axis.name for axis in found.show)] == list(last)
    assert found.design_point == {name: {"a": 2, "b": 3, "c": 5, "y": 6, "z": 30}[name] for name in last}


def test_each_column_has_the_unit_and_digits_of_its_symbol(swept):
    text = "inputs: {x: 400 mm}\nsymbols: {y: {unit: cm, digits: 2}}\nsteps: [y = sqrt(x*1 m)]"
    sweep = swept(text, "vary: x, from: -1 m, to: 2 m, points: 2")
    assert [[cell and cell.digits for cell in row.values()] for row in sweep.shown_rows] == [
        ["-1000", None],
        ["2000", "140"],
    ]
    assert sweep.remarks[0].startswith("No solution: ") and sweep.remarks[1] == ""


def test_a_point_names_the_checks_that_it_breaks_but_not_a_note(swept):
    checks = [
        {"check": "y < 3", "id": "too_big"},
        {"check": "y < 5", "id": "far_out", "level": "warn"},
        {"check": "y > 9", "id": "aside", "level": "note"},
    ]
    sweep = swept(f"{DRAW}checks: {checks}", "vary: x, from: 1, to: 3, points: 3")
    assert sweep.remarks == ("", "Not met: too big", "Not met: too big, far out")


def test_a_point_below_absolute_zero_says_so(swept):
    text = "inputs: {T: 20 °C, x: 1}\nsteps: [U = T - x*100 K]\nchecks: [{check: x < 4, id: few}]"
    text += "\nsymbols: {U: {kind: absolute}}"
    below = "Below absolute zero or a vacuum"
    assert swept(text, "vary: x, from: 1, to: 5, points: 3").remarks == ("", below, f"Not met: few. {below}")


@pytest.mark.parametrize(
    ("ends", "doubted"),
    [
        ("from: 2 bara, to: 12 bara", False),
        ("from: 2 barg, to: 12 bara", True),
        ("from: 2 bara, to: 12 barg", True),
        ("from: 0 bara, to: 12 barg", True),
    ],
)
def test_each_end_is_read_as_it_was_typed(calc, ends, doubted):
    text = "inputs: {P: 5 bara, A: 1 m2}\nsteps: [F = P*A]\n"
    record = calc(f"{text}sweeps: [{{vary: P, {ends}, points: 3}}]")
    assert [flag.message.startswith("In the sweep of P: ") for flag in record.flags] == [True] * doubted


@pytest.mark.parametrize("size", [1e-6, -1, 3e5])
@pytest.mark.parametrize(("drift", "moves"), [(0, False), (2e-10, False), (5e-10, True), (-5e-10, True)])
def test_a_limit_is_level_unless_it_moves_by_more_than_rounding(swept, size, drift, moves):
    text = f"inputs: {{x: 4, c: {size}, e: {drift}}}\nsteps: [y = 2*x]\nchecks: [y < c*(1 + e*x)]"
    (line,) = swept(text, "vary: x, from: 1, to: 3, points: 3").limits
    assert (line.si, len(line.moving)) == (pytest.approx(size), 3 * moves)


@pytest.mark.parametrize(
    ("checks", "lines"),
    [
        ("y < 3*x", [("y", 12, (3, 6, 9))]),
        ("x < y", [("y", 4, (1, 2, 3))]),
        ("y > x", [("y", 4, (1, 2, 3))]),
        ("c > y", [("y", 20, ())]),
        ("y > 0", [("y", 0, ())]),
        ("1 < x < c", [("x", 1, ()), ("x", 20, ())]),
        ("x < 2*y", []),
        ("c > 1 and x + y < c and y < 9", [("y", 9, ())]),
    ],
)
def test_the_limits_that_are_drawn(swept, checks, lines):
    sweep = swept(f"{DRAW}checks: [{checks}]", "vary: x, from: 1, to: 3, points: 3")
    assert [(line.name, line.si, line.moving) for line in sweep.limits] == lines


def test_a_limit_has_a_gap_where_its_point_has_no_solution(swept):
    text = "inputs: {x: 4}\nsteps: [y = sqrt(x)]\nchecks: [y < 3*x, y < 7]"
    moving, level = swept(text, "vary: x, from: -1, to: 3, points: 3").limits
    assert (moving.moving, level.moving) == ((None, 3, 9), ())


def test_a_limit_that_is_required_or_has_no_value_is_not_drawn(swept):
    checks = "[{check: y > 0, required: true}, y < t and y < 50, y < sqrt(-x), y < 70]"
    method = f"title: M\nsteps: [y = 2*x, z = y*t]\nfind: [y]\nchecks: {checks}"
    sweep = swept("method: m.yaml\ninputs: {x: 4}", "vary: x, from: 1, to: 3, points: 2", {"m.yaml": method})
    assert [line.si for line in sweep.limits] == [50, 70]


SWEPT = """
title: Root
options: {kind: {default: plain, choices: {plain: Plain, odd: Odd}}}
steps: [y = sqrt(x - c), z = y*t]
find: [y]
sweeps:
  - {id: never, vary: c, from: 0, to: 1, points: 7, when: {kind: odd}}
  - {id: lacking, vary: t, from: 0, to: 1, points: 6}
  - {id: own, vary: x, from: 0*x, to: x, points: 3}
"""


@pytest.mark.parametrize(
    ("c", "more", "counts"),
    [
        (0, "", [3]),
        (3, "", [3]),
        (5, "", []),
        (0, "hide: [own]", []),
        (0, "hide: [sweeps]", []),
        (0, "hide: [never]", [3]),
        (0, "options: {kind: odd}", [7, 3]),
        (0, "sweeps: [{vary: x, from: 1, to: 2, points: 2}]", [2]),
        (0, "sweeps: [{vary: c, from: 1, to: 2, points: 2}]", [2, 3]),
        (0, "sweeps: [{vary: y, from: 1, to: 2, points: 2, solve: x}]", [2, 3]),
    ],
)
def test_a_methods_sweep_is_drawn_where_it_applies_and_has_two_points(calc, c, more, counts):
    record = calc(f"method: m.yaml\ninputs: {{x: 8, c: {c}}}\n{more}", {"m.yaml": SWEPT})
    assert [len(sweep.rows) for sweep in record.sweeps] == counts


def test_a_sub_calculations_sweep_is_not_drawn(calc):
    text = "inputs: {x: 8, c: 0}\nsteps: [{use: m.yaml, as: p, share: [x, c]}]"
    assert calc(text, {"m.yaml": SWEPT}).sweeps == ()


def test_a_point_at_which_a_check_turns_on_a_reading_says_so(swept):
    # At 1 barg the force is 100 kN or 201 kN on each square metre.
    text = "inputs: {P: 1 barg, A: 1 m2}\nsteps: [F = P*A]\nchecks: [{check: F > 300 kN, id: enough}]"
    sweep = swept(text, "vary: A, from: 1 m2, to: 4 m2, points: 3")
    assert sweep.remarks == ("Not met: enough", "Depends on a reading", "")


def test_a_doubt_that_the_base_raises_is_not_raised_again_by_a_sweep(calc):
    text = "inputs: {P: 1 barg, A: 1 m2}\nsteps: [F = P*A]\nsweeps: [{vary: A, from: 1 m2, to: 4 m2}]"
    assert [flag.message.startswith("In the sweep") for flag in calc(text).flags] == [False]


def test_names_of_several_letters_are_held_solved_for_and_shown_once(swept):
    text = "inputs: {wide: 2, high: 3}\nsteps: [area = wide*high]\nfind: [area, wide]"
    for more in ("", "show: [wide, high, area],"):
        sweep = swept(text, f"vary: wide, fix: area, solve: [wide, high], {more} from: 1, to: 6, points: 2")
        assert [axis.name for axis in sweep.show] == ["high", "area"]
        assert sweep.note == "area is held at 6.000; high is solved for."


def test_a_held_result_that_settles_no_input_is_still_noted(swept):
    text = "inputs: {a: 2}\nsymbols: {n: {discrete: true}}\nsteps: [n = ceil(a), y = a/n]"
    assert swept(text, "vary: a, fix: n, from: 1.5, to: 2, points: 2").note.startswith("n is held at 2")


def test_a_moving_limit_is_drawn_whatever_the_symbols_are_called(swept):
    (line,) = swept("inputs: {x: 4}\nsteps: [a = 2*x]\nchecks: [a < 3*x]", "vary: x, from: 1, to: 2").limits
    assert (line.name, line.moving[-1]) == ("a", 6)


@pytest.mark.parametrize(
    ("ends", "quoted"),
    [("from: 2.123456 barg, to: 12 bara", "as 2.12346 barg"), ("from: 2 bara, to: 12 barg", "as 12 barg")],
)
def test_a_doubt_quotes_the_end_that_raises_it(calc, ends, quoted):
    text = f"inputs: {{P: 5 bara, A: 1 m2}}\nsteps: [F = P*A]\nsweeps: [{{vary: P, {ends}, points: 2}}]"
    assert quoted in calc(text).flags[0].message
