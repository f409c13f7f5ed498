@rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Logic in filters

  @id:rfc.filter.and @must
  Scenario: and matches only where both sides do
    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" and userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter users by userName eq "${ada.userName}" and id eq "${ada.id}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.or @must
  Scenario: or matches where either side does
    Given users "ada", "ben" and "cy"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben"
    When I filter users by userName eq "${tag}-nobody@${domain}" or userName eq "${cy.userName}" or userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "cy"

  @id:rfc.filter.or-lists-once @must
  Scenario: Someone who matches both sides of an or is listed once
    Given a user "ada"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.group-logic @must @needs:groups
  Scenario: and and or work on groups
    Given groups "ops" and "dev"
    When I filter groups by displayName eq "${ops.displayName}" and displayName eq "${dev.displayName}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter groups by displayName eq "${ops.displayName}" or displayName eq "${dev.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops" and "dev"

  @id:rfc.filter.not @must
  Scenario: not matches where its expression does not
    Given users "ada" and "ben"
    When I filter users by userName sw "${tag}" and not (userName eq "${ada.userName}")
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"

  @id:rfc.filter.not-missing-value @must
  Scenario: not matches someone who has no value to compare
    In SQL a comparison with NULL stays unknown under NOT, and such people drop out.
    Given a user "ada" with:
      """json
      {"title": "engineer"}
      """
    And a user "ben"
    When I filter users by userName sw "${tag}" and not (title eq "engineer")
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"

  @id:rfc.filter.not-compound @must
  Scenario: not applies to all that is in its parentheses, and to nothing after them
    Given users "ada", "ben" and "cy"
    When I filter users by userName sw "${tag}" and not (userName eq "${ada.userName}" or userName eq "${ben.userName}")
    Then the server may decline with 400, 403 or 501
    And the results are exactly "cy"
    When I filter users by not (userName eq "${ada.userName}") and userName sw "${tag}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben" and "cy"

  @id:rfc.filter.precedence @must
  Scenario: and binds more tightly than or, on either side of it
    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ben.userName}" and userName eq "${tag}@${domain}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName eq "${tag}@${domain}" and userName eq "${ben.userName}" or userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.parentheses @must
  Scenario: Parentheses put an or before an and
    Given users "ada" and "ben"
    When I filter users by (userName eq "${ada.userName}" or userName eq "${ben.userName}") and userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"
    When I filter users by ((userName eq "${ada.userName}") and (userName eq "${ada.userName}" or userName eq "${ben.userName}"))
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.logic-ignores-case @must
  Scenario: OR and AND, if they are accepted in capitals, mean the same
    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" AND userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter users by userName eq "${ada.userName}" OR userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben"
