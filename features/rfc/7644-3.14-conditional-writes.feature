@harm:form @rfc7644:3.14 @needs:etag
Feature: RFC 7644 §3.14 Conditional writes

  # The section names PUT and PATCH. DELETE stands only in the table of §3.12, which is a SHOULD.

  Rule: A write with the current tag goes through

    @id:rfc.etag.current-replace-user @must
    Scenario: A PUT with the current tag replaces a user
      A client that guards its writes with If-Match can change nothing.

      Given a user "target"
      And I read "target"
      And I remember the header "ETag" as "current"
      When I add the header "If-Match: ${current}"
      And I replace "target" with:
        """json
        {"${plain}": "${tag}-after"}
        """
      Then the request succeeds
      And reading "target" back shows:
        """json
        {"${plain}": "${tag}-after"}
        """

    @id:rfc.etag.current-patch-<type> @must @needs:patch
    Scenario Outline: A PATCH with the current tag changes a <type>
      A client that guards its writes with If-Match can change nothing.

      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "current"
      When I add the header "If-Match: ${current}"
      And I patch "target" with:
        """json
        [{"op": "replace", "path": "<attribute>", "value": "${tag}-after"}]
        """
      Then the request succeeds
      And reading "target" back shows:
        """json
        {"<attribute>": "${tag}-after"}
        """

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.etag.current-delete-user @should
    Scenario: A DELETE with the current tag removes a user
      A client that guards its writes with If-Match can delete nothing.

      Given a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "current"
      When I add the header "If-Match: ${current}"
      And I delete "ada"
      Then the request succeeds
      And "ada" is gone

    @id:rfc.etag.if-match-star @should @rfc7644:3.14 @source:practice
    Scenario: If-Match may hold a star
      A client that asks only that the user exists is refused.

      Given a user "ada"
      When I add the header "If-Match: *"
      And I replace "ada" with:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """

  # §3.12 gives both 409 and 412 for a version that does not match.
  Rule: A write with an old tag changes nothing

    @id:rfc.etag.stale-replace-<type> @must
    Scenario Outline: A PUT with an old tag leaves a <type> alone
      One client overwrites another's change without knowing.

      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"<attribute>": "${tag}-first"}
        """
      And the rest applies provided that reading "target" back shows:
        """json
        {"<attribute>": "${tag}-first"}
        """
      When I add the header "If-Match: ${old}"
      And I replace "target" with:
        """json
        {"<attribute>": "${tag}-second"}
        """
      Then the status is 409 or 412
      And reading "target" back shows no change

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.etag.stale-patch-<type> @must @needs:patch
    Scenario Outline: A PATCH with an old tag leaves a <type> alone
      One client overwrites another's change without knowing.

      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"<attribute>": "${tag}-first"}
        """
      And the rest applies provided that reading "target" back shows:
        """json
        {"<attribute>": "${tag}-first"}
        """
      When I add the header "If-Match: ${old}"
      And I patch "target" with:
        """json
        [{"op": "replace", "path": "<attribute>", "value": "${tag}-second"}]
        """
      Then the status is 409 or 412
      And reading "target" back shows no change

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.etag.stale-delete-user @should
    Scenario: A DELETE with an old tag leaves a user alone
      A client deletes a user whom another has just changed, without knowing.

      Given a user "target"
      And I read "target"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"${plain}": "${tag}-first"}
        """
      When I add the header "If-Match: ${old}"
      And I delete "target"
      Then the status is 409 or 412
      And reading "target" back shows:
        """json
        {"${plain}": "${tag}-first"}
        """
