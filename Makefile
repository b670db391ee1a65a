PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
BENCH_VENV := $(VENV)/bench
EXCHANGES := $(notdir $(patsubst %/openapi.yaml,%,$(wildcard specs/*/openapi.yaml)))

.PHONY: demo test lint bench generate wheels publish docs clean

demo: $(VENV)/.base
	$(BIN)/venuekit demo

test: lint
	$(BIN)/pytest -q -n auto --dist loadfile

lint: $(VENV)/.dev
	$(BIN)/venuekit generate --check
	$(BIN)/ruff check .
	$(BIN)/black --check -q benchmarks generator runtime specs tests tools
	$(BIN)/mypy generator/venuekit runtime tools $(foreach name,$(EXCHANGES),generated/$(name)/venuekit_$(name))
	$(BIN)/mypy benchmarks
	$(foreach file,$(wildcard specs/*/mock_hooks.py),$(BIN)/mypy $(file) &&) true

bench: $(BENCH_VENV)/.peers
	$(BENCH_VENV)/bin/python -m benchmarks $(BENCH)

generate: $(VENV)/.base
	$(BIN)/venuekit generate

wheels: $(VENV)/.dev
	$(BIN)/venuekit generate --check
	rm -rf dist
	$(BIN)/python -m build --no-isolation --wheel --outdir dist .
	$(foreach name,$(EXCHANGES),$(BIN)/python -m build --no-isolation --outdir dist generated/$(name) &&) true
	$(BIN)/twine check --strict dist/*

publish: $(VENV)/.dev
	@$(BIN)/venuekit publish $(or $(EXCHANGE),$(error name one, as in make publish EXCHANGE=htx)) $(PUBLISH_FLAGS)

docs: $(VENV)/.dev
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build --strict

clean:
	rm -rf $(VENV) dist site

$(VENV)/.base: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "venuekit needs Python 3.11 or later: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install -q -e .
	touch $@

$(VENV)/.dev: $(VENV)/.base
	$(BIN)/pip install -q -e '.[dev]'
	touch $@

# A venv of its own, because openapi-python-client holds httpx back. With orjson, ccxt is at its best.
$(BENCH_VENV)/.peers: pyproject.toml
	$(PYTHON) -m venv $(BENCH_VENV)
	$(BENCH_VENV)/bin/pip install -q -e . 'ccxt[orjson]==4.5.98' openapi-python-client 'pyreqwest>=0.15.1,<0.16' ruff
	touch $@
