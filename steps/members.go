package steps

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const (
	// controlGroup names the group that shows how a server reveals members.
	controlGroup = "members-control"
	// plainView names the view of members that a plain read gives.
	plainView = "members"
	// longList is the length from which a server may have cut a list of members short.
	longList = 100
)

func memberSteps() []Step {
	return []Step{
		{Kind: Check, Phrase: `reading {name} back shows (no members|exactly the member[s] {names})`, run: onResource(showsMembers),
			Meaning: "A fresh read of the group has these members, each once, and no others. " +
				"Where the profile or /Schemas lets a read hide them, they are looked for in other ways."},
	}
}

func showsMembers(w *scenario.World, group *scenario.Resource, c call) error {
	members, err := w.Resources(c.names(1))
	if err != nil {
		return err
	}
	return expectMembers(w, group, members)
}

func expectMembers(w *scenario.World, group *scenario.Resource, members []*scenario.Resource) error {
	e, err := w.Read(group)
	if err != nil {
		return err
	}
	body, err := jsonBody(e)
	if err != nil {
		return err
	}
	ids, view, err := observeMembers(w, group, valuesOf(body, "members"), len(members))
	if err != nil {
		return err
	}
	if stop := compareIDs(w, view.name, members, ids, false); stop != nil {
		stop.Symptom = strings.Replace(stop.Symptom, view.name, "Group.members", 1)
		return stop
	}
	group.Known, group.Fresh = body, true
	group.Watched = scimjson.Merge(group.Watched, scimjson.Object{"members": []any{scimjson.Object{"value": ""}}})
	if len(members) > 0 {
		return nil
	}
	return showsSomething(w, group, body)
}

// A memberView is one way to learn who is in a group. It gives no ids if the
// server refuses it. users are those to ask about, where it cannot list them.
type memberView struct {
	name    string
	perUser bool
	ids     func(w *scenario.World, group *scenario.Resource, users []*scenario.Resource) ([]string, error)
}

// memberViews starts with the plain read, and goes on to what costs more requests.
func memberViews() []memberView {
	return []memberView{
		{plainView, false, membersByRead("")},
		{"members (by attributes=members)", false, membersByRead("attributes=members")},
		{"members (by each user's groups)", true, membersByUsers},
		{"members (by a filter)", true, membersByFilter(`id eq %s and members[value eq %s]`)},
		{"members (by a filter on members)", true, membersByFilter(`id eq %s and members eq %s`)},
	}
}

// observeMembers decides whether to believe the ids that a plain read has shown.
func observeMembers(w *scenario.World, group *scenario.Resource, shown []string, expected int) ([]string, memberView, error) {
	views, returned := memberViews(), ""
	if declared := w.Server.Attribute(group.Type, "members"); declared != nil {
		returned = declared.Returned
	}
	hidden := w.Profile.MembersMayBeHidden || returned == "never"
	switch {
	case !hidden && returned != "request" && len(shown) == 0 && expected > 0:
		return nil, views[0], neverShown(w, group)
	case hidden && len(shown) >= longList && len(shown) < expected:
		return fullestView(w, group, shown)
	case len(shown) > 0:
		rememberView(w, views[0])
		return shown, views[0], nil
	case seriesReadsShowMembers(w), !hidden && returned != "request", hidden && slices.ContainsFunc(w.Exchanges, readShowedMembers):
		return shown, views[0], nil
	}
	view, err := views[1], error(nil)
	if hidden {
		view, err = rememberedView(w)
	}
	if err != nil {
		return nil, view, err
	}
	ids, err := view.ids(w, group, livingUsers(w))
	return ids, view, err
}

// neverShown keeps an update from being blamed for members that nothing would show, which
// the scenario about creating a group reports. It returns nil if the update is to be judged.
func neverShown(w *scenario.World, group *scenario.Resource) error {
	if !w.Profile.Probe || w.Profile.Frozen || w.SetUp || !group.Stale() || len(livingUsers(w)) == 0 || slices.ContainsFunc(w.Exchanges, readShowedMembers) {
		return nil
	}
	if seriesReadsShowMembers(w) {
		return nil
	}
	_, err := rememberedView(w)
	return err
}

func readShowedMembers(e *exchange.Exchange) bool {
	return e.Method == http.MethodGet && e.Parameter("attributes") == "" && len(valuesOf(e.Body(), "members")) > 0
}

// fullestView looks for the rest of a list that may have been cut short.
func fullestView(w *scenario.World, group *scenario.Resource, shown []string) ([]string, memberView, error) {
	for _, view := range memberViews()[1:] {
		// A second list may be cut at the same place; asking about each user cannot be.
		if ids, err := view.ids(w, group, livingUsers(w)); err != nil || len(ids) > len(shown) || (view.perUser && len(ids) > 0) {
			return ids, view, err
		}
	}
	return nil, memberView{}, scenario.Unsupported("the group shows only %d members, and nothing tells whether the others are lost or just not listed", len(shown))
}

// workingView tells a hidden list from an empty one by a control: another group
// that is given a member, in each way in turn, until some view shows it. The
// request under test may be what is broken, so no single way is trusted.
func workingView(w *scenario.World) (view memberView, err error) {
	users := livingUsers(w)
	if len(users) == 0 {
		return view, scenario.Unsupported("the group shows no members, and there is no user with whom to check that it ever does")
	}
	users = users[:1]
	control, err := w.Declared(controlGroup)
	if err != nil {
		if control, err = createControl(w, users); err != nil {
			return view, err
		}
	}
	fills := []client.Request{
		addMembers(control, "add", users), {Method: http.MethodPut, Path: control.Path(), Body: scimjson.Encode(control.Sent)}, addMembers(control, "Add", users),
	}
	if w.Series != nil && control.ID != "" { // it has no requests to look after each
		if _, err := w.SendAll(fills, 1); err != nil {
			return view, err
		}
		fills = nil
	}
	for ; control.ID != ""; fills = fills[1:] {
		err = w.Eventually(w.Settle, func(bool) (err error) {
			view, err = firstToShow(w, control, users)
			return err
		})
		if !scenario.IsFailure(err) {
			return view, err
		}
		if len(fills) == 0 {
			break
		}
		if _, err := w.Send(fills[0]); err != nil {
			return view, err
		}
	}
	return view, scenario.Unsupported("membership cannot be seen: a control group shows its member neither when read, " +
		"nor with attributes=members, nor in the user's groups, nor to a filter")
}

func addMembers(group *scenario.Resource, op string, members []*scenario.Resource) client.Request {
	body := fmt.Sprintf(`{"schemas":[%q],"Operations":[{"op":%q,"path":"members","value":%s}]}`, patchURN, op, scimjson.Encode(scenario.Members(members)))
	return client.Request{Method: http.MethodPatch, Path: group.Path(), Body: body}
}

// createControl tries again without members if the server takes none in a POST.
func createControl(w *scenario.World, members []*scenario.Resource) (*scenario.Resource, error) {
	control, err := w.Declare("group", controlGroup)
	if err != nil {
		return nil, err
	}
	empty := control.Sent
	control.Sent = scimjson.Merge(empty, scimjson.Object{"members": scenario.Members(members)})
	for _, body := range []scimjson.Object{control.Sent, empty} {
		e, err := w.Send(client.Request{Method: http.MethodPost, Path: control.Type.Endpoint, Body: scimjson.Encode(body)})
		if err != nil {
			return nil, err
		}
		if control.Created(e); e.Succeeded() {
			break
		}
	}
	return control, nil
}

func firstToShow(w *scenario.World, control *scenario.Resource, members []*scenario.Resource) (memberView, error) {
	for _, view := range memberViews() {
		if ids, err := view.ids(w, control, members); err != nil || len(ids) > 0 {
			return view, err
		}
	}
	return memberView{}, scenario.Fail("the control group shows no member")
}

func livingUsers(w *scenario.World) []*scenario.Resource {
	return slices.DeleteFunc(slices.Clone(w.All()), func(r *scenario.Resource) bool {
		return r.Type.Name != discovery.User.Name || r.ID == "" || r.Deleted
	})
}

func valuesOf(body any, attribute string) []string {
	var values []string
	for _, entry := range scimjson.List(body, attribute) {
		values = append(values, scimjson.Text(scimjson.Field(entry, "value")))
	}
	return values
}

func membersByRead(query string) func(*scenario.World, *scenario.Resource, []*scenario.Resource) ([]string, error) {
	return func(w *scenario.World, group *scenario.Resource, _ []*scenario.Resource) ([]string, error) {
		e, err := w.Send(client.Request{Method: http.MethodGet, Path: group.Path(), Query: client.JoinQuery(w.MembersQuery, query)})
		if err != nil {
			return nil, err
		}
		return valuesOf(e.Body(), "members"), nil
	}
}

func membersByUsers(w *scenario.World, group *scenario.Resource, users []*scenario.Resource) ([]string, error) {
	return askAbout(w, users, func(user *scenario.Resource) client.Request {
		return client.Request{Method: http.MethodGet, Path: user.Path()}
	}, func(e *exchange.Exchange) bool { return slices.Contains(valuesOf(e.Body(), "groups"), group.ID) })
}

func membersByFilter(format string) func(*scenario.World, *scenario.Resource, []*scenario.Resource) ([]string, error) {
	return func(w *scenario.World, group *scenario.Resource, users []*scenario.Resource) ([]string, error) {
		nobody, err := w.Expand("${unknownId}", scenario.AsText)
		if err != nil {
			return nil, err
		}
		ids, err := askAbout(w, append([]*scenario.Resource{{ID: nobody}}, users...), func(user *scenario.Resource) client.Request {
			filter := fmt.Sprintf(format, scimjson.Encode(group.ID), scimjson.Encode(user.ID))
			return client.Request{Method: http.MethodGet, Path: group.Type.Endpoint, Query: client.Parameter("filter", filter)}
		}, func(e *exchange.Exchange) bool { return slices.Contains(idsOn(e), group.ID) })
		if slices.Contains(ids, nobody) {
			return nil, err // the server ignores that part of the filter
		}
		return ids, err
	}
}

// askAbout sends a request for each user, and returns the ids of those whose answer says yes.
func askAbout(w *scenario.World, users []*scenario.Resource, ask func(*scenario.Resource) client.Request, yes func(*exchange.Exchange) bool) ([]string, error) {
	requests := make([]client.Request, len(users))
	for i, user := range users {
		requests[i] = ask(user)
	}
	answers, err := w.SendAll(requests, w.Parallel)
	var ids []string
	for i, e := range answers {
		if yes(e) {
			ids = append(ids, users[i].ID)
		}
	}
	return ids, err
}
