package server

import (
	"slices"
	"strings"
)

// onProjection alters attributes and excludedAttributes before a resource is shown.
func onProjection(alter func(*projection)) hook {
	return func(c *call) {
		render := c.do.render
		c.do.render = func(c *call, r *resource, p projection) object {
			alter(&p)
			return render(c, r, p)
		}
	}
}

// misreadNames rewrites each name in attributes and excludedAttributes.
func misreadNames(rewrite func(string) string) hook {
	return onProjection(func(p *projection) {
		p.attributes, p.excluded = slices.Clone(p.attributes), slices.Clone(p.excluded)
		for _, names := range [][]string{p.attributes, p.excluded} {
			for i := range names {
				names[i] = rewrite(names[i])
			}
		}
	})
}

// missNames treats some names in attributes and excludedAttributes as unknown.
func missNames(missed func(string) bool) hook {
	return misreadNames(func(name string) string {
		if missed(name) {
			return "unknown"
		}
		return name
	})
}

func dropID(dropped func(projection) bool) hook {
	return onRender(func(c *call, _ *resource, shown object) {
		if dropped(c.projection()) {
			delete(shown, "id")
		}
	})
}

func projectionFaults() []Fault {
	ignoreBoth := onProjection(func(p *projection) { *p = projection{} })
	writes := is(opCreate, opReplace, opPatch)
	return []Fault{
		fault("ignores-attributes", "Returns the default attributes whatever attributes says.",
			onProjection(func(p *projection) { p.attributes = nil })),
		fault("ignores-excluded-attributes", "Returns the default attributes whatever excludedAttributes says.",
			onProjection(func(p *projection) { p.excluded = nil })),
		fault("list-ignores-attributes", "Ignores attributes and excludedAttributes in lists.", inQueries(ignoreBoth)),
		fault("groups-ignore-attributes", "Ignores attributes and excludedAttributes for groups.", when(on("Group"), ignoreBoth)),
		fault("writes-ignore-attributes", "Ignores attributes and excludedAttributes on POST, PUT and PATCH.", when(writes, ignoreBoth)),
		fault("stores-only-what-is-shown", "Loses the emails of a user if a write asks for an answer without them.",
			when(writes, onStore(func(c *call, _, next object) {
				p := c.projection()
				if slices.Contains(p.excluded, "emails") || len(p.attributes) > 0 && !slices.Contains(p.attributes, "emails") {
					delete(next, "emails")
				}
			}))),
		fault("attributes-drops-id", "Leaves id out unless attributes names it.",
			dropID(func(p projection) bool { return len(p.attributes) > 0 && !slices.Contains(p.attributes, "id") })),
		fault("excluded-attributes-drops-id", "Lets excludedAttributes remove id.",
			dropID(func(p projection) bool { return slices.Contains(p.excluded, "id") })),
		fault("attributes-takes-one-name", "Heeds only the first name in attributes and excludedAttributes.",
			onProjection(func(p *projection) {
				p.attributes, p.excluded = p.attributes[:min(len(p.attributes), 1)], p.excluded[:min(len(p.excluded), 1)]
			})),
		fault("attributes-takes-whole-parent", "Takes a sub-attribute in attributes or excludedAttributes for its parent.",
			misreadNames(func(name string) string {
				if dot := strings.LastIndexByte(name, '.'); dot > strings.LastIndexByte(name, ':') {
					return name[:dot]
				}
				return name
			})),
		fault("attributes-heed-case", "Does not know a name in capitals in attributes or excludedAttributes.",
			missNames(func(name string) bool { return name == strings.ToUpper(name) })),
		fault("attributes-miss-urns", "Does not know a name with a URN in attributes or excludedAttributes.",
			missNames(func(name string) bool { return strings.HasPrefix(name, "urn:") })),
	}
}
