@harm:form @rfc7643:7 @needs:schemas
Feature: RFC 7643 §7 Declared resource types and schemas
  # These are templates, filled in from the server's own /Schemas and /ResourceTypes.
  # A server may refuse a made-up value, or offer a resource type only for reading.

  @id:rfc.response.declared-schema @must
  Scenario: Values keep the type, plurality and returned that /Schemas gives them
    Clients that map attributes from /Schemas cannot read the value.

    When I create a user "ada"
    And I read "ada"
    Then every response keeps the rule "declared-schema"

  @id:rfc.response.declared-attributes @should @rfc7643:7 @source:practice
  Scenario: A resource holds only attributes that /Schemas declares
    Customers cannot map an attribute that the server has, and strict clients refuse the resource.

    When I create a user "ada"
    Then every response keeps the rule "declared-attributes"

  @id:rfc.type.<type>.life-cycle @must @harm:sync @rfc7643:3.2 @each:custom-type
  Scenario: A <type> can be created, read and deleted
    Resources of a type that the server offers cannot be provisioned or removed.

    When I create a <type> resource "it"
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the status is 201
    And reading "it" back shows what was sent
    When I delete "it"
    Then the server may decline with 403, 405 or 501
    And the request succeeds
    And "it" is gone

  @id:rfc.type.<type>.external-id @must @rfc7643:3.1 @each:custom-type
  Scenario: A <type> keeps its externalId, as every resource does
    A client that matches by externalId creates a duplicate.

    When I create a <type> resource "it" with:
      """json
      {"externalId": "${tag}-Ext"}
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And reading "it" back shows:
      """json
      {"externalId": "${tag}-Ext"}
      """

  @id:rfc.type.<type>.<schema>.published @must @rfc7643:6 @each:extension
  Scenario: The <schema> extension of <type> is in /Schemas
    A client cannot learn which attributes the extension has.

    When I send GET /Schemas
    Then the request succeeds
    And the response matches:
      """json
      {"Resources": {"#includes": [{"id": {"#ignoring-case": "<urn>"}}]}}
      """

  @id:rfc.type.<type>.<schema>.values @must @harm:data @each:custom-schema
  Scenario: The custom attributes in the <schema> schema of <type> are kept by POST and PUT
    An attribute that /Schemas offers for mapping is lost or altered.

    When I create a <type> resource "it" with:
      """json
      <body>
      """
    Then the server may decline with 400, 403, 404, 405, 409, 422 or 501
    And the request succeeds
    And reading "it" back shows:
      """json
      <shown>
      """
    When I replace "it" with:
      """json
      <otherBody>
      """
    Then the server may decline with 403, 405 or 501
    And the server may decline with 400 "invalidValue"
    And the request succeeds
    And reading "it" back shows only this change:
      """json
      <otherShown>
      """

  @id:rfc.type.<type>.<schema>.shared-values @should @harm:sync @each:shared-values @rfc7643:7 @source:practice
  Scenario: Two <type> resources can share the <schema> values that are not declared unique
    The second resource with a common value cannot be provisioned.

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
    Then the request succeeds
    And the rest applies provided that reading "twin" back shows:
      """json
      <shown>
      """
