@must @source:reference @harm:access
Feature: GitHub deactivating and deleting a user

  @id:<profile>.deactivate.<method>-deletes @behaviour:inactive-deletes @quick
  Scenario Outline: active: false by <method> deletes the identity
    People who have left stay in the organization, or a client counts on an identity that GitHub would delete.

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

  @id:<profile>.deactivate.unlisted @profile:github-org,github-org-2020 @behaviour:inactive-deletes @harm:sync
  Scenario: A deactivated user is no longer listed
    A client finds an identity that no longer exists, and never invites a person who returns.

    Given a user "ada"
    And I filter users by userName eq "${ada.userName}"
    And the results include "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    When I filter users by userName eq "${ada.userName}"
    Then there are no results

  # The account's login and email are obscured, so only active and externalId are compared.
  @id:<profile>.deactivate.<method>-suspends @profile:github-emu,github-ghes @behaviour:inactive-suspends
  Scenario Outline: active: false by <method> suspends the user, who can still be read
    People who have left can still sign in, or those on leave lose their account for good.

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

    @quick
    Examples:
      | method | verb    | body                                            |
      | PUT    | replace | {"active": false}                               |
      | PATCH  | patch   | [{"op": "replace", "value": {"active": false}}] |

    @profile:github-emu
    Examples:
      | method | verb  | body                                                  |
      | path   | patch | [{"op": "replace", "path": "active", "value": false}] |

    @profile:github-ghes @should
    Examples: The page shows only the form without a path
      | method | verb  | body                                                  |
      | path   | patch | [{"op": "replace", "path": "active", "value": false}] |

  @id:<profile>.deactivate.still-listed @profile:github-emu,github-ghes @behaviour:inactive-suspends @harm:sync
  Scenario: A suspended user is still listed
    A client does not find a person who returns, and cannot restore them.

    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I filter users by externalId eq "${ada.externalId}"
    Then the results include "ada"

  @id:<profile>.deactivate.<method>-restores @profile:github-emu,github-ghes @behaviour:inactive-suspends @harm:sync
  Scenario Outline: active: true by <method> restores a suspended user
    People who return stay locked out.

    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    And reading "ada" back shows:
      """json
      {"active": false}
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

    @profile:github-emu
    Examples:
      | method | verb  | body                                                 |
      | path   | patch | [{"op": "replace", "path": "active", "value": true}] |

    @profile:github-ghes @should
    Examples: The page shows only the form without a path
      | method | verb  | body                                                 |
      | path   | patch | [{"op": "replace", "path": "active", "value": true}] |

  @id:<profile>.users.delete @behaviour:delete @quick
  Scenario Outline: DELETE gives 204, and only that user is gone
    People who have left keep their access, or others lose theirs.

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

  @id:<profile>.users.deleted-unlisted @behaviour:delete @harm:sync
  Scenario Outline: A deleted user is no longer listed
    A client finds an identity that no longer exists, and never provisions a person who returns.

    Given a user "ada"
    And I filter users by <attribute> eq "${ada.<attribute>}"
    And the results include "ada"
    And I delete "ada"
    When I filter users by <attribute> eq "${ada.<attribute>}"
    Then there are no results

    @profile:github-org,github-emu,github-ghes
    Examples:
      | attribute  |
      | externalId |

    @profile:github-org-2020 @should
    Examples: The page says that a removed identity may still be listed
      | attribute |
      | userName  |

  @id:<profile>.users.deleted-for-good @behaviour:delete
  Scenario Outline: A deleted user cannot be reactivated
    A late update gives access back to someone who has left.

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

  @id:<profile>.users.reprovision @behaviour:reprovision @harm:sync
  Scenario Outline: A deleted user's name can be provisioned again, <how>
    People who return cannot get an account, or get the old one that should be gone.

    Given a user "ada"
    And I delete "ada"
    When I create a user "ben" with:
      """json
      {"userName": "${ada.userName}", "externalId": "<externalId>", "emails": ${ada.emails}}
      """
    Then the request succeeds
    And the response shows "id" as <id>
    And reading "ben" back shows what was sent

    @profile:github-org
    Examples: A former member is reinstated, and the page says nothing of the id
      | how                | externalId        | id         |
      | as the same person | ${ada.externalId} | "#present" |

    @profile:github-emu @source:guide
    Examples: The guide frees the login and the email, and says nothing of externalId
      | how           | externalId     | id                    |
      | with a new id | ${tag}-ben-ext | {"#not": "${ada.id}"} |
