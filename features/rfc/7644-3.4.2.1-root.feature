# Queries at the root are optional, and no way of declining them is laid down.
@harm:form @rfc7644:3.4.2.1 @needs:filter,groups
Feature: RFC 7644 §3.4.2.1 Queries at the root

  Background:
    Given a group "ops"
    And a user "ada" with:
      """json
      {"displayName": "${ops.displayName}"}
      """

  @id:rfc.list.root @must
  Scenario: A GET at the root spans users and groups
    A client that queries all types at once misses some.

    When I send GET /?filter=displayName eq "${ops.displayName}"
    Then the server may decline with 301, 302, 307, 308, 400, 403, 404, 405 or 501
    And the rest applies only if the response has "schemas"
    And the results are exactly "ada" and "ops"

  @id:rfc.search.root @must @rfc7644:3.4.3 @rfc7644:3.4.2.1
  Scenario: A search at the root spans users and groups
    A client that searches all types at once misses some.

    When I send POST /.search with:
      """json
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"${ops.displayName}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "ada" and "ops"

  @id:rfc.search.root-resource-type @must
  Scenario: meta.resourceType narrows a search at the root to one type
    A client gets resources of a type that it ruled out.

    When I send POST /.search with:
      """json
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"${ops.displayName}\" and meta.resourceType eq \"Group\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "ops"

  @id:rfc.search.root-undefined-attribute @must
  Scenario: At the root, an attribute that groups lack has no value for them
    A search across types gives resources that do not match.

    When I send POST /.search with:
      """json
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"${ops.displayName}\" and userName eq \"${ada.userName}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "ada"
