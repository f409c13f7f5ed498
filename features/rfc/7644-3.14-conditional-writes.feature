@rfc7644:3.14 @needs:etag
Feature: RFC 7644 §3.14 Conditional writes

  # The section names PUT and PATCH. DELETE stands only in the table of §3.12, which is a SHOULD.

  Rule: A write with the current tag goes through

    @id:rfc.etag.current-replace-user @must @covers:7644-3.14-if-match-current
    @builds-on:rfc.etag.read-user @builds-on:rfc.replace.user @fault:if-match-refuses-weak-tags
    Scenario: A PUT with the current tag replaces a user
      Given a user "target"
      And I read "target"
      And I remember the header "ETag" as "current"
      When I add the header "If-Match: ${current}"
      And I replace "target" with:
        """json
        {"displayName": "${tag}-after"}
        """
      Then the request succeeds
      And reading "target" back shows:
        """json
        {"displayName": "${tag}-after"}
        """

    @id:rfc.etag.current-patch-<type> @must @needs:patch @covers:7644-3.14-if-match-current
    @builds-on:rfc.etag.read-<type> @builds-on:rfc.etag.current-replace-user,rfc.patch.replace-attribute @fault:if-match-refuses-weak-tags
    Scenario Outline: A PATCH with the current tag changes a <type>
      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "current"
      When I add the header "If-Match: ${current}"
      And I patch "target" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "${tag}-after"}]
        """
      Then the request succeeds
      And reading "target" back shows:
        """json
        {"displayName": "${tag}-after"}
        """

      Examples:
        | type |
        | user |

      @builds-on:rfc.etag.current-patch-user
      Examples:
        | type  |
        | group |

    @id:rfc.etag.current-delete-user @should @covers:7644-3.12-status-412 @fault:if-match-refuses-weak-tags
    @builds-on:rfc.etag.read-user @builds-on:rfc.etag.current-replace-user @builds-on:rfc.delete.user
    Scenario: A DELETE with the current tag removes a user
      Given a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "current"
      When I add the header "If-Match: ${current}"
      And I delete "ada"
      Then the request succeeds
      And "ada" is gone

    @id:rfc.etag.if-match-star @should @covers:7644-3.14-if-match-syntax @fault:if-match-compared-as-text
    @builds-on:rfc.etag.read-user @builds-on:rfc.etag.current-replace-user
    Scenario: If-Match may hold a star
      Given a user "ada"
      When I add the header "If-Match: *"
      And I replace "ada" with:
        """json
        {"displayName": "ada lovelace ${tag}"}
        """
      Then the request succeeds

  # §3.12 gives both 409 and 412 for a version that does not match.
  Rule: A write with an old tag changes nothing

    @id:rfc.etag.stale-replace-<type> @must @covers:7644-3.14-if-match-stale @covers:7644-3.12-status-412
    @builds-on:rfc.etag.read-<type> @builds-on:rfc.etag.changes-on-replace-<type>
    @fault:ignores-if-match @fault:checks-if-match-after-writing
    Scenario Outline: A PUT with an old tag leaves a <type> alone
      One client overwrites another's change without knowing.

      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"displayName": "${tag}-first"}
        """
      When I add the header "If-Match: ${old}"
      And I replace "target" with:
        """json
        {"displayName": "${tag}-second"}
        """
      Then the status is 409 or 412
      And reading "target" back shows no change

      Examples:
        | type |
        | user |

      @builds-on:rfc.etag.stale-replace-user
      Examples:
        | type  |
        | group |

    @id:rfc.etag.stale-patch-<type> @must @needs:patch @covers:7644-3.14-if-match-stale @covers:7644-3.12-status-412
    @builds-on:rfc.etag.read-<type> @builds-on:rfc.etag.changes-on-replace-<type> @builds-on:rfc.etag.stale-replace-<type>
    @fault:patch-ignores-if-match
    Scenario Outline: A PATCH with an old tag leaves a <type> alone
      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"displayName": "${tag}-first"}
        """
      When I add the header "If-Match: ${old}"
      And I patch "target" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "${tag}-second"}]
        """
      Then the status is 409 or 412
      And reading "target" back shows no change

      Examples:
        | type |
        | user |

      @builds-on:rfc.etag.stale-patch-user
      Examples:
        | type  |
        | group |

    @id:rfc.etag.stale-delete-user @should @covers:7644-3.12-status-412 @fault:delete-ignores-if-match
    @builds-on:rfc.etag.read-user @builds-on:rfc.etag.changes-on-replace-user @builds-on:rfc.etag.stale-replace-user
    Scenario: A DELETE with an old tag leaves a user alone
      Given a user "target"
      And I read "target"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"displayName": "${tag}-first"}
        """
      When I add the header "If-Match: ${old}"
      And I delete "target"
      Then the status is 409 or 412
      And reading "target" back shows:
        """json
        {"displayName": "${tag}-first"}
        """
