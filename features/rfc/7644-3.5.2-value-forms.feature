@needs:patch @builds-on:rfc.patch.replace-attribute
Feature: RFC 7644 §3.5.2 Further forms of paths and values in a PATCH

  @id:rfc.patch.filter-with-ne @must @rfc7644:3.5.2.2 @builds-on:rfc.patch.remove-filtered-value,rfc.patch.remove-every-match
  @covers:7644-3.5.2-path-value-filter,7644-3.5.2.2-remove-by-sub-attributes @fault:patch-filter-ne-is-eq
  Scenario: ne in the filter of a path picks the values that differ
    The values that were meant to stay are removed.

    Given a user "ada" with:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}, {"type": "home", "locality": "york"}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality ne \"leeds\"]"}]
      """
    Then the server may decline with 400, 403 or 501
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """

  # A server may keep userName in step with the primary email.
  @id:rfc.patch.filter-with-boolean @must @rfc7644:3.5.2.3 @builds-on:rfc.patch.replace-filtered-sub-attribute,rfc.patch.replace-primary-email
  @builds-on:rfc.value.primary @needs:User.emails.primary
  @covers:7644-3.5.2-path-value-filter,7644-3.5.2.3-replace-matching-sub-attribute @fault:patch-skips-boolean-filter
  Scenario: The primary value can be picked by primary eq true
    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-ada@${domain}", "type": "work", "primary": true}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[primary eq true].value", "value": "${tag}-new@${domain}"}]
      """
    Then the server may decline with 400, 403 or 501
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"userName": "#present", "emails": [
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-new@${domain}", "type": "work"}
      ]}
      """

  # §3.5.2.3 does not mention null, so it may be refused as a missing value.
  @id:rfc.patch.replace-with-null @must @rfc7643:2.5 @rfc7644:3.5.2.3 @needs:optional:User.title
  @builds-on:rfc.patch.remove-attribute,rfc.replace.null-clears @covers:7643-2.5-null-unassigns @fault:patch-skips-null-values
  Scenario: Replacing with null clears the attribute or is refused, but is not ignored
    Given a user "ada" with:
      """json
      {"title": "engineer"}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "title", "value": null}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"title": {"#any": [null, ""]}}
      """

  # A server may need an address to sign people in by, so only the other one has to go.
  @id:rfc.patch.remove-all-emails @must @rfc7644:3.5.2.2 @needs:optional:User.emails
  @builds-on:rfc.patch.remove-attribute,rfc.patch.remove-all-values @covers:7644-3.5.2.2-remove-all-values @fault:patch-skips-removing-emails
  Scenario: Removing all emails is applied or refused, but not ignored
    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${tag}-ada@${domain}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "emails"}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": {"#any": [null, {"#excludes": [{"value": "${tag}-home@${domain}"}]}]}}
      """

  @id:rfc.patch.deactivate-among-others @must @rfc7644:3.5.2.3 @builds-on:rfc.patch.replace-without-path,rfc.patch.deactivate
  @covers:7644-3.5.2.3-replace-without-path,7643-4.1.1-active @fault:patch-pathless-skips-false
  Scenario: Without a path, active can be set to false beside another attribute
    A leaver whose name changes at the same time keeps access.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"displayName": "former ${tag}", "active": false}}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"displayName": "former ${tag}", "active": false}
      """

  # Only §3.5.2.3 says in so many words that the other parts stay, so this is a warning.
  @id:rfc.patch.add-without-path-keeps-parts @should @rfc7644:3.5.2.1 @needs:enterprise
  @builds-on:rfc.patch.add-without-path,rfc.patch.add-complex,rfc.patch.extension-without-path,rfc.patch.add-extension-attribute
  @covers:7644-3.5.2.1-add-without-path,7644-3.5.2.1-add-complex @fault:patch-pathless-add-drops-name-parts,patch-pathless-add-drops-extension-parts
  Scenario: Without a path, adding to the name and to an extension keeps their other parts
    Given a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "${tag}-71"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "value": {"name": {"familyName": "lovelace"}, "${enterprise}": {"department": "research"}}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "lovelace"}, "displayName": "#anything", "${enterprise}": {"department": "research"}}
      """

  # What active means is left to the server, which may also hide such a member; hence only a warning.
  @id:rfc.patch.add-inactive-member @should @rfc7644:3.5.2.1 @needs:groups
  @builds-on:rfc.patch.add-member,rfc.patch.add-first-members,rfc.user.inactive,rfc.patch.deactivate
  @covers:7644-3.5.2.1-add-multi-valued,7643-4.2-members @fault:patch-skips-inactive-members
  Scenario: A member who was added while inactive is there once active
    Someone who is set up ahead of the first day starts without groups.

    Given a user "ada" with:
      """json
      {"active": false}
      """
    And a group "ops"
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the server may decline with 400, 403, 404 or 409
    And the request succeeds
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "active", "value": true}]
      """
    Then reading "ops" back shows exactly the member "ada"

  @id:rfc.meta.last-modified-by-patched-members @must @rfc7643:3.1 @needs:groups
  @builds-on:rfc.patch.add-member,rfc.patch.add-first-members,rfc.meta.last-modified,rfc.meta.last-modified-by-members,rfc.response.meta
  @covers:7643-3.1-meta-last-modified @fault:patched-members-leave-last-modified
  Scenario: A member whom a PATCH adds moves the group's lastModified on
    Clients that ask for what has changed since their last visit miss the member.

    Given a user "ada"
    And a group "ops"
    And the rest applies only if the response has "meta.lastModified"
    And I wait for the clock to move on
    When I patch "ops" with:
      """json
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
      """
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"meta": {"lastModified": {"#gt": "${ops.meta.lastModified}"}}}
      """
