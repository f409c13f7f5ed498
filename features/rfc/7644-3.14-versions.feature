@harm:form @rfc7644:3.14 @needs:etag
Feature: RFC 7644 §3.14 Versions

  Rule: A resource has an entity tag

    @id:rfc.etag.read-<type> @must
    Scenario Outline: Reading a <type> gives an ETag header
      A client has no tag with which to guard its writes.

      Given a <type> "target"
      When I read "target"
      Then the response shows the header "ETag" as "#present"

      Examples:
        | type  |
        | user  |
        | group |

    # RFC 7232 §2.3 gives the form. A strong tag is as good as a weak one.
    @id:rfc.etag.form @must
    Scenario: An ETag is quoted, after W/ if it is weak
      HTTP libraries and proxies drop or refuse the tag.

      Given a user "ada"
      When I read "ada"
      Then the response shows the header "ETag" as {"#regex": "^(W/)?\"[^\"]*\"$"}

    @id:rfc.etag.meta-version @should
    Scenario: A resource gives its version in meta.version too
      A client that works from bodies has no tag with which to guard its writes.

      Given a user "ada"
      When I read "ada"
      Then the response shows "meta.version" as "#present"

    @id:rfc.etag.listed-version @should @needs:filter
    Scenario: A listed resource has the version that a read gives
      A client that takes the version from a list has its next write refused.

      Given a user "ada"
      And I read "ada"
      And the rest applies only if the response has "meta.version"
      And I remember "meta.version" as "version"
      When I filter users by userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      And the response shows "Resources.0.meta.version" as "${version}"

    @id:rfc.response.etag-matches-version @must @rfc7643:3.1
    Scenario: The ETag header and meta.version agree
      A client that sends meta.version back in If-Match may be refused.

      Given a user "ada"
      When I read "ada"
      Then every response keeps the rule "etag-matches-version"

  @must
  Rule: A write answers with the new tag

    @id:rfc.etag.after-create
    Scenario: The answer to a POST has the tag that a read then gives
      A client that sends it with its next write is refused.

      When I create a user "ada"
      And I remember the header "ETag" as "answered"
      And I read "ada"
      Then the response shows the header "ETag" as "${answered}"

    @id:rfc.etag.after-replace
    Scenario: The answer to a PUT has the tag that a read then gives
      A client that sends it with its next write is refused.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
      # RFC 7231 §4.3.4 allows no tag here unless the body was stored unchanged.
      Then the rest applies only if the response has the header "ETag"
      When I remember the header "ETag" as "answered"
      And I read "ada"
      Then the response shows the header "ETag" as "${answered}"

    @id:rfc.etag.after-patch @needs:patch
    Scenario: The answer to a PATCH has the tag that a read then gives
      A client that sends it with its next write is refused.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "ada lovelace ${tag}"}]
        """
      Then if the status is 204, the rest applies only if the response has the header "ETag"
      When I remember the header "ETag" as "answered"
      And I read "ada"
      Then the response shows the header "ETag" as "${answered}"

  # A weak tag may come from a clock that counts seconds (RFC 7232 §2.1), hence the waits.
  @must
  Rule: The tag changes with the resource

    @id:rfc.etag.changes-on-replace-<type>
    Scenario Outline: A PUT gives a <type> a new tag
      A client keeps a stale copy, or overwrites a change that it has not seen.

      Given a <type> "target"
      And I read "target"
      And I remember the header "ETag" as "before"
      And I wait for the clock to move on
      And I replace "target" with:
        """json
        {"<attribute>": "${tag}-after"}
        """
      When I read "target"
      Then the rest applies provided that the response shows "<attribute>" as "${tag}-after"
      And the response shows the header "ETag" as {"#not": "${before}", "#regex": "."}

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.etag.changes-on-<case> @needs:patch
    Scenario Outline: A PATCH that <what> gives a user a new tag
      A client keeps a stale copy, or overwrites a change that it has not seen.

      Given a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "before"
      And I wait for the clock to move on
      And I patch "ada" with:
        """json
        [{"op": "replace", "path": "<path>", "value": <value>}]
        """
      When I read "ada"
      Then the rest applies provided that the response shows "<path>" as <value>
      And the response shows the header "ETag" as {"#not": "${before}", "#regex": "."}

      Examples:
        | case       | what               | path   | value                                                                |
        | patch-user | deactivates        | active | false                                                                |
        | new-email  | changes only email | emails | [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}] |

    @id:rfc.etag.changes-on-new-member @needs:patch
    Scenario: Adding a member gives a group a new tag
      A client keeps a stale list of members, or writes it back.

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
      And the response shows the header "ETag" as {"#not": "${before}", "#regex": "."}

  @must
  Rule: If-None-Match spares a client what it has

    @id:rfc.etag.not-modified-user
    Scenario: Reading an unchanged user with its tag gets 304
      A client fetches again what it already has.

      Given a user "target"
      And I read "target"
      And I remember the header "ETag" as "current"
      When I add the header "If-None-Match: ${current}"
      And I read "target"
      Then the status is 304

    @id:rfc.etag.modified
    Scenario: Reading a changed user with its old tag gets the user
      A client keeps a stale copy.

      Given a user "ada"
      And I read "ada"
      And I remember the header "ETag" as "old"
      And I wait for the clock to move on
      And I replace "ada" with:
        """json
        {"${plain}": "ada lovelace ${tag}"}
        """
      When I add the header "If-None-Match: ${old}"
      And I read "ada"
      Then the status is 200
      And the response shows "${plain}" as "ada lovelace ${tag}"
