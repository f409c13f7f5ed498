# A server may answer every filter in a URL with 403 (§7.5.2), before it looks at it.
@harm:form @rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Invalid filters

  @id:rfc.filter.unknown-operator @must @quick
  Scenario: An unknown operator is refused
    A client cannot tell its own mistake from a true result.

    When I list users with "count=1&filter=userName zz "${tag}""
    Then the server may decline with 403
    And the status is 400

  @id:rfc.filter.refusal-type @must
  Scenario: A refusal that §3.4.2.2 demands has the scimType invalidFilter
    A client cannot tell that its filter is at fault.

    When I list users with "count=1&filter=userName zz "${tag}""
    Then if the status is 400, the request is refused with 400 "invalidFilter"
    When I list users with "count=1&filter=active gt true"
    Then if the status is 400, the request is refused with 400 "invalidFilter"
    And the rest applies provided that some request was refused with 400

  @id:rfc.filter.malformed-type @should @rfc7644:3.12
  Scenario: The refusal of a malformed filter has the scimType invalidFilter
    A client cannot tell that its filter is at fault.

    When I list users with "count=1&filter=(userName eq "${tag}""
    Then the rest applies provided that the request is refused with 400
    And the rest applies provided that the response shows "scimType" as "#present"
    And the response shows "scimType" as "invalidFilter"

  @id:rfc.filter.refusal-explained @must
  Scenario: The refusal of an unknown operator has a message for people
    Whoever wrote the filter is not told what is wrong with it.

    When I list users with "count=1&filter=userName zz "${tag}""
    Then the rest applies provided that the status is 400
    And the response shows "detail" as "#present"

  @id:rfc.filter.order-boolean @must @needs:User.active
  Scenario: gt, ge, lt and le are refused on a boolean attribute
    A client cannot tell its own mistake from a true result.

    Given a user "ada"
    When I list users with "count=1&filter=active gt true"
    Then the server may decline with 403
    And the status is 400
    When I list users with "count=1&filter=active ge true"
    Then the status is 400
    When I list users with "count=1&filter=active lt true"
    Then the status is 400
    When I list users with "count=1&filter=active le true"
    Then the status is 400

  # Some servers notice only when they meet a value, so the filter is confined to a user who has one.
  @id:rfc.filter.order-binary @must
  Scenario: gt, ge, lt and le are refused on a binary attribute
    A client cannot tell its own mistake from a true result.

    When I create a user "ada" with:
      """json
      {"x509Certificates": [{"value": "MAMCAQE="}]}
      """
    Then the server may decline with 400
    When I filter users by userName eq "${ada.userName}" and x509Certificates.value gt "AAAA"
    Then the server may decline with 403
    And the status is 400
    When I filter users by userName eq "${ada.userName}" and x509Certificates.value ge "AAAA"
    Then the status is 400
    When I filter users by userName eq "${ada.userName}" and x509Certificates.value lt "AAAA"
    Then the status is 400
    When I filter users by userName eq "${ada.userName}" and x509Certificates.value le "AAAA"
    Then the status is 400

  # All build on the first, since one lenient parser lets several through.
  @id:rfc.filter.<case> @must
  Scenario Outline: A filter with <flaw> is refused
    A client cannot tell its own mistake from a true result.

    When I add the query "count=1"
    And I filter users by <filter>
    Then the server may decline with 403
    And the status is 400

    Examples:
      | case             | flaw          | filter            |
      | missing-value    | no value      | userName eq       |
      | missing-operator | no operator   | userName "${tag}" |
      | no-expression    | no expression | ${tag}            |

    # These use an operator that is recognised, so their 400 rests only on §3.12.
    @should @rfc7644:3.12
    Examples:
      | case             | flaw                    | filter                        |
      | dangling-and     | nothing after and       | userName eq "${tag}" and      |
      | open-string      | an unclosed string      | userName eq "${tag}           |
      | open-parenthesis | an unclosed parenthesis | (userName eq "${tag}"         |
      | open-bracket     | an unclosed bracket     | emails[value eq "${tag}"      |
      | trailing-text    | text after its end      | userName eq "${tag}" "${tag}" |

  @id:rfc.filter.group-malformed @must @needs:groups
  Scenario: An invalid filter on groups is refused
    A client cannot tell its own mistake from a true result.

    When I list groups with "count=1&filter=displayName zz "${tag}""
    Then the server may decline with 403
    And the status is 400
    When I list groups with "count=1&filter=displayName eq"
    Then the status is 400
