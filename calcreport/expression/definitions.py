"""The author's own functions, as in M(x) = R_A*x - w*x^2/2."""

import re
from collections.abc import Container
from dataclasses import dataclass

from calcreport.errors import refusal
from calcreport.expression.functions import BUILT_IN
from calcreport.expression.names import is_name, normal_name
from calcreport.expression.tree import Applied, Node, children

MAX_PARTS = 5000
MAX_DEPTH = 400

_HEAD = re.compile(r"\s*([^\s()=]+)\s*\(([^()]*)\)\s*=(?!=)")


@dataclass(frozen=True, slots=True)
class Definition:
    name: str
    parameters: tuple[str, ...]
    # The whole step, with blanks in place of all before its formula, so that offsets hold.
    formula: str


def read_definition(text: str, defined: Container[str]) -> Definition | None:
    """The function that a step defines, or None where the step is an equation.

    It is an equation if its name is built in or among `defined`, or if it has another form.
    """
    if not (head := _HEAD.match(text)):
        return None
    name, *parameters = (normal_name(each.strip()) for each in (head[1], *head[2].split(",")))
    if name in BUILT_IN or name in defined or not all(map(is_own_name, (name, *parameters))):
        return None
    if len(set(parameters)) < len(parameters):
        raise refusal(f"Two arguments of {name} have one name.", "Give each its own.", offset=head.start(2))
    return Definition(name, tuple(parameters), " " * head.end() + text[head.end() :])


def is_own_name(name: str) -> bool:
    """Whether a function, an argument or a running variable can have this name."""
    return is_name(name) and "." not in name and name not in ("pi", "π", "and", "or", "not")


def is_too_large(node: Node) -> bool:
    """Whether a formula is over the size limit. Functions that call each other can double it each line."""
    waiting = [(node, 0)]
    for _ in range(MAX_PARTS + 1):
        if not waiting:
            return False
        part, depth = waiting.pop()
        if depth > MAX_DEPTH:
            break
        inner = (*children(part), *part.arguments) if isinstance(part, Applied) else children(part)
        waiting += ((each, depth + 1) for each in inner)
    return True
