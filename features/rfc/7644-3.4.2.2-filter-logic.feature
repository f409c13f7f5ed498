@harm:form @rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Logic in filters

  @id:rfc.filter.and @must @harm:sync
  Scenario: and matches only where both sides do
    A client that matches on two attributes finds the wrong person, or nobody.

    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" and userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter users by userName eq "${ada.userName}" and id eq "${ada.id}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.or @must
  Scenario: or matches where either side does
    A client that looks up several people at once misses some.

    Given users "ada", "ben" and "cy"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben"
    When I filter users by userName eq "${tag}-nobody@${domain}" or userName eq "${cy.userName}" or userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "cy"

  @id:rfc.filter.or-lists-once @must
  Scenario: Someone who matches both sides of an or is listed once
    A client takes one person for two.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.group-logic @must @needs:groups
  Scenario: and and or work on groups
    A client that combines conditions gets the wrong groups.

    Given groups "ops" and "dev"
    When I filter groups by displayName eq "${ops.displayName}" and displayName eq "${dev.displayName}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter groups by displayName eq "${ops.displayName}" or displayName eq "${dev.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops" and "dev"

  @id:rfc.filter.not @must
  Scenario: not matches where its expression does not
    A filter returns the people whom it rules out.

    Given users "ada" and "ben"
    When I filter users by userName sw "${tag}" and not (userName eq "${ada.userName}")
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"

  @id:rfc.filter.not-missing-value @must
  Scenario: not matches someone who has no value to compare
    People who have no value drop out of the results.

    Given a user "ada" with:
      """json
      {"${otherPlain}": "engineer"}
      """
    And a user "ben"
    When I filter users by userName sw "${tag}" and not (${otherPlain} eq "engineer")
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"

  @id:rfc.filter.not-compound @must
  Scenario: not applies to all that is in its parentheses, and to nothing after them
    A filter with not gives the wrong people.

    Given users "ada", "ben" and "cy"
    When I filter users by userName sw "${tag}" and not (userName eq "${ada.userName}" or userName eq "${ben.userName}")
    Then the server may decline with 400, 403 or 501
    And the results are exactly "cy"
    When I filter users by not (userName eq "${ada.userName}") and userName sw "${tag}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben" and "cy"

  @id:rfc.filter.precedence @must
  Scenario: and binds more tightly than or, on either side of it
    A filter that mixes and with or gives the wrong people.

    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" or userName eq "${ben.userName}" and userName eq "${tag}@${domain}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName eq "${tag}@${domain}" and userName eq "${ben.userName}" or userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.parentheses @must
  Scenario: Parentheses put an or before an and
    A filter with parentheses gives the wrong people.

    Given users "ada" and "ben"
    When I filter users by (userName eq "${ada.userName}" or userName eq "${ben.userName}") and userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"
    When I filter users by ((userName eq "${ada.userName}") and (userName eq "${ada.userName}" or userName eq "${ben.userName}"))
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.logic-ignores-case @must
  Scenario: OR and AND, if they are accepted in capitals, mean the same
    A client that writes AND or OR gets the wrong people.

    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" AND userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter users by userName eq "${ada.userName}" OR userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben"
