package ledger

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// sight is a resource in an answer.
type sight struct {
	resource any
	// view is Partial for lists and the answers to writes, which often leave things out.
	view      model.View
	ownAnswer bool
}

func (s sight) String() string {
	if s.ownAnswer {
		return "its answer"
	}
	return "a later read"
}

// judge holds what is shown to the model, and returns the attributes that differ from it.
func (l *Ledger) judge(f *flight, r *resource, s sight) (differing []*model.Attribute) {
	for _, d := range r.state.Differences(s.resource, s.view) {
		if d.Unasked {
			continue
		}
		if differing = append(differing, d.Attribute); d.Discouraged {
			continue
		}
		c := comparison{Ledger: l, flight: f, Difference: d, fact: r.facts[d.Attribute], sight: s, of: r, got: keysIn(d.Attribute, d.Got)}
		if c.fact != nil && !strings.Contains(scimjson.Text(d.Got)+d.Expected(), exchange.Redacted) {
			c.report()
		}
	}
	for a, known := range r.facts {
		if value, _ := a.In(s.resource); !known.aside && !slices.Contains(differing, a) && (!scimjson.Unassigned(value) || (!s.view.Partial && !f.projected())) {
			l.check(WriteKept, f)
		}
	}
	return differing
}

// comparison decides whether a difference from the model can only be the server's fault.
type comparison struct {
	*Ledger
	model.Difference
	flight *flight
	fact   *fact
	sight  sight
	of     *resource
	got    keys
}

func (c *comparison) report() {
	var lost, remaining keys
	for _, option := range slices.Backward(c.Want) {
		if option.Free || option.Derived {
			return
		}
		want := keysOf(c.Attribute, option)
		if lost, remaining = c.lost(want), c.remaining(option, want); len(lost)+len(remaining) == 0 {
			return
		}
	}
	a, by, aside := c.Attribute, c.fact.by, c.fact.aside
	if by != c.of.written && len(remaining) == 0 && len(c.fact.pending) == 0 {
		by, aside = c.of.written, true // the value stood until a later write
	}
	name := a.Path[strings.LastIndexByte(a.Path, ':')+1:]
	found := Finding{Rule: WriteKept, Key: c.flight.kind() + "." + name, Path: strings.ToLower(a.Path), At: c.flight.Entry, Earlier: by}
	did, shows := "set "+c.Expected(), "shows "+c.Actual()
	switch {
	case a.Path == members && len(remaining) > 0:
		found.Key, did, shows = "group.member-remains", "removed "+remaining.first(), "still has it"
	case a.Path == members:
		found.Key, did, shows = "group.member-missing", "left "+lost.first()+" in the group", "lacks it"
		if len(lost.without(c.fact.pending)) == 0 {
			did = "added " + lost.first()
		}
		if len(c.got) == 0 && !c.flight.scope.showsMembers && !c.fact.took {
			shows = "has an empty list; a server that hides members should leave the attribute out"
		}
	case aside:
		did = "left " + c.Expected() + " alone"
	case c.Expected() == "nothing":
		did = "removed it"
	}
	found.Message = fmt.Sprintf("%s: a %s %s and was answered with %d, but %s %s", name, by.method, did, by.status, c.sight, shows)
	if found.Mild = c.derivable() && len(c.got) > 0 && c.looksDerived(); found.Mild {
		found.Message += ", which the server may make from the user's names"
	}
	c.check(WriteKept, c.flight)
	c.Found(found)
}

// lost returns the values that must be there and are not.
func (c *comparison) lost(want keys) keys {
	a, lost := c.Attribute, want.without(c.got)
	if a.Path == members {
		maps.DeleteFunc(lost, func(key, id string) bool { return !c.mustBeMember(id, !c.fact.pending.has(key)) })
		return lost
	}
	// A value that was never written may be what the server made of one that was.
	altered := len(c.got.without(want).without(c.fact.former)) > 0
	if altered && c.fact.by.method == http.MethodPut && (c.derivable() || slices.Contains([]string{"userName", "name.givenName", "name.familyName"}, a.Path)) {
		return nil // a value that was only repeated may have followed another
	}
	displaced := len(c.got.without(want)) > 0
	maps.DeleteFunc(lost, func(key, text string) bool { return c.mayLack(text, !c.fact.pending.has(key), altered, displaced) })
	return lost
}

// mayLack reports whether the server is within its rights to lack a value. displaced
// says that it shows some other, and altered one that nobody wrote.
func (c *comparison) mayLack(value string, confirmed, altered, displaced bool) bool {
	switch a, declared := c.Attribute, c.of.state.Kind.Declared; {
	case a.Link && !c.mustBeMember(value, confirmed):
		return true
	case c.fact.aside:
		return altered && a.Path != "active"
	case confirmed, a.Type == "boolean" && displaced:
		return len(c.got) == 0 && isVendors(a) && !declared
	case len(c.got) == 0:
		// The server need not have the attribute, and may ignore a part of a whole resource.
		return !c.fact.took && (!declared || c.fact.by.method != http.MethodPatch || (!a.MultiValued && !c.firm()))
	case !displaced:
		return !grantsAccess(a) // of a list, it may keep one value, or some types only
	}
	return altered || !c.firm() || shortened(value, c.got)
}

// remaining returns the values that a write took away and that are still there.
func (c *comparison) remaining(option model.Option, want keys) keys {
	a, remaining := c.Attribute, c.got.without(want)
	switch {
	case c.fact.aside, !a.MultiValued && len(want) > 0:
		return nil
	case a.Path == "roles" && c.Dialect.KeepsRoles:
		return nil
	case a.Path != members && !c.firm():
		return nil // it may fall back to a default
	}
	maps.DeleteFunc(remaining, func(key, text string) bool {
		removed := c.fact.former.has(key) || (c.fact.exhaustive && !option.Open)
		for _, filter := range option.Without {
			removed = removed || model.Entry{"value": text}.Matches(a, filter) == model.Yes
		}
		if member := c.flight.scope.member(text); a.Link && member != nil {
			removed = removed && member.quietSince(c.fact.by.tick)
		}
		return !removed || slices.ContainsFunc(slices.Collect(maps.Values(want.without(c.got))), func(written string) bool { return shortened(written, keys{key: text}) })
	})
	return remaining
}

// mustBeMember reports whether nothing about the member itself explains its absence:
// it may be unknown, deleted or suspended, and some servers never show members.
func (c *comparison) mustBeMember(id string, confirmed bool) bool {
	member := c.flight.scope.member(id)
	switch {
	case c.Got == nil && !confirmed && !c.flight.scope.showsMembers:
		return false
	case member == nil:
		return confirmed && c.Forgotten == 0
	}
	return member.exists && !member.inactive && member.quietSince(c.fact.by.tick) && member.unlinked <= c.of.membersSeen
}

func grantsAccess(a *model.Attribute) bool { return a.Path == "roles" || a.Path == "entitlements" }

// firm reports whether an old value shows that a write was ignored. It does not where
// the server may map the attribute to a list of its own, or make it from others.
func (c *comparison) firm() bool {
	switch path := c.Attribute.Path; {
	case slices.Contains([]string{"locale", "timezone", "preferredLanguage", "userType"}, path):
		return c.fact.took && len(c.fact.pending) > 0
	case c.Attribute.Type == "datetime", len(c.Attribute.CanonicalValues) > 0:
		return false
	case c.derivable():
		return (c.fact.took && len(c.fact.pending) > 0) || (len(c.got) > 0 && !c.looksDerived())
	}
	return true
}

func (c *comparison) derivable() bool {
	return c.flight.isUser() && slices.Contains([]string{"displayName", "name.formatted", "nickName", "emails"}, c.Attribute.Path)
}

func (c *comparison) looksDerived() bool {
	local, _, _ := strings.Cut(scimjson.String(c.sight.resource, "userName"), "@")
	sources := []string{local, scimjson.String(c.sight.resource, "name.givenName"), scimjson.String(c.sight.resource, "name.familyName")}
	if c.Attribute.Path == "name.formatted" {
		sources = append(sources, scimjson.String(c.sight.resource, "displayName"))
	} else if c.Attribute.MultiValued {
		sources = sources[:1]
	}
	for shown := range c.got {
		if !slices.ContainsFunc(sources, func(source string) bool { return source != "" && strings.Contains(shown, privacy.Gist(source)) }) {
			return local == ""
		}
	}
	return true
}

var columnWidths = []int{50, 64, 100, 128, 255, 256}

// shortened reports whether a server may have cut a value down, as a domain from a name.
func shortened(written string, shown keys) bool {
	local, _, isAddress := strings.Cut(written, "@")
	for key, text := range shown {
		if (isAddress && privacy.Gist(local) == key) || strings.HasPrefix(text, written+"@") ||
			(slices.Contains(columnWidths, len(text)) && strings.HasPrefix(written, text)) {
			return true
		}
	}
	return false
}

// confirm notes which of the written values are shown.
func (r *resource) confirm(s sight) {
	for a, known := range r.facts {
		value, _ := a.In(s.resource)
		if len(known.pending) == 0 || value == nil {
			continue
		}
		if pending := known.pending.without(keysIn(a, value)); len(pending) < len(known.pending) {
			known.pending, known.took = pending, true
		}
	}
}

// believe takes what is shown in place of what was known. doubted are the attributes
// that stand otherwise than they were written.
func (r *resource) believe(s sight, doubted []*model.Attribute) {
	shown, _ := detached(s.resource).(scimjson.Object)
	if key, _ := scimjson.Key(shown, members); len(scimjson.List(shown, key)) > maxMembers {
		delete(shown, key)
		doubted = append(doubted, r.state.Kind.Find(members))
	}
	for _, a := range doubted {
		delete(r.facts, a)
	}
	for a, known := range r.facts {
		if value, _ := a.In(shown); !scimjson.Unassigned(value) {
			known.pending, known.exhaustive = nil, false
			if len(known.former) > 0 {
				known.former = known.former.without(keysIn(a, value))
			}
		}
	}
	// What is unassigned is not worth its memory.
	s.view.Partial = true
	r.state = r.state.Forget(doubted...).Believe(shown, s.view)
}
