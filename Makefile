# Every target does its own set-up. See README.md.
BIN := .venv/bin
SETUP := bash .ci/setup
# The tests start the engine hundreds of times, and should not compile it for each.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo engine test lint test-engine test-qgis test-slow test-qgis-3.44 test-wine \
	test-wheels zip install translations bench docs clean

demo: engine
	$(BIN)/standpipe optimise examples/town.gpkg --out results/demo

engine:
	@$(SETUP) engine

# Two jobs at a time. The engine's tests are cut by their initials, so that neither core idles.
ENGINE_PARTS := test-engine-s test-engine-!a-hs test-engine-a-h
test:
	@$(SETUP) tools
	@$(MAKE) --no-print-directory -j2 -k --output-sync=target test-qgis $(ENGINE_PARTS) lint

# mypy and import-linter need the package in a folder of its own name, so they check a copy.
lint:
	@$(SETUP) tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@$(BIN)/python .ci/package.py copy build/lint
	cd build/lint && ../../$(BIN)/mypy --config-file ../../pyproject.toml -p standpipe
	cd build/lint && ../../$(BIN)/lint-imports ../../pyproject.toml --no-cache --no-logo

# Idle threads of NumPy's would take turns from the other suite.
MARKS := not slow
PYTEST = -m pytest -q -m "$(MARKS)"
test-engine $(ENGINE_PARTS) test-qgis test-qgis-3.44: export OPENBLAS_NUM_THREADS := 1

test-engine:
	@$(SETUP) tools
	$(BIN)/python $(PYTEST) tests/engine

.PHONY: $(ENGINE_PARTS)
$(ENGINE_PARTS): test-engine-%:
	$(BIN)/python $(PYTEST) $(sort $(wildcard tests/engine/test_[$*]*.py))

# It is the longest job, and with a prerequisite make would start it late.
test-qgis:
	@$(SETUP) engine
	@$(SETUP) qgis
	QT_QPA_PLATFORM=offscreen .venv-qgis/bin/python $(PYTEST) tests/qgis

# The rest are not part of CI.
test-slow:
	@$(MAKE) --no-print-directory test MARKS=slow

# These two need micromamba, and keep what it fetches in build/.
test-qgis-3.44: engine
	@$(SETUP) qgis-3.44
	QT_QPA_PLATFORM=offscreen micromamba run -p $(CURDIR)/build/qgis-3.44 python $(PYTEST) tests/qgis

test-wine:
	bash .ci/in-wine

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

# Every figure in the docs, in about six hours. FOLDER holds the public networks: without
# it, the parts that need none are run. NAMES=... picks networks for one part.
FOLDER := ../shared/networks
PUBLIC := $(wildcard $(FOLDER))
NETWORKS := $(wildcard $(FOLDER)/pa2/PA2.INP)
OWN_PARTS := bench-proof bench-town bench-siting bench-workers bench-building bench-plugin \
	bench-fire_flow
PUBLIC_PARTS := bench-speed bench-parts bench-field_trial bench-sizing bench-scheduling \
	bench-fronts bench-station bench-master_plan bench-against_release
.PHONY: $(OWN_PARTS) $(PUBLIC_PARTS)

bench:
	@$(MAKE) --no-print-directory -j1 $(OWN_PARTS) $(if $(PUBLIC),$(PUBLIC_PARTS))
	$(if $(PUBLIC),,@echo "Left out, as there is no $(FOLDER): $(PUBLIC_PARTS)")

bench-town: engine
	$(BIN)/python benchmarks/main_job.py $(NETWORKS)

bench-siting: engine
	$(BIN)/python benchmarks/siting.py $(PUBLIC)

bench-fire_flow: engine
	$(BIN)/python benchmarks/fire_flow.py $(PUBLIC)

bench-proof: engine
	$(BIN)/python benchmarks/proof.py $(PUBLIC)

bench-building: engine
	$(BIN)/python benchmarks/building.py

bench-plugin: engine
	@$(SETUP) qgis
	$(BIN)/python benchmarks/workbench.py
	QT_QPA_PLATFORM=offscreen .venv-qgis/bin/python benchmarks/what_if.py

bench-workers:
	@$(SETUP) tools
	$(BIN)/python benchmarks/workers.py

bench-speed:
	@$(SETUP) tools
	$(BIN)/python benchmarks/speed.py $(FOLDER)

bench-parts: engine
	$(BIN)/python benchmarks/search_parts.py $(FOLDER)

bench-field_trial bench-sizing bench-scheduling bench-station bench-master_plan \
		bench-fronts bench-against_release: bench-%: engine
	$(BIN)/python benchmarks/$*.py $(FOLDER) $(NAMES)

docs: engine
	@$(SETUP) qgis
	$(BIN)/python docs/make_reference.py
	$(BIN)/python docs/make_screenshots.py

clean:
	rm -rf .venv .venv-qgis build dist results *.egg-info
