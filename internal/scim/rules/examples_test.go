package rules

const (
	html     = "Content-Type: text/html"
	asJSON   = "Content-Type: application/json"
	location = "Location: " + base + "/Users/7"
)

func httpExamples() []example {
	return []example{
		{"a creation", answer("POST /Users/", 201, goodUser, location, `ETag: W/"1"`), ""},
		{"a relative Location", answer("POST /Users", 201, goodUser, "Location: Users/7"), ""},
		{"no Location", answer("POST /Users", 201, goodUser), "location-header/missing"},
		{"the collection's Location", answer("POST /Users", 201, goodUser, "Location: /v2/Users"), "location-header/other-resource"},
		{"Location without TLS", answer("POST /Users", 201, goodUser, "Location: http://scim.example.test/v2/Users/7"), "location-header/scheme?"},
		{"Location on another host", answer("POST /Users", 201, goodUser, "Location: https://inner.test/v2/Users/7"), "location-header/differs"},
		{"a right Location and a wrong meta", answer("POST /Users", 201, with(goodUser, `"meta":{"location":"/Users/1"}`), location), "meta/location-value"},
		{"an empty 201", answer("POST /Users", 201, "", location), "created-body"},
		{"Content-Location", readUser("", "Content-Location: /v2/Users/1"), "content-location/other-resource"},
		{"another ETag", readUser("", `ETag: W/"2"`), "etag-matches-version"},
		{"a compressed ETag", readUser("", `ETag: W/"1-gzip"`), ""},
		{"an ETag that a proxy weakened", readUser(`"meta":{"version":"\"1\""}`, `ETag: W/"1"`, "Vary: Accept-Encoding"), ""},
		{"a weak ETag and a strong version", readUser(`"meta":{"version":"\"1\""}`, `ETag: W/"1"`), "etag-matches-version/form?"},
		{"a version without quotes", readUser(`"meta":{"version":"1"}`, `ETag: W/"1"`, "Vary: Accept-Encoding"), "etag-matches-version/form?"},
		{"a right Content-Location", readUser("", "Content-Location: /v2/Users/7"), ""},
		{"a receipt for a creation", answer("POST /Users", 201, `{"ok":true}`, location),
			"created-body/not-resource id/missing meta/missing schemas-attribute/missing user-schema/username-missing"},
		{"a password that is kept secret", answer("PUT /Users/7", 200, goodUser, `<{"password":"REDACTED"}`), ""},
		{"a password in a refusal", answer("PUT /Users/7", 400, with(goodError, `"detail":"REDACTED is weak"`), `<{"password":"REDACTED"}`), "password-never-returned/echoed"},
		{"a framework's ETag", readUser(`"meta":{"version":null}`, `ETag: W/"2"`), ""},
		{"HTML", answer("GET /Users/7", 200, "<html>\n", html), "json-body/syntax"},
		{"an empty 200", answer("PATCH /Users/7", 200, ""), "json-body/empty"},
		{"an array", answer("GET /Users/7", 200, "[]"), "json-body/not-object"},
		{"XML on request", answer("GET /Users/7", 200, "<user/>", ">Accept: application/xml"), ""},
		{"JSON as HTML", readUser("", html), "media-type"},
		{"plain JSON unasked", readUser("", asJSON), "scim-media-type"},
		{"plain JSON on request", readUser("", asJSON, ">Accept: application/json"), ""},
		{"204", answer("PATCH /Users/7", 204, ""), ""},
		{"304", answer("GET /Users/7", 304, "", `>If-None-Match: W/"1"`), ""},
		{"304 unasked", answer("GET /Users/7", 304, ""), "documented-status/304"},
		{"a count in words, refused", answer("GET /Users?count=few", 400, goodError), ""},
		{"HEAD", answer("HEAD /Users/7", 200, ""), ""},
		{"OPTIONS", answer("OPTIONS /Users", 200, "GET"), ""},
		{"a redirect of /Me", answer("GET /Me", 308, "<a>", html), ""},
		{"/Me itself", answer("GET /Me", 200, with(goodUser, `"active":1`)), "user-schema/active-type"},
		{"a format suffix", answer("GET /Users/7.scim", 200, goodUser), ""},
		{"a crash", answer("PATCH /Users/7", 500, "trace", html), "no-server-error/patch-users-id"},
		{"501", answer("GET /Me", 501, with(goodError, `"status":"501"`)), ""},
		{"200 for a creation", answer("POST /Users", 200, goodUser), "documented-status/post-200"},
		{"200 for a deletion", answer("DELETE /Users/7", 200, ""), "documented-status/delete-200"},
		{"422", answer("PUT /Users/7", 422, with(goodError, `"status":"422"`)), "documented-status/422"},
		{"a route below a resource", answer("PUT /Users/7/roles/41", 200, "{}"), "documented-route/put-users-id-roles-id"},
		{"a write to discovery", answer("PUT /Schemas", 200, "{}"), "documented-route/put-schemas"},
		{"an endpoint that may be custom", answer("GET /Devices/9", 200, goodDevice), ""},
		{"an unknown parameter", answer("GET /Users?aadOptscim062020&mine=1", 200, list("")), ""},
		{"a count in words", answer("GET /Users?count=few", 200, list("")), "documented-parameters/count"},
	}
}

func errorExamples() []example {
	const challenge = "WWW-Authenticate: Bearer"
	refuse := func(attributes, want string, extras ...string) example {
		return example{"an error with " + attributes, answer("POST /Users", 400, with(goodError, attributes), extras...), want}
	}
	return []example{
		refuse(`"scimType":"expiredCursor"`, ""),
		refuse(`"status":400`, "error-schema/status-type"),
		refuse(`"status":true`, "error-schema/status-type"),
		refuse(`"status":"409"`, "error-status"),
		refuse(`"status":"Bad Request"`, "error-status"),
		refuse(`"schemas":null`, "error-schema/schemas-missing"),
		refuse(`"schemas":["urn:other"]`, "error-schema/schemas-value"),
		refuse(`"scimType":"oops"`, "error-scim-type"),
		refuse(`"detail":"d"`, "scim-media-type/error", asJSON),
		{"a framework's error", answer("POST /Users", 400, `{"message":"no"}`), "error-schema/not-scim"},
		{"an error page", answer("POST /Users", 400, "<html>", html), "json-body/error"},
		{"a bare 404", answer("GET /Users/7", 404, ""), "error-schema/no-body"},
		{"a bare 404 for no route", answer("GET /Nothing", 404, ""), "unknown-route-error-schema"},
		{"a page for an optional route", answer("POST /Bulk", 404, "<html>", html), "unknown-route-error-schema"},
		{"a SCIM 405", answer("DELETE /Users", 405, with(goodError, `"status":"405"`)), ""},
		{"a web server's limit", answer("GET /Users", 414, "<html>", html), ""},
		{"a 401", answer("GET /Users", 401, with(goodError, `"status":"401"`), challenge), ""},
		{"a challenge without a scheme", answer("GET /Users", 401, with(goodError, `"status":"401"`), `WWW-Authenticate: realm="scim"`), "www-authenticate/no-scheme"},
		{"no challenge", answer("GET /Users", 401, with(goodError, `"status":"401"`)), "www-authenticate"},
		{"a gateway's 401", answer("GET /Users", 401, `{"error":"invalid_token"}`, challenge, asJSON), "unauthenticated-error-schema"},
		{"a gateway's 403", answer("GET /Users", 403, "<html>", html), "unauthenticated-error-schema"},
		{"a 401 with the server's usual flaw", answer("GET /Users", 401, with(goodError, `"status":401`), challenge), "error-schema/status-type"},
	}
}

// userFaults give the same faults in a single user, a listed one and one in a bulk response.
var userFaults = map[string]string{
	`"title":"t"`:                      "",
	`"password":""`:                    "",
	`"userName":null`:                  "user-schema/username-missing",
	`"ACTIVE":"true"`:                  "user-schema/active-type",
	`"emails":[{"value":1}]`:           "user-schema/emails.value-type",
	`"id":7`:                           "id/type",
	`"id":""`:                          "id/empty",
	`"id":null`:                        "id/missing",
	`"meta":null`:                      "meta/missing",
	`"meta":"m"`:                       "meta/type",
	`"meta":{"created":null}`:          "meta/created-missing",
	`"meta":{"created":"2024-05-06"}`:  "meta/created-format",
	`"meta":{"resourceType":"user"}`:   "meta/resourcetype-value",
	`"meta":{"location":"/Groups/7"}`:  "meta/location-value",
	`"meta":{"location":"/Users/77"}`:  "meta/location-value",
	`"Password":"REDACTED"`:            "password-never-returned",
	`"password_hash":"h"`:              "password-never-returned/other-attribute",
	`"account":{"password":"h"}`:       "password-never-returned/other-attribute",
	`"passwordPolicy":"strict"`:        "",
	`"schemas":[]`:                     "schemas-attribute/empty",
	`"schemas":` + userURN:             "schemas-attribute/type",
	enterprise + `:{"department":"d"}`: "schemas-attribute/extension-missing",
	enterprise + `:{"manager":{}}`:     "",

	`"schemas":[` + userURN + `,` + enterprise + `],` + enterprise + `:{"division":"d"}`: "",
	`"schemas":[` + userURN + `,` + userURN + `]`:                                        "schemas-attribute/duplicate",
	`"schemas":[` + userURN + `,` + enterprise + `],` + enterprise + `:{"manager":"7"}`:  "enterprise-schema/manager-type",
	`"id":"a|b c","meta":{"location":"/Users/a%7Cb%20c"}`:                                "",
	`"id":"bulkId:1","meta":{"location":"/Users/bulkId:1"}`:                              "id/reserved",
	`"meta":{"lastModified":"2024-05-06T08:08:08+01:00"}`:                                "meta/order",
	`"meta":{"created":"2024-05-06T07:08:10.5Z"}`:                                        "",
	`"roles":[{"value":"a","primary":true},{"value":"b","Primary":true}]`:                "single-primary",
	`"roles":[{"value":"a"},{"value":"a"}]`:                                              "distinct-values",
}

func resourceExamples() []example {
	bare := `{"id":"7","userName":"ada"}`
	examples := []example{
		{"nulls", answer("GET /Users/7", 200, goodUser[:len(goodUser)-1]+`,"title":null,"password":null,"roles":null}`), ""},
		{"no schemas", readUser(`"schemas":null`), "schemas-attribute/missing"},
		{"another core schema", readUser(`"schemas":["urn:other"]`), "schemas-attribute/core-missing"},
		{"no schemas when projected", answer("GET /Users/7?attributes=userName", 200, bare), "schemas-attribute/missing-projected"},
		{"no schemas when listed", answer("GET /Users", 200, list("", with(goodUser, `"schemas":null`))), "listed-schemas"},
		{"a projected list", answer("GET /Users?Attributes=userName", 200, list("", bare)), ""},
		{"a projected search", answer("POST /Users/.search", 200, list("", bare), `<{"attributes":["userName"]}`), ""},
		{"no id when projected", answer("GET /Users?attributes=userName", 200, list("", `{"userName":"ada"}`)), "id/missing-projected"},
		{"what was excluded", answer("GET /Users/7?excludedAttributes=meta,+urn:x:User:userName", 200, with(goodUser, `"userName":null,"meta":null`)), ""},
		{"what was not excluded", answer("GET /Users/7?excludedAttributes=emails", 200, with(goodUser, `"userName":null`)), "user-schema/username-missing"},
		{"a certificate", readUser(`"x509Certificates":[{"value":"x.1"}]`), "user-schema/x509certificates.value-format"},
		{"a pseudonym for a certificate", answer("GET /Users", 200, list("", with(goodUser, `"x509Certificates":[{"value":"x.1"}]`))), ""},
		{"a group", answer("GET /Groups/8", 200, goodGroup), ""},
		{"a nameless group", answer("GET /Groups/8", 200, with(goodGroup, `"displayName":null`)), "group-schema/displayname-missing"},
		{"a mixed search", answer("POST /.search", 200, list("", goodUser, with(goodGroup, `"members":{}`), goodDevice)), "group-schema/members-type"},
	}
	for attributes, want := range userFaults {
		user := with(goodUser, attributes)
		examples = append(examples,
			example{"a user with " + attributes, answer("GET /Users/7", 200, user), want},
			example{"a listed user with " + attributes, answer("GET /Users", 200, list("", user)), want},
			bulkAnswer(`"method":"PUT","location":"l","status":"200","response":`+user, want))
	}
	return examples
}

func bulkAnswer(operation, want string) example {
	return example{"a bulk operation with " + operation, answer("POST /Bulk", 200, `{"schemas":["`+messagePrefix+`BulkResponse"],"Operations":[{`+operation+`}]}`), want}
}

func messageExamples() []example {
	examples := []example{
		{"no Resources of none", answer("GET /Users", 200, list(`"Resources":null,"startIndex":0`)), ""},
		{"no Resources of some", answer("GET /Users", 200, list(`"Resources":null,"totalResults":3`)), "list-schema/resources-missing"},
		{"an empty first page", answer("GET /Users", 200, list(`"totalResults":3`)), "list-schema/resources-empty"},
		{"an empty first page by cursor", answer("GET /Users?cursor", 200, list(`"totalResults":3`)), "list-schema/resources-empty"},
		{"an empty page that leads on", answer("GET /Users?cursor", 200, list(`"totalResults":3,"nextCursor":"c"`)), ""},
		{"an empty last page", answer("GET /Users?startIndex=3", 200, list(`"totalResults":3`)), ""},
		{"an empty page for count=0", answer("GET /Users?count=0", 200, list(`"totalResults":3`)), ""},
		{"a device's uniqueness", answer("GET /Schemas", 200, list("", with(goodSchema, `"attributes":[{"name":"a","uniqueness":"Manufacturer"}]`))), ""},
		{"an unknown uniqueness", answer("GET /Schemas", 200, list("", with(goodSchema, `"attributes":[{"name":"a","uniqueness":"tenant"}]`))),
			"schema-schema/attributes.uniqueness-value?"},
		{"empty outcomes", answer("POST /Bulk", 200, `{"schemas":["`+messagePrefix+`BulkResponse"],"Operations":[]}`, `<{"Operations":[{}]}`), "bulk-schema/operations-empty"},
		{"no Resources for count=0", answer("GET /Users?count=0", 200, list(`"Resources":null,"totalResults":3`)), ""},
		{"no Resources past the end", answer("GET /Users?startIndex=4", 200, list(`"Resources":null,"totalResults":3`)), ""},
		{"Resources as an object", answer("GET /Users", 200, list(`"Resources":{"a":1}`, goodUser)), "list-schema/resources-type"},
		{"no total", answer("GET /Users", 200, list(`"totalResults":null`)), "list-schema/totalresults-missing"},
		{"a total in quotes", answer("GET /Users", 200, list(`"totalResults":"1"`, goodUser)), "list-schema/totalresults-type"},
		{"a low total", answer("GET /Users", 200, list(`"totalResults":0`, goodUser)), "list-schema/totalresults-low"},
		{"no total by cursor", answer("GET /Users?cursor", 200, list(`"totalResults":null`, goodUser)), ""},
		{"no index by cursor", answer("GET /Users", 200, list(`"totalResults":5,"startIndex":null,"nextCursor":"c"`, goodUser)), ""},
		{"no index in a part", answer("GET /Users", 200, list(`"totalResults":5,"startIndex":null`, goodUser)), "list-schema/startindex-missing"},
		{"counting from 0", answer("GET /Users", 200, list(`"startIndex":0`, goodUser)), "list-schema/startindex-value"},
		{"a bare array", answer("GET /Users", 200, "["+goodUser+"]"), "list-schema/not-object"},
		{"a user twice", answer("GET /Users", 200, list("", goodUser, goodUser)), "id/duplicate"},
		{"the capacity as itemsPerPage", answer("GET /Users?count=50", 200, list(`"itemsPerPage":50`, goodUser)), "items-per-page"},
		{"too many", answer("GET /?count=1", 200, list("", goodUser, goodGroup)), "page-size"},
		{"any for count=0", answer("GET /Users?count=0", 200, list("", goodUser)), "page-size/zero"},
		{"a configuration", answer("GET /ServiceProviderConfig", 200, goodConfig), ""},
		{"no limit", answer("GET /ServiceProviderConfig", 200, with(goodConfig, `"filter":{"maxResults":null}`)), "config-schema/filter.maxresults-missing"},
		{"discovery ignores paging", answer("GET /ResourceTypes?count=0", 200, list(`"itemsPerPage":10`, goodType)), ""},
		{"no endpoint", answer("GET /ResourceTypes/User", 200, with(goodType, `"endpoint":null`)), "resource-type-schema/endpoint-missing"},
		{"a schema", answer("GET /Schemas/urn:example:Device", 200, goodSchema), ""},
		{"an unknown type", answer("GET /Schemas", 200, list("", with(goodSchema, `"attributes":[{"name":"a","type":"text"}]`))), "schema-schema/attributes.type-value"},
		{"a null in a schema", answer("GET /Schemas", 200, list("", with(goodSchema, `"attributes":[{"name":"a","type":null}]`))), "no-nulls-in-schemas"},
		{"a listed schema without schemas", answer("GET /Schemas", 200, list("", with(goodSchema, `"schemas":null`))), "listed-schemas/schema"},
		{"no outcomes", answer("POST /Bulk", 200, `{"schemas":["`+messagePrefix+`BulkResponse"]}`, `<{"Operations":[{}]}`), "bulk-schema/operations-missing"},
	}
	for operation, want := range map[string]string{
		`"method":"POST","location":"l","status":{"code":201}`:   "",
		`"method":"POST","status":"400","response":` + goodError: "",
		`"method":"POST","status":"409","response":` + goodError: "error-status",
		`"method":"POST","status":"400"`:                         "bulk-schema/operations.response-missing",
		`"method":"POST","status":"201"`:                         "bulk-schema/operations.location-missing",
		`"method":"POST","status":"500"`:                         "no-server-error/bulk-operation",
		`"method":"POST","status":"Created"`:                     "bulk-schema/operations.status-value",
		`"method":"POST"`:                                        "bulk-schema/operations.status-missing",
	} {
		examples = append(examples, bulkAnswer(operation, want))
	}
	return examples
}

func declaredExamples() []example {
	device := func(query, attributes, want string) example {
		return example{"a device with " + attributes + query, answer("GET /Devices/9"+query, 200, with(goodDevice, attributes)), want}
	}
	return []example{
		device("", `"Ports":[1,2.0],"seen":"2024-05-06T07:08:09","weight":1.5,"key":"QQ","other":[]`, ""),
		device("", `"ports":[1.5]`, "declared-schema/device.ports-type"),
		device("", `"ports":1`, "declared-schema/device.ports-plurality"),
		device("", `"weight":[1]`, "declared-schema/device.weight-plurality"),
		device("", `"seen":"today"`, "declared-schema/device.seen-type"),
		device("", `"pin":"1"`, "declared-schema/device.pin-returned-never"),
		device("", `"log":"l"`, "declared-schema/device.log-returned-request"),
		device("?attributes=log", `"log":"l"`, ""),
		device("", `"_Row Näme":1`, "declared-attributes/device.row-n-me"),
		device("", `"id":null`, "id/missing"),
		{"a requested attribute after a write", answer("PUT /Devices/9", 200, with(goodDevice, `"log":"l"`)), ""},
		{"pseudonyms in a list", answer("GET /Devices", 200, list("", with(goodDevice, `"seen":"x.1","key":"x.2"`))), ""},
		{"wrong types in a list", answer("GET /Devices", 200, list("", with(goodDevice, `"seen":1`))), "declared-schema/device.seen-type"},
		{"default sub-attributes", readUser(""), ""},
		{"an undeclared part", readUser(`"name":{"middleName":"m"}`), "declared-attributes/user.name.middlename"},
		{"what the standard schema found", readUser(`"active":"yes","emails":{"value":"e"}`), "user-schema/active-type user-schema/emails-type"},
		{"a path that was stored as a key", readUser(`"urn:example:2.0:Badge:level":1`), "declared-attributes/user.urn-example-2.0-badge-level"},
		{"a declared password", readUser(`"password":"p"`), "password-never-returned"},
		{"what the enterprise schema found", readUser(`"schemas":[` + userURN + `,` + enterprise + `],` + enterprise + `:{"department":1}`), "enterprise-schema/department-type"},
		{"a custom extension", readUser(`"schemas":[` + userURN + `,"urn:example:2.0:Badge"],"urn:example:2.0:Badge":{"level":"1"}`), "declared-schema/example-badge.level-type"},
		{"an undeclared extension", readUser(`"schemas":[` + userURN + `,"urn:other"]`), "schemas-attribute/undeclared"},
		{"an undeclared endpoint", answer("GET /Nothing/4f2", 200, "{}"), "documented-route/unknown-endpoint"},
	}
}

func managedExamples() []example {
	return []example{
		{"no Location", answer("POST /Users", 201, goodUser), ""},
		{"GitHub's error", answer("GET /Users/7", 404, `{"message":"m","status":404}`, asJSON), ""},
		{"a bare 401", answer("GET /Users", 401, ""), ""},
		{"a bare 409", answer("POST /Users", 409, ""), ""},
		{"GitHub's media type", readUser("", "Content-Type: application/vnd.github+json", ">Accept: application/vnd.github+json"), ""},
		{"a loose list", answer("GET /Users", 200, list(`"itemsPerPage":20`, with(goodUser, `"meta":null`))), ""},
		{"no meta alone", readUser(`"meta":null`), "meta/missing"},
		{"an email without a value", readUser(`"emails":[{"type":"work"}]`), "user-schema/emails.value-missing"},
		{"$ref", answer("GET /Groups/8", 200, goodGroup), ""},
		{"$+ref", answer("GET /Groups/8", 200, with(goodGroup, `"members":[{"value":"7","$+ref":"r","displayName":"d"}]`)), "member-ref-name"},
		{"an endpoint in lower case", answer("GET /users", 200, list("")), "documented-route/unknown-endpoint"},
		{"204 for a user", answer("PATCH /Users/7", 204, ""), "documented-status/patch-204"},
		{"204 for a group", answer("PATCH /Groups/8", 204, ""), ""},
		{"an unlisted refusal", answer("GET /Users", 412, "{}"), "documented-status/412"},
		{"any refusal without a User-Agent", answer("GET /Users", 412, "{}", ">User-Agent: "), ""},
	}
}

const ownDescription = `{"openapi":"3.0.3","info":{"title":"t","version":"1"},"paths":{"/v2/Users/{id}":{
	"parameters":[{"name":"id","in":"path","required":true,"schema":{"type":"string"}}],
	"get":{"responses":{"200":{"description":"d","content":{"application/scim+json":{"schema":{"required":["name"]}}}}}}}}}`

func ownExamples() []example {
	return []example{
		{"a described user", readUser(""), ""},
		{"an undescribed route", answer("DELETE /Users/7", 204, ""), "openapi-route/delete-users-id"},
		{"an undescribed status", answer("GET /Users/7", 400, goodError), "openapi-status/get-users-id-400"},
		{"an undescribed media type", readUser("", asJSON, ">Accept: application/json"), "openapi-media-type/application-json"},
		{"a body that does not fit", readUser(`"name":null`), "openapi-body/users.name-missing"},
		{"no body", answer("GET /Users/7", 200, ""), "json-body/empty openapi-body/users-not-json"},
		{"a projected body", answer("GET /Users/7?excludedAttributes=name", 200, with(goodUser, `"name":null`)), ""},
	}
}

func requestExamples() []example {
	send := func(line, body, want string) example {
		return example{line + " " + body, answer(line, 400, "", "<"+body), want}
	}
	message := func(name, attributes string) string {
		return `{"schemas":["` + messagePrefix + name + `"],` + attributes + `}`
	}
	patch := func(operation, want string) example {
		return send("PATCH /Groups/8", message("PatchOp", `"Operations":[`+operation+`]`), want)
	}
	return []example{
		send("GET /Users?count=1&mine=2", "", ""),
		send("GET /Devices", "", ""),
		send("GET /Users?sortOrder=up", "", "request-parameters/sortorder-value"),
		send("PUT /Users", goodUser, "request-route/put-users"),
		send("POST /Users", "{", "request-json-body/syntax"),
		send("POST /Users", "[]", "request-json-body/not-object"),
		{"a form", answer("POST /Users", 400, "", "<"+goodUser, ">Content-Type: text/plain"), "request-media-type"},
		send("PUT /Users/7", with(goodUser, `"id":1,"meta":"ignored"`), ""),
		send("POST /Users", with(goodUser, `"userName":null`), "request-user-schema/username-missing"),
		send("POST /Users", with(goodUser, enterprise+`:{"manager":"7"}`), "request-user-schema/enterprise.manager-type"),
		send("POST /Groups", goodGroup, ""),
		send("POST /Groups", with(goodGroup, `"schemas":["schemas"]`), "request-group-schema/schemas-value"),
		patch(`{"op":"Replace","path":"title","value":null}`, ""),
		patch(``, "request-patch-schema/operations-empty"),
		patch(`{"op":"move"}`, "request-patch-schema/operations.op-value"),
		patch(`{"op":"remove"}`, "request-patch-schema/operations.path-missing"),
		patch(`{"op":"add","path":"title"}`, "request-patch-schema/operations.value-missing"),
		send("POST /.search", message("SearchRequest", `"count":1`), ""),
		send("POST /Users/.search", message("SearchRequest", `"count":"1"`), "request-search-schema/count-type"),
		send("POST /Bulk", message("BulkRequest", `"Operations":[{"method":"DELETE","path":"/Users/7"}]`), ""),
		send("POST /Bulk", message("BulkRequest", `"Operations":[{"method":"POST","path":"/Users"}]`),
			"request-bulk-schema/operations.bulkid-missing request-bulk-schema/operations.data-missing"),
	}
}
