package resource

import (
	"net/http"
	"slices"
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(refusalFaults, raceFaults) }

// refusalFaults turn a write down, and keep some of it.
func refusalFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("refused-create-is-stored", "Stores a new resource under its name before it checks the other values.",
			hook.When(hook.Is(server.OpCreate), hook.OnRefusal(http.StatusBadRequest, func(c *server.Call, refusal error) (*server.Response, error) {
				if name := hook.LookupName(c.Kind); server.AsString(c.Body[name]) != "" {
					c.Commit(nil, server.Object{name: c.Body[name]})
				}
				return nil, refusal
			}))),
		faults.New("invalid-put-is-partly-stored", "Stores the displayName of a PUT before it checks the other values.",
			hook.When(hook.Is(server.OpReplace), hook.OnRefusal(http.StatusBadRequest, func(c *server.Call, refusal error) (*server.Response, error) {
				if target, name := c.Target(), server.AsString(c.Body["displayName"]); target != nil && name != "" {
					c.StoreValue(target, "displayName", name)
				}
				return nil, refusal
			}))),
		faults.New("name-conflict-keeps-members", "Refuses to give a group another's name, and stores the members of that request.",
			hook.When(hook.On("Group"), keepRestOfConflict)),
		faults.New("echoes-client-meta", "Answers a write with the meta.created that the client sent, and does not store it.",
			hook.When(hook.Is(server.OpCreate, server.OpReplace), hook.OnOutput(func(c *server.Call, shown server.Object) {
				if sent, meta := server.AsObject(c.Body["meta"])["created"], server.AsObject(shown["meta"]); sent != nil && meta != nil {
					meta["created"] = sent
				}
			}))),
	}
}

// raceFaults show only when requests overlap.
func raceFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("race-makes-twins", "Checks that a userName is free and stores it later, so simultaneous writes all get it.",
			hook.When(hook.On("User"), betweenCheckAndCommit(hook.WriteUnchecked))),
		faults.New("race-loser-crashes", "Answers 500 to a write whose userName another request has taken since the check.",
			hook.When(hook.On("User"), betweenCheckAndCommit(func(*server.Call, *server.Resource, server.Object) (*server.Resource, error) {
				return nil, server.Refuse(http.StatusInternalServerError, "", "duplicate key value violates unique constraint")
			}))),
		faults.New("overlapping-creates-crash", "Answers 500 to a create while another is under way.", hook.When(hook.Is(server.OpCreate), oneAtATime())),
		faults.New("overlapping-patches-crash", "Answers 500 to a PATCH while another of that resource is under way.", hook.When(hook.Is(server.OpPatch), oneAtATime())),
	}
}

// pause lets other requests overtake this one, even on a busy machine.
func pause(c *server.Call) { c.Unlocked(func() { time.Sleep(200 * time.Millisecond) }) }

// betweenCheckAndCommit hands overtaken a write whose name was free when it began, and is taken now.
func betweenCheckAndCommit(overtaken func(*server.Call, *server.Resource, server.Object) (*server.Resource, error)) server.Hook {
	return func(c *server.Call) {
		write := c.Do.Write
		c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
			taken := func() bool {
				return slices.ContainsFunc(c.Store.ByKind[c.Kind], func(other *server.Resource) bool { return other != old && hook.ShareName(other.Attrs, next) })
			}
			if taken() {
				return write(c, old, next)
			}
			if pause(c); old != nil && c.Target() == nil {
				return nil, server.NotFound("the resource has been deleted")
			} else if taken() {
				return overtaken(c, old, next)
			}
			return write(c, old, next)
		}
	}
}

// oneAtATime has a lock for each path, and does not wait for it.
func oneAtATime() server.Hook {
	busy := map[string]bool{}
	return hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
		if busy[c.Path] {
			return nil, server.Refuse(http.StatusInternalServerError, "", "deadlock detected")
		}
		busy[c.Path] = true
		defer delete(busy, c.Path)
		pause(c)
		return next()
	})
}
