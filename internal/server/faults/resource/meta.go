package resource

import (
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(metaFaults) }

func metaFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("no-meta", "Leaves meta out of every resource.", hook.HideFromOutput("meta")),
		faults.New("meta-times-lack-time", "Gives only a date as created and lastModified.",
			showTimes(func(r *server.Resource) string { return r.Created.Format(time.DateOnly) }, "created", "lastModified")),
		faults.New("meta-type-is-plural", "Gives Users or Groups as meta.resourceType.",
			hook.EditOutput("meta", func(meta server.Object) { meta["resourceType"] = server.AsString(meta["resourceType"]) + "s" })),
		faults.New("content-location-names-endpoint", "Gives the endpoint, without the id, as Content-Location.",
			hook.When(hook.Is(server.OpGet), hook.OnSuccess(func(c *server.Call, r *server.Response) {
				r.Header.Set("Content-Location", c.BaseURL()+c.Kind.Endpoint)
			}))),
		faults.New("location-has-wrong-base", "Builds locations and references on a base path that it does not serve.",
			hook.When(hook.Is(server.OpCreate, server.OpGet, server.OpReplace, server.OpList), hook.BeforeOperation(func(c *server.Call) { c.Origin += "/internal" }))),
		faults.New("times-are-constant", "Gives every resource the same created and lastModified.",
			showTimes(func(*server.Resource) string { return "2020-01-01T00:00:00Z" }, "created", "lastModified")),
		faults.New("last-modified-starts-later", "Reads the clock twice, so a new resource seems to have been modified.",
			hook.AfterCreate(func(_ *server.Call, r *server.Resource) { r.Modified = r.Created.Add(time.Millisecond) })),
		faults.New("last-modified-is-time-of-read", "Gives the time of a read as lastModified.",
			hook.When(hook.Is(server.OpGet), hook.BeforeOperation(func(c *server.Call) {
				if r := c.Target(); r != nil {
					c.Store.Update(r, r.Attrs)
				}
			}))),
		faults.New("last-modified-never-moves", "Always gives the time of creation as lastModified.",
			showTimes(func(r *server.Resource) string { return server.FormatDateTime(r.Created) }, "lastModified")),
		faults.New("members-leave-last-modified", "Moves a group's lastModified only when its name changes.",
			hook.When(hook.On("Group"), hook.AfterCommit(func(_ *server.Call, was, r *server.Resource) {
				if was != nil && hook.ShareName(was.Attrs, r.Attrs) {
					r.Modified = was.Modified
				}
			}))),
		faults.New("put-resets-created", "Sets meta.created anew on PUT.",
			hook.When(hook.Is(server.OpReplace), hook.AfterCommit(func(_ *server.Call, _, r *server.Resource) { r.Created = r.Modified }))),
		faults.New("adopts-client-meta", "Stores the meta.created that a client sends.",
			hook.AfterCommit(func(c *server.Call, _, r *server.Resource) {
				if sent, err := server.ParseDateTime(server.AsString(server.AsObject(c.Body["meta"])["created"])); err == nil {
					r.Created = sent
				}
			})),
		faults.New("patch-leaves-last-modified", "Leaves a user's lastModified alone in a PATCH.",
			hook.When(hook.All(hook.Is(server.OpPatch), hook.On("User")), hook.AfterCommit(func(_ *server.Call, was, r *server.Resource) { r.Modified = was.Modified }))),
		faults.New("patched-members-leave-last-modified", "Leaves a group's lastModified alone when a PATCH changes its members.",
			hook.When(hook.All(hook.Is(server.OpPatch), hook.On("Group")), hook.AfterCommit(func(_ *server.Call, was, r *server.Resource) {
				if hook.ShareName(was.Attrs, r.Attrs) {
					r.Modified = was.Modified
				}
			}))),
		faults.New("patch-resets-created", "Sets meta.created to the time of the last PATCH.",
			hook.When(hook.Is(server.OpPatch), hook.AfterCommit(func(_ *server.Call, _, r *server.Resource) { r.Created = r.Modified }))),
	}
}

func showTimes(format func(*server.Resource) string, names ...string) server.Hook {
	return hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
		for _, name := range names {
			if meta := server.AsObject(shown["meta"]); meta[name] != nil {
				meta[name] = format(r)
			}
		}
	})
}
