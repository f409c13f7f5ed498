# In 2020 a group had to bear the name of an organization, so there the scenarios take turns with one.
@must @source:reference @profile:github-emu,github-ghes,github-enterprise-2020
Feature: GitHub groups

  # Enterprise Server's page marks members as required, and its example has none.
  @id:<profile>.groups.create @behaviour:group-create
  Scenario Outline: A new group is answered with 201 and an id
    When I create a group "ops" with:
      """json
      {"displayName": "<name>"}
      """
    Then the status is 201
    And the response matches:
      """json
      {"id": "#present", "displayName": "<name>", "members": null}
      """
    And reading "ops" back shows what was sent

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |

  @id:<profile>.groups.create-with-members @behaviour:group-create
  Scenario Outline: A new group has the members that were sent
    Given users "ada" and "ben"
    When I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}", "displayName": "Ada"}, {"value": "${ben.id}", "displayName": "Ben"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |

  @id:<profile>.groups.requires-<case> @behaviour:group-create
  Scenario Outline: A new group without <attribute> is refused
    When I create a group "ops" with:
      """json
      <changes>
      """
    Then the request is <refused>

    @profile:github-emu,github-ghes
    Examples:
      | case         | attribute   | changes               | refused          |
      | schemas      | schemas     | {"schemas": null}     | refused with 400 |
      | display-name | displayName | {"displayName": null} | refused with 400 |
      | external-id  | externalId  | {"externalId": null}  | refused with 400 |

    @profile:github-enterprise-2020
    Examples:
      | case         | attribute   | changes               | refused |
      | display-name | displayName | {"displayName": null} | refused |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | case    | attribute | changes                                                     | refused |
      | schemas | schemas   | {"schemas": null, "displayName": "${setting.organization}"} | refused |

  @id:<profile>.groups.named-after-organization @profile:github-enterprise-2020 @behaviour:group-org
  Scenario: A group that is not named after an organization is refused
    When I create a group "ops"
    Then the request is refused

  @id:<profile>.groups.duplicate @profile:github-emu,github-ghes @behaviour:group-duplicate
  Scenario: Provisioning the same group twice gives 409
    Given a group "ops"
    When I create a group "dev" with:
      """json
      {"displayName": "${ops.displayName}", "externalId": "${ops.externalId}"}
      """
    Then the request is refused with 409
    And "dev" was not created

  # The pages tell clients to create users first, and promise no refusal.
  @id:<profile>.groups.unknown-member @should @profile:github-emu,github-ghes @behaviour:group-order
  Scenario: A member who is not yet a user is refused
    A client that sends groups before users would never learn that memberships were lost.

    Given a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${unknownId}"}]}]
      """
    Then the request is refused
    And reading "ops" back shows no members

  @id:<profile>.groups.put @behaviour:group-put
  Scenario Outline: PUT replaces the members
    Given users "ada" and "ben"
    And I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I replace "ops" with:
      """json
      {"members": [{"value": "${ben.id}", "displayName": "Ben"}]}
      """
    Then the status is 200
    And reading "ops" back shows exactly the member "ben"
    When I replace "ops" without "members"
    Then the request succeeds
    And reading "ops" back shows no members

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |

  @id:<profile>.groups.<method>-renames @behaviour:group-<behaviour>
  Scenario Outline: <method> renames a group, which keeps its member
    Given a user "ada"
    And I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I <verb> "ops" with:
      """json
      <body>
      """
    Then the status is <statuses>
    And reading "ops" back shows:
      """json
      {"displayName": "<new>", "members": [{"value": "${ada.id}"}]}
      """

    @profile:github-emu,github-ghes
    Examples:
      | method | behaviour | verb    | name       | new        | statuses   | body                                                              |
      | PUT    | put       | replace | ${tag}-ops | ${tag}-new | 200        | {"displayName": "${tag}-new"}                                     |
      | PATCH  | patch     | patch   | ${tag}-ops | ${tag}-new | 200 or 204 | [{"op": "replace", "path": "displayName", "value": "${tag}-new"}] |

    @profile:github-enterprise-2020 @setting:organization @setting:second-organization @exclusive:organization
    Examples:
      | method | behaviour | verb  | name                    | new                            | statuses | body                                                                                  |
      | PATCH  | patch     | patch | ${setting.organization} | ${setting.second-organization} | 200      | [{"op": "replace", "path": "displayName", "value": "${setting.second-organization}"}] |

  @id:<profile>.groups.add-members @behaviour:group-patch
  Scenario Outline: PATCH adds members, one at a time or in a batch
    Given users "ada", "ben" and "cy"
    And I create a group "ops" with:
      """json
      {"displayName": "<name>"}
      """
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ben.id}"}, {"value": "${cy.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada", "ben" and "cy"

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |

  # The pages show no removal. They refer to RFC 7644, which names a member by a filter, yet
  # rule out filters for users; so a server may instead take the members in value.
  @id:<profile>.groups.remove-members @behaviour:group-patch
  Scenario Outline: PATCH removes members, one at a time or in a batch
    Given users "ada", "ben", "cy" and "di"
    And I create a group "ops" with:
      """json
      {
        "displayName": "<name>",
        "members": [
          {"value": "${ada.id}", "displayName": "Ada"}, {"value": "${ben.id}", "displayName": "Ben"},
          {"value": "${cy.id}", "displayName": "Cy"}, {"value": "${di.id}", "displayName": "Di"}
        ]
      }
      """
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    And if it was refused, I patch "ops" with:
      """json
      [{"op": "remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ben", "cy" and "di"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ben.id}\"]"}, {"op": "remove", "path": "members[value eq \"${cy.id}\"]"}]
      """
    And if it was refused, I patch "ops" with:
      """json
      [{"op": "remove", "path": "members", "value": [{"value": "${ben.id}"}, {"value": "${cy.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "di"

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |

  @id:<profile>.groups.delete @behaviour:group-delete
  Scenario Outline: DELETE gives 204, and the group is gone while its member stays
    Given a user "ada"
    And I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I delete "ops"
    Then the status is 204
    When I read "ops"
    Then the request is <refused>
    And reading "ada" back shows no change

    @profile:github-emu,github-ghes
    Examples:
      | name       | refused          |
      | ${tag}-ops | refused with 404 |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    | refused |
      | ${setting.organization} | refused |

  @id:<profile>.groups.invite @profile:github-enterprise-2020 @behaviour:invite-groups @behaviour:attributes @setting:organization @exclusive:organization
  Scenario: A new user joins the groups that it names, and shows them
    Given I create a group "ops" with:
      """json
      {"displayName": "${setting.organization}"}
      """
    When I create a user "ada" with:
      """json
      {"groups": [{"value": "${ops.id}"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"
    And reading "ada" back shows:
      """json
      {"groups": [{"value": "${ops.id}"}]}
      """
