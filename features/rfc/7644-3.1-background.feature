@harm:form @rfc7644:3.1
Feature: RFC 7644 §3.1 Responses and addresses

  @id:rfc.media.response-shows-stored @must
  Scenario: The answer to a POST shows the user as it was stored
    A client that trusts the answer holds values that the server does not.

    When I create a user "fresh" with:
      """json
      {"${plain}": "${tag}-Mixed  CASE"}
      """
    Then the server may decline with 400
    And the rest applies only if the response has "${plain}"
    When I remember "${plain}" as "answered"
    Then reading "fresh" back shows:
      """json
      {"${plain}": "${answered}"}
      """

  @id:rfc.media.location-without-query @must @rfc7644:1.3
  Scenario: A resource's location does not take on the query of the request
    A client that follows the location gets only part of the resource.

    Given a user "ada"
    When I read "ada" with "excludedAttributes=title"
    Then the rest applies only if the response has "meta.location"
    And the response shows "meta.location" as {"#not": {"#contains": "excludedAttributes"}}
