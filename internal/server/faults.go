package server

import (
	"fmt"
	"slices"
	"strings"
)

// Fault is a named way in which the server can be told to misbehave.
type Fault struct {
	Name        string
	Description string
	changes     []change
}

func fault(name, description string, changes ...change) Fault {
	return Fault{name, description, changes}
}

var faultLists []func() []Fault

// declareFaults announces the faults of one file. The list is built only when it is needed.
func declareFaults(list func() []Fault) { faultLists = append(faultLists, list) }

// Faults lists every fault, sorted by name.
func Faults() []Fault {
	var faults []Fault
	for _, list := range faultLists {
		faults = append(faults, list()...)
	}
	slices.SortFunc(faults, func(a, b Fault) int { return strings.Compare(a.Name, b.Name) })
	return faults
}

func faultsNamed(names []string) ([]Fault, error) {
	if len(names) == 0 {
		return nil, nil
	}
	known := Faults()
	var chosen []Fault
	for n, name := range names {
		i := slices.IndexFunc(known, func(f Fault) bool { return f.Name == name })
		if i < 0 {
			return nil, fmt.Errorf("the built-in server has no fault %q; `scimproof list faults` names them", name)
		}
		if !slices.Contains(names[:n], name) {
			chosen = append(chosen, known[i])
		}
	}
	return chosen, nil
}
