@rfc7644:3.4.2.4
Feature: RFC 7644 §3.4.2.4 Paging by index

  @id:rfc.response.page-size @must
  Scenario: A page holds no more resources than count asks for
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

    @id:rfc.paging.<case> @must @quiet @needs:<needs>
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
      And the response matches:
        """json
        {"#any": [{"Resources": {"#size": 1}}, {"totalResults": {"#gt": 1, "#not": ${total}}}]}
        """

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
      When I remember "totalResults" as "total"
      And I list users with "startIndex=${total|+1}&count=2"
      Then the server may decline with 400 "tooMany"
      And the request succeeds
      And the response matches:
        """json
        {"#any": [{"Resources": null}, {"totalResults": {"#gt": ${total}}}]}
        """

    @id:rfc.paging.second-page @must @quiet
    Scenario: A later page gives its own startIndex and the same totalResults
      Given users "ada" and "ben"
      When I list users with "startIndex=1&count=1"
      Then the server may decline with 400 "tooMany"
      When I remember "totalResults" as "total"
      And I list users with "startIndex=2&count=1"
      Then the response matches:
        """json
        {"startIndex": 2, "totalResults": ${total}}
        """

    # A stable order is what makes paging useful, but the section does not promise one.
    @id:rfc.paging.no-overlap @should @quiet
    Scenario: While nothing changes, each position holds the same user whatever the page
      Given users "ada", "ben" and "cy"
      When I list users with "startIndex=1&count=3"
      Then the server may decline with 400 "tooMany"
      And the rest applies only if the response has "Resources.2"
      When I remember "Resources" as "first"
      And I list users with "startIndex=2&count=2"
      Then the response shows "Resources" as {"#ordered": [{"id": "${first.1.id}"}, {"id": "${first.2.id}"}]}
      When I list users with "startIndex=3&count=1"
      Then the response shows "Resources" as [{"id": "${first.2.id}"}]

    @id:rfc.paging.<case> @must
    Scenario Outline: A startIndex of <index> is read as 1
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

    @id:rfc.paging.count-<case> @must
    Scenario Outline: A count of <count> gives the total and no resources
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
    @id:rfc.paging.not-a-number @should @rfc7644:3.12
    Scenario: A startIndex that is no number is refused with 400, or ignored
      When I list users with "startIndex=second&count=1"
      Then the status is 200 or 400

  @needs:index-paging @needs:filter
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
      Given <type>s "one" and "other"
      When I list <type>s with "startIndex=1&count=2&filter=<attribute> eq "${one.<attribute>}""
      Then the server may decline with 400, 403 or 501
      And the response shows "totalResults" as 1
      When I list <type>s with "startIndex=1&count=2&filter=<attribute> eq "${tag}@${domain}""
      Then the response shows "totalResults" as 0

      Examples:
        | case                 | type  | attribute   | needs  |
        | filtered-total       | user  | userName    |        |
        | group-filtered-total | group | displayName | groups |

    @id:rfc.paging.filtered-past-the-end @must
    Scenario: The page after the only match is empty, and still counts it
      Given a user "ada"
      When I list users with "startIndex=2&count=1&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And there are no results
      And the response shows "totalResults" as 1

    @id:rfc.paging.below-one-skips-nobody @must
    Scenario: A startIndex below 1 starts at the first match
      Given a user "ada"
      When I list users with "startIndex=0&count=1&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I list users with "startIndex=-2&count=1&filter=userName eq "${ada.userName}""
      Then the results are exactly "ada"

    @id:rfc.paging.<case> @should @needs:<needs>
    Scenario Outline: Successive pages give each <type> once
      Given 3 <type>s called "crowd"
      When I add the query "filter=<attribute> sw "${tag}""
      And I page through <type>s 1 at a time
      Then the server may decline with 400, 403 or 501
      And the results are exactly "crowd"

      Examples:
        | case       | type  | attribute   | needs  |
        | walk       | user  | userName    |        |
        | group-walk | group | displayName | groups |

  @needs:index-paging @needs:filter
  Rule: count is optional

    @id:rfc.paging.start-index-alone @must
    Scenario: startIndex works without a count
      A client that leaves the size of a page to the server gets the first page for ever.
      Given I create a user "ada"
      When I list users with "startIndex=2&filter=userName eq "${ada.userName}""
      Then the server may decline with 400, 403 or 501
      And there are no results
