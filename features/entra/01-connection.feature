@source:tutorial @harm:sync
Feature: Entra ID: Test Connection

  @id:entra.connection.unknown-<type> @must @quick
  Scenario Outline: A query for a <type> that does not exist gives an empty list
    Test Connection fails, so the customer cannot turn provisioning on.

    When I filter <type>s by <attribute> eq "${unknownId}"
    Then the status is 200
    And there are no results
    And the response shows "totalResults" as 0

    Examples:
      | type  | attribute   |
      | user  | userName    |
      | group | displayName |

  # RFC 7644 lets an empty list leave Resources out.
  @id:entra.connection.empty-array @should @source:example @source:report-empty-list @quick
  Scenario: An empty list has Resources as an empty array
    Test Connection has been seen to fail on another answer, so the customer cannot turn provisioning on.

    When I filter users by userName eq "${unknownId}"
    Then the status is 200
    And the response shows "Resources" as "#array"

  @id:entra.connection.flagged @must @source:compatibility @dialect:aadOptscim062020
  Scenario: The flag in the tenant URL does not disturb a query
    A customer who adds ?aadOptscim062020 to the tenant URL cannot connect.

    When I add the query "aadOptscim062020"
    And I filter users by userName eq "${unknownId}"
    Then there are no results

  # The list tells a refusal from a 404 that only says that nobody matched.
  @id:entra.connection.wrong-token @must @harm:access
  Scenario: A wrong token is refused
    Test Connection passes with any secret token, and anyone can read the customer's users.

    When I use a wrong token
    And I filter users by userName eq "${unknownId}"
    Then the request is refused
    When I use a wrong token
    And I list users with "count=1"
    Then the request is refused

  @id:entra.connection.charset @must @source:tutorial @rfc7644:8.1
  Scenario: A body labelled application/scim+json with a charset is read
    Test Connection passes, and then nobody can be created or changed.

    When I add the header "Content-Type: application/scim+json; charset=utf-8"
    And I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # Only gallery applications use schema discovery, so these are warnings.
  @id:entra.discovery.schemas @should
  Scenario: /Schemas lists the user schema
    The application cannot join the gallery, and customers are offered none of its own attributes.

    When I send GET /Schemas
    Then the status is 200
    And the response shows "Resources" as {"#includes": [{"id": "urn:ietf:params:scim:schemas:core:2.0:User"}]}

  @id:entra.discovery.camel-case @should @needs:schemas
  Scenario: The keywords in /Schemas are in camel case
    Schema discovery fails when a customer saves the provisioning settings of a gallery application.

    Given I define "type" as {"#any": [null, "string", "boolean", "decimal", "integer", "dateTime", "binary", "reference", "complex"]}
    And I define "mutability" as {"#any": [null, "readOnly", "readWrite", "immutable", "writeOnly"]}
    And I define "returned" as {"#any": [null, "always", "never", "default", "request"]}
    And I define "uniqueness" as {"#any": [null, "none", "server", "global"]}
    When I send GET /Schemas
    Then the rest applies only if the response has "Resources"
    And the response matches:
      """json
      {"Resources": {"#each": {"attributes": {"#each": {
        "type": ${type}, "mutability": ${mutability}, "returned": ${returned}, "uniqueness": ${uniqueness},
        "subAttributes": {"#each": {"type": ${type}, "mutability": ${mutability}, "returned": ${returned}, "uniqueness": ${uniqueness}}}
      }}}}}
      """
