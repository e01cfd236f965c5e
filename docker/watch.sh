#!/usr/bin/env bash
# Runs `lowcast watch`, and keeps each person's newest line where health.sh reads it.
set -euo pipefail
newest=${TMPDIR:-/tmp}/lowcast-newest

keep_newest() {
  while IFS= read -r line; do
    # All before the state is the name, if there is one.
    person=$(cksum <<<"${line%%\"state\":*}")
    printf '%s\n' "$line" >"$newest.new" && mv "$newest.new" "$newest/$person"
    printf '%s\n' "$line"
  done
}

# A restarted container keeps its files, and must earn its health again.
rm -rf "$newest"
mkdir "$newest" || true # A full disk must not stop the alarm.
exec lowcast watch --format json "$@" > >(set +e && keep_newest)
