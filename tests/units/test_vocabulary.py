import os
import subprocess
import sys
from collections import Counter

from calcreport.units.compounds import terms_of
from calcreport.units.vocabulary import cells, data_file, read_tables, vocabulary

PROBE = "import sys, calcreport.units as u; print(u.read_quantity('2 ft').si, 'pint' in sys.modules)"


def test_pint_is_imported_only_when_the_cache_is_cold(tmp_path):
    environment = os.environ | {"CALCREPORT_CACHE": str(tmp_path)}
    runs = [subprocess.check_output([sys.executable, "-c", PROBE], env=environment).split() for _ in range(2)]
    assert runs == [[b"0.6096", b"True"], [b"0.6096", b"False"]]


def test_no_spelling_is_claimed_twice():
    tables = read_tables(data_file("vocabulary.txt"))
    spellings = [spelling for row in tables["words"] for spelling in (row[0], *cells(row[4]))]
    spellings += [spelling for row in tables["shorthands"] for spelling in cells(row[0])]
    spellings += [product.replace(" ", "") for row in tables["joined"] for product in cells(row[0])]
    assert [spelling for spelling, count in Counter(spellings).items() if count > 1] == []


def test_every_sense_is_made_of_words():
    known = vocabulary()
    senses = [*known.spellings.values(), *known.phrases.values()]
    senses += [sense for choices in (*known.idioms.values(), *known.weights.values()) for sense in choices]
    for meanings in known.meanings.values():
        senses += [*meanings.alone, *meanings.first, *meanings.later, *meanings.if_asked]
    assert all(terms_of(sense) for sense in senses)
