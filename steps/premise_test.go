package steps_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
)

func TestARowPassesOnlyIfItMetItsCase(t *testing.T) {
	for _, tc := range []struct {
		id, faults string
		want       result.Outcome
		says       string
	}{
		{"error.missing-user-name", "user-name-is-optional", result.Unsupported, "its case did not arise"},
		{"create.duplicate-changes-nothing", "allows-duplicate-username", result.Unsupported, "its case did not arise"},
		{"filter.eq-regex", "user-name-filter-searches-email", result.Unsupported, "its case did not arise"},
		{"delete.not-counted", "user-name-filter-searches-email", result.Unsupported, "an empty result tells nothing"},
		{"filter.eq", "user-name-filter-searches-email", result.Failed, "among the email addresses"},
		{"meta.last-modified", "no-meta", result.Unsupported, "no meta.lastModified"},
		{"attribute.user.nick-name.filter", "drops-nick-name", result.Blocked, "set-up failed: nickName"},
		{"patch.atomic", "lenient-patch-not-atomic", result.Failed, "should have stayed as it was"},
		{"create.user-name-unique", "email-must-be-user-name", result.Passed, ""},
		{"replace.rename-and-deactivate", "user-name-follows-email", result.Passed, ""},
	} {
		t.Run(tc.id, func(t *testing.T) {
			t.Parallel()
			c := config.New()
			c.Demo, c.Faults, c.Selection.Only = true, strings.Fields(tc.faults), []string{"rfc." + tc.id}
			if row := rowOf(t, c, "rfc."+tc.id); row.Outcome != tc.want || !strings.Contains(row.Message, tc.says) {
				t.Errorf("it is %s, want %s: %s", row.Outcome, tc.want, row.Message)
			}
		})
	}
}

func TestAPremiseMustBeACheck(t *testing.T) {
	c := config.New()
	c.Demo, c.Profiles, c.Features = true, []string{"custom"}, t.TempDir()
	text := "Feature: Own\n  @id:it\n  Scenario: It\n    Given a user \"ada\"\n    Then the rest applies provided that I delete \"ada\"\n    And the request succeeds\n"
	if err := os.WriteFile(filepath.Join(c.Features, "own.feature"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	if row := rowOf(t, c, "custom.it"); row.Outcome != result.Error || !strings.Contains(row.Message, "a check must follow") {
		t.Errorf("it is %s: %s", row.Outcome, row.Message)
	}
}

func rowOf(t *testing.T, c *config.Config, id string) result.Row {
	t.Helper()
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range run.Results {
		if row.ID == id {
			return row
		}
	}
	t.Fatalf("there is no row %s; problem: %v", id, run.Problem)
	return result.Row{}
}
