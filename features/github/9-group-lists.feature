@must @source:reference @profile:github-emu,github-ghes @harm:sync
Feature: GitHub listing groups

  @id:<profile>.paging.groups @behaviour:group-list @quiet
  Scenario Outline: startIndex and count choose a page of groups
    An import misses groups, or sees them twice.

    Given I create a group "ops" with:
      """json
      {"displayName": "<first>"}
      """
    And I create a group "dev" with:
      """json
      {"displayName": "<second>"}
      """
    When I list groups with "count=2"
    Then the response matches:
      """json
      {"startIndex": 1, "totalResults": {"#ge": 2}, "Resources": {"#size": 2}}
      """
    When I remember "Resources.1.id" as "second"
    And I list groups with "startIndex=2&count=1"
    Then the response matches:
      """json
      {"startIndex": 2, "Resources": [{"id": "${second}"}]}
      """

    Examples:
      | first      | second     |
      | ${tag}-ops | ${tag}-dev |

    @profile:github-enterprise-2020 @setting:organization @setting:second-organization @exclusive:organization
    Examples:
      | first                   | second                         |
      | ${setting.organization} | ${setting.second-organization} |

  @id:<profile>.filter.group-<case> @behaviour:group-list @harm:access
  Scenario Outline: A filter on <attribute> finds exactly that group
    A client that looks a group up finds none, or puts people into another.

    Given a group "ops"
    And I create a group "dev" with:
      """json
      {"displayName": "${ops.displayName}2", "externalId": "${ops.externalId}2"}
      """
    When I filter groups by <attribute> eq "${ops.<attribute>}"
    Then the results are exactly "ops"

    Examples:
      | case         | attribute   |
      | id           | id          |
      | external-id  | externalId  |
      | display-name | displayName |

  # The page states a limit, and not what happens beyond it.
  @id:<profile>.filter.group-one-condition @should @behaviour:filter-single @behaviour:group-list @harm:form
  Scenario: A filter on groups with two conditions does not work
    A client that is tested against such a server may come to rely on what GitHub does not do.

    Given groups "ops", "dev" and "law"
    When I filter groups by displayName eq "${ops.displayName}" or displayName eq "${dev.displayName}"
    Then if it was refused, the request is refused with 400
    And if it succeeded, the response shows "Resources" as {"#not": [{"id": "${ops.id}"}, {"id": "${dev.id}"}]}

  @id:<profile>.groups.exclude-members-<case> @behaviour:group-exclude
  Scenario Outline: excludedAttributes=members leaves the members out of a <case>
    Each lookup of a large group carries all its members, and may time out.

    Given a user "ada"
    And I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    When I add the query "excludedAttributes=members"
    And I <request>
    Then the response matches:
      """json
      <pattern>
      """
    And reading "ops" back shows exactly the member "ada"

    Examples:
      | case | request                            | pattern                                                                                |
      | read | read "ops"                         | {"displayName": "${ops.displayName}", "members": null}                                 |
      | list | filter groups by id eq "${ops.id}" | {"Resources": {"#includes": [{"displayName": "${ops.displayName}", "members": null}]}} |
