package server

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"
)

type resource struct {
	id       string
	kind     *resourceType
	sequence int // the order of creation, which is the order of unsorted lists
	// attrs holds what clients wrote, members by value alone. It is replaced, never edited.
	attrs             object
	created, modified time.Time
	version           int
}

func bySequence(a, b *resource) int { return cmp.Compare(a.sequence, b.sequence) }

// An indexKey is always folded, so a hit is a candidate that still has to be compared.
type indexKey struct {
	attr   *attribute
	folded string
}

type store struct {
	seed          uint64
	deterministic bool
	ids, writes   int

	byID     map[string]*resource
	byKind   map[*resourceType][]*resource
	byValue  map[indexKey][]*resource
	memberOf map[string][]*resource // from a member's id to the groups that list it
}

func newStore(options Options) *store {
	s := &store{
		seed: options.Seed, deterministic: options.Deterministic,
		byID: map[string]*resource{}, byKind: map[*resourceType][]*resource{},
		byValue: map[indexKey][]*resource{}, memberOf: map[string][]*resource{},
	}
	if !s.deterministic {
		s.seed = rand.Uint64()
	}
	return s
}

func (s *store) newID() string {
	s.ids++
	b := sha256.Sum256(fmt.Appendf(nil, "id %d %d", s.seed, s.ids))
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:16])
}

func (s *store) now() time.Time {
	if s.deterministic {
		return time.Date(2026, time.January, 1, 0, 0, s.writes, 0, time.UTC)
	}
	return time.Now().UTC().Truncate(time.Millisecond)
}

func (s *store) insert(kind *resourceType, id string, attrs object) *resource {
	r := &resource{id: id, kind: kind}
	s.update(r, attrs)
	r.created, r.sequence = r.modified, s.writes
	s.byID[id] = r
	s.byKind[kind] = append(s.byKind[kind], r)
	return r
}

func (s *store) update(r *resource, attrs object) {
	s.writes++
	s.setAttrs(r, attrs)
	r.version++
	if now := s.now(); now.After(r.modified) {
		r.modified = now
	} else {
		r.modified = r.modified.Add(time.Millisecond)
	}
}

// drop forgets a resource. The groups that list it are the concern of unlink.
func (s *store) drop(r *resource) {
	s.writes++
	last := r.attrs
	s.setAttrs(r, nil)
	r.attrs = last
	delete(s.byID, r.id)
	if i, found := slices.BinarySearchFunc(s.byKind[r.kind], r, bySequence); found {
		s.byKind[r.kind] = slices.Delete(s.byKind[r.kind], i, i+1)
	}
}

// unlink takes a member out of every group.
func (s *store) unlink(id string) {
	for _, group := range slices.Clone(s.memberOf[id]) {
		attrs := shallowCopy(group.attrs)
		dropMembers(attrs, func(member string) bool { return member == id })
		s.update(group, attrs)
	}
}

// setAttrs keeps the indexes in step, and leaves the time and version of r alone.
func (s *store) setAttrs(r *resource, attrs object) {
	eachIndexed(r.kind.root, r.attrs, func(a *attribute, v string) { unlist(s.byValue, indexKey{a, fold(v)}, r) })
	eachIndexed(r.kind.root, attrs, func(a *attribute, v string) {
		key := indexKey{a, fold(v)}
		s.byValue[key] = append(s.byValue[key], r)
	})
	before, after := memberIDs(r.attrs), memberIDs(attrs)
	for id := range before {
		if !after[id] {
			unlist(s.memberOf, id, r)
			s.groupsChanged(id)
		}
	}
	for id := range after {
		if !before[id] {
			s.memberOf[id] = append(s.memberOf[id], r)
			s.groupsChanged(id)
		}
	}
	r.attrs = attrs
}

// groupsChanged gives a user a new entity tag, since a cached copy now shows the wrong groups.
func (s *store) groupsChanged(id string) {
	if r := s.byID[id]; r != nil && r.kind.name == "User" {
		r.version++
	}
}

func unlist[K comparable](index map[K][]*resource, key K, r *resource) {
	if index[key] = slices.DeleteFunc(index[key], func(other *resource) bool { return other == r }); len(index[key]) == 0 {
		delete(index, key)
	}
}

func (a *attribute) indexed() bool {
	return a.typ == stringType && (a.unique || a.name == "externalId")
}

func eachIndexed(parent *attribute, attrs object, visit func(*attribute, string)) {
	for _, a := range parent.subs {
		if a.indexed() {
			for _, v := range valuesOf(attrs[a.name]) {
				visit(a, asString(v))
			}
		} else if a.isSchema() || slices.ContainsFunc(a.subs, (*attribute).indexed) {
			for _, o := range objectsIn(attrs[a.name]) {
				eachIndexed(a, o, visit)
			}
		}
	}
}

func memberIDs(attrs object) map[string]bool {
	members := asList(attrs["members"])
	ids := make(map[string]bool, len(members))
	for _, member := range members {
		ids[asString(asObject(member)["value"])] = true
	}
	return ids
}

func dropMembers(group object, dropped func(id string) bool) {
	put(group, "members", slices.DeleteFunc(slices.Clone(asList(group["members"])), func(member any) bool {
		return dropped(asString(asObject(member)["value"]))
	}))
}

// storeValue sets one attribute of a stored resource, past every check.
func (c *call) storeValue(r *resource, name string, v any) {
	attrs := shallowCopy(r.attrs)
	put(attrs, name, v)
	c.store.update(r, attrs)
}
