@harm:data @needs:patch
Feature: RFC 7644 §3.5.2 Further forms of paths and values in a PATCH

  @id:rfc.patch.filter-with-ne @must @harm:form @rfc7644:3.5.2.2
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
  @id:rfc.patch.filter-with-boolean @must @rfc7644:3.5.2.3 @needs:User.emails.primary
  Scenario: The primary value can be picked by primary eq true
    A change of the primary address never arrives.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${ada.email}", "type": "work", "primary": true}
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
  @id:rfc.patch.replace-with-null @must @rfc7643:2.5 @rfc7644:3.5.2.3
  Scenario: Replacing with null clears the attribute or is refused, but is not ignored
    A value that was cleared in the directory stays.

    Given a user "ada" with:
      """json
      {"${otherPlain}": "engineer"}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${otherPlain}", "value": null}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${otherPlain}": {"#any": [null, ""]}}
      """

  # A server may need an address to sign people in by, so only the other one has to go.
  @id:rfc.patch.remove-all-emails @must @rfc7644:3.5.2.2 @needs:optional:User.emails
  Scenario: Removing all emails is applied or refused, but not ignored
    Mail keeps going to an address that the person has given up.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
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

  @id:rfc.patch.deactivate-among-others @must @harm:access @rfc7644:3.5.2.3
  Scenario: Without a path, active can be set to false beside another attribute
    A leaver whose name changes at the same time keeps access.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"${plain}": "former ${tag}", "active": false}}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"${plain}": "former ${tag}", "active": false}
      """

  # Only §3.5.2.3 says in so many words that the other parts stay, so this is a warning.
  @id:rfc.patch.add-without-path-keeps-parts @should @rfc7644:3.5.2.1 @needs:enterprise @source:practice
  Scenario: Without a path, adding to the name and to an extension keeps their other parts
    A change of surname or department erases the values beside it.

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
  @id:rfc.patch.add-inactive-member @should @rfc7644:3.5.2.1 @needs:groups @source:practice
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
    Then the rest applies provided that the request succeeds
    And reading "ops" back shows exactly the member "ada"

  @id:rfc.meta.last-modified-by-patched-members @must @harm:form @rfc7643:3.1 @needs:groups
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

  # No section forbids trimming, so the server is held only to what its own create does.
  @id:rfc.patch.group-external-id-spaces @should @harm:data @rfc7644:3.5.2.3 @rfc7643:3.1 @needs:groups @source:practice
  Scenario: A PATCH keeps the spaces around a group's externalId, where a create does
    The client no longer finds the group by the externalId that it gave.

    When I create a group "ops" with:
      """json
      {"externalId": " ${tag}-old "}
      """
    Then the server may decline with 400
    And the rest applies provided that reading "ops" back shows:
      """json
      {"externalId": " ${tag}-old "}
      """
    When I patch "ops" with:
      """json
      [{"op": "replace", "path": "externalId", "value": " ${tag}-new "}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ops" back shows:
      """json
      {"externalId": " ${tag}-new "}
      """
