import dataclasses
import re
from types import SimpleNamespace

import pytest

from calcreport.cli import start_up
from calcreport.cli.start_up import cached_dataclasses, cached_patterns


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CALCREPORT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def pipe_with(*fields):
    with cached_dataclasses():
        return dataclasses.make_dataclass("Pipe", fields, frozen=True)


def test_a_second_run_compiles_nothing_and_its_classes_work(monkeypatch):
    pipe_with("bore", ("length", float, 6.0))
    monkeypatch.setattr(start_up, "compile", None, raising=False)
    pipe = pipe_with("bore", ("length", float, 12.0))
    assert (repr(pipe(0.1)), pipe(0.1) == pipe(0.1, 12.0)) == ("Pipe(bore=0.1, length=12.0)", True)
    with pytest.raises(dataclasses.FrozenInstanceError):
        pipe(0.1).bore = 0.2


def test_a_changed_class_does_not_get_the_old_methods():
    pipe_with("bore", "length")
    assert pipe_with("length", "bore")(6.0, 0.1).bore == 0.1


def test_a_damaged_cache_costs_only_time(cache):
    pipe_with("bore")
    (entry,) = cache.iterdir()
    entry.write_bytes(entry.read_bytes()[:-9])
    assert pipe_with("bore")(0.1).bore == 0.1


def test_the_standard_library_is_left_as_it_was():
    before = dict(vars(dataclasses))
    pipe_with("bore")
    assert vars(dataclasses) == before


def pattern_with(flags):
    re.purge()
    with cached_patterns():
        return re.compile(r"(\d+) (?P<unit>bar[ag])", flags)


def test_a_kept_pattern_is_not_parsed_again_and_matches_as_before(monkeypatch):
    pattern_with(re.IGNORECASE)
    with monkeypatch.context() as patch:
        patch.setattr(re._parser, "parse", None)
        pattern = pattern_with(re.IGNORECASE)
    found = pattern.search("at 10 BARG")
    assert (found[1], found["unit"], found.lastgroup) == ("10", "BARG", "unit")
    assert pattern_with(0).search("at 10 BARG") is None


def test_a_pattern_that_cannot_be_made_again_is_not_kept(monkeypatch, cache):
    real, calls = re._compiler._code, []

    def differs_the_second_time(parsed, flags):
        calls.append(flags)
        return real(parsed if len(calls) == 1 else re._parser.parse("(x)(y)"), flags)

    monkeypatch.setattr(re._compiler, "_code", differs_the_second_time)
    assert pattern_with(0).search("5 bara")
    assert not list(cache.iterdir())


def test_ctrl_c_while_a_command_loads_gives_no_traceback(cli, monkeypatch):
    def interrupt(name):
        raise KeyboardInterrupt

    monkeypatch.setattr("calcreport.cli.importlib", SimpleNamespace(import_module=interrupt))
    done = cli("verify", "a.yaml")
    assert (done.status, done.err) == (130, "Interrupted.\n")
