# Each fault was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: rfc.response.single-primary
    reason: &rfc-response-single-primary "Stores and returns any body as it came: without `schemas` or a name, with wrong types, with two primary emails, or as an array."
  - {id: rfc.response.distinct-values, reason: *rfc-response-single-primary}
  - {id: rfc.response.schemas-attribute.core-missing, reason: *rfc-response-single-primary}
  - {id: rfc.response.schemas-attribute.missing, reason: *rfc-response-single-primary}
  - {id: rfc.response.user-schema.active-type, reason: *rfc-response-single-primary}
  - {id: rfc.response.user-schema.emails-type, reason: *rfc-response-single-primary}
  - {id: rfc.response.user-schema.username-empty, reason: *rfc-response-single-primary}
  - {id: rfc.response.user-schema.username-missing, reason: *rfc-response-single-primary}
  - {id: rfc.user.user-name-required, reason: *rfc-response-single-primary}
  - {id: rfc.user.user-name-not-empty, reason: *rfc-response-single-primary}
  - {id: rfc.user.user-name-stays, reason: *rfc-response-single-primary}
  - {id: rfc.user.email-canonical, reason: *rfc-response-single-primary}
  - {id: rfc.response.group-schema.displayname-missing, reason: *rfc-response-single-primary}
  - {id: rfc.group.display-name-required, reason: *rfc-response-single-primary}
  - {id: rfc.response.created-body.not-resource, reason: *rfc-response-single-primary}
  - {id: rfc.response.json-body.not-object, reason: *rfc-response-single-primary}
  - {id: rfc.error.array-as-body, reason: *rfc-response-single-primary}
  - {id: rfc.error.malformed-create-group, reason: *rfc-response-single-primary}
  - id: rfc.response.schemas-attribute.extension-missing
    reason: &rfc-response-schemas-attribute-extension-missing "Splits a path with a URN at the dot in `2.0`, and stores the value under a key of its own making."
  - {id: rfc.patch.path-with-core-urn, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: rfc.patch.add-extension-attribute, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: rfc.patch.replace-extension-attribute, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: rfc.patch.replace-absent-extension-attribute, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: rfc.patch.schemas-change-carries, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: entra.update.enterprise.default, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: entra.update.enterprise.flagged, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: entra.update.first-enterprise-value.default, reason: *rfc-response-schemas-attribute-extension-missing}
  - {id: entra.update.first-enterprise-value.flagged, reason: *rfc-response-schemas-attribute-extension-missing}
  - id: rfc.group.external-id
    reason: &rfc-group-external-id "A read of a group leaves out its externalId."
  - {id: entra.group.keeps-external-id, reason: *rfc-group-external-id}
  - {id: entra.group.external-id.flagged, reason: *rfc-group-external-id}
  - id: rfc.response.meta.lastmodified-missing
    reason: &rfc-response-meta-lastmodified-missing "Keeps no `meta`, and returns the client's if there was one."
  - {id: rfc.response.meta.location-missing, reason: *rfc-response-meta-lastmodified-missing}
  - {id: rfc.response.meta.missing, reason: *rfc-response-meta-lastmodified-missing}
  - {id: rfc.response.meta.resourcetype-missing, reason: *rfc-response-meta-lastmodified-missing}
  - {id: rfc.create.meta-ignored, reason: *rfc-response-meta-lastmodified-missing}
  - {id: rfc.replace.meta-ignored, reason: *rfc-response-meta-lastmodified-missing}
  - id: rfc.response.password-never-returned
    reason: &rfc-response-password-never-returned "Stores a password that a PATCH sets, and returns it in every read."
  - {id: rfc.patch.password-not-returned, reason: *rfc-response-password-never-returned}
  - {id: okta.response.password-never-returned, reason: *rfc-response-password-never-returned}
  - id: rfc.group.nested
    reason: &rfc-group-nested "A group is always shown without members."
  - {id: rfc.create.group-with-members, reason: *rfc-group-nested}
  - {id: authentik.members.shown, reason: *rfc-group-nested}
  - id: rfc.response.www-authenticate
    reason: &rfc-response-www-authenticate "Its 401 has no `WWW-Authenticate` header."
  - id: rfc.create.user-name-unique
    reason: &rfc-create-user-name-unique "A create is checked for a duplicate first email, and not for a duplicate userName."
  - {id: rfc.create.duplicate-of-inactive, reason: *rfc-create-user-name-unique}
  - {id: rfc.create.shared-email, reason: *rfc-create-user-name-unique}
  - {id: rfc.create.same-user-at-once, reason: *rfc-create-user-name-unique}
  - {id: entra.create.duplicate, reason: *rfc-create-user-name-unique}
  - {id: okta.create.duplicate, reason: *rfc-create-user-name-unique}
  - id: rfc.response.location-header.missing
    reason: &rfc-response-location-header-missing "Answers a create with 201 and no `Location` header."
  - id: rfc.paging.later-page-attributes
    reason: &rfc-paging-later-page-attributes "A filter without `eq` in lower case gets 500."
  - {id: rfc.filter.unknown-operator, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.order-boolean, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.group-malformed, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.operators-ignore-case, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.sw, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.ew, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.co, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.filter.group-substrings, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.paging.walk, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.paging.group-walk, reason: *rfc-paging-later-page-attributes}
  - {id: rfc.response.no-server-error.get-users, reason: *rfc-paging-later-page-attributes}
  - {id: wso2.lookup.user, reason: *rfc-paging-later-page-attributes}
  - {id: wso2.lookup.group, reason: *rfc-paging-later-page-attributes}
  - id: rfc.list.one-type
    reason: &rfc-list-one-type "Whatever attribute a filter on users names, it searches the first email. `userName eq` finds a user only if the two are equal."
  - {id: rfc.filter.eq, reason: *rfc-list-one-type}
  - {id: rfc.filter.user-name-is-not-email, reason: *rfc-list-one-type}
  - {id: rfc.filter.id, reason: *rfc-list-one-type}
  - {id: rfc.filter.external-id, reason: *rfc-list-one-type}
  - {id: rfc.filter.sub-attribute, reason: *rfc-list-one-type}
  - {id: rfc.filter.extension, reason: *rfc-list-one-type}
  - {id: entra.match.user-name, reason: *rfc-list-one-type}
  - {id: entra.match.external-id, reason: *rfc-list-one-type}
  - {id: entra.match.work-email, reason: *rfc-list-one-type}
  - {id: entra.match.not-by-email, reason: *rfc-list-one-type}
  - {id: okta.match.user-name, reason: *rfc-list-one-type}
  - {id: okta.match.not-by-email, reason: *rfc-list-one-type}
  - {id: onelogin.lookup.user, reason: *rfc-list-one-type}
  - id: rfc.response.list-schema.itemsperpage-value
    reason: &rfc-response-list-schema-itemsperpage-value "Does not mend a `startIndex` below 1 or a negative `count`, takes `count=0` for no limit, and ignores `startIndex` beside a filter."
  - {id: rfc.response.list-schema.resources-type, reason: *rfc-response-list-schema-itemsperpage-value}
  - {id: rfc.response.page-size.zero, reason: *rfc-response-list-schema-itemsperpage-value}
  - {id: rfc.paging.start-index-zero, reason: *rfc-response-list-schema-itemsperpage-value}
  - {id: rfc.paging.count-zero, reason: *rfc-response-list-schema-itemsperpage-value}
  - id: rfc.list.root
    reason: &rfc-list-root "A GET of the base URL gets 500. The product's own route may answer it first; the launcher does not."
  - {id: rfc.response.no-server-error.get-root, reason: *rfc-list-root}
  - id: rfc.filter.dangling-and
    reason: &rfc-filter-dangling-and "A malformed filter that holds `eq` gets 200."
  - {id: rfc.filter.open-string, reason: *rfc-filter-dangling-and}
  - {id: rfc.filter.open-parenthesis, reason: *rfc-filter-dangling-and}
  - {id: rfc.filter.open-bracket, reason: *rfc-filter-dangling-and}
  - {id: rfc.filter.trailing-text, reason: *rfc-filter-dangling-and}
  - id: rfc.filter.group-logic
    reason: &rfc-filter-group-logic "Whatever a filter on groups says, all that follows its first `eq` is taken for a displayName."
  - {id: rfc.filter.group-id, reason: *rfc-filter-group-logic}
  - id: rfc.filter.after-group-rename
    reason: &rfc-filter-after-group-rename "The index for lookups keeps the name or email of the create, so after a rename only the old one finds the resource."
  - id: rfc.filter.group-name-phrase
    reason: &rfc-filter-group-name-phrase "A lookup drops the apostrophes of its value, and cuts it at a second `eq`."
  - {id: entra.limit.group-punctuation, reason: *rfc-filter-group-name-phrase}
  - id: rfc.response.page-size
    reason: &rfc-response-page-size "Ignores `startIndex` and `count` for groups."
  - {id: rfc.paging.group-last-page, reason: *rfc-response-page-size}
  - {id: okta.import.group-pages, reason: *rfc-response-page-size}
  - id: rfc.patch.same-name-at-once
    reason: &rfc-patch-same-name-at-once "An update may take another user's or group's name."
  - {id: rfc.replace.duplicate-user-name, reason: *rfc-patch-same-name-at-once}
  - {id: rfc.patch.user-name-taken, reason: *rfc-patch-same-name-at-once}
  - {id: rfc.patch.name-of-inactive, reason: *rfc-patch-same-name-at-once}
  - {id: entra.update.user-name-taken.default, reason: *rfc-patch-same-name-at-once}
  - {id: entra.group.rename-to-taken.flagged, reason: *rfc-patch-same-name-at-once}
  - {id: okta.update.user-name-taken, reason: *rfc-patch-same-name-at-once}
  - id: rfc.patch.remove-group-name
    reason: &rfc-patch-remove-group-name "Refuses no PATCH: an unknown `op`, a bad path or value, a read-only attribute and a filter without a match all get 200."
  - {id: rfc.patch.malformed-path, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.unknown-operation, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.without-schemas, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.without-operations, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.without-op, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.read-only-kept, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.read-only-refused, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.wrong-type, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.add-without-value, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.remove-without-path, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.remove-required, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.remove-read-only, reason: *rfc-patch-remove-group-name}
  - {id: rfc.patch.replace-no-match, reason: *rfc-patch-remove-group-name}
  - id: rfc.patch.path-ignores-case
    reason: &rfc-patch-path-ignores-case "Stores a path in another letter case as a new attribute."
  - {id: entra.update.capital-in-path, reason: *rfc-patch-path-ignores-case}
  - id: rfc.patch.operations-in-order
    reason: &rfc-patch-operations-in-order "Takes every operation on a user as \"set this path to this value\", so an add replaces a list or a name whole, and the old primary value stays primary."
  - {id: rfc.patch.move-primary, reason: *rfc-patch-operations-in-order}
  - {id: rfc.patch.add-without-path-keeps-parts, reason: *rfc-patch-operations-in-order}
  - {id: rfc.patch.add-complex, reason: *rfc-patch-operations-in-order}
  - {id: rfc.patch.add-values, reason: *rfc-patch-operations-in-order}
  - {id: rfc.patch.add-existing-value, reason: *rfc-patch-operations-in-order}
  - {id: rfc.patch.replace-complex-keeps-others, reason: *rfc-patch-operations-in-order}
  - id: rfc.patch.filter-with-boolean
    reason: &rfc-patch-filter-with-boolean "Of filtered paths on a user it knows only `list[name eq \"text\"].part`, for the first match. Others get 200 and change nothing."
  - {id: rfc.patch.remove-filtered-value, reason: *rfc-patch-filter-with-boolean}
  - {id: rfc.patch.remove-every-match, reason: *rfc-patch-filter-with-boolean}
  - {id: rfc.patch.remove-by-two-conditions, reason: *rfc-patch-filter-with-boolean}
  - {id: rfc.patch.replace-filtered-value, reason: *rfc-patch-filter-with-boolean}
  - {id: rfc.patch.replace-every-match, reason: *rfc-patch-filter-with-boolean}
  - id: rfc.delete.user-status
    reason: &rfc-delete-user-status "Answers a DELETE with 200."
  - {id: rfc.delete.group-status, reason: *rfc-delete-user-status}
  - {id: rfc.response.documented-status.delete-200, reason: *rfc-delete-user-status}
  - id: rfc.response.scim-media-type
    reason: &rfc-response-scim-media-type "Labels every answer `application/json`, as the launcher does in imitation of the product's route."
  - {id: rfc.response.scim-media-type.error, reason: *rfc-response-scim-media-type}
  - {id: entra.response.scim-media-type, reason: *rfc-response-scim-media-type}
  - {id: entra.response.scim-media-type.error, reason: *rfc-response-scim-media-type}
  - id: rfc.attributes.read
    reason: &rfc-attributes-read "Ignores `attributes` and `excludedAttributes`."
  - {id: rfc.attributes.several, reason: *rfc-attributes-read}
  - {id: rfc.attributes.part-of-values, reason: *rfc-attributes-read}
  - {id: rfc.attributes.excluded-sub-attribute, reason: *rfc-attributes-read}
  - {id: rfc.attributes.excluded-extension, reason: *rfc-attributes-read}
  - {id: rfc.attributes.create, reason: *rfc-attributes-read}
  - {id: rfc.attributes.replace, reason: *rfc-attributes-read}
  - {id: rfc.attributes.patch, reason: *rfc-attributes-read}
  - id: rfc.me.served-or-501
    reason: &rfc-me-served-or-501 "/Me and unknown endpoints get 404 with the body `{}`."
  - {id: rfc.response.unknown-route-error-schema, reason: *rfc-me-served-or-501}
  - id: rfc.response.error-schema.status-missing
    reason: &rfc-response-error-schema-status-missing "Its errors have no `status`."
  - {id: entra.response.error-schema.status-missing, reason: *rfc-response-error-schema-status-missing}
  - {id: okta.spec-test.not-found, reason: *rfc-response-error-schema-status-missing}
  - {id: okta.spec-test.unauthorized, reason: *rfc-response-error-schema-status-missing}
  - id: rfc.response.no-server-error.post-users
    reason: &rfc-response-no-server-error-post-users "A body that is not JSON, or has text as `name`, gets 500."
  - {id: rfc.error.malformed-create, reason: *rfc-response-no-server-error-post-users}
  - {id: rfc.error.malformed-replace, reason: *rfc-response-no-server-error-post-users}
  - {id: rfc.error.malformed-patch, reason: *rfc-response-no-server-error-post-users}
  - {id: rfc.error.text-for-complex, reason: *rfc-response-no-server-error-post-users}
  - id: rfc.discovery.config
    reason: &rfc-discovery-config "Has no /ServiceProviderConfig, /ResourceTypes or /Schemas."
  - {id: rfc.discovery.resource-types, reason: *rfc-discovery-config}
  - {id: rfc.discovery.schemas, reason: *rfc-discovery-config}
  - {id: entra.discovery.schemas, reason: *rfc-discovery-config}
  - {id: authentik.config, reason: *rfc-discovery-config}
  - id: entra.disable-by-string.default
    reason: &entra-disable-by-string-default "Stores `\"False\"` as text in `active`, so Entra ID's default dialect disables nobody."
  - {id: entra.disable-by-add.default, reason: *entra-disable-by-string-default}
  - {id: keycloak.patch.deactivate, reason: *entra-disable-by-string-default}
  - id: entra.group.match-other-case
    reason: &entra-group-match-other-case "A lookup heeds letter case."
  - id: entra.group.rename.default
    reason: &entra-group-rename-default "Answers a group's `Replace`, with a capital, with 200 and ignores it."
  - id: rfc.replace.old-group-name-is-free
    reason: &rfc-replace-old-group-name-is-free "A renamed group stays filed under its old name, so a new group with that name gets 409."
  - id: rfc.patch.add-group-name
    reason: &rfc-patch-add-group-name "An add of a group's `displayName` gets 200 and changes nothing."
  - id: rfc.patch.filtered-operation-in-order
    reason: &rfc-patch-filtered-operation-in-order "An operation with a filter is applied after the later ones of its request."
