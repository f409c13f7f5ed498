package query

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(projectionFaults) }

func projectionFaults() []faults.Fault {
	ignoreBoth := onProjection(func(p *server.Projection) { *p = server.Projection{} })
	writes := hook.Is(server.OpCreate, server.OpReplace, server.OpPatch)
	return []faults.Fault{
		faults.New("ignores-attributes", "Returns the default attributes whatever attributes says.",
			onProjection(func(p *server.Projection) { p.Attributes = nil })),
		faults.New("ignores-excluded-attributes", "Returns the default attributes whatever excludedAttributes says.",
			onProjection(func(p *server.Projection) { p.Excluded = nil })),
		faults.New("list-ignores-attributes", "Ignores attributes and excludedAttributes in lists.", hook.InQueries(ignoreBoth)),
		faults.New("groups-ignore-attributes", "Ignores attributes and excludedAttributes for groups.", hook.When(hook.On("Group"), ignoreBoth)),
		faults.New("writes-ignore-attributes", "Ignores attributes and excludedAttributes on POST, PUT and PATCH.", hook.When(writes, ignoreBoth)),
		faults.New("stores-only-what-is-shown", "Loses the emails of a user if a write asks for an answer without them.",
			hook.When(writes, hook.OnStore(func(c *server.Call, _, next server.Object) {
				p := c.Projection()
				if slices.Contains(p.Excluded, "emails") || len(p.Attributes) > 0 && !slices.Contains(p.Attributes, "emails") {
					delete(next, "emails")
				}
			}))),
		faults.New("attributes-drops-id", "Leaves id out unless attributes names it.",
			dropID(func(p server.Projection) bool { return len(p.Attributes) > 0 && !slices.Contains(p.Attributes, "id") })),
		faults.New("excluded-attributes-drops-id", "Lets excludedAttributes remove id.",
			dropID(func(p server.Projection) bool { return slices.Contains(p.Excluded, "id") })),
		faults.New("attributes-takes-one-name", "Heeds only the first name in attributes and excludedAttributes.",
			onProjection(func(p *server.Projection) {
				p.Attributes, p.Excluded = p.Attributes[:min(len(p.Attributes), 1)], p.Excluded[:min(len(p.Excluded), 1)]
			})),
		faults.New("attributes-takes-whole-parent", "Takes a sub-attribute in attributes or excludedAttributes for its parent.",
			misreadNames(func(name string) string {
				if dot := strings.LastIndexByte(name, '.'); dot > strings.LastIndexByte(name, ':') {
					return name[:dot]
				}
				return name
			})),
		faults.New("attributes-heed-case", "Does not know a name in capitals in attributes or excludedAttributes.",
			missNames(func(name string) bool { return name == strings.ToUpper(name) })),
		faults.New("attributes-miss-urns", "Does not know a name with a URN in attributes or excludedAttributes.",
			missNames(func(name string) bool { return strings.HasPrefix(name, "urn:") })),
	}
}

// missNames treats some names in attributes and excludedAttributes as unknown.
func missNames(missed func(string) bool) server.Hook {
	return misreadNames(func(name string) string {
		if missed(name) {
			return "unknown"
		}
		return name
	})
}

func dropID(dropped func(server.Projection) bool) server.Hook {
	return hook.OnRender(func(c *server.Call, _ *server.Resource, shown server.Object) {
		if dropped(c.Projection()) {
			delete(shown, "id")
		}
	})
}

// misreadNames rewrites each name in attributes and excludedAttributes.
func misreadNames(rewrite func(string) string) server.Hook {
	return onProjection(func(p *server.Projection) {
		p.Attributes, p.Excluded = slices.Clone(p.Attributes), slices.Clone(p.Excluded)
		for _, names := range [][]string{p.Attributes, p.Excluded} {
			for i := range names {
				names[i] = rewrite(names[i])
			}
		}
	})
}

// onProjection alters attributes and excludedAttributes before a resource is shown.
func onProjection(alter func(*server.Projection)) server.Hook {
	return func(c *server.Call) {
		render := c.Do.Render
		c.Do.Render = func(c *server.Call, r *server.Resource, p server.Projection) server.Object {
			alter(&p)
			return render(c, r, p)
		}
	}
}
