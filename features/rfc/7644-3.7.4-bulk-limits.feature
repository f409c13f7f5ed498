@must @harm:form @rfc7644:3.7.4 @needs:bulk
Feature: RFC 7644 §3.7.4 Bulk limits

  # Each operation deletes an id that does not exist, and failOnErrors stops a server that runs them.
  # The limit may be named in any words.
  Background:
    Given I define "bulkRequest" as ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"]
    And I define "deletion" as {"method": "DELETE", "path": "/Users/${unknownId}-#"}

  @id:rfc.bulk.too-many-operations
  Scenario: One operation more than maxOperations gets 413
    A client is not told to split its job.

    When I send POST /Bulk with:
      """json
      {"schemas": ${bulkRequest}, "failOnErrors": 1, "Operations": ${config.bulk.maxOperations|+1|times deletion}}
      """
    Then the status is 413

  @id:rfc.bulk.limit-named
  Scenario: The 413 for too many operations names the limit
    A client is not told how to split its job.

    When I send POST /Bulk with:
      """json
      {"schemas": ${bulkRequest}, "failOnErrors": 1, "Operations": ${config.bulk.maxOperations|+1|times deletion}}
      """
    Then the rest applies provided that the status is 413
    And the response matches:
      """json
      {"#any": [
        {"detail": {"#regex": "(?i)operation|size|payload|large|${config.bulk.maxOperations}"}},
        {"maxOperations": "#present"}
      ]}
      """

  # That many may be more than maxPayloadSize allows, so a 413 fails only if it blames their number.
  @id:rfc.bulk.most-operations
  Scenario: Exactly maxOperations operations are not too many
    A client that fills its jobs to the declared limit is refused.

    When I send POST /Bulk with:
      """json
      {"schemas": ${bulkRequest}, "failOnErrors": 1, "Operations": ${config.bulk.maxOperations|times deletion}}
      """
    Then if the status is 413, the response shows "detail" as {"#any": [{"#not": {"#regex": "(?i)operations"}}, {"#regex": "(?i)size|bytes"}]}
    And the rest applies provided that the request succeeds

  @id:rfc.bulk.payload-too-large
  Scenario: A body larger than maxPayloadSize gets a 413 that names the limit
    A client is not told to send smaller jobs.

    When I send POST /Bulk with:
      """json
      {"schemas": ${bulkRequest}, "Operations": [
        {"method": "DELETE", "path": "/Users/${unknownId}", "data": {"title": "${config.bulk.maxPayloadSize|characters}"}}
      ]}
      """
    Then the status is 413
    And the response matches:
      """json
      {"#any": [
        {"detail": {"#regex": "(?i)size|payload|large|bytes|${config.bulk.maxPayloadSize}"}},
        {"maxPayloadSize": "#present"}
      ]}
      """
