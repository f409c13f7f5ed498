@rfc7643:5 @needs:config
Feature: RFC 7643 §5 The service provider's configuration

  @id:rfc.response.config-schema @must
  @covers:7643-5-schema-uri @covers:7644-4-config-schemas @covers:7644-4-config-endpoint
  @covers:7643-5-patch @covers:7643-5-patch-supported @covers:7643-5-sort @covers:7643-5-sort-supported
  @covers:7643-5-bulk @covers:7643-5-bulk-supported @covers:7643-5-bulk-max-operations @covers:7643-5-bulk-max-payload-size
  @covers:7643-5-filter @covers:7643-5-filter-supported @covers:7643-5-filter-max-results @covers:7644-3.7.4-limits-defined
  @covers:7643-5-change-password @covers:7643-5-change-password-supported @covers:7643-5-etag @covers:7643-5-etag-supported
  @covers:7643-5-authentication-schemes @covers:7643-5-authentication-scheme-type
  @covers:7643-5-authentication-scheme-name @covers:7643-5-authentication-scheme-description
  @fault:config-omits-max-results @fault:config-omits-bulk-limits @fault:config-flags-are-strings
  @fault:config-urn-in-plural @fault:config-scheme-without-type
  Scenario: The configuration has every required attribute, each of its type
    When I send GET /ServiceProviderConfig
    Then every response keeps the rule "config-schema"

  # Some servers write an empty string for a URL that they do not have.
  @id:rfc.discovery.config-urls @must @covers:7643-5-documentation-uri @covers:7643-5-authentication-scheme-urls
  @fault:config-documentation-is-prose @fault:config-spec-is-urn
  Scenario: The links in the configuration are HTTP URLs
    Given I define "link" as {"#any": [null, "", {"#regex": "(?i)^(https?://|/)\\S*$"}]}
    When I send GET /ServiceProviderConfig
    Then the response shows "documentationUri" as ${link}
    And the response shows "authenticationSchemes" as {"#any": [{"#not": "#array"}, {"#each": {"specUri": ${link}, "documentationUri": ${link}}}]}

  # The RFC asks for this only as far as security allows, which the server decides.
  @id:rfc.discovery.public-schemes @should @covers:7643-5-authentication-schemes-public
  @builds-on:rfc.response.config-schema @fault:public-config-omits-schemes
  Scenario: The authentication schemes can be read without credentials
    When I use no credentials
    And I send GET /ServiceProviderConfig
    Then the server may decline with 302, 303, 307, 400, 401, 403 or 404
    And the response shows "authenticationSchemes" as "#present"

  @must @needs:filter @covers:7643-5-max-results-honoured @covers:7643-5-claims-hold
  Rule: No response holds more than filter.maxResults

    @id:rfc.discovery.max-results @fault:config-understates-max-results
    Scenario: A short list keeps to maxResults
      Given 3 users called "crowd"
      When I filter users by userName sw "${tag}"
      Then the server may decline with 400, 403 or 501
      And the response shows "Resources" as {"#size": {"#le": ${config.filter.maxResults}}}

    # One more than 200, which is the RFC's example and the usual limit.
    @id:rfc.discovery.max-results-at-scale @opt-in:scale @builds-on:rfc.discovery.max-results @fault:exceeds-max-results
    Scenario: A long list keeps to maxResults, whatever count asks for
      Given 201 users called "crowd"
      When I add the query "count=201&attributes=userName"
      And I filter users by userName sw "${tag}"
      Then the server may decline with 400, 403 or 501
      And the response shows "Resources" as {"#size": {"#le": ${config.filter.maxResults}}}
