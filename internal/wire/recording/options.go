package recording

import (
	"slices"
	"time"
)

// Options is everything of the user's that decides which requests are sent. A
// recording stores it, and so it holds no secret.
type Options struct {
	Seed   uint64 `json:"seed"`
	Domain string `json:"domain"`
	// Authenticated is set if there are credentials that a scenario could leave out.
	Authenticated bool `json:"authenticated"`
	ReadOnly      bool `json:"readOnly,omitempty"`
	Quick         bool `json:"quick,omitempty"`
	// MaxRequests is the budget of explore, and 0 for a run of written scenarios.
	MaxRequests int      `json:"maxRequests,omitempty"`
	OptIns      []string `json:"optIns,omitempty"`
	// Claims add to what the server claims.
	Claims []string `json:"claims,omitempty"`
	// Fixtures maps a resource type to JSON that is merged over its fixture.
	Fixtures map[string]string `json:"fixtures,omitempty"`
	Settings map[string]string `json:"settings,omitempty"`
	// Tokens names the settings that hold another token.
	Tokens []string `json:"tokens,omitempty"`
	// MembersQuery makes a read of a group show its members.
	MembersQuery string `json:"membersQuery,omitempty"`
	// Settle is how long a check may wait for a write to show.
	Settle time.Duration `json:"settleNanoseconds,omitempty"`
}

// Configured reports whether the user gave this setting or token.
func (o Options) Configured(setting string) bool {
	return o.Settings[setting] != "" || slices.Contains(o.Tokens, setting)
}

// Selection is the choice among scenarios with which a recording was made.
type Selection struct {
	Only []string `json:"only,omitempty"`
	Skip []string `json:"skip,omitempty"`
	Tags string   `json:"tags,omitempty"`
}
