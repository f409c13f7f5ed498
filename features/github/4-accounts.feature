@must @source:reference @profile:github-emu,github-ghes
Feature: GitHub logins and roles

  @id:<profile>.logins.<case> @source:usernames @behaviour:username
  Scenario Outline: A userName whose login would <flaw> gives 400
    When I create a user "ada" with:
      """json
      {"userName": "<userName>@${domain}"}
      """
    Then the request is refused with 400
    And "ada" was not created

    Examples:
      | case          | flaw                       | userName                            |
      | leading-dash  | start with a dash          | _${tag}                             |
      | trailing-dash | end with a dash            | ${tag}_                             |
      | doubled-dash  | have two dashes in a row   | ${tag}._ada                         |
      | too-long      | be over 39 characters long | ${tag}-augusta-ada-king-of-lovelace |

  @id:<profile>.logins.punctuation @source:usernames @behaviour:username
  Scenario: A userName with punctuation is accepted, and comes back as it was sent
    Sign-in is matched on the userName, so the login must not take its place.

    When I create a user "ada" with:
      """json
      {"userName": "${tag}.a_q@${domain}"}
      """
    Then the request succeeds
    And reading "ada" back shows what was sent

  @id:<profile>.logins.collision @source:usernames @behaviour:username
  Scenario: A userName that gives another user's login is refused
    Given a user "ada"
    When I create a user "ben" with:
      """json
      {"userName": "${tag}.ada@${domain}"}
      """
    Then the request is refused with 400 or 409
    And "ben" was not created

  # The list of roles is in lower case, and the page's example sends User.
  @id:<profile>.roles.<role> @behaviour:roles
  Scenario Outline: The role <value> is accepted
    When I create a user "ada" with:
      """json
      {"roles": [{"value": "<value>", "primary": false}]}
      """
    Then the request succeeds
    And the response shows "roles" as [{"value": {"#ignoring-case": "<value>"}}]

    Examples:
      | role                    | value                                |
      | user-capitalised        | User                                 |
      | user-guid               | 27d9891d-2c17-4f45-a262-781a0e55c80a |
      | guest-collaborator      | guest_collaborator                   |
      | guest-collaborator-guid | 1ebc4a02-e56c-43a6-92a5-02ee09b90824 |

    @opt-in:admin-roles
    Examples: These give power over the enterprise or its bills
      | role                        | value                                |
      | enterprise-owner            | enterprise_owner                     |
      | enterprise-owner-guid       | 981df190-8801-4618-a08a-d91f6206c954 |
      | enterprise-owner-other-guid | ba4987ab-a1c3-412a-b58c-360fc407cb10 |
      | billing-manager             | billing_manager                      |
      | billing-manager-guid        | 0e338b8c-cc7f-498a-928d-ea3470d7e7e3 |
      | billing-manager-other-guid  | e6be2762-e4ad-4108-b72d-1bbe884a0f91 |

  @id:<profile>.roles.unlisted @behaviour:roles
  Scenario: A role that is not listed gives 400
    When I create a user "ada" with:
      """json
      {"roles": [{"value": "astronaut", "primary": false}]}
      """
    Then the request is refused with 400
    And "ada" was not created
