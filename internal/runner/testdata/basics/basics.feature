Feature: Basics

  @id:create
  Scenario: A user is created
    When I create a user "ada" with:
      """json
      {"password": "${password}"}
      """
    Then the status is 201
    And reading "ada" back shows what was sent

  @id:rename
  Scenario: A user is renamed
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "Lovelace"}}
      """

  @id:find
  Scenario: A user is found
    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"

  @id:members
  Scenario: A group has its members
    Given users "ada" and "ben"
    And a group "ops" with members "ada" and "ben"
    When I delete "ben"
    Then the request succeeds
    And reading "ops" back shows exactly the member "ada"

  @id:list
  Scenario: Users are listed
    When I list users with "count=50"
    Then the response shows "totalResults" as {"#ge": 1}

  @id:schema
  Scenario: Users are well formed
    When I list users with "count=50"
    Then every response keeps the rule "user-schema"
