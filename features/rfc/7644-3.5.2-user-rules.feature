@harm:form @rfc7644:3.5.2 @needs:patch
Feature: RFC 7644 §3.5.2 PATCH of active, userName, primary and protected attributes

  @id:rfc.patch.deactivate @must @harm:access
  Scenario: A deactivated user stays inactive until reactivated
    People who have left keep their access, or those who return stay locked out.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "active", "value": false}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    # A server may refuse to edit an inactive user.
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then reading "ada" back shows:
      """json
      {"active": false}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "active", "value": true}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true}
      """

  @id:rfc.patch.deactivate-without-path @must @harm:access
  Scenario: A user can be deactivated and reactivated without a path
    Okta deactivates people in this form, so those who have left keep their access.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": true}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true}
      """

  # A server may keep the primary email in step with userName.
  @id:rfc.patch.change-user-name @must @harm:data
  Scenario: userName can be replaced, by itself too, and the id stays
    Someone whose name changes can no longer sign in, or loses the account.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"userName": "${tag}-new@${domain}", "emails": "#anything"}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds

  @id:rfc.patch.found-by-new-user-name @must @harm:data @needs:filter
  Scenario: A renamed user is found by the new userName, and not by the old
    The identity provider does not find the user, and creates a second one.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds
    When I filter users by userName eq "${tag}-new@${domain}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName eq "${ada.userName}"
    Then there are no results

  # Section 3.12 lists uniqueness under 400, and also gives 409 for a duplicate.
  @id:rfc.patch.user-name-taken @must @harm:data
  Scenario: Taking another user's userName, in any letter case, is refused
    Two people share one sign-in name.

    Given users "ada" and "ben"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${ben.userName|upper}"}]
      """
    Then the request is refused with 400 or 409
    And reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${ben.userName}"}]
      """
    Then the request is refused with 400 or 409
    And reading "ada" back shows no change

  @id:rfc.patch.name-of-inactive @must @harm:data @rfc7643:4.1.1
  Scenario: A rename does not give two users the userName of an inactive one
    Someone shares a sign-in name with a leaver, and a lookup finds either.

    Given a user "ada"
    And a user "ben" with:
      """json
      {"active": false}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${ben.userName}"}]
      """
    Then if it was refused, the request is refused with 400 or 409
    And if it succeeded, reading "ben" back shows:
      """json
      {"userName": {"#not": {"#ignoring-case": "${ben.userName}"}}}
      """

  # A server may keep userName in step with the primary email.
  @id:rfc.patch.add-primary @must
  Scenario: Adding a primary value makes the old one not primary
    Clients cannot tell which address to use.

    Given a user "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "emails", "value": [{"value": "${tag}-home@${domain}", "type": "home", "primary": true}]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"userName": "#present", "emails": [
        {"value": "${ada.email}", "type": "work", "primary": false},
        {"value": "${tag}-home@${domain}", "type": "home", "primary": true}
      ]}
      """

  @id:rfc.patch.move-primary @must
  Scenario: Making a value primary makes the old one not primary
    Clients cannot tell which address to use.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"home\"].primary", "value": true}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"userName": "#present", "emails": [
        {"value": "${ada.email}", "type": "work", "primary": false},
        {"value": "${tag}-home@${domain}", "type": "home", "primary": true}
      ]}
      """

  @id:rfc.patch.read-only-kept @must
  Scenario: id and meta.created cannot be changed
    The id that other clients hold stops working, or the age of an account is falsified.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "id", "value": "${unknownId}"}]
      """
    Then reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "meta.created", "value": "2001-02-03T04:05:06Z"}]
      """
    Then reading "ada" back shows:
      """json
      {"meta": {"created": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}}}
      """

  @id:rfc.patch.read-only-refused @must
  Scenario: Replacing a read-only attribute is refused
    The client is told of a change that did not happen.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "id", "value": "${unknownId}"}]
      """
    Then the request is refused

  @id:rfc.patch.wrong-type @must
  Scenario: A value of the wrong type is refused
    A client's mistake is taken for a success, or leaves a user that typed clients cannot parse.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "active", "value": "perhaps"}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name", "value": "lovelace"}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change
