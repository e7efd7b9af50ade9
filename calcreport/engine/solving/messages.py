"""The sentence that a broken check raises."""

import contextlib
import math
import re
from collections.abc import Mapping
from itertools import pairwise, permutations

from calcreport.engine.display import Display, readable, rounded, spelt
from calcreport.errors import CalcError, listed
from calcreport.expression import evaluate, holds
from calcreport.expression.functions import Undefined, compare
from calcreport.expression.names import PRIMES, normal_name
from calcreport.expression.tree import Compare, Number, walk_outside_ranges
from calcreport.model.system import Rule
from calcreport.spec.model import Text

_MOST_DIGITS = 15
_PLACEHOLDER = re.compile(rf"\{{([\w.{PRIMES}]+)\}}")


def rule_message(rule: Rule, values: Mapping[str, float], display: Display) -> str:
    extra = _extra_digits(rule, values, display)

    def quote(name: str) -> str:
        number = _telling_number(name, extra, rule, values, display)
        return f"{spelt(number)} {display.model.variables[name].label}".rstrip()

    def quoted(placeholder: re.Match[str]) -> str:
        with contextlib.suppress(CalcError):
            name = rule.scope.flat(normal_name(placeholder[1], rule.scope.file.conventions.release))
            if name in values:
                return quote(name)
            if name in display.model.variables:
                return "(not assessed)"
            if cell := _unused_cell(name, values, display):
                return cell
        return placeholder[0]

    filled = _PLACEHOLDER.sub(quoted, rule.message)
    if filled != rule.message:
        return filled
    found = listed(f"{name.removeprefix(rule.scope.prefix)} is {quote(name)}" for name in rule.symbols[:6])
    unmet = f"{readable(rule.condition).replace(rule.scope.prefix, '')} is not met"
    unmet += f": {found}." if found else "."
    lead = (rule.message or rule.description).strip()
    return f"{lead}{'' if lead.endswith(('.', '!', '?')) else '.'} {unmet}" if lead else unmet


def _unused_cell(name: str, values: Mapping[str, float], display: Display) -> str:
    """A cell that no formula uses, as it is typed. Empty where the name is no cell."""
    head, _, column = name.rpartition(".")
    if choice := display.model.spec_scope.choices.get(head):
        table, chosen = choice.table, Text(display.number(head, values[head]).word, choice.entry.where)
        return table.with_unit(table.row_named(chosen), column).text if column in table.columns else ""
    for rows in display.model.tables:
        if name in rows.places and column in rows.table.columns:
            return rows.table.with_unit(rows.places[name][0], column).text
    return ""


def _number(name: str, extra: int, values: Mapping[str, float], display: Display) -> Number:
    """The value as the sheet shows it, with more digits where that is not exact."""
    usual = display.number(name, values[name])
    if not extra or math.isclose(usual.si, values[name], rel_tol=1e-14):
        return usual
    return rounded(values[name], usual.unit, min(display.model.variables[name].digits + extra, _MOST_DIGITS))


def _extra_digits(rule: Rule, values: Mapping[str, float], display: Display) -> int:
    """How many more digits the values need before a reader who tries them finds the condition broken."""
    for extra in range(_MOST_DIGITS):
        shown = {name: _number(name, extra, values, display).si for name in rule.symbols if name in values}
        with contextlib.suppress(Undefined):
            if not holds(rule.condition, shown):
                return extra
    return 0


def _telling_number(
    name: str, extra: int, rule: Rule, values: Mapping[str, float], display: Display
) -> Number:
    """The value to quote in a message, with enough digits to show that the limit is broken.

    This also covers a symbol outside the condition, such as u = a/b where the check is a/b <= 1.
    """
    comparisons = (
        []
        if name in rule.symbols
        else [n for n in walk_outside_ranges(rule.condition) if isinstance(n, Compare)]
    )
    for pair in (pair for each in comparisons for pair in pairwise(each.operands)):
        with contextlib.suppress(Undefined):
            for side, limit in permutations([evaluate(operand, values) for operand in pair]):
                if math.isclose(side, values[name], rel_tol=1e-12) and not compare(side, "==", limit):
                    sign = "<" if side < limit else ">"
                    while extra < _MOST_DIGITS and not compare(
                        _number(name, extra, values, display).si, sign, limit
                    ):
                        extra += 1
    return _number(name, extra, values, display)
