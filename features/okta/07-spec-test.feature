@source:spec-test @dialect:catalogue @must @harm:form
Feature: Okta: the spec test for the catalogue

  What Okta's spec test asks beyond provisioning itself. An integration must pass it to be listed.

  # Okta's reference also accepts 404 here, and okta.match.nobody with it.
  @id:okta.spec-test.empty-list
  Scenario: A query that finds nobody gives 200 and a total of 0
    Provisioning works, but the integration fails Okta's spec test.

    When I filter users by userName eq "${tag}-nobody@${domain}"
    Then the status is 200
    And the response shows "totalResults" as 0

  # The spec test looks at whoever is listed first. This looks at a user of its own.
  @id:okta.spec-test.listed-attributes @harm:sync
  Scenario: A listed user has a name, an email and active
    The integration fails Okta's spec test, and imported users are incomplete.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    And the response shows "Resources" as [{"userName": "#present", "name": {"givenName": "#present", "familyName": "#present"}, "emails": "#present", "active": true}]

  @id:okta.spec-test.content-type-on-get
  Scenario: A GET may carry a Content-Type and no body
    The integration fails Okta's spec test at its first request.

    When I add the header "Content-Type: application/scim+json; charset=utf-8"
    And I add the header "Accept-Charset: utf-8"
    And I list users with "count=1&startIndex=1"
    Then the status is 200

  @id:okta.spec-test.plain-json
  Scenario: A user is created from application/json, without externalId or groups
    The integration fails Okta's spec test.

    When I add the header "Content-Type: application/json"
    And I add the header "Accept: application/scim+json; charset=utf-8"
    And I create a user "ada" without "externalId", "groups" and "locale"
    Then the status is 201
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:okta.spec-test.capitals-in-filter
  Scenario: A query with a userName in capitals is answered
    The integration fails Okta's spec test.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName|upper}"
    Then the status is 200

  # The spec test's ids are long numbers, whatever the server's own look like. It takes status as a string or a number.
  @id:okta.spec-test.not-found
  Scenario: An id of another shape gives 404, as a SCIM error with a detail
    The integration fails Okta's spec test, and Okta has no reason to show the customer.

    When I send GET /Users/00731942650088213
    Then the status is 404
    And the response matches:
      """json
      {"schemas": {"#includes": ["urn:ietf:params:scim:api:messages:2.0:Error"]}, "status": {"#any": ["404", 404]}, "detail": "#present"}
      """

  @id:okta.spec-test.unauthorized
  Scenario: A wrong token gives 401, as a SCIM error with a detail
    The integration fails Okta's spec test, and a customer with a wrong token is not told why.

    When I use a wrong token
    And I filter users by userName eq "${tag}-nobody@${domain}"
    Then the status is 401
    And the response matches:
      """json
      {"schemas": "#present", "status": {"#any": ["401", 401]}, "detail": "#present"}
      """
