# shellcheck shell=bash
# Sourced by ./dev: how each part is built.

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
  local module=$1
  shift
  install_wasm_toolchain
  cargo_in wasm "+$WASM_TOOLCHAIN" rustc --locked --package lowcast --lib --target "$WASM_TARGET" \
    --profile "$(wasm_profile "$module")" --no-default-features --features "$module" "$@"
}

# Runs a function for each module, side by side, since much of either's build keeps to one core.
for_both_modules() {
  install_wasm_toolchain
  claim_target wasm
  "$1" webgpu &
  local other=$!
  "$1" cpu
  wait "$other"
}

compile_module() {
  step "Building the $1 module"
  wasm_rustc "$1" --crate-type cdylib -- -C lto=fat
}

# bind_module cpu|webgpu [FOLDER]: writes a compiled module into pkg/wasm, with its glue and types.
bind_module() {
  native_cargo run --locked --quiet --package lowcast-bindgen -- \
    "$CACHE/target/wasm/$WASM_TARGET/$(wasm_profile "$1")/lowcast.wasm" "${2:-pkg/wasm/$1}" "$1"
}

build_module() {
  compile_module "$1"
  bind_module "$1"
}

# `cargo clippy` would check all of burn once more for each module; this uses the built one.
lint_module() {
  install_wasm_toolchain
  RUSTC_WORKSPACE_WRAPPER=$(rustup which --toolchain "$WASM_TOOLCHAIN" clippy-driver) \
    wasm_rustc "$1" --features bench --crate-type rlib -- -C opt-level=0 -D warnings
}

# Builds the `lowcast` command and names it in LOWCAST_COMMAND.
build_command() {
  # With the tests' dependencies, whose features would otherwise make a second build of burn.
  native_cargo build --locked --all-targets
  export LOWCAST_COMMAND=$CACHE/target/native/debug/lowcast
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
  step "Building the benchmark's module"
  wasm_rustc cpu --features bench --crate-type cdylib -- -C lto=fat
  bind_module cpu bench/harness/wasm
}

build_site() {
  step "Building the site"
  in_www vite build "$@"
}
