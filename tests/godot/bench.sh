#!/usr/bin/env bash
# Prints the table of docs/godot.md. It needs Chromium, and 'npm ci' in this folder.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd -P)
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT

for example in doves boids currents march; do
  "$here/../../flockwright" export $example --to godot --out "$project" >/dev/null
done
"$here/../../flockwright" export starlings --to godot --out "$project" >/dev/null 2>&1
"$here/../../flockwright" export swarm --to godot --out "$project" --seconds 0.4 >/dev/null 2>&1
node "$here/run.mjs" "$project" benchmark | grep -E '^(Godot Engine|\||SCRIPT ERROR|ERROR: Flockwright)'
