#!/usr/bin/env bash
# Installs scimproof in both documented ways, and runs the main job from an empty folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

main_job() {
  (cd "$(mktemp -d "$work/empty.XXXX")" && "$1" --version && "$1" run --demo >/dev/null && grep -q '"conformant"' reports/latest/results.json)
}

git clone -q "file://$root" "$work/clone"
(cd "$work/clone" && GOBIN=$work/bin go install -trimpath ./cmd/scimproof)
main_job "$work/bin/scimproof"

DIST=$work/dist "$root/scripts/dist.sh" >/dev/null
(cd "$work/dist" && sha256sum --check --quiet checksums.txt && [ "$(wc -l <checksums.txt)" -eq 6 ])
mkdir "$work/unpacked"
tar -xzf "$work"/dist/scimproof_*_"$(go env GOOS)_$(go env GOARCH)".tar.gz -C "$work/unpacked"
main_job "$work/unpacked/scimproof"
echo "go install and make dist: ok"
