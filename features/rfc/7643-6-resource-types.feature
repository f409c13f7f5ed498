@rfc7643:6 @needs:resource-types
Feature: RFC 7643 §6 Resource types

  @id:rfc.response.resource-type-schema @must
  @covers:7643-6-schema-uri @covers:7643-6-required-attributes @covers:7643-6-name @covers:7643-6-endpoint @covers:7643-6-schema
  @covers:7643-6-extensions-list @covers:7643-6-extension-schema @covers:7643-6-extension-required-flag
  @fault:resource-type-without-schema @fault:extensions-without-required @fault:extensions-are-strings
  Scenario: A resource type has every required attribute, each of its type
    When I send GET /ResourceTypes
    Then every response keeps the rule "resource-type-schema"

  @id:rfc.discovery.distinct-resource-types @must @fault:resource-type-listed-twice
  @covers:7643-6-id-unique @covers:7643-6-name-unique @covers:7643-6-endpoint-unique @covers:7644-3.2-one-endpoint-per-type
  Scenario: No two resource types share an id, a name or an endpoint
    When I send GET /ResourceTypes
    Then the response shows "Resources" as {"#distinct": ["id", "name", "endpoint"]}

  @id:rfc.discovery.relative-endpoints @must @covers:7643-6-endpoint @fault:endpoints-are-absolute
  Scenario: An endpoint is given relative to the base URL
    A client appends it to the base URL, and asks for an address that does not exist.

    When I send GET /ResourceTypes
    Then the response shows "Resources" as {"#each": {"endpoint": {"#not": {"#regex": "(?i)^https?://|./(Users|Groups)/?$"}}}}
