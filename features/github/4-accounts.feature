@must @source:reference @profile:github-emu,github-ghes @harm:access
Feature: GitHub logins and roles

  # The SCIM pages only point to these rules, which come from the manual of a later Enterprise Server.
  @id:<profile>.logins.<case> @should @source:usernames @behaviour:username @harm:form
  Scenario Outline: A userName whose login would <flaw> gives 400
    A client that sends such a name works here, and may fail on GitHub.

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

  @id:<profile>.logins.punctuation @source:usernames @behaviour:username @harm:sync
  Scenario: A userName with punctuation is accepted, and comes back as it was sent
    Sign-in is matched on the userName, so the login must not take its place.

    When I create a user "ada" with:
      """json
      {"userName": "${tag}.a_q@${domain}"}
      """
    Then the request succeeds
    And reading "ada" back shows what was sent

  # Enterprise Server's page says that a name may be matched to an account that exists.
  @id:<profile>.logins.collision @should @source:usernames @behaviour:username
  Scenario: A userName that gives another user's login is refused
    Two people may come to share one account.

    Given a user "ada"
    When I create a user "ben" with:
      """json
      {"userName": "${tag}.ada@${domain}"}
      """
    Then the request is refused with 400 or 409
    And "ben" was not created

  # The list of roles is in lower case, and the page's example sends User.
  @id:<profile>.roles.<role> @behaviour:roles @harm:sync
  Scenario Outline: The role <value> is accepted
    Nobody with this role can be provisioned.

    When I create a user "ada" with:
      """json
      {"roles": [{"value": "<value>", "primary": false}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"roles": [{"value": {"#ignoring-case": "<value>"}}]}
      """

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

  @id:<profile>.roles.unlisted @behaviour:roles @harm:form
  Scenario: A role that is not listed gives 400
    A client with a misspelt role works here, and fails on GitHub.

    When I create a user "ada" with:
      """json
      {"roles": [{"value": "astronaut", "primary": false}]}
      """
    Then the request is refused with 400
    And "ada" was not created

  @id:<profile>.roles.requires-value @behaviour:roles @harm:form
  Scenario: A role without a value gives 400
    A client that names the role in another attribute works here, and fails on GitHub.

    When I create a user "ada" with:
      """json
      {"roles": [{"display": "Guest", "primary": true}]}
      """
    Then the request is refused with 400
    And "ada" was not created

  @id:<profile>.roles.<case>-display-and-type @behaviour:roles
  Scenario Outline: A role <title>
    <impact>

    When I create a user "ada" with:
      """json
      {"roles": [{"value": "guest_collaborator", "display": "Guest", "type": "AppRole", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"roles": [<role>]}
      """

    @harm:sync
    Examples:
      | case  | title                     | role                            | impact                                                        |
      | takes | may have display and type | {"value": "guest_collaborator"} | A client that sends them cannot provision anyone with a role. |

    @should @harm:form
    Examples: No answer on the page has them
      | case  | title                      | role                                    | impact                                                   |
      | keeps | keeps its display and type | {"display": "Guest", "type": "AppRole"} | A client that compares roles sends them again each time. |

  @id:<profile>.roles.<method>-changes @behaviour:roles
  Scenario Outline: <method> gives a user another role in place of the old
    People keep a role that was taken from them, or do not get their new one.

    Given a user "ada" with:
      """json
      {"roles": [{"value": "user", "primary": true}]}
      """
    When I <verb> "ada" with:
      """json
      <body>
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"roles": [{"value": "guest_collaborator"}]}
      """

    Examples:
      | method | verb    | body                                                          |
      | PUT    | replace | {"roles": [{"value": "guest_collaborator", "primary": true}]} |

    @profile:github-emu @source:guide
    Examples:
      | method | verb  | body                                                                                              |
      | PATCH  | patch | [{"op": "replace", "path": "roles", "value": [{"value": "guest_collaborator", "primary": true}]}] |

    @profile:github-ghes @should
    Examples: The page gives the type of value as string
      | method | verb  | body                                                                                              |
      | PATCH  | patch | [{"op": "replace", "path": "roles", "value": [{"value": "guest_collaborator", "primary": true}]}] |

  # A server may give the role user to someone who has no other.
  @id:<profile>.roles.put-revokes @behaviour:revoke-roles
  Scenario: PUT without roles takes a user's role away
    People keep a role that was taken from them.

    Given a user "ada" with:
      """json
      {"roles": [{"value": "guest_collaborator", "primary": true}]}
      """
    When I replace "ada" without "roles"
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"roles": {"#not": {"#includes": [{"value": "guest_collaborator"}]}}}
      """

  # The empty list is the RFC's way. GitHub is reported to refuse it, and to take the empty value.
  @id:<profile>.roles.patch-revokes @should @behaviour:revoke-roles
  Scenario: PATCH takes a user's last role away, by an empty list or an empty value
    People keep a role that was taken from them.

    Given a user "ada" with:
      """json
      {"roles": [{"value": "guest_collaborator", "primary": true}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "roles", "value": []}]
      """
    And if it was refused, I patch "ada" with:
      """json
      [{"op": "replace", "path": "roles", "value": [{"value": ""}]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"roles": {"#not": {"#includes": [{"value": "guest_collaborator"}]}}}
      """

  # By the page the roles go. GitHub is reported to answer 200 and keep them, so they are not compared.
  @id:<profile>.roles.patch-remove-is-taken @should @behaviour:revoke-roles @harm:sync
  Scenario: A PATCH that removes roles is accepted, and its other operation is applied
    An update that also drops a role fails as a whole.

    Given a user "ada" with:
      """json
      {"roles": [{"value": "guest_collaborator", "primary": true}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "roles"}, {"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"name": {"familyName": "Lovelace"}}
      """
