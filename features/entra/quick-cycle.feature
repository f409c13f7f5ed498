# These run in turn on the same two users and one group.
@quick @opt-in:quick @source:tutorial @requests:64
Feature: Entra ID, in brief

  @id:entra.quick.create @must @harm:sync
  Scenario: A user is created from Entra ID's request, with its meta, empty roles and charset
    New employees get no account.

    Given I use the whole fixture
    When I add the header "Content-Type: application/scim+json; charset=utf-8"
    And I create a user "ada" with:
      """json
      {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", "${enterprise}"]}
      """
    Then the status is 201
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}, "active": true}
      """

  @id:entra.quick.first-email @should @harm:data @source:report-entry-in-parts @dialect:default
  Scenario: Several adds on a filtered path build the first email
    Someone who gets a mailbox after their account never gets its address in the application.

    When I create a user "ben" without "emails"
    Then the server may decline with 400 or 422
    And the request succeeds
    When I patch "ben" with:
      """json
      [
        {"op": "Add", "path": "emails[type eq \"work\"].primary", "value": "true"},
        {"op": "Add", "path": "emails[type eq \"work\"].value", "value": "${tag}-mailbox@${domain}"}
      ]
      """
    Then the request succeeds
    And reading "ben" back shows:
      """json
      {"emails": {"#includes": [{"type": "work", "value": "${tag}-mailbox@${domain}"}], "#each": {"value": "#present"}}, "value": null, "primary": null}
      """

  @harm:access
  Rule: Matching

    Background:
      Given users "ada" and "ben"

    @id:entra.quick.match-user-name @must
    Scenario: A user is found by userName
      Entra ID does not recognise an existing account, so it never disables it, or it takes over someone else's.

      When I filter users by userName eq "${ada.userName}"
      Then the results are exactly "ada"

    @id:entra.quick.match-external-id @must
    Scenario: A user is found by externalId
      Where a customer matches by externalId, an existing account is never disabled, or someone else's is taken.

      When I filter users by externalId eq "${ada.externalId}"
      Then the results are exactly "ada"

    @id:entra.quick.match-work-email @should @harm:sync @source:advice @needs:User.emails
    Scenario: A user is found by work email
      A customer who matches by email cannot provision anyone.

      When I filter users by emails[type eq "work"].value eq "${ada.emails.0.value}"
      Then the results are exactly "ada"

    @id:entra.quick.plus-for-space @should @harm:sync @source:report-plus
    Scenario: A filter whose spaces are written as plus signs is understood
      Entra ID has been seen to encode every filter like this, so no user would be matched.

      When I add the encoded query "filter=userName+eq+%22${ada.userName}%22"
      And I list users
      Then the results are exactly "ada"

  @harm:data
  Rule: Updating

    Background:
      Given a user "ada"

    @id:entra.quick.update @must @dialect:default
    Scenario: One request with "Replace" changes an attribute, the work email and a part of the name
      Changes of a cycle never arrive, or only some do.

      When I patch "ada" with:
        """json
        [
          {"op": "Replace", "path": "${plain}", "value": "adah lovelace ${tag}"},
          {"op": "Replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"},
          {"op": "Replace", "path": "name.familyName", "value": "lovelace"}
        ]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {
          "${plain}": "adah lovelace ${tag}", "emails": [{"type": "work", "value": "${tag}-new@${domain}"}],
          "name": {"familyName": "lovelace", "formatted": "#anything"}
        }
        """

    @id:entra.quick.display-name @should @source:advice @dialect:default
    Scenario: "Replace" changes displayName and externalId
      The application goes on showing the old name, or the account no longer matches.

      When I patch "ada" with:
        """json
        [{"op": "Replace", "path": "displayName", "value": "countess ${tag}"}, {"op": "Replace", "path": "externalId", "value": "${tag}-New"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"displayName": "countess ${tag}", "externalId": "${tag}-New"}
        """

    @id:entra.quick.new-entry @should @source:report-new-entry @dialect:default
    Scenario: "Add" on a filtered path creates a missing phone number
      A number that is filled in after the first cycle never arrives, and may fail the whole update.

      When I patch "ada" with:
        """json
        [{"op": "Add", "path": "phoneNumbers[type eq \"mobile\"].value", "value": "+12025550178"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"phoneNumbers": [{"type": "mobile", "value": "+12025550178"}]}
        """

    @id:entra.quick.dotted-keys @must @source:compatibility @dialect:aadOptscim062020
    Scenario: A replace without a path takes dotted keys
      A new name never arrives, or is stored beside the real one.

      When I add the query "aadOptscim062020"
      And I patch "ada" with:
        """json
        [{"op": "replace", "value": {"${plain}": "augusta king ${tag}", "name.givenName": "augusta"}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${plain}": "augusta king ${tag}", "name": {"givenName": "augusta", "formatted": "#anything"}}
        """

    @id:entra.quick.dotted-add @should @source:report-dotted-add @dialect:aadOptscim062020
    Scenario: An add without a path takes dotted keys
      A part of a name that is filled in later never arrives.

      When I add the query "aadOptscim062020"
      And I patch "ada" with:
        """json
        [{"op": "add", "value": {"name.familyName": "byron"}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"name": {"familyName": "byron", "formatted": "#anything"}, "displayName": "#anything"}
        """

    @id:entra.quick.extension-key @must @source:compatibility @dialect:aadOptscim062020
    Scenario: A replace without a path takes a key with the extension's URN
      A move to another department never arrives.

      When I add the query "aadOptscim062020"
      And I patch "ada" with:
        """json
        [{"op": "replace", "value": {"${enterprise}:department": "sales"}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"department": "sales"}}
        """

    @id:entra.quick.manager @should @source:report-manager @dialect:default @needs:User.enterprise:manager
    Scenario: A manager is set by a bare id
      The user gets no manager, and Entra ID reports an error for them in every cycle.

      Given a user "ben"
      When I patch "ada" with:
        """json
        [{"op": "Add", "path": "${enterprise}:manager", "value": "${ben.id}"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"manager": {"value": "${ben.id}"}}}
        """

    # An application may have its own list of roles; the first request shows that it knows this one.
    @id:entra.quick.packed-role @must @source:mappings @dialect:default @needs:User.roles
    Scenario: A role is added as JSON packed in a string
      Someone who is given a role after their first cycle does not get it.

      When I patch "ada" with:
        """json
        [{"op": "Add", "path": "roles", "value": [{"value": "user"}]}]
        """
      Then the server may decline with 400 or 422
      When I patch "ada" with:
        """json
        [{"op": "Add", "path": "roles", "value": [{"value": "{\"id\":\"${unknownId}\",\"value\":\"user\",\"displayName\":\"User\"}"}]}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"roles": {"#includes": [{"value": {"#contains": "user"}}]}}
        """

  @harm:access @source:compatibility @source:tutorial
  Rule: Disabling and restoring

    @id:entra.quick.disable-by-string @must @dialect:default
    Scenario: "Replace" of active with "False" disables a user, who is still found
      Leavers keep their access, or their account vanishes and cannot be restored.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "Replace", "path": "active", "value": "False"}]
        """
      Then the status is 200 or 204
      And reading "ada" back shows only this change:
        """json
        {"active": false}
        """
      When I filter users by userName eq "${ada.userName}"
      Then the results are exactly "ada"
      And the response shows "Resources.0.active" as false

    @id:entra.quick.restore @must @harm:sync @dialect:default
    Scenario: "True" restores a disabled user
      People who come back stay locked out.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I patch "ada" with:
        """json
        [{"op": "Replace", "path": "active", "value": "True"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": true}
        """

  @needs:groups
  Rule: Groups

    Background:
      Given users "ada" and "ben"

    @id:entra.quick.create-group @must @harm:sync
    Scenario: A group is created without members
      No group can be provisioned.

      Given I use the whole fixture
      When I create a group "ops"
      Then the status is 201
      And reading "ops" back shows:
        """json
        {"displayName": {"#ignoring-case": "${ops.displayName}"}, "members": null}
        """

    @id:entra.quick.add-members @must @harm:data @dialect:default
    Scenario: "Add" gives a group its first members
      Groups stay empty, so nobody gets the access that they grant.

      Given a group "ops"
      When I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"$ref": null, "value": "${ada.id}"}, {"$ref": null, "value": "${ben.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.quick.rename-group @must @harm:data @dialect:default
    Scenario: Renaming a group keeps its members
      The group keeps its old name, or everyone in it loses its access.

      Given a group "ops" with members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "Replace", "path": "displayName", "value": "${tag} r & d"}]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag} r & d"}
        """
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:entra.quick.match-group @must @harm:sync
    Scenario: A group is found by displayName, every time, without its members
      Entra ID does not recognise the group, or reads all its members in every cycle.

      Given a group "ops" with members "ada" and "ben"
      When I add the query "excludedAttributes=members"
      And I filter groups by displayName eq "${ops.displayName}"
      Then the results are exactly "ops"
      And the response shows "Resources.0.members" as null
      When I add the query "excludedAttributes=members"
      And I filter groups by displayName eq "${ops.displayName}"
      Then the results are exactly "ops"

    @id:entra.quick.remove-member @must @harm:access @dialect:default
    Scenario: Removing one member by value leaves the other
      People keep access that was taken from them, or others in the group lose theirs.

      Given a group "ops" with members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ben"

    @id:entra.quick.member-check @should @harm:sync @source:example
    Scenario: A query tells whether a user is a member
      Entra ID may ask this before it changes a membership, so the change fails or is skipped.

      Given a group "ops" with the member "ben"
      When I add the query "excludedAttributes=members"
      And I filter groups by id eq "${ops.id}" and members eq "${ben.id}"
      Then the results are exactly "ops"

    @id:entra.quick.remove-absent @should @harm:access @source:cycles @dialect:default
    Scenario: Removing someone who is no member keeps the others
      A retried removal throws others out of the group, or fails in every cycle.

      Given a group "ops" with the member "ben"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the status is 200, 204 or 400
      And reading "ops" back shows exactly the member "ben"

    @id:entra.quick.members-in-order @must @harm:access @source:validator @dialect:aadOptscim062020
    Scenario: A member who is added and removed in one request is not in the group
      Someone who joins and leaves within one cycle keeps the group's access.

      Given a group "ops" with the member "ben"
      When I add the query "aadOptscim062020"
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}, {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ben"

    @id:entra.quick.remove-several @must @harm:access @dialect:default
    Scenario: One operation removes two members, each with a null $ref
      People keep access that was taken from them.

      Given a group "ops" with the member "ben"
      And I patch "ops" with:
        """json
        [{"op": "Add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      And reading "ops" back shows exactly the members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "Remove", "path": "members", "value": [{"$ref": null, "value": "${ada.id}"}, {"$ref": null, "value": "${ben.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows no members

  @harm:access @source:compatibility @source:tutorial
  Rule: Leaving

    @id:entra.quick.disable-with-rename @must @source:report-soft-delete @rfc7644:3.5.2 @dialect:default
    Scenario: One request renames and disables a user, who is then found by the new name
      People who were deleted in the directory keep their access, or cannot be restored.

      Given a user "ada"
      And I define "deleted" as "5f0c2b7e9d1a4c63b8e47a90d2f6135c${ada.userName}"
      When I patch "ada" with:
        """json
        [{"op": "Replace", "path": "userName", "value": "${deleted}"}, {"op": "Replace", "path": "active", "value": "False"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": false, "userName": "${deleted}", "emails": "#anything"}
        """
      When I filter users by userName eq "${deleted}"
      Then the results are exactly "ada"

    @id:entra.quick.disable-with-change @must @dialect:aadOptscim062020
    Scenario: A user is disabled in the same request as another change
      Leavers whose profile changes in the same cycle keep their access, or the change is lost.

      Given a user "ben"
      When I add the query "aadOptscim062020"
      And I patch "ben" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "left ${tag}"}, {"op": "replace", "path": "active", "value": false}]
        """
      Then the request succeeds
      And reading "ben" back shows:
        """json
        {"active": false, "${plain}": "left ${tag}"}
        """

    @id:entra.quick.delete @must
    Scenario: A disabled user can be deleted, and is then gone
      People who were deleted from the directory for good keep their account and their data.

      Given a user "ben" with:
        """json
        {"active": false}
        """
      When I delete "ben"
      Then the request succeeds
      And "ben" is gone

    # A whole body, so that it is sent whatever /Schemas declares.
    @id:entra.quick.undeclared @should @harm:sync @source:report-undeclared @dialect:aadOptscim062020
    Scenario: A change arrives beside a title, a department and a cost centre, declared or not
      One mapped attribute that the application does not keep fails every change that comes with it.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I add the query "aadOptscim062020"
      And I patch "ada" with:
        """json
        {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": [
          {"op": "add", "path": "title", "value": "former engineer"},
          {"op": "add", "path": "${enterprise}:department", "value": "alumni"},
          {"op": "add", "path": "${enterprise}:costCenter", "value": "7"},
          {"op": "replace", "path": "${plain}", "value": "alumna ${tag}"}
        ]}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": "alumna ${tag}"}
        """
