package tenant

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// Account is what became of the resources that were created. Each is one line.
type Account struct {
	Removed, Left, MayExist []string
	// Deactivated are users that the server keeps, inactive, after their DELETE.
	Deactivated []string
	// Journal is set if one is kept for CleanUp.
	Journal bool
}

func (a *Account) add(resources []*resource) {
	for _, r := range resources {
		switch r.state {
		case removed:
			a.Removed = append(a.Removed, r.String())
		case deactivated:
			a.Deactivated = append(a.Deactivated, r.String()+": DELETE only deactivated it")
		case exists:
			a.Left = append(a.Left, fmt.Sprintf("%s: %v", r, r.problem))
		case untraceable:
			a.MayExist = append(a.MayExist, r.String()+": a create without a name was not refused, and no answer gave its id")
		case doubtful:
			a.MayExist = append(a.MayExist, fmt.Sprintf("%s: %v", r, r.problem))
		}
	}
	slices.Sort(a.Left)
	slices.Sort(a.MayExist)
	slices.Sort(a.Deactivated)
}

// Close tries once more to remove what is left, looks for anything that the run
// has missed, and gives the account. After an interrupt it waits for nothing.
func (t *Tenant) Close(ctx context.Context) (account Account) {
	t.awaitLateCreates(ctx)
	ctx = t.network.Lasting
	t.tryAgain(ctx)
	t.sweep(ctx)
	account.add(t.all)
	account.Journal = t.journal != nil && slices.ContainsFunc(t.all, (*resource).open)
	t.journal.close(!account.Journal)
	t.network.Close()
	return account
}

func (t *Tenant) awaitLateCreates(ctx context.Context) {
	var latest int64
	for _, r := range t.stuck {
		if r.state == doubtful {
			latest = max(latest, r.Late)
		}
	}
	grace := min(max(2*t.network.Timeout, 5*time.Second), 30*time.Second)
	if wait := time.Until(time.Unix(latest, 0).Add(grace)); wait > 0 && (t.Stopped() == nil || t.Stopped().CleanUp) {
		t.network.Announce(fmt.Sprintf("waiting %s for creates that timed out, to remove them if they arrive", wait.Round(time.Second)))
		_ = client.Sleep(ctx, wait) // they are then reported
	}
}

// maxSurprises is how many of the listed resources may turn out to be gone before the list is taken for stale.
const maxSurprises = 2

// sweep removes what a list shows of the run's and the run believes not to be there.
func (t *Tenant) sweep(ctx context.Context) {
	byEndpoint, byID, tags := map[string][]*resource{}, map[string]*resource{}, map[string]bool{}
	for _, r := range t.all {
		byEndpoint[r.Endpoint], byID[r.Endpoint+"/"+r.ID], tags[r.Tag] = append(byEndpoint[r.Endpoint], r), r, r.Tag != ""
	}
	for _, endpoint := range slices.Sorted(maps.Keys(byEndpoint)) { // groups before users
		surprises := 0
		listed, whole := t.listMarked(ctx, endpoint)
		for _, r := range byEndpoint[endpoint] {
			if r.state == deactivated && whole {
				r.state = removed // unless it is listed
			}
		}
		for _, shown := range listed {
			id, name := scimjson.ID(shown), scimjson.String(shown, namingAttribute(endpoint))
			r := byID[endpoint+"/"+id]
			switch {
			case surprises == maxSurprises, id == "", r != nil && r.open():
				continue
			case r != nil && r.deleted && isInactive(shown) && t.deletions[endpoint].outcome == deactivated:
				r.state = deactivated
				continue
			case r != nil && t.confirmed(id):
			// Not by the marker in any value: a faulty PATCH may have written that to someone real.
			case tags[naming.TagIn(t.options.Marker, name)]:
				r = t.adopt(byEndpoint[endpoint], endpoint, id, name)
			default:
				continue
			}
			before := r.state
			r.state, r.Removed, r.deleted, r.problem = exists, false, false, errListed
			t.journal.update(r)
			if t.remove(ctx, r); r.state == absent {
				r.state, surprises = before, surprises+1
			}
		}
	}
}

var errListed = errors.New("a list still shows it")

// adopt gives a listed resource to the create that had its name and no id, or else a record of its own.
func (t *Tenant) adopt(known []*resource, endpoint, id, name string) *resource {
	for _, r := range known {
		if r.state == doubtful && r.ID == "" && strings.EqualFold(r.Name, name) {
			r.ID = id
			return r
		}
	}
	r := &resource{Endpoint: endpoint, Attribute: namingAttribute(endpoint), Name: name, ID: id}
	_ = t.journal.add(r) // it is removed next, or else reported
	t.all = append(t.all, r)
	return r
}

func namingAttribute(endpoint string) string {
	if isUsers(endpoint) {
		return "userName"
	}
	return "displayName"
}

// sweepPages bounds the sweep of a large tenant that cannot filter.
const sweepPages = 3

// listMarked returns what bears the run's marker: from the first page if that is all, or else by
// a filter, or else from the last pages, where new resources mostly are. whole is set if that is all.
func (t *Tenant) listMarked(ctx context.Context, endpoint string) (marked []any, whole bool) {
	seen := map[string]bool{}
	page := func(query string) (listed, own, total int) {
		answer := t.ask(ctx, http.MethodGet, endpoint, client.JoinQuery(query, "count="+strconv.Itoa(lookUpPageSize)))
		resources := scimjson.List(answer.Body(), "Resources")
		for _, shown := range resources {
			if !t.bearsMarker(shown) {
				continue
			}
			if own++; !seen[scimjson.ID(shown)] {
				seen[scimjson.ID(shown)], marked = true, append(marked, shown)
			}
		}
		if total, _ = scimjson.Int(answer.Body(), "totalResults"); !answer.Succeeded() {
			listed = -1
		}
		return listed + len(resources), own, total
	}
	size, _, total := page("")
	if size >= total {
		return marked, true
	}
	if listed, own, all := page(client.Parameter("filter", namingAttribute(endpoint)+" sw "+scimjson.Encode(t.options.Marker))); listed == own {
		return marked, own > 0 && own >= all
	}
	for i := 1; size > 0 && i <= sweepPages && total-(i-1)*size > size; i++ {
		page("startIndex=" + strconv.Itoa(max(total-i*size, size)+1))
	}
	return marked, false
}

// lateCreates is how long after its timeout a create is still looked for.
const lateCreates = 10 * time.Minute

// CleanUp removes what the journals in stateDir list for this server.
func CleanUp(ctx context.Context, base *client.Base, network *client.Network, stateDir string) (account Account, err error) {
	defer network.Close()
	for _, path := range Journals(stateDir, base) {
		opened, resources, err := readJournal(path)
		if err != nil {
			return account, err
		}
		t := New(base, network, Options{Marker: opened.header.Marker, Header: opened.header.Header})
		t.journal, t.all = opened, resources
		t.health.control = &client.Request{Method: http.MethodGet, Path: "/Users", Query: "count=1"}
		for _, r := range slices.Backward(resources) {
			// A create without a name is malformed on purpose, and taken to have been refused.
			if r.state, r.turnedDown = doubtful, true; r.ID != "" {
				r.state, t.ids[r.ID] = exists, false
			}
			if time.Since(time.Unix(r.Late, 0)) > lateCreates {
				r.Late = 0
			}
		}
		for _, r := range slices.Backward(resources) {
			if t.remove(ctx, r); r.state == exists {
				t.stuck = append(t.stuck, r)
			}
		}
		t.tryAgain(ctx)
		t.sweep(ctx)
		account.add(t.all)
		opened.close(!slices.ContainsFunc(t.all, (*resource).open))
	}
	return account, nil
}
