package ledger

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// maxCandidates bounds the resources that are tried against one query, the latest first.
const maxCandidates = 100

// query is a list's request, and what its answer holds.
type query struct {
	*flight
	// filter is nil where there is none.
	filter *grammar.Expr
	listed []any
}

func (l *Ledger) readList(f *flight) {
	q := query{flight: f, listed: scimjson.List(f.Body(), "Resources")}
	if q.understood(l) {
		l.checkMatches(q)
		l.checkComplete(q)
	}
	l.checkOrder(q)
	holders := map[string]string{}
	for _, listed := range q.listed {
		id := scimjson.ID(listed)
		if id == "" || strings.Contains(id, exchange.Redacted) {
			continue
		}
		if name := userNameOf(listed); f.isUser() && name != "" {
			if other, taken := holders[name]; taken && other != id {
				l.duplicate(f, name, other, id, nil)
			}
			holders[name] = id
		}
		l.read(f, "listed", listed, true)
	}
}

// understood reads the filter, and reports whether the server can be held to it.
func (q *query) understood(l *Ledger) bool {
	text := q.Filter()
	if text == "" {
		return !strings.Contains(strings.ToLower(q.Query), "filter=")
	}
	filter, err := grammar.ParseFilter(text)
	if err != nil || filter.Unquoted || strings.Contains(text, exchange.Redacted) || scimjson.Get(l.Server(q.Base).Config, "filter.supported") == false {
		return false
	}
	q.filter = filter.Tree
	kind := l.kindOf(q.flight)
	return !anyTerm(q.filter, func(term *grammar.Expr) bool {
		// A server may keep a time more exactly than it shows it, and a pseudonym keeps only a value's equality.
		a, _ := kind.Resolve(term.Attribute)
		return (a != nil && a.Type == "datetime") || (q.Pseudonymised && term.Operator != "eq" && term.Operator != grammar.Present)
	})
}

func anyTerm(filter *grammar.Expr, holds func(*grammar.Expr) bool) bool {
	if len(filter.Operands) == 0 {
		return holds(filter)
	}
	return slices.ContainsFunc(filter.Operands, func(operand *grammar.Expr) bool { return anyTerm(operand, holds) })
}

// masked reports a stranger in a run's recording, whose values are stand-ins.
func (q *query) masked(listed any) bool {
	return q.Scenario() != "" && privacy.IsStandIn(scimjson.ID(listed))
}

func (l *Ledger) stateOf(q query, listed any) *model.State {
	view := model.ViewOf(q.Exchange)
	view.Partial = true
	return l.kindOf(q.flight).Read(listed, view)
}

// checkMatches finds a listed resource whose own values rule it out.
func (l *Ledger) checkMatches(q query) {
	if q.filter == nil {
		return
	}
	for _, listed := range q.listed {
		if q.masked(listed) || (scimjson.Field(listed, "active") == false && l.Dialect.ObscuresInactive) {
			continue
		}
		state := l.stateOf(q, listed)
		switch state.Matches(q.filter) {
		case model.Maybe:
		case model.Yes:
			l.check(FilterMatches, q.flight)
		case model.No:
			if text := scimjson.Encode(listed); !strings.Contains(text, exchange.Redacted) && !nearlyMatches(state.Kind, q.filter, listed) {
				l.check(FilterMatches, q.flight)
				l.Found(Finding{Rule: FilterMatches, Key: q.key(), At: q.Entry, Message: fmt.Sprintf(
					"the filter %s returned %s, which does not match it%s", q.shownFilter(), scimjson.ID(listed), shownValue(state.Kind, q.filter, listed))})
				return
			}
		}
	}
}

// nearlyMatches allows for a server that normalises what it is asked for as it does what it stores.
func nearlyMatches(kind *model.Kind, filter *grammar.Expr, listed any) bool {
	return anyTerm(filter, func(term *grammar.Expr) bool {
		a, _ := kind.Resolve(term.Attribute)
		if a == nil || term.Operator != "eq" || a.Type == "boolean" {
			return false
		}
		value, _ := a.In(listed)
		shown, asked := keysIn(a, value), scimjson.Text(term.Value)
		spelt, found := shown[keyOf(a, asked)]
		return (found && spelt != asked) || shortened(asked, shown)
	})
}

func shownValue(kind *model.Kind, filter *grammar.Expr, listed any) string {
	a, _ := kind.Resolve(filter.Attribute)
	if a == nil {
		return ""
	}
	value, _ := a.In(listed)
	return fmt.Sprintf(": its %s is %s", a.Name, scimjson.Brief(scimjson.Encode(value), 160))
}

func (q *query) shownFilter() string { return scimjson.Brief(q.Filter(), 200) }

// key names the attribute of a simple filter.
func (q *query) key() string {
	if q.filter == nil {
		return q.kind() + "-unlisted"
	}
	return q.kind() + "." + q.filter.Attribute[strings.LastIndexByte(q.filter.Attribute, ':')+1:]
}

// checkComplete finds a resource that a whole result lacks, though it was just shown to match.
func (l *Ledger) checkComplete(q query) {
	total, counted := scimjson.Int(q.Body(), "totalResults")
	start, count := q.Option("startIndex"), q.Option("count")
	if !counted || total != len(q.listed) || (start != "" && start != "1") || q.Option("cursor") != "" || scimjson.Field(q.Body(), "nextCursor") != nil ||
		count == fmt.Sprint(total) || total >= smallestLimit || strings.HasPrefix(count, "-") {
		return // some servers count only the page
	}
	ids := make(map[string]bool, len(q.listed))
	for _, listed := range q.listed {
		ids[q.endpoint+"/"+scimjson.ID(listed)] = true
	}
	if ids[q.endpoint+"/"] {
		return
	}
	for _, r := range l.candidates(q) {
		if !l.mustBeListed(q, r) {
			continue
		}
		if l.check(FilterFinds, q.flight); !ids[r.key] {
			what := "the whole list"
			if q.filter != nil {
				what = "the result of the filter " + q.shownFilter()
			}
			l.Found(Finding{Rule: FilterFinds, Key: q.key(), At: q.Entry, Earlier: r.written, Message: fmt.Sprintf(
				"%s lacks %s, which an earlier answer shows to belong in it", what, scimjson.Brief(r.key, 120))})
			return
		}
	}
}

func (l *Ledger) candidates(q query) (found []*resource) {
	if q.filter != nil && q.isUser() && q.filter.Operator == "eq" && strings.EqualFold(q.filter.Attribute, "userName") {
		if holder := q.scope.holders[strings.ToLower(scimjson.Text(q.filter.Value))]; holder != nil {
			found = append(found, holder)
		}
		return found
	}
	for element, tried := l.recent.Front(), 0; element != nil && tried < maxCandidates; element, tried = element.Next(), tried+1 {
		if r := element.Value.(*resource); r.scope == q.scope && strings.HasPrefix(r.key, q.endpoint+"/") {
			found = append(found, r)
		}
	}
	return found
}

func (l *Ledger) mustBeListed(q query, r *resource) bool {
	if r.state == nil || !r.standsFor(q.flight) || !r.quietSince(q.began) || r.seen == 0 || r.seen > q.began ||
		(r.written != nil && !l.follows(q.flight, r.written)) || (q.Scenario() != "" && r.written == nil) {
		return false
	}
	if q.filter == nil || r.state.Matches(q.filter) != model.Yes {
		return q.filter == nil
	}
	return r.state.Forget(r.doubtful()...).Matches(q.filter) == model.Yes
}

// doubtful returns the attributes that may no longer stand as they were last shown.
func (r *resource) doubtful() (doubtful []*model.Attribute) {
	for _, a := range r.state.Kind.Attributes {
		// A link goes with its target, and only the server knows what it made of a pending value.
		known := r.facts[a]
		unconfirmed := known != nil && !known.aside && (len(known.pending) > 0 || r.seen < known.by.tick)
		if unconfirmed || (a.Link && r.membersSeen < r.scope.unlinked) || (!a.Writable() && a.Path != "id") {
			doubtful = append(doubtful, a)
		}
	}
	return doubtful
}

// smallestLimit is the fewest results at which a server is taken to stop counting.
const smallestLimit = 10

// checkOrder holds a page to sortBy, where the server has said that it sorts.
func (l *Ledger) checkOrder(q query) {
	order := model.Sort{By: q.Option("sortBy"), Descending: strings.EqualFold(q.Option("sortOrder"), "descending")}
	if order.By == "" || q.Pseudonymised || scimjson.Get(l.Server(q.Base).Config, "sort.supported") != true {
		return
	}
	var previous *model.State
	for i, listed := range q.listed {
		if q.masked(listed) {
			previous = nil
			continue
		}
		state := l.stateOf(q, listed)
		switch {
		case previous == nil:
		case order.Precedes(state, previous):
			l.check(SortOrder, q.flight)
			l.Found(Finding{Rule: SortOrder, At: q.Entry, Message: fmt.Sprintf("sorted by %s, result %d belongs before result %d", scimjson.Brief(order.By, 120), i+1, i)})
			return
		case order.Precedes(previous, state):
			l.check(SortOrder, q.flight)
		}
		previous = state
	}
}
