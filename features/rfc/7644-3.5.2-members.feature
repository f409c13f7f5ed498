@harm:access @needs:patch,groups
Feature: RFC 7644 §3.5.2 PATCH of groups and their members

  @id:rfc.patch.add-member @must @harm:data @rfc7644:3.5.2.1
  Scenario: Adding a member keeps the others
    People do not get the access that they were given, or others lose theirs.

    Given users "ada" and "ben"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

  # The examples of this section send $ref. They send display too, which a server may declare read-only.
  @id:rfc.patch.add-first-members @must @harm:data @rfc7644:3.5.2.1
  Scenario: Several members can be added to an empty group at once
    People do not get the access that they were given.

    Given users "ada" and "ben"
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [
        {"value": "${ada.id}", "$ref": "${base}/Users/${ada.id|path}"},
        {"value": "${ben.id}"}
      ]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

  @id:rfc.patch.add-existing-member @should @harm:sync @rfc7644:3.5.2.1
  Scenario: Adding an old member beside a new one succeeds, and lists each once
    Identity providers repeat an add when they retry, and the new member beside it never joins or the old one is listed twice.

    Given users "ada" and "ben"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

  # A group that now lists the member twice did change; add-existing-member reports that.
  @id:rfc.patch.add-existing-member-keeps-timestamp @must @harm:form @rfc7644:3.5.2.1
  Scenario: Adding an old member leaves the group's lastModified alone
    Clients that poll for changes fetch the group again after every sync.

    Given a user "ada"
    And a group "ops" with the member "ada"
    And the rest applies only if the response has "meta.lastModified"
    And I define "before" as "${ops.meta.lastModified}"
    And I wait for the clock to move on
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the rest applies provided that the request succeeds
    And the rest applies provided that reading "ops" back shows exactly the member "ada"
    And reading "ops" back shows:
      """json
      {"meta": {"lastModified": {"#eq": "${before}"}}}
      """

  @id:rfc.patch.add-members-in-parallel @must @harm:data @rfc7644:3.5.2
  Scenario: Members that are added at the same time all join
    Each request is answered with success, and some of the people never join.

    Given 3 users called "crowd"
    And a group "ops"
    When I patch "ops" for each of "crowd" at once with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${each.id}"}]}]
      """
    Then the server may decline with 409 or 412
    And the request succeeds
    And reading "ops" back shows exactly the members "crowd"

  @id:rfc.patch.remove-one-member @must @rfc7644:3.5.2.2
  Scenario: Removing one member by filter leaves the others
    Someone keeps access that was withdrawn, or the rest of the group loses theirs.

    Given users "ada" and "ben"
    And a group "ops" with members "ada" and "ben"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ben"

  @id:rfc.patch.remove-members-by-or @must @rfc7644:3.5.2.2
  Scenario: A filter with "or" removes each member that it names
    Someone keeps access that was withdrawn.

    Given users "ada" and "ben"
    And a group "ops" with members "ada" and "ben"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\" or value eq \"${ben.id}\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ops" back shows no members

  @id:rfc.patch.remove-last-member @must @rfc7644:3.5.2.2 @needs:Group.members/returned=default
  Scenario: Removing the last member empties that group, and leaves the user in its others
    The last member keeps access that was withdrawn, or loses other groups too.

    Given a user "ada"
    And a group "ops" with the member "ada"
    And a group "dev" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"members": null}
      """
    And reading "dev" back shows exactly the member "ada"
    And reading "ada" back shows no change

  @id:rfc.patch.remove-all-members @must @rfc7644:3.5.2.2 @needs:Group.members/returned=default
  Scenario: Removing members without a filter empties the group, also before an add
    People keep the access of a group that was emptied.

    Given users "ada" and "ben"
    And a group "ops" with members "ada" and "ben"
    When I patch "ops" with:
      """json
      [
        {"op": "remove", "path": "members"},
        {"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]}
      ]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ben"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members"}]
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"members": null}
      """

  @id:rfc.patch.remove-non-member @must @harm:data @rfc7644:3.5.2.2
  Scenario: Removing someone who is not a member leaves the group as it is
    A removal that is sent twice takes the access of others.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${unknownId}\"]"}]
      """
    Then reading "ops" back shows exactly the member "ada"

  @id:rfc.patch.remove-non-member-status @should @harm:sync @rfc7644:3.5.2.2
  Scenario: Removing someone who is not a member succeeds, or is refused as noTarget
    A removal that is sent twice stops the sync.

    Given a user "ada"
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    Then if it was refused, the request is refused with 400 "noTarget"

  @id:rfc.patch.replace-members @must @rfc7644:3.5.2.3
  Scenario: Replacing members leaves exactly the new list, even an empty one
    People who were taken out of the group keep its access.

    Given users "ada", "ben" and "cy"
    And a group "ops" with members "ada" and "ben"
    When I patch "ops" with:
      """json
      [{"op": "replace", "path": "members", "value": [{"value": "${ben.id}"}, {"value": "${cy.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ben" and "cy"
    When I patch "ops" with:
      """json
      [{"op": "replace", "path": "members", "value": []}]
      """
    Then the request succeeds
    And reading "ops" back shows no members

  @id:rfc.patch.members-without-path @must @rfc7644:3.5.2.1 @rfc7644:3.5.2.3
  Scenario: Members can be added and replaced without a path
    People do not join, or keep access that was withdrawn.

    Given users "ada" and "ben"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "add", "value": {"members": [{"value": "${ben.id}"}]}}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"
    When I patch "ops" with:
      """json
      [{"op": "replace", "value": {"members": [{"value": "${ben.id}"}]}}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ben"

  @id:rfc.patch.rename-group @must @harm:data @rfc7644:3.5.2.3
  Scenario: Renaming a group, with or without a path, keeps its members
    A new name does not arrive, or everyone loses the access of the group when it does.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "${tag}-support"}]
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"displayName": "${tag}-support"}
      """
    When I patch "ops" with:
      """json
      [{"op": "replace", "value": {"displayName": "${tag}-service"}}]
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"displayName": "${tag}-service"}
      """

  @id:rfc.patch.remove-group-name @must @harm:form @rfc7644:3.5.2.2
  Scenario: Removing a group's displayName is refused
    A group is left that no lookup finds, or the client is told that the name has gone.

    Given a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "displayName"}]
      """
    Then the request is refused
    And reading "ops" back shows no change

  @id:rfc.patch.member-is-immutable @must @harm:form @rfc7643:4.2 @rfc7644:3.5.2 @needs:Group.members.value/mutability=immutable
  Scenario: A member's value cannot be edited
    One member turns into another without being removed or added.

    Given users "ada" and "ben"
    And a group "ops" with the member "ada"
    When I patch "ops" with:
      """json
      [{"op": "replace", "path": "members[value eq \"${ada.id}\"].value", "value": "${ben.id}"}]
      """
    Then reading "ops" back shows exactly the member "ada"

  @id:rfc.patch.user-keeps-memberships @must @harm:data @rfc7644:3.5.2.3
  Scenario: Patching a user leaves the user in its groups
    Every update of a profile takes away the person's access.

    Given a user "ada"
    And a group "ops" with the member "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"

  @id:rfc.patch.groups-follow-members @must @rfc7643:4.1.2 @needs:User.groups
  Scenario: A user's groups follow a change of members
    The group looks right while the user's own record still grants the old access.

    Given users "ada" and "ben"
    And a group "ops" with the member "ada"
    And I read "ada"
    And the rest applies only if the response has "groups"
    When I patch "ops" with:
      """json
      [
        {"op": "remove", "path": "members[value eq \"${ada.id}\"]"},
        {"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
      """
    And reading "ben" back shows:
      """json
      {"groups": {"#includes": [{"value": "${ops.id}"}]}}
      """
