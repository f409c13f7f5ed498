@harm:data
Feature: RFC 7643 §4.2 The name of a group

  @id:rfc.value.long-group-name @must @rfc7643:2.3.1 @needs:groups
  Scenario: A long name of a group is refused or kept whole
    The client does not find the group again, and creates another.

    When I create a group "ops" with:
      """json
      {"displayName": "${tag} everyone in the northern region who may approve travel, purchases and leave for others"}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}}
      """

  # §3.3 lets the server say what a conflict is, so it may keep a former name reserved.
  @id:rfc.replace.old-group-name-is-free @should @harm:sync @rfc7644:3.3 @rfc7644:3.5.1 @needs:groups @source:practice
  Scenario: After a rename the old displayName makes a new group
    A group that is given another's former name cannot be provisioned, or takes over that group.

    Given a group "ops"
    And I define "old" as "${ops.displayName}"
    And I replace "ops" with:
      """json
      {"displayName": "${tag}-platform"}
      """
    And the rest applies provided that reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${tag}-platform"}}
      """
    When I create a group "heir" with:
      """json
      {"displayName": "${old}"}
      """
    Then the request succeeds
    And reading "heir" back shows:
      """json
      {"id": {"#not": "${ops.id}"}, "displayName": {"#ignoring-case": "${old}"}}
      """

  @id:rfc.patch.add-group-name @must @rfc7644:3.5.2.1 @needs:patch,groups
  Scenario: An add of displayName renames a group
    A new name that is sent with add never arrives.

    Given a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "displayName", "value": "${tag}-platform"}]
      """
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${tag}-platform"}}
      """
