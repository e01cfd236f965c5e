#!/usr/bin/env bash
# Builds the release's static Linux commands, and has each watch a site until a low rings. Arm runs
# under QEMU. It needs x86-64 Debian and micromamba, and builds burn twice; so this is no part of CI.
#
#     tools/check-static.sh [x86_64] [aarch64]
#
# The builds are unoptimised, which is much quicker. CARGO_BUILD_JOBS limits the cores.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source=tools/install.sh
source tools/install.sh
# shellcheck source=tools/musl-toolchain.sh
source tools/musl-toolchain.sh

(($# > 0)) || set -- x86_64 aarch64
for arch; do
  [[ $arch == x86_64 || $arch == aarch64 ]] || fail "the architectures are x86_64 and aarch64"
  install_musl_target "$arch"
  step "Building for $arch"
  levels=(--config profile.dev.opt-level=0 --config profile.dev.package.lowcast.opt-level=0)
  # Its half-precision instructions assemble only once they are inlined, as in a release.
  [[ $arch != aarch64 ]] || levels+=(--config profile.dev.package.gemm-f16.opt-level=3)
  musl_build "$arch" --locked --package lowcast-cli --bin lowcast "${levels[@]}"
  command=("$STATIC/target/$arch-unknown-linux-musl/debug/lowcast")
  needs=$(readelf --program-headers --dynamic "${command[0]}")
  [[ $needs != *INTERP* && $needs != *NEEDED* ]] || fail "the command for $arch is not static"
  if [[ $arch == aarch64 ]]; then
    have qemu-aarch64 || install_from_apt qemu-user
    # The oldest core of a 64-bit Raspberry Pi.
    command=(qemu-aarch64 -cpu cortex-a53 "${command[@]}")
  fi
  python3 tools/ring_check.py "${command[@]}"
done
