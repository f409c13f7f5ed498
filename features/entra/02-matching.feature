@source:tutorial @harm:sync
Feature: Entra ID: finding users

  @id:entra.match.<case> @must
  Scenario Outline: A user is found by <what>
    <impact>

    Given users "ada" and "ben"
    When I filter users by <filter>
    Then the results are exactly "ada"

    @harm:access
    Examples:
      | case        | what       | filter                            | impact                                                                                                     |
      | user-name   | userName   | userName eq "${ada.userName}"     | Entra ID does not recognise an existing account, so it never disables it, or it takes over someone else's. |
      | external-id | externalId | externalId eq "${ada.externalId}" | Where a customer matches by externalId, an existing account is never disabled, or someone else's is taken. |

    @source:validator @rfc7643:4.1.1 @harm:data
    Examples:
      | case       | what                            | filter                               | impact                                                                                         |
      | other-case | userName in another letter case | userName eq "${ada.userName\|upper}" | Someone whose name is capitalised differently in the directory gets a second account, or none. |

  # Microsoft asks for this only where the email is a matching attribute. A real tenant has people without one.
  @id:entra.match.work-email @should @source:advice @needs:User.emails
  Scenario: A user is found by work email
    A customer who matches by email cannot provision anyone.

    Given users "ada" and "ben"
    When I create a user "no-mailbox" without "emails"
    And I filter users by emails[type eq "work"].value eq "${ada.emails.0.value}"
    Then the results are exactly "ada"

  @id:entra.match.not-by-email @must @source:tutorial @rfc7644:3.4.2.2 @harm:access
  Scenario: A filter on userName searches the userName, and not the email
    Someone whose email differs from their sign-in name is not recognised, or is tied to another person's account.

    Given a user "has-that-email" with:
      """json
      {"userName": "${tag}-ada@${domain}", "emails": [{"primary": true, "type": "work", "value": "${tag}-mailbox@${domain}"}]}
      """
    When I filter users by userName eq "${tag}-mailbox@${domain}"
    Then the status is 200 or 404
    And if it succeeded, there are no results

  @id:entra.match.guest @must
  Scenario: A userName with the punctuation of a guest account is found
    Guests, and people with an apostrophe or a plus sign in their address, are never matched, and fail in every cycle.

    When I create a user "ada" with:
      """json
      {"userName": "${tag}-o'hara+1_partner.test#ext#@${domain}"}
      """
    Then the server may decline with 400 or 422
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"

  @id:entra.match.plus-for-space @should @source:report-plus
  Scenario: A filter whose spaces are written as plus signs is understood
    Entra ID has been seen to encode every filter like this, so no user would be matched.

    Given users "ada" and "ben"
    When I add the encoded query "filter=userName+eq+%22${ada.userName}%22"
    And I list users
    Then the results are exactly "ada"

  # The tutorial names the operator, but shows it only in the check of a manager.
  @id:entra.match.and @should @source:example
  Scenario: Both sides of "and" must hold
    Entra ID gets the wrong answer to a question about two attributes, and skips an update.

    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}" and externalId eq "${ada.externalId}"
    Then the results are exactly "ada"
    When I filter users by userName eq "${ada.userName}" and externalId eq "${ben.externalId}"
    Then there are no results

  # From an older example in the tutorial; logs of real tenants show quotes.
  @id:entra.match.unquoted-value @should @source:example @harm:form
  Scenario: An externalId without quotes is understood
    A request written like the tutorial's example would match nobody.

    Given users "ada" and "ben"
    When I filter users by externalId eq ${ada.externalId}
    Then the results are exactly "ada"

  @id:entra.read.unknown-<type> @must
  Scenario Outline: Reading a <type> that does not exist gives 404
    Entra ID cannot tell that the <type> was removed in the application, so it retries in every cycle instead of creating a new one.

    When I send GET /<endpoint>/${unknownId}
    Then the status is 404

    Examples:
      | type | endpoint |
      | user | Users    |

    @needs:groups
    Examples:
      | type  | endpoint |
      | group | Groups   |

  @id:entra.list.pages @must @quiet
  Scenario: Users can be listed page by page
    Entra ID cannot go through the accounts that the application already has.

    Given users "ada", "ben" and "cy"
    When I list users with "startIndex=1&count=2"
    Then the status is 200
    And the response matches:
      """json
      {"totalResults": {"#ge": 3}, "Resources": {"#size": 2}}
      """
    When I remember "Resources" as "first"
    And I list users with "startIndex=3&count=1"
    Then the response shows "Resources" as {"#size": 1, "#excludes": [{"id": "${first.0.id}"}, {"id": "${first.1.id}"}]}
