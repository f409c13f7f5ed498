GO ?= go
LINT_VERSION := v2.15.0
LINT := bin/golangci-lint-$(LINT_VERSION)
MODULES := $(dir $(wildcard test/*/go.mod))
GITHUB_PROFILES := github-org github-emu github-ghes github-org-2020 github-enterprise-2020

.PHONY: build run test test-modules test-browser interop lint fuzz bench cassettes dist clean

build: ## bin/scimproof
	CGO_ENABLED=0 $(GO) build -trimpath -o bin/scimproof ./cmd/scimproof

run: build ## judge the built-in server, and write reports/latest
	bin/scimproof run --demo

test: ## every test that needs only Go, under the race detector
	$(GO) test -trimpath -race -timeout 30m ./...

test-modules: ## the Go API and a third-party client, from modules of their own
	@set -e; for module in $(MODULES); do (cd $$module && $(GO) test -trimpath -count=1 ./...); done

test-browser: ## report.html in headless Chromium
	$(GO) test -trimpath -tags browser -run Browser ./internal/report/...

interop: test/interop/node_modules ## judge SCIMMY, Better Auth and Jackson, and write reports/interop
	$(GO) test -trimpath -tags interop -count=1 -timeout 30m ./test/interop $(INTEROP_FLAGS)

test/interop/node_modules: test/interop/package-lock.json
	cd test/interop && npm ci --ignore-scripts --no-audit --no-fund && touch node_modules

lint: $(LINT) ## type checks and golangci-lint, on tests too
	$(GO) build -trimpath ./...
	$(GO) vet -trimpath -tags browser,interop ./...
	$(LINT) run --build-tags browser,interop ./...
	@set -e; for module in $(MODULES); do (cd $$module && $(GO) vet -trimpath ./... && $(CURDIR)/$(LINT) run ./...); done

$(LINT):
	GOBIN=$(CURDIR)/bin $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@

fuzz: ## each fuzz target for FUZZTIME
	scripts/fuzz.sh $(or $(FUZZTIME),10s)

bench: ## the figures of docs/performance.md
	$(GO) run -trimpath ./test/bench
	$(GO) test -trimpath -run '^$$' -bench Quick/field -benchtime 1x -v ./features
	$(GO) test -trimpath -run '^$$' -bench HAR -benchtime 1x ./internal/audit

cassettes: build ## record everything under cassettes/ again
	@set -e; for profile in $(GITHUB_PROFILES); do \
		bin/scimproof run --demo --profile $$profile --seed 1 --record cassettes/$$profile; done
	$(MAKE) interop INTEROP_FLAGS=-record

dist: ## release archives and checksums in dist/
	scripts/dist.sh $(VERSION)

clean:
	rm -rf bin dist reports/latest test/interop/node_modules
