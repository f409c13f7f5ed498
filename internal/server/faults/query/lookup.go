package query

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(lookupFaults) }

// lookupFaults keep an identity provider from recognising what it has created.
func lookupFaults() []faults.Fault {
	byName := func(instead string) server.Hook {
		return hook.OnFilterText(hook.Replacing(`^userName eq (".*")$`, instead))
	}
	return []faults.Fault{
		faults.New("user-name-filter-searches-email", "Searches the emails when it is asked for a userName.", byName("emails.value eq $1")),
		faults.New("user-name-filter-also-searches-email", "Matches an email too when it is asked for a userName.",
			byName("userName eq $1 or emails.value eq $1")),
		faults.New("unquoted-name-refused", "Refuses the filter of WSO2, whose value has no quotes.",
			hook.When(func(c *server.Call) bool {
				return hook.FilterContains(" Eq ")(c) && !strings.Contains(c.Params.Get("filter"), `"`)
			}, hook.RefuseWith(http.StatusBadRequest, server.InvalidFilter))),
		faults.New("lists-omit-external-id", "Leaves externalId out of listed resources.", hook.InQueries(hook.HideFromOutput("externalId"))),
		faults.New("lookup-searches-first-100", "Applies a filter only to the 100 oldest resources.",
			hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
				if c.Kind == nil || !c.Params.Has("filter") {
					return found
				}
				all := slices.SortedFunc(slices.Values(c.Candidates(c.Kind, nil)), server.BySequence)
				return slices.DeleteFunc(found, func(r *server.Resource) bool { return !slices.Contains(all[:min(len(all), 100)], r) })
			})),
		faults.New("large-group-breaks-lists", "Answers 500 to a list that holds a group of more than 120 members.",
			hook.InQueries(hook.AroundOperation(func(_ *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
				r, err := next()
				if err == nil && slices.ContainsFunc(server.ObjectsIn(r.Body["Resources"]), func(group server.Object) bool {
					return len(server.AsList(group["members"])) > 120
				}) {
					return nil, server.Refuse(http.StatusInternalServerError, "", "too many parameters")
				}
				return r, err
			}))),
		faults.New("group-reads-show-100-members", "Shows only the first 100 members of a group.",
			hook.RewriteOutput("members", func(v any) any {
				members := server.AsList(v)
				return members[:min(len(members), 100)]
			})),
	}
}
