@rfc7644:3.4.2.2 @needs:filter @builds-on:rfc.filter.eq @builds-on:rfc.list.no-match @covers:7644-3.4.2.2-json-literals
Feature: RFC 7644 §3.4.2.2 Strings in filters

  # The first filter lets the server decline the comparison. Once it has taken that, any JSON string is valid in it.
  @id:rfc.filter.<case> @must @builds-on:rfc.filter.external-id @builds-on:<base> @fault:<fault>
  Scenario Outline: A string with <content> is compared as it stands
    When I create a user "ada" with:
      """json
      {"externalId": "${tag}<value>"}
      """
    Then the server may decline with 400
    When I filter users by externalId eq "${tag}"
    Then the server may decline with 400, 403 or 501
    When I filter users by externalId eq "${tag}<value>"
    Then the results are exactly "ada"

    Examples:
      | case              | content                 | value                     | base                                           | fault                        |
      | escaped-quote     | an escaped quote        | -the-\"boss\"             | rfc.value.quotes                               | filter-keeps-escapes         |
      | escaped-backslash | an escaped backslash    | -corp\\\\ada              | rfc.filter.escaped-quote rfc.value.backslashes | filter-keeps-escapes         |
      | unicode-escape    | a Unicode escape        | -\u0061da                 | rfc.filter.escaped-quote                       | filter-keeps-escapes         |
      | non-ascii         | letters outside ASCII   | -zoë-李                    | rfc.value.other-scripts                        | filter-read-as-latin-1       |
      | url-characters    | the delimiters of a URL | -a&b=c#d?e/f;g:h,%41      | rfc.filter.plus-sign rfc.value.ampersand       | filter-cut-at-ampersand      |
      | spaces            | spaces                  | -ada b  quill             |                                                | filter-collapses-spaces      |
      | operator-words    | the names of operators  | -a and b or not c eq d pr | rfc.filter.spaces                              | filter-splits-inside-strings |
      | brackets          | brackets                | -(a)[b])                  |                                                | filter-ignores-parentheses   |

  @id:rfc.filter.<case> @must @fault:<fault>
  @builds-on:rfc.value.user-name-punctuation
  Scenario Outline: A userName with <content> is found
    When I create a user "ada" with:
      """json
      {"userName": "${tag}-<value>@${domain}"}
      """
    Then the server may decline with 400
    When I filter users by userName eq "${tag}@${domain}"
    Then the server may decline with 400, 403 or 501
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"

    Examples:
      | case       | content       | value   | fault                       |
      | plus-sign  | a plus sign   | ada+it  | filter-decoded-twice        |
      | apostrophe | an apostrophe | o'quill | filter-breaks-on-apostrophe |

  @id:rfc.filter.group-name-phrase @must @needs:groups @builds-on:rfc.filter.group-name @builds-on:rfc.filter.operator-words
  @builds-on:rfc.filter.brackets @builds-on:rfc.filter.url-characters @fault:filter-splits-inside-strings
  @builds-on:rfc.filter.apostrophe @builds-on:rfc.value.apostrophe
  Scenario: A group whose name is a phrase is found
    When I create a group "ops" with:
      """json
      {"displayName": "${tag} sales and r&d (north or o'neill's)"}
      """
    Then the server may decline with 400
    When I filter groups by displayName eq "${tag}"
    Then the server may decline with 400, 403 or 501
    When I filter groups by displayName eq "${ops.displayName}"
    Then the results are exactly "ops"

  @id:rfc.filter.<case> @must @covers:7644-3.4.2.2-<first> @covers:7644-3.4.2.2-<second> @builds-on:<base> @fault:<fault>
  Scenario Outline: The wildcards of <language> mean nothing to <operators>
    A lookup would return people other than the one named.
    Given a user "ada"
    When I filter users by userName <first> "${tag}<one>ada@${domain}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter users by userName <second> "${tag}<many>@${domain}"
    Then the server may decline with 400, 403 or 501
    And there are no results

    Examples:
      | case                    | operators | first | second | language            | one | many | base                        | fault              |
      | eq-sql-wildcards        | eq        | eq    | eq     | SQL                 | _   | %    |                             | filter-is-sql-like |
      | eq-regex                | eq        | eq    | eq     | regular expressions | .   | .*   |                             | filter-is-regex    |
      | eq-ldap-wildcards       | eq        | eq    | eq     | LDAP and shells     | ?   | *    |                             | filter-is-glob     |
      | substring-sql-wildcards | sw and co | sw    | co     | SQL                 | _   | %    | rfc.filter.eq-sql-wildcards | filter-is-sql-like |
      | substring-regex         | sw and co | sw    | co     | regular expressions | .   | .*   | rfc.filter.eq-regex         | filter-is-regex    |
