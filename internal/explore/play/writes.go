package play

import (
	"cmp"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const patchURN = "urn:ietf:params:scim:api:messages:2.0:PatchOp"

func (p *player) create(s Step) error {
	fixture, err := p.w.Fixture(s.Kind.Type, p.w.Tag, s.Who)
	if err != nil {
		return err
	}
	r := &resource{
		name: s.Who, kind: s.Kind, body: fixture, state: s.Kind.Unknown(),
		focus: map[*Field]any{}, former: map[*Field][]model.Entry{}, earlier: map[*Field][]model.Entry{},
	}
	a, body := p.compose(r, s, fixture)
	if len(a.Moves) == 0 && slices.ContainsFunc(s.Moves, func(m Move) bool { return m.Form.Is(Doomed) }) {
		return nil
	}
	outcome := s.Kind.Create(asSent(body))
	e, err := p.send(a, client.Request{Method: http.MethodPost, Path: s.Kind.Type.Endpoint, Query: encoded(a.options), Body: encode(body)})
	if e != nil && e.Succeeded() {
		if r.id, r.body = e.CreatedID(), body; r.id == "" {
			return scenario.Fail("the answer to a create has no id")
		}
		p.resources, p.ids[r.id] = append(p.resources, r), r.name
	}
	return cmp.Or(err, p.settle(r, a, outcome, e))
}

func (p *player) put(r *resource, s Step) error {
	a, body := p.compose(r, s, p.asItStands(r, s.Echo))
	if len(a.Moves) == 0 && len(s.Moves) > 0 {
		return nil
	}
	outcome := r.state.Put(asSent(body))
	e, err := p.send(a, client.Request{Method: http.MethodPut, Path: r.path(), Query: encoded(a.options), Body: encode(body)})
	if e != nil && e.Succeeded() {
		r.body = body
	}
	return cmp.Or(err, p.settle(r, a, outcome, e))
}

// asItStands is the body of a PUT that changes nothing.
func (p *player) asItStands(r *resource, echo bool) scimjson.Object {
	body, likeliest := scimjson.Merge(r.body, scimjson.Object{"id": nil, "meta": nil}), r.state.Likeliest()
	for _, f := range p.known.Fields(r.kind) {
		d := &draft{player: p, Move: Move{Field: f}, resource: r, state: likeliest}
		value, certain := likeliest.Value(f.Attribute)
		switch {
		case f.Link && f.MultiValued && value != nil:
			value = d.written(seq.Where(d.entries(), func(e model.Entry) bool { return p.alive(e["value"]) })...)
		case f.Link && !p.alive(value):
			value = nil
		case !certain && (f.Required || f.Class == Naming), value == nil && f.Required:
			continue
		}
		body = scimjson.Merge(body, f.Nest(value))
	}
	if echo {
		// Without what differs between two runs.
		body["id"], body["meta"] = r.id, scimjson.Object{"resourceType": r.kind.Type.Name}
	}
	return body
}

// compose applies the moves to a body. It goes by way of the changes to the last body, as the steps of a feature do.
func (p *player) compose(r *resource, s Step, body scimjson.Object) (*Action, scimjson.Object) {
	a, likeliest := &Action{Step: s.With(), options: viewOptions(s.View)}, r.state.Likeliest()
	for _, m := range s.Moves {
		d := &draft{player: p, Move: m, resource: r, state: likeliest}
		if o := m.Form.build(d); !d.unfit {
			body, a.Moves, a.Disputable = scimjson.Merge(body, m.Field.Nest(o.value)), append(a.Moves, m), a.Disputable || d.disputable
		}
	}
	changes := difference(r.body, withoutEmptyObjects(body))
	a.document = changes
	return a, p.w.Overlay(r.kind.Type, r.body, changes)
}

func withoutEmptyObjects(body scimjson.Object) scimjson.Object {
	kept := scimjson.Object{}
	for name, value := range body {
		inner, isObject := value.(scimjson.Object)
		if !isObject {
			kept[name] = value
		} else if inner = withoutEmptyObjects(inner); len(inner) > 0 {
			kept[name] = inner
		}
	}
	return kept
}

// difference returns what must be merged over one object to give another.
func difference(from, to scimjson.Object) scimjson.Object {
	changes := scimjson.Object{}
	for name := range from {
		if _, kept := scimjson.Key(to, name); !kept {
			changes[name] = nil
		}
	}
	for name, value := range to {
		old := scimjson.Field(from, name)
		oldObject, _ := old.(scimjson.Object)
		if object, isObject := value.(scimjson.Object); isObject && !reflect.DeepEqual(old, value) {
			changes[name] = difference(oldObject, object)
		} else if !reflect.DeepEqual(old, value) {
			changes[name] = value
		}
	}
	return changes
}

func encode(body scimjson.Object) string {
	return strings.ReplaceAll(scimjson.Encode(body), `:"`+explicitNull+`"`, ":null")
}

func asSent(body scimjson.Object) any {
	parsed, _ := scimjson.Parse(encode(body)) // it was just written
	return parsed
}

func (p *player) patch(r *resource, s Step) error {
	a, likeliest := &Action{Step: s.With(), options: viewOptions(s.View)}, r.state.Likeliest()
	var operations []any
	for _, m := range s.Moves {
		d := &draft{player: p, Move: m, resource: r, state: likeliest}
		if m.Form == restockForm {
			d.Form = p.restocking(d)
		}
		if d.Form == nil {
			continue
		}
		o := d.Form.build(d)
		if d.unfit {
			continue
		}
		if after := likeliest.Patch([]any{o.json()}); !d.Form.Is(Doomed) {
			// The model has no opinion of it, so nothing could be learnt.
			if outcome := after.Of(m.Field.Attribute)[0]; outcome.Free || outcome.Open || after.Refusal == model.Yes {
				continue
			}
			p.remember(r, likeliest, after.State, m.Field)
			likeliest = after.Likeliest()
		}
		operations, d.Joined = joined(operations, o, d.Joined)
		a.Moves, a.Disputable = append(a.Moves, d.Move), a.Disputable || d.disputable
	}
	if a.document = operations; len(operations) == 0 {
		return nil
	}
	body := `{"schemas":["` + patchURN + `"],"Operations":` + scimjson.Encode(operations) + "}"
	e, err := p.send(a, client.Request{Method: http.MethodPatch, Path: r.path(), Query: encoded(a.options), Body: body})
	return cmp.Or(err, p.settle(r, a, r.state.Patch(operations), e))
}

// joined appends an operation, or merges it into the last if neither has a path and they share no attribute.
func joined(operations []any, o operation, wanted bool) ([]any, bool) {
	value, _ := o.value.(scimjson.Object)
	if last := len(operations) - 1; wanted && last >= 0 && o.path == "" && value != nil {
		before := operations[last].(scimjson.Object)
		if earlier, _ := before["value"].(scimjson.Object); before["op"] == o.op && before["path"] == nil && earlier != nil && apart(earlier, value) {
			before["value"] = scimjson.Merge(earlier, value)
			return operations, true
		}
	}
	return append(operations, o.json()), false
}

func apart(a, b scimjson.Object) bool {
	return !slices.ContainsFunc(slices.Collect(maps.Keys(a)), func(name string) bool {
		innerA, _ := a[name].(scimjson.Object)
		innerB, _ := b[name].(scimjson.Object)
		mixed := slices.ContainsFunc(slices.Collect(maps.Keys(b)), func(other string) bool {
			return other != name && (strings.HasPrefix(other, name) || strings.HasPrefix(name, other))
		})
		return mixed || (b[name] != nil && (innerA == nil || innerB == nil || !apart(innerA, innerB)))
	})
}

// restockForm stands for whatever gives an attribute enough to work on, and for nothing if it has that.
var restockForm = &Form{Name: "restock"}

// Restock is a move that sees to it that the attribute has this many values, and not too many.
func Restock(f *Field, least int) Move { return Move{Field: f, Form: restockForm, Pick: least} }

func (p *player) restocking(d *draft) *Form {
	size, most := len(d.entries()), 3
	if d.Field.Class == List && p.known.Works(FormTrait(d.Field, sameTypeName)) {
		most = 4
	} else if d.Field.Class == List {
		most = max(len(d.Field.labels)-1, 2)
	}
	_, certain := d.state.Value(d.Field.Attribute)
	switch {
	case certain && size >= 1 && !d.Field.MultiValued, certain && size >= d.Pick && size <= most:
		return nil
	case p.known.Works(FormTrait(d.Field, ReplaceForm.Name)):
		return ReplaceForm
	case p.known.Works(FormTrait(d.Field, AddForm.Name)) && size < 2:
		return AddForm
	}
	return nil
}

// remember notes which entries came and went, for later moves to come back to.
func (p *player) remember(r *resource, before, after *model.State, fields ...*Field) {
	if fields == nil {
		fields = r.kind.Fields
	}
	for _, f := range fields {
		old, now := p.entriesOf(f, before), p.entriesOf(f, after)
		if f.MultiValued && len(old) > 0 && !slices.EqualFunc(old, now, sameEntry) {
			r.earlier[f] = old
		}
		for _, e := range old {
			if !slices.ContainsFunc(now, func(other model.Entry) bool { return other[f.KeyName()] == e[f.KeyName()] }) {
				r.former[f] = append(r.former[f], e)
			}
		}
		for _, e := range slices.Backward(now) {
			if !slices.ContainsFunc(old, func(other model.Entry) bool { return sameEntry(e, other) }) {
				r.focus[f] = e[f.KeyName()]
			}
		}
	}
}

// sameEntry overlooks an entry's ceasing to be primary, which happens to those that were not written.
func sameEntry(now, old model.Entry) bool {
	for name, value := range now {
		if value != old[name] && value != false && value != nil {
			return false
		}
	}
	return true
}

// settle takes the answer to a write. e is nil if there was none to judge.
func (p *player) settle(r *resource, a *Action, outcome *model.Outcome, e *exchange.Exchange) error {
	p.weighNames(r, outcome)
	a.Disputable = a.Disputable || outcome.Refusal != model.No
	a.futile = len(a.Moves) > 0 && !slices.ContainsFunc(a.Moves, func(m Move) bool {
		value, _ := r.state.Value(m.Field.Attribute)
		return m.Field.Mutable() || value == nil || m.Form.Is(Empties)
	})
	p.unclaimed = map[*Field]any{}
	switch {
	case e == nil:
		r.state, r.answer = r.kind.Unknown(), nil
		return nil
	case e.Succeeded():
		return p.accepted(r, a, outcome, e)
	}
	if outcome.Refusal == model.Yes {
		p.count(r.kind, refusal)
	}
	if p.isUnfounded(a, outcome, e) {
		p.suspect(&Suspect{Topic: Topic{Kind: r.kind, Check: acceptance}, Refusal: scenario.ScimType(e), expect: []line{{text: "the request succeeds"}}})
	}
	if !slices.ContainsFunc(a.Moves, func(m Move) bool { return m.Form.Is(Doomed) }) {
		p.sight(a, Declined)
	}
	for _, f := range r.kind.Fields {
		if f.Unique && (r.id == "" || slices.ContainsFunc(a.Moves, func(m Move) bool { return m.Field == f })) {
			p.unclaimed[f], _ = outcome.Value(f.Attribute)
		}
	}
	if r.id == "" {
		return nil
	}
	r.unread, r.answer = append(r.unread, a), nil
	return p.read(r, model.View{})
}

// weighNames adds what the model of one resource cannot know: whether another has a value that must be unique.
func (p *player) weighNames(r *resource, outcome *model.Outcome) {
	for _, f := range seq.Where(r.kind.Fields, func(f *Field) bool { return f.Unique && !f.MultiValued }) {
		ours := outcome.Of(f.Attribute)
		for _, other := range seq.Where(p.resources, func(other *resource) bool { return other != r && other.kind == r.kind && !other.gone }) {
			theirs, certain := other.state.Value(f.Attribute)
			switch same := theirs != nil && asciiFold(ours[0].Value) == asciiFold(theirs); {
			case same && len(ours) == 1 && f.mustDiffer() && !f.CaseExact:
				outcome.Refusal = model.Yes
			case !certain && f.Class == Naming, other.mayHold(f, ours[0].Value):
				outcome.Refusal = max(outcome.Refusal, model.Maybe)
			}
		}
	}
}

// mayHold also holds where nothing is known of the attribute.
func (r *resource) mayHold(f *Field, value any) bool {
	options := r.state.Of(f.Attribute)
	return value != nil && (options[0].Free || slices.ContainsFunc(options, func(o model.Option) bool { return asciiFold(o.Value) == asciiFold(value) }))
}

func asciiFold(value any) string {
	return strings.Map(func(r rune) rune {
		if r >= 'A' && r <= 'Z' {
			return r | ' '
		}
		return r
	}, scimjson.Text(value))
}

// isUnfounded reports a refusal that is worth a closer look: that of a write whose every part the server
// has taken before, or only spells a value in another way, or one that denies a target which is there.
func (p *player) isUnfounded(a *Action, outcome *model.Outcome, e *exchange.Exchange) bool {
	limit := !slices.Contains([]int{http.StatusBadRequest, http.StatusNotFound, http.StatusConflict}, e.Status) || scenario.ScimType(e) == "tooMany"
	if p.count(a.Kind, acceptance); limit || outcome.Refusal != model.No || a.Projects() || (a.Verb == Create && len(a.Moves) == 0) {
		return false
	}
	return !slices.ContainsFunc(a.Moves, func(m Move) bool {
		taken := p.known.Works(FormTrait(m.Field, m.Form.Name)) && (p.known.Works(m.Trait()) || m.Flavour.Spelling)
		denied := scenario.ScimType(e) == "noTarget" && m.Form.Is(Selects) && !m.Form.Is(Customary|Ignorable) && !a.Disputable
		return m.Form.Is(Doomed) || (!taken && !denied)
	})
}

func (p *player) accepted(r *resource, a *Action, outcome *model.Outcome, e *exchange.Exchange) error {
	if p.count(r.kind, acceptance); outcome.Refusal == model.Yes {
		p.count(r.kind, refusal)
		p.suspect(&Suspect{Topic: Topic{Kind: r.kind, Check: refusal}, expect: []line{{text: "the request is refused"}}})
		p.sight(a, Broken)
		r.state, r.answer = r.kind.Unknown(), nil
		return nil
	}
	if malformed := seq.Where(a.Moves, func(m Move) bool { return m.Form.Is(Malformed) }); len(malformed) > 0 {
		p.Sightings = append(p.Sightings, Sighting{malformed[0].Trait(), Broken, ""})
		return errSpent
	}
	after := outcome.State
	if a.Verb != Patch {
		after = p.withoutOldValues(r, a.Verb, after)
		p.remember(r, r.state.Likeliest(), after.Likeliest())
	}
	after = p.withoutOldParts(r, a, after)
	r.state, r.unread, r.answer = after, append(r.unread, a), nil
	p.someoneLeft = p.someoneLeft || r.mayBeInactive()
	if scimjson.ID(e.Body()) != r.id {
		return nil
	}
	// A read tells whether the answer or the stored resource is wrong.
	if r.answer = e; len(p.differences(r, r.state, e.Body(), a.answerView(), Answer)) > 0 {
		return p.read(r, model.View{})
	}
	return nil
}

// answerView lets the answer to a create leave things out, as RFC 7644 §3.3 does.
func (a *Action) answerView() model.View {
	view := a.View
	view.Partial = a.Verb == Create
	return view
}

// withoutOldValues says that a default is the server's own, and nothing that this history once sent.
func (p *player) withoutOldValues(r *resource, verb Verb, after *model.State) *model.State {
	for _, f := range r.kind.Fields {
		if _, certain := r.state.Value(f.Attribute); len(after.Of(f.Attribute)) > 1 && (certain || verb == Create) {
			old := seq.Where(p.made[f], func(value any) bool { return strings.Contains(scimjson.Text(value), p.w.Tag) })
			if f.Link {
				old = nil
				for _, other := range p.resources {
					old = append(old, other.id)
				}
			}
			after = after.RuleOut(f.Attribute, old...)
		}
	}
	return after
}

// withoutOldParts says that an entry which comes back does not bring what it had before.
func (p *player) withoutOldParts(r *resource, a *Action, after *model.State) *model.State {
	for _, m := range seq.Where(a.Moves, func(m Move) bool { return m.Form == plainFormerForm }) {
		side := m.Field.side()
		for _, e := range r.former[m.Field] {
			if text, _ := e[side].(string); strings.Contains(text, p.w.Tag) && e["value"] != nil {
				after = after.RuleOutPart(m.Field.Attribute, e["value"], side, text)
			}
		}
	}
	return after
}

func (r *resource) mayBeInactive() bool {
	f := r.kind.Field("active")
	if f == nil || f.Class != Activity {
		return false
	}
	active, _ := r.state.Value(f.Attribute)
	return active != true
}
