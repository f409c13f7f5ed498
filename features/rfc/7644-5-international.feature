@must @harm:form @rfc7644:5
Feature: RFC 7644 §5 Internationalized user names

  # Nothing makes a server accept such names. One that does must compare them as RFC 7613 says.

  @id:rfc.media.username-<case>
  Scenario Outline: A userName that differs only in <difference> makes no second user
    Two accounts get names that no one can tell apart.

    When I create a user "first" with:
      """json
      {"userName": "${tag}-<first>@${domain}"}
      """
    Then the server may decline with 400
    And the request succeeds
    When I create a user "second" with:
      """json
      {"userName": "${tag}-<second>@${domain}"}
      """
    Then the request is refused

    Examples:
      | case        | difference                | first     | second     |
      | composition | how an accent is composed | ren\u00e9 | rene\u0301 |
      | width       | the width of a letter     | ada       | \uff41da   |

  @id:rfc.filter.non-ascii-ignores-case @harm:sync @rfc7644:3.4.2.2 @needs:filter
  Scenario: A userName is found whatever the case of a letter outside ASCII
    The client does not find the person, and tries to create a second account.

    When I create a user "emile" with:
      """json
      {"userName": "${tag}-émile@${domain}"}
      """
    Then the server may decline with 400
    When I filter users by userName eq "${tag}-émile@${domain}"
    Then the server may decline with 400, 403 or 501
    When I filter users by userName eq "${tag}-Émile@${domain}"
    Then the results are exactly "emile"
