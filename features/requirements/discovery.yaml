# The three discovery endpoints, and what the characteristics in a schema mean.
# RFC 7643 §8.5 to §8.7.1 are examples; their errata stand with the prose that they follow.

# RFC 7643 §5: service provider configuration
- id: 7643-5-schema-uri
  level: must
  text: The configuration lists the ServiceProviderConfig URN in schemas. It needs no id.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-read-only
  level: must
  text: No request changes the configuration. The status of the refusal is left open.
  excluded: untestable
  reason: It could be shown only by a write to the provider's own configuration, which a run never sends.
- id: 7643-5-documentation-uri
  level: must
  text: documentationUri, if present, is an HTTP or HTTPS URL.
  covered-by: [rfc.discovery.config-urls]
- id: 7643-5-patch
  level: must
  keyword: REQUIRED
  text: The configuration has a patch object.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-patch-supported
  level: must
  keyword: REQUIRED
  text: patch.supported is present and a boolean.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-bulk
  level: must
  keyword: REQUIRED
  text: The configuration has a bulk object.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-bulk-supported
  level: must
  keyword: REQUIRED
  text: bulk.supported is present and a boolean.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-bulk-max-operations
  level: must
  keyword: REQUIRED
  text: bulk.maxOperations is present and an integer, even where bulk is unsupported.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-bulk-max-payload-size
  level: must
  keyword: REQUIRED
  text: bulk.maxPayloadSize is present and an integer count of bytes, even where bulk is unsupported.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-filter
  level: must
  keyword: REQUIRED
  text: The configuration has a filter object.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-filter-supported
  level: must
  keyword: REQUIRED
  text: filter.supported is present and a boolean.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-filter-max-results
  level: must
  keyword: REQUIRED
  text: filter.maxResults is present and an integer, even where filtering is unsupported.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-max-results-honoured
  level: must
  text: Where filtering is claimed, no response holds more resources than maxResults.
  covered-by: [rfc.discovery.max-results, rfc.discovery.max-results-at-scale]
- id: 7643-5-change-password
  level: must
  keyword: REQUIRED
  text: The configuration has a changePassword object.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-change-password-supported
  level: must
  keyword: REQUIRED
  text: changePassword.supported is present and a boolean.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-sort
  level: must
  keyword: REQUIRED
  text: The configuration has a sort object.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-sort-supported
  level: must
  keyword: REQUIRED
  text: sort.supported is present and a boolean.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-etag
  level: must
  keyword: REQUIRED
  text: The configuration has an etag object.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-etag-supported
  level: must
  keyword: REQUIRED
  text: etag.supported is present and a boolean.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-claims-hold
  level: must
  text: A feature marked as supported works. Nothing forbids an unclaimed feature from working too.
  covered-by: [rfc.discovery.max-results, rfc.discovery.max-results-at-scale, rfc.bulk.create-*, rfc.etag.read-*]
- id: 7643-5-authentication-schemes
  level: must
  keyword: REQUIRED
  text: authenticationSchemes is present and a list of objects.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-authentication-schemes-public
  level: should
  keyword: SHOULD
  text: authenticationSchemes can be read without credentials, security permitting.
  covered-by: [rfc.discovery.public-schemes]
- id: 7643-5-authentication-scheme-type
  level: must
  keyword: REQUIRED
  text: Each authentication scheme has a type. Five values are defined; others are not forbidden.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-authentication-scheme-name
  level: must
  keyword: REQUIRED
  text: Each authentication scheme has a name.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-authentication-scheme-description
  level: must
  keyword: REQUIRED
  text: Each authentication scheme has a description.
  covered-by: [rfc.response.config-schema]
- id: 7643-5-authentication-scheme-urls
  level: must
  text: A scheme's specUri and documentationUri, if present, are HTTP or HTTPS URLs.
  covered-by: [rfc.discovery.config-urls]

# RFC 7643 §6: resource types
- id: 7643-6-schema-uri
  level: must
  text: A resource type lists the ResourceType URN in schemas.
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-read-only
  level: must
  text: No request creates, changes or deletes a resource type. The status of the refusal is left open.
  covered-by: [rfc.response.documented-route]
- id: 7643-6-required-attributes
  level: must
  keyword: REQUIRED
  text: A resource type has name, endpoint and schema; id, description and schemaExtensions are optional.
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-id-unique
  level: must
  text: No two resource types share an id.
  covered-by: [rfc.discovery.distinct-resource-types]
- id: 7643-6-name
  level: must
  keyword: REQUIRED
  text: A resource type has a name.
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-name-in-meta
  level: must
  keyword: MUST
  text: A resource type is given the name that its resources carry in meta.resourceType.
  covered-by: [rfc.discovery.type-name-in-meta]
- id: 7643-6-name-unique
  level: must
  text: No two resource types share a name, compared case-exactly.
  erratum: 8475
  covered-by: [rfc.discovery.distinct-resource-types]
- id: 7643-6-description
  level: must
  keyword: MUST
  text: A resource type is described where that applies.
  excluded: untestable
  reason: The attribute is also marked optional, and only the server can say when it applies.
- id: 7643-6-endpoint
  level: must
  keyword: REQUIRED
  text: A resource type has an endpoint, relative to the base URL, with or without a leading slash.
  covered-by: [rfc.response.resource-type-schema, rfc.discovery.relative-endpoints]
- id: 7643-6-endpoint-serves
  level: must
  text: The declared endpoint serves resources of that type.
  covered-by: [rfc.discovery.endpoint-answers.<type>]
- id: 7643-6-endpoint-unique
  level: must
  text: No two resource types share an endpoint, compared case-exactly.
  erratum: 8475
  covered-by: [rfc.discovery.distinct-resource-types]
- id: 7643-6-schema
  level: must
  keyword: REQUIRED
  text: A resource type names its base schema.
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-schema-resolves
  level: must
  keyword: MUST
  text: A resource type's schema is the id of a schema that the server publishes.
  covered-by: [rfc.discovery.schema-listed.<type>]
- id: 7643-6-extensions-list
  level: must
  text: schemaExtensions, if present, is a list of objects.
  erratum: 7522
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-extension-schema
  level: must
  keyword: REQUIRED
  text: Each item of schemaExtensions names a schema.
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-extension-schema-resolves
  level: must
  keyword: MUST
  text: Each extension's schema is the id of a schema that the server publishes.
  covered-by: [rfc.type.<type>.<schema>.published]
- id: 7643-6-extension-required-flag
  level: must
  keyword: REQUIRED
  text: Each item of schemaExtensions has a boolean named required.
  covered-by: [rfc.response.resource-type-schema]
- id: 7643-6-required-extension-present
  level: must
  keyword: MUST
  text: Every resource carries each extension that its type requires, with that extension's required attributes.
  covered-by: [rfc.attribute.<type>.<attribute>.required]

# RFC 7643 §7: schema definitions
- id: 7643-7-every-uri-has-schema
  level: must
  text: Each URI in the schemas of a user, group or custom resource has a published schema.
  covered-by: [rfc.discovery.schema-listed.<type>]
- id: 7643-7-read-only
  level: must
  text: No request creates, changes or deletes a schema. The status of the refusal is left open.
  covered-by: [rfc.response.documented-route]
- id: 7643-7-schema-uri
  level: must
  text: A schema lists the Schema URN in its own schemas attribute.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-required-attributes
  level: must
  keyword: REQUIRED
  text: A schema has an attributes list. Characteristics with a default in section 2.2 may be left out of its items.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-id
  level: must
  keyword: REQUIRED
  text: A schema has an id, which is always returned.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-id-is-uri
  level: must
  keyword: MUST
  text: A schema's id is its URI, and no other schema has it.
  covered-by: [rfc.discovery.schema-ids]
- id: 7643-7-name
  level: must
  keyword: MUST
  text: A schema is named where that applies.
  excluded: untestable
  reason: The attribute is also marked optional, and only the server can say when it applies.
- id: 7643-7-description
  level: must
  keyword: MUST
  text: A schema is described where that applies.
  excluded: untestable
  reason: The attribute is also marked optional, and only the server can say when it applies.
- id: 7643-7-attribute-name
  level: must
  text: Each attribute definition has a name.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-attribute-type
  level: must
  text: A declared type is string, boolean, decimal, integer, dateTime, binary, reference or complex.
  erratum: 5606
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-complex-lists-sub-attributes
  level: should
  keyword: SHOULD
  text: A complex attribute's definition lists its subAttributes.
  covered-by: [rfc.discovery.schema-conventions]
- id: 7643-7-sub-attribute-definitions
  level: must
  text: subAttributes is a list of definitions shaped like those of top-level attributes.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-multi-valued-flag
  level: must
  text: Each attribute definition has a boolean multiValued, and values are arrays exactly when it is true.
  covered-by: [rfc.response.declared-schema, rfc.discovery.attribute-definitions]
- id: 7643-7-attribute-description
  level: must
  keyword: MUST
  text: An attribute is described where that applies.
  excluded: untestable
  reason: Section 8.7.2 makes it optional, and only the server can say when it applies.
- id: 7643-7-required-flag
  level: must
  text: required, if declared, is a boolean.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-required-enforced
  level: must
  text: No resource is stored without a required attribute; the server refuses the write or supplies a value.
  covered-by: [rfc.attribute.<type>.<attribute>.required]
- id: 7643-7-canonical-values
  level: must
  text: canonicalValues, if declared, is a list. A server may accept, ignore or refuse values outside it.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-case-exact-flag
  level: must
  text: caseExact, if declared, is a boolean.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-case-exact-filters
  level: must
  keyword: SHALL
  text: Filters on a string attribute follow its declared caseExact.
  covered-by: [
    rfc.attribute.<type>.<attribute>.filter, rfc.attribute.<type>.<attribute>.case-exact, rfc.attribute.<type>.<attribute>.ignores-case,
    rfc.patch.filter-ignores-case]
- id: 7643-7-case-exact-preserved
  level: must
  keyword: SHALL
  text: A case-exact value keeps the letter case it was sent in. Other values may have their case changed.
  covered-by: [rfc.attribute.<type>.<attribute>.patch, rfc.type.<type>.<schema>.values]
- id: 7643-7-mutability-values
  level: must
  text: A declared mutability is readOnly, readWrite, immutable or writeOnly.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-mutability-read-only
  level: must
  keyword: SHALL NOT
  text: No client write alters a readOnly attribute.
  covered-by: [rfc.attribute.<type>.<attribute>.read-only, rfc.attribute.<type>.<attribute>.read-only-patch]
- id: 7643-7-mutability-read-write
  level: must
  text: A readWrite attribute can be set, changed and read back.
  covered-by: [rfc.attribute.<type>.<attribute>.patch, rfc.attribute.<type>.<attribute>.patch-required, rfc.type.<type>.<schema>.values]
- id: 7643-7-mutability-immutable
  level: must
  keyword: SHALL NOT
  text: An immutable attribute can get its first value on create or replace, and never changes afterwards.
  covered-by: [rfc.attribute.<type>.<attribute>.immutable, rfc.attribute.<type>.<attribute>.immutable-first-put]
- id: 7643-7-mutability-write-only
  level: must
  keyword: SHALL NOT
  text: A writeOnly attribute can be written, and its value appears in no response.
  covered-by: [rfc.attribute.<type>.<attribute>.never-returned]
- id: 7643-7-returned-values
  level: must
  text: A declared returned is always, never, default or request.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-returned-always
  level: must
  text: An attribute with returned always is in the response whatever the attributes parameter names.
  covered-by: [rfc.attribute.<type>.<attribute>.returned-always]
- id: 7643-7-returned-never
  level: must
  text: An attribute with returned never is in no response, even when asked for. Filtering on it may be allowed.
  covered-by: [rfc.attribute.<type>.<attribute>.never-returned]
- id: 7643-7-returned-default
  level: must
  text: An attribute with returned default is included unless an attributes parameter leaves it unnamed.
  covered-by: [rfc.type.<type>.<schema>.values]
- id: 7643-7-returned-request-on-write
  level: must
  text: An attribute with returned request is in the body answering a POST, PUT or PATCH that set it.
  covered-by: [rfc.attribute.<type>.<attribute>.returned-on-write]
- id: 7643-7-returned-request-on-query
  level: must
  text: A query includes an attribute with returned request only when attributes names it.
  covered-by: [rfc.attribute.<type>.<attribute>.returned-on-request]
- id: 7643-7-uniqueness-values
  level: must
  text: A declared uniqueness is none, server or global.
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-uniqueness-none
  level: should
  text: Resources can share a value whose uniqueness is none. Servers may still have conflict rules of their own.
  covered-by: [rfc.type.<type>.<schema>.shared-values]
- id: 7643-7-uniqueness-server
  level: should
  keyword: SHOULD
  text: A value with uniqueness server is unique at its endpoint or tenant. This section lets the refusal be 400.
  covered-by: [rfc.attribute.<type>.<attribute>.unique]
- id: 7643-7-uniqueness-server-no-pair
  level: should
  keyword: SHOULD
  text: No write leaves two resources holding one value whose uniqueness is server.
  covered-by: [rfc.attribute.<type>.<attribute>.unique]
- id: 7643-7-uniqueness-global
  level: should
  keyword: SHOULD
  text: A value with uniqueness global is unique everywhere, and so on this server too.
  covered-by: [rfc.attribute.<type>.<attribute>.unique]
- id: 7643-7-uniqueness-global-across-servers
  level: should
  keyword: SHOULD
  text: Different servers never hold the same value whose uniqueness is global.
  excluded: untestable
  reason: A run sees one server.
- id: 7643-7-reference-types
  level: must
  text: referenceTypes, on attributes and sub-attributes alike, is a list of resource type names, external or uri.
  erratum: 5607
  covered-by: [rfc.response.schema-schema]
- id: 7643-7-reference-types-only-on-references
  level: should
  text: referenceTypes has values only on attributes of type reference.
  covered-by: [rfc.discovery.schema-conventions]
- id: 7643-7-standard-characteristics
  level: should
  text: A standard attribute, where declared, has the characteristics that the prose of section 4 gives it.
  covered-by: [
    rfc.discovery.declares-username, rfc.discovery.declares-access, rfc.discovery.declares-user-types, rfc.discovery.declares-members]

# RFC 7643 §8.7.2: the fixed schemas
- id: 7643-8.7.2-schemas-and-meta
  level: should
  text: Configuration, resource type and schema documents carry meta as well as schemas. Section 3.1 exempts the first two from meta.
  erratum: 8417
  covered-by: [rfc.discovery.schema-meta]
- id: 7643-8.7.2-sub-attribute-not-complex
  level: must
  text: No sub-attribute is declared complex, except within the schema that describes schemas.
  erratum: 8415
  covered-by: [rfc.discovery.attribute-definitions]

# RFC 7644 §4: discovery endpoints
- id: 7644-4-config-endpoint
  level: must
  text: GET /ServiceProviderConfig answers 200 with one object, not a list.
  covered-by: [rfc.response.config-schema, rfc.discovery.config]
- id: 7644-4-config-schemas
  level: must
  keyword: SHALL
  text: The answer from /ServiceProviderConfig has the ServiceProviderConfig URN in schemas.
  covered-by: [rfc.response.config-schema]
- id: 7644-4-schemas-list
  level: must
  keyword: SHALL
  text: GET /Schemas gives a ListResponse holding every schema that the server supports.
  covered-by: [rfc.discovery.schemas, rfc.discovery.schema-listed.<type>]
- id: 7644-4-schema-by-uri
  level: must
  text: GET /Schemas/ followed by a schema's URI gives that schema as a single object.
  covered-by: [rfc.discovery.schema-by-uri]
- id: 7644-4-resource-types-endpoint
  level: must
  text: GET /ResourceTypes lists the resource types on offer, each with its endpoint, schema and extensions.
  covered-by: [rfc.discovery.resource-types, rfc.discovery.lists-*]
- id: 7644-4-resource-type-by-id
  level: must
  text: One resource type is fetched like any resource, by its id, and comes as a single object.
  covered-by: [rfc.discovery.resource-type-by-id, rfc.discovery.second-resource-type-by-id]
- id: 7644-4-list-form
  level: must
  keyword: SHALL
  text: Several resource types or schemas come in a ListResponse, never a bare array.
  covered-by: [rfc.discovery.lists-*, rfc.discovery.schema-listed.<type>]
- id: 7644-4-query-parameters-ignored
  level: must
  keyword: SHALL
  text: Sorting and paging parameters do not affect discovery lists, nor does a filter that is not refused.
  covered-by: [rfc.discovery.paging-ignored-*, rfc.discovery.filter-not-applied-*]
- id: 7644-4-filter-forbidden
  level: should
  keyword: SHOULD
  text: A filter on a discovery endpoint gets 403.
  covered-by: [rfc.discovery.filter-forbidden-*]
