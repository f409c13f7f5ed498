# Data types, common attributes, users, groups and the enterprise extension.
# A server may support a subset of these attributes and may alter or ignore what
# is sent (RFC 7644 §3.1 and §3.3): a rule binds for attributes that it declares.

# RFC 7643 §2.1: attributes
- id: 7643-2.1-names-ignore-case
  level: must
  text: Attribute names mean the same in any letter case.
  covered-by: [rfc.value.names-in-any-case, rfc.value.sub-attribute-names-in-any-case, rfc.patch.path-ignores-case]
- id: 7643-2.1-schemas-stated
  level: must
  keyword: MUST
  text: A resource is JSON and names its schemas in the schemas attribute.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-2.1-name-grammar
  level: must
  keyword: MUST
  text: An attribute name is an ASCII letter, then letters, digits, $, - or _. The RFC's own $ref is an exception.
  covered-by: [rfc.discovery.attribute-names]

# RFC 7643 §2.2: default characteristics
- id: 7643-2.2-default-optional
  level: must
  text: An attribute not declared required can be left out.
  covered-by: [rfc.value.without-type, rfc.create.without-*]
- id: 7643-2.2-default-case-insensitive
  level: must
  text: A string not declared caseExact is compared without regard to case.
  covered-by: [rfc.create.duplicate-in-other-case]
- id: 7643-2.2-default-read-write
  level: must
  text: An attribute with no declared mutability can be changed.
  covered-by: [rfc.type.<type>.<schema>.values]
- id: 7643-2.2-default-returned
  level: must
  text: An attribute with no declared returned comes back without being asked for.
  covered-by: [rfc.read.listed-user, rfc.read.listed-group]
- id: 7643-2.2-default-not-unique
  level: should
  text: An attribute with no declared uniqueness can repeat across resources, barring conflict rules of the server's own.
  covered-by: [rfc.create.namesakes, rfc.create.shared-email]
- id: 7643-2.2-default-string
  level: must
  text: An attribute with no declared type holds a string.
  covered-by: [rfc.type.<type>.<schema>.values]

# RFC 7643 §2.3: data types
- id: 7643-2.3-no-new-types
  level: should
  keyword: SHOULD NOT
  text: Extension schemas declare only the eight standard data types.
  covered-by: [rfc.response.schema-schema]
- id: 7643-2.3-json-types
  level: must
  text: Each returned value has the JSON type that its declared data type maps to.
  covered-by: [
    rfc.response.user-schema, rfc.response.group-schema, rfc.attribute.<type>.<attribute>.wrong-type, rfc.response.declared-schema]

# RFC 7643 §2.3.1: string
- id: 7643-2.3.1-unicode
  level: must
  text: A string is a JSON string of any Unicode characters. An attribute may demand a format or a canonical value.
  covered-by: [
    rfc.value.accents, rfc.value.other-scripts, rfc.value.apostrophe, rfc.value.emoji, rfc.value.quotes, rfc.value.backslashes,
    rfc.value.plus-and-percent, rfc.value.ampersand, rfc.value.digits, rfc.value.keyword, rfc.value.long-text, rfc.value.*-text-in-put,
    rfc.value.group-name, rfc.value.user-name-*, rfc.value.json-escapes, rfc.value.long-group-name, rfc.value.*-text-in-patch,
    rfc.value.boolean-word-in-patch, rfc.value.long-user-name, rfc.value.long-external-id, rfc.value.long-group-display-name]

# RFC 7643 §2.3.2: boolean
- id: 7643-2.3.2-literal
  level: must
  text: A boolean is returned as JSON true or false, never as text. Lenient reading of input is not forbidden.
  covered-by: [rfc.response.user-schema]

# RFC 7643 §2.3.3: decimal
- id: 7643-2.3.3-number
  level: must
  text: A decimal is a JSON number and keeps its fraction.
  covered-by: [rfc.type.<type>.<schema>.values]

# RFC 7643 §2.3.4: integer
- id: 7643-2.3.4-whole-number
  level: must
  keyword: MUST NOT
  text: An integer is a JSON number with neither fraction nor exponent.
  covered-by: [rfc.type.<type>.<schema>.values]

# RFC 7643 §2.3.5: dateTime
- id: 7643-2.3.5-xsd-format
  level: must
  keyword: MUST
  text: A dateTime is a valid xsd:dateTime, in which zone and fractional seconds are optional.
  covered-by: [rfc.response.meta]
- id: 7643-2.3.5-date-and-time
  level: must
  keyword: MUST
  text: A dateTime has a date part and a time part.
  covered-by: [rfc.response.meta]
- id: 7643-2.3.5-json-string
  level: must
  keyword: MUST
  text: In JSON a dateTime is a string in that same format.
  covered-by: [rfc.response.meta]

# RFC 7643 §2.3.6: binary
- id: 7643-2.3.6-base64
  level: must
  keyword: MUST
  text: A binary value is a base64 string. Padding may be missing, and a definition may choose the URL-safe alphabet.
  covered-by: [rfc.user.certificates]
- id: 7643-2.3.6-case-exact
  level: must
  text: A binary value keeps its letter case and is compared exactly.
  covered-by: [rfc.user.certificates]

# RFC 7643 §2.3.7: reference
- id: 7643-2.3.7-uri
  level: must
  keyword: MUST
  text: A reference is a string holding its target's URI, absolute or relative.
  covered-by: [rfc.group.member-reference]
- id: 7643-2.3.7-relative-base
  level: must
  keyword: MUST
  text: A relative reference resolves against the service's base URL. Examples in section 8.3 also start with ../ instead.
  covered-by: [rfc.group.member-reference]
- id: 7643-2.3.7-case-exact
  level: must
  text: A reference keeps its letter case. The example schemas mark references as not caseExact, so comparison follows the declaration.
  covered-by: [rfc.user.profile-url]
- id: 7643-2.3.7-http-addressable
  level: must
  keyword: MUST
  text: A reference to a SCIM resource resolves to an HTTP URL.
  covered-by: [rfc.group.member-reference]
- id: 7643-2.3.7-dereferences
  level: must
  keyword: MUST
  text: A GET of such a reference gives its target or a fitting status. Referential integrity is optional.
  covered-by: [rfc.meta.*-location, rfc.group.member-reference]

# RFC 7643 §2.3.8: complex
- id: 7643-2.3.8-object
  level: must
  text: A complex value is a JSON object of sub-attributes.
  covered-by: [rfc.response.user-schema]
- id: 7643-2.3.8-order-irrelevant
  level: must
  keyword: MUST NOT
  text: The order of an object's members makes no difference to the server.
  covered-by: [rfc.value.any-order]
- id: 7643-2.3.8-no-nesting
  level: must
  keyword: MUST NOT
  text: A sub-attribute is never complex itself. An extension's container and the Schema resource are no breach.
  erratum: 8415
  covered-by: [rfc.discovery.attribute-definitions]
- id: 7643-2.3.8-no-uniqueness
  level: must
  text: 'A complex attribute has no uniqueness: its definition leaves that out or says none.'
  erratum: 6004
  covered-by: [rfc.discovery.schema-conventions]

# RFC 7643 §2.4: multi-valued attributes
- id: 7643-2.4-array
  level: must
  text: A multi-valued attribute is a JSON array, even with one value. No order is promised.
  covered-by: [rfc.value.two-of-one-type, rfc.response.user-schema]
- id: 7643-2.4-objects-are-complex
  level: must
  keyword: SHALL
  text: Objects in a multi-valued attribute are complex values, with simple sub-attributes in any order.
  covered-by: [rfc.value.any-order, rfc.response.group-schema]
- id: 7643-2.4-standard-sub-attributes
  level: must
  keyword: MUST
  text: 'type, primary, display, value and $ref keep their standard meanings: primary is a boolean, type and display are text.'
  covered-by: [rfc.value.primary, rfc.value.without-type, rfc.user.emails, rfc.group.member-in-full]
- id: 7643-2.4-one-primary
  level: must
  keyword: MUST
  text: At most one value of an attribute is primary. A write with two may be refused or repaired.
  covered-by: [rfc.value.primary-moves, rfc.response.single-primary]
- id: 7643-2.4-primary-defaults-false
  level: must
  keyword: SHALL
  text: A value sent without primary counts as not primary.
  covered-by: [rfc.value.primary]
- id: 7643-2.4-display-immutable
  level: should
  text: The display of an existing value does not change.
  excluded: untestable
  reason: The schemas in section 8.7.1 declare it readWrite, so either behaviour has a source.
- id: 7643-2.4-ref-versions-equivalent
  level: must
  keyword: SHALL
  text: Resource URIs that differ only in the API version are the same reference.
  excluded: untestable
  reason: A server may derive $ref from value, so no response has to show how it compares URIs.
- id: 7643-2.4-canonical-values
  level: should
  keyword: SHOULD
  text: Returned values are put in canonical form where that is fitting.
  excluded: untestable
  reason: The server decides when it is fitting.
- id: 7643-2.4-no-duplicate-pairs
  level: should
  keyword: SHOULD NOT
  text: No pair of type and value is returned twice in an attribute. One value may recur under different types.
  covered-by: [rfc.response.distinct-values]

# RFC 7643 §2.5: unassigned values
- id: 7643-2.5-null-equals-absent
  level: must
  keyword: SHALL
  text: Absent, null and an empty array are one state, and a response may use any of them.
  covered-by: [rfc.create.null-value, rfc.create.empty-array, rfc.create.empty-members]
- id: 7643-2.5-null-unassigns
  level: must
  text: Assigning null clears an attribute.
  covered-by: [rfc.replace.null-clears, rfc.patch.replace-with-null]
- id: 7643-2.5-empty-array-unassigns
  level: must
  text: Assigning an empty array clears a multi-valued attribute.
  covered-by: [rfc.replace.no-members, rfc.replace.empty-array-clears, rfc.patch.replace-members]

# RFC 7643 §3: resources
- id: 7643-3-schemas-required
  level: must
  keyword: REQUIRED
  text: Every resource has schemas, an array of URI strings.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-3-schemas-non-empty
  level: must
  keyword: MUST
  text: In every representation, partial ones too, schemas is not empty and covers the attributes present. Two list examples in RFC 7644 leave it out.
  covered-by: [rfc.response.schemas-attribute, rfc.response.listed-schemas]
- id: 7643-3-schemas-only-declared
  level: must
  keyword: MUST
  text: schemas holds nothing but the base schema and extensions of the resource's type.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-3-schemas-no-duplicates
  level: must
  keyword: MUST NOT
  text: No URI is in schemas twice.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-3-schemas-order-irrelevant
  level: must
  keyword: MUST NOT
  text: The order of the URIs in schemas changes nothing.
  covered-by: [rfc.enterprise.schemas-in-any-order]
- id: 7643-3-common-attributes-implied
  level: must
  keyword: SHALL
  text: id, externalId and meta belong to every resource, whether or not a schema lists them.
  covered-by: [rfc.user.external-id, rfc.group.external-id]
- id: 7643-3-core-at-top-level
  level: must
  text: Attributes of the base schema stand at the top level of the resource.
  covered-by: [rfc.response.user-schema]
- id: 7643-3-extensions-in-namespace
  level: must
  text: Attributes of an extension stand in an object keyed by its URI.
  covered-by: [rfc.enterprise.container]

# RFC 7643 §3.1: common attributes
- id: 7643-3.1-defined-for-all
  level: must
  keyword: MUST
  text: Every resource type, custom ones too, has the common attributes. ServiceProviderConfig and ResourceType are exempt.
  covered-by: [rfc.type.<type>.life-cycle, rfc.type.<type>.external-id]
- id: 7643-3.1-id-and-meta-assigned
  level: must
  keyword: MUST
  text: The server gives a new resource an id and meta with resourceType, created, lastModified and location.
  covered-by: [rfc.response.meta]
- id: 7643-3.1-characteristics-prevail
  level: must
  keyword: SHALL
  text: For common attributes this section overrides whatever a published schema declares.
  covered-by: [rfc.create.*-id-ignored]
- id: 7643-3.1-id-present
  level: must
  keyword: MUST
  text: Every representation has an id that is a non-empty string.
  covered-by: [rfc.response.id]
- id: 7643-3.1-id-unique
  level: must
  keyword: MUST
  text: No two resources share an id, even across resource types.
  covered-by: [
    rfc.create.duplicate-group-name, rfc.create.shared-primary-email, rfc.create.existing-id, rfc.read.user, rfc.read.group,
    rfc.read.id-of-other-type]
- id: 7643-3.1-id-stable
  level: must
  keyword: MUST
  text: A resource keeps its id through reads and updates, and the id is never given to another.
  covered-by: [
    rfc.read.user, rfc.read.group, rfc.replace.user-name, rfc.replace.id-ignored, rfc.patch.change-user-name, rfc.delete.id-not-reused]
- id: 7643-3.1-id-not-from-client
  level: must
  keyword: MUST NOT
  text: The server issues the id; one sent by a client is not adopted.
  covered-by: [rfc.create.*-id-ignored]
- id: 7643-3.1-id-no-bulk-id
  level: must
  keyword: MUST NOT
  text: No id contains the text bulkId.
  covered-by: [rfc.response.id]
- id: 7643-3.1-id-case-exact
  level: must
  text: An id in another letter case is a different id.
  covered-by: [rfc.value.id-is-case-exact]
- id: 7643-3.1-id-always-returned
  level: must
  text: id is returned whatever attributes or excludedAttributes say.
  covered-by: [rfc.response.id]
- id: 7643-3.1-external-id-from-client
  level: must
  keyword: MUST NOT
  text: The server never makes up or replaces an externalId.
  covered-by: [rfc.*.no-external-id]
- id: 7643-3.1-external-id-scoped
  level: must
  keyword: MUST
  text: An externalId has meaning only inside the client's provisioning domain.
  excluded: untestable
  reason: It takes credentials for a second provisioning domain.
- id: 7643-3.1-external-id-not-enforced
  level: should
  text: The server leaves the uniqueness of externalId to the client. Section 6.2 of RFC 7644 expects it unique in a tenant, so a 409 has a source too.
  excluded: untestable
  reason: Both accepting and refusing a duplicate have a source.
- id: 7643-3.1-external-id-case-exact
  level: must
  text: externalId keeps its letter case and is compared exactly.
  covered-by: [rfc.user.external-id, rfc.group.external-id]
- id: 7643-3.1-external-id-read-write
  level: must
  text: externalId is optional, and a client can set and change it.
  covered-by: [
    rfc.user.external-id, rfc.group.external-id, rfc.*.external-id-changes, rfc.patch.remove-external-id, rfc.patch.replace-external-id,
    rfc.patch.group-external-id-spaces]
- id: 7643-3.1-meta-ignored
  level: must
  keyword: SHALL
  text: meta in a client's resource body is ignored.
  covered-by: [rfc.create.meta-ignored, rfc.replace.meta-ignored]
- id: 7643-3.1-meta-returned-by-default
  level: must
  text: meta comes back unless the request narrows the attributes.
  covered-by: [rfc.response.meta]
- id: 7643-3.1-meta-resource-type
  level: must
  text: meta.resourceType is the name of the resource's type, in exact case.
  covered-by: [rfc.response.meta]
- id: 7643-3.1-meta-created
  level: must
  keyword: MUST
  text: meta.created is a dateTime.
  covered-by: [rfc.response.meta]
- id: 7643-3.1-meta-created-fixed
  level: must
  text: meta.created is the time of creation, and later writes leave it alone.
  covered-by: [rfc.meta.created-is-creation, rfc.meta.*-created-stays, rfc.patch.created-stays]
- id: 7643-3.1-meta-last-modified
  level: must
  text: meta.lastModified is a dateTime that follows the latest change and never goes back. Its resolution is left open.
  covered-by: [
    rfc.meta.last-modified, rfc.meta.last-modified-by-members, rfc.patch.created-stays, rfc.meta.last-modified-by-patched-members]
- id: 7643-3.1-meta-last-modified-initial
  level: must
  keyword: MUST
  text: Until its first change, a resource's lastModified equals its created.
  covered-by: [rfc.meta.new-*]
- id: 7643-3.1-meta-location
  level: must
  text: meta.location is the URI at which the resource can be read.
  covered-by: [rfc.meta.*-location]
- id: 7643-3.1-meta-location-matches-header
  level: must
  keyword: MUST
  text: meta.location equals the Content-Location header, when one is sent. Nothing plainly demands the header.
  covered-by: [rfc.response.content-location]
- id: 7643-3.1-meta-version-matches-etag
  level: must
  text: meta.version, if present, equals the ETag header of the response.
  covered-by: [rfc.response.etag-matches-version]
- id: 7643-3.1-meta-version-weak-prefix
  level: must
  keyword: MUST
  text: A version that is not a strong validator starts with W/, in upper case.
  covered-by: [rfc.etag.form]

# RFC 7643 §3.2: new resource types
- id: 7643-3.2-declared
  level: must
  text: A custom resource type is published as a resource type with a schema, and its resources follow them.
  covered-by: [rfc.type.<type>.life-cycle]

# RFC 7643 §3.3: extensions
- id: 7643-3.3-schemas-at-least-one
  level: must
  keyword: MUST
  text: schemas has one value or more.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-3.3-base-schema-listed
  level: must
  keyword: SHALL
  text: schemas includes the base schema, in any position.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-3.3-additive
  level: must
  text: Adding an extension leaves the base attributes as they are.
  covered-by: [rfc.enterprise.added-by-put]
- id: 7643-3.3-no-redefinition
  level: should
  keyword: SHOULD
  text: An extension does not redefine a standard attribute.
  excluded: untestable
  reason: An extension has its own namespace, so a shared name does not show a redefinition.
- id: 7643-3.3-conventions
  level: should
  keyword: SHOULD
  text: An extension keeps to the conventions of the core schema.
  excluded: untestable
  reason: The conventions meant are not listed; name grammar and data types have their own rules.
- id: 7643-3.3-container
  level: must
  keyword: SHALL
  text: Extension attributes are sent and returned inside an object named by the extension's URI.
  covered-by: [rfc.enterprise.container, rfc.patch.extension-without-path]

# RFC 7643 §4.1: User
- id: 7643-4.1-schema-uri
  level: must
  text: A user lists the core User URN in schemas.
  covered-by: [rfc.response.schemas-attribute]

# RFC 7643 §4.1.1: singular attributes of a user
- id: 7643-4.1.1-user-name-non-empty
  level: must
  keyword: MUST
  text: No user has an empty userName.
  covered-by: [rfc.user.user-name-not-empty]
- id: 7643-4.1.1-user-name-unique
  level: must
  keyword: MUST
  text: No create or update leaves two users with one userName.
  covered-by: [
    rfc.create.user-name-unique, rfc.create.duplicate-changes-nothing, rfc.create.duplicate-of-inactive, rfc.create.similar-user-names,
    rfc.replace.new-name-is-taken, rfc.replace.duplicate-user-name, rfc.replace.duplicate-in-other-case, rfc.patch.user-name-taken,
    rfc.patch.same-name-at-once, rfc.patch.name-of-inactive, rfc.replace.old-name-is-free]
- id: 7643-4.1.1-user-name-required
  level: must
  keyword: REQUIRED
  text: No user is stored without a userName.
  covered-by: [rfc.user.user-name-required, rfc.user.user-name-stays, rfc.patch.remove-required]
- id: 7643-4.1.1-user-name-ignores-case
  level: must
  text: User names that differ only in letter case are the same name.
  covered-by: [
    rfc.create.duplicate-in-other-case, rfc.replace.duplicate-in-other-case, rfc.replace.own-name-in-other-case,
    rfc.patch.own-name-in-other-case, rfc.patch.user-name-taken]
- id: 7643-4.1.1-name-parts
  level: must
  text: name holds the strings formatted, familyName, givenName, middleName, honorificPrefix and honorificSuffix. A server may return only formatted, or only the parts.
  covered-by: [rfc.user.name, rfc.user.further-name-parts, rfc.user.name-changes]
- id: 7643-4.1.1-name-variants-agree
  level: should
  keyword: SHOULD
  text: When formatted and the parts are both returned, they describe one name.
  covered-by: [rfc.user.formatted-name]
- id: 7643-4.1.1-display-name
  level: must
  text: displayName is an optional string.
  covered-by: [rfc.user.display-name]
- id: 7643-4.1.1-display-name-full
  level: should
  keyword: SHOULD
  text: displayName is the full name if that is known, or else a handle.
  excluded: client
  reason: The client supplies the value, and its meaning cannot be checked.
- id: 7643-4.1.1-display-name-label
  level: should
  keyword: SHOULD
  text: displayName is the label by which the service normally shows the user.
  excluded: untestable
  reason: The service's own screens cannot be seen.
- id: 7643-4.1.1-nick-name
  level: must
  text: nickName is an optional string.
  covered-by: [rfc.user.nick-name]
- id: 7643-4.1.1-nick-name-not-user-name
  level: should
  keyword: SHOULD NOT
  text: nickName is not used to hold the user name.
  excluded: client
  reason: The client supplies the value.
- id: 7643-4.1.1-profile-url
  level: must
  text: profileUrl holds a URL, which the server may normalise.
  covered-by: [rfc.user.profile-url]
- id: 7643-4.1.1-title
  level: must
  text: title is an optional string.
  covered-by: [rfc.user.title]
- id: 7643-4.1.1-user-type
  level: must
  text: userType is a string with no fixed vocabulary, unless the server declares canonical values.
  covered-by: [rfc.user.user-type]
- id: 7643-4.1.1-preferred-language
  level: must
  text: preferredLanguage takes what an Accept-Language header takes, weighted lists included.
  covered-by: [rfc.user.preferred-language, rfc.user.weighted-languages]
- id: 7643-4.1.1-locale
  level: must
  text: locale takes a language tag. Accepting underscores is optional.
  covered-by: [rfc.user.locale]
- id: 7643-4.1.1-timezone
  level: must
  text: timezone takes an IANA zone name.
  covered-by: [rfc.user.timezone]
- id: 7643-4.1.1-active
  level: must
  text: active is a boolean that can be set either way. What it means is up to the server.
  covered-by: [
    rfc.user.active, rfc.user.inactive, rfc.replace.deactivate, rfc.replace.reactivate, rfc.replace.stays-inactive, rfc.patch.deactivate,
    rfc.patch.deactivate-without-path, rfc.patch.deactivate-among-others]
- id: 7643-4.1.1-password-not-returnable
  level: must
  keyword: SHALL NOT
  text: No request obtains a password, in the clear or hashed.
  covered-by: [rfc.response.password-never-returned]
- id: 7643-4.1.1-password-hashed
  level: should
  keyword: SHOULD
  text: A password that the server keeps is hashed.
  excluded: untestable
  reason: Storage cannot be seen over HTTP.
- id: 7643-4.1.1-password-processing
  level: should
  keyword: SHOULD
  text: A new password is prepared, checked against policy and encrypted.
  excluded: untestable
  reason: The steps are internal and the policy is left open.
- id: 7643-4.1.1-password-passed-securely
  level: must
  keyword: MUST
  text: A password is forwarded to other systems only over a secured connection.
  excluded: untestable
  reason: Traffic behind the server cannot be seen.
- id: 7643-4.1.1-password-protected-in-workflow
  level: must
  keyword: MUST
  text: A password held for a workflow is protected meanwhile.
  excluded: untestable
  reason: Storage cannot be seen over HTTP.
- id: 7643-4.1.1-password-never-returned
  level: must
  keyword: MUST NOT
  text: password is write-only and absent from the answer to every read, query and write.
  covered-by: [rfc.response.password-never-returned, rfc.patch.password-not-returned]
- id: 7643-4.1.1-password-settable
  level: must
  text: Where changePassword is claimed, a client can set and replace a password, subject to policy.
  covered-by: [rfc.user.password]

# RFC 7643 §4.1.2: multi-valued attributes of a user
- id: 7643-4.1.2-emails
  level: must
  text: emails holds addresses, with work, home and other as the usual types.
  covered-by: [rfc.user.emails]
- id: 7643-4.1.2-emails-format
  level: should
  keyword: SHOULD
  text: An email value follows RFC 5321.
  excluded: client
  reason: The client supplies the value, and the server need not validate it.
- id: 7643-4.1.2-emails-canonical
  level: should
  keyword: SHOULD
  text: The server canonicalises an email, as by lower-casing its domain, in value or in display.
  covered-by: [rfc.user.email-canonical]
- id: 7643-4.1.2-phone-numbers
  level: must
  text: phoneNumbers holds numbers, with work, home, mobile, fax, pager and other as the usual types.
  covered-by: [rfc.user.phone-numbers]
- id: 7643-4.1.2-phone-numbers-format
  level: should
  keyword: SHOULD
  text: A phone number is a tel URI as in RFC 3966.
  excluded: client
  reason: The client supplies the value, and the RFC's own examples use other forms.
- id: 7643-4.1.2-phone-numbers-canonical
  level: should
  keyword: SHOULD
  text: The server turns phone numbers into RFC 3966 form where that is fitting.
  excluded: untestable
  reason: The server decides when it is fitting.
- id: 7643-4.1.2-ims
  level: must
  text: ims holds instant messaging addresses.
  covered-by: [rfc.user.ims]
- id: 7643-4.1.2-ims-canonical
  level: should
  keyword: SHOULD
  text: The server strips spaces from a messaging address and lower-cases it where that is fitting.
  excluded: untestable
  reason: The server decides when it is fitting.
- id: 7643-4.1.2-ims-types
  level: should
  keyword: SHOULD
  text: A messaging address has one of the listed service types. Servers may add more.
  excluded: client
  reason: The client supplies the type, and the list is open.
- id: 7643-4.1.2-photos
  level: must
  text: photos holds URLs, with photo and thumbnail as the canonical types.
  covered-by: [rfc.user.photos]
- id: 7643-4.1.2-photos-are-files
  level: must
  keyword: MUST
  text: A photo URL leads to an image file, not to a page.
  excluded: client
  reason: The client supplies the URL, which points outside the service.
- id: 7643-4.1.2-photos-are-portraits
  level: should
  keyword: SHOULD NOT
  text: photos is not used for pictures other than profile ones.
  excluded: client
  reason: The client chooses the pictures.
- id: 7643-4.1.2-addresses
  level: must
  text: An address has the optional strings formatted, streetAddress, locality, region, postalCode and country. The first two can span lines.
  covered-by: [rfc.user.addresses, rfc.user.address-lines]
- id: 7643-4.1.2-addresses-country
  level: must
  keyword: MUST
  text: country is a two-letter ISO 3166-1 code, such as US.
  erratum: 5990
  excluded: client
  reason: The client supplies the value, and no rule has the server refuse other forms.
- id: 7643-4.1.2-groups
  level: must
  text: groups, where supported, lists the groups that the user is in now, and no others.
  covered-by: [rfc.user.groups-by-id, rfc.user.groups-follow-put, rfc.user.groups-follow-delete, rfc.patch.groups-follow-members]
- id: 7643-4.1.2-groups-filled
  level: should
  text: A server that declares groups fills it in for a user who is a member. No keyword demands it.
  covered-by: [rfc.user.groups]
- id: 7643-4.1.2-groups-types
  level: must
  text: In groups, a type of direct marks a member of the group itself, and indirect a nested or computed one. type is optional.
  covered-by: [rfc.user.groups-by-id, rfc.user.indirect-groups]
- id: 7643-4.1.2-groups-direct-modifiable
  level: should
  keyword: SHOULD
  text: A membership shown as direct can be changed through the group.
  covered-by: [rfc.user.groups-follow-put, rfc.patch.groups-follow-members]
- id: 7643-4.1.2-groups-value-is-id
  level: must
  keyword: MUST
  text: Each value in groups is the id of a group.
  covered-by: [rfc.user.groups-by-id]
- id: 7643-4.1.2-groups-ref
  level: must
  text: A $ref in groups, if present, is the URI of that group.
  erratum: 8471
  covered-by: [rfc.user.groups-by-id]
- id: 7643-4.1.2-groups-read-only
  level: must
  keyword: MUST
  text: Membership changes only through the group; writing groups on a user has no effect on it.
  covered-by: [rfc.create.groups-ignored, rfc.replace.user-keeps-memberships, rfc.replace.groups-ignored]
- id: 7643-4.1.2-entitlements
  level: must
  text: entitlements holds values with no fixed vocabulary or types.
  covered-by: [rfc.user.entitlements]
- id: 7643-4.1.2-roles
  level: must
  text: roles holds values with no fixed vocabulary or types.
  covered-by: [rfc.user.roles]
- id: 7643-4.1.2-x509-base64
  level: must
  keyword: MUST
  text: Each x509Certificates value is a DER certificate in base64.
  covered-by: [rfc.user.certificates]
- id: 7643-4.1.2-x509-one-per-value
  level: must
  keyword: MUST NOT
  text: One value never packs several certificates.
  excluded: client
  reason: The client supplies the value, and the server need not parse it.

# RFC 7643 §4.2: Group
- id: 7643-4.2-schema-uri
  level: must
  text: A group lists the core Group URN in schemas.
  covered-by: [rfc.response.schemas-attribute]
- id: 7643-4.2-display-name-required
  level: must
  keyword: REQUIRED
  text: No group is stored without a displayName. Nothing demands that it be unique.
  erratum: 5368
  covered-by: [rfc.group.display-name-required, rfc.patch.remove-group-name]
- id: 7643-4.2-members
  level: must
  text: Members can be added to and removed from a group, and a group can have none.
  covered-by: [
    rfc.create.group, rfc.create.group-with-members, rfc.replace.members, rfc.replace.unknown-member, rfc.patch.add-member,
    rfc.patch.remove-one-member, rfc.patch.add-member-keeps-the-rest, rfc.patch.add-inactive-member, rfc.delete.heir-starts-afresh,
    rfc.delete.member, rfc.delete.group-keeps-users, rfc.scale.large-group, rfc.scale.remove-member]
- id: 7643-4.2-members-immutable
  level: must
  text: The sub-attributes of an existing member cannot be edited.
  covered-by: [rfc.patch.member-is-immutable]
- id: 7643-4.2-members-value-is-id
  level: must
  text: A member's value is the id of a resource. Refusing unknown ids is optional.
  covered-by: [rfc.group.member-in-full, rfc.create.group-with-members, rfc.replace.unknown-member]
- id: 7643-4.2-members-exist
  level: should
  text: A member is a resource that exists. Section 2.3.7 makes enforcing that optional, so it binds a server that refuses unknown members.
  covered-by: [rfc.delete.member-leaves-group]
- id: 7643-4.2-members-ref
  level: must
  text: A member's $ref, if present, is the URI of that user or group.
  covered-by: [rfc.group.member-reference]
- id: 7643-4.2-nested-groups
  level: should
  text: A server that supports nesting takes a group as a member and shows it as one. Support is optional.
  covered-by: [rfc.group.nested]

# RFC 7643 §4.3: enterprise user (binding where declared)
- id: 7643-4.3-schema-uri
  level: must
  text: The extension goes by the enterprise User URN, in schemas and as its container.
  covered-by: [rfc.enterprise.container]
- id: 7643-4.3-string-attributes
  level: must
  text: employeeNumber, costCenter, organization, division and department are single strings.
  covered-by: [
    rfc.response.enterprise-schema, rfc.enterprise.employee-number, rfc.enterprise.cost-center, rfc.enterprise.organization,
    rfc.enterprise.division]
- id: 7643-4.3-manager
  level: must
  text: manager is one complex value that refers to another user.
  covered-by: [rfc.response.enterprise-schema, rfc.enterprise.manager, rfc.enterprise.manager-changes, rfc.patch.manager]
- id: 7643-4.3-manager-value
  level: should
  keyword: RECOMMENDED
  text: manager has a value, which is the manager's id in exact case.
  erratum: 8472
  covered-by: [rfc.enterprise.manager]
- id: 7643-4.3-manager-ref
  level: should
  keyword: RECOMMENDED
  text: manager has a $ref, which is the manager's URI.
  covered-by: [rfc.enterprise.manager-reference]
- id: 7643-4.3-manager-display-name-read-only
  level: must
  text: manager.displayName is optional, and a client cannot set it.
  covered-by: [rfc.enterprise.manager-name-ignored]
