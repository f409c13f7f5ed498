package scimproof

import (
	"context"
	"testing"

	"github.com/scimproof/scimproof/internal/explore"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
)

// Explore generates tests from what the server declares and does, and reports each check
// and each find as a subtest. Options.Seed makes it repeatable, and Options.MaxRequests is its
// budget. With Options.Out, each find is also a feature in found/ there, for Options.Features.
// Profiles, Features and Quick choose written scenarios, and are ignored.
func Explore(t *testing.T, options Options) {
	t.Helper()
	options.Profiles, options.Features, options.Quick = nil, "", false
	options.test(t, func(ctx context.Context, c *config.Config, hooks runner.Hooks) (*result.Run, error) {
		c.Out = options.Out
		run, err := explore.Run(ctx, c, hooks)
		if run != nil && run.Covered != "" {
			t.Log(run.Covered)
		}
		return run, err
	})
}
