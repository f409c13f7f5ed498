# These run in turn on the same four users and two groups.
@quick @opt-in:quick @must @requests:65
Feature: In brief: lists and groups

  # No answer of the run may then hold it; rfc.response.password-never-returned judges that.
  @id:rfc.quick.password @harm:access @rfc7643:4.1.1
  Scenario: A user's password is not returned
    Whoever can read users learns their passwords.

    When I create a user "cy" with:
      """json
      {"password": "${password}"}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "cy" back shows:
      """json
      {"password": null}
      """

  @id:rfc.quick.plain-json @should @harm:sync @rfc7644:3.8 @source:practice
  Scenario: A create may be labelled, and ask for, application/json
    A client that speaks plain JSON can provision nobody.

    When I add the header "Content-Type: application/json"
    And I add the header "Accept: application/json"
    And I create a user "ben"
    Then the request succeeds
    And reading "ben" back shows:
      """json
      {"userName": {"#ignoring-case": "${ben.userName}"}}
      """

  @id:rfc.quick.shared-email @should @harm:sync @rfc7643:2.2 @needs:shared:User.emails.value @source:practice
  Scenario: Two users can share an address that is not their primary one
    The second of two people with a common address cannot be provisioned.

    When I create a user "dee" with:
      """json
      {"emails": [{"value": "${tag}-family@${domain}", "type": "home"}, {"value": "${tag}-dee.mail@${domain}", "type": "work", "primary": true}]}
      """
    Then the server may decline with 400
    And the request succeeds
    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-family@${domain}", "type": "home"}, {"value": "${tag}-ada.mail@${domain}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"id": {"#not": "${dee.id}"}, "userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @harm:sync @rfc7644:3.4.2.4 @needs:index-paging @quiet
  Rule: Paging

    Background:
      Given users "ada", "ben" and "cy"

    @id:rfc.quick.list @rfc7644:3.4.2
    Scenario: Users can be listed without any parameter
      An import finds nobody.

      When I list users
      Then the server may decline with 400 "tooMany"
      And the status is 200
      And the response shows "Resources" as {"#size": {"#ge": 1}}

    @id:rfc.quick.last-page
    Scenario: totalResults counts all pages, the last user is number totalResults, and after it comes nobody
      An import stops early, misses people, or never ends.

      When I list users with "startIndex=1&count=1"
      Then the server may decline with 400 "tooMany"
      And the response shows "totalResults" as {"#ge": 3}
      When I remember "totalResults" as "total"
      And I list users with "startIndex=${total}&count=2"
    # Someone else may have changed the list in between.
      Then the response matches:
        """json
        {"#any": [{"Resources": {"#size": 1}, "startIndex": ${total}}, {"totalResults": {"#gt": 2, "#not": ${total}}}]}
        """
      When I list users with "startIndex=${total|+1}&count=2"
      Then the response matches:
        """json
        {"#any": [{"Resources": null}, {"totalResults": {"#gt": ${total}}}]}
        """

    # A stable order is practice: the section does not promise one.
    @id:rfc.quick.no-overlap @should @rfc7644:3.4.2.4 @source:practice
    Scenario: While nothing changes, each position holds the same user whatever the page
      An import would miss people, or see some twice.

      When I list users with "startIndex=1&count=3"
      Then the server may decline with 400 "tooMany"
      And the rest applies only if the response has "Resources.2"
      And the response shows "Resources" as {"#distinct": ["id"]}
      When I remember "Resources" as "first"
      And I list users with "startIndex=2&count=2"
      Then the response shows "Resources" as {"#ordered": [{"id": "${first.1.id}"}, {"id": "${first.2.id}"}]}

    @id:rfc.quick.count-zero @harm:form
    Scenario: A count of 0 gives the total and no resources, also from startIndex 0
      A client that asks only for the total gets a page, or an error.

      When I list users with "startIndex=0&count=0"
      Then the server may decline with 400 "tooMany"
      And there are no results
      And the response shows "totalResults" as {"#ge": 3}

    @id:rfc.quick.filter-first @needs:filter
    Scenario: The filter is applied before the page is cut, and totalResults counts its matches
      People beyond the first page cannot be looked up.

      When I list users with "startIndex=1&count=1&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      And the response shows "totalResults" as 1

    @id:rfc.quick.sort @harm:form @rfc7644:3.4.2.3 @needs:sort,filter
    Scenario: Users are sorted by userName in either direction
      A client that asks for an order gets another.

      Given a user "dee"
      When I list users with "sortBy=userName&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada", "ben", "cy" and "dee" in this order
      When I list users with "sortBy=userName&sortOrder=descending&filter=userName sw "${tag}""
      Then the results are exactly "dee", "cy", "ben" and "ada" in this order

  @needs:groups
  Rule: Groups

    Background:
      Given users "ada", "ben" and "cy"

    @id:rfc.quick.create-group @harm:data @rfc7644:3.3 @rfc7643:4.2
    Scenario: A group is created with its members
      People miss the access that the group should give them.

      When I create a group "ops" with:
        """json
        {"members": [{"value": "${ada.id}"}]}
        """
      Then the status is 201
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.quick.group-lookup @harm:sync @rfc7644:3.4.2.2 @needs:filter,Group.displayName/caseExact=false
    Scenario: displayName eq finds that group and no other, in any letter case
      A client does not find the group, or takes another for it.

      Given a group "ops" with the member "ada"
      And a group "ops-eu" with the member "ben"
      When I filter groups by displayName eq "${ops.displayName|upper}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ops"

    @id:rfc.quick.excluded-members @harm:sync @rfc7644:3.9
    Scenario: excludedAttributes=members leaves the members out of a read
      Every look at a large group is slow, and a client that sees members has been reported to replace them.

      Given a group "ops" with the member "ada"
      When I read "ops" with "excludedAttributes=members"
      Then the request succeeds
      And the response matches:
        """json
        {"displayName": "#present", "members": null}
        """

    @id:rfc.quick.add-member @harm:data @rfc7644:3.5.2.1 @needs:patch
    Scenario: Adding a member keeps the others, and that user's other groups
      People do not get the access that they were given, or access is lost.

      Given a group "ops" with the member "ada"
      And a group "ops-eu" with the member "ben"
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ben.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "ben"
      And reading "ops-eu" back shows exactly the member "ben"

    @id:rfc.quick.add-existing-member @should @harm:sync @rfc7644:3.5.2.1 @needs:patch
    Scenario: Adding an old member beside a new one succeeds, and lists each once
      Identity providers repeat an add when they retry, and the new member never joins or the old one is listed twice.

      Given a group "ops" with members "ada" and "ben"
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ben.id}"}, {"value": "${cy.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada", "ben" and "cy"

    @id:rfc.quick.remove-member @harm:access @rfc7644:3.5.2.2 @needs:patch
    Scenario: Removing one member by filter leaves the others, and that user's other groups
      Someone keeps access that was withdrawn, or access is lost that was not.

      Given a group "ops" with members "ada", "ben" and "cy"
      And a group "ops-eu" with the member "ben"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ben.id}\"]"}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the members "ada" and "cy"
      And reading "ops-eu" back shows exactly the member "ben"

    # Practice: the RFC describes groups, and does not oblige a server to fill it.
    @id:rfc.quick.user-groups @should @harm:form @rfc7643:4.1.2 @needs:User.groups/returned=default @source:practice
    Scenario: A member's groups names the group
      A client that reads access from the user sees none.

      Given a group "ops" with members "ada" and "cy"
      Then reading "ada" back shows:
        """json
        {"groups": {"#includes": [{"value": "${ops.id}"}]}}
        """

    @id:rfc.quick.groups-follow @harm:access @rfc7643:4.1.2 @needs:patch,User.groups
    Scenario: A user's groups follow a change of members
      The group looks right while the user's own record still grants the old access.

      Given a group "ops" with members "ada" and "cy"
      When I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
        """
      Then the request succeeds
      When I read "cy"
      Then the rest applies only if the response has "groups"
      And reading "ada" back shows:
        """json
        {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
        """

    @id:rfc.quick.replace-members @harm:access @rfc7644:3.5.2.3 @needs:patch
    Scenario: Replacing members leaves exactly the new list
      People who were taken out of the group keep its access.

      Given a group "ops-eu" with the member "ben"
      When I patch "ops-eu" with:
        """json
        [{"op": "replace", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${cy.id}"}]}]
        """
      Then the request succeeds
      And reading "ops-eu" back shows exactly the members "ada" and "cy"

    @id:rfc.quick.put-members @harm:access @rfc7644:3.5.1
    Scenario: A PUT replaces the members
      People who left the group keep its access, or those who joined do not get it.

      Given a group "ops-eu" with members "ada" and "cy"
      When I replace "ops-eu" with:
        """json
        {"members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
        """
      Then the request succeeds
      And reading "ops-eu" back shows exactly the members "ada" and "ben"

    @id:rfc.quick.update-keeps-membership @harm:data @rfc7644:3.5.1 @rfc7643:4.1.2
    Scenario: A PUT of a user leaves that user's memberships alone
      Every update of a profile takes away the person's access.

      Given a group "ops-eu" with members "ada" and "ben"
      When I replace "ada" with:
        """json
        {"${plain}": "edited ${tag}"}
        """
      Then the request succeeds
      And reading "ops-eu" back shows exactly the members "ada" and "ben"

    @id:rfc.quick.patch-keeps-membership @harm:data @rfc7644:3.5.2.3 @needs:patch
    Scenario: A PATCH of a user leaves that user's memberships alone
      Every update of a profile takes away the person's access.

      Given a group "ops-eu" with members "ada" and "ben"
      When I patch "ben" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "patched ${tag}"}]
        """
      Then the request succeeds
      And reading "ops-eu" back shows exactly the members "ada" and "ben"

    @id:rfc.quick.rename-group @harm:data @rfc7644:3.5.2.3 @needs:patch
    Scenario: Renaming a group without a path keeps its members
      A new name does not arrive, or everyone loses the access of the group when it does.

      Given a group "ops-eu" with members "ada" and "ben"
      When I patch "ops-eu" with:
        """json
        [{"op": "replace", "value": {"displayName": "${tag}-service"}}]
        """
      Then the request succeeds
      And reading "ops-eu" back shows only this change:
        """json
        {"displayName": "${tag}-service"}
        """

    @id:rfc.quick.remove-all-members @harm:access @rfc7644:3.5.2.2 @needs:patch
    Scenario: Removing members without a filter empties the group
      People keep the access of a group that was emptied.

      Given a group "ops-eu" with members "ada" and "ben"
      When I patch "ops-eu" with:
        """json
        [{"op": "remove", "path": "members"}]
        """
      Then the request succeeds
      And reading "ops-eu" back shows no members

    @id:rfc.quick.add-members-at-once @harm:data @rfc7644:3.5.2 @needs:patch
    Scenario: Members that are added at the same time all join
      Each request is answered with success, and some of the people never join.

      Given a group "ops-eu"
      When I patch "ops-eu" for each of "ada", "ben" and "cy" at once with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${each.id}"}]}]
        """
      Then the server may decline with 409 or 412
      And the request succeeds
      And reading "ops-eu" back shows exactly the members "ada", "ben" and "cy"

    @id:rfc.quick.delete-member @harm:access @rfc7644:3.6
    Scenario: A member can be deleted, and the other members stay
      A leaver who is in a group cannot be deleted, or the others lose their access.

      Given a group "ops-eu" with members "ada", "ben" and "cy"
      When I delete "ada"
      Then the request succeeds
      And reading "ops-eu" back shows:
        """json
        {"members": {"#includes": [{"value": "${ben.id}"}, {"value": "${cy.id}"}]}}
        """

  @needs:groups
  Rule: Deleting a group

    @id:rfc.quick.delete-group @harm:access @rfc7644:3.6
    Scenario: A deleted group is gone, and its member is not
      A group that was removed goes on granting access, or takes its people with it.

      Given a user "cy"
      And a group "ops" with the member "cy"
      When I delete "ops"
      Then the request succeeds
      And "ops" is gone
      And reading "cy" back shows no change
