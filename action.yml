name: scimproof
description: Test a SCIM server, or replay a recording, and write JUnit XML and a job summary
inputs:
  url:
    description: The server's SCIM base URL
  token:
    description: Its bearer token; pass a secret
  replay:
    description: A recording to judge, in place of url
  profile:
    description: The profiles to run, as a,b
  allow-writes:
    description: Set to true to consent to test data on a server that is not loopback
  known:
    description: A known-failure list
  out:
    description: The folder for the reports
    default: reports/latest
  args:
    description: More arguments for scimproof run, one a line
outputs:
  verdict:
    description: conformant, partial, nonconformant or inconclusive
    value: ${{ steps.run.outputs.verdict }}
runs:
  using: composite
  steps:
    - uses: actions/setup-go@v5
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false
    - id: run
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action.sh"'
      # Inputs reach the script as variables, so that none is ever read as shell.
      env:
        INPUT_URL: ${{ inputs.url }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_REPLAY: ${{ inputs.replay }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_ALLOW_WRITES: ${{ inputs.allow-writes }}
        INPUT_KNOWN: ${{ inputs.known }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_ARGS: ${{ inputs.args }}
