"""What a warning says of the other reading, and which checks turn on it."""

import pytest

from calcreport.engine.checking.checks import judge
from calcreport.engine.checking.readings import Readings
from calcreport.releases import Release


def judged(solved, headline=(), readings=None, **options):
    readings = readings or Readings(solved.outcome, headline)
    return readings.judge(solved.outcome, solved.display, judge(solved.outcome, solved.display), **options)


def messages(solved, headline=()):
    return [flag.message for flag in judged(solved, headline)[1]]


# 5 barg is 601.325 kPa, or 500 kPa as typed, and A is 2 m2.
FORCE = "x is 1203 kN; as 5 barg, 1000 kN"


@pytest.mark.parametrize(
    ("line", "headline", "said"),
    [
        (
            "x = P*A",
            ["x"],
            f"x = P*A has two readings. With P as 6.013 bara, {FORCE}. Write `x = gauge(P)*A`",
        ),
        ("x = P*A; z = 2*x", ["z"], f"{FORCE}, and z is then 2000 kN in place of 2405 kN. "),
        ("x = P*A; a = 2*x", ["a"], f"{FORCE}, and a is then 2000 kN in place of 2405 kN. "),
        ("x = P*A; z = 2*x", ["z", "x"], f"{FORCE}. "),
        ("x = P*A; z = 2*x", [], f"{FORCE}. "),
        ("x = P*A; z = 0*x", ["z"], f"{FORCE}. "),
        ("x = P*A; z = 3*P*A", ["z"], f"{FORCE}. "),
        ("x = sqrt(P/(1 bar) - 5.5)", ["x"], "x is 0.7164; as 5 barg, there is no answer. "),
        ("x = W/eta; z = 20*x | eta: 80", ["z"], "With eta as 8000 %, z is 1.250 kW; as 80 %, 125.0 kW. "),
        ("x = W/eta; z = 2*W | eta: 80", ["z"], "With eta as 8000 %, x is 62.50 W; as 80 %, 6.250 kW. "),
        ("x = W; eta > 0.5 | eta: 80", ["x"], "the calc is as shown; as 80 %, a check may differ. "),
        # 900 rpm is 94.25 rad/s, or 15 turns a second.
        ("x = 3*N*t", ["x"], "x is 5655; as 900 rpm counted in turns, 900.0. "),
        ("x = 2*pi*N/60 -> rad/s", ["x"], "x is 9.870 rad/s; as "),
        ("x = 9.81*m", ["x"], "x is 58.86 kg; as 9.81 m/s², 58.86 N. "),
        ("x = 9.81*m |  | units: us", ["x"], "; as 9.81 m/s², 13.23 lbf. "),
        ("x = 32.2*z | z: 1000 lb", ["x"], "; as 32.2 ft/s², 1001 lbf. "),
        ("2*x = 9.81*m", ["x"], "With 9.81 as a plain number, the units are not what they seem. "),
        ("x = 3*sqrt(L)", ["x"], ", which is no usual unit. "),
        ("P*A <= 1100 kN", [], "the check is missed by 103 kN; as 5 barg, it is met by 100 kN. "),
        ("P*A >= 0 kN", [], "the check is met by 1200 kN; as 5 barg, it is met by 1000 kN. "),
        ("1000*L == 3 km", [], "the check is met; without it, it is not met. "),
        ("sqrt(P/(1 bar) - 5.5) < 1", [], "the check is met by 0.284; as 5 barg, it is without an answer. "),
        ("c < 1 or sqrt(5.5 - P/(1 bar)) < 0", [], None),
        ("c < 0.71 and P*A > 1 kN", [], None),
        ("x = 0*P*A", ["x"], None),
        ("1000*L != 1 m", [], None),
    ],
)
def test_what_the_other_reading_changes(read, line, headline, said):
    found = messages(read(line), headline)
    assert said in found[0] if said else found == []


def test_a_warning_with_no_second_reading_claims_none(read):
    assert messages(read("x = 3*sqrt(L)"))[0].startswith("With its coefficient as a plain number, x is")


def test_one_habit_is_undone_in_every_step_at_once_and_another_is_left(read):
    # As read, x is 0.2 mm, and y is 0.04 mm2.
    first, second, third = messages(read("x = D/1000; y = x*D/1000; z = y*T/(1 K)"))
    assert "200.0 mm" in first and ("40000 mm²" in second or "0.04000 m²" in second)
    assert "as 50 °C, 2.000 mm²" in third


@pytest.mark.parametrize(
    ("check", "verdict", "message"),
    [
        ("x >= 900 kN", "met", ""),
        ("x >= 1100 kN", "doubtful", "It is not met in the other reading of a formula or a value."),
        ("x <= 1100 kN", "not_met", "It is met in the other reading of a formula or a value."),
        ("x <= 900 kN", "not_met", ""),
        ("sqrt(x/(1 kN) - 1100) > 0", "met", ""),
        (
            "x > 1100 kN or z > 1 km",
            "doubtful",
            "It is not met in the other reading of a formula or a value.",
        ),
    ],
)
def test_a_check_that_turns_on_a_reading(read, check, verdict, message):
    (judgement,), _ = judged(read(f"x = P*A; z = 1000*L; {check}"))
    assert judgement.verdict == verdict
    assert judgement.message.endswith(message) and ("other reading" in judgement.message) is bool(message)


def test_a_check_stands_where_the_other_reading_cannot_be_solved(read):
    (judgement,), _ = judged(read("x = sqrt(P/(1 bar) - 5.5); x < 1"))
    assert judgement.verdict == "met"


@pytest.mark.parametrize(
    ("count", "last"), [(20, "x_19 = P*A has"), (21, "1 more formulas"), (43, "23 more")]
)
def test_twenty_warnings_are_spelt_out_and_the_rest_are_counted(read, count, last):
    found = messages(read("; ".join(f"x_{place} = P*A" for place in range(count))))
    assert len(found) == min(count, 21) and found[-1].startswith(last)


def test_a_case_may_be_asked_for_only_what_the_base_lacks(read):
    base = read("x = P*A; y = P_a*A")
    readings, case = Readings(base.outcome, ["x"]), base.case(P_a="1 barg")
    judged(base, readings=readings)
    for options, names in [({}, "xy"), ({"only_new": True}, "y"), ({"only_new": True}, "y")]:
        flags = judged(case, readings=readings, case="hot", **options)[1]
        assert [(flag.message[0], flag.case) for flag in flags] == [(name, "hot") for name in names]


def test_a_warning_points_to_its_formula_or_its_value(read):
    solved = read("title: T\ninputs:\n  P: 5 barg\n  eta: 80\nsteps:\n  - x = P*(2 m2)/eta")
    found = [(flag.reading.where.line, flag.reading.is_of_value) for flag in judged(solved)[1]]
    assert found == [(4, True), (6, False)]


def test_a_plot_is_doubted_in_the_base_alone(read):
    base = read("title: T\ninputs: {P: 5 barg}\nsteps: [y = P, {plot: P*x, from: 1 m2, to: 3 m2}]")
    readings = Readings(base.outcome, ["y"])
    assert [len(judged(each, readings=readings)[1]) for each in (base, base.case(P="6 barg"))] == [1, 0]


def test_a_result_keeps_its_scale_for_a_calc_that_links_to_it(calc):
    inputs = "{P: 5 barg, N: 9 rpm, eta: 80 %, L: 2 m, z: 3 ppm, n: 2}"
    values = calc(f"inputs: {inputs}\nsteps: [a = P - 1 bar, b = 2*N, c = 1 - eta, d = n*L*z]").values
    scales = {name: each.typed_as.text for name, each in values.items() if each.typed_as}
    assert scales == {"P": "barg", "a": "barg", "N": "rpm", "b": "rpm", "eta": "%", "c": "%"}


def test_a_later_habit_is_undone_without_an_earlier_one(read):
    # x stays 0.2 mm, so y is 500 kPa on 600 mm2.
    assert "as 5 barg, 300.0 N" in messages(read("x = D/1000; y = P*x*L -> N"))[1]


def test_a_margin_is_in_the_checks_own_unit(read):
    (message,) = messages(read("1000*x <= 503 ft | x: 3 ft"))
    assert "missed by 2500 ft; without it, it is met by 500 ft" in message


def test_a_margin_between_rpm_and_hertz_is_in_neither_radians_nor_rpm(read):
    # 94.25 or 15 a second, against 50.
    (message,) = messages(read("N >= f"))
    assert "met by 44.2 " in message and "missed by 35.0 " in message and "44.2 rad" not in message


def test_an_angle_that_is_not_in_doubt_as_turns_stays_in_degrees(read):
    (message,) = messages(read("y = 20 + theta"))
    assert "as 20°, 50.00°" in message


@pytest.mark.parametrize(("release", "count"), [((1, 0, 0), 0), ((1, 1, 0), 1), ((1, 2, 0), 1)])
def test_only_release_1_0_is_not_read_both_ways(read, release, count):
    assert len(messages(read("x = P*A", release=Release(*release)))) == count


def test_a_check_may_turn_only_on_three_habits_together(read):
    (judgement,), _ = judged(read("x = P*A; z = 1000*L; y = T*L; x > 1100 kN or z > 1 km or y > 500 [K*m]"))
    assert judgement.verdict == "doubtful"


def in_rows(areas, step):
    table = f"tables: {{t: {{columns: ['A [m2]'], rows: {[[each] for each in areas]}}}}}"
    return f"{table}\ninputs: {{P: 1 barg}}\nsteps: [{{each: t, {step}}}]"


@pytest.mark.parametrize("areas", [(1, 9, 8), (9, 1, 8), (9, 8, 1)])
@pytest.mark.parametrize(
    "step", ["steps: [F = P*A], checks: [F > 150 kN]", "steps: [B = 2*A], checks: [P*A > 150 kN]"]
)
def test_every_row_is_judged_in_the_other_reading(calc, areas, step):
    """On 1 m², 1 barg is 201 kN as absolute and 100 kN as gauge."""
    record = calc(in_rows(areas, step))
    assert [check.verdict for check in record.checks] == ["doubtful"]
    [message] = [flag.message for flag in record.flags if flag.id == "hidden_factor"]
    assert "B = " not in step or ("is met by 51.3 kN" in message and "missed by 50.0 kN" in message)


@pytest.mark.parametrize("areas", [(2, 0), (0, 2), (3, 2, 0)])
def test_a_row_that_reads_the_same_both_ways_does_not_hide_the_others(calc, areas):
    [message] = [flag.message for flag in calc(in_rows(areas, "steps: [F = P*A]")).flags]
    assert "402.6 kN" in message or "402.7 kN" in message


def test_every_use_of_a_method_is_judged_in_the_other_reading(calc):
    method = "title: Force\nsteps: [F = P*A]\nchecks: [F > 150 kN]"
    uses = ", ".join(f"{{use: own.yaml, as: u{a}, with: {{P: P, A: {a} m2}}}}" for a in (1, 9))
    record = calc(f"inputs: {{P: 1 barg}}\nsteps: [{uses}]", {"own.yaml": method})
    assert [check.verdict for check in record.checks] == ["doubtful", "met"]
