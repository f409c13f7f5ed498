@harm:form @rfc7643:3.1
Feature: RFC 7643 §3 Schemas and common attributes

  @id:rfc.response.schemas-attribute @must @rfc7643:3
  Scenario: schemas names the core schema and each extension in use, once each
    A client that chooses how to parse a resource by its schemas misreads it.

    When I create a user "ada"
    And I create a user "ben" with:
      """json
      {"${enterprise}": {"department": "research"}}
      """
    Then every response keeps the rule "schemas-attribute"

  # Only a warning, since examples in RFC 7644 §3.4.2 leave it out.
  @id:rfc.response.listed-schemas @should @rfc7643:3
  Scenario: A resource in a list has schemas too
    A client that chooses how to parse each result by its schemas cannot import it.

    Given a user "ada"
    When I list users with "count=1"
    Then every response keeps the rule "listed-schemas"

  @id:rfc.response.id @must @harm:sync
  Scenario: Every resource has an id, whatever attributes are asked for
    A client cannot tie the resource to its own record, so it cannot update or delete it.

    Given a user "ada"
    When I read "ada"
    And I read "ada" with "attributes=userName"
    Then every response keeps the rule "id"

  # An id without lower-case letters is its own upper case.
  @id:rfc.value.id-is-case-exact @must @rfc7643:3.1 @rfc7644:3.4.2.2 @needs:filter
  Scenario: An id in another letter case is another id
    Two ids that differ only in case would name the same resource.

    Given a user "ada"
    When I filter users by id eq "${ada.id}"
    Then the server may decline with 400, 403 or 501
    And the rest applies provided that the response shows "Resources" as [{"id": {"#regex": "[a-z]"}}]
    When I filter users by id eq "${ada.id|upper}"
    Then the server may decline with 400
    And there are no results

  Rule: externalId belongs to the client

    @id:rfc.<type>.external-id @must @harm:data
    Scenario Outline: A <type> keeps its externalId exactly
      Clients that match by externalId create a duplicate.

      When I create a <type> "new" with:
        """json
        {"externalId": "${tag}-00aBcD"}
        """
      Then the request succeeds
      And reading "new" back shows:
        """json
        {"externalId": "${tag}-00aBcD"}
        """

      Examples:
        | type  |
        | user  |
        | group |

    @id:rfc.<type>.external-id-changes @must @harm:data @rfc7643:3.1 @rfc7644:3.5.1
    Scenario Outline: A PUT changes the externalId of a <type>
      After a move to another directory, nothing matches any more.

      Given a <type> "old" with:
        """json
        {"externalId": "${tag}-first"}
        """
      When I replace "old" with:
        """json
        {"externalId": "${tag}-second"}
        """
      Then the request succeeds
      And reading "old" back shows only this change:
        """json
        {"externalId": "${tag}-second"}
        """

      Examples:
        | type  |
        | user  |
        | group |

    # A server may declare an attribute required, and then refuse.
    @id:rfc.<type>.no-external-id @must
    Scenario Outline: The server makes up no externalId for a <type>
      A client takes the made-up value for its own, and matches nothing with it.

      When I create a <type> "new" without "externalId"
      Then the server may decline with 400
      And the request succeeds
      And reading "new" back shows:
        """json
        {"externalId": {"#any": [null, ""]}}
        """

      Examples:
        | type  |
        | user  |
        | group |
