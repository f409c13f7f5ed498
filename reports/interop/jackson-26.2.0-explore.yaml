# Each find was model-checked against RFC 7644, or the RFC that is named, and repeated with curl.
version: 1
known:
  - id: explore.user.stored.patch-department-add
    reason: &urn "A path with a schema URN is split at the dot of 2.0, and the value is stored under the pieces (§3.10)."
  - {id: explore.user.stored.patch-department-remove, reason: *urn}
  - {id: explore.user.stored.patch-department-replace, reason: *urn}
  - id: explore.user.stored.patch-emails-make-primary
    reason: &primary "A new primary entry leaves the old one primary (§3.5.2)."
  - id: explore.user.stored.patch-emails-replace-entry
    reason: &filtered "A filtered path other than a replace of one part by an eq on text gets 200 and changes nothing (§3.5.2.2, §3.5.2.3)."
  - {id: explore.user.stored.patch-title-replace-by-urn, reason: *urn}
  - {id: explore.user.stored.patch-active-replace-by-urn, reason: *urn}
  - {id: explore.user.stored.patch-emails-unmake-primary, reason: *filtered}
  - id: explore.user.stored.patch-title-add-in-capitals
    reason: &capitals "A name in capitals is stored as a second attribute (RFC 7643 §2.1)."
  - {id: explore.user.stored.patch-active-add-in-capitals, reason: *capitals}
  - {id: explore.user.stored.patch-emails-remove-by-value, reason: *filtered}
  - {id: explore.user.stored.patch-user-name-replace-by-urn, reason: *urn}
  - {id: explore.user.stored.patch-user-name-add-in-capitals, reason: *capitals}
  - {id: explore.user.stored.patch-emails-replace-part-of-several, reason: *filtered}
  - {id: explore.user.stored.patch-emails-replace-value-of-primary, reason: *filtered}
  - {id: explore.user.stored.patch-name-family-name-replace-by-urn, reason: *urn}
  - {id: explore.user.stored.patch-title-replace-pathless-in-capitals, reason: *capitals}
  - {id: explore.user.stored.patch-user-name-replace-pathless-in-capitals, reason: *capitals}
  - id: explore.user.stored.patch-emails-replace-and-replace-value-by-type-and-replace
    reason: &order "An operation with a filter is applied after the later ones of its request (§3.5.2)."
  - id: explore.user.stored.patch-name-family-name-add-pathless-then-read-name-given-name
    reason: &complex "Writing one part of name drops the others (§3.5.2.1, §3.5.2.3)."
  - {id: explore.user.stored.patch-name-family-name-add-in-parent-then-read-name-given-name, reason: *complex}
  - {id: explore.user.stored.patch-name-family-name-replace-pathless-then-read-name-given-name, reason: *complex}
  - {id: explore.user.stored.patch-name-family-name-replace-in-parent-then-read-name-given-name, reason: *complex}
  - id: explore.user.answer.patch-title-replace-excluded-attributes
    reason: &projection "attributes and excludedAttributes are ignored (§3.9)."
  - {id: explore.user.answer.patch-title-replace-attributes-then-read-external-id, reason: *projection}
  - id: explore.user.refused.put-user-name-set-taken
    reason: &unique "A PUT or PATCH may take another user's userName (RFC 7643 §4.1.1)."
  - id: explore.user.refused.patch-emails-replace-absent
    reason: &no-target "A replace whose filter matches nothing adds an entry (§3.5.2.3)."
  - {id: explore.user.refused.patch-user-name-replace-taken, reason: *unique}
  - id: explore.user.refused.patch-user-name-remove-pathless
    reason: &pathless "A remove without a path gets 200 (§3.5.2.2)."
  - id: explore.user.refused.patch-user-name-remove-required
    reason: &required "The removal of a required name gets 200, and a user's is gone (§3.5.2.2)."
  - id: explore.user.results.query-user-name-eq
    reason: &email "userName eq searches the first email address (§3.4.2.2)."
  - {id: explore.user.shown.read-attributes, reason: *projection}
  - {id: explore.user.shown.read-excluded-attributes, reason: *projection}
  - id: explore.user.no-crash.query-user-name-sw
    reason: &crash "A filter with sw gets 500 (§3.4.2.2, §3.12)."
  - id: explore.group.stored.patch-display-name-add
    reason: &group-patch "A PATCH of a group other than a replace of displayName, so spelt, gets 200 and changes nothing (§3.5.2, RFC 7643 §2.1)."
  - {id: explore.group.stored.patch-display-name-replace-by-urn, reason: *group-patch}
  - {id: explore.group.stored.patch-display-name-replace-pathless-in-capitals, reason: *group-patch}
  - id: explore.group.accepted.put-display-name-then-create-display-name-set-released
    reason: &index "A renamed group stays filed under its old name: it is not found by the new one, and the old one is not free (§3.4.2.2, §3.3)."
  - {id: explore.group.refused.patch-display-name-remove-pathless, reason: *pathless}
  - {id: explore.group.refused.patch-display-name-remove-required, reason: *required}
  - id: explore.group.results.query-and
    reason: &logic "A filter that it cannot read gets an empty list, and not 400 invalidFilter (§3.4.2.2)."
  - {id: explore.group.results.query-parentheses, reason: *logic}
  - id: explore.group.results.query-display-name-eq-other-case
    reason: &case "displayName eq heeds letter case (§3.4.2.2)."
  - {id: explore.group.results.put-display-name-then-query-display-name-eq, reason: *index}
  - id: explore.group.results.create-display-name-json-then-query-display-name-eq
    reason: &values "A group whose name has a quotation mark, an apostrophe, an escape or the word eq is not found by it (§3.4.2.2)."
  - {id: explore.group.results.create-display-name-quotes-then-query-display-name-eq, reason: *values}
  - {id: explore.group.results.patch-display-name-replace-then-query-display-name-eq, reason: *index}
  - {id: explore.group.results.create-display-name-backslash-then-query-display-name-eq, reason: *values}
  - {id: explore.group.results.create-display-name-apostrophe-then-query-display-name-eq, reason: *values}
  - {id: explore.group.results.create-display-name-line-break-then-query-display-name-eq, reason: *values}
  - {id: explore.group.results.create-display-name-filter-words-then-query-display-name-eq, reason: *values}
  - {id: explore.group.no-crash.query-display-name-sw, reason: *crash}
