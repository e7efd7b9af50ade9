"""Working a spec: with the release that its sign-off holds it at, or else with the current one."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcreport.calc import errata, results
from calcreport.calc.fingerprint import canonical, scheme_2
from calcreport.calc.holding import Stamp, held_by, why_not_held
from calcreport.calc.links import link_flags, linked_input
from calcreport.calc.sign_off_file import Version, live_entries, read_versions
from calcreport.calc.worked import Basis, Calc
from calcreport.engine.run import run
from calcreport.engine.studies.cases import Progress
from calcreport.errors import CalcError, InputError, Problem, Problems, did_you_mean, listed, refusal
from calcreport.fluids import FluidData
from calcreport.record.record import Flag
from calcreport.spec import Spec, Text, read_spec
from calcreport.spec.discovery import specs_by_number
from calcreport.spec.files import find_project_file, name_shown, real_path
from calcreport.spec.settings import with_settings

MAX_CHAIN = 200
_CURRENT = Basis()


class Evaluator:
    """Keeps the calcs that others draw on, so that a package works each once. Make a new one for each run."""

    def __init__(self) -> None:
        self._upstream: dict[tuple[Path, Path, Basis], Calc | CalcError] = {}
        self._numbers: dict[Path, dict[str, list[Path]]] = {}
        self._chain: dict[Path, str] = {}

    def evaluate(self, spec: Spec, progress: Progress | None = None, issued: Stamp | None = None) -> Calc:
        """The calc as it was signed or `issued`, with an erratum where the current release differs."""
        calc = self.as_issued(spec, progress, issued)
        moved = errata.has_old_fluid_data(calc)
        if not (moved or errata.is_behind(calc)):
            return calc
        fluid = () if moved else tuple(calc.spec.fluid_data.stored().items())
        try:
            current = self._work(spec, Basis(fluid=fluid, honour_holds=False), progress)
        except CalcError as error:
            return errata.with_errata(calc, error)
        return errata.with_errata(calc, current)

    def as_issued(
        self,
        spec: Spec,
        progress: Progress | None = None,
        issued: Stamp | None = None,
        signed_later: Sequence[Version] = (),
    ) -> Calc:
        """The calc without errata. `signed_later` holds sign-offs besides those in the file beside it."""
        files = spec.files.fresh()
        try:
            versions = read_versions(spec.path, files)
        finally:
            spec.files.consulted |= files.consulted
        stamps = [*([issued] if issued else []), *_stamps(spec, versions), *_stamps(spec, signed_later)]
        return self._held(spec, stamps, _CURRENT, progress)

    def _held(self, spec: Spec, stamps: Sequence[Stamp], otherwise: Basis, progress: Progress | None) -> Calc:
        worked: dict[Basis, Calc] = {}

        def work(basis: Basis) -> Calc:
            if basis not in worked:
                worked[basis] = self._work(spec, basis, progress)
            return worked[basis]

        reasons: dict[str, str] = {}
        for stamp in stamps:
            for basis in stamp.bases():
                # If that release cannot work the spec, the spec has changed since it was signed.
                with contextlib.suppress(CalcError):
                    if held := held_by(stamp, work(basis)):
                        return held
                    reasons[stamp.fingerprint] = why_not_held(stamp, work(basis))
        return replace(work(otherwise), not_held=reasons)

    def _work(self, spec: Spec, basis: Basis, progress: Progress | None) -> Calc:
        spec = _on_basis(spec, basis)
        self._chain[real_path(spec.path)] = spec.number or spec.path.name
        try:
            linked, flags, upstream = self._linked(spec, basis)
        finally:
            del self._chain[real_path(spec.path)]
        record, outcomes = run(linked, progress, flags)
        # The engine may have read the table of cases again, once it knew the methods' symbols.
        spec = replace(spec, cases=outcomes[0].model.spec.cases)
        content = scheme_2.content_of(spec, record, outcomes)
        if basis.scheme == 1:
            from calcreport.calc.fingerprint import scheme_1

            parts = scheme_1.digests(spec, record, outcomes)
        else:
            parts = scheme_2.digests(content)
        record = replace(record, fingerprint=canonical.digest(parts), release=str(basis.release))
        return Calc(spec, record, basis, content, parts, upstream, outcome=outcomes[0])

    def _linked(self, spec: Spec, basis: Basis) -> tuple[Spec, list[Flag], tuple[Calc, ...]]:
        problems = Problems()
        flags: list[Flag] = []
        inputs, calcs = dict(spec.inputs), {}
        for name, entry in spec.inputs.items():
            if entry.calc:
                with problems.gathering(entry.calc.where, name):
                    calc = self._calc(entry.calc, spec, basis)
                    inputs[name] = linked_input(
                        name, entry, results.as_stored(calc.record, calc.signed_values)
                    )
                    flags += link_flags(entry, calc.record, basis.release)
                    calcs[id(calc)] = calc
        if problems.found:
            raise InputError(*dict.fromkeys([*spec.problems, *problems.found]))
        return replace(spec, inputs=inputs), list(dict.fromkeys(flags)), tuple(calcs.values())

    def _calc(self, reference: Text, spec: Spec, basis: Basis) -> Calc:
        """The upstream calc that a link names.

        It is worked with the release of its own sign-off, or with `basis` if it has none.
        """
        path = self._path(reference, spec)
        if path in self._chain:
            names = list(self._chain.values())[list(self._chain).index(path) :]
            cause = f"These calcs depend on each other in a circle: {' → '.join([*names, names[0]])}."
            raise refusal(cause, "Give one of the values as a number, or join the calcs in one spec.")
        if len(self._chain) > MAX_CHAIN:
            raise refusal(f"More than {MAX_CHAIN} calcs depend on each other in a row.", "Shorten the chain.")
        key = spec.files.root, path, basis
        if key not in self._upstream:
            try:
                upstream = read_spec(name_shown(path, spec.path), files=spec.files.fresh())
                versions = read_versions(upstream.path, upstream.files) if basis.honour_holds else ()
                self._upstream[key] = self._held(upstream, _stamps(upstream, versions), basis, None)
            except CalcError as error:
                blocked = Problem(f"This value comes from {reference.text}, which cannot be worked.")
                self._upstream[key] = InputError(blocked, *error.problems)
        calc = self._upstream[key]
        if isinstance(calc, CalcError):
            raise calc
        spec.files.absorb(calc.spec.files)
        spec.fluid_data.absorb(calc.spec.fluid_data)
        return calc

    def _path(self, reference: Text, spec: Spec) -> Path:
        if reference.text.lower().endswith((".yaml", ".yml")):
            return spec.files.resolve(reference)
        folder = real_path(spec.path.parent)
        project_file = find_project_file(folder)
        folder = project_file.parent if project_file else folder
        if folder not in self._numbers:
            self._numbers[folder] = specs_by_number(folder)
        numbers = self._numbers[folder]
        match numbers.get(reference.text, []):
            case [path]:
                return real_path(path)
            case []:
                mend = (
                    f"{did_you_mean(reference.text, numbers)} Give a calc's number, or the path of its spec."
                )
                raise refusal(f"No calc in {folder.name} has the number {reference.text}.", mend.strip())
            case paths:
                names = listed(path.relative_to(folder).as_posix() for path in paths)
                raise refusal(f"{names} each have the number {reference.text}.", "Renumber one of them.")


def _stamps(spec: Spec, versions: Sequence[Version]) -> list[Stamp]:
    """The stamps of the signed versions of the spec's current revision, the latest first."""
    revision = canonical.one_line(spec.revisions[-1].rev) if spec.revisions else ""
    return [v.stamp for v in reversed(versions) if v.revision == revision and live_entries(v, versions)]


def _on_basis(spec: Spec, basis: Basis) -> Spec:
    if basis.release != spec.conventions.release:
        read = read_spec(spec.where.file, files=spec.files, release=basis.release)
        spec = replace(with_settings(read, spec.settings, spec.units), templates=spec.templates)
    fluid_data = FluidData(dict(basis.fluid))
    return replace(spec, library=basis.library, follow_pins=basis.honour_holds, fluid_data=fluid_data)
