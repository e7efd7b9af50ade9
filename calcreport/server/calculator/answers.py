"""The calculator's answers to its page. It reads no file and writes none."""

import contextlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from html import escape
from pathlib import Path
from typing import Any

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.worked import Calc
from calcreport.engine.solving.reuse import reusing_models
from calcreport.errors import CalcError, InputError, Problem
from calcreport.record.review import Review
from calcreport.render.charts.sweep import sweep_charts
from calcreport.render.html import live_sheet
from calcreport.render.maths import symbol_html
from calcreport.render.prose import with_code
from calcreport.render.view.summary import summary
from calcreport.render.view.wording import amount
from calcreport.review.copies import Copy
from calcreport.review.sheets import in_format
from calcreport.server.calculator.fields import DIGITS, carried, converted, fields_of
from calcreport.server.calculator.form import CalculatorForm, not_from_the_page, read_form, texts
from calcreport.server.calculator.opened import USE_THE_EDITOR, opened_spec
from calcreport.server.calculator.writing import spec_text
from calcreport.server.lists import fluid_list, units_for
from calcreport.server.routes import widths_asked
from calcreport.spec import Spec, read_spec
from calcreport.units import Expectation, read_unit, trimmed_number

_NO_STATE = re.compile(r"no input (T|P1) gives one")


class Calculator:
    def __init__(self, scratch: Path) -> None:
        """`scratch` is an empty folder, which stands as the project: a form has no files to read."""
        self._files = Copy(scratch)

    def fields(self, asked: Mapping[str, Any]) -> dict[str, object]:
        survey = read_form(asked).survey
        file = survey.method.file
        return {
            "title": file.title,
            "description": f"{file.description} {file.usage}".replace("`", "").strip(),
            "options": [
                asdict(file.options[name]) | {"name": name, "choice": choice}
                for name, choice in survey.options.items()
            ],
            "fields": [
                asdict(each.field)
                | {
                    "symbol": symbol_html(each.field.printed_name),
                    "units": units_for(each.expect, survey.spec.units),
                    "fluid": each.fluid,
                    "only_for_fluid": each.only_for_fluid,
                }
                for each in fields_of(survey).values()
            ],
            "unknowns": survey.unknowns,
            "carried": list(carried(survey, texts(asked.get("offered", {})))),
            "fluids": fluid_list(),
        }

    def opened(self, asked: Mapping[str, Any]) -> dict[str, object]:
        opened = opened_spec(asked)
        if opened is None:
            raise not_from_the_page()
        # What the reader refuses, such as a misspelt key or a missing file, could not be mended in the form.
        if problems := [each for each in self._spec(opened.form, asked).problems if not each.symbol]:
            raise InputError(*map(self._reworded, problems), Problem(USE_THE_EDITOR))
        return opened.described()

    def converted(self, asked: Mapping[str, Any]) -> dict[str, str]:
        form = read_form(asked)
        return converted(form.survey, form.inputs, self._spec(form, asked).conventions)

    def worked(self, asked: Mapping[str, Any]) -> dict[str, object]:
        form = read_form(asked)
        with reusing_models():
            calc = self._calc(form, asked)
        record = calc.record
        view = summary(record, Review())
        solved = form.unknown in record.values and record.values[form.unknown].origin == "result"
        headline = dict.fromkeys((form.unknown, *record.find) if solved else record.find)
        return {
            "style": view.style,
            "verdict": view.verdict,
            "tally": view.tally,
            "results": [
                {
                    "name": v.name,
                    "symbol": symbol_html(v.printed_name),
                    "description": v.description,
                    "amount": amount(v),
                }
                for v in map(record.values.__getitem__, headline)
            ],
            "flags": [
                asdict(flag) | {"html": _message_html(f"{flag.message} {flag.advice}".rstrip(), flag.style)}
                for flag in view.flags
            ],
            "found": dict(_found(calc, form, texts(asked.get("units", {})))),
            "charts": [chart for sweep in record.sweeps[:1] for chart in sweep_charts(sweep, True)[:1]],
            "sheet": live_sheet(record, widths=widths_asked(asked)),
        }

    def file(self, asked: Mapping[str, Any]) -> bytes:
        form = read_form(asked)
        if asked.get("format") == "yaml":
            opened = opened_spec(asked)
            return opened.bytes_with(form) if opened else spec_text(form).encode()
        return in_format(self._calc(form, asked), asked.get("format"))

    def _spec(self, form: CalculatorForm, asked: Mapping[str, Any]) -> Spec:
        path = self._files.root / f"{form.survey.method.name.replace('.', '_')}.yaml"
        opened = opened_spec(asked)
        text = opened.text_with(form) if opened else spec_text(form)
        return read_spec(path, text=text, files=self._files.fresh())

    def _calc(self, form: CalculatorForm, asked: Mapping[str, Any]) -> Calc:
        try:
            return Evaluator().evaluate(self._spec(form, asked))
        except CalcError as error:
            raise type(error)(*map(self._reworded, error.problems)) from None

    def _reworded(self, problem: Problem) -> Problem:
        """The problem in words that suit a form, where its own speak of a spec's keys or folder."""
        if state := _NO_STATE.search(problem.cause):
            return replace(problem, cause="The fluid's properties need this.", mend="", symbol=state[1])
        if "needs a named fluid" in problem.cause:
            return replace(problem, mend="Pick a fluid, or choose other options.")
        if str(self._files.root) in problem.cause:
            return replace(
                problem, cause="This calc needs another file, and the calculator reads none.", mend=""
            )
        return problem


def _found(calc: Calc, form: CalculatorForm, units: Mapping[str, str]) -> Iterator[tuple[str, list[str]]]:
    """For each empty field that has a value: that value as shown and in full, in the field's own unit."""
    values, conventions = calc.record.values, calc.spec.conventions
    has_commas = conventions.decimal == "comma" or conventions.decimal_commas_seen
    for name in fields_of(form.survey).keys() & values.keys() - form.inputs.keys():
        value = values[name]
        if value.shown.word:
            yield name, [value.shown.word] * 2
            continue
        with contextlib.suppress(CalcError):
            unit = read_unit(units.get(name, ""), conventions, Expectation(value.dimension, value.kind))
            if unit.dimension == value.dimension:
                numbers = (trimmed_number(unit.from_si(value.si), digits) for digits in (4, DIGITS))
                yield name, [number.replace(".", ",") if has_commas else number for number in numbers]


def _message_html(message: str, style: str) -> str:
    """A flag's message as the sheet sets it. A hold is in the author's own words, so it has no code."""
    return escape(message) if style == "hold" else with_code(message)
