"""What a calc takes from outside its spec, which every scheme counts: methods, the library and images."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence

from calcreport.engine.solving.spec_solver import Outcome
from calcreport.model.scopes import Scope
from calcreport.model.system import Equation, Rule
from calcreport.record.record import Image, Record


def path_name(text: str) -> str:
    return text.replace("\\", "/")


def own_methods(outcomes: Sequence[Outcome]) -> list[tuple[str, list[Scope]]]:
    """The name of each of the user's method files, with every use of it. Sorted by name."""
    uses: dict[tuple[str, object], list[Scope]] = {}
    for scope in _scopes(outcomes):
        if scope.method and not scope.method.in_library and not scope.is_block:
            uses.setdefault((path_name(scope.method.name), scope.file.path), []).append(scope)
    return sorted(((name, scopes) for (name, _), scopes in uses.items()), key=lambda pair: pair[0])


def library_equations(outcomes: Sequence[Outcome]) -> Iterator[Equation]:
    """The library's equations that this calc worked."""
    for outcome in outcomes:
        for equation in outcome.model.equations:
            if _in_library(equation.section.scope) and outcome.values.keys() >= set(equation.symbols):
                yield equation


def library_checks(outcomes: Sequence[Outcome]) -> Iterator[Rule]:
    """The library's checks that this calc assessed."""
    for outcome in outcomes:
        for rule in outcome.model.rules:
            if _in_library(rule.scope) and not rule.required and outcome.values.keys() >= set(rule.symbols):
                yield rule


def library_assumptions(outcomes: Sequence[Outcome]) -> Iterator[str]:
    for scope in filter(_in_library, _scopes(outcomes)):
        yield from (each.text for each in scope.file.assumptions if scope.applies(each))


def library_references(outcomes: Sequence[Outcome], record: Record) -> Iterator[tuple[str, str]]:
    """The library's references that the sheet lists."""
    cited = set(record.references.values())
    for scope in filter(_in_library, _scopes(outcomes)):
        yield from ((key, text) for key, text in scope.file.references.items() if text in cited)


def images(entries: Iterable[object]) -> Iterator[tuple[str, str]]:
    """The name and SHA-256 of each image among the entries. An SVG's line ends do not count."""
    for image in entries:
        if isinstance(image, Image):
            is_text = image.media_type == "image/svg+xml"
            content = image.content.replace(b"\r\n", b"\n") if is_text else image.content
            yield image.name, hashlib.sha256(content).hexdigest()


def _scopes(outcomes: Sequence[Outcome]) -> Iterator[Scope]:
    return (scope for outcome in outcomes for scope in outcome.model.scopes)


def _in_library(scope: Scope) -> bool:
    return bool(scope.method and scope.method.in_library)
