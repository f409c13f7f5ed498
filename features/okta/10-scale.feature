@opt-in:scale @source:protocol @must @harm:data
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

  # The server chooses the order, so the first and the last are both asked for.
  @id:okta.scale.<type>-match @source:report-first-page @rfc7644:3.4.2.2 @harm:access
  Scenario Outline: The first and the last of <number> <type>s are found by <attribute>
    In a large tenant Okta does not recognise an existing <type>, so it makes a second one and never changes the first.

    Given a <type> "first"
    And <others> <type>s called "crowd"
    And a <type> "last"
    When I add the query "startIndex=1&count=100"
    And I filter <type>s by <attribute> eq "${last.<attribute>}"
    Then the results are exactly "last"
    When I add the query "startIndex=1&count=100"
    And I filter <type>s by <attribute> eq "${first.<attribute>}"
    Then the results are exactly "first"

    Examples:
      | type  | attribute   | number | others |
      | user  | userName    | 205    | 203    |
      | group | displayName | 105    | 103    |

  @id:okta.scale.large-group.<dialect> @dialect:<dialect> @needs:groups
  Scenario Outline: A full push of 205 members arrives whole, and a read shows all of them or none
    Large groups cannot be pushed, or some of their people never get access.

    Given 205 users called "crowd"
    And a group "all"
    When I <send> "all" with:
      """json
      <body>
      """
    Then the request succeeds
    And reading "all" back shows:
      """json
      {"members": {"#size": {"#any": [0, 205]}}}
      """
    And reading "all" back shows exactly the members "crowd"

    Examples:
      | dialect   | send    | body                                                              |
      | catalogue | patch   | [{"op": "replace", "path": "members", "value": ${crowd.members}}] |
      | wizard    | replace | {"members": ${crowd.members}}                                     |

  @id:okta.scale.change-in-large-group.catalogue @dialect:catalogue @needs:groups @harm:access
  Scenario: In a group of 122, one push removes the first and the last member, and adds another
    In a large group leavers keep their access, or a change to one member drops many others.

    Given users "first", "last" and "new"
    And 120 users called "crowd"
    And a group "all"
    And I patch "all" with:
      """json
      [
        {"op": "add", "path": "members", "value": [{"value": "${first.id}"}]},
        {"op": "add", "path": "members", "value": ${crowd.members}},
        {"op": "add", "path": "members", "value": [{"value": "${last.id}"}]}
      ]
      """
    When I patch "all" with:
      """json
      [
        {"op": "remove", "path": "members[value eq \"${first.id}\"]"},
        {"op": "remove", "path": "members[value eq \"${last.id}\"]"},
        {"op": "add", "path": "members", "value": [{"value": "${new.id}", "display": "${new.userName}"}]}
      ]
      """
    Then the request succeeds
    And reading "all" back shows exactly the members "crowd" and "new"

  @id:okta.scale.chosen-group @source:report-huge-group @rfc7644:3.4.2 @setting:group-size @needs:groups @harm:sync
  Scenario: Groups can be found and listed once one has as many members as the setting group-size
    Once one group has grown, no group can be imported or pushed.

    Given ${setting.group-size} users called "crowd"
    And a group "all"
    When I replace "all" with:
      """json
      {"members": ${crowd.members}}
      """
    Then the server may decline with 400, 413 or 422
    And the request succeeds
    When I add the query "startIndex=1&count=100"
    And I filter groups by displayName eq "${all.displayName}"
    Then the results are exactly "all"
    When I list groups with "startIndex=1&count=100"
    Then the status is 200
    And reading "all" back shows exactly the members "crowd"
