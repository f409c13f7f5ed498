@source:reference @harm:form
Feature: GitHub's responses

  Each rule is widened over all the traffic of the profile.

  @id:<profile>.response.<rule> @<level> @harm:<harm>
  Scenario Outline: <title>
    <impact>

    When I create a user "ada"
    Then every response keeps the rule "<rule>"

    Examples:
      | rule              | level | harm | title                                       | impact                                                      |
      | created-body      | must  | sync | A 201 holds the new resource                | A client cannot tell what it has made.                      |
      | media-type        | must  | sync | A body is labelled as JSON                  | A client that goes by the label cannot read the answer.     |
      | user-schema       | must  | sync | A user has its attributes, each of its type | A client with fixed types cannot read the user.             |
      | schemas-attribute | must  | form | A resource names its schema                 | A client that goes by schemas cannot tell what it was sent. |
      | id                | must  | sync | A resource has an id that is a string       | A client cannot change or delete the resource that it made. |

    @behaviour:create
    Examples:
      | rule | level | harm | title                                        | impact                                               |
      | meta | must  | form | meta has the resource's type and valid times | A client that parses the times cannot read the user. |

  @id:<profile>.response.<rule> @<level> @harm:<harm>
  Scenario Outline: <title>
    <impact>

    When I send GET <path>
    Then every response keeps the rule "<rule>"

    Examples:
      | rule             | level  | harm | path                | title                                     | impact                                                |
      | json-body        | must   | sync | /Users/${unknownId} | A body is one JSON object                 | A client cannot read the answer.                      |
      | error-schema     | must   | form | /Users/${unknownId} | An error's attributes have their types    | A client cannot show why its request failed.          |
      | error-status     | must   | form | /Users/${unknownId} | An error's status equals the HTTP status  | A client that reads the body takes the wrong action.  |
      | no-server-error  | should | sync | /Users/${unknownId} | No request ends in a 500                  | A client retries a request that can never work.       |
      | documented-route | should | form | /USERS?count=1      | Only a documented method and path succeed | A client may come to rely on what GitHub does not do. |

    @behaviour:list
    Examples:
      | rule        | level | harm | path           | title                             | impact                                  |
      | list-schema | must  | sync | /Users?count=1 | A list is a complete ListResponse | A client cannot tell where a list ends. |

    @profile:github-org,github-emu,github-ghes @behaviour:statuses
    Examples:
      | rule              | level | harm | path                | title                                  | impact                                               |
      | documented-status | must  | sync | /Users/${unknownId} | Each status is one that the page lists | A client meets a status that it was not written for. |

    @profile:github-org,github-emu,github-ghes
    Examples:
      | rule            | level  | harm | path           | title                                        | impact                                          |
      | scim-media-type | should | form | /Users?count=1 | A resource is labelled application/scim+json | A client that insists on the label cannot read. |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no error statuses
      | rule              | level | harm | path           | title                                           | impact                                               |
      | documented-status | must  | sync | /Users?count=2 | Each success has the status that the page gives | A client meets a status that it was not written for. |

    @profile:github-emu @source:guide @behaviour:malformed
    Examples:
      | rule                  | level  | harm | path                            | title                                          | impact                                          |
      | documented-parameters | should | form | /Users?count=1&startIndex=first | A parameter that is not of its type is refused | A client with such a mistake is not told of it. |

  # These pages give the type and list a 400, and do not promise one.
  @id:<profile>.response.documented-parameters @should @profile:github-org,github-ghes @behaviour:malformed
  Scenario: A parameter that is not of its type is refused with 400, if at all
    A client cannot tell that its own request was at fault.

    When I send GET /Users?count=1&startIndex=first
    Then the rest applies unless the request succeeds
    And the request is refused with 400

  @id:<profile>.response.page-size @must @harm:sync
  Scenario: A page holds no more than count asks for
    An import sees people twice, or runs out of memory.

    Given users "ada" and "ben"
    When I list users with "count=1"
    Then every response keeps the rule "page-size"

  # Enterprise Server's examples give the page's capacity as itemsPerPage, so more is tolerated.
  @id:<profile>.response.items-per-page @should @harm:sync
  Scenario: itemsPerPage is at least what the page holds
    A client that advances by itemsPerPage never gets past the first page.

    Given a user "ada"
    When I list users with "count=1"
    Then every response keeps the rule "items-per-page"

  # Enterprise Server's examples have $+ref, and GitHub's OpenAPI description $ref.
  @id:<profile>.response.<rule> @<level> @harm:<harm>
  Scenario Outline: <title>
    A client with fixed types <cannot>.

    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}"<more>}]}
      """
    Then every response keeps the rule "<rule>"

    @profile:github-emu,github-ghes
    Examples:
      | rule            | level  | harm | title                                        | cannot                      | name       | more                   |
      | group-schema    | must   | sync | A group has its attributes, each of its type | cannot read the group       | ${tag}-ops | , "displayName": "Ada" |
      | member-ref-name | should | form | A member's reference is named $ref           | finds no link to the member | ${tag}-ops | , "displayName": "Ada" |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | rule            | level  | harm | title                                        | cannot                      | name                    | more |
      | group-schema    | must   | sync | A group has its attributes, each of its type | cannot read the group       | ${setting.organization} |      |
      | member-ref-name | should | form | A member's reference is named $ref           | finds no link to the member | ${setting.organization} |      |
