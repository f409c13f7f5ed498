package protocol

import (
	"net/http"
	"reflect"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(etagFaults) }

func etagFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("no-etag-header", "Claims to support entity tags and sends no ETag header.", hook.OmitHeader("ETag")),
		faults.New("groups-have-no-etag", "Sends an ETag header with users only.", hook.When(hook.On("Group"), hook.OmitHeader("ETag"))),
		faults.New("no-etag-on-create", "Sends no ETag header with a new resource.", hook.When(hook.Is(server.OpCreate), hook.OmitHeader("ETag"))),
		faults.New("etag-unquoted", "Writes its entity tags without quotation marks.",
			respellTags(strings.NewReplacer(`W/`, "", `"`, "").Replace),
			hook.OnHTTP(func(c *server.Call) {
				for _, name := range []string{"If-Match", "If-None-Match"} {
					if tag := c.Header.Get(name); tag != "" && tag != "*" {
						c.Header.Set(name, `"`+tag+`"`)
					}
				}
			})),
		faults.New("etag-prefix-in-lower-case", "Marks a weak tag with w/.", respellTags(strings.ToLower)),
		faults.New("no-meta-version", "Leaves version out of meta.",
			hook.OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) {
				delete(server.AsObject(shown["meta"]), "version")
			})),
		faults.New("version-differs-from-etag", "Writes a meta.version that is not the tag in the ETag header.",
			onVersion(func(tag string) string { return strings.Replace(tag, `"`, `"v`, 1) })),
		faults.New("listed-version-differs", "Gives every listed resource the same version.",
			hook.When(hook.Is(server.OpList, server.OpSearch), onVersion(func(string) string { return `W/"0"` }))),
		faults.New("write-answers-with-old-etag", "Answers a PUT or PATCH with the tag from before the change.",
			hook.When(hook.Is(server.OpReplace, server.OpPatch), func(c *server.Call) {
				if r := c.Target(); r != nil {
					old := r.ETag()
					respellTags(func(string) string { return old })(c)
				}
			})),

		faults.New("version-kept-on-put", "Keeps a resource's version when PUT changes it.",
			hook.When(hook.Is(server.OpReplace), keepVersionIf(func(_, _ any) bool { return true }))),
		faults.New("version-kept-on-patch", "Keeps a resource's version when PATCH changes it.",
			hook.When(hook.Is(server.OpPatch), keepVersionIf(func(_, _ any) bool { return true }))),
		faults.New("version-ignores-lists", "Keeps a resource's version when only multi-valued attributes change, such as members.",
			keepVersionIf(func(was, is any) bool { return server.AsList(was) != nil || server.AsList(is) != nil })),

		faults.New("ignores-if-none-match", "Never answers 304.", hook.IgnoreHeader("If-None-Match")),
		faults.New("any-if-none-match-is-304", "Answers 304 to every GET that has If-None-Match.",
			hook.When(hook.Is(server.OpGet), hook.OnHTTP(func(c *server.Call) {
				if c.Header.Get("If-None-Match") != "" {
					c.Header.Set("If-None-Match", "*")
				}
			}))),
		faults.New("ignores-if-match", "Applies a write whose If-Match is out of date.", hook.IgnoreHeader("If-Match")),
		faults.New("patch-ignores-if-match", "Applies a PATCH whose If-Match is out of date.", hook.When(hook.Is(server.OpPatch), hook.IgnoreHeader("If-Match"))),
		faults.New("delete-ignores-if-match", "Applies a DELETE whose If-Match is out of date.", hook.When(hook.Is(server.OpDelete), hook.IgnoreHeader("If-Match"))),
		faults.New("if-match-refuses-weak-tags", "Compares If-Match strongly, so that its own weak tags never match.",
			hook.When(func(c *server.Call) bool { return strings.HasPrefix(c.Header.Get("If-Match"), "W/") }, hook.RefuseWith(http.StatusPreconditionFailed, ""))),
		faults.New("if-match-compared-as-text", "Refuses an If-Match that is a star.",
			hook.When(hook.HeaderIs("If-Match", "*"), hook.RefuseWith(http.StatusPreconditionFailed, ""))),
		faults.New("checks-if-match-after-writing", "Answers 412 to a write whose If-Match is out of date, after carrying it out.",
			hook.When(hook.Is(server.OpReplace, server.OpPatch, server.OpDelete), hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
				r, err := next()
				if hook.HasStatus(err, http.StatusPreconditionFailed) {
					c.Header.Del("If-Match")
					_, _ = next() // the client hears only of the refusal
				}
				return r, err
			}))),
	}
}

// respellTags rewrites the ETag header and meta.version alike.
func respellTags(rewrite func(string) string) server.Hook {
	return hook.When(hook.All(), onVersion(rewrite), hook.OnSuccess(func(_ *server.Call, r *server.Response) {
		if tag := r.Header.Get("ETag"); tag != "" {
			r.Header.Set("ETag", rewrite(tag))
		}
	}))
}

// keepVersionIf leaves the version alone if each top-level value that changes is overlooked.
func keepVersionIf(overlooked func(was, is any) bool) server.Hook {
	return func(c *server.Call) {
		commit := c.Do.Commit
		c.Do.Commit = func(c *server.Call, old *server.Resource, next server.Object) *server.Resource {
			if old == nil {
				return commit(c, old, next)
			}
			version, noticed := old.Version, false
			for _, a := range old.Kind.Root.Subs {
				was, is := old.Attrs[a.Name], next[a.Name]
				noticed = noticed || !reflect.DeepEqual(was, is) && !overlooked(was, is)
			}
			r := commit(c, old, next)
			if !noticed {
				r.Version = version
			}
			return r
		}
	}
}

func onVersion(rewrite func(string) string) server.Hook {
	return hook.OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) {
		if meta := server.AsObject(shown["meta"]); meta["version"] != nil {
			meta["version"] = rewrite(server.AsString(meta["version"]))
		}
	})
}
