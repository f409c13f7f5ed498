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
