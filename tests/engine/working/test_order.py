"""The working is set out in the author's order, as far as dependence allows."""

import pytest

from calcreport.record.record import Heading, Prose

METHOD = """
title: Plate
symbols: {w: Width, h: Height, t: Thickness, A: Area, V: Volume}
find: [A]
steps:
  - heading: Scope
  - text: Flat plates only.
  - heading: Area
  - text: Of one face.
  - A = w*h
  - heading: Volume
  - text: Holes are ignored.
  - V = A*t
"""


def outline(record):
    def brief(entry):
        if isinstance(entry, Heading):
            return f"{'#' * entry.level} {entry.text}"
        return entry.markdown if isinstance(entry, Prose) else entry.name

    return [brief(entry) for entry in record.working]


def worked(calc, *steps):
    return outline(calc(f"inputs: {{a: 2}}\nsteps: [{', '.join(steps)}]"))


def test_text_stays_between_the_steps_that_it_was_typed_between(calc):
    steps = "{heading: One}, {text: Before}, b = 2*a, {text: Between}, c = 3*a, {text: After}"
    assert worked(calc, steps, "{heading: Two}, {text: Words}, {heading: Three}, d = b + c") == [
        *("# One", "Before", "b", "Between", "c", "After"),
        *("# Two", "Words", "# Three", "d"),
    ]


def test_a_section_of_text_at_the_end_is_kept(calc):
    assert worked(calc, "b = 2*a, {heading: Last}, {text: Words}") == ["b", "# Last", "Words"]


def test_a_step_waits_for_what_it_uses_and_the_rest_keep_their_order(calc):
    assert worked(calc, "d = 2*c, b = 2*a, c = 3*a, e = 4*a") == ["b", "c", "d", "e"]


def test_a_section_that_must_be_left_is_continued(calc):
    steps = "{heading: One}, b = 2*a, d = 2*c, {heading: Two}, c = 2*b, e = 3*a"
    assert worked(calc, steps) == ["# One", "b", "# Two", "c", "e", "# One (continued)", "d"]


def test_steps_are_numbered_as_they_are_set_out(calc):
    values = calc("inputs: {a: 2}\nsteps: [d = c + b, c = 2*b, b = 2*a]").values
    assert [(values[name].step, set(values[name].uses)) for name in "abcd"] == [
        (None, set()),
        (1, {"a"}),
        (2, {"b"}),
        (3, {"b", "c"}),
    ]


def test_a_methods_text_goes_with_the_steps_that_were_worked(calc):
    start = ["# Scope", "Flat plates only.", "# Area", "Of one face.", "A"]
    thin = calc("method: plate.yaml\ninputs: {w: 2, h: 3}", {"plate.yaml": METHOD})
    assert outline(thin) == start
    assert [(each.name, each.description) for each in thin.not_assessed] == [("V", "Volume")]
    whole = calc("method: plate.yaml\ninputs: {w: 2, h: 3, t: 4}")
    assert outline(whole) == [*start, "# Volume", "Holes are ignored.", "V"]
    assert whole.not_assessed == ()


def test_the_specs_own_steps_after_a_method_are_further_working(calc):
    record = calc("method: plate.yaml\ninputs: {w: 2, h: 3}\nsteps: [B = 2*A]", {"plate.yaml": METHOD})
    assert outline(record)[-3:] == ["A", "# Further working", "B"]


def test_a_sub_calculation_has_its_sections_one_level_down(calc):
    steps = "[{use: plate.yaml, as: lid, title: The lid, share: [w, h]}, {heading: Total}, B = 2*lid.A]"
    record = calc(f"inputs: {{w: 2, h: 3}}\nsteps: {steps}", {"plate.yaml": METHOD})
    assert outline(record) == [
        *("# The lid", "## Scope", "Flat plates only.", "## Area", "Of one face.", "lid.A"),
        *("# Total", "B"),
    ]


def test_a_methods_last_section_waits_until_it_can_be_printed_whole(calc):
    record = calc("""
        method: ro.liquid
        inputs: {Q: 15 m3/h, P1: 8 bara, P_end: 5 bara, D: 52.5 mm, rho: 992 kg/m3, mu: 0.65 cP}
        steps: [P2 = P_end + 95 kPa]
    """)
    assert abs(record.values["L_up"].step - record.values["L_down"].step) == 1


def test_text_before_a_step_that_waits_is_printed_when_its_turn_comes(calc):
    steps = "{text: First}, d = 2*c, {text: Second}, c = 2*a, {text: Third}, e = 2*d"
    assert worked(calc, steps) == ["First", "Second", "c", "d", "Third", "e"]


def test_sections_of_text_keep_their_places_among_the_steps(calc):
    def section(name):
        return f"{{heading: {name}}}, {{text: {name}1}}, {{text: {name}2}}"

    steps = section("A"), "{heading: One}, b = 2*a", section("B"), section("C"), "{heading: Two}, c = 2*b"
    assert (
        " ".join(worked(calc, *steps, section("D")))
        == "# A A1 A2 # One b # B B1 B2 # C C1 C2 # Two c # D D1 D2"
    )


def test_a_methods_step_that_had_to_wait_gets_no_second_heading(calc):
    method = "title: M\nsteps: [{heading: One}, b = 2*a, d = 2*c, {heading: Two}, c = 2*b]"
    assert outline(calc("method: m.yaml\ninputs: {a: 1}", {"m.yaml": method})) == [
        "# One",
        "b",
        "# Two",
        "c",
        "d",
    ]


def test_two_sub_calculations_each_have_their_title_and_their_sections(calc):
    use = "{use: m.yaml, as: %s, title: %s, share: [a]}"
    steps = f"[{use % ('p', 'Zed')}, {use % ('q', 'Alpha')}, {use % ('r', 'Mid')}]"
    record = calc(
        f"inputs: {{a: 1}}\nsteps: {steps}", {"m.yaml": "title: M\nsteps: [{heading: One}, b = 2*a]"}
    )
    assert " ".join(outline(record)) == "# Zed ## One p.b # Alpha ## One q.b # Mid ## One r.b"


def test_a_loop_stands_where_it_closes(calc):
    steps = "[{heading: One}, m = exp(x), b = 2*a, {heading: Two}, m + x = a, c = 3*a]"
    kinds = [type(each).__name__ for each in calc(f"inputs: {{a: 2}}\nsteps: {steps}").working]
    assert kinds == ["Heading", "Step", "Heading", "Iteration", "Step"]


def test_a_table_for_the_reader_and_a_function_stand_where_they_were_typed(calc):
    steps = "[{table: T, columns: [p], rows: [[1]]}, f(u) = 2*u, b = f(a)]"
    kinds = [type(each).__name__ for each in calc(f"inputs: {{a: 2}}\nsteps: {steps}").working]
    assert kinds == ["TableStep", "FunctionDefinition", "Step"]


@pytest.mark.parametrize("before", [0, 1, 3])
def test_the_rows_that_are_not_printed_take_the_number_of_the_one_that_is(calc, before):
    steps = [*(f"b{n} = 2*a" for n in range(before)), {"each": "t", "steps": ["m = 2*k"]}]
    record = calc(f"tables: {{t: {{columns: [k], rows: [[1], [3], [2]]}}}}\ninputs: {{a: 1}}\nsteps: {steps}")
    assert [(each.name, each.number) for each in record.unprinted] == [
        ("t.row1.m", before + 1),
        ("t.row3.m", before + 1),
    ]


@pytest.mark.parametrize(
    ("inner", "outer", "printed"),
    [("m = exp(x), m + x = a", "b = 2*a", "m"), ("m = exp(x)", "p.m + p.x = a", "p.m")],
)
def test_a_loop_keeps_a_sub_calculations_prefix_only_if_it_reaches_outside(calc, inner, outer, printed):
    text = f"inputs: {{a: 2}}\nsteps: [{{use: m.yaml, as: p, share: [a]}}, {outer}]"
    working = calc(text, {"m.yaml": f"title: M\nsteps: [c = 2*a, {inner}]"}).working
    ((step,),) = [each.steps for each in working if hasattr(each, "trials")]
    assert (step.symbol.label or step.symbol.name) == printed


def test_further_working_is_a_main_heading_and_a_title_alone_needs_none(calc):
    steps = "[{use: m.yaml, as: p, title: Part, share: [a]}, c = 2*p.b]"
    record = calc(f"inputs: {{a: 1}}\nsteps: {steps}", {"m.yaml": "title: M\nsteps: [b = 2*a]"})
    assert outline(record) == ["# Part", "p.b", "# Further working", "c"]
