@source:validator @should @harm:form
Feature: Entra ID: what only Microsoft's validator sends

  An application must pass the validator to join the gallery. It writes its operations in lower case, without the flag.

  @id:entra.validator.<case>
  Scenario Outline: <title>
    Microsoft's validator fails the server.

    Given a user "ada"
    When I add the header "Content-Type: application/scim+json<parameter>"
    And I patch "ada" with:
      """json
      [<operation>]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      <after>
      """

    Examples:
      | case          | title                                            | parameter       | operation                                                      | after                        |
      | lower-case    | "replace" in lower case works without the flag   |                 | {"op": "replace", "path": "${plain}", "value": "ada q ${tag}"} | {"${plain}": "ada q ${tag}"} |
      | patch-charset | A PATCH labelled with a charset is read as UTF-8 | ; charset=utf-8 | {"op": "replace", "path": "${plain}", "value": "zoë ${tag}"}   | {"${plain}": "zoë ${tag}"}   |

  @id:entra.validator.email-primary
  Scenario: The path emails[type eq "work"].primary makes the work email the primary one
    Microsoft's validator fails the server.

    When I create a user "ada" without "emails.primary"
    Then the server may decline with 400 or 422
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"work\"].primary", "value": true}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"type": "work", "value": "${ada.emails.0.value}", "primary": true}]}
      """

  @id:entra.validator.unknown-manager @needs:User.enterprise:manager
  Scenario: A user is created with a manager who does not exist
    Microsoft's validator fails every test that starts with a new user.

    When I create a user "ada" with:
      """json
      {"${enterprise}": {"manager": {"value": "${unknownId}"}}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:entra.validator.no-external-id
  Scenario: A user is created without an externalId
    Microsoft's validator fails every test that starts with a new user.

    When I create a user "ada" without "externalId"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:entra.validator.full-profile @harm:data
  Scenario: A full profile without an externalId is created, and one PATCH of 36 adds and replaces is applied
    Microsoft's validator fails the server, and a large update in a cycle is refused or partly lost.

    When I create a user "ada" with:
      """json
      {
        "externalId": null, "nickName": "ada", "title": "clerk", "userType": "intern", "preferredLanguage": "en-US", "locale": "en-US",
        "phoneNumbers": [{"type": "work", "value": "+12025550140"}, {"type": "mobile", "value": "+12025550141"}, {"type": "fax", "value": "+12025550142"}],
        "addresses": [{"type": "work", "locality": "york"}, {"type": "other", "locality": "bath"}],
        "${enterprise}": {"department": "research"}
      }
      """
    Then the request succeeds
    When I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "displayName", "value": "ada king ${tag}"},
        {"op": "add", "path": "nickName", "value": "countess"},
        {"op": "add", "path": "title", "value": "analyst"},
        {"op": "add", "path": "userType", "value": "employee"},
        {"op": "add", "path": "preferredLanguage", "value": "en-GB"},
        {"op": "add", "path": "locale", "value": "en-GB"},
        {"op": "add", "path": "timezone", "value": "Europe/London"},
        {"op": "add", "path": "profileUrl", "value": "https://${domain}/${tag}"},
        {"op": "replace", "path": "name.formatted", "value": "ada king"},
        {"op": "replace", "path": "name.givenName", "value": "augusta"},
        {"op": "replace", "path": "name.familyName", "value": "king"},
        {"op": "add", "path": "name.middleName", "value": "ada"},
        {"op": "add", "path": "name.honorificPrefix", "value": "lady"},
        {"op": "add", "path": "name.honorificSuffix", "value": "frs"},
        {"op": "replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-new.mail@${domain}"},
        {"op": "replace", "path": "phoneNumbers[type eq \"work\"].value", "value": "+12025550190"},
        {"op": "replace", "path": "phoneNumbers[type eq \"mobile\"].value", "value": "+12025550191"},
        {"op": "replace", "path": "phoneNumbers[type eq \"fax\"].value", "value": "+12025550192"},
        {"op": "add", "path": "addresses[type eq \"work\"].formatted", "value": "4 mill lane, leeds"},
        {"op": "add", "path": "addresses[type eq \"work\"].streetAddress", "value": "4 mill lane"},
        {"op": "replace", "path": "addresses[type eq \"work\"].locality", "value": "leeds"},
        {"op": "add", "path": "addresses[type eq \"work\"].region", "value": "yorkshire"},
        {"op": "add", "path": "addresses[type eq \"work\"].postalCode", "value": "01234"},
        {"op": "add", "path": "addresses[type eq \"work\"].country", "value": "GB"},
        {"op": "add", "path": "addresses[type eq \"other\"].streetAddress", "value": "9 quay road"},
        {"op": "replace", "path": "addresses[type eq \"other\"].locality", "value": "hull"},
        {"op": "add", "path": "addresses[type eq \"other\"].region", "value": "humberside"},
        {"op": "add", "path": "addresses[type eq \"other\"].postalCode", "value": "05678"},
        {"op": "add", "path": "${enterprise}:employeeNumber", "value": "0071"},
        {"op": "add", "path": "${enterprise}:costCenter", "value": "7"},
        {"op": "add", "path": "${enterprise}:organization", "value": "acme"},
        {"op": "add", "path": "${enterprise}:division", "value": "north"},
        {"op": "add", "path": "${enterprise}:department", "value": "sales"},
        {"op": "replace", "path": "externalId", "value": "${tag}-new-id"},
        {"op": "replace", "path": "userName", "value": "${tag}-new@${domain}"},
        {"op": "replace", "path": "active", "value": true}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {
        "userName": "${tag}-new@${domain}", "externalId": "${tag}-new-id", "nickName": "countess", "title": "analyst", "userType": "employee",
        "name": {"givenName": "augusta", "familyName": "king", "middleName": "ada", "honorificPrefix": "lady", "honorificSuffix": "frs"},
        "emails": [{"value": "${tag}-new.mail@${domain}"}],
        "phoneNumbers": [{"type": "work", "value": "+12025550190"}, {"type": "mobile", "value": "+12025550191"}, {"type": "fax", "value": "+12025550192"}],
        "addresses": [
          {"type": "work", "streetAddress": "4 mill lane", "locality": "leeds", "region": "yorkshire", "postalCode": "01234"},
          {"type": "other", "streetAddress": "9 quay road", "locality": "hull", "region": "humberside", "postalCode": "05678"}
        ],
        "${enterprise}": {"employeeNumber": "0071", "costCenter": "7", "organization": "acme", "division": "north", "department": "sales"}
      }
      """
