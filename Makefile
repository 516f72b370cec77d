# Every target does its own set-up. See README.md.
BIN := .venv/bin
SETUP := bash .ci/setup
# The tests start the engine hundreds of times, and should not compile it for each.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo engine test lint test-engine test-qgis test-qgis-3.40 test-wheels zip install \
	translations bench bench-utilities docs clean

demo: engine
	$(BIN)/standpipe optimise examples/town.gpkg --out results/demo

engine:
	@$(SETUP) engine

# The code is checked and the engine is tested while QGIS is installed and tested.
test:
	@$(SETUP) tools
	@$(MAKE) --no-print-directory -j3 --output-sync=target test-qgis test-engine lint

# mypy and import-linter need the package in a folder of its own name, so they check a copy.
lint:
	@$(SETUP) tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@$(BIN)/python .ci/package.py copy build/lint
	cd build/lint && ../../$(BIN)/mypy --config-file ../../pyproject.toml -p standpipe
	cd build/lint && ../../$(BIN)/lint-imports ../../pyproject.toml --no-cache --no-logo

test-engine:
	@$(SETUP) tools
	$(BIN)/python -m pytest -q tests/engine

test-qgis: engine
	@$(SETUP) qgis
	QT_QPA_PLATFORM=offscreen .venv-qgis/bin/python -m pytest -q tests/qgis

# These two are not part of CI. The first builds a Debian 13 of 3 GB, and needs root.
test-qgis-3.40:
	bash .ci/in-trixie test-qgis

test-wheels: engine
	$(BIN)/python .ci/wheels.py

translations:
	@$(SETUP) translations
	$(BIN)/python i18n/update.py

zip:
	@$(SETUP) python
	@python3 .ci/package.py zip

# PROFILE=/path/to/profile chooses another QGIS profile than the default one.
install:
	@$(SETUP) python
	@python3 .ci/package.py install "$(PROFILE)"

# NETWORKS=... adds networks to the example town.
bench: engine
	@$(SETUP) qgis
	$(BIN)/python benchmarks/main_job.py $(NETWORKS)
	$(BIN)/python benchmarks/building.py
	$(BIN)/python benchmarks/workbench.py

# FOLDER holds the public networks. NAMES=... picks some of them.
FOLDER := ../shared/networks
bench-utilities: engine
	$(BIN)/python benchmarks/utilities.py $(FOLDER) $(NAMES)

docs: engine
	@$(SETUP) qgis
	$(BIN)/python docs/make_reference.py
	$(BIN)/python docs/make_screenshots.py

clean:
	rm -rf .venv .venv-qgis build dist results *.egg-info
