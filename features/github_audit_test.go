package features_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server/builtin"
)

// An auditLogFront answers the query-th request for the audit log, with or without the simulator.
type auditLogFront func(query int64, w http.ResponseWriter, r *http.Request, simulator http.Handler)

func editingEvents(edit func(event map[string]any)) auditLogFront {
	return func(_ int64, w http.ResponseWriter, r *http.Request, simulator http.Handler) {
		answer := httptest.NewRecorder()
		simulator.ServeHTTP(answer, r)
		var events []map[string]any
		_ = json.Unmarshal(answer.Body.Bytes(), &events) // no events fail the scenario
		for _, event := range events {
			edit(event)
		}
		_ = json.NewEncoder(w).Encode(events)
	}
}

func emptyUntil(first int64) auditLogFront {
	return func(query int64, w http.ResponseWriter, r *http.Request, simulator http.Handler) {
		if query < first {
			_, _ = w.Write([]byte("[]"))
		} else {
			simulator.ServeHTTP(w, r)
		}
	}
}

func linkingTo(address string) auditLogFront {
	return func(_ int64, w http.ResponseWriter, _ *http.Request, _ http.Handler) {
		w.Header().Set("Link", `<http://localhost/first>; rel="first", <`+address+`>; rel="next"`)
		_, _ = w.Write([]byte(`[{"action":"repo.create"}]`))
	}
}

// The clock is synctest's, so the waiting takes no time.
func TestTheAuditLogIsPolledWithinBounds(t *testing.T) {
	for _, tc := range []struct {
		name    string
		front   auditLogFront
		settle  time.Duration
		want    result.Outcome
		message string
		most    int64
	}{
		{name: "late events", front: emptyUntil(12), want: result.Passed, most: 12},
		{name: "no events", front: emptyUntil(1000), want: result.Failed, message: "external_identity.deprovision", most: 21},
		{name: "no events, with --settle", front: emptyUntil(1000), settle: 3 * time.Second, want: result.Failed, most: 28},
		{name: "small pages", want: result.Passed, most: 4, front: func(_ int64, w http.ResponseWriter, r *http.Request, simulator http.Handler) {
			r.URL.RawQuery = strings.Replace(r.URL.RawQuery, "per_page=100", "per_page=2", 1)
			simulator.ServeHTTP(w, r)
		}},
		{name: "someone else's suspension", want: result.Failed, message: "user.suspend", most: 21, front: editingEvents(func(event map[string]any) {
			if event["action"] == "user.suspend" {
				event["user"], event["user_id"] = "stranger_octo", 1
			}
		})},
		{name: "endless pages", front: linkingTo("http://localhost/enterprises/octo-corp/audit-log?after=1"), want: result.Error, message: "more than 30 pages", most: 30},
		{name: "a link to another host", front: linkingTo("http://elsewhere.test/audit-log"), want: result.Unsupported, message: "another origin", most: 1},
		{name: "a token without the scope", want: result.Error, message: "read:audit_log", most: 1, front: func(_ int64, w http.ResponseWriter, _ *http.Request, _ http.Handler) {
			w.WriteHeader(http.StatusForbidden)
		}},
	} {
		t.Run(tc.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				var queries atomic.Int64
				c, s := configured(t, emu), simulator(t, builtin.Options{Profile: emu})
				c.Settle = tc.settle
				row := rowOf(t, runAgainst(t, c, s.BasePath(), http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
					if strings.HasSuffix(r.URL.Path, "/audit-log") {
						tc.front(queries.Add(1), w, r, s)
					} else {
						s.ServeHTTP(w, r)
					}
				}), "audit.suspend"), "audit.suspend")
				if row.Outcome != tc.want || !strings.Contains(row.Message, tc.message) || queries.Load() > tc.most {
					t.Errorf("%s after %d queries: %s", row.Outcome, queries.Load(), row.Message)
				}
			})
		})
	}
}
