@must @source:reference @harm:sync
Feature: GitHub reading and listing users

  @id:<profile>.users.get @behaviour:get @harm:data
  Scenario: A user is read by its id
    A client sees another person's attributes, or none, and acts on them.

    Given users "ada" and "ben"
    When I read "ada"
    Then the status is 200
    And the response matches:
      """json
      {"id": "${ada.id}", "userName": "${ada.userName}"}
      """

  @id:<profile>.users.unknown-id @behaviour:get @quick
  Scenario Outline: An unknown id is not found by GET, PUT, PATCH or DELETE
    A client cannot tell that a user is gone, and never provisions them again.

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
    A client does not find the user that it has just made, and makes them again.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName}"
    Then the status is 200
    And the results include "ada"

  # With no filter, only the whole list shows who is in it, and that grows with the tenant.
  @id:<profile>.list.whole @profile:github-enterprise-2020 @behaviour:list @behaviour:inactive-deletes @opt-in:full-list @quiet
  Scenario: The list has a pending user, and none that was deactivated
    An import misses people who are invited, or brings back those who have left.

    Given users "ada" and "ben"
    And I patch "ben" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I page through users 100 at a time
    Then the results include "ada"
    And the results do not include "ben"

  # The first request keeps a large tenant from being read whole.
  @id:<profile>.list.whole-has-suspended @profile:github-emu,github-ghes @behaviour:inactive-suspends @quiet
  Scenario: The list without a filter has a suspended user
    An import takes suspended people for missing, and provisions them a second time.

    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I list users with "count=1"
    Then the rest applies provided that the response shows "totalResults" as {"#le": 2000}
    When I page through users 100 at a time
    Then the results include "ada"

  @id:<profile>.list.whole-lacks-deleted @behaviour:delete @quiet
  Scenario Outline: The list without a filter lacks a deleted user
    An import brings back people who have left.

    Given users "ada" and "ben"
    And I delete "ben"
    When I list users with "count=1"
    Then the rest applies provided that the response shows "totalResults" as {"#le": <most>}
    When I page through users 100 at a time
    Then the results include "ada"
    And the results do not include "ben"

    @profile:github-emu,github-ghes
    Examples:
      | most |
      | 2000 |

    @profile:github-enterprise-2020 @should @opt-in:full-list
    Examples: The page says that a removed identity may still be listed
      | most  |
      | 50000 |

  @id:<profile>.list.no-match @behaviour:list @quick
  Scenario Outline: A list with nobody in it is still 200
    A client takes the lookup before each new user for a failure.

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
    An import misses people, or sees them twice.

    Given users "ada" and "ben"
    When I list users with "count=2"
    Then the response matches:
      """json
      {"startIndex": 1, "totalResults": {"#ge": 2}, "Resources": {"#size": 2}}
      """
    When I remember "Resources.0.id" as "first"
    And I remember "Resources.1.id" as "second"
    And I list users with "count=1"
    Then the response shows "Resources" as [{"id": "${first}"}]
    When I list users with "startIndex=2&count=1"
    Then the response matches:
      """json
      {"startIndex": 2, "Resources": [{"id": "${second}"}]}
      """

  @id:<profile>.paging.<types>-default @profile:github-emu,github-ghes @behaviour:<behaviour> @opt-in:scale @harm:form
  Scenario Outline: Without parameters, a page holds the first 30 <types>
    A client that does not page sees everyone here, and only some on GitHub.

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
  @id:<profile>.filter.<case> @behaviour:filter-eq @harm:data
  Scenario Outline: A filter on <attribute> finds exactly that user
    A client that looks someone up finds nobody, or changes another person's account.

    Given a user "ada"
    And I create a user "ben" with:
      """json
      <decoy>
      """
    When I filter users by <attribute> eq "${ada.<value>}"
    Then the results are exactly "ada"

    @profile:github-org,github-org-2020,github-emu,github-ghes
    Examples:
      | case     | attribute | value    | decoy                            |
      | id       | id        | id       | {}                               |
      | username | userName  | userName | {"userName": "x${ada.userName}"} |

    @profile:github-org,github-emu,github-ghes
    Examples:
      | case        | attribute  | value      | decoy                                |
      | external-id | externalId | externalId | {"externalId": "${ada.externalId}2"} |

    @profile:github-org,github-org-2020
    Examples:
      | case   | attribute | value          | decoy                                                                              |
      | emails | emails    | emails.0.value | {"emails": [{"value": "x${ada.emails.0.value}", "type": "work", "primary": true}]} |

    @profile:github-emu,github-ghes
    Examples:
      | case         | attribute   | value       | decoy                                  |
      | display-name | displayName | displayName | {"displayName": "${ada.displayName}2"} |

  # The list of filters has external_id, and the rest of the page externalId.
  @id:<profile>.filter.external-id @profile:github-org-2020 @behaviour:filter-eq @harm:data
  Scenario: A filter on externalId, in one of its two spellings, finds exactly that user
    A client that looks someone up finds nobody, or changes another person's account.

    Given a user "ada"
    And I create a user "ben" with:
      """json
      {"externalId": "${ada.externalId}2"}
      """
    When I filter users by externalId eq "${ada.externalId}"
    And if it was refused, I filter users by external_id eq "${ada.externalId}"
    Then the results are exactly "ada"

  # The page states a limit, and not what happens beyond it. With cy there, ignoring the filter passes too.
  @id:<profile>.filter.one-condition @should @profile:github-emu,github-ghes @behaviour:filter-single @harm:form
  Scenario: A filter with two conditions does not work
    A client that is tested against such a server may come to rely on what GitHub does not do.

    Given users "ada", "ben" and "cy"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ben.userName}"
    Then if it was refused, the request is refused with 400
    And if it succeeded, the response shows "Resources" as {"#not": [{"id": "${ada.id}"}, {"id": "${ben.id}"}]}
