@must @source:reference
Feature: GitHub provisioning a user

  @id:<profile>.users.create @behaviour:create
  Scenario: A new user is answered with 201, an id and the attributes sent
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

  @id:<profile>.users.keeps-<case> @behaviour:attributes
  Scenario Outline: A user keeps <what>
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
      | case        | what            | attributes                                      |
      | middle-name | name.middleName | {"name": {"middleName": "Augusta"}}             |

  # The pages write this role both as user and as User.
  @id:<profile>.users.keeps-roles @profile:github-emu,github-ghes @behaviour:attributes
  Scenario: A user keeps roles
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
      | display-name  | displayName    | refused with 400 |
      | email-type    | emails.type    | refused with 400 |
      | email-primary | emails.primary | refused with 400 |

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

  @id:<profile>.users.optional-<case> @behaviour:<behaviour>
  Scenario Outline: A new user needs no <what>, and is active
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

  @id:<profile>.users.duplicate @profile:github-org,github-emu,github-ghes @behaviour:duplicate
  Scenario: Provisioning the same user twice gives 409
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
    When I create a user "ada" with exactly:
      """json
      {"userName": "${ada.userName}",
      """
    Then the request is refused with 400

  @id:<profile>.users.malformed-emails @profile:github-org,github-emu,github-ghes @behaviour:malformed
  Scenario: A body whose emails are a string gives 400
    When I create a user "ada" with:
      """json
      {"emails": "${tag}@${domain}"}
      """
    Then the request is refused with 400
    And "ada" was not created
