"""`each`, totals and running values, against arithmetic done here."""

import math
import random

import pytest

from calcreport.record.record import Step
from calcreport.record.rows import RowListing

FITTINGS = """
tables:
  fit:
    columns: [item, n, K, "D [mm]"]
    rows: [[Tee, 1, 0.9, 100], [Long bend, 4, 0.3, 50], [Exit, 1, 1, 80]]
"""
LOSS = f"""{FITTINGS}
steps:
  - each: fit
    steps: [v = Q/(pi*D^2/4), dP = n*K*rho*v^2/2]
    checks: [{{check: v <= 1.5 m/s, id: fast}}]
  - dP_all = sum(fit.dP)
symbols: {{Q: {{above: 0}}}}
"""
ROWS = (1, 0.9, 0.1), (4, 0.3, 0.05), (1, 1, 0.08)


def loss(Q):
    return sum(n * K * 1000 / 2 * (Q / (math.pi * D**2 / 4)) ** 2 for n, K, D in ROWS)


def si(record, name):
    return record.values[name].si


def listing(record):
    [found] = (each for each in record.working if isinstance(each, RowListing))
    return found


def test_a_total_and_one_cell(calc):
    record = calc(f"{LOSS}inputs: {{Q: 10 L/s, rho: 1000 kg/m3}}")
    assert si(record, "dP_all") == pytest.approx(loss(0.01))
    assert si(record, "fit.Long_bend.v") == pytest.approx(0.01 / (math.pi * 0.025**2))
    assert record.find == ("dP_all",)


def test_each_formula_is_printed_once_for_the_governing_row_and_a_failed_check_names_its_rows(calc):
    record = calc(f"{LOSS}inputs: {{Q: 10 L/s, rho: 1000 kg/m3}}")
    steps = [(each.name, each.row) for each in record.working if isinstance(each, Step)]
    assert steps == [("fit.Long_bend.v", "Long bend"), ("fit.Long_bend.dP", "Long bend"), ("dP_all", "")]
    [check], [flag] = record.checks, record.flags
    assert (check.verdict, check.governing_row) == ("not_met", "Long bend")
    assert flag.message.startswith("Long bend:") and "Exit" in flag.message and "Tee" not in flag.message
    assert listing(record).outcomes == ("pass", "fail", "fail")


def test_an_unknown_is_solved_through_the_rows_with_its_sensitivity(calc):
    record = calc(f"{LOSS}inputs: {{dP_all: {loss(0.002)!r} Pa, rho: 1000 kg/m3}}\nfind: [Q]")
    assert si(record, "Q") == pytest.approx(0.002)
    assert record.sensitivity["Q"]["dP_all"] == pytest.approx(0.5)
    share = 1 * 1 / 0.08**4 / sum(n * K / D**4 for n, K, D in ROWS)
    assert record.sensitivity["Q"]["fit.Exit.D"] == pytest.approx(2 * share, rel=1e-6)


def test_cases_sweeps_and_uncertainty_go_through_the_rows(calc):
    record = calc(
        f"{LOSS}inputs: {{Q: {{value: 2 L/s, uncertainty: 1 %}}, rho: 1000 kg/m3}}\n"
        "cases: {high: {Q: 4 L/s}, smooth: {fit.Tee.K: 0}}\n"
        "sweeps: [{vary: Q, from: 1 L/s, to: 2 L/s, points: 2, show: [dP_all]}]"
    )
    high, smooth = record.cases
    assert record.values["dP_all"].uncertainty == pytest.approx(0.02 * loss(0.002), rel=1e-6)
    assert (high.values["dP_all"].si, high.status) == (pytest.approx(loss(0.004)), "fail")
    assert smooth.values["dP_all"].si == pytest.approx(loss(0.002) - si(record, "fit.Tee.dP"))
    assert record.sweeps[0].rows[0]["dP_all"] == pytest.approx(loss(0.001))
    assert record.checks[0].governing_case == "high"


@pytest.mark.parametrize("count", [1, 5, 40, 500])
def test_aggregates_of_random_rows(calc, count):
    chance = random.Random(count)
    x, w = ([round(chance.uniform(-9, 9), 3) for _ in range(count)] for _ in "xw")
    record = calc(
        f"tables: {{t: {{columns: ['x [m]', w], rows: {[list(row) for row in zip(x, w, strict=True)]}}}}}\n"
        "inputs: {k: 2}\nfind: [a]\nsteps:\n- a = sum(k*t.x*t.w)\n- b = min(t.x)\n- c = max(t.x*t.w)\n"
        "- d = sum((t.x - mean(t.x))^2)\n- e = sum(max(t.w, 0))\n- n = count(t)\n- f = max(t.w, 20)"
    )
    products, middle = [a * b for a, b in zip(x, w, strict=True)], sum(x) / count
    spread, positive = sum((each - middle) ** 2 for each in x), sum(each for each in w if each > 0)
    right = [2 * sum(products), min(x), max(products), spread, positive, count, 20]
    assert [si(record, name) for name in "abcdenf"] == pytest.approx(right)
    assert record.sensitivity["a"]["t.row1.w"] == pytest.approx(products[0] / sum(products), rel=1e-6)
    column = next(each for each in listing(record).columns if each.total)
    assert sum(each.si for each in column.numbers) == pytest.approx(2 * sum(products), rel=1e-3)


def test_a_running_value_and_a_branch_in_each_row(calc):
    record = calc("""
        tables: {day: {columns: [name, "net [m3]"], rows: [[Mon, 5], [Tue, 9], [Wed, -20], [Thu, 2]]}}
        inputs: {V_max: 12 m3}
        steps:
          - each: day
            start: {V: 1 m3}
            steps:
              - if: previous.V + net > V_max
                then: [V = V_max, spill = previous.V + net - V_max]
                else: ["V = max(previous.V + net, 0 m3)", spill = 0 m3]
          - lost = sum(day.spill)
          - V_end = day.last.V
    """)
    assert [si(record, f"day.{name}.V") for name in ("Mon", "Tue", "Wed", "Thu")] == [6, 12, 0, 2]
    assert (si(record, "lost"), si(record, "V_end")) == (3, 2)


def test_rows_in_parallel_share_what_the_calc_knows(calc):
    record = calc("""
        tables: {r: {columns: [name, "R [ohm]"], rows: [[a, 2], [b, 3], [c, 6]]}}
        inputs: {I_all: 12 A}
        find: [U]
        steps:
          - {each: r, steps: [U = I*R]}
          - I_all = sum(r.I)
    """)
    assert [si(record, name) for name in ("U", "r.a.I", "r.c.I")] == pytest.approx([12, 6, 2])


def test_an_implicit_unknown_and_a_sub_calculation_belong_to_the_row(calc):
    record = calc(
        """
        tables: {t: {columns: [name, a], rows: [[p, 1], [q, 30]]}}
        steps:
          - each: t
            steps:
              - x + exp(x) = a
              - {use: twice.yaml, as: sub, with: {u: x}}
              - y = sub.w
        """,
        {"twice.yaml": "steps: [w = 2*u]"},
    )
    x = si(record, "t.q.x")
    assert (si(record, "t.p.x"), x + math.exp(x), si(record, "t.q.y")) == pytest.approx((0, 30, 2 * x))


def test_a_cell_may_be_a_formula_or_have_its_own_unit(calc):
    record = calc("""
        tables:
          t: {columns: [name, n, "L [m]"], rows: [[a, 2, n*s], [b, 1, 4 in], [c, 1, 3*2.5], [d, 1, s]]}
        inputs: {s: 500 mm}
        steps: [L_all = sum(t.L)]
    """)
    assert si(record, "L_all") == pytest.approx(1 + 0.1016 + 7.5 + 0.5)


def test_a_method_leaves_a_table_for_the_spec_to_fill(calc, refused):
    files = {
        "mass.yaml": "tables: {parts: {columns: [part, 'm [kg]']}}\nfind: [M]\n"
        "steps: [{each: parts, steps: [half = m/2]}, M = sum(parts.half)]"
    }
    table = "tables: {%s: {columns: [name, '%s'], rows: [[a, 1], [b, 3]]}}\n"
    assert si(calc(table % ("parts", "m [t]") + "method: mass.yaml", files), "M") == 2000
    handed = table % ("bits", "m [g]") + "steps: [{use: mass.yaml, as: sub, with: {parts: bits}}]"
    assert si(calc(handed, files), "sub.M") == pytest.approx(0.002)
    assert "needs the table parts" in refused("method: mass.yaml", files)
    assert "no column m" in refused(table % ("parts", "w [kg]") + "method: mass.yaml", files)
    assert "mass" in refused(table % ("parts", "m [s]") + "method: mass.yaml", files)


def test_a_gauge_pressure_in_a_cell_is_guarded(calc):
    spec = (
        "tables: {t: {columns: [name, 'P [barg]'], rows: [[a, 10], [b, 5]]}}\nsteps: [{each: t, steps: [%s]}]"
    )
    assert "hidden_factor" in {flag.id for flag in calc(spec % "P_t = 1.5*P").flags}
    assert calc(spec % "dP = 1.5*gauge(P)").flags == ()


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ("[x = fit.K]", "one value for each row"),
        ("[x = fit.Tees.K]", "Did you mean Tee?"),
        ("[x = sum(fit.k)]", "Did you mean K?"),
        ("[x = sum(fit.K + fit.D)]", "length"),
        ("[x = sum(fit.item)]", "Tee"),
        ("[{each: fits, steps: [x = K]}]", "Did you mean fit?"),
        ("[{each: fit, steps: [x = previous.x + K]}]", "start"),
        ("[{each: fit, steps: [{each: fit, steps: [x = K]}]}]", "within another"),
        ("[{each: fit}]", "nothing to work"),
        ("[{each: fit, steps: [x = K*g]}]", "give g"),
    ],
)
def test_mistakes_are_named(refused, steps, said):
    assert said in refused(f"{FITTINGS}steps: {steps}")


def test_a_blank_is_not_zero_unless_its_branch_is_not_taken(calc, refused):
    table = "tables: {t: {columns: [name, kind, K], rows: [[a, valve, 2], [b, pipe, '-']]}}\n"
    assert "Row b of t has no value for K" in refused(table + "steps: [x = sum(t.K)]")
    steps = (
        """steps: [{each: t, steps: [{if: kind == "valve", then: [y = K], else: [y = 1]}]}, x = sum(t.y)]"""
    )
    record = calc(table + steps)
    assert si(record, "x") == 3 and "t.b.K" not in record.values


def test_a_total_row_in_a_file_is_not_added_again(calc):
    files = {"loads.csv": "Loads on level 2\n\nitem;m [kg]\nPump;12,5\nMotor;30\nTotal;42,5\n"}
    record = calc("tables: {t: {file: loads.csv}}\nsteps: [m = sum(t.m)]", files)
    assert si(record, "m") == 42.5
    assert [flag.id for flag in record.flags] == ["total_row"] and "loads.csv" in record.sources


def test_the_limits_of_size(refused):
    files = {"big.csv": "name,x [m]\n" + "".join(f"r{n},1\n" for n in range(10_001))}
    assert "10,000 rows" in refused("tables: {t: {file: big.csv}}\nsteps: [y = sum(t.x)]", files)


def test_a_row_is_named_by_its_number_up_to_the_last(calc, refused):
    table = "tables: {t: {columns: [name, L], rows: [[a, 2], [b, 3]]}}\n"
    assert si(calc(f"{table}steps: [y = t.row2.L]"), "y") == 3
    assert si(calc(f"{table}steps: [y = sum(t.L*t.a.L)]"), "y") == 2 * 2 + 3 * 2
    assert "has no row row3" in refused(f"{table}steps: [y = t.row3.L]")


@pytest.mark.parametrize(("first", "second"), ["ab", "ba"])
def test_the_results_of_one_walk_are_not_taken_for_another_tables(refused, first, second):
    text = f"""
        tables: {{a: {{columns: [name, L], rows: [[p, 2]]}}, b: {{columns: [name, L], rows: [[q, 3]]}}}}
        steps:
          - {{each: {first}, steps: [x = 2*L]}}
          - {{each: {second}, steps: [y = 3*L + x]}}
    """
    assert "give x" in refused(text)


@pytest.mark.parametrize(
    ("name", "flat"),
    [("t.a.L", "t.a.L"), ("t.tee.L", "t.tee.L"), ("t.last.L", "t.tee.L"), ("t.start.s", "t.start.s"),
     ("t.row1.s", "t.a.s"), ("t.last.sub.w", "t.tee.sub.w")],
)  # fmt: skip
def test_the_flat_name_of_one_rows_value(model_of, name, flat):
    steps = "{each: t, start: {s: 0}, steps: [s = previous.s + L, {use: m.yaml, as: sub, with: {u: L}}]}"
    table = "tables: {t: {columns: [name, L], rows: [[a, 2], [tee, 3]]}}\n"
    model = model_of(f"{table}steps: [{steps}, y = {name}]", {"m.yaml": "title: M\nsteps: [w = 2*u]"})
    assert model.equations[-1].symbols == ("y", flat)


def test_within_a_row_only_previous_means_the_row_before(model_of):
    tables = "tables: {t: {columns: [L], rows: [[2], [3]]}, a: {columns: [L], rows: [[4]]}}\n"
    model = model_of(tables + "steps: [{each: t, start: {L: 0}, steps: [y = previous.L*a.row1.L*previous]}]")
    assert model.equations[-1].symbols == ("t.row2.y", "t.row1.L", "a.row1.L", "previous")


def test_up_to_twenty_columns_are_listed(fault):
    columns = [f"c{n}" for n in range(1, 22)]
    text = f"tables: {{t: {{columns: {columns}, rows: [{[1] * 21}]}}}}\nsteps: [y = t.row1.zzz]"
    assert fault(text).endswith("c19 and c20.")


def test_a_table_of_one_row_is_read_as_any_other(fault):
    table = "tables: {t: {columns: [name, L], rows: [[a, 2]]}}\n"
    assert "t.L has one value for each row" in fault(table + "steps: [y = t.L]")
    assert "no previous y" in fault(table + "steps: [{each: t, steps: [y = previous.y + L]}]")
