@rfc7644:3.5.2 @needs:patch @builds-on:rfc.patch.replace-attribute
Feature: RFC 7644 §3.5.2 PATCH does all that it says, and no more

  Rule: Text is stored as it was sent

    @id:rfc.value.<type>-text-in-patch @must @rfc7643:2.3.1 @covers:7643-2.3.1-unicode
    @builds-on:rfc.value.accents,rfc.value.other-scripts,rfc.value.apostrophe,rfc.value.ampersand,rfc.value.plus-and-percent
    @builds-on:rfc.value.<type>-text-in-put,<base> @fault:patch-strips-non-ascii,patch-html-escapes-values
    Scenario Outline: A PATCH with accents and punctuation in the name of a <type> is refused or kept as it was sent
      Given a <type> "old"
      When I patch "old" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "${tag} l'équipe r&d + 東京"}]
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "old" back shows:
        """json
        {"displayName": {"#ignoring-case": "${tag} l'équipe r&d + 東京"}}
        """

      Examples:
        | type  | base                                                                     |
        | user  |                                                                          |
        | group | rfc.value.user-text-in-patch,rfc.patch.rename-group,rfc.value.group-name |

    @id:rfc.value.boolean-word-in-patch @must @rfc7643:2.3.1 @covers:7643-2.3.1-unicode @fault:patch-takes-words-for-booleans
    Scenario: The word false is text where the attribute is a string
      A server that reads Entra ID's "False" as a boolean must do so for booleans only.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "false"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"displayName": {"#ignoring-case": "false"}}
        """

    @id:rfc.patch.own-name-in-other-case @must @rfc7643:4.1.1 @covers:7643-4.1.1-user-name-ignores-case
    @builds-on:rfc.patch.change-user-name,rfc.replace.own-name-in-other-case @fault:patch-recased-name-conflicts
    Scenario: A user's own userName in another letter case is no conflict in a PATCH
      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "userName", "value": "${ada.userName|upper}"}]
        """
      Then the request succeeds

  @rfc7644:3.5.2.2
  Rule: A removal takes exactly its target

    @id:rfc.patch.remove-extension-attribute @must @needs:enterprise,optional:User.enterprise:department
    @builds-on:rfc.patch.remove-attribute,rfc.patch.replace-extension-attribute @covers:7644-3.5.2.2-remove-single-valued
    @fault:patch-remove-skips-extension-text
    Scenario: Removing one attribute of an extension leaves its others
      Given a user "ada" with:
        """json
        {"${enterprise}": {"department": "tours", "employeeNumber": "71"}}
        """
      When I patch "ada" with:
        """json
        [{"op": "remove", "path": "${enterprise}:department"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"department": null}}
        """

    # A server may require externalId, and then refuses.
    @id:rfc.patch.remove-external-id @must @builds-on:rfc.patch.remove-attribute,rfc.patch.replace-external-id
    @covers:7644-3.5.2.2-remove-single-valued,7643-3.1-external-id-read-write @fault:patch-remove-skips-external-id
    Scenario: Removing externalId is refused, or leaves it unassigned
      Given a user "ada" with:
        """json
        {"externalId": "${tag}-old"}
        """
      When I patch "ada" with:
        """json
        [{"op": "remove", "path": "externalId"}]
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"externalId": null}
        """

    @id:rfc.patch.remove-spares-longer-value @must @builds-on:rfc.patch.remove-by-value,rfc.patch.remove-no-match,rfc.filter.eq-whole-value
    @covers:7644-3.5.2.2-remove-by-value @fault:patch-filter-matches-prefix
    Scenario: A filter on the start of a value removes nothing
      Given a user "ada" with:
        """json
        {"emails": [
          {"value": "${tag}-ada@${domain}", "type": "work", "primary": true},
          {"value": "${tag}-home@${domain}", "type": "home"}
        ]}
        """
      When I patch "ada" with:
        """json
        [{"op": "remove", "path": "emails[value eq \"${tag}-home\"]"}]
        """
      Then reading "ada" back shows no change

  Rule: What a request does not name stays

    @id:rfc.patch.keeps-addresses @must @rfc7644:3.5.2.3 @builds-on:rfc.user.addresses @covers:7644-3.5.2.3-replace-single-valued
    @fault:patch-drops-addresses
    Scenario: Patching a name leaves the user's postal address
      Given a user "ada" with:
        """json
        {"addresses": [{"type": "work", "locality": "leeds"}]}
        """
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "countess"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"displayName": "countess"}
        """

    @id:rfc.patch.add-member-keeps-the-rest @must @rfc7644:3.5.2.1 @needs:groups
    @builds-on:rfc.patch.add-member,rfc.patch.add-first-members @covers:7644-3.5.2.1-add-multi-valued,7643-4.2-members
    @fault:joining-one-group-leaves-others,patch-drops-group-external-id
    Scenario: Adding a member leaves the user in its other groups, and the group with its externalId
      People lose one access whenever they are given another.

      Given a user "ada"
      And a group "dev" with the member "ada"
      And a group "ops" with:
        """json
        {"externalId": "${tag}-ops"}
        """
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "dev" back shows exactly the member "ada"
      And reading "ops" back shows:
        """json
        {"externalId": "${tag}-ops"}
        """

  @needs:groups @builds-on:rfc.patch.add-member,rfc.patch.add-first-members,rfc.patch.remove-one-member,rfc.patch.remove-last-member
  Rule: The last change of a membership stands

    @id:rfc.patch.member-returns @must @rfc7644:3.5.2.1 @covers:7644-3.5.2.1-add-multi-valued @fault:removed-member-cannot-return
    Scenario: A member who was removed can be added again
      Given a user "ada"
      And a group "ops" with the member "ada"
      And I patch "ops" with:
        """json
        [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
        """
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.patch.add-then-remove @must @builds-on:rfc.patch.several-operations,rfc.patch.operations-in-order
    @covers:7644-3.5.2-sequential @fault:patch-removes-first
    Scenario: A member who is added and then removed in one request is not in the group
      Given a user "ada"
      And a group "ops"
      When I patch "ops" with:
        """json
        [
          {"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]},
          {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}
        ]
        """
      Then the request succeeds
      And reading "ops" back shows no members
