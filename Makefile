PYTHON ?= python3
BIN := .venv/bin
ifeq ($(OS),Windows_NT)
PYTHON := py
BIN := .venv/Scripts
endif

.PHONY: demo test lint docs bench mutants freeze

# Build the example sheets into build/.
demo: .venv/installed
	$(BIN)/calcreport build specs -o build

test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

docs: .venv/installed
	$(BIN)/python docs/write_methods.py
	$(BIN)/python docs/write_functions.py

# Keep the method library as it stands, as that of this release.
freeze: .venv/installed
	$(BIN)/python .ci/freeze_library.py

bench: .venv/installed-dev
	$(BIN)/python benchmarks/compare.py

# How many small changes to the core do the tests catch? For another sample: make mutants SEED=7
SEED ?= 4
mutants: .venv/installed-mutants
	$(BIN)/python .ci/mutants.py --seed $(SEED)

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	echo done > $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	echo done > $@

.venv/installed-mutants: .venv/installed-dev
	$(BIN)/python -m pip install --quiet --editable ".[mutants]"
	echo done > $@
