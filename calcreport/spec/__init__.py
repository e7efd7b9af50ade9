"""YAML files to typed specs and methods, with a line and a column for everything in them."""

from calcreport.spec.discovery import find_specs
from calcreport.spec.documents import FORMAT, json_schema
from calcreport.spec.encoding import decode
from calcreport.spec.files import PROJECT_FILE, ProjectFiles
from calcreport.spec.model import MethodFile, Spec, Text
from calcreport.spec.project import Project, read_project
from calcreport.spec.reader import read_method, read_spec

__all__ = [
    "FORMAT",
    "PROJECT_FILE",
    "MethodFile",
    "Project",
    "ProjectFiles",
    "Spec",
    "Text",
    "decode",
    "find_specs",
    "json_schema",
    "read_method",
    "read_project",
    "read_spec",
]
