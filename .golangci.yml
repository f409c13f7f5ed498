version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocritic
    - gocyclo
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    gocyclo:
      min-complexity: 20
    forbidigo:
      forbid:
        - pattern: ^(fmt\.Print.*|os\.Exit|os\.Stdout|os\.Stderr|log\.(Fatal|Print).*)$
          msg: only cmd/ prints or exits
    nolintlint:
      require-explanation: true
      require-specific: true
    depguard:
      rules:
        judge-shares-no-logic-with-the-server:
          files:
            - "**/steps/**"
            - "**/schemas/**"
            - "**/internal/**"
            - "!**/internal/{server,harness,inventory,clitest}/**"
            - "!$test"
          deny:
            - pkg: github.com/scimproof/scimproof/internal/server
              desc: a bug shared by the judge and the built-in server would cancel itself out
            - pkg: github.com/scimproof/scimproof/internal/report
              desc: data flows towards the reports, never back
        server-shares-no-logic-with-the-judge:
          files:
            - "**/internal/server/**"
            - "!$test"
          list-mode: lax
          allow:
            - github.com/scimproof/scimproof/internal/server
          deny:
            - pkg: github.com/scimproof/scimproof
              desc: a bug shared by the judge and the built-in server would cancel itself out
  exclusions:
    presets:
      - std-error-handling
    rules:
      - path: (^cmd/|^test/bench/|_test\.go$)
        linters: [forbidigo]
formatters:
  enable:
    - gofmt
    - goimports
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
