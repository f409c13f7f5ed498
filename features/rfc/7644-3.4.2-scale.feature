# Servers keep the first 100 or 200 of something in mind, so each crowd has 205.
@must @harm:sync @rfc7644:3.4.2 @opt-in:scale
Feature: RFC 7644 §3.4.2 and §3.5.2 Large tenants and large groups

  Background:
    Given 205 users called "crowd"

  @id:rfc.scale.lookup @harm:data @rfc7644:3.4.2.2 @needs:filter
  Scenario: A lookup finds the oldest and the newest of many users
    People beyond the first page are not found, so the client cannot update them and tries to create them again.

    Given a user "ada"
    When I filter users by userName eq "${crowd1.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "crowd1"
    When I list users with "startIndex=1&count=100&filter=userName eq "${ada.userName}""
    Then the results are exactly "ada"

  @id:rfc.scale.paging @should @rfc7644:3.4.2.4 @needs:filter,index-paging @source:practice
  Scenario: Paging reaches each of many users
    An import stops short of the end, and misses people.

    When I add the query "filter=userName sw "${tag}""
    And I page through users 100 at a time
    Then the server may decline with 400, 403 or 501
    And the results are exactly "crowd"

  @id:rfc.scale.large-group @harm:data @rfc7644:3.4.1 @rfc7643:4.2 @needs:groups
  Scenario: A large group is refused, or shows all its members and can be listed
    A client that compares or writes back the members loses some, or cannot look the group up.

    When I create a group "ops" with:
      """json
      {"members": ${crowd.members}}
      """
    Then the server may decline with 400, 413 or 422
    And the request succeeds
    And reading "ops" back shows exactly the members "crowd"
    When I filter groups by displayName eq "${ops.displayName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ops"

  @id:rfc.scale.remove-member @harm:access @rfc7644:3.5.2.2 @needs:patch,groups
  Scenario: Removing the newest member of a large group leaves all the others
    Someone keeps access that was withdrawn, or hundreds lose theirs.

    Given a user "ada"
    When I create a group "ops" with:
      """json
      {"members": ${crowd.members}}
      """
    Then the server may decline with 400, 413 or 422
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the rest applies provided that reading "ops" back shows exactly the members "crowd" and "ada"
    When I patch "ops" with:
      """json
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "crowd"
