@source:protocol @must @harm:access
Feature: Okta: whole stories

  Each story sends its requests in Okta's order. It finds what the single behaviours cannot:
  faults that need an earlier request to show.

  @id:okta.story.joiner @harm:sync
  Scenario: A joiner is looked up, created, found and brought up to date
    A new employee gets no account, or Okta loses track of it.

    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${tag}-ada@${domain}"
    Then the status is 200 or 404
    And if it succeeded, there are no results
    When I create a user "ada" with:
      """json
      {"userName": "${tag}-ada@${domain}", "password": "${weakPassword}"}
      """
    Then the request succeeds
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${tag}-ada@${domain}"
    Then the results are exactly "ada"
    When I put "ada" back with:
      """json
      {"name": {"givenName": "adah"}}
      """
    Then reading "ada" back shows:
      """json
      {"name": {"givenName": "adah"}, "active": true}
      """

  # The user's PUT sends back the groups that the read showed.
  @id:okta.story.mover.<dialect> @dialect:<dialect> @needs:groups
  Scenario Outline: A mover changes name and team, and stays in their other groups
    Someone who changes name or team loses access that they should keep, or keeps the old team's.

    Given a user "ada"
    And groups "staff", "research" and "sales"
    And I <send> "staff" with:
      """json
      <join>
      """
    And I <send> "research" with:
      """json
      <join>
      """
    And reading "research" back shows exactly the member "ada"
    When I put "ada" back with:
      """json
      {"userName": "${tag}-new@${domain}", "emails": [{"value": "${tag}-new.mail@${domain}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-new@${domain}"}
      """
    When I <send> "research" with:
      """json
      <leave>
      """
    And I <send> "sales" with:
      """json
      <join>
      """
    Then reading "sales" back shows exactly the member "ada"
    And reading "staff" back shows exactly the member "ada"
    And reading "research" back shows no members

    Examples:
      | dialect   | send    | join                                                                                                | leave                                                         |
      | catalogue | patch   | [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}]}] | [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}] |
      | wizard    | replace | {"members": [{"value": "${ada.id}", "display": "${ada.userName}"}]}                                 | {"members": []}                                               |

  @id:okta.story.leaver.<dialect> @dialect:<dialect>
  Scenario Outline: A leaver is deactivated, and again by a retry, and nobody else is
    Okta shows a failed task for a leaver, who may still have access.

    Given users "ada" and "ben"
    When I <send> with:
      """json
      <off>
      """
    Then the request succeeds
    When I <send> with:
      """json
      <off>
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    And reading "ben" back shows no change

    Examples:
      | dialect   | send           | off                                             |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"active": false}}] |
      | wizard    | put "ada" back | {"active": false}                               |

  @id:okta.story.rehire.<dialect> @dialect:<dialect> @harm:sync
  Scenario Outline: Someone who comes back is found, reactivated and given their new name
    Someone who is hired again stays locked out, or comes back with their old details.

    Given a user "ada"
    When I <send> with:
      """json
      <off>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    When I <send> with:
      """json
      <on>
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true}
      """
    When I put "ada" back with:
      """json
      {"name": {"familyName": "lovelace"}}
      """
    Then reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "lovelace", "formatted": "#anything"}, "displayName": "#anything"}
      """

    Examples:
      | dialect   | send           | off                                             | on                                             |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"active": false}}] | [{"op": "replace", "value": {"active": true}}] |
      | wizard    | put "ada" back | {"active": false}                               | {"active": true}                               |

  @id:okta.story.group.catalogue @dialect:catalogue @needs:groups
  Scenario: A group is pushed, a leaver goes and comes back, and the group is unlinked
    A leaver stays in the group or cannot join it again, or unlinking the group fails or removes its people.

    Given users "ada" and "ben"
    When I create a group "ops"
    And I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}]
      """
    Then reading "ops" back shows exactly the members "ada" and "ben"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I patch "ops" with:
      """json
      [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}]
      """
    And I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": true}}]
      """
    Then reading "ops" back shows exactly the member "ben"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}]}]
      """
    Then reading "ops" back shows exactly the members "ada" and "ben"
    When I delete "ops"
    Then the request succeeds
    And "ops" is gone
    And reading "ben" back shows no change

  @id:okta.story.group.wizard @dialect:wizard @needs:groups
  Scenario: A group is pushed, a leaver goes and comes back, and the group is unlinked
    A leaver stays in the group or cannot join it again, or unlinking the group fails or removes its people.

    Given users "ada" and "ben"
    When I create a group "ops"
    And I replace "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}
      """
    Then reading "ops" back shows exactly the members "ada" and "ben"
    When I put "ada" back with:
      """json
      {"active": false}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I replace "ops" with:
      """json
      {"members": [{"value": "${ben.id}", "display": "${ben.userName}"}]}
      """
    And I put "ada" back with:
      """json
      {"active": true}
      """
    Then reading "ops" back shows exactly the member "ben"
    When I replace "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}
      """
    Then reading "ops" back shows exactly the members "ada" and "ben"
    When I delete "ops"
    Then the request succeeds
    And "ops" is gone
    And reading "ben" back shows no change
