@harm:data @rfc7644:3.5.2.3 @needs:patch
Feature: RFC 7644 §3.5.2.3 PATCH replace

  @id:rfc.patch.replace-attribute @must
  Scenario: Replacing an attribute changes it and nothing else
    Changes made at the identity provider never arrive, or damage the rest of the account.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}"}
      """

  @id:rfc.patch.replace-absent @must
  Scenario: Replacing an attribute that has no value adds it
    A value that is filled in later never arrives.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${otherPlain}", "value": "engineer"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${otherPlain}": "engineer"}
      """

  # A server may derive displayName from name.
  @id:rfc.patch.replace-sub-attribute @must
  Scenario: Replacing a sub-attribute leaves its siblings
    A change of surname never arrives, or erases the given name.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "lovelace"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "lovelace"}, "displayName": "#anything"}
      """

  @id:rfc.patch.replace-complex @must
  Scenario: Replacing a complex attribute sets the sub-attributes that are given
    A change of name never arrives.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name", "value": {"givenName": "augusta", "familyName": "king", "middleName": "byron"}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"givenName": "augusta", "familyName": "king", "middleName": "byron"}, "displayName": "#anything"}
      """

  @id:rfc.patch.replace-complex-keeps-others @must
  Scenario: Replacing a complex attribute keeps the sub-attributes that are not given
    A change of surname erases the given name.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name", "value": {"familyName": "lovelace"}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "lovelace"}, "displayName": "#anything"}
      """

  @id:rfc.patch.replace-all-values @must
  Scenario: Replacing a multi-valued attribute swaps all its values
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
      [{"op": "replace", "path": "emails", "value": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work"},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}
      """

  @id:rfc.patch.replace-filtered-value @must @harm:form
  Scenario: Replacing through a filter changes the matching value and no other
    A change of one address never arrives, or damages the others.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"home\"]", "value": {"value": "${tag}-new@${domain}", "type": "home"}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-new@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.replace-filtered-sub-attribute @must
  Scenario: Replacing a sub-attribute through a filter changes just that
    Identity providers change an email address in this form, so the change never arrives or damages the others.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-new@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.replace-selecting-sub-attribute @must @harm:sync
  Scenario: A replace may change the very sub-attribute by which its filter selects
    A client that names an address by its old value cannot change it.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[value eq \"${tag}-home@${domain}\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-new@${domain}", "type": "home"}
      ]}
      """

  # A server may keep userName in step with the primary email.
  @id:rfc.patch.replace-primary-email @must
  Scenario: A primary email stays primary when its address is replaced
    A change of the work address never arrives, or leaves the person without a primary one.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"userName": "#present", "emails": [
        {"value": "${tag}-new@${domain}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.address-parts @must
  Scenario: Setting part of one address leaves its other parts and the other addresses
    A change of street never arrives, or erases the rest of the address.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": "2 park row"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "addresses[type eq \"home\"].streetAddress", "value": "9 high street"},
        {"op": "replace", "path": "addresses[type eq \"home\"].postalCode", "value": "12345"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane", "postalCode": null},
        {"type": "home", "locality": "leeds", "streetAddress": "9 high street", "postalCode": "12345"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side", "postalCode": null}
      ]}
      """

  @id:rfc.patch.replace-every-match @must @harm:form
  Scenario: A filter that matches several values replaces the sub-attribute in each
    Only some of the values that the client named are changed.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": "2 park row"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "addresses[locality eq \"leeds\"].streetAddress", "value": "9 high street"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "9 high street"},
        {"type": "home", "locality": "leeds", "streetAddress": "9 high street"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """

  @id:rfc.patch.replace-no-match @must @harm:form
  Scenario: A replace whose filter matches nothing is refused, also after another operation
    The client is not told that there was nothing to replace.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain}", "value": "countess ${tag}"},
        {"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}
      ]
      """
    Then the request is refused with 400

  @id:rfc.patch.replace-no-match-type @must @harm:form
  Scenario: A replace whose filter matches nothing is refused as noTarget
    The client cannot tell that it should add the value instead.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then the rest applies unless the request succeeds
    And the request is refused with 400 "noTarget"

  @id:rfc.patch.replace-without-path @must
  Scenario: Without a path, the given attributes are replaced and the others stay
    Changes that are sent in this form never arrive, or erase the rest of the account.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"${plain}": "countess ${tag}", "name": {"givenName": "augusta", "familyName": "king"}}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}", "name": {"givenName": "augusta", "familyName": "king"}}
      """

  @id:rfc.patch.replace-without-path-list @must
  Scenario: Without a path, a multi-valued attribute is replaced whole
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
      [{"op": "replace", "value": {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work"},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}
      """

  @id:rfc.patch.replace-external-id @must
  Scenario: externalId can be replaced, and keeps its letter case
    After a move to another directory, nothing matches any more.

    Given a user "ada" with:
      """json
      {"externalId": "${tag}-old"}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "externalId", "value": "${tag}-New"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"externalId": "${tag}-New"}
      """
