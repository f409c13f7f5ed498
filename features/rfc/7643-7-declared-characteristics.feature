@harm:form @rfc7643:7 @needs:schemas
Feature: RFC 7643 §7 Declared characteristics
  # These are templates, filled in from the server's own /Schemas and /ResourceTypes.
  # A server may refuse a made-up value, or offer a resource type only for reading.

  # A server may supply a value of its own.
  @id:rfc.attribute.<type>.<attribute>.required @must @each:requirement
  Scenario: No <type> is stored without <name>, which is declared required
    A client that relies on /Schemas meets a resource without the value.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 403, 404, 405 or 501
    And if it was refused, the request is refused
    And if it succeeded, reading "it" back shows:
      """json
      <present>
      """

  @id:rfc.attribute.<type>.<attribute>.wrong-type @must @each:typed-attribute
  Scenario: <name> of a <type> does not store a value of another type
    One bad write leaves a resource that typed clients cannot parse.

    When I create a <type> resource "it" with:
      """json
      <mistypedBody>
      """
    Then the server may decline with 403, 404, 405 or 501
    And if it was refused, the request is refused
    And if it succeeded, reading "it" back shows:
      """json
      <notMistyped>
      """

  @id:rfc.attribute.<type>.<attribute>.unique @should @each:unique-attribute
  Scenario: Two <type> resources cannot share <name>, which is declared unique
    A client that relies on /Schemas finds two resources where it expects one.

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
    When I create a <type> resource "twin" with:
      """json
      <body>
      """
    Then if it was refused, the request is refused with 400 or 409
    And if it succeeded, reading "twin" back shows:
      """json
      <neither>
      """

  @id:rfc.attribute.<type>.<attribute>.immutable @must @rfc7643:7 @rfc7644:3.5.1 @each:immutable-attribute @exclusive:immutable
  Scenario: A PUT can repeat the immutable <name> of a <type>, but not change it
    A value that should be fixed changes, or the resource cannot be updated at all.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I replace "it" with:
      """json
      <body>
      """
    Then the server may decline with 403, 405 or 501
    And the request succeeds
    When I replace "it" with:
      """json
      <otherBody>
      """
    Then reading "it" back shows:
      """json
      <shown>
      """

  @id:rfc.attribute.<type>.<attribute>.immutable-refused @should @rfc7644:3.5.1 @each:immutable-attribute @exclusive:immutable
  Scenario: A PUT that changes the immutable <name> of a <type> is refused as mutability
    A client is not told why its change did not take.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I replace "it" with:
      """json
      <otherBody>
      """
    Then the server may decline with 403, 405 or 501
    And the request is refused with 400 "mutability"

  # A server may have given it a value of its own by then.
  @id:rfc.attribute.<type>.<attribute>.immutable-first-put @must @rfc7644:3.5.1 @each:optional-immutable-attribute @exclusive:immutable
  Scenario: A PUT gives the immutable <name> of a <type> its first value
    A value that was not known at creation can never be set.

    When I create a <type> resource "it"
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I replace "it" with:
      """json
      <body>
      """
    Then the server may decline with 403, 405 or 501
    And the server may decline with 400 "invalidValue" or "mutability"
    And the request succeeds
    And reading "it" back shows:
      """json
      <present>
      """

  @id:rfc.attribute.<type>.<attribute>.immutable-patch @must @rfc7644:3.5.2 @needs:patch @each:optional-immutable-attribute @exclusive:immutable
  Scenario: A PATCH can add the immutable <name> of a <type>, and then not change it
    A value that should be fixed changes, or can never be set.

    When I create a <type> resource "it"
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I patch "it" with:
      """json
      [{"op": "add", "path": "<path>", "value": <value>}]
      """
    Then the server may decline with 403, 405 or 501
    And the server may decline with 400 "invalidValue" or "mutability"
    And the request succeeds
    And reading "it" back shows only this change:
      """json
      <present>
      """
    When I patch "it" with:
      """json
      [{"op": "replace", "path": "<path>", "value": <otherValue>}]
      """
    Then reading "it" back shows no change
    And the request is refused

  @id:rfc.attribute.<type>.<attribute>.read-only @must @each:read-only-attribute
  Scenario: POST and PUT do not set the read-only <name> of a <type>
    A client overwrites a value that only the server should set.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And reading "it" back shows:
      """json
      <neither>
      """
    When I replace "it" with:
      """json
      <otherBody>
      """
    Then reading "it" back shows:
      """json
      <neither>
      """

  @id:rfc.attribute.<type>.<attribute>.read-only-patch @must @needs:patch @each:read-only-attribute
  Scenario: PATCH does not set the read-only <name> of a <type>
    A client overwrites a value that only the server should set.

    When I create a <type> resource "it"
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I patch "it" with:
      """json
      [{"op": "replace", "path": "<path>", "value": <value>}]
      """
    Then reading "it" back shows:
      """json
      <neither>
      """

  @id:rfc.attribute.<type>.<attribute>.never-returned @must @harm:access @each:secret-attribute
  Scenario: <name> of a <type> is accepted, and is not returned even when asked for
    Anyone who can read the resource gets a value that is declared secret.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I read "it" with "attributes=<path>"
    Then if it succeeded, the response matches:
      """json
      <absent>
      """
    And reading "it" back shows:
      """json
      <absent>
      """

  @id:rfc.attribute.<type>.<attribute>.returned-on-request @must @each:requested-attribute
  Scenario: <name> of a <type> is read only when asked for
    The value is sent to clients that did not ask, or withheld from those that did.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And reading "it" back shows:
      """json
      <absent>
      """
    When I read "it" with "attributes=<path>"
    Then the request succeeds
    And the response matches:
      """json
      <shown>
      """

  @id:rfc.attribute.<type>.<attribute>.returned-on-write @must @each:requested-attribute
  Scenario: <name> of a <type> is in the answer to the POST that sets it
    A client cannot see from the answer what was stored.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And the rest applies only if the response has "id"
    And the response matches:
      """json
      <shown>
      """

  @id:rfc.attribute.<type>.<attribute>.returned-always @must @each:always-attribute
  Scenario: <name> of a <type> is returned whatever is asked for
    A client that relies on /Schemas misses the value in a narrowed answer.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I read "it" with "attributes=id"
    Then the request succeeds
    And the response matches:
      """json
      <shown>
      """
    When I read "it" with "excludedAttributes=<path>"
    Then the request succeeds
    And the response matches:
      """json
      <shown>
      """
