@harm:form @rfc7644:3.12
Feature: RFC 7644 §3.12 Statuses and errors

  Rule: Every error has the same shape

    @id:rfc.response.error-schema @must
    Scenario: A refusal has a well-formed SCIM error as its body
      A client's log cannot tell the customer what went wrong.

      When I send GET /Users/${unknownId}
      Then every response keeps the rule "error-schema"

    @id:rfc.response.error-status @must
    Scenario: The status in an error is the HTTP status
      A client that reads the status from the body draws the wrong conclusion.

      When I send GET /Users/${unknownId}
      Then every response keeps the rule "error-status"

    @id:rfc.response.error-scim-type @should @rfc7644:3.12 @source:practice
    Scenario: A scimType is one of the defined keywords
      A client cannot act on a cause that it does not know.

      When I send GET /Users/${unknownId}
      Then every response keeps the rule "error-scim-type"

    @id:rfc.response.unknown-route-error-schema @should
    Scenario: An unknown endpoint is refused with a SCIM error too
      A customer who mistypes the URL gets no readable reason.

      When I send GET /${tag}
      Then every response keeps the rule "unknown-route-error-schema"

    @id:rfc.response.no-server-error @should @harm:sync @rfc7644:3.12 @source:practice
    Scenario: No request ends in a server error
      A client retries a 5xx, and may suspend provisioning when it keeps coming.

      When I send GET /Users/${tag}
      And I send GET /Users/${tag}%20%27%C3%A9
      Then every response keeps the rule "no-server-error"

    @id:rfc.response.documented-status @should @rfc7644:3.12 @source:practice
    Scenario: A status is one that SCIM or HTTP gives the operation
      A client has no rule for the status, and may retry or give up wrongly.

      When I list users with "count=1"
      Then every response keeps the rule "documented-status"

  @should
  Rule: What does not exist gets 404

    @id:rfc.error.read-unknown-<type> @harm:sync @needs:<needs>
    Scenario Outline: Reading a <type> that never existed gets 404
      A client cannot tell that its record is stale, so it does not create the <type> again.

      When I send GET <endpoint>/${unknownId}
      Then the status is 404

      Examples:
        | type  | endpoint | needs  |
        | user  | /Users   |        |
        | group | /Groups  | groups |

    @id:rfc.error.replace-unknown-<type>
    Scenario Outline: Replacing a <type> that never existed gets 404
      A client cannot tell that its record is stale.

      When I send PUT <endpoint>/${unknownId} with:
        """json
        ${new <type> ghost}
        """
      Then the status is 404

      Examples:
        | type  | endpoint |
        | user  | /Users   |
        | group | /Groups  |

    @id:rfc.error.patch-unknown-<type> @harm:sync @needs:patch,<needs>
    Scenario Outline: Patching a <type> that never existed gets 404
      A client cannot tell that its record is stale, so it does not create the <type> again.

      When I send PATCH <endpoint>/${unknownId} with:
        """json
        {
          "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
          "Operations": [{"op": "replace", "path": "<path>", "value": "${tag}-ghost"}]
        }
        """
      Then the status is 404

      Examples:
        | type  | endpoint | path        | needs  |
        | user  | /Users   | userName    |        |
        | group | /Groups  | displayName | groups |

    @id:rfc.error.delete-unknown-<type> @needs:<needs>
    Scenario Outline: Deleting a <type> that never existed gets 404
      A client cannot tell that there was nothing to delete.

      When I send DELETE <endpoint>/${unknownId}
      Then the status is 404

      Examples:
        | type  | endpoint | needs  |
        | user  | /Users   |        |
        | group | /Groups  | groups |

    @id:rfc.error.unknown-endpoint
    Scenario: An endpoint that does not exist gets 404
      A customer who mistypes the URL is sent looking for another cause.

      # Any success is reported by rfc.response.documented-route.
      When I send GET /${tag}
      Then the rest applies unless the request succeeds
      And the status is 404 or 501

  @should
  Rule: A body that cannot be read gets 400

    @id:rfc.error.malformed-create @quick
    Scenario: A POST whose JSON is cut short gets 400
      A client cannot tell that the mistake is its own.

      When I create a user "ada" with exactly:
        """
        {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName": "${ada.userName}"
        """
      Then the status is 400

    @id:rfc.error.<case> @needs:<needs>
    Scenario Outline: A POST to <endpoint> with <what> gets 400
      A client cannot tell that the mistake is its own.

      When I send POST <endpoint> with:
        """
        <body>
        """
      Then the status is 400

      Examples:
        | case                   | endpoint | what                 | body                      | needs  |
        | array-as-body          | /Users   | an array as its body | []                        |        |
        | null-as-body           | /Users   | null as its body     | null                      |        |
        | malformed-create-group | /Groups  | broken JSON          | {"displayName": "${tag}", | groups |

    @id:rfc.error.no-body
    Scenario: A POST without a body gets 400
      A client cannot tell that the mistake is its own.

      When I add the header "Content-Type: application/scim+json"
      And I send POST /Users
      Then the status is 400 or 411

    @id:rfc.error.malformed-replace
    Scenario: A PUT whose JSON is cut short gets 400 and changes nothing
      A request that was cut short is taken for a success, or damages the user.

      Given a user "ada"
      When I replace "ada" with exactly:
        """
        {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName": "${ada.userName}"
        """
      Then the status is 400
      And reading "ada" back shows no change

    @id:rfc.error.malformed-patch @needs:patch
    Scenario: A PATCH whose JSON is cut short gets 400 and changes nothing
      A request that was cut short is taken for a success, or damages the user.

      Given a user "ada"
      When I patch "ada" with:
        """
        {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "active", "value": false}
        """
      Then the status is 400
      And reading "ada" back shows no change

  # §3.3 lets a server alter or ignore what is POSTed, so it need not refuse these. If it stores
  # them as they are, rfc.response.user-schema reports that.
  @should
  Rule: A resource that breaks the schema is refused with 400, if at all

    @id:rfc.error.missing-<case>
    Scenario Outline: A user without <attribute> is refused with 400
      A client cannot tell that the mistake is its own, and may send it again.

      When I create a user "ada" without "<attribute>"
      Then the rest applies unless the request succeeds
      And the status is 400

      Examples:
        | case      | attribute |
        | user-name | userName  |
        | schemas   | schemas   |

    @id:rfc.error.<case>
    Scenario Outline: A user with <what> is refused with 400
      A client cannot tell that the mistake is its own, and may send it again.

      When I create a user "ada" with:
        """json
        <values>
        """
      Then the rest applies unless the request succeeds
      And the status is 400

      Examples:
        | case             | what                  | values                |
        | word-for-boolean | a word for a boolean  | {"active": "perhaps"} |
        | text-for-complex | text for its name     | {"name": "ada"}       |
        | number-for-list  | a number for its list | {"emails": 7}         |

  # scimType is optional, so an error may have none. The statuses are judged elsewhere.
  @should
  Rule: A scimType names the cause

    @id:rfc.error.type-invalid-syntax
    Scenario: The scimType of a body that is not JSON is invalidSyntax
      A client's log names the wrong cause.

      When I send POST /Users with:
        """
        userName=${tag}
        """
      Then the rest applies provided that the request is refused with 400
      And the rest applies provided that the response shows "scimType" as "#present"
      And the response shows "scimType" as "invalidSyntax"

    # A resource without a required attribute also breaks the request's schema.
    @id:rfc.error.type-invalid-value
    Scenario: The scimType of a missing required value is invalidValue or invalidSyntax
      A client's log names the wrong cause.

      When I create a user "ada" without "userName"
      Then the rest applies provided that the request is refused with 400
      And the rest applies provided that the response shows "scimType" as "#present"
      And the response shows "scimType" as {"#any": ["invalidValue", "invalidSyntax"]}

    # The server decides what is confidential, and RFC 7643 §4.1.1 allows a filter on password.
    @id:rfc.error.type-sensitive @rfc7644:7.5.2 @needs:filter
    Scenario: A filter that is too confidential for a URL is refused as sensitive
      A client is not told to send its filter by POST.

      When I filter users by userName eq "${tag}" and password eq "${tag}"
      Then the rest applies provided that the request is refused with 403
      And the rest applies provided that the response shows "scimType" as "#present"
      And the response shows "scimType" as "sensitive"

  Rule: What the server lacks gets 501

    # No @needs:patch, since this is about servers without it. The value is the one that is there.
    @id:rfc.error.patch-or-501 @should
    Scenario: A PATCH is taken, or declined with 501
      A client takes the missing method for a missing user, and does not fall back to PUT.

      Given a user "ada"
      When I send PATCH /Users/${ada.id} with:
        """json
        {
          "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
          "Operations": [{"op": "replace", "path": "userName", "value": "${ada.userName}"}]
        }
        """
      Then the server may decline with 400, 403, 409 or 422
      And if it was refused, the status is 501
