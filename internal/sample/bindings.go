package sample

import (
	"fmt"

	"github.com/scimproof/scimproof/internal/discovery"
)

// Bindings returns the values for the placeholders of an @each template: one map
// for each scenario that the server's own schemas call for.
func Bindings(each string, server *discovery.Server) ([]map[string]string, error) {
	if each != "resource-type" {
		return nil, fmt.Errorf("@each:%s is unknown", each)
	}
	var bindings []map[string]string
	for _, resourceType := range server.ResourceTypes {
		bindings = append(bindings, map[string]string{"type": resourceType.Name, "endpoint": resourceType.Endpoint, "schema": resourceType.Schema})
	}
	return bindings, nil
}
