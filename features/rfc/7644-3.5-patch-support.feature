@harm:sync @rfc7644:3.5 @needs:config
Feature: RFC 7644 §3.5 Modifying resources

  # A configuration that does not say is a finding of its own.
  @id:rfc.patch.supported @should
  Scenario: The server supports PATCH
    Entra ID changes users and groups only by PATCH, and other clients look here before they use it.

    When I send GET /ServiceProviderConfig
    Then the response shows "patch.supported" as {"#not": false}
