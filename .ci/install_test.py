"""Installs calcreport as users do, outside the checkout, and runs every command.

Once from a wheel, with the newest dependencies; once from a git URL, with the oldest that are allowed.
Each time, a PDF is read back as it prints.
"""

import os
import tempfile
import tomllib
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from every_command import (
    CHECKOUT,
    Prompt,
    build_wheel,
    try_a_package,
    try_sealing,
    try_serving,
    try_single_calcs,
)

SCRIPTS = "Scripts" if os.name == "nt" else "bin"
PROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]


def oldest_dependencies() -> list[str]:
    return [requirement.replace(">=", "==") for requirement in PROJECT["dependencies"]]


def optional_dependencies(extra: str) -> list[str]:
    return list(PROJECT["optional-dependencies"][extra])


def try_an_install(folder: Path, requirements: list[str]) -> None:
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / SCRIPTS
    # A console that is not UTF-8, and a cache that starts empty.
    settings = {"PYTHONIOENCODING": "cp1252", "CALCREPORT_CACHE": str(folder / "cache")}
    prompt = Prompt(folder, [scripts / "calcreport"], settings)
    prompt.run(scripts / "python", "-m", "pip", "install", *requirements)
    for trial in (try_single_calcs, try_a_package, try_serving):
        trial(prompt)
    prompt.calcreport("validate -f html")
    prompt.run(scripts / "python", "-m", "pip", "install", *optional_dependencies("seal"))
    try_sealing(prompt)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        from_wheel, from_git = Path(scratch, "wheel"), Path(scratch, "git")
        from_wheel.mkdir()
        from_git.mkdir()
        installs = [[str(build_wheel(from_wheel))], [f"git+{CHECKOUT.as_uri()}", *oldest_dependencies()]]
        with ThreadPoolExecutor() as pool:
            list(pool.map(try_an_install, (from_wheel, from_git), installs))
    print("Every command works from a wheel, and from a git URL with the oldest dependencies.")


if __name__ == "__main__":
    main()
