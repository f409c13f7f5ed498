package limits

import (
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

func onDelete(with func(r *request) *answer) func(*request) *answer {
	return func(r *request) *answer {
		if r.Method != http.MethodDelete {
			return nil
		}
		return with(r)
	}
}

func expectFailed(t *testing.T, run *result.Run, id string) {
	t.Helper()
	if !slices.ContainsFunc(run.Results, func(row result.Row) bool { return row.ID == id && row.Outcome == result.Failed }) {
		t.Errorf("%s did not fail: %v", id, run.Counts)
	}
}

func TestATenantThatRefusesDeleteIsNotFilled(t *testing.T) {
	for _, status := range []int{http.StatusForbidden, http.StatusMethodNotAllowed} {
		on(t, fmt.Sprint(status), func(t *testing.T, h *hosted) {
			h.options.Selection.Only = nil
			h.gateway = onDelete(func(*request) *answer { return refuse(status, "") })
			run := h.run()
			if h.expect(run, result.Inconclusive, "does not delete", fmt.Sprint(status)); h.resources > 24 || run.Removed > 0 {
				t.Errorf("%d are left, and %d said to be removed", h.resources, run.Removed)
			}
		})
	}
}

func TestADeleteThatDoesNotWorkIsAFindingAndEndsTheRun(t *testing.T) {
	for name, test := range map[string]struct {
		endpoint, row string
		status        int
	}{
		"204 without deleting": {"/", "rfc.delete.user", http.StatusNoContent},
		"500":                  {"/", "rfc.delete.user", http.StatusInternalServerError},
		"405 for groups":       {"/Groups", "rfc.delete.group", http.StatusMethodNotAllowed},
	} {
		on(t, name, func(t *testing.T, h *hosted) {
			h.options.Selection.Only = nil
			h.gateway = onDelete(func(r *request) *answer {
				if strings.HasPrefix(r.line, "DELETE "+test.endpoint) && !r.anonymous() {
					return refuse(test.status, "")
				}
				return nil
			})
			run := h.run()
			h.expectTrueAccount(run)
			if expectFailed(t, run, test.row); run.Problem == nil || !strings.Contains(run.Problem.Remedy, "--max-left") || h.resources > 36 {
				t.Errorf("%d are left: %+v", h.resources, run.Problem)
			}
		})
	}
}

func TestADeleteThatOnlyDeactivatesEndsAFullRun(t *testing.T) {
	for name, stops := range map[string]bool{"full": true, "quick": false, "with --max-left": false} {
		on(t, name, func(t *testing.T, h *hosted) {
			if h.options.Quick = name == "quick"; name == "with --max-left" {
				h.options.MaxLeft = 1000
			} else {
				h.options.Selection.Only = nil
			}
			run := h.run()
			if run.Verdict != result.Nonconformant || len(run.Leftovers) != h.resources || !strings.Contains(run.Leftovers[0], "only deactivated") {
				t.Errorf("%s; of %d it reports %d, as %.200q", run.Verdict, h.resources, len(run.Leftovers), run.Leftovers[0])
			}
			if (run.Problem != nil) != stops || (stops && (h.resources > 36 || !strings.Contains(run.Problem.Remedy, "--quick"))) {
				t.Errorf("%d are left: %+v", h.resources, run.Problem)
			}
		}, "delete-only-deactivates")
	}
}

func TestTheAccountIsTrue(t *testing.T) {
	id := regexp.MustCompile(`"id":"[^"]+",?`)
	for name, gateway := range map[string]func(*request) *answer{
		"a plain server": nil,
		"500 to a second DELETE": onDelete(func(r *request) *answer {
			if a := r.forward(); a.status != http.StatusNotFound {
				return a
			}
			return refuse(http.StatusInternalServerError, "")
		}),
		"500 to a DELETE that worked": onDelete(func(r *request) *answer {
			r.forward()
			return refuse(http.StatusInternalServerError, "")
		}),
		"now and then 204 without deleting": onDelete(func(r *request) *answer {
			if r.number%25 == 0 && r.number < 300 {
				return refuse(http.StatusNoContent, "")
			}
			return nil
		}),
		"Location: …/undefined": func(r *request) *answer {
			a := r.forward()
			if a.status == http.StatusCreated && r.number%5 == 0 {
				a.body = id.ReplaceAllString(a.body, "")
				a.header.Set("Location", r.URL.String()+"/undefined")
			}
			return a
		},
	} {
		on(t, name, func(t *testing.T, h *hosted) {
			h.gateway = gateway
			run := h.run()
			created := h.sent(func(r *request) bool { return r.status == http.StatusCreated })
			if h.expectTrueAccount(run); h.resources+len(run.MayExist) > 0 || run.Removed != created || run.Problem != nil {
				t.Errorf("of %d, %d are said to be removed and %d are left; may exist: %q; %+v", created, run.Removed, h.resources, run.MayExist, run.Problem)
			}
		})
	}
}

func TestACreateThatIsStoredAfterItsTimeout(t *testing.T) {
	slowCreates := func(by time.Duration) func(*request) time.Duration {
		return func(r *request) time.Duration {
			if r.line == "POST /Users" && r.number > 30 {
				return by
			}
			return 0
		}
	}
	on(t, "soon after is removed by the run", func(t *testing.T, h *hosted) {
		h.delay = slowCreates(40 * time.Second)
		if h.expect(h.run(), result.Inconclusive, "--timeout"); h.resources > 0 {
			t.Errorf("%d are left", h.resources)
		}
	})
	on(t, "long after is reported, and removed by cleanup", func(t *testing.T, h *hosted) {
		h.delay = slowCreates(5 * time.Minute)
		run := h.run()
		if early := h.cleanUp(); len(early.MayExist) == 0 || len(early.MayExist) != len(run.MayExist) {
			t.Errorf("the run says that %d may exist, and cleanup %+v", len(run.MayExist), early)
		}
		h.expect(run, result.Inconclusive, "--timeout", "scimproof cleanup")
		left := h.resources
		if account := h.cleanUp(); left == 0 || len(account.Removed) != left || h.resources > 0 {
			t.Errorf("of %d, cleanup left %d, and says %+v", left, h.resources, account)
		}
	})
}

func TestTheSweepSparesWhoeverElseBearsTheMarker(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = []string{"rfc.delete.user"}
		user := `{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":%q,"title":%q}`
		marker := naming.Marker(h.options.Seed)
		h.direct(http.MethodPost, "/Users", fmt.Sprintf(user, "zofia@corp.test", naming.Tag(marker, "rfc.delete.user")))
		h.direct(http.MethodPost, "/Users", fmt.Sprintf(user, naming.Tag(marker, "of another run")+"-ada@example.com", "x"))
		if run := h.run(); h.resources != 2 || len(run.Leftovers) > 0 {
			t.Errorf("%d of the 2 others remain; leftovers: %v", h.resources, run.Leftovers)
		}
	})
}

func TestTheSweepOfALargeTenantIsShort(t *testing.T) {
	for name, faults := range map[string][]string{"with filters": nil, "without": {"ignores-filter"}} {
		on(t, name, func(t *testing.T, h *hosted) {
			const others = 600
			for i := range others {
				h.direct(http.MethodPost, "/Users", fmt.Sprintf(`{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"person%d"}`, i))
			}
			h.options.Selection.Only = []string{"rfc.create.user"}
			deletes := 0
			h.gateway = onDelete(func(*request) *answer {
				if deletes++; deletes == 2 {
					return refuse(http.StatusNoContent, "")
				}
				return nil
			})
			if run := h.run(); h.resources != others || run.Requests > 50 {
				t.Errorf("%d are left after %d requests", h.resources-others, run.Requests)
			}
		}, faults...)
	}
}

func TestAGroupThatShowsNoNameIsRemoved(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = []string{"rfc.group.display-name-required"}
		hidden := regexp.MustCompile(`"(displayName|externalId)":"[^"]*",?`)
		h.gateway = func(r *request) *answer {
			if r.line == "POST /Groups" && !strings.Contains(r.body, "displayName") {
				r.body = strings.Replace(r.body, "{", `{"displayName":"none",`, 1)
			}
			a := r.forward()
			if strings.Contains(r.line, "/Groups") {
				a.body = hidden.ReplaceAllString(a.body, "")
			}
			return a
		}
		if run := h.run(); h.resources+len(run.Leftovers) > 0 || h.sent(func(r *request) bool { return r.line == "POST /Groups" && r.status == http.StatusCreated }) == 0 {
			t.Errorf("%d are left: %v", h.resources, run.Leftovers)
		}
	})
}

func TestACreateWithNeitherNameNorIDMayExist(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = []string{"rfc.error.array-as-body"}
		h.gateway = func(r *request) *answer {
			if strings.HasPrefix(r.body, "[") {
				return &answer{status: http.StatusCreated, body: "[]"}
			}
			return nil
		}
		if run := h.run(); len(run.MayExist) != 1 || len(h.cleanUp().MayExist) > 0 {
			t.Errorf("may exist: %q", run.MayExist)
		}
	})
}

func TestAJournalThatCannotBeWrittenStopsTheRunBeforeItsFirstRequest(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.StateDir = "testdata/seats.feature"
		if _, err := runner.Run(t.Context(), h.options, runner.Hooks{Transport: h, Token: token}); err == nil || !strings.Contains(err.Error(), "--state-dir") || len(h.log) > 0 {
			t.Errorf("after %d requests: %v", len(h.log), err)
		}
	})
}
