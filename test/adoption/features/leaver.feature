Feature: Leavers

  Scenario: A leaver keeps the address and loses access
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "active", "value": false}]
      """
    Then reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    And "${ada.userName}" is one of our addresses
