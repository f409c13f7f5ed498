@must @source:reference
Feature: GitHub tokens and scopes

  @id:<profile>.access.<case> @behaviour:auth
  Scenario Outline: With <credentials>, nothing is read or deleted
    Given a user "ada"
    When I use <credentials>
    And I read "ada"
    Then the request is <refused>
    When I use <credentials>
    And I delete "ada"
    Then the request is <refused>
    And reading "ada" back shows no change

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

  @id:<profile>.access.scope-required @profile:github-org,github-emu,github-ghes @behaviour:scope @setting:unscoped-token
  Scenario: A token without the scope can neither list nor create
    When I use the token from the setting "unscoped-token"
    And I list users with "count=1"
    Then the request is refused with 403
    When I use the token from the setting "unscoped-token"
    And I create a user "ada"
    Then the request is refused with 403
    And "ada" was not created

  @id:<profile>.access.admin-scope @profile:github-emu @source:guide @behaviour:scope @setting:admin-token
  Scenario: A token with admin:enterprise works in place of scim:enterprise
    When I use the token from the setting "admin-token"
    And I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows what was sent

  @id:<profile>.access.personal-tokens-only @profile:github-ghes @behaviour:scope @setting:app-token
  Scenario: A GitHub App's token is refused
    When I use the token from the setting "app-token"
    And I list users with "count=1"
    Then the request is refused with 401 or 403

  @id:<profile>.access.read-token-reads @profile:github-org @behaviour:read-token @setting:read-token
  Scenario: A token that may read members can get and list
    Given a user "ada"
    When I use the token from the setting "read-token"
    And I read "ada"
    Then the status is 200
    When I use the token from the setting "read-token"
    And I list users with "count=1"
    Then the status is 200

  @id:<profile>.access.read-token-cannot-write @profile:github-org @behaviour:read-token @setting:read-token
  Scenario: A token that may only read members cannot create, change or delete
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
