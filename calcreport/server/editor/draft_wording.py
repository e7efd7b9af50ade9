"""Messages in the words of the editor's forms, where the commands speak of YAML keys."""

import re

from calcreport.editing import TreePath

# What to do about a key that a form has added and that is still blank.
_BLANKS = {
    "heading": "Type the heading",
    "text": "Type the paragraph",
    "if": "Type the condition",
    "each": "Choose the table",
    "use": "Choose the sub-calculation",
    "check": "Type the check",
    "plot": "Type the formula to plot",
    "image": "Give the picture's file",
    "table": "Type the table's caption",
    "vary": "Choose the input to vary",
    "from": "Give the start of the range",
    "to": "Give the end of the range",
    "columns": "Give the column a header",
}
_BLANK = re.compile(r"(\w+) has no value\. Give it one, or delete it\.")
_PHRASES = {
    "This `each` has nothing to work. Give it steps or checks, lined up with each and with no dash.": (
        "Give an equation or a check to work for each row."
    ),
    "This input has no value. Add value: with a number and its unit.": (
        "Give this input a value, or the calc or row that it comes from."
    ),
    "A table has either columns and rows, or a file. Give it one of the two.": (
        "Paste or type this table, or else name its file. It cannot have both."
    ),
    "or set `decimal: point` or `decimal: comma` in the spec": "or set the decimal mark under Other",
    "Name one of its symbols with `symbol:`": "Under More, give its symbol there",
    "Name another of its symbols with `symbol:`": "Under More, give another of its symbols",
    "add `as_written: true`": "under More, tick that it is meant as written",
    "Add a line such as `fluid: methane`": "Pick a fluid under Inputs",
    "write `fluid: saturated steam`": "pick saturated steam",
    "write `fluid: saturated water`": "pick saturated water",
    "or `temperature:` under fluid": "or look the fluid up at another state",
    "or `pressure:` under fluid": "or look the fluid up at another state",
    "give `quality:` there": "give its vapour quality there",
    "Beside its unit, add `kind: absolute` or `kind: difference`": (
        "Under More, say whether it is a point on its scale or a difference"
    ),
}


def in_form_words(text: str, path: TreePath) -> str:
    """The message about the field at `path`. One that has no other wording is returned as it is."""
    # In any other part, the name is the author's own.
    is_key = path[:1] in (("steps",), ("checks",), ("sweeps",), ("tables",)) and len(path) > 2
    if is_key and (blank := _BLANK.fullmatch(text)) and blank[1] in _BLANKS:
        return f"{_BLANKS[blank[1]]}, or remove it."
    for phrase, words in _PHRASES.items():
        text = text.replace(phrase, words)
    return text
