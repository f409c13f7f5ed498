package scenario

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Resource is a user, group or other resource that a scenario has named.
type Resource struct {
	Name string
	Type discovery.ResourceType
	// ID is empty until a create succeeds.
	ID string
	// Sent is the body of the last create or replace.
	Sent scimjson.Object
	// Watched has the attributes that a change elsewhere must leave alone.
	Watched scimjson.Object
	// Known is the resource as it stood before the request under test.
	Known any
	// Fresh is set while Known comes from a read that no write has followed.
	Fresh   bool
	Deleted bool

	fixture scimjson.Object
	created *exchange.Exchange
	written bool
	// lastRead is what a read has shown since the last write, whatever a check made of it.
	lastRead any
	// underTest is set if no set-up made it, and suspect if a failed scenario wrote to it.
	underTest, suspect bool
}

// Declare gives a name its fixture, without creating anything.
func (w *World) Declare(typeName, name string) (*Resource, error) {
	resourceType, err := w.ResourceType(typeName)
	if err != nil {
		return nil, err
	}
	r := w.find(name)
	if r != nil && r.ID != "" && !r.Deleted {
		return nil, fmt.Errorf("%q already exists in this scenario; choose another name", name)
	}
	if r == nil {
		r = &Resource{}
		w.resources = append(w.resources, r)
	}
	fixture, err := w.fixture(resourceType, w.unusedName(name))
	*r = Resource{Name: name, Type: resourceType, Sent: fixture, Watched: fixture, fixture: fixture, underTest: !w.SetUp}
	return r, err
}

// DeclareCrowd declares name1, name2 and so on, which name then stands for.
func (w *World) DeclareCrowd(typeName, name string, size int) ([]*Resource, error) {
	for i := range size {
		r, err := w.Declare(typeName, name+strconv.Itoa(i+1))
		if err != nil {
			return nil, err
		}
		w.crowds[name] = append(w.crowds[name], r)
	}
	return w.crowds[name], nil
}

// ResourceType reads a step's words for a type: user, groups, Device resource.
func (w *World) ResourceType(words string) (discovery.ResourceType, error) {
	name, _, custom := strings.Cut(words, " ")
	if !custom && (name == "users" || name == "groups") {
		name = strings.TrimSuffix(name, "s")
	}
	resourceType, reason := w.Type(name)
	if reason != "" {
		return resourceType, Unsupported("%s", reason)
	}
	if resourceType.Name == discovery.Group.Name {
		w.Needs("groups")
	}
	return resourceType, nil
}

// Change merges changes into what is sent for r, unless the server need not take
// them. existing says that r is being replaced and not created.
func (w *World) Change(r *Resource, changes scimjson.Object, existing bool) error {
	if err := w.Touches(r, subject.Paths("", changes), existing); err != nil {
		return err
	}
	w.Writes(r, "", changes)
	if r.Sent = w.Overlay(r.Type, r.Sent, w.withEmailInStep(r, changes)); !existing {
		r.Watched = r.Sent
	}
	return nil
}

// Created takes the id from the answer to a create.
func (r *Resource) Created(e *exchange.Exchange) {
	if r.created = e; e.Succeeded() {
		r.ID, r.Known = e.CreatedID(), e.Body()
	}
}

// Exists fails if the resource's create did.
func (r *Resource) Exists() error {
	switch {
	case r.ID != "":
		return nil
	case r.created == nil:
		return Fail("%s was not created", r.Name)
	case !r.created.Succeeded():
		return WrongStatus(r.created, "2xx")
	}
	stop := Differs("id", "one in the answer to POST "+r.Type.Endpoint, "none")
	stop.About, stop.Symptom = r.created, Symptom(r.Type.Name+".id", "missing")
	return stop
}

// Written notes a write that may have changed the resource.
func (r *Resource) Written() { r.Fresh, r.written, r.lastRead = false, true, nil }

// Stale reports that Known is from before a write.
func (r *Resource) Stale() bool { return !r.Fresh && r.written }

// Path is where the resource is read and changed.
func (r *Resource) Path() string { return client.ResourcePath(r.Type.Endpoint, r.ID) }

func (w *World) find(name string) *Resource {
	for _, r := range w.resources {
		if r.Name == name {
			return r
		}
	}
	return nil
}

// All returns every resource of the scenario, in the order of their naming.
func (w *World) All() []*Resource { return w.resources }

// Declared returns the resource with this name, created or not.
func (w *World) Declared(name string) (*Resource, error) {
	if r := w.find(name); r != nil {
		return r, nil
	}
	var names []string
	for _, r := range w.resources {
		names = append(names, r.Name)
	}
	return nil, fmt.Errorf("nothing in this scenario is called %q%s", name, spelling.Suggest(name, names))
}

// Resource returns the created resource with this name.
func (w *World) Resource(name string) (*Resource, error) {
	r, err := w.Declared(name)
	if err != nil {
		return nil, err
	}
	return r, r.Exists()
}

// Resources is Resource for several names, any of which may be a crowd's.
func (w *World) Resources(names []string) ([]*Resource, error) {
	var list []*Resource
	for _, name := range names {
		if crowd, ok := w.crowds[name]; ok {
			list = append(list, crowd...)
			continue
		}
		r, err := w.Resource(name)
		if err != nil {
			return nil, err
		}
		list = append(list, r)
	}
	return list, nil
}

// Label returns the scenario's name for an id, or else the id.
func (w *World) Label(id string) string {
	for _, r := range w.resources {
		if r.ID == id && id != "" {
			return r.Name
		}
	}
	return strconv.Quote(scimjson.Brief(id, 40))
}

// A stepRead is a successful read, and the index of the step that made it.
type stepRead struct {
	of     *Resource
	answer *exchange.Exchange
	step   int
}

// Read fetches the resource afresh, and fails unless it is there.
func (w *World) Read(r *Resource) (*exchange.Exchange, error) {
	// Two checks in a row of one resource are about one state of it.
	if read, last := w.latestRead, len(w.Exchanges)-1; w.SharesReads && read.of == r && read.step == w.Passed-1 && read.answer == w.Exchanges[last] {
		w.stepStart = last
		return read.answer, nil
	}
	request := client.Request{Method: http.MethodGet, Path: r.Path()}
	if r.Type.Name == discovery.Group.Name {
		request.Query = w.MembersQuery
	}
	e, err := w.Send(request)
	if err != nil {
		return nil, err
	}
	if e.Succeeded() {
		r.lastRead, w.latestRead = e.Body(), stepRead{r, e, w.Passed}
	}
	return e, ExpectSuccess(e)
}

// AwaitWrite gives the last write to r the whole time to settle, for when nothing
// tells a stale read from a fresh one. It reports whether there was one to wait for.
func (w *World) AwaitWrite(r *Resource) (bool, error) {
	if !r.written || r.Fresh || w.Settle == 0 {
		return false, nil
	}
	r.written = false
	return true, w.Pause(w.Settle)
}

// Refresh brings Known up to date by a read, since the answer to a write may
// only echo what was sent.
func (w *World) Refresh(r *Resource) error {
	if r.Fresh || r.Deleted {
		return nil
	}
	if _, err := w.AwaitWrite(r); err != nil {
		return err
	}
	setUp := w.SetUp
	w.SetUp = true // a failure here is not the one that the scenario looks for
	err := w.Eventually(w.Settle, func(bool) error {
		e, err := w.Read(r)
		if err == nil {
			r.Known, r.Fresh = e.Body(), true
		}
		return err
	})
	if err == nil {
		w.SetUp = setUp
	}
	return err
}
