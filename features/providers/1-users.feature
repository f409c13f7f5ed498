@profile:authentik,keycloak,pocket-id,wso2 @must @source:client @harm:access
Feature: The life of a user

  These clients change a user by a PUT of everything that they know. Each profile's fixture is its client's body.

  @id:<profile>.user.create @harm:sync @quick
  Scenario: A user is created from the client's request, and the answer has an id
    New people get no account, or the identity provider loses track of it.

    Given I use the whole fixture
    When I create a user "ada"
    Then the status is 200 or 201
    And the response shows "id" as "#string"
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}, "active": {"#not": false}}
      """

  @id:<profile>.user.update @harm:data
  Scenario Outline: A PUT changes the name and the email
    After a change in the identity provider, the application keeps the old values.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {<id> "name": {"familyName": "lovelace"}, "emails": [{"value": "${tag}-new.mail@${domain}"<email>}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "lovelace", "formatted": "#anything"}, "displayName": "#anything", "emails": [{"value": "${tag}-new.mail@${domain}"}]}
      """

    @profile:<client>
    Examples:
      | client    | id                 | email                              |
      | authentik | "id": "${ada.id}", | , "type": "other", "primary": true |
      | keycloak  | "id": "${ada.id}", |                                    |
      | pocket-id |                    | , "primary": true                  |
      | wso2      |                    | , "type": "work", "primary": true  |

  @id:<profile>.user.rename
  Scenario Outline: A PUT changes the userName
    Someone whose sign-in name changes is locked out, or the next holder of the old name gets their account.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {<id> "userName": "${tag}-new@${domain}"}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-new@${domain}"}
      """

    @profile:<client>
    Examples:
      | client             | id                 |
      | authentik keycloak | "id": "${ada.id}", |
      | pocket-id          |                    |

  @id:<profile>.user.deactivate @quick
  Scenario Outline: A PUT deactivates a user, and another reactivates them
    Leavers keep their access, or people who come back stay locked out.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {<id> "active": false}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    When I replace "ada" with:
      """json
      {"active": true}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true}
      """

    @profile:<client>
    Examples:
      | client             | id                 |
      | authentik keycloak | "id": "${ada.id}", |
      | pocket-id          |                    |

  @id:<profile>.user.delete @source:client @rfc7644:3.6
  Scenario: A deleted user is gone
    People who were deleted or unassigned keep their account.

    Given a user "ada"
    When I delete "ada"
    Then the status is 200 or 204
    And "ada" is gone
