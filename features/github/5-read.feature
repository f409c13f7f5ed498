@must @source:reference
Feature: GitHub reading and listing users

  @id:<profile>.users.get @behaviour:get
  Scenario: A user is read by its id
    Given users "ada" and "ben"
    When I read "ada"
    Then the status is 200
    And the response matches:
      """json
      {"id": "${ada.id}", "userName": "${ada.userName}"}
      """

  @id:<profile>.users.unknown-id @behaviour:get
  Scenario Outline: An unknown id is not found by GET, PUT, PATCH or DELETE
    When I send GET /Users/${unknownId}
    Then the request is <refused>
    When I send PUT /Users/${unknownId} with:
      """json
      ${new user ada}
      """
    Then the request is <refused>
    When I send PATCH /Users/${unknownId} with:
      """json
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      }
      """
    Then the request is <refused>
    When I send DELETE /Users/${unknownId}
    Then the request is <refused>

    @profile:github-org,github-emu,github-ghes
    Examples:
      | refused          |
      | refused with 404 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | refused |
      | refused |

  # Nobody accepts an invitation in a run, so where there are invitations every user is pending.
  @id:<profile>.list.new-user @profile:github-org,github-org-2020,github-emu,github-ghes @behaviour:list
  Scenario: A user who has never signed in is listed
    Given a user "ada"
    When I filter users by userName eq "${ada.userName}"
    Then the status is 200
    And the results include "ada"

  # With no filter, only the whole list shows who is in it, and that grows with the tenant.
  @id:<profile>.list.whole @profile:github-enterprise-2020 @behaviour:list @behaviour:delete @behaviour:inactive-deletes @opt-in:full-list @quiet
  Scenario: The list has a pending user, and none that was deleted or deactivated
    Given users "ada", "ben" and "cy"
    And I delete "ben"
    And I patch "cy" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I page through users 100 at a time
    Then the results include "ada"
    And the results do not include "ben" and "cy"

  @id:<profile>.list.no-match @behaviour:list
  Scenario Outline: A list with nobody in it is still 200
    When I list users with "<query>"
    Then the status is 200
    And there are no results

    @profile:github-org,github-org-2020,github-emu,github-ghes
    Examples:
      | query                              |
      | filter=userName eq "${tag}-nobody" |

    @profile:github-enterprise-2020
    Examples:
      | query                       |
      | startIndex=10000000&count=1 |

  @id:<profile>.paging.users @behaviour:paging @behaviour:list @quiet
  Scenario: startIndex and count choose a page of users
    Given users "ada", "ben" and "cy"
    When I list users with "count=2"
    Then the response matches:
      """json
      {"startIndex": 1, "totalResults": {"#ge": 3}, "Resources": {"#size": 2}}
      """
    When I remember "Resources.1.id" as "second"
    And I list users with "startIndex=2&count=1"
    Then the response matches:
      """json
      {"startIndex": 2, "Resources": [{"id": "${second}"}]}
      """

  @id:<profile>.paging.<types>-default @profile:github-emu,github-ghes @behaviour:<behaviour> @opt-in:scale
  Scenario Outline: Without parameters, a page holds the first 30 <types>
    Given 31 <types> called "n"
    When I list <types>
    Then the response matches:
      """json
      {"startIndex": 1, "totalResults": {"#ge": 31}, "Resources": {"#size": 30}}
      """

    Examples:
      | types  | behaviour  |
      | users  | paging     |
      | groups | group-list |

  # Ben's value holds ada's, so a search for part of a value finds both.
  @id:<profile>.filter.<case> @behaviour:filter-eq
  Scenario Outline: A filter on <attribute> finds exactly that user
    Given a user "ada"
    And I create a user "ben" with:
      """json
      <decoy>
      """
    When I filter users by <attribute> eq "${ada.<value>}"
    Then the results are exactly "ada"

    @profile:github-org,github-org-2020,github-emu,github-ghes
    Examples:
      | case        | attribute  | value      | decoy                                |
      | id          | id         | id         | {}                                   |
      | username    | userName   | userName   | {"userName": "x${ada.userName}"}     |
      | external-id | externalId | externalId | {"externalId": "${ada.externalId}2"} |

    @profile:github-org,github-org-2020
    Examples:
      | case   | attribute | value          | decoy                                                                              |
      | emails | emails    | emails.0.value | {"emails": [{"value": "x${ada.emails.0.value}", "type": "work", "primary": true}]} |

    @profile:github-emu,github-ghes
    Examples:
      | case         | attribute   | value       | decoy                                  |
      | display-name | displayName | displayName | {"displayName": "${ada.displayName}2"} |

  # The page does not say what happens instead. With cy there, ignoring the filter passes too.
  @id:<profile>.filter.one-condition @profile:github-emu,github-ghes @behaviour:filter-single
  Scenario: A filter with two conditions does not work
    A client that is tested against such a server may come to rely on what GitHub does not do.

    Given users "ada", "ben" and "cy"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ben.userName}"
    Then if it was refused, the request is refused with 400
    And if it succeeded, the response shows "Resources" as {"#not": [{"id": "${ada.id}"}, {"id": "${ben.id}"}]}
