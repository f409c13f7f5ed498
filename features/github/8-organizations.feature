# A group bears the name of an organization, so the scenarios take turns with one. Its members are only
# invited, and the page does not say when the group shows them: scenarios that read them there only warn.
@must @source:reference @profile:github-enterprise-2020 @harm:access
Feature: GitHub groups of 2020, which stand for organizations

  @id:<profile>.groups.requires-display-name @behaviour:group-create @harm:form
  Scenario: A new group without displayName is refused
    A client that leaves it out works here, and fails on GitHub.

    When I create a group "ops" without "displayName"
    Then the request is refused

  # "Must match" binds the client, and no refusal is promised.
  @id:<profile>.groups.named-after-organization @should @behaviour:group-org @harm:data
  Scenario: A group that is not named after an organization is refused
    The members of a misspelt group are invited to nothing, and the client is not told.

    When I create a group "ops"
    Then the request is refused

  @setting:organization @exclusive:organization
  Rule: With an organization to work on

    @id:<profile>.groups.create @behaviour:group-create @harm:sync @quick
    Scenario: A new group is answered with 201 and an id
      No group can be provisioned, so nobody is invited to an organization.

      When I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}"}
        """
      Then the status is 201
      And the response matches:
        """json
        {"id": "#present", "displayName": "${setting.organization}", "members": null}
        """
      And reading "ops" back shows what was sent

    @id:<profile>.groups.<case> @harm:form
    Scenario Outline: A new group <flaw> is refused
      A client that sends this works here, and fails on GitHub.

      When I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", <change>}
        """
      Then the request is refused

      @behaviour:group-create
      Examples:
        | case             | flaw            | change          |
        | requires-schemas | without schemas | "schemas": null |

      @behaviour:group-member
      Examples:
        | case                  | flaw                           | change                          |
        | member-requires-value | with a member that lacks value | "members": [{"display": "Ada"}] |

    @id:<profile>.groups.put-requires-<case> @behaviour:group-put @harm:form
    Scenario Outline: A group's PUT without <attribute> is refused
      A client that leaves it out works here, and fails on GitHub.

      Given I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}"}
        """
      When I replace "ops" without "<attribute>"
      Then the request is refused
      And reading "ops" back shows no change

      Examples:
        | case         | attribute   |
        | schemas      | schemas     |
        | display-name | displayName |

    @id:<profile>.groups.takes-members @behaviour:group-create @behaviour:group-put @behaviour:group-patch @harm:sync @quick
    Scenario: POST, PUT and PATCH each accept a member
      Nobody can be invited to an organization.

      Given users "ada" and "ben"
      When I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", "members": [{"value": "${ada.id}"}]}
        """
      Then the status is 201
      When I replace "ops" with:
        """json
        {"members": [{"value": "${ben.id}"}]}
        """
      Then the status is 200
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the status is 200

    @id:<profile>.groups.create-with-members @should @behaviour:group-create
    Scenario: A new group has the members that were sent
      The first members of a group are never invited.

      Given users "ada" and "ben"
      When I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", "members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:<profile>.groups.put @should @behaviour:group-put
    Scenario: PUT replaces the members
      People stay in an organization that they should have left, or are never invited.

      Given users "ada" and "ben"
      And I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", "members": [{"value": "${ada.id}"}]}
        """
      And reading "ops" back shows exactly the member "ada"
      When I replace "ops" with:
        """json
        {"members": [{"value": "${ben.id}"}]}
        """
      Then the status is 200
      And reading "ops" back shows exactly the member "ben"
      When I replace "ops" without "members"
      Then the request succeeds
      And reading "ops" back shows no members

    # No page shows a group that moves to another organization.
    @id:<profile>.groups.patch-renames @should @behaviour:group-patch @setting:second-organization
    Scenario: PATCH renames a group, which keeps its member
      A group stays with its old organization, or loses its members on the way.

      Given a user "ada"
      And I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", "members": [{"value": "${ada.id}"}]}
        """
      When I patch "ops" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "${setting.second-organization}"}]
        """
      Then the status is 200
      And reading "ops" back shows:
        """json
        {"displayName": "${setting.second-organization}", "members": [{"value": "${ada.id}"}]}
        """

    @id:<profile>.groups.add-members @should @behaviour:group-patch
    Scenario: PATCH adds members, one at a time or in a batch
      People are never invited, or others lose their place.

      Given users "ada", "ben" and "cy"
      And I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}"}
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

    # The page shows no removal, so the RFC's filter and a list in value both pass.
    @id:<profile>.groups.remove-members @should @behaviour:group-patch
    Scenario: PATCH removes a member, and leaves the other
      People stay in an organization that they should have left, or others lose their place.

      Given users "ada" and "ben"
      And I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", "members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
        """
      And if it was refused, I patch "ops" with:
        """json
        [{"op": "remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ben"

    @id:<profile>.groups.delete @behaviour:group-delete
    Scenario: DELETE gives 204, and the group is gone while its member stays
      A deleted group goes on giving access, or its members lose their identities with it.

      Given a user "ada"
      And I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}", "members": [{"value": "${ada.id}"}]}
        """
      When I delete "ops"
      Then the status is 204
      When I read "ops"
      Then the request is refused
      And reading "ada" back shows no change

    # The page's answers show the groups of a user who has only just been invited.
    @id:<profile>.groups.invite @behaviour:invite-groups @behaviour:attributes
    Scenario: A new user shows the groups that it names
      New people join the enterprise, and are invited to no organization.

      Given I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}"}
        """
      When I create a user "ada" with:
        """json
        {"groups": [{"value": "${ops.id}"}]}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"groups": [{"value": "${ops.id}"}]}
        """

    @id:<profile>.groups.user-put-<case> @behaviour:invite-groups @behaviour:put
    Scenario Outline: A user's PUT <title>
      People stay in an organization that they should have left, or are never invited.

      Given I create a group "ops" with:
        """json
        {"displayName": "${setting.organization}"}
        """
      And I create a user "ada" with:
        """json
        {"groups": <before>}
        """
      And reading "ada" back shows:
        """json
        {"groups": <before>}
        """
      When I replace "ada" with:
        """json
        {"groups": <after>}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"groups": <after>}
        """

      Examples:
        | case   | title                                  | before                   | after                    |
        | joins  | with groups puts the user in them      | null                     | [{"value": "${ops.id}"}] |
        | leaves | without groups takes the user from all | [{"value": "${ops.id}"}] | null                     |
