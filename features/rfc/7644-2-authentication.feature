@harm:access @rfc7644:2
Feature: RFC 7644 §2 Authentication

  # A must is kept by any answer that gives no access, be it a 403, a 404 or a redirect to a
  # sign-in page. That the answer should be 401 is judged once, by rfc.auth.status-*.

  @id:rfc.auth.wrong-token @must @quick
  Scenario: An invented token cannot list users
    Anyone who sends a made-up token can read the directory.

    When I use a wrong token
    And I list users with "count=1"
    Then if it succeeded, the status is 401

  @must
  Rule: A token is checked on every endpoint and method

    @id:rfc.auth.wrong-token-<case> @needs:<needs>
    Scenario Outline: An invented token cannot <purpose>
      Anyone who sends a made-up token can read from the directory.

      When I use a wrong token
      And I send GET <path>
      Then the server may decline with 404, 405 or 501
      And if it succeeded, the status is 401

      Examples:
        | case         | purpose        | path                               | needs  |
        | list-groups  | list groups    | /Groups?count=1                    | groups |
        | filter-users | look a user up | /Users?filter=userName eq "${tag}" |        |
        | me           | read /Me       | /Me                                |        |

    # The base URL may show a public page, which is no list.
    @id:rfc.auth.wrong-token-list-root
    Scenario: An invented token cannot list the whole root
      Anyone who sends a made-up token can read the directory.

      When I use a wrong token
      And I send GET /?count=1
      Then the server may decline with 404, 405 or 501
      And if it succeeded, the rest applies only if the response has "Resources"
      And if it succeeded, the status is 401

    @id:rfc.auth.wrong-token-search-<case> @needs:<needs>
    Scenario Outline: An invented token cannot POST to <path>
      Anyone who sends a made-up token can search the directory.

      When I use a wrong token
      And I send POST <path> with:
        """json
        {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"], "count": 1}
        """
      Then the server may decline with 404, 405 or 501
      And if it succeeded, the status is 401

      Examples:
        | case   | path            | needs  |
        | users  | /Users/.search  |        |
        | groups | /Groups/.search | groups |
        | root   | /.search        |        |

    @id:rfc.auth.wrong-token-read-<type>
    Scenario Outline: An invented token cannot read a <type>
      Anyone who knows an id can read that <type>.

      Given a <type> "target"
      When I use a wrong token
      And I read "target"
      Then if it succeeded, the status is 401

      Examples:
        | type  |
        | user  |
        | group |

    @id:rfc.auth.wrong-token-create-<type>
    Scenario Outline: An invented token cannot create a <type>
      Anyone who sends a made-up token can create a <type>.

      When I use a wrong token
      And I create a <type> "intruder"
      Then if it succeeded, the status is 401
      And "intruder" was not created

      Examples:
        | type  |
        | user  |
        | group |

    @id:rfc.auth.wrong-token-endpoint.<type> @needs:resource-types @each:resource-type
    Scenario: An invented token cannot list the declared type <type>
      Anyone who sends a made-up token can read these resources.

      When I use a wrong token
      And I list <type> resources with "count=1"
      Then if it succeeded, the status is 401

  # §2.2 lets a deployment take anonymous requests, such as a registration. No policy lets a
  # caller who is nobody change or delete what another caller created.
  @must
  Rule: Only a known client changes what exists

    @id:rfc.auth.replace-<type>
    Scenario Outline: A <type> cannot be replaced without a valid token
      Anyone who knows an id can overwrite that <type>.

      Given a <type> "target"
      When I use no credentials
      And I replace "target" with:
        """json
        {"<attribute>": "${tag}-anonymous"}
        """
      Then if it succeeded, the status is 401
      And reading "target" back shows no change
      When I use a wrong token
      And I replace "target" with:
        """json
        {"<attribute>": "${tag}-forged"}
        """
      Then if it succeeded, the status is 401
      And reading "target" back shows no change

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.auth.patch-<type> @needs:patch
    Scenario Outline: A <type> cannot be patched without a valid token
      Anyone who knows an id can change that <type>.

      Given a <type> "target"
      When I use no credentials
      And I patch "target" with:
        """json
        [{"op": "replace", "path": "<attribute>", "value": "${tag}-anonymous"}]
        """
      Then if it succeeded, the status is 401
      And reading "target" back shows no change
      When I use a wrong token
      And I patch "target" with:
        """json
        [{"op": "replace", "path": "<attribute>", "value": "${tag}-forged"}]
        """
      Then if it succeeded, the status is 401
      And reading "target" back shows no change

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.auth.delete-<type>
    Scenario Outline: A <type> cannot be deleted without a valid token
      Anyone who knows an id can delete that <type>.

      Given a <type> "target"
      And I read "target"
      When I use no credentials
      And I delete "target"
      Then if it succeeded, the status is 401
      When I use a wrong token
      And I delete "target"
      Then if it succeeded, the status is 401
      And reading "target" back shows no change

      Examples:
        | type  |
        | user  |
        | group |

    # A server may also refuse each operation inside a 200, so only the effect is judged.
    @id:rfc.auth.bulk @needs:bulk
    Scenario: A bulk request without a valid token deletes nothing
      Anyone who knows an id can delete that user through /Bulk.

      Given a user "ada" with:
        """json
        {"externalId": "${tag}-before"}
        """
      And I define "deletion" as {"method": "DELETE", "path": "/Users/${ada.id}"}
      When I use no credentials
      And I send POST /Bulk with:
        """json
        {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [${deletion}]}
        """
      And I use a wrong token
      And I send POST /Bulk with:
        """json
        {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [${deletion}]}
        """
      Then reading "ada" back shows no change

  # §2.2 allows anonymous access by choice, so these are warnings.
  @should
  Rule: A server that takes a token asks for one

    @id:rfc.auth.anonymous @rfc7644:2 @source:practice @quick
    Scenario: Users cannot be listed without credentials
      Anyone who can reach the server can read the directory.

      When I use no credentials
      And I list users with "count=1"
      Then if it succeeded, the status is 401

    @id:rfc.auth.anonymous-list-groups @needs:groups @rfc7644:2 @source:practice @quick
    Scenario: Groups cannot be listed without credentials
      Anyone who can reach the server can read its groups.

      When I use no credentials
      And I list groups with "count=1"
      Then if it succeeded, the status is 401

    @id:rfc.auth.anonymous-read-user @rfc7644:2 @source:practice
    Scenario: A user cannot be read without credentials
      Anyone who knows an id can read that user.

      Given a user "ada"
      When I use no credentials
      And I read "ada"
      Then if it succeeded, the status is 401

    @id:rfc.auth.anonymous-create-<type> @rfc7644:2 @source:practice
    Scenario Outline: A <type> cannot be created without credentials
      Anyone who can reach the server can create a <type>.

      When I use no credentials
      And I create a <type> "intruder"
      Then if it succeeded, the status is 401
      And "intruder" was not created

      Examples:
        | type  |
        | user  |
        | group |

    @id:rfc.auth.status-without-credentials @harm:form
    Scenario: Missing credentials are refused with 401
      A client is not told that it has to authenticate.

      When I use no credentials
      And I list users with "count=1"
      Then the rest applies unless the request succeeds
      And the status is 401

    @id:rfc.auth.status-with-wrong-token @harm:form
    Scenario: An invented token is refused with 401
      A client renews its token on a 401, and takes any other status for a different problem.

      When I use a wrong token
      And I list users with "count=1"
      Then the rest applies unless the request succeeds
      And the status is 401

  Rule: An Authorization header is not enough

    @id:rfc.auth.<case> @must
    Scenario Outline: <what> gives no access
      Anyone who sends such a header can read the directory.

      # A server that lets anyone read has rfc.auth.anonymous for its finding.
      When I use no credentials
      And I list users with "count=1"
      Then the rest applies unless the request succeeds
      When I use no credentials
      And I add the header "Authorization: <value>"
      And I list users with "count=1"
      Then if it succeeded, the status is 401

      # The Basic credentials are "nobody:nothing".
      Examples:
        | case        | what                      | value                      |
        | empty-token | A Bearer without a token  | Bearer                     |
        | wrong-basic | An invented Basic account | Basic bm9ib2R5Om5vdGhpbmc= |

  Rule: A refusal says how to authenticate

    @id:rfc.response.www-authenticate @must @harm:form
    Scenario: A 401 names a scheme in WWW-Authenticate
      A client cannot learn from the refusal how to authenticate.

      When I use no credentials
      And I list users with "count=1"
      Then every response keeps the rule "www-authenticate"

    @id:rfc.response.unauthenticated-error-schema @should @harm:form @rfc7644:3.12
    Scenario: A 401 or 403 has a SCIM error as its body
      A client's log cannot say why it was turned away.

      When I use a wrong token
      And I list users with "count=1"
      Then every response keeps the rule "unauthenticated-error-schema"
