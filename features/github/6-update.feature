@must @source:reference @harm:data
Feature: GitHub changing a user

  @id:<profile>.put.replaces @behaviour:put
  Scenario: PUT stores the new values
    A new name or address never arrives, and the client is not told.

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

  # The organization may make a formatted name of its own.
  @id:<profile>.put.removes-what-is-left-out @behaviour:put
  Scenario Outline: PUT removes what it leaves out
    A value that was deleted at the identity provider stays for ever.

    Given a user "ada" with:
      """json
      <before>
      """
    When I replace "ada" with:
      """json
      <change>
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      <after>
      """

    @profile:github-org
    Examples:
      | before                                  | change                        | after                                             |
      | {"name": {"formatted": "Dr Ada Quill"}} | {"name": {"formatted": null}} | {"name": {"formatted": {"#not": "Dr Ada Quill"}}} |

    @profile:github-emu,github-ghes
    Examples:
      | before                              | change                         | after                          |
      | {"name": {"middleName": "Augusta"}} | {"name": {"middleName": null}} | {"name": {"middleName": null}} |

  @id:<profile>.put.removes-what-is-left-out @profile:github-org-2020,github-enterprise-2020 @behaviour:put
  Scenario: PUT removes an email that it leaves out
    An address that was deleted at the identity provider stays for ever.

    Given a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-1@${domain}", "type": "work", "primary": true}, {"value": "${tag}-2@${domain}", "type": "home", "primary": false}]}
      """
    When I replace "ada" with:
      """json
      {"emails": [{"value": "${tag}-1@${domain}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [{"value": "${tag}-1@${domain}"}]}
      """

  # The organization's page demands these, though it lists no 400 for PUT.
  @id:<profile>.put.required @behaviour:put @harm:form
  Scenario Outline: PUT without a required attribute is refused
    A client that sends only what has changed works here, and fails on GitHub.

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

  @id:<profile>.put.requires-<case> @behaviour:put @harm:form
  Scenario Outline: PUT without <attribute> is refused
    A client that leaves it out works here, and may fail on GitHub.

    Given a user "ada"
    When I replace "ada" without "<attribute>"
    Then the request is <refused>
    And reading "ada" back shows no change

    @profile:github-org
    Examples:
      | case | attribute | refused          |
      | name | name      | refused with 400 |

    @profile:github-emu,github-ghes
    Examples:
      | case        | attribute  | refused          |
      | schemas     | schemas    | refused with 400 |
      | active      | active     | refused with 400 |
      | external-id | externalId | refused with 400 |

    @profile:github-ghes
    Examples:
      | case         | attribute   | refused          |
      | display-name | displayName | refused with 400 |

    @profile:github-emu @should
    Examples: A published client sends none
      | case         | attribute   | refused          |
      | display-name | displayName | refused with 400 |

    @profile:github-org-2020,github-enterprise-2020
    Examples: The pages of 2020 list no statuses
      | case    | attribute | refused |
      | schemas | schemas   | refused |
      | name    | name      | refused |

  @id:<profile>.put.duplicate @profile:github-emu,github-ghes @behaviour:duplicate @harm:access
  Scenario: PUT of another user's userName gives 409
    Sign-in goes by userName, so one person may land in another's account.

    Given users "ada" and "ben"
    When I replace "ben" with:
      """json
      {"userName": "${ada.userName}"}
      """
    Then the request is refused with 409
    And reading "ben" back shows no change

  @id:<profile>.patch.replace-path @behaviour:patch
  Scenario: PATCH replaces the attribute at a path, and answers with the user
    A change at the identity provider never arrives.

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
    A change in the form that the page shows never arrives.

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
    A new address never arrives, or takes the place of the first.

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

    @profile:github-org,github-org-2020,github-enterprise-2020
    Examples:
      | case  | how          | target                                                                                         |
      | path  | at a path    | "path": "emails", "value": [{"value": "${tag}-2@${domain}", "type": "home", "primary": false}] |
      | value | with no path | "value": {"emails": [{"value": "${tag}-2@${domain}", "type": "home", "primary": false}]}       |

    @profile:github-emu,github-ghes @should
    Examples: These pages give the type of value as string
      | case  | how          | target                                                                                         |
      | path  | at a path    | "path": "emails", "value": [{"value": "${tag}-2@${domain}", "type": "home", "primary": false}] |
      | value | with no path | "value": {"emails": [{"value": "${tag}-2@${domain}", "type": "home", "primary": false}]}       |

  @id:<profile>.patch.remove @behaviour:patch
  Scenario Outline: PATCH removes an optional attribute
    A value that was deleted at the identity provider stays for ever.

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

    @profile:github-org
    Examples: The organization may make a formatted name of its own
      | attribute      | before                                  | after                                             |
      | name.formatted | {"name": {"formatted": "Dr Ada Quill"}} | {"name": {"formatted": {"#not": "Dr Ada Quill"}}} |

    @profile:github-org-2020,github-enterprise-2020 @should
    Examples: The only optional attribute here links the SAML identity, so a server may guard it
      | attribute  | before                       | after                |
      | externalId | {"externalId": "${tag}-old"} | {"externalId": null} |

    @profile:github-emu,github-ghes
    Examples:
      | attribute       | before                              | after                          |
      | name.middleName | {"name": {"middleName": "Augusta"}} | {"name": {"middleName": null}} |

  @id:<profile>.patch.<case> @behaviour:patch @harm:form
  Scenario Outline: A PATCH with <flaw> is refused
    A client with such a mistake is not told of it.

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

  @id:<profile>.patch.schemas-optional @profile:github-org @behaviour:patch-schemas @harm:sync
  Scenario: A PATCH needs no schemas
    Every PATCH that is copied from the page fails, the one that deactivates included.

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

  @id:<profile>.patch.schemas-required @behaviour:patch-schemas @harm:form
  Scenario Outline: A PATCH without schemas is refused
    A client that leaves it out works here, and may fail on GitHub.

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

  # No status is documented.
  @id:<profile>.patch.filtered-path @behaviour:patch-filter @harm:form @quick
  Scenario Outline: A path with a filter changes nothing
    A client that is tested against such a server may come to rely on what GitHub does not do.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "<path>", "value": "${tag}-new@${domain}"}]
      """
    Then if it was refused, the request is refused
    And reading "ada" back shows no change

    @profile:github-org,github-org-2020,github-enterprise-2020
    Examples:
      | path                           |
      | emails[type eq \"work\"].value |

    @profile:github-emu,github-ghes @should
    Examples: A note rules such paths out, and the example below it has one
      | path                           |
      | emails[type eq \"work\"].value |

  @id:<profile>.patch.two-operations @profile:github-emu,github-ghes @behaviour:patch
  Scenario: PATCH applies both of two operations
    Of two changes that are made at once, one is lost.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "The Countess"}, {"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"displayName": "The Countess", "name": {"familyName": "Lovelace"}}
      """

  # Each page's answer to its example shows no change, so these only warn.
  @id:<profile>.patch.example @should @behaviour:patch
  Scenario Outline: The page's own PATCH, <what>, is applied
    A client that copies the page's example fails, or loses its change.

    Given a user "ada"
    When I patch "ada" with:
      """json
      <body>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      <after>
      """

    @profile:github-org
    Examples:
      | what                        | after                           | body                                                                          |
      | of displayName with no path | {"displayName": "The Countess"} | {"Operations": [{"op": "replace", "value": {"displayName": "The Countess"}}]} |

    @profile:github-emu,github-ghes
    Examples:
      | what                             | after                            | body                                                                                                                                                        |
      | of a name beside a filtered path | {"name": {"familyName": "King"}} | [{"op": "replace", "path": "emails[type eq 'work'].value", "value": "${tag}-new@${domain}"}, {"op": "replace", "path": "name.familyName", "value": "King"}] |

  @id:<profile>.patch.duplicate @profile:github-emu,github-ghes @behaviour:duplicate @harm:access
  Scenario: PATCH to another user's userName gives 409
    Sign-in goes by userName, so one person may land in another's account.

    Given users "ada" and "ben"
    When I patch "ben" with:
      """json
      [{"op": "replace", "path": "userName", "value": "${ada.userName}"}]
      """
    Then the request is refused with 409
    And reading "ben" back shows no change
