@harm:form @rfc7644:3.7 @needs:bulk
Feature: RFC 7644 §3.7 Bulk operations

  # A 413 is how a server with low limits declines a request of several operations.
  Background:
    Given I define "bulkRequest" as ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"]
    And I define "patchOp" as ["urn:ietf:params:scim:api:messages:2.0:PatchOp"]
    And I define "nameless" as {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "displayName": "${tag}"}

  @must
  Rule: Each method acts as it would alone

    @id:rfc.bulk.create-<type>
    Scenario Outline: A POST in a bulk request creates a <type>, and its result has the bulkId
      A client that works in bulk cannot create a <type>, or cannot tell which result is its.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "<endpoint>", "bulkId": "fresh", "data": ${new <type> fresh}}
        ]}
        """
      Then the status is 200
      And the response shows "Operations" as [{"bulkId": "fresh"}]
      And reading "fresh" back shows what was sent

      Examples:
        | type  | endpoint |
        | user  | /Users   |
        | group | /Groups  |

    @id:rfc.bulk.replace-<type>
    Scenario Outline: A PUT in a bulk request replaces a <type>
      Changes that are sent in bulk never arrive.

      Given I define "change" as {"<attribute>": "${tag}-after"}
      And I define "replacement" as ${new <type> target with change}
      And a <type> "target"
      And I read "target"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "PUT", "path": "<endpoint>/${target.id}", "data": ${replacement}}
        ]}
        """
      Then the request succeeds
      And reading "target" back shows only this change:
        """json
        {"<attribute>": "${tag}-after"}
        """

      Examples:
        | type  | endpoint | attribute   |
        | user  | /Users   | ${plain}    |
        | group | /Groups  | displayName |

    @id:rfc.bulk.patch-<type> @needs:patch
    Scenario Outline: A PATCH in a bulk request changes a <type>
      Changes that are sent in bulk never arrive.

      Given a <type> "target"
      And I read "target"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "PATCH", "path": "<endpoint>/${target.id}", "data": {"schemas": ${patchOp},
           "Operations": [{"op": "replace", "path": "<attribute>", "value": "${tag}-after"}]}}
        ]}
        """
      Then the request succeeds
      And reading "target" back shows only this change:
        """json
        {"<attribute>": "${tag}-after"}
        """

      Examples:
        | type  | endpoint | attribute   |
        | user  | /Users   | ${plain}    |
        | group | /Groups  | displayName |

    @id:rfc.bulk.delete-<type> @harm:access
    Scenario Outline: A DELETE in a bulk request removes a <type>
      What a client deletes in bulk lives on in the application.

      Given a <type> "target"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "DELETE", "path": "<endpoint>/${target.id}"}
        ]}
        """
      Then the request succeeds
      And "target" is gone

      Examples:
        | type  | endpoint |
        | user  | /Users   |
        | group | /Groups  |

  # The operations are of one kind, since a server may reorder those that are not.
  @must
  Rule: A failure stops the rest only if the client asks for that

    @id:rfc.bulk.continues-after-failure
    Scenario: Without failOnErrors, a failure neither stops nor undoes the other operations
      One bad record in a job keeps the others from being provisioned.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Users", "bulkId": "bad", "data": ${nameless}},
          {"method": "POST", "path": "/Users", "bulkId": "ben", "data": ${new user ben}}
        ]}
        """
      Then the server may decline with 413
      And the status is 200
      And reading "ada" back shows what was sent
      And reading "ben" back shows what was sent

    # A server may make up a userName. Then nothing fails, and the next two do not apply.
    @id:rfc.bulk.fail-on-first-error
    Scenario: With failOnErrors 1, what follows the first failure is not carried out
      A job goes on after the client asked that it stop.

      When I send POST /Users with:
        """json
        ${nameless}
        """
      Then the rest applies unless the request succeeds
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "failOnErrors": 1, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Users", "bulkId": "bad", "data": ${nameless}},
          {"method": "POST", "path": "/Users", "bulkId": "ben", "data": ${new user ben}}
        ]}
        """
      Then the server may decline with 413
      And "ben" was not created
      And the rest applies provided that the request succeeds
      And the response shows "Operations" as {"#excludes": [{"bulkId": "ben", "status": {"#any": [201, {"code": 201}]}}]}
      And reading "ada" back shows what was sent

    @id:rfc.bulk.fail-on-second-error
    Scenario: With failOnErrors 2, the job goes on after one failure and stops at the second
      A job stops sooner or later than the client asked.

      When I send POST /Users with:
        """json
        ${nameless}
        """
      Then the rest applies unless the request succeeds
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "failOnErrors": 2, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "bad", "data": ${nameless}},
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Users", "bulkId": "worse", "data": ${nameless}},
          {"method": "POST", "path": "/Users", "bulkId": "ben", "data": ${new user ben}}
        ]}
        """
      Then the server may decline with 413
      And "ben" was not created
      And the rest applies provided that the request succeeds
      And reading "ada" back shows what was sent

  @must
  Rule: The end state is that of the order sent

    @id:rfc.bulk.last-change-wins @needs:patch
    Scenario: Of two changes to one attribute, the later one stays
      A job ends in an older state than the client meant.

      Given a user "ada"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "PATCH", "path": "/Users/${ada.id}", "data": {"schemas": ${patchOp},
           "Operations": [{"op": "replace", "path": "${plain}", "value": "first ${tag}"}]}},
          {"method": "PATCH", "path": "/Users/${ada.id}", "data": {"schemas": ${patchOp},
           "Operations": [{"op": "replace", "path": "${plain}", "value": "second ${tag}"}]}}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": "second ${tag}"}
        """

  @must @needs:etag
  Rule: A version makes an operation conditional

    @id:rfc.bulk.current-version
    Scenario: An operation with the current version is carried out
      A client that guards its operations with a version can change nothing.

      Given I define "change" as {"${plain}": "${tag}-after"}
      And I define "replacement" as ${new user ada with change}
      And a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "current"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "PUT", "path": "/Users/${ada.id}", "version": "${current}", "data": ${replacement}}
        ]}
        """
      Then reading "ada" back shows:
        """json
        {"${plain}": "${tag}-after"}
        """

    @id:rfc.bulk.stale-version
    Scenario: An operation with an old version fails and changes nothing
      One client overwrites another's change without knowing.

      Given I define "replacement" as ${new user ada}
      And a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "ada" with:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "PUT", "path": "/Users/${ada.id}", "version": "${old}", "data": ${replacement}}
        ]}
        """
      Then the server may decline with 404, 405 or 501
      And reading "ada" back shows:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
      And if it succeeded, the response shows "Operations" as {"#excludes": [{"status": {"#any": [200, 204, {"code": 200}, {"code": 204}]}}]}
