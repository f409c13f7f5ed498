@source:protocol @needs:groups
Feature: Okta: group members

  @id:okta.members.add.<dialect> @must @dialect:<dialect> @fault:member-display-refused @fault:<fault> @builds-on:okta.group.rename.<dialect>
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
      | dialect   | send    | before                                     | after | fault                                                                                               |
      | catalogue | patch   | [{"op": "add", "path": "members", "value": | }]    | member-add-crashes patch-add-takes-first-value patch-member-needs-type patch-rejects-lower-case-add |
      | wizard    | replace | {"members":                                | }     | put-members-show-only-on-user                                                                       |

  @dialect:catalogue @builds-on:okta.members.add.catalogue
  Rule: Catalogue integrations send PATCH

    Background:
      Given users "ada", "ben" and "cy"
      And a group "ops"
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}]
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.<case>.catalogue @must @fault:<fault> @builds-on:<base>
    Scenario Outline: <title>
      People keep access that was taken from them, or others in the group lose theirs.

      When I patch "ops" with:
        """json
        [<operations>]
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case        | title                                                   | operations                                                                                                                                                   | members                                   | fault                                                    | base                                                               |
        | add-another | Adding a member keeps the others                        | {"op": "add", "path": "members", "value": [{"value": "${cy.id}", "display": "${cy.userName}"}]}                                                              | exactly the members "ada", "ben" and "cy" | patch-add-replaces                                       |                                                                    |
        | remove      | Removing one member by filter leaves the others         | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}                                                                                                  | exactly the member "ben"                  | patch-remove-ignores-filter member-filter-removes-nobody |                                                                    |
        | swap        | One request removes a member and adds another           | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "add", "path": "members", "value": [{"value": "${cy.id}", "display": "${cy.userName}"}]} | exactly the members "ben" and "cy"        | patch-stops-after-first-operation                        | okta.members.remove.catalogue okta.members.add-another.catalogue   |
        | remove-all  | Removing each member empties the group                  | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "remove", "path": "members[value eq \"${ben.id}\"]"}                                     | no members                                | patch-keeps-last-value                                   | okta.members.swap.catalogue                                        |
        | full-push   | A full push leaves only those listed                    | {"op": "replace", "path": "members", "value": [{"value": "${ben.id}", "display": "${ben.userName}"}, {"value": "${cy.id}", "display": "${cy.userName}"}]}    | exactly the members "ben" and "cy"        | patch-replace-appends patch-rejects-replacing-members    |                                                                    |
        | empty-push  | A full push of nobody empties the group                 | {"op": "replace", "path": "members", "value": []}                                                                                                            | no members                                | patch-skips-empty-list                                   | okta.members.full-push.catalogue okta.members.remove-all.catalogue |
        | rename      | The rename that comes with every push keeps the members | {"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}                                                                         | exactly the members "ada" and "ben"       | patch-replace-empties-group                              | okta.group.same-name.catalogue okta.deactivate.catalogue           |

      @should @source:protocol @rfc7644:3.5.2.1
      Examples:
        | case      | title                                 | operations                                                                                        | members                             | fault                        | base                               |
        | add-again | Adding a member again changes nothing | {"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}]} | exactly the members "ada" and "ben" | patch-add-existing-conflicts | okta.members.add-another.catalogue |

    @id:okta.members.remove-absent.catalogue @should @source:protocol @rfc7644:3.5.2.2 @fault:absent-member-crashes @builds-on:okta.members.remove.catalogue
    Scenario: Removing someone who is no member does no harm
      A retried push fails for good, or throws others out of the group.

      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${cy.id}\"]"}]
        """
      Then the status is 200, 204 or 400
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.user-agrees.catalogue @should @source:report-stale-groups @fault:user-groups-only-grow @builds-on:okta.members.remove.catalogue
    Scenario: A removed member no longer shows the group
      The group looks right, and the person still has its access.

      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
        """
      Then reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

  @dialect:wizard @builds-on:okta.members.add.wizard
  Rule: Wizard integrations PUT the whole group

    Background:
      Given users "ada", "ben" and "cy"
      And a group "ops"
      And I replace "ops" with:
        """json
        {"members": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.members.<case>.wizard @must @fault:<fault> @builds-on:<base>
    Scenario Outline: <title>
      People keep access that was taken from them, or others in the group lose theirs.

      When I replace "ops" with:
        """json
        <change>
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case       | title                                                   | change                                                                                                                  | members                             | fault                                             | base                                              |
        | swap       | A PUT leaves only the members that it lists             | {"members": [{"value": "${ben.id}", "display": "${ben.userName}"}, {"value": "${cy.id}", "display": "${cy.userName}"}]} | exactly the members "ben" and "cy"  | put-only-adds-members put-calls-members-immutable |                                                   |
        | empty-push | A PUT with no members empties the group                 | {"members": []}                                                                                                         | no members                          | put-ignores-empty-arrays                          | okta.members.swap.wizard                          |
        | rename     | A PUT with a new name keeps the members that it repeats | {"displayName": "${tag}-platform"}                                                                                      | exactly the members "ada" and "ben" | rename-empties-group                              | okta.group.rename.wizard okta.members.swap.wizard |

    @id:okta.members.user-agrees.wizard @should @source:report-stale-groups @fault:user-groups-only-grow @builds-on:okta.members.swap.wizard
    Scenario: Users show the group as the PUT left it
      The group looks right, and the wrong people have its access.

      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I replace "ops" with:
        """json
        {"members": [{"value": "${cy.id}", "display": "${cy.userName}"}]}
        """
      Then reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """
      And reading "cy" back shows:
        """json
        {"groups": {"#includes": [{"value": "${ops.id}"}]}}
        """

  Rule: A push changes nothing but membership

    @id:okta.members.keep-roles.catalogue @should @source:report-roles @dialect:catalogue @fault:group-rename-resets-roles
    @builds-on:okta.members.add.catalogue @builds-on:okta.group.same-name.catalogue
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
      When I read "ada"
      Then the rest applies only if the response has "roles"
      When I remember "roles" as "roles"
      And I patch "ops" with:
        """json
        [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}]
        """
      Then reading "ada" back shows:
        """json
        {"roles": ${roles}}
        """
