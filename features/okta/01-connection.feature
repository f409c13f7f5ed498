@source:protocol @harm:sync
Feature: Okta: connecting and importing

  @id:okta.connection.<types> @must @quick
  Scenario Outline: A short list of <types> has its three counts as integers
    The customer's test of the API credentials fails, or an import stops at the first page.

    When I list <types> with "startIndex=1&count=2"
    Then the status is 200
    And the response matches:
      """json
      {"totalResults": "#integer", "startIndex": "#integer", "itemsPerPage": "#integer"}
      """

    Examples:
      | types  |
      | users  |
      | groups |

  @id:okta.connection.<case> @must @source:guide @harm:access
  Scenario Outline: A request with <credentials> is refused
    Anyone can read the customer's users.

    When I use <credentials>
    And I filter users by userName eq "${tag}-nobody@${domain}"
    Then the request is refused with 401 or 403

    Examples:
      | case        | credentials    |
      | wrong-token | a wrong token  |
      | anonymous   | no credentials |

  @id:okta.import.<type>-pages @must @quiet
  Scenario Outline: Pages of <type>s keep one order, whatever startIndex and count are
    An import misses some <type>s and reads others twice.

    Given <type>s "one", "two" and "three"
    When I list <type>s with "startIndex=1&count=3"
    And I remember "Resources" as "all"
    Then the response shows "Resources" as {"#size": 3}
    When I remember "totalResults" as "total"
    And I list <type>s with "startIndex=1&count=1"
    Then the response matches:
      """json
      {"totalResults": ${total}, "Resources": [{"id": "${all.0.id}"}]}
      """
    When I list <type>s with "startIndex=2&count=2"
    Then the response shows "Resources" as {"#ordered": [{"id": "${all.1.id}"}, {"id": "${all.2.id}"}]}
    When I list <type>s with "startIndex=${total}&count=100"
    Then the response shows "Resources" as {"#size": 1}

    Examples:
      | type  |
      | user  |
      | group |

  # Okta steps by 100 whatever a page holds; --scale tries that. Without filters, maxResults means nothing.
  @id:okta.import.page-limit @should @source:practice @needs:config
  Scenario: The server declares no limit below Okta's page of 100
    An import skips everyone between the end of a short page and the start of the next.

    When I send GET /ServiceProviderConfig
    Then the rest applies provided that the response shows "filter.supported" as true
    And the rest applies only if the response has "filter.maxResults"
    And the response shows "filter.maxResults" as {"#not": {"#ge": 1, "#lt": 100}}
