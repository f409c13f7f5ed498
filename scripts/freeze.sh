#!/usr/bin/env bash
# freeze.sh VERSION COMMIT adds a release's features and profiles to features/releases.zip,
# with which its recordings are replayed from then on. Run it once, right after the release.
set -euo pipefail
cd "$(dirname "$0")/.."

usage="usage: freeze.sh VERSION COMMIT"
version=${1:?$usage} commit=${2:?$usage}
version=${version#v}
archive=$PWD/features/releases.zip
if [ -f "$archive" ] && unzip -l "$archive" "$version/*" >/dev/null; then
  echo "$version is frozen already, and a frozen release never changes" >&2
  exit 2
fi
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

git archive --prefix="$version/" "$commit:features" | tar -x -C "$stage"
cd "$stage"
find "$version" -mindepth 2 -maxdepth 2 \( -name '*.feature' -o -name '*.yaml' \) -not -path '*/requirements/*' |
  sort | zip -q9X "$archive" -@
