#!/usr/bin/env bash
# dist.sh [VERSION] builds the release archives and their checksums in dist/.
# PLATFORMS narrows the list, and DIST names another folder.
set -euo pipefail
cd "$(dirname "$0")/.."

version=${1:-$(go run -trimpath ./cmd/scimproof --version | awk '{print $NF}')}
version=${version#v}
platforms=${PLATFORMS:-linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64}
mkdir -p "${DIST:-dist}"
dist=$(cd "${DIST:-dist}" && pwd)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
rm -f "$dist"/scimproof_*.tar.gz "$dist"/scimproof_*.zip

for platform in $platforms; do
  os=${platform%/*} arch=${platform#*/}
  name=scimproof_${version}_${os}_${arch}
  mkdir "$stage/$name"
  CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -o "$stage/$name/" \
    -ldflags "-s -w -X github.com/scimproof/scimproof/internal/runner.version=$version" ./cmd/scimproof
  cp -R README.md docs "$stage/$name"
  if [ "$os" = windows ]; then
    (cd "$stage/$name" && zip -qr "$dist/$name.zip" .)
  else
    (cd "$stage/$name" && tar -czf "$dist/$name.tar.gz" -- *)
  fi
done

cd "$dist"
if command -v sha256sum >/dev/null; then sha256sum scimproof_*; else shasum -a 256 scimproof_*; fi | tee checksums.txt
