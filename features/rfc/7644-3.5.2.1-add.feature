@harm:data @rfc7644:3.5.2.1 @needs:patch
Feature: RFC 7644 §3.5.2.1 PATCH add

  @id:rfc.patch.add-attribute @must
  Scenario: Adding a singular attribute sets it, whether or not it has a value
    A value that is sent with add never arrives, or damages the rest of the account.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}"}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "${otherPlain}", "value": "engineer"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${otherPlain}": "engineer"}
      """

  # A server may derive displayName from name.
  @id:rfc.patch.add-sub-attribute @must
  Scenario: Sub-attributes can be added together, and one by one beside their siblings
    Parts of a name never arrive, or erase the others.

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
  @id:rfc.patch.add-complex @should @harm:form @rfc7644:3.5.2.1 @source:practice
  Scenario: Adding to a complex attribute sets the given sub-attributes and keeps the rest
    Adding a middle name erases the rest of the name.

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

  @id:rfc.patch.add-values @must
  Scenario: Adding to a multi-valued attribute keeps the old values, and the primary one
    A new address never arrives, or pushes out the old ones.

    Given a user "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}]}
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
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}
      """

  @id:rfc.patch.add-first-value @must @needs:optional:User.addresses
  Scenario: Adding to a multi-valued attribute that has no values starts the list
    Someone's first postal address never arrives.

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
  @id:rfc.patch.add-filtered-no-match @must
  Scenario: An add whose filter matches nothing leaves the other values alone
    Adding a home address damages the work address or the user.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "emails[type eq \"home\"].value", "value": "${tag}-home@${domain}"}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": {"#includes": [{"value": "${ada.email}"}]}, "value": null, "type": null}
      """

  @id:rfc.patch.add-without-path @must
  Scenario: Without a path, each given attribute is added by the same rules
    Values that are added in this form never arrive, or push out the old ones.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "value": {"${plain}": "countess ${tag}", "emails": [{"value": "${tag}-home@${domain}", "type": "home"}]}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}", "emails": [
        {"value": "${ada.email}"},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.add-existing-value @should @harm:form
  Scenario: Adding a value that is already there succeeds and changes nothing
    An add that is sent again fails, or lists the value twice.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "emails", "value": [{"value": "${tag}-home@${domain}", "type": "home"}]}]
      """
    Then the request succeeds
    And reading "ada" back shows no change

  @id:rfc.patch.add-existing-keeps-timestamp @must @harm:form
  Scenario: Adding the value that an attribute already has leaves lastModified alone
    Clients that poll for changes fetch the user again after every sync.

    Given a user "ada" with:
      """json
      {"${plain}": "countess ${tag}"}
      """
    And the rest applies only if the response has "meta.lastModified"
    And I wait for the clock to move on
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"meta": {"lastModified": {"#eq": "${ada.meta.lastModified}"}}}
      """

  @id:rfc.patch.add-without-value @should @harm:form
  Scenario: An add without a value is refused
    A client's mistake is taken for a success, or clears the value.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "${plain}"}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change
