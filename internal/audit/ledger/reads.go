package ledger

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func userNameOf(resource any) string {
	if name := scimjson.String(resource, "userName"); !strings.Contains(name, exchange.Redacted) {
		return strings.ToLower(name)
	}
	return ""
}

func (l *Ledger) endRead(f *flight) {
	if !f.addressesResource() || !f.scope.quietSince(f.began) || f.Method == http.MethodOptions || f.Method == http.MethodHead {
		return
	}
	switch {
	case f.id != "" && (f.Status == http.StatusNotFound || f.Status == http.StatusGone):
		if r := f.scope.find(f.endpoint, f.id); r != nil && r.quietSince(f.began) {
			l.missing(f, l.resource(f.scope, f.endpoint, f.id), true)
			l.resize(r)
		}
	case f.Status != http.StatusOK:
	case f.id == "":
		l.readList(f)
	case scimjson.ID(f.Body()) == f.id:
		l.read(f, "read", f.Body(), false)
	}
}

func (l *Ledger) read(f *flight, how string, shown any, partial bool) {
	r := l.resource(f.scope, f.endpoint, scimjson.ID(shown))
	defer l.resize(r)
	if !r.quietSince(f.began) {
		return
	}
	l.checkStaysDeleted(f, r, how, shown)
	switch {
	case r.deleted != nil, r.written != nil && !l.follows(f, r.written):
		return
	case r.written != nil && r.changedElsewhere(f, shown):
		r.forget()
	}
	view := model.ViewOf(f.Exchange)
	view.Partial = partial
	l.observe(f, r, sight{resource: shown, view: view})
}

// observe compares what is shown with what was written, and then believes it.
func (l *Ledger) observe(f *flight, r *resource, s sight) {
	r.fit(f, l.kindOf(f))
	hasMembers := len(scimjson.List(s.resource, members)) > 0
	f.scope.showsMembers = f.scope.showsMembers || (hasMembers && !s.view.Partial)
	switch {
	case f.creates:
		// RFC 7644 §3.3 lets a server alter or ignore what is POSTed.
		r.confirm(s)
		r.believe(s, slices.DeleteFunc(slices.Collect(maps.Keys(r.facts)), func(a *model.Attribute) bool { return r.facts[a].took && len(r.facts[a].pending) == 0 }))
	case s.ownAnswer && (l.Settle > 0 || f.Scenario() != ""):
		r.confirm(s)
	default:
		differing := l.judge(f, r, s)
		r.confirm(s)
		r.believe(s, differing)
	}
	r.seen, r.seenAt, r.caller, r.exists, r.wanted = l.clock, f.End, f.Caller, true, nil
	r.firstSeen = cmp.Or(r.firstSeen, l.clock)
	if hasMembers || f.isUser() {
		r.membersSeen = l.clock
	}
	if active := scimjson.Field(s.resource, "active"); active != nil {
		r.inactive = strings.EqualFold(scimjson.Text(active), "false")
	}
	if name := userNameOf(s.resource); f.isUser() && name != "" {
		if r.renamed {
			l.checkUnique(f, r, name)
		}
		r.renamed = false
		r.setUserName(name)
	}
}

// standsFor reports whether the user surely still holds its name in f's tenant.
func (r *resource) standsFor(f *flight) bool {
	return r.generation == r.scope.generation && r.exists && !r.inactive && r.caller == f.Caller && f.soonAfter(r.seenAt)
}

func (l *Ledger) checkUnique(f *flight, r *resource, name string) {
	l.check(UniqueUserName, f)
	if other := f.scope.holders[name]; other != nil && other != r && other.standsFor(f) && other.quietSince(f.began) {
		l.duplicate(f, name, strings.TrimPrefix(other.key, f.endpoint+"/"), strings.TrimPrefix(r.key, f.endpoint+"/"), other.written)
	}
}

func (l *Ledger) duplicate(f *flight, name, first, second string, earlier *Witness) {
	l.check(UniqueUserName, f)
	l.Found(Finding{Rule: UniqueUserName, At: f.Entry, Earlier: earlier, Message: scimjson.Brief(fmt.Sprintf(
		"the users %s and %s both have the userName %s; expected the second to be refused with 409", first, second, scimjson.Encode(name)), 400)})
}
