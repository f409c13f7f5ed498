@rfc7643:4.2
Feature: RFC 7643 §4.2 Groups and their members

  @id:rfc.response.group-schema @must @covers:7643-2.3-json-types,7643-2.4-objects-are-complex @fault:members-are-bare-ids
  Scenario: A group has a displayName, and each attribute has its type
    Clients with typed models cannot parse the response.

    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}"}]}
      """
    Then every response keeps the rule "group-schema"

  # The server may refuse the write, or supply a name itself.
  @id:rfc.group.display-name-required @must @builds-on:rfc.create.group,rfc.response.group-schema.displayname-missing
  @covers:7643-4.2-display-name-required @fault:group-name-is-optional
  Scenario: No group is created without a displayName
    When I create a group "ops" with:
      """json
      {"displayName": null, "externalId": "${tag}-ops"}
      """
    Then if it succeeded, reading "ops" back shows:
      """json
      {"displayName": "#present"}
      """

  @builds-on:rfc.create.group-with-members
  Rule: A member is a reference

    @id:rfc.group.member-in-full @must @needs:Group.members.$ref,Group.members.type @builds-on:rfc.meta.user-location
    @covers:7643-4.2-members-value-is-id,7643-2.4-standard-sub-attributes @fault:refuses-member-references
    Scenario: A member can be given with its $ref and type
      Given a user "ada"
      When I create a group "ops" with:
        """json
        {"members": [{"value": "${ada.id}", "$ref": "${base}/Users/${ada.id|path}", "type": "User"}]}
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.group.member-reference @must @rfc7643:4.2 @rfc7643:2.3.7 @builds-on:rfc.meta.user-location @fault:member-ref-names-group,location-has-wrong-base
    @covers:7643-4.2-members-ref,7643-2.3.7-uri,7643-2.3.7-relative-base,7643-2.3.7-http-addressable,7643-2.3.7-dereferences
    Scenario: A member's $ref leads to that user
      Given a user "ada"
      And a group "ops" with the member "ada"
      When I read "ops"
      Then the rest applies only if the response has "members.0.$ref"
      When I remember "members.0.$ref" as "reference"
      And I send GET ${reference}
      Then the status is 200
      And the response shows "id" as "${ada.id}"

    @id:rfc.group.nested @should @covers:7643-4.2-nested-groups @fault:drops-nested-groups,nested-group-is-typed-user
    Scenario: A group as a member is refused, or shown as a group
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

  @rfc7643:4.1.2 @needs:User.groups @builds-on:rfc.create.group-with-members
  Rule: A user's groups mirror the groups' members

    @id:rfc.user.groups @should @covers:7643-4.1.2-groups-filled @fault:user-groups-stay-empty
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
    @id:rfc.user.groups-by-id @must @fault:user-groups-hold-names,user-groups-ref-names-user,direct-groups-are-indirect
    @fault:user-groups-hold-only-one
    @covers:7643-4.1.2-groups,7643-4.1.2-groups-value-is-id,7643-4.1.2-groups-ref,7643-4.1.2-groups-types
    Scenario: groups names a member's groups by id, and no others
      Given a user "ada"
      And a group "ops" with the member "ada"
      And a group "art" with the member "ada"
      And I create a group "dev"
      When I read "ada"
      Then the rest applies only if the response has "groups"
      And reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${dev.id}"}], "#includes": [{"value": "${art.id}"}, {
          "value": "${ops.id}",
          "type": {"#not": {"#ignoring-case": "indirect"}},
          "$ref": {"#any": [null, {"#contains": "Groups/"}]}
        }]}}
        """

    @id:rfc.user.groups-follow-put @must @builds-on:rfc.user.groups-by-id,rfc.replace.no-members
    @covers:7643-4.1.2-groups,7643-4.1.2-groups-direct-modifiable @fault:user-groups-only-grow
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

    @id:rfc.user.groups-follow-delete @must @rfc7643:4.1.2 @rfc7644:3.6 @builds-on:rfc.user.groups-by-id,rfc.user.groups-follow-put,rfc.delete.group
    @builds-on:rfc.delete.group-keeps-users
    @covers:7643-4.1.2-groups @fault:user-groups-only-grow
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

    @id:rfc.user.indirect-groups @must @builds-on:rfc.group.nested @covers:7643-4.1.2-groups-types @fault:indirect-groups-are-direct
    Scenario: A membership through a nested group is not called direct
      Given a user "ada"
      And a group "inner" with the member "ada"
      When I create a group "outer" with:
        """json
        {"members": [{"value": "${inner.id}", "type": "Group"}]}
        """
      Then the server may decline with 400, 404 or 501
      When I read "ada"
      Then the rest applies only if the response has "groups"
      And the response shows "groups" as {"#excludes": [{"value": "${outer.id}", "type": {"#ignoring-case": "direct"}}]}
