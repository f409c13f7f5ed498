@source:tutorial @harm:access
Feature: Entra ID: disabling, restoring and deleting users

  # The compliance page shows the string, and the tutorial the boolean.
  @id:entra.<case>.<id> @must @source:compatibility @source:tutorial @dialect:<dialect>
  Scenario Outline: "<op>" of active with <value> disables a user, who can still be read
    Leavers keep their access, or their account vanishes and cannot be restored.

    Given a user "ada" with:
      """json
      {"active": true}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "active", "value": <value>}]
      """
    Then the status is 200 or 204
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """

    Examples:
      | case              | id      | dialect          | flag             | op      | value   |
      | disable           | default | default          |                  | Replace | false   |
      | disable-by-string | default | default          |                  | Replace | "False" |
      | disable           | flagged | aadOptscim062020 | aadOptscim062020 | replace | false   |

    @should @source:report-add-active
    Examples:
      | case           | id      | dialect | flag | op  | value   |
      | disable-by-add | default | default |      | Add | "False" |

    @should @source:report-small-false
    Examples:
      | case                    | id      | dialect | flag | op      | value   |
      | disable-by-small-string | default | default |      | Replace | "false" |

  @id:entra.enable-again.default @should @source:report-still-active @dialect:default @harm:sync
  Scenario: Enabling a user who is enabled succeeds, and changes nothing
    Entra ID repeats this request, so the failures pile up until it puts the whole job in quarantine.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "Replace", "path": "active", "value": true}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true}
      """

  @id:entra.disable.with-changes.<id> @must @dialect:<dialect>
  Scenario Outline: A user is disabled in the same request as another change
    Leavers whose profile changes in the same cycle keep their access, or the change is lost.

    Given a user "ada"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [{"op": "<op>", "path": "${plain}", "value": "ada (left) ${tag}"}, {"op": "<op>", "path": "active", "value": <off>}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false, "${plain}": "ada (left) ${tag}", "name": {"formatted": "#anything"}}
      """

    Examples:
      | id      | dialect          | flag             | op      | off     |
      | default | default          |                  | Replace | "False" |
      | flagged | aadOptscim062020 | aadOptscim062020 | replace | false   |

  # Deleting someone in the directory puts their object id before their sign-in name, until they are restored.
  @id:entra.disable.with-rename.<id> @must @source:report-soft-delete @rfc7644:3.5.2 @dialect:<dialect>
  Scenario Outline: One request renames and disables a user, and another undoes both
    People who were deleted in the directory keep their access, or stay locked out when they are restored.

    Given a user "ada"
    And I define "deleted" as "5f0c2b7e9d1a4c63b8e47a90d2f6135c${ada.userName}"
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [<delete>]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false, "userName": "${deleted}", "emails": "#anything"}
      """
    When I add the query "<flag>"
    And I patch "ada" with:
      """json
      [<restore>]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": true, "userName": "${ada.userName}", "emails": "#anything"}
      """
    When I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"

    Examples:
      | id      | dialect          | flag             | delete                                                                                                              | restore                                                                                                                 |
      | default | default          |                  | {"op": "Replace", "path": "userName", "value": "${deleted}"}, {"op": "Replace", "path": "active", "value": "False"} | {"op": "Replace", "path": "userName", "value": "${ada.userName}"}, {"op": "Replace", "path": "active", "value": "True"} |
      | flagged | aadOptscim062020 | aadOptscim062020 | {"op": "replace", "path": "active", "value": false}, {"op": "replace", "value": {"userName": "${deleted}"}}         | {"op": "replace", "value": {"active": true, "userName": "${ada.userName}"}}                                             |

  # A whole body, so that it is sent whatever /Schemas declares. These three are in the default mapping.
  @id:entra.disable.with-undeclared.default @should @source:report-undeclared @dialect:default
  Scenario: A user is disabled along with changes to a title, a language and a department, declared or not
    A leaver keeps their access because of one mapped attribute that the application does not keep.

    Given a user "ada"
    When I patch "ada" with:
      """json
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": [
        {"op": "Add", "path": "title", "value": "former engineer"},
        {"op": "Add", "path": "preferredLanguage", "value": "en-US"},
        {"op": "Add", "path": "${enterprise}:department", "value": "alumni"},
        {"op": "Replace", "path": "active", "value": false}
      ]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """

  Rule: A disabled user is still there

    @id:entra.disabled.found.<id> @must @dialect:<dialect> @harm:sync
    Scenario Outline: A disabled user is found by userName
      Someone who comes back is not recognised, and creating them again fails as a duplicate.

      Given a user "ada"
      And I add the query "<flag>"
      And I patch "ada" with:
        """json
        [{"op": "<op>", "path": "active", "value": false}]
        """
      And reading "ada" back shows:
        """json
        {"active": false}
        """
      When I filter users by userName eq "${ada.userName}"
      Then the results are exactly "ada"
      And the response shows "Resources.0.active" as false

      Examples:
        | id      | dialect          | flag             | op      |
        | default | default          |                  | Replace |
        | flagged | aadOptscim062020 | aadOptscim062020 | replace |

    @id:entra.disabled.<case>.<id> @must @harm:<harm> @dialect:<dialect>
    Scenario Outline: <title>
      <impact>

      Given a user "ada"
      And I add the query "<flag>"
      And I patch "ada" with:
        """json
        [{"op": "<op>", "path": "active", "value": false}]
        """
      And reading "ada" back shows:
        """json
        {"active": false}
        """
      When I add the query "<flag>"
      And I patch "ada" with:
        """json
        [{"op": "<op>", "path": "<path>", "value": <value>}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": <active>, "<path>": <after>}
        """

      Examples:
        | case    | id      | dialect          | flag             | op      | path     | value        | after        | active | harm   | title                                     | impact                                                               |
        | restore | default | default          |                  | Replace | active   | "True"       | true         | true   | sync   | "True" restores a disabled user           | People who come back stay locked out.                                |
        | restore | flagged | aadOptscim062020 | aadOptscim062020 | replace | active   | true         | true         | true   | sync   | true restores a disabled user             | People who come back stay locked out.                                |
        | update  | default | default          |                  | Replace | ${plain} | "${tag}-new" | "${tag}-new" | false  | access | An update leaves a disabled user disabled | Leavers get their access back with the next change to their profile. |
        | update  | flagged | aadOptscim062020 | aadOptscim062020 | replace | ${plain} | "${tag}-new" | "${tag}-new" | false  | access | An update leaves a disabled user disabled | Leavers get their access back with the next change to their profile. |

  Rule: A deleted user is gone

    @id:entra.delete.user @must @source:tutorial @source:cycles
    Scenario: A deleted user can no longer be read, and others stay
      People who were deleted from the directory for good keep their account and their data.

      Given users "ada" and "ben"
      When I delete "ada"
      Then the request succeeds
      And "ada" is gone
      And reading "ben" back shows no change

    @id:entra.delete.not-found @must @source:cycles @rfc7644:3.6 @harm:sync
    Scenario: A deleted user is no longer found by userName
      Someone who is hired again is tied to the deleted account, so every update of them fails.

      Given a user "ada"
      And I delete "ada"
      And "ada" is gone
      When I filter users by userName eq "${ada.userName}"
      Then the status is 200 or 404
      And if it succeeded, there are no results

    @id:entra.delete.name-is-free @should @source:cycles @rfc7644:3.6 @harm:sync
    Scenario: The userName of a deleted user can be used again
      Someone who is hired again is stuck: no query finds them, and creating them is refused.

      Given a user "ada"
      And I delete "ada"
      And "ada" is gone
      When I create a user "ada"
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"active": true}
        """

    # The validator has these as previews.
    @id:entra.delete.<type>-twice @should @source:validator @harm:form
    Scenario Outline: Deleting a <type> twice gives 404
      Microsoft's validator flags it, and the provisioning log shows a deletion that did not happen.

      Given a <type> "old"
      And I delete "old"
      When I delete "old"
      Then the status is 404

      Examples:
        | type  |
        | user  |
        | group |

    @id:entra.delete.unknown-id @should @source:validator @harm:form
    Scenario: Deleting a user who never existed gives 404
      Microsoft's validator flags it, and the provisioning log shows a deletion that did not happen.

      When I send DELETE /Users/${unknownId}
      Then the status is 404
