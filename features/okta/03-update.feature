@source:protocol @harm:data
Feature: Okta: updating users

  Both kinds of integration update a profile by reading the user and sending all of it back in a PUT.

  @id:okta.update.profile @must
  Scenario: A user who is read and put back with id, meta and groups is changed
    No change to a profile in Okta reaches the application.

    Given a user "ada"
    When I put "ada" back with:
      """json
      {"name": {"givenName": "adah", "familyName": "lovelace"}, "groups": []}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"givenName": "adah", "familyName": "lovelace"}, "displayName": "#anything"}
      """

  @id:okta.update.answer @must @source:protocol @rfc7644:3.5.1 @harm:sync
  Scenario: A PUT is answered with the updated user
    Okta reports the update as failed, or records the old values.

    Given a user "ada"
    When I put "ada" back with:
      """json
      {"name": {"familyName": "lovelace"}}
      """
    Then the status is 200
    And the response matches:
      """json
      {"id": "${ada.id}", "name": {"familyName": "lovelace"}}
      """

  @id:okta.update.<case> @must
  Scenario Outline: A PUT changes <what>
    After this change in Okta, the application keeps the old value.

    Given a user "ada"
    When I put "ada" back with:
      """json
      <change>
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      <after>
      """

    Examples:
      | case       | what                           | change                                                                           | after                                           |
      | email      | the email                      | {"emails": [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}]} | {"emails": [{"value": "${tag}-new@${domain}"}]} |
      | title      | an attribute that had no value | {"title": "engineer"}                                                            | {"title": "engineer"}                           |
      | department | an enterprise attribute        | {"${enterprise}": {"department": "sales"}}                                       | {"${enterprise}": {"department": "sales"}}      |

  @id:okta.update.user-name @must @source:protocol @source:guide @harm:access
  Scenario: A user keeps their id under a new userName, and the old name finds nobody
    Someone whose sign-in name changes is locked out, or the next holder of the old name gets their account.

    Given a user "ada"
    And I define "old" as "${ada.userName}"
    When I put "ada" back with:
      """json
      {"userName": "${tag}-new@${domain}", "emails": [{"value": "${tag}-new.mail@${domain}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-new@${domain}"}
      """
    When I filter users by userName eq "${tag}-new@${domain}"
    Then the results are exactly "ada"
    When I filter users by userName eq "${old}"
    Then the status is 200 or 404
    And if it succeeded, there are no results

  @id:okta.update.user-name-taken @must @source:guide @rfc7644:3.5.1
  Scenario: A PUT that takes another user's userName is refused, with the rest of its changes
    Two people share a sign-in name, or an update that Okta reports as failed has half happened.

    Given users "ada" and "ben"
    And I put "ada" back with:
      """json
      {"name": {"givenName": "adah"}}
      """
    When I put "ada" back with:
      """json
      {"userName": "${ben.userName}", "name": {"familyName": "lovelace"}}
      """
    Then the request is refused
    And reading "ada" back shows no change

  # RFC 7644 lets a PUT clear what it leaves out, and RFC 7643 gives active no default.
  @id:okta.update.without-active @should @source:report-default-active @harm:sync
  Scenario: A user who is created and updated without active is not deactivated
    Where the customer does not map active, people lose their account with a change to their profile.

    When I create a user "ada" without "active"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": {"#not": false}}
      """
    When I put "ada" back with:
      """json
      {"active": null, "name": {"familyName": "lovelace"}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": {"#not": false}, "name": {"familyName": "lovelace"}}
      """

  # An application may have its own list of roles, and refuse these.
  @id:okta.update.roles @should @source:report-roles @harm:access
  Scenario: A PUT changes the roles
    Someone whose administrator role is withdrawn keeps it.

    When I create a user "ada" with:
      """json
      {"roles": [{"value": "admin"}]}
      """
    Then the server may decline with 400 or 422
    And the request succeeds
    When I put "ada" back with:
      """json
      {"roles": [{"value": "user"}]}
      """
    Then the server may decline with 400 or 422
    And reading "ada" back shows only this change:
      """json
      {"roles": [{"value": "user"}]}
      """

  # SCIM cannot show whether the new password works.
  @id:okta.password.<dialect> @must @dialect:<dialect> @needs:change-password @harm:sync
  Scenario Outline: A synced password is accepted, and changes nothing else
    People whose password changes in Okta cannot sign in to the application.

    Given a user "ada"
    When I <send> with:
      """json
      <body>
      """
    Then the status is 200 or 204
    And reading "ada" back shows no change

    Examples:
      | dialect   | send           | body                                                      |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"password": "${password}"}}] |
      | wizard    | put "ada" back | {"password": "${password}"}                               |
