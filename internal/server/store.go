package server

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"
)

// Resource is a stored user, group or other resource.
type Resource struct {
	ID       string
	Kind     *ResourceType
	Sequence int // the order of creation, which is the order of unsorted lists
	// Attrs holds what clients wrote, members by value alone. It is replaced, never edited.
	Attrs             Object
	Created, Modified time.Time
	Version           int
}

// BySequence orders resources as they were created.
func BySequence(a, b *Resource) int { return cmp.Compare(a.Sequence, b.Sequence) }

// An indexKey is always folded, so a hit is a candidate that still has to be compared.
type indexKey struct {
	attr   *Attribute
	folded string
}

// Store holds the resources and their indexes.
type Store struct {
	seed          uint64
	deterministic bool
	ids, Writes   int

	ByID     map[string]*Resource
	ByKind   map[*ResourceType][]*Resource
	byValue  map[indexKey][]*Resource
	MemberOf map[string][]*Resource // from a member's id to the groups that list it
}

func newStore(options Options) *Store {
	s := &Store{
		seed: options.Seed, deterministic: options.Deterministic,
		ByID: map[string]*Resource{}, ByKind: map[*ResourceType][]*Resource{},
		byValue: map[indexKey][]*Resource{}, MemberOf: map[string][]*Resource{},
	}
	if !s.deterministic {
		s.seed = rand.Uint64()
	}
	return s
}

// NewID returns a UUID that follows from the seed.
func (s *Store) NewID() string {
	s.ids++
	b := sha256.Sum256(fmt.Appendf(nil, "id %d %d", s.seed, s.ids))
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:16])
}

// Now is the time, which in a deterministic store moves a second with each write.
func (s *Store) Now() time.Time {
	if s.deterministic {
		return time.Date(2026, time.January, 1, 0, 0, s.Writes, 0, time.UTC)
	}
	return time.Now().UTC().Truncate(time.Millisecond)
}

// Insert stores a new resource, past every check.
func (s *Store) Insert(kind *ResourceType, id string, attrs Object) *Resource {
	r := &Resource{ID: id, Kind: kind}
	s.Update(r, attrs)
	r.Created, r.Sequence = r.Modified, s.Writes
	s.ByID[id] = r
	s.ByKind[kind] = append(s.ByKind[kind], r)
	return r
}

// Update replaces the attributes of r, and advances its version and time.
func (s *Store) Update(r *Resource, attrs Object) {
	s.Writes++
	s.setAttrs(r, attrs)
	r.Version++
	if now := s.Now(); now.After(r.Modified) {
		r.Modified = now
	} else {
		r.Modified = r.Modified.Add(time.Millisecond)
	}
}

// Drop forgets a resource. The groups that list it are the concern of Unlink.
func (s *Store) Drop(r *Resource) {
	s.Writes++
	last := r.Attrs
	s.setAttrs(r, nil)
	r.Attrs = last
	delete(s.ByID, r.ID)
	if i, found := slices.BinarySearchFunc(s.ByKind[r.Kind], r, BySequence); found {
		s.ByKind[r.Kind] = slices.Delete(s.ByKind[r.Kind], i, i+1)
	}
}

// Unlink takes a member out of every group.
func (s *Store) Unlink(id string) {
	for _, group := range slices.Clone(s.MemberOf[id]) {
		attrs := ShallowCopy(group.Attrs)
		DropMembers(attrs, func(member string) bool { return member == id })
		s.Update(group, attrs)
	}
}

// setAttrs keeps the indexes in step, and leaves the time and version of r alone.
func (s *Store) setAttrs(r *Resource, attrs Object) {
	eachIndexed(r.Kind.Root, r.Attrs, func(a *Attribute, v string) { unlist(s.byValue, indexKey{a, Fold(v)}, r) })
	eachIndexed(r.Kind.Root, attrs, func(a *Attribute, v string) {
		key := indexKey{a, Fold(v)}
		s.byValue[key] = append(s.byValue[key], r)
	})
	before, after := MemberIDs(r.Attrs), MemberIDs(attrs)
	for id := range before {
		if !after[id] {
			unlist(s.MemberOf, id, r)
			s.groupsChanged(id)
		}
	}
	for id := range after {
		if !before[id] {
			s.MemberOf[id] = append(s.MemberOf[id], r)
			s.groupsChanged(id)
		}
	}
	r.Attrs = attrs
}

// groupsChanged gives a user a new entity tag, since a cached copy now shows the wrong groups.
func (s *Store) groupsChanged(id string) {
	if r := s.ByID[id]; r != nil && r.Kind.Name == "User" {
		r.Version++
	}
}

func unlist[K comparable](index map[K][]*Resource, key K, r *Resource) {
	if index[key] = slices.DeleteFunc(index[key], func(other *Resource) bool { return other == r }); len(index[key]) == 0 {
		delete(index, key)
	}
}

func (a *Attribute) indexed() bool {
	return a.Type == StringType && (a.Unique || a.Name == "externalId")
}

func eachIndexed(parent *Attribute, attrs Object, visit func(*Attribute, string)) {
	for _, a := range parent.Subs {
		if a.indexed() {
			for _, v := range ValuesOf(attrs[a.Name]) {
				visit(a, AsString(v))
			}
		} else if a.IsSchema() || slices.ContainsFunc(a.Subs, (*Attribute).indexed) {
			for _, o := range ObjectsIn(attrs[a.Name]) {
				eachIndexed(a, o, visit)
			}
		}
	}
}

// MemberIDs is the set of a group's members.
func MemberIDs(attrs Object) map[string]bool {
	members := AsList(attrs["members"])
	ids := make(map[string]bool, len(members))
	for _, member := range members {
		ids[AsString(AsObject(member)["value"])] = true
	}
	return ids
}

// DropMembers takes some members out of a group's attributes.
func DropMembers(group Object, dropped func(id string) bool) {
	Set(group, "members", slices.DeleteFunc(slices.Clone(AsList(group["members"])), func(member any) bool {
		return dropped(AsString(AsObject(member)["value"]))
	}))
}

// StoreValue sets one attribute of a stored resource, past every check.
func (c *Call) StoreValue(r *Resource, name string, v any) {
	attrs := ShallowCopy(r.Attrs)
	Set(attrs, name, v)
	c.Store.Update(r, attrs)
}
