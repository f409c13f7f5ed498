@rfc7644:3.5.1 @builds-on:rfc.create.user,rfc.replace.user @covers:7644-3.5.1-values-replace
Feature: RFC 7644 §3.5.1 PUT of a user's lists, and of the right user

  @id:rfc.replace.several-emails @must @builds-on:rfc.replace.emails,rfc.user.emails @fault:put-keeps-first-email-only
  Scenario: A PUT can give a user a second address
    Given a user "ada"
    When I replace "ada" with:
      """json
      {"emails": [
        {"value": "${tag}-ada@${domain}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"value": {"#ignoring-case": "${tag}-ada@${domain}"}}, {"value": {"#ignoring-case": "${tag}-home@${domain}"}}]}
      """

  # The server may write a number in another form.
  @id:rfc.replace.<case> @must @builds-on:rfc.replace.emails,rfc.user.<case> @fault:put-only-sets-first-<case>
  Scenario Outline: A PUT changes <attribute> that a user already has
    Given a user "ada"
    And I replace "ada" with:
      """json
      {"<attribute>": [{"type": "work", "<part>": "<old>"}]}
      """
    When I replace "ada" with:
      """json
      {"<attribute>": [{"type": "work", "<part>": "<new>"}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"<attribute>": [{"<part>": {"#regex": "<shown>"}}]}
      """

    Examples:
      | case          | attribute    | part     | old                 | new                 | shown      |
      | phone-numbers | phoneNumbers | value    | tel:+1-201-555-0142 | tel:+1-201-555-0177 | 0177$      |
      | addresses     | addresses    | locality | leeds               | york                | (?i)^york$ |

  # The request may be refused. The id in the body is read-only, and so chooses nothing.
  @id:rfc.replace.id-of-another @must @builds-on:rfc.replace.id-ignored @covers:7644-3.5.1-read-only-ignored
  @fault:put-follows-id-in-body
  Scenario: A PUT with another user's id in its body leaves that user alone
    A request for one account overwrites another.

    Given users "ada" and "ben"
    When I replace "ada" with:
      """json
      {"id": "${ben.id}", "userName": "${tag}-new@${domain}", "emails": [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}]}
      """
    Then reading "ben" back shows no change
