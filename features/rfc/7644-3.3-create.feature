@rfc7644:3.3
Feature: RFC 7644 §3.3 Creating resources

  @id:rfc.create.user @must
  Scenario: A new user is answered with 201 and can be read
    When I create a user "ada"
    Then the status is 201
    And reading "ada" back shows what was sent

  @id:rfc.response.location-header @must @fault:no-location-header
  Scenario: A 201 names the new resource in a Location header
    When I create a user "ada"
    Then every response keeps the rule "location-header"
