"""Every sense that the spellings of a unit could have, and how far each is from the usual one."""

import itertools
import math
from dataclasses import dataclass, replace
from fractions import Fraction

from calcreport.errors import InputError, did_you_mean, refusal
from calcreport.units.compounds import Terms, UnitTerm, dimension_of, terms_of, word_for, written
from calcreport.units.dimensions import named_dimension
from calcreport.units.money import SIGNS, money_word
from calcreport.units.unit_grammar import Spelt, split_unit
from calcreport.units.vocabulary import Meanings, vocabulary

_MOST_SENSES = 500
_ONLY_THE_UNIT = "Write only the number and its unit. Other words belong in the description."


@dataclass(frozen=True, slots=True)
class Sense:
    terms: Terms
    # How many of its parts are read in an unusual meaning, which needs an expected dimension.
    stretch: int = 0
    # The reading rests on more than the spelling: a mended letter case, or a choice among meanings.
    inferred: bool = False


def senses_of(text: str) -> list[Sense]:
    parts = split_unit(text)
    choices = [_senses_of_part(parts, index) for index in range(len(parts))]
    if math.prod(map(len, choices)) > _MOST_SENSES:
        raise refusal(f"The unit `{text}` has too many parts to be read with certainty.", "Simplify it.")
    senses = [sense for chosen in itertools.product(*choices) for sense in _with_idioms(_product(chosen))]
    return [
        replace(sense, stretch=sense.stretch + 1) if _is_far_fetched(sense) else sense for sense in senses
    ]


def _is_far_fetched(sense: Sense) -> bool:
    """Whether the sense is a guess with no familiar dimension, as where a stray word is read as a unit."""
    if not sense.inferred or sum(power > 0 for _, power in sense.terms) < 2:
        return False
    dimension = dimension_of(sense.terms)
    return not dimension.money and named_dimension(dimension) is None


def _product(senses: tuple[Sense, ...]) -> Sense:
    return Sense(
        tuple(term for sense in senses for term in sense.terms),
        sum(sense.stretch for sense in senses),
        any(sense.inferred for sense in senses),
    )


def _with_idioms(sense: Sense) -> list[Sense]:
    idioms = vocabulary().idioms.get(written(sense.terms), ())
    return [Sense(terms_of(idiom), sense.stretch, inferred=True) for idiom in idioms] or [sense]


def _senses_of_part(parts: list[Spelt], index: int) -> list[Sense]:
    part = parts[index]
    if part.spelling.isdigit():
        return [Sense((UnitTerm(word_for(part.spelling), part.power),))]
    # After another unit, vac is a vacuum and not volts AC.
    if index > 0 and part.spelling.casefold() in vocabulary().advice:
        raise _unknown(part)
    # After another unit, ALL and TOP are stray words and not currencies.
    if index > 0 and part.power > 0 and money_word(part.spelling) and not money_word(parts[0].spelling):
        raise refusal(f"`{part.spelling}` cannot follow another unit.", _ONLY_THE_UNIT, offset=part.offset)
    meanings, inferred = _look_up(part)
    if index > 0 or part.power < 0:
        usual = meanings.later
    else:
        usual = meanings.first if len(parts) > 1 else meanings.alone
    stretch = int(index == 0 and _could_be_a_prefix(parts))
    senses = [Sense(_raised(text, part), stretch, inferred and text != part.spelling) for text in usual]
    weights = [weight for text in usual for weight in vocabulary().weights.get(text, ())]
    senses += [Sense(_raised(text, part), 1, inferred=True) for text in (*meanings.if_asked, *weights)]
    return senses + [weighed for sense in senses for weighed in _as_weight(sense)]


def _as_weight(sense: Sense) -> list[Sense]:
    """A product written as one word, such as kgm, with its mass taken for a force."""
    first, *rest = sense.terms
    weights = vocabulary().weights.get(first.word.text, ()) if rest else ()
    return [Sense((first._replace(word=word_for(text)), *rest), 1, inferred=True) for text in weights]


def _could_be_a_prefix(parts: list[Spelt]) -> bool:
    """Whether the unit starts with a lone letter in the wrong case, as do `5 M` and `5 M Pa`."""
    first, *rest = parts
    known = first.spelling in vocabulary().spellings or first.spelling in vocabulary().meanings
    is_letter = len(first.spelling) == 1 and first.spelling not in SIGNS
    return is_letter and not known and first.power == 1 and not (rest and rest[0].power < 0)


def _look_up(part: Spelt) -> tuple[Meanings, bool]:
    """The meanings of a spelling, and whether to tell the reader which was taken."""
    known, spelling, folded = vocabulary(), part.spelling, part.spelling.casefold()
    if part.own_power < 0 and f"{spelling}-" in known.meanings:
        spelling += "-"
    if spelling in known.meanings:
        return known.meanings[spelling], spelling.isalnum() or spelling.endswith("-")
    if exact := known.spellings.get(spelling) or known.phrases.get(folded):
        return Meanings((exact,), (exact,), (exact,)), False
    if senses := tuple(known.folded.get(folded, ())):
        return Meanings(senses, senses, senses), True
    for other, meanings in known.meanings.items():
        if other.casefold() == folded:
            return meanings, True
    if money_word(spelling):
        return Meanings((spelling,), (spelling,), (spelling,)), False
    raise _unknown(part)


def _raised(text: str, part: Spelt) -> Terms:
    """The terms of a spelling, raised to its power.

    The power applies to the last word of a product (Nmm2), but to the whole of a quotient.
    """
    terms = terms_of(text)
    outer: Fraction = part.power / part.own_power
    first_raised = 0 if "/" in text else len(terms) - 1
    return tuple(
        UnitTerm(word, power * (part.power if index >= first_raised else outer))
        for index, (word, power) in enumerate(terms)
    )


def _unknown(part: Spelt) -> InputError:
    known = vocabulary()
    mend = known.advice.get(part.spelling.casefold())
    spellings = [*known.spellings, "barg", "bara", "psig", "psia"]
    alike = [spelling for spelling in spellings if spelling[0].lower() == part.spelling[0].lower()]
    if not mend and money_word(part.spelling.upper()):
        mend = f"If it is money, write {part.spelling.upper()}."
    mend = mend or did_you_mean(part.spelling, alike)
    mend = mend or _ONLY_THE_UNIT
    return refusal(f"`{part.spelling}` is not a known unit.", mend, offset=part.offset)
