# A quick run makes at most ten users, so these scenarios take turns with the same two.
@must @source:reference @quick @opt-in:quick
Feature: GitHub in brief

  @id:<profile>.quick.create @behaviour:create @harm:sync
  Scenario: A user is created with 201, and keeps what was sent
    Nobody can be provisioned, or their attributes are lost.

    When I create a user "ada"
    Then the status is 201
    And reading "ada" back shows what was sent

  # Each of ben's values holds ada's, so a search for part of a value finds both.
  @id:<profile>.quick.filters @behaviour:filter-eq @harm:data
  Scenario Outline: A filter on userName, externalId, id or <attribute> finds exactly that user
    A client that looks someone up finds nobody, or changes another person's account.

    Given a user "ada"
    And I create a user "ben" with:
      """json
      {"userName": "x${ada.userName}", "externalId": "${ada.externalId}2", <decoy>}
      """
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    When I filter users by externalId eq "${ada.externalId}"
    And if it was refused, I filter users by <spelling> eq "${ada.externalId}"
    Then the results are exactly "ada"
    When I filter users by id eq "${ada.id}"
    Then the results are exactly "ada"
    When I filter users by <attribute> eq "${ada.<value>}"
    Then the results are exactly "ada"

    @profile:github-org
    Examples:
      | spelling   | attribute | value          | decoy                                           |
      | externalId | emails    | emails.0.value | "emails": [{"value": "x${ada.emails.0.value}"}] |

    @profile:github-org-2020
    Examples: The list of filters has another spelling
      | spelling    | attribute | value          | decoy                                                                            |
      | external_id | emails    | emails.0.value | "emails": [{"value": "x${ada.emails.0.value}", "type": "work", "primary": true}] |

    @profile:github-emu,github-ghes
    Examples:
      | spelling   | attribute   | value       | decoy                                |
      | externalId | displayName | displayName | "displayName": "${ada.displayName}2" |

  @id:<profile>.quick.members @profile:github-emu,github-ghes @behaviour:group-patch @behaviour:group-delete @harm:access
  Scenario: A group is found, gains a member, loses another, and is deleted with 204
    People keep access that was taken from them, or do not get what they were given.

    Given users "ada" and "ben"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    And I filter groups by displayName eq "${ops.displayName}"
    Then the results are exactly "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ben.id}", "displayName": "Ben"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    And if it was refused, I patch "ops" with:
      """json
      [{"op": "remove", "path": "members", "value": [{"value": "${ada.id}", "displayName": "Ada"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ben"
    When I delete "ops"
    Then the status is 204
    And "ops" is gone

  @id:<profile>.quick.put @behaviour:put @harm:data
  Scenario: PUT changes a name
    A change at the identity provider never arrives.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {"name": {"givenName": "Augusta"}}
      """
    Then the status is 200
    And reading "ada" back shows what was sent

  @id:<profile>.quick.patch @behaviour:patch @harm:data
  Scenario: PATCH changes a name, and nothing else
    A change at the identity provider never arrives, or damages the user.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the status is 200
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "Lovelace"}}
      """

  @id:<profile>.quick.writes-need-a-token @behaviour:auth @harm:access
  Scenario: With no credentials or a wrong token, a user is not changed or deleted
    Anyone who can reach the server can change who has access.

    Given a user "ada"
    When I use no credentials
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "King"}]
      """
    Then the request is refused
    When I use a wrong token
    And I delete "ada"
    Then the request is refused
    And reading "ada" back shows no change
