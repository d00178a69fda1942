PYTHON ?= python3
ORDER ?= 30
BIN := .venv/bin

.PHONY: demo test proofs clean

demo: .venv/runtime-installed
	$(BIN)/wverify enumerate $(ORDER)

test: .venv/test-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pytest -q -n auto --maxprocesses 4

proofs: .venv/runtime-installed
	$(BIN)/python proofs/regenerate.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/runtime-installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/test-installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[test]'
	touch $@ .venv/runtime-installed

clean:
	rm -rf .venv .mypy_cache .ruff_cache .pytest_cache .hypothesis dist
