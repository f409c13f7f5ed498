package features_test

import (
	"maps"
	"net/http"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const earnedProfiles = "rfc entra okta"

func TestNothingPassesOnAServerThatStoresNothing(t *testing.T) {
	t.Parallel()
	run := judgeShare(t, freeServer{profiles: earnedProfiles, liberties: []liberty{amnesiac}})
	trueOfAnAmnesiac.check(t, run, func(*result.Row) bool { return true })
}

func TestNoUpdatePassesOnAServerThatKeepsOnlyWhatItCreates(t *testing.T) {
	t.Parallel()
	updated := map[string]bool{}
	run := judgeShare(t, freeServer{profiles: earnedProfiles, liberties: []liberty{stone(updated)}})
	trueOfAStone.check(t, run, func(row *result.Row) bool { return updated[row.ID] })
}

// Most titles are true of a server that takes everything, so this looks at the rows that a correct server meets with a refusal.
func TestNoRefusalPassesOnAServerThatAcceptsEverything(t *testing.T) {
	t.Parallel()
	provoked := map[string]bool{}
	run := judgeShare(t, freeServer{profiles: earnedProfiles, liberties: []liberty{pushover(provoked)}})
	trueOfAPushover.check(t, run, func(row *result.Row) bool { return provoked[row.ID] })
}

func judgeShare(t *testing.T, free freeServer) *result.Run {
	t.Helper()
	if raceDetectorIsOn() {
		return free.judge(t, share(allScenarios(t), strings.Fields(free.profiles), 0, 12)...)
	}
	return free.judge(t)
}

// check leaves out the response rules, which speak of the answers that there were.
func (list reasonedList) check(t *testing.T, run *result.Run, concerned func(*result.Row) bool) {
	t.Helper()
	patterns := strings.Fields(strings.Join(slices.Collect(maps.Values(list)), " "))
	unused, judged := slices.Clone(patterns), 0
	for i := range run.Results {
		row := &run.Results[i]
		if row.Rule != "" || row.Outcome == result.Skipped || !concerned(row) {
			continue
		}
		judged++
		names := func(pattern string) bool {
			matched, _ := path.Match(pattern, row.ID) // a bad pattern stays unused
			return matched
		}
		switch {
		case row.Outcome == result.Error:
			t.Errorf("%s could not be judged: %s", row.ID, row.Message)
		case row.Outcome != result.Passed:
		case !slices.ContainsFunc(patterns, names):
			t.Errorf("%s passes: %s", row.ID, row.Title)
		default:
			unused = slices.DeleteFunc(unused, names)
		}
	}
	if judged == 0 || run.Problem != nil {
		t.Fatalf("%d rows were judged; problem: %v", judged, run.Problem)
	}
	if len(unused) > 0 && !raceDetectorIsOn() {
		t.Errorf("these no longer pass, so take them off the list: %v", unused)
	}
}

// amnesiac declares all that the built-in server does, and answers the rest with a success that echoes the request.
// A read shows only the id and the first name, without which a run would not write.
func amnesiac(next handler) handler {
	names := map[string]object{}
	return func(r *request) *answer {
		endpoint, id, _ := strings.Cut(strings.TrimPrefix(r.path, "/"), "/")
		switch {
		case exchange.Describes("/" + endpoint):
			return next(r.withToken())
		case r.method == http.MethodDelete:
			return success(http.StatusNoContent, nil)
		case r.is(http.MethodPost, "/") && endpoint != "Bulk":
			id = "id" + strconv.Itoa(len(names))
			attribute, name := scimjson.NameOf(r.body, "")
			names[id] = object{attribute: name}
			return success(http.StatusCreated, scimjson.Merge(r.body, object{"id": id}))
		case r.method == http.MethodPut:
			return success(http.StatusOK, scimjson.Merge(r.body, object{"id": id}))
		case id == "", id == ".search":
			return success(http.StatusOK, emptyList())
		}
		return success(http.StatusOK, scimjson.Merge(names[id], object{"id": id}))
	}
}

// stone answers a PUT or PATCH with the resource as it was, and notes the scenarios that sent one.
func stone(updated map[string]bool) liberty {
	return refusing(func(r *request, next handler) *answer {
		if r.method != http.MethodPut && r.method != http.MethodPatch {
			return nil
		}
		updated[r.header.Get(client.ScenarioHeader)] = true
		return next(r.get(r.path))
	})
}

// pushover turns each refusal of the built-in server into a success, and notes the scenarios that drew one.
// Only a read of what is not there still gets 404.
func pushover(provoked map[string]bool) liberty {
	return func(next handler) handler {
		return func(r *request) *answer {
			a := next(r)
			if a.status == http.StatusUnauthorized {
				provoked[r.header.Get(client.ScenarioHeader)] = true
				a = next(r.withToken())
			}
			if a.status < http.StatusBadRequest || (r.method == http.MethodGet && a.status == http.StatusNotFound) {
				return a
			}
			provoked[r.header.Get(client.ScenarioHeader)] = true
			switch {
			case r.method == http.MethodGet, strings.HasSuffix(r.path, "/.search"):
				return success(http.StatusOK, emptyList())
			case r.method == http.MethodPost:
				return success(http.StatusCreated, scimjson.Merge(r.body, object{"id": "taken-anyway"}))
			}
			return success(http.StatusNoContent, nil)
		}
	}
}

func (r *request) withToken() *request {
	known := *r
	known.header = r.header.Clone()
	known.header.Set("Authorization", "Bearer "+server.DefaultToken)
	return &known
}

func success(status int, body object) *answer {
	return &answer{status, http.Header{"Content-Type": {"application/scim+json"}}, body}
}

func emptyList() object {
	return object{"schemas": []any{"urn:ietf:params:scim:api:messages:2.0:ListResponse"}, "totalResults": 0, "startIndex": 1, "itemsPerPage": 0, "Resources": []any{}}
}
