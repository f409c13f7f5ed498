@source:reference
Feature: GitHub's responses

  Each rule is widened over all the traffic of the profile.

  @id:<profile>.response.<rule> @<level> @fault:github-<fault>
  Scenario Outline: <title>
    When I create a user "ada"
    Then every response keeps the rule "<rule>"

    Examples:
      | rule              | level | fault               | title                                       |
      | created-body      | must  | create-has-no-body  | A 201 holds the new resource                |
      | media-type        | must  | labels-json-as-text | A body is labelled as JSON                  |
      | user-schema       | must  | active-is-string    | A user has its attributes, each of its type |
      | schemas-attribute | must  | omits-schemas       | A resource names its schema                 |
      | id                | must  | id-is-number        | A resource has an id that is a string       |

    @behaviour:create
    Examples:
      | rule | level | fault          | title                                        |
      | meta | must  | cuts-time-zone | meta has the resource's type and valid times |

    @profile:github-org,github-emu,github-ghes
    Examples:
      | rule            | level  | fault              | title                                        |
      | scim-media-type | should | answers-plain-json | A resource is labelled application/scim+json |

  @id:<profile>.response.<rule> @<level> @fault:<fault>
  Scenario Outline: <title>
    When I send GET <path>
    Then every response keeps the rule "<rule>"

    Examples:
      | rule            | level  | path                | fault                          | title                                    |
      | json-body       | must   | /Users/${unknownId} | github-errors-are-html         | A body is one JSON object                |
      | error-schema    | must   | /Users/${unknownId} | github-error-message-is-object | An error's attributes have their types   |
      | error-status    | must   | /Users/${unknownId} | github-error-status-is-400     | An error's status equals the HTTP status |
      | no-server-error | should | /Users/${unknownId} | github-unknown-id-crashes      | No request ends in a 500                 |

    @behaviour:list
    Examples:
      | rule        | level | path           | fault                         | title                             |
      | list-schema | must  | /Users?count=1 | github-list-lacks-start-index | A list is a complete ListResponse |

    @profile:github-org,github-emu,github-ghes @behaviour:statuses
    Examples:
      | rule              | level | path                | fault                    | title                                  |
      | documented-status | must  | /Users/${unknownId} | github-unknown-id-is-410 | Each status is one that the page lists |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no error statuses
      | rule              | level | path           | fault                | title                                           |
      | documented-status | must  | /Users?count=2 | github-pages-are-206 | Each success has the status that the page gives |

    @builds-on:<profile>.addressing.users-is-case-sensitive
    Examples:
      | rule             | level  | path           | fault                        | title                                     |
      | documented-route | should | /USERS?count=1 | github-endpoints-ignore-case | Only a documented method and path succeed |

    @profile:github-org,github-emu,github-ghes @behaviour:malformed
    Examples:
      | rule                  | level  | path                            | fault                      | title                                          |
      | documented-parameters | should | /Users?count=1&startIndex=first | github-ignores-bad-numbers | A parameter that is not of its type is refused |

  @id:<profile>.response.<rule> @<level> @fault:<fault>
  Scenario Outline: <title>
    Given users "ada" and "ben"
    When I list users with "count=1"
    Then every response keeps the rule "<rule>"

    # Enterprise Server's examples give the page's capacity as itemsPerPage, so more is tolerated.
    Examples:
      | rule           | level  | fault                         | title                                        |
      | page-size      | must   | ignores-count                 | A page holds no more than count asks for     |
      | items-per-page | should | github-items-per-page-is-zero | itemsPerPage is at least what the page holds |

  @id:<profile>.response.group-schema @must @fault:github-members-are-strings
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
  @id:<profile>.response.member-ref-name @should @fault:github-misnames-member-ref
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
