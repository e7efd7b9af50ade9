"""What a spec asks its sheet to show or to hide."""

from calcreport.errors import Problems, did_you_mean, listed
from calcreport.model.system import Model

_SECTIONS = ("figures", "sweeps", "sensitivity", "datasheet", "nomenclature", "contents")
# These are left out unless they are asked for, and so cannot be hidden.
_DETAILS = ("iterations", "stages")


def shown_and_hidden(model: Model) -> tuple[frozenset[str], frozenset[str]]:
    """The names under `show`, and those under `hide`."""
    spec, problems = model.spec, Problems()
    ids = [each for group in _ids(model).values() for each in group]
    for verb, texts, details in (("show", spec.show, _DETAILS), ("hide", spec.hide, ())):
        known = list(dict.fromkeys((*_SECTIONS, *details, *ids)))
        for text in texts:
            if text.text not in known:
                mend = did_you_mean(text.text, known) or f"It can {verb} {listed(known, 'or')}."
                if text.text == "comments":
                    mend = "Open comments are always shown. For the whole record, run build with --comments."
                problems.add(f"This sheet has no {text.text} to {verb}.", mend, text.where)
    hidden = frozenset(text.text for text in spec.hide)
    for text in spec.show:
        if text.text in hidden:
            problems.add(f"{text.text} is under both show and hide.", "Remove one of them.", text.where)
    problems.raise_any()
    return frozenset(text.text for text in spec.show), hidden


def left_out(model: Model, shown: frozenset[str], hidden: frozenset[str]) -> frozenset[str]:
    """What is hidden, less any figure or sweep that is shown by its id."""
    for section, ids in _ids(model).items():
        if section in hidden and shown.intersection(ids):
            hidden = (hidden - {section}) | (set(ids) - shown)
    return hidden


def _ids(model: Model) -> dict[str, list[str]]:
    return {
        "figures": [figure.id for scope in model.scopes for figure in scope.file.figures],
        "sweeps": [sweep.id for scope in model.scopes for sweep in scope.file.sweeps if sweep.id],
    }
