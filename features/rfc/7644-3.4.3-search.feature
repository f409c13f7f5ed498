# Nothing says that a server must offer /.search, or how it declines.
@harm:form @rfc7644:3.4.3
Feature: RFC 7644 §3.4.3 Searching by POST

  @id:rfc.search.no-parameters @must
  Scenario: A search with nothing but schemas is answered like a list
    A client that lists by POST finds nobody.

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

  @id:rfc.search.<type>s @must @needs:filter,<needs>
  Scenario Outline: A search for <type>s applies its filter
    A client that searches by POST gets the wrong <type>s.

    Given <type>s "one" and "other"
    When I search <type>s with:
      """json
      {"filter": "<attribute> eq \"${one.<attribute>}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "one"

    Examples:
      | type  | attribute   | needs  |
      | user  | userName    |        |
      | group | displayName | groups |

  @id:rfc.search.filter-is-not-decoded @must @needs:filter
  Scenario: A filter in a body is not decoded like a URL
    A search by POST misses someone with a plus sign in their name.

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

  @id:rfc.search.invalid-filter @must @needs:filter
  Scenario: A search with an invalid filter is refused
    A client cannot tell its own mistake from a true result.

    When I search users with:
      """json
      {"filter": "userName eq \"${tag}@${domain}\""}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    When I search users with:
      """json
      {"filter": "userName zz \"${tag}\"", "count": 1}
      """
    Then the status is 400

  @id:rfc.search.paging @must @needs:index-paging @quiet
  Scenario: startIndex and count in a search choose the page
    A client that pages by POST misses people, or sees some twice.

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
    And the rest applies unless the response shows "totalResults" as {"#gt": 1, "#not": ${total}}
    And the response shows "Resources" as {"#size": 1}

  @id:rfc.search.sort @must @needs:filter,sort
  Scenario: sortBy and sortOrder in a search order the results
    A client that searches by POST gets another order than it asked for.

    Given users "cy", "eve", "ada", "dee" and "ben"
    When I search users with:
      """json
      {"filter": "userName sw \"${tag}\"", "sortBy": "userName", "sortOrder": "ascending"}
      """
    Then the server may decline with 400, 403, 404, 405 or 501
    And the results are exactly "ada", "ben", "cy", "dee" and "eve" in this order
    When I search users with:
      """json
      {"filter": "userName sw \"${tag}\"", "sortBy": "userName", "sortOrder": "descending"}
      """
    Then the results are exactly "eve", "dee", "cy", "ben" and "ada" in this order

  @needs:filter,User.name/returned=default,User.emails/returned=default
  Rule: Choosing attributes

    @id:rfc.search.attributes @must @needs:User.name.givenName
    Scenario: attributes in a search selects what is returned
      A client that searches by POST gets other attributes than it asked for.

      Given a user "ada"
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\"", "attributes": ["userName", "name.givenName"]}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      And the results are exactly "ada"
      And the response shows "Resources" as [{"userName": "#present", "name": {"givenName": "#present"}, "emails": null}]

    @id:rfc.search.excluded-attributes @must @needs:User.name.givenName
    Scenario: excludedAttributes in a search leaves out what it names, except id
      A client that searches by POST gets what it ruled out, or loses the id.

      Given a user "ada"
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\"", "excludedAttributes": ["emails", "id"]}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      And the response shows "Resources" as [{"id": "${ada.id}", "name": "#present", "emails": null}]
