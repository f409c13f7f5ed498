@source:protocol @harm:access
Feature: Okta: deactivating and reactivating users

  Okta never deletes a user. Catalogue integrations set active by PATCH, and wizard integrations by PUT.

  @id:okta.deactivate.<dialect> @must @dialect:<dialect>
  Scenario Outline: <how> deactivates a user, who can still be read
    Leavers keep their access, or their account vanishes and cannot be restored.

    Given a user "ada" with:
      """json
      {"active": true}
      """
    When I <send> with:
      """json
      <off>
      """
    Then the status is 200 or 204
    And reading "ada" back shows only this change:
      """json
      {"active": false}
      """
    And if the status is 200, the response shows "active" as false

    Examples:
      | dialect   | how                    | send           | off                                             |
      | catalogue | A PATCH without a path | patch "ada"    | [{"op": "replace", "value": {"active": false}}] |
      | wizard    | A PUT                  | put "ada" back | {"active": false}                               |

  # Okta labels every body like this. Few rows do, so that a fault here hides no other.
  @id:okta.leaver.charset.<dialect> @must @source:spec-test @rfc7644:8.1 @dialect:<dialect>
  Scenario Outline: <how> that is labelled with a charset deactivates a user
    Leavers keep their access, because the server does not read Okta's request.

    Given a user "ada"
    When I add the header "Content-Type: application/scim+json; charset=utf-8"
    And I <send> "ada" with:
      """json
      <off>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false}
      """

    Examples:
      | dialect   | how     | send    | off                                             |
      | catalogue | A PATCH | patch   | [{"op": "replace", "value": {"active": false}}] |
      | wizard    | A PUT   | replace | {"id": "${ada.id}", "active": false}            |

  @id:okta.leaver.with-rename.wizard @must @source:protocol @rfc7644:3.5.1 @dialect:wizard
  Scenario: One PUT renames and deactivates a user
    Leavers whose sign-in name is changed as they go keep their access, or keep the name from its next holder.

    Given a user "ada"
    When I put "ada" back with:
      """json
      {"active": false, "userName": "${tag}-left@${domain}"}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"active": false, "userName": "${tag}-left@${domain}", "emails": "#anything"}
      """

  @id:okta.inactive.found.<dialect> @must @dialect:<dialect> @harm:sync
  Scenario Outline: An inactive user is found by userName
    Someone who comes back is not recognised, and creating them again fails as a duplicate.

    Given a user "ada"
    And I <send> with:
      """json
      <off>
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${ada.userName}"
    Then the results are exactly "ada"
    And the response shows "Resources.0.active" as false

    Examples:
      | dialect   | send           | off                                             |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"active": false}}] |
      | wizard    | put "ada" back | {"active": false}                               |

  @id:okta.reactivate.<dialect> @must @source:protocol @source:guide @dialect:<dialect> @harm:sync
  Scenario Outline: An inactive user is reactivated
    People who come back stay locked out.

    Given a user "ada"
    And I <send> with:
      """json
      <off>
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I <send> with:
      """json
      <on>
      """
    Then the status is 200 or 204
    And reading "ada" back shows only this change:
      """json
      {"active": true}
      """

    Examples:
      | dialect   | send           | off                                             | on                                             |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"active": false}}] | [{"op": "replace", "value": {"active": true}}] |
      | wizard    | put "ada" back | {"active": false}                               | {"active": true}                               |

  @id:okta.inactive.update.<dialect> @must @dialect:<dialect>
  Scenario Outline: An update leaves an inactive user inactive
    Leavers get their access back with the next change to their profile.

    Given a user "ada"
    And I <send> with:
      """json
      <off>
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I put "ada" back with:
      """json
      {"name": {"familyName": "lovelace"}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"active": false, "name": {"familyName": "lovelace"}}
      """

    Examples:
      | dialect   | send           | off                                             |
      | catalogue | patch "ada"    | [{"op": "replace", "value": {"active": false}}] |
      | wizard    | put "ada" back | {"active": false}                               |

  # RFC 7643 §3.1 leaves the uniqueness of externalId to the client. Reviving the old account passes too.
  @id:okta.inactive.external-id.catalogue @should @source:report-rehire @dialect:catalogue @harm:sync
  Scenario: Someone who comes back under a new userName can be created
    The person is stuck: Okta finds nobody by the new name, and its create collides with the inactive account.

    Given a user "ada"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"active": false}}]
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I create a user "returner" with:
      """json
      {"externalId": "${ada.externalId}"}
      """
    Then the request succeeds
    And reading "returner" back shows:
      """json
      {"userName": {"#ignoring-case": "${returner.userName}"}, "active": true}
      """
