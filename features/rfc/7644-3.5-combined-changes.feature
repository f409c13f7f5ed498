# Many servers pick a handler by one attribute of a request, and pass over the others.
@harm:access @rfc7644:3.5.2
Feature: RFC 7644 §3.5 Several changes in one request

  @id:rfc.patch.rename-and-deactivate @must @needs:patch
  Scenario: One PATCH renames and deactivates a user, and another undoes both
    Entra ID sends both changes when someone is deleted, so leavers keep their access or their name.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "userName", "value": "${tag}-gone@${domain}"},
        {"op": "replace", "path": "active", "value": false}
      ]
      """
    Then the server may decline with 400 "mutability"
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-gone@${domain}", "active": false}
      """
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "active", "value": true},
        {"op": "replace", "path": "userName", "value": "${ada.userName}"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}, "active": true}
      """

  @id:rfc.replace.rename-and-deactivate @must @rfc7644:3.5.1
  Scenario: One PUT renames and deactivates a user, and another undoes both
    A leaver whose name changes at the same time keeps access, or keeps the old name.

    Given a user "ada"
    And I define "name" as "${ada.userName}"
    When I replace "ada" with:
      """json
      {"userName": "${tag}-gone@${domain}", "active": false}
      """
    Then the server may decline with 400 "mutability"
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-gone@${domain}", "active": false}
      """
    When I replace "ada" with:
      """json
      {"userName": "${name}", "active": true}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${name}"}, "active": true}
      """

  @id:rfc.patch.rename-and-change-members @must @needs:patch,groups
  Scenario: One PATCH renames a group, and adds and removes members one by one
    Some who were removed keep the group's access, or some who were added never get it.

    Given users "ada", "ben", "cy" and "dee"
    And a group "ops" with members "ada" and "ben"
    When I patch "ops" with:
      """json
      [
        {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]},
        {"op": "remove", "path": "members[value eq \"${ada.id}\"]"},
        {"op": "replace", "path": "displayName", "value": "${tag}-support"},
        {"op": "remove", "path": "members[value eq \"${ben.id}\"]"},
        {"op": "add", "path": "members", "value": [{"value": "${dee.id}"}]}
      ]
      """
    Then the server may decline with 400 "mutability"
    And the request succeeds
    And reading "ops" back shows exactly the members "cy" and "dee"
    And reading "ops" back shows:
      """json
      {"displayName": "${tag}-support"}
      """

  @id:rfc.replace.rename-and-change-members @must @rfc7644:3.5.1
  Scenario: One PUT renames a group and replaces its members
    Whoever leaves a group as it is renamed keeps its access, or the new name never arrives.

    Given users "ada" and "ben"
    And a group "ops" with the member "ada"
    When I replace "ops" with:
      """json
      {"displayName": "${tag}-support", "members": [{"value": "${ben.id}"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ben"
    And reading "ops" back shows:
      """json
      {"displayName": "${tag}-support"}
      """

  # The RFC sets no limit, and lets a server have one.
  @id:rfc.patch.many-operations @must @harm:data @needs:patch
  Scenario: A PATCH of 101 operations is refused, or applied to the last
    Changes at the end of a long request are lost without a word.

    Given a user "ada"
    And I define "many" as 101
    And I define "change" as {"op": "replace", "path": "${plain}", "value": "${tag} #"}
    When I patch "ada" with:
      """json
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": ${many|times change}}
      """
    Then the server may decline with 400, 413 or 422
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"${plain}": "${tag} 101"}
      """

  @id:rfc.patch.unknown-attribute @must @harm:data @needs:patch
  Scenario: A PATCH that also names an unknown attribute is refused, or applies the rest
    One attribute that the server does not keep makes it lose the changes beside it without a word.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "noSuchAttribute", "value": "${tag}"},
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"}
      ]
      """
    Then if it was refused, the request is refused with 400, 422 or 501
    And if it succeeded, reading "ada" back shows:
      """json
      {"${plain}": "countess ${tag}"}
      """
