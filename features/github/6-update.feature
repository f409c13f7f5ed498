@must @source:reference
Feature: GitHub changing a user

  @id:<profile>.put.replaces @behaviour:put
  Scenario: PUT stores the new values
    Given a user "ada"
    When I replace "ada" with:
      """json
      {"name": {"familyName": "Lovelace"}, "emails": [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}]}
      """
    Then the status is 200
    And the response shows "name.familyName" as "Lovelace"
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "Lovelace"}, "emails": [{"value": "${tag}-new@${domain}"}]}
      """

  @id:<profile>.put.removes-what-is-left-out @behaviour:put
  Scenario Outline: PUT removes what it leaves out
    Given a user "ada" with:
      """json
      <before>
      """
    When I replace "ada" without "<attribute>"
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      <after>
      """

    @profile:github-org,github-org-2020,github-enterprise-2020
    Examples:
      | attribute  | before                       | after                |
      | externalId | {"externalId": "${tag}-old"} | {"externalId": null} |

    @profile:github-emu,github-ghes
    Examples:
      | attribute       | before                              | after                          |
      | name.middleName | {"name": {"middleName": "Augusta"}} | {"name": {"middleName": null}} |

  # The organization's page demands these, though it lists no 400 for PUT.
  @id:<profile>.put.required @behaviour:put
  Scenario Outline: PUT without a required attribute is refused
    Given a user "ada"
    When I replace "ada" without "userName"
    Then the request is <refused>
    When I replace "ada" without "name.familyName"
    Then the request is <refused>
    When I replace "ada" without "emails"
    Then the request is <refused>
    And reading "ada" back shows no change

    @profile:github-org,github-emu,github-ghes
    Examples:
      | refused          |
      | refused with 400 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | refused |
      | refused |

  @id:<profile>.put.duplicate @profile:github-emu,github-ghes @behaviour:duplicate
  Scenario: PUT of another user's userName gives 409
    Given users "ada" and "ben"
    When I replace "ben" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the request is refused with 409
    And reading "ben" back shows no change

  @id:<profile>.patch.replace-path @behaviour:patch
  Scenario: PATCH replaces the attribute at a path, and answers with the user
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the status is 200
    And the response matches:
      """json
      {"id": "${ada.id}", "name": {"familyName": "Lovelace"}}
      """
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "Lovelace"}}
      """

  @id:<profile>.patch.replace-value @behaviour:patch
  Scenario: PATCH replaces the attributes in an object, with no path
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "value": {"userName": "${tag}-new@${domain}"}}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"userName": "${tag}-new@${domain}"}
      """

  @id:<profile>.patch.add-<case> @behaviour:patch
  Scenario Outline: PATCH adds an email <how>
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "add", <target>}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"value": "${ada.emails.0.value}", "primary": true}, {"value": "${tag}-2@${domain}"}]}
      """

    Examples:
      | case  | how          | target                                                                                         |
      | path  | at a path    | "path": "emails", "value": [{"value": "${tag}-2@${domain}", "type": "home", "primary": false}] |
      | value | with no path | "value": {"emails": [{"value": "${tag}-2@${domain}", "type": "home", "primary": false}]}       |

  @id:<profile>.patch.remove @behaviour:patch
  Scenario Outline: PATCH removes an optional attribute
    Given a user "ada" with:
      """json
      <before>
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "<attribute>"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      <after>
      """

    @profile:github-org,github-org-2020,github-enterprise-2020
    Examples:
      | attribute  | before                       | after                |
      | externalId | {"externalId": "${tag}-old"} | {"externalId": null} |

    @profile:github-emu,github-ghes
    Examples:
      | attribute       | before                              | after                          |
      | name.middleName | {"name": {"middleName": "Augusta"}} | {"name": {"middleName": null}} |

  @id:<profile>.patch.<case> @behaviour:patch
  Scenario Outline: A PATCH with <flaw> is refused
    Given a user "ada"
    When I patch "ada" with:
      """json
      <operations>
      """
    Then the request is <refused>
    And reading "ada" back shows no change

    @profile:github-org,github-emu,github-ghes @behaviour:malformed
    Examples:
      | case          | flaw          | operations                                                   | refused          |
      | no-operations | no operations | []                                                           | refused with 400 |
      | unknown-op    | another op    | [{"op": "move", "path": "name.familyName", "value": "King"}] | refused with 400 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | case          | flaw          | operations                                                   | refused |
      | no-operations | no operations | []                                                           | refused |
      | unknown-op    | another op    | [{"op": "move", "path": "name.familyName", "value": "King"}] | refused |

  @id:<profile>.patch.schemas-optional @profile:github-org @behaviour:patch-schemas
  Scenario: A PATCH needs no schemas
    Given a user "ada"
    When I patch "ada" with:
      """json
      {"Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "Lovelace"}}
      """

  @id:<profile>.patch.schemas-required @behaviour:patch-schemas
  Scenario Outline: A PATCH without schemas is refused
    Given a user "ada"
    When I patch "ada" with:
      """json
      {"Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]}
      """
    Then the request is <refused>
    And reading "ada" back shows no change

    @profile:github-emu
    Examples:
      | refused          |
      | refused with 400 |

    # These pages call schemas required, and then deactivate a user with a body that has none.
    @profile:github-ghes @should
    Examples:
      | refused          |
      | refused with 400 |

    @profile:github-org-2020,github-enterprise-2020 @should
    Examples: The pages of 2020 list no statuses
      | refused |
      | refused |

  # No status is documented. Enterprise Server's example has such a path, and the note above it wins.
  @id:<profile>.patch.filtered-path @behaviour:patch-filter
  Scenario: A path with a filter changes nothing
    A client that is tested against such a server may come to rely on what GitHub does not do.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "emails[type eq \"work\"].value", "value": "${tag}-new@${domain}"}]
      """
    Then if it was refused, the request is refused
    And reading "ada" back shows no change

  @id:<profile>.patch.duplicate @profile:github-emu,github-ghes @behaviour:duplicate
  Scenario: PATCH to another user's userName gives 409
    Given users "ada" and "ben"
    When I patch "ben" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${ada.userName}"}]
      """
    Then the request is refused with 409
    And reading "ben" back shows no change
