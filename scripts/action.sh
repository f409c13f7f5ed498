#!/usr/bin/env bash
# The script of action.yml. It builds scimproof from the action's own source, unless
# SCIMPROOF_BINARY names one, and exits as scimproof run does. With the argument
# "cleanup" it removes what a run left that was killed.
set -euo pipefail

binary=${SCIMPROOF_BINARY:-$RUNNER_TEMP/scimproof}
out=${INPUT_OUT:-reports/latest}
args=("--out=$out")
for option in url replay record profile quick seats rate domain members-query features config strict known allow-writes; do
  input=INPUT_$(tr 'a-z-' 'A-Z_' <<<"$option")
  [ -z "${!input:-}" ] || args+=("--$option=${!input}")
done
while read -r line; do
  [ -z "${line%$'\r'}" ] || args+=("${line%$'\r'}")
done <<<"${INPUT_ARGS:-}"
[ -z "${INPUT_TOKEN:-}" ] || export SCIMPROOF_TOKEN=$INPUT_TOKEN

if [ "${1:-}" = cleanup ]; then
  [ -x "$binary" ] && [ -z "${INPUT_REPLAY:-}" ] || exit 0
  # cleanup takes only those of the run's flags that say how to reach the server.
  help=$("$binary" cleanup --help)
  connection=() wanted=false
  for arg in "${args[@]}"; do
    if [[ $arg == -* ]]; then
      [[ $help == *"  ${arg%%=*} "* ]] && wanted=true || wanted=false
    fi
    if $wanted; then connection+=("$arg"); fi
  done
  exec "$binary" cleanup ${connection[@]+"${connection[@]}"}
fi

# The job's own go.work, build flags and target platform are not meant for this build.
[ -n "${SCIMPROOF_BINARY:-}" ] ||
  GOWORK=off GOFLAGS='' GOOS='' GOARCH='' CGO_ENABLED=0 go build -C "$GITHUB_ACTION_PATH" -trimpath -o "$binary" ./cmd/scimproof

# GitHub signals only this shell, twice. The run gets the first signal alone, since a second
# would cut its clean-up short.
"$binary" run "${args[@]}" &
run=$!
signalled=false waiting=true
trap '$signalled || kill -TERM "$run" 2>/dev/null || true; signalled=true waiting=true' INT TERM HUP
# A signal ends the wait, but not the run.
while $waiting; do
  waiting=false code=0
  wait "$run" || code=$?
done

# After bad usage or a kill, whatever is in the folder is from an earlier run.
if [[ $code == [013] && -f $out/results.json ]]; then
  cat "$out/summary.md" >>"$GITHUB_STEP_SUMMARY"
  echo "verdict=$(grep -m1 -oE '"verdict": ?"[a-z]+"' "$out/results.json" | head -n1 | cut -d'"' -f4)" >>"$GITHUB_OUTPUT"
fi
exit "$code"
