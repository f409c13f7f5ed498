package audit

import (
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/audit/proxy"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/awkward"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/lenient"
	"github.com/scimproof/scimproof/test/syncer"
)

type handlerTransport struct{ http.Handler }

func (h handlerTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	time.Sleep(time.Millisecond) // of the test's own clock
	answer := httptest.NewRecorder()
	h.ServeHTTP(answer, r)
	return answer.Result(), nil
}

// judged runs a client against the built-in server. ways names awkward servers, or lenient.
func judged(t *testing.T, ways string, side result.Side, client func(*syncer.Client)) (run *result.Run) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		names := slices.DeleteFunc(strings.Fields(ways), func(name string) bool { return name == "lenient" })
		changes, err := awkward.Changes(names)
		if err != nil {
			t.Fatal(err)
		}
		builtIn, _ := builtin.New(builtin.Options{Changes: append(changes, awkward.Announce(append(names, conduct.Judged, conduct.Reference)), lenient.Change())})
		for _, owner := range builtIn.Store.ByID {
			builtIn.Store.Drop(owner)
		}
		var handler http.Handler = builtIn
		if strings.Contains(ways, "lenient") {
			handler = lenient.Handler(builtIn)
		}
		live, _ := NewLive(Options{Profile: "rfc", Surface: "rfc", Side: side})
		local := proxy.NewLocal(handler, builtIn.BasePath(), proxy.Watch{MaxBody: 1 << 20, Ended: live.Add})
		client(&syncer.Client{HTTP: &http.Client{Transport: handlerTransport{local}}, Base: "http://localhost" + builtIn.BasePath(), Token: server.DefaultToken})
		run = live.Result("")
	})
	return run
}

func everyWay() (names []string) {
	for _, way := range awkward.All() {
		names = append(names, way.Name)
	}
	return names
}

// Both sides are judged, since an awkward server must be a lawful one.
func TestARightClientCopesWithEveryAwkwardServer(t *testing.T) {
	passes := map[string]string{
		"short-pages": "every-page", "patch-204": "takes-no-content", "hidden-members": "keeps-hidden-members", "rate-limit": "waits",
		"passing-503": "retries", "lost-answer": "creates-once",
	}
	if known := slices.Sorted(maps.Keys(conduct.Unmet)); !slices.Equal(known, slices.Sorted(slices.Values(everyWay()))) {
		t.Errorf("the judge knows %v, and the server %v", known, everyWay())
	}
	for _, ways := range append(everyWay(), "", "lenient", strings.Join(everyWay(), " ")) {
		run := judged(t, ways, "", func(c *syncer.Client) {
			if err := c.Run(); err != nil {
				t.Errorf("%s: %v", ways, err)
			}
		})
		if run.Verdict != result.Conformant || findings(run, "") != "" {
			t.Errorf("%s: %s, %s, %v", ways, run.Verdict, findings(run, ""), run.Profiles[0].Untested)
		}
		if rule := passes[ways]; rule != "" && rowOf(t, run, "rfc.client."+rule).Outcome != result.Passed {
			t.Errorf("%s: %+v", ways, rowOf(t, run, "rfc.client."+rule))
		}
	}
}

func TestAWrongRequestIsFoundAndALenientServerLetsTheClientGoOn(t *testing.T) {
	for mistake, test := range map[syncer.Mistake]struct {
		want    string
		verdict result.Verdict
	}{
		syncer.OmitsSchemas:      {"user-schema.schemas-missing", result.Nonconformant},
		syncer.MisquotesFilters:  {"filter-syntax", result.Nonconformant},
		syncer.SendsPlainText:    {"accepted.415 media-type", result.Nonconformant},
		syncer.SendsBareEmails:   {"user-schema.emails-type", result.Nonconformant},
		syncer.UsesPointers:      {"patch-path-syntax", result.Nonconformant},
		syncer.PatchesUnknown:    {"accepted.invalidpath", result.Nonconformant},
		syncer.NamesMembers:      {"server-ids.member", result.Nonconformant},
		syncer.UsesSingular:      {"accepted.404", result.Nonconformant},
		syncer.InventsAttributes: {"known-attributes.user.firstname", result.Conformant},
		syncer.CapitalisesOp:     {"entra-capitalised-op", result.Conformant},
		syncer.PostsTwice:        {"remembers-creates", result.Conformant},
	} {
		for _, ways := range []string{"", "lenient"} {
			run := judged(t, ways, result.ClientSide, func(c *syncer.Client) {
				c.Mistake = mistake
				if err := c.Run(); (err != nil) != (ways == "" && test.verdict == result.Nonconformant) {
					t.Errorf("%s, %q: the client's error is %v", mistake, ways, err)
				}
			})
			if got := findings(run, "rfc.client."); got != test.want || run.Verdict != test.verdict {
				t.Errorf("%s, %q: %s, %q, %v", mistake, ways, run.Verdict, got, run.Profiles[0].Untested)
			}
		}
	}
}

func TestAClientThatDoesNotCope(t *testing.T) {
	for _, test := range []struct {
		mistake    syncer.Mistake
		ways, want string
		verdict    result.Verdict
	}{
		{syncer.RetriesAtOnce, "rate-limit", "waits", result.Nonconformant},
		{syncer.DropsRefused, "rate-limit", "retries.rate-limit", result.Nonconformant},
		{syncer.DropsRefused, "passing-503", "retries.passing-503", result.Nonconformant},
		{syncer.RepostsBlindly, "lost-answer", "creates-once.groups", result.Nonconformant},
		{syncer.ReadsOnePage, "short-pages", "every-page.stops", result.Nonconformant},
		{syncer.StepsByCount, "short-pages", "every-page.skips", result.Nonconformant},
		{syncer.CountsFromZero, "short-pages", "every-page.stops", result.Nonconformant},
		{syncer.NeedsPatchBody, "patch-204", "takes-no-content", result.Nonconformant},
		{syncer.WritesGroupBack, "hidden-members", "keeps-hidden-members", result.Nonconformant},
		{syncer.TrustsPlainRead, "hidden-members", "asks-for-members", result.Partial},
	} {
		client := func(c *syncer.Client) {
			c.Mistake = test.mistake
			_ = c.Run() // the judge's word counts
		}
		if run := judged(t, test.ways, result.ClientSide, client); findings(run, "rfc.client.") != test.want || run.Verdict != test.verdict {
			t.Errorf("%s on %s: %s, %q", test.mistake, test.ways, run.Verdict, findings(run, "rfc.client."))
		}
		if run := judged(t, "", result.ClientSide, client); findings(run, "") != "" {
			t.Errorf("%s is found where it did no harm: %s", test.mistake, findings(run, ""))
		}
	}
}

func TestWhatWasNotSeenIsNoPass(t *testing.T) {
	get := func(token string, paths ...string) func(*syncer.Client) {
		return func(c *syncer.Client) {
			for _, path := range paths {
				request, _ := http.NewRequest(http.MethodGet, c.Base+path, http.NoBody)
				request.Header.Set("Authorization", "Bearer "+token)
				if response, err := c.HTTP.Do(request); err == nil {
					response.Body.Close()
				}
			}
		}
	}
	for name, test := range map[string]struct {
		ways     string
		client   func(*syncer.Client)
		verdict  result.Verdict
		untested int
	}{
		"a wrong token":          {"", get("wrong", "/Users"), result.Inconclusive, 8},
		"discovery alone":        {"", get(server.DefaultToken, "/ServiceProviderConfig"), result.Inconclusive, 8},
		"one list":               {"", get(server.DefaultToken, "/Users"), result.Partial, 7},
		"no list is long":        {"short-pages", get(server.DefaultToken, "/Users"), result.Partial, 8},
		"it gives up at a limit": {"rate-limit", get(server.DefaultToken, "/Users"), result.Nonconformant, 8},
	} {
		if run := judged(t, test.ways, result.ClientSide, test.client); run.Verdict != test.verdict || len(run.Profiles[0].Untested) != test.untested {
			t.Errorf("%s: %s, %v", name, run.Verdict, run.Profiles[0].Untested)
		}
	}
}
