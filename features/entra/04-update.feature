@source:compatibility @source:tutorial @harm:data
Feature: Entra ID: updating users

  @id:entra.update.attribute.<id> @must @dialect:<dialect>
  Scenario Outline: "<op>" changes one attribute
    No change in the directory reaches the application.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "${plain}", "value": "ada lovelace ${tag}"}]
      """
    Then the status is 200 or 204
    And reading "ada" back shows only this change:
      """json
      {"${plain}": "ada lovelace ${tag}", "name": {"formatted": "#anything"}}
      """

    Examples:
      | id      | dialect          | flag             | op      |
      | default | default          |                  | Replace |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace |

  @id:entra.update.<case>.default @must @dialect:default
  Scenario Outline: "<op>" <effect>
    After this change in the directory, the application keeps the old value or loses another one.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "<op>", "path": "<path>", "value": "<value>"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      <change>
      """

    Examples:
      | case           | op      | path            | value               | effect                                   | change                                                                                     |
      | first-value    | Add     | ${otherPlain}   | engineer            | sets an attribute that had no value      | {"${otherPlain}": "engineer"}                                                              |
      | add-over-value | Add     | ${plain}        | ada lovelace ${tag} | overwrites a single value                | {"${plain}": "ada lovelace ${tag}", "name": {"formatted": "#anything"}}                    |
      | name-part      | Replace | name.familyName | lovelace            | on name.familyName leaves the given name | {"name": {"familyName": "lovelace", "formatted": "#anything"}, "displayName": "#anything"} |
      | external-id    | Replace | externalId      | ${tag}-new          | changes externalId                       | {"externalId": "${tag}-new"}                                                               |

    # RFC 7644 lets a server work this one out for itself.
    @should @source:advice
    Examples:
      | case         | op      | path        | value               | effect              | change                                                                     |
      | display-name | Replace | displayName | ada lovelace ${tag} | changes displayName | {"displayName": "ada lovelace ${tag}", "name": {"formatted": "#anything"}} |

  @id:entra.update.<case>.flagged @must @dialect:aadOptscim062020
  Scenario Outline: <title>
    After this change in the directory, the application keeps the old value or loses another one.

    Given a user "ada"
    When I add the query "aadOptscim062020"
    And I patch "ada" with:
      """json
      [<operation>]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      <change>
      """

    Examples:
      | case           | title                                                 | operation                                                         | change                                                                                                              |
      | first-value    | "add" sets an attribute that had no value             | {"op": "add", "path": "${otherPlain}", "value": "engineer"}       | {"${otherPlain}": "engineer"}                                                                                       |
      | add-over-value | "add" overwrites a single value                       | {"op": "add", "path": "${plain}", "value": "ada lovelace ${tag}"} | {"${plain}": "ada lovelace ${tag}", "name": {"formatted": "#anything"}}                                             |
      | no-path        | "replace" without a path changes only what it names   | {"op": "replace", "value": {"${plain}": "ada lovelace ${tag}"}}   | {"${plain}": "ada lovelace ${tag}", "name": {"formatted": "#anything"}}                                             |
      | name-part      | The key name.familyName changes that part of the name | {"op": "replace", "value": {"name.familyName": "lovelace"}}       | {"name": {"familyName": "lovelace", "formatted": "#anything"}, "displayName": "#anything", "name.familyName": null} |
      | external-id    | The key externalId changes it                         | {"op": "replace", "value": {"externalId": "${tag}-new"}}          | {"externalId": "${tag}-new"}                                                                                        |

    @should @source:report-dotted-add
    Examples:
      | case          | title                                  | operation                                          | change                                                                                                        |
      | add-name-part | "add" takes the key name.givenName too | {"op": "add", "value": {"name.givenName": "adah"}} | {"name": {"givenName": "adah", "formatted": "#anything"}, "displayName": "#anything", "name.givenName": null} |

  @id:entra.update.remove.flagged @should @source:validator @dialect:aadOptscim062020
  Scenario: "remove" clears a part of the name
    A value that is cleared in the directory stays in the application, or takes another one with it.

    Given a user "ada" with:
      """json
      {"name": {"givenName": "adah"}}
      """
    When I add the query "aadOptscim062020"
    And I patch "ada" with:
      """json
      [{"op": "remove", "path": "name.givenName"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"givenName": {"#not": "adah"}, "formatted": "#anything"}, "displayName": "#anything"}
      """

  @id:entra.update.user-name.<id> @must @dialect:<dialect> @harm:access
  Scenario Outline: A user is found by a new userName, and no longer by the old one
    Someone whose sign-in name changes is locked out, or the next holder of the old name gets their account.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [<operation>]
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "${tag}-new@${domain}"}
      """
    When I filter users by userName eq "${tag}-new@${domain}"
    Then the results are exactly "ada"
    When I filter users by userName eq "${ada.userName}"
    Then there are no results

    Examples:
      | id      | dialect          | flag             | operation                                                              |
      | default | default          |                  | {"op": "Replace", "path": "userName", "value": "${tag}-new@${domain}"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | {"op": "replace", "value": {"userName": "${tag}-new@${domain}"}}       |

  @id:entra.update.user-name-taken.default @must @source:tutorial @rfc7644:3.5.2 @dialect:default
  Scenario: A request that takes another user's userName is refused, with the rest of its changes
    Two people share a sign-in name, or an update that Entra ID reports as failed has half happened.

    Given users "ada" and "ben"
    And I patch "ada" with:
      """json
      [{"op": "Replace", "path": "${plain}", "value": "before ${tag}"}]
      """
    And reading "ada" back shows:
      """json
      {"${plain}": "before ${tag}"}
      """
    When I patch "ada" with:
      """json
      [{"op": "Replace", "path": "${plain}", "value": "after ${tag}"}, {"op": "Replace", "path": "userName", "value": "${ben.userName}"}]
      """
    Then the request is refused
    And reading "ada" back shows no change

  @id:entra.update.enterprise.<id> @must @dialect:<dialect>
  Scenario Outline: An enterprise attribute is changed by its full name, and the others stay
    A move to another department never reaches the application.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "0071", "department": "research"}}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [<operation>]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"department": "sales"}}
      """

    Examples:
      | id      | dialect          | flag             | operation                                                               |
      | default | default          |                  | {"op": "Replace", "path": "${enterprise}:department", "value": "sales"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | {"op": "replace", "value": {"${enterprise}:department": "sales"}}       |

  @id:entra.update.first-enterprise-value.<id> @must @dialect:<dialect>
  Scenario Outline: A user without enterprise attributes can be given one
    A department or employee number that is filled in after the first cycle never arrives.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "${enterprise}:employeeNumber", "value": "0071"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${enterprise}": {"employeeNumber": "0071"}}
      """

    Examples:
      | id      | dialect          | flag             | op  |
      | default | default          |                  | Add |
      | flagged | aadOptscim062020 | aadOptscim062020 | add |

  # A whole body, so that it is sent whatever /Schemas declares. Entra ID follows the customer's mappings.
  @id:entra.update.with-undeclared.flagged @should @source:report-undeclared @dialect:aadOptscim062020 @needs:User.enterprise:department @harm:sync
  Scenario: A new department arrives with the other enterprise attributes, declared or not
    One mapped attribute that the application does not keep fails every change that comes with it.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"department": "research"}}
      """
    When I add the query "aadOptscim062020"
    And I patch "ada" with:
      """json
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": [{"op": "replace", "value": {
        "${enterprise}:department": "sales", "${enterprise}:costCenter": "7", "${enterprise}:division": "north",
        "${enterprise}:organization": "acme", "${enterprise}:employeeNumber": "${tag}-71"
      }}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"${enterprise}": {"department": "sales"}}
      """

  @id:entra.update.several.default @must @dialect:default
  Scenario: Every operation of one request is applied
    Only some of the changes of one cycle arrive, and Entra ID reports success.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [
        {"op": "Replace", "path": "${plain}", "value": "adah lovelace ${tag}"},
        {"op": "Replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"},
        {"op": "Replace", "path": "name.givenName", "value": "adah"},
        {"op": "Replace", "path": "name.familyName", "value": "lovelace"},
        {"op": "Replace", "path": "userName", "value": "${tag}-adah@${domain}"}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {
        "${plain}": "adah lovelace ${tag}", "emails": [{"value": "${tag}-new@${domain}"}], "userName": "${tag}-adah@${domain}",
        "name": {"givenName": "adah", "familyName": "lovelace", "formatted": "#anything"}
      }
      """

  @id:entra.update.several.flagged @must @dialect:aadOptscim062020
  Scenario: Every operation and key of one request is applied
    Only some of the changes of one cycle arrive, and Entra ID reports success.

    Given a user "ada"
    When I add the query "aadOptscim062020"
    And I patch "ada" with:
      """json
      [
        {"op": "replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"},
        {"op": "replace", "value": {"${plain}": "adah lovelace ${tag}", "name.givenName": "adah", "name.familyName": "lovelace"}}
      ]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {
        "${plain}": "adah lovelace ${tag}", "emails": [{"value": "${tag}-new@${domain}"}],
        "name": {"givenName": "adah", "familyName": "lovelace", "formatted": "#anything"}
      }
      """

  # RFC 7644 allows 204, and the provisioning service needs no body.
  @id:entra.update.answers-200.flagged @should @source:report-patch-status @dialect:aadOptscim062020 @harm:form
  Scenario: A user's PATCH is answered with 200
    Microsoft's validator has been seen to fail a server that answers 204.

    Given a user "ada"
    When I add the query "aadOptscim062020"
    And I patch "ada" with:
      """json
      [{"op": "replace", "path": "${plain}", "value": "ada lovelace ${tag}"}]
      """
    Then the status is 200
