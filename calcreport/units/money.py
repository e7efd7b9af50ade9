"""Money. Each currency is a dimension of its own, so none is ever converted into another."""

import re
from fractions import Fraction
from functools import lru_cache

from calcreport.errors import refusal
from calcreport.units.model import Dimension
from calcreport.units.vocabulary import Word, vocabulary

# The currencies of ISO 4217.
_CODES = """
AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD
HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD
MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN
PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY
TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG
"""
SIGNS = "$€£¥₹"
# Several countries write $ and ¥, so each stays apart from every code.
_CURRENCIES = {code: code for code in _CODES.split()} | {
    "$": "$", "¥": "¥", "€": "EUR", "£": "GBP", "₹": "INR",
    "US$": "USD", "A$": "AUD", "AU$": "AUD", "CA$": "CAD", "NZ$": "NZD", "HK$": "HKD", "R$": "BRL",
}  # fmt: skip
_PREFIXES = {"": 1, "k": 10**3, "K": 10**3, "M": 10**6, "MM": 10**6, "G": 10**9}
_SCALES_AFTER = {
    "k": "k", "K": "k", "thousand": "k", "M": "M", "m": "M", "MM": "M", "mn": "M", "million": "M",
    "bn": "G", "B": "G", "billion": "G",
}  # fmt: skip
_CURRENCY = rf"[A-Za-z]{{0,4}}[{SIGNS}]|[kKMG]?[A-Z]{{3}}(?![^\W\d])"
_BEFORE_NUMBER = re.compile(rf"( *[+-]?)({_CURRENCY}) ?(?=[+-]?\.?[0-9])")
_SCALE_AFTER = re.compile(r"(?: ?(k|K|M|MM|mn|bn|B|thousand|million|billion)|(m))(?![^\W\d])")
_PER = re.compile(r" *(?:$|/|per\b)")


@lru_cache(maxsize=1024)
def money_word(spelling: str) -> Word | None:
    """The word for a spelling such as $, k€ or MUSD. None for one that spells another unit, such as KGS."""
    if spelling.casefold() in vocabulary().folded or spelling.casefold() in vocabulary().advice:
        return None
    for prefix, size in _PREFIXES.items():
        if spelling.startswith(prefix) and (currency := _CURRENCIES.get(spelling[len(prefix) :])):
            note = "millions" if prefix in ("M", "MM") else ""
            return Word(spelling, spelling, Fraction(size), Dimension(money=((currency, 1),)), note=note)
    return None


def currency_before(text: str, start: int = 0) -> re.Match[str] | None:
    """The sign (group 1) and the currency (group 2) that stand before a number, as in -$500 or EUR 20."""
    found = _BEFORE_NUMBER.match(text, start)
    return found if found and money_word(found[2]) else None


def scaled_currency(currency: str, text: str, start: int) -> tuple[str, int]:
    """The currency with any scale that follows its number, as k$ for $5k, and where the text goes on."""
    scale = _SCALE_AFTER.match(text, start)
    scaled = scale and _SCALES_AFTER[scale[1] or scale[2]] + currency
    return (scaled, scale.end()) if scale and scaled and money_word(scaled) else (currency, start)


def unit_of_price(currency: str, rest: str) -> str:
    """The unit of an amount whose currency came first: k$/yr for $5k/yr. `rest` follows the number."""
    currency, end = scaled_currency(currency, rest, 0)
    if not _PER.match(rest, end):
        mend = f"Write a price as in {currency}5/kg, or as in 5 {currency}/kg."
        raise refusal(f"Cannot read `{rest[end:].strip()}` after an amount of money.", mend)
    return f" {currency}{rest[end:]}"


def mixed_currencies(*dimensions: Dimension) -> str:
    """The advice to give where these dimensions mix currencies. Empty where they do not."""
    currencies = list(dict.fromkeys(currency for each in dimensions for currency, _ in each.money))
    if len(currencies) < 2:
        return ""
    first, second = currencies[:2]
    same = (
        "If they are one currency, write it the same way throughout. " if {"$", "¥"} & {first, second} else ""
    )
    return (
        f"{first} and {second} are never converted. {same}"
        f"To convert, give the rate as an input in {first}/{second}, and multiply by it."
    )
