# Shortcuts over CMake. Every target but the first installs the packages that it lacks.
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
FUZZ_SECONDS ?= 30
BUILD = cmake --build
PRESET = cmake --preset $(1) $(2) --log-level=WARNING >/dev/null && cmake --build build-$(1) -j $(JOBS)
CTEST = ctest -j $(JOBS) --output-on-failure --no-tests=error --test-dir
MAKEFLAGS += --no-print-directory

.PHONY: all demo test test-python test-page bench sanitize fuzz thread coverage style package cross clean

all:
	cmake --preset default $(OPTIONS)
	$(BUILD) build -j $(JOBS) --target programs

demo:
	@tools/install-packages build
	@$(MAKE) all
	build/secdesc show corpus/folder.bin --type directory
	build/secdesc report corpus/case --to html >build/report.html; test $$? -le 1
	@echo "The report of a made-up case is in build/report.html."

test:
	@tools/install-packages build test
	cmake --preset default $(OPTIONS)
	$(BUILD) build -j $(JOBS)
	$(CTEST) build

# These two fetch from PyPI and npm too.
test-python:
	@tools/install-packages build python
	@$(MAKE) all
	tests/front/python/run

test-page:
	@tools/install-packages build page
	@$(MAKE) all
	tests/output/page/run

# HEX names a file of hex lines, as a further set and for timing the whole command. HOST names a folder with one
# machine's hives, for timing a case of many hosts.
bench:
	@tools/install-packages build bench
	@$(MAKE) all OPTIONS=-DSECDESC_BENCHMARK=ON
	$(BUILD) build -j $(JOBS) --target secdesc-bench samba-convert secdesc-bench-hive secdesc-bench-mft
	build/secdesc-bench --benchmark_min_time=0.01 --benchmark_repetitions=15 --benchmark_enable_random_interleaving=true $(HEX)
	build/secdesc-bench-hive
	mkdir -p build/volume && build/secdesc-bench-mft build/volume 30000 && rm -r build/volume
	tools/time_command.py build $(HEX)
	tools/time_worst_cases.py build
	$(if $(HOST),tools/time_fleet.py build $(HOST))

sanitize:
	@tools/install-packages build test clang
	$(call PRESET,fuzz)
	$(CTEST) build-fuzz

fuzz:
	@tools/install-packages build clang
	$(call PRESET,fuzz)
	fuzz/run $(FUZZ_SECONDS)

thread:
	@tools/install-packages build clang
	$(call PRESET,thread)
	build-thread/secdesc-tests --run_test='*/threads*'

coverage:
	@tools/install-packages build clang
	$(call PRESET,coverage)
	tools/coverage

style:
	@tools/install-packages build bench style
	tools/check-style

package:
	@tools/install-packages build package
	@$(MAKE) all
	cd build && cpack

# Wine is started once, ahead of the tests: they would race to set it up, and each wait for it to shut down.
cross: export WINEPREFIX = $(CURDIR)/build-windows/wine
cross: export WINEDEBUG = -all
cross: export LC_ALL = C.UTF-8
cross:
	@tools/install-packages build test cross
	$(call PRESET,libcxx)
	$(CTEST) build-libcxx
	$(call PRESET,aarch64)
	$(CTEST) build-aarch64
	$(call PRESET,s390x)
	$(CTEST) build-s390x
	$(call PRESET,windows)
	mkdir -p $(WINEPREFIX) && wineserver --persistent=30 && wineboot --init >/dev/null 2>&1
	$(CTEST) build-windows

clean:
	rm -rf build build-*/
