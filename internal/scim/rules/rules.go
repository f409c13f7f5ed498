package rules

import (
	"slices"
	"strings"
)

// Rule is something that every response, or every request, must keep.
type Rule struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Description is the title with the level and the source.
	Description string `json:"description"`
	// Level is "must" or "should", and Source is where the rule stands. Under a
	// GitHub set, GitHub's page takes the place of the RFC.
	Level  string `json:"level"`
	Source string `json:"source"`
	// Harm is access, data, sync or form, and Impact says who suffers if the rule is broken.
	Harm   string `json:"harm"`
	Impact string `json:"impact"`
}

// Rules returns every rule. Those named request-… are InspectRequest's.
func Rules() []Rule { return slices.Clone(catalogue) }

// Find returns the rule with this name.
func Find(name string) (Rule, bool) {
	if i := slices.IndexFunc(catalogue, func(r Rule) bool { return r.Name == name }); i >= 0 {
		return catalogue[i], true
	}
	return Rule{}, false
}

// rule is an index into catalogue.
type rule uint8

var catalogue []Rule

func define(name, level, harm, source, title, impact string) rule {
	description := title + " (" + strings.ToUpper(level) + ", " + source + ")"
	catalogue = append(catalogue, Rule{name, title, description, level, source, harm, impact})
	if len(catalogue) > 64 {
		panic("rules: check.applied has no bit for the rule " + name)
	}
	return rule(len(catalogue) - 1)
}

const (
	must, should        = "must", "should"
	access, stall, form = "access", "sync", "form"

	ownAPI      = "your OpenAPI description"
	errorsPart  = "RFC 7644 §3.12"
	formatsPart = "RFC 7644 §3.8"
	// practice ends the source of a rule that the section suggests, and does not state.
	practice = ", by practice and not by its words"
)

// Rules about HTTP.
var (
	jsonBody = define("json-body", must, stall, formatsPart,
		"A body is one JSON object in UTF-8, and a 200 has one",
		"A client cannot read the answer.")
	mediaType = define("media-type", must, stall, formatsPart,
		"A JSON body is labelled application/scim+json or application/json",
		"A client may refuse to read the answer.")
	scimMediaType = define("scim-media-type", should, form, formatsPart,
		"A body is labelled application/scim+json, unless the client asked for application/json",
		"A client that insists on this media type refuses the answer.")
	noServerError = define("no-server-error", should, stall, errorsPart+practice,
		"No request or Bulk operation ends in a 5xx, other than 501 or a gateway's",
		"A client retries a 5xx, and may suspend provisioning when it keeps coming.")
	documentedStatus = define("documented-status", should, form, errorsPart+practice,
		"The status is one that is documented for the operation",
		"A client has no rule for the status, and may retry or give up wrongly.")
	documentedRoute = define("documented-route", should, form, "RFC 7644 §3.2"+practice,
		"Only a documented method and path succeed",
		"A request for something that does not exist is taken for a success.")
	documentedParameters = define("documented-parameters", should, form, errorsPart+practice,
		"No request succeeds with a value that a documented query parameter cannot take",
		"A client's mistake is taken for a success.")
	createdBody = define("created-body", should, stall, "RFC 7644 §3.3",
		"A 201 holds the new resource",
		"Most clients take the new id from the body, and cannot update the resource without it.")
	locationHeader = define("location-header", must, form, "RFC 7644 §3.3",
		"A 201 has a Location header that names the new resource, as meta.location does",
		"A client that takes the new address from the header does not get it.")
	contentLocation = define("content-location", must, form, "RFC 7643 §3.1",
		"A Content-Location header, if there is one, agrees with meta.location",
		"A client gets two addresses for one resource.")
	etagMatchesVersion = define("etag-matches-version", must, form, "RFC 7643 §3.1",
		"The ETag header and meta.version agree where both are sent",
		"A client that sends meta.version back in If-Match may be refused.")
	wwwAuthenticate = define("www-authenticate", must, form, "RFC 7644 §2",
		"A 401 names a scheme in WWW-Authenticate",
		"A client cannot learn from the refusal how to authenticate.")
)

// Rules about messages.
var (
	listSchema = define("list-schema", must, stall, "RFC 7644 §3.4.2",
		"A query's results come as a well-formed ListResponse",
		"A client cannot read the results, so lookups and imports fail.")
	itemsPerPage = define("items-per-page", should, stall, "RFC 7644 §3.4.2.4",
		"itemsPerPage is the number of resources in the page",
		"A client that advances by itemsPerPage would skip people.")
	pageSize = define("page-size", must, stall, "RFC 7644 §3.4.2.4",
		"A page holds no more resources than count asks for",
		"A client that advances by the count that it asked for sees people twice.")
	errorSchema = define("error-schema", must, form, errorsPart,
		"A refusal has a well-formed error body",
		"A client's log cannot tell the customer what went wrong.")
	errorStatus = define("error-status", must, form, errorsPart,
		"An error's status equals the HTTP status",
		"A client that reads the status from the body draws the wrong conclusion.")
	errorScimType = define("error-scim-type", should, form, errorsPart+practice,
		"An error's scimType, if it has one, is a defined keyword",
		"A client cannot act on a cause that it does not know.")
	unauthenticatedErrorSchema = define("unauthenticated-error-schema", should, form, errorsPart,
		"A 401 or 403, which a gateway may send, has a SCIM error body too",
		"A client's log cannot say why it was turned away.")
	unknownRouteErrorSchema = define("unknown-route-error-schema", should, form, errorsPart,
		"A 404 or 405 for a route that the server lacks, which its framework may send, has a SCIM error body too",
		"A customer who mistypes the URL gets no readable reason.")
	bulkSchema = define("bulk-schema", must, form, "RFC 7644 §3.7",
		"A bulk request is answered by a well-formed BulkResponse",
		"A client cannot tell what became of each operation.")
	configSchema = define("config-schema", must, form, "RFC 7643 §5",
		"The service provider's configuration is well formed",
		"A client with a typed model cannot read which features the server has.")
	resourceTypeSchema = define("resource-type-schema", must, form, "RFC 7643 §6",
		"A resource type is well formed",
		"A client with a typed model cannot read which resources the server has.")
	schemaSchema = define("schema-schema", must, form, "RFC 7643 §7",
		"A schema is well formed",
		"A client with a typed model cannot read which attributes the server has.")
	noNullsInSchemas = define("no-nulls-in-schemas", must, stall, "Microsoft's SCIM tutorial for Entra ID",
		"Nothing under /Schemas is null",
		"Entra ID's schema discovery fails when a customer saves the provisioning settings.")
)

// Rules about resources, whether alone, listed or in a bulk response.
var (
	userSchema = define("user-schema", must, stall, "RFC 7643 §4.1",
		"A user has its required attributes, and each attribute has its type",
		"Clients with typed models cannot parse the response.")
	groupSchema = define("group-schema", must, stall, "RFC 7643 §4.2",
		"A group has its required attributes, and each attribute has its type",
		"Clients with typed models cannot parse the response.")
	enterpriseSchema = define("enterprise-schema", must, stall, "RFC 7643 §4.3",
		"Each attribute of the enterprise extension has its type",
		"Clients with typed models cannot parse the response.")
	declaredSchema = define("declared-schema", must, form, "RFC 7643 §7",
		"Values keep the type, plurality and returned that the server's own /Schemas gives them",
		"Clients that map attributes from /Schemas cannot read the value.")
	declaredAttributes = define("declared-attributes", should, form, "RFC 7643 §7"+practice,
		"A resource holds only attributes that the server's own /Schemas declares",
		"Customers cannot map an attribute that the server has, and strict clients refuse the resource.")
	schemasAttribute = define("schemas-attribute", must, form, "RFC 7643 §3",
		"schemas names the core schema and each extension in use, once each, and none that the resource type lacks",
		"A client that chooses how to parse a resource by its schemas misreads it.")
	listedSchemas = define("listed-schemas", should, form, "RFC 7643 §3",
		"A resource in a list has schemas too",
		"A client that chooses how to parse each result by its schemas cannot import it.")
	resourceID = define("id", must, stall, "RFC 7643 §3.1",
		"A resource has a non-empty id of its own",
		"A client cannot tie the resource to its own record, so it cannot update or delete it.")
	resourceMeta = define("meta", must, form, "RFC 7643 §3.1",
		"meta gives the resource's type, its location, and valid times in order",
		"A client that reads meta cannot tell what the resource is, where it lives or when it changed.")
	passwordNeverReturned = define("password-never-returned", must, access, "RFC 7643 §4.1.1",
		"No user is returned with a password",
		"Anyone who can read users, or a client's logs, gets their passwords.")
	singlePrimary = define("single-primary", must, form, "RFC 7643 §2.4",
		"At most one value of an attribute is primary",
		"Clients cannot tell which address to use.")
	distinctValues = define("distinct-values", should, form, "RFC 7643 §2.4",
		"No attribute holds the same type and value twice",
		"A client shows the value twice, and may remove only one of them.")
	memberRefName = define("member-ref-name", should, form, "RFC 7643 §4.2",
		"A member's reference is named $ref, not $+ref as in GitHub's examples",
		"A client that follows a member's $ref does not find it.")
)

// Rules from the user's own description.
var (
	openAPIRoute = define("openapi-route", should, form, ownAPI,
		"Only a described method and path succeed",
		"A client that is generated from the description cannot make this request.")
	openAPIStatus = define("openapi-status", must, form, ownAPI,
		"The status is a described one",
		"A client that is generated from the description has no rule for this status.")
	openAPIMediaType = define("openapi-media-type", must, form, ownAPI,
		"The media type is a described one",
		"A client that is generated from the description may refuse to read the answer.")
	openAPIBody = define("openapi-body", must, form, ownAPI,
		"The body fits its described schema",
		"A client that is generated from the description cannot parse the answer.")
)

// Rules about requests.
var (
	requestRoute = define("request-route", should, stall, "RFC 7644 §3.2",
		"A request uses a documented method and path",
		"A server that has only the documented operations refuses the request.")
	requestParameters = define("request-parameters", should, stall, "RFC 7644 §3.4.2",
		"Query parameters have values that they can take",
		"A server refuses the query, or ignores the parameter and returns something else.")
	requestMediaType = define("request-media-type", should, stall, formatsPart,
		"A request's body is labelled application/scim+json or application/json",
		"A server may refuse the request with 415.")
	requestJSONBody = define("request-json-body", must, stall, formatsPart,
		"A POST, PUT or PATCH has one JSON object as its body",
		"A server cannot read the request, so the change is not made.")
	requestUserSchema = define("request-user-schema", must, stall, "RFC 7643 §4.1",
		"A user that is sent has its required attributes, and each attribute has its type",
		"A strict server refuses the user, who then gets no account or no update.")
	requestGroupSchema = define("request-group-schema", must, stall, "RFC 7643 §4.2",
		"A group that is sent has its required attributes, and each attribute has its type",
		"A strict server refuses the group, so its members do not get their access.")
	requestPatchSchema = define("request-patch-schema", must, stall, "RFC 7644 §3.5.2",
		"A PATCH is a well-formed PatchOp",
		"A strict server refuses the PATCH, so none of its changes is made.")
	requestSearchSchema = define("request-search-schema", must, stall, "RFC 7644 §3.4.3",
		"A search is a well-formed SearchRequest",
		"A strict server refuses the search.")
	requestBulkSchema = define("request-bulk-schema", must, stall, "RFC 7644 §3.7",
		"A bulk request is a well-formed BulkRequest",
		"A strict server refuses the operation, or the whole request.")
)
