#!/usr/bin/env bash
# The script of action.yml. It builds scimproof from the action's own source,
# unless SCIMPROOF_BINARY names one, and exits as scimproof run does.
set -euo pipefail

binary=${SCIMPROOF_BINARY:-$RUNNER_TEMP/scimproof}
[ -n "${SCIMPROOF_BINARY:-}" ] || CGO_ENABLED=0 go build -C "$GITHUB_ACTION_PATH" -trimpath -o "$binary" ./cmd/scimproof

out=${INPUT_OUT:-reports/latest}
args=(run "--out=$out")
[ -z "${INPUT_URL:-}" ] || args+=("--url=$INPUT_URL")
[ -z "${INPUT_REPLAY:-}" ] || args+=("--replay=$INPUT_REPLAY")
[ -z "${INPUT_PROFILE:-}" ] || args+=("--profile=$INPUT_PROFILE")
[ -z "${INPUT_KNOWN:-}" ] || args+=("--known=$INPUT_KNOWN")
[ -z "${INPUT_ALLOW_WRITES:-}" ] || args+=("--allow-writes=$INPUT_ALLOW_WRITES")
[ -z "${INPUT_TOKEN:-}" ] || export SCIMPROOF_TOKEN=$INPUT_TOKEN
while read -r line; do
  [ -z "${line%$'\r'}" ] || args+=("${line%$'\r'}")
done <<<"${INPUT_ARGS:-}"

code=0
"$binary" "${args[@]}" || code=$?

# After bad usage, whatever is in the folder is from an earlier run.
if [ "$code" -ne 2 ] && [ -f "$out/results.json" ]; then
  cat "$out/summary.md" >>"$GITHUB_STEP_SUMMARY"
  echo "verdict=$(grep -m1 -oE '"verdict": ?"[a-z]+"' "$out/results.json" | head -n1 | cut -d'"' -f4)" >>"$GITHUB_OUTPUT"
fi
exit "$code"
