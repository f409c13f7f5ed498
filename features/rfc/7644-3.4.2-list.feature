@harm:sync @rfc7644:3.4.2
Feature: RFC 7644 §3.4.2 Listing resources

  @id:rfc.list.<type>s @must @needs:<needs>
  Scenario Outline: <type>s can be listed without a filter
    An import would find nothing.

    Given a <type> "one"
    When I list <type>s with "count=2"
    Then the server may decline with 400 "tooMany"
    And the status is 200
    And the response shows "Resources" as {"#size": {"#ge": 1}}

    Examples:
      | type  | needs  |
      | user  |        |
      | group | groups |

  @id:rfc.list.too-many @must @rfc7644:3.4.2.1
  Scenario: A list without any parameter holds users, or is refused with 400 tooMany
    An import that leaves the size of a page to the server finds nobody.

    Given a user "ada"
    When I list users
    Then if it was refused, the request is refused with 400 "tooMany"
    And if it succeeded, the response shows "Resources" as {"#size": {"#ge": 1}}

  @id:rfc.list.groups-without-count @must @rfc7644:3.4.2.1
  Scenario: A list without a count holds groups, or is refused with 400 tooMany
    An import that leaves the size of a page to the server finds no groups.

    Given a group "ops"
    When I list groups with "excludedAttributes=members"
    Then if it was refused, the request is refused with 400 "tooMany"
    And if it succeeded, the response shows "Resources" as {"#size": {"#ge": 1}}

  @id:rfc.list.one-type @must @harm:data @rfc7644:3.4.2.1 @needs:filter,groups
  Scenario: An endpoint lists only its own type of resource
    A client takes a group for a user, or a user for a group.

    Given a group "ops"
    And a user "ada" with:
      """json
      {"displayName": "${ops.displayName}"}
      """
    When I filter groups by displayName eq "${ops.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops"
    When I filter users by displayName eq "${ops.displayName}"
    Then if it succeeded, the results are exactly "ada"

  @id:rfc.list.<case> @must @needs:filter,<needs>
  Scenario Outline: A query that matches no <type> gets 200 and an empty list
    Clients ask this before each create, and take anything else for an outage.

    When I filter <type>s by <attribute> eq "${tag}@${domain}"
    Then the server may decline with 400, 403 or 501
    And the status is 200
    And there are no results

    Examples:
      | case           | type  | attribute   | needs  |
      | no-match       | user  | userName    |        |
      | no-group-match | group | displayName | groups |

  @id:rfc.list.unknown-parameter @should
  Scenario: An unknown query parameter is ignored
    Entra ID adds its compatibility flag to the URL, and such a request is refused.

    When I list users with "count=1&noSuchParameter=1"
    Then the server may decline with 400 "tooMany"
    And the status is 200

  @id:rfc.response.list-schema @must
  Scenario: The results of a query come as a well-formed ListResponse
    A client cannot read the results, so lookups and imports fail.

    Given users "ada" and "ben"
    When I list users with "startIndex=1&count=1"
    And I list users
    Then every response keeps the rule "list-schema"
