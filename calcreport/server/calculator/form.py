"""What the calculator's page sends."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calcreport.errors import InputError, printable, refusal
from calcreport.guide.survey import Survey
from calcreport.registry.library import library_method
from calcreport.units import UnitSystem

# The keys of the spec, and of its last revision, that the title block's boxes stand for.
HEAD = ("title", "number", "client_number", "tag", "project", "client", "company", "discipline")
PROSE = ("purpose", "conclusion")
REVISION = ("rev", "date", "by", "description", "purpose")

_NUMBER_ALONE = re.compile(r"(?:[-+−\d\s.,/×^¼½¾]|(?<=[\d.])[eE](?=[-+−]?\d))+")
# A spec's `fluid`, as the picker gives it: nothing, a name, or {"map": [[key, value], ...]}.
FluidTree = str | dict[str, Any] | None


@dataclass(frozen=True)
class CalculatorForm:
    """Its mappings leave out whatever is empty."""

    survey: Survey
    # The entries of HEAD and PROSE. There is always a title.
    head: Mapping[str, str]
    revision: Mapping[str, str]
    fluid: FluidTree
    # Each symbol that has a value, with its unit.
    inputs: Mapping[str, str]
    # Why an input is not yet confirmed, as an example's value is not.
    holds: Mapping[str, str]
    unknown: str


@functools.lru_cache(maxsize=64)
def survey_of(method: str, options: tuple[tuple[str, str], ...], units: UnitSystem) -> Survey:
    return Survey(library_method(method).name, dict(options), units)


def read_form(asked: Mapping[str, Any]) -> CalculatorForm:
    plain = texts({key: asked.get(key, "") for key in ("method", "system", "title", "unknown")})
    options, numbers, units, holds, head, revision = (
        texts(asked.get(key, {})) for key in ("options", "numbers", "units", "holds", "head", "revision")
    )
    survey = survey_of(plain["method"], tuple(options.items()), "us" if plain["system"] == "us" else "si")
    unknown = plain["unknown"] if plain["unknown"] in survey.fields else ""
    inputs = {
        # A unit typed with the number, or a pipe's name, stands as it is.
        name: f"{text} {units.get(name, '')}".strip() if _NUMBER_ALONE.fullmatch(text) else text
        for name, text in numbers.items()
        if text and name != unknown and (name in survey.fields or name in ("T", "P1"))
    }
    head["title"] = head.get("title") or plain["title"] or survey.method.file.title
    head |= {key: _paragraphs(asked["head"][key]) for key in PROSE if key in head}
    revision = {key: revision[key] for key in REVISION if revision.get(key)}
    return CalculatorForm(
        survey,
        {key: head[key] for key in (*HEAD, *PROSE) if head.get(key)},
        revision and {"rev": "A"} | revision,
        _fluid(asked.get("fluid")),
        inputs,
        {name: holds[name] for name in inputs if holds.get(name)},
        unknown,
    )


def texts(value: object) -> dict[str, str]:
    """A JSON object of texts, each on one line."""
    if not isinstance(value, dict) or not all(isinstance(text, str) for text in value.values()):
        raise not_from_the_page()
    return {_line(key): _line(text) for key, text in value.items()}


def not_from_the_page() -> InputError:
    return refusal("This request is not one that the page makes.")


def _line(text: str) -> str:
    return printable(" ".join(text.split()))


def _paragraphs(text: str) -> str:
    return "\n".join(printable(line.expandtabs(4).rstrip()) for line in text.strip().splitlines())


def _fluid(tree: object, depth: int = 2) -> FluidTree:
    match tree:
        case None:
            return None
        case str():
            return _line(tree) or None
        case {"map": list(pairs)} if depth and all(isinstance(p, list) and len(p) == 2 for p in pairs):
            return {"map": [[_line(str(key)), _fluid(value, depth - 1)] for key, value in pairs]}
    raise not_from_the_page()
