@harm:sync @rfc7644:3.4.2.4
Feature: RFC 7644 §3.4.2.4 Paging by index

  @id:rfc.response.page-size @must
  Scenario: A page holds no more resources than count asks for
    A client that advances by the count that it asked for sees people twice.

    Given users "ada" and "ben"
    When I list users with "count=1"
    Then every response keeps the rule "page-size"

  @id:rfc.response.items-per-page @should
  Scenario: itemsPerPage is the number of resources in the page
    A client that advances by itemsPerPage would skip people.

    Given a user "ada"
    When I list users with "startIndex=1&count=2"
    And I list users with "startIndex=1&count=50&filter=userName eq "${ada.userName}""
    Then every response keeps the rule "items-per-page"

  # These need no filter. They look only at the two ends of the list, however long it is.
  @needs:index-paging
  Rule: The whole list

    @id:rfc.paging.<case> @must @needs:<needs>
    Scenario Outline: totalResults counts the <type>s on all pages
      An import would stop after the first page.

      Given <type>s "one" and "two"
      When I list <type>s with "startIndex=1&count=1"
      Then the server may decline with 400 "tooMany"
      And the response shows "totalResults" as {"#ge": 2}

      Examples:
        | case        | type  | needs  |
        | total       | user  |        |
        | group-total | group | groups |

    @id:rfc.paging.<case> @must @needs:<needs> @quiet
    Scenario Outline: startIndex counts from 1, so the last <type> is number totalResults
      An import would miss people, or see some twice.

      Given <type>s "one" and "two"
      When I list <type>s with "startIndex=1&count=1"
      Then the server may decline with 400 "tooMany"
      When I remember "totalResults" as "total"
      And I list <type>s with "startIndex=${total}&count=2"
      Then the server may decline with 400 "tooMany"
      And the status is 200
      # Someone else may have changed the list in between.
      And the rest applies unless the response shows "totalResults" as {"#gt": 1, "#not": ${total}}
      And the response shows "Resources" as {"#size": 1}

      Examples:
        | case            | type  | needs  |
        | last-page       | user  |        |
        | group-last-page | group | groups |

    @id:rfc.paging.past-the-end @must @quiet
    Scenario: A page past the end is empty
      A client that pages until it gets nothing would never stop.

      Given a user "ada"
      When I list users with "startIndex=1&count=1"
      Then the server may decline with 400 "tooMany"
      And the rest applies provided that the response shows "totalResults" as {"#ge": 1}
      When I remember "totalResults" as "total"
      And I list users with "startIndex=${total|+1}&count=2"
      Then the server may decline with 400 "tooMany"
      And the request succeeds
      And the rest applies unless the response shows "totalResults" as {"#gt": ${total}}
      And the response shows "Resources" as null

    @id:rfc.paging.second-page @must @quiet
    Scenario: A later page gives its own startIndex and the same totalResults
      An import loses its place, and stops early or reads a page again.

      Given users "ada" and "ben"
      When I list users with "startIndex=1&count=1"
      Then the server may decline with 400 "tooMany"
      When I remember "totalResults" as "total"
      And I list users with "startIndex=2&count=1"
      Then the response matches:
        """json
        {"startIndex": 2, "totalResults": ${total}, "Resources": {"#size": {"#ge": 1}}}
        """

    # A stable order is what makes paging useful, but the section does not promise one.
    @id:rfc.paging.no-overlap @should @quiet @rfc7644:3.4.2.4 @source:practice
    Scenario: While nothing changes, each position holds the same user whatever the page
      An import would miss people, or see some twice.

      Given users "ada", "ben" and "cy"
      When I list users with "startIndex=1&count=3"
      Then the server may decline with 400 "tooMany"
      And the rest applies only if the response has "Resources.2"
      When I remember "Resources" as "first"
      And I list users with "startIndex=2&count=2"
      Then the response shows "Resources" as {"#ordered": [{"id": "${first.1.id}"}, {"id": "${first.2.id}"}]}
      When I list users with "startIndex=3&count=1"
      Then the response shows "Resources" as [{"id": "${first.2.id}"}]
      When I list users with "startIndex=1&count=3"
      Then the response shows "Resources" as {"#ordered": [{"id": "${first.0.id}"}, {"id": "${first.1.id}"}, {"id": "${first.2.id}"}]}

    @id:rfc.paging.<case> @must @harm:form
    Scenario Outline: A startIndex of <index> is read as 1
      A client that counts from 0 cannot read the first page.

      Given a user "ada"
      When I list users with "startIndex=<index>&count=1"
      Then the server may decline with 400 "tooMany"
      And the status is 200
      And the response matches:
        """json
        {"Resources": {"#size": {"#ge": 1}}, "startIndex": {"#any": [{"#le": 1}, null]}}
        """

      Examples:
        | case                 | index |
        | start-index-zero     | 0     |
        | start-index-negative | -2    |

    @id:rfc.paging.count-<case> @must @harm:form
    Scenario Outline: A count of <count> gives the total and no resources
      A client that asks only for the total gets a page, or no total.

      Given a user "ada"
      When I list users with "startIndex=1&count=<count>"
      Then the server may decline with 400 "tooMany"
      And there are no results
      And the response shows "totalResults" as {"#ge": 1}

      Examples:
        | case     | count |
        | zero     | 0     |
        | negative | -1    |

    # RFC 7644 does not say whether it is refused or ignored.
    @id:rfc.paging.not-a-number @should @harm:form @rfc7644:3.12 @source:practice
    Scenario: A startIndex that is no number is refused with 400, or ignored
      A client cannot tell that the mistake is its own.

      When I list users with "startIndex=second&count=1"
      Then the status is 200 or 400

  @needs:index-paging,filter
  Rule: With a filter

    @id:rfc.paging.filter-first @must
    Scenario: The filter is applied before the page is cut
      People beyond the first page could not be looked up.

      Given users "ada" and "ben"
      When I list users with "startIndex=1&count=1&filter=userName eq "${ben.userName}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ben"
      When I list users with "startIndex=1&count=1&filter=userName eq "${ada.userName}""
      Then the results are exactly "ada"

    @id:rfc.paging.<case> @must @needs:<needs>
    Scenario Outline: totalResults counts only the <type>s that match
      A client that reads totalResults to see whether a <type> exists gets the wrong answer.

      Given <type>s "one" and "other"
      When I list <type>s with "startIndex=1&count=2&filter=<attribute> eq "${one.<attribute>}""
      Then the server may decline with 400, 403 or 501
      And the results include "one"
      And the response shows "totalResults" as 1
      When I list <type>s with "startIndex=1&count=2&filter=<attribute> eq "${tag}@${domain}""
      Then the response shows "totalResults" as 0

      Examples:
        | case                 | type  | attribute   | needs  |
        | filtered-total       | user  | userName    |        |
        | group-filtered-total | group | displayName | groups |

    @id:rfc.paging.filtered-past-the-end @must @harm:form
    Scenario: The page after the only match is empty, and still counts it
      A client that pages until it gets nothing never stops, or misreads the total.

      Given a user "ada"
      When I list users with "startIndex=2&count=1&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And there are no results
      And the response shows "totalResults" as 1

    @id:rfc.paging.below-one-skips-nobody @must @harm:form
    Scenario: A startIndex below 1 starts at the first match
      A client that counts from 0 misses the first result.

      Given a user "ada"
      When I list users with "startIndex=0&count=1&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I list users with "startIndex=-2&count=1&filter=userName eq "${ada.userName}""
      Then the results are exactly "ada"

    @id:rfc.paging.<case> @should @needs:<needs> @rfc7644:3.4.2.4 @source:practice
    Scenario Outline: Successive pages give each <type> once
      An import would miss <type>s, or see some twice.

      Given 4 <type>s called "crowd"
      When I add the query "filter=<attribute> sw "${tag}""
      And I page through <type>s 1 at a time
      Then the server may decline with 400, 403 or 501
      And the results are exactly "crowd"
      When I add the query "filter=<attribute> sw "${tag}""
      And I page through <type>s 2 at a time
      Then the results are exactly "crowd"
      When I add the query "filter=<attribute> sw "${tag}""
      And I page through <type>s 3 at a time
      Then the results are exactly "crowd"

      Examples:
        | case       | type  | attribute   | needs  |
        | walk       | user  | userName    |        |
        | group-walk | group | displayName | groups |

  @needs:index-paging,filter
  Rule: count is optional

    @id:rfc.paging.start-index-alone @must @harm:form
    Scenario: startIndex works without a count
      A client that leaves the size of a page to the server gets the first page for ever.

      Given I create a user "ada"
      When I list users with "startIndex=1&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I list users with "startIndex=2&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And there are no results
