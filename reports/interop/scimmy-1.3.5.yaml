# Each fault was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: rfc.response.single-primary
    reason: &rfc-response-single-primary "Stores and returns two primary emails."
  - id: rfc.response.distinct-values
    reason: &rfc-response-distinct-values "Returns one email twice with the same type."
  - id: rfc.response.schemas-attribute.missing-projected
    reason: &rfc-response-schemas-attribute-missing-projected "Drops schemas when attributes is given."
  - id: rfc.response.user-schema.username-empty
    reason: &rfc-response-user-schema-username-empty "Creates a user whose userName is \"\"."
  - {id: rfc.user.user-name-not-empty, reason: *rfc-response-user-schema-username-empty}
  - id: rfc.user.email-canonical
    reason: &rfc-user-email-canonical "Returns an upper-case email domain as sent, with no display."
  - id: rfc.user.groups
    reason: &rfc-user-groups "Declares groups on users and never fills it in; SCIMMY leaves that to the storage, here the launcher."
  - id: rfc.enterprise.manager-name-ignored
    reason: &rfc-enterprise-manager-name-ignored "Stores a client's manager.displayName, which its own /Schemas declares readOnly."
  - id: rfc.response.www-authenticate
    reason: &rfc-response-www-authenticate "Its 401 has no WWW-Authenticate header."
  - id: rfc.response.location-header.missing
    reason: &rfc-response-location-header-missing "Answers a create with 201 and no Location header."
  - id: rfc.search.root-resource-type
    reason: &rfc-search-root-resource-type "A filter on `meta.resourceType` matches nothing. The filter sees the rows that the launcher stores, which lack it, so the launcher shares the blame."
  - id: rfc.filter.order-boolean
    reason: &rfc-filter-order-boolean "`active gt true` gets 200, not 400."
  - id: rfc.filter.missing-value
    reason: &rfc-filter-missing-value "`userName eq` with no value, and several other malformed filters, get 200; a lone word gets 500."
  - {id: rfc.filter.no-expression, reason: *rfc-filter-missing-value}
  - {id: rfc.filter.group-malformed, reason: *rfc-filter-missing-value}
  - id: rfc.filter.not-compound
    reason: &rfc-filter-not-compound "`not (a or b)` also returns those who match a or b."
  - id: rfc.filter.eq-ignores-case
    reason: &rfc-filter-eq-ignores-case "A filter heeds letter case where the attribute does not, so `userName eq` in another case finds nobody."
  - {id: rfc.filter.group-name-ignores-case, reason: *rfc-filter-eq-ignores-case}
  - {id: rfc.filter.ne-ignores-case, reason: *rfc-filter-eq-ignores-case}
  - {id: rfc.patch.filter-ignores-case, reason: *rfc-filter-eq-ignores-case}
  - {id: entra.match.other-case, reason: *rfc-filter-eq-ignores-case}
  - {id: entra.group.match-other-case, reason: *rfc-filter-eq-ignores-case}
  - {id: okta.match.other-case, reason: *rfc-filter-eq-ignores-case}
  - id: rfc.filter.pr-empty-string
    reason: &rfc-filter-pr-empty-string "`title pr` matches an empty string."
  - id: rfc.filter.missing-parent
    reason: &rfc-filter-missing-parent "A filter on a sub-attribute gets 400 invalidValue once it meets a resource without the parent attribute."
  - {id: entra.match.work-email, reason: *rfc-filter-missing-parent}
  - id: rfc.filter.core-urn
    reason: &rfc-filter-core-urn "A filter attribute that carries its schema URN, core or extension, matches nobody."
  - {id: rfc.filter.extension, reason: *rfc-filter-core-urn}
  - id: rfc.filter.separate-values
    reason: &rfc-filter-separate-values "Two conditions on `emails.value`, each met by another email, match nobody."
  - id: rfc.filter.escaped-quote
    reason: &rfc-filter-escaped-quote "JSON escapes in a filter's strings are not decoded: `\\\"` gets 400, `\\\\` and `\\u0061` match nobody."
  - {id: rfc.filter.escaped-backslash, reason: *rfc-filter-escaped-quote}
  - {id: rfc.filter.unicode-escape, reason: *rfc-filter-escaped-quote}
  - id: rfc.sort.extension
    reason: &rfc-sort-extension "`sortBy` with an extension's URN leaves the results unsorted."
  - id: rfc.sort.primary-value
    reason: &rfc-sort-primary-value "`sortBy=emails.value` leaves the results unsorted (`sortBy=emails` works)."
  - id: rfc.sort.name-ignores-case
    reason: &rfc-sort-name-ignores-case "`sortBy=USERNAME` leaves the results unsorted."
  - id: rfc.sort.unreturned-attribute
    reason: &rfc-sort-unreturned-attribute "Sorts after `attributes` has been applied, so a `sortBy` that is not returned leaves the results unsorted."
  - id: rfc.response.items-per-page
    reason: &rfc-response-items-per-page "`itemsPerPage` repeats `count`."
  - {id: okta.response.items-per-page, reason: *rfc-response-items-per-page}
  - {id: authentik.response.items-per-page, reason: *rfc-response-items-per-page}
  - {id: pocket-id.response.items-per-page, reason: *rfc-response-items-per-page}
  - id: rfc.paging.past-the-end
    reason: &rfc-paging-past-the-end "A `startIndex` past the end returns the first resources."
  - {id: rfc.paging.filtered-past-the-end, reason: *rfc-paging-past-the-end}
  - id: rfc.patch.add-existing-member
    reason: &rfc-patch-add-existing-member "An email or member that is added again is listed twice."
  - {id: rfc.patch.add-existing-value, reason: *rfc-patch-add-existing-member}
  - {id: entra.members.add-again.default, reason: *rfc-patch-add-existing-member}
  - {id: okta.members.add-again.catalogue, reason: *rfc-patch-add-existing-member}
  - id: rfc.patch.members-without-path
    reason: &rfc-patch-members-without-path "A replace without a path appends to `emails` and `members`."
  - {id: rfc.patch.replace-without-path-list, reason: *rfc-patch-members-without-path}
  - id: rfc.patch.path-ignores-case
    reason: &rfc-patch-path-ignores-case "A path in another letter case gets 400."
  - id: rfc.patch.path-with-core-urn
    reason: &rfc-patch-path-with-core-urn "A path that starts with the core schema's URN gets 400."
  - id: rfc.patch.filter-with-punctuation
    reason: &rfc-patch-filter-with-punctuation "A filter string with a dot and brackets makes the path invalid."
  - id: rfc.patch.invalid-path-type
    reason: &rfc-patch-invalid-path-type "The path `name..familyName` is accepted."
  - id: rfc.patch.manager
    reason: &rfc-patch-manager "The path `<enterprise URN>:manager.value` gets 400 `noTarget` though there is a manager."
  - id: rfc.patch.response-with-attributes
    reason: &rfc-patch-response-with-attributes "A PATCH with `attributes` or `excludedAttributes` stores only what the answer shows: a group loses its members, a user the other attributes, and without `userName` the answer is 500."
  - {id: rfc.patch.excluded-members-stay, reason: *rfc-patch-response-with-attributes}
  - {id: rfc.attributes.patch, reason: *rfc-patch-response-with-attributes}
  - id: rfc.patch.add-primary
    reason: &rfc-patch-add-primary "The old primary email stays primary when a PATCH names another."
  - {id: rfc.patch.move-primary, reason: *rfc-patch-add-primary}
  - id: rfc.patch.add-existing-keeps-timestamp
    reason: &rfc-patch-add-existing-keeps-timestamp "Adding the value that an attribute has moves `lastModified` (SCIMMY stores the unchanged user; the launcher stamps each store)."
  - id: rfc.patch.remove-required
    reason: &rfc-patch-remove-required "Removing `userName` is refused as `invalidValue`, not `mutability`."
  - id: rfc.patch.replace-complex-keeps-others
    reason: &rfc-patch-replace-complex-keeps-others "Replacing `name` with one sub-attribute loses the others."
  - id: rfc.bulk.forward-reference
    reason: &rfc-bulk-forward-reference "A group that names a later bulkId is created twice, once without members, and only one copy is reported. In a circle the other group points at the unreported copy."
  - {id: rfc.bulk.circular-references, reason: *rfc-bulk-forward-reference}
  - id: rfc.response.scim-media-type.error
    reason: &rfc-response-scim-media-type-error "Errors for a body that is unparsable or too large are labelled application/json."
  - id: rfc.attributes.core-urn
    reason: &rfc-attributes-core-urn "`attributes` with a URN-qualified name selects nothing, or gets 400."
  - {id: rfc.attributes.extension, reason: *rfc-attributes-core-urn}
  - id: rfc.media.username-composition
    reason: &rfc-media-username-composition "Two userNames that differ only in how an accent is composed, or in a letter's width, are both created. The uniqueness check is in the launcher, not in the library."
  - id: entra.create.nulls
    reason: &entra-create-nulls "Refuses `phoneNumbers: null`."
  - id: entra.update.capital-in-path
    reason: &entra-update-capital-in-path "Refuses a path that ends in `.Value`."
  - id: entra.update.new-entry.default
    reason: &entra-update-new-entry-default "An add whose filter matches nothing gives noTarget."
  - {id: entra.update.first-email.default, reason: *entra-update-new-entry-default}
  - {id: entra.update.email-in-parts.default, reason: *entra-update-new-entry-default}
  - {id: entra.update.address-in-parts.default, reason: *entra-update-new-entry-default}
  - id: entra.manager.bare-id.default
    reason: &entra-manager-bare-id-default "Refuses a manager given as a bare id."
  - {id: entra.manager.change.default, reason: *entra-manager-bare-id-default}
  - id: entra.manager.short-path.default
    reason: &entra-manager-short-path-default "Refuses the path `manager` without its URN."
  - id: entra.manager.check
    reason: &entra-manager-check "`manager eq ID` finds nobody."
  - id: entra.roles.text-primary
    reason: &entra-roles-text-primary "Refuses a boolean given as text, such as `\"False\"` for `active`, so Entra ID's default dialect cannot disable anyone."
  - {id: entra.disable-by-string.default, reason: *entra-roles-text-primary}
  - {id: entra.disable-by-add.default, reason: *entra-roles-text-primary}
  - {id: entra.disable.with-changes.default, reason: *entra-roles-text-primary}
  - {id: entra.disable.with-rename.default, reason: *entra-roles-text-primary}
  - {id: keycloak.patch.deactivate, reason: *entra-roles-text-primary}
  - id: entra.group.duplicate
    reason: &entra-group-duplicate "Takes two groups of one name. SCIMMY leaves uniqueness to the storage, and the launcher enforces it only for users."
  - {id: entra.group.duplicate-is-409, reason: *entra-group-duplicate}
  - {id: entra.group.rename-to-taken.default, reason: *entra-group-duplicate}
  - {id: entra.group.rename-to-taken.flagged, reason: *entra-group-duplicate}
  - id: entra.group.member-check
    reason: &entra-group-member-check "`members eq ID` gives 400 with a JavaScript error."
  - id: entra.members.answers-204.default
    reason: &entra-members-answers-204-default "A group's PATCH returns all members."
  - id: wso2.lookup.user
    reason: &wso2-lookup-user "Refuses a filter value without quotes if it holds an `@` or a space."
  - {id: wso2.lookup.spaced-group, reason: *wso2-lookup-user}
  - id: onelogin.user.schemas
    reason: &onelogin-user-schemas "Refuses OneLogin's URNs in `schemas`."
  - id: rfc.filter.not-value-path
    reason: &rfc-filter-not-value-path "`not (emails[value eq X])` misses those who lack X, and finds the user who has it."
  - id: rfc.patch.filter-with-escapes
    reason: &rfc-patch-filter-with-escapes "A remove whose filter has an escaped quotation mark succeeds and removes nothing."
  - id: rfc.patch.replace-selecting-sub-attribute
    reason: &rfc-patch-replace-selecting-sub-attribute "A replace of `emails[value eq X].value` gets 400 `noTarget`, though X is there."
