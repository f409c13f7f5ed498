@harm:data @rfc7644:3.5.2 @needs:patch
Feature: RFC 7644 §3.5.2 PATCH requests and responses

  @id:rfc.patch.several-operations @must
  Scenario: Every operation of a request is applied
    Only some of the values that changed together arrive.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "name.familyName", "value": "lovelace"},
        {"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"},
        {"op": "replace", "path": "name.givenName", "value": "augusta"},
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}", "name": {"givenName": "augusta", "familyName": "lovelace"}, "emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-new@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.operations-in-order @must
  Scenario: Each operation works on the result of the one before
    A request ends in another state than the client meant.

    Given a user "ada" with:
      """json
      {"${otherPlain}": "clerk"}
      """
    When I patch "ada" with:
      """json
      [
        {"op": "remove", "path": "${otherPlain}"},
        {"op": "add", "path": "${otherPlain}", "value": "engineer"},
        {"op": "replace", "path": "${plain}", "value": "lady ${tag}"},
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"},
        {"op": "add", "path": "emails", "value": [{"value": "${tag}-home@${domain}", "type": "home"}]},
        {"op": "add", "path": "emails", "value": [{"value": "${tag}-other@${domain}", "type": "other"}]},
        {"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${otherPlain}": "engineer", "${plain}": "countess ${tag}", "emails": [
        {"value": "${ada.email}"},
        {"value": "${tag}-other@${domain}", "type": "other"},
        {"value": "${tag}-new@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.filtered-operation-in-order @must @needs:User.emails
  Scenario: An operation with a filter keeps its place between two on the whole list
    An address that the client has already replaced comes back.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "emails", "value": [{"value": "${tag}-first@${domain}", "type": "work", "primary": true}]},
        {"op": "replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-interim@${domain}"},
        {"op": "replace", "path": "emails", "value": [{"value": "${tag}-final@${domain}", "type": "work", "primary": true}]}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": [{"value": "${tag}-final@${domain}"}]}
      """

  # Servers differ in what they refuse, and in whether they notice before they start, so each kind of failure is tried.
  @id:rfc.patch.atomic @must
  Scenario: When a later operation fails, the earlier ones are undone
    The client is told that nothing changed, and the two sides drift apart.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "lady ${tag}"}]
      """
    Then the rest applies provided that the request succeeds
    And the rest applies provided that reading "ada" back shows only this change:
      """json
      {"${plain}": "lady ${tag}"}
      """
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "first ${tag}"},
        {"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}
      ]
      """
    Then if it was refused, reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "second ${tag}"},
        {"op": "move", "path": "externalId", "value": "${tag}-new"}
      ]
      """
    Then if it was refused, reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "third ${tag}"},
        {"op": "remove", "path": "emails[type eq"}
      ]
      """
    Then if it was refused, reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "fourth ${tag}"},
        {"op": "replace", "path": "noSuchAttribute", "value": "${tag}"}
      ]
      """
    Then if it was refused, reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "fifth ${tag}"},
        {"op": "replace", "path": "active", "value": {"perhaps": true}}
      ]
      """
    Then if it was refused, reading "ada" back shows no change
    And the rest applies provided that some request was refused

  # This failure shows only when the user is stored, after every operation has been checked.
  @id:rfc.patch.atomic-on-conflict @must
  Scenario: When a new userName is taken, the other operations are undone
    The client is told that nothing changed, and the two sides drift apart.

    Given users "ada" and "ben"
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"},
        {"op": "replace", "path": "userName", "value": "${ben.userName}"}
      ]
      """
    Then the rest applies unless the request succeeds
    And reading "ada" back shows no change

  @id:rfc.patch.atomic-members @must @needs:groups,Group.members/returned=default
  Scenario: When a later operation fails, the members stay as they were
    People join or leave a group while the client is told that nothing changed.

    Given users "ada", "ben" and "cy"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [
        {"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]},
        {"op": "move", "path": "externalId", "value": "${tag}-new"}
      ]
      """
    Then if it was refused, reading "ops" back shows no change
    When I patch "ops" with:
      """json
      [
        {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]},
        {"op": "remove", "path": "members[value eq"}
      ]
      """
    Then if it was refused, reading "ops" back shows no change
    When I patch "ops" with:
      """json
      [
        {"op": "remove", "path": "members[value eq \"${ada.id}\"]"},
        {"op": "remove", "path": "displayName"}
      ]
      """
    Then if it was refused, reading "ops" back shows no change
    And the rest applies provided that some request was refused

  @id:rfc.patch.response @must @harm:sync @needs:User.emails
  Scenario: The answer is 200 with the whole user as it now is, or 204
    A client that reads the answer takes the update for a failure, or keeps the old values.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the status is 200 or 204
    And if the status is 200, the response matches:
      """json
      {"id": "${ada.id}", "${plain}": "countess ${tag}", "userName": "#present", "emails": "#present"}
      """

  @id:rfc.patch.group-response @must @harm:form @needs:Group.members/returned=default,groups
  Scenario: For a group, the answer is 200 with all of it or 204, and 200 if attributes are asked for
    A client that reads the answer keeps the old members, or does not get what it asked for.

    Given a user "ada"
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the status is 200 or 204
    And the rest applies provided that reading "ops" back shows exactly the member "ada"
    And if the status is 200, the response matches:
      """json
      {"id": "${ops.id}", "displayName": "#present", "members": [{"value": "${ada.id}"}]}
      """
    When I add the query "attributes=displayName"
    And I patch "ops" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "${tag}-support"}]
      """
    Then the status is 200
    And the response shows "displayName" as "${tag}-support"

  @id:rfc.patch.response-with-attributes @must @harm:form
  Scenario: With the attributes parameter, the answer is 200 with those attributes
    A client does not get the values that it asked for.

    Given a user "ada"
    When I add the query "attributes=${plain}"
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the status is 200
    And the response shows "${plain}" as "countess ${tag}"
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}"}
      """

  @id:rfc.patch.other-users-untouched @must
  Scenario: Patching one user leaves a similar one alone
    An update of one person changes another.

    Given users "ada" and "ben" with:
      """json
      {"name": {"familyName": "${tag}"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ben" back shows no change

  @id:rfc.patch.unknown-operation @must @harm:form
  Scenario: An operation other than add, remove and replace is refused
    A client's mistake is taken for a success.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "move", "from": "name.givenName", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the server may decline with 501
    And the request is refused
    And reading "ada" back shows no change

  @id:rfc.patch.<case> @should @harm:form
  Scenario Outline: A request <flaw> is refused
    A client's mistake is taken for a success, or for the server's.

    Given a user "ada"
    When I patch "ada" with:
      """json
      <body>
      """
    Then the request is refused with 400

    Examples:
      | case               | flaw                       | body                                                                                |
      | without-schemas    | without the PatchOp schema | {"Operations": [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]} |
      | without-operations | without operations         | {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": []}    |
      | without-op         | whose operation has no op  | [{"path": "${plain}", "value": "countess ${tag}"}]                                  |
