@rfc7644:3.8
Feature: RFC 7644 §3.8 Data formats

  @id:rfc.response.json-body @must @fault:body-has-trailing-text @fault:errors-are-html
  @covers:7644-3.1-json-objects @covers:7644-3.8-utf8-json @covers:7644-3.12-error-body
  Scenario: A body is one JSON object in UTF-8
    When I list users with "count=1"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "json-body"

  @id:rfc.response.media-type @must @covers:7644-3.8-default-format @fault:json-labelled-as-text
  Scenario: A body is labelled as JSON
    When I list users with "count=1"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "media-type"

  @id:rfc.response.scim-media-type @should @covers:7644-3.1-media-type @covers:7644-8.1-scim-media-type
  @fault:answers-as-plain-json @fault:errors-as-plain-json
  Scenario: A body is labelled application/scim+json
    When I list users with "count=1"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "scim-media-type"

  @id:rfc.media.accept-<case> @<level> @covers:<covers> @builds-on:rfc.list.users @fault:<fault>
  Scenario Outline: A request that accepts <what> is served
    When I add the header "Accept: <accept>"
    And I list users with "count=1"
    Then the server may decline with 400 "tooMany"
    And the request succeeds

    Examples:
      | case      | what                  | accept                | level  | covers                    | fault                    |
      | scim-json | application/scim+json | application/scim+json | must   | 7644-3.8-accept-scim-json | accept-scim-json-refused |
      | json      | application/json      | application/json      | should | 7644-3.8-accept-json      | accept-json-refused      |
      | anything  | anything              | */*                   | must   | 7644-3.8-default-format   | accept-compared-as-text  |

    @builds-on:rfc.media.accept-scim-json @builds-on:rfc.media.accept-anything
    Examples:
      | case    | what          | accept                                        | level  | covers                    | fault                   |
      | several | several types | application/scim+json, application/json;q=0.9 | must   | 7644-3.8-accept-scim-json | accept-compared-as-text |
      | charset | a charset     | application/scim+json; charset=utf-8          | should | 7644-3.8-accept-scim-json | accept-compared-as-text |

  @id:rfc.media.no-accept @must @covers:7644-3.8-default-format @builds-on:rfc.list.users @fault:accept-required
  Scenario: A request without Accept is served
    When I add the header "Accept:"
    And I list users with "count=1"
    Then the server may decline with 400 "tooMany"
    And the request succeeds

  # The RFC words its support for application/json in terms of Accept, and defines no charset
  # parameter, so a server that refuses either in a request gets only a warning.
  @should
  Rule: A body is read under either media type, with or without a charset

    @id:rfc.media.create-<case> @covers:<covers> @builds-on:rfc.create.user @fault:<fault>
    Scenario Outline: A POST labelled <label> is read
      When I add the header "Content-Type: <label>"
      And I create a user "ada"
      Then the request succeeds
      And reading "ada" back shows what was sent

      Examples:
        | case         | label                                | covers                   | fault                     |
        | with-charset | application/scim+json; charset=utf-8 | 7644-8.1-scim-media-type | charset-refused           |
        | as-json      | application/json                     | 7644-3.8-accept-json     | content-type-json-refused |

    @id:rfc.media.replace-as-json @covers:7644-3.8-accept-json @fault:content-type-json-refused
    @builds-on:rfc.replace.user @builds-on:rfc.media.create-as-json @builds-on:rfc.media.create-with-charset
    Scenario: A PUT labelled application/json with a charset is read
      Given a user "ada"
      When I add the header "Content-Type: application/json; charset=UTF-8"
      And I replace "ada" with:
        """json
        {"displayName": "ada lovelace ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"displayName": "ada lovelace ${tag}"}
        """

    @id:rfc.media.patch-as-json @needs:patch @covers:7644-3.8-accept-json @fault:patch-as-json-ignored
    @builds-on:rfc.patch.replace-attribute @builds-on:rfc.media.create-as-json @builds-on:rfc.media.create-with-charset
    Scenario: A PATCH labelled application/json with a charset is read
      Given a user "ada"
      When I add the header "Content-Type: application/json; charset=UTF-8"
      And I patch "ada" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "ada lovelace ${tag}"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"displayName": "ada lovelace ${tag}"}
        """

  Rule: Text is UTF-8

    @id:rfc.media.utf8-by-default @must @covers:7644-3.8-utf8-default @covers:7644-3.8-utf8-json
    @needs:patch @builds-on:rfc.value.accents,rfc.patch.replace-attribute @fault:reads-body-as-latin1
    Scenario: A PATCH without a charset is read as UTF-8
      Given a user "zoe"
      When I patch "zoe" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "zoë müller ${tag}"}]
        """
      Then the request succeeds
      And reading "zoe" back shows:
        """json
        {"displayName": "zoë müller ${tag}"}
        """
