import pytest

from calcreport.expression import relation_text, to_text

TABLE = "tables: {t: {columns: [n, a], rows: [[p, 1], [q, 2], [r, 3]]}}\n"
FILES = {"m.yaml": "title: M\nsteps: [y = 2*x]\nchecks: [y > 0]\nfind: [y]"}


def texts(model):
    return [relation_text(each.relation) for each in model.equations]


def test_each_pass_is_linked_to_the_one_before(model_of):
    use = "{use: m.yaml, as: s, repeat: 4, first: {x: 7*i}, with: {x: previous.y + i}}"
    model = model_of(f"steps: [{use}]", FILES, counts={"s": 4})
    assert texts(model)[::2] == ["s1.x = 7*1", "s2.x = s1.y + 2", "s3.x = s2.y + 3", "s4.x = s3.y + 4"]
    assert [(each.link, each.from_spec) for each in model.equations[:2]] == [(True, True), (False, False)]


def test_the_first_pass_has_no_previous_one(fault):
    text = "steps: [{use: m.yaml, as: s, repeat: 2, with: {x: previous.y}}]"
    assert "The first pass has no previous one" in fault(text, FILES, counts={"s": 2})


def test_what_reads_a_repeat_waits_for_its_count(model_of):
    steps = [
        "{use: m.yaml, as: s, repeat: 2, with: {x: 1}}", "z = s.last.y", "{if: s.last.y > 0, then: [v = 1]}",
        "{use: m.yaml, as: b, with: {x: s.last.y}}", "{each: t, start: {w: s.last.y}, steps: [w = a]}",
        "{plot: u*s.last.y, from: 0, to: 1}",
    ]  # fmt: skip
    model = model_of(f"{TABLE}steps: [{', '.join(steps)}]\nchecks: [s.last.y > 0]", FILES)
    assert [each.subject for each in model.equations] == ["b.y", "t.p.w", "t.q.w", "t.r.w"]
    assert (list(model.uncounted), model.forks, len(model.rules)) == (["s"], (), 1)


def test_checks_are_numbered_with_the_files_own_first(model_of):
    steps = "{check: x > 1}, {if: x > 0, then: [{check: x > 2}]}, {each: t, steps: [z = a], checks: [x > 3]}"
    model = model_of(
        f"{TABLE}method: m.yaml\ninputs: {{x: 1}}\nsteps: [{steps}]\nchecks: [x > 4, x > 5]", FILES
    )
    assert {to_text(rule.condition): rule.id for rule in model.rules} == {
        **{"y > 0": "method_check_1", "x > 4": "check_1", "x > 5": "check_2"},
        **{"x > 1": "check_3", "x > 3": "check_5"},
    }


def test_methods_bring_a_shared_formula_once_and_a_spec_as_often_as_it_is_typed(model_of):
    files = {**FILES, "two.yaml": "title: Two\nsteps: [use: m.yaml, use: m.yaml]\nfind: [y]"}
    model = model_of("method: two.yaml\nsteps: [z = x, z = x]\nchecks: [{id: a, check: z > 0}]", files)
    assert (texts(model), len(model.rules)) == (["y = 2*x", "z = x", "z = x"], 2)


def test_a_heading_runs_on_past_a_sub_calculation_a_branch_and_rows(model_of):
    steps = (
        "b = 1, heading: One, {use: m.yaml, as: s, with: {x: 1}}, c = 1, {each: t, steps: [d = a]}, e = 1, "
        "{if: b > 0, then: [f = 1, heading: Two, g = 1], else: [heading: Three, f = 2]}, h = 1"
    )
    text = f"{TABLE}method: m.yaml\nsteps: [{steps}]"
    [fork] = model_of(text, FILES).forks
    for holds, last in ((True, "Two"), (False, "Three")):
        model = model_of(text, FILES, verdicts={fork.key: holds})
        headings = {each.subject: each.section.heading for each in model.equations}
        assert [headings[name] for name in ("y", "b", "s.y", "c", "t.p.d", "e", "h")] == [
            *("", "Further working", "", "One", "One", "One", last)
        ]
        assert [remark.step.holds for remark in model.remarks] == [holds]
    assert model_of("steps: [b = 1]").equations[0].section.heading == ""


def test_a_running_value_starts_before_the_first_row(model_of):
    model = model_of(f"{TABLE}steps: [{{each: t, start: {{s: 5}}, steps: [s = previous.s + a]}}]")
    assert texts(model) == [
        "t.start.s = 5",
        "t.p.s = t.start.s + t.p.a",
        "t.q.s = t.p.s + t.q.a",
        "t.r.s = t.q.s + t.r.a",
    ]


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        ("1 = 2", "This equation holds no symbol."),
        ("{each: t, steps: [heading: H, y = a]}", "take no heading"),
        ("{each: t, start: {zz: 1}, steps: [y = a]}", "has no column or result zz"),
        ("{each: t, steps: [y = previous.y]}", "The first row has no previous y"),
        ("{each: t, steps: [{each: t, steps: [y = a]}]}", "cannot stand within another"),
        ("{each: tt, steps: [y = a]}, z = t.p.a", "no table named tt. Did you mean t?"),
        ("y = t.a", "Write t.p.a, t.last.a or sum(t.a)"),
        ("y = t.p.zz", "Each row has n and a."),
        ("a = 1, f(s) = s*a, {each: t, steps: [y = f(2)]}", "f uses a, which is both"),
    ],
)
def test_a_step_that_cannot_be_read(fault, steps, words):
    assert words in fault(f"{TABLE}steps: [{steps}]")


@pytest.mark.parametrize(
    "steps", ["a = 1, f(a) = 2*a", "f(s) = s*a", "b = 1, f(s) = s*b", "a = 1, g(s) = s*a, f(s) = s"]
)
def test_a_function_whose_names_cannot_be_mistaken_serves_the_rows(model_of, steps):
    assert (
        model_of(f"{TABLE}steps: [{steps}, {{each: t, steps: [y = f(2)]}}]").equations[-1].subject == "t.r.y"
    )


def test_a_plot_may_use_cells_that_no_step_does(model_of):
    plot = """{plot: 'u*if(t.q.n == "q", t.p.a, 0)', from: t.q.a, to: t.r.a}"""
    model = model_of(f"{TABLE}steps: [y = 1, {plot}]")
    assert (set(model.givens), model.givens["t.q.n"].word) == ({"t.p.a", "t.q.a", "t.r.a", "t.q.n"}, "q")


@pytest.mark.parametrize("name", ["a", "z"])
def test_only_previous_stands_for_the_pass_before(model_of, name):
    steps = f"{{use: m.yaml, as: {name}}}, {{use: m.yaml, as: s, repeat: 2, with: {{x: {name}.y*previous}}}}"
    assert texts(model_of(f"steps: [{steps}]", FILES, counts={"s": 2}))[3] == f"s2.x = {name}.y*previous"


def test_the_first_row_at_fault_speaks_for_the_rest_but_another_steps_fault_stops_none(faults):
    table = "tables: {t: {columns: [n, a], rows: [[p, 1],\n  [q, 2*(],\n  [r, 3*(]]}}\n"
    found = faults(table + "steps: [x = 2*(, {each: t, steps: [y = a]}]")
    assert sorted(each[0] for each in found) == ["2", "4"]


def test_a_methods_heading_runs_on_from_one_that_shares_its_names(model_of):
    files = {
        "in.yaml": "title: In\nsteps: [heading: Inner, u = 1]",
        "out.yaml": "title: Out\nsteps: [heading: Outer, {use: in.yaml, as: s}, v = 1, use: in.yaml, w = 1]",
    }
    headings = {each.subject: each.section.heading for each in model_of("method: out.yaml", files).equations}
    assert (headings["v"], headings["w"]) == ("Outer", "Inner")


def test_a_condition_is_printed_where_its_block_is_but_not_for_a_row(model_of):
    block = "{if: x > 0, then: [y = 1], else: [y = 2]}"
    for steps, count in ((block, 1), (f"{{each: t, steps: [{block}]}}", 0)):
        text = f"{TABLE}inputs: {{x: 1}}\nsteps: [{steps}, z = t.p.a]"
        model = model_of(text, verdicts={fork.key: True for fork in model_of(text).forks})
        assert len(model.remarks) == count
        assert all(each.printed_in.scope is model.spec_scope for each in model.equations)
        assert model_of(text).remarks == ()


def test_a_check_that_the_spec_repeats_is_kept(model_of):
    check = "{id: a, check: x > 0}"
    assert len(model_of(f"steps: [x = 1]\nchecks: [{check}, {check}]").rules) == 2


def test_an_unused_argument_may_have_a_columns_name(model_of):
    model = model_of(f"{TABLE}steps: [a = 1, 'f(s, a) = s', {{each: t, steps: ['y = f(2, 3)']}}]")
    assert model.equations[-1].subject == "t.r.y"
