package resource

import (
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(activationFaults) }

func activationFaults() []faults.Fault {
	// onlyActive drops every other change from the update that sets active to this value.
	onlyActive := func(to bool) server.Hook {
		return hook.OnUpdate(func(_ *server.Call, old, next server.Object) {
			if old["active"] == !to && next["active"] == to {
				for name := range next {
					next[name] = old[name]
				}
				next["active"] = to
			}
		})
	}
	inactiveByDefault := hook.When(hook.On("User"), hook.OnBody(func(_ *server.Call, body server.Object) {
		if server.Field(body, "active") == nil {
			body["active"] = false
		}
	}))
	return []faults.Fault{
		faults.New("put-ignores-active", "Keeps a user's active flag as it was on PUT.", hook.PutKeeps("active")),
		faults.New("inactive-user-is-404", "Answers 404 to the read of a deactivated user.",
			hook.When(func(c *server.Call) bool {
				return c.Op == server.OpGet && c.Target() != nil && hook.IsDeactivated(c.Target())
			}, hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("disable-skips-other-operations", "Drops every other change from a request that deactivates a user.", onlyActive(false)),
		faults.New("restore-skips-other-operations", "Drops every other change from a request that reactivates a user.", onlyActive(true)),
		faults.New("rename-skips-disable", "Leaves active as it was in a request that also changes the userName.",
			hook.OnUpdate(func(_ *server.Call, old, next server.Object) {
				if old["userName"] != next["userName"] {
					server.Set(next, "active", old["active"])
				}
			})),
		faults.New("missing-active-is-false", "Makes a user inactive if a POST or PUT has no active.",
			hook.When(hook.Is(server.OpCreate, server.OpReplace), inactiveByDefault)),
		faults.New("put-without-active-deactivates", "Makes a user inactive if a PUT has no active.", hook.When(hook.Is(server.OpReplace), inactiveByDefault)),
		faults.New("second-disable-refused", "Refuses to deactivate a user who is inactive already.",
			hook.RefuseWrites(http.StatusConflict, "", func(_ *server.Call, old, next server.Object) bool {
				return old["active"] == false && next["active"] == false
			})),
		faults.New("reactivation-forgets-emails", "Brings an inactive user back without their emails.",
			hook.OnUpdate(func(_ *server.Call, old, next server.Object) {
				if old["active"] == false && next["active"] == true {
					delete(next, "emails")
				}
			})),
		faults.New("password-change-deactivates", "Makes a user inactive when their password changes, until they confirm it.",
			hook.OnUpdate(func(_ *server.Call, old, next server.Object) {
				if old["password"] != next["password"] {
					next["active"] = false
				}
			})),
		faults.New("hides-inactive-users", "Leaves deactivated users out of every query.",
			hook.When(hook.On("User"), hook.OnFound(func(_ *server.Call, found []*server.Resource) []*server.Resource {
				return slices.DeleteFunc(found, hook.IsDeactivated)
			}))),
	}
}
