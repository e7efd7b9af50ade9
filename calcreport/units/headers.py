"""The heading of a table's column."""

_CLOSERS = {"[": "]", "(": ")", "{": "}"}


def split_header(text: str) -> tuple[str, str]:
    """The name and the unit's text of `Q [m3/h]`, `P1 (bar(g))`, `Q, m3/h` or `Q`."""
    text = " ".join(text.split())
    for index, character in enumerate(text):
        name = text[:index].rstrip(" ,/")
        if name and character in _CLOSERS and text.endswith(_CLOSERS[character]):
            return name, text[index + 1 : -1].strip()
        if name and character == "," and text[index + 1 :].lstrip()[:1] not in _CLOSERS:
            return name, text[index + 1 :].strip()
    return text, ""
