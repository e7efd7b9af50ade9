import codecs

import pytest

from calcreport.editing import apply_edits, decode, encode

TEXT = "title: Kühler at 25 °C\ninputs:\n  a: 1 m\n  b: 2 m\n"
SAVED_AS = {
    "utf-8": lambda text: text.encode(),
    "marked": lambda text: codecs.BOM_UTF8 + text.encode(),
    "Notepad's Unicode": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "unmarked UTF-16": lambda text: text.encode("utf-16-le"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "declared": lambda text: ("# encoding: cp850\n" + text).encode("cp850"),
    "old Mac": lambda text: text.replace("\n", "\r").encode(),
    "mixed ends": lambda text: text.replace("°C\n", "°C\r\n").replace("2 m\n", "2 m\r\n").encode(),
    "no last end": lambda text: text.rstrip().encode(),
    "DOS end of file": lambda text: (text + "\x1a").encode(),
    "tabs": lambda text: text.replace("  ", "\t").replace(": ", ":\t").encode(),
    "from a web page": lambda text: text.replace("  ", "\xa0\xa0").replace("a: ", "\u200ba:\xa0").encode(),
}


@pytest.mark.parametrize("saved", SAVED_AS.values(), ids=SAVED_AS)
def test_a_file_is_saved_as_it_was_found(saved):
    content = saved(TEXT)
    assert "\r" not in decode(content) and encode(decode(content), content) == content
    text = apply_edits(decode(content), [{"op": "set", "path": ["inputs", "a"], "value": "3 m²"}])
    assert encode(text, content) == saved(TEXT.replace("1 m", "3 m²"))


@pytest.mark.parametrize("letters", ["σ", "Ã©"])
def test_what_a_code_page_would_lose_is_saved_as_utf8(letters):
    content = encode(f"title: {letters}\n", TEXT.encode("cp1252"))
    assert content == codecs.BOM_UTF8 + f"title: {letters}\n".encode()


def test_a_new_line_takes_the_usual_end():
    assert encode("a\nb\nnew\nc\n", b"a\r\nb\nc\r\n") == b"a\r\nb\nnew\r\nc\r\n"
