"""Text and yes/no values. Each has a number that stands for it, so that it is compared as numbers are."""

import hashlib
import unicodedata

from calcreport.expression.tree import Number

TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def folded(text: str) -> str:
    """Letter case and spacing do not tell two texts apart."""
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())


def word(text: str) -> Number:
    """Yes is 1 and no is 0. Other texts get whole numbers that are far enough apart never to be equal."""
    key = folded(text)
    if key in TRUTHS:
        return Number(str(int(TRUTHS[key])), word=" ".join(text.split()))
    digest = hashlib.sha256(key.encode("utf-8", "replace")).digest()
    return Number(str(2 + int.from_bytes(digest[:4])), word=" ".join(text.split()))


YES = word("yes")
