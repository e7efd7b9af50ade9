"""Bytes to text, however an editor or a spreadsheet saved them, and never to the wrong letters."""

import codecs
import re

from calcreport.errors import InputError, Location, refusal

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARATION = re.compile(rb"^[ \t]*#.*?coding[ \t]*[:=][ \t]*([-\w]+)", re.IGNORECASE | re.MULTILINE)
# Python also has codecs, such as unicode_escape, that would let a file read otherwise than it looks.
_CODE_PAGE = re.compile(r"utf-8|ascii|cp(125\d|437|8\d\d|9[345]\d)|iso8859|mac-|koi8|shift_jis|euc_|gb|big5")
_SAVE_AS_UTF8 = "Save the file as UTF-8 (in a spreadsheet, as 'CSV UTF-8')."
_NAME_THE_CODE_PAGE = (
    f"{_SAVE_AS_UTF8}\nOr name its code page in a first line, as in '# encoding: cp1251': cp1250 is Central "
    "European,\ncp1251 Cyrillic, cp1252 Western, cp1253 Greek, cp1254 Turkish, cp932 Japanese, gbk Chinese."
)

_WESTERN_SIGNS = "\xa0°ºªµ²³¹¼½¾×÷±·•–—‘’“”„«»…€£¥¢§©®™‰´Øø¿¡"
_WESTERN_ALPHABETS = ("àâçèéêëîïôùûüœ", "äöüßé", "áéíóúñü", "àáâãçéêíóôõú", "àèéìòù", "åäöæøé")
_WESTERN = frozenset(_WESTERN_SIGNS + "".join(letters + letters.upper() for letters in _WESTERN_ALPHABETS))
_WORD_WITH_ACCENTS = re.compile(r"[A-Za-z]{0,40}(?:[À-ÖØ-öø-ÿŒœ][A-Za-z]{0,40})+")
# What other code pages' prose looks like when it is read as Western.
_NOT_WESTERN = re.compile(
    r"""
      [À-ÿ]{3} | (?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])         # whole words: Cyrillic, Greek, Chinese
    | \b(?![àéèåÀÉÈÅØø×÷])[À-ÿ]\b                          # their words of one letter
    | [ÂÃ][\xa0-¿] | â€                                    # UTF-8, in a file that is partly not
    | [A-Za-z][¹¿¾£¥](?<![0-9][kM][£¥])(?<![0-9][ ][kM][£¥])  # Polish and Slovak letters, but for 5 k£
    | [£¥¹][a-z] | ³[a-z]{2}
    | [A-Za-z](?<![mtnd])(?<=[A-Za-z]{2})³ | [Œœ](?![uiUI])
    | [ìòù][a-z] | \bè[a-z](?![rv]) | è(?:[nk][aiouyí]|n[a-z]*í) | ø[íá] | \bpø[ei]  # Czech
    | õ(?!e) | ã(?![oes]|\b) | [a-z]º[a-z] | \bº[a-z]      # Hungarian, Romanian
    | ê\b(?<![cvdlb]ê) | ñ(?![aeiouáéíóú])
    | [ø¡][CF]\b | mü\b | \bæm\b | \dø(?!\w)               # °C, m³ and µm from DOS or an old Mac
    """,
    re.VERBOSE,
)


def decode(content: bytes, name: str) -> str:
    """The text of a file, without any byte-order mark. `name` is for messages."""
    encoding = _marked(content) or unmarked_codec(content, name)
    if encoding is None:
        return _western(content, name)
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding, "replace")
        cause = f"The file says that it is {encoding}, but this character is not."
        raise refusal(cause, _SAVE_AS_UTF8, Location(name, before.count("\n") + 1)) from None


def unmarked_codec(content: bytes, name: str) -> str | None:
    """The codec of a file with no byte-order mark, or None where nothing in it says which."""
    if wide := _wide(content):
        return wide
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return _declared(content, name)
    return "utf-8"


def _marked(content: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)


def _wide(content: bytes) -> str | None:
    """The codec of UTF-16 or UTF-32 text with no byte-order mark, told from its zero bytes.

    Otherwise None.
    """
    start = content[:4000]
    zeros = [start[place::4].count(0) * 4 / max(len(start), 1) for place in range(4)]
    if zeros[3] > 0.9 and zeros[2] > 0.9 and zeros[0] < 0.1:
        return "utf-32-le"
    if zeros[0] > 0.9 and zeros[1] > 0.9 and zeros[3] < 0.1:
        return "utf-32-be"
    even, odd = zeros[0] + zeros[2], zeros[1] + zeros[3]
    if max(even, odd) > 0.4 and min(even, odd) < 0.1:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _declared(content: bytes, name: str) -> str | None:
    declaration = _DECLARATION.search(b"\n".join(content[:1000].splitlines()[:3]))
    if not declaration:
        return None
    typed = declaration[1].decode("ascii")
    try:
        encoding = codecs.lookup(typed).name
    except LookupError:
        encoding = ""
    if not _CODE_PAGE.match(encoding):
        raise refusal(f"{typed} is not a code page that can be read.", _NAME_THE_CODE_PAGE, Location(name, 1))
    return encoding


def _western(content: bytes, name: str) -> str:
    text = content.decode("cp1252", "replace")
    for number, line in enumerate(text.split("\n"), 1):
        if not line.isascii() and (column := _first_doubt(line)) is not None:
            raise _unknown_code_page(Location(name, number, column + 1, line.rstrip()))
    return text


def _first_doubt(line: str) -> int | None:
    for column, character in enumerate(line):
        if not character.isascii() and character not in _WESTERN:
            return column
    for word in _WORD_WITH_ACCENTS.finditer(line):
        accents = {letter for letter in word[0].lower() if not letter.isascii()}
        if not any(accents <= set(alphabet) for alphabet in _WESTERN_ALPHABETS):
            return word.start()
    sign = _NOT_WESTERN.search(line)
    return sign.start() if sign else None


def _unknown_code_page(where: Location) -> InputError:
    cause = "This file is not UTF-8, and does not read as Western European text, so its letters are in doubt."
    return refusal(cause, _NAME_THE_CODE_PAGE, where)
