#!/usr/bin/env bash
# Stands in for rustdoc, and writes the JSON that cargo-semver-checks reads. That is unstable, and
# allowing it for the whole of cargo would make the dependencies build again.
RUSTC_BOOTSTRAP=1 exec rustdoc "$@" -Z unstable-options --output-format json \
  --document-private-items --document-hidden-items --cap-lints allow
