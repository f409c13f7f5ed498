@source:protocol
Feature: Okta: updating users

  Both kinds of integration update a profile by reading the user and sending all of it back in a PUT.

  @id:okta.update.profile @must @fault:put-not-allowed @fault:put-refuses-read-only @fault:put-conflicts-with-itself @fault:put-ignores-name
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

  @id:okta.update.answer @must @fault:put-answers-with-old-state @fault:put-answers-204 @builds-on:okta.update.profile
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

  @id:okta.update.<case> @must @fault:<fault> @builds-on:okta.update.profile @builds-on:<base>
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
      | case       | what                           | change                                                                           | after                                           | fault                    | base              |
      | email      | the email                      | {"emails": [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}]} | {"emails": [{"value": "${tag}-new@${domain}"}]} | put-merges-lists         |                   |
      | title      | an attribute that had no value | {"title": "engineer"}                                                            | {"title": "engineer"}                           | drops-title              |                   |
      | department | an enterprise attribute        | {"${enterprise}": {"department": "sales"}}                                       | {"${enterprise}": {"department": "sales"}}      | put-cannot-add-extension | okta.update.title |

  @id:okta.update.user-name @must @source:protocol @source:guide @fault:put-ignores-user-name @fault:filter-sees-first-name
  @builds-on:okta.update.profile @builds-on:okta.match.user-name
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
  @id:okta.update.roles @should @source:report-roles @fault:updates-keep-roles @builds-on:okta.update.profile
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
  @id:okta.password.<dialect> @must @dialect:<dialect> @needs:change-password @fault:password-refused @fault:password-change-deactivates @builds-on:<base>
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
      | dialect   | send           | body                                                      | base                      |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"password": "${password}"}}] | okta.deactivate.catalogue |
      | wizard    | put "ada" back | {"password": "${password}"}                               | okta.update.profile       |
