# Each finding was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: rfc.patch.without-operations
    reason: "An empty `Operations` gets 200."
  - id: rfc.patch.without-op
    reason: "An operation without `op` is applied."
  - id: rfc.patch.remove-filtered-value
    reason: "A filtered path with no sub-attribute, as `emails[type eq \"home\"]`, gets 400 `invalidPath`; so do most other filtered forms."
  - id: rfc.patch.replace-no-match
    reason: "A replace whose filter matches nothing gets 200."
  - id: rfc.me.served-or-501
    reason: "GET /Me gets 404, not 501."
  - id: rfc.response.unknown-route-error-schema
    reason: "An unknown endpoint gets a 404 with no body."
  - id: rfc.discovery.filter-forbidden-resource-types
    reason: "A filter on /ResourceTypes (and on /Schemas) gets 200 and the whole list, not 403."
  - id: rfc.media.username-composition
    reason: "Two userNames that differ only in how an accent is composed, or in a letter's width, are both created."
  - id: entra.match.unquoted-value
    reason: "Refuses a filter value without quotes."
  - id: entra.create.mistyped-urn
    reason: "Refuses an unknown URN in schemas."
  - id: entra.update.email-in-parts.default
    reason: "Refuses the path `emails[type eq \"work\"].primary`."
  - id: entra.manager.clear.flagged
    reason: "Refuses an empty id as manager."
  - id: entra.manager.check
    reason: "Cannot filter on manager."
  - id: entra.roles.several
    reason: "Refuses two roles of the same type."
  - id: entra.group.microsoft-schema
    reason: "Refuses a group that also lists Microsoft's schema URI. It has an option for this (`microsoftEntra.acceptLegacyGroupSchema`), which is off by default and in the launcher."
  - id: entra.group.member-check
    reason: "Cannot filter on members."
  - id: entra.members.answers-204.default
    reason: "A group's PATCH returns all members."
