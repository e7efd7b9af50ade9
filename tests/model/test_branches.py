"""`if` blocks."""

import random

import pytest

from calcreport.engine.solving import stages
from calcreport.record.record import BranchTaken, Step

FOOTING = """
find: [q]
steps:
  - e = M/N
  - if: e <= 1 m/3
    then: [q = N/(4 m2)*(1 + 3*e/(1 m))]
    else:
      - L_c = 3*(1 m - e)
      - q = k*N/(1 m*L_c)
      - {check: L_c >= 1 m, id: lifts}
"""


def pressure(M):
    e = M / 600
    return 150e3 * (1 + 3 * e) if e <= 1 / 3 else 600e3 / (3 * (1 - e))


def test_each_case_and_sweep_point_takes_its_own_branch(calc):
    record = calc(
        f"{FOOTING}inputs: {{N: 600 kN, M: 120 kN*m, k: 1}}\n"
        "cases: {storm: {M: 300 kN*m}, worse: {M: 480 kN*m}, calm: {M: 0 kN*m}}\n"
        "sweeps: [{vary: M, from: 100 kN*m, to: 400 kN*m, points: 4, show: [q]}]"
    )
    assert [each.values["q"].si for each in (record, *record.cases)] == pytest.approx(
        list(map(pressure, (120, 300, 480, 0)))
    )
    assert [row["q"] for row in record.sweeps[0].rows] == pytest.approx(
        list(map(pressure, (100, 200, 300, 400)))
    )
    assert "L_c" not in record.values
    assert [each.checks[0][0] for each in record.cases] == ["met", "not_met", "not_applicable"]
    assert [(flag.id, flag.case) for flag in record.flags] == [("lifts", "worse")]
    assert [bool(each.working) for each in record.cases] == [True, False, False]


def test_a_check_keeps_its_number_in_a_case_that_takes_its_branch(calc):
    inputs = "inputs: {N: 600 kN, M: 120 kN*m, k: 1}\ncases: {storm: {M: 300 kN*m}}"
    record = calc(f"{FOOTING}{inputs}\nchecks: [q < 1 MPa]")
    assert [check.id for check in record.cases[0].worked_checks] == [check.id for check in record.checks]


def test_the_condition_is_printed_before_its_branch(calc):
    working = calc(f"{FOOTING}inputs: {{N: 600 kN, M: 300 kN*m, k: 1}}").working
    shown = [each.name if isinstance(each, Step) else each.branch.holds for each in working]
    assert shown == ["e", False, "L_c", "q"] and isinstance(working[1], BranchTaken)


def test_an_unknown_is_solved_through_a_branch_unless_the_condition_rests_on_it(calc, refused):
    record = calc(f"{FOOTING}inputs: {{N: 600 kN, M: 300 kN*m, q: 800 kPa}}".replace("[q]", "[k]"))
    assert record.values["k"].si == pytest.approx(2)
    assert "its own block" in refused(f"{FOOTING}inputs: {{N: 600 kN, q: 200 kPa, k: 1}}")
    assert "give N" in refused(f"{FOOTING}inputs: {{M: 300 kN*m, k: 1}}")


def test_a_chain_of_blocks_against_python(calc):
    chance = random.Random(3)
    points = [round(chance.uniform(-3, 9), 2) for _ in range(30)]
    record = calc(f"""
        inputs: {{x: 1}}
        find: [z]
        steps:
          - {{if: y > 4, then: ["f(u) = u - 4"], else: ["f(u) = 10*u"]}}
          - z = f(y)
          - if: x < 0
            then: [y = -x]
            else: {{if: x < 5, then: [y = sqrt(x)], else: [y = x - 2]}}
        cases: { {f"c{n}": {"x": x} for n, x in enumerate(points)} }
    """)
    middle = [-x if x < 0 else x**0.5 if x < 5 else x - 2 for x in points]
    assert [case.values["z"].si for case in record.cases] == pytest.approx(
        [y - 4 if y > 4 else 10 * y for y in middle]
    )


@pytest.mark.parametrize(("x", "z"), [(-1, 1), (1, 2), (9, 3)])
def test_a_function_from_any_depth_of_blocks_serves_after_them(calc, x, z):
    record = calc(f"""
        inputs: {{x: {x}}}
        find: [z]
        steps:
          - if: x > 0
            then: {{if: x < 5, then: ["f(u) = 2*u"], else: ["f(u) = 3*u"]}}
            else: ["f(u) = u"]
          - z = f(1)
    """)
    assert record.values["z"].si == z


def test_a_long_chain_of_waiting_blocks_is_refused_with_its_mend(refused, monkeypatch):
    monkeypatch.setattr(stages, "MAX_EFFORT", 100)
    assert "if(condition, a, b)" in refused(f"""
        tables: {{t: {{columns: [x], rows: {[[n] for n in range(20)]}}}}}
        steps:
          - each: t
            start: {{y: 0}}
            steps: [{{if: previous.y > 9, then: [y = x], else: [y = previous.y + x]}}]
    """)


def test_the_other_branch_is_checked_for_units_and_never_worked(calc, refused):
    spec = "inputs: {x: 0 m}\nsteps: [{if: x > 0 m, then: [%s], else: [y = 1]}]"
    assert calc(spec % "y = 1 m/x").values["y"].si == 1
    assert "length" in refused(spec % "y = x + 1 kg")
    assert "not taken" in refused((spec % "w = 1")[:-1] + ", z = 2*w]")


def test_a_condition_is_guarded_for_readings_and_uncertainty(calc):
    spec = "inputs: {P: %s}\nsteps: [{if: %s, then: [y = 1], else: [y = 2]}]"
    assert [flag.id for flag in calc(spec % ("9.5 barg", "1.1*P > 10 barg")).flags] == ["hidden_factor"]
    near, far = (calc(spec % (f"{{value: 9.5 m, uncertainty: {u} m}}", "P > 10 m")) for u in (0.6, 0.4))
    assert ([flag.id for flag in near.flags], far.flags) == (["uncertainty"], ())
