package probe

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// further holds the usual attributes beyond the fixture's. Roles and entitlements are
// left out: a made-up one says nothing about real ones, and might grant something.
const further = `{
	"displayName": "Ben Quill ${tag}", "title": "Engineer", "nickName": "Benny", "userType": "Employee", "active": true,
	"name": {"givenName": "Ben", "familyName": "Quill", "middleName": "Lee", "honorificPrefix": "Dr.", "honorificSuffix": "Jr.", "formatted": "Ben Lee Quill"},
	"preferredLanguage": "en", "locale": "en-GB", "timezone": "Europe/London",
	"emails": [{"value": "${tag}-ben.mail@${domain}", "type": "work", "primary": true}],
	"phoneNumbers": [{"value": "tel:+1-201-555-0123", "type": "work", "primary": true}],
	"addresses": [{"streetAddress": "1 Main St", "locality": "Leeds", "region": "North", "postalCode": "LS1", "country": "GB", "type": "work"}],
	"${enterprise}": {"employeeNumber": "${tag}", "costCenter": "4130", "organization": "Acme", "division": "Parks", "department": "Tours"}
}`

// kept reports whether a read shows every value that was sent at a path.
func kept(sent, stored scimjson.Object, path string) bool {
	for _, leaf := range subject.Paths("", sent) {
		want := first(sent, leaf)
		_, isComplex := want.(scimjson.Object)
		if !isComplex && (leaf == path || strings.HasPrefix(leaf, path+".")) && !strings.EqualFold(scimjson.Text(want), scimjson.Text(first(stored, leaf))) {
			return false
		}
	}
	return true
}

// first follows a path through the first value of each list.
func first(value any, path string) any {
	for _, name := range scimjson.Split(path) {
		value = scimjson.Field(value, name)
		if list, ok := value.([]any); ok && len(list) > 0 {
			value = list[0]
		}
	}
	return value
}

// compareFixture notes what the server did not keep of the plain user.
func (p *probe) compareFixture(sent, stored scimjson.Object) {
	name, email := scimjson.String(sent, "userName"), scimjson.String(sent, "emails.0.value")
	if email != "" && !strings.EqualFold(name, email) && strings.EqualFold(scimjson.String(stored, "userName"), email) {
		p.Fits[p.user.Name] = subject.Fit{Without: p.Fits[p.user.Name].Without, EmailIsUserName: true}
	}
	for _, path := range subject.Paths("", sent) {
		if _, isComplex := first(sent, path).(scimjson.Object); !isComplex && path != "schemas" && path != "userName" && !kept(sent, stored, path) {
			p.seen.Unkept = append(p.seen.Unkept, path)
		}
	}
}

// tryAttributes sends one user with what nothing declares, and with what might be plain.
func (p *probe) tryAttributes(fixture scimjson.Object) {
	all, err := p.Object(further)
	if err != nil {
		return
	}
	unknown, candidates := scimjson.Object{}, scimjson.Object{}
	for name, value := range all {
		if paths := subject.Paths("", scimjson.Object{name: value}); slices.ContainsFunc(paths[min(1, len(paths)-1):], func(path string) bool { return !p.Has(p.user, path) }) {
			unknown[name] = value
		} else if slices.Contains(subject.PlainAttributes, name) && scimjson.Field(fixture, name) == nil && p.MayBePlain(p.user, name) {
			candidates[name] = value
		}
	}
	if !p.tryTogether(scimjson.Merge(unknown, candidates)) && len(unknown) > 0 {
		// A strict server refuses what it lacks; scenarios need only the plain ones.
		for _, name := range subject.PlainAttributes {
			if value := scimjson.Field(candidates, name); value != nil || (unknown[name] != nil && p.Server.Schema(p.user.Schema) == nil) {
				p.tryTogether(scimjson.Object{name: all[name]})
			}
		}
	}
	plain := []string{}
	for _, name := range subject.PlainAttributes {
		inFixture := scimjson.Field(fixture, name) != nil && !slices.Contains(p.seen.Unkept, name) && p.MayBePlain(p.user, name)
		if inFixture || slices.Contains(p.seen.Plain, name) {
			plain = append(plain, name)
		}
	}
	// A finding on an attribute that the server disclaims would only warn.
	slices.SortStableFunc(plain, func(a, b string) int { return p.doubt(a) - p.doubt(b) })
	p.seen.Plain = plain
}

func (p *probe) doubt(name string) int {
	if name != "externalId" && p.Server.Schema(p.user.Schema) != nil && p.Server.Attribute(p.user, name) == nil {
		return 1
	}
	return 0
}

// tryTogether reports whether the server took a user with these attributes.
func (p *probe) tryTogether(attributes scimjson.Object) bool {
	fixture, err := p.Fixture(p.user, p.Tag, "ben"+strconv.Itoa(len(p.Exchanges)))
	if err != nil || len(attributes) == 0 {
		return true
	}
	created := p.send(http.MethodPost, p.user.Endpoint, "", p.Overlay(p.user, fixture, attributes))
	if !created.Succeeded() || created.CreatedID() == "" {
		return false
	}
	defer p.discard(p.user, created)
	stored, enterprise := p.read(client.ResourcePath(p.user.Endpoint, created.CreatedID())), 0
	for _, path := range subject.Paths("", attributes) {
		if first(stored, path) == nil || !kept(attributes, stored, path) {
			continue
		}
		if !p.Has(p.user, path) {
			p.seen.Works = append(p.seen.Works, p.user.Name+"."+path)
		}
		if slices.Contains(subject.PlainAttributes, path) {
			p.seen.Plain = append(p.seen.Plain, path)
		}
		if strings.HasPrefix(path, discovery.EnterpriseURN+":") {
			enterprise++
		}
	}
	if sent, _ := attributes[discovery.EnterpriseURN].(scimjson.Object); len(sent) > 0 && enterprise == len(sent) {
		p.seen.Works = append(p.seen.Works, "enterprise")
	}
	return true
}

// tryPatch learns whether PATCH is taken, and puts first a plain attribute that it changes.
func (p *probe) tryPatch() {
	patch := func(operation scimjson.Object) bool {
		operation["op"] = "replace"
		body := scimjson.Object{"schemas": []any{"urn:ietf:params:scim:api:messages:2.0:PatchOp"}, "Operations": []any{operation}}
		return p.send(http.MethodPatch, p.ada, "", body).Succeeded()
	}
	taken := false
	for i, name := range p.seen.Plain {
		value := p.Tag + " patched"
		if !patch(scimjson.Object{"path": name, "value": value}) {
			continue
		}
		if taken = true; strings.EqualFold(scimjson.String(p.read(p.ada), name), value) {
			p.seen.Plain = slices.Concat(p.seen.Plain[i:], p.seen.Plain[:i])
			break
		}
	}
	// Many products take a PATCH only to deactivate.
	if p.Lacks("patch") != "" && (taken || patch(scimjson.Object{"path": "active", "value": false}) || patch(scimjson.Object{"value": scimjson.Object{"active": false}})) {
		p.seen.Works = append(p.seen.Works, "patch")
	}
}
