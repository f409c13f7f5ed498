package explore

import (
	"encoding/json"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const searchURN = "urn:ietf:params:scim:api:messages:2.0:SearchRequest"

// scopeName is the trait of the filter that selects all the resources of a history.
const scopeName = "filter by the start of a name"

// search sends a query that only the history's own resources can match, so that other
// people are neither read nor counted. One without a filter selects all of those.
func (p *player) search(s step) error {
	w := &wording{player: p, among: where(p.resources, func(r *resource) bool { return r.kind == s.kind })}
	a, scope := &action{step: s, options: s.query.options(s.view)}, s.kind.name.Path+" sw "+scimjson.Encode(p.w.Tag)
	if a.filter = scope; s.query.filter != nil {
		a.filter = w.text(s.query.filter, false)
	}
	filter, err := grammar.ParseFilter(a.filter)
	if w.unfit || err != nil {
		return nil
	}
	if !p.bounded(filter.Tree, true) {
		if !p.known.can(s.kind, scopeName) || !p.known.can(s.kind, grammar.And) {
			return nil
		}
		if filter.Tree.Operator == grammar.Or {
			a.filter = "(" + a.filter + ")"
		}
		a.filter = nth([]string{scope + " and " + a.filter, a.filter + " and " + scope}, s.query.filter.pick)
		filter, _ = grammar.ParseFilter(a.filter) // both halves were read
	}
	e, err := p.send(a, a.request())
	switch {
	case e == nil:
		return err
	case e.Succeeded():
		return p.judgeList(a, filter.Tree, w.among, e)
	case w.awkward && e.Status == http.StatusBadRequest && len(s.query.filter.operands) == 0 && len(a.options) == 0:
		// A server that takes a comparison takes any JSON string in it.
		p.suspect(&suspect{topic: topic{kind: s.kind, check: results}, refusal: scenario.ScimType(e), expect: []line{{text: "the request succeeds"}}})
	}
	return nil
}

func (q query) options(view model.View) (options [][2]string) {
	if q.sortBy != nil {
		options = append(options, [2]string{"sortBy", (&term{column: *q.sortBy, spelling: q.spelling}).attribute(false)})
	}
	if q.sortBy != nil && q.order != "" {
		options = append(options, [2]string{"sortOrder", q.order})
	}
	if q.start != 0 {
		options = append(options, [2]string{"startIndex", strconv.Itoa(q.start)})
	}
	if q.count != nil {
		options = append(options, [2]string{"count", strconv.Itoa(*q.count)})
	}
	return append(options, viewOptions(view)...)
}

func (a *action) request() client.Request {
	if !a.query.posted {
		return client.Request{Method: http.MethodGet, Path: a.kind.Type.Endpoint, Query: client.JoinQuery(client.Parameter("filter", a.filter), encoded(a.options))}
	}
	body := a.searchRequest()
	body["schemas"] = []any{searchURN}
	return client.Request{Method: http.MethodPost, Path: a.kind.Type.Endpoint + "/.search", Body: scimjson.Encode(body)}
}

func (a *action) searchRequest() scimjson.Object {
	body := scimjson.Object{"filter": a.filter}
	for _, option := range a.options {
		switch name, value := option[0], option[1]; name {
		case "startIndex", "count":
			body[name] = json.Number(value)
		case "attributes", "excludedAttributes":
			var paths []any
			for path := range strings.SplitSeq(value, ",") {
				paths = append(paths, path)
			}
			body[name] = paths
		default:
			body[name] = value
		}
	}
	return body
}

// A listing is the answer to a query beside what the model expects of it.
type listing struct {
	query
	// sure must match, and perhaps may.
	sure, perhaps []*resource
	// listed has nil for a resource that is not the history's.
	listed []*resource
	// total is -1 if the answer gives none.
	total int
	more  bool
}

func (p *player) judgeList(a *action, filter *grammar.Expr, among []*resource, e *exchange.Exchange) error {
	l := listing{query: a.query, total: -1, more: scimjson.String(e.Body(), "nextCursor") != ""}
	for _, r := range where(among, func(r *resource) bool { return !r.gone }) {
		switch matches := p.comparable(r).Matches(filter); {
		case matches == model.No:
		case matches == model.Maybe, r.mayBeInactive() && !p.has(r.kind, findsInactiveUsers):
			l.perhaps = append(l.perhaps, r)
		default:
			l.sure = append(l.sure, r)
		}
	}
	if total, given := scimjson.Int(e.Body(), "totalResults"); given {
		l.total = total
	}
	var doubts []*suspect
	for _, body := range scimjson.List(e.Body(), "Resources") {
		r := first(among, func(r *resource) bool { return r.id == scimjson.ID(body) })
		if l.listed = append(l.listed, r); r == nil || r.gone {
			continue
		}
		p.count(a.kind, shown)
		for _, d := range p.differences(r, r.state, body, a.view, shown) {
			pattern := scimjson.Object{"#where": []any{scimjson.Object{"id": r.id}, d.Attribute.Nest(d.Pattern())}}
			doubts = append(doubts, &suspect{topic: topic{a.kind, shown, d.Attribute}, advisory: d.Discouraged, expect: []line{responseMatches(scimjson.Object{"Resources": pattern})}})
		}
	}
	c, expect := results, l.wrongSet()
	if p.count(a.kind, results); expect == nil && (l.sortBy != nil || l.start != 0 || l.count != nil) {
		c, expect = paging, l.wrongPage(p)
		p.count(a.kind, paging)
	}
	if expect != nil {
		doubts = []*suspect{{topic: topic{kind: a.kind, check: c}, expect: expect}}
	}
	return p.raise(doubts, among...)
}

// comparable is the state without what the server does not keep, or may hide.
func (p *player) comparable(r *resource) *model.State {
	var unknown []*model.Attribute
	for _, f := range r.kind.fields {
		blank := slices.Contains(r.blanked, f) && len(p.entriesOf(f, r.state)) == 0
		if blank || !p.known.kept(f) || (f.Link && p.someoneLeft && !p.has(r.kind, keepsInactiveMembers)) {
			unknown = append(unknown, f.Attribute)
		}
	}
	return r.state.Forget(unknown...)
}

func (l *listing) whole() bool {
	return l.start <= 1 && l.count == nil && !l.more && l.total <= len(l.listed)
}

// wrongSet returns the steps that the answer fails, or nil.
func (l *listing) wrongSet() []line {
	allowed := slices.Concat(l.sure, l.perhaps)
	extra := slices.IndexFunc(l.listed, func(r *resource) bool { return !slices.Contains(allowed, r) })
	missing := where(l.sure, func(r *resource) bool { return l.whole() && !slices.Contains(l.listed, r) })
	repeated := slices.ContainsFunc(l.listed, func(r *resource) bool {
		return len(where(l.listed, func(other *resource) bool { return other == r })) > 1
	})
	switch {
	case (extra >= 0 || len(missing) > 0 || repeated) && len(l.perhaps) == 0 && l.start <= 1 && l.count == nil:
		return []line{exactly(l.sure, "")}
	case extra >= 0 && l.listed[extra] != nil:
		return []line{{text: "the results do not include " + names(l.listed[extra:extra+1])}}
	case extra >= 0 && len(allowed) == 0:
		return []line{exactly(nil, "")}
	case extra >= 0:
		return []line{responseMatches(scimjson.Object{"Resources": scimjson.Object{"#each": scimjson.Object{"id": anyID(allowed)}}})}
	case len(missing) > 0:
		return []line{{text: "the results include " + names(missing)}}
	case repeated:
		return []line{responseMatches(scimjson.Object{"Resources": scimjson.Object{"#distinct": []any{"id"}}})}
	case l.total >= 0 && (l.total < len(l.sure) || l.total > len(allowed)):
		return []line{responseMatches(scimjson.Object{"totalResults": between(len(l.sure), len(allowed))})}
	}
	return nil
}

// wrongPage lets a page be shorter than was asked for, but not empty (RFC 7644 §3.4.2.4).
func (l *listing) wrongPage(p *player) []line {
	skipped := max(l.start, 1) - 1
	least, most := min(max(len(l.sure)-skipped, 0), 1), max(len(l.sure)+len(l.perhaps)-skipped, 0)
	if l.count != nil {
		least, most = min(least, max(*l.count, 0)), min(most, max(*l.count, 0))
	}
	if len(l.listed) < least || len(l.listed) > most {
		return []line{responseMatches(scimjson.Object{"Resources": scimjson.Object{"#size": between(least, most)}})}
	}
	if l.sortBy == nil || len(l.perhaps) > 0 {
		return nil
	}
	var states []*model.State
	for _, r := range l.sure {
		states = append(states, p.comparable(r))
	}
	places := model.Sort{By: l.sortBy.path(), Descending: l.order == descending}.Places(states)[min(skipped, len(states)):]
	var order []*resource
	var wrong []line
	for i, r := range l.listed {
		var fitting []*resource
		for _, index := range places[i] {
			fitting = append(fitting, l.sure[index])
		}
		if order = append(order, fitting...); wrong == nil && !slices.Contains(fitting, r) {
			wrong = []line{{text: `the response shows "Resources.` + strconv.Itoa(i) + `.id" as `, inline: anyID(fitting)}}
		}
	}
	if wrong != nil && len(order) == most && len(l.listed) == most {
		return []line{exactly(order, " in this order")}
	}
	return wrong
}

func exactly(resources []*resource, order string) line {
	if len(resources) == 0 {
		return line{text: "there are no results"}
	}
	return line{text: "the results are exactly " + names(resources) + order}
}

func names(resources []*resource) string {
	var quoted []string
	for _, r := range resources {
		quoted = append(quoted, strconv.Quote(r.name))
	}
	return inWords(quoted)
}

// inWords joins as in a sentence.
func inWords(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

func anyID(resources []*resource) any {
	var ids []any
	for _, r := range resources {
		ids = append(ids, r.id)
	}
	if len(ids) == 1 {
		return ids[0]
	}
	return scimjson.Object{"#any": ids}
}

func between(least, most int) any {
	if least == most {
		return json.Number(strconv.Itoa(least))
	}
	return scimjson.Object{"#ge": json.Number(strconv.Itoa(least)), "#le": json.Number(strconv.Itoa(most))}
}
