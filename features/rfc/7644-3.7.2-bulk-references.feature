@harm:form @rfc7644:3.7.2 @needs:bulk
Feature: RFC 7644 §3.7.2 bulkId references

  # A 413 is how a server with low limits declines a request of several operations.
  Background:
    Given I define "bulkRequest" as ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"]
    And I define "patchOp" as ["urn:ietf:params:scim:api:messages:2.0:PatchOp"]

  @must
  Rule: A reference becomes the id of what was created

    @id:rfc.bulk.reference
    Scenario: A new group can have a new user as its member
      People who are created in the same job as their group do not join it.

      Given I define "member" as {"members": [{"type": "User", "value": "bulkId:ada"}]}
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": ${new group ops with member}}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.bulk.similar-references
    Scenario: A bulkId that starts with another is not taken for it
      A job that numbers its operations puts user 1 where user 10 belongs.

      Given I define "member" as {"members": [{"type": "User", "value": "bulkId:adam"}]}
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Users", "bulkId": "adam", "data": ${new user adam}},
          {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": ${new group ops with member}}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And reading "ops" back shows exactly the member "adam"

    @id:rfc.bulk.reference-in-patch @needs:patch
    Scenario: A new user can be added to an existing group
      People who are created in a job do not join the groups that it names.

      Given a group "ops"
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "PATCH", "path": "/Groups/${ops.id}", "data": {"schemas": ${patchOp},
           "Operations": [{"op": "add", "path": "members", "value": [{"value": "bulkId:ada"}]}]}}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And reading "ops" back shows exactly the member "ada"

    # §3.7 lets a server work in order, and so fail an operation that refers to a later one.
    @id:rfc.bulk.forward-reference @rfc7644:3.7.1
    Scenario: A group that names a later operation is created once, with that member
      A job that names the group first leaves it empty, or creates it twice.

      Given I define "member" as {"members": [{"type": "User", "value": "bulkId:ada"}]}
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": ${new group ops with member}},
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}}
        ]}
        """
      Then the server may decline with 400, 404, 409 or 413
      And reading "ops" back shows exactly the member "ada"
      When I filter groups by displayName eq "${ops.displayName}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ops"

    # A server without nested groups refuses these with 400.
    @id:rfc.bulk.circular-references @rfc7644:3.7.1
    Scenario: Two new groups that hold each other are created so, or refused with 409
      Groups are reported as created, and lack the members that they were given.

      Given I define "holdsBlue" as {"members": [{"type": "Group", "value": "bulkId:blue"}]}
      And I define "holdsRed" as {"members": [{"type": "Group", "value": "bulkId:red"}]}
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Groups", "bulkId": "red", "data": ${new group red with holdsBlue}},
          {"method": "POST", "path": "/Groups", "bulkId": "blue", "data": ${new group blue with holdsRed}}
        ]}
        """
      Then the server may decline with 400, 404, 409, 413 or 501
      And reading "red" back shows exactly the member "blue"
      And reading "blue" back shows exactly the member "red"

  Rule: References work outside members too

    @id:rfc.bulk.reference-in-extension @must @needs:enterprise,User.enterprise:manager
    Scenario: A new user can be the manager of another
      People who are created in the same job as their manager have none.

      Given I define "manager" as {"${enterprise}": {"manager": {"value": "bulkId:ada"}}}
      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "POST", "path": "/Users", "bulkId": "ben", "data": ${new user ben with manager}}
        ]}
        """
      Then the server may decline with 413
      And the request succeeds
      And reading "ben" back shows:
        """json
        {"${enterprise}": {"manager": {"value": "${ada.id}"}}}
        """

    # §3.7 calls a bulkId a surrogate id for use across operations, but shows none in a path.
    @id:rfc.bulk.reference-in-path @should @needs:patch @rfc7644:3.7.2 @source:practice
    Scenario: A later operation can address a new user by its bulkId
      A change to a user whom the same job creates is lost.

      When I send POST /Bulk with:
        """json
        {"schemas": ${bulkRequest}, "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "ada", "data": ${new user ada}},
          {"method": "PATCH", "path": "/Users/bulkId:ada", "data": {"schemas": ${patchOp},
           "Operations": [{"op": "replace", "path": "${plain}", "value": "ada lovelace ${tag}"}]}}
        ]}
        """
      Then the server may decline with 400, 404, 409 or 413
      And reading "ada" back shows:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
