@harm:form @rfc7644:3.11
Feature: RFC 7644 §3.11 The /Me alias

  # A server with /Me turns away a token that stands for no user with 403, or with a SCIM error 404.
  @id:rfc.me.served-or-501 @should
  Scenario: /Me is served, redirected with 308 or declined with 501
    A client cannot tell that the server has no /Me.

    When I send GET /Me
    Then if the status is 404, the rest applies unless the response shows "schemas" as ["urn:ietf:params:scim:api:messages:2.0:Error"]
    And the status is 200, 308, 403 or 501

  @id:rfc.me.location @must
  Scenario: /Me gives the permanent address of its resource in Location
    A client cannot learn the permanent address of its own resource.

    When I send GET /Me
    Then the rest applies provided that the status is 200 or 308
    And the response shows the header "Location" as "#present"
    And if it succeeded, I remember "id" as "id"
    And if it succeeded, the response shows the header "Location" as {"#uri-ending": "${id}"}
