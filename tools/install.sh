# shellcheck shell=bash
# Sourced by ./dev. Each function installs one thing, and returns at once where it is there.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/lowcast
WASM_TARGET=wasm32-unknown-unknown

step() { printf '\n== %s\n' "$*" >&2; }
fail() { echo "dev: $*" >&2 && exit 1; }
have() { command -v "$1" >/dev/null; }
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

install_from_apt() {
  have apt-get || fail "install $* and run this again"
  step "Installing $*"
  as_root apt-get update -q
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "$@"
}

# install_from_conda NAME PACKAGE..., into the environment $CACHE/NAME
install_from_conda() {
  have micromamba || fail "install micromamba, for $1, and run this again"
  step "Installing $1"
  micromamba create --yes --quiet --prefix "$CACHE/$1" --channel conda-forge "${@:2}"
}

install_chromium() {
  [[ -n ${CHROMIUM:-} ]] || have chromium || have chromium-browser || have google-chrome ||
    install_from_apt chromium fonts-liberation
}

install_firefox() {
  [[ -n ${FIREFOX:-} ]] || have firefox-esr || have firefox || ! have apt-get ||
    install_from_apt firefox-esr
}

has_wasm_target() {
  local folder
  folder=$(rustc "$@" --print target-libdir --target $WASM_TARGET 2>/dev/null) &&
    compgen -G "$folder/libstd-*" >/dev/null
}

# Sets WASM_TOOLCHAIN to the rustup toolchain that can build wasm.
install_wasm_toolchain() {
  [[ -z ${WASM_TOOLCHAIN:-} ]] || return 0
  have rustup || fail "install Rust from https://rustup.rs and run this again"
  if ! has_wasm_target && has_wasm_target +debian; then
    WASM_TOOLCHAIN=debian
  elif has_wasm_target || rustup target add $WASM_TARGET; then
    WASM_TOOLCHAIN=$(rustup show active-toolchain | cut -d ' ' -f 1)
    return
  fi
  have apt-get || fail "rustup could not add the $WASM_TARGET target"
  # Also rebuilds the standard library after Debian has updated the compiler.
  tools/debian-wasm-toolchain.sh
  WASM_TOOLCHAIN=debian
}

# install_node_modules [FOLDER]
install_node_modules() {
  local folder=${1:-www}
  have npm || fail "install Node.js 20.19 or later and run this again"
  cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed" && return
  step "Installing the npm packages of $folder"
  (cd "$folder" && npm ci)
  cp "$folder/package-lock.json" "$folder/node_modules/.installed"
}

# install_python_packages NAME REQUIREMENTS [BASE], into the environment $CACHE/NAME. It also sees the
# packages of the Python BASE.
install_python_packages() {
  local environment=$CACHE/$1
  cmp -s "$2" "$environment/.installed" && return
  step "Installing $2"
  "${3:-python3}" -c 'import ensurepip' 2>/dev/null || install_from_apt python3-venv
  "${3:-python3}" -m venv --clear ${3:+--system-site-packages} "$environment"
  "$environment/bin/pip" install --quiet --disable-pip-version-check --requirement "$2"
  cp "$2" "$environment/.installed"
}

install_linters() {
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  have shellcheck || install_from_apt shellcheck
  install_python_packages lint tools/lint-requirements.txt
  install_actionlint
}

# Debian has none, so only CI must have it.
install_actionlint() {
  PATH=$PATH:$CACHE/actionlint/bin
  if have actionlint || [[ -z ${CI:-} ]]; then return; fi
  install_from_conda actionlint actionlint
}

# Only crates.io has it. Unoptimised, it builds sooner and is quick enough.
install_semver_checks() {
  [[ -x $CACHE/semver/bin/cargo-semver-checks ]] && return
  step "Installing cargo-semver-checks"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --locked --debug --root "$CACHE/semver" \
    cargo-semver-checks@0.51.0
}

install_peers() {
  install_node_modules bench
  install_python_packages peers bench/requirements.txt
}

# PyPI's build for Linux brings gigabytes of CUDA with it.
install_pytorch() {
  [[ -x $CACHE/pytorch/bin/python ]] || install_from_conda pytorch pytorch-cpu=2.10 numpy
}

# Names in LOWCAST_PYTHON the Python that builds and tests the wheel. Where conda-forge's PyTorch cannot
# be had, it has none, and the example is skipped, except in CI.
install_python() {
  local name=python base=
  if [[ -x $CACHE/pytorch/bin/python || -n ${CI:-} ]] || have micromamba; then
    install_pytorch
    name=python-with-pytorch base=$CACHE/pytorch/bin/python
  fi
  install_python_packages $name python/tests/requirements.txt "$base"
  export LOWCAST_PYTHON=$CACHE/$name/bin/python
}

# A real ntfy for the tests, and a place for the shared folder's Nightscout. Without micromamba
# those tests skip, except in CI.
install_servers() {
  [[ -n ${LOWCAST_SHARED:-} ]] && have micromamba || return 0
  export LOWCAST_SERVERS=$CACHE
  [[ -x $CACHE/ntfy/bin/ntfy ]] || install_from_conda ntfy 'ntfy>=2.16'
}
