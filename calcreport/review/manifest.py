"""What a PDF carries, so that its calc can be worked again."""

import json
from collections.abc import Mapping

from calcreport.calc import results
from calcreport.calc.errata import with_upstream
from calcreport.calc.worked import Calc
from calcreport.spec import ProjectFiles
from calcreport.spec.files import find_project_file, in_real_folder, real_path
from calcreport.version import __version__

# docs/stored-formats.md says what each format holds.
FORMAT = 2
MANIFEST = "calcreport-manifest.json"
PACKAGE_MANIFEST = "calcreport-package.json"


def attachments(calc: Calc, sign_off_files: ProjectFiles, status: str) -> dict[str, bytes]:
    record, files = calc.record, calc.spec.files.fresh()
    files.absorb(calc.spec.files)
    files.absorb(sign_off_files)
    names = files.names()
    paths: dict[str, dict[str, str]] = {}
    for (folder, typed), path in files.detours.items():
        if path in files.opened and folder in names:
            paths.setdefault(names[folder], {})[typed] = names[path]
    folders = {real_path(each.spec.path.parent) for each in with_upstream(calc)}
    manifest = {
        "format": FORMAT,
        "program": f"calcreport {__version__}",
        "spec": names[in_real_folder(calc.spec.path)],
        "settings": calc.spec.settings,
        "units": record.units,
        "outside": files.outside_folder(),
        "paths": paths,
        "no_project_file": sorted(names[folder] for folder in folders if not find_project_file(folder)),
        "fingerprint": record.fingerprint,
        "status": status,
        "release": record.release,
        "scheme": calc.basis.scheme,
        "parts": calc.parts,
        "fluid": calc.spec.fluid_data.stored(),
        "methods": {method.name: str(method.version) for method in record.methods},
        "values": results.stored_values(record),
    }
    linked = {names[link]: files.opened[path] for link, path in files.links.items()}
    return {**files.sources(), **linked, MANIFEST: as_file(manifest)}


def as_file(manifest: Mapping[str, object]) -> bytes:
    return json.dumps(manifest, indent=2).encode()
