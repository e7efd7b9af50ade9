"""The expression language: its tree, and what can be done with one."""

import sys

from calcreport.expression.evaluation import evaluate, holds
from calcreport.expression.parser import parse_condition, parse_expression, parse_relation
from calcreport.expression.text import relation_text, to_text

# Trees are walked by recursion, and 100 brackets take more frames than Python allows by default.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 5000))

__all__ = [
    "evaluate",
    "holds",
    "parse_condition",
    "parse_expression",
    "parse_relation",
    "relation_text",
    "to_text",
]
