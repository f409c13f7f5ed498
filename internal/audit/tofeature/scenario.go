package tofeature

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// scenario writes one conversation.
type scenario struct {
	entries  []*traffic.Entry
	findings map[*traffic.Entry][]audit.Occurrence
	dialect  ledger.Dialect

	things   []*thing
	byID     map[string]*thing
	counts   map[string]int
	standIns map[string]standIn

	// blocks holds the text for each exchange, and requests counts those with steps.
	blocks   []string
	requests int
	// These are the lines of the block in the making.
	setUp, comments, actions, checks []string
}

func newScenario(entries []*traffic.Entry, findings map[*traffic.Entry][]audit.Occurrence, dialect ledger.Dialect) *scenario {
	return &scenario{
		entries: entries, findings: findings, dialect: dialect,
		byID: map[string]*thing{}, counts: map[string]int{}, standIns: map[string]standIn{},
	}
}

func (s *scenario) write() {
	previous := ""
	for _, e := range s.entries {
		s.setUp, s.comments, s.actions, s.checks = nil, nil, nil, nil
		if reason := s.reasonToLeaveOut(e); reason != "" {
			s.leaveOut(e, reason)
		} else {
			s.request(e)
		}
		lines := slices.Concat(s.setUp, s.comments, keyworded("When", s.actions), keyworded("Then", s.checks))
		// A client that polls asks nothing new.
		if block := "    " + strings.Join(lines, "\n    ") + "\n"; !e.Reads() || block != previous {
			s.blocks, s.requests, previous = append(s.blocks, block), s.requests+min(len(s.actions), 1), block
		}
	}
}

func keyworded(keyword string, steps []string) []string {
	for i := range steps {
		steps[i], keyword = keyword+" "+steps[i], "And"
	}
	return steps
}

func (s *scenario) leaveOut(e *traffic.Entry, reason string) {
	s.comments, s.actions, s.checks = []string{fmt.Sprintf("# Exchange %d is left out: %s.", e.Number, reason)}, nil, nil
}

// Two expectations that name no single status.
const success, refusal = 2, 4

// expect adds the check of the status, and says where the recording differs.
func (s *scenario) expect(e *traffic.Entry, status int) {
	check := fmt.Sprintf("the status is %d", status)
	switch status {
	case success:
		check = "the request succeeds"
	case refusal:
		check = "the request is refused"
	}
	if s.checks = append(s.checks, check); e.Status != status && e.Status/100 != status {
		s.comments = append(s.comments, fmt.Sprintf("# The recording has %d here, for no reason that the traffic shows.", e.Status))
	}
}

// notRepeated are the client's faults that a step would not have.
var notRepeated = []string{"user-agent", "endpoint-case", "media-type", "route", ledger.UsersBeforeGroups}

func (s *scenario) clientBroke(e *traffic.Entry, matches func(audit.Occurrence) bool) bool {
	return slices.ContainsFunc(s.findings[e], func(found audit.Occurrence) bool { return found.Row.Side == result.ClientSide && matches(found) })
}

// wrongRequest reports whether the request breaks a rule that it must keep.
func (s *scenario) wrongRequest(e *traffic.Entry) bool {
	return s.clientBroke(e, func(found audit.Occurrence) bool {
		return (found.Row.Level == result.Must || found.Rule == "parameters") && !slices.Contains(notRepeated, found.Rule) && !conduct.AboutCoping(found.Rule)
	})
}

// judgedStatuses are the refusals that say something about the request itself.
var judgedStatuses = []int{http.StatusBadRequest, http.StatusNotFound, http.StatusConflict, http.StatusUnprocessableEntity, http.StatusInternalServerError}

func hasStep(method, id string) bool {
	if id == "" {
		return method == http.MethodGet || method == http.MethodPost
	}
	return actions[method] != "" && !strings.Contains(id, "/")
}

func (s *scenario) reasonToLeaveOut(e *traffic.Entry) string {
	endpoint, id := e.Resource()
	switch {
	case e.Status == 0:
		return "it got no answer"
	case !e.Succeeded() && !slices.Contains(judgedStatuses, e.Status):
		return fmt.Sprintf("its answer, %d, is about access, load, versions or an optional feature", e.Status)
	case e.Scenario() != "" && e.Status == http.StatusBadRequest:
		return "a scenario sent it, perhaps wrong on purpose"
	case endpoint != users && endpoint != groups:
		return "it is not about users or groups"
	case !hasStep(e.Method, id), !e.Succeeded() && s.clientBroke(e, func(found audit.Occurrence) bool { return slices.Contains(notRepeated, found.Rule) }):
		return "no step makes the client's mistake"
	case e.Method != http.MethodGet && e.Method != http.MethodDelete && bodyOf(e) == nil:
		return "its body is missing or is not a JSON object"
	case strings.ContainsFunc(e.Line(), unicode.IsControl), strings.HasSuffix(strings.TrimSpace(e.Filter()), ":"):
		return "its query does not fit in a step"
	}
	return ""
}

func bodyOf(e *traffic.Entry) scimjson.Object {
	body, _ := e.RequestJSON()
	object, _ := body.(scimjson.Object)
	return object
}

func (s *scenario) request(e *traffic.Entry) {
	endpoint, id := e.Resource()
	if query := query(e); query != "" {
		s.actions = append(s.actions, `I add the query "`+query+`"`)
	}
	switch {
	case id == "" && e.Reads():
		s.list(e, endpoint)
	case id == "":
		s.create(e, endpoint)
	default:
		s.address(e, s.thing(endpoint, id))
	}
}

// query keeps the protocol's parameters. Others belong to the recorded tenant's URL.
func query(e *traffic.Entry) string {
	var kept []string
	values, _ := url.ParseQuery(e.Query) // what can be read of it still counts
	for _, name := range []string{"attributes", "excludedAttributes", "sortBy", "sortOrder", "startIndex", "count"} {
		if value := values.Get(name); value != "" && !strings.Contains(value, "&") {
			kept = append(kept, name+"="+literal(value))
		}
	}
	return strings.Join(kept, "&")
}

func (s *scenario) list(e *traffic.Entry, endpoint string) {
	filter, _ := grammar.ParseFilter(e.Filter())
	condition, simple := filter.Equality()
	key := attributeOf(condition.Attribute)
	simple = simple && slices.Contains(lookUpKeys, key)
	if e.Refused() && filter != nil && !simple && !filter.PartAfterBrackets && !s.wrongRequest(e) {
		s.leaveOut(e, "a server may decline this filter")
		return
	}
	for _, listed := range scimjson.List(e.Body(), "Resources") {
		if id := scimjson.String(listed, "id"); simple && id != "" && strings.EqualFold(scimjson.String(listed, key), condition.Value) {
			s.thing(endpoint, id)
		}
	}
	if s.actions = append(s.actions, s.listAction(e, noun(endpoint)+"s")); s.expectOfWrongRequest(e) {
		return
	}
	s.expect(e, success)
	if start := e.Option("startIndex"); simple && (start == "" || start == "1") && !asksForNone(e) {
		s.expectResults(e, endpoint, key, condition.Value)
	} else if gone := s.where(func(t *thing) bool { return t.endpoint == endpoint && t.deleted }); len(gone) > 0 {
		s.checks = append(s.checks, "the results do not include "+names(gone))
	}
}

func asksForNone(e *traffic.Entry) bool {
	count, err := strconv.Atoi(e.Option("count"))
	return err == nil && count <= 0
}

func (s *scenario) listAction(e *traffic.Entry, types string) string {
	switch {
	case e.Method == http.MethodPost:
		return "I search " + types + " with:" + docString(s.value("", scimjson.Merge(bodyOf(e), scimjson.Object{"cursor": nil})))
	case strings.TrimSpace(e.Filter()) != "":
		return "I filter " + types + " by " + s.expression(e.Filter())
	}
	return "I list " + types
}

func (s *scenario) expectResults(e *traffic.Entry, endpoint, key, value string) {
	found := s.where(func(t *thing) bool {
		return t.endpoint == endpoint && t.live() && (t.keys[key] == value || (key != "externalid" && strings.EqualFold(t.keys[key], value)))
	})
	if len(found) == 0 {
		s.checks = append(s.checks, "there are no results")
	} else {
		s.checks = append(s.checks, "the results are exactly "+names(found))
	}
	if listed := len(scimjson.List(e.Body(), "Resources")); e.Succeeded() && !e.ResponseUnseen && listed != len(found) {
		s.comments = append(s.comments, fmt.Sprintf("# The number of results in the recording is %d.", listed))
	}
}

// expectOfWrongRequest reports whether the request was wrong. A server may be
// lenient with such a request, but must not crash.
func (s *scenario) expectOfWrongRequest(e *traffic.Entry) bool {
	switch {
	case !s.wrongRequest(e):
		return false
	case e.Succeeded():
		s.comments = append(s.comments, "# This request is invalid, and the recorded server took it.")
		s.checks = append(s.checks, "the server may decline with 400", "the request succeeds")
	default:
		s.comments = append(s.comments, "# This request is invalid.")
		s.expect(e, refusal)
	}
	return true
}
