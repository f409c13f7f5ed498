// Package faults names the ways in which the built-in server can misbehave, so that every
// scenario can be shown to fail. They are filed in the packages below this one, by the behaviour
// that they break. A file registers its own list:
//
//	func init() { faults.Register(renameFaults) }
//
//	func renameFaults() []faults.Fault {
//		return []faults.Fault{
//			faults.New("group-rename-is-lost", "Answers a PATCH of a group with success and keeps the old name.",
//				hook.When(hook.On("Group"), hook.OnPatchStore(func(_ *server.Call, old, next server.Object) {
//					next["displayName"] = old["displayName"]
//				}))),
//		}
//	}
//
// Faults wrap a dialect's hooks, so they apply to every profile.
package faults

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
)

// Fault is a named way in which the server can be told to misbehave.
type Fault struct {
	Name        string
	Description string
	Changes     []server.Change
}

// New describes a fault in one sentence, and makes it of changes to a correct server.
func New(name, description string, changes ...server.Change) Fault {
	return Fault{name, description, changes}
}

var registered []func() []Fault

// Register enters lists of faults, from an init function. A list is built anew for each
// server, so a fault may keep state in a variable beside it.
func Register(lists ...func() []Fault) { registered = append(registered, lists...) }

// All lists every registered fault, sorted by name.
func All() []Fault {
	var faults []Fault
	for _, list := range registered {
		faults = append(faults, list()...)
	}
	slices.SortFunc(faults, func(a, b Fault) int { return strings.Compare(a.Name, b.Name) })
	return faults
}

// Changes returns the changes that make up the named faults, for one server.
func Changes(names []string) ([]server.Change, error) {
	if len(names) == 0 {
		return nil, nil
	}
	known := All()
	var chosen []server.Change
	for n, name := range names {
		i := slices.IndexFunc(known, func(f Fault) bool { return f.Name == name })
		if i < 0 {
			return nil, fmt.Errorf("the built-in server has no fault %q; `scimproof list faults` names them", name)
		}
		if !slices.Contains(names[:n], name) {
			chosen = append(chosen, known[i].Changes...)
		}
	}
	return chosen, nil
}
