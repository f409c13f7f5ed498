package runner

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/scimproof/scimproof/internal/runner/parallel"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/sample"
)

// filling is a suite as it applies to one server's schemas.
type filling struct {
	server    *discovery.Server
	scenarios []*suite.Scenario
}

// lastFillings spares a process that runs a suite many times, as tests do, most of its time.
var lastFillings sync.Map

// withTemplatesFilled replaces each template by a scenario for each part of the
// server's schemas that it applies to. If there is none, one row stands for them.
func withTemplatesFilled(loaded *suite.Suite, server *discovery.Server) ([]*suite.Scenario, error) {
	if last, ok := lastFillings.Load(loaded); ok && reflect.DeepEqual(last.(filling).server.Schemas, server.Schemas) &&
		reflect.DeepEqual(last.(filling).server.ResourceTypes, server.ResourceTypes) {
		return last.(filling).scenarios, nil
	}
	filled, failures := parallel.Map(loaded.Scenarios, func(s *suite.Scenario) ([]*suite.Scenario, error) { return fill(s, server) })
	if err := cmp.Or(failures...); err != nil {
		return nil, err
	}
	scenarios := slices.Concat(filled...)
	if loaded.Profile(suite.CustomProfile) == nil { // such a suite is loaded anew each time
		lastFillings.Store(loaded, filling{server, scenarios})
	}
	return scenarios, nil
}

func fill(template *suite.Scenario, server *discovery.Server) ([]*suite.Scenario, error) {
	if template.Each == "" {
		return []*suite.Scenario{template}, nil
	}
	bindings, err := sample.Bindings(template.Each, server)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", template.File, template.Line, err)
	}
	if len(bindings) == 0 {
		return []*suite.Scenario{template.Unfilled()}, nil
	}
	var filled []*suite.Scenario
	for _, binding := range bindings {
		next := template.Fill(binding)
		if !slices.ContainsFunc(filled, func(other *suite.Scenario) bool { return other.ID == next.ID }) {
			filled = append(filled, next)
		}
	}
	return filled, nil
}
