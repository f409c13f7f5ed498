@source:tutorial @needs:groups @harm:sync
Feature: Entra ID: groups

  @id:entra.group.create @must
  Scenario: A group is created without members
    No group reaches the application, because Entra ID creates it first and fills it later.

    Given I use the whole fixture
    When I create a group "ops"
    Then the status is 201
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}, "members": null}
      """

  @id:entra.group.microsoft-schema @must
  Scenario: Microsoft's own schema URI in a new group is tolerated
    No group reaches the application.

    When I create a group "ops" with:
      """json
      {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:Group", "http://schemas.microsoft.com/2006/11/ResourceManagement/ADSCIM/2.0/Group"]}
      """
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}}
      """

  @id:entra.group.keeps-external-id @should @source:example @harm:data
  Scenario: A new group keeps its externalId
    Entra ID sends the same update again and again, and cannot match groups by their object id.

    Given I use the whole fixture
    When I create a group "ops"
    Then reading "ops" back shows:
      """json
      {"externalId": "${ops.externalId}"}
      """

  @id:entra.group.<case> @must @harm:data
  Scenario Outline: A group is found by <what>
    Entra ID does not recognise an existing group, or fills the wrong one with members.

    Given a group "ops" with:
      """json
      {"displayName": "${tag} research & sales"}
      """
    And a group "other" with:
      """json
      {"displayName": "${tag} research & sales 2"}
      """
    When I add the query "excludedAttributes=members"
    And I filter groups by displayName eq "<name>"
    Then the results are exactly "ops"

    Examples:
      | case  | what            | name               |
      | match | its displayName | ${ops.displayName} |

    @should @source:validator @rfc7643:8.7.1
    Examples:
      | case             | what                                   | name                      |
      | match-other-case | its displayName in another letter case | ${ops.displayName\|upper} |

  # RFC 7643 lets groups share a name. Entra ID does not.
  @id:entra.group.duplicate @must @harm:data
  Scenario: A second group with the same displayName is refused
    Entra ID matches groups by name, so it stops provisioning both or mixes up their members.

    Given a group "ops"
    When I create a group "twin" with:
      """json
      {"displayName": "${ops.displayName}"}
      """
    Then the request is refused
    And reading "ops" back shows no change

  @id:entra.group.duplicate-is-409 @should @source:validator @harm:form
  Scenario: A duplicate group is refused with 409
    Microsoft's validator fails the server, and the provisioning log does not name the conflict.

    Given a group "ops"
    When I create a group "twin" with:
      """json
      {"displayName": "${ops.displayName}"}
      """
    Then the status is 409

  @id:entra.group.rename.<id> @must @dialect:<dialect> @harm:data
  Scenario Outline: A group is renamed
    The group keeps its old name in the application.

    Given a group "ops"
    When I add the query "<flag>"
    And I patch "ops" with:
      """json
      [<operation>]
      """
    Then the status is 200 or 204
    And reading "ops" back shows only this change:
      """json
      {"displayName": "${tag}-platform"}
      """

    Examples:
      | id      | dialect          | flag             | operation                                                            |
      | default | default          |                  | {"op": "Replace", "path": "displayName", "value": "${tag}-platform"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | {"op": "replace", "value": {"displayName": "${tag}-platform"}}       |

  @id:entra.group.rename-to-taken.<id> @must @dialect:<dialect> @harm:data
  Scenario Outline: A group cannot be renamed to the name of another
    Entra ID matches groups by name, so it stops provisioning both or mixes up their members.

    Given groups "ops" and "sales"
    And I define "name" as "${tag}-platform"
    And I add the query "<flag>"
    And I patch "ops" with:
      """json
      [<operation>]
      """
    And reading "ops" back shows:
      """json
      {"displayName": "${name}"}
      """
    When I define "name" as "${sales.displayName}"
    And I add the query "<flag>"
    And I patch "ops" with:
      """json
      [<operation>]
      """
    Then the request is refused
    And reading "ops" back shows no change

    Examples:
      | id      | dialect          | flag             | operation                                                    |
      | default | default          |                  | {"op": "Replace", "path": "displayName", "value": "${name}"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | {"op": "replace", "value": {"displayName": "${name}"}}       |

  @id:entra.group.external-id.flagged @should @source:validator @dialect:aadOptscim062020 @harm:data
  Scenario: A group's externalId is changed without a path
    Microsoft's validator fails the server, and a group that existed before provisioning is never tied to its object id.

    Given a group "ops"
    When I add the query "aadOptscim062020"
    And I patch "ops" with:
      """json
      [{"op": "replace", "value": {"externalId": "${tag}-new"}}]
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"externalId": "${tag}-new"}
      """

  @id:entra.delete.empty-group @must @harm:access
  Scenario: A deleted group without members is gone
    A group that was deleted in the directory stays in the application, with the rights that it was given.

    Given a group "ops"
    When I delete "ops"
    Then the request succeeds
    And "ops" is gone

  Rule: A group that has members

    # These hold in both dialects, so either may fill the group.
    Background:
      Given a user "ada"
      And a group "ops"
      When I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      And if it was refused, I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Given the request succeeds
      And reading "ops" back shows exactly the member "ada"

    @id:entra.group.read-without-members @must @harm:data
    Scenario: excludedAttributes=members leaves the members out of a read
      Every cycle fetches whole groups, and Entra ID has been seen to answer that by replacing the members with a single one.

      When I read "ops" with "excludedAttributes=members"
      Then the status is 200
      And the response matches:
        """json
        {"displayName": "#present", "members": null}
        """

    @id:entra.group.match-without-members @must @harm:data
    Scenario: excludedAttributes=members leaves the members out of a query
      Every cycle fetches whole groups, and Entra ID has been seen to answer that by replacing the members with a single one.

      When I add the query "excludedAttributes=members"
      And I filter groups by displayName eq "${ops.displayName}"
      Then the response shows "Resources" as [{"id": "${ops.id}", "displayName": "#present", "members": null}]

    # The tutorial says that Entra ID asks this, but does not show the query's text.
    @id:entra.group.member-check @should @source:example
    Scenario: A query tells whether a user is a member
      Entra ID may ask this before it changes a membership, so the change fails or is skipped.

      Given a user "ben"
      When I add the query "excludedAttributes=members"
      And I filter groups by id eq "${ops.id}" and members eq "${ada.id}"
      Then the results are exactly "ops"
      When I add the query "excludedAttributes=members"
      And I filter groups by id eq "${ops.id}" and members eq "${ben.id}"
      Then there are no results

    @id:entra.delete.group @must @harm:access
    Scenario: A deleted group is gone, and its members keep their accounts
      The group goes on granting access, or its members lose their accounts with it.

      When I delete "ops"
      Then the request succeeds
      And "ops" is gone
      And reading "ada" back shows no change

    @id:entra.delete.member @must @harm:access
    Scenario: A user who is still in a group can be deleted
      The account stays, and its deletion fails in every cycle until Entra ID puts the whole job in quarantine.

      When I delete "ada"
      Then the request succeeds
      And "ada" is gone
