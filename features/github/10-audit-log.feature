# Each check counts the events about one user or group since it was made, so set-up counts too.
@must @source:guide @profile:github-emu @setting:audit-log-token @harm:data
Feature: GitHub audit log

  @id:<profile>.audit.create-user @behaviour:audit-create-user
  Scenario: Provisioning a user is logged
    An auditor cannot see when an account was made.

    When I create a user "ada"
    Then the request succeeds
    And the audit log counts these events about "ada":
      """json
      {"external_identity.provision": "#present", "user.create": "#present"}
      """

  @id:<profile>.audit.update-user @behaviour:audit-update-user
  Scenario: Changing a user is logged, for PUT and for PATCH
    An auditor cannot see that an identity was changed.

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
      {"external_identity.update": {"#ge": 2}}
      """

  @id:<profile>.audit.<role> @behaviour:audit-roles @opt-in:admin-roles
  Scenario Outline: Giving the role <role> by POST and PATCH, and taking it by PUT, is logged
    An auditor cannot see who gained or lost power over the enterprise.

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

  # The role is taken by a replace, since GitHub is reported to pass over a remove.
  @id:<profile>.audit.<role>-by-put @behaviour:audit-roles @opt-in:admin-roles
  Scenario Outline: Giving the role <role> by PUT, and taking it by PATCH, is logged
    An auditor cannot see who gained or lost power over the enterprise.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {"roles": [{"value": "<role>", "primary": true}]}
      """
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "roles", "value": [{"value": "user", "primary": true}]}]
      """
    Then the audit log counts these events about "ada":
      """json
      {"business.add_<grant>": "#present", "business.remove_<grant>": "#present"}
      """

    Examples:
      | role             | grant           |
      | enterprise_owner | admin           |
      | billing_manager  | billing_manager |

  @id:<profile>.audit.<case> @behaviour:audit-suspend
  Scenario Outline: Suspending a user by <method> is logged, and not as an update
    An auditor cannot show that someone who left lost their access.

    Given a user "ada"
    When I <verb> "ada" with:
      """json
      <body>
      """
    Then the audit log counts these events about "ada":
      """json
      {
        "user.suspend": "#present", "user.remove_email": "#present", "user.rename": "#present",
        "external_identity.deprovision": "#present", "external_identity.update": null
      }
      """

    Examples:
      | case           | method | verb    | body                                            |
      | suspend        | PATCH  | patch   | [{"op": "replace", "value": {"active": false}}] |
      | suspend-by-put | PUT    | replace | {"active": false}                               |

  @id:<profile>.audit.<case> @behaviour:audit-restore
  Scenario Outline: Restoring a user by <method> is logged, and not as an update
    An auditor cannot see that someone who left got their access back.

    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I <verb> "ada" with:
      """json
      <body>
      """
    Then the audit log counts these events about "ada":
      """json
      {
        "user.unsuspend": "#present", "user.remove_email": {"#ge": 2}, "user.rename": {"#ge": 2},
        "external_identity.provision": {"#ge": 2}, "external_identity.update": null
      }
      """

    Examples:
      | case           | method | verb    | body                                           |
      | restore        | PATCH  | patch   | [{"op": "replace", "value": {"active": true}}] |
      | restore-by-put | PUT    | replace | {"active": true}                               |

  @id:<profile>.audit.delete-user @behaviour:audit-delete-user
  Scenario: Deleting a user is logged
    An auditor cannot show that someone who left lost their account.

    Given a user "ada"
    When I delete "ada"
    Then the audit log counts these events about "ada":
      """json
      {"external_identity.deprovision": "#present", "user.remove_email": "#present"}
      """

  @id:<profile>.audit.create-group @behaviour:audit-create-group
  Scenario: Provisioning a group with a member is logged
    An auditor cannot see who was given access through a new group.

    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    Then the audit log counts these events about "ops":
      """json
      {
        "external_group.provision": "#present", "external_group.update_display_name": "#present",
        "external_group.add_member": "#present"
      }
      """

  @id:<profile>.audit.update-group @behaviour:audit-update-group
  Scenario: A group's new name and members are logged
    An auditor cannot see who joined or left a group.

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
        "external_group.add_member": {"#ge": 2}, "external_group.remove_member": "#present"
      }
      """

  @id:<profile>.audit.patch-members @behaviour:audit-update-group
  Scenario: A member who is added and removed by PATCH is logged
    An auditor cannot see who joined or left a group.

    Given a user "ada"
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    And I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    And if it was refused, I patch "ops" with:
      """json
      [{"op": "remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the audit log counts these events about "ops":
      """json
      {"external_group.update": {"#ge": 2}, "external_group.add_member": "#present", "external_group.remove_member": "#present"}
      """

  @id:<profile>.audit.delete-group @behaviour:audit-delete-group
  Scenario: Deleting a group is logged
    An auditor cannot see why the members of a group lost their access.

    Given a group "ops"
    When I delete "ops"
    Then the audit log counts these events about "ops":
      """json
      {"external_group.delete": "#present"}
      """

  # The guide names the events below, and does not say that they name the resource. So they only warn.

  @id:<profile>.audit.<type>-successes @should @behaviour:audit-outcome @harm:form
  Scenario Outline: A POST, PUT, PATCH and DELETE of a <type> are each logged as a success
    An administrator cannot see which requests of the identity provider arrived.

    Given a <type> "one"
    When I replace "one" with:
      """json
      {"displayName": "${tag}-one-put"}
      """
    And I patch "one" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "${tag}-one-patched"}]
      """
    And I delete "one"
    Then the audit log counts these events about "one":
      """json
      {"<category>.scim_api_success": {"#ge": 4}}
      """

    Examples:
      | type  | category          |
      | user  | external_identity |
      | group | external_group    |

  # The failure comes last, so once it shows, the reads have had their time.
  @id:<profile>.audit.<type>-failures-and-reads @should @behaviour:audit-outcome @harm:form
  Scenario Outline: A refused PUT of a <type> is logged, and reading it is not
    An administrator cannot see why provisioning fails, or the log fills with reads.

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

  @id:<profile>.audit.<type>-other-failures @should @behaviour:audit-outcome @harm:form
  Scenario Outline: A refused POST, PATCH and DELETE of a <type> are each logged as a failure
    An administrator cannot see why provisioning fails.

    Given a <type> "one"
    When I create a <type> "twin" with:
      """json
      {"<name>": "${one.<name>}", "externalId": "${one.externalId}"}
      """
    Then the rest applies provided that the request is refused
    When I patch "one" with:
      """json
      [{"op": "move", "path": "displayName", "value": "${tag}-one-moved"}]
      """
    Then the rest applies provided that the request is refused
    When I delete "one"
    And I delete "one"
    Then the rest applies provided that the request is refused
    And the audit log counts these events about "one":
      """json
      {"<category>.scim_api_failure": {"#ge": 3}}
      """

    Examples:
      | type  | name        | category          |
      | user  | userName    | external_identity |
      | group | displayName | external_group    |
