# Nothing says that a server must offer /.search, or how it declines.
@rfc7644:3.4.3 @builds-on:rfc.search.no-parameters
Feature: RFC 7644 §3.4.3 Searching by POST

  @id:rfc.search.no-parameters @must @covers:7644-3.4.3-search-is-query @covers:7644-3.4.3-parameters-optional
  @covers:7644-3.4.3-response @builds-on:rfc.list.users @fault:search-answers-201 @fault:search-needs-filter
  Scenario: A search with nothing but schemas is answered like a list
    Given a user "ada"
    When I search users with:
      """json
      {"filter": "userName eq \"${ada.userName}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    When I search users with:
      """json
      {}
      """
    Then the server may decline with 403, 404, 405 or 501
    And the server may decline with 400 "tooMany"
    And the status is 200
    And the response shows "Resources" as {"#size": {"#ge": 1}}

  @id:rfc.search.<type>s @must @needs:filter @needs:<needs> @covers:7644-3.4.3-filter @builds-on:<base>
  @fault:search-ignores-filter
  Scenario Outline: A search for <type>s applies its filter
    Given <type>s "one" and "other"
    When I search <type>s with:
      """json
      {"filter": "<attribute> eq \"${one.<attribute>}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "one"

    Examples:
      | type  | attribute   | needs  | base                                   |
      | user  | userName    |        | rfc.filter.eq                          |
      | group | displayName | groups | rfc.filter.group-name rfc.search.users |

  @id:rfc.search.filter-is-not-decoded @must @needs:filter @covers:7644-3.4.3-filter @builds-on:rfc.search.users
  @builds-on:rfc.filter.plus-sign @builds-on:rfc.filter.eq @fault:filter-decoded-twice
  Scenario: A filter in a body is not decoded like a URL
    When I create a user "ada" with:
      """json
      {"userName": "${tag}-ada+it@${domain}"}
      """
    Then the server may decline with 400
    When I search users with:
      """json
      {"filter": "userName eq \"${ada.userName}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "ada"

  @id:rfc.search.invalid-filter @must @needs:filter @covers:7644-3.4.3-filter @builds-on:rfc.search.users
  @builds-on:rfc.filter.unknown-operator @fault:malformed-filter-is-dropped
  Scenario: A search with an invalid filter is refused
    When I search users with:
      """json
      {"filter": "userName zz \"${tag}\"", "count": 1}
      """
    Then the server may decline with 403, 404, 405 or 501
    And the status is 400

  @id:rfc.search.paging @must @quiet @needs:index-paging @covers:7644-3.4.3-paging @builds-on:rfc.paging.last-page
  @builds-on:rfc.paging.total @builds-on:rfc.response.page-size @fault:search-ignores-start-index
  Scenario: startIndex and count in a search choose the page
    Given users "ada" and "ben"
    When I search users with:
      """json
      {"startIndex": 1, "count": 1}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the response matches:
      """json
      {"Resources": {"#size": 1}, "totalResults": {"#ge": 2}}
      """
    When I remember "totalResults" as "total"
    And I search users with:
      """json
      {"startIndex": ${total}, "count": 2}
      """
    Then the server may decline with 400 "tooMany"
    And the response matches:
      """json
      {"#any": [{"Resources": {"#size": 1}}, {"totalResults": {"#gt": 1, "#not": ${total}}}]}
      """

  @id:rfc.search.sort @must @needs:filter @needs:sort @covers:7644-3.4.3-sort-by @covers:7644-3.4.3-sort-by-notation
  @covers:7644-3.4.3-sort-order @needs:User.name.givenName @builds-on:rfc.search.users @builds-on:rfc.filter.sw @builds-on:rfc.sort.users
  @builds-on:rfc.sort.sub-attribute @fault:search-ignores-sort-by
  Scenario: sortBy and sortOrder in a search order the results
    Given users "ben" and "ada"
    When I search users with:
      """json
      {"filter": "userName sw \"${tag}\"", "sortBy": "name.givenName", "sortOrder": "ascending"}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "ada" and "ben" in this order
    When I search users with:
      """json
      {"filter": "userName sw \"${tag}\"", "sortBy": "name.givenName", "sortOrder": "descending"}
      """
    Then the results are exactly "ben" and "ada" in this order

  @needs:filter @needs:User.name/returned=default @needs:User.emails/returned=default @builds-on:rfc.search.users @builds-on:rfc.filter.eq
  Rule: Choosing attributes

    @id:rfc.search.attributes @must @covers:7644-3.4.3-attributes @builds-on:rfc.attributes.list
    @builds-on:rfc.attributes.sub-attribute @builds-on:rfc.attributes.several @fault:search-ignores-attributes
    @needs:User.name.givenName
    Scenario: attributes in a search selects what is returned
      Given a user "ada"
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\"", "attributes": ["userName", "name.givenName"]}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      And the response shows "Resources" as [{"userName": "#present", "name": {"givenName": "#present"}, "emails": null}]

    @id:rfc.search.excluded-attributes @needs:User.name.givenName @must @covers:7644-3.4.3-excluded-attributes @covers:7644-3.4.3-excluded-keeps-always
    @builds-on:rfc.attributes.excluded-list @builds-on:rfc.attributes.excluded-keeps-id @fault:search-ignores-excluded-attributes
    Scenario: excludedAttributes in a search leaves out what it names, except id
      Given a user "ada"
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\"", "excludedAttributes": ["emails", "id"]}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      And the response shows "Resources" as [{"id": "${ada.id}", "name": "#present", "emails": null}]
