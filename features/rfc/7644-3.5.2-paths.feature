@harm:form @rfc7644:3.5.2 @needs:patch
Feature: RFC 7644 §3.5.2 PATCH paths and extensions

  @id:rfc.patch.path-ignores-case @must
  Scenario: Attribute names can be written in any letter case
    A client that spells a path in another case cannot change the value.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "${plain|upper}", "value": "countess ${tag}"},
        {"op": "replace", "path": "Emails[Type eq \"home\"].Value", "value": "${tag}-new@${domain}"},
        {"op": "replace", "value": {"externalid": "${tag}-new"}}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}", "externalId": "${tag}-new", "emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-new@${domain}", "type": "home"}
      ]}
      """

  @id:rfc.patch.path-with-core-urn @must
  Scenario: A path can start with the URN of the core schema
    A client that writes paths in full cannot change the value.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "urn:ietf:params:scim:schemas:core:2.0:User:${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}"}
      """

  @id:rfc.patch.filter-with-punctuation @must
  Scenario: A value in the filter of a path may hold brackets, dots and colons
    A value with such characters cannot be removed.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds"},
        {"type": "other", "locality": "york"},
        {"type": "home", "locality": "st. ives [east]: quay"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality eq \"york\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality eq \"st. ives [east]: quay\"]"}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """

  @id:rfc.patch.filter-with-escapes @must @rfc7644:3.4.2.2
  Scenario: A value in the filter of a path is a JSON string, with its escapes
    A value with a quotation mark cannot be removed.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds"},
        {"type": "other", "locality": "york"},
        {"type": "home", "locality": "the \"old\" quay"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality eq \"york\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality eq \"the \\\"old\\\" quay\"]"}]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """

  @id:rfc.patch.filter-ignores-case @must @needs:User.emails.value/caseExact=false
  Scenario: The filter of a path ignores letter case where the attribute does
    A client that spells an address in another case cannot remove it.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "emails[value eq \"${tag|upper}-HOME@${domain}\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}]}
      """

  @id:rfc.patch.malformed-path @must
  Scenario: A malformed path is refused
    A client's mistake is taken for a success, or removes values.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "emails[type eq \"home\""}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change

  @id:rfc.patch.invalid-path-type @should @rfc7644:3.12
  Scenario: A malformed path is refused as invalidPath
    A client cannot tell that its path is at fault.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name..familyName", "value": "lovelace"}]
      """
    Then the status is 400
    And the rest applies provided that the response shows "scimType" as "#present"
    And the response shows "scimType" as "invalidPath"

  @id:rfc.patch.no-array-index @must
  Scenario: A path cannot pick a value by its position
    A client's mistake is taken for a success, or changes whichever value stands there.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[1].value", "value": "${tag}-new@${domain}"}]
      """
    Then the request is refused with 400
    And reading "ada" back shows no change

  @id:rfc.patch.add-extension-attribute @must @harm:data @needs:enterprise
  Scenario: Adding an attribute by its extension's URN sets it, and lists the extension in schemas
    An employee number that is set later never arrives, or a client that goes by schemas does not see it.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "${enterprise}:employeeNumber", "value": "${tag}-71"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"employeeNumber": "${tag}-71"}, "schemas": {"#includes": ["${enterprise}"]}}
      """

  @id:rfc.patch.replace-extension-attribute @must @harm:data @needs:enterprise
  Scenario: Replacing an extension attribute leaves the rest of the extension
    A move to another department never arrives, or erases the employee number.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"department": "tours", "employeeNumber": "${tag}-71"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${enterprise}:department", "value": "research"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"department": "research"}}
      """

  @id:rfc.patch.replace-absent-extension-attribute @must @harm:data @needs:enterprise
  Scenario: Replacing an attribute of an extension that the user lacks adds it
    An employee number or a department that is set later never arrives.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${enterprise}:employeeNumber", "value": "${tag}-71"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"employeeNumber": "${tag}-71"}}
      """

  @id:rfc.patch.manager @must @harm:data @needs:enterprise
  Scenario: A manager can be added, replaced through its value, and removed
    Approvals go to the wrong manager, or to none.

    Given users "ada", "ben" and "cy"
    When I patch "ada" with:
      """json
      [{"op": "add", "path": "${enterprise}:manager", "value": {"value": "${ben.id}"}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"manager": {"value": "${ben.id}"}}}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${enterprise}:manager.value", "value": "${cy.id}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"manager": {"value": "${cy.id}"}}}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "${enterprise}:manager"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"manager": null}}
      """

  # The RFC does not say whether the rest of the extension stays.
  @id:rfc.patch.extension-without-path @must @harm:data @needs:enterprise
  Scenario: Without a path, extension attributes are given inside the extension's object
    A move to another department never arrives.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"department": "tours", "employeeNumber": "${tag}-71"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"${enterprise}": {"department": "research"}}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"department": "research", "employeeNumber": {"#any": ["${tag}-71", null]}}}
      """

  @id:rfc.patch.extension-as-path @must @needs:enterprise
  Scenario: An extension's URN alone as the path is applied or refused, but not ignored
    The client is told of a change that did not happen.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"department": "tours", "employeeNumber": "${tag}-71"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${enterprise}", "value": {"department": "research"}}]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"department": "research", "employeeNumber": {"#any": ["${tag}-71", null]}}}
      """

  @id:rfc.patch.keeps-extension @must @harm:data @needs:enterprise
  Scenario: Patching a core attribute leaves the extension in place
    Every update of a profile erases the department and the employee number.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"department": "tours", "employeeNumber": "${tag}-71"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "countess ${tag}"}
      """

  # Nothing obliges a server to let a client edit schemas.
  @id:rfc.patch.schemas-change-carries @must @needs:enterprise
  Scenario: An operation can use an extension that an earlier one added to schemas
    A client that names the extension first cannot set its values.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "add", "path": "schemas", "value": ["${enterprise}"]},
        {"op": "add", "path": "${enterprise}:department", "value": "research"}
      ]
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"department": "research"}}
      """
