package scenario

import (
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// A Series is what scenarios that run in turn hand on, so that each need not create
// its own resources. Any of them can also run alone.
type Series struct {
	// MemberView names the way in which the server shows members, once a scenario has found that out.
	MemberView string
	// MembersUnseen is why no set-up can have a group with members.
	MembersUnseen *Stop

	spare map[string]*Resource
	// lives counts the resources that have had a name; some servers never free one.
	lives map[string]int
}

// NewSeries starts with nothing to hand on.
func NewSeries() *Series { return &Series{spare: map[string]*Resource{}, lives: map[string]int{}} }

// InSeries starts a scenario of a series under w's tag.
func (w *World) InSeries(series *Series, id string, sender exchange.Sender) *World {
	next := New(w.ctx, w.Subject, id, sender)
	next.Tag, next.Instant, next.Parallel, next.Series = w.Tag, w.Instant, w.Parallel, series
	return next
}

// HandOn ends a scenario of a series. What it created under test and did not pass with
// may be a twin or a half, which would mislead the next one.
func (w *World) HandOn(passed bool) {
	var unfit []*Resource
	firstWithID := map[string]*Resource{}
	for _, r := range w.resources {
		older := firstWithID[r.ID]
		if older == nil {
			firstWithID[r.ID] = r
		}
		switch {
		case r.ID == "" || r.Deleted:
			w.Series.lives[r.Name]++
		case older != nil: // a create was answered with an older resource, and may have changed it
			w.Series.lives[r.Name]++
			older.Written()
		case r.underTest && !passed:
			unfit = append(unfit, r)
		default:
			r.underTest, r.suspect, r.Watched = false, !passed && r.Stale(), withoutWildcards(r.Watched)
			w.Series.spare[r.Name] = r
		}
	}
	for _, r := range unfit {
		w.Discard(r)
	}
}

// withoutWildcards forgets the attributes that a check has let be anything.
func withoutWildcards(watched scimjson.Object) scimjson.Object {
	kept := scimjson.Object{}
	for name, value := range watched {
		if inner, isComplex := value.(scimjson.Object); isComplex {
			kept[name] = withoutWildcards(inner)
		} else if value != "#anything" {
			kept[name] = value
		}
	}
	return kept
}

// Held counts the resources that wait for the next scenario, and so for a delete.
func (s *Series) Held() int { return len(s.spare) }

// TakeOver makes an earlier scenario's resource this one's, or returns nil. One that
// a failed write has changed is removed instead.
func (w *World) TakeOver(name string) *Resource {
	if w.Series == nil || w.Series.spare[name] == nil {
		return nil
	}
	r := w.Series.spare[name]
	delete(w.Series.spare, name)
	w.resources = append(w.resources, r)
	if r.Stale() {
		if r.lastRead == nil {
			_, _ = w.Read(r) // a failure leaves nothing read
		}
		if r.lastRead == nil || (r.suspect && !reflect.DeepEqual(withoutMeta(r.lastRead), withoutMeta(r.Known))) {
			w.Discard(r)
			return nil
		}
		r.Known, r.Fresh = r.lastRead, true
	}
	// After a rename, the new name is the one to look up and to send back.
	if attribute, sent := scimjson.NameOf(r.Sent, w.Tag); r.Fresh {
		if name := scimjson.String(r.Known, attribute); name != "" && !strings.EqualFold(name, sent) {
			r.Sent = scimjson.Merge(r.Sent, scimjson.Object{attribute: name})
		}
	}
	return r
}

func withoutMeta(resource any) any {
	object, _ := resource.(scimjson.Object)
	object = maps.Clone(object)
	key, _ := scimjson.Key(object, "meta")
	delete(object, key)
	return object
}

// Discard removes a resource that is of no more use to a series, and frees its name.
func (w *World) Discard(r *Resource) {
	w.resources = slices.DeleteFunc(w.resources, func(other *Resource) bool { return other == r })
	w.Series.lives[r.Name]++
	_, _ = w.Send(client.Request{Method: http.MethodDelete, Path: r.Path()}) // clean-up tries again
}

// unusedName is the name from which a new resource's fixture is made.
func (w *World) unusedName(name string) string {
	if w.Series == nil {
		return name
	}
	if spare := w.Series.spare[name]; spare != nil {
		delete(w.Series.spare, name)
		w.Discard(spare)
	}
	if lives := w.Series.lives[name]; lives > 0 {
		return name + strconv.Itoa(lives+1)
	}
	return name
}
