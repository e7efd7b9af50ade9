"""Which symbols the Record lists, and which it says were not assessed."""

METHOD = """
title: M
symbols:
  k: {default: 3, default_reason: Usual}
  j: {default: 4, default_reason: Usual}
  p: {private: true}
  z: Far
steps: [y = k*a, z = j*t, p = 2*t]
find: [y]
"""


def test_inputs_come_first_as_typed_and_a_default_only_where_it_is_used(calc):
    record = calc("method: m.yaml\ninputs: {b: 1, a: 2}\nsteps: [c = b*y]", {"m.yaml": METHOD})
    assert [(name, each.origin) for name, each in record.values.items()] == [
        *(("b", "input"), ("a", "input"), ("k", "default")),
        *(("y", "result"), ("c", "result")),
    ]
    assert record.values["k"].reading == "Usual"
    assert [(each.name, each.description, each.reason) for each in record.not_assessed] == [
        ("z", "Far", "needs t")
    ]


def test_a_repeat_lists_what_it_lacks_for_its_first_pass(calc):
    text = "inputs: {a: 2}\nsteps: [{use: m.yaml, as: cut, repeat: 2, share: [a, t]}]"
    assert [each.name for each in calc(text, {"m.yaml": METHOD}).not_assessed] == ["cut1.z"]


def test_what_only_another_branch_uses_or_gives_is_accounted_for(calc):
    steps = "[{if: a > c, then: [y = 2*a], else: [y = 2*b, z = 3*b]}]"
    record = calc(f"inputs: {{a: 2, b: 1, c: 0, spare: 1}}\nsteps: {steps}\nfind: [y, z]")
    assert [(flag.id, "spare" in flag.message) for flag in record.flags] == [("unused_input", True)]
    assert (record.find, [each.name for each in record.not_assessed]) == (("y",), ["z"])


def test_a_chosen_rows_cells_follow_its_name(calc):
    table = "tables: {t: {columns: [size, w], rows: [[A, 2]]}}\n"
    record = calc(table + "inputs: {s: {row: A, of: t}, a: 1}\nsteps: [y = a*s.w]")
    assert (list(record.values), record.flags) == (["s", "s.w", "a", "y"], ())


def test_an_input_that_only_counts_a_repeat_is_used(calc):
    text = "inputs: {a: 2, n: 2}\nsteps: [{use: m.yaml, as: cut, repeat: n, share: [a]}%s]"
    assert calc(text % "", {"m.yaml": METHOD}).flags == calc(text % ", b = 2*n").flags == ()


def test_results_that_lack_the_same_input_are_each_listed(calc):
    method = "title: M\nsteps: [y = 2*a, p = 2*t, q = 3*t]\nfind: [y]"
    record = calc("method: m.yaml\ninputs: {a: 2}", {"m.yaml": method})
    assert [each.name for each in record.not_assessed] == ["p", "q"]
