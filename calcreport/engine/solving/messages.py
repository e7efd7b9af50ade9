"""The sentence that a broken check raises."""

import contextlib
import re
from collections.abc import Mapping

from calcreport.engine.display import Display, readable
from calcreport.errors import CalcError, listed
from calcreport.expression.names import PRIMES, normal_name
from calcreport.model.system import Rule

_PLACEHOLDER = re.compile(rf"\{{([\w.{PRIMES}]+)\}}")


def rule_message(rule: Rule, values: Mapping[str, float], display: Display) -> str:
    def quoted(placeholder: re.Match[str]) -> str:
        with contextlib.suppress(CalcError):
            name = rule.scope.flat(normal_name(placeholder[1], rule.scope.file.conventions.release))
            if name in values:
                return display.quoted(name, values[name])
            if name in display.model.variables:
                return "(not assessed)"
        return placeholder[0]

    filled = _PLACEHOLDER.sub(quoted, rule.message)
    if filled != rule.message:
        return filled
    found = listed(
        f"{name.removeprefix(rule.scope.prefix)} is {display.quoted(name, values[name])}"
        for name in rule.symbols[:6]
    )
    unmet = f"{readable(rule.condition).replace(rule.scope.prefix, '')} is not met"
    unmet += f": {found}." if found else "."
    lead = (rule.message or rule.description).strip()
    return f"{lead}{'' if lead.endswith(('.', '!', '?')) else '.'} {unmet}" if lead else unmet
