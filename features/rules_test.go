package features_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

func TestARuleIsGreenOnlyIfItMetItsCase(t *testing.T) {
	t.Parallel()
	all := allScenarios(t)
	for _, test := range []struct {
		fault, rule, beside string
		want                result.Outcome
	}{
		{"password-refused", "password-never-returned", "rfc.create.user", result.Unsupported},
		{"version-lacks-quotes", "etag-matches-version", "", result.Warning},
		{"version-differs-from-etag", "etag-matches-version", "", result.Failed},
		{"default-page-is-empty", "list-schema", "", result.Failed},
		{"bulk-operation-crashes", "no-server-error", "rfc.bulk.unknown-id-status", result.Blocked},
	} {
		id := "rfc.response." + test.rule
		chosen := slices.DeleteFunc(slices.Clone(all), func(s *suite.Scenario) bool { return s.ID != id && s.ID != test.beside })
		run := demo(t, chosen, true, test.fault)
		i := slices.IndexFunc(run.Results, func(row result.Row) bool { return strings.HasPrefix(row.ID, id) })
		if row := run.Results[i]; row.Outcome != test.want {
			t.Errorf("with %s, %s is %s (%s); want %s", test.fault, row.ID, row.Outcome, row.Message, test.want)
		}
	}
}
