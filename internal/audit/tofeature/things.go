package tofeature

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const users, groups = "/Users", "/Groups"

func noun(endpoint string) string { return strings.ToLower(strings.Trim(endpoint, "/s")) }

// thing is a user or a group as a correct server would have it at this step.
type thing struct {
	// name is the feature's, and id the recording's, if it gave one.
	name, endpoint, id string
	// void marks what a correct server never creates, or never had.
	void, deleted, inactive bool
	// keys are the attributes that it can be looked up by, by their names in lower case.
	keys map[string]string
	// members is nil while they cannot be told.
	members map[*thing]bool
	claims  map[string]ledger.Claim
}

func (t *thing) live() bool { return !t.void && !t.deleted }

var lookUpKeys = []string{"username", "externalid", "displayname"}

func (s *scenario) newThing(endpoint, id string) *thing {
	s.counts[endpoint]++
	t := &thing{
		name: fmt.Sprintf("%s%d", noun(endpoint), s.counts[endpoint]), endpoint: endpoint, id: id,
		keys: map[string]string{}, claims: map[string]ledger.Claim{},
	}
	if endpoint == groups {
		t.members = map[*thing]bool{}
	}
	s.things = append(s.things, t)
	s.bind(id, t)
	return t
}

// bind makes an id of the recording stand for t. Users and groups may share ids.
func (s *scenario) bind(id string, t *thing) {
	if id == "" {
		return
	}
	if s.byID[t.endpoint+"/"+id] = t; s.byID[id] == nil || t.endpoint == users || !s.byID[id].live() {
		s.byID[id] = t
	}
}

// holder returns the live user with this userName, or nil.
func (s *scenario) holder(userName string) *thing {
	for _, t := range s.things {
		if t.live() && t.endpoint == users && userName != "" && strings.EqualFold(t.keys["username"], userName) {
			return t
		}
	}
	return nil
}

// reference returns the variable for an id. endpoint may be empty.
func (s *scenario) reference(endpoint, id string) string {
	if t := s.thing(endpoint, id); !t.void {
		return "${" + t.name + ".id}"
	}
	return "${unknownId}"
}

// shownIn returns the resource with this id in an answer, or nil.
func shownIn(e *traffic.Entry, id string) any {
	for _, resource := range slices.Concat([]any{e.Body()}, scimjson.List(e.Body(), "Resources")) {
		if e.Succeeded() && id != "" && scimjson.ID(resource) == id {
			return resource
		}
	}
	return nil
}

// thing finds an id. One that the conversation did not create is set up first, as
// it was before the conversation changed it.
func (s *scenario) thing(endpoint, id string) *thing {
	if t := cmp.Or(s.byID[endpoint+"/"+id], s.byID[id]); t != nil && (endpoint == "" || t.endpoint == endpoint) {
		return t
	}
	for _, e := range s.entries {
		at, addressed := e.Resource()
		shown := shownIn(e, id)
		switch {
		case at != users && at != groups, endpoint != "" && at != endpoint, shown == nil && addressed != id:
		case e.Status == http.StatusNotFound && endpoint != "":
			return &thing{void: true}
		case e.Status == http.StatusNotFound: // a client may try each endpoint
		case e.Reads():
			return s.provide(at, id, shown)
		default:
			return s.provide(at, id, nil)
		}
	}
	return s.provide(cmp.Or(endpoint, users), id, nil)
}

// bystanders is how many members are set up that the conversation never names.
const bystanders = 2

func (s *scenario) provide(endpoint, id string, first any) *thing {
	t, attributes := s.newThing(endpoint, id), scimjson.Object{}
	for _, name := range []string{"userName", "externalId", "displayName", "emails", "active"} {
		if value := scimjson.Field(first, name); !scimjson.Unassigned(value) {
			attributes[name] = s.value(strings.ToLower(name), value)
			t.keys[strings.ToLower(name)] = scimjson.Text(value)
		}
	}
	t.inactive = t.keys["active"] == "false"
	var members []any
	t.void = true // until it is set up, for groups that hold each other
	for _, member := range s.formerMembers(t, first) {
		if other := s.thing("", member); other.live() && !t.members[other] {
			t.members[other], members = true, append(members, scimjson.Object{"value": s.reference("", member)})
		}
	}
	if t.void = false; members != nil {
		attributes["members"] = members
	}
	step := fmt.Sprintf("Given a %s %q", noun(endpoint), t.name)
	if len(attributes) > 0 {
		step += " with:" + docString(attributes)
	}
	s.setUp = append(s.setUp, step)
	return t
}

// formerMembers returns those whom the group had, as far as they matter.
func (s *scenario) formerMembers(t *thing, first any) (ids []string) {
	if t.endpoint != groups {
		return nil
	}
	named := map[string]bool{}
	for _, e := range s.entries {
		if _, id := e.Resource(); id == t.id && !e.Reads() {
			write := ledger.Interpret(e, s.dialect)
			for _, member := range slices.Sorted(maps.Keys(write.Members)) {
				if !named[member] && !write.Members[member] {
					ids = append(ids, member)
				}
				named[member] = true
			}
		}
	}
	others := 0
	for _, member := range scimjson.List(first, "members") {
		if id := scimjson.String(member, "value"); named[id] {
			ids = append(ids, id)
		} else if others++; others <= bystanders && id != "" {
			ids = append(ids, id)
		}
	}
	return ids
}

// apply changes t as a correct server would.
func (s *scenario) apply(t *thing, write *ledger.Write) {
	maps.DeleteFunc(t.claims, func(path string, _ ledger.Claim) bool { return write.Touches(path) })
	maps.DeleteFunc(t.keys, func(key, _ string) bool { return write.Touches(key) })
	for _, claim := range write.Claims {
		path := strings.ToLower(claim.Path)
		if t.claims[path] = claim; len(claim.Values) == 1 && slices.Contains(lookUpKeys, path) {
			t.keys[path] = scimjson.Text(claim.Values[0])
		}
	}
	if write.Touches("active") && t.endpoint == users {
		if t.inactive = write.Deactivates(); t.inactive {
			t.deleted = s.dialect.InactiveDeletes
			s.unsettle(t)
		}
	}
	if t.endpoint == groups && write.Touches("members") {
		s.applyMembers(t, write)
	}
}

func (s *scenario) applyMembers(t *thing, write *ledger.Write) {
	if write.OnlyMembers {
		t.members = map[*thing]bool{}
	} else if len(write.Members) == 0 && len(t.members) > 0 {
		t.members = nil
	}
	for _, id := range slices.Sorted(maps.Keys(write.Members)) {
		switch member := s.thing("", id); {
		case !write.Members[id]:
			delete(t.members, member)
		case !member.live():
			t.members = nil
		case t.members != nil:
			t.members[member] = true
		}
	}
}

// unsettle gives up on the groups of a member who is gone: servers differ there.
func (s *scenario) unsettle(member *thing) {
	for _, group := range s.things {
		if group.members[member] {
			group.members = nil
		}
	}
}

// names lists things as a step does.
func names(things []*thing) string {
	var quoted []string
	for _, t := range things {
		quoted = append(quoted, `"`+t.name+`"`)
	}
	last := len(quoted) - 1
	if last == 0 {
		return quoted[0]
	}
	return strings.Join(quoted[:last], ", ") + " and " + quoted[last]
}

func (s *scenario) where(keep func(*thing) bool) []*thing {
	return slices.DeleteFunc(slices.Clone(s.things), func(t *thing) bool { return !keep(t) })
}
