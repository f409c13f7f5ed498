# Resources are created in another order than the expected one. A server that claims sorting
# must sort by the name; it may decline other attributes.
@rfc7644:3.4.2.3 @needs:sort @needs:filter @builds-on:rfc.filter.eq @builds-on:rfc.filter.sw @builds-on:rfc.sort.users
Feature: RFC 7644 §3.4.2.3 Sorting

  @id:rfc.sort.<type>s @must @needs:<needs> @covers:7644-3.4.2.3-sort-by @covers:7644-3.4.2.3-sort-order @builds-on:<base>
  @fault:ignores-sort-by @fault:ignores-sort-order
  Scenario Outline: <type>s are sorted by <attribute> in either direction
    Given <type>s "b", "c" and "a"
    When I filter <type>s by <attribute> sw "${tag}"
    Then the server may decline with 400, 403 or 501
    When I list <type>s with "sortBy=<attribute>&sortOrder=ascending&filter=<attribute> sw "${tag}""
    Then the results are exactly "a", "b" and "c" in this order
    When I list <type>s with "sortBy=<attribute>&sortOrder=descending&filter=<attribute> sw "${tag}""
    Then the results are exactly "c", "b" and "a" in this order

    Examples:
      | type  | attribute   | needs  | base                                              |
      | user  | userName    |        |                                                   |
      | group | displayName | groups | rfc.filter.group-name rfc.filter.group-substrings |

  @id:rfc.sort.default-ascending @must @covers:7644-3.4.2.3-default-ascending @fault:sort-descends-by-default
  Scenario: Without sortOrder the order is ascending
    Given users "ben", "cy" and "ada"
    When I list users with "sortBy=userName&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben" and "cy" in this order

  @id:rfc.sort.ignores-case @must @covers:7644-3.4.2.3-case-insensitive @fault:sort-heeds-case
  Scenario: Capitals do not sort before small letters
    Given users "Ben" and "ada"
    When I list users with "sortBy=userName&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "Ben" in this order

  @id:rfc.sort.before-paging @must @needs:index-paging @covers:7644-3.4.2.3-sort-by @builds-on:rfc.paging.last-page
  @builds-on:rfc.paging.filtered-total @builds-on:rfc.paging.filtered-past-the-end @fault:sorts-each-page
  Scenario: The order holds from page to page
    Given users "ben", "cy" and "ada"
    When I add the query "sortBy=userName&sortOrder=ascending&filter=userName sw "${tag}""
    And I page through users 2 at a time
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada", "ben" and "cy" in this order

  @id:rfc.sort.<case> @must @needs:<needs> @covers:7644-3.4.2.3-<requirement> @fault:<fault>
  Scenario Outline: Users are sorted by <what>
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
      | case           | what                       | path            | earlier                          | later                            | needs | requirement    | fault                   |
      | sub-attribute  | a sub-attribute            | name.familyName | {"name": {"familyName": "abel"}} | {"name": {"familyName": "zorn"}} |       | sub-attribute  | sort-ignores-paths      |

    @builds-on:rfc.sort.sub-attribute
    Examples:
      | case      | what                     | path                     | earlier                                  | later                                    | needs      | requirement | fault              |
      | extension | an extension's attribute | ${enterprise}:department | {"${enterprise}": {"department": "art"}} | {"${enterprise}": {"department": "zoo"}} | enterprise | sort-by     | sort-ignores-paths |

  # A server may give ada a default, and then shows it.
  @id:rfc.sort.missing-values @must @covers:7644-3.4.2.3-missing-values @fault:sort-puts-missing-first
  Scenario: Users are sorted by a value, with none as last
    Given a user "ada"
    And a user "ben" with:
      """json
      {"title": "engineer"}
      """
    And I define "defaulted" as {"#includes": [{"id": "${ada.id}", "title": "#present"}]}
    When I list users with "sortBy=title&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the response shows "Resources" as {"#any": [{"#ordered": [{"id": "${ben.id}"}, {"id": "${ada.id}"}]}, ${defaulted}]}
    When I list users with "sortBy=title&sortOrder=descending&filter=userName sw "${tag}""
    Then the response shows "Resources" as {"#any": [{"#ordered": [{"id": "${ada.id}"}, {"id": "${ben.id}"}]}, ${defaulted}]}

  @id:rfc.sort.primary-value @must @covers:7644-3.4.2.3-multi-valued-primary @builds-on:rfc.sort.sub-attribute
  @fault:sort-ignores-primary
  Scenario: A multi-valued attribute sorts by its primary value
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
  @id:rfc.sort.first-value @must @covers:7644-3.4.2.3-multi-valued-first @builds-on:rfc.sort.primary-value
  @fault:sort-needs-primary
  Scenario: With no primary value, a multi-valued attribute sorts by its first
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

  @id:rfc.sort.date-time @must @covers:7644-3.4.2.3-by-type @builds-on:rfc.sort.sub-attribute @fault:sort-ignores-paths
  Scenario: Users are sorted by the time of their creation
    Given a user "ben"
    And the rest applies only if the response has "meta.created"
    And I wait for the clock to move on
    And a user "ada"
    When I list users with "sortBy=meta.created&sortOrder=descending&filter=userName sw "${tag}""
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben" in this order
    When I list users with "sortBy=meta.created&sortOrder=ascending&filter=userName sw "${tag}""
    Then the results are exactly "ben" and "ada" in this order

  @id:rfc.sort.name-ignores-case @must @rfc7644:3.4.2.3 @rfc7644:3.10 @covers:7644-3.4.2.3-sort-by @fault:sort-by-heeds-case
  Scenario: sortBy takes an attribute's name in any letter case
    Given users "ben" and "ada"
    When I list users with "sortBy=USERNAME&sortOrder=ascending&filter=userName sw "${tag}""
    Then the server may decline with 403
    And the server may decline with 400 "invalidFilter" or "sensitive"
    And the results are exactly "ada" and "ben" in this order
    When I list users with "sortBy=USERNAME&sortOrder=descending&filter=userName sw "${tag}""
    Then the results are exactly "ben" and "ada" in this order
