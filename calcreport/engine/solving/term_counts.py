"""Solving for how many terms a series has. Its total moves in steps, so a search finds whole stretches."""

import contextlib
import math
from collections.abc import Mapping
from dataclasses import replace

from calcreport.engine.numerics.roots import Root, Search
from calcreport.engine.planning.plan import Loop
from calcreport.engine.planning.program import Program
from calcreport.expression.compiler import NO_VALUE
from calcreport.expression.functions import RANGE_FUNCTIONS
from calcreport.expression.tree import Over, symbol_names, walk


def with_whole_counts(search: Search, loop: Loop, program: Program, values: Mapping[str, float]) -> Search:
    """Where the unknown is a whole number that ends a series, the roots are the whole numbers that fit."""
    name = loop.guesses[0]
    if loop.linear or len(loop.guesses) > 1 or not program.model.variables[name].integer:
        return search
    series = (
        n for n in walk(*loop.formulas) if isinstance(n, Over) and RANGE_FUNCTIONS[n.function].kind == "terms"
    )
    if not any(set(loop.names).intersection(symbol_names(*each.limits)) for each in series):
        return search
    if search.plateau and search.plateau[1] - search.plateau[0] > 2:
        return search
    sides, roots = program.functions[loop].factory(values), []
    near = (*(root.point[0] for root in search.roots), *search.jumps, *(search.plateau or ()))
    for whole in sorted({float(round(x) + shift) for x in near for shift in (-1, 0, 1)}):
        with contextlib.suppress(*NO_VALUE):
            left, right = sides(whole)
            if math.isclose(left, right, rel_tol=1e-9):
                roots.append(Root((whole,), ((whole,),)))
    return replace(search, roots=roots, plateau=None) if roots else search
