# Resources are created in another order than the expected one. A server that claims sorting
# must sort by the name; it may decline other attributes.
@harm:form @rfc7644:3.4.2.3 @needs:sort,filter
Feature: RFC 7644 §3.4.2.3 Sorting

  @id:rfc.sort.<type>s @must @needs:<needs>
  Scenario Outline: <type>s are sorted by <attribute> in either direction
    A client that asks for an order gets another.

    Given <type>s "b", "c" and "a"
    When I filter <type>s by <attribute> sw "${tag}"
    Then the server may decline with 400, 403 or 501
    When I list <type>s with "sortBy=<attribute>&sortOrder=ascending&filter=<attribute> sw "${tag}""
    Then the results are exactly "a", "b" and "c" in this order
    When I list <type>s with "sortBy=<attribute>&sortOrder=descending&filter=<attribute> sw "${tag}""
    Then the results are exactly "c", "b" and "a" in this order

    Examples:
      | type  | attribute   | needs  |
      | user  | userName    |        |
      | group | displayName | groups |

  @id:rfc.sort.default-ascending @must
  Scenario: Without sortOrder the order is ascending
    A client that names no direction gets the wrong order.

    Given users "ben", "cy" and "ada"
    When I list users with "sortBy=userName&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben" and "cy" in this order

  @id:rfc.sort.ignores-case @must
  Scenario: Capitals do not sort before small letters
    Names with capitals stand apart from the rest.

    Given users "Ben" and "ada"
    When I list users with "sortBy=userName&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "Ben" in this order

  @id:rfc.sort.before-paging @must @needs:index-paging
  Scenario: The order holds from page to page
    Each page is sorted alone, so the whole list is not.

    Given users "ben", "cy" and "ada"
    When I add the query "sortBy=userName&sortOrder=ascending&filter=userName sw "${tag}""
    And I page through users 2 at a time
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben" and "cy" in this order

  @id:rfc.sort.<case> @must @needs:<needs>
  Scenario Outline: Users are sorted by <what>
    A client that asks for this order gets another, and is not told.

    Given a user "ada" with:
      """json
      <later>
      """
    And a user "ben" with:
      """json
      <earlier>
      """
    When I list users with "sortBy=<path>&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben" and "ada" in this order
    When I list users with "sortBy=<path>&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ada" and "ben" in this order

    Examples:
      | case          | what                     | path                     | earlier                                  | later                                    | needs      |
      | sub-attribute | a sub-attribute          | name.familyName          | {"name": {"familyName": "abel"}}         | {"name": {"familyName": "zorn"}}         |            |
      | extension     | an extension's attribute | ${enterprise}:department | {"${enterprise}": {"department": "art"}} | {"${enterprise}": {"department": "zoo"}} | enterprise |

  # A server may give ada a default, and then shows it.
  @id:rfc.sort.missing-values @must
  Scenario: Users are sorted by a value, with none as last
    People without a value stand at the wrong end of the list.

    Given a user "ada"
    And a user "ben" with:
      """json
      {"${otherPlain}": "engineer"}
      """
    And I define "defaulted" as {"#includes": [{"id": "${ada.id}", "${otherPlain}": "#present"}]}
    When I list users with "sortBy=${otherPlain}&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the response shows "Resources" as {"#any": [{"#ordered": [{"id": "${ben.id}"}, {"id": "${ada.id}"}]}, ${defaulted}]}
    When I list users with "sortBy=${otherPlain}&sortOrder=descending&filter=userName sw "${tag}""
    Then the response shows "Resources" as {"#any": [{"#ordered": [{"id": "${ada.id}"}, {"id": "${ben.id}"}]}, ${defaulted}]}

  @id:rfc.sort.primary-value @must
  Scenario: A multi-valued attribute sorts by its primary value
    People are sorted by an address that is not their main one.

    Given a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-a@${domain}", "type": "home"}, {"value": "${tag}-z@${domain}", "type": "work", "primary": true}]}
      """
    And a user "ben"
    When I list users with "sortBy=emails.value&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben" and "ada" in this order
    When I list users with "sortBy=emails.value&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ada" and "ben" in this order

  # A server need not keep the order of values, so the order that it shows decides.
  @id:rfc.sort.first-value @must
  Scenario: With no primary value, a multi-valued attribute sorts by its first
    People without a primary address stand in the wrong place.

    Given a user "ben"
    And a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-a@${domain}", "type": "work"}, {"value": "${tag}-z@${domain}", "type": "home"}]}
      """
    When I list users with "sortBy=emails.value&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the response shows "Resources" as {"#size": 2}
    And the response matches:
      """json
      {"Resources": {"#any": [
        {"#ordered": [{"id": "${ada.id}"}, {"id": "${ben.id}"}]},
        {"#includes": [{"id": "${ada.id}", "emails": {"#ordered": [{"type": "home"}, {"type": "work"}]}}]}
       ]}}
      """

  @id:rfc.sort.date-time @must
  Scenario: Users are sorted by the time of their creation
    A client that asks for the newest accounts gets others.

    Given a user "ben"
    And the rest applies only if the response has "meta.created"
    And I wait for the clock to move on
    And a user "ada"
    When I list users with "sortBy=meta.created&sortOrder=descending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben" in this order
    When I list users with "sortBy=meta.created&sortOrder=ascending&filter=userName sw "${tag}""
    Then the results are exactly "ben" and "ada" in this order

  @id:rfc.sort.name-ignores-case @must @rfc7644:3.4.2.3 @rfc7644:3.10
  Scenario: sortBy takes an attribute's name in any letter case
    A client that spells the attribute in another case gets no order.

    Given users "ben" and "ada"
    When I list users with "sortBy=USERNAME&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 403
    And the server may decline with 400 "invalidFilter" or "sensitive"
    And the results are exactly "ada" and "ben" in this order
    When I list users with "sortBy=USERNAME&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ben" and "ada" in this order
