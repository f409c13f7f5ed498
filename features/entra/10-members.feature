@source:tutorial @source:compatibility @needs:groups @harm:access
Feature: Entra ID: group members

  @id:entra.members.add.<id> @must @dialect:<dialect> @harm:data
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

  @id:entra.members.add-several.<id> @must @dialect:<dialect> @harm:data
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

  @id:entra.members.answers-204.default @should @source:advice @dialect:default @harm:form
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
    # An empty group has none to send.
    Given reading "ops" back shows exactly the member "ada"

  # Entra ID retries what is refused. What was answered with success must have happened.
  @id:entra.members.at-once.default @must @source:report-parallel @rfc7644:3.5.2 @dialect:default @harm:data
  Scenario: Members who are added by requests side by side all join
    People miss a group's access at random when several join it in one cycle.

    Given 4 users called "crowd"
    And a group "ops"
    When I patch "ops" for each of "crowd" at once with:
      """json
      [{"op": "Add", "path": "members", "value": [{"value": "${each.id}"}]}]
      """
    Then the server may decline with 409, 412, 429 or 503
    And the request succeeds
    And reading "ops" back shows exactly the members "crowd"

  @dialect:default
  Rule: Without the flag, the members to remove are listed in value

    Background:
      Given users "ada" and "ben"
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
        | case            | title                                                    | operations                                                                                     | members                  |
        | remove          | Removing one member by value leaves the others           | {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}                         | exactly the member "ben" |
        | remove-null-ref | The member to remove may have a null $ref                | {"op": "Remove", "path": "members", "value": [{"$ref": null, "value": "${ben.id}"}]}           | exactly the member "ada" |
        | remove-all      | Removing every member in one operation empties the group | {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]} | no members               |

    @id:entra.members.<case>.default @must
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
        | case        | title                                         | operations                                                                                                                                 | members                                   |
        | add-another | Adding a member keeps the others              | {"op": "Add", "path": "members", "value": [{"value": "${cy.id}"}]}                                                                         | exactly the members "ada", "ben" and "cy" |
        | swap        | One request adds a member and removes another | {"op": "Add", "path": "members", "value": [{"value": "${cy.id}"}]}, {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]} | exactly the members "ben" and "cy"        |

    @id:entra.members.rename.default @must @harm:data
    Scenario: Renaming a group keeps its members
      Everyone in a group loses its access when it is renamed.

      When I patch "ops" with:
        """json
        [{"op": "Replace", "path": "displayName", "value": "${tag}-platform"}]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}-platform"}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.members.with-rename.default @must @source:tutorial @rfc7644:3.5.2
    Scenario: One request renames a group and removes a member
      Someone who leaves a group in the cycle that renames it keeps its access, or the new name is lost.

      When I patch "ops" with:
        """json
        [{"op": "Replace", "path": "displayName", "value": "${tag}-platform"}, {"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}-platform"}
        """
      And reading "ops" back shows exactly the member "ben"

    @id:entra.members.remove-deleted.default @should @source:report-gone-member @harm:sync
    Scenario: A member who has been deleted can still be removed, and the other stays
      Entra ID removes a deleted user from their groups afterwards, so each of those groups fails in every cycle.

      Given I delete "ada"
      And the request succeeds
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ben"

    @id:entra.members.add-again.default @should @source:cycles @rfc7644:3.5.2.1 @harm:sync
    Scenario: Adding a member again changes nothing, and does not stop a new one in the same list
      After a retry or a restart of provisioning, the group fails in every cycle or lists people twice.

      When I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"
      Given a user "cy"
      When I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${cy.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada", "ben" and "cy"

    @id:entra.members.remove-absent.default @should @source:cycles @rfc7644:3.5.2.2
    Scenario: Removing someone who is no member keeps the others, and does not stop another removal
      A retried removal throws others out of the group, or keeps failing while a leaver stays in it.

      Given a user "cy"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${cy.id}"}]}]
        """
      Then the status is 200, 204 or 400
      And reading "ops" back shows exactly the members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${cy.id}"}, {"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ben"

    @id:entra.members.user-agrees.default @should @rfc7643:4.1.2
    Scenario: A removed member no longer shows the group
      The group looks right, and the person still has its access.

      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

  @dialect:aadOptscim062020
  Rule: With the flag, the member to remove is named in a filter

    Background:
      Given users "ada" and "ben"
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
        | case       | title                                                 | operations                                                                                                               | members                  |
        | remove     | Removing one member by filter leaves the others       | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}                                                              | exactly the member "ben" |
        | remove-all | Removing each member in one request empties the group | {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "remove", "path": "members[value eq \"${ben.id}\"]"} | no members               |

    @id:entra.members.<case>.flagged @must
    Scenario Outline: <title>
      Someone who joins does not get the group's access, or the wrong people keep or lose theirs.

      Given a user "cy"
      When I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [<operations>]
        """
      Then the request succeeds
      And reading "ops" back shows <members>

      Examples:
        | case        | title                                         | operations                                                                                                                      | members                                   |
        | add-another | Adding a member keeps the others              | {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]}                                                              | exactly the members "ada", "ben" and "cy" |
        | swap        | One request adds a member and removes another | {"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]}, {"op": "remove", "path": "members[value eq \"${ada.id}\"]"} | exactly the members "ben" and "cy"        |

      @source:validator @source:report-replace @rfc7644:3.5.2.3
      Examples:
        | case    | title                                          | operations                                                             | members                 |
        | replace | Replacing the members leaves only those listed | {"op": "replace", "path": "members", "value": [{"value": "${cy.id}"}]} | exactly the member "cy" |

    @id:entra.members.rename.flagged @must @harm:data
    Scenario: Renaming a group keeps its members
      Everyone in a group loses its access when it is renamed.

      When I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [{"op": "replace", "value": {"displayName": "${tag}-platform"}}]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}-platform"}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.members.in-order.flagged @must @source:validator @rfc7644:3.5.2
    Scenario: Operations on the same member apply in their order
      Someone who joins and leaves within one cycle keeps the group's access, or loses it when it is the other way round.

      When I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}, {"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"
      Given a user "cy"
      When I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${cy.id}"}]}, {"op": "remove", "path": "members[value eq \"${cy.id}\"]"}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"
