# An error tells the client that the operation failed. A server that takes the request shows nothing here.
@harm:data @rfc7644:3.12
Feature: RFC 7644 §3.12 A refused write changes nothing

  @id:rfc.create.refused-user @must @rfc7644:3.3 @rfc7644:3.12 @needs:filter
  Scenario: A user who is refused for a bad value is not stored
    An account exists that the client does not know of, and its next try conflicts with it.

    When I create a user "ada" with:
      """json
      {"emails": 7}
      """
    Then the rest applies unless the request succeeds
    And "ada" was not created

  @id:rfc.create.refused-group @must @rfc7644:3.3 @rfc7644:3.12 @needs:filter
  Scenario: A group that is refused for an unknown member is not stored
    A group exists that the client does not know of, and its next try conflicts with it.

    When I create a group "ops" with:
      """json
      {"members": [{"value": "${unknownId}"}]}
      """
    Then the rest applies unless the request succeeds
    And "ops" was not created

  @id:rfc.replace.refused-user @must @rfc7644:3.5.1 @rfc7644:3.12
  Scenario: A PUT that is refused for a bad value leaves the user as it was
    The client is told that nothing changed, and the two sides drift apart.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {"${plain}": "countess ${tag}", "emails": 7}
      """
    Then the rest applies unless the request succeeds
    And reading "ada" back shows no change

  # Unknown members may be refused, dropped or kept.
  @id:rfc.patch.unknown-member @must @rfc7644:3.5.2 @needs:patch,groups,Group.members/returned=default
  Scenario: Adding an unknown member beside a real one is refused whole, or adds the real one
    One stale id keeps others out of the group without a word, or a refused request lets them in.

    Given users "ada" and "ben"
    And a group "ops" with the member "ben"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${unknownId}"}]}]
      """
    Then if it was refused, reading "ops" back shows exactly the member "ben"
    And if it succeeded, reading "ops" back shows:
      """json
      {"members": {"#includes": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}}
      """

  # The names of groups need not be unique.
  Rule: A group is given another's name

    Background:
      Given a user "ada"
      And a group "ops" with the member "ada"

    @id:rfc.create.group-name-taken @must @harm:access @rfc7644:3.3
    Scenario: A create with a group's name leaves that group's members alone
      The people of one group get the access of another.

      Given a user "ben"
      When I create a group "twin" with:
        """json
        {"displayName": "${ops.displayName}", "members": [{"value": "${ben.id}"}]}
        """
      Then reading "ops" back shows exactly the member "ada"

    @id:rfc.replace.group-name-taken @must @rfc7644:3.5.1 @rfc7644:3.12
    Scenario: A PUT with a name that is taken is refused whole, or applied to its own group
      People join a group while the client is told that nothing changed, or two groups are merged.

      Given a group "dev"
      When I replace "dev" with:
        """json
        {"displayName": "${ops.displayName}", "members": [{"value": "${ada.id}"}]}
        """
      Then if it was refused, the request is refused with 400 or 409
      And if it was refused, reading "dev" back shows no members
      And if it succeeded, reading "dev" back shows exactly the member "ada"
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.patch.group-name-taken @must @rfc7644:3.5.2 @needs:patch
    Scenario: A PATCH with a name that is taken is refused whole, or applied to its own group
      People join a group while the client is told that nothing changed, or two groups are merged.

      Given a group "dev"
      When I patch "dev" with:
        """json
        [
          {"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]},
          {"op": "replace", "path": "displayName", "value": "${ops.displayName}"}
        ]
        """
      Then if it was refused, the request is refused with 400 or 409
      And if it was refused, reading "dev" back shows no members
      And if it succeeded, reading "dev" back shows exactly the member "ada"
      And reading "ops" back shows exactly the member "ada"
