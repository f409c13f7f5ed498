// Package awkward names the ways in which the built-in server can make life hard for a
// client while it breaks no rule. Each does the same on every start, and soon, so that a
// short test meets it.
package awkward

import (
	"fmt"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// Way is one lawful awkwardness.
type Way struct {
	Name        string `json:"name"`
	Description string `json:"description"`
	changes     []server.Change
}

const (
	pageSize = 2
	// wait is longer than the second that a client may pause for without reading the header.
	wait = 2 * time.Second
	// leeway lets in a client whose timer is a little early.
	leeway = 100 * time.Millisecond
)

// All lists the ways. Each call gives them a state of their own.
func All() []Way {
	return []Way{
		{"short-pages", "Returns at most two results a page, whatever count asks for.", []server.Change{
			server.Hook(func(c *server.Call) { c.Do.MaxResults = pageSize }),
		}},
		{"patch-204", "Answers every PATCH that asks for no attributes with 204 and no body.", []server.Change{
			server.Hook(func(c *server.Call) { c.Do.QuietPatch = true }),
		}},
		{"hidden-members", "Shows a group's members only when attributes=members asks for them.", []server.Change{
			server.Setup(hideMembers),
		}},
		{"rate-limit", "Answers the first request of each method with 429 and Retry-After: 2, and so all others until that has passed.", []server.Change{
			rateLimit(),
		}},
		{"passing-503", "Answers the first request of each method with 503, and does not carry it out.", []server.Change{
			passingOutage(),
		}},
		{"lost-answer", "Stores the first new user and the first new group, but answers 504 as a gateway might. Groups may share a name.", []server.Change{
			lostAnswer(), server.Setup(shareGroupNames),
		}},
	}
}

// Changes returns what makes up the named ways, for one server.
func Changes(names []string) (changes []server.Change, err error) {
	all := All()
	var known []string
	for _, way := range all {
		if known = append(known, way.Name); slices.Contains(names, way.Name) {
			changes = append(changes, way.changes...)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no awkward server %q; there are %s", name, strings.Join(known, ", "))
		}
	}
	return changes, nil
}

// Announce names the trials in every answer, so that any recording of the traffic says what the client was up against.
func Announce(trials []string) server.Change {
	return hook.OnResponse(func(_ *server.Call, r *server.Response) {
		r.Header.Set("X-Scimproof-Trials", strings.Join(trials, ", "))
	})
}

func alterGroups(s *server.Server, attribute string, trait server.Trait) {
	if s.Enforced.Named("Group") != nil {
		hook.Enforce("Group", attribute, trait)(s)
		hook.Declare("Group", attribute, trait)(s)
	}
}

func hideMembers(s *server.Server) { alterGroups(s, "members", server.Returned(server.OnRequest)) }

func shareGroupNames(s *server.Server) { alterGroups(s, "displayName", hook.NotUnique) }

// provisions leaves out discovery, which clients may do without.
func provisions(c *server.Call) bool {
	return !hook.InBulk(c) && (c.Kind != nil || c.Op == server.OpBulk)
}

// firsts tells whether a key is new.
type firsts map[string]bool

func (f firsts) first(key string) bool {
	seen := f[key]
	f[key] = true
	return !seen
}

func rateLimit() server.Hook {
	methods, until := firsts{}, time.Time{}
	return hook.When(provisions, hook.RefuseIf(func(c *server.Call) error {
		left := time.Until(until)
		if left <= leeway {
			if !methods.first(c.Method) {
				return nil
			}
			until, left = time.Now().Add(wait), wait
		}
		seconds := strconv.Itoa(int(math.Ceil(left.Seconds())))
		return server.Refuse(http.StatusTooManyRequests, "", "too many requests; try again in %s s", seconds).With("Retry-After", seconds)
	}))
}

func passingOutage() server.Hook {
	methods := firsts{}
	return hook.When(provisions, hook.RefuseIf(func(c *server.Call) error {
		if methods.first(c.Method) {
			return server.Refuse(http.StatusServiceUnavailable, "", "the service is unavailable for a moment; try again")
		}
		return nil
	}))
}

func lostAnswer() server.Hook {
	kinds := firsts{}
	return hook.When(hook.All(provisions, hook.Is(server.OpCreate)), hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
		r, err := next()
		if err == nil && kinds.first(c.Kind.Name) {
			return nil, server.Refuse(http.StatusGatewayTimeout, "", "the gateway got no answer in time")
		}
		return r, err
	}))
}
