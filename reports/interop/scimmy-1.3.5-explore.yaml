# Each find was model-checked against RFC 7644, or the RFC that is named, and repeated with curl.
version: 1
known:
  - id: explore.user.stored.patch-emails-add-present
    reason: &doubled "An add of an entry that is there lists it twice (§3.5.2.1); a primary one is then primary twice (RFC 7643 §2.4)."
  - id: explore.user.stored.patch-emails-add-primary
    reason: &primary "A new primary entry leaves the old one primary (§3.5.2)."
  - {id: explore.user.stored.patch-emails-make-primary, reason: *primary}
  - id: explore.user.stored.patch-emails-replace-pathless
    reason: &appends "A replace without a path appends to a list (§3.5.2.3)."
  - {id: explore.user.stored.patch-emails-add-present-and-new, reason: *doubled}
  - id: explore.user.stored.patch-emails-remove-by-other-case
    reason: &case "Filters heed letter case where the attribute is not case-exact, in queries and in paths (§3.4.2.2)."
  - {id: explore.user.stored.patch-emails-replace-and-add-former, reason: *primary}
  - {id: explore.user.stored.patch-emails-replace-then-patch-emails-add-former, reason: *primary}
  - id: explore.user.stored.patch-title-replace-attributes-then-read-external-id
    reason: &projected "A PATCH with attributes= is applied to the projected resource, and all that was not asked for is lost (§3.5.2, §3.9)."
  - id: explore.user.stored.patch-name-family-name-replace-in-parent-then-read-name-given-name
    reason: &complex "A replace of name with one part drops the others (§3.5.2.3)."
  - id: explore.user.accepted.patch-manager-value-add
    reason: &manager "An add of manager.value to a user without a manager gets 400 noTarget (§3.5.2.1)."
  - id: explore.user.results.query-and
    reason: &one-entry "Two conditions on emails.value must hold for one entry, though any entry may meet each (§3.4.2.2)."
  - id: explore.user.results.query-not
    reason: &negation "not (emails.value eq X) finds a user who has X and another address (§3.4.2.2)."
  - id: explore.user.results.query-department-eq
    reason: &urn "A filter on an attribute with its schema URN finds nothing (§3.4.2.2)."
  - {id: explore.user.results.query-user-name-eq-urn, reason: *urn}
  - {id: explore.user.results.query-user-name-eq-other-case, reason: *case}
  - id: explore.user.results.create-title-json-then-query-title-eq
    reason: &quotes "A filter value with an escaped quotation mark gets 400, though the comparison is supported (§3.4.2.2)."
  - id: explore.user.results.create-title-backslash-then-query-title-eq
    reason: &escapes "The JSON escapes of a filter value are not decoded, so the resource is not found (§3.4.2.2)."
  - {id: explore.user.results.create-title-line-break-then-query-title-eq, reason: *escapes}
  - {id: explore.user.results.create-name-family-name-quotes-then-query-name-family-name-eq, reason: *quotes}
  - id: explore.user.page.query-sort-by-department
    reason: &sort "sortBy with an attribute of an extension is ignored (§3.4.2.3)."
  - id: explore.user.no-crash.patch-title-replace-attributes
    reason: &projected-crash "A PATCH whose attributes= leaves out a required attribute gets 500 (§3.5.2)."
  - {id: explore.group.stored.patch-members-add-present, reason: *doubled}
  - {id: explore.group.stored.patch-members-replace-pathless, reason: *appends}
  - {id: explore.group.stored.patch-members-add-present-and-new, reason: *doubled}
  - {id: explore.group.results.query-display-name-eq-urn, reason: *urn}
  - {id: explore.group.results.query-display-name-eq-other-case, reason: *case}
  - {id: explore.group.results.create-display-name-json-then-query-display-name-eq, reason: *quotes}
  - {id: explore.group.results.create-display-name-quotes-then-query-display-name-eq, reason: *quotes}
  - {id: explore.group.results.create-display-name-backslash-then-query-display-name-eq, reason: *escapes}
  - {id: explore.group.results.create-display-name-line-break-then-query-display-name-eq, reason: *escapes}
  - {id: explore.group.no-crash.patch-external-id-replace-attributes, reason: *projected-crash}
