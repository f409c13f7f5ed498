@harm:access @rfc7644:3.5.1
Feature: RFC 7644 §3.5.1 PUT and group membership

  @id:rfc.replace.members @must
  Scenario: A PUT replaces the members
    People who left the group keep its access, or those who joined do not get it.

    Given users "ada", "ben" and "cy"
    And a group "ops" with members "ada" and "ben"
    When I replace "ops" with:
      """json
      {"members": [{"value": "${ben.id}"}, {"value": "${cy.id}"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ben" and "cy"

  @id:rfc.replace.no-members @must @rfc7644:3.5.1 @rfc7643:2.5
  Scenario: An empty array empties that group and no other
    The last member of a group can never be removed, or loses other groups too.

    Given a user "ada"
    And a group "ops" with the member "ada"
    And a group "dev" with the member "ada"
    When I replace "ops" with:
      """json
      {"members": []}
      """
    Then the request succeeds
    And reading "ops" back shows no members
    And reading "dev" back shows exactly the member "ada"

  @id:rfc.replace.group-as-read @must @harm:data
  Scenario: A group that is sent back as it was read, with a new name, keeps its members
    A client that reads, renames and writes back cannot rename the group, or empties it.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I put "ops" back with:
      """json
      {"displayName": "${tag}-platform"}
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"displayName": {"#ignoring-case": "${tag}-platform"}}
      """

  # Unknown members may be refused, dropped or kept.
  @id:rfc.replace.unknown-member @must @harm:data @rfc7644:3.5.1 @rfc7643:2.3.7
  Scenario: A PUT with an unknown member is refused whole, or keeps the others
    One stale id in a list takes the group's access from everyone else, or a refused update is partly stored.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I replace "ops" with:
      """json
      {"displayName": "${tag}-platform", "members": [{"value": "${unknownId}"}, {"value": "${ada.id}"}]}
      """
    Then if it was refused, reading "ops" back shows no change
    And if it succeeded, reading "ops" back shows:
      """json
      {"members": {"#includes": [{"value": "${ada.id}"}]}}
      """

  @id:rfc.replace.user-keeps-memberships @must @harm:data @rfc7643:4.1.2 @rfc7644:3.5.1
  Scenario: A PUT of a user leaves that user's memberships alone
    Every update of a profile takes away the person's access.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I replace "ada" with:
      """json
      {"${plain}": "ada edited ${tag}"}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"

  @id:rfc.replace.groups-ignored @must @rfc7644:3.5.1 @rfc7643:4.1.2 @needs:User.groups
  Scenario: groups in a user's PUT neither joins nor leaves a group
    Whoever may edit a user can also put them into any group, or an update takes their groups away.

    Given a user "ada"
    And a group "ops" with the member "ada"
    And a group "admins"
    When I replace "ada" with:
      """json
      {"${plain}": "ada edited ${tag}", "groups": [{"value": "${admins.id}"}]}
      """
    Then the request succeeds
    And reading "admins" back shows no members
    And reading "ops" back shows exactly the member "ada"
