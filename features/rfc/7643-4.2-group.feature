@harm:form @rfc7643:4.2
Feature: RFC 7643 §4.2 Groups and their members

  @id:rfc.response.group-schema @must @harm:sync
  Scenario: A group has a displayName, and each attribute has its type
    Clients with typed models cannot parse the response.

    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}"}]}
      """
    Then every response keeps the rule "group-schema"

  # The server may refuse the write, or supply a name itself.
  @id:rfc.group.display-name-required @must
  Scenario: No group is created without a displayName
    A group can exist that no lookup finds.

    When I create a group "ops" with:
      """json
      {"displayName": null, "externalId": "${tag}-ops-ext"}
      """
    Then if it succeeded, reading "ops" back shows:
      """json
      {"displayName": "#present"}
      """

  Rule: A member is a reference

    @id:rfc.group.member-in-full @must @harm:sync @needs:Group.members.$ref,Group.members.type
    Scenario: A member can be given with its $ref and type
      A client that describes members in full cannot create groups.

      Given a user "ada"
      When I create a group "ops" with:
        """json
        {"members": [{"value": "${ada.id}", "$ref": "${base}/Users/${ada.id|path}", "type": "User"}]}
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.group.member-reference @must @rfc7643:4.2 @rfc7643:2.3.7
    Scenario: A member's $ref leads to that user
      A client that follows a member's $ref does not reach that user.

      Given a user "ada"
      And a group "ops" with the member "ada"
      When I read "ops"
      Then the rest applies only if the response has "members.0.$ref"
      When I remember "members.0.$ref" as "reference"
      And I send GET ${reference}
      Then the status is 200
      And the response shows "id" as "${ada.id}"

    @id:rfc.group.nested @should @rfc7643:4.2 @source:practice
    Scenario: A group as a member is refused, or shown as a group
      A nested group is dropped without a word, or taken for a user.

      Given a group "inner"
      When I create a group "outer" with:
        """json
        {"members": [{"value": "${inner.id}", "type": "Group"}]}
        """
      Then the server may decline with 400, 404 or 501
      And the request succeeds
      And reading "outer" back shows:
        """json
        {"members": [{
          "value": "${inner.id}",
          "type": {"#any": [null, {"#ignoring-case": "Group"}]},
          "$ref": {"#any": [null, {"#contains": "Groups/"}]}
        }]}
        """

  @rfc7643:4.1.2 @needs:User.groups
  Rule: A user's groups mirror the groups' members

    @id:rfc.user.groups @should @rfc7643:4.1.2 @source:practice
    Scenario: A server that declares groups shows them on a member
      Clients that read memberships from the user see none.

      Given a user "ada"
      When I create a group "ops" with:
        """json
        {"members": [{"value": "${ada.id}"}]}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"groups": "#present"}
        """

    # A server may add groups of its own, such as one for everybody.
    @id:rfc.user.groups-by-id @must
    Scenario: groups names a member's groups by id, and no others
      A client that reads memberships from the user gets the wrong groups.

      Given a user "ada"
      And a group "ops" with the member "ada"
      And a group "art" with the member "ada"
      And I create a group "dev"
      When I read "ada"
      Then the rest applies only if the response has "groups"
      And the response matches:
        """json
        {"groups": {"#excludes": [{"value": "${dev.id}"}], "#includes": [{"value": "${art.id}"}, {
          "value": "${ops.id}",
          "type": {"#not": {"#ignoring-case": "indirect"}},
          "$ref": {"#any": [null, {"#contains": "Groups/"}]}
        }]}}
        """

    @id:rfc.user.groups-follow-put @must @harm:access
    Scenario: A member whom a PUT removes no longer shows the group
      The group looks right, and the person keeps its access.

      Given a user "ada"
      And a group "ops" with the member "ada"
      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I replace "ops" with:
        """json
        {"members": []}
        """
      Then reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

    @id:rfc.user.groups-follow-delete @must @harm:access @rfc7643:4.1.2 @rfc7644:3.6
    Scenario: A deleted group is no longer among a user's groups
      People keep the access of a group that is gone.

      Given a user "ada"
      And a group "ops" with the member "ada"
      When I read "ada"
      Then the rest applies only if the response has "groups"
      When I delete "ops"
      Then reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

    @id:rfc.user.indirect-groups @must
    Scenario: A membership through a nested group is not called direct
      A client tries to remove the user from a group that does not list them.

      Given a user "ada"
      And a group "inner" with the member "ada"
      When I create a group "outer" with:
        """json
        {"members": [{"value": "${inner.id}", "type": "Group"}]}
        """
      Then the server may decline with 400, 404 or 501
      And the request succeeds
      When I read "ada"
      Then the rest applies only if the response has "groups"
      And the response shows "groups" as {"#excludes": [{"value": "${outer.id}", "type": {"#ignoring-case": "direct"}}]}
