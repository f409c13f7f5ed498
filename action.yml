name: scimproof
description: Test a SCIM server, or replay a recording, and write JUnit XML and a job summary
inputs:
  url:
    description: The server's SCIM base URL
  token:
    description: Its bearer token; pass a secret
  replay:
    description: A recording to judge, in place of url
  record:
    description: A folder in which to keep the traffic
  profile:
    description: The profiles to run, as a,b
  allow-writes:
    description: Set to true to consent to test data on a server that is not loopback
  quick:
    description: Set to true to find the most harm with the fewest requests and seats
  seats:
    description: How many resources the run may have at once
  rate:
    description: How many requests it may send, such as 5, 100/m or 1000/h
  domain:
    description: The domain of user names and email addresses
  members-query:
    description: The query that makes a read of a group show its members
  features:
    description: A folder of your own scenarios
  config:
    description: A configuration file, in place of scimproof.yaml
  strict:
    description: Set to true to count warnings as failures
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
      # Without exec, the signal of a cancelled job would end at this shell.
      run: exec "$GITHUB_ACTION_PATH/scripts/action.sh"
      # Inputs reach the script as variables, so that none is ever read as shell.
      env:
        INPUT_URL: ${{ inputs.url }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_REPLAY: ${{ inputs.replay }}
        INPUT_RECORD: ${{ inputs.record }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_ALLOW_WRITES: ${{ inputs.allow-writes }}
        INPUT_QUICK: ${{ inputs.quick }}
        INPUT_SEATS: ${{ inputs.seats }}
        INPUT_RATE: ${{ inputs.rate }}
        INPUT_DOMAIN: ${{ inputs.domain }}
        INPUT_MEMBERS_QUERY: ${{ inputs.members-query }}
        INPUT_FEATURES: ${{ inputs.features }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_KNOWN: ${{ inputs.known }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_ARGS: ${{ inputs.args }}
    # GitHub kills a step ten seconds after it cancels it, which a slow tenant's clean-up can outlast.
    - if: ${{ cancelled() }}
      shell: bash
      run: exec "$GITHUB_ACTION_PATH/scripts/action.sh" cleanup
      env:
        INPUT_URL: ${{ inputs.url }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_REPLAY: ${{ inputs.replay }}
        INPUT_RATE: ${{ inputs.rate }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_ARGS: ${{ inputs.args }}
