"""A method explained from its own file: for the terminal, and as Markdown for the manual."""

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcreport.engine.display import readable
from calcreport.errors import printable
from calcreport.expression.tree import Node, Relation, Symbol, map_symbols
from calcreport.guide.survey import Survey
from calcreport.model.functions import FunctionStep
from calcreport.model.system import Model
from calcreport.registry.library import library_method, method_names

Row = tuple[str, str]


@dataclass(frozen=True)
class Explanation:
    title: str
    paragraphs: tuple[str, ...]
    # Under each heading, rows of what is written and what it means.
    sections: Mapping[str, Sequence[Row]]


def catalogue() -> list[Row]:
    return [(name, library_method(name).file.title) for name in method_names()]


def explain(name: str, chosen: Mapping[str, str]) -> Explanation:
    """A method's explanation.

    Other choices and optional inputs list only the equations and checks they add.
    """
    survey = Survey(name, chosen)
    file, seen = survey.method.file, set[Row]()
    variants = {
        f"With {option}: {choice}": Survey(name, {**survey.options, option: choice})
        for option, offered in file.options.items()
        for choice in offered.choices
        if choice != survey.options[option] and option not in chosen
    }
    models = {title: each.model for title, each in variants.items()}
    models |= {f"With {symbol} given": model for symbol, model in survey.with_optional.items()}
    every = [survey.model, *models.values()]

    def unseen(rows: Iterator[Row]) -> list[Row]:
        fresh = [row for row in dict.fromkeys(rows) if row not in seen]
        seen.update(fresh)
        return fresh

    choices = ", ".join(f"{option}: {choice}" for option, choice in survey.options.items())
    inputs = {name: row for each in (*variants.values(), survey)[::-1] for name, row in _inputs(each)}
    sections = {
        "Options": list(_options(survey)),
        "Symbols that a spec can give": list(inputs.items()),
        f"Equations{f', with {choices}' if choices else ''}": unseen(_equations(survey.model)),
        "Limits of use and checks": unseen(_checks(survey.model)),
        **{title: [*unseen(_equations(model)), *unseen(_checks(model))] for title, model in models.items()},
        "Assumptions": unseen(("", each.text) for each, _ in survey.model.assumptions),
        "Sources": unseen((key, text) for model in every for key, text in model.references.items()),
    }
    title = f"{survey.method.name}: {file.title} (version {file.version})"
    paragraphs = tuple(filter(None, (file.description, file.usage)))
    return Explanation(title, paragraphs, {heading: rows for heading, rows in sections.items() if rows})


def _options(survey: Survey) -> Iterator[Row]:
    for name, option in survey.method.file.options.items():
        for choice, description in option.choices.items():
            yield (
                f"{name}: {choice}",
                f"{description}{' (default)' if choice == option.default else ''}".strip(),
            )


def _inputs(survey: Survey) -> Iterator[Row]:
    for field in survey.fields.values():
        typical = field.typical and f"typically {field.typical}"
        default = field.default and f"default {field.default} {field.unit}".strip()
        unit = f" [{field.unit}]" if field.unit else ""
        yield field.name, "; ".join(filter(None, (f"{field.description}{unit}", default, typical)))


def _local(node: Node, prefix: str) -> Node:
    return map_symbols(node, lambda symbol: Symbol(symbol.name.removeprefix(prefix)))


def _equations(model: Model) -> Iterator[Row]:
    for remark in model.remarks:
        if isinstance(function := remark.step, FunctionStep):
            yield readable(Relation(function.call, function.call.inner)), function.step.description
    for equation in model.equations:
        prefix = equation.section.scope.prefix
        # The first two passes of a repeat show how each leads to the next.
        if equation.link and re.search(r"(?:[3-9]|\d\d)\.$", prefix):
            continue
        sides = (
            _local(side, "" if equation.link else prefix)
            for side in (equation.relation.left, equation.relation.right)
        )
        described = equation.description or (
            model.variables[equation.subject].description if equation.subject else ""
        )
        source = equation.reference or ("derived" if equation.derived else "")
        yield readable(Relation(*sides)), f"{described} [{source}]".strip() if source else described


def _checks(model: Model) -> Iterator[Row]:
    for rule in model.rules:
        kind = "no answer otherwise" if rule.required else f"{rule.id}, {rule.level}"
        kind += ", a limit of use" if rule.limit else ""
        source = f" [{rule.reference}]" if rule.reference else ""
        yield (
            readable(_local(rule.condition, rule.scope.prefix)),
            f"{rule.description} ({kind}){source}".strip(),
        )


def as_text(explanation: Explanation, width: int) -> str:
    lines = [explanation.title]
    for paragraph in explanation.paragraphs:
        lines += ["", *textwrap.wrap(paragraph.replace("`", ""), width)]
    for heading, rows in explanation.sections.items():
        lines += ["", heading, *in_columns(rows, width)]
    return printable("\n".join(lines))


def in_columns(rows: Sequence[Row], width: int) -> Iterator[str]:
    column = min(max(len(written) for written, _ in rows), 36) + 4
    for written, meaning in rows:
        lead = f"  {written or '-'}".ljust(column)
        if len(written) > column - 4:
            yield from textwrap.wrap(
                written, width, initial_indent="  ", subsequent_indent=" " * 6, break_on_hyphens=False
            )
            lead = " " * column
        plain = re.sub(r"[*`]", "", meaning) if not written else meaning
        yield from textwrap.wrap(plain, width, initial_indent=lead, subsequent_indent=" " * column) or filter(
            str.strip, [lead.rstrip()]
        )


def as_markdown(explanation: Explanation) -> str:
    blocks = [f"# {explanation.title}", *explanation.paragraphs]
    for heading, rows in explanation.sections.items():
        items = (
            f"- {f'`{written}` ' if written else ''}{' '.join(meaning.split())}".rstrip()
            for written, meaning in rows
        )
        blocks += (f"## {heading}", "\n".join(items))
    return printable("\n\n".join(blocks))
