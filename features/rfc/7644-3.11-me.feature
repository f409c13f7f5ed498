@harm:form @rfc7644:3.11
Feature: RFC 7644 §3.11 The /Me alias

  # 403 is how a server with /Me turns away a token that stands for no user.
  @id:rfc.me.served-or-501 @should
  Scenario: /Me is served, redirected with 308 or declined with 501
    A client cannot tell that the server has no /Me.

    When I send GET /Me
    Then the status is 200, 308, 403 or 501

  @id:rfc.me.location @must
  Scenario: /Me gives the permanent address of its resource in Location
    A client cannot learn the permanent address of its own resource.

    When I send GET /Me
    Then the server may decline with 400, 401, 403, 404, 405 or 501
    And if the status is 200 or 308, the response shows the header "Location" as "#present"
    And if it succeeded, I remember "id" as "id"
    And if it succeeded, the response shows the header "Location" as {"#uri-ending": "${id}"}
