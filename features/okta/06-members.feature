@source:protocol @needs:groups @harm:access
Feature: Okta: group members

  @id:okta.members.add.<dialect> @must @dialect:<dialect> @harm:data
  Scenario Outline: Members with a value and a display join an empty group
    Pushed groups stay empty, so nobody gets the access that they grant.

    Given users "ada" and "ben"
    And a group "ops"
    When I <send> "ops" with:
      """json
      <before> [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}] <after>
      """
    Then the status is 200 or 204
    And reading "ops" back shows exactly the members "ada" and "ben"

    Examples:
      | dialect   | send    | before                                     | after |
      | catalogue | patch   | [{"op": "add", "path": "members", "value": | }]    |
      | wizard    | replace | {"members":                                | }     |

  @dialect:catalogue
  Rule: Catalogue integrations send PATCH

    Background:
      Given users "ada" and "ben"
      And a group "ops"
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}]
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.<case>.catalogue @must
    Scenario Outline: <title>
      People keep access that was taken from them, or others in the group lose theirs.

      When I patch "ops" with:
        """json
        [<operations>]
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case       | title                                                   | operations                                                                                                               | members                             |
        | remove     | Removing one member by filter leaves the others         | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}                                                              | exactly the member "ben"            |
        | remove-all | Removing each member empties the group                  | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "remove", "path": "members[value eq \"${ben.id}\"]"} | no members                          |
        | empty-push | A full push of nobody empties the group                 | {"op": "replace", "path": "members", "value": []}                                                                        | no members                          |
        | rename     | The rename that comes with every push keeps the members | {"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}                                     | exactly the members "ada" and "ben" |

    @id:okta.members.<case>.catalogue @must
    Scenario Outline: <title>
      Someone who joins does not get the group's access, or the wrong people keep or lose theirs.

      Given a user "cy"
      When I patch "ops" with:
        """json
        [<operations>]
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case        | title                                         | operations                                                                                                                                                   | members                                   |
        | add-another | Adding a member keeps the others              | {"op": "add", "path": "members", "value": [{"value": "${cy.id}", "display": "${cy.userName}"}]}                                                              | exactly the members "ada", "ben" and "cy" |
        | swap        | One request removes a member and adds another | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "add", "path": "members", "value": [{"value": "${cy.id}", "display": "${cy.userName}"}]} | exactly the members "ben" and "cy"        |
        | full-push   | A full push leaves only those listed          | {"op": "replace", "path": "members", "value": [{"value": "${ben.id}", "display": "${ben.userName}"}, {"value": "${cy.id}", "display": "${cy.userName}"}]}    | exactly the members "ben" and "cy"        |

    @id:okta.members.add-again.catalogue @should @source:protocol @rfc7644:3.5.2.1 @harm:sync
    Scenario: Adding a member again changes nothing
      A retried push fails for good, or lists people twice.

      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.remove-absent.catalogue @should @source:protocol @rfc7644:3.5.2.2
    Scenario: Removing someone who is no member succeeds or finds no target, and keeps the others
      A retried push fails for good, or throws others out of the group.

      Given a user "cy"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${cy.id}\"]"}]
        """
      Then if it was refused, the request is refused with 400 "noTarget"
      And reading "ops" back shows exactly the members "ada" and "ben"

    # The server may refuse the push, pass over the stranger or keep them. The second request evens that out.
    @id:okta.members.unknown-in-push.catalogue @must @source:report-unknown-member @rfc7644:3.5.2 @harm:data
    Scenario: An unknown id in a full push does not cost the members their place
      One account that was removed in the application takes a group's access from everyone else.

      When I patch "ops" with:
        """json
        [{"op": "replace", "path": "members", "value": [{"value": "${unknownId}"}, {"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
        """
      And if it succeeded, I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${unknownId}\"]"}]
        """
      Then reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.user-agrees.catalogue @should @source:report-stale-groups
    Scenario: A removed member no longer shows the group
      The group looks right, and the person still has its access.

      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

  @dialect:wizard
  Rule: Wizard integrations PUT the whole group

    Background:
      Given users "ada" and "ben"
      And a group "ops"
      And I replace "ops" with:
        """json
        {"members": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.swap.wizard @must
    Scenario: A PUT leaves only the members that it lists
      People keep access that was taken from them, or someone who joins does not get it.

      Given a user "cy"
      When I replace "ops" with:
        """json
        {"members": [{"value": "${ben.id}", "display": "${ben.userName}"}, {"value": "${cy.id}", "display": "${cy.userName}"}]}
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ben" and "cy"

    @id:okta.members.empty-push.wizard @must
    Scenario: A PUT with no members empties the group
      The last people to leave a group keep its access.

      When I replace "ops" with:
        """json
        {"members": []}
        """
      Then the request succeeds
      And reading "ops" back shows no members

    @id:okta.members.rename.wizard @must @harm:data
    Scenario: A PUT with a new name keeps the members that it repeats
      Everyone in a group loses its access when it is renamed.

      When I replace "ops" with:
        """json
        {"displayName": "${tag}-platform"}
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}-platform"}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.user-agrees.wizard @should @source:report-stale-groups
    Scenario: Users show the group as the PUT left it
      The group looks right, and the wrong people have its access.

      When I read "ada"
      Then the rest applies only if the response has "groups"
      Given a user "cy"
      When I replace "ops" with:
        """json
        {"members": [{"value": "${cy.id}", "display": "${cy.userName}"}]}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """
      And reading "cy" back shows:
        """json
        {"groups": {"#includes": [{"value": "${ops.id}"}]}}
        """

  Rule: A push changes nothing but membership

    @id:okta.members.keep-roles.catalogue @should @source:report-roles @dialect:catalogue @harm:data
    Scenario: The rename that comes with every push leaves the members' roles alone
      Administrators are demoted whenever anyone joins or leaves one of their groups.

      When I create a user "ada" with:
        """json
        {"roles": [{"value": "admin"}]}
        """
      Then the server may decline with 400 or 422
      Given a group "ops"
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}]}]
        """
      And reading "ops" back shows exactly the member "ada"
      When I read "ada"
      Then the rest applies only if the response has "roles"
      When I remember "roles" as "roles"
      And I patch "ops" with:
        """json
        [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"roles": ${roles}}
        """
