# Each fault was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: rfc.patch.without-operations
    reason: &rfc-patch-without-operations "An empty `Operations` gets 200."
  - id: rfc.patch.without-op
    reason: &rfc-patch-without-op "An operation without `op` is applied."
  - id: rfc.patch.move-primary
    reason: &rfc-patch-move-primary "Refuses the path `emails[type eq \"work\"].primary`."
  - {id: entra.update.email-in-parts.default, reason: *rfc-patch-move-primary}
  - {id: entra.validator.email-primary, reason: *rfc-patch-move-primary}
  - id: rfc.patch.remove-filtered-value
    reason: &rfc-patch-remove-filtered-value "Takes only a few forms of filtered path. Others, such as `emails[type eq \"home\"]` or a filter on another sub-attribute, get 400 `invalidPath`."
  - id: rfc.patch.replace-no-match
    reason: &rfc-patch-replace-no-match "A replace whose filter matches nothing gets 200."
  - id: rfc.me.served-or-501
    reason: &rfc-me-served-or-501 "GET /Me gets 404, not 501."
  - id: rfc.response.unknown-route-error-schema
    reason: &rfc-response-unknown-route-error-schema "An unknown endpoint gets a 404 with no body."
  - id: rfc.discovery.filter-forbidden-resource-types
    reason: &rfc-discovery-filter-forbidden-resource-types "A filter on /ResourceTypes (and on /Schemas) gets 200 and the whole list, not 403."
  - {id: rfc.discovery.filter-forbidden-schemas, reason: *rfc-discovery-filter-forbidden-resource-types}
  - id: rfc.media.username-composition
    reason: &rfc-media-username-composition "Two userNames that differ only in how an accent is composed, or in a letter's width, are both created."
  - id: entra.match.unquoted-value
    reason: &entra-match-unquoted-value "Refuses a filter value without quotes."
  - {id: wso2.lookup.user, reason: *entra-match-unquoted-value}
  - {id: wso2.lookup.group, reason: *entra-match-unquoted-value}
  - id: entra.create.mistyped-urn
    reason: &entra-create-mistyped-urn "Refuses an unknown URN in schemas."
  - {id: onelogin.user.schemas, reason: *entra-create-mistyped-urn}
  - id: entra.manager.clear.flagged
    reason: &entra-manager-clear-flagged "Refuses an empty id as manager."
  - id: entra.manager.check
    reason: &entra-manager-check "Cannot filter on manager."
  - id: entra.roles.several
    reason: &entra-roles-several "Refuses two roles of the same type."
  - id: entra.group.microsoft-schema
    reason: &entra-group-microsoft-schema "Refuses a group that also lists Microsoft's schema URI. It has an option for this (`microsoftEntra.acceptLegacyGroupSchema`), which is off by default and in the launcher."
  - id: entra.group.member-check
    reason: &entra-group-member-check "Cannot filter on members."
  - id: entra.members.answers-204.default
    reason: &entra-members-answers-204-default "A group's PATCH returns all members."
  - id: rfc.replace.no-default-email
    reason: &rfc-replace-no-default-email "A PUT with `\"emails\": []` gives the user an address made from `userName`."
  - id: rfc.patch.group-external-id-spaces
    reason: &rfc-patch-group-external-id-spaces "A PATCH trims the spaces around a group's `externalId`, and a create keeps them."
