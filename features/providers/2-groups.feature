@profile:keycloak,pocket-id,wso2 @must @source:client @needs:groups @harm:access
Feature: The life of a group

  Keycloak, Pocket ID and WSO2 send the whole group, with its members, in a POST and in every PUT.

  @id:<profile>.group.create @harm:sync
  Scenario Outline: A group is created from the client's request, and the answer has its id and name
    No group reaches the application, or the identity provider loses track of it.

    Given I use the whole fixture
    When I add the header "Content-Type: <type>"
    And I create a group "ops"
    Then the status is 200 or 201
    And the response matches:
      """json
      {"id": "#string", "displayName": "#present"}
      """
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}}
      """

    @profile:<client>
    Examples:
      | client                       | type                  |
      | authentik keycloak pocket-id | application/scim+json |
      | wso2                         | application/json      |

  @id:<profile>.members.create @harm:data
  Scenario Outline: A new group has the member that it was created with
    A group's people do not get its access until its next change.

    Given a user "ada"
    When I add the header "Content-Type: <type>"
    And I create a group "ops" with:
      """json
      {"members": [<ada>]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"

    @profile:<client>
    Examples:
      | client    | type                  | ada                                                                     |
      | keycloak  | application/scim+json | {"value": "${ada.id}", "type": "User", "$ref": "Users/${ada.id\|path}"} |
      | pocket-id | application/scim+json | {"value": "${ada.id}"}                                                  |
      | wso2      | application/json      | {"value": "${ada.id}", "display": "${ada.userName}"}                    |

  @id:<profile>.members.replace @quick
  Scenario Outline: A PUT leaves only the members that it lists
    People keep access that was taken from them, or someone who joins does not get it.

    Given users "ada" and "ben"
    And a group "ops"
    When I replace "ops" with:
      """json
      {<id> "members": [<ada>]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"
    When I replace "ops" with:
      """json
      {"members": [<ben>]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ben"

    @profile:<client>
    Examples:
      | client    | id                 | ada                                                                     | ben                                                                     |
      | keycloak  | "id": "${ops.id}", | {"value": "${ada.id}", "type": "User", "$ref": "Users/${ada.id\|path}"} | {"value": "${ben.id}", "type": "User", "$ref": "Users/${ben.id\|path}"} |
      | pocket-id |                    | {"value": "${ada.id}"}                                                  | {"value": "${ben.id}"}                                                  |
      | wso2      |                    | {"value": "${ada.id}", "display": "${ada.userName}"}                    | {"value": "${ben.id}", "display": "${ben.userName}"}                    |

  # RFC 7644 lets a server keep what a PUT leaves out. The libraries that write Keycloak's and WSO2's JSON were not read.
  @id:<profile>.members.last
  Scenario Outline: A PUT without members empties the group
    The last person to leave a group keeps its access.

    Given a user "ada"
    And a group "ops"
    And I replace "ops" with:
      """json
      {<id> "members": [{"value": "${ada.id}"}]}
      """
    And reading "ops" back shows exactly the member "ada"
    When I replace "ops" without "members"
    Then the request succeeds
    And reading "ops" back shows no members

    @profile:<client> @<level>
    Examples:
      | client    | level  | id                 |
      | keycloak  | should | "id": "${ops.id}", |
      | pocket-id | must   |                    |
      | wso2      | should |                    |

  # Keycloak updates the user right after each change to their memberships.
  @id:<profile>.members.outlast-update @harm:data
  Scenario: A member stays in the group through a PUT of the user, which names no groups
    People lose the access of all their groups with the next update of their profile.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I replace "ada" with:
      """json
      {"name": {"familyName": "lovelace"}}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"

  @id:<profile>.members.outlast-rename @harm:data
  Scenario: A PUT with a new name keeps the member that it repeats
    Everyone in a group loses its access when it is renamed.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I replace "ops" with:
      """json
      {"displayName": "${tag}-platform"}
      """
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": "${tag}-platform"}
      """
    And reading "ops" back shows exactly the member "ada"

  @id:<profile>.group.rename @harm:data
  Scenario Outline: A PUT renames a group
    The group keeps its old name in the application.

    Given a group "ops"
    When I replace "ops" with:
      """json
      {<id> "displayName": "${tag}-platform"}
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"displayName": "${tag}-platform"}
      """

    @profile:<client>
    Examples:
      | client         | id                 |
      | keycloak       | "id": "${ops.id}", |
      | pocket-id wso2 |                    |

  @id:<profile>.group.delete @profile:authentik,keycloak,pocket-id,wso2 @source:client @rfc7644:3.6
  Scenario: A deleted group is gone
    A deleted group goes on granting access.

    Given a group "ops"
    When I delete "ops"
    Then the status is 200 or 204
    And "ops" is gone
