# All paths are relative, so the checkout may be anywhere, also under a name with spaces.
EMCC ?= emcc
PORT ?= 8000
BIN := node_modules/.bin
MODULES := node_modules/.package-lock.json
CJSON := build/cjson/cJSON.c

C_SOURCES := $(filter-out c/api/wasm.c c/library/%,$(shell find c -name '*.c' | sort))
C_HEADERS := $(shell find c tests -name '*.h')
C_TESTS := $(shell find tests -name '*.c' | sort)
# Folders count too, so that deleting a file builds again.
WEB_SOURCES := $(shell find web examples/gallery examples/course) $(wildcard examples/paper.md)

# No contraction into fused multiply-adds: every build must round alike to give the same coloring.
C_FLAGS := -std=c11 -Ic -Ic/library -isystem build/cjson -ffp-contract=off
WARNINGS := -Wall -Wextra -Wshadow -Wvla -Wstrict-prototypes
# cJSON reads each number with strtod, which WebAssembly does in software quadruple precision.
CJSON_FLAGS := -w -Dstrtod=read_json_number
# Left alone, the link inlines every function with one caller, `noinline` or not. But a browser compiles
# a function whole at its first call, and puts in optimized code only between calls.
WASM_LINK := --no-entry -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=4MB \
  -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0 \
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=30,--converge
NATIVE := -O2 -DNDEBUG -g -fPIC -fvisibility=hidden
SANITIZE := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: all package site library FORCE run dev dev-site test test-slow test-native test-wide analyze lint format test-node test-browser test-page test-hosts test-audits test-large test-tex bench fuzz mutants clean emscripten zopfli cc libfuzzer
.DELETE_ON_ERROR:
.SECONDARY:

all: package site
package: dist/node.js
site: build/site.stamp public/built/preview.png

run: all build/tools/serve.mjs
	node build/tools/serve.mjs public $(PORT)

# The page with source maps goes to build/dev, so that no map can reach public/ or dist/.
dev: build/tools/dev.mjs
	node $< $(PORT)
dev-site: build/tools/build-site.mjs build/modules.stamp
	node $< --dev

# Set-up

emscripten zopfli cc libfuzzer:
	@.ci/install $@

$(MODULES): package-lock.json
	@.ci/install node
	@echo "Installing npm packages."
	npm ci --ignore-scripts --include=dev --global=false --dry-run=false

$(CJSON):
	@.ci/fetch-cjson build/cjson

# The file changes only when the release does, so that nothing else is built again needlessly.
build/release: FORCE
	@mkdir -p $(@D) && .ci/release >$@.new && { cmp -s $@.new $@ && rm $@.new || mv $@.new $@; }

# Native C. A build is a name, a compiler, its flags, and the tool that must be installed first. The sanitized
# and fuzz builds keep their assertions.

define c_build
$(1)_OBJECTS := $(C_SOURCES:%.c=build/$(1)/%.o) build/$(1)/cJSON.o
build/$(1)/%.o: %.c $(CJSON) | $(4)
	@mkdir -p $$(@D)
	$(2) $(C_FLAGS) $(WARNINGS) $(3) -MMD -MP -c $$< -o $$@
build/$(1)/cJSON.o: $(CJSON) | $(4)
	@mkdir -p $$(@D)
	$(2) $(C_FLAGS) $(CJSON_FLAGS) $(3) -c $$< -o $$@
endef
$(eval $(call c_build,native,$(CC),$(NATIVE),cc))
$(eval $(call c_build,sanitized,$(CC),$(SANITIZE) -Drealloc=failing_realloc,cc))
$(eval $(call c_build,fuzz,clang,$(SANITIZE) -fsanitize=fuzzer-no-link,libfuzzer))
-include $(shell find build -name '*.d' ! -path 'build/baseline/*' 2>/dev/null)

library: build/library/libhappy.so build/library/libhappy.a build/library/happy.h
build/library/happy.o: c/library/happy.c c/library/happy.h c/api/api.h build/release | cc
	@mkdir -p $(@D)
	$(CC) $(C_FLAGS) $(WARNINGS) $(NATIVE) -DHAPPY_RELEASE="\"$$(cat build/release)\"" -c $< -o $@
build/library/libhappy.so: $(native_OBJECTS) build/library/happy.o
	$(CC) -shared $^ -lm -pthread -o $@
# The objects become one, in which only the public names stay global, so that none clashes with a user's.
build/library/libhappy.a: $(native_OBJECTS) build/library/happy.o
	$(CC) -r -nostdlib $^ -o $(@D)/whole.o
	$(if $(filter Darwin,$(shell uname)),,objcopy --localize-hidden $(@D)/whole.o)
	rm -f $@ && $(AR) rcs $@ $(@D)/whole.o
build/library/happy.h: c/library/happy.h
	@mkdir -p $(@D) && cp $< $@

build/native/driver: $(native_OBJECTS) build/native/tests/native/driver.o
	$(CC) $^ -lm -o $@
build/sanitized/driver: $(sanitized_OBJECTS) build/sanitized/tests/native/driver.o
	$(CC) $(SANITIZE) $^ -lm -o $@
EXACT_SEARCH := $(addprefix build/native/c/,base/% $(addprefix structure/width/,exact/% bit_graph.o plan.o))
build/native/two-searches: $(filter $(EXACT_SEARCH),$(native_OBJECTS)) build/native/tests/native/two_searches.o
	$(CC) $^ -lm -o $@
build/native/soft-bounds: $(native_OBJECTS) build/native/tests/native/soft_bounds.o
	$(CC) $^ -lm -o $@
build/fuzz/%-fuzzer: $(fuzz_OBJECTS) build/fuzz/tests/fuzz/%.o build/fuzz/tests/fuzz/harness.o
	clang $(SANITIZE) -fsanitize=fuzzer $^ -lm -o $@

# WebAssembly. Starting emcc takes longer than compiling a file, so each folder is one object.

C_FOLDERS := $(patsubst %/,%,$(sort $(dir $(C_SOURCES))))
WASM_FLAGS := -DNDEBUG -mbulk-memory -mnontrapping-fptoint

# The module is part of the page's first load, so the folders without hot loops are built for size.
COLD_FOLDERS := c/api c/explain c/reduce c/solve c/solve/certificate c/solve/interval c/solve/ledger \
  c/solve/treewidth c/structure c/structure/classes c/structure/expression c/structure/width
# Unrolled and vectorized loops are large, and pay only in the general solver's relaxation.
level_for = $(if $(filter $(COLD_FOLDERS),$(1)),-Os,-O2) \
  $(if $(filter %/relaxation,$(1)),,-fno-unroll-loops -fno-vectorize)

define wasm_folder
build/$(1)/$(3).o: $(wildcard $(3)/*.c) $(filter c/%,$(C_HEADERS)) $(CJSON) | emscripten
	@mkdir -p $$(@D)
	$(EMCC) $(C_FLAGS) $(WARNINGS) $(WASM_FLAGS) $(call level_for,$(3)) $(2) -r $(sort $(wildcard $(3)/*.c)) -o $$@
endef
define wasm_build
$(foreach folder,$(C_FOLDERS),$(eval $(call wasm_folder,$(1),$(2),$(folder))))
build/$(1)/cJSON.o: $(CJSON) | emscripten
	@mkdir -p $$(@D)
	$(EMCC) $(C_FLAGS) $(CJSON_FLAGS) $(WASM_FLAGS) -O2 $(2) -c $$< -o $$@
$(3): $(C_FOLDERS:%=build/$(1)/%.o) build/$(1)/cJSON.o
	$(EMCC) -Os $(WASM_LINK) $$^ -o $$@
endef
$(eval $(call wasm_build,simd,-msimd128,build/solver.wasm))
$(eval $(call wasm_build,scalar,,build/solver-scalar.wasm))

# Zopfli deflates the module 5% smaller than zlib does.
build/solver.wasm.deflate: build/solver.wasm | build/tools/check-imports.mjs zopfli
	node build/tools/check-imports.mjs $<
	zopfli --deflate -c $< >$@

# TypeScript. build/web holds each module unbundled, for the tests.

build/tools/%.mjs: web/tools/%.ts $(wildcard web/tools/*.ts) web/cli/server.ts $(MODULES)
	$(BIN)/esbuild $< --bundle --packages=external --platform=node --format=esm --log-level=warning --outfile=$@

# It reads the course as any lesson is read.
build/tools/build-modules.mjs: $(shell find web/formats web/lesson web/scene -name '*.ts')
build/modules.stamp: build/tools/build-modules.mjs build/solver.wasm.deflate build/release $(WEB_SOURCES)
	node $<
	@touch $@
dist/node.js: build/tools/build-package.mjs build/site.stamp public/built/preview.png
	node $<
build/site.stamp: build/tools/build-site.mjs build/modules.stamp
	node $<
	@touch $@

# The tool bundles the solver and the drawing. It runs after the site's build, which empties the folder.
build/tools/preview-picture.mjs: build/modules.stamp
public/built/preview.png: build/tools/preview-picture.mjs build/site.stamp
	node $<

# Checks

C_CHECKED := $(C_SOURCES) $(C_TESTS) c/api/wasm.c c/library/happy.c examples/library/solve.c

# Tools are installed first, since two installers cannot run at once. The rest shares two cores: the
# build, and then the checks, the longest first.
ON_TWO_CORES := -j2 $(if $(filter output-sync,$(.FEATURES)),--output-sync=target)
test:
	@.ci/install node emscripten zopfli cc clang-format clang-tidy nauty cadical graphviz chromium
	@$(MAKE) $(ON_TWO_CORES) all build/sanitized/driver build/tools/serve.mjs
	@$(MAKE) $(ON_TWO_CORES) test-page test-node lint

# What takes too long for every change: the page in other hosts and engines, its audits and longest walks,
# the sweeps under the sanitizers and at their widest, and clang-tidy's analyzer.
test-slow:
	@.ci/install node emscripten zopfli cc clang-tidy nauty cadical chromium firefox webkit xvfb poppler-utils libreoffice-calc pandoc mkdocs tex python3
	@$(MAKE) $(ON_TWO_CORES) all build/sanitized/driver build/tools/serve.mjs
	@$(MAKE) $(ON_TWO_CORES) test-audits test-hosts test-native test-wide test-large test-tex analyze

test-native: all library build/sanitized/driver build/native/two-searches build/native/soft-bounds
	@.ci/install python3
	node --test --test-reporter=spec --test-timeout=900000 $(wildcard tests/native/*.test.mjs)

test-tex: all
	@.ci/install tex poppler-utils
	node --test --test-reporter=spec --test-timeout=900000 $(wildcard tests/tex/*.test.mjs)

test-wide: all build/sanitized/driver
	@.ci/install nauty cadical libreoffice-calc
	WIDE_SWEEPS=1 node --test --test-reporter=spec --test-timeout=900000 $$(grep -rl 'sweep(' tests --include='*.test.mjs' | sort)

analyze: $(C_CHECKED:%=build/analyzed/%.ok)

lint: build/tools/check-layers.mjs $(C_CHECKED:%=build/tidy/%.ok)
	@.ci/install clang-format
	@clang-format --dry-run --Werror $$(find c tests examples -name '*.[ch]')
	$(BIN)/biome ci --error-on-warnings --colors=off
	$(BIN)/tsc
	node build/tools/check-layers.mjs

build/tidy/%.ok: % $(C_HEADERS) .clang-tidy $(CJSON)
	@.ci/install clang-tidy
	clang-tidy --quiet --checks='-clang-analyzer-*' $< -- $(C_FLAGS) $(WARNINGS)
	@mkdir -p $(@D) && touch $@
build/analyzed/%.ok: % $(C_HEADERS) .clang-tidy $(CJSON)
	clang-tidy --quiet $< -- $(C_FLAGS) $(WARNINGS)
	@mkdir -p $(@D) && touch $@

# For clangd and other editors' tools.
compile_commands.json: $(CJSON) FORCE
	@for file in $(C_CHECKED); do \
	  echo "{\"directory\": \"$$PWD\", \"file\": \"$$file\", \"command\": \"cc $(C_FLAGS) $(WARNINGS) -c $$file\"}"; \
	done | sed '1s/^/[/; $$!s/$$/,/; $$s/$$/]/' >$@

format: $(MODULES)
	@clang-format -i $$(find c tests examples -name '*.[ch]')
	$(BIN)/biome check --write --colors=off --reporter=concise

test-node: all build/sanitized/driver
	@.ci/install nauty cadical graphviz
	node --test --test-reporter=spec --test-timeout=900000 $$(find tests -name '*.test.mjs' ! -path 'tests/browser/*' ! -path 'tests/native/*' ! -path 'tests/tex/*' | sort)

browser_tests = $(1:%=tests/browser/%.test.mjs)
AUDITS := $(call browser_tests,access accessibility by-ear course cut-outs dev layout package presenting sheets)
HOSTS := $(call browser_tests,embed embed-fit exports figures firefox graded lecturer paper recipes scorm sharing term webkit)
LARGE := $(call browser_tests,networks photo-downloads pictures width work)
test-browser: test-page test-hosts test-audits test-large
test-page: FILES := $(filter-out $(AUDITS) $(HOSTS) $(LARGE),$(sort $(wildcard tests/browser/*.test.mjs)))
test-hosts: FILES := $(HOSTS)
test-audits: FILES := $(AUDITS)
test-large: FILES := $(LARGE)
test-page test-large: BROWSERS := chromium
test-audits: BROWSERS := chromium poppler-utils
test-hosts: BROWSERS := chromium firefox webkit xvfb poppler-utils pandoc mkdocs
test-page test-hosts test-audits test-large: all build/tools/serve.mjs
	@.ci/install $(BROWSERS)
	node --test --test-reporter=spec --test-timeout=900000 --test-concurrency=1 $(FILES)

# The release that the benchmarks compare with, where there is a history to take it from.
BASELINE ?= d4c9810
BASELINE_WASM := $(if $(wildcard .git),build/baseline/$(BASELINE).wasm)
PAGE_BASELINE ?= 81085a5
BASELINE_SITE := $(if $(wildcard .git),build/baseline/site-$(PAGE_BASELINE)/public)

bench: all build/solver-scalar.wasm build/native/driver build/tools/serve.mjs $(BASELINE_WASM) $(BASELINE_SITE)
	node tests/bench/run.mjs $(BASELINE_WASM:%=--baseline %) $(BASELINE_SITE:%=--old-site %) $(ARGS)

build/baseline/%.wasm: $(CJSON)
	mkdir -p $(@D)/$*/build $(@D)/$*/web $(@D)/$*/examples/gallery $(@D)/$*/tests
	git archive $* Makefile .ci c | tar -x -C $(@D)/$*
	cp -R build/cjson $(@D)/$*/build
	$(MAKE) -C $(@D)/$* build/solver.wasm
	cp $(@D)/$*/build/solver.wasm $@

build/baseline/site-%/public: $(CJSON) $(MODULES)
	rm -rf $(@D) && mkdir -p $(@D)/build
	git archive $* | tar -x -C $(@D)
	cp -R build/cjson $(@D)/build
	ln -s ../../../node_modules $(@D)/node_modules
	$(MAKE) -C $(@D) --old-file=$(MODULES) site

FUZZ_SECONDS ?= 300
FUZZERS := request expression cnf differential
fuzz: $(FUZZERS:%=fuzz-%)
fuzz-%: build/fuzz/%-fuzzer
	@mkdir -p build/fuzz/corpus/$* build/fuzz/findings
	$< build/fuzz/corpus/$* $(wildcard tests/fuzz/seeds/$*) -dict=tests/fuzz/words.dict -max_len=2000 \
	  -max_total_time=$(FUZZ_SECONDS) -timeout=20 -artifact_prefix=build/fuzz/findings/$*- -verbosity=0 -print_final_stats=1

mutants: all build/native/soft-bounds
	node tests/mutants/run.mjs $(ARGS)

clean:
	rm -rf build dist public/built public/index.html
