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
