#!/usr/bin/env bash
# fuzz.sh TIME runs each fuzz target in turn, since go test takes one at a time.
set -euo pipefail
cd "$(dirname "$0")/.."
git grep -oE '^func Fuzz\w+' -- '*_test.go' | while IFS=': ' read -r file _ target; do
  go test -trimpath -run '^$' -fuzz "^$target\$" -fuzztime "$1" "./$(dirname "$file")"
done
