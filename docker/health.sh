#!/usr/bin/env bash
# Succeeds only while the watcher is judging everyone's fresh readings. It prints a line at each of
# them, and the slowest sensor gives one every 15 minutes.
set -euo pipefail
newest=${TMPDIR:-/tmp}/lowcast-newest

unhealthy() { echo "$1" && exit 1; }

for line in "$newest"/*; do
  [[ -n $(find "$line" -mmin -20 2>/dev/null) ]] || unhealthy "no line in the last 20 minutes"
  grep -Eq '"state":"(quiet|warning|low|high)"' "$line" || unhealthy "a site gives no fresh readings"
done
