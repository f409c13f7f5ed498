# These run in turn on the same two users and one group.
@quick @opt-in:quick @source:protocol @requests:48
Feature: Okta, in brief

  @id:okta.quick.create @must @harm:sync
  Scenario: A user who was looked up in vain is created from Okta's request, with its empty groups and placeholder password
    New employees get no account.

    Given I use the whole fixture
    And I define "planned" as ${new user ada}
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${planned.userName}"
    And I create a user "ada" with:
      """json
      {"password": "${weakPassword}"}
      """
    Then the status is 201
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}, "active": true}
      """

  @id:okta.quick.active-by-default @should @harm:sync @source:report-default-active
  Scenario: A user who is created and updated without active is not deactivated
    Where the customer does not map active, people cannot sign in.

    When I create a user "ben" without "active"
    Then the server may decline with 400 or 422
    And the request succeeds
    And reading "ben" back shows:
      """json
      {"active": {"#not": false}}
      """
    When I put "ben" back with:
      """json
      {"active": null, "name": {"familyName": "lovelace"}}
      """
    Then the rest applies provided that the request succeeds
    And the rest applies provided that reading "ben" back shows:
      """json
      {"name": {"familyName": "lovelace"}}
      """
    And reading "ben" back shows:
      """json
      {"active": {"#not": false}}
      """

  Rule: Users

    Background:
      Given a user "ada"

    @id:okta.quick.match @must @harm:access
    Scenario: A user is found by userName, and not by email
      Okta does not recognise an existing account, or ties a person to someone else's.

      When I add the query "startIndex=1&count=100"
      And I filter users by userName eq "${ada.userName}"
      Then the results are exactly "ada"
      And the response shows "totalResults" as 1
      And the rest applies unless the response shows "Resources.0.userName" as "${ada.emails.0.value}"
      When I filter users by userName eq "${ada.emails.0.value}"
      Then if it succeeded, there are no results

    @id:okta.quick.update @must @harm:data
    Scenario: A user who is read and put back with id, meta and groups is changed
      No change to a profile in Okta reaches the application.

      When I put "ada" back with:
        """json
        {"name": {"givenName": "zoë", "familyName": "o'néill"}, "groups": []}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"name": {"givenName": "zoë", "familyName": "o'néill"}, "displayName": "#anything"}
        """

    @id:okta.quick.update-department @must @harm:data
    Scenario: A PUT sets an enterprise attribute
      A move to another department never arrives.

      When I put "ada" back with:
        """json
        {"${enterprise}": {"department": "sales"}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"department": "sales"}}
        """

    @id:okta.quick.rename @must @harm:access
    Scenario: A user keeps their id under a new userName, and is found by it
      Someone whose sign-in name changes is locked out, or gets a second account.

      When I put "ada" back with:
        """json
        {"userName": "${tag}-new@${domain}", "emails": [{"value": "${tag}-new.mail@${domain}", "type": "work", "primary": true}]}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"userName": "${tag}-new@${domain}"}
        """
      When I filter users by userName eq "${tag}-new@${domain}"
      Then the results are exactly "ada"

  @harm:access
  Rule: Leaving and coming back

    @id:okta.quick.deactivate @must @dialect:catalogue
    Scenario: A replace without a path deactivates a user, and changes nothing else
      Leavers keep their access, or lose their profile.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "value": {"active": false}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": false}
        """

    # RFC 7643 §3.1 leaves the uniqueness of externalId to the client.
    @id:okta.quick.rehire @should @harm:sync @source:report-rehire @dialect:catalogue
    Scenario: Someone who comes back under a new userName can be created
      The person is stuck: Okta finds nobody by the new name, and its create collides with the inactive account.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I create a user "returner" with:
        """json
        {"externalId": "${ada.externalId}"}
        """
      Then the request succeeds
      And reading "returner" back shows:
        """json
        {"userName": {"#ignoring-case": "${returner.userName}"}, "active": true}
        """

    @id:okta.quick.reactivate-by-put @must @harm:sync @dialect:wizard
    Scenario: A user who is put back with active true is active again
      People who come back stay locked out.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I put "ada" back with:
        """json
        {"active": true}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"active": true}
        """

  @needs:groups @harm:access
  Rule: Groups

    Background:
      Given users "ada" and "ben"

    @id:okta.quick.create-group @must @harm:sync
    Scenario: A group is created with an empty list of members
      No group can be pushed.

      Given I use the whole fixture
      When I create a group "ops"
      Then the status is 201
      And reading "ops" back shows:
        """json
        {"displayName": {"#ignoring-case": "${ops.displayName}"}, "members": null}
        """

    @id:okta.quick.add-members @must @harm:data @dialect:catalogue
    Scenario: Members with a value and a display join an empty group
      Pushed groups stay empty, so nobody gets the access that they grant.

      Given a group "ops"
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}", "display": "${ada.userName}"}, {"value": "${ben.id}", "display": "${ben.userName}"}]}]
        """
      Then the status is 200 or 204
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.quick.same-name @must @harm:data @dialect:catalogue
    Scenario: The rename that comes with every push, with the group's id, keeps the members
      No change of members gets through, or each push empties the group.

      Given a group "ops" with members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${ops.displayName}"}}]
        """
      Then the status is 200 or 204
      And reading "ops" back shows exactly the members "ada" and "ben"

    @id:okta.quick.remove-member @must @dialect:catalogue
    Scenario: Removing one member by filter leaves the other
      People keep access that was taken from them, or others in the group lose theirs.

      Given a group "ops" with members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ben.id}\"]"}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"

    @id:okta.quick.remove-absent @should @dialect:catalogue
    Scenario: Removing someone who is no member succeeds or finds no target, and keeps the others
      A retried push fails for good, or throws others out of the group.

      Given a group "ops" with the member "ada"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ben.id}\"]"}]
        """
      Then if it was refused, the request is refused with 400 "noTarget"
      And reading "ops" back shows exactly the member "ada"

    @id:okta.quick.put-members @must @dialect:wizard
    Scenario: A PUT with a new name leaves only the members that it lists
      People keep access that was taken from them, or someone who joins does not get it.

      Given a group "ops" with the member "ada"
      When I replace "ops" with:
        """json
        {"id": "${ops.id}", "displayName": "${tag}-platform", "members": [{"value": "${ben.id}", "display": "${ben.userName}"}]}
        """
      Then the request succeeds
      And the response shows "displayName" as {"#any": [null, "${tag}-platform"]}
      And reading "ops" back shows exactly the member "ben"

    @id:okta.quick.empty-push @must @dialect:catalogue
    Scenario: A full push of nobody empties the group
      The last people to leave a group keep its access.

      Given a group "ops" with the member "ben"
      When I patch "ops" with:
        """json
        [{"op": "replace", "path": "members", "value": []}]
        """
      Then the request succeeds
      And reading "ops" back shows no members

    # The tag has 13 characters.
    @id:okta.quick.long-name @should @harm:sync @source:report-long-name @dialect:catalogue
    Scenario: A group can be given a name of 64 characters
      A group with a name as long as this cannot be pushed, or comes back under another name.

      Given a group "ops"
      And I define "length" as 64
      When I patch "ops" with:
        """json
        [{"op": "replace", "value": {"id": "${ops.id}", "displayName": "${tag}${length|-13|characters}"}}]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}${length|-13|characters}"}
        """

  @harm:access
  Rule: Leaving

    @id:okta.quick.deactivate-by-put @must @dialect:wizard
    Scenario: A user who is put back with active false is inactive
      Leavers keep their access.

      Given a user "ada"
      When I put "ada" back with:
        """json
        {"active": false}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": false}
        """
