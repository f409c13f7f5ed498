@must @source:reference @profile:github-emu,github-ghes @harm:access
Feature: GitHub groups

  # Enterprise Server's page marks members as required, and its example has none.
  @id:<profile>.groups.create @behaviour:group-create @harm:sync @quick
  Scenario: A new group is answered with 201 and an id
    No group can be provisioned, so no team gets its members.

    When I create a group "ops"
    Then the status is 201
    And the response matches:
      """json
      {"id": "#present", "displayName": "${ops.displayName}", "members": null}
      """
    And reading "ops" back shows what was sent

  @id:<profile>.groups.create-with-members @behaviour:group-create
  Scenario: A new group has the members that were sent
    The first members of a group never get its access.

    Given users "ada" and "ben"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}, {"value": "${ben.id}", "displayName": "Ben"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

  @id:<profile>.groups.requires-<case> @behaviour:group-create @harm:form
  Scenario Outline: A new group without <attribute> is refused
    A client that leaves it out works here, and fails on GitHub.

    When I create a group "ops" without "<attribute>"
    Then the request is refused with 400

    Examples:
      | case         | attribute   |
      | schemas      | schemas     |
      | display-name | displayName |
      | external-id  | externalId  |

  @id:<profile>.groups.member-requires-value @behaviour:group-member
  Scenario: A member without a value is refused
    Someone who was meant to be in the group is not, and the client is not told.

    When I create a group "ops" with:
      """json
      {"members": [{"displayName": "Ada"}]}
      """
    Then the request is refused with 400
    And "ops" was not created

  # The table that requires it also requires members, which the page's own example leaves out.
  @id:<profile>.groups.member-requires-display-name @should @profile:github-ghes @behaviour:group-member @harm:form
  Scenario: A new group's member with no name to display is refused
    A client that leaves it out works here, and may fail on GitHub.

    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}"}]}
      """
    Then the request is refused with 400

  @id:<profile>.groups.duplicate @behaviour:group-duplicate @harm:data
  Scenario: Provisioning the same group twice gives 409
    A client that repeats a request makes a second group, and fills the one that no team uses.

    Given a group "ops"
    When I create a group "dev" with:
      """json
      {"displayName": "${ops.displayName}", "externalId": "${ops.externalId}"}
      """
    Then the request is refused with 409
    And "dev" was not created

  # The page does not say which of the two attributes makes a duplicate.
  @id:<profile>.groups.<method>-duplicate @behaviour:group-duplicate @harm:data
  Scenario Outline: <method> of another group's name and externalId gives 409
    Two groups come to stand for one, and a client fills the wrong one.

    Given groups "ops" and "dev"
    When I <verb> "dev" with:
      """json
      <body>
      """
    Then the request is refused with 409
    And reading "dev" back shows no change

    Examples:
      | method | verb    | body                                                                                                                                             |
      | PUT    | replace | {"displayName": "${ops.displayName}", "externalId": "${ops.externalId}"}                                                                         |
      | PATCH  | patch   | [{"op": "replace", "path": "displayName", "value": "${ops.displayName}"}, {"op": "replace", "path": "externalId", "value": "${ops.externalId}"}] |

  @id:<profile>.groups.unknown-id @behaviour:group-get @harm:sync @quick
  Scenario: An unknown group is not found by GET, PUT, PATCH or DELETE
    A client cannot tell that a group is gone, and never provisions it again.

    When I send GET /Groups/${unknownId}
    Then the request is refused with 404
    When I send PUT /Groups/${unknownId} with:
      """json
      ${new group ops}
      """
    Then the request is refused with 404
    When I send PATCH /Groups/${unknownId} with:
      """json
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "displayName", "value": "${tag}-new"}]
      }
      """
    Then the request is refused with 404
    When I send DELETE /Groups/${unknownId}
    Then the request is refused with 404

  # The pages tell clients to create users first, and promise no refusal.
  @id:<profile>.groups.unknown-member @should @behaviour:group-order @harm:data
  Scenario: A member who is not yet a user is refused
    A client that sends groups before users would never learn that memberships were lost.

    Given a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${unknownId}", "displayName": "Nobody"}]}]
      """
    Then the request is refused
    And reading "ops" back shows no members

  @id:<profile>.groups.put @behaviour:group-put
  Scenario: PUT replaces the members
    People keep access that was taken from them, or do not get what they were given.

    Given users "ada" and "ben"
    And I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    And reading "ops" back shows exactly the member "ada"
    When I replace "ops" with:
      """json
      {"members": [{"value": "${ben.id}", "displayName": "Ben"}]}
      """
    Then the status is 200
    And reading "ops" back shows exactly the member "ben"
    When I replace "ops" without "members"
    Then the request succeeds
    And reading "ops" back shows no members

  @id:<profile>.groups.put-requires-<case> @behaviour:group-put @harm:form
  Scenario Outline: A group's PUT without <attribute> is refused
    A client that leaves it out works here, and fails on GitHub.

    Given a group "ops"
    When I replace "ops" without "<attribute>"
    Then the request is refused with 400
    And reading "ops" back shows no change

    Examples:
      | case         | attribute   |
      | schemas      | schemas     |
      | display-name | displayName |
      | external-id  | externalId  |

  @id:<profile>.groups.<method>-renames @behaviour:group-<behaviour>
  Scenario Outline: <method> renames a group, which keeps its member
    A new name never arrives, or costs the members their access.

    Given a user "ada"
    And I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I <verb> "ops" with:
      """json
      <body>
      """
    Then the status is <statuses>
    And reading "ops" back shows:
      """json
      {"displayName": "${tag}-new", "members": [{"value": "${ada.id}"}]}
      """

    Examples:
      | method | behaviour | verb    | statuses   | body                                                              |
      | PUT    | put       | replace | 200        | {"displayName": "${tag}-new"}                                     |
      | PATCH  | patch     | patch   | 200 or 204 | [{"op": "replace", "path": "displayName", "value": "${tag}-new"}] |

  @id:<profile>.groups.add-members @behaviour:group-patch
  Scenario Outline: PATCH adds members, one at a time or in a batch
    People do not get the access that they were given, or others lose theirs.

    Given users "ada", "ben" and "cy"
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"<more>}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ben.id}"<more>}, {"value": "${cy.id}"<more>}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada", "ben" and "cy"

    @profile:github-emu
    Examples: The example has only value
      | more |
      |      |

    @profile:github-ghes
    Examples: The page has no example, and elsewhere requires displayName
      | more                      |
      | , "displayName": "Member" |

  # The pages show no removal. They refer to RFC 7644, which names a member by a filter, yet
  # rule out filters for users; so a server may instead take the members in value.
  @id:<profile>.groups.remove-members @behaviour:group-patch
  Scenario: PATCH removes members, one at a time or in a batch
    People keep access that was taken from them, or others lose theirs.

    Given users "ada", "ben", "cy" and "di"
    And I create a group "ops" with:
      """json
      {
        "members": [
          {"value": "${ada.id}", "displayName": "Ada"}, {"value": "${ben.id}", "displayName": "Ben"},
          {"value": "${cy.id}", "displayName": "Cy"}, {"value": "${di.id}", "displayName": "Di"}
        ]
      }
      """
    And reading "ops" back shows exactly the members "ada", "ben", "cy" and "di"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    And if it was refused, I patch "ops" with:
      """json
      [{"op": "remove", "path": "members", "value": [{"value": "${ada.id}", "displayName": "Ada"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ben", "cy" and "di"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ben.id}\"]"}, {"op": "remove", "path": "members[value eq \"${cy.id}\"]"}]
      """
    And if it was refused, I patch "ops" with:
      """json
      [{"op": "remove", "path": "members", "value": [{"value": "${ben.id}", "displayName": "Ben"}, {"value": "${cy.id}", "displayName": "Cy"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "di"

  @id:<profile>.groups.delete @behaviour:group-delete
  Scenario: DELETE gives 204, and the group is gone while its member stays
    The members of a deleted group keep its access, or lose their accounts with it.

    Given a user "ada"
    And I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I delete "ops"
    Then the status is 204
    And "ops" is gone
    And reading "ada" back shows no change
