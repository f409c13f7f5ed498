package server

import (
	"cmp"
	"slices"
	"strings"
)

// read returns a top-level value, stored or derived. It may be shared with the store.
func (c *call) read(r *resource, a *attribute) any {
	switch a.name {
	case "id":
		return r.id
	case "schemas":
		return schemasOf(r.kind, r.attrs)
	case "meta":
		return object{
			"resourceType": r.kind.name, "location": c.location(r), "version": r.etag(),
			"created": formatDateTime(r.created), "lastModified": formatDateTime(r.modified),
		}
	case "groups":
		return c.groupsOf(r)
	case "members":
		return c.membersOf(r)
	case "emails":
		return withCanonicalDisplay(r.attrs["emails"])
	case enterpriseURN:
		return c.withManager(r.attrs[enterpriseURN])
	}
	return r.attrs[a.name]
}

// withCanonicalDisplay meets RFC 7643 §4.1.2 through display, since Entra ID wants
// each value back as it was sent.
func withCanonicalDisplay(emails any) any {
	list := slices.Clone(asList(emails))
	for i, email := range list {
		local, domain, _ := strings.Cut(asString(asObject(email)["value"]), "@")
		if lower := strings.ToLower(domain); lower != domain && asObject(email)["display"] == nil {
			shown := shallowCopy(email)
			shown["display"] = local + "@" + lower
			list[i], emails = shown, list
		}
	}
	return emails
}

func schemasOf(kind *resourceType, attrs object) []any {
	schemas := []any{kind.root.name}
	for _, a := range kind.root.subs {
		if a.isSchema() && attrs[a.name] != nil {
			schemas = append(schemas, a.name)
		}
	}
	return schemas
}

func (c *call) link(r *resource, linkType string) object {
	return object{
		"value": r.id, "$ref": c.location(r), "type": linkType,
		"display": cmp.Or(asString(r.attrs["displayName"]), asString(r.attrs["userName"])),
	}
}

func (c *call) membersOf(group *resource) any {
	members := slices.Clone(asList(group.attrs["members"]))
	if len(members) == 0 {
		return nil
	}
	for i, member := range members {
		if r := c.store.byID[asString(asObject(member)["value"])]; r != nil {
			members[i] = c.link(r, r.kind.name)
		}
	}
	return members
}

// groupsOf walks outwards from the direct groups, and survives groups that contain each other.
func (c *call) groupsOf(r *resource) any {
	if len(c.store.memberOf[r.id]) == 0 {
		return nil
	}
	var groups []any
	seen := map[*resource]bool{}
	linkType := "direct"
	for queue := []*resource{r}; len(queue) > 0; queue, linkType = queue[1:], "indirect" {
		for _, group := range c.store.memberOf[queue[0].id] {
			if !seen[group] {
				seen[group] = true
				groups = append(groups, c.link(group, linkType))
				queue = append(queue, group)
			}
		}
	}
	return groups
}

func (c *call) withManager(enterprise any) any {
	stored := asObject(asObject(enterprise)["manager"])
	boss := c.store.byID[asString(stored["value"])]
	if boss == nil || boss.kind.name != "User" {
		return enterprise
	}
	manager, out := shallowCopy(stored), shallowCopy(enterprise)
	manager["$ref"] = c.location(boss)
	put(manager, "displayName", boss.attrs["displayName"])
	out["manager"] = manager
	return out
}

// document returns all of a resource, secrets included, as a copy for PATCH to work on.
func (c *call) document(r *resource) object {
	doc := shallowCopy(r.attrs)
	for _, a := range r.kind.root.subs {
		put(doc, a.name, c.do.read(c, r, a))
	}
	return asObject(deepCopy(doc))
}

// A projection is the attributes and excludedAttributes of a request.
type projection struct{ attributes, excluded []string }

func (c *call) projection() projection {
	return projection{splitNames(c.params["attributes"]), splitNames(c.params["excludedAttributes"])}
}

func splitNames(lists []string) []string {
	return strings.FieldsFunc(strings.Join(lists, ","), func(r rune) bool { return r == ',' || r == ' ' })
}

// A selection is a projection resolved for one resource type.
type selection struct {
	narrowed               bool // attributes was given
	named, above, excluded map[*attribute]bool
	specified              map[*attribute]bool
}

func (c *call) selection(kind *resourceType, p projection) selection {
	s := selection{narrowed: len(p.attributes) > 0, specified: c.specified}
	if len(p.attributes)+len(p.excluded) == 0 {
		return s
	}
	s.named, s.above, s.excluded = map[*attribute]bool{}, map[*attribute]bool{}, map[*attribute]bool{}
	for _, name := range p.attributes {
		if path := kind.resolve(name); path != nil {
			s.named[path.last()] = true
			for _, a := range path {
				s.above[a] = true
			}
		}
	}
	for _, name := range p.excluded {
		if path := kind.resolve(name); path != nil {
			s.excluded[path.last()] = true
		}
	}
	return s
}

// pick copies the part of a value that is to be returned. inherited says that its parent is wanted whole.
func (s selection) pick(a *attribute, inherited bool, value func() any) any {
	if a.secret() {
		return nil
	}
	wanted := s.named[a] || inherited && (a.returned != onRequest || s.specified[a])
	wanted = a.returned == always || wanted && !s.excluded[a]
	if a.typ != complexType {
		if !wanted {
			return nil
		}
		return deepCopy(value())
	}
	if !wanted && !s.above[a] && !slices.ContainsFunc(a.subs, func(sub *attribute) bool { return sub.returned == always }) {
		return nil
	}
	v := value()
	if o, single := v.(object); single {
		return s.pickSubs(a, wanted, o)
	}
	var entries []any
	for _, entry := range objectsIn(v) {
		if picked := s.pickSubs(a, wanted, entry); len(picked) > 0 {
			entries = append(entries, picked)
		}
	}
	return entries
}

func (s selection) pickSubs(a *attribute, wanted bool, o object) object {
	out := make(object, len(o))
	for name, v := range o {
		if sub := a.sub(name); sub != nil {
			put(out, name, s.pick(sub, wanted, func() any { return v }))
		} else if wanted {
			out[name] = deepCopy(v) // only a hook can have stored it
		}
	}
	return out
}

func (c *call) render(r *resource, p projection) object {
	s := c.selection(r.kind, p)
	out := object{}
	for _, a := range r.kind.root.subs {
		put(out, a.name, s.pick(a, !s.narrowed, func() any { return c.do.read(c, r, a) }))
	}
	for name, v := range r.attrs {
		if !s.narrowed && r.kind.root.sub(name) == nil {
			out[name] = deepCopy(v) // only a hook can have stored it
		}
	}
	return out
}
