#!/usr/bin/env bash
# Prints the figures of docs/unity.md. It exports examples, and plays them under Mono on the stand-in for Unity.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd -P)
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT

export_example() {
  "$here/../../flockwright" export "$@" --to unity --out "$project" >/dev/null
}

export_example swarm --seconds 5
for example in boids hawk march starlings; do
  export_example $example
done

# The test program finds the importers in the assembly of this name.
program=$project/Flockwright.Editor.exe
mcs -langversion:7 -codepage:utf8 -optimize -warn:0 -out:"$program" \
  -recurse:"$project/Packages/org.flockwright.unity/*.cs" -recurse:"$here/mono/*.cs"
mono --version | sed -n 1p
# Floats are computed as doubles, which is the slower of the two ways that C# allows.
mono -O=-float32 "$program" bench "$project"
