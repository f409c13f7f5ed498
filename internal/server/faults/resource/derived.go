package resource

import (
	"fmt"
	"net/http"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(derivedFaults) }

func derivedFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("display-name-derived", "Declares displayName writable, but makes it from the name and answers a PATCH of it with 501.",
			hook.When(hook.On("User"), hook.RefuseOps(http.StatusNotImplemented, "", hook.OpPathIs("displayName")),
				hook.OnStore(func(_ *server.Call, _, next server.Object) {
					delete(next, "displayName")
					if name, ok := next["name"].(server.Object); ok {
						next["displayName"] = fmt.Sprint(name["givenName"], " ", name["familyName"])
					}
				}))),
	}
}
