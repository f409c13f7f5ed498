@source:mappings @needs:User.roles @harm:sync
Feature: Entra ID: roles

  # An application may have its own list of roles. If it does not know these two, nothing here can be judged.
  Background:
    When I create a user "probe" with:
      """json
      {"roles": [{"value": "admin"}, {"value": "user"}]}
      """
    Then the server may decline with 400 or 422

  @id:entra.roles.<case> @must
  Scenario Outline: A new user keeps <what>
    People who are assigned a role get no account, or one without the role.

    When I create a user "ada" with:
      """json
      {"roles": [<sent>]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"roles": {"#includes": [<kept>]}}
      """

    Examples:
      | case   | what                               | sent                                                                           | kept               |
      | single | a primary role of Microsoft's type | {"primary": true, "type": "WindowsAzureActiveDirectoryRole", "value": "admin"} | {"value": "admin"} |

    # The tutorial wants the types within a list to differ, and this page repeats one.
    @should @source:mapping-example
    Examples:
      | case    | what                           | sent                                                                                                                                                                                                           | kept                                  |
      | several | roles that carry a displayName | {"primary": false, "type": "WindowsAzureActiveDirectoryRole", "displayName": "Admin", "value": "admin"}, {"primary": false, "type": "WindowsAzureActiveDirectoryRole", "displayName": "User", "value": "user"} | {"value": "admin"}, {"value": "user"} |

    @should @source:validator
    Examples:
      | case         | what                                    | sent                                  | kept                                               |
      | text-primary | a role whose primary is the text "True" | {"primary": "True", "value": "admin"} | {"value": "admin", "primary": {"#not": "#string"}} |

  # A server may unpack the JSON, or keep it as text.
  @id:entra.roles.add.<id> @must @dialect:<dialect> @harm:data
  Scenario Outline: A role is added <how>
    Someone who is given a role after their first cycle does not get it, and the rest of their update may fail too.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "roles", "value": [<role>]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"roles": {"#includes": [{"value": {"#contains": "admin"}}]}}
      """

    Examples:
      | id      | dialect          | flag             | op  | how                        | role                                                                                 |
      | default | default          |                  | Add | as JSON packed in a string | {"value": "{\"id\":\"${unknownId}\",\"value\":\"admin\",\"displayName\":\"Admin\"}"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | add | as it is in a create       | {"primary": true, "type": "WindowsAzureActiveDirectoryRole", "value": "admin"}       |

  @id:entra.roles.replace.flagged @must @dialect:aadOptscim062020 @harm:access
  Scenario: Replacing the roles takes away those that are not listed
    Someone whose administrator role is withdrawn keeps it.

    Given a user "ada" with:
      """json
      {"roles": [{"value": "admin"}]}
      """
    When I add the query "aadOptscim062020"
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "roles", "value": [{"primary": false, "type": "WindowsAzureActiveDirectoryRole", "display": "User", "value": "user"}]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"roles": [{"value": "user"}]}
      """

  # The page gives the first path as the target of a mapping, but shows no request with it.
  @should
  Scenario Outline: The path roles[primary eq "True"].<part> changes the primary role
    <impact>

    Given a user "ada" with:
      """json
      {"roles": [{"primary": true, "value": "admin"}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "<op>", "path": "roles[primary eq \"True\"].<part>", "value": "user"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"roles": [<role>]}
      """

    @id:entra.roles.primary-path.default @dialect:default @source:mapping-example @harm:access
    Examples:
      | op      | part  | role              | impact                                               |
      | Replace | value | {"value": "user"} | Someone whose single role changes keeps the old one. |

    @id:entra.roles.primary-display @source:validator @harm:form
    Examples:
      | op      | part    | role                                  | impact                                  |
      | replace | display | {"value": "admin", "display": "user"} | Microsoft's validator fails the server. |
