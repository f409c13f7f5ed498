@rfc7644:3.5.2.1 @needs:patch @builds-on:rfc.patch.replace-attribute
Feature: RFC 7644 §3.5.2.1 PATCH add

  @id:rfc.patch.add-attribute @must
  @covers:7644-3.5.2.1-add-missing-target @covers:7644-3.5.2.1-add-single-valued @fault:patch-rejects-lower-case-add
  @fault:patch-add-keeps-old-value
  Scenario: Adding a singular attribute sets it, whether or not it has a value
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "displayName", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"displayName": "countess ${tag}"}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "title", "value": "engineer"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"title": "engineer"}
      """

  # A server may derive displayName from name.
  @id:rfc.patch.add-sub-attribute @must @builds-on:rfc.patch.add-attribute @builds-on:rfc.patch.replace-sub-attribute
  @builds-on:rfc.patch.several-operations
  @covers:7644-3.5.2.1-add-missing-target @covers:7644-3.5.2.1-add-existing-target @covers:7644-3.5.2-path-attribute
  @fault:patch-sub-attribute-drops-siblings @fault:patch-add-keeps-old-value
  Scenario: Sub-attributes can be added together, and one by one beside their siblings
    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "add", "path": "name", "value": {"givenName": "augusta", "familyName": "king"}},
        {"op": "add", "path": "name.middleName", "value": "byron"},
        {"op": "add", "path": "name.familyName", "value": "lovelace"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"givenName": "augusta", "middleName": "byron", "familyName": "lovelace"}, "displayName": "#anything"}
      """

  # Only §3.5.2.3 says in so many words that the other parts stay, so this is a warning.
  @id:rfc.patch.add-complex @should @builds-on:rfc.patch.add-attribute @builds-on:rfc.patch.replace-complex-keeps-others
  @builds-on:rfc.patch.replace-complex @builds-on:rfc.patch.add-sub-attribute
  @covers:7644-3.5.2.1-add-complex @fault:patch-add-complex-drops-parts
  Scenario: Adding to a complex attribute sets the given sub-attributes and keeps the rest
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "name", "value": {"middleName": "byron"}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"middleName": "byron"}, "displayName": "#anything"}
      """

  @id:rfc.patch.add-values @must @builds-on:rfc.patch.add-attribute
  @covers:7644-3.5.2.1-add-multi-valued @fault:patch-add-replaces @fault:patch-add-takes-first-value
  Scenario: Adding to a multi-valued attribute keeps the old values, and the primary one
    Given a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-ada@${domain}", "type": "work", "primary": true}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "emails", "value": [
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${tag}-ada@${domain}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}
      """

  @id:rfc.patch.add-first-value @needs:optional:User.addresses @must @builds-on:rfc.patch.add-attribute
  @covers:7644-3.5.2.1-add-missing-target @covers:7644-3.5.2.1-add-multi-valued @fault:patch-add-needs-a-list
  Scenario: Adding to a multi-valued attribute that has no values starts the list
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "addresses", "value": [{"type": "work", "locality": "leeds"}]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """

  # The RFC does not say whether this creates the value. The entra profile asks that it does.
  @id:rfc.patch.add-filtered-no-match @must @builds-on:rfc.patch.add-values @builds-on:rfc.patch.replace-filtered-sub-attribute
  @covers:7644-3.5.2.1-add-missing-target @covers:7644-3.5.2-compatible-with-schema @fault:patch-unmatched-add-spills
  Scenario: An add whose filter matches nothing leaves the other values alone
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "emails[type eq \"home\"].value", "value": "${tag}-home@${domain}"}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": {"#includes": [{"value": "${ada.emails.0.value}"}]}, "value": null, "type": null}
      """

  @id:rfc.patch.add-without-path @must @builds-on:rfc.patch.add-values @builds-on:rfc.patch.add-attribute
  @builds-on:rfc.patch.replace-without-path
  @covers:7644-3.5.2.1-add-without-path @covers:7644-3.5.2-path-required-for-remove @fault:patch-needs-path
  @fault:patch-pathless-add-replaces
  Scenario: Without a path, each given attribute is added by the same rules
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "value": {"displayName": "countess ${tag}", "emails": [{"value": "${tag}-home@${domain}", "type": "home"}]}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"displayName": "countess ${tag}", "emails": [
        {"value": "${ada.emails.0.value}"},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.add-existing-value @should @builds-on:rfc.patch.add-values
  @covers:7644-3.5.2.1-add-existing-no-change @covers:7644-3.5.2.1-add-existing-succeeds @fault:patch-add-existing-conflicts
  @fault:patch-add-duplicates
  Scenario: Adding a value that is already there succeeds and changes nothing
    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${tag}-ada@${domain}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "emails", "value": [{"value": "${tag}-home@${domain}", "type": "home"}]}]
      """
    Then the request succeeds
    And reading "ada" back shows no change

  @id:rfc.patch.add-existing-keeps-timestamp @must
  @covers:7644-3.5.2.1-add-existing-keeps-timestamp @fault:patch-no-op-moves-timestamp
  Scenario: Adding the value that an attribute already has leaves lastModified alone
    Clients that poll for changes fetch the user again after every sync.

    Given a user "ada" with:
      """json
      {"displayName": "countess ${tag}"}
      """
    And the rest applies only if the response has "meta.lastModified"
    And I wait for the clock to move on
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "displayName", "value": "countess ${tag}"}]
      """
    Then reading "ada" back shows:
      """json
      {"meta": {"lastModified": {"#eq": "${ada.meta.lastModified}"}}}
      """

  @id:rfc.patch.add-without-value @should @builds-on:rfc.patch.wrong-type @builds-on:rfc.patch.add-attribute
  @covers:7644-3.5.2.1-missing-value-400 @fault:patch-missing-value-clears
  Scenario: An add without a value is refused
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "displayName"}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change
