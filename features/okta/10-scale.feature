@opt-in:scale @source:protocol @must
Feature: Okta: imports and large groups

  # An import has no filter. These few pages prove its steps on a tenant of any size.
  @id:okta.scale.<type>-steps @quiet
  Scenario Outline: Steps of 100 leave no gap between pages of <type>s
    An import misses <type>s, and Okta may take them for deleted.

    Given <number> <type>s called "crowd"
    When I list <type>s with "startIndex=1&count=100"
    Then the response matches:
      """json
      {"totalResults": {"#ge": <number>}, "Resources": {"#size": 100}}
      """
    When I remember "Resources" as "first"
    And I list <type>s with "startIndex=101&count=100"
    Then the response shows "Resources" as {"#size": {"#ge": <second>}, "#excludes": [{"id": "${first.0.id}"}, {"id": "${first.99.id}"}]}
    When I remember "Resources" as "second"
    And I list <type>s with "startIndex=100&count=2"
    Then the response shows "Resources" as {"#ordered": [{"id": "${first.99.id}"}, {"id": "${second.0.id}"}]}

    Examples:
      | type  | number | second |
      | user  | 205    | 100    |
      | group | 105    | 5      |

  # The filter only keeps other people out. Okta does not need sw, so a server may decline it.
  @id:okta.scale.whole-import
  Scenario: An import in steps of 100 sees each of 205 users once
    An import misses users, and Okta may take them for deleted.

    Given a user "probe"
    When I add the query "count=1"
    And I filter users by userName sw "${tag}-absent"
    Then the server may decline with 400, 403, 422 or 501
    When I add the query "count=1"
    And I filter users by userName sw "${tag}-"
    Then the rest applies only if the response has "Resources"
    Given 205 users called "crowd"
    When I add the query "filter=userName sw "${tag}-""
    And I page through users 100 at a time in fixed steps
    Then the results include "crowd"

  @id:okta.scale.large-group.<dialect> @dialect:<dialect> @needs:groups
  Scenario Outline: A full push of 205 members arrives whole
    Large groups cannot be pushed, or some of their people never get access.

    Given 205 users called "crowd"
    And a group "all"
    When I <send> "all" with:
      """json
      <body>
      """
    Then the request succeeds
    And reading "all" back shows exactly the members "crowd"

    Examples:
      | dialect   | send    | body                                                              |
      | catalogue | patch   | [{"op": "replace", "path": "members", "value": ${crowd.members}}] |
      | wizard    | replace | {"members": ${crowd.members}}                                     |
