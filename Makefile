# make                    build build/cleave, and the library that `cmake --install build` installs with it
# make demo               solve the bundled example
# make test               build and run the tests; PRESET=debug, sanitize or tsan does so in build-PRESET
# make HIGHS=off          build without HiGHS, whose source is otherwise downloaded from PyPI and compiled in
# make differential       compare with another solver on random models; SEEDS="FIRST LAST" picks them
# make python             build the Python package into build/python; test-python also runs pytest and the docs' examples
# make wheel              build a wheel with its native libraries into dist
# make fuzz               fuzz the file readers briefly; FUZZ_SECONDS=3600 does so for an hour
# make lint               run the linters; FILES="a.cpp b.py" limits them to those files
# make format             rewrite the sources in the project's layout; also takes FILES
# make experiments        build, and install the Python libraries of `cleave experiment` into .venv
# make clean              remove the build folders
#
# On Debian each target first installs the packages that it lacks.

PRESET ?= release
CMAKE_FLAGS ?=
FILES ?=
HIGHS ?= on
SEEDS ?= 0 99999
PYTEST_FLAGS ?=
FUZZ_SECONDS ?=
JOBS ?= $(shell nproc 2>/dev/null || echo 2)
SHORT_FUZZ = -seed=1 -runs=10000 -max_total_time=15 -reload=0 -verbosity=0 -print_final_stats=1
BUILD = $(if $(filter release,$(PRESET)),build,build-$(PRESET))

.PHONY: all demo experiments test differential python test-python wheel fuzz lint format clean configure python-tools lint-tools
# CMake runs its own jobs side by side, and two builds in one folder would collide.
.NOTPARALLEL:

all: configure
	cmake --build --preset $(PRESET) --parallel $(JOBS) --target cleave cleave_library

demo: all
	$(BUILD)/cleave solve examples/p-median.lp --dec examples/p-median.dec

experiments: all
	@sh scripts/packages.sh install pypi
	@$(MAKE) --no-print-directory --silent .venv/experiments-installed

test: configure
	cmake --build --preset $(PRESET) --parallel $(JOBS)
	ctest --preset $(PRESET) --parallel $(JOBS)

differential:
	$(if $(filter off,$(HIGHS)),@sh scripts/fetch-highs.sh $(BUILD)/tests/differential)
	@$(MAKE) --no-print-directory configure
	cmake --build --preset $(PRESET) --parallel $(JOBS) --target differential
	$(BUILD)/differential $(SEEDS) $(BUILD)/disagreements

python lint: override CMAKE_FLAGS += -DCLEAVE_PYTHON=ON -DPython_EXECUTABLE="$(CURDIR)/.venv/bin/python"
python: python-tools configure
	cmake --build --preset $(PRESET) --parallel $(JOBS) --target _native

test-python: python
	@sh scripts/packages.sh install browser
	PYTHONPATH="$(CURDIR)/$(BUILD)/python" .venv/bin/python -m pytest $(PYTEST_FLAGS)

wheel: python-tools
	@sh scripts/packages.sh install build
	.venv/bin/python scripts/build_wheel.py --config-settings=build-dir=build-wheel

# The short run is seeded, and is over before optimising would have paid. A long one keeps what it finds.
fuzz:
	@sh scripts/packages.sh install build && sh scripts/packages.sh install fuzz
	@CXX=$${FUZZ_CXX:-clang++-16} cmake -S fuzz -B build-fuzz -G Ninja -DCMAKE_CXX_FLAGS=$(if $(FUZZ_SECONDS),-O1,-O0) \
	  >/dev/null || sh scripts/packages.sh explain fuzz
	cmake --build build-fuzz --parallel $(JOBS)
	@rm -rf build-fuzz/short && mkdir -p build-fuzz/short build-fuzz/corpus
	build-fuzz/fuzz_readers -dict=fuzz/words.dict -max_len=2048 -timeout=20 -artifact_prefix=build-fuzz/ -print_funcs=0 \
	  $(if $(FUZZ_SECONDS),-max_total_time=$(FUZZ_SECONDS) build-fuzz/corpus,$(SHORT_FUZZ) build-fuzz/short) fuzz/seeds

# clang-tidy takes each source's flags from the build, so the benchmarks, the bindings and HiGHS must be part of it.
lint: override CMAKE_FLAGS += -DCLEAVE_BENCH=ON
lint: override PRESET = lint
lint: override HIGHS = on
lint: lint-tools python-tools configure
	.venv/bin/python scripts/lint.py $(FILES)

format: lint-tools
	.venv/bin/python scripts/lint.py --format $(FILES)

clean:
	rm -rf build build-fuzz build-debug build-lint build-sanitize build-tsan build-wheel

configure:
	@sh scripts/packages.sh install build
	@cmake --preset $(PRESET) --log-level=WARNING -DCLEAVE_HIGHS=$(if $(filter off,$(HIGHS)),OFF,ON) \
	  -DCLEAVE_PYTHON=OFF $(CMAKE_FLAGS) >/dev/null || sh scripts/packages.sh explain build

lint-tools python-tools: %-tools:
	@sh scripts/packages.sh install $*
	@$(MAKE) --no-print-directory --silent .venv/$*-installed

.venv/%-installed: scripts/%-requirements.txt
	python3 -m venv .venv || sh scripts/packages.sh explain $*
	.venv/bin/pip install --quiet --disable-pip-version-check --requirement $<
	touch $@
