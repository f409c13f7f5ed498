@profile:keycloak @source:client @harm:access
Feature: Keycloak

  @id:keycloak.user.answer @must @harm:sync @quick
  Scenario: The answer to a create holds userName, displayName and active
    The extension fails before it stores the id, so the account is never updated, disabled or deleted.

    Given I use the whole fixture
    When I create a user "ada"
    Then the request succeeds
    And the response matches:
      """json
      {"userName": "#string", "displayName": "#string", "active": "#present"}
      """

  # Off by default. The library that writes the JSON was not read.
  @should @needs:patch
  Rule: With the settings user-patchOp and group-patchOp

    @id:keycloak.patch.deactivate
    Scenario: A replace of active with the text "false" deactivates a user, along with their unchanged names
      With user-patchOp, leavers keep their access.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [
          {"op": "replace", "path": "active", "value": "false"},
          {"op": "replace", "path": "userName", "value": "${ada.userName}"},
          {"op": "replace", "path": "displayName", "value": "Ada Quill ${tag}"}
        ]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"active": false}
        """

    @id:keycloak.patch.members @needs:groups
    Scenario: A replace sets a group's members, and a remove without a value empties it
      With group-patchOp, people do not get a group's access, or keep it.

      Given a user "ada"
      And a group "ops"
      And I define "name" as {"op": "replace", "path": "displayName", "value": "${ops.displayName}"}
      And I define "id" as {"op": "replace", "path": "externalId", "value": "${tag}-ops-ext"}
      When I patch "ops" with:
        """json
        [{"op": "replace", "path": "members", "value": [{"value": "${ada.id}", "type": "User"}]}, ${name}, ${id}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members"}, ${name}, ${id}]
        """
      Then the request succeeds
      And reading "ops" back shows no members
