# A finding here is certain, and a pass is not: requests that are sent together need not overlap.
@harm:data @rfc7644:3.5.2
Feature: RFC 7644 §3.3 and §3.5.2 Simultaneous writes

  @id:rfc.create.same-user-at-once @must @rfc7644:3.3 @rfc7643:4.1.1
  Scenario: Of four simultaneous creates of one userName, one succeeds and the others get 409
    A create that is retried early gives one person two accounts, or an error on which the client cannot link the first.

    When I create users "ada", "ben", "cy" and "dee" at once with:
      """json
      {"userName": "${tag}-same@${domain}"}
      """
    Then one of the requests succeeds, and the others are refused with 409

  @id:rfc.create.users-at-once @must @harm:sync @rfc7644:3.3 @rfc7643:3.1
  Scenario: Users who are created at the same time each get an account of their own
    Clients create people in parallel, and some of them fail or share an account.

    When I create users "ada", "ben" and "cy" at once with:
      """json
      {"name": {"familyName": "${tag}"}}
      """
    Then the request succeeds
    And reading "ada" back shows what was sent
    And reading "ben" back shows what was sent
    And reading "cy" back shows what was sent

  @id:rfc.patch.same-name-at-once @must @rfc7643:4.1.1 @needs:patch
  Scenario: Of two users who are given one userName at the same time, one gets it
    Two people share one sign-in name, or the client gets an error that does not name the conflict.

    Given users "ada" and "ben"
    When I patch "ada" and "ben" at once with:
      """json
      [{"op": "replace", "path": "userName", "value": "${tag}-same@${domain}"}]
      """
    Then the server may decline with 400 "mutability" or "invalidPath"
    And one of the requests succeeds, and the others are refused with 400 or 409

  # A server may turn away a request that it cannot serialise.
  @id:rfc.patch.attributes-at-once @must @harm:access @needs:patch
  Scenario: A deactivation and other changes that are sent at the same time all arrive
    Each request is answered with success, and a leaver stays active or a change is lost.

    Given a user "ada"
    When I patch "ada" at once with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"},
        {"op": "replace", "path": "active", "value": false},
        {"op": "replace", "path": "name.familyName", "value": "lovelace"}
      ]
      """
    Then the server may decline with 400, 403, 404, 409 or 412
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"${plain}": "countess ${tag}", "active": false, "name": {"familyName": "lovelace"}}
      """

  @id:rfc.patch.members-at-once @must @harm:access @needs:patch,groups
  Scenario: Members who are added and removed at the same time all join or leave
    Each request is answered with success, and someone who was removed keeps the group's access.

    Given users "ada", "ben" and "cy"
    And a group "ops" with members "ada" and "ben"
    When I patch "ops" at once with:
      """json
      [
        {"op": "remove", "path": "members[value eq \"${ada.id}\"]"},
        {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]},
        {"op": "remove", "path": "members[value eq \"${ben.id}\"]"}
      ]
      """
    Then the server may decline with 409 or 412
    And the request succeeds
    And reading "ops" back shows exactly the member "cy"

  @id:rfc.patch.same-member-at-once @should @harm:sync @rfc7644:3.5.2.1 @needs:patch,groups @opt-in:scale
  Scenario: A member who is added three times at once is listed once
    An add that is retried early fails, or lists the member twice.

    Given a user "ada"
    And a group "ops"
    And I define "add" as {"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}
    When I patch "ops" at once with:
      """json
      [${add}, ${add}, ${add}]
      """
    Then the server may decline with 409 or 412
    And the request succeeds
    And reading "ops" back shows exactly the member "ada"
