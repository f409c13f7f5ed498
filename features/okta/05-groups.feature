@source:protocol @needs:groups @harm:sync
Feature: Okta: pushing groups

  @id:okta.group.create @must
  Scenario: A group is created with an empty list of members, and sent back
    No group can be pushed.

    Given I use the whole fixture
    When I create a group "ops"
    Then the status is 201
    And the response shows "displayName" as {"#ignoring-case": "${ops.displayName}"}
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}, "members": null}
      """

  # The RFCs allow a limit; the shortest row that warns shows where it is. The tag has 13 characters.
  @id:okta.group.name-of-<length> @should @source:report-long-name
  Scenario Outline: A group name of <length> characters is kept
    A group with a name as long as this cannot be pushed, or comes back under another name.

    Given I define "length" as <length>
    When I create a group "ops" with:
      """json
      {"displayName": "${tag}${length|-13|characters}"}
      """
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": "${ops.displayName}"}
      """

    Examples:
      | length |
      | 40     |
      | 64     |
      | 255    |

  @id:okta.group.match @must @harm:data
  Scenario: A group is found by its displayName, every time
    Okta pushes a second copy of a group, or links to the wrong one and overwrites its members.

    Given a group "ops" with:
      """json
      {"displayName": "${tag} research & sales"}
      """
    And a group "other" with:
      """json
      {"displayName": "${tag} research & sales 2"}
      """
    When I add the query "startIndex=1&count=100"
    And I filter groups by displayName eq "${ops.displayName}"
    Then the results are exactly "ops"
    When I add the query "startIndex=1&count=100"
    And I filter groups by displayName eq "${ops.displayName}"
    Then the results are exactly "ops"

  @id:okta.group.rename.<dialect> @must @dialect:<dialect> @harm:data
  Scenario Outline: A group is renamed by <how>
    The group keeps its old name, and if the request is refused, so is every push of its members.

    Given a group "ops"
    When I <send> "ops" with:
      """json
      <body>
      """
    Then the status is 200 or 204
    And reading "ops" back shows only this change:
      """json
      {"displayName": "${tag}-platform"}
      """

    Examples:
      | dialect   | how                         | send    | body                                                                                |
      | catalogue | a PATCH that repeats its id | patch   | [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${tag}-platform"}}] |
      | wizard    | a PUT that repeats its id   | replace | {"id": "${ops.id}", "displayName": "${tag}-platform"}                               |

  @id:okta.group.same-name.catalogue @must @dialect:catalogue
  Scenario: A group can be renamed to the name that it has
    No change of members gets through, because Okta sends this request with each one.

    Given a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}]
      """
    Then the status is 200 or 204
    And reading "ops" back shows no change

  @id:okta.group.delete @must @harm:access
  Scenario: A deleted group is gone
    A group that the customer unlinks and deletes goes on granting access.

    Given a group "ops"
    When I delete "ops"
    Then the status is 200 or 204
    And "ops" is gone
