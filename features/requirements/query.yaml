# Lists, filters, sorting, paging and the choice of attributes.

# RFC 7644 §3.4: retrieval
- id: 7644-3.4-default-attributes
  level: must
  text: Unless asked otherwise, a resource comes with the attributes whose returned is always or default.
  covered-by: [
    rfc.list.whole-user, rfc.list.extension, rfc.list.all-members, rfc.search.whole-user, rfc.list.follows-put, rfc.list.follows-patch,
    rfc.filter.keeps-other-values]

# RFC 7644 §3.4.2: queries
- id: 7644-3.4.2-unknown-parameters-ignored
  level: should
  keyword: SHOULD
  text: A query parameter that the server does not know is ignored, not refused.
  covered-by: [rfc.list.unknown-parameter]
- id: 7644-3.4.2-list-response-schema
  level: must
  keyword: MUST
  text: The answer to a query lists the ListResponse URN in schemas.
  covered-by: [rfc.response.list-schema]
- id: 7644-3.4.2-total-results
  level: must
  keyword: REQUIRED
  text: totalResults is present and counts all matches, not just this page. Cursor paging may leave it out.
  covered-by: [rfc.response.list-schema, rfc.filter.multi-valued-lists-once, rfc.paging.total, rfc.paging.group-total]
- id: 7644-3.4.2-resources
  level: must
  keyword: REQUIRED
  text: Resources lists the results when there are any. It may be absent with no matches, or on a page that holds none.
  covered-by: [rfc.list.users, rfc.list.groups, rfc.response.list-schema]
- id: 7644-3.4.2-start-index
  level: must
  keyword: REQUIRED
  text: A partial result under index paging has startIndex.
  covered-by: [rfc.response.list-schema]
- id: 7644-3.4.2-items-per-page
  level: must
  keyword: REQUIRED
  text: A partial result has itemsPerPage.
  covered-by: [rfc.response.list-schema]
- id: 7644-3.4.2-no-match-200
  level: must
  keyword: SHALL
  text: A query that matches nothing gets 200 and a totalResults of 0.
  covered-by: [rfc.list.no-match, rfc.list.no-group-match, rfc.paging.filtered-total, rfc.paging.group-filtered-total]

# RFC 7644 §3.4.2.1: query endpoints
- id: 7644-3.4.2.1-type-endpoint
  level: must
  text: A query at a resource type's endpoint gives resources of that type only.
  covered-by: [rfc.list.one-type]
- id: 7644-3.4.2.1-root-includes-all-types
  level: must
  keyword: SHALL
  text: A query at the root, where offered, spans every resource type.
  covered-by: [rfc.list.root, rfc.search.root]
- id: 7644-3.4.2.1-root-resource-type-filter
  level: must
  text: At the root, a filter on meta.resourceType narrows the results to those types.
  covered-by: [rfc.search.root-resource-type]
- id: 7644-3.4.2.1-too-many
  level: must
  keyword: SHALL
  text: A query refused for the size of its result gets 400 tooMany. The threshold is the server's.
  covered-by: [rfc.list.too-many, rfc.list.groups-without-count]
- id: 7644-3.4.2.1-root-filters-alike
  level: must
  keyword: MUST
  text: Filters work across several resource types as they do for one.
  covered-by: [rfc.list.root]
- id: 7644-3.4.2.1-undefined-attribute-no-value
  level: must
  keyword: SHALL
  text: In a query over several types, an attribute that a type lacks counts as having no value.
  covered-by: [rfc.search.root-undefined-attribute]

# RFC 7644 §3.4.2.2: filters (binding where claimed; a comparison may be declined with 400 invalidFilter)
- id: 7644-3.4.2.2-only-matches
  level: must
  keyword: SHALL
  text: A filtered query returns the matching resources and no others.
  covered-by: [
    rfc.list.follows-create-and-delete, rfc.list.follows-put, rfc.list.follows-patch, rfc.list.follows-group-patch, rfc.filter.eq,
    rfc.filter.inactive-user, rfc.filter.after-rename, rfc.filter.after-group-rename, rfc.filter.unknown-attribute,
    rfc.filter.missing-parent, rfc.paging.filter-first, rfc.scale.lookup]
- id: 7644-3.4.2.2-names-ignore-case
  level: must
  text: Attribute names in a filter work in any letter case.
  covered-by: [rfc.filter.names-ignore-case]
- id: 7644-3.4.2.2-operators-ignore-case
  level: must
  text: Operators in a filter work in any letter case.
  covered-by: [rfc.filter.logic-ignores-case, rfc.filter.operators-ignore-case]
- id: 7644-3.4.2.2-valid-expression
  level: must
  keyword: MUST
  text: A filter holds at least one valid expression; text that holds none is refused. An empty parameter is left open.
  covered-by: [rfc.filter.no-expression]
- id: 7644-3.4.2.2-expression-shape
  level: must
  keyword: MUST
  text: An expression is an attribute, an operator and, except for pr, a value; one with a part missing is refused.
  covered-by: [rfc.filter.missing-value, rfc.filter.missing-operator, rfc.filter.group-malformed]
- id: 7644-3.4.2.2-eq
  level: must
  text: eq matches a value that is the same as a whole.
  covered-by: [
    rfc.attribute.<type>.<attribute>.filter, rfc.filter.external-id-whole-value, rfc.filter.group-name-whole-value, rfc.filter.eq,
    rfc.filter.eq-whole-value, rfc.filter.id, rfc.filter.group-id, rfc.filter.group-name, rfc.filter.external-id,
    rfc.filter.group-external-id, rfc.filter.boolean, rfc.filter.eq-sql-wildcards, rfc.filter.eq-regex, rfc.filter.eq-ldap-wildcards,
    rfc.filter.user-name-is-not-email]
- id: 7644-3.4.2.2-ne
  level: must
  text: ne matches a value that differs. The result for an attribute with no value is left open.
  covered-by: [rfc.filter.ne]
- id: 7644-3.4.2.2-co
  level: must
  text: co matches when the text occurs anywhere in the value.
  covered-by: [rfc.filter.co, rfc.filter.group-substrings, rfc.filter.substring-sql-wildcards, rfc.filter.substring-regex]
- id: 7644-3.4.2.2-sw
  level: must
  text: sw matches a value that begins with the text, or equals it.
  covered-by: [rfc.filter.sw, rfc.filter.group-substrings, rfc.filter.substring-sql-wildcards, rfc.filter.substring-regex]
- id: 7644-3.4.2.2-ew
  level: must
  text: ew matches a value that ends with the text, or equals it.
  covered-by: [rfc.filter.ew, rfc.filter.group-substrings]
- id: 7644-3.4.2.2-pr
  level: must
  text: pr matches an attribute with a value that is neither null nor empty.
  covered-by: [rfc.filter.pr, rfc.filter.pr-empty-string]
- id: 7644-3.4.2.2-pr-complex
  level: must
  text: pr matches a complex attribute that has something in it.
  covered-by: [rfc.filter.pr-complex]
- id: 7644-3.4.2.2-gt
  level: must
  text: gt matches strictly greater values.
  covered-by: [rfc.filter.gt]
- id: 7644-3.4.2.2-ge
  level: must
  text: ge matches greater and equal values.
  covered-by: [rfc.filter.ge]
- id: 7644-3.4.2.2-lt
  level: must
  text: lt matches strictly smaller values.
  covered-by: [rfc.filter.lt]
- id: 7644-3.4.2.2-le
  level: must
  text: le matches smaller and equal values.
  covered-by: [rfc.filter.le]
- id: 7644-3.4.2.2-order-strings
  level: must
  text: gt, ge, lt and le order strings lexicographically.
  covered-by: [rfc.filter.gt, rfc.filter.ge, rfc.filter.lt, rfc.filter.le]
- id: 7644-3.4.2.2-order-date-times
  level: must
  text: gt, ge, lt and le order dateTimes by instant, not as text.
  covered-by: [rfc.filter.modified-since, rfc.filter.created-or-modified, rfc.filter.time-zones]
- id: 7644-3.4.2.2-order-integers
  level: must
  text: gt, ge, lt and le order integers as numbers.
  covered-by: [rfc.attribute.<type>.<attribute>.compare]
- id: 7644-3.4.2.2-gt-boolean-binary
  level: must
  keyword: SHALL
  text: gt on a boolean or binary attribute gets 400 invalidFilter.
  covered-by: [rfc.filter.order-boolean, rfc.filter.order-binary]
- id: 7644-3.4.2.2-ge-boolean-binary
  level: must
  keyword: SHALL
  text: ge on a boolean or binary attribute gets 400 invalidFilter.
  covered-by: [rfc.filter.order-boolean, rfc.filter.order-binary]
- id: 7644-3.4.2.2-lt-boolean-binary
  level: must
  keyword: SHALL
  text: lt on a boolean or binary attribute gets 400 invalidFilter.
  covered-by: [rfc.filter.order-boolean, rfc.filter.order-binary]
- id: 7644-3.4.2.2-le-boolean-binary
  level: must
  keyword: SHALL
  text: le on a boolean or binary attribute gets 400 invalidFilter.
  covered-by: [rfc.filter.order-boolean, rfc.filter.order-binary]
- id: 7644-3.4.2.2-and
  level: must
  text: and matches when both sides do.
  covered-by: [rfc.filter.three-conditions, rfc.filter.and, rfc.filter.group-logic]
- id: 7644-3.4.2.2-or
  level: must
  text: or matches when at least one side does.
  covered-by: [rfc.filter.or, rfc.filter.or-lists-once, rfc.filter.group-logic]
- id: 7644-3.4.2.2-not
  level: must
  text: not matches when the bracketed expression does not.
  covered-by: [rfc.filter.not, rfc.filter.not-missing-value, rfc.filter.not-compound, rfc.filter.not-value-path]
- id: 7644-3.4.2.2-parentheses
  level: must
  text: Parentheses override the usual precedence.
  covered-by: [rfc.filter.parentheses]
- id: 7644-3.4.2.2-value-path-same-value
  level: must
  keyword: MUST
  text: Where square brackets are supported, all conditions inside them apply to one and the same value.
  covered-by: [rfc.filter.value-path-same-value]
- id: 7644-3.4.2.2-value-path-expression
  level: must
  keyword: MUST
  text: Square brackets hold a valid filter over the parent's sub-attributes.
  covered-by: [rfc.filter.open-bracket, rfc.filter.value-path, rfc.filter.value-path-logic, rfc.filter.membership-check]
- id: 7644-3.4.2.2-grammar
  level: must
  keyword: MUST
  text: Filters follow the grammar; a malformed one is refused. Errata on nested brackets and the space after not are unverified.
  covered-by: [rfc.filter.dangling-and, rfc.filter.open-string, rfc.filter.open-parenthesis, rfc.filter.trailing-text]
- id: 7644-3.4.2.2-json-literals
  level: must
  text: Comparison values are JSON literals, so escapes in strings are decoded and their content is never syntax.
  covered-by: [
    rfc.filter.boolean, rfc.filter.escaped-quote, rfc.filter.escaped-backslash, rfc.filter.unicode-escape, rfc.filter.non-ascii,
    rfc.filter.url-characters, rfc.filter.spaces, rfc.filter.operator-words, rfc.filter.brackets, rfc.filter.plus-sign,
    rfc.filter.apostrophe, rfc.filter.group-name-phrase, rfc.filter.eq-sql-wildcards, rfc.filter.eq-regex, rfc.filter.eq-ldap-wildcards,
    rfc.filter.substring-sql-wildcards, rfc.filter.substring-regex]
- id: 7644-3.4.2.2-urn-prefix
  level: must
  text: An attribute in a filter can carry its schema URN, core or extension.
  covered-by: [rfc.filter.core-urn, rfc.filter.extension, rfc.filter.manager]
- id: 7644-3.4.2.2-precedence
  level: must
  keyword: MUST
  text: Grouping binds first, then not, then and, then or.
  covered-by: [rfc.filter.not-compound, rfc.filter.precedence]
- id: 7644-3.4.2.2-multi-valued-any
  level: must
  text: A condition on a multi-valued attribute holds if any one value meets it.
  covered-by: [
    rfc.filter.multi-valued, rfc.filter.multi-valued-lists-once, rfc.filter.separate-values, rfc.filter.members, rfc.filter.user-groups]
- id: 7644-3.4.2.2-sub-attribute-named
  level: must
  keyword: MUST
  text: A filter reaches into a complex attribute by a dotted sub-attribute name.
  covered-by: [rfc.filter.sub-attribute, rfc.filter.manager]
- id: 7644-3.4.2.2-implied-value
  level: should
  text: A comparison on a multi-valued complex attribute, such as emails, applies to value. Only the examples say so, and it may be declined.
  covered-by: [rfc.filter.implied-value]
- id: 7644-3.4.2.2-defaulted-value
  level: must
  keyword: SHALL
  text: A filter sees a defaulted attribute with the value that the last write returned.
  covered-by: [rfc.filter.defaulted-active, rfc.filter.defaulted-member-type]
- id: 7644-3.4.2.2-unknown-operator
  level: must
  keyword: MUST
  text: An operator that the server does not know gets 400 invalidFilter.
  covered-by: [rfc.filter.unknown-operator, rfc.filter.refusal-type, rfc.filter.group-malformed]
- id: 7644-3.4.2.2-unknown-operator-explained
  level: must
  keyword: MUST
  text: That refusal carries a message for a person, in any wording.
  covered-by: [rfc.filter.refusal-explained]
- id: 7644-3.4.2.2-case-exact
  level: must
  keyword: SHALL
  text: String comparisons heed letter case exactly when the attribute is caseExact.
  covered-by: [
    rfc.filter.eq-ignores-case, rfc.filter.eq-ignores-stored-case, rfc.filter.external-id-heeds-case, rfc.filter.group-name-ignores-case,
    rfc.filter.substrings-ignore-case, rfc.filter.ne-ignores-case, rfc.filter.non-ascii-ignores-case]
- id: 7644-3.4.2.2-schemas-attribute
  level: must
  text: A filter on schemas selects the resources that use that schema or extension.
  covered-by: [rfc.filter.schemas]

# RFC 7644 §3.4.2.3: sorting (binding where claimed)
- id: 7644-3.4.2.3-sort-by
  level: must
  keyword: SHALL
  text: Results are ordered by the attribute that sortBy names. The order of ties is left open.
  covered-by: [
    rfc.sort.users, rfc.sort.groups, rfc.sort.before-paging, rfc.sort.extension, rfc.sort.name-ignores-case,
    rfc.sort.unreturned-attribute]
- id: 7644-3.4.2.3-multi-valued-primary
  level: must
  text: A multi-valued attribute sorts by its primary value.
  covered-by: [rfc.sort.primary-value]
- id: 7644-3.4.2.3-multi-valued-first
  level: must
  text: With no primary value, a multi-valued attribute sorts by its first.
  covered-by: [rfc.sort.first-value]
- id: 7644-3.4.2.3-sub-attribute
  level: must
  text: sortBy takes a dotted path to sort by part of a complex attribute.
  covered-by: [rfc.sort.sub-attribute]
- id: 7644-3.4.2.3-missing-values
  level: must
  text: Resources without the value come last when ascending, and first when descending.
  covered-by: [rfc.sort.missing-values]
- id: 7644-3.4.2.3-sort-order
  level: must
  text: sortOrder takes ascending or descending, and sets the direction.
  covered-by: [rfc.paging.later-page-descending, rfc.sort.users, rfc.sort.groups]
- id: 7644-3.4.2.3-default-ascending
  level: must
  keyword: SHALL
  text: Without sortOrder the order is ascending.
  covered-by: [rfc.sort.default-ascending]
- id: 7644-3.4.2.3-by-type
  level: must
  keyword: MUST
  text: Values sort according to their data type.
  covered-by: [rfc.attribute.<type>.<attribute>.sort, rfc.sort.date-time]
- id: 7644-3.4.2.3-case-insensitive
  level: must
  keyword: MUST
  text: Strings that are not caseExact sort without regard to case, in no particular locale.
  covered-by: [rfc.sort.ignores-case]
- id: 7644-3.4.2.3-case-exact
  level: must
  keyword: MUST
  text: caseExact strings sort with regard to case.
  excluded: untestable
  reason: No collation is named, and the Unicode one interleaves the cases much as a case-blind sort does.

# RFC 7644 §3.4.2.4: index paging
- id: 7644-3.4.2.4-inconsistent-pages
  level: must
  keyword: MUST
  text: A client copes with results that shift between pages.
  excluded: client
  reason: It is about what a client tolerates.
- id: 7644-3.4.2.4-integers
  level: should
  text: startIndex and count are integers. Anything else fits invalidValue in section 3.12, though no rule demands a refusal.
  covered-by: [rfc.paging.not-a-number]
- id: 7644-3.4.2.4-start-index
  level: must
  text: startIndex counts from 1 and picks the first result, so past the end there are none.
  covered-by: [
    rfc.paging.last-page, rfc.paging.group-last-page, rfc.paging.past-the-end, rfc.paging.filter-first, rfc.paging.filtered-past-the-end,
    rfc.paging.start-index-alone]
- id: 7644-3.4.2.4-start-index-default
  level: must
  text: Without startIndex, results start at the first.
  covered-by: [rfc.filter.eq]
- id: 7644-3.4.2.4-start-index-below-one
  level: must
  keyword: SHALL
  text: A startIndex of zero or less is read as 1.
  covered-by: [rfc.paging.start-index-zero, rfc.paging.start-index-negative, rfc.paging.below-one-skips-nobody]
- id: 7644-3.4.2.4-count-is-maximum
  level: must
  keyword: MUST NOT
  text: A page holds no more than count results. It may hold fewer.
  covered-by: [rfc.response.page-size]
- id: 7644-3.4.2.4-count-negative
  level: must
  keyword: SHALL
  text: A negative count is read as 0.
  covered-by: [rfc.paging.count-negative]
- id: 7644-3.4.2.4-count-zero
  level: must
  text: A count of 0 gives totalResults and no resources.
  covered-by: [rfc.paging.count-zero-with-filter, rfc.paging.count-zero]
- id: 7644-3.4.2.4-pages-cover-results
  level: should
  text: While nothing changes, successive pages give every match once. A stable order is implied, not promised.
  covered-by: [rfc.paging.no-overlap, rfc.paging.walk, rfc.paging.group-walk, rfc.scale.paging]
- id: 7644-3.4.2.4-items-per-page
  level: must
  text: itemsPerPage is the number of resources actually on the page.
  covered-by: [rfc.response.items-per-page]
- id: 7644-3.4.2.4-total-results
  level: must
  text: totalResults is a non-negative integer counting all matches, whatever the page.
  covered-by: [
    rfc.paging.count-zero-with-filter, rfc.paging.total, rfc.paging.group-total, rfc.paging.second-page, rfc.paging.filtered-total,
    rfc.paging.group-filtered-total, rfc.paging.filtered-past-the-end]
- id: 7644-3.4.2.4-start-index-in-response
  level: must
  text: startIndex in the response is the position of the page's first result.
  covered-by: [rfc.paging.second-page]

# RFC 7644 §3.4.2.5: attributes in queries
- id: 7644-3.4.2.5-parameters-select
  level: must
  keyword: SHALL
  text: attributes and excludedAttributes decide what each listed resource contains.
  covered-by: [rfc.paging.later-page-attributes, rfc.attributes.list, rfc.attributes.excluded-list, rfc.attributes.excluded-members-list]
- id: 7644-3.4.2.5-parameters-supported
  level: must
  keyword: MUST
  text: Every server supports both attributes and excludedAttributes.
  covered-by: [rfc.attributes.read, rfc.attributes.excluded]
- id: 7644-3.4.2.5-attributes-notation
  level: must
  keyword: MUST
  text: attributes takes names in standard notation, dotted and URN-prefixed ones included.
  covered-by: [
    rfc.attributes.sub-attribute, rfc.attributes.part-of-values, rfc.attributes.ignores-case, rfc.attributes.core-urn,
    rfc.attributes.extension]
- id: 7644-3.4.2.5-excluded-keeps-always
  level: must
  keyword: SHALL
  text: excludedAttributes cannot remove an attribute whose returned is always.
  covered-by: [rfc.attributes.excluded-keeps-id]
- id: 7644-3.4.2.5-excluded-notation
  level: must
  keyword: MUST
  text: excludedAttributes takes names in standard notation, dotted and URN-prefixed ones included.
  covered-by: [rfc.attributes.excluded-sub-attribute, rfc.attributes.excluded-ignores-case, rfc.attributes.excluded-extension]

# RFC 7644 §3.4.3: search by POST (whether a server may lack it, answering 501, is left open)
- id: 7644-3.4.3-search-is-query
  level: must
  keyword: SHALL
  text: A POST to an endpoint's /.search is a query, and creates nothing.
  covered-by: [rfc.search.no-parameters]
- id: 7644-3.4.3-root-search
  level: must
  text: A POST to /.search at the root, where offered, searches across resource types.
  covered-by: [rfc.search.root]
- id: 7644-3.4.3-request-schema
  level: must
  keyword: MUST
  text: A search lists the SearchRequest URN in schemas.
  excluded: client
  reason: It shapes the request; a refusal falls under invalidSyntax in section 3.12.
- id: 7644-3.4.3-parameters-optional
  level: must
  text: A search needs nothing in its body but schemas.
  covered-by: [rfc.search.no-parameters]
- id: 7644-3.4.3-attributes
  level: must
  keyword: MUST
  text: attributes in a search is a list of names in standard notation, and selects what is returned.
  covered-by: [rfc.search.attributes]
- id: 7644-3.4.3-excluded-attributes
  level: must
  keyword: MUST
  text: excludedAttributes in a search is a list of names in standard notation, which are left out.
  covered-by: [rfc.search.excluded-attributes]
- id: 7644-3.4.3-excluded-keeps-always
  level: must
  keyword: SHALL
  text: A search cannot exclude an attribute whose returned is always.
  covered-by: [rfc.search.excluded-attributes]
- id: 7644-3.4.3-filter
  level: must
  keyword: MUST
  text: filter in a search is a valid filter and works as in a GET; a malformed one is refused.
  covered-by: [rfc.search.users, rfc.search.groups, rfc.search.filter-is-not-decoded, rfc.search.invalid-filter]
- id: 7644-3.4.3-sort-by
  level: must
  keyword: SHALL
  text: sortBy in a search orders the results, where sorting is claimed.
  covered-by: [rfc.search.sort]
- id: 7644-3.4.3-sort-by-notation
  level: must
  keyword: MUST
  text: sortBy in a search takes standard notation, such as a dotted path.
  covered-by: [rfc.search.sort]
- id: 7644-3.4.3-sort-order
  level: must
  text: sortOrder in a search sets the direction.
  covered-by: [rfc.search.sort]
- id: 7644-3.4.3-paging
  level: must
  text: startIndex and count in a search are integers, and page as in a GET.
  covered-by: [rfc.search.paging]
- id: 7644-3.4.3-response
  level: must
  text: A search is answered like a GET query, with 200 and a ListResponse.
  covered-by: [rfc.search.no-parameters]

# RFC 7644 §3.9: partial representations
- id: 7644-3.9-default-set
  level: must
  text: A returned resource has its always and default attributes, whatever the operation.
  covered-by: [rfc.list.whole-user, rfc.list.extension, rfc.list.all-members, rfc.search.whole-user, rfc.filter.keeps-other-values]
- id: 7644-3.9-any-operation
  level: must
  text: attributes and excludedAttributes also shape the answers to a single GET, POST, PUT and PATCH, without affecting what is stored.
  covered-by: [
    rfc.patch.excluded-members-stay, rfc.attributes.create, rfc.attributes.excluded-create, rfc.attributes.replace,
    rfc.attributes.excluded-replace, rfc.attributes.patch, rfc.attributes.excluded-patch]
- id: 7644-3.9-mutually-exclusive
  level: must
  text: A request uses attributes or excludedAttributes, not both.
  excluded: client
  reason: The client picks one, and the answer to both is left open.
- id: 7644-3.9-attributes-override
  level: must
  keyword: SHALL
  text: With attributes, default attributes that were not named are left out. schemas stays, by RFC 7643 section 3.
  covered-by: [rfc.attributes.read, rfc.attributes.group]
- id: 7644-3.9-attributes-included
  level: must
  keyword: MUST
  text: With attributes, a resource has the always attributes and each attribute or sub-attribute named.
  covered-by: [rfc.attributes.keeps-id, rfc.attributes.two-parts, rfc.attributes.group]
- id: 7644-3.9-comma-separated
  level: must
  text: In a URL, both parameters take several names separated by commas.
  covered-by: [rfc.attributes.several, rfc.attributes.excluded-several]
- id: 7644-3.9-excluded-keeps-minimum
  level: must
  keyword: MUST
  text: With excludedAttributes, a resource still has the always attributes.
  covered-by: [rfc.attributes.excluded-keeps-id]
- id: 7644-3.9-excluded-removed
  level: must
  text: With excludedAttributes, the named attributes go and the other default ones stay.
  covered-by: [rfc.attributes.excluded, rfc.attributes.excluded-members]

# RFC 9865 §2: cursor paging (binding where claimed)
- id: 9865-2-first-cursor-empty
  level: must
  keyword: MUST
  text: A walk starts with an empty or absent cursor, and an empty one gives the first page.
  covered-by: [rfc.cursor.walk, rfc.cursor.group-walk]
- id: 9865-2-cursor-characters
  level: must
  text: A cursor holds only the unreserved characters of RFC 3986.
  covered-by: [rfc.cursor.characters]
- id: 9865-2-count-negative
  level: must
  keyword: SHALL
  text: With a cursor, a negative count is read as 0.
  covered-by: [rfc.cursor.count-negative]
- id: 9865-2-count-zero
  level: must
  text: With a cursor, a count of 0 gives no resources.
  covered-by: [rfc.cursor.count-zero]
- id: 9865-2-count-is-maximum
  level: must
  keyword: MUST NOT
  text: A cursor page holds no more than count results. It may hold fewer.
  covered-by: [rfc.response.page-size]
- id: 9865-2-next-cursor-present
  level: must
  keyword: MUST
  text: Every page but the last has nextCursor.
  covered-by: [rfc.cursor.walk, rfc.cursor.group-walk]
- id: 9865-2-next-cursor-absent-at-end
  level: must
  keyword: MUST
  text: nextCursor is missing only when no results remain, so following it gives every match.
  covered-by: [rfc.cursor.walk, rfc.cursor.group-walk]
- id: 9865-2-previous-cursor
  level: must
  text: previousCursor is optional; if given, it leads to the page before.
  covered-by: [rfc.cursor.previous]
- id: 9865-2-no-previous-on-first-page
  level: must
  keyword: MUST NOT
  text: The first page has no previousCursor.
  covered-by: [rfc.cursor.first-page]
- id: 9865-2-same-query
  level: must
  keyword: MUST
  text: A client repeats the first query unchanged but for the cursor.
  excluded: client
  reason: The client builds the follow-up request.
- id: 9865-2-cursor-from-server
  level: should
  keyword: SHOULD
  text: A client uses only cursors that the server gave it.
  excluded: client
  reason: The client builds the follow-up request.
- id: 9865-2-total-results
  level: should
  text: totalResults, if given, counts the matches on all pages. A server that cannot estimate it may leave it out.
  covered-by: [rfc.cursor.total]

# RFC 9865 §2.1: cursor errors
- id: 9865-2.1-error-response
  level: should
  keyword: SHOULD
  text: Bad paging parameters get a fitting status and a SCIM error.
  covered-by: [rfc.cursor.invalid, rfc.response.documented-parameters]
- id: 9865-2.1-invalid-cursor
  level: should
  text: A cursor that is not valid gets 400 invalidCursor.
  covered-by: [rfc.cursor.invalid]
- id: 9865-2.1-cursor-value
  level: should
  keyword: SHOULD
  text: A client sends an empty cursor first, and returned ones afterwards.
  excluded: client
  reason: The client chooses the cursor.
- id: 9865-2.1-expired-cursor
  level: should
  text: A cursor that has expired gets 400 expiredCursor.
  excluded: untestable
  reason: cursorTimeout is only a minimum lifetime, so no wait is sure to expire a cursor.
- id: 9865-2.1-invalid-count
  level: should
  text: A count refused for being out of range, or for changing during a walk, gets 400 invalidCount. Section 4 also lets a large count be capped.
  covered-by: [rfc.cursor.count-too-large, rfc.cursor.count-changed]

# RFC 9865 §2.2: sorting
- id: 9865-2.2-sorted-pages
  level: should
  text: Where sorting is claimed, the order holds across cursor pages.
  covered-by: [rfc.cursor.sorted]

# RFC 9865 §2.3: cursors as the only method
- id: 9865-2.3-unrequested-cursor
  level: must
  text: A nextCursor given to a query without cursor leads on to the remaining results.
  covered-by: [rfc.cursor.server-chooses]

# RFC 9865 §2.4: both methods
- id: 9865-2.4-method-by-parameter
  level: must
  text: Where both methods are claimed, startIndex selects index paging and cursor selects cursor paging.
  covered-by: [rfc.cursor.index-on-request]
- id: 9865-2.4-default-method
  level: must
  keyword: MUST
  text: Where both methods are claimed, a query that names neither is paged by one default method.
  covered-by: [rfc.cursor.server-chooses, rfc.cursor.default-method]
- id: 9865-2.4-index-stays-default
  level: should
  text: A server that adds cursors to index paging keeps index as the default.
  excluded: untestable
  reason: What a server supported in the past cannot be seen.

# RFC 9865 §3: search by POST
- id: 9865-3-cursor-in-search
  level: must
  text: cursor and count work in the body of a POST to /.search.
  covered-by: [rfc.cursor.search]

# RFC 9865 §4: configuration
- id: 9865-4-pagination-advertised
  level: should
  keyword: SHOULD
  text: A server that pages by cursor has pagination in its configuration.
  covered-by: [rfc.cursor.advertised]
- id: 9865-4-cursor-flag
  level: must
  keyword: REQUIRED
  text: pagination.cursor is present and a boolean.
  covered-by: [rfc.cursor.config]
- id: 9865-4-index-flag
  level: must
  keyword: REQUIRED
  text: pagination.index is present and a boolean.
  covered-by: [rfc.cursor.config]
- id: 9865-4-default-pagination-method
  level: must
  text: defaultPaginationMethod, if present, is cursor or index, and is what a plain query gets.
  covered-by: [rfc.cursor.config, rfc.cursor.default-method]
- id: 9865-4-default-page-size
  level: must
  text: defaultPageSize, if present, is a positive integer, and a page without count is no larger.
  covered-by: [rfc.cursor.config, rfc.cursor.default-page-size]
- id: 9865-4-max-page-size
  level: must
  text: maxPageSize, if present, is a positive integer that no page exceeds, whatever count says.
  covered-by: [rfc.cursor.config, rfc.cursor.max-page-size]
- id: 9865-4-cursor-timeout
  level: must
  text: cursorTimeout, if present, is a positive integer. A cursor's lifetime is not waited out.
  covered-by: [rfc.cursor.config]
- id: 9865-4-absent-is-not-unlimited
  level: must
  keyword: MUST NOT
  text: A client does not take missing values to mean that there are no limits or defaults.
  excluded: client
  reason: It is about how a client reads the configuration.

# RFC 9865 §5.2: confidentiality
- id: 9865-5.2-confined-to-caller
  level: must
  keyword: MUST
  text: Paging shows only what the present caller may see, even with another's cursor.
  excluded: untestable
  reason: It takes two callers with different rights.
- id: 9865-5.2-authorized-on-every-page
  level: must
  keyword: MUST
  text: Each page is authorized anew, so a cursor without credentials gives no access.
  covered-by: [rfc.cursor.needs-credentials]
- id: 9865-5.2-invalidate-on-permission-change
  level: should
  keyword: SHOULD
  text: A caller's cursors are voided, or their counts updated, when its rights change.
  excluded: untestable
  reason: Rights cannot be changed through SCIM.
- id: 9865-5.2-cursors-obfuscated
  level: should
  text: Cursors cannot be interpreted by a client.
  excluded: untestable
  reason: No observation tells an opaque string from one not yet understood.
- id: 9865-5.2-forged-cursor
  level: should
  text: A made-up or altered cursor gets invalidCursor.
  covered-by: [rfc.cursor.invalid]
- id: 9865-5.2-errors-disclose-nothing
  level: must
  keyword: MUST
  text: The error for a bad cursor holds no resource data or other secrets.
  covered-by: [rfc.cursor.error-discloses-nothing]
- id: 9865-5.2-identical-errors
  level: should
  text: A page that is forbidden and one that does not exist get the same error.
  excluded: untestable
  reason: It takes a cursor from a caller with other rights.

# RFC 9865 §5.3: availability
- id: 9865-5.3-resource-limits
  level: should
  text: Cursor requests are authenticated, rate-limited and capped, and cursors are cheap to void.
  excluded: untestable
  reason: No thresholds are given, and cost inside the server cannot be seen.
