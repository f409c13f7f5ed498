@source:reference
Feature: GitHub's responses

  Each rule is widened over all the traffic of the profile.

  @id:<profile>.response.<rule> @<level>
  Scenario Outline: <title>
    When I create a user "ada"
    Then every response keeps the rule "<rule>"

    Examples:
      | rule              | level | title                                       |
      | created-body      | must  | A 201 holds the new resource                |
      | media-type        | must  | A body is labelled as JSON                  |
      | user-schema       | must  | A user has its attributes, each of its type |
      | schemas-attribute | must  | A resource names its schema                 |
      | id                | must  | A resource has an id that is a string       |

    @behaviour:create
    Examples:
      | rule | level | title                                        |
      | meta | must  | meta has the resource's type and valid times |

    @profile:github-org,github-emu,github-ghes
    Examples:
      | rule            | level  | title                                        |
      | scim-media-type | should | A resource is labelled application/scim+json |

  @id:<profile>.response.<rule> @<level>
  Scenario Outline: <title>
    When I send GET <path>
    Then every response keeps the rule "<rule>"

    Examples:
      | rule            | level  | path                | title                                    |
      | json-body       | must   | /Users/${unknownId} | A body is one JSON object                |
      | error-schema    | must   | /Users/${unknownId} | An error's attributes have their types   |
      | error-status    | must   | /Users/${unknownId} | An error's status equals the HTTP status |
      | no-server-error | should | /Users/${unknownId} | No request ends in a 500                 |

    @behaviour:list
    Examples:
      | rule        | level | path           | title                             |
      | list-schema | must  | /Users?count=1 | A list is a complete ListResponse |

    @profile:github-org,github-emu,github-ghes @behaviour:statuses
    Examples:
      | rule              | level | path                | title                                  |
      | documented-status | must  | /Users/${unknownId} | Each status is one that the page lists |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no error statuses
      | rule              | level | path           | title                                           |
      | documented-status | must  | /Users?count=2 | Each success has the status that the page gives |

    Examples:
      | rule             | level  | path           | title                                     |
      | documented-route | should | /USERS?count=1 | Only a documented method and path succeed |

    @profile:github-org,github-emu,github-ghes @behaviour:malformed
    Examples:
      | rule                  | level  | path                            | title                                          |
      | documented-parameters | should | /Users?count=1&startIndex=first | A parameter that is not of its type is refused |

  @id:<profile>.response.<rule> @<level>
  Scenario Outline: <title>
    Given users "ada" and "ben"
    When I list users with "count=1"
    Then every response keeps the rule "<rule>"

    # Enterprise Server's examples give the page's capacity as itemsPerPage, so more is tolerated.
    Examples:
      | rule           | level  | title                                        |
      | page-size      | must   | A page holds no more than count asks for     |
      | items-per-page | should | itemsPerPage is at least what the page holds |

  @id:<profile>.response.group-schema @must
  Scenario Outline: A group has its attributes, each of its type
    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    Then every response keeps the rule "group-schema"

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |

  # Enterprise Server's examples have $+ref, and GitHub's OpenAPI description $ref.
  @id:<profile>.response.member-ref-name @should
  Scenario Outline: A member's reference is named $ref
    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"displayName": "<name>", "members": [{"value": "${ada.id}", "displayName": "Ada"}]}
      """
    Then every response keeps the rule "member-ref-name"

    @profile:github-emu,github-ghes
    Examples:
      | name       |
      | ${tag}-ops |

    @profile:github-enterprise-2020 @setting:organization @exclusive:organization
    Examples:
      | name                    |
      | ${setting.organization} |
