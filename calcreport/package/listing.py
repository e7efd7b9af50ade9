"""The rows of a folder's register, without building its sheets."""

import functools
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.errors import Location, as_calc_error
from calcreport.package.register_row import RegisterRow, register_order, row_of
from calcreport.package.stamps import Inputs, program_state
from calcreport.review.sheets import review_of
from calcreport.spec import read_spec
from calcreport.spec.discovery import find_specs
from calcreport.spec.files import real_path, relative_name
from calcreport.storage import recall, remember


def register_rows(folder: Path, allow: Sequence[Path] = ()) -> list[RegisterRow]:
    """A row for each spec in and below a folder, in the register's order. `spec` is its path from the folder.

    A calc is worked again only if something that it rests on has changed. One that cannot be worked has a
    row that gives its `problem`, and is tried again at each call.
    """
    key = f"{folder.absolute()} {real_path(folder)} {[real_path(each) for each in allow]}"
    program, stored = json.loads(recall("rows", key) or "[null, {}]")
    known = stored if program == program_state() else {}
    inputs, evaluator = Inputs(), Evaluator()
    state = functools.cache(inputs.state)
    rows, kept = [], {}
    for path in find_specs(folder, allow):
        name = relative_name(path, folder)
        cells, rests_on = known.get(name, (None, {}))
        if cells and all(state(each) == then for each, then in rests_on.items()):
            row = RegisterRow(**cells)
        else:
            row, rests_on = _worked(path, allow, evaluator, inputs)
            row = replace(row, spec=name)
        rows.append(row)
        if not row.problem:
            kept[name] = [vars(row), rests_on]
    if kept != known:
        remember("rows", key, json.dumps([program_state(), kept]).encode())
    return sorted(rows, key=register_order)


def _worked(
    path: Path, allow: Sequence[Path], evaluator: Evaluator, inputs: Inputs
) -> tuple[RegisterRow, dict[str, str]]:
    """A calc's row, and the state of each thing that it rests on."""
    try:
        before = inputs.of_review(path)
        calc = evaluator.evaluate(read_spec(path, allow=allow))
        return row_of(calc.record, review_of(calc, with_sources=False)), inputs.of(calc) | before
    except Exception as fault:
        error = as_calc_error(fault, Location(str(path)))
        return RegisterRow(str(path), problem=error.problems[0].cause), {}
