import pytest


@pytest.mark.parametrize("bound", ["b", "2*b", "-b", "b/2"])
def test_a_bound_that_holds_a_symbol_is_refused_as_one(refused, bound):
    spec = f"inputs: {{b: 2 m}}\nsymbols: {{x: {{above: {bound}}}}}\nsteps: [x^2 = 4*b^2]"
    assert "A bound must be a value" in refused(spec)


def test_the_design_basis_does_not_describe_a_symbol_that_the_calc_works_out(calc):
    project = {"calcreport.yaml": "inputs: {Q: {value: 60 m3/h, description: Design flow}}"}
    assert calc("steps: [y = 2*Q]", project).values["Q"].description == "Design flow"
    assert calc("steps: [Q = 2*(40 m3/h)]", project).values["Q"].description == ""


def with_method(theirs, ours, more=""):
    files = {"m.yaml": f"title: M\nsymbols: {{x: {{{theirs}}}}}\nsteps: [y = 2*x]\nfind: [y]"}
    return f"method: m.yaml\nsymbols: {{x: {{{ours}}}}}\n{more}", files


@pytest.mark.parametrize(
    ("theirs", "ours", "words"),
    [
        ("range: [1, 9]", "range: [2, 10]", "at least 2 and at most 9"),
        ("range: [1, 9]", "above: 1, below: 9", "above 1 and below 9"),
        ("above: 1, below: 9", "range: [1, 9]", "above 1 and below 9"),
        ("range: [-inf, 9]", "digits: 3", "at most 9"),
        ("above: 0, unit: m", "below: 2 ft", "above 0 and below 2 ft"),
    ],
)
def test_a_range_is_the_narrowest_that_the_files_allow(model_of, theirs, ours, words):
    assert str(model_of(*with_method(theirs, ours)).variables["x"].range) == words


def test_a_bare_zero_is_absolute_zero(model_of):
    assert model_of(*with_method("above: 0, unit: °C, kind: absolute", "")).variables["x"].range.low.si == 0


@pytest.mark.parametrize("ours", ["above: 5", "above: 6"])
def test_a_range_that_holds_nothing_is_refused_in_the_spec(fault, ours):
    assert fault(
        *with_method("below: 5", ours),
    ).startswith("2: No value of x is above")


@pytest.mark.parametrize("bound", ["2 b*kg/kgg", "2 wombats", "2*c", "-2/b"])
def test_any_other_bad_bound_keeps_its_own_message(fault, bound):
    assert "A bound must be" not in fault(
        f"inputs: {{b: 2 m}}\nsymbols: {{x: {{above: {bound}}}}}\nsteps: [x = b]"
    )


@pytest.mark.parametrize(
    ("theirs", "ours", "si", "us"),
    [
        ("unit: mm, us_unit: in", "", "mm", "in"),
        ("unit: mm", "", "mm", None),
        ("unit: mm, us_unit: in", "unit: cm", "cm", "cm"),
        ("unit: mm", "unit: ft", "ft", "ft"),
        ("unit: mm, us_unit: cm", "", "mm", "cm"),
    ],
)
def test_the_unit_shown_in_each_system(model_of, theirs, ours, si, us):
    units = [
        model_of(*with_method(theirs, ours, f"units: {each}")).variables["x"].unit for each in ("si", "us")
    ]
    assert [unit and unit.text for unit in units] == [si, us]


@pytest.mark.parametrize("key", ["unit: m", "digits: 3", "kind: absolute"])
def test_a_steps_unit_needs_a_subject(fault, key):
    assert "no single symbol on its left" in fault(f"steps: [{{equation: 2*y = 1 m, {key}}}]")


@pytest.mark.parametrize(
    ("name", "reached"),
    [("t.a", "t.p.a t.q.a c.a"), ("a", "t.p.a t.q.a"), ("s", "t.p.s t.q.s t.start.s"), ("t.q.s", "t.q.s"),
     ("u.a", "u.p.a")],
)  # fmt: skip
def test_what_is_stated_of_a_column_holds_for_its_rows(model_of, name, reached):
    model = model_of(f"""
        tables: {{t: {{columns: [n, a], rows: [[p, 1], [q, 2]]}}, u: {{columns: [n, a], rows: [[p, 1]]}}}}
        inputs: {{c: {{row: p, of: t}}}}
        symbols: {{{name}: {{digits: 7}}}}
        steps: [{{each: t, start: {{s: 0}}, steps: [s = previous.s + a]}}, y = c.a + u.p.a]
    """)
    stated = {flat for flat, each in model.variables.items() if each.digits == 7 and "." in flat}
    assert stated == set(reached.split())


def test_a_range_that_holds_nothing_is_placed_at_the_outermost_file(fault):
    text, files = with_method("below: 5", "above: 6")
    assert fault(f"#\n#\n{text}", files).startswith("4: No value of x")
    assert fault("#\n#\nsymbols: {x: {range: [6, 5]}}\nsteps: [y = x]").startswith("3: No value of x")


def test_what_is_stated_of_a_repeat_waits_for_its_count_and_the_rest_does_not(model_of):
    text = "symbols: {s.last.y: {digits: 6}, z: {digits: 7}}\nsteps: [z = 1, {use: m.yaml, as: s, repeat: 2}]"
    files = {"m.yaml": "title: M\nsteps: [y = 1]"}
    assert model_of(text, files).variables["z"].digits == 7
    assert model_of(text, counts={"s": 2}).variables["s2.y"].digits == 6


def test_only_in_release_1_0_does_the_design_basis_describe_a_result(model_of, release, is_old):
    project = {"calcreport.yaml": "inputs: {Q: {value: 60 m3/h, description: Design flow}}"}
    model = model_of("steps: [Q = 40 m3/h]", project, release=release)
    assert model.variables["Q"].description == "Design flow" * is_old


def test_a_pipes_name_means_its_bore_unless_another_part_is_stated(model_of):
    variables = model_of("symbols: {t: {pipe_part: wall}}\nsteps: [y = D - t]").variables
    assert [variables[name].pipe_part for name in "Dt"] == ["bore", "wall"]


def test_a_column_is_known_by_its_whole_name(model_of):
    text = "tables: {t: {columns: [mass, mass_2], rows: [[1, 2]]}}\nsymbols: {t.mass: {digits: 7}}\n"
    variables = model_of(text + "steps: [y = sum(t.mass*t.mass_2)]").variables
    assert [variables[f"t.row1.{name}"].digits for name in ("mass", "mass_2")] == [7, 4]
