@must @source:reference @harm:sync
Feature: GitHub addressing and headers

  # No status is documented.
  @id:<profile>.addressing.<endpoint>-is-case-sensitive @behaviour:path-case @harm:form @quick
  Scenario Outline: /<endpoint> in lower case is not served
    A client that misspells the endpoint works here, and fails on GitHub.

    When I send GET /<endpoint>?count=1
    Then the request is refused

    Examples:
      | endpoint |
      | users    |

    @profile:github-emu,github-ghes,github-enterprise-2020
    Examples:
      | endpoint |
      | groups   |

  @id:<profile>.addressing.organization-in-any-case @profile:github-org @behaviour:org-case
  Scenario: The organization's name works in any letter case
    An administrator who types the name in another case cannot connect.

    Given a user "ada"
    When I send GET ${parent}/${tenant|upper}/Users/${ada.id}
    Then the status is 200
    And the response shows "id" as "${ada.id}"
    When I send GET ${parent}/${tenant|lower}/Users/${ada.id}
    Then the status is 200

  @id:<profile>.addressing.enterprise-id @behaviour:enterprise-id @setting:enterprise-id
  Scenario Outline: The enterprise's id works in place of its slug
    A client that is set up with the id cannot connect.

    Given a user "ada"
    When I send GET <enterprises>/${setting.enterprise-id}/Users/${ada.id}
    Then the status is 200
    And the response shows "id" as "${ada.id}"

    @profile:github-ghes
    Examples: The base URL need not name the enterprise
      | enterprises                          |
      | ${origin}/api/v3/scim/v2/enterprises |

    @profile:github-enterprise-2020
    Examples:
      | enterprises |
      | ${parent}   |

  @id:<profile>.headers.accept-<case> @behaviour:accept
  Scenario Outline: A client that accepts <type> is served
    A client that sends the header which the page recommends gets no answer that it can use.

    When I add the header "Accept: <type>"
    And I list users with "count=1"
    Then the status is 200
    And the response shows "totalResults" as "#integer"

    Examples:
      | case   | type                        |
      | scim   | application/scim+json       |
      | github | application/vnd.github+json |

    @profile:github-org-2020,github-enterprise-2020
    Examples:
      | case      | type                           |
      | github-v3 | application/vnd.github.v3+json |

  @id:<profile>.headers.api-version @profile:github-org @behaviour:api-version
  Scenario: The API version 2026-03-10 is accepted
    Every request that is copied from the page fails.

    When I add the header "X-GitHub-Api-Version: 2026-03-10"
    And I list users with "count=1"
    Then the status is 200

  # No status is documented.
  @id:<profile>.headers.user-agent-required @profile:github-emu @source:guide @behaviour:user-agent @harm:form @quick
  Scenario: A request without User-Agent is refused
    A client that sends none works here, and fails on GitHub.

    When I add the header "User-Agent:"
    And I list users with "count=1"
    Then the request is refused

  # The page lists 304, and does not say what leads to it.
  @id:<profile>.headers.not-modified @should @profile:github-org @behaviour:not-modified @harm:form
  Scenario: A matching If-None-Match gives 304
    A client with a cache fetches every user again.

    Given a user "ada"
    When I read "ada"
    Then the rest applies only if the response has the header "ETag"
    When I remember the header "ETag" as "etag"
    And I add the header "If-None-Match: ${etag}"
    And I read "ada"
    Then the status is 304

  @id:<profile>.headers.modified @profile:github-org @behaviour:not-modified @harm:data
  Scenario: An If-None-Match from before a change gives the changed user
    A client with a cache goes on seeing the old values.

    Given a user "ada"
    When I read "ada"
    Then the rest applies only if the response has the header "ETag"
    When I remember the header "ETag" as "etag"
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    And I add the header "If-None-Match: ${etag}"
    And I read "ada"
    Then the status is 200
    And the response shows "name.familyName" as "Lovelace"

  # No limit is approached. The run waits out an answer that names a rate limit, so only another refusal fails.
  @id:<profile>.rate.burst @profile:github-org,github-emu,github-ghes @behaviour:rate
  Scenario: A few writes in a row are served, at once or after a wait
    A client takes a refusal that names no limit as final, and the change is lost.

    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Byron"}]
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "King"}]
      """
    Then the request succeeds
    When I send PATCH /Users/${ada.id} with:
      """json
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      }
      """
    Then the request succeeds
    And the response shows "name.familyName" as "Lovelace"
