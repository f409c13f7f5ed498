# Many servers answer queries from an index or a cache, which each kind of write has to keep in step.
@harm:sync @rfc7644:3.4.2 @needs:filter
Feature: RFC 7644 §3.4.2 Queries after a write

  @id:rfc.list.follows-create-and-delete @must @rfc7644:3.4.2.2 @rfc7644:3.6
  Scenario: The same lookup finds nobody, then the new user, then nobody again
    Clients look a person up before they create the account, and would go on getting that first answer.

    When I filter users by userName eq "${tag}-ada@${domain}"
    Then the server may decline with 400, 403 or 501
    When I create a user "ada"
    Then the request succeeds
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    When I delete "ada"
    And I filter users by userName eq "${ada.userName}"
    Then there are no results

  @id:rfc.list.follows-put @must @rfc7644:3.4.2.2 @rfc7644:3.5.1
  Scenario: After a PUT, only the new externalId finds the user, who is listed with the new values
    A client that matches by externalId misses the user, or keeps sending a change that has arrived.

    Given a user "ada" with:
      """json
      {"externalId": "${tag}-old"}
      """
    When I filter users by externalId eq "${tag}-old"
    Then the server may decline with 400, 403 or 501
    When I replace "ada" with:
      """json
      {"externalId": "${tag}-new", "${plain}": "countess ${tag}"}
      """
    Then the request succeeds
    When I filter users by externalId eq "${tag}-new"
    Then the results are exactly "ada"
    And the response shows "Resources" as [{"externalId": "${tag}-new", "${plain}": {"#ignoring-case": "countess ${tag}"}}]
    When I filter users by externalId eq "${tag}-old"
    Then there are no results

  @id:rfc.list.follows-patch @must @rfc7644:3.4.2.2 @rfc7644:3.5.2 @needs:patch
  Scenario: After a PATCH, only the new externalId finds the user, who is listed with the new values
    A client that matches by externalId misses the user, or keeps sending a change that has arrived.

    Given a user "ada" with:
      """json
      {"externalId": "${tag}-old"}
      """
    When I filter users by externalId eq "${tag}-old"
    Then the server may decline with 400, 403 or 501
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "externalId", "value": "${tag}-new"},
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"}
      ]
      """
    Then the request succeeds
    When I filter users by externalId eq "${tag}-new"
    Then the results are exactly "ada"
    And the response shows "Resources" as [{"${plain}": {"#ignoring-case": "countess ${tag}"}}]
    When I filter users by externalId eq "${tag}-old"
    Then there are no results

  @id:rfc.list.follows-group-patch @must @harm:data @rfc7644:3.4.2.2 @rfc7644:3.5.2 @needs:patch,groups
  Scenario: After a PATCH renames a group, only the new name finds it
    A new group with the old name is taken for this one, and its people get this one's access.

    Given a group "ops"
    When I filter groups by displayName eq "${tag}-ops"
    Then the server may decline with 400, 403 or 501
    When I patch "ops" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "${tag}-support"}]
      """
    Then the request succeeds
    When I filter groups by displayName eq "${tag}-support"
    Then the results are exactly "ops"
    When I filter groups by displayName eq "${tag}-ops"
    Then there are no results
