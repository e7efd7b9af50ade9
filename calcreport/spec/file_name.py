"""The project's pattern for the names of built files, such as {number}_{rev}."""

import re
import unicodedata
from collections.abc import Mapping

from calcreport.errors import did_you_mean, listed, refusal
from calcreport.spec.model import Text

FIELDS = ("number", "rev", "purpose", "date", "client_number", "discipline", "tag", "title", "spec")
_FIELD = re.compile(r"\{([^{}]*)\}")
# A field, with the separator that goes with it where it is empty.
_SEPARATED = re.compile(r"([ _.-]*)\{([^{}]*)\}")
_FORBIDDEN = '<>:"/\\|?*'
_DEVICE = re.compile(r"(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³]) *(?:\.|$)", re.IGNORECASE)
_SUFFIX = re.compile(r"\.(?:pdf|html?|docx|xlsx|json|csv)$", re.IGNORECASE)
_EXAMPLE = 'Write it as in file_name: "{number}_{rev}".'
# In bytes. With its folder, a path on Windows may have only 259 letters.
_LONGEST_NAME, _LONGEST_TITLE = 160, 60


def verified(pattern: Text) -> Text:
    """The pattern itself. Raises InputError if it cannot name a file."""
    names, fixed = _FIELD.findall(pattern.text), _FIELD.sub("", pattern.text)
    for name in names:
        if _key(name) not in FIELDS:
            near = did_you_mean("rev" if _key(name) == "revision" else _key(name), FIELDS)
            mend = f"{near} The fields are {listed(f'{{{each}}}' for each in FIELDS)}.".strip()
            raise refusal(f"{{{name}}} is not a field of file_name.", mend, pattern.where)
    if "{" in fixed or "}" in fixed:
        raise refusal("A brace in file_name has no partner.", _EXAMPLE, pattern.where)
    if "/" in fixed or "\\" in fixed:
        raise refusal("file_name cannot name a folder.", "Choose the folder with build -o.", pattern.where)
    if unsafe := next(filter(_is_unsafe, fixed), ""):
        raise refusal(f"A file's name cannot hold {unsafe!r} on Windows.", "Use - or _.", pattern.where)
    if suffix := _SUFFIX.search(pattern.text):
        raise refusal(
            f"file_name ends in {suffix[0]}.", "Delete that: each format adds its own.", pattern.where
        )
    if not names:
        raise refusal("file_name has no field, so every calc would have one name.", _EXAMPLE, pattern.where)
    return pattern


def has_field(pattern: Text, name: str) -> bool:
    return name in map(_key, _FIELD.findall(pattern.text))


def filled(pattern: Text, values: Mapping[str, str]) -> str:
    """A name without a suffix that is safe on any system. `values` has a text for each of FIELDS.

    A calc with no number goes by its spec's name. Any other empty field is left out.
    """
    texts = {name: safe_text(text) for name, text in values.items()}
    texts |= {"number": texts["number"] or texts["spec"], "title": texts["title"][:_LONGEST_TITLE].rstrip()}
    name = _SEPARATED.sub(lambda at: at[1] + text if (text := texts[_key(at[2])]) else "", pattern.text)
    # A leading dot hides a file, a leading dash reads as an option, and Windows drops dots at the end.
    name = name.encode()[:_LONGEST_NAME].decode(errors="ignore").lstrip(" _.-").rstrip(" .")
    name = name or texts["spec"].strip(" .") or "calc"
    return f"_{name}" if _DEVICE.match(name) else name


def safe_text(text: str) -> str:
    """The text on one line, with a dash for each character that a file's name cannot hold."""
    line = unicodedata.normalize("NFC", " ".join(text.split()))
    return "".join("-" if _is_unsafe(each) else each for each in line)


def _is_unsafe(character: str) -> bool:
    return character in _FORBIDDEN or unicodedata.category(character)[0] == "C"


def _key(typed: str) -> str:
    return typed.strip().lower()
