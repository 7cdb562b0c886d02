# QGIS's Python is the system's, whichever python3 comes first on PATH.
PYTHON ?= /usr/bin/python3
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
PACKAGES = scripts/packages.sh
export PYTHONDONTWRITEBYTECODE = 1

.PHONY: demo test test-quick test-qgis340 lint zip deploy bench translations reference screenshots

demo: ## Run the whole job on the invented example
	@$(PACKAGES) run
	@$(PYTHON) scripts/build_zip.py build/demo-profile/profiles/default/python/plugins
	@scripts/demo.sh build/demo-profile build/demo

test: ## Run the tests in this machine's QGIS
	@$(PACKAGES) run test
	$(PYTHON) -m pytest -q -n auto --maxprocesses 4 $(ARGS)

test-quick: ## Run the tests that need no QGIS and draw no sheets, with the first seed of each property
	@$(MAKE) --no-print-directory test ARGS="--quick $(ARGS)"

test-qgis340: ## Run the tests again in QGIS 3.40, in a Debian 13 tree
	scripts/debian13.sh make test ARGS="--other-language $(ARGS)"

lint: build/lint/installed ## Check style, types and Bandit's findings
	build/lint/bin/ruff check .
	build/lint/bin/ruff format --check .
	@$(PYTHON) scripts/build_zip.py build/typed >/dev/null  # mypy needs the package under its own name
	build/lint/bin/mypy --cache-dir build/mypy build/typed/loess_zoning
	build/lint/bin/bandit -q -r __init__.py plugin processing

zip: ## Build build/loess_zoning.zip
	@$(PYTHON) scripts/build_zip.py

deploy: ## Install the plugin into a QGIS profile
	@$(PYTHON) scripts/build_zip.py "$(PROFILE)/python/plugins"

bench: build/bench/installed ## Measure accuracy, speed and memory beside the peers
	@$(PYTHON) scripts/build_zip.py build/bench/plugins >/dev/null
	@for name in $(or $(ONLY),accuracy simulated steadiness speed scale planning jobs); do \
		PROJ_LIB=/usr/share/proj PYTHONPATH=build/bench/plugins build/bench/bin/python benchmarks/$$name.py || exit 1; done

translations: ## Bring the Chinese catalogue up to date, and compile it
	@$(PACKAGES) test
	$(PYTHON) scripts/extract_strings.py
	QT_SELECT=5 lrelease -silent i18n/loess_zoning_zh_CN.ts

reference: ## Write the reference of parameters, fields and columns, in both languages
	@$(PACKAGES) run
	@$(PYTHON) scripts/build_zip.py build/reference >/dev/null
	PYTHONPATH=build/reference $(PYTHON) scripts/make_reference.py

screenshots: ## Take the manual's pictures from the real QGIS window
	SCREENSHOTS="$(CURDIR)/docs/images" $(MAKE) test ARGS=tests/desktop/test_window.py

build/lint/installed: requirements-lint.txt
	@$(PACKAGES) lint
	$(PYTHON) -m venv build/lint
	build/lint/bin/pip install -q -r requirements-lint.txt
	@touch $@

build/bench/installed:
	@$(PACKAGES) run bench
	$(PYTHON) -m venv --system-site-packages build/bench
	build/bench/bin/pip install -q --no-deps pykrige==1.7.3
	@touch $@
