"""The library stays easy to review: little nesting, and each method's equations in its own file."""

import itertools
from dataclasses import replace
from functools import cache

import pytest

from calcreport.model.assembly import assemble
from calcreport.model.groups import groups_in
from calcreport.registry.finding import bare_spec
from calcreport.registry.library import Library, is_part, library_method, live_library, method_names
from calcreport.spec import Text
from calcreport.spec.model import EquationStep, GroupStep, UseStep


def steps_within(holder):
    return [step for each in (holder, *groups_in(holder)) for step in each.steps]


def steps_used(use):
    file = library_method(use.use.text).file
    names = {name.text for name in use.only}
    groups = [group for group in groups_in(file) if group.group.text in names]
    return [step for holder in groups or [file] for step in steps_within(holder)]


def chains(name, steps):
    """Every chain of files that these steps could open, whatever the options and inputs."""
    yield (name,)
    for step in steps:
        if isinstance(step, UseStep):
            for chain in chains(step.use.text, steps_used(step)):
                yield chain if chain[0] == name else (name, *chain)


@cache
def chains_from(name):
    return set(chains(name, steps_within(library_method(name).file)))


@pytest.mark.parametrize("name", method_names())
def test_a_method_nests_at_most_three_files_deep(name):
    # A train repeats the method for its single plate, which is reviewed by itself.
    plate = name.removesuffix("_train")
    own = {chain[1:] if chain[1:2] == (plate,) else chain for chain in chains_from(name)}
    assert [chain for chain in own if len(chain) > 3] == []


@pytest.mark.parametrize("name", method_names())
def test_a_methods_own_file_holds_equations(name):
    assert any(isinstance(step, EquationStep) for step in steps_within(library_method(name).file))


def test_every_part_serves_several_methods_and_uses_none():
    for part in filter(is_part, live_library().files):
        users = [name for name in method_names() if any(part in chain for chain in chains_from(name))]
        assert len(users) > 1, part
        assert all(is_part(name) for chain in chains_from(part) for name in chain), part


@pytest.mark.parametrize("name", live_library().files)
def test_the_groups_of_a_file_have_names_of_their_own(name):
    steps = steps_within(library_method(name).file)
    names = [step.group.text for step in steps if isinstance(step, GroupStep)]
    assert len(names) == len(set(names))


@pytest.mark.parametrize("name", method_names())
def test_a_method_that_lends_its_groups_counts_as_a_part_on_the_sheet(name):
    spec, method = bare_spec(name)
    options = method.file.options
    for choices in itertools.product(*(option.choices for option in options.values())):
        chosen = {key: Text(choice, spec.where) for key, choice in zip(options, choices, strict=True)}
        scopes = assemble(replace(spec, options=chosen), counts={"stage": 1}).scopes[1:]
        assert {scope.method.name for scope in scopes if not scope.method.is_part} == {name}


@pytest.mark.parametrize("name", method_names())
def test_a_method_read_for_a_calc_lacks_only_its_examples(name):
    unread = Library(live_library().release, live_library().files)
    assert unread.method_to_work(name).file == replace(library_method(name).file, examples=())
    assert unread.method(name).file.examples
