@source:tutorial @harm:data
Feature: Entra ID: emails, phone numbers and addresses

  @id:entra.update.work-email.<id> @must @dialect:<dialect>
  Scenario Outline: The work email is changed through a filtered path
    Mail goes to the old address, and every other change in the same request fails with it.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"type": "work", "value": "${tag}-new@${domain}"}]}
      """

    Examples:
      | id      | dialect          | flag             | op      |
      | default | default          |                  | Replace |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace |

  # The tutorial's own mappings write .Value and .Formatted. That holds in both dialects, so either may send it.
  @id:entra.update.capital-in-path @should @source:example @harm:sync
  Scenario: A path may spell a sub-attribute with a capital
    Updates fail for a customer who follows Microsoft's sample mappings.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "Replace", "path": "emails[type eq \"work\"].Value", "value": "${tag}-new@${domain}"}]
      """
    And if it was refused, I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"work\"].Value", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"type": "work", "value": "${tag}-new@${domain}"}]}
      """

  @id:entra.update.one-phone.<id> @must @dialect:<dialect>
  Scenario Outline: A new mobile number leaves the work number alone
    A change to one phone number overwrites another.

    Given a user "ada" with:
      """json
      {"phoneNumbers": [{"type": "work", "value": "+12025550143"}, {"type": "mobile", "value": "+12025550178"}]}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "phoneNumbers[type eq \"mobile\"].value", "value": "+12025550199"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"phoneNumbers": [{"type": "work", "value": "+12025550143"}, {"type": "mobile", "value": "+12025550199"}]}
      """

    Examples:
      | id      | dialect          | flag             | op      |
      | default | default          |                  | Replace |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace |

  @id:entra.update.address-part.<id> @must @dialect:<dialect>
  Scenario Outline: A new postal code leaves the street alone
    A change to one line of an address is lost, or wipes the other lines.

    Given a user "ada" with:
      """json
      {"addresses": [{"type": "work", "streetAddress": "4 mill lane", "postalCode": "01234"}]}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "addresses[type eq \"work\"].postalCode", "value": "05678"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"type": "work", "streetAddress": "4 mill lane", "postalCode": "05678"}]}
      """

    Examples:
      | id      | dialect          | flag             | op      |
      | default | default          |                  | Replace |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace |

  # Neither RFC 7644 nor Microsoft's pages say what an add does when its filter matches nothing.
  @id:entra.update.new-entry.<id> @should @source:report-new-entry @dialect:<dialect>
  Scenario Outline: "<op>" on a filtered path creates the missing phone number
    A number that is filled in after the first cycle never arrives, and may fail the whole update.

    Given a user "ada" with:
      """json
      {"phoneNumbers": [{"type": "work", "value": "+12025550143"}]}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "phoneNumbers[type eq \"mobile\"].value", "value": "+12025550178"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"phoneNumbers": [{"type": "work", "value": "+12025550143"}, {"type": "mobile", "value": "+12025550178"}]}
      """

    Examples:
      | id      | dialect          | flag             | op  |
      | default | default          |                  | Add |
      | flagged | aadOptscim062020 | aadOptscim062020 | add |

  @id:entra.update.<case>.default @should @dialect:default
  Scenario Outline: <title>
    Someone who gets a mailbox after their account never gets its address in the application.

    When I create a user "ada" without "emails"
    Then the server may decline with 400 or 422
    And the request succeeds
    When I patch "ada" with:
      """json
      [<before> {"op": "Add", "path": "emails[type eq \"work\"].value", "value": "${tag}-mailbox@${domain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": {"#includes": [{"type": "work", "value": "${tag}-mailbox@${domain}"}], "#each": {"value": "#present"}}, "value": null, "primary": null}
      """

    @source:report-new-entry
    Examples:
      | case        | title                                            | before |
      | first-email | "Add" on a filtered path creates the first email |        |

    @source:report-entry-in-parts
    Examples:
      | case           | title                        | before                                                                                                                                               |
      | email-in-parts | Several adds build one email | {"op": "Add", "path": "emails[type eq \"work\"].primary", "value": "true"}, {"op": "Add", "path": "emails[type eq \"work\"].type", "value": "work"}, |

  @id:entra.update.address-in-parts.default @should @source:report-entry-in-parts @dialect:default
  Scenario: Several adds build one address
    An address that is filled in later arrives in pieces, or not at all.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "Add", "path": "addresses[type eq \"work\"].streetAddress", "value": "4 mill lane"},
        {"op": "Add", "path": "addresses[type eq \"work\"].postalCode", "value": "01234"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"type": "work", "streetAddress": "4 mill lane", "postalCode": "01234"}]}
      """
