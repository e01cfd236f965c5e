#!/usr/bin/env bash
# Installs Lowcast as a user would, and runs a forecast outside the checkout.
#
#     tools/check-install.sh npm                   # after ./dev build
#     tools/check-install.sh crates [OPTION...]    # from the files that `cargo package` makes
#     tools/check-install.sh git [OPTION...]       # from the last commit
#     tools/check-install.sh wheel /PATH/TO.whl    # into a new Python environment
#     tools/check-install.sh pip [OPTION...]       # the same, built from the last commit
#
# Options go to `cargo install` or pip, which build burn afresh; so this is no part of CI. With
# INSTALL_TO, the command is left in that folder's `bin`.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$root/trainer/tests/fixtures/released-0.1.0/people/a.csv" export.csv

from_npm() {
  npm pack --silent "$root/pkg" >&2
  npm init --yes >/dev/null
  npm install --offline --silent ./lowcast-*.tgz >&2
  cp "$root/pkg/examples/node.mjs" .
  node node.mjs export.csv
}

install_and_forecast() {
  cargo install --locked --force --root "${INSTALL_TO:-$work}" "$@" >&2
  "${INSTALL_TO:-$work}/bin/lowcast" forecast export.csv --format json
}

from_git() { install_and_forecast --git "file://$root" lowcast-cli "$@"; }

from_crates() {
  cargo package --quiet --no-verify --allow-dirty --manifest-path "$root/Cargo.toml" \
    --package lowcast --package lowcast-watcher --package lowcast-cli --target-dir "$work/made"
  wc -c made/package/*.crate >&2
  mkdir library watcher command
  tar -xzf made/package/lowcast-[0-9]*.crate -C library --strip-components 1
  tar -xzf made/package/lowcast-watcher-*.crate -C watcher --strip-components 1
  tar -xzf made/package/lowcast-cli-*.crate -C command --strip-components 1
  # The unpacked libraries stand in for those that a registry would hold.
  local patch=(
    --config "patch.crates-io.lowcast.path='$work/library'"
    --config "patch.crates-io.lowcast-watcher.path='$work/watcher'"
  )
  cargo update --quiet --manifest-path command/Cargo.toml "${patch[@]}" lowcast lowcast-watcher
  install_and_forecast --path command "${patch[@]}" "$@"
}

from_wheel() {
  "${PYTHON:-python3}" -m venv environment
  local python=environment/bin/python
  [[ -e $python ]] || python=environment/Scripts/python
  "$python" -m pip install --disable-pip-version-check "$@" >&2
  "$python" -c 'import json, lowcast, numpy
print(json.dumps({"probability": numpy.nanmax(lowcast.forecast("export.csv")["low_30min"])}))'
}

from_pip() { from_wheel "git+file://$root" "$@"; }

case ${1:-} in
  npm | crates | git | wheel | pip) "from_$1" "${@:2}" >forecast.json ;;
  *) echo "usage: tools/check-install.sh npm|crates|git|wheel|pip [OPTION...]" >&2 && exit 2 ;;
esac
grep -Eq '"probability": ?[01]' forecast.json || { echo "$1: no chance was forecast" >&2 && exit 1; }
echo "$1: installed, and forecast"
