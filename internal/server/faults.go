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

// Faults lists every fault, sorted by name.
func Faults() []Fault {
	faults := slices.Concat(
		bulkFaults(),
		clientPatchFaults(), clientPathFaults(), clientQueryFaults(), clientMessageFaults(),
		clientGroupFaults(),
		clientCreateFaults(), clientLifecycleFaults(),
		customTypeFaults(), uncommonAttributeFaults(), characteristicFaults(),
		discoveryFaults(),
		publishedSchemaFaults(),
		etagFaults(),
		reportedUserFaults(), reportedGroupFaults(),
		comparisonFaults(), filterPathFaults(),
		filterLogicFaults(), filterTextFaults(),
		httpFaults(),
		authenticationFaults(),
		mediaFaults(),
		patchFaults(),
		patchUserFaults(), patchMemberFaults(),
		patchOperationFaults(), patchPathFaults(),
		listFaults(), indexPagingFaults(), sortFaults(), searchFaults(),
		projectionFaults(),
		cursorFaults(),
		createFaults(), conflictFaults(), readFaults(),
		deleteFaults(), softDeleteFaults(),
		memberFaults(), userGroupsFaults(),
		replaceFaults(), replacedValueFaults(), metaFaults(),
		droppedAttributeFaults(), bodyFaults(), textFaults(), multiValuedFaults(), shapeFaults(),
		patchShortcutFaults(), lookupShortcutFaults(),
		partialWriteFaults(), relationFaults(),
		staleQueryFaults(), resultFaults(),
		gitHubAccessFaults(), gitHubResponseFaults(), gitHubAuditFaults(),
		gitHubWriteFaults(), gitHubLifeCycleFaults(), gitHubQueryFaults(), gitHubGroupFaults(),
	)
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
