package narrow

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// deviceFaults are those of a custom type, which generic code serves.
func deviceFaults() []faults.Fault {
	onDevices := func(hooks ...server.Hook) server.Hook { return hook.When(hook.On("Device"), hooks...) }
	return []faults.Fault{
		faults.New("tags-split-at-comma", "Keeps a device's tags in one column, so that a comma splits a tag in two.",
			onDevices(hook.OnStore(func(_ *server.Call, _, next server.Object) {
				var parts []string
				for _, tag := range server.AsList(next["tags"]) {
					parts = append(parts, strings.Split(server.AsString(tag), ",")...)
				}
				next["tags"] = server.ListOf(parts)
			}))),
		faults.New("add-replaces-list-of-numbers", "Appends only to lists of strings and objects; an add to a device's numbers replaces them.",
			onDevices(hook.ClearBeforeOps(hook.OpIs("add"), hook.OpTargets(func(a *server.Attribute, _ any) bool {
				return a.Multi && a.Type == server.IntegerType
			})))),
		faults.New("patch-drops-request-attribute", "Loads a device as a read shows it, so that a PATCH loses what is returned only on request.",
			onDevices(onStep(func(s step) error {
				hidden := slices.IndexFunc(s.call.Kind.Root.Subs, func(a *server.Attribute) bool { return a.Returned == server.OnRequest })
				if len(s.earlier) == 0 && hidden >= 0 {
					delete(s.doc, s.call.Kind.Root.Subs[hidden].Name)
				}
				return s.proceed()
			}))),
	}
}
