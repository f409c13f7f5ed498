@harm:sync @rfc7644:3.3
Feature: RFC 7644 §3.3 Conflicts

  @id:rfc.create.user-name-unique @must @harm:data @rfc7643:4.1.1 @rfc7644:3.3
  Scenario: A second user with the same userName is refused
    A retried create gives one person two accounts, or two people one.

    Given a user "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the request is refused

  @id:rfc.create.duplicate-user-name @must
  Scenario: A duplicate userName is answered with 409
    Clients take a 409 as the sign to link the account that exists.

    Given a user "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the rest applies unless the request succeeds
    And the status is 409

  @id:rfc.create.duplicate-scim-type @must
  Scenario: The 409 for a duplicate has the scimType uniqueness
    A client that looks for this keyword does not link the account that exists.

    Given a user "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the rest applies provided that the status is 409
    And the response shows "scimType" as "uniqueness"

  @id:rfc.create.duplicate-changes-nothing @must @harm:data @rfc7644:3.3 @rfc7643:4.1.1
  Scenario: A refused duplicate is not stored, and leaves the first user alone
    A create that was refused leaves a second account, or damages the first.

    Given a user "ada"
    And I read "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the rest applies unless the request succeeds
    And reading "ada" back shows no change
    And "twin" was not created

  @id:rfc.create.duplicate-in-other-case @must @harm:data @rfc7643:4.1.1 @rfc7644:3.3
  Scenario: A userName that differs only in letter case is a duplicate
    One person gets two accounts, and only one of them is ever deactivated.

    Given a user "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName|upper}"}
      """
    Then the request is refused

  # Some servers revive the inactive user instead, which makes no second one.
  @id:rfc.create.duplicate-of-inactive @must @harm:data @rfc7643:4.1.1
  Scenario: An inactive user's userName makes no second user
    Someone who returns gets a second account under the same name.

    Given a user "ada" with:
      """json
      {"active": false}
      """
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then if it was refused, the request is refused
    And if it succeeded, the response shows "id" as "${ada.id}"

  # Group names need not be unique, so the second group may be refused or made.
  @id:rfc.create.duplicate-group-name @must @harm:data @rfc7644:3.3 @rfc7643:3.1
  Scenario: A second group with the same name does not take over the first
    Two groups of the directory end up sharing one list of members.

    Given a group "ops"
    When I create a group "twin" with:
      """json
      {"displayName": "${ops.displayName}"}
      """
    Then if it was refused, the status is 400 or 409
    And if it succeeded, reading "twin" back shows:
      """json
      {"id": {"#not": "${ops.id}"}}
      """

  @id:rfc.create.similar-user-names @should @rfc7643:4.1.1 @rfc7644:3.3 @source:practice
  Scenario: User names that differ only in punctuation are no conflict
    The second of two people with similar names cannot be provisioned, or takes over the first's account.

    Given I create a user "ada" with:
      """json
      {"userName": "${tag}-a.q@${domain}"}
      """
    When I create a user "ben" with:
      """json
      {"userName": "${tag}-a_q@${domain}"}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"id": {"#not": "${ben.id}"}, "userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:rfc.create.namesakes @should @rfc7643:2.2 @needs:shared:User.displayName @source:practice
  Scenario: Two users can have the same name
    The second of two namesakes cannot be provisioned.

    Given I create a user "ada" with:
      """json
      {"displayName": "${tag} quill", "name": {"givenName": "${tag}"}}
      """
    When I create a user "ben" with:
      """json
      {"displayName": "${tag} quill", "name": {"givenName": "${tag}"}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"id": {"#not": "${ben.id}"}, "userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:rfc.create.shared-email @should @rfc7643:2.2 @needs:shared:User.emails.value @source:practice
  Scenario: Two users can share an address that is not their primary one
    The second of two people with a common address cannot be provisioned.

    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-family@${domain}", "type": "home"}, {"value": "${ada.email}", "type": "work", "primary": true}]}
      """
    Then the server may decline with 400
    When I create a user "ben" with:
      """json
      {"emails": [{"value": "${tag}-family@${domain}", "type": "home"}, {"value": "${ben.email}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"id": {"#not": "${ben.id}"}, "userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # §3.3 lets the server say what a conflict is, and many sign people in by this address.
  @id:rfc.create.shared-primary-email @must @harm:access @rfc7644:3.3 @rfc7643:3.1 @needs:User.emails
  Scenario: Two users with one primary address are not merged
    One person takes over another's account.

    Given a user "ada"
    When I create a user "ben" with:
      """json
      {"emails": ${ada.emails}}
      """
    Then the server may decline with 400 or 409
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"id": {"#not": "${ben.id}"}, "userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # RFC 7613 keeps accents apart, but §3.3 lets the server say what a conflict is.
  @id:rfc.create.accented-user-names @should @rfc7644:5 @source:practice
  Scenario: User names that differ only in an accent are no conflict
    The second of two people with similar names cannot be provisioned, or takes over the first's account.

    Given I create a user "plain" with:
      """json
      {"userName": "${tag}-rene@${domain}"}
      """
    When I create a user "accented" with:
      """json
      {"userName": "${tag}-rené@${domain}"}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "plain" back shows:
      """json
      {"id": {"#not": "${accented.id}"}, "userName": {"#ignoring-case": "${plain.userName}"}}
      """
