package github

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/server"
)

const (
	auditPageSize    = 30
	maxAuditPageSize = 100
)

func auditLogPath(enterprise string) string { return "/enterprises/" + enterprise + "/audit-log" }

func isAuditLogPath(urlPath string) bool {
	return urlPath == auditLogPath(enterprise) || urlPath == auditLogPath(EnterpriseID)
}

func (g *Surface) serveAuditLog(c *server.Call) *server.Response {
	token, err := g.identify(c)
	switch {
	case err != nil:
	case !token.readsLog:
		err = server.Refuse(http.StatusForbidden, "", "the audit log needs a token with read:audit_log")
	case c.Method != http.MethodGet:
		err = server.MethodNotAllowed(c.Method, map[string]server.Operation{http.MethodGet: server.OpList})
	default:
		err = admit(g.limits.auditQueries)
	}
	if err != nil {
		return c.Failure(err)
	}
	r, err := g.Audit.page(c)
	if err != nil {
		return c.Failure(err)
	}
	return r
}

func unprocessable(format string, args ...any) error {
	return server.Refuse(http.StatusUnprocessableEntity, "", format, args...)
}

func (l *AuditLog) page(c *server.Call) (*server.Response, error) {
	matches, err := parsePhrase(c.Params.Get("phrase"))
	if err != nil {
		return nil, err
	}
	size, errSize := strconv.Atoi(cmp.Or(c.Params.Get("per_page"), strconv.Itoa(auditPageSize)))
	after, errAfter := strconv.Atoi(cmp.Or(c.Params.Get("after"), "0"))
	order := cmp.Or(c.Params.Get("order"), "desc")
	if errSize != nil || size < 1 || errAfter != nil || c.Params.Get("before") != "" || order != "asc" && order != "desc" {
		return nil, unprocessable("per_page must be a positive number, order asc or desc, and after a cursor from Link; before is not simulated")
	}
	events := slices.Backward(l.events)
	if order == "asc" {
		events = slices.All(l.events)
	}
	r := &server.Response{Status: http.StatusOK, Header: http.Header{"Content-Type": {server.PlainJSON}}}
	shown, last := []server.Object{}, 0
	for _, event := range events {
		passed := after != 0 && (event.number == after || (event.number < after) == (order == "asc"))
		if passed || !matches(event) || c.Params.Get("include") == "git" {
			continue
		}
		if len(shown) == min(size, maxAuditPageSize) {
			next := maps.Clone(c.Params)
			next.Set("after", strconv.Itoa(last))
			r.Header.Set("Link", fmt.Sprintf(`<%s%s?%s>; rel="next"`, c.Origin, c.URLPath, next.Encode()))
			break
		}
		shown, last = append(shown, event.fields), event.number
	}
	r.Raw, err = json.Marshal(shown)
	return r, err
}

type eventTest = func(auditEvent) bool

// parsePhrase reads qualifiers such as action:user or -actor:octocat. Repeating one offers
// alternatives, except that each created: and each negation must hold.
func parsePhrase(phrase string) (eventTest, error) {
	clauses := map[string][]eventTest{}
	for term := range strings.FieldsSeq(phrase) {
		qualifier, value, _ := strings.Cut(term, ":")
		qualifier, negated := strings.CutPrefix(qualifier, "-")
		test, err := parseQualifier(qualifier, value)
		if err != nil {
			return nil, err
		}
		if negated || qualifier == "created" {
			qualifier = term
		}
		clauses[qualifier] = append(clauses[qualifier], func(e auditEvent) bool { return test(e) != negated })
	}
	return func(e auditEvent) bool {
		for _, alternatives := range clauses {
			if !slices.ContainsFunc(alternatives, func(test eventTest) bool { return test(e) }) {
				return false
			}
		}
		return true
	}, nil
}

func parseQualifier(qualifier, value string) (eventTest, error) {
	switch qualifier {
	case "action":
		return func(e auditEvent) bool { return strings.HasPrefix(server.AsString(e.fields["action"])+".", value+".") }, nil
	case "actor", "user":
		return func(e auditEvent) bool { return strings.EqualFold(server.AsString(e.fields[qualifier]), value) }, nil
	case "created":
		return parseCreated(value)
	}
	return nil, unprocessable("phrase takes action:, actor:, user: and created:, not %q", qualifier)
}

// parseCreated reads a day or a second, alone, after a comparison sign, or as a range a..b.
func parseCreated(value string) (eventTest, error) {
	moment := strings.TrimLeft(value, "<>=")
	first, last, isRange := strings.Cut(moment, "..")
	if !isRange {
		last = first
	}
	start, _, errStart := parseSpan(first)
	_, end, errEnd := parseSpan(last)
	test := map[string]eventTest{
		"":   func(e auditEvent) bool { return !e.at.Before(start) && e.at.Before(end) },
		">=": func(e auditEvent) bool { return !e.at.Before(start) },
		">":  func(e auditEvent) bool { return !e.at.Before(end) },
		"<=": func(e auditEvent) bool { return e.at.Before(end) },
		"<":  func(e auditEvent) bool { return e.at.Before(start) },
	}[strings.TrimSuffix(value, moment)]
	if test == nil || errStart != nil || errEnd != nil {
		return nil, unprocessable("created: takes a date or time such as >=2026-01-31 or 2026-01-01..2026-01-31, not %q", value)
	}
	return test, nil
}

func parseSpan(text string) (start, end time.Time, err error) {
	if start, err = time.Parse(time.DateOnly, text); err == nil {
		return start, start.AddDate(0, 0, 1), nil
	}
	start, err = server.ParseDateTime(text)
	return start, start.Add(time.Second), err
}
