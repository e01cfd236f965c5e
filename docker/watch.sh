#!/usr/bin/env bash
# Runs `lowcast watch`, and keeps its newest line where health.sh reads it.
set -euo pipefail
newest=${TMPDIR:-/tmp}/lowcast-newest.json

keep_newest() {
  while IFS= read -r line; do
    printf '%s\n' "$line" >"$newest.new" && mv "$newest.new" "$newest"
    printf '%s\n' "$line"
  done
}

# A restarted container keeps its files, and must earn its health again.
rm -f "$newest"
exec lowcast watch --format json "$@" > >(set +e && keep_newest)
