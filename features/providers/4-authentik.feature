@profile:authentik @must @source:client @harm:sync
Feature: authentik

  It uses PATCH and filters only if /ServiceProviderConfig declares them.

  @id:authentik.config @should
  Scenario: The configuration says whether PATCH and filters work
    authentik takes both for unsupported, so it cannot adopt an existing account or group.

    When I send GET /ServiceProviderConfig
    Then the status is 200
    And the response matches:
      """json
      {"patch": {"supported": "#boolean"}, "filter": {"supported": "#boolean"}, "bulk": {"supported": "#boolean"}}
      """

  @id:authentik.user.adopt @harm:access @quick
  Scenario: A second create gives 409, and a filter with + for its spaces finds the first user
    Someone who has an account already gets a second one, or is never managed, or is given another person's.

    When I send GET /ServiceProviderConfig
    Then the rest applies provided that the response shows "filter.supported" as true
    Given users "ada" and "ben"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the status is 409
    When I add the encoded query "filter=userName+eq+%22${ada.userName}%22"
    And I list users
    Then the results are exactly "ada"

  @id:authentik.user.removed @should
  Scenario: The PUT of a user who was removed in the application gives 404
    authentik creates the account again only after a 404, so the person stays without one.

    Given a user "ada"
    And I delete "ada"
    And "ada" is gone
    When I replace "ada" with:
      """json
      {"id": "${ada.id}"}
      """
    Then the status is 404

  @needs:groups
  Rule: Groups

    # RFC 7643 lets groups share a name. authentik then simply has a group of its own.
    @id:authentik.group.adopt @harm:data
    Scenario: After a 409 for a group, a filter on its displayName finds it
      A group that the application has already is never managed, or another one gets its members.

      When I send GET /ServiceProviderConfig
      Then the rest applies provided that the response shows "filter.supported" as true
      Given groups "ops" and "sales"
      When I create a group "twin" with:
        """json
        {"displayName": "${ops.displayName}"}
        """
      Then the rest applies provided that the request is refused
      And the status is 409
      When I add the encoded query "filter=displayName+eq+%22${ops.displayName}%22"
      And I list groups
      Then the results are exactly "ops"

    @id:authentik.list.groups @should
    Scenario: A plain list of groups has totalResults and Resources
      authentik cannot go through the groups that the application already has.

      Given a group "ops"
      When I list groups
      Then the status is 200
      And the response matches:
        """json
        {"totalResults": {"#ge": 1}, "Resources": {"#size": {"#ge": 1}}}
        """

    @id:authentik.group.rename @harm:data
    Scenario: A group is renamed by a replace that holds its id and schemas, or by a PUT
      The group keeps its old name, and authentik stops before it compares the members.

      Given a group "ops"
      And I define "group" as {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:Group"], "id": "${ops.id}", "displayName": "${tag}-platform", "externalId": "${tag}-ops-ext"}
      When if the server declares "patch.supported", I patch "ops" with:
        """json
        [{"op": "replace", "value": ${group}}]
        """
      And if the server does not declare "patch.supported", I replace "ops" with:
        """json
        ${group}
        """
      And if the server does not declare "patch.supported", if it was refused, I patch "ops" with:
        """json
        [{"op": "replace", "value": ${group}}]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}-platform"}
        """

    # Where PATCH is not declared, it PUTs the group, and tries a PATCH for what that did not do.
    @id:authentik.members.add @harm:data
    Scenario: Members are added by one operation each
      Groups stay empty or incomplete, so people do not get the access that they grant.

      Given users "ada" and "ben"
      And a group "ops"
      When if the server does not declare "patch.supported", I replace "ops" with:
        """json
        {"id": "${ops.id}", "members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
        """
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}, {"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]}]
        """
      Then if the server declares "patch.supported", the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:authentik.members.remove @harm:access @quick
    Scenario: A member is removed by value, and the other stays
      People keep access that was taken from them, or the others in the group lose theirs.

      Given users "ada" and "ben"
      And a group "ops"
      When if the server does not declare "patch.supported", I replace "ops" with:
        """json
        {"id": "${ops.id}", "members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
        """
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}, {"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]}]
        """
      Given reading "ops" back shows exactly the members "ada" and "ben"
      When if the server does not declare "patch.supported", I replace "ops" with:
        """json
        {"members": [{"value": "${ben.id}"}]}
        """
      And I patch "ops" with:
        """json
        [{"op": "remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then if the server declares "patch.supported", the request succeeds
      And reading "ops" back shows exactly the member "ben"

    @id:authentik.members.shown @should @harm:access
    Scenario: A plain read of a group shows its member
      authentik cannot compare the members, so a removal that it missed is never made up for.

      Given a user "ada"
      And a group "ops"
      When if the server does not declare "patch.supported", I replace "ops" with:
        """json
        {"id": "${ops.id}", "members": [{"value": "${ada.id}"}]}
        """
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then reading "ops" back shows:
        """json
        {"members": {"#includes": [{"value": "${ada.id}"}]}}
        """
