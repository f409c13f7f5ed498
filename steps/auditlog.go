package steps

import (
	"encoding/json"
	"fmt"
	"net/http"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const (
	auditToken = "audit-log-token"
	// GitHub allows 1,750 queries an hour. Together these make about 20 in two minutes.
	auditPolling, auditPause = 30 * time.Second, 4 * time.Second
	// auditBudget is how many queries a scenario may have made and still start to wait.
	auditBudget = 20
	// maxAuditPages holds the events of a whole run, which on a fast server all fall in one window.
	maxAuditPages = 30
	// auditSlack allows for an event that is dated just before its resource.
	auditSlack = 5 * time.Second
)

func auditLogSteps() []Step {
	return []Step{
		{Kind: Check, Phrase: `the audit log counts these events about {name}:`, run: onResource(countsEvents),
			Meaning: "Reads a GitHub enterprise's audit log with the setting " + auditToken + " until the number of events of each action " +
				"matches the pattern, for up to two minutes. An action without events is null."},
	}
}

func countsEvents(w *scenario.World, r *scenario.Resource, c call) error {
	if !slices.Contains(w.Tokens, auditToken) {
		return scenario.MissingSetting(auditToken)
	}
	pattern, err := w.Object(c.doc)
	if err != nil {
		return err
	}
	address, err := firstAuditPage(w, r)
	if err != nil {
		return err
	}
	limit := auditPolling
	if auditQueries(w) >= auditBudget {
		limit = 0 // --settle repeats a check, and must not multiply the wait
	}
	return w.Eventually(limit, func(again bool) error {
		if again {
			if err := w.Pause(auditPause); err != nil {
				return err
			}
		}
		events, last, err := readAuditLog(w, address)
		if err != nil {
			return err
		}
		return expect(last, "events", pattern, countActions(eventsAbout(r, events)))
	})
}

func auditQueries(w *scenario.World) (count int) {
	for _, e := range w.Exchanges {
		if e.Credentials == auditToken {
			count++
		}
	}
	return count
}

// firstAuditPage asks for the events since r was made. The time is the server's own, so
// that this machine's clock does not matter and a replay asks the same.
func firstAuditPage(w *scenario.World, r *scenario.Resource) (string, error) {
	created, err := time.Parse(time.RFC3339, scimjson.String(r.Known, "meta.created"))
	if err != nil {
		return "", &scenario.Stop{Outcome: result.Blocked, Message: r.Name + " has no valid meta.created from which to search the audit log"}
	}
	api, _, _ := strings.Cut(w.Base.Root(), "/scim/v2/")
	since := created.Add(-auditSlack).UTC().Format("2006-01-02T15:04:05-07:00")
	return api + "/enterprises/" + path.Base(w.Base.Root()) + "/audit-log?per_page=100&" + client.Parameter("phrase", "created:>="+since), nil
}

var nextLink = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`<([^>]+)>[^,<]*;\s*rel="?next\b`) })

// readAuditLog follows Link. A log that cannot be read says nothing about SCIM, so that is an error.
func readAuditLog(w *scenario.World, address string) (events []any, last *exchange.Exchange, err error) {
	for range maxAuditPages {
		last, err = w.Send(client.Request{
			Method: http.MethodGet, Path: address, Credentials: auditToken,
			Header: http.Header{"Accept": {"application/vnd.github+json"}},
		})
		if err != nil {
			return nil, nil, err
		}
		page, isList := last.Body().([]any)
		if !last.Succeeded() || !isList {
			return nil, nil, &scenario.Stop{Outcome: result.Error, About: last, Message: fmt.Sprintf(
				"the audit log answered %s, and no list of events; %s needs the scope read:audit_log", scenario.Answer(last), auditToken)}
		}
		events = append(events, page...)
		next := nextLink().FindStringSubmatch(strings.Join(last.ResponseHeader.Values("Link"), ","))
		if next == nil || len(page) == 0 {
			return events, last, nil
		}
		address = next[1]
	}
	return nil, nil, &scenario.Stop{Outcome: result.Error, About: last, Message: fmt.Sprintf(
		"the audit log has more than %d pages since the scenario began; run with --parallel 1, or when the enterprise is less busy", maxAuditPages)}
}

// eventsAbout picks the events that hold r's id or name. A suspended user's login is
// obscured, so it adds those that share GitHub's own number for r with one of them.
func eventsAbout(r *scenario.Resource, events []any) []any {
	_, name := scimjson.NameOf(r.Sent, "")
	name, _, _ = strings.Cut(name, "@")
	words := slices.DeleteFunc([]string{regexp.QuoteMeta(r.ID), regexp.QuoteMeta(name)}, func(word string) bool { return word == "" })
	mention := regexp.MustCompile(`(?i)(^|[^\pL\pN])(` + strings.Join(words, "|") + `)($|[^\pL\pN])`)
	mentions := func(event any) bool {
		fields, _ := event.(scimjson.Object)
		for _, value := range fields {
			if text, ok := value.(string); ok && mention.MatchString(text) {
				return true
			}
		}
		return false
	}
	numberField := "user_id"
	if r.Type.Name == "Group" {
		numberField = "external_group_id"
	}
	numbers := map[string]bool{}
	for _, event := range events {
		// The record of a request may name whoever sent it.
		if number := scimjson.Field(event, numberField); number != nil && mentions(event) && !strings.Contains(actionOf(event), ".scim_api_") {
			numbers[scimjson.Text(number)] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(events), func(event any) bool {
		return !mentions(event) && !numbers[scimjson.Text(scimjson.Field(event, numberField))]
	})
}

func actionOf(event any) string { return scimjson.String(event, "action") }

func countActions(events []any) scimjson.Object {
	counts, object := map[string]int{}, scimjson.Object{}
	for _, event := range events {
		action := actionOf(event)
		counts[action]++
		object[action] = json.Number(strconv.Itoa(counts[action]))
	}
	return object
}
