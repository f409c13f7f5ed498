# Each check counts the events about one user or group since it was made, so set-up counts too.
@must @source:guide @profile:github-emu @setting:audit-log-token
Feature: GitHub audit log

  @id:<profile>.audit.create-user @behaviour:audit-create-user @behaviour:audit-outcome
  Scenario: Provisioning a user is logged
    When I create a user "ada"
    Then the request succeeds
    And the audit log counts these events about "ada":
      """json
      {"external_identity.provision": "#present", "user.create": "#present", "external_identity.scim_api_success": "#present"}
      """

  @id:<profile>.audit.update-user @behaviour:audit-update-user
  Scenario: Changing a user is logged, for PUT and for PATCH
    Given a user "ada"
    When I replace "ada" with:
      """json
      {"displayName": "The Countess"}
      """
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the audit log counts these events about "ada":
      """json
      {"external_identity.update": {"#ge": 2}, "external_identity.scim_api_success": {"#ge": 3}}
      """

  @id:<profile>.audit.<role> @behaviour:audit-roles @opt-in:admin-roles
  Scenario Outline: Giving and taking the role <role> is logged
    Given I create a user "ada" with:
      """json
      {"roles": [{"value": "<role>", "primary": true}]}
      """
    When I replace "ada" with:
      """json
      {"roles": [{"value": "user", "primary": true}]}
      """
    And I patch "ada" with:
      """json
      [{"op": "add", "path": "roles", "value": [{"value": "<role>", "primary": false}]}]
      """
    Then the audit log counts these events about "ada":
      """json
      {"business.add_<grant>": {"#ge": 2}, "business.remove_<grant>": "#present"}
      """

    Examples:
      | role             | grant           |
      | enterprise_owner | admin           |
      | billing_manager  | billing_manager |

  @id:<profile>.audit.suspend @behaviour:audit-suspend
  Scenario: Suspending a user is logged, and not as an update
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    Then the audit log counts these events about "ada":
      """json
      {
        "user.suspend": "#present", "user.remove_email": "#present", "user.rename": "#present",
        "external_identity.deprovision": "#present", "external_identity.update": null,
        "external_identity.scim_api_success": {"#ge": 2}
      }
      """

  @id:<profile>.audit.restore @behaviour:audit-restore
  Scenario: Restoring a user is logged, and not as an update
    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": true}}]
      """
    Then the audit log counts these events about "ada":
      """json
      {
        "user.unsuspend": "#present", "user.remove_email": {"#ge": 2}, "user.rename": {"#ge": 2},
        "external_identity.provision": {"#ge": 2}, "external_identity.update": null,
        "external_identity.scim_api_success": {"#ge": 3}
      }
      """

  @id:<profile>.audit.delete-user @behaviour:audit-delete-user
  Scenario: Deleting a user is logged
    Given a user "ada"
    When I delete "ada"
    Then the audit log counts these events about "ada":
      """json
      {"external_identity.deprovision": "#present", "user.remove_email": "#present", "external_identity.scim_api_success": {"#ge": 2}}
      """

  @id:<profile>.audit.create-group @behaviour:audit-create-group @behaviour:audit-outcome
  Scenario: Provisioning a group with a member is logged
    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    Then the audit log counts these events about "ops":
      """json
      {
        "external_group.provision": "#present", "external_group.update_display_name": "#present",
        "external_group.add_member": "#present", "external_group.scim_api_success": "#present"
      }
      """

  @id:<profile>.audit.update-group @behaviour:audit-update-group
  Scenario: A group's new name and members are logged
    Given users "ada" and "ben"
    And I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I replace "ops" with:
      """json
      {"members": [{"value": "${ben.id}", "displayName": "Ben"}]}
      """
    And I patch "ops" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "${tag}-ops-new"}]
      """
    Then the audit log counts these events about "ops":
      """json
      {
        "external_group.update": {"#ge": 2}, "external_group.update_display_name": {"#ge": 2},
        "external_group.add_member": {"#ge": 2}, "external_group.remove_member": "#present",
        "external_group.scim_api_success": {"#ge": 3}
      }
      """

  @id:<profile>.audit.delete-group @behaviour:audit-delete-group
  Scenario: Deleting a group is logged
    Given a group "ops"
    When I delete "ops"
    Then the audit log counts these events about "ops":
      """json
      {"external_group.delete": "#present", "external_group.scim_api_success": {"#ge": 2}}
      """

  # The failure comes last, so once it shows, the reads have had their time.
  @id:<profile>.audit.<type>-failures-and-reads @behaviour:audit-outcome
  Scenario Outline: A refused write to a <type> is logged, and reading it is not
    Given a <type> "one"
    And I read "one"
    When I replace "one" without "externalId"
    Then the request is refused
    And the audit log counts these events about "one":
      """json
      {"<category>.scim_api_failure": "#present", "<category>.scim_api_success": 1, "<category>.update": null}
      """

    Examples:
      | type  | category          |
      | user  | external_identity |
      | group | external_group    |
