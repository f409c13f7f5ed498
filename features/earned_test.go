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
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const earnedProfiles = "rfc entra okta"

func TestNothingPassesOnAServerThatStoresNothing(t *testing.T) {
	t.Parallel()
	rows := fullAndQuick(t, amnesiac)
	trueOfAnAmnesiac.check(t, rows, func(*result.Row) bool { return true })
}

func TestNoUpdatePassesOnAServerThatKeepsOnlyWhatItCreates(t *testing.T) {
	t.Parallel()
	updated := map[string]bool{}
	rows := fullAndQuick(t, stone(updated))
	trueOfAStone.check(t, rows, func(row *result.Row) bool { return updated[row.ID] })
}

// Most titles are true of a server that takes everything, so this looks at the rows that a correct server meets with a refusal.
func TestNoRefusalPassesOnAServerThatAcceptsEverything(t *testing.T) {
	t.Parallel()
	provoked := map[string]bool{}
	rows := fullAndQuick(t, pushover(provoked))
	trueOfAPushover.check(t, rows, func(row *result.Row) bool { return provoked[row.ID] })
}

// The servers above keep a name, and so cannot tell a row that reads it from one that believes the status.
func TestAQuickRunReadsAfterItWrites(t *testing.T) {
	t.Parallel()
	trueWithoutARead.check(t, quickRun(t).Results, func(row *result.Row) bool {
		return len(row.Exchanges) > 0 && !row.Exchanges[len(row.Exchanges)-1].Reads()
	})
}

// fullAndQuick gives the rows of both kinds of run, each on a server of its own. In a series one
// failure can keep the later scenarios from their check, so each dense scenario runs alone too.
func fullAndQuick(t *testing.T, broken liberty) (rows []result.Row) {
	t.Helper()
	free := freeServer{profiles: earnedProfiles, liberties: []liberty{broken}}
	judge := func(quick bool, only ...string) {
		c := config.New()
		c.Quick, c.Selection.Only = quick, only
		run := free.judgeWith(t, c)
		if run.Problem != nil {
			t.Fatal(run.Problem)
		}
		rows = append(rows, run.Results...)
	}
	scenarios, profiles := allScenarios(t), strings.Fields(earnedProfiles)
	judge(true)
	if raceDetectorIsOn() {
		judge(false, share(scenarios, profiles, 0, 12)...)
		return rows
	}
	judge(false)
	for _, s := range scenarios {
		if isDense(s) && slices.Contains(profiles, s.Profile) {
			free.profiles = s.Profile
			judge(true, s.ID)
		}
	}
	return rows
}

func (list reasonedList) patterns() []string {
	return strings.Fields(strings.Join(slices.Collect(maps.Values(list)), " "))
}

func (list reasonedList) has(id string) bool {
	return slices.ContainsFunc(list.patterns(), matchesID(id))
}

func matchesID(id string) func(pattern string) bool {
	return func(pattern string) bool {
		matched, _ := path.Match(pattern, id) // a bad pattern stays unused
		return matched
	}
}

// check leaves out the response rules, which speak of the answers that there were.
func (list reasonedList) check(t *testing.T, rows []result.Row, concerned func(*result.Row) bool) {
	t.Helper()
	unused, judged := list.patterns(), 0
	for i := range rows {
		row := &rows[i]
		if row.Rule != "" || row.Outcome == result.Skipped || !concerned(row) {
			continue
		}
		judged++
		switch {
		case row.Outcome == result.Error:
			t.Errorf("%s could not be judged: %s", row.ID, row.Message)
		case row.Outcome != result.Passed:
		case !list.has(row.ID):
			t.Errorf("%s passes: %s", row.ID, row.Title)
		default:
			unused = slices.DeleteFunc(unused, matchesID(row.ID))
		}
	}
	if judged == 0 {
		t.Fatal("no row was judged")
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
