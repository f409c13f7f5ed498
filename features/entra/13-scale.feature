@opt-in:scale @source:tutorial @harm:access
Feature: Entra ID: large tenants, large groups and parallel requests

  # Microsoft gives no size for a batch, so a server may refuse one. It may not lose a part of it.
  @id:entra.scale.large-group.default @must @dialect:default @needs:groups
  Scenario: A group grows to 210 members in batches, shows all of them or none, and shrinks again
    In a large group some people never get access, or never lose it, and Entra ID reports success.

    Given 70 users called "early"
    And 70 users called "middle"
    And 70 users called "late"
    And a group "all"
    When I patch "all" with:
      """json
      [{"op": "Add", "path": "members", "value": ${early.members}}]
      """
    Then the server may decline with 400, 413 or 422
    When I patch "all" with:
      """json
      [{"op": "Add", "path": "members", "value": ${middle.members}}]
      """
    And I patch "all" with:
      """json
      [{"op": "Add", "path": "members", "value": ${late.members}}]
      """
    Then the request succeeds
    And reading "all" back shows:
      """json
      {"members": {"#size": {"#any": [0, 210]}}}
      """
    And reading "all" back shows exactly the members "early", "middle" and "late"
    When I patch "all" with:
      """json
      [{"op": "Remove", "path": "members", "value": ${middle.members}}]
      """
    Then the request succeeds
    And reading "all" back shows exactly the members "early" and "late"

  @id:entra.scale.large-batch.flagged @should @source:report-batch @dialect:aadOptscim062020 @needs:groups @harm:sync
  Scenario: 120 members are added in one request
    The first cycle of a large group may fail, and leave it empty.

    Given 120 users called "crowd"
    And a group "all"
    When I add the query "aadOptscim062020"
    And I patch "all" with:
      """json
      [{"op": "add", "path": "members", "value": ${crowd.members}}]
      """
    Then the request succeeds
    And reading "all" back shows exactly the members "crowd"

  # The server chooses the order, so the first and the last are both asked for.
  @id:entra.scale.match @must @source:tutorial @rfc7644:3.4.2.2
  Scenario: The first and the last of 205 users are found by externalId and userName
    In a large tenant Entra ID does not recognise existing accounts, so it never disables them.

    Given a user "first"
    And 203 users called "crowd"
    And a user "last"
    When I filter users by userName eq "${last.userName}"
    Then the results are exactly "last"
    When I filter users by userName eq "${first.userName}"
    Then the results are exactly "first"
    When I filter users by externalId eq "${last.externalId}"
    Then the results are exactly "last"
    When I filter users by externalId eq "${first.externalId}"
    Then the results are exactly "first"

  # Entra ID retries what is refused. What was answered with success must have happened.
  @id:entra.scale.parallel.<id> @must @source:tutorial @rfc7644:3.5.2 @dialect:<dialect> @needs:groups
  Scenario Outline: Parallel adds to one group all survive, and so do parallel removals
    People lose or keep access at random when several memberships change in one cycle.

    Given 8 users called "staying"
    And 8 users called "leaving"
    And a group "all"
    When I add the query "<flag>"
    And I patch "all" for each of "staying" and "leaving" at once with:
      """json
      [{"op": "<add>", "path": "members", "value": [{"value": "${each.id}"}]}]
      """
    Then the server may decline with 409, 412, 429 or 503
    And the request succeeds
    And reading "all" back shows exactly the members "staying" and "leaving"
    When I add the query "<flag>"
    And I patch "all" for each of "leaving" at once with:
      """json
      [<remove>]
      """
    Then the server may decline with 409, 412, 429 or 503
    And the request succeeds
    And reading "all" back shows exactly the members "staying"

    Examples:
      | id      | dialect          | flag             | add | remove                                                                  |
      | default | default          |                  | Add | {"op": "Remove", "path": "members", "value": [{"value": "${each.id}"}]} |
      | flagged | aadOptscim062020 | aadOptscim062020 | add | {"op": "remove", "path": "members[value eq \"${each.id}\"]"}            |
