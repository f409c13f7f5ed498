@harm:data @rfc7644:3.5.1
Feature: RFC 7644 §3.5.1 PUT of each attribute, and of the right user

  @id:rfc.replace.addresses @must
  Scenario: A PUT changes a postal address
    A change of address never arrives.

    Given a user "ada" with:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """
    When I replace "ada" with:
      """json
      {"addresses": [{"type": "work", "locality": "york"}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"locality": {"#ignoring-case": "york"}}]}
      """

  @id:rfc.replace.<case> @must
  Scenario Outline: A PUT changes <attribute>
    A change of this value never arrives.

    When I create a user "ada" with:
      """json
      {"<attribute>": "<old>"}
      """
    Then the server may decline with 400
    And the rest applies provided that reading "ada" back shows:
      """json
      {"<attribute>": {"#ignoring-case": "<old>"}}
      """
    When I replace "ada" with:
      """json
      {"<attribute>": "<new>"}
      """
    Then the server may decline with 400 "invalidValue"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"<attribute>": {"#ignoring-case": "<new>"}}
      """

    Examples:
      | case      | attribute | old      | new              |
      | title     | title     | Engineer | Head of Research |
      | nick-name | nickName  | addie    | owl              |

  @id:rfc.replace.language-and-zone @must
  Scenario: A PUT changes the language, the locale and the time zone
    Someone who moves to another country keeps the old settings.

    When I create a user "ada" with:
      """json
      {"preferredLanguage": "fr-FR", "locale": "de-DE", "timezone": "Europe/Berlin"}
      """
    Then the server may decline with 400
    And the rest applies provided that reading "ada" back shows:
      """json
      {"preferredLanguage": {"#ignoring-case": "fr-FR"}, "locale": {"#ignoring-case": "de-DE"}, "timezone": {"#ignoring-case": "Europe/Berlin"}}
      """
    When I replace "ada" with:
      """json
      {"preferredLanguage": "en-US", "locale": "en-GB", "timezone": "America/New_York"}
      """
    Then the server may decline with 400 "invalidValue"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"preferredLanguage": {"#ignoring-case": "en-US"}, "locale": {"#ignoring-case": "en-GB"}, "timezone": {"#ignoring-case": "America/New_York"}}
      """

  @id:rfc.replace.<attribute> @must @harm:access
  Scenario Outline: A PUT takes away one of a user's <attribute>
    People keep a right that was taken from them.

    When I create a user "ada" with:
      """json
      {"<attribute>": [{"value": "reader"}, {"value": "writer"}]}
      """
    Then the server may decline with 400
    And the rest applies provided that reading "ada" back shows:
      """json
      {"<attribute>": {"#includes": [{"value": {"#ignoring-case": "reader"}}, {"value": {"#ignoring-case": "writer"}}]}}
      """
    When I replace "ada" with:
      """json
      {"<attribute>": [{"value": "reader"}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"<attribute>": {"#includes": [{"value": {"#ignoring-case": "reader"}}], "#excludes": [{"value": {"#ignoring-case": "writer"}}]}}
      """

    Examples:
      | attribute    |
      | roles        |
      | entitlements |

  # The request may be refused. The id in the body is read-only, and so chooses nothing.
  @id:rfc.replace.id-of-another @must @harm:data
  Scenario: A PUT with another user's id in its body leaves that user alone
    A request for one account overwrites another.

    Given users "ada" and "ben"
    When I replace "ada" with:
      """json
      {"id": "${ben.id}", "userName": "${tag}-new@${domain}"}
      """
    Then reading "ben" back shows no change
