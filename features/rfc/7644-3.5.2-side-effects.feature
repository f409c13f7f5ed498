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
        {"${enterprise}": {"department": "tours", "employeeNumber": "${tag}-71"}}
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
    @builds-on:rfc.user.no-external-id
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
        [{"op": "replace", "path": "displayName", "value": "countess ${tag}"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"displayName": "countess ${tag}"}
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

    @id:rfc.patch.created-stays @must @rfc7643:3.1 @builds-on:rfc.meta.user-created-stays,rfc.meta.created-is-creation
    @builds-on:rfc.meta.last-modified,rfc.patch.replace-attribute
    @covers:7643-3.1-meta-created-fixed,7643-3.1-meta-last-modified @fault:patch-resets-created,patch-leaves-last-modified
    Scenario: A PATCH leaves meta.created alone, and moves lastModified on
      Given a user "ada"
      And the rest applies only if the response has "meta.created"
      And I wait for the clock to move on
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "countess ${tag}"}]
        """
      Then reading "ada" back shows:
        """json
        {"meta": {"created": {"#eq": "${ada.meta.created}"}, "lastModified": {"#any": [null, {"#gt": "${ada.meta.created}"}]}}}
        """

    @id:rfc.patch.excluded-members-stay @must @rfc7644:3.9 @needs:groups @builds-on:rfc.patch.rename-group
    @builds-on:rfc.attributes.patch,rfc.attributes.excluded-patch,rfc.patch.response-with-attributes
    @covers:7644-3.9-any-operation,7644-3.5.2.3-replace-single-valued @fault:patch-stores-narrowed-group
    Scenario: Members that are left out of the answer to a PATCH stay in the group
      A server that loads the group without its members, and saves it so, takes away everyone's access.

      Given a user "ada"
      And a group "ops" with the member "ada"
      When I add the query "excludedAttributes=members"
      And I patch "ops" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "${tag}-support"}]
        """
      Then reading "ops" back shows exactly the member "ada"

  Rule: The last change of a membership stands

    @id:rfc.patch.member-leaves-and-returns @must @rfc7644:3.5.2.1 @needs:groups
    @builds-on:rfc.patch.add-existing-member
    @builds-on:rfc.patch.add-member,rfc.patch.add-first-members,rfc.patch.remove-one-member,rfc.patch.remove-last-member
    @builds-on:rfc.patch.several-operations,rfc.patch.operations-in-order
    @covers:7644-3.5.2-sequential,7644-3.5.2.1-add-multi-valued @fault:patch-removes-first,removed-member-cannot-return
    Scenario: A member who is added again and then removed in one request has left, and can return
      Given a user "ada"
      And a group "ops" with the member "ada"
      When I patch "ops" with:
        """json
        [
          {"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]},
          {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}
        ]
        """
      Then the server may decline with 400 or 409
      And the request succeeds
      And reading "ops" back shows no members
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"

  @rfc7643:4.1.1
  Rule: A password goes in and never comes out

    @id:rfc.patch.password-not-returned @must @builds-on:rfc.response.password-never-returned
    @covers:7643-4.1.1-password-never-returned @fault:patch-echoes-password,searches-show-password
    Scenario: Neither the answer to a PATCH nor a search by POST holds the password
      When I create a user "ada" with:
        """json
        {"password": "${password}"}
        """
      Then the server may decline with 400
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "password", "value": "${otherPassword}"}]
        """
      Then if the status is 200, the response shows "password" as null
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\"", "count": 1}
        """
      Then if it succeeded, the response shows "Resources.0.password" as null
