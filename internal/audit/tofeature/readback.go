package tofeature

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// lost reports whether the audit found that an attribute of the write was not kept.
func (s *scenario) lost(write *traffic.Entry, path string) bool {
	for _, e := range s.entries {
		for _, found := range s.findings[e] {
			if found.Path == path && (found.Write == write.Number || e == write) {
				return true
			}
		}
	}
	return false
}

// contradicted returns the earlier claims that a read did not bear out.
func (s *scenario) contradicted(read *traffic.Entry, t *thing) (claims []ledger.Claim) {
	for _, found := range s.findings[read] {
		if claim, made := t.claims[found.Path]; made {
			claims = append(claims, claim)
		}
	}
	return claims
}

// nextSight returns the resource as the recording shows it after a write, or nil.
func (s *scenario) nextSight(write *traffic.Entry, t *thing) (shown any) {
	if !write.Succeeded() {
		return nil
	}
	for _, e := range s.entries[slices.Index(s.entries, write):] {
		_, id := e.Resource()
		switch resource := shownIn(e, t.id); {
		case e != write && id == t.id && !e.Reads():
			return shown
		case resource != nil && e == write:
			shown = resource
		case resource != nil && id == t.id && query(e) == "":
			return resource
		}
	}
	return shown
}

// expected leaves out only what the recorded server normalised or ignored within its rights.
func (s *scenario) expected(e *traffic.Entry, claim ledger.Claim, shown any) bool {
	path := strings.ToLower(claim.Path)
	switch {
	case s.lost(e, path), path == "active" && e.Method != http.MethodPost:
		return true
	case shown == nil:
		return claim.Standard()
	case strings.Contains(path, ":") && !strings.HasPrefix(path, strings.ToLower(discovery.EnterpriseURN)):
		return false // a vendor's attribute that was no part of the incident
	}
	verbatim := strings.ToLower(scimjson.Encode(shown))
	return claim.Shows(shown) && !slices.ContainsFunc(claim.Values, func(value any) bool {
		return path != "active" && !strings.Contains(verbatim, strings.ToLower(scimjson.Encode(value)))
	})
}

func (s *scenario) readBack(e *traffic.Entry, t *thing, claims []ledger.Claim) {
	shown, pattern := s.nextSight(e, t), scimjson.Object{}
	for _, claim := range claims {
		if s.expected(e, claim, shown) {
			pattern = scimjson.Merge(pattern, nested(scimjson.Split(claim.Path), s.pattern(claim)))
		}
	}
	if len(pattern) > 0 {
		s.checks = append(s.checks, fmt.Sprintf("reading %q back shows:%s", t.name, docString(pattern)))
	}
	// Some servers never return members.
	hidden := shown != nil && scimjson.Field(shown, "members") == nil && len(t.members) > 0
	if t.members == nil || ((e.Reads() || hidden) && !s.lost(e, "members")) {
		return
	}
	switch members := s.where(func(other *thing) bool { return t.members[other] }); len(members) {
	case 0:
		s.checks = append(s.checks, fmt.Sprintf("reading %q back shows no members", t.name))
	case 1:
		s.checks = append(s.checks, fmt.Sprintf("reading %q back shows exactly the member %s", t.name, names(members)))
	default:
		s.checks = append(s.checks, fmt.Sprintf("reading %q back shows exactly the members %s", t.name, names(members)))
	}
}

func nested(path []string, value any) scimjson.Object {
	if len(path) > 1 {
		value = nested(path[1:], value)
	}
	return scimjson.Object{literal(path[0]): value}
}

func (s *scenario) pattern(claim ledger.Claim) any {
	attribute := attributeOf(claim.Path)
	if claim.Plural {
		attribute += ".value"
	}
	one := func(value any) any {
		text, isString := value.(string)
		switch {
		case attribute == "active":
			return strings.EqualFold(scimjson.Text(value), "true")
		case !isString:
			return value
		}
		// A server may fold case, and text that starts with # would be an operator.
		if text = s.text(attribute, text); strings.HasPrefix(text, "#") || (text != strings.ToLower(text) && attribute != "externalid") {
			return scimjson.Object{"#ignoring-case": text}
		}
		return text
	}
	switch {
	case len(claim.Values) == 0:
		return scimjson.Object{"#not": "#present"}
	case !claim.Plural:
		return one(claim.Values[0])
	}
	var items []any
	for i, value := range claim.Values {
		// A server may fold equal values into one.
		same := func(other any) bool { return strings.EqualFold(scimjson.Text(other), scimjson.Text(value)) }
		if slices.IndexFunc(claim.Values, same) == i {
			items = append(items, scimjson.Object{"value": one(value)})
		}
	}
	return scimjson.Object{"#includes": items}
}
