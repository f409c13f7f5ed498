@harm:data @rfc7644:3.4.1
Feature: RFC 7644 §3.4.1 Reading a known resource

  @id:rfc.read.<type> @must @harm:sync
  Scenario Outline: Reading a <type> by id gives that <type> and no other
    A client cannot check an account, or works on the wrong one.

    Given <type>s "first" and "second"
    When I read "first"
    Then the status is 200
    And the response matches:
      """json
      {"id": "${first.id}", "<name>": {"#ignoring-case": "${first.<name>}"}}
      """

    Examples:
      | type  | name        |
      | user  | userName    |
      | group | displayName |

  @id:rfc.read.id-of-other-type @must @harm:form @rfc7644:3.4.1 @rfc7643:3.1
  Scenario: A user's id names no group, and a group's id no user
    A member's id could mean either of two resources.

    Given a user "ada"
    And a group "ops"
    When I send GET /Groups/${ada.id}?attributes=id
    Then if it succeeded, the status is 404
    When I send GET /Users/${ops.id}?attributes=id
    Then if it succeeded, the status is 404

  @id:rfc.read.listed-user @must @rfc7644:3.4 @needs:filter
  Scenario: A listed user has the attributes that a single read shows
    Imports and comparisons work from lists, and see values as missing.

    Given a user "ada" with:
      """json
      {"${plain}": "ada listed ${tag}", "emails": [{"value": "${ada.email}", "type": "work", "primary": true}]}
      """
    When I filter users by userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    And the response shows "Resources.0" as {"emails": [{"value": {"#ignoring-case": "${ada.email}"}}]}
    And the response shows "Resources.0.${plain}" as {"#ignoring-case": "${ada.plain}"}

  @id:rfc.read.listed-group @must @rfc7644:3.4 @needs:filter,Group.members/returned=default
  Scenario: A listed group has the members that a single read shows
    An import sees the group as empty.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I filter groups by displayName eq "${ops.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops"
    And the response shows "Resources.0.members" as [{"value": "${ada.id}"}]
