# Each finding was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: rfc.response.single-primary
    reason: "Stores and returns two primary emails."
  - id: rfc.response.distinct-values
    reason: "Returns one email twice with the same type."
  - id: rfc.response.schemas-attribute.missing-projected
    reason: "Drops schemas when attributes is given."
  - id: rfc.response.user-schema.username-empty
    reason: "Creates a user whose userName is \"\"."
  - id: rfc.user.email-canonical
    reason: "Returns an upper-case email domain as sent, with no display."
  - id: rfc.user.groups
    reason: "Declares groups on users and never fills it in; SCIMMY leaves that to the storage, here the launcher."
  - id: rfc.enterprise.manager-name-ignored
    reason: "Stores a client's manager.displayName, which its own /Schemas declares readOnly."
  - id: rfc.response.www-authenticate
    reason: "Its 401 has no WWW-Authenticate header."
  - id: rfc.response.location-header.missing
    reason: "Answers a create with 201 and no Location header."
  - id: rfc.search.root-resource-type
    reason: "A filter on `meta.resourceType` matches nothing. The filter sees the rows that the launcher stores, which lack it, so the launcher shares the blame."
  - id: rfc.filter.order-boolean
    reason: "`active gt true` gets 200, not 400."
  - id: rfc.filter.missing-value
    reason: "`userName eq` with no value, and several other malformed filters, get 200; a lone word gets 500."
  - id: rfc.filter.not-compound
    reason: "`not (a or b)` also returns those who match a or b."
  - id: rfc.filter.eq-ignores-case
    reason: "`userName eq` in another letter case matches nobody."
  - id: rfc.filter.pr-empty-string
    reason: "`title pr` matches an empty string."
  - id: rfc.filter.missing-parent
    reason: "A filter on a sub-attribute gets 400 invalidValue once it meets a resource without the parent attribute."
  - id: rfc.filter.core-urn
    reason: "A filter attribute that carries its schema URN, core or extension, matches nobody."
  - id: rfc.filter.separate-values
    reason: "Two conditions on `emails.value`, each met by another email, match nobody."
  - id: rfc.filter.escaped-quote
    reason: "JSON escapes in a filter's strings are not decoded: `\\\"` gets 400, `\\\\` and `\\u0061` match nobody."
  - id: rfc.sort.extension
    reason: "`sortBy` with an extension's URN leaves the results unsorted."
  - id: rfc.sort.primary-value
    reason: "`sortBy=emails.value` leaves the results unsorted (`sortBy=emails` works)."
  - id: rfc.sort.name-ignores-case
    reason: "`sortBy=USERNAME` leaves the results unsorted."
  - id: rfc.response.items-per-page
    reason: "`itemsPerPage` repeats `count`."
  - id: rfc.paging.past-the-end
    reason: "A `startIndex` past the end returns the first resources."
  - id: rfc.patch.path-ignores-case
    reason: "A path in another letter case gets 400."
  - id: rfc.patch.path-with-core-urn
    reason: "A path that starts with the core schema's URN gets 400."
  - id: rfc.patch.filter-with-punctuation
    reason: "A filter string with a dot and brackets makes the path invalid."
  - id: rfc.patch.invalid-path-type
    reason: "The path `name..familyName` is accepted."
  - id: rfc.patch.manager
    reason: "The path `<enterprise URN>:manager.value` gets 400 `noTarget` though there is a manager."
  - id: rfc.patch.response-with-attributes
    reason: "PATCH with `attributes=displayName` gets 500."
  - id: rfc.patch.add-primary
    reason: "The old primary email stays primary when a primary one is added."
  - id: rfc.patch.add-existing-value
    reason: "An email or member that is added again is listed twice."
  - id: rfc.patch.add-existing-keeps-timestamp
    reason: "Adding the value that an attribute has moves `lastModified` (SCIMMY stores the unchanged user; the launcher stamps each store)."
  - id: rfc.patch.remove-required
    reason: "Removing `userName` is refused as `invalidValue`, not `mutability`."
  - id: rfc.patch.replace-complex-keeps-others
    reason: "Replacing `name` with one sub-attribute loses the others."
  - id: rfc.patch.replace-without-path-list
    reason: "A replace without a path appends to `emails` and `members`."
  - id: rfc.bulk.forward-reference
    reason: "A group that names a later bulkId is created twice, once without members, and only one copy is reported. In a circle the other group points at the unreported copy (rfc.bulk.circular-references is blocked by this row)."
  - id: rfc.response.scim-media-type.error
    reason: "Errors for a body that is unparsable or too large are labelled application/json."
  - id: rfc.attributes.core-urn
    reason: "`attributes` with a URN-qualified name gets 400."
  - id: rfc.media.username-composition
    reason: "Two userNames that differ only in how an accent is composed, or in a letter's width, are both created. The uniqueness check is in the launcher, not in the library."
  - id: entra.match.other-case
    reason: "A userName filter in another letter case finds nobody."
  - id: entra.create.nulls
    reason: "Refuses `phoneNumbers: null`."
  - id: entra.update.capital-in-path
    reason: "Refuses a path that ends in `.Value`."
  - id: entra.update.new-entry.default
    reason: "An add whose filter matches nothing gives noTarget."
  - id: entra.manager.bare-id.default
    reason: "Refuses a manager given as a bare id."
  - id: entra.manager.short-path.default
    reason: "Refuses the path `manager` without its URN."
  - id: entra.manager.check
    reason: "`manager eq ID` finds nobody."
  - id: entra.disable-by-string.default
    reason: "Refuses `\"False\"` for active with 400, so the default dialect cannot disable anyone."
  - id: entra.group.duplicate
    reason: "Takes two groups of one name. SCIMMY leaves uniqueness to the storage, and the launcher enforces it only for users."
  - id: entra.group.member-check
    reason: "`members eq ID` gives 400 with a JavaScript error."
  - id: entra.members.answers-204.default
    reason: "A group's PATCH returns all members."
  - id: entra.members.add-again.default
    reason: "A member who is added again is listed twice."
  - id: okta.match.other-case
    reason: "A userName filter in another letter case finds nobody."
  - id: okta.members.add-again.catalogue
    reason: "A member who is added again is listed twice."
  - id: okta.response.items-per-page
    reason: "itemsPerPage repeats count."
