@harm:sync @rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Strings in filters

  # The first filter lets the server decline the comparison. Once it has taken that, any JSON string is valid in it.
  @id:rfc.filter.<case> @must
  Scenario Outline: A string with <content> is compared as it stands
    Someone whose identifier holds such characters is not found.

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
      | case              | content                 | value                     |
      | escaped-quote     | an escaped quote        | -the-\"boss\"             |
      | escaped-backslash | an escaped backslash    | -corp\\\\ada              |
      | unicode-escape    | a Unicode escape        | -\u0061da                 |
      | non-ascii         | letters outside ASCII   | -zoë-李                    |
      | url-characters    | the delimiters of a URL | -a&b=c#d?e/f;g:h,%41      |
      | spaces            | spaces                  | -ada b  quill             |
      | operator-words    | the names of operators  | -a and b or not c eq d pr |
      | brackets          | brackets                | -(a)[b])                  |

  @id:rfc.filter.<case> @must
  Scenario Outline: A userName with <content> is found
    Someone with such a name is not found, and then cannot be created either.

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
      | case       | content       | value   |
      | plus-sign  | a plus sign   | ada+it  |
      | apostrophe | an apostrophe | o'quill |

  @id:rfc.filter.group-name-phrase @must @needs:groups
  Scenario: A group whose name is a phrase is found
    The client does not find the group, and tries to create another.

    When I create a group "ops" with:
      """json
      {"displayName": "${tag} sales and r&d (north or o'neill's)"}
      """
    Then the server may decline with 400
    When I filter groups by displayName eq "${tag}"
    Then the server may decline with 400, 403 or 501
    When I filter groups by displayName eq "${ops.displayName}"
    Then the results are exactly "ops"

  @id:rfc.filter.<case> @must @harm:<harm>
  Scenario Outline: The wildcards of <language> mean nothing to <operators>
    A lookup would return people other than the one named.

    Given a user "ada"
    When I filter users by userName <first> "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the rest applies provided that the results are exactly "ada"
    When I filter users by userName <first> "${tag}<one>ada@${domain}"
    Then the server may decline with 400, 403 or 501
    And there are no results
    When I filter users by userName <second> "${tag}<many>@${domain}"
    Then the server may decline with 400, 403 or 501
    And there are no results

    Examples:
      | case                    | operators | first | second | language            | one | many | harm |
      | eq-sql-wildcards        | eq        | eq    | eq     | SQL                 | _   | %    | data |
      | eq-regex                | eq        | eq    | eq     | regular expressions | .   | .*   | data |
      | eq-ldap-wildcards       | eq        | eq    | eq     | LDAP and shells     | ?   | *    | form |
      | substring-sql-wildcards | sw and co | sw    | co     | SQL                 | _   | %    | form |
      | substring-regex         | sw and co | sw    | co     | regular expressions | .   | .*   | form |
