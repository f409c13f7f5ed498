package steps

import (
	"errors"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// takeOver spares a set-up its create, if an earlier scenario of the series has left
// a resource as the step describes it. If not, the step goes on as usual.
func takeOver(w *scenario.World, name, doc string) (taken bool, err error) {
	r := w.TakeOver(name)
	if r == nil {
		return false, nil
	}
	stated := scimjson.Object{}
	if doc != "" {
		if stated, err = w.Object(doc); err != nil {
			return false, err
		}
		if err := w.Touches(r, subject.Paths("", stated), false); err != nil {
			return false, err
		}
		w.Writes(r, "", stated)
		if w.Refresh(r) != nil {
			w.Discard(r)
			return false, nil
		}
	}
	// What goes without saying: it is active, and it has no members.
	wanted := scimjson.Object{}
	if scimjson.Field(r.Sent, "active") != nil && !slices.Contains(w.Observed.Unkept, "active") {
		wanted["active"] = true
	}
	wanted = scimjson.Merge(wanted, stated)
	pattern := asSent(w, r, "", wanted).(scimjson.Object)
	for name, value := range stated {
		if value == nil {
			pattern[name] = nil
		}
	}
	if (r.Fresh && !fits(pattern, r)) || (len(scimjson.List(r.Watched, "members")) > 0 && !hasMembers(w, r, nil)) {
		w.Discard(r)
		return false, nil
	}
	r.Sent, r.Watched = w.Overlay(r.Type, scimjson.Merge(r.Sent, wanted), stated), scimjson.Merge(r.Watched, stated)
	return true, nil
}

// takeOverGroup is takeOver for a group that must have these members.
func takeOverGroup(w *scenario.World, name string, members []*scenario.Resource) (taken bool, err error) {
	if w.Series != nil && w.Series.MembersUnseen != nil {
		return false, new(*w.Series.MembersUnseen)
	}
	group := w.TakeOver(name)
	if group == nil {
		return false, nil
	}
	if !hasMembers(w, group, members) {
		w.Discard(group)
		return false, nil
	}
	group.Sent = scimjson.Merge(group.Sent, scimjson.Object{"members": scenario.Members(members)})
	return true, nil
}

// hasMembers asks the server only if the last read showed none, and they may be hidden ones.
func hasMembers(w *scenario.World, group *scenario.Resource, members []*scenario.Resource) bool {
	if shown := valuesOf(group.Known, "members"); len(shown) > 0 || (group.Fresh && seriesReadsShowMembers(w)) {
		return compareIDs(w, "members", members, shown, false) == nil
	}
	return expectMembers(w, group, members) == nil
}

// fillGroup is a second way to the members of a set-up, so that a series goes on
// where they cannot be given in a create.
func fillGroup(w *scenario.World, group *scenario.Resource, members []*scenario.Resource) error {
	group.Written()
	if _, err := w.Send(addMembers(group, "add", members)); err != nil {
		return err
	}
	err := w.Eventually(w.Settle, func(bool) error { return expectMembers(w, group, members) })
	if stop, ok := errors.AsType[*scenario.Stop](err); ok && stop.Outcome == result.Failed {
		w.Series.MembersUnseen = new(*stop)
	}
	return err
}

// rememberView tells the rest of a series, if there is one, that a view has shown members.
func rememberView(w *scenario.World, view memberView) {
	if w.Series != nil {
		w.Series.MemberView = view.name
	}
}

// seriesReadsShowMembers reports whether a plain read has shown any in the series.
func seriesReadsShowMembers(w *scenario.World) bool {
	return w.Series != nil && w.Series.MemberView == plainView
}

// rememberedView is workingView, found out once in a series.
func rememberedView(w *scenario.World) (memberView, error) {
	switch series := w.Series; {
	case series == nil:
		return workingView(w)
	case series.MembersUnseen != nil:
		return memberView{}, new(*series.MembersUnseen)
	}
	for _, view := range memberViews() {
		if view.name == w.Series.MemberView {
			return view, nil
		}
	}
	view, err := workingView(w)
	if stop, ok := errors.AsType[*scenario.Stop](err); ok && stop.Outcome == result.Unsupported && len(livingUsers(w)) > 0 {
		w.Series.MembersUnseen = new(*stop)
	} else if err == nil {
		rememberView(w, view)
	}
	return view, err
}

func fits(pattern any, r *scenario.Resource) bool {
	mismatch, err := match.Compare(pattern, r.Known)
	return mismatch == nil && err == nil
}
