#!/usr/bin/env bash
# Runs a build with `--features cuda` on the system's LLVM, in place of the one that it downloads:
#
#     tools/system-llvm.sh cargo install --locked --path trainer --features cuda
#
# cubecl-cuda always links cubecl-llvm, whose build downloads LLVM unless it finds one installed.
# The versions may differ only because Lowcast compiles its kernels with NVRTC and never runs LLVM.
# So this installation is kept apart from the one that other projects would find.
set -euo pipefail
root=$(dirname "${BASH_SOURCE[0]}")/..

(($#)) || { echo "usage: tools/system-llvm.sh COMMAND..." >&2 && exit 2; }
config=$(command -v "${LLVM_CONFIG:-llvm-config-22}") ||
  { echo "install llvm-22-dev, or name an llvm-config in LLVM_CONFIG" >&2 && exit 1; }
wanted=$(sed -n '/^name = "tracel-llvm-bundler"/{n;s/version = "\(.*\)"/\1/p}' "$root/Cargo.lock")

export XDG_DATA_HOME=${XDG_CACHE_HOME:-$HOME/.cache}/lowcast/llvm
prefix=$XDG_DATA_HOME/tracel/tracel-llvm-$wanted
mkdir -p "$prefix/bin"
# The build asks `--link-static QUESTION`; the shared library is given as a system one instead.
cat >"$prefix/bin/llvm-config" <<END
#!/bin/sh
case \$2 in
  --libs) ;;
  --system-libs) exec "$config" --link-shared --libs ;;
  *) exec "$config" "\$2" ;;
esac
END
chmod +x "$prefix/bin/llvm-config"
[[ -e $prefix/.tracel-llvm-installed ]] || touch "$prefix/.tracel-llvm-installed"
exec "$@"
