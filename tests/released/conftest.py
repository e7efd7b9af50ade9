import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from calcreport.fluids import data
from calcreport.registry.library import live_library


@pytest.fixture
def project(tmp_path):
    """The calcs that release 1.0.0 signed, in the test's own folder."""
    return shutil.copytree(Path(__file__).with_name("1.0.0"), tmp_path, dirs_exist_ok=True)


@pytest.fixture
def change_library(monkeypatch):
    """Edits the live library, as a later release would."""
    library = live_library()

    def change(pattern, new, within=None):
        edited = {
            name: re.sub(pattern.encode(), new.encode(), library.files[name])
            for name in within or library.files
        }
        assert any(library.files[name] != text for name, text in edited.items())
        for name, text in edited.items():
            monkeypatch.setitem(library.files, name, text)
        library._read.clear()

    yield change
    library._read.clear()


@pytest.fixture
def later_library(change_library):
    """Every assumption is reworded, every method has a new version, and the thick plate's Cd is corrected."""
    change_library(r"(\n *assumptions:\n +- (?:text: )?)(?=[A-Z])", r"\1In other words. ")
    change_library(
        r"\nversion: (\d+)\n(changes:\n)?", r"\nversion: 9\nchanges:\n  9: A better coefficient.\n"
    )
    change_library(r"\b0\.83932\b", "0.62")


@pytest.fixture
def move_fluid_data(monkeypatch):
    """Another release of the fluid library, whose densities and molar masses differ by a factor."""
    pytest.importorskip("CoolProp")
    look_up = data.fluid_properties

    def move(factor):
        def moved(*query):
            state = look_up(*query)
            values = {name: si * (factor if name in ("rho", "M") else 1) for name, si in state.values.items()}
            return replace(state, values=values, source="CoolProp 99")

        monkeypatch.setattr(data, "fluid_properties", moved)

    return move
