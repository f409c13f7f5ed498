package server

import (
	"cmp"
	"slices"
	"strings"
)

// Read returns a top-level value, stored or derived. It may be shared with the store.
func (c *Call) Read(r *Resource, a *Attribute) any {
	switch a.Name {
	case "id":
		return r.ID
	case "schemas":
		return schemasOf(r.Kind, r.Attrs)
	case "meta":
		return Object{
			"resourceType": r.Kind.Name, "location": c.Location(r), "version": r.ETag(),
			"created": FormatDateTime(r.Created), "lastModified": FormatDateTime(r.Modified),
		}
	case "groups":
		return c.groupsOf(r)
	case "members":
		return c.membersOf(r)
	case "emails":
		return withCanonicalDisplay(r.Attrs["emails"])
	case EnterpriseURN:
		return c.withManager(r.Attrs[EnterpriseURN])
	}
	return r.Attrs[a.Name]
}

// withCanonicalDisplay meets RFC 7643 §4.1.2 through display, since Entra ID wants
// each value back as it was sent.
func withCanonicalDisplay(emails any) any {
	list := slices.Clone(AsList(emails))
	for i, email := range list {
		local, domain, _ := strings.Cut(AsString(AsObject(email)["value"]), "@")
		if lower := strings.ToLower(domain); lower != domain && AsObject(email)["display"] == nil {
			shown := ShallowCopy(email)
			shown["display"] = local + "@" + lower
			list[i], emails = shown, list
		}
	}
	return emails
}

func schemasOf(kind *ResourceType, attrs Object) []any {
	schemas := []any{kind.Root.Name}
	for _, a := range kind.Root.Subs {
		if a.IsSchema() && attrs[a.Name] != nil {
			schemas = append(schemas, a.Name)
		}
	}
	return schemas
}

func (c *Call) link(r *Resource, linkType string) Object {
	return Object{
		"value": r.ID, "$ref": c.Location(r), "type": linkType,
		"display": cmp.Or(AsString(r.Attrs["displayName"]), AsString(r.Attrs["userName"])),
	}
}

func (c *Call) membersOf(group *Resource) any {
	members := slices.Clone(AsList(group.Attrs["members"]))
	if len(members) == 0 {
		return nil
	}
	for i, member := range members {
		if r := c.Store.ByID[AsString(AsObject(member)["value"])]; r != nil {
			members[i] = c.link(r, r.Kind.Name)
		}
	}
	return members
}

// groupsOf walks outwards from the direct groups, and survives groups that contain each other.
func (c *Call) groupsOf(r *Resource) any {
	if len(c.Store.MemberOf[r.ID]) == 0 {
		return nil
	}
	var groups []any
	seen := map[*Resource]bool{}
	linkType := "direct"
	for queue := []*Resource{r}; len(queue) > 0; queue, linkType = queue[1:], "indirect" {
		for _, group := range c.Store.MemberOf[queue[0].ID] {
			if !seen[group] {
				seen[group] = true
				groups = append(groups, c.link(group, linkType))
				queue = append(queue, group)
			}
		}
	}
	return groups
}

func (c *Call) withManager(enterprise any) any {
	stored := AsObject(AsObject(enterprise)["manager"])
	boss := c.Store.ByID[AsString(stored["value"])]
	if boss == nil || boss.Kind.Name != "User" {
		return enterprise
	}
	manager, out := ShallowCopy(stored), ShallowCopy(enterprise)
	manager["$ref"] = c.Location(boss)
	Set(manager, "displayName", boss.Attrs["displayName"])
	out["manager"] = manager
	return out
}

// document returns all of a resource, secrets included, as a copy for PATCH to work on.
func (c *Call) document(r *Resource) Object {
	doc := ShallowCopy(r.Attrs)
	for _, a := range r.Kind.Root.Subs {
		Set(doc, a.Name, c.Do.Read(c, r, a))
	}
	return AsObject(DeepCopy(doc))
}

// A Projection is the attributes and excludedAttributes of a request.
type Projection struct{ Attributes, Excluded []string }

// Projection reads the attributes and excludedAttributes of the URL.
func (c *Call) Projection() Projection {
	return Projection{splitNames(c.Params["attributes"]), splitNames(c.Params["excludedAttributes"])}
}

func splitNames(lists []string) []string {
	return strings.FieldsFunc(strings.Join(lists, ","), func(r rune) bool { return r == ',' || r == ' ' })
}

// A selection is a projection resolved for one resource type.
type selection struct {
	narrowed               bool // attributes was given
	named, above, excluded map[*Attribute]bool
	specified              map[*Attribute]bool
}

func (c *Call) selection(kind *ResourceType, p Projection) selection {
	s := selection{narrowed: len(p.Attributes) > 0, specified: c.specified}
	if len(p.Attributes)+len(p.Excluded) == 0 {
		return s
	}
	s.named, s.above, s.excluded = map[*Attribute]bool{}, map[*Attribute]bool{}, map[*Attribute]bool{}
	for _, name := range p.Attributes {
		if path := kind.Resolve(name); path != nil {
			s.named[path.Last()] = true
			for _, a := range path {
				s.above[a] = true
			}
		}
	}
	for _, name := range p.Excluded {
		if path := kind.Resolve(name); path != nil {
			s.excluded[path.Last()] = true
		}
	}
	return s
}

// pick copies the part of a value that is to be returned. inherited says that its parent is wanted whole.
func (s selection) pick(a *Attribute, inherited bool, value func() any) any {
	if a.secret() {
		return nil
	}
	wanted := s.named[a] || inherited && (a.Returned != OnRequest || s.specified[a])
	wanted = a.Returned == Always || wanted && !s.excluded[a]
	if a.Type != ComplexType {
		if !wanted {
			return nil
		}
		return DeepCopy(value())
	}
	if !wanted && !s.above[a] && !slices.ContainsFunc(a.Subs, func(sub *Attribute) bool { return sub.Returned == Always }) {
		return nil
	}
	v := value()
	if o, single := v.(Object); single {
		return s.pickSubs(a, wanted, o)
	}
	var entries []any
	for _, entry := range ObjectsIn(v) {
		if picked := s.pickSubs(a, wanted, entry); len(picked) > 0 {
			entries = append(entries, picked)
		}
	}
	return entries
}

func (s selection) pickSubs(a *Attribute, wanted bool, o Object) Object {
	out := make(Object, len(o))
	for name, v := range o {
		if sub := a.Sub(name); sub != nil {
			Set(out, name, s.pick(sub, wanted, func() any { return v }))
		} else if wanted {
			out[name] = DeepCopy(v) // only a hook can have stored it
		}
	}
	return out
}

// Render copies what is to be shown of r.
func (c *Call) Render(r *Resource, p Projection) Object {
	s := c.selection(r.Kind, p)
	out := Object{}
	for _, a := range r.Kind.Root.Subs {
		Set(out, a.Name, s.pick(a, !s.narrowed, func() any { return c.Do.Read(c, r, a) }))
	}
	for name, v := range r.Attrs {
		if !s.narrowed && r.Kind.Root.Sub(name) == nil {
			out[name] = DeepCopy(v) // only a hook can have stored it
		}
	}
	return out
}
