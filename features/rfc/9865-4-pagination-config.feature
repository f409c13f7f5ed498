@harm:form @rfc9865:4 @needs:config
Feature: RFC 9865 §4 What the configuration says about paging

  @id:rfc.cursor.advertised @should
  Scenario: A server that hands out cursors says so in its configuration
    A client cannot learn that it may page by cursor.

    Given users "ada" and "ben"
    When I list users with "cursor=&count=1"
    Then the server may decline with 400 or 501
    And the rest applies only if the response has "nextCursor"
    When I send GET /ServiceProviderConfig
    Then the response shows "pagination.cursor" as true

  @id:rfc.cursor.config @must
  Scenario: pagination has both flags, and limits that are positive
    A client cannot learn how to page.

    When I send GET /ServiceProviderConfig
    Then the rest applies only if the response has "pagination"
    And the response matches:
      """json
      {"pagination": {
        "cursor": "#boolean",
        "index": "#boolean",
        "defaultPaginationMethod": {"#any": [{"#ignoring-case": "cursor"}, {"#ignoring-case": "index"}, null]},
        "defaultPageSize": {"#any": [{"#ge": 1}, null]},
        "maxPageSize": {"#any": [{"#ge": 1}, null]},
        "cursorTimeout": {"#any": [{"#ge": 1}, null]}
       }}
      """

  # The method completes the name of the attribute that shows it: nextCursor or startIndex.
  @id:rfc.cursor.default-method @must @needs:cursor-paging
  Scenario: A query that names no method is paged by defaultPaginationMethod
    A client looks for the next page in the wrong way.

    Given users "ada" and "ben"
    When I list users with "count=1"
    Then the server may decline with 400 "tooMany"
    And the response matches:
      """json
      {"#any": [{"next${config.pagination.defaultPaginationMethod}": "#present"},
                {"start${config.pagination.defaultPaginationMethod}": "#present"}]}
      """

  # A breach shows only where the tenant holds more users than the limit.
  @id:rfc.cursor.<case> @must @needs:cursor-paging
  Scenario Outline: A page <asked> is refused, or no larger than <limit>
    A client gets larger pages than the configuration told it to expect.

    Given a user "ada"
    When I list users with "attributes=userName&cursor=<count>"
    Then the server may decline with 400 "tooMany"
    And if it was refused, the request is refused with 400 "invalidCount"
    And if it succeeded, the response shows "Resources" as {"#size": {"#ge": 1, "#le": ${config.pagination.<limit>}}}

    Examples:
      | case              | asked          | limit           | count                                       |
      | default-page-size | without count  | defaultPageSize |                                             |
      | max-page-size     | with any count | maxPageSize     | &count=${config.pagination.maxPageSize\|+1} |
