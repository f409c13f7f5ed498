# PATCH, binding where the server claims it.

# RFC 7644 §3.5.2: PATCH
- id: 7644-3.5.2-no-array-index
  level: must
  text: A path cannot pick a value by its position in an array.
  covered-by: [rfc.patch.no-array-index]
- id: 7644-3.5.2-no-other-operations
  level: must
  text: JSON Patch operations such as move are not carried out; op is add, remove or replace. Other letter cases are left open.
  covered-by: [rfc.patch.unknown-operation]
- id: 7644-3.5.2-request-schema
  level: must
  keyword: MUST
  text: A PATCH body lists the PatchOp URN in schemas.
  excluded: client
  reason: It shapes the request; a refusal falls under 400 in section 3.12.
- id: 7644-3.5.2-operations-array
  level: must
  keyword: MUST
  text: A PATCH body has Operations, an array with at least one item.
  excluded: client
  reason: It shapes the request; a refusal falls under 400 in section 3.12.
- id: 7644-3.5.2-one-op
  level: must
  keyword: MUST
  text: Each operation has exactly one op.
  excluded: client
  reason: It shapes the request; a refusal falls under 400 in section 3.12.
- id: 7644-3.5.2-malformed-request-400
  level: should
  text: A PATCH without the PatchOp URN, without operations or without op gets 400, following section 3.12.
  covered-by: [rfc.patch.without-schemas, rfc.patch.without-operations, rfc.patch.without-op]
- id: 7644-3.5.2-path-required-for-remove
  level: must
  keyword: REQUIRED
  text: remove needs a path, while add and replace work without one.
  covered-by: [rfc.patch.add-without-path, rfc.patch.remove-without-path, rfc.patch.replace-without-path]
- id: 7644-3.5.2-path-attribute
  level: must
  text: A path can name an attribute or, with a dot, a sub-attribute.
  covered-by: [
    rfc.patch.manager, rfc.patch.add-sub-attribute, rfc.patch.remove-sub-attribute, rfc.patch.replace-attribute,
    rfc.patch.replace-sub-attribute]
- id: 7644-3.5.2-path-value-filter
  level: must
  text: A path can select values with a filter in square brackets, optionally followed by a sub-attribute.
  covered-by: [
    rfc.patch.remove-one-member, rfc.patch.remove-members-by-or, rfc.patch.filter-with-punctuation, rfc.patch.filter-ignores-case,
    rfc.patch.filter-with-ne, rfc.patch.filter-with-boolean, rfc.patch.remove-filtered-value, rfc.patch.remove-by-two-conditions,
    rfc.patch.remove-filtered-sub-attribute, rfc.patch.replace-filtered-value, rfc.patch.replace-filtered-sub-attribute,
    rfc.patch.replace-selecting-sub-attribute, rfc.patch.filter-with-escapes]
- id: 7644-3.5.2-path-malformed
  level: must
  text: A path outside the grammar makes the request fail. invalidPath and, for its filter, invalidFilter both fit.
  covered-by: [rfc.patch.malformed-path]
- id: 7644-3.5.2-compatible-with-schema
  level: must
  keyword: MUST
  text: No operation stores a value that does not fit the attribute's type or mutability.
  covered-by: [rfc.patch.wrong-type, rfc.patch.add-filtered-no-match]
- id: 7644-3.5.2-no-change-to-protected
  level: must
  keyword: MUST NOT
  text: PATCH changes neither a readOnly attribute nor an immutable one that has a value.
  covered-by: [
    rfc.attribute.<type>.<attribute>.immutable-patch, rfc.attribute.<type>.<attribute>.read-only-patch, rfc.patch.member-is-immutable,
    rfc.patch.read-only-kept]
- id: 7644-3.5.2-immutable-first-add
  level: must
  text: add can give an immutable attribute its first value.
  covered-by: [rfc.attribute.<type>.<attribute>.immutable-patch]
- id: 7644-3.5.2-incompatible-is-error
  level: must
  keyword: SHALL
  text: An operation at odds with mutability or schema gets an error status and a SCIM error.
  covered-by: [
    rfc.attribute.<type>.<attribute>.immutable-patch, rfc.patch.user-name-taken, rfc.patch.read-only-refused, rfc.patch.wrong-type]
- id: 7644-3.5.2-path-notation
  level: must
  text: Paths follow attribute notation, so URN prefixes work and letter case does not matter.
  covered-by: [
    rfc.patch.path-ignores-case, rfc.patch.path-with-core-urn, rfc.patch.add-extension-attribute, rfc.patch.replace-extension-attribute,
    rfc.patch.manager, rfc.patch.extension-as-path]
- id: 7644-3.5.2-schemas-assumed
  level: must
  keyword: SHALL
  text: Operations start from the schemas that the resource already has.
  covered-by: [rfc.patch.keeps-extension]
- id: 7644-3.5.2-schemas-change-carries
  level: must
  keyword: SHALL
  text: After an operation changes schemas, later ones in the request see the change.
  covered-by: [rfc.patch.schemas-change-carries]
- id: 7644-3.5.2-extension-joins-schemas
  level: must
  text: Adding or replacing an attribute by its full URN name puts its extension in schemas.
  covered-by: [rfc.patch.add-extension-attribute, rfc.patch.replace-absent-extension-attribute]
- id: 7644-3.5.2-sequential
  level: must
  text: Operations run in the order given, each on the result of the one before.
  covered-by: [
    rfc.patch.remove-all-members, rfc.patch.several-operations, rfc.patch.operations-in-order, rfc.patch.member-leaves-and-returns,
    rfc.patch.filtered-operation-in-order,
    rfc.patch.rename-and-deactivate, rfc.patch.rename-and-change-members, rfc.patch.many-operations]
- id: 7644-3.5.2-primary-exclusive
  level: must
  keyword: SHALL
  text: Making one value primary makes the attribute's other values not primary.
  covered-by: [rfc.patch.add-primary, rfc.patch.move-primary]
- id: 7644-3.5.2-atomic
  level: must
  keyword: SHALL
  text: A request's operations take effect together or not at all.
  covered-by: [
    rfc.patch.add-members-in-parallel, rfc.patch.atomic, rfc.patch.atomic-on-conflict, rfc.patch.atomic-members,
    rfc.patch.attributes-at-once, rfc.patch.members-at-once, rfc.patch.unknown-member]
- id: 7644-3.5.2-restored-on-error
  level: must
  keyword: MUST
  text: When an operation fails, the resource is as it was before the request.
  covered-by: [rfc.patch.atomic, rfc.patch.atomic-on-conflict, rfc.patch.atomic-members, rfc.patch.group-name-taken]
- id: 7644-3.5.2-failure-status
  level: must
  keyword: SHALL
  text: When any operation fails, the request gets a failure status.
  covered-by: [rfc.patch.unknown-attribute, rfc.patch.replace-no-match]
- id: 7644-3.5.2-failure-body
  level: must
  keyword: SHALL
  text: A failed PATCH carries a SCIM error.
  covered-by: [rfc.patch.malformed-path]
- id: 7644-3.5.2-success-response
  level: must
  keyword: MUST
  text: A successful PATCH gets 200 with the whole resource, or 204 with no body.
  covered-by: [rfc.patch.response, rfc.patch.group-response]
- id: 7644-3.5.2-attributes-forces-200
  level: must
  keyword: MUST
  text: A PATCH with the attributes parameter gets 200, with the resource narrowed to match.
  covered-by: [rfc.patch.group-response, rfc.patch.response-with-attributes]

# RFC 7644 §3.5.2.1: add
- id: 7644-3.5.2.1-value-required
  level: must
  keyword: MUST
  text: An add has a value.
  excluded: client
  reason: It shapes the request; a refusal falls under invalidValue in section 3.12.
- id: 7644-3.5.2.1-missing-value-400
  level: should
  text: An add without a value gets 400, following section 3.12.
  covered-by: [rfc.patch.add-without-value]
- id: 7644-3.5.2.1-add-without-path
  level: must
  text: Without a path, each attribute in value is added to the resource by these same rules.
  covered-by: [rfc.patch.members-without-path, rfc.patch.add-without-path-keeps-parts, rfc.patch.add-without-path]
- id: 7644-3.5.2.1-add-missing-target
  level: must
  text: Adding to an attribute with no value sets it. For a filtered path that matches nothing, the outcome is left open.
  covered-by: [
    rfc.patch.add-first-members, rfc.patch.add-extension-attribute, rfc.patch.add-attribute, rfc.patch.add-sub-attribute,
    rfc.patch.add-first-value, rfc.patch.add-filtered-no-match, rfc.patch.address-parts]
- id: 7644-3.5.2.1-add-complex
  level: must
  keyword: SHALL
  text: An add to a complex attribute takes an object and sets the sub-attributes in it.
  covered-by: [rfc.patch.manager, rfc.patch.add-without-path-keeps-parts, rfc.patch.add-complex]
- id: 7644-3.5.2.1-add-multi-valued
  level: must
  text: An add to a multi-valued attribute puts in the new values and keeps the old.
  covered-by: [
    rfc.patch.add-member, rfc.patch.add-first-members, rfc.patch.add-members-in-parallel, rfc.patch.add-member-keeps-the-rest,
    rfc.patch.member-leaves-and-returns, rfc.patch.add-inactive-member, rfc.patch.add-values, rfc.patch.add-first-value,
    rfc.patch.same-member-at-once]
- id: 7644-3.5.2.1-add-single-valued
  level: must
  text: An add to a singular attribute that has a value replaces it.
  covered-by: [rfc.patch.add-attribute, rfc.patch.add-group-name]
- id: 7644-3.5.2.1-add-existing-target
  level: must
  text: An add to a sub-attribute that has a value replaces it.
  covered-by: [rfc.patch.add-sub-attribute]
- id: 7644-3.5.2.1-add-existing-no-change
  level: should
  keyword: SHOULD
  text: Adding a value that the attribute already holds changes nothing.
  covered-by: [rfc.patch.add-existing-member, rfc.patch.add-existing-value, rfc.patch.same-member-at-once, rfc.quick.add-existing-member]
- id: 7644-3.5.2.1-add-existing-succeeds
  level: should
  keyword: SHOULD
  text: Adding a value that the attribute already holds succeeds.
  covered-by: [rfc.patch.add-existing-member, rfc.patch.add-existing-value]
- id: 7644-3.5.2.1-add-existing-keeps-timestamp
  level: must
  keyword: SHALL NOT
  text: An add of a value already there does not move meta.lastModified.
  covered-by: [rfc.patch.add-existing-member-keeps-timestamp, rfc.patch.add-existing-keeps-timestamp]

# RFC 7644 §3.5.2.2: remove
- id: 7644-3.5.2.2-remove-without-path
  level: must
  text: A remove with no path gets 400 noTarget.
  covered-by: [rfc.patch.remove-without-path]
- id: 7644-3.5.2.2-remove-single-valued
  level: must
  keyword: SHALL
  text: Removing a singular attribute leaves it unassigned.
  covered-by: [
    rfc.attribute.<type>.<attribute>.patch, rfc.patch.replace-extension-attribute, rfc.patch.remove-extension-attribute,
    rfc.patch.remove-external-id, rfc.patch.remove-attribute, rfc.patch.remove-complex]
- id: 7644-3.5.2.2-remove-all-values
  level: must
  keyword: SHALL
  text: Removing a multi-valued attribute without a filter clears all its values. A value member on remove is not defined.
  covered-by: [rfc.patch.remove-all-members, rfc.patch.remove-all-emails, rfc.patch.remove-all-values]
- id: 7644-3.5.2.2-remove-by-value
  level: must
  text: A remove with a filter on value takes out the matching values and keeps the rest.
  covered-by: [
    rfc.patch.remove-one-member, rfc.patch.remove-members-by-or, rfc.patch.remove-non-member, rfc.patch.remove-spares-longer-value,
    rfc.patch.remove-by-value]
- id: 7644-3.5.2.2-remove-last-value
  level: must
  keyword: SHALL
  text: Removing the last value by a filter on value leaves the attribute unassigned.
  covered-by: [rfc.patch.remove-last-member]
- id: 7644-3.5.2.2-remove-by-sub-attributes
  level: must
  text: A remove with a filter on sub-attributes takes out every matching record and keeps the rest.
  covered-by: [
    rfc.patch.filter-with-ne, rfc.patch.remove-filtered-value, rfc.patch.remove-every-match, rfc.patch.remove-by-two-conditions,
    rfc.patch.remove-no-match]
- id: 7644-3.5.2.2-remove-sub-attribute
  level: must
  keyword: SHALL
  text: Removing a sub-attribute leaves it unassigned, and its siblings as they were.
  covered-by: [rfc.patch.remove-sub-attribute, rfc.patch.remove-filtered-sub-attribute]
- id: 7644-3.5.2.2-remove-last-record
  level: must
  keyword: SHALL
  text: Removing the last record of a complex multi-valued attribute leaves it unassigned.
  covered-by: [rfc.patch.remove-last-value]
- id: 7644-3.5.2.2-remove-required
  level: must
  keyword: SHALL
  text: Removing a required attribute gets an error of type mutability.
  covered-by: [rfc.attribute.<type>.<attribute>.patch-required, rfc.patch.remove-group-name, rfc.patch.remove-required]
- id: 7644-3.5.2.2-remove-read-only
  level: must
  keyword: SHALL
  text: Removing a readOnly attribute gets an error of type mutability.
  covered-by: [rfc.patch.remove-read-only]
- id: 7644-3.5.2.2-remove-absent-member
  level: should
  text: Removing someone who is not a member changes nothing and succeeds. Section 3.12 also gives noTarget for an unmatched filter.
  covered-by: [rfc.patch.remove-non-member, rfc.patch.remove-non-member-status]

# RFC 7644 §3.5.2.3: replace
- id: 7644-3.5.2.3-replace-without-path
  level: must
  keyword: SHALL
  text: Without a path, the attributes in value are replaced and the others stay.
  covered-by: [
    rfc.patch.members-without-path, rfc.patch.rename-group, rfc.patch.extension-without-path, rfc.patch.deactivate-without-path,
    rfc.patch.deactivate-among-others, rfc.patch.replace-without-path, rfc.patch.replace-without-path-list]
- id: 7644-3.5.2.3-replace-single-valued
  level: must
  text: A replace on a singular attribute sets the new value.
  covered-by: [
    rfc.attribute.<type>.<attribute>.patch, rfc.patch.rename-group, rfc.patch.user-keeps-memberships,
    rfc.patch.replace-extension-attribute, rfc.patch.other-users-untouched, rfc.patch.keeps-addresses, rfc.patch.excluded-members-stay,
    rfc.patch.deactivate, rfc.patch.change-user-name, rfc.patch.found-by-new-user-name, rfc.patch.replace-attribute,
    rfc.patch.replace-sub-attribute, rfc.patch.replace-external-id]
- id: 7644-3.5.2.3-replace-all-values
  level: must
  text: A replace on a multi-valued attribute without a filter swaps the whole list.
  covered-by: [rfc.patch.replace-members, rfc.patch.members-without-path, rfc.patch.replace-all-values, rfc.patch.replace-without-path-list]
- id: 7644-3.5.2.3-replace-missing-adds
  level: must
  keyword: SHALL
  text: A replace on an attribute with no value acts as an add.
  covered-by: [rfc.patch.replace-absent-extension-attribute, rfc.patch.replace-absent]
- id: 7644-3.5.2.3-replace-complex
  level: must
  keyword: SHALL
  text: A replace on a complex attribute sets the sub-attributes given, whether or not they had values.
  covered-by: [rfc.patch.replace-complex]
- id: 7644-3.5.2.3-replace-complex-keeps-others
  level: must
  text: A replace on a complex attribute leaves the sub-attributes that it does not mention.
  covered-by: [rfc.patch.replace-complex-keeps-others]
- id: 7644-3.5.2.3-replace-matching-records
  level: must
  keyword: SHALL
  text: A replace with a filter replaces every matching record and no other. Whether unmentioned sub-attributes survive is left open.
  covered-by: [rfc.patch.replace-filtered-value]
- id: 7644-3.5.2.3-replace-matching-sub-attribute
  level: must
  text: A replace with a filter and a sub-attribute changes just that sub-attribute, in every matching record.
  covered-by: [
    rfc.patch.filter-with-boolean, rfc.patch.replace-filtered-sub-attribute, rfc.patch.replace-primary-email, rfc.patch.address-parts,
    rfc.patch.replace-every-match]
- id: 7644-3.5.2.3-replace-no-match
  level: must
  keyword: SHALL
  text: A replace whose filter matches no value gets 400 noTarget.
  covered-by: [rfc.patch.replace-no-match, rfc.patch.replace-no-match-type]
