// Package cause groups the findings of a run by what probably caused them, and says
// what each costs. It goes by the evidence in the rows alone, so that it serves any
// scenario and any stored result. Where the evidence leaves doubt, findings stay apart.
package cause

import (
	"cmp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// Assign gives every finding its harm, impact and cause, and takes the impact from rows
// that could not be judged. A run whose findings all have a cause keeps them.
func Assign(run *result.Run) {
	var findings []*finding
	done, outline := true, 0
	for i := range run.Results {
		row := &run.Results[i]
		if i == 0 || row.Line != run.Results[i-1].Line+1 {
			outline = row.Line
		}
		switch {
		case row.Finding():
			findings, done = append(findings, &finding{Row: row, outline: outline}), done && row.Cause != ""
		case row.Outcome == result.Error || row.Outcome == result.Blocked:
			row.Impact = ""
		}
	}
	if done {
		return
	}
	for _, f := range findings {
		f.observe()
		f.weigh()
	}
	group(findings, run)
	for _, members := range splitBy(findings, (*finding).root) {
		// Of the gravest, the one that says the most with the least.
		lead := slices.MinFunc(members, func(a, b *finding) int {
			return cmp.Or(graver(a.Row, b.Row), len(sameDiagnosis(b))-len(sameDiagnosis(a)), len(a.Steps)-len(b.Steps), len(a.traits)-len(b.traits))
		})
		for _, f := range members {
			f.Cause = lead.ID
		}
	}
}

func graver(a, b *result.Row) int {
	order := result.Outcomes()
	return cmp.Or(a.Harm.Rank()-b.Harm.Rank(), slices.Index(order, a.Outcome)-slices.Index(order, b.Outcome))
}

// Cause is one thing to fix.
type Cause struct {
	// Findings are the rows that show it, the gravest first.
	Findings []*result.Row
	// Blocked are the rows that could not be judged because of it.
	Blocked []*result.Row
	// Clients are the identity providers whose profiles have such a row.
	Clients []string

	// failsAClient is set if one of those rows failed.
	failsAClient bool
}

// Lead is the finding that stands for the cause.
func (c *Cause) Lead() *result.Row { return c.Findings[0] }

// List returns the causes, the worst first: by harm, then failures before warnings,
// then what fails an identity provider, then what touches the most. A finding that the
// known-failure list accepts is left out, so that it cannot stand in front of a new one.
func List(run *result.Run) []*Cause {
	var causes []*Cause
	byName, byRow := map[string]*Cause{}, map[string]*Cause{}
	for i := range run.Results {
		row := &run.Results[i]
		if !row.Finding() || row.Known != "" {
			continue
		}
		name := cmp.Or(row.Cause, row.ID)
		c := byName[name]
		if c == nil {
			c = &Cause{}
			causes, byName[name] = append(causes, c), c
		}
		byRow[row.ID] = c
		if row.ID == name {
			c.Findings = slices.Insert(c.Findings, 0, row)
		} else {
			c.Findings = append(c.Findings, row)
		}
	}
	for i := range run.Results {
		if row := &run.Results[i]; row.Outcome == result.Blocked && byRow[row.BlockedBy] != nil {
			byRow[row.BlockedBy].Blocked = append(byRow[row.BlockedBy].Blocked, row)
		}
	}
	for _, c := range causes {
		slices.SortStableFunc(c.Findings, graver)
		c.findClients(run)
	}
	slices.SortStableFunc(causes, func(a, b *Cause) int {
		return cmp.Or(graver(a.Lead(), b.Lead()), slices.Compare(b.urgency(), a.urgency()))
	})
	return causes
}

func (c *Cause) findClients(run *result.Run) {
	for _, profile := range run.Profiles {
		if profile.Client == "" || run.Mode == result.Audit {
			continue
		}
		rows := slices.DeleteFunc(slices.Concat(c.Findings, c.Blocked), func(row *result.Row) bool { return row.Profile != profile.Name })
		if len(rows) > 0 {
			c.Clients = append(c.Clients, profile.Client)
		}
		c.failsAClient = c.failsAClient || slices.ContainsFunc(rows, func(row *result.Row) bool { return row.Outcome == result.Failed })
	}
}

// urgency orders causes of one harm and outcome.
func (c *Cause) urgency() []int {
	// A valid request that goes wrong does so every day. An invalid one has to be sent first.
	everyday := 1
	if lead := c.Lead(); strings.Contains(lead.Message, "status of ") && !successStatus.MatchString(lead.Expected) {
		everyday = 0
	}
	fails := 0
	if c.failsAClient {
		fails = 1
	}
	return []int{fails, everyday, len(c.Clients), len(c.Findings) + len(c.Blocked)}
}

// splitBy splits findings by a key, keeping their order. The zero key is left out.
func splitBy[K comparable](findings []*finding, key func(*finding) K) [][]*finding {
	var none K
	var sets [][]*finding
	index := map[K]int{}
	for _, f := range findings {
		k := key(f)
		if k == none {
			continue
		}
		if _, seen := index[k]; !seen {
			index[k], sets = len(sets), append(sets, nil)
		}
		sets[index[k]] = append(sets[index[k]], f)
	}
	return sets
}
