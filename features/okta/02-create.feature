@source:protocol @harm:sync
Feature: Okta: finding and creating users

  @id:okta.match.nobody @must @harm:access
  Scenario: A query for an unknown userName finds nobody
    Okta ties a new employee to someone else's account, or cannot assign anyone.

    Given a user "ben"
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${tag}-ada@${domain}"
    Then the status is 200 or 404
    And if it succeeded, there are no results

  @id:okta.match.user-name @must @harm:access
  Scenario: An existing user is found by userName
    Okta does not recognise an existing account, so it never deactivates it, and it creates a second one or fails.

    Given users "ada" and "ben"
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    And the response shows "totalResults" as 1

  @id:okta.match.not-by-email @must @source:protocol @rfc7644:3.4.2.2 @harm:access
  Scenario: A filter on userName searches the userName, and not the email
    Someone whose email differs from their sign-in name is not recognised, or is tied to another person's account.

    Given a user "has-that-email" with:
      """json
      {"userName": "${tag}-ada@${domain}", "emails": [{"primary": true, "type": "work", "value": "${tag}-mailbox@${domain}"}]}
      """
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${tag}-mailbox@${domain}"
    Then the status is 200 or 404
    And if it succeeded, there are no results

  # Okta's spec test sends this query, but asks only for a 200.
  @id:okta.match.other-case @should @source:spec-test @rfc7643:4.1.1 @harm:data
  Scenario: A user is found by userName in another letter case
    Someone whose name is capitalised differently in Okta gets a second account, or none.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName|upper}"
    Then the results are exactly "ada"

  @id:okta.create.user @must @source:protocol @source:spec-test
  Scenario: A user is created from Okta's request, with its empty groups, and sent back
    New employees get no account, or Okta reports that it got an empty user.

    Given I use the whole fixture
    When I create a user "ada"
    Then the status is 201
    And the response matches:
      """json
      {
        "schemas": {"#includes": ["urn:ietf:params:scim:schemas:core:2.0:User"]}, "id": "#present",
        "userName": {"#ignoring-case": "${ada.userName}"}, "name": {"givenName": "#present", "familyName": "#present"}, "active": true
      }
      """
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # The email is the userName here, as in Okta's example. The next scenario has them differ.
  @id:okta.create.base-attributes @must @source:guide @source:spec-test @harm:data
  Scenario: A new user keeps the attributes that Okta requires
    People have the wrong name or address in the application, and an import writes that back to Okta.

    When I create a user "ada" with:
      """json
      {"name": {"givenName": "zoë", "familyName": "o'néill"}, "emails": [{"primary": true, "value": "${ada.userName}", "type": "work"}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {
        "userName": "${ada.userName}", "name": {"givenName": "zoë", "familyName": "o'néill"},
        "emails": {"#includes": [{"value": "${ada.userName}"}]}, "active": true
      }
      """

  @id:okta.create.email-differs @should @source:guide @harm:data
  Scenario: The email may differ from the userName
    Mail goes to the sign-in name, for customers who follow Okta's advice to keep the two apart.

    When I create a user "ada" with:
      """json
      {"emails": [{"primary": true, "value": "${tag}-mailbox@${domain}", "type": "work"}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${ada.userName}", "emails": {"#includes": [{"value": "${tag}-mailbox@${domain}"}]}}
      """

  @id:okta.create.placeholder-password @must
  Scenario: The weak placeholder password of a create is accepted
    Nobody gets an account, because Okta sends this password even when password sync is off.

    When I create a user "ada" with:
      """json
      {"password": "${weakPassword}"}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": true}
      """

  @id:okta.create.charset @must @source:spec-test @rfc7644:8.1
  Scenario: A body labelled application/scim+json with a charset is read
    The connection test passes, and then nobody can be created or changed.

    When I add the header "Content-Type: application/scim+json; charset=utf-8"
    And I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:okta.create.duplicate @must @harm:data
  Scenario: A second user with the same userName gives 409, and the first is unharmed
    One person gets two accounts, or Okta's retries damage the account that they have.

    Given a user "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the status is 409
    And reading "ada" back shows no change

  @id:okta.read.unknown-user @must @source:protocol @source:spec-test @quick
  Scenario: Reading a user who does not exist gives 404
    Okta cannot tell that an account was removed in the application.

    When I send GET /Users/${unknownId}
    Then the status is 404
