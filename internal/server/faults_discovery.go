package server

import (
	"math"
	"net/http"
	"path"
	"slices"
	"strings"
)

func discoveryFaults() []Fault {
	return slices.Concat(discoveryEndpointFaults(), configFaults(), resourceTypeFaults())
}

func discoveryEndpointFaults() []Fault {
	lists := is(opResourceTypes, opSchemas)
	single := func(c *call) bool { return lists(c) && c.id != "" }
	filtered := func(c *call) bool { return lists(c) && c.params.Has("filter") }
	dropFilter := onHTTP(func(c *call) { c.rawQuery = "" })
	return []Fault{
		fault("no-discovery", "Answers 404 at /ServiceProviderConfig, /ResourceTypes and /Schemas.",
			when(is(opConfig, opResourceTypes, opSchemas), refuseWith(http.StatusNotFound, ""))),
		fault("config-at-plural-endpoint", "Serves its configuration at /ServiceProviderConfigs only.",
			onHTTP(func(c *call) {
				c.urlPath = strings.NewReplacer("/ServiceProviderConfigs", "/ServiceProviderConfig", "/ServiceProviderConfig", "/ServiceProviderConfigs").Replace(c.urlPath)
			})),
		fault("discovery-has-no-single-entries", "Lists resource types and schemas, and answers 404 for any one of them.",
			when(single, refuseWith(http.StatusNotFound, ""))),
		fault("discovery-ignores-id", "Answers with the whole list when one resource type or schema is asked for.",
			when(single, func(c *call) { c.id = "" })),
		fault("unknown-entry-is-empty-list", "Answers with an empty list for an unknown resource type or schema.",
			when(single, onErrorResponse(func(_ *call, r *response) {
				if r.status == http.StatusNotFound {
					*r = *reply(http.StatusOK, listResponse(0, nil))
				}
			}))),
		fault("schema-uri-not-decoded", "Looks a schema up without decoding the %3A in its URI.",
			when(all(is(opSchemas), func(c *call) bool { return strings.Contains(c.rawPath, "%3A") }), refuseWith(http.StatusNotFound, ""))),
		fault("discovery-is-paged", "Answers a discovery list that has a startIndex with an empty page.",
			when(func(c *call) bool { return lists(c) && c.params.Has("startIndex") }, onEntries(func(*call, []any) []any { return nil }))),
		fault("discovery-ignores-filter", "Answers a filter on a discovery list with the whole list.", when(filtered, dropFilter)),
		fault("discovery-is-filtered", "Answers a filter on a discovery list with no matches.",
			when(filtered, dropFilter, onEntries(func(*call, []any) []any { return nil }))),
		fault("discovery-answers-any-method", "Answers a write to a resource type or a schema with the list of them.",
			onHTTP(func(c *call) {
				if endpoint := path.Dir(c.path); c.method != http.MethodGet && slices.Contains([]string{"/ResourceTypes", "/Schemas"}, endpoint) {
					c.method, c.urlPath, c.rawPath = http.MethodGet, c.BasePath()+endpoint, c.BasePath()+endpoint
				}
			})),
		fault("unknown-endpoint-succeeds", "Answers an endpoint that does not exist with an empty list.",
			when(is(opNone), onResponse(func(_ *call, r *response) {
				if r.status == http.StatusNotFound {
					*r = *reply(http.StatusOK, listResponse(0, nil))
				}
			}))),
	}
}

func configFaults() []Fault {
	return []Fault{
		fault("config-omits-max-results", "Leaves filter.maxResults out of /ServiceProviderConfig.",
			onConfig(func(config object) { delete(asObject(config["filter"]), "maxResults") })),
		fault("config-omits-bulk-limits", "Leaves the two limits of bulk out of /ServiceProviderConfig.",
			onConfig(func(config object) { config["bulk"] = object{"supported": true} })),
		fault("config-flags-are-strings", "Writes sort.supported as a string.",
			onConfig(func(config object) { config["sort"] = object{"supported": "true"} })),
		fault("config-urn-in-plural", "Ends the URN of its configuration in ServiceProviderConfigs.",
			onConfig(func(config object) { config["schemas"] = []any{configURN + "s"} })),
		fault("config-scheme-without-type", "Leaves type out of its authentication scheme.",
			onScheme(func(scheme object) { delete(scheme, "type") })),
		fault("config-documentation-is-prose", "Has words in place of a URL in documentationUri.",
			onConfig(func(config object) { config["documentationUri"] = "see the manual" })),
		fault("config-spec-is-urn", "Gives a URN, which cannot be fetched, as the specUri of its authentication scheme.",
			onScheme(func(scheme object) { scheme["specUri"] = "urn:ietf:rfc:6750" })),
		fault("public-config-omits-schemes", "Shows its configuration to anyone, and its authentication schemes only to clients that have a token.",
			when(all(is(opConfig), headerIs("Authorization", "")), skipAuthentication,
				onConfig(func(config object) { config["authenticationSchemes"] = []any{} }))),
		fault("config-understates-max-results", "States a filter.maxResults of 2, and returns more.",
			onConfig(func(config object) { asObject(config["filter"])["maxResults"] = 2 })),
		fault("exceeds-max-results", "Returns as many resources as count asks for, beyond filter.maxResults.",
			hook(func(c *call) { c.do.maxResults = math.MaxInt32 })),
	}
}

func resourceTypeFaults() []Fault {
	return []Fault{
		fault("resource-types-omit-users", "Leaves User out of /ResourceTypes.", when(is(opResourceTypes), omitEntry("User"))),
		fault("resource-types-omit-groups", "Serves groups, and leaves Group out of /ResourceTypes.", when(is(opResourceTypes), omitEntry("Group"))),
		fault("resource-type-listed-twice", "Lists User twice in /ResourceTypes.", when(is(opResourceTypes), repeatFirstEntry())),
		fault("resource-types-named-in-plural", "Names its resource types in the plural, unlike meta.resourceType.",
			onResourceType(func(_ *call, entry object) { entry["name"] = asString(entry["name"]) + "s" })),
		fault("declared-endpoints-missing", "Declares endpoints in the singular, where nothing is served.",
			onResourceType(func(_ *call, entry object) { entry["endpoint"] = "/" + asString(entry["name"]) })),
		fault("endpoints-are-absolute", "Declares each endpoint as a whole URL.",
			onResourceType(func(c *call, entry object) { entry["endpoint"] = c.baseURL() + asString(entry["endpoint"]) })),
		fault("resource-type-without-schema", "Leaves schema out of its resource types.",
			onResourceType(func(_ *call, entry object) { delete(entry, "schema") })),
		fault("extensions-without-required", "Does not say whether a schema extension is required.",
			onResourceType(func(_ *call, entry object) {
				for _, extension := range objectsIn(entry["schemaExtensions"]) {
					delete(extension, "required")
				}
			})),
		fault("extensions-are-strings", "Writes schemaExtensions as a list of URNs.",
			onResourceType(func(_ *call, entry object) {
				for i, extension := range objectsIn(entry["schemaExtensions"]) {
					asList(entry["schemaExtensions"])[i] = extension["schema"]
				}
			})),
	}
}

func onConfig(edit func(config object)) hook {
	return when(is(opConfig), onOutput(func(_ *call, config object) { edit(config) }))
}

func onScheme(edit func(scheme object)) hook {
	return onConfig(func(config object) {
		for _, scheme := range objectsIn(config["authenticationSchemes"]) {
			edit(scheme)
		}
	})
}

// onEntries replaces the entries of a discovery list, and keeps its counts in step.
func onEntries(alter func(*call, []any) []any) hook {
	return onSuccess(func(c *call, r *response) {
		if c.id == "" {
			entries := alter(c, asList(r.body["Resources"]))
			r.body = listResponse(len(entries), entries)
		}
	})
}

func omitEntry(id string) hook {
	return onEntries(func(_ *call, entries []any) []any {
		return slices.DeleteFunc(entries, func(entry any) bool { return asObject(entry)["id"] == id })
	})
}

func repeatFirstEntry() hook {
	return onEntries(func(_ *call, entries []any) []any { return append(entries, entries[0]) })
}

// onEntry edits each resource type or schema, listed or alone.
func onEntry(edit func(c *call, entry object)) hook {
	return onOutput(func(c *call, body object) {
		if c.id != "" {
			edit(c, body)
		}
		for _, entry := range objectsIn(body["Resources"]) {
			edit(c, entry)
		}
	})
}

func onResourceType(edit func(c *call, entry object)) hook {
	return when(is(opResourceTypes), onEntry(edit))
}
