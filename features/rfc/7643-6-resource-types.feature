@harm:form @rfc7643:6 @needs:resource-types
Feature: RFC 7643 §6 Resource types

  @id:rfc.response.resource-type-schema @must
  Scenario: A resource type has every required attribute, each of its type
    A client with a typed model cannot read which resources the server has.

    When I send GET /ResourceTypes
    Then every response keeps the rule "resource-type-schema"

  @id:rfc.discovery.distinct-resource-types @must
  Scenario: No two resource types share an id, a name or an endpoint
    A client cannot tell which of two entries describes a resource.

    When I send GET /ResourceTypes
    Then the rest applies only if the response has "Resources"
    And the response shows "Resources" as {"#distinct": ["id", "name", "endpoint"]}

  @id:rfc.discovery.relative-endpoints @must
  Scenario: An endpoint is given relative to the base URL
    A client appends it to the base URL, and asks for an address that does not exist.

    When I send GET /ResourceTypes
    Then the rest applies only if the response has "Resources"
    And the response shows "Resources" as {"#each": {"endpoint": {"#not": {"#regex": "(?i)^https?://|./(Users|Groups)/?$"}}}}
