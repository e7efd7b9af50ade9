"""Commented specs to start from."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator

from calcreport.errors import listed
from calcreport.fluids import PROPERTY_OF
from calcreport.guide.survey import Field, Survey
from calcreport.model.groups import optional_tables
from calcreport.model.look_ups import only_from_a_fluid
from calcreport.spec import Text
from calcreport.units import UnitSystem

_HOW = "# Edit this file, then run: calcreport build FILE"
_NUMBER = "number: CAL-0001   # the title block also takes client_number and discipline"
_END = """\
assumptions:
  # - The line is level.
references:
  # basis: Design basis DB-001, rev 2
revisions:
  - {{rev: A, date: {date}, description: First issue}}   # add by: and your name, and purpose: IFR
# attachments:       # PDFs to append to the sheet
#   - {{file: vendor.pdf, caption: Vendor's data sheet}}
"""
_OWN = """\
{how}
title: Simply supported beam
{number}
purpose: Check the bending stress in a beam under a uniform load.
units: {units}          # si or us: the units that results are shown in

inputs:            # each symbol, with its unit
  L: {{value: {span}, description: Span}}
  w: {{value: {load}, description: Uniform load}}
  Z: {{value: {modulus}, description: Section modulus}}
  sigma_allow: {{value: {stress}, description: Allowable stress}}

steps:             # in any order; either side may hold the unknown
  - equation: M = w*L^2/8
    description: Bending moment at midspan
    unit: {moment_unit}
  - equation: sigma = M/Z
    description: Bending stress

find: [sigma]      # the headline results

checks:            # one that is not met fails the calc
  - check: sigma <= sigma_allow
    description: Bending stress

"""
_OWN_VALUES = {
    "si": {
        "span": "6 m",
        "load": "12 kN/m",
        "modulus": "557 cm3",
        "stress": "160 MPa",
        "moment_unit": "kN*m",
    },
    "us": {
        "span": "20 ft",
        "load": "800 lbf/ft",
        "modulus": "34 in3",
        "stress": "23 ksi",
        "moment_unit": "lbf*ft",
    },
}


def own_starter(units: UnitSystem, date: str) -> str:
    return _OWN.format(how=_HOW, number=_NUMBER, units=units, **_OWN_VALUES[units]) + _END.format(date=date)


def method_starter(survey: Survey, reference: str, date: str) -> str:
    """The text of a starter spec for a method. `reference` is how the spec is to name the method."""
    file = survey.method.file
    lines = [_HOW, f"title: {scalar(file.title)}", _NUMBER, f"method: {scalar(reference)}"]
    lines.append(f"units: {survey.spec.units}          # si or us: the units that results are shown in")
    if survey.options:
        choices = (
            (f"  {name}: {scalar(choice)}", listed(file.options[name].choices, "or"))
            for name, choice in survey.options.items()
        )
        lines += ["", "options:", *_commented(choices)]
    looked_up = PROPERTY_OF.keys() if only_from_a_fluid(survey.model) else set()
    if looked_up:
        lines += ["", *_commented([("fluid: methane", "these options take its properties from CoolProp")])]
    lines += [
        "",
        *textwrap.wrap(file.usage.replace("`", ""), 100, initial_indent="# ", subsequent_indent="# "),
    ]
    if survey.example:
        lines += ["# These values are only an example: replace each with your own.", "inputs:"]
    else:
        lines += ["# This method has no example to take values from: give those that you know.", "inputs:"]
    given = [field for field in survey.fields.values() if field.number and field.name not in looked_up]
    lines += _commented((f"  {f.name}: {scalar(f'{f.number} {f.unit}'.strip())}", _about(f)) for f in given)
    if others := [field for field in survey.fields.values() if not field.number]:
        lines.append(
            "  # You may also give these. Where one follows from those above, take one of those away."
        )
        lines += _commented(
            (f"  # {f.name}: {f.default or '…'} {f.unit}".rstrip(), _about(f)) for f in others
        )
    lines += _tables(survey)
    if survey.spec.find:
        lines += ["", f"find: [{', '.join(text.text for text in survey.spec.find)}]"]
    return "\n".join([*lines, "", _END.format(date=date)])


def _tables(survey: Survey) -> Iterator[str]:
    """The tables to fill. One that may be left out is a comment, with the rows of an example."""
    file = survey.method.file
    optional = {
        name: next((each.tables[name] for each in file.examples if name in each.tables), file.tables[name])
        for name in optional_tables(file)
    }
    tables = {**optional, **survey.spec.tables}
    if survey.spec.tables:
        yield from ("", "tables:            # replace the rows with your own")
    elif tables:
        yield from ("", "# You may also give this table, with your own rows.", "# tables:")
    for name, table in tables.items():
        lines = [f"  {name}:", f"    columns: {_in_brackets(table.columns)}", "    rows:"]
        lines += (f"      - {_in_brackets(row)}" for row in table.rows)
        yield from (line if name in survey.spec.tables else f"# {line}" for line in lines)


def _in_brackets(cells: Iterable[Text]) -> str:
    quoted = (
        json.dumps(each.text, ensure_ascii=False) if re.search(r"[^\w. -]", each.text) else each.text
        for each in cells
    )
    return f"[{', '.join(quoted)}]"


def _about(field: Field) -> str:
    remarks = (
        field.description,
        field.default and "this is the default",
        field.typical and f"typically {field.typical}",
    )
    return "; ".join(filter(None, remarks))


def _commented(pairs: Iterable[tuple[str, str]]) -> Iterator[str]:
    for line, comment in pairs:
        yield f"{line:<28}  # {' '.join(comment.split())}" if comment else line


def scalar(text: str) -> str:
    """Any text as one YAML value, in quotes only where it needs them."""
    text = " ".join(text.split())
    plain = re.fullmatch(r"(?:-?\w|\./)[^#:'\"\\]*", text) and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)
