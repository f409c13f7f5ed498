@harm:form @rfc7644:3.4.2 @needs:filter
Feature: RFC 7644 §3.4.2 What the results of a query hold

  @rfc7644:3.9
  Rule: A result has the values that were stored

    @id:rfc.list.whole-user @must @harm:data @needs:User.emails/returned=default,User.active/returned=default
    Scenario: A listed user has all its addresses, and is inactive if it was made so
      An import loses addresses, or takes a leaver for someone who still works here.

      Given a user "ada" with:
        """json
        {"active": false, "emails": [
          {"value": "${ada.email}", "type": "work", "primary": true},
          {"value": "${tag}-home@${domain}", "type": "home"}
        ]}
        """
      When I filter users by userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      And the response shows "Resources" as [{"active": false, "emails": {"#size": 2}}]

    @id:rfc.list.extension @must @harm:data @needs:enterprise,User.enterprise:department/returned=default
    Scenario: A listed user has its extension
      An import loses the department and the manager.

      Given a user "ada" with:
        """json
        {"${enterprise}": {"department": "tours"}}
        """
      When I filter users by userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      And the response shows "Resources" as [{"${enterprise}": {"department": {"#ignoring-case": "tours"}}}]

    @id:rfc.list.all-members @must @needs:groups,Group.members/returned=default
    Scenario: A group that is found by one member still shows the others
      A client that writes back what it found would remove everyone else.

      Given users "ada" and "ben"
      And a group "ops" with members "ada" and "ben"
      When I filter groups by displayName eq "${ops.displayName}" and members.value eq "${ada.id}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ops"
      And the response shows "Resources" as [{"members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]

    @id:rfc.search.whole-user @must @rfc7644:3.4.3 @needs:User.emails/returned=default
    Scenario: A search by POST gives the attributes that a list gives
      A client that searches by POST sees values as missing.

      Given a user "ada"
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\""}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      And the results are exactly "ada"
      And the response shows "Resources" as [{"userName": "#present", "emails": "#present"}]

  @rfc7644:3.4.2.2
  Rule: Near misses are left out

    @id:rfc.filter.<case>-whole-value @must @harm:data @needs:<needs>
    Scenario Outline: <attribute> eq does not find a <type> by the start or the end of its value
      A client would link to the wrong <type>.

      Given I create a <type> "one" with:
        """json
        {"<attribute>": "${tag}-a-${tag}-b"}
        """
      When I filter <type>s by <attribute> eq "${one.<attribute>}"
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that the results are exactly "one"
      When I filter <type>s by <attribute> eq "${tag}-a"
      Then there are no results
      When I filter <type>s by <attribute> eq "${tag}-b"
      Then there are no results

      Examples:
        | case        | type  | attribute   | needs  |
        | external-id | user  | externalId  |        |
        | group-name  | group | displayName | groups |

    @id:rfc.filter.three-conditions @must
    Scenario: The third condition of an and counts too
      A filter returns people who fail one of its conditions.

      Given a user "ada"
      When I filter users by userName eq "${ada.userName}" and userName eq "${ada.userName}" and userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and userName eq "${ada.userName}" and userName eq "${tag}@${domain}"
      Then the server may decline with 400, 403 or 501
      And there are no results

  @rfc7644:3.4.2.4 @needs:index-paging
  Rule: The other parameters hold on every page

    @id:rfc.paging.count-zero-with-filter @must
    Scenario: With a count of 0, totalResults still counts only the matches
      A client that asks whether a name is taken is always told that it is.

      Given a user "ada"
      When I list users with "startIndex=1&count=0&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that the response shows "totalResults" as {"#ge": 1}
      When I list users with "startIndex=1&count=0&filter=userName eq "${tag}@${domain}""
      Then the server may decline with 400, 403 or 501
      And the response shows "totalResults" as 0

    @id:rfc.paging.later-page-descending @must @rfc7644:3.4.2.3 @needs:sort
    Scenario: A descending order holds on later pages
      A client that pages through a sorted list misses people, or sees some twice.

      Given users "cy", "eve", "ada", "dee" and "ben"
      When I list users with "startIndex=2&count=2&sortBy=userName&sortOrder=descending&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "dee" and "cy" in this order
      When I list users with "startIndex=4&count=2&sortBy=userName&sortOrder=descending&filter=userName sw "${tag}""
      Then the results are exactly "ben" and "ada" in this order

    @id:rfc.paging.later-page-attributes @must @rfc7644:3.4.2.5 @needs:User.emails/returned=default
    Scenario: attributes holds on the second page
      A client gets more than it asked for after the first page.

      Given users "ada" and "ben"
      When I list users with "startIndex=2&count=1&attributes=userName&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      And the response shows "Resources" as [{"userName": "#present", "emails": null}]
