# Create, read, replace and delete.

# RFC 7644 §3.3: create
- id: 7644-3.3-post-creates
  level: must
  text: A POST to a resource type's endpoint creates a resource that can then be read.
  covered-by: [rfc.create.shared-primary-email, rfc.create.user, rfc.create.group, rfc.create.whole-user, rfc.create.users-at-once]
- id: 7644-3.3-mutability-rules
  level: must
  keyword: SHALL
  text: On create, each attribute is handled by its mutability, so writable ones are taken. The server may alter or ignore content.
  covered-by: [rfc.user.display-name]
- id: 7644-3.3-read-only-ignored
  level: must
  keyword: SHALL
  text: 'readOnly attributes in a create are ignored: not stored, and no cause for an error.'
  covered-by: [rfc.create.*-id-ignored, rfc.create.existing-id, rfc.create.meta-ignored, rfc.create.groups-ignored]
- id: 7644-3.3-omitted-attributes
  level: must
  text: Optional attributes can be left out of a create. The server may give them defaults.
  covered-by: [rfc.create.without-*]
- id: 7644-3.3-null-clears
  level: should
  text: null or an empty array in a create leaves the attribute without a value, overriding a default.
  covered-by: [rfc.create.null-value, rfc.create.empty-array]
- id: 7644-3.3-status-201
  level: must
  keyword: SHALL
  text: A successful create gets 201.
  covered-by: [rfc.create.*-status]
- id: 7644-3.3-body-is-resource
  level: should
  keyword: SHOULD
  text: The answer to a create holds the new resource.
  covered-by: [rfc.response.created-body, rfc.create.answer-is-complete]
- id: 7644-3.3-location-header
  level: must
  keyword: SHALL
  text: The answer to a create has the new resource's URI in Location.
  covered-by: [rfc.response.location-header]
- id: 7644-3.3-meta-location
  level: must
  keyword: SHALL
  text: The body answering a create has that same URI in meta.location.
  covered-by: [rfc.response.location-header]
- id: 7644-3.3-conflict-409
  level: must
  keyword: MUST
  text: A create that clashes with an existing resource, as by userName, gets 409.
  covered-by: [
    rfc.create.duplicate-user-name, rfc.create.duplicate-changes-nothing, rfc.create.duplicate-group-name, rfc.create.same-user-at-once,
    rfc.create.group-name-taken, rfc.replace.old-group-name-is-free]
- id: 7644-3.3-conflict-uniqueness
  level: must
  keyword: MUST
  text: That 409 has the scimType uniqueness.
  covered-by: [rfc.create.duplicate-scim-type]

# RFC 7644 §3.3.1: resource types
- id: 7644-3.3.1-resource-type-set
  level: must
  keyword: SHALL
  text: The server sets meta.resourceType from the endpoint that was posted to.
  covered-by: [rfc.response.meta]

# RFC 7644 §3.4.1: read
- id: 7644-3.4.1-get-by-id
  level: must
  text: A GET of an endpoint plus an existing id gets 200 and that resource.
  covered-by: [rfc.read.user, rfc.read.group, rfc.delete.manager-keeps-reports, rfc.delete.outer-keeps-inner, rfc.delete.others-untouched]

# RFC 7644 §3.5: modify
- id: 7644-3.5-put-supported
  level: must
  keyword: MUST
  text: The server supports PUT.
  covered-by: [rfc.replace.user, rfc.replace.group]
- id: 7644-3.5-put-idempotent
  level: must
  text: Repeating a PUT leaves the same attribute values, as HTTP defines the method.
  covered-by: [rfc.replace.twice]
- id: 7644-3.5-patch-supported
  level: should
  keyword: SHOULD
  text: The server supports PATCH.
  covered-by: [rfc.patch.supported]

# RFC 7644 §3.5.1: replace
- id: 7644-3.5.1-never-creates
  level: must
  keyword: MUST NOT
  text: A PUT to an unknown id creates nothing.
  covered-by: [rfc.replace.*-never-creates]
- id: 7644-3.5.1-accepts-own-representation
  level: must
  text: A resource as it was read, readOnly attributes and all, is a valid PUT body.
  covered-by: [rfc.replace.group-as-read, rfc.replace.user-as-read]
- id: 7644-3.5.1-values-replace
  level: must
  keyword: SHALL
  text: Values given for readWrite attributes replace the old ones; lists are not merged.
  covered-by: [
    rfc.value.primary-moves, rfc.user.name-changes, rfc.enterprise.replaced, rfc.enterprise.manager-changes, rfc.replace.members,
    rfc.replace.addresses, rfc.replace.id-of-another, rfc.replace.user, rfc.replace.group, rfc.replace.deactivate, rfc.replace.reactivate,
    rfc.replace.stays-inactive, rfc.replace.emails, rfc.replace.others-untouched, rfc.replace.user-name, rfc.replace.title,
    rfc.replace.nick-name, rfc.replace.roles, rfc.replace.entitlements, rfc.replace.rename-and-deactivate,
    rfc.replace.rename-and-change-members, rfc.replace.language-and-zone]
- id: 7644-3.5.1-write-only-replaced
  level: must
  keyword: SHALL
  text: A value given for a writeOnly attribute is taken, though never shown.
  covered-by: [rfc.user.password]
- id: 7644-3.5.1-omitted-attributes
  level: must
  keyword: SHALL
  text: A readWrite attribute left out of a PUT is cleared, set to a default or kept, as the server chooses.
  excluded: untestable
  reason: Every outcome is allowed.
- id: 7644-3.5.1-null-clears
  level: must
  text: null in a PUT clears a singular attribute.
  covered-by: [rfc.replace.null-clears]
- id: 7644-3.5.1-empty-array-clears
  level: must
  text: An empty array in a PUT clears a multi-valued attribute.
  covered-by: [rfc.replace.no-members, rfc.replace.empty-array-clears, rfc.replace.no-emails, rfc.replace.no-default-email]
- id: 7644-3.5.1-immutable-must-match
  level: must
  keyword: MUST
  text: A PUT may repeat an immutable attribute's value but cannot change it.
  covered-by: [rfc.attribute.<type>.<attribute>.immutable]
- id: 7644-3.5.1-immutable-mismatch-400
  level: should
  keyword: SHOULD
  text: A PUT with another value for a set immutable attribute gets 400 mutability.
  covered-by: [rfc.attribute.<type>.<attribute>.immutable-refused]
- id: 7644-3.5.1-immutable-first-value
  level: must
  keyword: SHALL
  text: A PUT sets an immutable attribute that had no value.
  covered-by: [rfc.attribute.<type>.<attribute>.immutable-first-put]
- id: 7644-3.5.1-read-only-ignored
  level: must
  keyword: SHALL
  text: readOnly values in a PUT, such as id, meta and groups, are ignored. An example in section 3.12 refuses a changed id with mutability instead.
  covered-by: [
    rfc.replace.groups-ignored, rfc.replace.id-of-another, rfc.replace.user-as-read, rfc.replace.id-ignored, rfc.replace.meta-ignored]
- id: 7644-3.5.1-required-attributes
  level: must
  keyword: MUST
  text: A client includes every required attribute in a PUT.
  excluded: client
  reason: It shapes the request; a refusal falls under invalidValue in section 3.12.
- id: 7644-3.5.1-status-200
  level: must
  text: A successful PUT gets 200.
  covered-by: [rfc.replace.*-answer]
- id: 7644-3.5.1-body-is-resource
  level: must
  text: The answer to a PUT holds the whole updated resource.
  covered-by: [rfc.replace.*-answer]

# RFC 7644 §3.6: delete
- id: 7644-3.6-gone-404
  level: must
  keyword: MUST
  text: After deletion, GET, PUT, PATCH and DELETE of the resource all get 404.
  covered-by: [
    rfc.delete.user, rfc.delete.group, rfc.delete.inactive-user, rfc.delete.*-again, rfc.delete.*-then-put, rfc.delete.*-then-patch,
    rfc.delete.id-not-reused, rfc.delete.member, rfc.delete.group-keeps-users]
- id: 7644-3.6-omitted-from-queries
  level: must
  keyword: MUST
  text: A deleted resource is in no later list or filter result. Whether references to it are removed is left open.
  covered-by: [
    rfc.list.follows-create-and-delete, rfc.delete.user-not-found, rfc.delete.external-id-not-found, rfc.delete.group-not-found,
    rfc.delete.not-counted, rfc.delete.*-not-listed]
- id: 7644-3.6-no-conflict
  level: should
  keyword: SHOULD NOT
  text: A deleted resource plays no part in conflict checks.
  covered-by: [rfc.delete.heir-starts-afresh, rfc.delete.*-name-reusable, rfc.quick.name-reusable]
- id: 7644-3.6-user-name-reusable
  level: should
  keyword: SHOULD NOT
  text: Creating a user with a deleted user's userName does not get 409.
  covered-by: [rfc.delete.user-name-reusable]
- id: 7644-3.6-status-204
  level: must
  keyword: SHALL
  text: A successful DELETE gets 204, which has no body.
  covered-by: [rfc.delete.*-status]
