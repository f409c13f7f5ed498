# PATCH, binding where the server claims it.

# RFC 7644 §3.5.2: PATCH
- id: 7644-3.5.2-no-array-index
  level: must
  text: A path cannot pick a value by its position in an array.
- id: 7644-3.5.2-no-other-operations
  level: must
  text: JSON Patch operations such as move are not carried out; op is add, remove or replace. Other letter cases are left open.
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
- id: 7644-3.5.2-path-required-for-remove
  level: must
  keyword: REQUIRED
  text: remove needs a path, while add and replace work without one.
- id: 7644-3.5.2-path-attribute
  level: must
  text: A path can name an attribute or, with a dot, a sub-attribute.
- id: 7644-3.5.2-path-value-filter
  level: must
  text: A path can select values with a filter in square brackets, optionally followed by a sub-attribute.
- id: 7644-3.5.2-path-malformed
  level: must
  text: A path outside the grammar makes the request fail. invalidPath and, for its filter, invalidFilter both fit.
- id: 7644-3.5.2-compatible-with-schema
  level: must
  keyword: MUST
  text: No operation stores a value that does not fit the attribute's type or mutability.
- id: 7644-3.5.2-no-change-to-protected
  level: must
  keyword: MUST NOT
  text: PATCH changes neither a readOnly attribute nor an immutable one that has a value.
- id: 7644-3.5.2-immutable-first-add
  level: must
  text: add can give an immutable attribute its first value.
- id: 7644-3.5.2-incompatible-is-error
  level: must
  keyword: SHALL
  text: An operation at odds with mutability or schema gets an error status and a SCIM error.
- id: 7644-3.5.2-path-notation
  level: must
  text: Paths follow attribute notation, so URN prefixes work and letter case does not matter.
- id: 7644-3.5.2-schemas-assumed
  level: must
  keyword: SHALL
  text: Operations start from the schemas that the resource already has.
- id: 7644-3.5.2-schemas-change-carries
  level: must
  keyword: SHALL
  text: After an operation changes schemas, later ones in the request see the change.
- id: 7644-3.5.2-extension-joins-schemas
  level: must
  text: Adding or replacing an attribute by its full URN name puts its extension in schemas.
- id: 7644-3.5.2-sequential
  level: must
  text: Operations run in the order given, each on the result of the one before.
- id: 7644-3.5.2-primary-exclusive
  level: must
  keyword: SHALL
  text: Making one value primary makes the attribute's other values not primary.
- id: 7644-3.5.2-atomic
  level: must
  keyword: SHALL
  text: A request's operations take effect together or not at all.
- id: 7644-3.5.2-restored-on-error
  level: must
  keyword: MUST
  text: When an operation fails, the resource is as it was before the request.
- id: 7644-3.5.2-failure-status
  level: must
  keyword: SHALL
  text: When any operation fails, the request gets a failure status.
- id: 7644-3.5.2-failure-body
  level: must
  keyword: SHALL
  text: A failed PATCH carries a SCIM error.
- id: 7644-3.5.2-success-response
  level: must
  keyword: MUST
  text: A successful PATCH gets 200 with the whole resource, or 204 with no body.
- id: 7644-3.5.2-attributes-forces-200
  level: must
  keyword: MUST
  text: A PATCH with the attributes parameter gets 200, with the resource narrowed to match.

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
- id: 7644-3.5.2.1-add-without-path
  level: must
  text: Without a path, each attribute in value is added to the resource by these same rules.
- id: 7644-3.5.2.1-add-missing-target
  level: must
  text: Adding to an attribute with no value sets it. For a filtered path that matches nothing, the outcome is left open.
- id: 7644-3.5.2.1-add-complex
  level: must
  keyword: SHALL
  text: An add to a complex attribute takes an object and sets the sub-attributes in it.
- id: 7644-3.5.2.1-add-multi-valued
  level: must
  text: An add to a multi-valued attribute puts in the new values and keeps the old.
- id: 7644-3.5.2.1-add-single-valued
  level: must
  text: An add to a singular attribute that has a value replaces it.
- id: 7644-3.5.2.1-add-existing-target
  level: must
  text: An add to a sub-attribute that has a value replaces it.
- id: 7644-3.5.2.1-add-existing-no-change
  level: should
  keyword: SHOULD
  text: Adding a value that the attribute already holds changes nothing.
- id: 7644-3.5.2.1-add-existing-succeeds
  level: should
  keyword: SHOULD
  text: Adding a value that the attribute already holds succeeds.
- id: 7644-3.5.2.1-add-existing-keeps-timestamp
  level: must
  keyword: SHALL NOT
  text: An add of a value already there does not move meta.lastModified.

# RFC 7644 §3.5.2.2: remove
- id: 7644-3.5.2.2-remove-without-path
  level: must
  text: A remove with no path gets 400 noTarget.
- id: 7644-3.5.2.2-remove-single-valued
  level: must
  keyword: SHALL
  text: Removing a singular attribute leaves it unassigned.
- id: 7644-3.5.2.2-remove-all-values
  level: must
  keyword: SHALL
  text: Removing a multi-valued attribute without a filter clears all its values. A value member on remove is not defined.
- id: 7644-3.5.2.2-remove-by-value
  level: must
  text: A remove with a filter on value takes out the matching values and keeps the rest.
- id: 7644-3.5.2.2-remove-last-value
  level: must
  keyword: SHALL
  text: Removing the last value by a filter on value leaves the attribute unassigned.
- id: 7644-3.5.2.2-remove-by-sub-attributes
  level: must
  text: A remove with a filter on sub-attributes takes out every matching record and keeps the rest.
- id: 7644-3.5.2.2-remove-sub-attribute
  level: must
  keyword: SHALL
  text: Removing a sub-attribute leaves it unassigned, and its siblings as they were.
- id: 7644-3.5.2.2-remove-last-record
  level: must
  keyword: SHALL
  text: Removing the last record of a complex multi-valued attribute leaves it unassigned.
- id: 7644-3.5.2.2-remove-required
  level: must
  keyword: SHALL
  text: Removing a required attribute gets an error of type mutability.
- id: 7644-3.5.2.2-remove-read-only
  level: must
  keyword: SHALL
  text: Removing a readOnly attribute gets an error of type mutability.
- id: 7644-3.5.2.2-remove-absent-member
  level: should
  text: Removing someone who is not a member changes nothing and succeeds. Section 3.12 also gives noTarget for an unmatched filter.

# RFC 7644 §3.5.2.3: replace
- id: 7644-3.5.2.3-replace-without-path
  level: must
  keyword: SHALL
  text: Without a path, the attributes in value are replaced and the others stay.
- id: 7644-3.5.2.3-replace-single-valued
  level: must
  text: A replace on a singular attribute sets the new value.
- id: 7644-3.5.2.3-replace-all-values
  level: must
  text: A replace on a multi-valued attribute without a filter swaps the whole list.
- id: 7644-3.5.2.3-replace-missing-adds
  level: must
  keyword: SHALL
  text: A replace on an attribute with no value acts as an add.
- id: 7644-3.5.2.3-replace-complex
  level: must
  keyword: SHALL
  text: A replace on a complex attribute sets the sub-attributes given, whether or not they had values.
- id: 7644-3.5.2.3-replace-complex-keeps-others
  level: must
  text: A replace on a complex attribute leaves the sub-attributes that it does not mention.
- id: 7644-3.5.2.3-replace-matching-records
  level: must
  keyword: SHALL
  text: A replace with a filter replaces every matching record and no other. Whether unmentioned sub-attributes survive is left open.
- id: 7644-3.5.2.3-replace-matching-sub-attribute
  level: must
  text: A replace with a filter and a sub-attribute changes just that sub-attribute, in every matching record.
- id: 7644-3.5.2.3-replace-no-match
  level: must
  keyword: SHALL
  text: A replace whose filter matches no value gets 400 noTarget.
