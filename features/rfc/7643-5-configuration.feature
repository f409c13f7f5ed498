@harm:form @rfc7643:5 @needs:config
Feature: RFC 7643 §5 The service provider's configuration

  @id:rfc.response.config-schema @must
  Scenario: The configuration has every required attribute, each of its type
    A client with a typed model cannot read which features the server has.

    When I send GET /ServiceProviderConfig
    Then every response keeps the rule "config-schema"

  # Some servers write an empty string for a URL that they do not have.
  @id:rfc.discovery.config-urls @must
  Scenario: The links in the configuration are HTTP URLs
    A link to the documentation cannot be followed.

    Given I define "link" as {"#any": [null, "", {"#regex": "(?i)^(https?://|/)\\S*$"}]}
    When I send GET /ServiceProviderConfig
    Then the rest applies provided that the response matches:
      """json
      {"#any": [{"documentationUri": "#present"}, {"authenticationSchemes": {"#includes": [{"specUri": "#present"}]}},
        {"authenticationSchemes": {"#includes": [{"documentationUri": "#present"}]}}]}
      """
    And the response shows "documentationUri" as ${link}
    And the response shows "authenticationSchemes" as {"#any": [{"#not": "#array"}, {"#each": {"specUri": ${link}, "documentationUri": ${link}}}]}

  # The RFC asks for this only as far as security allows, which the server decides.
  @id:rfc.discovery.public-schemes @should
  Scenario: The authentication schemes can be read without credentials
    A client cannot learn how to authenticate before it has done so.

    When I use no credentials
    And I send GET /ServiceProviderConfig
    Then the server may decline with 302, 303, 307, 400, 401, 403 or 404
    And the response shows "authenticationSchemes" as "#present"

  @must @needs:filter
  Rule: No response holds more than filter.maxResults

    @id:rfc.discovery.max-results
    Scenario: A short list keeps to maxResults
      A client gets more results than the configuration told it to expect.

      Given 3 users called "crowd"
      When I filter users by userName sw "${tag}"
      Then the server may decline with 400, 403 or 501
      And the rest applies only if the response has "Resources"
      And the response shows "Resources" as {"#size": {"#le": ${config.filter.maxResults}}}

    # One more than 200, which is the RFC's example and the usual limit.
    @id:rfc.discovery.max-results-at-scale @opt-in:scale
    Scenario: A long list keeps to maxResults, whatever count asks for
      A client gets more results than the configuration told it to expect.

      Given 201 users called "crowd"
      When I add the query "count=201&attributes=userName"
      And I filter users by userName sw "${tag}"
      Then the server may decline with 400, 403 or 501
      And the rest applies only if the response has "Resources"
      And the response shows "Resources" as {"#size": {"#le": ${config.filter.maxResults}}}
