@needs:User.enterprise:manager @harm:data
Feature: Entra ID: managers

  @id:entra.manager.create @must @source:mappings
  Scenario: A new user keeps their manager
    Approvals and reporting lines in the application have nobody to go to.

    Given a user "boss"
    When I create a user "ada" with:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """

  # Microsoft's pages show only the last form, in an older example. The others are known from reports and validator runs.
  @id:entra.manager.<case>.<id> @should @dialect:<dialect>
  Scenario Outline: A manager is set <how>
    The user gets no manager, and Entra ID reports an error for them in every cycle.

    Given users "ada" and "boss"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [<operation>]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """

    @source:report-manager
    Examples:
      | case    | id      | dialect | flag | how          | operation                                                             |
      | bare-id | default | default |      | by a bare id | {"op": "Add", "path": "${enterprise}:manager", "value": "${boss.id}"} |

    @source:validator
    Examples:
      | case   | id      | dialect          | flag             | how          | operation                                                                        |
      | object | flagged | aadOptscim062020 | aadOptscim062020 | by an object | {"op": "add", "path": "${enterprise}:manager", "value": {"value": "${boss.id}"}} |

    @source:example
    Examples:
      | case       | id      | dialect | flag | how                          | operation                                                                                                      |
      | short-path | default | default |      | by its short name and a list | {"op": "Add", "path": "manager", "value": [{"$ref": "${base}/Users/${boss.id\|path}", "value": "${boss.id}"}]} |

  @id:entra.manager.<case>.<id> @should @dialect:<dialect> @harm:access
  Scenario Outline: A manager is <how>
    A former manager goes on approving this person's requests.

    Given users <managers>
    And a user "ada" with:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [<operation>]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": <after>}
      """

    @source:report-manager
    Examples:
      | case   | id      | dialect | flag | managers           | how                  | operation                                                                  | after                                        |
      | change | default | default |      | "boss" and "chief" | changed by a bare id | {"op": "Replace", "path": "${enterprise}:manager", "value": "${chief.id}"} | {"manager": {"value": "${chief.id}"}}        |
      | remove | default | default |      | "boss"             | removed              | {"op": "Remove", "path": "${enterprise}:manager"}                          | {"#not": {"manager": {"value": "#present"}}} |

    @source:validator
    Examples:
      | case   | id      | dialect          | flag             | managers           | how                    | operation                                                                             | after                                        |
      | change | flagged | aadOptscim062020 | aadOptscim062020 | "boss" and "chief" | changed by an object   | {"op": "replace", "path": "${enterprise}:manager", "value": {"value": "${chief.id}"}} | {"manager": {"value": "${chief.id}"}}        |
      | clear  | flagged | aadOptscim062020 | aadOptscim062020 | "boss"             | cleared by an empty id | {"op": "replace", "path": "${enterprise}:manager", "value": {"value": ""}}            | {"#not": {"manager": {"value": "#present"}}} |

  # The tutorial describes this query, but does not show its text.
  @id:entra.manager.check @should @source:example @harm:sync
  Scenario: A query tells whether a user has a certain manager
    Entra ID asks this before it changes a manager, so the change fails or is skipped.

    Given users "boss" and "chief"
    And a user "ada" with:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """
    When I add the query "attributes=id"
    And I filter users by id eq "${ada.id}" and manager eq "${boss.id}"
    Then the results are exactly "ada"
    When I add the query "attributes=id"
    And I filter users by id eq "${ada.id}" and manager eq "${chief.id}"
    Then there are no results
