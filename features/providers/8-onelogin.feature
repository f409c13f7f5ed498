@profile:onelogin @should @source:guide @harm:sync
Feature: OneLogin

  Only excerpts were read, so every row is a warning at most.

  @id:onelogin.lookup.nobody @source:guide @source:log
  Scenario: A query for a userName that does not exist gives an empty list or 404
    The customer cannot enable the connection, or a new employee is tied to someone else's account.

    Given a user "ben"
    When I add the encoded query "filter=userName+eq+%22${tag}-nobody%22&"
    And I list users
    Then the status is 200 or 404
    And if it succeeded, there are no results

  @id:onelogin.lookup.user @source:log @harm:access @quick
  Scenario: A user is found by a filter with + for its spaces, and & at its end
    OneLogin does not recognise an existing account, so it never changes it, and it creates a second one or fails.

    Given users "ada" and "ben"
    When I add the encoded query "filter=userName+eq+%22${ada.userName}%22&"
    And I list users
    Then the results are exactly "ada"

  @id:onelogin.user.create @quick
  Scenario: A user is created from application/json
    New employees get no account.

    Given I use the whole fixture
    When I add the header "Content-Type: application/json"
    And I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # A customer can edit the template that holds these URNs.
  @id:onelogin.user.<case> @source:log @harm:<harm>
  Scenario Outline: A PUT labelled application/json<with> changes the name
    <impact>

    Given a user "ada"
    When I add the header "Content-Type: application/json"
    And I replace "ada" with:
      """json
      {<schemas> "name": {"familyName": "lovelace"}}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "lovelace", "formatted": "#anything"}, "displayName": "#anything"}
      """

    Examples:
      | case    | harm | with                                   | schemas                                                                                | impact                                                                  |
      | update  | data |                                        |                                                                                        | After a change in OneLogin, the application keeps the old values.       |
      | schemas | sync | , with OneLogin's own URNs in schemas, | "schemas": ["urn:scim:schemas:core:2.0", "urn:scim:schemas:extension:enterprise:2.0"], | Every update fails until the customer edits the application's template. |

  # Inferred: the guide lists no other request that could suspend a user.
  @id:onelogin.user.deactivate @harm:access @quick
  Scenario: A PUT labelled application/json deactivates a user
    People who are suspended in OneLogin keep their access.

    Given a user "ada"
    When I add the header "Content-Type: application/json"
    And I replace "ada" with:
      """json
      {"active": false}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """

  @id:onelogin.user.delete @harm:access
  Scenario: A deleted user is gone
    People who were deleted or unassigned keep their account.

    Given a user "ada"
    When I delete "ada"
    Then the request succeeds
    And "ada" is gone

  @id:onelogin.group.create @needs:groups
  Scenario: A group is created from application/json, and groups can be listed
    The customer cannot create groups from OneLogin, or assign people to those that exist.

    Given I use the whole fixture
    When I add the header "Content-Type: application/json"
    And I create a group "ops"
    Then the request succeeds
    When I list groups
    Then the status is 200
    And the response shows "Resources" as {"#size": {"#ge": 1}}

  # The body of this request was not seen; the report shows only that its op is in lower case.
  @id:onelogin.members.add @source:guide @source:report-add @needs:groups @harm:data @quick
  Scenario: A PATCH with "add" in lower case puts a user in a group
    Groups stay empty, so nobody gets the access that they grant.

    Given a user "ada"
    And a group "ops"
    When I add the header "Content-Type: application/json"
    And I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"
