"""Editing and working a spec's unsaved text, read as if it stood at the spec's path. Nothing is written."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from calcreport.calc.evaluation import Evaluator
from calcreport.editing import EditError, apply_edits, part_of
from calcreport.editing.layout import Layout, as_tree, layout_of, with_line_feeds
from calcreport.engine.solving.reuse import reusing_models
from calcreport.errors import CalcError, Problem, as_calc_error
from calcreport.render.html import live_sheet
from calcreport.render.view.widths import Widths
from calcreport.review.sheets import review_of
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.draft_doubts import doubts_of, refused_readings
from calcreport.server.editor.draft_places import Places, problem_json
from calcreport.server.editor.draft_sign_offs import lost_sign_offs
from calcreport.server.editor.draft_sources import sources_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.forms import flags_to_accept
from calcreport.server.routes import json_response, widths_asked
from calcreport.spec import read_spec

Asked = Mapping[str, Any]


def edit(folder: CalcFolder, asked: Asked) -> object:
    """The text after the edits, and its tree. With `work`, all that `work` gives too."""
    path = folder.spec_path(asked.get("spec"))
    try:
        inherits_commas = partial(_project_has_commas, folder, path)
        text = apply_edits(text_of(asked, "text"), asked.get("edits", []), str(path), inherits_commas)
    except EditError as error:
        return _refusal(error, str(path))
    try:
        layout = layout_of(with_line_feeds(text), str(path))
    except CalcError as error:
        return {"text": text, "tree": None} | _unreadable(folder, path, error)
    answer = {"text": text, "tree": as_tree(layout.root)}
    return answer | _worked(folder, path, layout, widths_asked(asked)) if asked.get("work") else answer


def part(folder: CalcFolder, asked: Asked) -> dict[str, object]:
    return {"text": part_of(text_of(asked, "text"), asked.get("path"))}


def work(folder: CalcFolder, asked: Asked) -> dict[str, object]:
    """The sheet, fingerprint, problems, doubts, sources and stale sign-offs of a text.

    `sources` are left out where they cannot be told, so that the page keeps its last ones.
    """
    path = folder.spec_path(asked.get("spec"))
    text = with_line_feeds(text_of(asked, "text"))
    try:
        layout = layout_of(text, str(path))
    except CalcError as error:
        return _unreadable(folder, path, error)
    return _worked(folder, path, layout, widths_asked(asked))


def _worked(folder: CalcFolder, path: Path, layout: Layout, widths: Widths) -> dict[str, object]:
    spec = None
    try:
        spec = read_spec(path, allow=folder.allow, text=layout.text, parsed=layout.parsed)
        with reusing_models():
            calc = Evaluator().evaluate(spec)
        review = review_of(calc, with_sources=False)
        sheet = live_sheet(calc.record, review, widths)
    except Exception as fault:  # Even a fault of our own must not lose the edit that came with it.
        problems, places = as_calc_error(fault).problems, Places(layout, spec)
        return {
            "sheet": None,
            "fingerprint": None,
            "problems": [places.placed(problem) for problem in problems],
            "doubts": list(refused_readings(problems, places)),
            "stale": lost_sign_offs(folder, path, layout.text, None),
        }
    places = Places(layout, calc.spec)
    sources = sources_of(calc, places)
    return {
        "sheet": sheet,
        "fingerprint": calc.record.fingerprint,
        "problems": [],
        "doubts": list(doubts_of(calc, places, sources)),
        "flags": flags_to_accept(calc.record),
        "sources": {anchor: list(found) for anchor, found in sources.items()},
        "stale": lost_sign_offs(folder, path, layout.text, review),
    }


def _project_has_commas(folder: CalcFolder, path: Path) -> bool:
    conventions = read_spec(path, allow=folder.allow, text="title: Any").conventions
    return conventions.decimal == "comma" or conventions.decimal_commas_seen


def _unreadable(folder: CalcFolder, path: Path, error: CalcError) -> dict[str, object]:
    problems = [problem_json(problem, str(path)) for problem in error.problems]
    return {
        "sheet": None,
        "fingerprint": None,
        "problems": problems,
        "doubts": [],
        "stale": lost_sign_offs(folder, path),
    }


def _refusal(error: EditError, name: str) -> object:
    def said(problem: Problem) -> dict[str, object]:
        # The lines of a part's own text count from its start, which is what its field shows.
        own = problem_json(problem, problem.where.file if problem.where else name)
        return own if error.path is None else own | {"path": list(error.path)}

    return json_response({"problems": list(map(said, error.problems))}, 422)
