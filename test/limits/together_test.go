package limits

import (
	"net/http"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

func TestSeveralUsersAreConfirmedByOneFilterWhereThatWorks(t *testing.T) {
	const members = 3
	asksForSeveral := func(r *request) bool { return strings.Contains(r.URL.Query().Get("filter"), " or ") }
	for name, test := range map[string]struct {
		refused      bool
		lists, reads int
	}{
		"or works":      {false, 2, 0},
		"or is refused": {true, 1, 2 * members},
	} {
		on(t, name, func(t *testing.T, h *hosted) {
			h.options.Selection.Only, h.options.Parallel = []string{"rfc.replace.members", "rfc.patch.replace-members"}, 1
			lists, reads, written := 0, 0, false
			h.gateway = func(r *request) *answer {
				// What is read between a scenario's creates and its first write is read to confirm them.
				if r.scenario() != "" {
					written = !strings.HasPrefix(r.scenario(), "rfc.") || r.Method == http.MethodPut || r.Method == http.MethodPatch
				}
				switch {
				case asksForSeveral(r):
					if lists++; test.refused {
						return refuse(http.StatusBadRequest, "only eq is supported")
					}
				case strings.HasPrefix(r.line, "GET /Users/") && !written:
					reads++
				}
				return nil
			}
			run := h.run()
			if run.Counts[result.Passed] != 2 || h.resources != 0 || lists != test.lists || reads != test.reads {
				t.Errorf("%d lists and %d reads, rows %v, %d resources left", lists, reads, run.Counts, h.resources)
			}
		})
	}
}
