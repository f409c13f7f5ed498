@harm:form @rfc7643:7 @needs:schemas
Feature: RFC 7643 §7 PATCH and filters on declared attributes
  # These are templates, filled in from the server's own /Schemas and /ResourceTypes.
  # A server may refuse a made-up value, or offer a resource type only for reading.

  @id:rfc.attribute.<type>.<attribute>.patch @must @harm:data @rfc7643:7 @rfc7644:3.5.2 @needs:patch @each:optional-attribute
  Scenario: <name> of a <type> can be set, replaced and removed
    An attribute that /Schemas offers for mapping does not follow the identity provider.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And the rest applies provided that reading "it" back shows:
      """json
      <shown>
      """
    When I patch "it" with:
      """json
      [{"op": "replace", "path": "<path>", "value": <otherValue>}]
      """
    Then the server may decline with 403, 405 or 501
    And the server may decline with 400 "invalidValue"
    And the request succeeds
    And reading "it" back shows only this change:
      """json
      <otherShown>
      """
    When I patch "it" with:
      """json
      [{"op": "remove", "path": "<path>"}]
      """
    Then the request succeeds
    And reading "it" back shows only this change:
      """json
      <removed>
      """

  @id:rfc.attribute.<type>.<attribute>.patch-required @must @harm:data @rfc7643:7 @rfc7644:3.5.2 @needs:patch @each:required-attribute
  Scenario: <name> of a <type> can be replaced, but not removed
    A required attribute does not follow the identity provider, or can be taken away.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And the rest applies provided that reading "it" back shows:
      """json
      <shown>
      """
    When I patch "it" with:
      """json
      [{"op": "replace", "path": "<path>", "value": <otherValue>}]
      """
    Then the server may decline with 403, 405 or 501
    And the server may decline with 400 "invalidValue"
    And the request succeeds
    And reading "it" back shows only this change:
      """json
      <otherShown>
      """
    When I patch "it" with:
      """json
      [{"op": "remove", "path": "<path>"}]
      """
    Then the request is refused
    And reading "it" back shows no change

  @id:rfc.attribute.<type>.<attribute>.filter @must @rfc7644:3.4.2.2 @needs:filter @each:filterable-attribute
  Scenario: A filter on <name> finds the <type> that has the value, and no other
    A client that matches on this attribute finds the wrong resource, or none.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I filter <type> resources by <filter>
    Then the server may decline with 400, 403 or 501
    And the results are exactly "it"
    When I filter <type> resources by <otherFilter>
    Then the server may decline with 400, 403 or 501
    And there are no results

  @id:rfc.attribute.<type>.<attribute>.case-exact @must @needs:filter @each:case-exact-attribute
  Scenario: A filter on <name> of a <type> heeds letter case, as declared
    A filter finds a resource whose value is another, by the server's own schema.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I filter <type> resources by <filter>
    Then the server may decline with 400, 403 or 501
    And the rest applies provided that the results are exactly "it"
    When I filter <type> resources by <upperFilter>
    Then the server may decline with 400, 403 or 501
    And there are no results

  @id:rfc.attribute.<type>.<attribute>.ignores-case @must @needs:filter @each:caseless-attribute
  Scenario: A filter on <name> of a <type> ignores letter case, as declared
    A client that spells the value in another case finds nothing.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I filter <type> resources by <upperFilter>
    Then the server may decline with 400, 403 or 501
    And the results are exactly "it"

  @id:rfc.attribute.<type>.<attribute>.compare @must @rfc7644:3.4.2.2 @needs:filter @each:number-attribute
  Scenario: A filter compares <name> of a <type> as a number
    A filter on a range of numbers gives the wrong resources.

    When I create a <type> resource "it" with:
      """json
      <tenBody>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I filter <type> resources by <key> eq "${it.<key>}" and <path> gt <nine>
    Then the server may decline with 400, 403 or 501
    And the results are exactly "it"
    When I filter <type> resources by <key> eq "${it.<key>}" and <path> le <nine>
    Then the server may decline with 400, 403 or 501
    And there are no results

  @id:rfc.attribute.<type>.<attribute>.sort @must @rfc7644:3.4.2.3 @needs:filter,sort @each:number-attribute
  Scenario: <type> resources sort by <name> as a number
    A sorted list has 10 before 9, or no order at all.

    When I create a <type> resource "ten" with:
      """json
      <tenBody>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I create a <type> resource "nine" with:
      """json
      <nineBody>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I add the query "sortBy=<path>"
    And I filter <type> resources by <key> eq "${ten.<key>}" or <key> eq "${nine.<key>}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "nine" and "ten" in this order
    When I replace "nine" with:
      """json
      <tenBody>
      """
    Then the server may decline with 400, 403, 405, 409 or 501
    When I replace "ten" with:
      """json
      <nineBody>
      """
    And I add the query "sortBy=<path>"
    And I filter <type> resources by <key> eq "${ten.<key>}" or <key> eq "${nine.<key>}"
    Then the results are exactly "ten" and "nine" in this order
    When I add the query "sortBy=<path>&sortOrder=descending"
    And I filter <type> resources by <key> eq "${ten.<key>}" or <key> eq "${nine.<key>}"
    Then the results are exactly "nine" and "ten" in this order
