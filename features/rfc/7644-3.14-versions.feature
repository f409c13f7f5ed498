@rfc7644:3.14 @needs:etag
Feature: RFC 7644 §3.14 Versions

  Rule: A resource has an entity tag

    @id:rfc.etag.read-<type> @must @covers:7644-3.14-etag-header @covers:7643-5-claims-hold @fault:no-etag-header
    Scenario Outline: Reading a <type> gives an ETag header
      Given a <type> "target"
      When I read "target"
      Then the response shows the header "ETag" as "#present"

      Examples:
        | type |
        | user |

      @builds-on:rfc.etag.read-user @fault:groups-have-no-etag
      Examples:
        | type  |
        | group |

    # RFC 7232 §2.3 gives the form. A strong tag is as good as a weak one.
    @id:rfc.etag.form @must @covers:7644-3.14-etag-header @covers:7643-3.1-meta-version-weak-prefix
    @builds-on:rfc.etag.read-user @fault:etag-unquoted @fault:etag-prefix-in-lower-case
    Scenario: An ETag is quoted, after W/ if it is weak
      Given a user "ada"
      When I read "ada"
      Then the response shows the header "ETag" as {"#regex": "^(W/)?\"[^\"]*\"$"}

    @id:rfc.etag.meta-version @should @covers:7644-3.14-meta-version @builds-on:rfc.etag.read-user @fault:no-meta-version
    Scenario: A resource gives its version in meta.version too
      Given a user "ada"
      When I read "ada"
      Then the response shows "meta.version" as "#present"

    @id:rfc.etag.listed-version @should @needs:filter @covers:7644-3.14-meta-version
    @builds-on:rfc.etag.meta-version @builds-on:rfc.etag.not-modified-user @fault:listed-version-differs
    Scenario: A listed resource has the version that a read gives
      Given a user "ada"
      And I read "ada"
      And the rest applies only if the response has "meta.version"
      And I remember "meta.version" as "version"
      When I filter users by userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the response shows "Resources" as {"#where": [{"id": "${ada.id}"}, {"meta": {"version": "${version}"}}]}

    @id:rfc.response.etag-matches-version @must @rfc7643:3.1 @covers:7643-3.1-meta-version-matches-etag
    @fault:version-differs-from-etag
    Scenario: The ETag header and meta.version agree
      Given a user "ada"
      When I read "ada"
      Then every response keeps the rule "etag-matches-version"

  @must @covers:7644-3.14-etag-header @builds-on:rfc.etag.read-user @builds-on:rfc.etag.not-modified-user
  Rule: A write answers with the new tag

    @id:rfc.etag.after-create @builds-on:rfc.create.user @fault:no-etag-on-create
    Scenario: The answer to a POST has the tag that a read then gives
      When I create a user "ada"
      And I remember the header "ETag" as "answered"
      And I read "ada"
      Then the response shows the header "ETag" as "${answered}"

    @id:rfc.etag.after-replace @builds-on:rfc.etag.after-create,rfc.replace.user @fault:write-answers-with-old-etag
    Scenario: The answer to a PUT has the tag that a read then gives
      A client that sends it with its next write is refused.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"displayName": "ada lovelace ${tag}"}
        """
      # RFC 7231 §4.3.4 allows no tag here unless the body was stored unchanged.
      Then the rest applies only if the response has the header "ETag"
      When I remember the header "ETag" as "answered"
      And I read "ada"
      Then the response shows the header "ETag" as "${answered}"

    @id:rfc.etag.after-patch @needs:patch @builds-on:rfc.etag.after-replace,rfc.patch.replace-attribute @fault:write-answers-with-old-etag
    Scenario: The answer to a PATCH has the tag that a read then gives
      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "ada lovelace ${tag}"}]
        """
      Then if the status is 204, the rest applies only if the response has the header "ETag"
      When I remember the header "ETag" as "answered"
      And I read "ada"
      Then the response shows the header "ETag" as "${answered}"

  # A weak tag may come from a clock that counts seconds (RFC 7232 §2.1), hence the waits.
  @must @covers:7644-3.14-version-changes
  Rule: The tag changes with the resource

    @id:rfc.etag.changes-on-replace-<type> @builds-on:rfc.etag.read-<type>,rfc.replace.<type> @fault:version-kept-on-put
    Scenario Outline: A PUT gives a <type> a new tag
      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "before"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"displayName": "${tag}-after"}
        """
      When I read "target"
      Then if it succeeded, the response shows the header "ETag" as {"#not": "${before}"}

      Examples:
        | type |
        | user |

      @builds-on:rfc.etag.changes-on-replace-user
      Examples:
        | type  |
        | group |

    @id:rfc.etag.changes-on-<case> @needs:patch @builds-on:rfc.etag.changes-on-replace-user @builds-on:rfc.etag.read-user
    @builds-on:<base> @fault:version-kept-on-patch
    Scenario Outline: A PATCH that <what> gives a user a new tag
      Given a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "before"
      And I wait for the clock to move on
      And I patch "ada" with:
        """json
        [{"op": "replace", "path": "<path>", "value": <value>}]
        """
      When I read "ada"
      Then if it succeeded, the response shows the header "ETag" as {"#not": "${before}"}

      Examples:
        | case       | what        | path   | value | base                 |
        | patch-user | deactivates | active | false | rfc.patch.deactivate |

      @builds-on:rfc.etag.changes-on-patch-user @fault:version-ignores-lists
      Examples:
        | case      | what               | path   | value                                                                | base                         |
        | new-email | changes only email | emails | [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}] | rfc.patch.replace-all-values |

    @id:rfc.etag.changes-on-new-member @needs:patch @builds-on:rfc.etag.read-group @builds-on:rfc.etag.changes-on-patch-user
    @builds-on:rfc.etag.changes-on-replace-group @builds-on:rfc.etag.changes-on-new-email @fault:version-ignores-lists
    Scenario: Adding a member gives a group a new tag
      Given a user "ada"
      And a group "ops"
      And I read "ops"
      And I remember the header "ETag" as "before"
      And I wait for the clock to move on
      And I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      When I read "ops"
      Then the rest applies only if the response has "members"
      And the response shows the header "ETag" as {"#not": "${before}"}

  @must
  Rule: If-None-Match spares a client what it has

    @id:rfc.etag.not-modified-user @covers:7644-3.14-if-none-match-unchanged @builds-on:rfc.etag.read-user
    @fault:ignores-if-none-match
    Scenario: Reading an unchanged user with its tag gets 304
      Given a user "target"
      And I read "target"
      And I remember the header "ETag" as "current"
      When I add the header "If-None-Match: ${current}"
      And I read "target"
      Then the status is 304

    @id:rfc.etag.modified @covers:7644-3.14-if-none-match-changed @fault:any-if-none-match-is-304
    @builds-on:rfc.etag.read-user @builds-on:rfc.etag.changes-on-replace-user @builds-on:rfc.replace.user
    Scenario: Reading a changed user with its old tag gets the user
      Given a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "ada" with:
        """json
        {"displayName": "ada lovelace ${tag}"}
        """
      When I add the header "If-None-Match: ${old}"
      And I read "ada"
      Then the status is 200
      And the response shows "displayName" as "ada lovelace ${tag}"
