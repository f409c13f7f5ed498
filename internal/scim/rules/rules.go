package rules

import "slices"

// Rule is something that every response, or every request, must keep.
type Rule struct {
	Name string
	// Description ends with the level and the source.
	Description string
	// Level is "must" or "should", and Source is where the rule stands. Under a
	// GitHub set, GitHub's page takes the place of the RFC.
	Level, Source string
}

// Rules returns every rule. Those named request-… are InspectRequest's.
func Rules() []Rule { return slices.Clone(catalogue) }

// rule is an index into catalogue.
type rule uint8

var catalogue []Rule

func define(name, level, source, description string) rule {
	keyword := "MUST"
	if level == should {
		keyword = "SHOULD"
	}
	catalogue = append(catalogue, Rule{name, description + " (" + keyword + ", " + source + ")", level, source})
	if len(catalogue) > 64 {
		panic("inspect: check.applied has no bit for the rule " + name)
	}
	return rule(len(catalogue) - 1)
}

const (
	must        = "must"
	should      = "should"
	ownAPI      = "your OpenAPI description"
	errorsPart  = "RFC 7644 §3.12"
	formatsPart = "RFC 7644 §3.8"
)

// Rules about HTTP.
var (
	jsonBody             = define("json-body", must, formatsPart, "A body is one JSON object in UTF-8, and a 200 has one")
	mediaType            = define("media-type", must, formatsPart, "A JSON body is labelled application/scim+json or application/json")
	scimMediaType        = define("scim-media-type", should, formatsPart, "A body is labelled application/scim+json, unless the client asked for application/json")
	noServerError        = define("no-server-error", should, errorsPart, "No request ends in a 5xx; 501, and a gateway's 502 to 504, aside")
	documentedStatus     = define("documented-status", should, errorsPart, "The status is one that is documented for the operation")
	documentedRoute      = define("documented-route", should, "RFC 7644 §3.2", "Only a documented method and path succeed")
	documentedParameters = define("documented-parameters", should, errorsPart, "No request succeeds with a value that a documented query parameter cannot take")
	createdBody          = define("created-body", should, "RFC 7644 §3.3", "A 201 holds the new resource")
	locationHeader       = define("location-header", must, "RFC 7644 §3.3", "A 201 has a Location header that names the new resource, as meta.location does")
	contentLocation      = define("content-location", must, "RFC 7643 §3.1", "A Content-Location header, if there is one, agrees with meta.location")
	etagMatchesVersion   = define("etag-matches-version", must, "RFC 7643 §3.1", "The ETag header and meta.version agree where both are sent")
	wwwAuthenticate      = define("www-authenticate", must, "RFC 7644 §2", "A 401 has a WWW-Authenticate header")
)

// Rules about messages.
var (
	listSchema                 = define("list-schema", must, "RFC 7644 §3.4.2", "A query's results come as a well-formed ListResponse")
	itemsPerPage               = define("items-per-page", should, "RFC 7644 §3.4.2.4", "itemsPerPage is the number of resources in the page")
	pageSize                   = define("page-size", must, "RFC 7644 §3.4.2.4", "A page holds no more resources than count asks for")
	errorSchema                = define("error-schema", must, errorsPart, "A refusal has a well-formed error body")
	errorStatus                = define("error-status", must, errorsPart, "An error's status equals the HTTP status")
	errorScimType              = define("error-scim-type", should, errorsPart, "An error's scimType, if it has one, is a defined keyword")
	unauthenticatedErrorSchema = define("unauthenticated-error-schema", should, errorsPart, "A 401 or 403, which a gateway may send, has a SCIM error body too")
	unknownRouteErrorSchema    = define("unknown-route-error-schema", should, errorsPart, "A 404 or 405 for a route that the server lacks, which its framework may send, has a SCIM error body too")
	bulkSchema                 = define("bulk-schema", must, "RFC 7644 §3.7", "A bulk request is answered by a well-formed BulkResponse")
	configSchema               = define("config-schema", must, "RFC 7643 §5", "The service provider's configuration is well formed")
	resourceTypeSchema         = define("resource-type-schema", must, "RFC 7643 §6", "A resource type is well formed")
	schemaSchema               = define("schema-schema", must, "RFC 7643 §7", "A schema is well formed")
	noNullsInSchemas           = define("no-nulls-in-schemas", must, "Microsoft's SCIM tutorial for Entra ID", "Nothing under /Schemas is null")
)

// Rules about resources, whether alone, listed or in a bulk response.
var (
	userSchema            = define("user-schema", must, "RFC 7643 §4.1", "A user has its required attributes, and each attribute has its type")
	groupSchema           = define("group-schema", must, "RFC 7643 §4.2", "A group has its required attributes, and each attribute has its type")
	enterpriseSchema      = define("enterprise-schema", must, "RFC 7643 §4.3", "Each attribute of the enterprise extension has its type")
	declaredSchema        = define("declared-schema", must, "RFC 7643 §7", "Values keep the type, plurality and returned that the server's own /Schemas gives them")
	declaredAttributes    = define("declared-attributes", should, "RFC 7643 §7", "A resource holds only attributes that the server's own /Schemas declares")
	schemasAttribute      = define("schemas-attribute", must, "RFC 7643 §3", "schemas names the core schema and each extension in use, once each, and none that the resource type lacks")
	listedSchemas         = define("listed-schemas", should, "RFC 7643 §3", "A resource in a list has schemas too")
	resourceID            = define("id", must, "RFC 7643 §3.1", "A resource has a non-empty id of its own")
	resourceMeta          = define("meta", must, "RFC 7643 §3.1", "meta gives the resource's type, its location, and valid times in order")
	passwordNeverReturned = define("password-never-returned", must, "RFC 7643 §4.1.1", "No user is returned with a password")
	singlePrimary         = define("single-primary", must, "RFC 7643 §2.4", "At most one value of an attribute is primary")
	distinctValues        = define("distinct-values", should, "RFC 7643 §2.4", "No attribute holds the same type and value twice")
	memberRefName         = define("member-ref-name", should, "RFC 7643 §4.2", "A member's reference is named $ref, not $+ref as in GitHub's examples")
)

// Rules from the user's own description.
var (
	openAPIRoute     = define("openapi-route", must, ownAPI, "Only a described method and path succeed")
	openAPIStatus    = define("openapi-status", must, ownAPI, "The status is a described one")
	openAPIMediaType = define("openapi-media-type", must, ownAPI, "The media type is a described one")
	openAPIBody      = define("openapi-body", must, ownAPI, "The body fits its described schema")
)

// Rules about requests.
var (
	requestRoute        = define("request-route", should, "RFC 7644 §3.2", "A request uses a documented method and path")
	requestParameters   = define("request-parameters", should, "RFC 7644 §3.4.2", "Query parameters have values that they can take")
	requestMediaType    = define("request-media-type", should, formatsPart, "A request's body is labelled application/scim+json or application/json")
	requestJSONBody     = define("request-json-body", must, formatsPart, "A POST, PUT or PATCH has one JSON object as its body")
	requestUserSchema   = define("request-user-schema", must, "RFC 7643 §4.1", "A user that is sent has its required attributes, and each attribute has its type")
	requestGroupSchema  = define("request-group-schema", must, "RFC 7643 §4.2", "A group that is sent has its required attributes, and each attribute has its type")
	requestPatchSchema  = define("request-patch-schema", must, "RFC 7644 §3.5.2", "A PATCH is a well-formed PatchOp")
	requestSearchSchema = define("request-search-schema", must, "RFC 7644 §3.4.3", "A search is a well-formed SearchRequest")
	requestBulkSchema   = define("request-bulk-schema", must, "RFC 7644 §3.7", "A bulk request is a well-formed BulkRequest")
)
