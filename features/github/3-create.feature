@must @source:reference @harm:form
Feature: GitHub provisioning a user

  @id:<profile>.users.create @behaviour:create @harm:sync
  Scenario: A new user is answered with 201, an id and the attributes sent
    Nobody can be provisioned, or the client cannot tell whom it has made.

    When I create a user "ada"
    Then the status is 201
    And the response matches:
      """json
      {
        "id": "#present",
        "userName": "${ada.userName}",
        "externalId": "${ada.externalId}",
        "name": {"givenName": "Ada", "familyName": "Quill"},
        "emails": [{"value": "${ada.emails.0.value}"}],
        "active": true
      }
      """
    And reading "ada" back shows what was sent

  @id:<profile>.users.keeps-<case> @behaviour:attributes @harm:data
  Scenario Outline: A user keeps <what>
    What the identity provider sends is lost, and it is not told.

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
      | case   | what       | attributes                                                                                                                                        |
      | emails | two emails | {"emails": [{"value": "${tag}-1@${domain}", "type": "work", "primary": true}, {"value": "${tag}-2@${domain}", "type": "home", "primary": false}]} |

    # Each is one that a server could not work out from the other names.
    @profile:github-org,github-emu,github-ghes
    Examples:
      | case           | what           | attributes                              |
      | display-name   | displayName    | {"displayName": "The Countess"}         |
      | formatted-name | name.formatted | {"name": {"formatted": "Dr Ada Quill"}} |

    @profile:github-emu,github-ghes
    Examples:
      | case        | what            | attributes                          |
      | middle-name | name.middleName | {"name": {"middleName": "Augusta"}} |

  # The pages write this role both as user and as User.
  @id:<profile>.users.keeps-roles @profile:github-emu,github-ghes @behaviour:attributes @harm:access
  Scenario: A user keeps roles
    People do not get the role that the identity provider gave them.

    When I create a user "ada" with:
      """json
      {"roles": [{"value": "user", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"roles": [{"value": {"#ignoring-case": "user"}, "primary": true}]}
      """

  @id:<profile>.users.requires-<case> @behaviour:required
  Scenario Outline: A new user without <attribute> is refused
    A client that leaves it out works here, and may fail on GitHub.

    When I create a user "ada" without "<attribute>"
    Then the request is <refused>

    @profile:github-org,github-emu,github-ghes
    Examples:
      | case        | attribute       | refused          |
      | username    | userName        | refused with 400 |
      | given-name  | name.givenName  | refused with 400 |
      | family-name | name.familyName | refused with 400 |
      | emails      | emails          | refused with 400 |
      | email-value | emails.value    | refused with 400 |

    @profile:github-org
    Examples:
      | case | attribute | refused          |
      | name | name      | refused with 400 |

    @profile:github-emu,github-ghes
    Examples:
      | case          | attribute      | refused          |
      | schemas       | schemas        | refused with 400 |
      | external-id   | externalId     | refused with 400 |
      | active        | active         | refused with 400 |
      | email-primary | emails.primary | refused with 400 |

    @profile:github-ghes
    Examples:
      | case         | attribute   | refused          |
      | display-name | displayName | refused with 400 |
      | email-type   | emails.type | refused with 400 |

    @profile:github-emu @should
    Examples: Published clients send neither
      | case         | attribute   | refused          |
      | display-name | displayName | refused with 400 |
      | email-type   | emails.type | refused with 400 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | case          | attribute       | refused |
      | schemas       | schemas         | refused |
      | username      | userName        | refused |
      | name          | name            | refused |
      | given-name    | name.givenName  | refused |
      | family-name   | name.familyName | refused |
      | emails        | emails          | refused |
      | email-value   | emails.value    | refused |
      | email-type    | emails.type     | refused |
      | email-primary | emails.primary  | refused |

  @id:<profile>.users.optional-<case> @behaviour:<behaviour> @harm:sync
  Scenario Outline: A new user needs no <what>, and is active
    A client that sends only what the page requires cannot provision anyone who can sign in.

    When I create a user "ada" without <attributes>
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${ada.userName}", "active": true}
      """

    @profile:github-org
    Examples:
      | case        | what                  | attributes                         | behaviour |
      | schemas     | schemas               | "schemas"                          | optional  |
      | external-id | externalId            | "externalId"                       | optional  |
      | active      | active                | "active"                           | optional  |
      | email-parts | email type or primary | "emails.type" and "emails.primary" | required  |

    @profile:github-emu,github-ghes
    Examples:
      | case | what | attributes | behaviour |
      | name | name | "name"     | required  |

  # Only the page's examples show this.
  @id:<profile>.users.display-name-filled-in @should @profile:github-org @behaviour:optional
  Scenario: A new user without displayName is given one
    A client that reads displayName from the answer finds none.

    When I create a user "ada" without "displayName"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"displayName": {"#contains": "Quill"}}
      """

  # The page gives the type, and not what the strings stand for.
  @id:<profile>.users.takes-groups @should @profile:github-org @behaviour:attributes @harm:sync
  Scenario: A new user may have groups, as an array of strings
    A client that sends groups with each user cannot provision anyone.

    When I create a user "ada" with:
      """json
      {"groups": ["${tag}-ops"]}
      """
    Then the request succeeds
    And reading "ada" back shows what was sent

  @id:<profile>.users.duplicate @profile:github-org,github-emu,github-ghes @behaviour:duplicate @harm:data
  Scenario: Provisioning the same user twice gives 409
    A client that repeats a request makes a second identity, or cannot tell that the first exists.

    Given a user "ada"
    When I create a user "ben" with:
      """json
      {"userName": "${ada.userName}", "externalId": "${ada.externalId}", "emails": ${ada.emails}}
      """
    Then the request is refused with 409
    And "ben" was not created
    And reading "ada" back shows no change

  @id:<profile>.users.malformed-json @profile:github-org,github-emu,github-ghes @behaviour:malformed
  Scenario: A body that is cut short gives 400
    A client cannot tell that its own request was at fault, and may retry for ever.

    When I create a user "ada" with exactly:
      """json
      {"userName": "${ada.userName}",
      """
    Then the request is refused with 400

  @id:<profile>.users.malformed-emails @profile:github-org,github-emu,github-ghes @behaviour:malformed
  Scenario: A body whose emails are a string gives 400
    A client cannot tell that its own request was at fault, or a user is stored without an address.

    When I create a user "ada" with:
      """json
      {"emails": "${tag}@${domain}"}
      """
    Then the request is refused with 400
    And "ada" was not created
