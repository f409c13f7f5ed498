@harm:sync @rfc7644:3.8
Feature: RFC 7644 §3.8 Data formats

  @id:rfc.response.json-body @must
  Scenario: A body is one JSON object in UTF-8
    A client cannot read the answer.

    When I list users with "count=1"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "json-body"

  @id:rfc.response.media-type @must
  Scenario: A body is labelled as JSON
    A client may refuse to read the answer.

    When I list users with "count=1"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "media-type"

  @id:rfc.response.scim-media-type @should @harm:form
  Scenario: A body is labelled application/scim+json
    A client that insists on this media type refuses the answer.

    When I list users with "count=1"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "scim-media-type"

  @id:rfc.media.accept-<case> @<level> @rfc7644:3.8 @source:<basis>
  Scenario Outline: A request that accepts <what> is served
    A client that sends this Accept header can do nothing.

    When I add the header "Accept: <accept>"
    And I list users with "count=1"
    Then the server may decline with 400 "tooMany"
    And the request succeeds

    Examples:
      | case      | what                  | accept                                        | level  | basis    |
      | scim-json | application/scim+json | application/scim+json                         | must   |          |
      | json      | application/json      | application/json                              | should |          |
      | anything  | anything              | */*                                           | must   |          |
      | several   | several types         | application/scim+json, application/json;q=0.9 | must   |          |
      | charset   | a charset             | application/scim+json; charset=utf-8          | should | practice |

  @id:rfc.media.no-accept @must @harm:form
  Scenario: A request without Accept is served
    A client that sends no Accept header can do nothing.

    When I add the header "Accept:"
    And I list users with "count=1"
    Then the server may decline with 400 "tooMany"
    And the request succeeds

  # The RFC words its support for application/json in terms of Accept, and defines no charset
  # parameter, so a server that refuses either in a request gets only a warning.
  @should
  Rule: A body is read under either media type, with or without a charset

    @id:rfc.media.create-<case> @rfc7644:3.8 @source:practice
    Scenario Outline: A POST labelled <label> is read
      A client that labels its requests so cannot create users.

      When I add the header "Content-Type: <label>"
      And I create a user "ada"
      Then the request succeeds
      And reading "ada" back shows what was sent

      Examples:
        | case         | label                                |
        | with-charset | application/scim+json; charset=utf-8 |
        | as-json      | application/json                     |

    @id:rfc.media.replace-as-json @rfc7644:3.8 @source:practice
    Scenario: A PUT labelled application/json with a charset is read
      A client that labels its requests so cannot update users.

      Given a user "ada"
      When I add the header "Content-Type: application/json; charset=UTF-8"
      And I replace "ada" with:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """

    @id:rfc.media.patch-as-json @needs:patch @rfc7644:3.8 @source:practice
    Scenario: A PATCH labelled application/json with a charset is read
      A client that labels its requests so cannot update users.

      Given a user "ada"
      When I add the header "Content-Type: application/json; charset=UTF-8"
      And I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "ada lovelace ${tag}"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """

  Rule: Text is UTF-8

    @id:rfc.media.utf8-by-default @must @harm:data @needs:patch
    Scenario: A PATCH without a charset is read as UTF-8
      Names with accents are garbled when they are updated.

      Given a user "zoe"
      When I patch "zoe" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "zoë müller ${tag}"}]
        """
      Then the request succeeds
      And reading "zoe" back shows:
        """json
        {"${plain}": "zoë müller ${tag}"}
        """
