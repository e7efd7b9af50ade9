import pytest

from calcreport.engine.numerics import exact_roots, root_cache
from calcreport.engine.numerics.root_cache import RootCache
from calcreport.engine.numerics.roots import Root, Search


@pytest.fixture
def asked(monkeypatch):
    asked = []
    found = 3, [[0.0, 4.0, 1.0, 2.0], [7.0]]
    monkeypatch.setattr(exact_roots, "real_roots", lambda lines: asked.append(lines) or found)
    return asked


def test_a_root_is_the_last_of_its_trials(asked, tmp_path):
    roots = [Root((2,), ((0,), (4,), (1,), (2,))), Root((7,), ((7,),))]
    assert RootCache(str(tmp_path)).search([1.0]) == Search(roots, method="polynomial", degree=3)


def test_roots_are_found_once_for_each_equation_and_its_values(asked, tmp_path):
    for equation, value in (("a", 1.0), ("a", 2.0), ("a", 1.0), ("b", 1.0)):
        cache = RootCache(f"{tmp_path}{equation}")
        cache.search([value])
        cache.save()
    assert asked == [[1.0], [2.0], [1.0]]


def test_the_file_is_written_only_after_something_new(asked, tmp_path, monkeypatch):
    written, cache = [], RootCache(str(tmp_path))
    monkeypatch.setattr(root_cache, "remember", lambda *what: written.append(len(asked)))
    cache.save()
    for value in (1.0, 1.0, 2.0):
        cache.search([value])
        cache.save()
    assert written == [1, 2]
