package explore

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// Sagas are the stories about one resource: a row of forms, each on many attributes at once.

// saga makes the forms with these names one after another, and reads after each.
func (p *planner) saga(k *play.Kind, fields []*play.Field, names string) (h play.History) {
	for name := range strings.FieldsSeq(names) {
		for _, write := range p.inOneRequest(k, 0, fields, play.FormNamed(name)) {
			h = append(h, write, play.Step{Verb: play.Read, Kind: k, Who: write.Who, Spare: true})
		}
	}
	return append(h, k.Step(play.Read, 0))
}

// undoings takes changes back, and repeats a request after another has undone it, which a server may
// take for a retry. Only its first writes wait for the clock, since that can take a second each.
func (p *planner) undoings(k *play.Kind) play.History {
	fields := seq.Where(p.known.Fields(k), func(f *play.Field) bool { return f.Mutable() && f.Class != play.Activity })
	timed := p.saga(k, fields, "replace set replace-former remove-by-value add-former remove-by-value set-fewer set-former remove")
	if p.known.Can(k, play.KeepsTime) {
		for i := range timed {
			timed[i].Waits, timed[i].Spare = timed[i].Writes(), false
		}
	}
	h := append(p.cast(fields, 4), k.Checked(play.Create, 0, movesOf(fields, play.InitialForm, 0)...)...)
	const (
		putAgain     = "set replace set-former "
		entryAgain   = "add-detailed remove-by-value add-former-plain "
		patchAgain   = "replace replace replace-former "
		putThenUndo  = "add set-former add-former omit replace-former"
		emptiedLists = "add-present remove-by-value remove add remove"
	)
	for _, s := range slices.Concat(timed, p.saga(k, fields, putAgain+entryAgain+patchAgain+putThenUndo)) {
		if h = append(h, s); s.Verb == play.Read && h[len(h)-2].Writes() && (k.IsUser() || k.IsGroup()) {
			h = append(h, p.portrait(h[len(h)-2])...)
		}
	}
	// A PUT of the name alone must not bring back what was removed.
	h = slices.Concat(h, p.saga(k, fields, emptiedLists), p.saga(k, []*play.Field{k.Name}, "set"))
	return slices.Concat(h, p.saga(k, fields, "add-many"), p.bereavement(k, 0), p.saga(k, fields, "remove-by-value remove-by-value"), p.bereavement(k, 1))
}

// bereavement deletes one of the users that cast has made, to whom the first resource may be linked.
func (p *planner) bereavement(k *play.Kind, nth int) play.History {
	if !p.known.Can(p.users, play.Deletion) || (!k.IsUser() && !k.IsGroup()) {
		return nil
	}
	return play.History{p.users.Step(play.Remove, len(p.users.Names)-1-nth), k.Step(play.Read, 0)}
}

// renamings hands on the names and other unique values that a resource has had between others, and at its end.
func (p *planner) renamings(k *play.Kind) play.History {
	name, unique := []*play.Field{k.Name}, p.able(p.known.Fields(k), play.ReuseForm)
	if (!k.IsUser() && !k.IsGroup()) || !p.known.Works(play.FormTrait(k.Name, play.ReuseForm.Name)) {
		return nil
	}
	h := play.History{k.Step(play.Create, 0, movesOf(unique, play.InitialForm, 0)...)}
	for i, how := range []*play.Form{play.ReplaceForm, play.SetForm} {
		if rename := p.inOneRequest(k, 0, unique, how); rename != nil {
			h = slices.Concat(h, rename, rename, p.lookupsOf(name), play.History{p.heir(k, 1+i)})
		}
	}
	if removal := p.inOneRequest(k, 1, unique, play.RemoveForm); removal != nil && k.IsUser() {
		h = slices.Concat(h, removal, p.inOneRequest(k, 0, fieldsOf(removal[0].Moves), play.ReuseForm))
	}
	if p.known.Can(k, play.Deletion) {
		h = slices.Concat(h, play.History{k.Step(play.Remove, 0), p.heir(k, 3)}, p.lookupsOf(name))
	}
	return h
}

// siblings has each ordered pair of the plainest forms in one request, on two parts of the same attribute or extension.
func (p *planner) siblings(k *play.Kind) play.History {
	var elder, younger []*play.Field
	for _, f := range seq.Where(p.few(k, 2), func(f *play.Field) bool { return f.Extension+f.Parent != "" && !f.Link }) {
		if slices.ContainsFunc(elder, func(other *play.Field) bool { return other.Parent == f.Parent && other.Extension == f.Extension }) {
			younger = append(younger, f)
		} else {
			elder = append(elder, f)
		}
	}
	if len(younger) == 0 || !k.IsUser() || !p.known.Can(k, play.SeveralOperations) {
		return nil
	}
	all := slices.Concat(elder, younger)
	h, forms := k.Checked(play.Create, 0, movesOf(all, play.InitialForm, 0)...), []*play.Form{play.ReplaceForm, play.RemoveForm, play.AddPathlessForm, play.FormNamed("replace-in-parent")}
	for _, first := range forms {
		for _, second := range forms {
			if first == play.RemoveForm || second == play.RemoveForm {
				h = append(h, p.renewal(k, 0, all)...)
			}
			moves := slices.Concat(movesOf(p.able(elder, first), first, 0), movesOf(p.able(younger, second), second, 0))
			h = append(h, k.Step(play.Patch, 0, moves...), play.Step{Verb: play.Read, Kind: k, Who: k.Names[0], Spare: true})
		}
	}
	for _, whole := range []*play.Form{play.FormNamed("remove-parent"), play.FormNamed("remove-extension")} {
		moves := slices.Concat(movesOf(p.able(elder, whole), whole, 0), movesOf(p.able(younger, play.AddForm), play.AddForm, 0))
		h = slices.Concat(h, p.renewal(k, 0, all), k.Checked(play.Patch, 0, moves...))
	}
	return h
}

// few returns one attribute of each class, and of each extension and complex attribute this many.
func (c *campaign) few(k *play.Kind, each int) (fields []*play.Field) {
	for _, f := range seq.Where(c.known.Fields(k), func(f *play.Field) bool { return f.Mutable() && !f.Hidden() }) {
		alike := seq.Where(fields, func(other *play.Field) bool {
			return other.Class == f.Class && other.Extension == f.Extension && other.Parent == f.Parent
		})
		if len(alike) < seq.If(f.Extension+f.Parent == "", 1, each) && (f.Extension == "" || f.Parent == "") {
			fields = append(fields, f)
		}
	}
	return fields
}

// leanness has a resource whose extensions and complex attributes hold one value, a false or zero one, or none.
func (p *planner) leanness(k *play.Kind) play.History {
	fields := seq.Where(p.few(k, 1), func(f *play.Field) bool { return f.Class&(play.Naming|play.Activity) == 0 && !f.Link })
	falsy := func(how *play.Form) (moves []play.Move) {
		for _, f := range seq.Where(p.known.Fields(k), func(f *play.Field) bool {
			return f.Mutable() && f.Class != play.Activity && f.Class != play.Part && !f.MultiValued
		}) {
			zero := seq.First(p.known.Flavours(f), func(fl *play.Flavour) bool { return fl.Name == play.Zero })
			if (zero != nil || f.Syntax() == play.Boolean) && p.known.Works(play.FormTrait(f, how.Name)) {
				moves = append(moves, play.Move{Field: f, Form: how, Flavour: zero, Pick: 1, Joined: true})
			}
		}
		return moves
	}
	h := k.Checked(play.Create, 0, falsy(play.InitialForm)...)
	for _, how := range []*play.Form{play.SetForm, play.AddForm, play.ReplacePathlessForm} {
		if moves := falsy(how); len(moves) > 0 && p.known.Can(k, play.SeveralOperations) {
			h = slices.Concat(h, p.inOneRequest(k, 0, fieldsOf(moves), play.RemoveForm), k.Checked(moves[0].Verb(), 0, moves...))
		}
	}
	h = slices.Concat(h, p.inOneRequest(k, 0, fieldsOf(falsy(play.RemoveForm)), play.RemoveForm), p.saga(k, fields, "add remove replace omit add-pathless remove set"))
	if p.known.Can(k, play.SeveralOperations) {
		fields = p.able(p.able(fields, play.RemoveForm), play.AddForm)
		h = append(h, k.Checked(play.Patch, 0, slices.Concat(movesOf(fields, play.RemoveForm, 0), movesOf(fields, play.AddForm, 0))...)...)
	}
	return h
}

// immutables tries to change what may be set only once, however it was set and whatever came between.
func (p *planner) immutables(k *play.Kind) (h play.History) {
	fields := seq.Where(p.known.Fields(k), func(f *play.Field) bool { return !f.Mutable() && f.Class&play.Optional != 0 && !f.Link })
	if len(fields) == 0 || !p.patches {
		return nil
	}
	for who, names := range []string{"initial omit set omit replace", "omit add replace set"} {
		for i, name := range strings.Fields(names) {
			m := play.Move{Field: fields[0], Form: play.FormNamed(name)}
			h = append(h, k.Checked(seq.If(i == 0, play.Create, m.Verb()), who, m)...)
		}
	}
	return h
}
