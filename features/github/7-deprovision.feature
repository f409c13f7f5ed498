@must @source:reference
Feature: GitHub deactivating and deleting a user

  @id:<profile>.deactivate.<method>-deletes @behaviour:inactive-deletes
  Scenario Outline: active: false by <method> deletes the identity
    Given a user "ada"
    When I <verb> "ada" with:
      """json
      <body>
      """
    Then the request succeeds
    When I read "ada"
    Then the request is <refused>

    @profile:github-org
    Examples:
      | method | verb    | body                                            | refused          |
      | PUT    | replace | {"active": false}                               | refused with 404 |
      | PATCH  | patch   | [{"op": "replace", "value": {"active": false}}] | refused with 404 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | method | verb    | body                                            | refused |
      | PUT    | replace | {"active": false}                               | refused |
      | PATCH  | patch   | [{"op": "replace", "value": {"active": false}}] | refused |

  @id:<profile>.deactivate.unlisted @profile:github-org,github-org-2020 @behaviour:inactive-deletes
  Scenario: A deactivated user is no longer listed
    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I filter users by userName eq "${ada.userName}"
    Then there are no results

  # The account's login and email are obscured, so only active and externalId are compared.
  @id:<profile>.deactivate.<method>-suspends @profile:github-emu,github-ghes @behaviour:inactive-suspends
  Scenario Outline: active: false by <method> suspends the user, who can still be read
    Given a user "ada"
    When I <verb> "ada" with:
      """json
      <body>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false, "externalId": "${ada.externalId}"}
      """

    Examples:
      | method | verb    | body                                            |
      | PUT    | replace | {"active": false}                               |
      | PATCH  | patch   | [{"op": "replace", "value": {"active": false}}] |

  @id:<profile>.deactivate.still-listed @profile:github-emu,github-ghes @behaviour:inactive-suspends
  Scenario: A suspended user is still listed
    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I filter users by externalId eq "${ada.externalId}"
    Then the results include "ada"

  @id:<profile>.deactivate.<method>-restores @profile:github-emu,github-ghes @behaviour:inactive-suspends
  Scenario Outline: active: true by <method> restores a suspended user
    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I <verb> "ada" with:
      """json
      <body>
      """
    Then the request succeeds
    And reading "ada" back shows what was sent

    Examples:
      | method | verb    | body                                           |
      | PUT    | replace | {"active": true}                               |
      | PATCH  | patch   | [{"op": "replace", "value": {"active": true}}] |

  @id:<profile>.users.delete @behaviour:delete
  Scenario Outline: DELETE gives 204, and only that user is gone
    Given users "ada" and "ben"
    When I delete "ada"
    Then the status is 204
    And the response has no body
    When I read "ada"
    Then the request is <refused>
    And reading "ben" back shows no change

    @profile:github-org,github-emu,github-ghes
    Examples:
      | refused          |
      | refused with 404 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | refused |
      | refused |

  @id:<profile>.users.deleted-unlisted @profile:github-org,github-org-2020,github-emu,github-ghes @behaviour:delete
  Scenario: A deleted user is no longer listed
    Given a user "ada"
    And I delete "ada"
    When I filter users by externalId eq "${ada.externalId}"
    Then there are no results

  @id:<profile>.users.deleted-for-good @behaviour:delete
  Scenario Outline: A deleted user cannot be reactivated
    Given a user "ada"
    And I delete "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": true}}]
      """
    Then the request is <refused>

    @profile:github-org,github-emu,github-ghes
    Examples:
      | refused          |
      | refused with 404 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | refused |
      | refused |

  @id:<profile>.users.reprovision @profile:github-org,github-emu @behaviour:reprovision
  Scenario: A deleted user's name can be provisioned again, with a new id
    Given a user "ada"
    And I delete "ada"
    When I create a user "ben" with:
      """json
      {"userName": "${ada.userName}", "externalId": "${ada.externalId}", "emails": ${ada.emails}}
      """
    Then the request succeeds
    And the response shows "id" as {"#not": "${ada.id}"}
    And reading "ben" back shows what was sent
