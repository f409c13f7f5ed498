@rfc7644:5 @must @covers:7644-5-precis-user-name @covers:7644-7.8-strings-prepared
@builds-on:rfc.create.user,rfc.create.user-name-unique,rfc.create.duplicate-in-other-case
Feature: RFC 7644 §5 Internationalized user names

  # Nothing makes a server accept such names. One that does must compare them as RFC 7613 says.

  @id:rfc.media.username-<case> @fault:<fault>
  Scenario Outline: A userName that differs only in <difference> is taken already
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
    Then if it succeeded, the status is 409

    Examples:
      | case        | difference                | first     | second     | fault                    |
      | composition | how an accent is composed | ren\u00e9 | rene\u0301 | usernames-not-normalised |

    @builds-on:rfc.media.username-composition
    Examples:
      | case  | difference            | first | second   | fault                    |
      | width | the width of a letter | ada   | \uff41da | usernames-not-normalised |

  @id:rfc.filter.non-ascii-ignores-case @rfc7644:3.4.2.2 @needs:filter @covers:7644-3.4.2.2-case-exact
  @builds-on:rfc.filter.eq-ignores-case,rfc.filter.non-ascii,rfc.filter.unicode-escape @fault:filter-folds-only-ascii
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
