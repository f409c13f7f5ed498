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
        # Each folder of internal imports only those below it: see docs/architecture.md.
        explore:
          files: ["**/internal/explore/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
        runner:
          files: ["**/internal/runner/**", "**/steps/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
            - pkg: github.com/scimproof/scimproof/internal/explore
        audit:
          files: ["**/internal/audit/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
            - pkg: github.com/scimproof/scimproof/internal/explore
            - pkg: github.com/scimproof/scimproof/internal/runner
        report:
          files: ["**/internal/report/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
            - pkg: github.com/scimproof/scimproof/internal/explore
            - pkg: github.com/scimproof/scimproof/internal/runner
            - pkg: github.com/scimproof/scimproof/internal/audit
        wire:
          files: ["**/internal/wire/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
            - pkg: github.com/scimproof/scimproof/internal/explore
            - pkg: github.com/scimproof/scimproof/internal/runner
            - pkg: github.com/scimproof/scimproof/internal/audit
            - pkg: github.com/scimproof/scimproof/internal/report
        scim:
          files: ["**/internal/scim/**", "**/schemas/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
            - pkg: github.com/scimproof/scimproof/internal/explore
            - pkg: github.com/scimproof/scimproof/internal/runner
            - pkg: github.com/scimproof/scimproof/internal/audit
            - pkg: github.com/scimproof/scimproof/internal/report
            - pkg: github.com/scimproof/scimproof/internal/wire
        text:
          files: ["**/internal/text/**", "!$test"]
          deny:
            - pkg: github.com/scimproof/scimproof/internal/certificate
            - pkg: github.com/scimproof/scimproof/internal/explore
            - pkg: github.com/scimproof/scimproof/internal/runner
            - pkg: github.com/scimproof/scimproof/internal/audit
            - pkg: github.com/scimproof/scimproof/internal/report
            - pkg: github.com/scimproof/scimproof/internal/wire
            - pkg: github.com/scimproof/scimproof/internal/scim
        judge-shares-no-logic-with-the-server:
          files:
            - "**/steps/**"
            - "**/schemas/**"
            - "**/internal/**"
            - "!**/internal/server/**"
            - "!**/internal/runner/demo.go"
            - "!**/internal/runner/inventory/**"
            - "!$test"
          deny:
            - pkg: github.com/scimproof/scimproof/internal/server
              desc: a bug shared by the judge and the built-in server would cancel itself out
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
