# A thin front for CMake. Only `deps` installs packages: those that the other goals named need.
BUILD ?= build
PREFIX ?= /usr/local
JOBS ?= $(shell nproc)
CMAKE_FLAGS ?=
FUZZ_SECONDS ?= 600
# Debian's own has its packages; one earlier in PATH may not.
PYTHON ?= /usr/bin/python3

CHECKED := -DLYNDON_TESTS=ON
MODULE := -DLYNDON_PYTHON_MODULE=ON -DPython3_EXECUTABLE=$(shell command -v $(PYTHON) || echo $(PYTHON))
comma := ,
MAKEFLAGS += --no-print-directory

# $(call build,FOLDER,OPTIONS,TARGETS)
define build
	@cmake -S . -B $1 --log-level=WARNING $2 $(CMAKE_FLAGS)
	@cmake --build $1 --parallel $(JOBS) --target $3
endef

.NOTPARALLEL:
.PHONY: all deps debug demo test test-sanitized test-large lint fuzz bench bench-repeats install uninstall package portable wheel sdist clean

all:
	$(call build,$(BUILD),,lyndon_suite)

deps:
	@tools/packaging/deps.sh $(filter-out deps,$(MAKECMDGOALS))

demo: all
	echo abaababaab | $(BUILD)/bin/lyndon-array --format diagram
	cat man/examples/genome.fa | $(BUILD)/bin/lyndon-array --algo pnsv --format summary
	$(BUILD)/bin/lyndon-array man/examples/genome.fa | $(BUILD)/bin/lyndon-verify man/examples/genome.fa
	$(BUILD)/bin/lyndon-runs --approximate --exclude N man/examples/genome.fa

# Unoptimized, and so quick to compile. TARGETS may name test programs too. A unity build hides the
# source files from editors, so compile_commands.json comes from a folder that is only configured.
DEBUG = $(CHECKED) $(MODULE) -DLYNDON_BENCH=ON -DCMAKE_BUILD_TYPE=Debug
debug:
	@cmake -S . -B $(BUILD)-debug/editor --log-level=WARNING $(DEBUG) -DCMAKE_UNITY_BUILD=OFF $(CMAKE_FLAGS)
	$(call build,$(BUILD)-debug,$(DEBUG),$(or $(TARGETS),lyndon_suite))
	@cp $(BUILD)-debug/editor/compile_commands.json $(BUILD)-debug

test:
	$(call build,$(BUILD),-DLYNDON_TESTS=ON $(MODULE),all)
	ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure

# The tests under AddressSanitizer and UBSan, and those of threads under ThreadSanitizer. To save
# time, the first two leave out those that only repeat the paths of others.
test-sanitized:
	$(call build,$(BUILD)-asan,$(CHECKED) -DLYNDON_SANITIZE=address$(comma)undefined,all)
	ASAN_OPTIONS=strict_memcmp=0 ctest --test-dir $(BUILD)-asan --parallel $(JOBS) --output-on-failure \
	  --exclude-regex 'compat_commands|threads_array|threads_formats|changing_files'
	$(call build,$(BUILD)-tsan,$(CHECKED) -DLYNDON_SANITIZE=thread,lyndon_suite threads_tests)
	ctest --test-dir $(BUILD)-tsan --parallel $(JOBS) --output-on-failure --tests-regex threads

# Needs 10 GB of memory. With CORPUS=DIR it also checks the digests of the reference inputs.
test-large:
	$(call build,$(BUILD),$(MODULE),lyndon_suite lyndon_native)
	LYNDON_BUILD=$(abspath $(BUILD)) LYNDON_CORPUS=$(abspath $(CORPUS)) $(PYTHON) -B -m pytest tests/large tests/manual \
	  tests/package/test_portable.py

lint:
	@cmake -S . -B $(BUILD)-lint --log-level=WARNING $(CHECKED) $(MODULE) -DLYNDON_BENCH=ON -DCMAKE_CXX_COMPILER=clang++
	.ci/lint $(BUILD)-lint

fuzz:
	$(call build,$(BUILD)-fuzz,-DLYNDON_FUZZ=ON -DLYNDON_SANITIZE=address$(comma)undefined -DCMAKE_CXX_COMPILER=clang++,all)
	tests/fuzz/run.sh $(BUILD)-fuzz/tests/fuzz $(FUZZ_SECONDS)

# See tests/bench/README.md for FILES, UNIT and ONLY.
bench:
	$(call build,$(BUILD),-DLYNDON_BENCH=ON $(MODULE),lyndon_suite lyndon-bench lyndon_native)
	$(BUILD)/tests/bench/lyndon-bench --benchmark_out=$(BUILD)/bench.json --benchmark_filter='$(ONLY)' $(UNIT:%=--unit=%) $(FILES)

# See tests/bench/README.md for SEED and CORPUS.
bench-repeats:
	$(call build,$(BUILD),-DLYNDON_BENCH=ON,lyndon_suite lyndon-loci)
	PATH='$(abspath $(BUILD))/bin:$(abspath $(BUILD))/tests/bench':"$$PATH" \
	  $(PYTHON) -B tests/bench/repeats/measure.py $(or $(SEED),1) $(CORPUS)

install: all
	DESTDIR='$(DESTDIR)' cmake --install $(BUILD) --prefix '$(PREFIX)'

uninstall: all
	tools/packaging/uninstall.sh $(BUILD) '$(DESTDIR)$(PREFIX)'

package:
	$(call build,$(BUILD),,lyndon_suite lyndon_deb_licences)
	cd $(BUILD) && cpack

portable:
	$(call build,$(BUILD),,lyndon_portable)

wheel:
	$(call build,$(BUILD),$(MODULE),lyndon_native lyndon_wheel_licences)
	LYNDON_BUILD=$(abspath $(BUILD)) $(PYTHON) -m pip wheel --quiet --no-deps --no-index --no-build-isolation \
	  --wheel-dir $(BUILD) ./lib/python
	@ls $(BUILD)/*.whl

sdist:
	@cmake -S . -B $(BUILD) --log-level=WARNING $(CMAKE_FLAGS)
	@tools/packaging/sdist.sh $(BUILD) $(PYTHON)

clean:
	rm -rf $(BUILD) $(BUILD)-debug $(BUILD)-asan $(BUILD)-tsan $(BUILD)-lint $(BUILD)-fuzz
