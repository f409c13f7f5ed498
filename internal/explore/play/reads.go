package play

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func (p *player) read(r *resource, view model.View) error {
	a := &Action{Step: Step{Verb: Read, Kind: r.kind, Who: r.name, View: view}}
	if !a.Projects() {
		// The read that a refusal or a doubtful answer called for has just been made.
		if last := p.Actions[len(p.Actions)-1]; last.Verb == Read && last.Who == r.name && last.Kind == r.kind && !last.Projects() {
			return nil
		}
		view = r.kind.view
	}
	a.options = viewOptions(view)
	request := client.Request{Method: http.MethodGet, Path: r.path(), Query: encoded(a.options)}
	if r.kind.IsGroup() {
		request.Query = client.JoinQuery(request.Query, p.w.MembersQuery)
	}
	e, err := p.send(a, request)
	switch {
	case e == nil:
		return err
	case r.gone:
		if p.count(r.kind, deleted); e.Succeeded() {
			p.suspect(&Suspect{Topic: Topic{Kind: r.kind, Check: deleted}, expect: []line{{text: "the status is 404 or 410"}}})
		}
	case e.Status == http.StatusNotFound:
		p.suspect(&Suspect{Topic: Topic{Kind: r.kind, Check: r.checkOfRead()}, expect: []line{{text: "the request succeeds"}}})
		p.conclude(r, func(*Action, Move) bool { return true })
		return errSpent
	case !e.Succeeded() && a.Projects():
	case !e.Succeeded() || e.Body() == nil:
		return fmt.Errorf("a read was answered with %s, and no resource", scenario.Answer(e))
	case a.Projects():
		return p.judgeProjection(r, e.Body(), view)
	default:
		p.judgeRead(r, e.Body(), view)
	}
	return nil
}

// checkOfRead names what a read tests, by what has happened since the last.
func (r *resource) checkOfRead() *Check {
	switch {
	case len(r.unread) == 0:
		return untouched
	case r.unread[len(r.unread)-1].Refused():
		return unchanged
	}
	return stored
}

// differences leaves out what the server is known not to keep, and what its habits may hide.
func (p *player) differences(r *resource, state *model.State, body any, view model.View, c *Check) []model.Difference {
	found := seq.Where(state.Differences(body, view), func(d model.Difference) bool {
		f := r.kind.FieldOf(d.Attribute)
		hidden := d.Attribute.Link && p.someoneLeft && !p.has(r.kind, KeepsInactiveMembers)
		return f != nil && (p.surveying || p.known.Kept(f)) && !hidden && !p.known.Muted[Topic{r.kind, c, d.Attribute}]
	})
	rank := func(d model.Difference) int { return slices.Index(r.kind.Fields, r.kind.FieldOf(d.Attribute)) }
	slices.SortFunc(found, func(a, b model.Difference) int { return rank(a) - rank(b) })
	return found
}

func (p *player) judgeRead(r *resource, body any, view model.View) {
	c := r.checkOfRead()
	p.count(r.kind, c)
	found := p.differences(r, r.state, body, view, c)
	for _, d := range found {
		p.suspect(&Suspect{Topic: Topic{r.kind, c, d.Attribute}, Advisory: p.isAdvisory(r, d), expect: []line{responseMatches(d.Attribute.Nest(d.Pattern()))}})
	}
	wrong := func(a *model.Attribute) bool {
		return slices.ContainsFunc(found, func(d model.Difference) bool { return d.Attribute == a })
	}
	narrowed := r.state.Narrow(body, view)
	if r.answer != nil {
		p.judgeAnswer(r, narrowed, wrong)
	}
	p.judgeStamps(r, sightOf(narrowed, body), body, view)
	// What was lost beside the attributes that were written is blamed on a lone move.
	p.conclude(r, func(a *Action, m Move) bool {
		return wrong(m.Field.Attribute) || (!p.surveying && len(a.Moves) == 1 && len(found) > 0)
	})
	r.state, r.answer = narrowed, nil
	p.judgeGroups(r, body)
	p.judgeSchemas(r, body)
}

// judgeSchemas follows RFC 7643 §3, for the extensions in which the history has stored a value.
func (p *player) judgeSchemas(r *resource, body any) {
	if !p.has(r.kind, NamesExtensions) {
		return
	}
	var judged []string
	for _, f := range r.kind.Fields {
		if f.Extension == "" || slices.Contains(judged, f.Extension) {
			continue
		}
		shown, _ := f.In(body)
		if value, _ := r.state.Value(f.Attribute); value == nil || scimjson.Unassigned(shown) {
			continue
		}
		judged = append(judged, f.Extension)
		p.count(r.kind, schemas)
		if !slices.ContainsFunc(scimjson.List(body, "schemas"), func(urn any) bool { return strings.EqualFold(scimjson.Text(urn), f.Extension) }) {
			p.suspect(&Suspect{Topic: Topic{Kind: r.kind, Check: schemas}, expect: []line{responseMatches(scimjson.Object{"schemas": scimjson.Object{"#includes": []any{scimjson.Object{"#ignoring-case": f.Extension}}}})}})
		}
	}
}

// conclude notes how the moves of the last write have fared.
func (p *player) conclude(r *resource, failed func(*Action, Move) bool) {
	for _, a := range r.unread[max(len(r.unread)-1, 0):] {
		for _, m := range a.Moves {
			switch {
			case a.Refused() && !m.Form.Is(Doomed):
			case failed(a, m):
				p.Sightings = append(p.Sightings, Sighting{m.Trait(), Broken, ""})
			default:
				p.Sightings = append(p.Sightings, Sighting{m.Trait(), Working, ""})
			}
		}
	}
	r.unread = nil
}

func (p *player) isAdvisory(r *resource, d model.Difference) bool {
	// RFC 7644 §3.3 lets a server ignore what is posted, or cut it down.
	long := func(m Move) bool { return m.Field.Attribute == d.Attribute && m.Flavour.IsLong() }
	ignored := len(r.unread) == 1 && r.unread[0].Verb == Create && (scimjson.Unassigned(d.Got) || slices.ContainsFunc(r.unread[0].Moves, long))
	return d.Discouraged || ignored || (d.Attribute.Link && len(r.unread) == 0 && (p.someoneLeft || p.someoneDeleted))
}

func (p *player) judgeAnswer(r *resource, read *model.State, wrong func(*model.Attribute) bool) {
	write := r.unread[len(r.unread)-1]
	at := slices.Index(p.Actions, write)
	// Another write in between may have changed a link.
	if slices.ContainsFunc(p.Actions[at+1:], func(a *Action) bool { return a.Writes() }) {
		return
	}
	p.count(r.kind, Answer)
	for _, d := range p.differences(r, read, r.answer.Body(), write.answerView(), Answer) {
		if !wrong(d.Attribute) {
			p.suspect(&Suspect{
				Topic: Topic{r.kind, Answer, d.Attribute}, Actions: slices.Clip(p.Actions[:at+1]), Advisory: write.Verb == Create,
				expect: []line{{text: "if the status is 200 or 201, the response matches:", document: d.Attribute.Nest(d.Pattern())}},
			})
		}
	}
}

func (p *player) judgeProjection(r *resource, body any, view model.View) error {
	p.count(r.kind, Shown)
	var doubts []*Suspect
	for _, d := range p.differences(r, r.state, body, view, Shown) {
		s := &Suspect{Topic: Topic{r.kind, Shown, d.Attribute}, Advisory: d.Discouraged, expect: []line{responseMatches(d.Attribute.Nest(d.Pattern()))}}
		if f := r.kind.FieldOf(d.Attribute); f.Hidden() && !d.Unasked {
			s.Check, p.Sightings = stored, append(p.Sightings, Sighting{FormTrait(f, InitialForm.Name), Broken, ""})
		}
		doubts = append(doubts, s)
	}
	return p.raise(doubts, r)
}

// raise makes suspects of doubts about a query or a projection, unless a read shows that a write is to blame.
func (p *player) raise(doubts []*Suspect, about ...*resource) error {
	actions, before := slices.Clip(p.Actions), len(p.Suspects)
	for _, r := range about {
		if len(doubts) > 0 && (len(r.unread) > 0 || r.kind.Field("members") != nil) {
			if err := p.read(r, model.View{}); err != nil {
				return err
			}
		}
	}
	if len(p.Suspects) > before {
		return nil
	}
	for _, s := range doubts {
		s.Actions = actions
		p.suspect(s)
	}
	return nil
}

func responseMatches(pattern scimjson.Object) line {
	return line{text: "the response matches:", document: pattern}
}

// judgeGroups follows RFC 7643 §4.1.2, for the groups whose members a read has confirmed.
func (p *player) judgeGroups(user *resource, body any) {
	groups := seq.Where(p.resources, func(r *resource) bool { return r.kind.IsGroup() && r.kind.Field("members") != nil })
	if !user.kind.IsUser() || len(groups) == 0 || !p.has(user.kind, ShowsGroupsOfUsers) || (p.someoneLeft && !p.has(groups[0].kind, KeepsInactiveMembers)) {
		return
	}
	p.count(user.kind, membership)
	for _, group := range groups {
		listed := slices.ContainsFunc(scimjson.List(body, "groups"), func(entry any) bool { return scimjson.Text(scimjson.Field(entry, "value")) == group.id })
		direct, indirect := p.holdsMember(group, user.id)
		operator := ""
		switch {
		case len(group.unread) > 0 && !group.gone:
		case direct == model.Yes && !listed && !user.mayBeInactive():
			operator = "#includes"
		case direct == model.No && !indirect && listed:
			operator = "#excludes"
		}
		if operator != "" {
			p.suspect(&Suspect{
				Topic: Topic{Kind: user.kind, Check: membership}, Advisory: !listed,
				expect: []line{responseMatches(scimjson.Object{"groups": scimjson.Object{operator: []any{scimjson.Object{"value": group.id}}}})},
			})
		}
	}
}

// holdsMember also reports whether the group holds another, through which anyone may belong to it.
func (p *player) holdsMember(group *resource, id string) (direct model.Truth, indirect bool) {
	held := group.kind.Field("members")
	if _, certain := group.state.Value(held.Attribute); group.gone {
		return model.No, false
	} else if !certain {
		return model.Maybe, true
	}
	for _, e := range p.entriesOf(held, group.state) {
		if e["value"] == id {
			direct = model.Yes
		}
		indirect = indirect || cmp.Or(p.byID(e["value"]), group).kind.IsGroup()
	}
	return direct, indirect
}
