package play

import (
	"slices"
	"time"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A sight is a resource as the last plain read has shown it.
type sight struct {
	state             *model.State
	created, modified time.Time
}

func sightOf(state *model.State, body any) sight {
	stamp := func(path string) time.Time {
		moment, _ := time.Parse(time.RFC3339Nano, scimjson.String(body, path)) // without a zone it cannot be compared
		return moment
	}
	return sight{state, stamp("meta.created"), stamp("meta.lastModified")}
}

func (r *resource) clock() subject.Clock {
	return subject.Clock{Endpoint: r.kind.Type.Endpoint, Read: true}
}

// judgeStamps follows RFC 7643 §3.1, across writes that have waited for the server's clock.
func (p *player) judgeStamps(r *resource, now sight, body any, view model.View) {
	before := r.seen
	r.seen = now
	p.w.Clocks.Saw(r.clock(), now.modified)
	if len(r.unread) == 0 || slices.ContainsFunc(r.unread, func(a *Action) bool { return !a.Waits || a.Refused() }) {
		return
	}
	judge := func(c *Check, holds bool, name, operator string) {
		if p.count(r.kind, c); !holds {
			p.suspect(&Suspect{Topic: Topic{Kind: r.kind, Check: c}, remembers: name, expect: []line{{text: `the response shows "meta.` + name + `" as {"` + operator + `": "${` + name + `}"}`}}})
		}
	}
	if !before.created.IsZero() && !now.created.IsZero() {
		judge(created, now.created.Equal(before.created), "created", "#eq")
	}
	if !before.modified.IsZero() && !now.modified.IsZero() && len(p.differences(r, before.state, body, view, modified)) > 0 {
		judge(modified, now.modified.After(before.modified), "lastModified", "#gt")
	}
}
