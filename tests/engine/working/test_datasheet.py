import pytest

METHOD = """
title: Bar
options:
  finish: {default: raw, description: Surface, choices: {raw: As rolled, ground: Ground flat}}
symbols: {w: Width, h: Height, t: Thickness, A: Area, V: Volume}
steps: [A = w*h, V = A*t]
find: [A]
datasheet:
  title: For the mill
  groups:
    - heading: Item
      rows: [{label: Tag, entry: tag}, {entry: heat_number}, {label: Kind, entry: method}, {entry: options}]
    - heading: Sizes
      rows: [w, {label: Tall, symbol: h, entry: height}, {label: Thick, symbol: t, entry: thick}, k]
    - heading: Bulk
      rows: [V]
"""


def rows(calc, text):
    sheet = calc(text, {"bar.yaml": METHOD}).datasheet
    return sheet and {
        heading: [(label, getattr(cell, "si", cell)) for label, cell in cells]
        for heading, cells in sheet.groups
    }


def test_what_has_no_value_is_left_blank_to_fill_in_or_is_dropped(calc):
    assert rows(calc, "method: bar.yaml\ninputs: {w: 2, h: 3}\nsteps: [k = 2*A]") == {
        "Item": [("Tag", ""), ("Heat number", ""), ("Kind", "Bar"), ("Surface", "As rolled")],
        "Sizes": [("Width", 2), ("Tall", 3), ("Thick", "")],
    }


def test_the_specs_entries_fill_their_rows_and_none_is_lost(calc):
    text = """
    method: bar.yaml
    tag: B-1
    options: {finish: ground}
    inputs: {w: 2, h: 3, t: 4}
    datasheet: {Heat Number: H7, height: at least 3, paint_colour: Grey}
    """
    assert rows(calc, text) == {
        "Item": [("Tag", "B-1"), ("Heat number", "H7"), ("Kind", "Bar"), ("Surface", "Ground flat")],
        "Sizes": [("Width", 2), ("Tall", 3), ("Tall, as specified", "at least 3"), ("Thick", 4)],
        "Bulk": [("Volume", 24)],
        "Other": [("Paint colour", "Grey")],
    }


def test_with_no_layout_there_is_a_datasheet_only_for_the_specs_entries(calc):
    own = "inputs: {a: 1}\nsteps: [b = 2*a]\n"
    assert rows(calc, own) is None
    assert rows(calc, own + "datasheet: {material: Steel}") == {"Other": [("Material", "Steel")]}


DUTY = """
title: Duty
symbols: {a: Flow, b: Head, size: Size}
steps: [size = 2*a, low = 3*b]
find: [size]
datasheet:
  title: For the vendor
  greatest: [size]
  least: [low]
  ordered_by: [size]
  groups: [{heading: Duty, rows: [a, b, size]}]
"""


@pytest.mark.parametrize(
    ("cases", "stated"),
    [
        ("p: {a: 11}, q: {a: 13}, r: {a: 12}", {"q": [("Flow", 13), ("Size", 26)]}),
        ("p: {b: 4}, q: {b: 2}, r: {b: 9}", {"q": [("Head", 2)]}),
        ("p: {a: 9}, q: {b: 6}", {}),
        ("p: {b: 1}, q: {a: 11}", {"q": [("Flow", 11), ("Size", 22)], "p": [("Head", 1)]}),
        ("p: {a: 11, b: 1}", {"p": [("Flow", 11), ("Head", 1), ("Size", 22)]}),
    ],
)
def test_the_cases_that_go_furthest_are_stated_where_they_differ(calc, cases, stated):
    sheet = calc(f"method: m.yaml\ninputs: {{a: 10, b: 5}}\ncases: {{{cases}}}", {"m.yaml": DUTY}).datasheet
    assert [
        (heading, [(label, each.si) for label, each in cells]) for heading, cells in sheet.groups[1:]
    ] == [(f"Case “{name}”, where it differs", cells) for name, cells in stated.items()]


@pytest.mark.parametrize("a", [1e-3, 500])
@pytest.mark.parametrize(("more", "warns"), [(-0.5, False), (0, False), (0.8e-9, False), (1.2e-9, True)])
def test_a_case_that_needs_a_larger_size_warns(calc, a, more, warns):
    text = f"method: m.yaml\ninputs: {{a: {a}, b: 5}}\ncases: {{p: {{a: {a * (1 + more)}}}}}"
    assert [flag.id for flag in calc(text, {"m.yaml": DUTY}).flags] == ["governing_case"] * warns


def test_the_warning_gives_both_sizes_though_the_datasheet_is_hidden(calc):
    text = "method: m.yaml\ninputs: {a: 1, b: 5}\ncases: {p: {a: 4}}\nhide: datasheet"
    record = calc(text, {"m.yaml": DUTY})
    said = "Size is 2.000 in the results and on the datasheet, but the case “p” needs 8.000."
    assert record.flags[0].message.startswith(said) and record.datasheet is None


def layout(calc, rows, inputs, steps="y = 2*a"):
    method = f"""
    title: M
    options: {{end_type: {{default: plain, choices: {{plain: Plain, odd: Odd}}}}}}
    symbols: {{a: First, b: Second, c: Third, y: Result}}
    steps: [{steps}]
    datasheet: {{title: D, groups: [{{heading: G, rows: [{rows}]}}]}}
    """
    files = {"m.yaml": method, "half.yaml": "title: H\nsymbols: {v: Half}\nsteps: [v = u/2]\nfind: [v]"}
    record = calc(f"method: m.yaml\ninputs: {{{inputs}}}", files)
    assert record.flags == ()
    return [(label, getattr(cell, "si", cell)) for label, cell in record.datasheet.groups[0][1]]


@pytest.mark.parametrize(
    ("inputs", "cell"), [("a: 1, b: 2", ("B", 2)), ("a: 1, c: 3", ("C", 3)), ("a: 1", ("C", ""))]
)
def test_of_rows_that_share_an_entry_the_first_with_a_value_is_shown(calc, inputs, cell):
    rows = [
        "{symbol: a, entry: alpha}",
        "{symbol: y, entry: size, when: {end_type: odd}}",
        "{label: B, symbol: b, entry: size}",
        "{label: C, symbol: c, entry: size}",
        "{symbol: y, entry: zeta}",
        "{entry: size}",
        "{entry: options}",
    ]
    assert layout(calc, ", ".join(rows), inputs) == [
        *(("First", 1), cell, ("Result", 2)),
        *(("Size", ""), ("End type", "Plain")),
    ]


def test_a_repeats_symbol_has_a_row_for_each_pass(calc):
    steps = "{use: half.yaml, as: cut, repeat: 2, with: {u: a*i}}"
    assert layout(
        calc, "cut.v, {label: End, symbol: cut.last.v}, {label: L, symbol: cut.v}", "a: 6", steps
    ) == [
        *(("Half, cut 1", 3), ("Half, cut 2", 6), ("End", 6)),
        *(("L, cut 1", 3), ("L, cut 2", 6)),
    ]


def test_a_sub_calculation_brings_no_datasheet(calc):
    text = "inputs: {a: 1, b: 1}\nsteps: [{use: m.yaml, as: p, share: [a, b]}]"
    assert calc(text, {"m.yaml": DUTY}).datasheet is None


def test_a_row_with_no_label_is_specified_under_its_symbols_description(calc):
    method = METHOD.replace("label: Tall, ", "")
    text = "method: m.yaml\ninputs: {w: 2, h: 3}\ndatasheet: {height: over 2}"
    assert calc(text, {"m.yaml": method}).datasheet.groups[1][1][2] == ("Height, as specified", "over 2")


def test_a_symbol_that_only_the_spec_describes_is_not_the_methods(calc):
    found = rows(calc, "method: bar.yaml\ninputs: {w: 2, h: 3}\nsymbols: {k: Own}\nsteps: [k = 2*A]")
    assert [label for label, _ in found["Sizes"]] == ["Width", "Tall", "Thick"]


def test_a_layout_that_a_method_takes_from_another_file_names_the_method(calc):
    files = {"bar.yaml": METHOD, "m.yaml": "title: Outer\nsteps: [{use: bar.yaml}]"}
    assert ("Kind", "Outer") in calc("method: m.yaml\ninputs: {w: 2, h: 3}", files).datasheet.groups[0][1]


def test_a_calc_signed_with_1_0_shows_every_row_that_shares_an_entry(write, as_1_0):
    write("m.yaml", METHOD.replace("entry: thick", "entry: height"))
    cells = as_1_0("method: m.yaml\ninputs: {w: 2, h: 3, t: 4}").datasheet.groups[1][1]
    assert [label for label, _ in cells] == ["Width", "Tall", "Thick"]
