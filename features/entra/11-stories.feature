@source:cycles @source:tutorial @must @harm:access
Feature: Entra ID: whole stories

  Each story sends its requests in the order of a provisioning cycle. It finds what the single
  behaviours cannot: faults that need an earlier request to show.

  @id:entra.story.joiner.<id> @dialect:<dialect> @harm:sync
  Scenario Outline: A joiner is looked up, created, found and brought up to date
    A new employee gets no account, or a second one in the next cycle.

    When I add the query "<flag>"
    And I filter users by userName eq "${tag}-ada@${domain}"
    Then there are no results
    When I add the query "<flag>"
    And I create a user "ada" with:
      """json
      {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", "${enterprise}"], "userName": "${tag}-ada@${domain}"}
      """
    Then the request succeeds
    When I add the query "<flag>"
    And I filter users by userName eq "${tag}-ada@${domain}"
    Then the results are exactly "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "${plain}", "value": "ada q ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"${plain}": "ada q ${tag}", "active": true}
      """

    Examples:
      | id      | dialect          | flag             | replace |
      | default | default          |                  | Replace |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace |

  @id:entra.story.mover.<id> @dialect:<dialect> @needs:groups
  Scenario Outline: A mover changes name and team, and stays in their other groups
    Someone who changes name or team loses access that they should keep, or keeps the old team's.

    Given a user "ada"
    And groups "staff", "research" and "sales"
    And I patch "staff" with:
      """json
      [{"op": "<add>", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    And I patch "research" with:
      """json
      [{"op": "<add>", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    And reading "research" back shows exactly the member "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "emails[type eq \"work\"].value", "value": "${tag}-mailbox@${domain}"}, <rename>]
      """
    Then the request succeeds
    When I add the query "<flag>"
    And I patch "research" with:
      """json
      [<remove>]
      """
    Then the request succeeds
    When I add the query "<flag>"
    And I patch "sales" with:
      """json
      [{"op": "<add>", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then reading "sales" back shows exactly the member "ada"
    And reading "staff" back shows exactly the member "ada"
    And reading "research" back shows no members
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-new@${domain}", "emails": [{"value": "${tag}-mailbox@${domain}"}], "active": true}
      """

    Examples:
      | id      | dialect          | flag             | add | replace | rename                                                                 | remove                                                                 |
      | default | default          |                  | Add | Replace | {"op": "Replace", "path": "userName", "value": "${tag}-new@${domain}"} | {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]} |
      | flagged | aadOptscim062020 | aadOptscim062020 | add | replace | {"op": "replace", "value": {"userName": "${tag}-new@${domain}"}}       | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}            |

  @id:entra.story.leaver.<id> @dialect:<dialect>
  Scenario Outline: A leaver is disabled, disabled again by a retry, and deleted
    A leaver keeps their access or their data, and the failures put the whole job in quarantine.

    Given users "ada" and "ben"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "active", "value": <off>}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "active", "value": <off>}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    When I add the query "<flag>"
    And I delete "ada"
    Then the request succeeds
    And "ada" is gone
    And reading "ben" back shows no change

    Examples:
      | id      | dialect          | flag             | replace | off     |
      | default | default          |                  | Replace | "False" |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace | false   |

  @id:entra.story.rehire.<id> @dialect:<dialect> @harm:sync
  Scenario Outline: Someone who comes back is found, and restored with a new address
    Someone who is hired again stays locked out, or comes back with their old details.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "active", "value": <off>}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I add the query "<flag>"
    And I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [
        {"op": "<replace>", "path": "active", "value": <on>},
        {"op": "<replace>", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true, "emails": [{"value": "${tag}-new@${domain}"}]}
      """

    Examples:
      | id      | dialect          | flag             | replace | off     | on     |
      | default | default          |                  | Replace | "False" | "True" |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace | false   | true   |

  @id:entra.story.group.<id> @dialect:<dialect> @needs:groups
  Scenario Outline: A group is created and filled, a leaver goes and comes back, and the group is deleted
    A leaver stays in the group, or cannot join it again when they come back.

    Given users "ada" and "ben"
    When I add the query "<flag>&excludedAttributes=members"
    And I filter groups by displayName eq "${tag}-ops"
    Then there are no results
    When I add the query "<flag>"
    And I create a group "ops"
    And I add the query "<flag>"
    And I patch "ops" with:
      """json
      [{"op": "<add>", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
      """
    Then reading "ops" back shows exactly the members "ada" and "ben"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "active", "value": <off>}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I add the query "<flag>"
    And I patch "ops" with:
      """json
      [<remove>]
      """
    And I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<replace>", "path": "active", "value": <on>}]
      """
    Then reading "ops" back shows exactly the member "ben"
    When I add the query "<flag>"
    And I patch "ops" with:
      """json
      [{"op": "<add>", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then reading "ops" back shows exactly the members "ada" and "ben"
    When I add the query "<flag>"
    And I delete "ops"
    Then "ops" is gone

    Examples:
      | id      | dialect          | flag             | add | replace | off     | on     | remove                                                                 |
      | default | default          |                  | Add | Replace | "False" | "True" | {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]} |
      | flagged | aadOptscim062020 | aadOptscim062020 | add | replace | false   | true   | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}            |
