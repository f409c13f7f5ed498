package steps

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const (
	searchURN = "urn:ietf:params:scim:api:messages:2.0:SearchRequest"
	maxPages  = 500
)

func querySteps() []Step {
	return []Step{
		{Kind: Action, Phrase: `I list {types}[ with {text}]`, run: onEndpoint(list),
			Meaning: "GETs the endpoint, with a query if one is given."},
		{Kind: Action, Phrase: `I filter {types} by {filter}`, run: onEndpoint(filter),
			Meaning: "GETs the endpoint with the rest of the line as its filter."},
		{Kind: Action, Phrase: `I search {types} with:`, run: onEndpoint(search),
			Meaning: "POSTs the JSON to /.search below the endpoint, as a SearchRequest."},
		{Kind: Action, Phrase: `I page through {types} {number} at a time[ (by cursor|in fixed steps|as the server chooses)]`, run: onEndpoint(pageThrough),
			Meaning: "Fetches every page; the results are those of all pages. startIndex advances by what was returned, or in fixed steps by what was asked for. The server chooses by giving a nextCursor or not."},
	}
}

func onEndpoint(run func(w *scenario.World, endpoint string, c call) error) func(*scenario.World, call) error {
	return func(w *scenario.World, c call) error {
		resourceType, err := w.ResourceType(c.args[0])
		if err != nil {
			return err
		}
		return run(w, resourceType.Endpoint, c)
	}
}

func list(w *scenario.World, endpoint string, c call) error {
	query, err := encodeQuery(w, c.args[1])
	if err != nil {
		return err
	}
	return w.Act(client.Request{Method: http.MethodGet, Path: endpoint, Query: query})
}

func filter(w *scenario.World, endpoint string, c call) error {
	expression, err := w.Expand(c.args[1], scenario.InJSON)
	if err != nil {
		return err
	}
	return w.Act(client.Request{Method: http.MethodGet, Path: endpoint, Query: client.Parameter("filter", expression)})
}

func search(w *scenario.World, endpoint string, c call) error {
	fields, err := w.Object(c.doc)
	if err != nil {
		return err
	}
	body := scimjson.Merge(scimjson.Object{"schemas": []any{searchURN}}, fields)
	return w.Act(client.Request{Method: http.MethodPost, Path: endpoint + "/.search", Body: scimjson.Encode(body)})
}

// pager knows how to ask for the page after the last one.
type pager struct {
	size                  int
	byCursor, fixed, open bool
	start                 int
}

func (p *pager) first() string {
	switch p.start = 1; {
	case p.open:
		return ""
	case p.byCursor:
		return "cursor="
	}
	return "startIndex=1"
}

// after returns "" at the end of the results.
func (p *pager) after(page *exchange.Exchange) string {
	cursor := scimjson.String(page.Body(), "nextCursor")
	p.byCursor = p.byCursor || (p.open && cursor != "")
	if p.byCursor {
		if cursor != "" {
			return client.Parameter("cursor", cursor)
		}
		return ""
	}
	step := len(scimjson.List(page.Body(), "Resources"))
	if p.fixed && step > 0 {
		step = p.size
	}
	p.start += step
	if total, known := scimjson.Int(page.Body(), "totalResults"); step == 0 || (known && p.start > total) {
		return ""
	}
	return "startIndex=" + strconv.Itoa(p.start)
}

func pageThrough(w *scenario.World, endpoint string, c call) error {
	shared := w.Modified(client.Request{Method: http.MethodGet, Path: endpoint})
	size, err := c.number(w, 1)
	if err != nil {
		return err
	}
	p := pager{
		size: size, byCursor: strings.HasSuffix(c.text, "by cursor"),
		fixed: strings.HasSuffix(c.text, "in fixed steps"), open: strings.HasSuffix(c.text, "chooses"),
	}
	w.Repeat = func() error { return fetchPages(w, shared, p) }
	return w.Repeat()
}

func fetchPages(w *scenario.World, shared client.Request, p pager) (err error) {
	w.Pages = nil
	seen := map[string]bool{}
	for position := p.first(); position != "" || len(w.Pages) == 0; position = p.after(w.Last) {
		if len(w.Pages) == maxPages {
			return &scenario.Stop{Outcome: result.Error, About: w.Last, Message: fmt.Sprintf("paging had not ended after %d pages", maxPages)}
		}
		request := shared
		request.Query = client.JoinQuery(shared.Query, client.JoinQuery(position, "count="+strconv.Itoa(p.size)))
		if w.Last, err = w.Send(request); err != nil {
			return err
		}
		if w.Pages = append(w.Pages, w.Last); !w.Last.Succeeded() {
			return nil
		}
		ids := strings.Join(idsOn(w.Last), " ")
		if ids != "" && seen[ids] {
			return scenario.Fail("paging does not advance: page %d repeats an earlier page", len(w.Pages))
		}
		seen[ids] = true
	}
	return nil
}

func idsOn(page *exchange.Exchange) []string {
	var ids []string
	for _, resource := range scimjson.List(page.Body(), "Resources") {
		ids = append(ids, scimjson.ID(resource))
	}
	return ids
}
