@must @source:reference @harm:access
Feature: GitHub tokens and scopes

  @id:<profile>.access.<case> @behaviour:auth
  Scenario Outline: With <credentials>, no user is read, created, changed or deleted
    Anyone who can reach the server can read or change who has access.

    Given a user "ada"
    When I use <credentials>
    And I read "ada"
    Then the request is <refused>
    When I use <credentials>
    And I create a user "ben"
    Then the request is <refused>
    When I use <credentials>
    And I replace "ada" with:
      """json
      {"name": {"familyName": "Lovelace"}}
      """
    Then the request is <refused>
    When I use <credentials>
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the request is <refused>
    When I use <credentials>
    And I delete "ada"
    Then the request is <refused>
    And reading "ada" back shows what was sent

    @profile:github-emu,github-ghes
    Examples:
      | case        | credentials    | refused          |
      | no-token    | no credentials | refused with 401 |
      | wrong-token | a wrong token  | refused with 401 |

    @profile:github-org
    Examples: The page lists 403 and 404, and no 401
      | case        | credentials    | refused                      |
      | no-token    | no credentials | refused with 401, 403 or 404 |
      | wrong-token | a wrong token  | refused with 401, 403 or 404 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | case        | credentials    | refused |
      | no-token    | no credentials | refused |
      | wrong-token | a wrong token  | refused |

  @id:<profile>.access.<types>-unlisted-with-<case> @behaviour:auth @quick
  Scenario Outline: With <credentials>, <types> are not listed
    Anyone who can reach the server can read the directory.

    When I use <credentials>
    And I list <types> with "count=1"
    Then the request is refused

    Examples:
      | types | case        | credentials    |
      | users | no-token    | no credentials |
      | users | wrong-token | a wrong token  |

    @profile:github-emu,github-ghes,github-enterprise-2020
    Examples:
      | types  | case        | credentials    |
      | groups | no-token    | no credentials |
      | groups | wrong-token | a wrong token  |

  @id:<profile>.access.groups-<case> @profile:github-emu,github-ghes
  Scenario Outline: With <what>, no group is read, created, changed or deleted
    Someone without the right to it can read or change who is in which team.

    Given a group "ops"
    When I use <credentials>
    And I read "ops"
    Then the request is refused with <status>
    When I use <credentials>
    And I create a group "dev"
    Then the request is refused with <status>
    When I use <credentials>
    And I replace "ops" with:
      """json
      {"displayName": "${tag}-new"}
      """
    Then the request is refused with <status>
    When I use <credentials>
    And I patch "ops" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "${tag}-new"}]
      """
    Then the request is refused with <status>
    When I use <credentials>
    And I delete "ops"
    Then the request is refused with <status>
    And reading "ops" back shows what was sent

    @behaviour:auth
    Examples:
      | case        | what           | credentials    | status |
      | no-token    | no credentials | no credentials | 401    |
      | wrong-token | a wrong token  | a wrong token  | 401    |

    @behaviour:scope @setting:unscoped-token
    Examples:
      | case           | what                      | credentials                                 | status |
      | scope-required | a token without the scope | the token from the setting "unscoped-token" | 403    |

  @id:<profile>.access.scope-required @behaviour:scope @setting:unscoped-token
  Scenario Outline: A token without the scope can neither list nor create
    A token that was made for something else can read the directory and add people to it.

    When I use the token from the setting "unscoped-token"
    And I list users with "count=1"
    Then the request is refused with <statuses>
    When I use the token from the setting "unscoped-token"
    And I create a user "ada"
    Then the request is refused with <statuses>
    And "ada" was not created

    @profile:github-emu,github-ghes
    Examples:
      | statuses |
      | 403      |

    @profile:github-org
    Examples: The page lists both, and ties neither to a scope
      | statuses   |
      | 403 or 404 |

  @id:<profile>.access.admin-scope @profile:github-emu @source:guide @behaviour:scope @setting:admin-token @harm:sync
  Scenario: A token with admin:enterprise works in place of scim:enterprise
    An identity provider that was set up with the wider scope stops provisioning.

    When I use the token from the setting "admin-token"
    And I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows what was sent

  @id:<profile>.access.personal-tokens-only @profile:github-ghes @behaviour:scope @setting:app-token
  Scenario: A GitHub App's token is refused
    An app can read the directory, which only an enterprise owner's token should.

    When I use the token from the setting "app-token"
    And I list users with "count=1"
    Then the request is refused with 401 or 403

  @id:<profile>.access.read-token-reads @profile:github-org @behaviour:read-token @setting:read-token @harm:sync
  Scenario: A token that may read members can get and list
    A script that only reports needs a token that can also remove people.

    Given a user "ada"
    When I use the token from the setting "read-token"
    And I read "ada"
    Then the status is 200
    When I use the token from the setting "read-token"
    And I list users with "count=1"
    Then the status is 200

  @id:<profile>.access.read-token-cannot-write @profile:github-org @behaviour:read-token @setting:read-token
  Scenario: A token that may only read members cannot create, change or delete
    A token that was given out for reports can invite and remove people.

    Given a user "ada"
    When I use the token from the setting "read-token"
    And I create a user "ben"
    Then the request is refused with 403 or 404
    When I use the token from the setting "read-token"
    And I replace "ada" with:
      """json
      {"name": {"familyName": "Lovelace"}}
      """
    Then the request is refused with 403 or 404
    When I use the token from the setting "read-token"
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the request is refused with 403 or 404
    When I use the token from the setting "read-token"
    And I delete "ada"
    Then the request is refused with 403 or 404
    And reading "ada" back shows no change
