@source:tutorial @source:compatibility @needs:groups
Feature: Entra ID: group members

  @id:entra.members.add.<id> @must @dialect:<dialect>
  Scenario Outline: A member is added to an empty group
    Groups stay empty, so nobody gets the access that they grant.

    Given a user "ada"
    And a group "ops"
    When I add the query "<flag>"
    And I patch "ops" with:
      """json
      [{"op": "<op>", "path": "members", "value": [<member>]}]
      """
    Then the status is 200 or 204
    And reading "ops" back shows exactly the member "ada"

    Examples:
      | id      | dialect          | flag             | op  | member                               |
      | default | default          |                  | Add | {"$ref": null, "value": "${ada.id}"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | add | {"value": "${ada.id}"}               |

  @id:entra.members.add-several.<id> @must @dialect:<dialect>
  Scenario Outline: Several members are added in one operation
    Only some of a group's people get its access, and Entra ID reports success.

    Given users "ada" and "ben"
    And a group "ops"
    When I add the query "<flag>"
    And I patch "ops" with:
      """json
      [{"op": "<op>", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

    Examples:
      | id      | dialect          | flag             | op  |
      | default | default          |                  | Add |
      | flagged | aadOptscim062020 | aadOptscim062020 | add |

  @id:entra.members.answers-204.default @should @dialect:default
  Scenario: A group's PATCH does not send the members back
    Each change to a large group returns all of it, which slows every cycle.

    Given a user "ada"
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the request succeeds
    And if the status is 200, the response shows "members" as null

  @dialect:default
  Rule: Without the flag, the members to remove are listed in value

    Background:
      Given users "ada", "ben" and "cy"
      And a group "ops"
      And I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    # Read literally, RFC 7644 §3.5.2.2 has such a remove empty the group.
    @id:entra.members.<case>.default @must
    Scenario Outline: <title>
      People keep access that was taken from them, or others in the group lose theirs.

      When I patch "ops" with:
        """json
        [<operations>]
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case            | title                                                    | operations                                                                                                                                 | members                                   |
        | add-another     | Adding a member keeps the others                         | {"op": "Add", "path": "members", "value": [{"value": "${cy.id}"}]}                                                                         | exactly the members "ada", "ben" and "cy" |
        | remove          | Removing one member by value leaves the others           | {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}                                                                     | exactly the member "ben"                  |
        | remove-null-ref | The member to remove may have a null $ref                | {"op": "Remove", "path": "members", "value": [{"$ref": null, "value": "${ben.id}"}]}                                                       | exactly the member "ada"                  |
        | remove-all      | Removing every member in one operation empties the group | {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}                                             | no members                                |
        | swap            | One request adds a member and removes another            | {"op": "Add", "path": "members", "value": [{"value": "${cy.id}"}]}, {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]} | exactly the members "ben" and "cy"        |
        | rename          | Renaming a group keeps its members                       | {"op": "Replace", "path": "displayName", "value": "${tag}-platform"}                                                                       | exactly the members "ada" and "ben"       |

    @id:entra.members.add-again.default @should @source:cycles @rfc7644:3.5.2.1
    Scenario: Adding a member again changes nothing
      After a retry or a restart of provisioning, the group fails in every cycle or lists people twice.

      When I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.members.remove-absent.default @should @source:cycles @rfc7644:3.5.2.2
    Scenario: Removing someone who is no member does no harm
      A retried removal fails in every cycle, or throws others out of the group.

      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${cy.id}"}]}]
        """
      Then the status is 200, 204 or 400
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.members.user-agrees.default @should @rfc7643:4.1.2
    Scenario: A removed member no longer shows the group
      The group looks right, and the person still has its access.

      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

  @dialect:aadOptscim062020
  Rule: With the flag, the member to remove is named in a filter

    Background:
      Given users "ada", "ben" and "cy"
      And a group "ops"
      And I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.members.<case>.flagged @must
    Scenario Outline: <title>
      People keep access that was taken from them, or others in the group lose theirs.

      When I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [<operations>]
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case        | title                                                 | operations                                                                                                                      | members                                   |
        | add-another | Adding a member keeps the others                      | {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]}                                                              | exactly the members "ada", "ben" and "cy" |
        | remove      | Removing one member by filter leaves the others       | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}                                                                     | exactly the member "ben"                  |
        | remove-all  | Removing each member in one request empties the group | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "remove", "path": "members[value eq \"${ben.id}\"]"}        | no members                                |
        | swap        | One request adds a member and removes another         | {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]}, {"op": "remove", "path": "members[value eq \"${ada.id}\"]"} | exactly the members "ben" and "cy"        |
        | rename      | Renaming a group keeps its members                    | {"op": "replace", "value": {"displayName": "${tag}-platform"}}                                                                  | exactly the members "ada" and "ben"       |

      @source:validator @source:report-replace @rfc7644:3.5.2.3
      Examples:
        | case    | title                                          | operations                                                             | members                 |
        | replace | Replacing the members leaves only those listed | {"op": "replace", "path": "members", "value": [{"value": "${cy.id}"}]} | exactly the member "cy" |
