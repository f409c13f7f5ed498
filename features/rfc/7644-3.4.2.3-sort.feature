# No order passes by luck: there are five resources, or a value changes and the order must follow.
# A server that claims sorting must sort by the name; it may decline other attributes.
@harm:form @rfc7644:3.4.2.3 @needs:sort,filter
Feature: RFC 7644 §3.4.2.3 Sorting

  @id:rfc.sort.<type>s @must @needs:<needs>
  Scenario Outline: <type>s are sorted by <attribute> in either direction
    A client that asks for an order gets another.

    Given <type>s "c", "e", "a", "d" and "b"
    When I filter <type>s by <attribute> sw "${tag}"
    Then the server may decline with 400, 403 or 501
    When I list <type>s with "sortBy=<attribute>&sortOrder=ascending&filter=<attribute> sw "${tag}""
    Then the results are exactly "a", "b", "c", "d" and "e" in this order
    When I list <type>s with "sortBy=<attribute>&sortOrder=descending&filter=<attribute> sw "${tag}""
    Then the results are exactly "e", "d", "c", "b" and "a" in this order

    Examples:
      | type  | attribute   | needs  |
      | user  | userName    |        |
      | group | displayName | groups |

  @id:rfc.sort.default-ascending @must
  Scenario: Without sortOrder the order is ascending
    A client that names no direction gets the wrong order.

    Given users "cy", "eve", "ada", "dee" and "ben"
    When I list users with "sortBy=userName&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben", "cy", "dee" and "eve" in this order

  @id:rfc.sort.ignores-case @must
  Scenario: Capitals do not sort before small letters
    Names with capitals stand apart from the rest.

    Given users "cy", "eve", "ada", "Dee" and "Ben"
    When I list users with "sortBy=userName&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "Ben", "cy", "Dee" and "eve" in this order

  @id:rfc.sort.before-paging @must @needs:index-paging
  Scenario: The order holds from page to page
    Each page is sorted alone, so the whole list is not.

    Given users "cy", "eve", "ada", "dee" and "ben"
    When I add the query "sortBy=userName&sortOrder=ascending&filter=userName sw "${tag}""
    And I page through users 2 at a time
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben", "cy", "dee" and "eve" in this order

  @id:rfc.sort.<case> @must @needs:<needs>
  Scenario Outline: Users are sorted by <what>
    A client that asks for this order gets another, and is not told.

    Given a user "ada" with:
      """json
      {"<parent>": {"<part>": "west"}}
      """
    And a user "ben" with:
      """json
      {"<parent>": {"<part>": "east"}}
      """
    And a user "cy" with:
      """json
      {"<parent>": {"<part>": "north"}}
      """
    When I list users with "sortBy=<path>&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben", "cy" and "ada" in this order
    When I list users with "sortBy=<path>&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ada", "cy" and "ben" in this order
    When I replace "ada" with:
      """json
      {"<parent>": {"<part>": "centre"}}
      """
    Then the server may decline with 400, 405 or 501
    When I list users with "sortBy=<path>&sortOrder=ascending&filter=userName sw "${tag}""
    Then the results are exactly "ada", "ben" and "cy" in this order

    Examples:
      | case          | what                     | path                     | parent        | part       | needs      |
      | sub-attribute | a sub-attribute          | name.familyName          | name          | familyName |            |
      | extension     | an extension's attribute | ${enterprise}:department | ${enterprise} | department | enterprise |

  # A server may give ada a default, and then shows it.
  @id:rfc.sort.missing-values @must
  Scenario: Users are sorted by a value, with none as last
    People without a value stand at the wrong end of the list.

    Given a user "ada"
    And a user "ben" with:
      """json
      {"${otherPlain}": "engineer"}
      """
    And a user "cy" with:
      """json
      {"${otherPlain}": "clerk"}
      """
    When I list users with "sortBy=${otherPlain}&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the rest applies unless the response shows "Resources" as {"#includes": [{"id": "${ada.id}", "${otherPlain}": "#present"}]}
    And the results are exactly "cy", "ben" and "ada" in this order
    When I list users with "sortBy=${otherPlain}&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ada", "ben" and "cy" in this order
    When I replace "ada" with:
      """json
      {"${otherPlain}": "analyst"}
      """
    Then the server may decline with 400, 405 or 501
    When I list users with "sortBy=${otherPlain}&sortOrder=ascending&filter=userName sw "${tag}""
    Then the results are exactly "ada", "cy" and "ben" in this order

  @id:rfc.sort.primary-value @must
  Scenario: A multi-valued attribute sorts by its primary value
    People are sorted by an address that is not their main one.

    Given a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-a@${domain}", "type": "home"}, {"value": "${tag}-z@${domain}", "type": "work", "primary": true}]}
      """
    And users "cy" and "ben"
    When I list users with "sortBy=emails.value&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben", "cy" and "ada" in this order
    When I list users with "sortBy=emails.value&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ada", "cy" and "ben" in this order
    When I replace "ada" with:
      """json
      {"emails": [{"value": "${tag}-z@${domain}", "type": "home"}, {"value": "${tag}-a@${domain}", "type": "work", "primary": true}]}
      """
    Then the server may decline with 400, 405 or 501
    When I list users with "sortBy=emails.value&sortOrder=ascending&filter=userName sw "${tag}""
    Then the results are exactly "ada", "ben" and "cy" in this order

  # A server need not keep the order of values, so the order that it shows decides.
  @id:rfc.sort.first-value @must
  Scenario: With no primary value, a multi-valued attribute sorts by its first
    People without a primary address stand in the wrong place.

    Given users "eve", "ben", "ada" and "dee"
    And a user "cy" with:
      """json
      {"emails": [{"value": "${tag}-c@${domain}", "type": "work"}, {"value": "${tag}-z@${domain}", "type": "home"}]}
      """
    When I list users with "sortBy=emails.value&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the rest applies unless the response shows "Resources" as {"#includes": [{"emails": {"#ordered": [{"type": "home"}, {"type": "work"}]}}]}
    And the results are exactly "ada", "ben", "cy", "dee" and "eve" in this order

  @id:rfc.sort.date-time @must
  Scenario: Users are sorted by the time of their creation
    A client that asks for the newest accounts gets others.

    Given a user "ben"
    And the rest applies only if the response has "meta.created"
    And I wait for the clock to move on
    And a user "dee"
    And I wait for the clock to move on
    And a user "ada"
    And I wait for the clock to move on
    And a user "eve"
    And I wait for the clock to move on
    And a user "cy"
    When I list users with "sortBy=meta.created&sortOrder=descending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "cy", "eve", "ada", "dee" and "ben" in this order
    When I list users with "sortBy=meta.created&sortOrder=ascending&filter=userName sw "${tag}""
    Then the results are exactly "ben", "dee", "ada", "eve" and "cy" in this order

  @id:rfc.sort.name-ignores-case @must @rfc7644:3.4.2.3 @rfc7644:3.10
  Scenario: sortBy takes an attribute's name in any letter case
    A client that spells the attribute in another case gets no order.

    Given users "cy", "eve", "ada", "dee" and "ben"
    When I list users with "sortBy=USERNAME&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 403
    And the server may decline with 400 "invalidFilter" or "sensitive"
    And the results are exactly "ada", "ben", "cy", "dee" and "eve" in this order

  @id:rfc.sort.unreturned-attribute @must @rfc7644:3.4.2.3 @rfc7644:3.4.2.5
  Scenario: Users are sorted by an attribute that the answer leaves out
    A client that asks for an order and for few attributes gets no order.

    Given users "cy", "eve", "ada", "dee" and "ben"
    When I list users with "sortBy=userName&attributes=externalId&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben", "cy", "dee" and "eve" in this order
