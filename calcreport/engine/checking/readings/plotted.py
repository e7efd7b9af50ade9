"""The readings of a formula that is only drawn, and so moves no result."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcreport.engine.checking.readings.doubts import Doubt, edited
from calcreport.engine.checking.readings.scales import readers
from calcreport.engine.checking.readings.sites import Site
from calcreport.engine.checking.readings.typed import Typed, is_authors
from calcreport.engine.display import Display, rounded, spelt
from calcreport.expression.tree import Number, Over, symbol_names, walk
from calcreport.model.plots import plotted_range
from calcreport.model.system import Rule
from calcreport.spec.model import PlotStep

_EXTREMES = {"maximum": "greatest", "minimum": "least"}


def plot_messages(typed: Typed, display: Display) -> Iterator[str]:
    """A sentence for each plot whose curve would be another in the other reading."""
    model, values = typed.outcome.model, typed.outcome.values
    for remark in model.remarks:
        if not isinstance(step := remark.step, PlotStep):
            continue
        curve = plotted_range(step, remark.scope, model)
        # The readers take a statement, and a rule is one that solves for nothing.
        rule = Rule("plot", curve, "note", step.plot.where, remark.scope)
        if not is_authors(rule) or any(name not in values for name in symbol_names(curve)):
            continue
        # A curve that falls from zero has the same top in both readings, so its bottom is tried too.
        sites = (Site(rule, (replace(curve, function=each), Number("1"))) for each in _EXTREMES)
        doubts = (each for site in sites for r in readers(typed) for each in r.read(site, frozenset()))
        for doubt in {each.taken: each for each in doubts}.values():
            if found := _both_ways(doubt, curve, typed, display):
                yield (
                    f"The plot of {step.plot.text} has two readings. {doubt.taken}, {found}. "
                    "Say which is meant, with gauge, celsius, absolute, turns or angular."
                )


def _both_ways(doubt: Doubt, curve: Over, typed: Typed, display: Display) -> str:
    """Empty where the other reading draws the same curve, or only counts it from its scale's own zero."""
    other = edited(curve, [doubt.edits])
    assert isinstance(other, Over)
    units = (typed.unit(node) for node in walk(curve))
    zeros = {unit.offset for unit in units if unit and unit.dimension == typed.dimension(curve)}
    for function, word in _EXTREMES.items():
        was, now = (typed.value(replace(each, function=function)) for each in (curve, other))
        if math.isfinite(was - now) and not any(math.isclose(was, now + zero) for zero in (0, *zeros)):
            unit = display.unit_of_result(curve.body, was, 0)
            ours, theirs = spelt(rounded(was, unit)), spelt(rounded(now, unit))
            return f"its {word} value is {ours}; {doubt.other}, {theirs}"
    return ""
