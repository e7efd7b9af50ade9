"""A form as the text of a new spec."""

from collections.abc import Iterator

from calcreport.guide.starter import scalar
from calcreport.server.calculator.form import CalculatorForm, FluidTree


def spec_text(form: CalculatorForm) -> str:
    survey = form.survey
    lines = [line for key, text in form.head.items() for line in _prose(key, text)]
    lines += [f"method: {survey.method.name}", f"units: {survey.spec.units}"]
    if survey.options:
        lines += ["options:", *(f"  {name}: {scalar(text)}" for name, text in survey.options.items())]
    if form.fluid:
        lines += _nested("fluid", form.fluid)
    if form.inputs:
        lines.append("inputs:")
    for name, text in form.inputs.items():
        held = {"map": [["value", text], ["hold", form.holds[name]]]} if name in form.holds else None
        lines += (f"  {line}" for line in _nested(name, held or text))
    if form.revision:
        first, *rest = (f"{key}: {scalar(text)}" for key, text in form.revision.items())
        lines += ["revisions:", f"  - {first}", *(f"    {line}" for line in rest)]
    return "\n".join([*lines, ""])


def _prose(key: str, text: str) -> list[str]:
    if "\n" not in text:
        return [f"{key}: {scalar(text)}"]
    return [f"{key}: |-", *(line and f"  {line}" for line in text.split("\n"))]


def _nested(key: str, tree: FluidTree) -> Iterator[str]:
    if isinstance(tree, dict):
        yield f"{scalar(key)}:"
        yield from (f"  {line}" for inner, value in tree["map"] for line in _nested(inner, value))
    else:
        yield f"{scalar(key)}: {scalar(tree) if tree else ''}".rstrip()
