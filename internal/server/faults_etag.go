package server

import (
	"net/http"
	"reflect"
	"strings"
)

func etagFaults() []Fault {
	return []Fault{
		fault("no-etag-header", "Claims to support entity tags and sends no ETag header.", omitHeader("ETag")),
		fault("groups-have-no-etag", "Sends an ETag header with users only.", when(on("Group"), omitHeader("ETag"))),
		fault("no-etag-on-create", "Sends no ETag header with a new resource.", when(is(opCreate), omitHeader("ETag"))),
		fault("etag-unquoted", "Writes its entity tags without quotation marks.",
			respellTags(strings.NewReplacer(`W/`, "", `"`, "").Replace),
			onHTTP(func(c *call) {
				for _, name := range []string{"If-Match", "If-None-Match"} {
					if tag := c.header.Get(name); tag != "" && tag != "*" {
						c.header.Set(name, `"`+tag+`"`)
					}
				}
			})),
		fault("etag-prefix-in-lower-case", "Marks a weak tag with w/.", respellTags(strings.ToLower)),
		fault("no-meta-version", "Leaves version out of meta.",
			onRender(func(_ *call, _ *resource, shown object) { delete(asObject(shown["meta"]), "version") })),
		fault("version-differs-from-etag", "Writes a meta.version that is not the tag in the ETag header.",
			onVersion(func(tag string) string { return strings.Replace(tag, `"`, `"v`, 1) })),
		fault("listed-version-differs", "Gives every listed resource the same version.",
			when(is(opList, opSearch), onVersion(func(string) string { return `W/"0"` }))),
		fault("write-answers-with-old-etag", "Answers a PUT or PATCH with the tag from before the change.",
			when(is(opReplace, opPatch), func(c *call) {
				if r := c.target(); r != nil {
					old := r.etag()
					respellTags(func(string) string { return old })(c)
				}
			})),

		fault("version-kept-on-put", "Keeps a resource's version when PUT changes it.",
			when(is(opReplace), keepVersionIf(func(_, _ any) bool { return true }))),
		fault("version-kept-on-patch", "Keeps a resource's version when PATCH changes it.",
			when(is(opPatch), keepVersionIf(func(_, _ any) bool { return true }))),
		fault("version-ignores-lists", "Keeps a resource's version when only multi-valued attributes change, such as members.",
			keepVersionIf(func(was, is any) bool { return asList(was) != nil || asList(is) != nil })),

		fault("ignores-if-none-match", "Never answers 304.", ignoreHeader("If-None-Match")),
		fault("any-if-none-match-is-304", "Answers 304 to every GET that has If-None-Match.",
			when(is(opGet), onHTTP(func(c *call) {
				if c.header.Get("If-None-Match") != "" {
					c.header.Set("If-None-Match", "*")
				}
			}))),
		fault("ignores-if-match", "Applies a write whose If-Match is out of date.", ignoreHeader("If-Match")),
		fault("patch-ignores-if-match", "Applies a PATCH whose If-Match is out of date.", when(is(opPatch), ignoreHeader("If-Match"))),
		fault("delete-ignores-if-match", "Applies a DELETE whose If-Match is out of date.", when(is(opDelete), ignoreHeader("If-Match"))),
		fault("if-match-refuses-weak-tags", "Compares If-Match strongly, so that its own weak tags never match.",
			when(func(c *call) bool { return strings.HasPrefix(c.header.Get("If-Match"), "W/") }, refuseWith(http.StatusPreconditionFailed, ""))),
		fault("if-match-compared-as-text", "Refuses an If-Match that is a star.",
			when(headerIs("If-Match", "*"), refuseWith(http.StatusPreconditionFailed, ""))),
		fault("checks-if-match-after-writing", "Answers 412 to a write whose If-Match is out of date, after carrying it out.",
			when(is(opReplace, opPatch, opDelete), aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
				r, err := next()
				if hasStatus(err, http.StatusPreconditionFailed) {
					c.header.Del("If-Match")
					_, _ = next() // the client hears only of the refusal
				}
				return r, err
			}))),
	}
}

func onVersion(rewrite func(string) string) hook {
	return onRender(func(_ *call, _ *resource, shown object) {
		if meta := asObject(shown["meta"]); meta["version"] != nil {
			meta["version"] = rewrite(asString(meta["version"]))
		}
	})
}

// respellTags rewrites the ETag header and meta.version alike.
func respellTags(rewrite func(string) string) hook {
	return when(all(), onVersion(rewrite), onSuccess(func(_ *call, r *response) {
		if tag := r.header.Get("ETag"); tag != "" {
			r.header.Set("ETag", rewrite(tag))
		}
	}))
}

// keepVersionIf leaves the version alone if each top-level value that changes is overlooked.
func keepVersionIf(overlooked func(was, is any) bool) hook {
	return func(c *call) {
		commit := c.do.commit
		c.do.commit = func(c *call, old *resource, next object) *resource {
			if old == nil {
				return commit(c, old, next)
			}
			version, noticed := old.version, false
			for _, a := range old.kind.root.subs {
				was, is := old.attrs[a.name], next[a.name]
				noticed = noticed || !reflect.DeepEqual(was, is) && !overlooked(was, is)
			}
			r := commit(c, old, next)
			if !noticed {
				r.version = version
			}
			return r
		}
	}
}
