# Authentication, formats, errors, bulk, versions and security.

# RFC 7643 §1.1: conventions
- id: 7643-1.1-quotes-not-in-values
  level: must
  keyword: MUST NOT
  text: Quotation marks that the RFC prints around a literal are no part of its value.
  excluded: untestable
  reason: It tells people how to read the RFC; each literal is checked under its own rule.

# RFC 7643 §1.2: definitions
- id: 7643-1.2-simple-has-no-sub-attributes
  level: must
  keyword: MUST NOT
  text: An attribute of a type other than complex has no sub-attributes.
  covered-by: [rfc.discovery.attribute-definitions]

# RFC 7643 §9.2: passwords
- id: 7643-9.2-no-cleartext-storage
  level: must
  keyword: MUST NOT
  text: Passwords are never stored in the clear.
  excluded: untestable
  reason: Storage cannot be seen over HTTP.
- id: 7643-9.2-credential-storage-practice
  level: should
  keyword: SHOULD
  text: Stored credentials are protected as RFC 6819 advises.
  excluded: untestable
  reason: Storage cannot be seen over HTTP.

# RFC 7643 §9.3: privacy
- id: 7643-9.3-minimal-data
  level: should
  text: Each party sends or accepts only the personal data that is needed.
  excluded: untestable
  reason: What is needed is a business decision.
- id: 7643-9.3-identifiers-per-tenant
  level: should
  text: Identifiers are bound to a tenant, and only those who need data can reach it.
  excluded: untestable
  reason: It takes credentials for a second tenant.

# RFC 7643 §10.2.1: the URN namespace
- id: 7643-10.2.1-urn-structure
  level: should
  text: A schema URN under urn:ietf:params:scim continues with schemas or api, then a name.
  covered-by: [rfc.discovery.schema-conventions]
- id: 7643-10.2.1-name-not-reallocated
  level: must
  keyword: MUST NOT
  text: A registered name is never given a new purpose.
  excluded: untestable
  reason: It binds the IANA registry.
- id: 7643-10.2.1-meanings-fixed
  level: must
  keyword: MUST
  text: Rules for a sub-namespace keep the meaning of its values fixed.
  excluded: untestable
  reason: It binds authors of specifications.

# RFC 7643 §10.3.1: registration
- id: 7643-10.3.1-expert-review
  level: must
  keyword: MUST
  text: New core and API schemas need expert review and an RFC.
  excluded: untestable
  reason: It binds the registration process.
- id: 7643-10.3.1-rfc-for-data-types
  level: must
  keyword: REQUIRED
  text: A new data type that alters existing properties needs an RFC.
  excluded: untestable
  reason: It binds the registration process.
- id: 7643-10.3.1-rfc-for-schema-changes
  level: must
  keyword: REQUIRED
  text: A URI that alters a schema from an RFC needs an RFC itself.
  excluded: untestable
  reason: It binds the registration process.
- id: 7643-10.3.1-template-included
  level: must
  keyword: MUST
  text: An RFC that defines schema URIs holds their registration templates.
  excluded: untestable
  reason: It binds authors of specifications.
- id: 7643-10.3.1-attributes-included
  level: should
  keyword: SHOULD
  text: Such an RFC also lists the attributes that it defines.
  excluded: untestable
  reason: It binds authors of specifications.

# RFC 7644 §1.2: conventions
- id: 7644-1.2-percent-encoding
  level: must
  keyword: MUST
  text: 'URLs are percent-encoded: the server decodes those it receives and encodes those it gives out.'
  covered-by: [rfc.discovery.schema-by-encoded-uri]

# RFC 7644 §1.3: definitions
- id: 7644-1.3-base-uri-no-query
  level: must
  keyword: MUST NOT
  text: The base URI has no query string, so neither do the resource locations built on it.
  covered-by: [rfc.media.location-without-query]

# RFC 7644 §2: authentication
- id: 7644-2-no-weak-tokens
  level: should
  keyword: SHOULD NOT
  text: Tokens issued after weak or no authentication are not used, one-time cases aside.
  excluded: untestable
  reason: How a token was issued lies outside the protocol.
- id: 7644-2-token-validated
  level: must
  text: A bearer token is validated, so an invented one gives no access to protected resources.
  covered-by: [
    rfc.auth.wrong-token, rfc.auth.wrong-token-list-groups, rfc.auth.wrong-token-filter-users, rfc.auth.wrong-token-me,
    rfc.auth.wrong-token-list-root, rfc.auth.wrong-token-search-*, rfc.auth.wrong-token-read-*, rfc.auth.wrong-token-create-*,
    rfc.auth.wrong-token-endpoint.<type>, rfc.auth.replace-*, rfc.auth.patch-*, rfc.auth.delete-*, rfc.auth.bulk, rfc.auth.empty-token,
    rfc.auth.wrong-basic]
- id: 7644-2-basic-with-other-factors
  level: should
  keyword: SHOULD
  text: Basic authentication is paired with another factor.
  excluded: untestable
  reason: It is a deployment choice that a bearer token does not reveal.
- id: 7644-2-www-authenticate
  level: must
  keyword: SHALL
  text: A 401 names the supported schemes in a WWW-Authenticate header.
  covered-by: [rfc.response.www-authenticate]
- id: 7644-2-access-policy
  level: must
  keyword: MUST
  text: Access is decided by a policy for the authenticated client. Its model is left open, but a server that takes tokens lets no unknown caller change what a client created.
  covered-by: [rfc.auth.replace-*, rfc.auth.patch-*, rfc.auth.delete-*, rfc.auth.bulk]
- id: 7644-2-security-subject
  level: must
  keyword: MUST
  text: A client known by cookie or TLS certificate is tied to a security subject.
  excluded: untestable
  reason: The mapping is internal and needs other kinds of credential.
- id: 7644-2-subject-considered
  level: should
  keyword: SHOULD
  text: The server weighs whether the caller may do this to this resource.
  excluded: untestable
  reason: It takes callers with different, known rights.

# RFC 7644 §2.1: tokens as authorizations
- id: 7644-2.1-grant-and-scopes
  level: should
  keyword: SHOULD
  text: Access rules take account of a token's grant type and scopes.
  excluded: untestable
  reason: It takes tokens with different, known scopes.
- id: 7644-2.1-subject-from-grant
  level: should
  keyword: SHOULD
  text: The security subject is derived from the authorization.
  excluded: untestable
  reason: The mapping is internal.
- id: 7644-2.1-oauth-threats
  level: must
  keyword: MUST
  text: Users of OAuth tokens heed the threats listed in RFC 7521.
  excluded: untestable
  reason: It is a duty of design review.
- id: 7644-2.1-other-token-threats
  level: must
  keyword: MUST
  text: Users of other token formats heed the equivalent threats.
  excluded: untestable
  reason: It is a duty of design review.

# RFC 7644 §3.1: background
- id: 7644-3.1-json-objects
  level: must
  text: Resources and messages travel as JSON objects.
  covered-by: [rfc.response.json-body]
- id: 7644-3.1-media-type
  level: should
  text: Bodies are labelled application/scim+json, with or without parameters. Section 8.1 makes this a recommendation.
  covered-by: [rfc.response.scim-media-type]
- id: 7644-3.1-message-urn-prefix
  level: must
  keyword: MUST
  text: A protocol message's schemas holds a URI under urn:ietf:params:scim:api:.
  covered-by: [rfc.response.error-schema]
- id: 7644-3.1-messages-not-discoverable
  level: must
  keyword: SHALL NOT
  text: /Schemas offers no schema under urn:ietf:params:scim:api:, in the list or singly.
  covered-by: [rfc.discovery.schema-ids]
- id: 7644-3.1-no-exact-echo-expected
  level: should
  keyword: SHOULD NOT
  text: A client does not count on getting back exactly what it sent.
  excluded: client
  reason: It is about what a client expects.
- id: 7644-3.1-response-reflects-state
  level: must
  keyword: SHALL
  text: A response shows the resource as the server holds it, so a fresh read agrees.
  covered-by: [rfc.media.response-shows-stored]

# RFC 7644 §3.2: endpoints and methods
- id: 7644-3.2-users-endpoint
  level: must
  text: Users, where offered, are at /Users.
  covered-by: [rfc.discovery.lists-users]
- id: 7644-3.2-groups-endpoint
  level: must
  text: Groups, where offered, are at /Groups.
  covered-by: [rfc.discovery.lists-groups]
- id: 7644-3.2-one-endpoint-per-type
  level: must
  text: Each resource type has a single endpoint.
  erratum: 8365
  covered-by: [rfc.discovery.distinct-resource-types]
- id: 7644-3.2-plural-endpoints
  level: should
  keyword: SHOULD
  text: A custom resource type's endpoint is the plural of its name. Irregular plurals are legitimate.
  excluded: untestable
  reason: A plural may be irregular, the same as the singular, or in another language, so no endpoint can be called wrong.
- id: 7644-3.2-discover-endpoints
  level: should
  keyword: SHOULD
  text: A client learns endpoints from /ResourceTypes.
  excluded: client
  reason: It is about how a client finds endpoints.
- id: 7644-3.2-put-never-creates
  level: must
  keyword: MUST NOT
  text: PUT to an id that does not exist creates nothing.
  covered-by: [rfc.error.replace-unknown-*]
- id: 7644-3.2-error-in-http-status
  level: should
  keyword: SHOULD
  text: A failure shows in the HTTP status, not only in the body.
  covered-by: [rfc.error.read-unknown-*]
- id: 7644-3.2-error-status-in-body
  level: should
  keyword: SHOULD
  text: A failure's status is repeated in the body.
  covered-by: [rfc.response.error-status]

# RFC 7644 §3.7: bulk (binding where claimed)
- id: 7644-3.7-methods
  level: must
  text: A bulk request can hold POST, PUT, PATCH and DELETE operations, each acting as it would alone.
  covered-by: [rfc.bulk.create-*, rfc.bulk.replace-*, rfc.bulk.patch-*, rfc.bulk.delete-*, rfc.bulk.duplicate-status]
- id: 7644-3.7-request-schema
  level: must
  text: A bulk request lists the BulkRequest URN in schemas.
  excluded: client
  reason: It shapes the request; a refusal falls under invalidSyntax in section 3.12.
- id: 7644-3.7-response-schema
  level: must
  text: A bulk response lists the BulkResponse URN in schemas.
  covered-by: [rfc.response.bulk-schema]
- id: 7644-3.7-fail-on-errors
  level: must
  text: Once errors reach failOnErrors, the remaining operations are not carried out and the response is sent.
  covered-by: [rfc.bulk.fail-on-first-error, rfc.bulk.fail-on-second-error]
- id: 7644-3.7-fail-on-errors-not-in-response
  level: must
  text: A bulk response has no failOnErrors.
  covered-by: [rfc.bulk.no-fail-on-errors-in-response]
- id: 7644-3.7-operations
  level: must
  keyword: REQUIRED
  text: A bulk response has an Operations list, as the request does.
  covered-by: [rfc.response.bulk-schema]
- id: 7644-3.7-method
  level: must
  keyword: REQUIRED
  text: Each result states the method of its operation.
  covered-by: [rfc.response.bulk-schema]
- id: 7644-3.7-bulk-id-for-post
  level: must
  keyword: REQUIRED
  text: A POST operation has a bulkId, in the request and in its result.
  covered-by: [rfc.bulk.create-*]
- id: 7644-3.7-bulk-id-unique
  level: must
  text: No bulkId is used twice in a request.
  excluded: client
  reason: The client picks the values, and the server's reaction is left open.
- id: 7644-3.7-version
  level: must
  text: With ETags, an operation's version makes it conditional, so a stale one changes nothing.
  covered-by: [rfc.bulk.current-version, rfc.bulk.stale-version]
- id: 7644-3.7-path
  level: must
  keyword: REQUIRED
  text: 'Each operation has a path: a type''s endpoint for POST, one resource otherwise.'
  excluded: client
  reason: It shapes the request; a refusal falls under 400 in section 3.12.
- id: 7644-3.7-data
  level: must
  keyword: REQUIRED
  text: POST, PUT and PATCH operations carry data.
  excluded: client
  reason: It shapes the request; a refusal falls under 400 in section 3.12.
- id: 7644-3.7-location
  level: must
  keyword: REQUIRED
  text: Each result has the resource's location, unless it is a failed POST.
  covered-by: [rfc.response.bulk-schema]
- id: 7644-3.7-response-on-failure
  level: must
  keyword: MUST
  text: A result outside 2xx has a response. A successful one may leave it out.
  covered-by: [rfc.response.bulk-schema]
- id: 7644-3.7-response-is-error
  level: must
  keyword: MUST
  text: A failed result's response is a SCIM error. Error fields placed directly in the result are accepted too.
  erratum: 7916
  covered-by: [rfc.response.bulk-schema]
- id: 7644-3.7-ok-status
  level: must
  keyword: MUST
  text: A bulk job that was processed gets 200, even if operations in it failed.
  covered-by: [rfc.bulk.create-*, rfc.bulk.continues-after-failure]
- id: 7644-3.7-error-status
  level: must
  keyword: MUST
  text: A bulk job that cannot be processed at all gets a fitting HTTP error.
  covered-by: [rfc.bulk.malformed]
- id: 7644-3.7-continue-after-failure
  level: must
  keyword: MUST
  text: Without failOnErrors, a failed operation neither stops nor undoes the others.
  covered-by: [rfc.bulk.continues-after-failure]
- id: 7644-3.7-bulk-id-echoed
  level: must
  keyword: MUST
  text: The result of a creation carries the bulkId that the client gave it.
  covered-by: [rfc.bulk.create-*]
- id: 7644-3.7-order-preserves-intent
  level: must
  keyword: MUST
  text: However the server orders operations, the end state is that of running them as sent.
  covered-by: [rfc.bulk.last-change-wins]

# RFC 7644 §3.7.1: circular references
- id: 7644-3.7.1-circular-references
  level: must
  keyword: MUST
  text: The server tries to resolve bulkIds that refer to each other. It may give up with 409.
  covered-by: [rfc.bulk.forward-reference, rfc.bulk.circular-references]

# RFC 7644 §3.7.2: bulkId
- id: 7644-3.7.2-reference-prefix
  level: must
  text: A reference to a new resource is its bulkId with "bulkId:" in front.
  excluded: client
  reason: It says how a client writes the reference.
- id: 7644-3.7.2-reference-resolved
  level: must
  keyword: MUST
  text: A bulkId reference is stored as the id of the resource that was created.
  covered-by: [
    rfc.bulk.reference, rfc.bulk.similar-references, rfc.bulk.reference-in-patch, rfc.bulk.forward-reference, rfc.bulk.circular-references,
    rfc.bulk.reference-in-path]
- id: 7644-3.7.2-extension-reference-resolved
  level: must
  keyword: MUST
  text: bulkId references are resolved inside extensions too, as in manager.value.
  covered-by: [rfc.bulk.reference-in-extension]

# RFC 7644 §3.7.3: bulk results
- id: 7644-3.7.3-all-results
  level: must
  keyword: MUST
  text: Every operation that was processed has a result. Their order is left open.
  covered-by: [rfc.bulk.all-results]
- id: 7644-3.7.3-location
  level: must
  keyword: MUST
  text: All results but those of failed POSTs give a location, deletions and other failures included.
  covered-by: [rfc.bulk.failure-location]
- id: 7644-3.7.3-status-code
  level: must
  keyword: MUST
  text: A result's status is the code that the request would get alone. The RFC shows both a string and an object with code.
  covered-by: [rfc.bulk.success-statuses, rfc.bulk.unknown-id-status, rfc.bulk.duplicate-status]
- id: 7644-3.7.3-error-description
  level: must
  keyword: MUST
  text: A failed result explains itself to a person. The examples do so in the error's detail, not in status.description.
  erratum: 7916
  covered-by: [rfc.bulk.failure-explained]
- id: 7644-3.7.3-below-error-limit
  level: must
  text: While errors stay below failOnErrors, all operations are processed.
  covered-by: [rfc.bulk.fail-on-second-error]

# RFC 7644 §3.7.4: bulk limits
- id: 7644-3.7.4-limits-defined
  level: must
  keyword: MUST
  text: The server has a limit on operations and another on payload size.
  covered-by: [rfc.response.config-schema]
- id: 7644-3.7.4-too-many-operations
  level: must
  keyword: MUST
  text: More operations than maxOperations gets 413.
  covered-by: [rfc.bulk.too-many-operations, rfc.bulk.most-operations]
- id: 7644-3.7.4-payload-too-large
  level: must
  keyword: MUST
  text: A body larger than maxPayloadSize gets 413.
  covered-by: [rfc.bulk.payload-too-large]
- id: 7644-3.7.4-limit-named
  level: must
  keyword: MUST
  text: The body of the 413 says which limit was passed, in any wording.
  covered-by: [rfc.bulk.limit-named, rfc.bulk.payload-too-large]

# RFC 7644 §3.8: formats
- id: 7644-3.8-utf8-json
  level: must
  keyword: MUST
  text: The server reads and writes JSON in UTF-8.
  covered-by: [rfc.response.json-body, rfc.media.utf8-by-default]
- id: 7644-3.8-utf8-default
  level: must
  keyword: SHALL
  text: A body with no charset parameter is UTF-8.
  covered-by: [rfc.media.utf8-by-default]
- id: 7644-3.8-other-encodings-declared
  level: must
  keyword: MUST
  text: A client that uses another encoding says so in Content-Type.
  excluded: client
  reason: It is about a header that the client sends.
- id: 7644-3.8-accept-scim-json
  level: must
  keyword: MUST
  text: A request that accepts application/scim+json is served.
  covered-by: [rfc.media.accept-scim-json, rfc.media.accept-several, rfc.media.accept-charset]
- id: 7644-3.8-accept-json
  level: should
  keyword: SHOULD
  text: A request that accepts application/json is served.
  covered-by: [rfc.media.accept-json, rfc.media.create-as-json, rfc.media.replace-as-json, rfc.media.patch-as-json]
- id: 7644-3.8-default-format
  level: must
  text: With no Accept header, the answer is in application/scim+json.
  covered-by: [rfc.response.media-type, rfc.media.accept-anything, rfc.media.no-accept]
- id: 7644-3.8-value-shapes
  level: must
  text: Singular attributes are plain members, multi-valued ones arrays, and complex ones objects.
  covered-by: [rfc.response.user-schema]

# RFC 7644 §3.10: attribute notation
- id: 7644-3.10-urn-prefix
  level: must
  text: An attribute can be named by its schema URN, a colon and its name.
  covered-by: [rfc.filter.core-urn]
- id: 7644-3.10-core-prefix-optional
  level: must
  text: Attributes of the base schema can be named without the URN.
  covered-by: [rfc.filter.eq]
- id: 7644-3.10-qualify-extensions
  level: should
  keyword: SHOULD
  text: A client names extension attributes with their URN.
  excluded: client
  reason: It is about how a client writes names; bare extension names are left open.
- id: 7644-3.10-dot-notation
  level: must
  text: A sub-attribute is named by its parent, a dot and its name, with or without the URN.
  covered-by: [rfc.filter.sub-attribute]
- id: 7644-3.10-case-insensitive
  level: must
  text: Letter case does not matter in the URN, attribute or sub-attribute of a name.
  covered-by: [rfc.patch.path-ignores-case]

# RFC 7644 §3.11: /Me
- id: 7644-3.11-unsupported-501
  level: should
  keyword: SHOULD
  text: A server without /Me answers it with 501.
  covered-by: [rfc.me.served-or-501]
- id: 7644-3.11-redirect-308
  level: must
  text: A server that redirects /Me uses 308 and points at the caller's resource.
  covered-by: [rfc.me.served-or-501, rfc.me.location]
- id: 7644-3.11-location-header
  level: must
  keyword: MUST
  text: A server that answers /Me itself puts the resource's permanent URL in Location.
  covered-by: [rfc.me.location]

# RFC 7644 §3.12: errors (scimType is optional unless another section demands it)
- id: 7644-3.12-error-body
  level: must
  keyword: MUST
  text: An error response has a JSON body that describes the error.
  covered-by: [
    rfc.response.unauthenticated-error-schema, rfc.response.json-body, rfc.response.error-schema, rfc.response.unknown-route-error-schema]
- id: 7644-3.12-error-schema
  level: must
  text: An error lists the Error URN in schemas.
  covered-by: [rfc.response.error-schema]
- id: 7644-3.12-status-string
  level: must
  keyword: REQUIRED
  text: An error has status, which is the HTTP code as a JSON string.
  covered-by: [rfc.response.error-schema, rfc.response.error-status]
- id: 7644-3.12-scim-type-keyword
  level: must
  text: scimType, if present, is a string holding a keyword from RFC 7644 or RFC 9865.
  covered-by: [rfc.response.error-scim-type]
- id: 7644-3.12-detail-text
  level: must
  text: detail, if present, is a string.
  covered-by: [rfc.response.error-schema]
- id: 7644-3.12-status-codes
  level: should
  keyword: SHOULD
  text: Failures get the status that the table gives their cause, so a client's mistake is not a 500.
  covered-by: [rfc.response.no-server-error, rfc.response.documented-status]
- id: 7644-3.12-307-not-permanent
  level: should
  keyword: SHOULD NOT
  text: A client does not keep the target of a 307 as the resource's address.
  excluded: client
  reason: It is about how a client follows redirects.
- id: 7644-3.12-307-keep-original
  level: should
  keyword: SHOULD
  text: After a 307 a client goes on using the first URI.
  excluded: client
  reason: It is about how a client follows redirects.
- id: 7644-3.12-308-use-new
  level: should
  keyword: SHOULD
  text: After a 308 a client uses the new URI from then on.
  excluded: client
  reason: It is about how a client follows redirects.
- id: 7644-3.12-status-400
  level: should
  keyword: SHOULD
  text: A request that cannot be parsed, is malformed or breaks the schema gets 400.
  covered-by: [
    rfc.error.malformed-create, rfc.error.array-as-body, rfc.error.null-as-body, rfc.error.malformed-create-group, rfc.error.no-body,
    rfc.error.malformed-replace, rfc.error.malformed-patch, rfc.error.missing-*, rfc.error.word-for-boolean, rfc.error.text-for-complex,
    rfc.error.number-for-list, rfc.filter.dangling-and, rfc.filter.open-string, rfc.filter.open-parenthesis, rfc.filter.open-bracket,
    rfc.filter.trailing-text]
- id: 7644-3.12-status-401
  level: should
  keyword: SHOULD
  text: Missing or invalid credentials get 401. Discovery and, by choice, other requests may be open to anyone.
  covered-by: [
    rfc.auth.anonymous, rfc.auth.anonymous-list-groups, rfc.auth.anonymous-read-user, rfc.auth.anonymous-create-*,
    rfc.auth.status-without-credentials, rfc.auth.status-with-wrong-token]
- id: 7644-3.12-status-403
  level: should
  keyword: SHOULD
  text: An operation beyond the caller's rights gets 403.
  excluded: untestable
  reason: It takes a token that is known to lack a right.
- id: 7644-3.12-status-404
  level: should
  keyword: SHOULD
  text: An unknown resource or endpoint gets 404, whatever the method.
  covered-by: [
    rfc.error.read-unknown-*, rfc.error.replace-unknown-*, rfc.error.patch-unknown-*, rfc.error.delete-unknown-*,
    rfc.error.unknown-endpoint, rfc.discovery.unknown-*, rfc.response.documented-route]
- id: 7644-3.12-refused-changes-nothing
  level: must
  text: An error status says that the operation failed, so a POST or PUT that gets one has stored nothing.
  covered-by: [rfc.create.refused-user, rfc.create.refused-group, rfc.replace.refused-user, rfc.replace.group-name-taken]
- id: 7644-3.12-status-409
  level: should
  keyword: SHOULD
  text: A duplicate gets 409. A version mismatch may get it too.
  covered-by: [rfc.create.duplicate-user-name]
- id: 7644-3.12-status-412
  level: should
  keyword: SHOULD
  text: A PUT, PATCH or DELETE with an outdated version gets 412; the table also allows 409.
  covered-by: [rfc.etag.current-delete-user, rfc.etag.stale-replace-*, rfc.etag.stale-patch-*, rfc.etag.stale-delete-user]
- id: 7644-3.12-status-413
  level: should
  keyword: SHOULD
  text: A bulk request over a limit gets 413.
  covered-by: [rfc.bulk.too-many-operations, rfc.bulk.payload-too-large]
- id: 7644-3.12-status-500
  level: should
  keyword: SHOULD
  text: A 500 gives advice that helps debugging.
  excluded: untestable
  reason: No request makes a sound server fail internally.
- id: 7644-3.12-status-501
  level: should
  keyword: SHOULD
  text: An operation that the server lacks, such as PATCH, gets 501.
  covered-by: [rfc.error.patch-or-501]
- id: 7644-3.12-invalid-filter
  level: should
  text: invalidFilter is the type for a malformed filter or an unsupported comparison, in a query or a PATCH path.
  covered-by: [rfc.filter.malformed-type]
- id: 7644-3.12-too-many
  level: should
  text: tooMany is the type for a query refused because it would match too much.
  covered-by: [rfc.list.too-many]
- id: 7644-3.12-uniqueness
  level: should
  text: uniqueness is the type for a POST, PUT or PATCH whose value is taken or reserved. The table lists it under 400, section 3.3 under 409.
  covered-by: [rfc.create.duplicate-scim-type]
- id: 7644-3.12-mutability
  level: should
  text: mutability is the type for a PUT or PATCH at odds with an attribute's mutability or state.
  covered-by: [rfc.patch.remove-required]
- id: 7644-3.12-invalid-syntax
  level: should
  text: invalidSyntax is the type for a create, replace, search or bulk body with the wrong structure.
  covered-by: [rfc.error.type-invalid-syntax]
- id: 7644-3.12-invalid-path
  level: should
  text: invalidPath is the type for a PATCH path that is malformed or invalid.
  covered-by: [rfc.patch.invalid-path-type]
- id: 7644-3.12-no-target
  level: should
  text: noTarget is the type for a PATCH path that selects nothing to act on.
  covered-by: [rfc.patch.replace-no-match-type]
- id: 7644-3.12-invalid-value
  level: should
  text: invalidValue is the type for a missing required value or one that does not fit. invalidSyntax overlaps where the schema is broken.
  covered-by: [rfc.error.type-invalid-value]
- id: 7644-3.12-invalid-vers
  level: should
  text: invalidVers is the type for a protocol version that the server lacks.
  excluded: untestable
  reason: The version is part of the base URL, and paths outside that URL need not belong to the service.
- id: 7644-3.12-sensitive
  level: should
  text: sensitive is the type for a GET refused because its URI holds confidential data.
  covered-by: [rfc.error.type-sensitive]
- id: 7644-3.12-no-personal-data-in-uri
  level: must
  keyword: SHALL NOT
  text: Personal data is kept out of request URIs.
  excluded: client
  reason: The client builds the URI.

# RFC 7644 §3.13: protocol versions
- id: 7644-3.13-version-segment
  level: must
  keyword: MUST
  text: A version in the URL is v and a number, just before the resource endpoint.
  excluded: client
  reason: The client builds the URL, and having a version in it is optional.
- id: 7644-3.13-requested-version
  level: must
  keyword: MUST
  text: A request that names a version is served in that version or refused.
  excluded: untestable
  reason: The version is part of the base URL, and paths outside that URL need not belong to the service.
- id: 7644-3.13-latest-by-default
  level: should
  keyword: SHOULD
  text: A request that names no version is served in the newest one supported.
  excluded: untestable
  reason: Which versions a server has cannot be discovered, and the base URL may fix one.

# RFC 7644 §3.14: resource versions (binding where claimed)
- id: 7644-3.14-etag-header
  level: must
  keyword: MUST
  text: A response for one resource gives its version in an ETag header, weak or strong.
  covered-by: [rfc.etag.read-*, rfc.etag.form, rfc.etag.after-create, rfc.etag.after-replace, rfc.etag.after-patch]
- id: 7644-3.14-meta-version
  level: should
  keyword: SHOULD
  text: The version also appears in meta.version.
  covered-by: [rfc.etag.meta-version, rfc.etag.listed-version]
- id: 7644-3.14-version-changes
  level: must
  text: A resource's version changes when the resource does.
  covered-by: [rfc.etag.changes-on-replace-*, rfc.etag.changes-on-patch-user, rfc.etag.changes-on-new-email, rfc.etag.changes-on-new-member]
- id: 7644-3.14-if-none-match-unchanged
  level: must
  text: A GET whose If-None-Match holds the current version gets 304 and no body.
  covered-by: [rfc.etag.not-modified-user]
- id: 7644-3.14-if-none-match-changed
  level: must
  text: A GET whose If-None-Match holds an old version gets the resource.
  covered-by: [rfc.etag.modified]
- id: 7644-3.14-if-match-current
  level: must
  text: A PUT or PATCH whose If-Match holds the current version goes through, weak tags included.
  covered-by: [rfc.etag.current-replace-user, rfc.etag.current-patch-*]
- id: 7644-3.14-if-match-stale
  level: must
  text: A PUT or PATCH whose If-Match holds an old version fails and changes nothing.
  covered-by: [rfc.etag.stale-replace-*, rfc.etag.stale-patch-*]
- id: 7644-3.14-if-match-syntax
  level: should
  text: If-Match is the header of RFC 7232, so it may hold a star, which any version matches. SCIM itself shows only tags.
  covered-by: [rfc.etag.if-match-star]

# RFC 7644 §5: international strings
- id: 7644-5-precis-user-name
  level: must
  keyword: MUST
  text: User names are compared, and checked for uniqueness, after RFC 7613 preparation (width mapping, NFC). A name that it disallows may be refused.
  covered-by: [rfc.create.accented-user-names, rfc.media.username-*, rfc.filter.non-ascii-ignores-case]
- id: 7644-5-precis-password
  level: must
  keyword: MUST
  text: Passwords are compared after RFC 7613 preparation.
  excluded: untestable
  reason: SCIM has no sign-in, and a password filter is optional and need not reveal a match.

# RFC 7644 §6.1: tenants
- id: 7644-6.1-cross-tenant-control
  level: should
  text: Where a client can name a tenant, access across tenants is controlled.
  excluded: untestable
  reason: It takes a second tenant, and how one is named is left open.

# RFC 7644 §6.2: identifiers with tenants
- id: 7644-6.2-external-id-per-tenant
  level: must
  text: An externalId needs to be unique only inside its tenant.
  excluded: client
  reason: The client assigns externalId and keeps it unique.

# RFC 7644 §7.1: HTTP
- id: 7644-7.1-no-userinfo
  level: must
  keyword: MUST NOT
  text: A client puts no user name or password in an http URI.
  excluded: client
  reason: The client builds the URI.

# RFC 7644 §7.2: TLS
- id: 7644-7.2-tls-required
  level: must
  keyword: MUST
  text: Both sides insist on transport security.
  excluded: untestable
  reason: TLS often ends at a gateway in front of the server under test, and recordings do not hold it.
- id: 7644-7.2-tls-1-2
  level: must
  keyword: MUST
  text: The server offers TLS 1.2.
  excluded: untestable
  reason: The handshake lies below the HTTP exchanges that are judged.
- id: 7644-7.2-server-identity
  level: must
  keyword: MUST
  text: A client verifies the server's TLS identity.
  excluded: client
  reason: The client does the check.

# RFC 7644 §7.3: authorization tokens
- id: 7644-7.3-token-threats
  level: must
  keyword: MUST
  text: Users of authorization tokens heed the threats listed in RFC 7521.
  excluded: untestable
  reason: It is a duty of design review.

# RFC 7644 §7.4: bearer tokens and cookies
- id: 7644-7.4-entropy
  level: must
  keyword: MUST
  text: Tokens and cookies are too random to guess.
  excluded: untestable
  reason: One token says nothing about how tokens are generated.
- id: 7644-7.4-over-tls
  level: must
  keyword: MUST
  text: Tokens and cookies travel only over TLS.
  excluded: untestable
  reason: TLS often ends at a gateway in front of the server under test.
- id: 7644-7.4-limited-lifetime
  level: must
  keyword: MUST
  text: A bearer token expires at a time that the server can determine.
  excluded: untestable
  reason: A token's lifetime outlasts a run.
- id: 7644-7.4-cookie-lifetime
  level: should
  keyword: SHOULD
  text: A cookie ends with the browser session at the latest.
  excluded: untestable
  reason: A run holds a bearer token and no session.

# RFC 7644 §7.5.1: personal information
- id: 7644-7.5.1-privacy-considered
  level: must
  keyword: MUST
  text: Implementers weigh the privacy advice of RFC 7643.
  excluded: untestable
  reason: It is a duty of design review.

# RFC 7644 §7.5.2: sensitive data in URIs
- id: 7644-7.5.2-filter-exposure
  level: should
  keyword: SHOULD
  text: A client thinks about what a filter in a URI could leak.
  excluded: client
  reason: The client chooses the filter.
- id: 7644-7.5.2-post-for-sensitive
  level: should
  keyword: SHOULD
  text: A client sends confidential filters by POST.
  excluded: client
  reason: The client chooses the method.
- id: 7644-7.5.2-sensitive-filter-403
  level: should
  keyword: SHOULD
  text: A GET whose filter holds confidential data, such as a password, gets 403. The server decides what else counts.
  covered-by: [rfc.error.type-sensitive]

# RFC 7644 §7.6: anonymous requests
- id: 7644-7.6-countermeasures
  level: should
  text: A server that takes anonymous requests guards against their abuse.
  excluded: untestable
  reason: The measures are left open, and most happen outside the protocol.

# RFC 7644 §7.7: sensitive data
- id: 7644-7.7-credential-storage
  level: should
  keyword: SHOULD
  text: Stored credentials are protected as RFC 6819 advises.
  excluded: untestable
  reason: Storage cannot be seen over HTTP.
- id: 7644-7.7-online-attacks
  level: should
  keyword: SHOULD
  text: Guessing of secrets is hindered, for instance by lockouts or delays.
  excluded: untestable
  reason: It concerns sign-in, which SCIM does not have.
- id: 7644-7.7-access-model
  level: should
  keyword: SHOULD
  text: Access control tells client applications apart, and apart from self-service.
  excluded: untestable
  reason: It takes callers with different, known rights.

# RFC 7644 §7.8: Unicode comparison
- id: 7644-7.8-strings-prepared
  level: must
  keyword: MUST
  text: Unicode strings are prepared before a filter or uniqueness check compares them. Section 5 gives rules for userName and password only.
  covered-by: [rfc.media.username-*, rfc.filter.non-ascii-ignores-case]

# RFC 7644 §8.1: media type
- id: 7644-8.1-scim-media-type
  level: should
  keyword: SHOULD
  text: SCIM bodies are sent, and accepted, as application/scim+json.
  covered-by: [rfc.response.scim-media-type, rfc.media.create-with-charset]
