@source:tutorial @harm:sync
Feature: Entra ID: creating users

  @id:entra.create.user @must
  Scenario: A user is created from Entra ID's request, with its meta and empty roles
    New employees get no account.

    Given I use the whole fixture
    # Named here, since the fixture leaves out what /Schemas lacks.
    When I create a user "ada" with:
      """json
      {"roles": []}
      """
    Then the status is 201
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}, "active": true}
      """

  @id:entra.create.unused-extension @must
  Scenario: The enterprise schema may be listed without any of its attributes
    New employees get no account, because Entra ID always lists that schema.

    When I create a user "ada" with:
      """json
      {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", "${enterprise}"]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:entra.create.keeps-<case> @must @harm:data
  Scenario Outline: A new user keeps <what> as sent
    The application shows something else than the directory does, and Entra ID sends the same update again and again.

    When I create a user "ada" with:
      """json
      <attributes>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      <attributes>
      """

    Examples:
      | case        | what                        | attributes                                                                               |
      | external-id | the externalId              | {"externalId": "${tag}-Ada.Q"}                                                           |
      | name        | a name with accents         | {"name": {"givenName": "zoë", "familyName": "o'néill"}}                                  |
      | work-email  | the work email and its type | {"emails": [{"primary": true, "type": "work", "value": "${tag}-mailbox@${domain}"}]}     |
      | address     | the work address            | {"addresses": [{"type": "work", "streetAddress": "4 mill lane", "postalCode": "01234"}]} |
      | enterprise  | the enterprise attributes   | {"${enterprise}": {"employeeNumber": "0071", "department": "research"}}                  |

    @should @source:advice
    Examples:
      | case   | what          | attributes                                                                                                     |
      | phones | phone numbers | {"phoneNumbers": [{"type": "work", "value": "12025550143"}, {"type": "mobile", "value": "+1 (202) 555-0178"}]} |

  # RFC 7643 allows another letter case, and Entra ID then sees a difference to mend.
  @id:entra.create.keeps-letter-case @should @source:advice @harm:data
  Scenario: A userName keeps its capitals
    Entra ID may send the same rename again and again, and Microsoft's validator does not get back what it sent.

    When I create a user "ada" with:
      """json
      {"userName": "${tag}-Ada.Quill@${domain}"}
      """
    Then reading "ada" back shows:
      """json
      {"userName": "${tag}-Ada.Quill@${domain}"}
      """

  # Entra ID leaves out what is empty in the directory. A server may insist on an attribute, if it says so.
  @id:entra.create.sparse @must @source:mappings
  Scenario: A user without a mailbox or a name is created, or refused as invalid
    People with an incomplete profile get no account, and the provisioning log does not say why.

    When I create a user "ada" without "emails" and "name"
    Then the status is 200, 201, 400 or 422
    And if it succeeded, reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # RFC 7643 gives active no default. A customer's mapping need not have it.
  @id:entra.create.without-active @should @source:report-default-active
  Scenario: A user who is created without active is not disabled
    New employees get an account that they cannot use, and Entra ID reports success.

    When I create a user "ada" without "active"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": {"#not": false}}
      """

  @id:entra.create.disabled @should @source:advice @harm:access
  Scenario: A user who is created with active false is disabled
    Someone whose account is prepared before their first day, or who is blocked in the directory, can sign in.

    When I create a user "ada" with:
      """json
      {"active": false}
      """
    Then the server may decline with 400 or 422
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """

  @id:entra.create.duplicate @must @source:validator @rfc7644:3.3 @harm:data
  Scenario: A second user with the same userName gives 409, and the first is unharmed
    One person gets two accounts, or a retried request damages the account that they have.

    Given a user "ada"
    When I create a user "twin" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the status is 409
    And reading "ada" back shows no change

  @id:entra.create.<case> @should @source:example @harm:form
  Scenario Outline: <what> tolerated
    A request written like the tutorial's example would create nobody.

    When I create a user "ada" with:
      """json
      <attributes>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

    Examples:
      | case         | what                                                         | attributes                                                                                                               |
      | nulls        | Null values, and enterprise attributes at the top level, are | {"addresses": "#null", "phoneNumbers": "#null", "title": "#null", "department": "#null", "manager": "#null"}             |
      | mistyped-urn | A mistyped URN in schemas is                                 | {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", "urn:ietf:params:scim:schemas:extension:enterprise:2.0User"]} |
