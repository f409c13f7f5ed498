# Operators that would match other people are confined by "userName sw" and "and".
@harm:form @rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Filter operators

  @id:rfc.filter.sw @must
  Scenario: sw matches the start of a value, or all of it
    A search by the start of a name gives the wrong people.

    Given a user "ada"
    And I create a user "ben" with:
      """json
      {"userName": "${tag}-ben-${ada.userName}"}
      """
    When I filter users by userName sw "${tag}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben"
    When I filter users by userName sw "${ada.userName}"
    Then the results are exactly "ada"

  @id:rfc.filter.ew @must
  Scenario: ew matches the end of a value, or all of it
    A search by the end of a name gives the wrong people.

    Given a user "ada"
    And I create a user "ben" with:
      """json
      {"userName": "${tag}-ben-${ada.userName}"}
      """
    When I filter users by userName ew "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada" and "ben"
    When I filter users by userName ew "${tag}-ben"
    Then there are no results

  @id:rfc.filter.co @must
  Scenario: co matches anywhere in a value
    A search by part of a name gives the wrong people.

    Given a user "ada"
    And I create a user "ben" with:
      """json
      {"userName": "${tag}-ben-${ada.userName}"}
      """
    When I filter users by userName co "ben-${tag}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"
    When I filter users by userName co "${ada.userName}"
    Then the results are exactly "ada" and "ben"

  @id:rfc.filter.substrings-ignore-case @must
  Scenario: sw, co and ew ignore the letter case of a userName
    A search misses people whose names are in another case.

    Given a user "ada"
    When I filter users by userName sw "${tag|upper}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName co "${tag|upper}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName ew "${ada.userName|upper}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.group-substrings @must @needs:groups
  Scenario: sw, co and ew work on the names of groups
    A search by part of a name gives the wrong groups.

    Given a group "ops"
    And I create a group "night" with:
      """json
      {"displayName": "${tag}-${ops.displayName}2"}
      """
    When I filter groups by displayName sw "${ops.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops"
    When I filter groups by displayName co "${ops.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops" and "night"
    When I filter groups by displayName ew "${ops.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops"

  Rule: Comparisons that need a scope

    @id:rfc.filter.<operator> @must
    Scenario Outline: <operator> matches the strings that are <meaning>
      A filter with <operator> gives the wrong people.

      Given users "ada", "ben" and "cy"
      When I filter users by userName sw "${tag}" and userName <operator> "${ben.userName}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly <found>

      Examples:
        | operator | meaning             | found           |
        | ne       | different           | "ada" and "cy"  |
        | gt       | later               | "cy"            |
        | ge       | the same or later   | "ben" and "cy"  |
        | lt       | earlier             | "ada"           |
        | le       | the same or earlier | "ada" and "ben" |

    @id:rfc.filter.ne-ignores-case @must
    Scenario: ne does not take another letter case for another userName
      A filter returns the person whom it rules out.

      Given users "ada" and "ben"
      When I filter users by userName sw "${tag}" and userName ne "${ada.userName|upper}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ben"

    @id:rfc.filter.pr @must
    Scenario: pr matches those who have a value
      A filter with pr gives the wrong people.

      Given a user "ada" with:
        """json
        {"${otherPlain}": "engineer"}
        """
      # The server may give ben a default, and then shows it.
      And a user "ben"
      When I filter users by userName sw "${tag}" and ${otherPlain} pr
      Then the server may decline with 400, 403 or 501
      And the results include "ada"
      And the response shows "Resources" as {"#each": {"id": {"#any": ["${ada.id}", "${ben.id}"]}, "${otherPlain}": "#present"}}

    # Table 3 says "non-empty or non-null", which can be read both ways; hence only a warning.
    @id:rfc.filter.pr-empty-string @should @rfc7644:3.4.2.2 @source:practice
    Scenario: pr does not match an empty string
      A filter with pr returns people whose value is empty.

      Given a user "ben" with:
        """json
        {"${otherPlain}": "engineer"}
        """
      When I create a user "ada" with:
        """json
        {"${otherPlain}": ""}
        """
      Then the server may decline with 400
      When I filter users by userName sw "${tag}" and ${otherPlain} pr
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ben"

    @id:rfc.filter.pr-complex @must @needs:User.phoneNumbers/returned=default
    Scenario: pr matches a complex attribute that holds something
      A filter with pr gives the wrong people.

      Given a user "ben"
      When I create a user "ada" with:
        """json
        {"phoneNumbers": [{"value": "tel:+1-201-555-0142", "type": "work"}]}
        """
      Then the server may decline with 400
      When I filter users by userName sw "${tag}" and phoneNumbers pr
      Then the server may decline with 400, 403 or 501
      And the results include "ada"
      And the response shows "Resources" as {"#each": {"id": {"#any": ["${ada.id}", "${ben.id}"]}, "phoneNumbers": "#present"}}

    @id:rfc.filter.boolean @must
    Scenario: active eq tells true from false
      A client that asks who is active gets the wrong people.

      Given a user "ada"
      And a user "ben" with:
        """json
        {"active": false}
        """
      When I filter users by userName sw "${tag}" and active eq true
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by userName sw "${tag}" and active eq false
      Then the results are exactly "ben"

    # A server may keep finer times than it shows, so cy, whose time is the boundary, is not judged.
    @id:rfc.filter.modified-since @must
    Scenario: meta.lastModified tells those changed since a moment from the others
      A client that fetches only what has changed would miss changes.

      Given a user "ada"
      And I wait for the clock to move on
      And a user "cy"
      And the rest applies only if the response has "meta.lastModified"
      And I remember "meta.lastModified" as "moment"
      And I wait for the clock to move on
      And a user "ben"
      When I filter users by userName sw "${tag}" and meta.lastModified gt "${moment}"
      Then the server may decline with 400, 403 or 501
      And the results include "ben"
      And the results do not include "ada"
      When I filter users by userName sw "${tag}" and meta.lastModified lt "${moment}"
      Then the server may decline with 400, 403 or 501
      And the results include "ada"
      And the results do not include "ben"

    # A server may keep finer times than it shows, so the boundary is ben's time, and ben is not judged.
    @id:rfc.filter.created-or-modified @must
    Scenario: A filter tells the time of a change from the time of creation
      A client that fetches only what has changed would get new users and miss every update.

      Given a user "ada"
      And I wait for the clock to move on
      And a user "ben"
      And the rest applies only if the response has "meta.created"
      And I wait for the clock to move on
      And I replace "ada" with:
        """json
        {"${plain}": "ada edited ${tag}"}
        """
      When I filter users by userName sw "${tag}" and meta.lastModified gt "${ben.meta.created}"
      Then the server may decline with 400, 403 or 501
      And the results include "ada"
      When I filter users by userName sw "${tag}" and meta.created lt "${ben.meta.created}"
      Then the server may decline with 400, 403 or 501
      And the results include "ada"

    # Read as text, or without its zone, each of these times falls on the wrong side.
    @id:rfc.filter.time-zones @must
    Scenario: Times are compared as instants, whatever their zone
      A client in another time zone misses changes.

      Given a user "ada"
      And the rest applies only if the response has "meta.created"
      When I filter users by userName eq "${ada.userName}" and meta.created ge "${ada.meta.created|-1h|zone +12:00}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and meta.created le "${ada.meta.created|+1h|zone -12:00}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and meta.created ge "${ada.meta.created|+1h|zone -12:00}"
      Then there are no results

    @id:rfc.filter.defaulted-active @must @needs:optional:User.active
    Scenario: A user who is shown as active by default does not count as lacking the attribute
      A filter and a read disagree about the same user.

      When I create a user "ada" without "active"
      Then the server may decline with 400
      When I filter users by userName eq "${ada.userName}" and not (userName eq "${tag}@${domain}")
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and not (active pr)
      Then the request succeeds
      And the response shows "Resources" as {"#each": {"active": null}}
