@harm:form @rfc9865:2 @needs:cursor-paging,filter
Feature: RFC 9865 §2 Paging by cursor

  @id:rfc.cursor.<case> @must @harm:sync @needs:<needs>
  Scenario Outline: Following nextCursor gives each <type> once
    An import would miss people, or see some twice.

    Given 3 <type>s called "crowd"
    When I add the query "filter=<attribute> sw "${tag}""
    And I page through <type>s 1 at a time by cursor
    Then the server may decline with 403
    And the server may decline with 400 "invalidFilter" or "sensitive"
    And the results are exactly "crowd"

    Examples:
      | case       | type  | attribute   | needs  |
      | walk       | user  | userName    |        |
      | group-walk | group | displayName | groups |

  @id:rfc.cursor.sorted @should @rfc9865:2.2 @needs:sort @source:practice
  Scenario: The order holds across cursor pages
    A client that pages by cursor gets another order than it asked for.

    Given users "cy", "eve", "ada", "dee" and "ben"
    When I add the query "sortBy=userName&sortOrder=descending&filter=userName sw "${tag}""
    And I page through users 2 at a time by cursor
    Then the server may decline with 400, 403 or 501
    And the results are exactly "eve", "dee", "cy", "ben" and "ada" in this order

  # §2.1 also calls a count below 0 invalid, so that refusal is allowed.
  @id:rfc.cursor.count-<case> @must
  Scenario Outline: With a cursor, a count of <count> gives no resources
    A client that asks only for the total gets a page.

    Given a user "ada"
    When I list users with "cursor=&count=<count>&filter=userName eq "${ada.userName}""
    Then the server may decline with 403
    And the server may decline with 400 <refusals>
    And there are no results

    Examples:
      | case     | count | refusals                                       |
      | zero     | 0     | "invalidFilter" or "sensitive"                 |
      | negative | -1    | "invalidFilter", "sensitive" or "invalidCount" |

  @id:rfc.cursor.invalid @should @rfc9865:2.1 @rfc9865:5.2
  Scenario: A made-up cursor gets 400 invalidCursor
    A client with a bad cursor is not told to start again.

    When I list users with "cursor=${tag}&count=1"
    Then the request is refused with 400 "invalidCursor" or "expiredCursor"

  @id:rfc.cursor.count-too-large @should @rfc9865:2.1
  Scenario: A count above maxPageSize is taken, or gets 400 invalidCount
    A client cannot tell that it should ask for smaller pages.

    When I list users with "cursor=&count=${config.pagination.maxPageSize|+1}&filter=userName eq "${tag}@${domain}""
    Then the server may decline with 403
    And the server may decline with 400 "invalidFilter" or "sensitive"
    And if it was refused, the request is refused with 400 "invalidCount"

  # Only RFC 9865 asks for this refusal, so only servers that claim cursors are held to it.
  @id:rfc.response.documented-parameters @should @rfc9865:2.1
  Scenario: A paging parameter with an impossible value is refused
    A client's mistake is taken for a success.

    When I list users with "cursor=&count=few&filter=userName eq "${tag}@${domain}""
    Then every response keeps the rule "documented-parameters"

  Rule: The first of two pages

    Background:
      Given users "ada" and "ben"

    @id:rfc.cursor.characters @must
    Scenario: A cursor holds only characters that need no encoding in a URL
      A client that does not encode the cursor loses its place.

      When I list users with "cursor=&count=1&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      And the response shows "nextCursor" as {"#regex": "^[A-Za-z0-9._~-]+$"}

    @id:rfc.cursor.first-page @must
    Scenario: The first page has no previousCursor
      A client that walks backwards does not know where to stop.

      When I list users with "cursor=&count=1&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      And the response matches:
        """json
        {"nextCursor": "#present", "previousCursor": null}
        """

    @id:rfc.cursor.total @should
    Scenario: totalResults, if it is given, counts all pages
      A client shows or checks the wrong total.

      When I add the query "filter=userName sw "${tag}""
      And I page through users 1 at a time by cursor
      Then the server may decline with 400, 403 or 501
      And the rest applies only if the response has "totalResults"
      And every page matches:
        """json
        {"totalResults": {"#any": [2, null]}}
        """

    @id:rfc.cursor.previous @must
    Scenario: previousCursor, if it is given, leads to the page before
      A client that walks backwards gets the wrong page.

      When I list users with "cursor=&count=1&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      When I remember "Resources.0.id" as "first"
      And I remember "nextCursor" as "next"
      And I list users with "cursor=${next}&count=1&filter=userName sw "${tag}""
      Then the rest applies only if the response has "previousCursor"
      When I remember "previousCursor" as "previous"
      And I list users with "cursor=${previous}&count=1&filter=userName sw "${tag}""
      Then the response shows "Resources" as [{"id": "${first}"}]

    @id:rfc.cursor.count-changed @should @rfc9865:2.1
    Scenario: A count that changes during a walk is honoured, or gets 400 invalidCount
      A client that changes the size of its pages loses its place without being told why.

      When I list users with "cursor=&count=1&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      When I remember "nextCursor" as "next"
      And I list users with "cursor=${next}&count=2&filter=userName sw "${tag}""
      Then if it was refused, the request is refused with 400 "invalidCount" or "invalidCursor"
      And if it succeeded, the response shows "Resources" as {"#size": 1}

    @id:rfc.cursor.needs-credentials @must @harm:access @rfc9865:5.2
    Scenario: A cursor gives no access without credentials
      Anyone who saw a URL could read the directory.

      When I use no credentials
      And I list users with "count=1"
      Then the rest applies unless the request succeeds
      When I list users with "cursor=&count=1&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      When I remember "nextCursor" as "next"
      And I use no credentials
      And I list users with "cursor=${next}&count=1&filter=userName sw "${tag}""
      Then the request is refused

    @id:rfc.cursor.error-discloses-nothing @must @harm:access @rfc9865:5.2
    Scenario: The error for an altered cursor tells nothing about the results
      An error shows people's names to whoever alters a cursor.

      When I list users with "cursor=&count=1&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      When I remember "nextCursor" as "next"
      And I list users with "cursor=x${next}&count=1&filter=userName sw "${tag}""
      Then the rest applies unless the request succeeds
      And the response matches:
        """json
        {"Resources": null,
         "detail": {"#not": {"#any": [{"#contains": "${ada.userName}"}, {"#contains": "${ben.userName}"}]}}}
        """

    @id:rfc.cursor.search @must @rfc9865:3
    Scenario: A cursor works in the body of a search
      A client that pages by POST never gets past the first page.

      When I search users with:
        """json
        {"filter": "userName sw \"${tag}\"", "cursor": "", "count": 1}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      When I remember "Resources.0.id" as "first"
      And I remember "nextCursor" as "next"
      And I search users with:
        """json
        {"filter": "userName sw \"${tag}\"", "cursor": "${next}", "count": 1}
        """
      Then the response shows "Resources" as [{"id": {"#any": ["${ada.id}", "${ben.id}"], "#not": "${first}"}}]

    @id:rfc.cursor.index-on-request @must @harm:sync @rfc9865:2.4 @needs:index-paging
    Scenario: Where both methods are claimed, startIndex selects paging by index
      Clients that page by index never get past the first page.

      When I list users with "startIndex=2&count=2&filter=userName sw "${tag}""
      Then the server may decline with 400, 403 or 501
      And the response matches:
        """json
        {"startIndex": 2, "Resources": {"#size": 1}}
        """

    @id:rfc.cursor.server-chooses @must @harm:sync @rfc9865:2.3 @rfc9865:2.4
    Scenario: A client that names no method reaches every result by the one that the server picks
      An import would miss people, or see some twice.

      When I add the query "filter=userName sw "${tag}""
      And I page through users 1 at a time as the server chooses
      Then the server may decline with 403
      And the server may decline with 400 "invalidFilter" or "sensitive"
      And the results are exactly "ada" and "ben"
