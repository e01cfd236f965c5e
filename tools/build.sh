# shellcheck shell=bash
# Sourced by ./dev: how each part is built.

# The stable ABI needs no interpreter, and PyO3 would be built again for each that it was shown.
export PYO3_NO_PYTHON=1

# Cargo judges by modification time, so it would take another checkout's build for this one's.
claim_target() {
  local folder=$CACHE/target/$1
  if [[ $(cat "$folder/checkout" 2>/dev/null) != "$PWD" ]]; then
    mkdir -p "$folder"
    rm -rf "$folder"/{*,*/*}/.fingerprint/lowcast-*
    echo "$PWD" >"$folder/checkout"
  fi
}

# cargo_in NAME ARGUMENT...: cargo with a target folder that outlives the checkout.
cargo_in() {
  claim_target "$1"
  CARGO_TARGET_DIR=$CACHE/target/$1 cargo "${@:2}"
}

native_cargo() { cargo_in native "$@"; }

wasm_profile() { if [[ $1 == cpu ]]; then echo wasm; else echo wasm-gpu; fi; }

# wasm_rustc cpu|webgpu ARGUMENT...
wasm_rustc() {
  install_wasm_toolchain
  cargo_in wasm "+$WASM_TOOLCHAIN" rustc --locked --lib --target "$WASM_TARGET" \
    --profile "$(wasm_profile "$1")" "${@:2}"
}

# library_rustc cpu|webgpu ARGUMENT...
library_rustc() { wasm_rustc "$1" --package lowcast --no-default-features --features "$1" "${@:2}"; }

# Runs a function for each module, side by side, since much of either's build keeps to one core.
for_both_modules() {
  install_wasm_toolchain
  claim_target wasm
  "$1" webgpu &
  local other=$!
  "$1" cpu
  wait "$other"
}

# compile_module cpu|webgpu [CARGO OPTION...]
compile_module() {
  step "Building the $1 module"
  if [[ $1 == cpu ]]; then
    wasm_rustc cpu --package lowcast-module "${@:2}"
  else
    library_rustc "$1" --crate-type cdylib -- -C lto=fat
  fi
}

build_bindgen() { native_cargo build --locked --quiet --package lowcast-bindgen; }

# bindgen cpu|webgpu FOLDER: writes a compiled module with its glue and types.
bindgen() {
  local binder=$CACHE/target/native/debug/lowcast-bindgen built
  built=$CACHE/target/wasm/$WASM_TARGET/$(wasm_profile "$1")
  build_bindgen
  if [[ $1 == cpu ]]; then
    LOWCAST_KEEP_NAMES=1 "$binder" "$built/lowcast_module.wasm" "$2" "$1"
    order_functions "$(cd "$2" && pwd)/cpu_bg.wasm"
  else
    "$binder" "$built/lowcast.wasm" "$2" "$1"
  fi
}

# In the order of their names, a generic function's copies lie side by side, and gzip makes the module
# 4% smaller. wasm-opt's optimisations take much longer, and add under 1% to that.
order_functions() {
  in_www wasm-opt "$1" --reorder-functions-by-name ${LOWCAST_KEEP_NAMES:+--debuginfo} --output "$1"
}

bind_module() { bindgen "$1" "pkg/wasm/$1"; }

build_module() {
  compile_module "$1"
  bind_module "$1"
}

# `cargo clippy` would check all of burn once more for each module; this uses the built one.
lint_module() {
  install_wasm_toolchain
  RUSTC_WORKSPACE_WRAPPER=$(rustup which --toolchain "$WASM_TOOLCHAIN" clippy-driver) \
    library_rustc "$1" --features bench --crate-type rlib -- -C opt-level=0 -D warnings
}

# Likewise.
lint_bindgen() {
  RUSTC_WORKSPACE_WRAPPER=$(rustup which clippy-driver) \
    native_cargo rustc --locked --package lowcast-bindgen -- -D warnings
}

# Builds the `lowcast` command and names it in LOWCAST_COMMAND.
build_command() {
  # With the tests' dependencies, whose features would otherwise make a second build of burn.
  native_cargo build --locked --all-targets
  export LOWCAST_COMMAND=$CACHE/target/native/debug/lowcast
}

# Builds the wheel as the tests' Rust is built, so with the same burn, and installs it in LOWCAST_PYTHON.
build_wheel() {
  install_python
  step "Building the wheel"
  local wheels=$CACHE/target/native/wheels
  claim_target native
  rm -rf "$wheels"
  CARGO_TARGET_DIR=$CACHE/target/native "${LOWCAST_PYTHON%/*}/maturin" build --profile dev --out "$wheels"
  "$LOWCAST_PYTHON" -m pip install --quiet --disable-pip-version-check --force-reinstall --no-deps "$wheels"/*.whl
}

# Builds the command and the native benchmark as a release would. Dependencies are optimised in every
# profile, so this needs no second burn.
build_optimised() {
  step "Building the native benchmark"
  local settings=() package setting
  for package in lowcast lowcast-watcher lowcast-cli; do
    for setting in opt-level=3 debug-assertions=false overflow-checks=false; do
      settings+=(--config "profile.dev.package.$package.$setting")
    done
  done
  native_cargo build --locked --bins --example bench "${settings[@]}"
  export LOWCAST_COMMAND=$CACHE/target/native/debug/lowcast
  export LOWCAST_BENCH=$CACHE/target/native/debug/examples/bench
}

RUSTDOC_JSON=$PWD/tools/rustdoc-json.sh

# write_interface FILE: rustdoc's JSON of the crate in this folder. With `--examples` the
# dependencies have the tests' features, so those that clippy has checked serve again.
write_interface() {
  RUSTDOC=$RUSTDOC_JSON native_cargo doc --locked --no-deps --lib --examples
  mv "$CACHE/target/native/doc/lowcast.json" "$1"
}

# in_www TOOL ARGUMENT...
in_www() {
  install_node_modules
  (cd www && "node_modules/.bin/$1" "${@:2}")
}

build_package() {
  step "Building the npm package"
  rm -rf pkg/dist
  in_www tsc --project ../pkg
  cp LICENSE-* pkg/
  join_package_locales
}

# One file a language, for `loadLanguage`.
join_package_locales() {
  rm -rf pkg/locales
  mkdir pkg/locales
  local folder
  for folder in locales/*/; do
    awk '!/^#/' "$folder"crate/*.ftl >"pkg/locales/$(basename "$folder").ftl"
  done
}

# The CPU module with the benchmark's entry points, beside the harness and outside the package.
build_bench_module() {
  compile_module cpu --features bench
  bindgen cpu bench/harness/wasm
}

build_site() {
  step "Building the site"
  in_www vite build "$@"
}
