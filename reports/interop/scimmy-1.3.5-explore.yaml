# Each fault was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: explore.user.stored.patch-emails-add-present
    reason: &explore-user-stored-patch-emails-add-present "An add of an entry that is there lists it twice (§3.5.2.1); a primary one is then primary twice (RFC 7643 §2.4)."
  - {id: explore.user.stored.patch-emails-add-present-and-new, reason: *explore-user-stored-patch-emails-add-present}
  - {id: explore.group.stored.patch-members-add-present, reason: *explore-user-stored-patch-emails-add-present}
  - {id: explore.group.stored.patch-members-add-present-and-new, reason: *explore-user-stored-patch-emails-add-present}
  - id: explore.user.stored.patch-emails-add-primary
    reason: &explore-user-stored-patch-emails-add-primary "A new primary entry leaves the old one primary (§3.5.2)."
  - {id: explore.user.stored.patch-emails-make-primary, reason: *explore-user-stored-patch-emails-add-primary}
  - {id: explore.user.stored.patch-emails-replace-then-patch-emails-add-former, reason: *explore-user-stored-patch-emails-add-primary}
  - id: explore.user.stored.patch-emails-replace-pathless
    reason: &explore-user-stored-patch-emails-replace-pathless "A replace without a path appends to a list (§3.5.2.3)."
  - {id: explore.group.stored.patch-members-replace-pathless, reason: *explore-user-stored-patch-emails-replace-pathless}
  - id: explore.user.stored.patch-emails-remove-by-other-case
    reason: &explore-user-stored-patch-emails-remove-by-other-case "Filters heed letter case where the attribute is not case-exact, in queries and in paths (§3.4.2.2)."
  - {id: explore.user.results.query-user-name-eq-other-case, reason: *explore-user-stored-patch-emails-remove-by-other-case}
  - {id: explore.group.results.query-display-name-eq-other-case, reason: *explore-user-stored-patch-emails-remove-by-other-case}
  - id: explore.user.stored.patch-title-replace-attributes-then-read-external-id
    reason: &explore-user-stored-patch-title-replace-attributes-then-read-external-id "A PATCH with attributes= is applied to the projected resource, and all that was not asked for is lost (§3.5.2, §3.9)."
  - id: explore.user.stored.patch-name-family-name-replace-in-parent-then-read-name-given-name
    reason: &explore-user-stored-patch-name-family-name-replace-in-parent-then-read-name-given-name "A replace of name with one part drops the others (§3.5.2.3)."
  - id: explore.user.accepted.patch-manager-value-add
    reason: &explore-user-accepted-patch-manager-value-add "An add of manager.value to a user without a manager gets 400 noTarget (§3.5.2.1)."
  - id: explore.user.results.query-and
    reason: &explore-user-results-query-and "Two conditions on emails.value must hold for one entry, though any entry may meet each (§3.4.2.2)."
  - id: explore.user.results.query-department-eq
    reason: &explore-user-results-query-department-eq "A filter on an attribute with its schema URN finds nothing (§3.4.2.2)."
  - {id: explore.user.results.query-user-name-eq-urn, reason: *explore-user-results-query-department-eq}
  - {id: explore.group.results.query-display-name-eq-urn, reason: *explore-user-results-query-department-eq}
  - id: explore.user.results.create-title-json-then-query-title-eq
    reason: &explore-user-results-create-title-json-then-query-title-eq "A filter value with an escaped quotation mark gets 400, though the comparison is supported (§3.4.2.2)."
  - {id: explore.group.results.create-display-name-json-then-query-display-name-eq, reason: *explore-user-results-create-title-json-then-query-title-eq}
  - {id: explore.group.results.create-display-name-quotes-then-query-display-name-eq, reason: *explore-user-results-create-title-json-then-query-title-eq}
  - id: explore.user.results.create-title-backslash-then-query-title-eq
    reason: &explore-user-results-create-title-backslash-then-query-title-eq "The JSON escapes of a filter value are not decoded, so the resource is not found (§3.4.2.2)."
  - {id: explore.user.results.create-title-line-break-then-query-title-eq, reason: *explore-user-results-create-title-backslash-then-query-title-eq}
  - {id: explore.group.results.create-display-name-backslash-then-query-display-name-eq, reason: *explore-user-results-create-title-backslash-then-query-title-eq}
  - {id: explore.group.results.create-display-name-line-break-then-query-display-name-eq, reason: *explore-user-results-create-title-backslash-then-query-title-eq}
  - id: explore.user.page.query-sort-by-department
    reason: &explore-user-page-query-sort-by-department "sortBy with an attribute of an extension is ignored (§3.4.2.3)."
  - id: explore.user.no-crash.patch-title-replace-attributes
    reason: &explore-user-no-crash-patch-title-replace-attributes "A PATCH whose attributes= leaves out a required attribute gets 500 (§3.5.2)."
  - {id: explore.group.no-crash.patch-external-id-replace-attributes, reason: *explore-user-no-crash-patch-title-replace-attributes}
  - id: explore.user.stored.create-roles-json-then-patch-roles-remove-by-value
    reason: &explore-user-stored-create-roles-json-then-patch-roles-remove-by-value "A remove whose filter has an escaped quotation mark succeeds and removes nothing (§3.5.2.2)."
  - {id: explore.user.stored.create-roles-quotes-then-patch-roles-remove-by-value, reason: *explore-user-stored-create-roles-json-then-patch-roles-remove-by-value}
  - id: explore.user.accepted.patch-emails-replace-value-by-and
    reason: &explore-user-accepted-patch-emails-replace-value-by-and "A replace of the part that its filter selects by gets 400 noTarget, though the entry is there (§3.5.2.3)."
  - {id: explore.user.accepted.patch-emails-replace-value-by-value, reason: *explore-user-accepted-patch-emails-replace-value-by-and}
  - id: explore.user.results.query-not
    reason: &explore-user-results-query-not "not (emails.value eq X) finds the user who has X (§3.4.2.2)."
  - {id: explore.user.results.create-title-quotes-then-query-title-eq, reason: *explore-user-results-create-title-json-then-query-title-eq}
  - {id: explore.user.results.create-user-name-escapes-then-query-user-name-eq, reason: *explore-user-results-create-title-json-then-query-title-eq}
  - id: explore.user.page.query-start-index
    reason: &explore-user-page-query-start-index "A startIndex past the end returns the first resources (§3.4.2.4)."
  - {id: explore.group.page.query-start-index, reason: *explore-user-page-query-start-index}
  - id: explore.group.results.query-not-of-or
    reason: &explore-group-results-query-not-of-or "not is applied to each side of an and or an or, and the operator is kept (§3.4.2.2)."
  - {id: explore.group.results.query-not-of-and, reason: *explore-group-results-query-not-of-or}
  - {id: explore.group.results.put-display-name-then-query-not-of-or, reason: *explore-group-results-query-not-of-or}
