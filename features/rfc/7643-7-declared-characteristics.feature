@rfc7643:7 @needs:schemas
Feature: RFC 7643 §7 Declared characteristics
  # These are templates, filled in from the server's own /Schemas and /ResourceTypes.
  # A server may refuse a made-up value, or offer a resource type only for reading.

  # A server may supply a value of its own.
  @id:rfc.attribute.<type>.<attribute>.required @must @each:requirement
  @covers:7643-7-required-enforced @covers:7643-6-required-extension-present @fault:custom-required-not-enforced
  Scenario: No <type> is stored without <name>, which is declared required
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

  @id:rfc.attribute.<type>.<attribute>.wrong-type @must @each:typed-attribute @builds-on:rfc.response.declared-schema
  @builds-on:rfc.attribute.<type>.<first>.wrong-type @builds-on:rfc.attribute.<type>.<like>.wrong-type
  @covers:7643-2.3-json-types @fault:custom-types-unchecked
  Scenario: <name> of a <type> does not store a value of another type
    When I create a <type> resource "it" with:
      """json
      <mistypedBody>
      """
    Then the server may decline with 403, 404, 405 or 501
    And if it succeeded, reading "it" back shows:
      """json
      <notMistyped>
      """

  @id:rfc.attribute.<type>.<attribute>.unique @should @each:unique-attribute @builds-on:rfc.create.duplicate-group-name
  @builds-on:rfc.attribute.<type>.<first>.unique @builds-on:rfc.attribute.<type>.<like>.unique
  @covers:7643-7-uniqueness-server @covers:7643-7-uniqueness-server-no-pair @covers:7643-7-uniqueness-global
  @fault:declared-uniqueness-not-enforced
  Scenario: Two <type> resources cannot share <name>, which is declared unique
    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    When I create a <type> resource "twin" with:
      """json
      <body>
      """
    Then if it was refused, the request is refused with 400 or 409
    And if it succeeded, reading "twin" back shows:
      """json
      <neither>
      """

  @id:rfc.attribute.<type>.<attribute>.immutable @must @each:immutable-attribute @rfc7643:7 @rfc7644:3.5.1 @exclusive:immutable
  @builds-on:rfc.type.<type>.life-cycle @builds-on:rfc.attribute.<type>.<first>.immutable
  @builds-on:rfc.attribute.<type>.<like>.immutable
  @covers:7643-7-mutability-immutable @covers:7644-3.5.1-immutable-must-match @fault:immutable-not-enforced
  @fault:put-refuses-same-immutable
  Scenario: A PUT can repeat the immutable <name> of a <type>, but not change it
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

  @id:rfc.attribute.<type>.<attribute>.immutable-refused @should @each:immutable-attribute @rfc7644:3.5.1 @exclusive:immutable
  @builds-on:rfc.attribute.<type>.<attribute>.immutable @builds-on:rfc.attribute.<type>.<first>.immutable-refused
  @builds-on:rfc.attribute.<type>.<like>.immutable-refused
  @covers:7644-3.5.1-immutable-mismatch-400 @fault:immutable-change-ignored
  Scenario: A PUT that changes the immutable <name> of a <type> is refused as mutability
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
  @id:rfc.attribute.<type>.<attribute>.immutable-first-put @must @each:optional-immutable-attribute @rfc7644:3.5.1
  @exclusive:immutable @builds-on:rfc.type.<type>.life-cycle @builds-on:rfc.attribute.<type>.<first>.immutable-first-put
  @builds-on:rfc.attribute.<type>.<like>.immutable-first-put
  @covers:7644-3.5.1-immutable-first-value @covers:7643-7-mutability-immutable @fault:immutable-only-on-create
  Scenario: A PUT gives the immutable <name> of a <type> its first value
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

  @id:rfc.attribute.<type>.<attribute>.immutable-patch @must @each:optional-immutable-attribute @rfc7644:3.5.2 @needs:patch
  @exclusive:immutable @builds-on:rfc.patch.add-attribute @builds-on:rfc.patch.read-only-refused
  @builds-on:rfc.attribute.<type>.<attribute>.immutable @builds-on:rfc.attribute.<type>.<attribute>.immutable-first-put
  @builds-on:rfc.attribute.<type>.<first>.immutable-patch @builds-on:rfc.attribute.<type>.<like>.immutable-patch
  @covers:7644-3.5.2-immutable-first-add @covers:7644-3.5.2-no-change-to-protected @covers:7644-3.5.2-incompatible-is-error
  @fault:immutable-only-on-create @fault:immutable-not-enforced
  Scenario: A PATCH can add the immutable <name> of a <type>, and then not change it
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

  @id:rfc.attribute.<type>.<attribute>.read-only @must @each:read-only-attribute @builds-on:rfc.type.<type>.life-cycle
  @builds-on:rfc.attribute.<type>.<first>.read-only @builds-on:rfc.attribute.<type>.<like>.read-only
  @covers:7643-7-mutability-read-only @fault:custom-read-only-writable
  Scenario: POST and PUT do not set the read-only <name> of a <type>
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

  @id:rfc.attribute.<type>.<attribute>.read-only-patch @must @each:read-only-attribute @needs:patch
  @builds-on:rfc.type.<type>.life-cycle @builds-on:rfc.attribute.<type>.<attribute>.read-only
  @builds-on:rfc.attribute.<type>.<first>.read-only-patch @builds-on:rfc.attribute.<type>.<like>.read-only-patch
  @covers:7643-7-mutability-read-only @covers:7644-3.5.2-no-change-to-protected @fault:custom-read-only-writable
  Scenario: PATCH does not set the read-only <name> of a <type>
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

  @id:rfc.attribute.<type>.<attribute>.never-returned @must @each:secret-attribute @builds-on:rfc.response.declared-schema
  @builds-on:rfc.type.<type>.life-cycle @builds-on:rfc.attribute.<type>.<first>.never-returned
  @builds-on:rfc.attribute.<type>.<like>.never-returned
  @covers:7643-7-mutability-write-only @covers:7643-7-returned-never @fault:custom-secret-returned-when-asked
  Scenario: <name> of a <type> can be written, and is not returned even when asked for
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
  @builds-on:rfc.response.declared-schema @builds-on:rfc.type.<type>.life-cycle @builds-on:rfc.attributes.read
  @builds-on:rfc.attributes.extension @builds-on:rfc.attribute.<type>.<first>.returned-on-request
  @builds-on:rfc.attribute.<type>.<like>.returned-on-request
  @covers:7643-7-returned-request-on-query @fault:request-attributes-always-returned @fault:request-attributes-never-returned
  Scenario: <name> of a <type> is read only when asked for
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
  @builds-on:rfc.attribute.<type>.<attribute>.returned-on-request @builds-on:rfc.attribute.<type>.<first>.returned-on-write
  @builds-on:rfc.attribute.<type>.<like>.returned-on-write
  @covers:7643-7-returned-request-on-write @fault:request-attributes-never-returned
  Scenario: <name> of a <type> is in the answer to the POST that sets it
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

  @id:rfc.attribute.<type>.<attribute>.returned-always @must @each:always-attribute @builds-on:rfc.type.<type>.life-cycle
  @builds-on:rfc.type.<type>.<schema>.values @builds-on:rfc.attribute.<type>.<first>.returned-always
  @builds-on:rfc.attribute.<type>.<like>.returned-always
  @covers:7643-7-returned-always @fault:custom-always-attribute-optional
  Scenario: <name> of a <type> is returned whatever is asked for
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
