package explore

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func (p *player) read(r *resource, view model.View) error {
	a := &action{step: step{verb: read, kind: r.kind, who: r.name, view: view}}
	if !a.projects() {
		// The read that a refusal or a doubtful answer called for has just been made.
		if last := p.actions[len(p.actions)-1]; last.verb == read && last.who == r.name && last.kind == r.kind && !last.projects() {
			return nil
		}
		view = r.kind.view
	}
	a.options = viewOptions(view)
	request := client.Request{Method: http.MethodGet, Path: r.path(), Query: encoded(a.options)}
	if r.kind.isGroup() {
		request.Query = client.JoinQuery(request.Query, p.w.MembersQuery)
	}
	e, err := p.send(a, request)
	switch {
	case e == nil:
		return err
	case r.gone:
		if p.count(r.kind, deleted); e.Succeeded() {
			p.suspect(&suspect{topic: topic{kind: r.kind, check: deleted}, expect: []line{{text: "the status is 404 or 410"}}})
		}
	case e.Status == http.StatusNotFound:
		p.suspect(&suspect{topic: topic{kind: r.kind, check: r.checkOfRead()}, expect: []line{{text: "the request succeeds"}}})
		p.conclude(r, func(*action, move) bool { return true })
		return errSpent
	case !e.Succeeded() && a.projects():
	case !e.Succeeded() || e.Body() == nil:
		return fmt.Errorf("a read was answered with %s, and no resource", scenario.Answer(e))
	case a.projects():
		return p.judgeProjection(r, e.Body(), view)
	default:
		p.judgeRead(r, e.Body(), view)
	}
	return nil
}

// checkOfRead names what a read tests, by what has happened since the last.
func (r *resource) checkOfRead() *check {
	switch {
	case len(r.unread) == 0:
		return untouched
	case r.unread[len(r.unread)-1].refused():
		return unchanged
	}
	return stored
}

// differences leaves out what the server is known not to keep, and what its habits may hide.
func (p *player) differences(r *resource, state *model.State, body any, view model.View, c *check) []model.Difference {
	found := where(state.Differences(body, view), func(d model.Difference) bool {
		f := r.kind.fieldOf(d.Attribute)
		hidden := d.Attribute.Link && p.someoneLeft && !p.has(r.kind, keepsInactiveMembers)
		return f != nil && (p.surveying || p.known.kept(f)) && !hidden && !p.known.muted[topic{r.kind, c, d.Attribute}]
	})
	rank := func(d model.Difference) int { return slices.Index(r.kind.fields, r.kind.fieldOf(d.Attribute)) }
	slices.SortFunc(found, func(a, b model.Difference) int { return rank(a) - rank(b) })
	return found
}

func (p *player) judgeRead(r *resource, body any, view model.View) {
	c := r.checkOfRead()
	p.count(r.kind, c)
	found := p.differences(r, r.state, body, view, c)
	for _, d := range found {
		p.suspect(&suspect{topic: topic{r.kind, c, d.Attribute}, advisory: p.isAdvisory(r, d), expect: []line{responseMatches(d.Attribute.Nest(d.Pattern()))}})
	}
	wrong := func(a *model.Attribute) bool {
		return slices.ContainsFunc(found, func(d model.Difference) bool { return d.Attribute == a })
	}
	narrowed := r.state.Narrow(body, view)
	if r.answer != nil {
		p.judgeAnswer(r, narrowed, wrong)
	}
	// What was lost beside the attributes that were written is blamed on a lone move.
	p.conclude(r, func(a *action, m move) bool {
		return wrong(m.field.Attribute) || (!p.surveying && len(a.moves) == 1 && len(found) > 0)
	})
	r.state, r.answer = narrowed, nil
	p.judgeGroups(r, body)
}

// conclude notes how the moves of the last write have fared.
func (p *player) conclude(r *resource, failed func(*action, move) bool) {
	for _, a := range r.unread[max(len(r.unread)-1, 0):] {
		for _, m := range a.moves {
			switch {
			case a.refused() && !m.form.is(doomed):
			case failed(a, m):
				p.sightings = append(p.sightings, sighting{m.trait(), broken, ""})
			default:
				p.sightings = append(p.sightings, sighting{m.trait(), working, ""})
			}
		}
	}
	r.unread = nil
}

func (p *player) isAdvisory(r *resource, d model.Difference) bool {
	// RFC 7644 §3.3 lets a server ignore what is posted.
	ignored := len(r.unread) == 1 && r.unread[0].verb == create && scimjson.Unassigned(d.Got)
	return d.Discouraged || ignored || (d.Attribute.Link && len(r.unread) == 0 && (p.someoneLeft || p.someoneDeleted))
}

func (p *player) judgeAnswer(r *resource, read *model.State, wrong func(*model.Attribute) bool) {
	write := r.unread[len(r.unread)-1]
	at := slices.Index(p.actions, write)
	// Another write in between may have changed a link.
	if slices.ContainsFunc(p.actions[at+1:], func(a *action) bool { return a.writes() }) {
		return
	}
	p.count(r.kind, answer)
	for _, d := range p.differences(r, read, r.answer.Body(), write.answerView(), answer) {
		if !wrong(d.Attribute) {
			p.suspect(&suspect{
				topic: topic{r.kind, answer, d.Attribute}, actions: slices.Clip(p.actions[:at+1]), advisory: write.verb == create,
				expect: []line{{text: "if the status is 200 or 201, the response matches:", document: d.Attribute.Nest(d.Pattern())}},
			})
		}
	}
}

func (p *player) judgeProjection(r *resource, body any, view model.View) error {
	p.count(r.kind, shown)
	var doubts []*suspect
	for _, d := range p.differences(r, r.state, body, view, shown) {
		doubts = append(doubts, &suspect{topic: topic{r.kind, shown, d.Attribute}, advisory: d.Discouraged, expect: []line{responseMatches(d.Attribute.Nest(d.Pattern()))}})
	}
	return p.raise(doubts, r)
}

// raise makes suspects of doubts about a query or a projection, unless a read shows that a write is to blame.
func (p *player) raise(doubts []*suspect, about ...*resource) error {
	actions, before := slices.Clip(p.actions), len(p.suspects)
	for _, r := range about {
		if len(doubts) > 0 && (len(r.unread) > 0 || r.kind.field("members") != nil) {
			if err := p.read(r, model.View{}); err != nil {
				return err
			}
		}
	}
	if len(p.suspects) > before {
		return nil
	}
	for _, s := range doubts {
		s.actions = actions
		p.suspect(s)
	}
	return nil
}

func responseMatches(pattern scimjson.Object) line {
	return line{text: "the response matches:", document: pattern}
}

// judgeGroups follows RFC 7643 §4.1.2, for the groups whose members a read has confirmed.
func (p *player) judgeGroups(user *resource, body any) {
	groups := where(p.resources, func(r *resource) bool { return r.kind.isGroup() && r.kind.field("members") != nil })
	if !user.kind.isUser() || len(groups) == 0 || !p.has(user.kind, showsGroupsOfUsers) || (p.someoneLeft && !p.has(groups[0].kind, keepsInactiveMembers)) {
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
			p.suspect(&suspect{
				topic: topic{kind: user.kind, check: membership}, advisory: !listed,
				expect: []line{responseMatches(scimjson.Object{"groups": scimjson.Object{operator: []any{scimjson.Object{"value": group.id}}}})},
			})
		}
	}
}

// holdsMember also reports whether the group holds another, through which anyone may belong to it.
func (p *player) holdsMember(group *resource, id string) (direct model.Truth, indirect bool) {
	held := group.kind.field("members")
	if _, certain := group.state.Value(held.Attribute); group.gone {
		return model.No, false
	} else if !certain {
		return model.Maybe, true
	}
	for _, e := range p.entriesOf(held, group.state) {
		if e["value"] == id {
			direct = model.Yes
		}
		indirect = indirect || cmp.Or(p.byID(e["value"]), group).kind.isGroup()
	}
	return direct, indirect
}
