@source:protocol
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

  @id:okta.update.answer @must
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

  @id:okta.update.user-name @must @source:protocol @source:guide
  Scenario: A user keeps their id under a new userName, and the old name finds nobody
    Someone whose sign-in name changes is locked out, or the next holder of the old name gets their account.

    Given a user "ada"
    When I put "ada" back with:
      """json
      {"userName": "${tag}-new@${domain}", "emails": [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    When I filter users by userName eq "${tag}-new@${domain}"
    Then the results are exactly "ada"
    When I filter users by userName eq "${tag}-ada@${domain}"
    Then if it succeeded, there are no results

  # An application may have its own list of roles, and refuse these.
  @id:okta.update.roles @should @source:report-roles
  Scenario: A PUT changes the roles
    Someone whose administrator role is withdrawn keeps it.

    When I create a user "ada" with:
      """json
      {"roles": [{"value": "admin"}]}
      """
    Then the server may decline with 400 or 422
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
  @id:okta.password.<dialect> @must @dialect:<dialect> @needs:change-password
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
