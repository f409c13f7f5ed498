@harm:form @rfc7644:3.7.3 @needs:bulk
Feature: RFC 7644 §3.7.3 Bulk results

  # The RFC shows a status both as "201" and as {"code": "201"}, and leaves the order of results open.
  # A 413 is how a server with low limits declines a request of several operations.
  Background:
    Given I define "bulkRequest" as ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"]
    And I define "nameless" as {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "displayName": "${tag}"}

  Rule: The response is a BulkResponse

    @id:rfc.response.bulk-schema @must @rfc7644:3.7
    Scenario: Each result has a status, and a method and location or an error
      A client cannot tell what became of each operation.

      Given a user "ada"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "DELETE", "path": "/Users/${ada.id}"},
          {"method": "DELETE", "path": "/Users/${unknownId}"}
        ]}
        """
      Then every response keeps the rule "bulk-schema"

    @id:rfc.bulk.no-fail-on-errors-in-response @must @rfc7644:3.7
    Scenario: failOnErrors is not repeated in the response
      A strict client refuses the response.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "failOnErrors": 5, "Operations": [
          {"method": "DELETE", "path": "/Users/${unknownId}"}
        ]}
        """
      Then the rest applies provided that the request succeeds
      And the response shows "failOnErrors" as null

    @id:rfc.bulk.malformed @must @rfc7644:3.7
    Scenario: A bulk request that cannot be processed gets an HTTP error
      A client's mistake is taken for a success.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": "none"}
        """
      Then if it succeeded, the status is 400

  @must
  Rule: Each operation is answered as it would be alone

    @id:rfc.bulk.all-results
    Scenario: Every operation has one result
      A client cannot tell what became of each operation.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "DELETE", "path": "/Users/${unknownId}"},
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Users", "bulkId": "bad", "data": ${nameless}}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And the response shows "Operations" as {"#size": 3}

    @id:rfc.bulk.success-statuses
    Scenario: A POST is reported with 201, a PUT with 200 and a DELETE with 204
      A client that checks each status takes a success for a failure.

      Given I define "replacement" as ${new user ben}
      And users "ben" and "cy"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "PUT", "path": "/Users/${ben.id}", "data": ${replacement}},
          {"method": "DELETE", "path": "/Users/${cy.id}"}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And the rest applies provided that the response shows "Operations" as [{"method": "#string"}, {"method": "#string"}, {"method": "#string"}]
      And the response shows "Operations" as {"#where": [{"method": {"#ignoring-case": "POST"}}, {"status": {"#any": [201, {"code": 201}]}}]}
      And the response shows "Operations" as {"#where": [{"method": {"#ignoring-case": "PUT"}}, {"status": {"#any": [200, {"code": 200}]}}]}
      And the response shows "Operations" as {"#where": [{"method": {"#ignoring-case": "DELETE"}}, {"status": {"#any": [204, {"code": 204}]}}]}

    # In this scenario and the next, a wrong status for the single request is another's finding.
    @id:rfc.bulk.unknown-id-status
    Scenario: An unknown id is reported with 404, as it is alone
      A client cannot tell that its record is stale.

      When I send DELETE /Users/${unknownId}
      Then the rest applies provided that the status is 404
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "DELETE", "path": "/Users/${unknownId}"}
        ]}
        """
      Then the request succeeds
      And the response shows "Operations" as [{"status": {"#any": [404, {"code": 404}]}}]

    @id:rfc.bulk.duplicate-status
    Scenario: A duplicate userName is reported with 409, as it is alone
      A client cannot tell that it should link the account that exists.

      Given I define "twin" as ${new user ada}
      And a user "ada"
      When I send POST /Users with:
        """json
        ${twin}
        """
      Then the rest applies provided that the status is 409
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "twin", "data": ${twin}}
        ]}
        """
      Then the request succeeds
      And the response shows "Operations" as [{"status": {"#any": [409, {"code": 409}]}}]

    @id:rfc.bulk.failure-location
    Scenario: A failed DELETE still gives the location of its resource
      A client has nothing else by which to tell which operation failed.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "DELETE", "path": "/Users/${unknownId}"}
        ]}
        """
      Then the rest applies provided that the response shows "Operations" as [{"status": {"#any": [400, 404, {"code": 400}, {"code": 404}]}}]
      And the response shows "Operations.0.location" as {"#contains": "${unknownId}"}

    @id:rfc.bulk.failure-explained
    Scenario: A failed operation is explained in words
      A client's log cannot tell the customer what went wrong.

      Given I define "explained" as {"#any": [{"response": {"detail": "#present"}}, {"detail": "#present"}, {"status": {"description": "#present"}}]}
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "bad", "data": ${nameless}}
        ]}
        """
      Then the rest applies provided that the response shows "Operations" as [{"status": {"#any": [400, {"code": 400}]}}]
      And the response shows "Operations" as [${explained}]
