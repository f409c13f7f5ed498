@profile:wso2 @source:client @harm:access
Feature: WSO2

  It keeps no ids, so it looks a user or a group up before every change.

  # RFC 7644 wants the value in quotes.
  @id:wso2.lookup.<case> @must
  Scenario Outline: <what> is found by "<attribute> Eq" and a value without quotes
    <impact>

    Given a <type> "other"
    And a <type> "one" with:
      """json
      {"<attribute>": "<value>"}
      """
    When I add the query "startIndex=1&count=1"
    And I filter <type>s by <attribute> Eq <value>
    Then the results are exactly "one"

    @quick
    Examples:
      | case | what   | type | attribute | value                | impact                                                                            |
      | user | A user | user | userName  | ${tag}-one@${domain} | Nobody can be updated, deleted or put in a group, so leavers keep their accounts. |

    Examples:
      | case         | what                             | type  | attribute   | value              | impact                                                                       |
      | group        | A group                          | group | displayName | ${tag}-one         | No group can be changed or deleted, so its members keep their access.        |
      | spaced-group | A group with a space in its name | group | displayName | ${tag} field sales | Such a group cannot be changed or deleted, so its members keep their access. |

  @id:wso2.user.password @should @harm:sync
  Scenario: A user is created with a password
    Where WSO2 is set to send passwords, nobody gets an account.

    When I create a user "ada" with:
      """json
      {"password": "${password}"}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # It decodes the answer to every update. What it does with none was not seen.
  @id:wso2.user.<case>-answer @should @harm:sync
  Scenario Outline: The <method> of a user is answered with the user
    WSO2 is likely to report the update as failed, although it was made.

    Given a user "ada"
    When I <send> "ada" with:
      """json
      <body>
      """
    Then the status is 200 or 201
    And the response shows "userName" as "#string"

    Examples:
      | case | method | send    | body                                 |
      | put  | PUT    | replace | {"name": {"familyName": "lovelace"}} |

    @needs:patch
    Examples:
      | case  | method | send  | body                                                                |
      | patch | PATCH  | patch | [{"op": "replace", "path": "name.familyName", "value": "lovelace"}] |

  @should @needs:patch
  Rule: With the PATCH setting, which is off by default

    @id:wso2.patch.user @harm:data
    Scenario: A part of the name and the whole list of emails are replaced
      With the PATCH setting, the application keeps the old values.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [
          {"op": "replace", "path": "name.familyName", "value": "lovelace"},
          {"op": "replace", "path": "emails", "value": [{"value": "${tag}-new.mail@${domain}", "type": "work", "primary": true}]}
        ]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"name": {"familyName": "lovelace", "formatted": "#anything"}, "displayName": "#anything", "emails": [{"value": "${tag}-new.mail@${domain}"}]}
        """

    @id:wso2.patch.group @needs:groups
    Scenario: One request renames a group, adds a member and removes another by a filter
      With the PATCH setting, people keep access that was taken from them, or do not get it.

      Given users "ada" and "ben"
      And a group "ops" with the member "ada"
      When I patch "ops" with:
        """json
        [
          {"op": "replace", "path": "displayName", "value": "${tag}-platform"},
          {"op": "add", "path": "members", "value": [{"value": "${ben.id}", "display": "${ben.userName}"}]},
          {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}
        ]
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": "${tag}-platform"}
        """
      And reading "ops" back shows exactly the member "ben"
