@harm:data @rfc7644:3.6
Feature: RFC 7644 §3.6 Deleting a resource that is related to others

  @id:rfc.delete.manager-keeps-reports @must @needs:enterprise
  Scenario: Deleting a manager leaves those who report to them
    A whole team loses its accounts when its manager leaves.

    Given a user "boss"
    And a user "ada" with:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """
    When I delete "boss"
    Then the server may decline with 400 or 409
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"id": "${ada.id}"}
      """

  @id:rfc.delete.outer-keeps-inner @must @needs:groups
  Scenario: Deleting a group leaves a group that was its member
    Removing one group removes another.

    Given a group "inner"
    When I create a group "outer" with:
      """json
      {"members": [{"value": "${inner.id}", "type": "Group"}]}
      """
    Then the server may decline with 400, 404 or 501
    When I delete "outer"
    Then the request succeeds
    And reading "inner" back shows no change

  # A server that hands back the old record itself is reported by rfc.delete.id-not-reused.
  @id:rfc.delete.heir-starts-afresh @should @harm:access @rfc7644:3.6 @rfc7643:4.2 @needs:groups @source:practice
  Scenario: A new user with a deleted user's userName has neither that user's groups nor its other values
    A newcomer gets the access of someone who left.

    Given a user "ada" with:
      """json
      {"${otherPlain}": "treasurer"}
      """
    And a group "ops" with the member "ada"
    And I delete "ada"
    When I create a user "heir" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the server may decline with 409
    And the request succeeds
    And reading "ops" back shows:
      """json
      {"members": {"#excludes": [{"value": "${heir.id}"}]}}
      """
    And reading "heir" back shows:
      """json
      {"${otherPlain}": {"#not": {"#ignoring-case": "treasurer"}}}
      """
