package ledger

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// sight is a resource in a response.
type sight struct {
	resource any
	view     view
	// complete says that what is absent is not there. Lists and the answers to
	// writes often leave things out.
	complete  bool
	ownAnswer bool
}

func (s sight) String() string {
	if s.ownAnswer {
		return "its answer"
	}
	return "a later read"
}

func userNameOf(resource any) string {
	if name := scimjson.String(resource, "userName"); !strings.Contains(name, exchange.Redacted) {
		return strings.ToLower(name)
	}
	return ""
}

// spellings maps ids in lower case to the ids as they were written.
type spellings map[string]string

func (s spellings) has(lower string) bool { return s[lower] != "" }

// membersOf also reports whether members could be read at all.
func membersOf(group any) (spellings, bool) {
	list, isList := scimjson.Field(group, "members").([]any)
	ids, understood := memberIDs(list)
	members := make(spellings, len(ids))
	for _, id := range ids {
		members[strings.ToLower(id)] = id
	}
	return members, isList && understood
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
		l.read(f, "read", f.Body(), !f.projected())
	}
}

func (l *Ledger) readList(f *flight) {
	holders := map[string]string{}
	for _, listed := range scimjson.List(f.Body(), "Resources") {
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
		l.read(f, "listed", listed, false)
	}
}

func (l *Ledger) read(f *flight, how string, shown any, complete bool) {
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
	l.observe(f, r, sight{resource: shown, view: viewOf(shown), complete: complete})
}

// observe compares what is shown with what was written, and then believes it.
func (l *Ledger) observe(f *flight, r *resource, s sight) {
	judged := !s.ownAnswer || (l.Settle == 0 && !f.creates)
	if judged {
		kept := r.facts[:0]
		for _, known := range r.facts {
			if l.judge(f, &known, s) {
				kept = append(kept, known)
			}
		}
		r.facts = kept
	}
	if f.endpoint == discovery.Group.Endpoint && judged {
		l.judgeMembers(f, r, s)
	}
	r.seen, r.seenAt, r.caller, r.exists, r.wanted = s.view.digests(), f.End, f.Caller, true, nil
	r.firstSeen = cmp.Or(r.firstSeen, l.clock)
	if active := s.view["active"]; len(active) == 1 {
		r.inactive = strings.EqualFold(active[0], "false")
	}
	if name := userNameOf(s.resource); f.isUser() && name != "" {
		if r.renamed {
			l.checkUnique(f, r, name)
		}
		r.renamed = false
		r.setUserName(name)
	}
}

// judge reports whether the fact still stands.
func (l *Ledger) judge(f *flight, known *fact, s sight) bool {
	shown := s.view[known.path]
	switch {
	case len(shown) == 0 && !s.complete, len(shown) > 0 && f.projected() && len(known.want) > 1:
		return true
	case s.view.holds(known.path, known.want):
		l.check(WriteKept, f)
		known.confirmed = len(known.want) > 0
		return true
	}
	unchanged := slices.Contains(known.before, s.view.digest(known.path)) && known.firm && !shortened(known.want, shown)
	switch {
	case slices.ContainsFunc(shown, func(value string) bool { return strings.Contains(value, exchange.Redacted) }):
		return false
	case len(shown) == 0 && (!known.confirmed || !known.returned):
		return false // the server may not have the attribute
	case len(shown) > 0 && !known.confirmed && !unchanged && !isFlag(known, shown):
		return false // it may have normalised the value
	}
	l.check(WriteKept, f)
	name := known.path[strings.LastIndexByte(known.path, ':')+1:]
	l.Found(Finding{Rule: WriteKept, Key: f.kind() + "." + name, Path: known.path, At: f.Entry, Earlier: known.by, Message: fmt.Sprintf(
		"%s: a %s set %s and was answered with %d, but %s shows %s", name, known.by.method, describe(known.want), known.by.status, s, describe(shown))})
	return false
}

// isFlag reports two booleans, between which there is nothing to normalise.
func isFlag(known *fact, shown []string) bool {
	boolean := func(values []string) bool { return describe(values) == "true" || describe(values) == "false" }
	return boolean(known.want) && boolean(shown)
}

func (l *Ledger) judgeMembers(f *flight, r *resource, s sight) {
	shown, readable := membersOf(s.resource)
	f.scope.showsMembers = f.scope.showsMembers || (s.complete && len(shown) > 0)
	absent := scimjson.Field(s.resource, "members") == nil
	if (!readable && !absent) || (len(shown) == 0 && !s.complete) {
		return
	}
	var wrong []string
	for id, known := range r.members {
		switch {
		case known.by == nil:
			delete(r.members, id)
		case known.in == shown.has(id):
			l.check(WriteKept, f)
			known.confirmed = known.in
			r.members[id] = known
		case absent && !known.confirmed && !f.scope.showsMembers, !l.accountsFor(f, known):
			delete(r.members, id)
		default:
			wrong = append(wrong, id)
		}
	}
	if len(wrong) > 0 {
		l.reportMember(f, r.members[slices.Min(wrong)], s)
	}
	maps.DeleteFunc(r.members, func(id string, known membership) bool { return known.in != shown.has(id) })
	for lower, id := range shown {
		if r.members == nil {
			r.members = map[string]membership{}
		}
		if _, known := r.members[lower]; !known {
			r.setMember(membership{id: id, in: true})
		}
	}
}

// accountsFor reports whether nothing that happened to the member itself can
// explain a change: it may be unknown, deleted or suspended.
func (l *Ledger) accountsFor(f *flight, known membership) bool {
	member := f.scope.member(known.id)
	if member == nil {
		return l.Forgotten == 0 && (known.confirmed || !known.in)
	}
	return member.quietSince(known.by.tick) && (!known.in || (member.exists && !member.inactive))
}

func (l *Ledger) reportMember(f *flight, known membership, s sight) {
	key, did, shows := "group.member-missing", "added", "lacks it"
	if !known.in {
		key, did, shows = "group.member-remains", "removed", "still has it"
	}
	l.check(WriteKept, f)
	l.Found(Finding{Rule: WriteKept, Key: key, Path: "members", At: f.Entry, Earlier: known.by, Message: fmt.Sprintf(
		"members: a %s %s %s and was answered with %d, but %s %s", known.by.method, did, scimjson.Brief(scimjson.Encode(known.id), 120), known.by.status, s, shows)})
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
