package server

import (
	"net/http"
)

func init() { declareFaults(discoveryFaults) }

func discoveryFaults() []Fault {
	return []Fault{
		fault("no-discovery", "Answers 404 at /ServiceProviderConfig, /ResourceTypes and /Schemas.",
			when(is(opConfig, opResourceTypes, opSchemas), refuseWith(http.StatusNotFound, ""))),
		fault("config-omits-max-results", "Leaves filter.maxResults out of /ServiceProviderConfig.",
			when(is(opConfig), onOutput(func(_ *call, config object) { delete(asObject(config["filter"]), "maxResults") }))),
		fault("schema-says-username-optional", "Declares in /Schemas that userName is not required.",
			declare("User", "userName", func(a *attribute) { a.required = false })),
	}
}

func onConfig(edit func(config object)) hook {
	return when(is(opConfig), onOutput(func(_ *call, config object) { edit(config) }))
}
