"""A released library never changes, and neither does a released version of a method."""

import dataclasses
import hashlib
import itertools
from collections.abc import Mapping
from dataclasses import replace

import pytest

from calcreport.errors import Location
from calcreport.expression import relation_text, to_text
from calcreport.model.assembly import assemble
from calcreport.model.groups import groups_in
from calcreport.registry.finding import bare_spec
from calcreport.registry.library import frozen_library, frozen_releases, live_library
from calcreport.releases import CURRENT
from calcreport.spec import Text

# Each library that users have had. Add a line at each release, and change none.
DIGESTS = {
    "1.0.0": "1b05ee59bb78aafb8013f3b474a53fef",
}


def text_of(library):
    return {name: content.replace(b"\r\n", b"\n") for name, content in library.files.items()}


def test_no_released_library_has_changed():
    def digest(library):
        return hashlib.sha256(repr(sorted(text_of(library).items())).encode()).hexdigest()[:32]

    found = {str(release): digest(frozen_library(release)) for release in frozen_releases()}
    assert {release: found.get(release) for release in DIGESTS} == DIGESTS
    assert found.keys() - DIGESTS.keys() <= {str(CURRENT)}


def test_this_release_has_its_library_frozen():
    assert text_of(frozen_library(CURRENT)) == text_of(live_library()), "Raise the release, then: make freeze"


def plain(entry):
    """Without its place, and without the conditions that let it in."""
    if isinstance(entry, Text):
        return entry.text
    if dataclasses.is_dataclass(entry):
        stated = ((each.name, getattr(entry, each.name)) for each in dataclasses.fields(entry))
        return tuple(
            (name, plain(value))
            for name, value in stated
            if name not in ("when", "if_given", "unless_given") and not isinstance(value, Location)
        )
    if isinstance(entry, Mapping):
        return tuple((name, plain(value)) for name, value in entry.items())
    return tuple(map(plain, entry)) if isinstance(entry, tuple) else entry


def drawn(figure, scope):
    shapes, panels = (tuple(filter(scope.applies, each)) for each in (figure.shapes, figure.panels))
    return plain(replace(figure, shapes=shapes, panels=panels))


def offered(name, release, options, given):
    """All that a method brings to a calc, however it is split among files."""
    spec = bare_spec(name)[0]
    spec = replace(spec, library=release, options={key: Text(v, spec.where) for key, v in options.items()})
    counts = {}
    while (model := assemble(spec, given, counts=counts)).uncounted:
        counts |= dict.fromkeys(model.uncounted, 2)
    file, used = model.method_scope.file, {symbol for each in model.statements for symbol in each.symbols}
    found = {("about", plain((file.title, file.description, file.phase, file.options, file.find)))}
    found |= {
        ("equation", relation_text(e.relation), e.description, e.reference, e.derived, e.section.heading)
        for e in model.equations
    }
    found |= {
        (
            "check",
            r.id,
            to_text(r.condition),
            r.level,
            r.description,
            r.message,
            r.reference,
            r.limit,
            r.required,
        )
        for r in model.rules
    }
    found |= {("symbol", plain(each)) for each in model.variables.values() if each.name in used}
    found |= {("value", key, g.origin, g.typed, g.source, g.remark) for key, g in model.givens.items()}
    found |= {("assumption", plain(each)) for each, _ in model.assumptions}
    found |= {("reference", *each) for each in model.references.items()}
    found |= {("remark", plain(each.step)) for each in model.remarks}
    for scope in (each for each in model.scopes[1:] if not each.prefix):
        found |= {("sweep", plain(each)) for each in scope.file.sweeps if scope.applies(each)}
        found |= {("figure", drawn(each, scope)) for each in scope.file.figures if scope.applies(each)}
        for group in scope.file.datasheet.groups if scope.file.datasheet else ():
            found |= {("datasheet", group.heading, plain(row)) for row in group.rows if scope.applies(row)}
    return found


def entries_of(file):
    return [entry for each in (file, *groups_in(file)) for entry in (*each.steps, *each.checks)]


def files_of(library, name):
    """The method's own file, then every file that it could reach."""
    files, waiting = {}, [name]
    for each in waiting:
        if each not in files:
            files[each] = library.method(each).file
            waiting += (entry.use.text for entry in entries_of(files[each]) if hasattr(entry, "use"))
    return files


def uses_of(name, libraries):
    """Each set of options, with none and all of the inputs that bring in steps; and each of those alone."""
    files = [file for library in libraries for file in files_of(library, name).values()]
    entries = [entry for file in files for entry in (*entries_of(file), *file.rename_in_groups)]
    keys = ("if_given", "unless_given")
    names = sorted({text.text for entry in entries for key in keys for text in getattr(entry, key, ())})
    options = files[0].options
    sets = [
        dict(zip(options, each, strict=True))
        for each in itertools.product(*(o.choices for o in options.values()))
    ]
    yield from ((chosen, frozenset(given)) for chosen in sets for given in ((), names))
    yield from ((chosen, frozenset([each])) for each, chosen in zip(names, itertools.cycle(sets)))


def unannounced_changes(name, release):
    old, new = frozen_library(release), live_library()
    was, now = old.method(name).file, new.method(name).file
    if now.version != was.version:
        lacking = [n for n in range(was.version + 1, now.version + 1) if str(n) not in now.changes]
        return lacking if now.version > was.version else ["the version went down"]
    if all(text_of(old)[each] == text_of(new).get(each) for each in files_of(old, name)):
        return []
    for options, given in uses_of(name, (old, new)):
        if differing := offered(name, release, options, given) ^ offered(name, None, options, given):
            return [options, given, *sorted(differing, key=repr)]
    return []


@pytest.mark.parametrize(
    ("release", "name"),
    [(release, name) for release in frozen_releases() for name in frozen_library(release).method_names()],
    ids=str,
)
def test_a_method_changes_only_with_a_new_version_and_an_entry_under_changes(release, name):
    assert unannounced_changes(name, release) == []
