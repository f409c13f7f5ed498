package play

import (
	"encoding/json"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const searchURN = "urn:ietf:params:scim:api:messages:2.0:SearchRequest"

// search sends a query that only the history's own resources can match, so that other
// people are neither read nor counted. One without a filter selects all of those.
func (p *player) search(s Step) error {
	among := seq.Where(p.resources, func(r *resource) bool { return r.kind == s.Kind })
	w := &wording{player: p, among: seq.Where(among, func(r *resource) bool { return s.Query.Of == "" || r.name == s.Query.Of })}
	if s.Query.Of != "" && s.Query.Filter != nil {
		if s.Query.Filter = w.pruned(s.Query.Filter); s.Query.Filter == nil {
			return nil
		}
	}
	if s.Query.Dice != 0 {
		s.Query = p.sharpened(s.Query, w.among)
	}
	a, scope := &Action{Step: s, options: s.Query.options(s.View)}, s.Kind.Name.Path+" sw "+scimjson.Encode(p.w.Tag)
	if a.filter = scope; s.Query.Filter != nil {
		a.filter = w.text(s.Query.Filter, false)
	}
	filter, err := grammar.ParseFilter(a.filter)
	if w.unfit || err != nil {
		return nil
	}
	if !p.bounded(filter.Tree, true) {
		if !p.known.Can(s.Kind, ScopeName) || !p.known.Can(s.Kind, grammar.And) {
			return nil
		}
		a.filter = p.scoped(w, s.Query.Filter, scope)
		filter, _ = grammar.ParseFilter(a.filter) // its parts were read
	}
	e, err := p.send(a, a.request())
	switch {
	case e == nil:
		return err
	case e.Succeeded():
		return p.judgeList(a, filter.Tree, among, e)
	case w.awkward && e.Status == http.StatusBadRequest && len(s.Query.Filter.Operands) == 0 && len(a.options) == 0:
		// A server that takes a comparison takes any JSON string in it.
		p.suspect(&Suspect{Topic: Topic{Kind: s.Kind, Check: Results}, Refusal: scenario.ScimType(e), expect: []line{{text: "the request succeeds"}}})
	}
	return nil
}

// scoped joins the scope to a filter, or to those sides of an "or" that need it, which leaves the "or" on top.
func (p *player) scoped(w *wording, t *Term, scope string) string {
	text := w.text(t, false)
	if filter, err := grammar.ParseFilter(text); err != nil || p.bounded(filter.Tree, true) {
		return text
	}
	if t.Operator == grammar.Or && t.Pick%2 == 0 {
		var sides []string
		for _, operand := range t.Operands {
			sides = append(sides, p.scoped(w, operand, scope))
		}
		return strings.Join(sides, " or ")
	} else if t.Operator == grammar.Or {
		text = "(" + text + ")"
	}
	return seq.Nth([]string{text + " and " + scope, scope + " and " + text}, t.Pick)
}

func (q Query) options(view model.View) (options [][2]string) {
	if q.SortBy != nil {
		options = append(options, [2]string{"sortBy", (&Term{Column: *q.SortBy, Spelling: q.Spelling}).attribute(false)})
	}
	if q.SortBy != nil && q.Order != "" {
		options = append(options, [2]string{"sortOrder", q.Order})
	}
	if q.Start != 0 {
		options = append(options, [2]string{"startIndex", strconv.Itoa(q.Start)})
	}
	if q.Count != nil {
		options = append(options, [2]string{"count", strconv.Itoa(*q.Count)})
	}
	return append(options, viewOptions(view)...)
}

func (a *Action) request() client.Request {
	if !a.Query.Posted {
		return client.Request{Method: http.MethodGet, Path: a.Kind.Type.Endpoint, Query: client.JoinQuery(client.Parameter("filter", a.filter), encoded(a.options))}
	}
	body := a.searchRequest()
	body["schemas"] = []any{searchURN}
	return client.Request{Method: http.MethodPost, Path: a.Kind.Type.Endpoint + "/.search", Body: scimjson.Encode(body)}
}

func (a *Action) searchRequest() scimjson.Object {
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
	Query
	// sure must match, and perhaps may.
	sure, perhaps []*resource
	// listed has nil for a resource that is not the history's.
	listed []*resource
	// total is -1 if the answer gives none.
	total int
	more  bool
}

func (p *player) judgeList(a *Action, filter *grammar.Expr, among []*resource, e *exchange.Exchange) error {
	l := listing{Query: a.Query, total: -1, more: scimjson.String(e.Body(), "nextCursor") != ""}
	for _, r := range seq.Where(among, func(r *resource) bool { return !r.gone }) {
		switch matches := p.comparable(r).Matches(filter); {
		case matches == model.No:
		case matches == model.Maybe, r.mayBeInactive() && !p.has(r.kind, FindsInactiveUsers):
			l.perhaps = append(l.perhaps, r)
		default:
			l.sure = append(l.sure, r)
		}
	}
	if total, given := scimjson.Int(e.Body(), "totalResults"); given {
		l.total = total
	}
	var doubts []*Suspect
	for _, body := range scimjson.List(e.Body(), "Resources") {
		r := seq.First(among, func(r *resource) bool { return r.id == scimjson.ID(body) })
		if l.listed = append(l.listed, r); r == nil || r.gone {
			continue
		}
		p.count(a.Kind, Shown)
		for _, d := range p.differences(r, r.state, body, a.View, Shown) {
			pattern := scimjson.Object{"#where": []any{scimjson.Object{"id": r.id}, d.Attribute.Nest(d.Pattern())}}
			doubts = append(doubts, &Suspect{Topic: Topic{a.Kind, Shown, d.Attribute}, Advisory: d.Discouraged, expect: []line{responseMatches(scimjson.Object{"Resources": pattern})}})
		}
	}
	c, expect := Results, l.wrongSet()
	if p.count(a.Kind, Results); expect == nil && (l.SortBy != nil || l.Start != 0 || l.Count != nil) {
		c, expect = paging, l.wrongPage(p)
		p.count(a.Kind, paging)
	}
	if expect != nil {
		doubts = []*Suspect{{Topic: Topic{Kind: a.Kind, Check: c}, expect: expect}}
	}
	return p.raise(doubts, among...)
}

// comparable is the state without what the server does not keep, or may hide.
func (p *player) comparable(r *resource) *model.State {
	var unknown []*model.Attribute
	for _, f := range r.kind.Fields {
		blank := slices.Contains(r.blanked, f) && len(p.entriesOf(f, r.state)) == 0
		if blank || !p.known.Kept(f) || (f.Link && p.someoneLeft && !p.has(r.kind, KeepsInactiveMembers)) {
			unknown = append(unknown, f.Attribute)
		}
	}
	return r.state.Forget(unknown...)
}

func (l *listing) whole() bool {
	return l.Start <= 1 && l.Count == nil && !l.more && l.total <= len(l.listed)
}

// wrongSet returns the steps that the answer fails, or nil.
func (l *listing) wrongSet() []line {
	allowed := slices.Concat(l.sure, l.perhaps)
	extra := slices.IndexFunc(l.listed, func(r *resource) bool { return !slices.Contains(allowed, r) })
	missing := seq.Where(l.sure, func(r *resource) bool { return l.whole() && !slices.Contains(l.listed, r) })
	repeated := slices.ContainsFunc(l.listed, func(r *resource) bool {
		return len(seq.Where(l.listed, func(other *resource) bool { return other == r })) > 1
	})
	switch {
	case (extra >= 0 || len(missing) > 0 || repeated) && len(l.perhaps) == 0 && l.Start <= 1 && l.Count == nil:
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
	skipped := max(l.Start, 1) - 1
	least, most := min(max(len(l.sure)-skipped, 0), 1), max(len(l.sure)+len(l.perhaps)-skipped, 0)
	if l.Count != nil {
		least, most = min(least, max(*l.Count, 0)), min(most, max(*l.Count, 0))
	}
	if len(l.listed) < least || len(l.listed) > most {
		return []line{responseMatches(scimjson.Object{"Resources": scimjson.Object{"#size": between(least, most)}})}
	}
	if l.SortBy == nil || len(l.perhaps) > 0 {
		return nil
	}
	var states []*model.State
	for _, r := range l.sure {
		states = append(states, p.comparable(r))
	}
	places := model.Sort{By: l.SortBy.FullPath(), Descending: l.Order == Descending}.Places(states)[min(skipped, len(states)):]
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
	return seq.InWords(quoted)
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
