# Each fault was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: explore.user.stored.patch-department-add
    reason: &explore-user-stored-patch-department-add "A path with a schema URN is split at the dot of 2.0, and the value is stored under the pieces (§3.10)."
  - {id: explore.user.stored.patch-department-remove, reason: *explore-user-stored-patch-department-add}
  - {id: explore.user.stored.patch-department-replace, reason: *explore-user-stored-patch-department-add}
  - {id: explore.user.stored.patch-title-replace-by-urn, reason: *explore-user-stored-patch-department-add}
  - {id: explore.user.stored.patch-active-replace-by-urn, reason: *explore-user-stored-patch-department-add}
  - {id: explore.user.stored.patch-user-name-replace-by-urn, reason: *explore-user-stored-patch-department-add}
  - {id: explore.user.stored.patch-name-family-name-replace-by-urn, reason: *explore-user-stored-patch-department-add}
  - id: explore.user.stored.patch-emails-make-primary
    reason: &explore-user-stored-patch-emails-make-primary "A new primary entry leaves the old one primary (§3.5.2)."
  - id: explore.user.stored.patch-emails-replace-entry
    reason: &explore-user-stored-patch-emails-replace-entry "A filtered path other than a replace of one part by an eq on text gets 200 and changes nothing (§3.5.2.2, §3.5.2.3)."
  - {id: explore.user.stored.patch-emails-remove-by-value, reason: *explore-user-stored-patch-emails-replace-entry}
  - {id: explore.user.stored.patch-emails-replace-value-of-primary, reason: *explore-user-stored-patch-emails-replace-entry}
  - id: explore.user.stored.patch-title-add-in-capitals
    reason: &explore-user-stored-patch-title-add-in-capitals "A name in capitals is stored as a second attribute (RFC 7643 §2.1)."
  - {id: explore.user.stored.patch-active-add-in-capitals, reason: *explore-user-stored-patch-title-add-in-capitals}
  - {id: explore.user.stored.patch-user-name-add-in-capitals, reason: *explore-user-stored-patch-title-add-in-capitals}
  - {id: explore.user.stored.patch-title-replace-pathless-in-capitals, reason: *explore-user-stored-patch-title-add-in-capitals}
  - {id: explore.user.stored.patch-user-name-replace-pathless-in-capitals, reason: *explore-user-stored-patch-title-add-in-capitals}
  - id: explore.user.stored.patch-emails-replace-and-replace-value-by-type-and-replace
    reason: &explore-user-stored-patch-emails-replace-and-replace-value-by-type-and-replace "An operation with a filter is applied after the later ones of its request (§3.5.2)."
  - id: explore.user.stored.patch-name-family-name-add-pathless-then-read-name-given-name
    reason: &explore-user-stored-patch-name-family-name-add-pathless-then-read-name-given-name "Writing one part of name drops the others (§3.5.2.1, §3.5.2.3)."
  - {id: explore.user.stored.patch-name-family-name-add-in-parent-then-read-name-given-name, reason: *explore-user-stored-patch-name-family-name-add-pathless-then-read-name-given-name}
  - {id: explore.user.stored.patch-name-family-name-replace-pathless-then-read-name-given-name, reason: *explore-user-stored-patch-name-family-name-add-pathless-then-read-name-given-name}
  - {id: explore.user.stored.patch-name-family-name-replace-in-parent-then-read-name-given-name, reason: *explore-user-stored-patch-name-family-name-add-pathless-then-read-name-given-name}
  - id: explore.user.answer.patch-title-replace-excluded-attributes
    reason: &explore-user-answer-patch-title-replace-excluded-attributes "attributes and excludedAttributes are ignored (§3.9)."
  - {id: explore.user.answer.patch-title-replace-attributes-then-read-external-id, reason: *explore-user-answer-patch-title-replace-excluded-attributes}
  - {id: explore.user.shown.read-attributes, reason: *explore-user-answer-patch-title-replace-excluded-attributes}
  - {id: explore.user.shown.read-excluded-attributes, reason: *explore-user-answer-patch-title-replace-excluded-attributes}
  - id: explore.user.refused.put-user-name-set-taken
    reason: &explore-user-refused-put-user-name-set-taken "A PUT or PATCH may take another user's userName (RFC 7643 §4.1.1)."
  - {id: explore.user.refused.patch-user-name-replace-taken, reason: *explore-user-refused-put-user-name-set-taken}
  - id: explore.user.refused.patch-emails-replace-absent
    reason: &explore-user-refused-patch-emails-replace-absent "A replace whose filter matches nothing adds an entry (§3.5.2.3)."
  - id: explore.user.refused.patch-user-name-remove-pathless
    reason: &explore-user-refused-patch-user-name-remove-pathless "A remove without a path gets 200 (§3.5.2.2)."
  - {id: explore.group.refused.patch-display-name-remove-pathless, reason: *explore-user-refused-patch-user-name-remove-pathless}
  - id: explore.user.refused.patch-user-name-remove-required
    reason: &explore-user-refused-patch-user-name-remove-required "The removal of a required name gets 200, and a user's is gone (§3.5.2.2)."
  - {id: explore.group.refused.patch-display-name-remove-required, reason: *explore-user-refused-patch-user-name-remove-required}
  - id: explore.user.results.query-user-name-eq
    reason: &explore-user-results-query-user-name-eq "userName eq searches the first email address (§3.4.2.2)."
  - id: explore.user.no-crash.query-user-name-sw
    reason: &explore-user-no-crash-query-user-name-sw "A filter with sw gets 500 (§3.4.2.2, §3.12)."
  - {id: explore.group.no-crash.query-display-name-sw, reason: *explore-user-no-crash-query-user-name-sw}
  - id: explore.group.stored.patch-display-name-add
    reason: &explore-group-stored-patch-display-name-add "A PATCH of a group other than a replace of displayName, so spelt, gets 200 and changes nothing (§3.5.2, RFC 7643 §2.1)."
  - {id: explore.group.stored.patch-display-name-replace-by-urn, reason: *explore-group-stored-patch-display-name-add}
  - {id: explore.group.stored.patch-display-name-replace-pathless-in-capitals, reason: *explore-group-stored-patch-display-name-add}
  - id: explore.group.accepted.put-display-name-then-create-display-name-set-released
    reason: &explore-group-accepted-put-display-name-then-create-display-name-set-released "A renamed group stays filed under its old name: it is not found by the new one, and the old one is not free (§3.4.2.2, §3.3)."
  - {id: explore.group.results.put-display-name-then-query-display-name-eq, reason: *explore-group-accepted-put-display-name-then-create-display-name-set-released}
  - {id: explore.group.results.patch-display-name-replace-then-query-display-name-eq, reason: *explore-group-accepted-put-display-name-then-create-display-name-set-released}
  - id: explore.group.results.query-and
    reason: &explore-group-results-query-and "A filter that it cannot read gets an empty list, and not 400 invalidFilter (§3.4.2.2)."
  - {id: explore.group.results.query-parentheses, reason: *explore-group-results-query-and}
  - id: explore.group.results.query-display-name-eq-other-case
    reason: &explore-group-results-query-display-name-eq-other-case "displayName eq heeds letter case (§3.4.2.2)."
  - id: explore.group.results.create-display-name-json-then-query-display-name-eq
    reason: &explore-group-results-create-display-name-json-then-query-display-name-eq "A group whose name has a quotation mark, an apostrophe, an escape or the word eq is not found by it (§3.4.2.2)."
  - {id: explore.group.results.create-display-name-quotes-then-query-display-name-eq, reason: *explore-group-results-create-display-name-json-then-query-display-name-eq}
  - {id: explore.group.results.create-display-name-backslash-then-query-display-name-eq, reason: *explore-group-results-create-display-name-json-then-query-display-name-eq}
  - {id: explore.group.results.create-display-name-apostrophe-then-query-display-name-eq, reason: *explore-group-results-create-display-name-json-then-query-display-name-eq}
  - {id: explore.group.results.create-display-name-line-break-then-query-display-name-eq, reason: *explore-group-results-create-display-name-json-then-query-display-name-eq}
  - {id: explore.group.results.create-display-name-filter-words-then-query-display-name-eq, reason: *explore-group-results-create-display-name-json-then-query-display-name-eq}
  - {id: explore.user.stored.patch-emails-replace-value-by-and, reason: *explore-user-stored-patch-emails-replace-entry}
  - {id: explore.user.stored.patch-name-given-name-replace-by-urn, reason: *explore-user-stored-patch-department-add}
  - {id: explore.user.stored.patch-name-family-name-add-in-capitals, reason: *explore-user-stored-patch-title-add-in-capitals}
