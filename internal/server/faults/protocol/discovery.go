package protocol

import (
	"math"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(discoveryEndpointFaults, configFaults, resourceTypeFaults) }

func discoveryEndpointFaults() []faults.Fault {
	lists := hook.Is(server.OpResourceTypes, server.OpSchemas)
	single := func(c *server.Call) bool { return lists(c) && c.ID != "" }
	filtered := func(c *server.Call) bool { return lists(c) && c.Params.Has("filter") }
	dropFilter := hook.OnHTTP(func(c *server.Call) { c.RawQuery = "" })
	return []faults.Fault{
		faults.New("no-discovery", "Answers 404 at /ServiceProviderConfig, /ResourceTypes and /Schemas.",
			hook.When(hook.Is(server.OpConfig, server.OpResourceTypes, server.OpSchemas), hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("config-at-plural-endpoint", "Serves its configuration at /ServiceProviderConfigs only.",
			hook.OnHTTP(func(c *server.Call) {
				c.URLPath = strings.NewReplacer("/ServiceProviderConfigs", "/ServiceProviderConfig", "/ServiceProviderConfig", "/ServiceProviderConfigs").Replace(c.URLPath)
			})),
		faults.New("discovery-has-no-single-entries", "Lists resource types and schemas, and answers 404 for any one of them.",
			hook.When(single, hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("discovery-ignores-id", "Answers with the whole list when one resource type or schema is asked for.",
			hook.When(single, func(c *server.Call) { c.ID = "" })),
		faults.New("unknown-entry-is-empty-list", "Answers with an empty list for an unknown resource type or schema.",
			hook.When(single, hook.OnErrorResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusNotFound {
					*r = *server.Reply(http.StatusOK, server.ListResponse(0, nil))
				}
			}))),
		faults.New("schema-uri-not-decoded", "Looks a schema up without decoding the %3A in its URI.",
			hook.When(hook.All(hook.Is(server.OpSchemas), func(c *server.Call) bool { return strings.Contains(c.RawPath, "%3A") }), hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("discovery-is-paged", "Answers a discovery list that has a startIndex with an empty page.",
			hook.When(func(c *server.Call) bool { return lists(c) && c.Params.Has("startIndex") }, onEntries(func(*server.Call, []any) []any { return nil }))),
		faults.New("discovery-ignores-filter", "Answers a filter on a discovery list with the whole list.", hook.When(filtered, dropFilter)),
		faults.New("discovery-is-filtered", "Answers a filter on a discovery list with no matches.",
			hook.When(filtered, dropFilter, onEntries(func(*server.Call, []any) []any { return nil }))),
		faults.New("discovery-answers-any-method", "Answers a write to a resource type or a schema with the list of them.",
			hook.OnHTTP(func(c *server.Call) {
				if endpoint := path.Dir(c.Path); c.Method != http.MethodGet && slices.Contains([]string{"/ResourceTypes", "/Schemas"}, endpoint) {
					c.Method, c.URLPath, c.RawPath = http.MethodGet, c.BasePath()+endpoint, c.BasePath()+endpoint
				}
			})),
		faults.New("unknown-endpoint-succeeds", "Answers an endpoint that does not exist with an empty list.",
			hook.When(hook.Is(server.OpNone), hook.OnResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusNotFound {
					*r = *server.Reply(http.StatusOK, server.ListResponse(0, nil))
				}
			}))),
		faults.New("discovery-serves-first-entry", "Serves the User resource type when Group is asked for.",
			hook.When(hook.Is(server.OpResourceTypes), hook.BeforeOperation(func(c *server.Call) {
				if c.ID == "Group" {
					c.ID = "User"
				}
			}))),
	}
}

func configFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("config-omits-max-results", "Leaves filter.maxResults out of /ServiceProviderConfig.",
			hook.OnConfig(func(config server.Object) { delete(server.AsObject(config["filter"]), "maxResults") })),
		faults.New("config-omits-bulk-limits", "Leaves the two limits of bulk out of /ServiceProviderConfig.",
			hook.OnConfig(func(config server.Object) { config["bulk"] = server.Object{"supported": true} })),
		faults.New("config-flags-are-strings", "Writes sort.supported as a string.",
			hook.OnConfig(func(config server.Object) { config["sort"] = server.Object{"supported": "true"} })),
		faults.New("config-urn-in-plural", "Ends the URN of its configuration in ServiceProviderConfigs.",
			hook.OnConfig(func(config server.Object) { config["schemas"] = []any{server.ConfigURN + "s"} })),
		faults.New("config-scheme-without-type", "Leaves type out of its authentication scheme.",
			onScheme(func(scheme server.Object) { delete(scheme, "type") })),
		faults.New("config-documentation-is-prose", "Has words in place of a URL in documentationUri.",
			hook.OnConfig(func(config server.Object) { config["documentationUri"] = "see the manual" })),
		faults.New("config-spec-is-urn", "Gives a URN, which cannot be fetched, as the specUri of its authentication scheme.",
			onScheme(func(scheme server.Object) { scheme["specUri"] = "urn:ietf:rfc:6750" })),
		faults.New("public-config-omits-schemes", "Shows its configuration to anyone, and its authentication schemes only to clients that have a token.",
			hook.When(hook.All(hook.Is(server.OpConfig), hook.HeaderIs("Authorization", "")), hook.SkipAuthentication,
				hook.OnConfig(func(config server.Object) { config["authenticationSchemes"] = []any{} }))),
		faults.New("config-understates-max-results", "States a filter.maxResults of 2, and returns more.",
			hook.OnConfig(func(config server.Object) { server.AsObject(config["filter"])["maxResults"] = 2 })),
		faults.New("exceeds-max-results", "Returns as many resources as count asks for, beyond filter.maxResults.",
			server.Hook(func(c *server.Call) { c.Do.MaxResults = math.MaxInt32 })),
	}
}

func resourceTypeFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("resource-types-omit-users", "Leaves User out of /ResourceTypes.", hook.When(hook.Is(server.OpResourceTypes), omitEntry("User"))),
		faults.New("resource-types-omit-groups", "Serves groups, and leaves Group out of /ResourceTypes.", hook.When(hook.Is(server.OpResourceTypes), omitEntry("Group"))),
		faults.New("resource-type-listed-twice", "Lists User twice in /ResourceTypes.", hook.When(hook.Is(server.OpResourceTypes), repeatFirstEntry())),
		faults.New("resource-types-named-in-plural", "Names its resource types in the plural, unlike meta.resourceType.",
			onResourceType(func(_ *server.Call, entry server.Object) { entry["name"] = server.AsString(entry["name"]) + "s" })),
		faults.New("declared-endpoints-missing", "Declares endpoints in the singular, where nothing is served.",
			onResourceType(func(_ *server.Call, entry server.Object) { entry["endpoint"] = "/" + server.AsString(entry["name"]) })),
		faults.New("endpoints-are-absolute", "Declares each endpoint as a whole URL.",
			onResourceType(func(c *server.Call, entry server.Object) {
				entry["endpoint"] = c.BaseURL() + server.AsString(entry["endpoint"])
			})),
		faults.New("resource-type-without-schema", "Leaves schema out of its resource types.",
			onResourceType(func(_ *server.Call, entry server.Object) { delete(entry, "schema") })),
		faults.New("extensions-without-required", "Does not say whether a schema extension is required.",
			onResourceType(func(_ *server.Call, entry server.Object) {
				for _, extension := range server.ObjectsIn(entry["schemaExtensions"]) {
					delete(extension, "required")
				}
			})),
		faults.New("extensions-are-strings", "Writes schemaExtensions as a list of URNs.",
			onResourceType(func(_ *server.Call, entry server.Object) {
				for i, extension := range server.ObjectsIn(entry["schemaExtensions"]) {
					server.AsList(entry["schemaExtensions"])[i] = extension["schema"]
				}
			})),
	}
}

func onScheme(edit func(scheme server.Object)) server.Hook {
	return hook.OnConfig(func(config server.Object) {
		for _, scheme := range server.ObjectsIn(config["authenticationSchemes"]) {
			edit(scheme)
		}
	})
}

func omitEntry(id string) server.Hook {
	return onEntries(func(_ *server.Call, entries []any) []any {
		return slices.DeleteFunc(entries, func(entry any) bool { return server.AsObject(entry)["id"] == id })
	})
}

func repeatFirstEntry() server.Hook {
	return onEntries(func(_ *server.Call, entries []any) []any { return append(entries, entries[0]) })
}

func onResourceType(edit func(c *server.Call, entry server.Object)) server.Hook {
	return hook.When(hook.Is(server.OpResourceTypes), onEntry(edit))
}

// onEntries replaces the entries of a discovery list, and keeps its counts in step.
func onEntries(alter func(*server.Call, []any) []any) server.Hook {
	return hook.OnSuccess(func(c *server.Call, r *server.Response) {
		if c.ID == "" {
			entries := alter(c, server.AsList(r.Body["Resources"]))
			r.Body = server.ListResponse(len(entries), entries)
		}
	})
}

// onEntry edits each resource type or schema, listed or alone.
func onEntry(edit func(c *server.Call, entry server.Object)) server.Hook {
	return hook.OnOutput(func(c *server.Call, body server.Object) {
		if c.ID != "" {
			edit(c, body)
		}
		for _, entry := range server.ObjectsIn(body["Resources"]) {
			edit(c, entry)
		}
	})
}
