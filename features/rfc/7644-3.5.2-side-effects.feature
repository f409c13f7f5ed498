@harm:data @rfc7644:3.5.2 @needs:patch
Feature: RFC 7644 §3.5.2 PATCH does all that it says, and no more

  Rule: Text is stored as it was sent

    @id:rfc.value.<type>-text-in-patch @must @rfc7643:2.3.1
    Scenario Outline: A PATCH of a <type> with accents and punctuation is refused or kept as it was sent
      Names with such characters are garbled when they are updated.

      Given a <type> "old"
      When I patch "old" with:
        """json
        [{"op": "replace", "path": "<attribute>", "value": "${tag} l'équipe r&d + 東京"}]
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "old" back shows:
        """json
        {"<attribute>": {"#ignoring-case": "${tag} l'équipe r&d + 東京"}}
        """

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.value.boolean-word-in-patch @must @harm:form @rfc7643:2.3.1
    Scenario: The word false is text where the attribute is a string
      Text that reads "false" is turned into a boolean, or refused.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "false"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": {"#ignoring-case": "false"}}
        """

    @id:rfc.patch.own-name-in-other-case @must @harm:sync @rfc7643:4.1.1
    Scenario: A user's own userName in another letter case is no conflict in a PATCH
      Once the directory corrects the case of a name, that update fails at every sync.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "userName", "value": "${ada.userName|upper}"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${ada.userName}"}}
        """

  @rfc7644:3.5.2.2
  Rule: A removal takes exactly its target

    @id:rfc.patch.remove-extension-attribute @must @needs:enterprise,optional:User.enterprise:department
    Scenario: Removing one attribute of an extension leaves its others
      A department that was cleared in the directory stays, or the employee number goes with it.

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
    @id:rfc.patch.remove-external-id @must @harm:form
    Scenario: Removing externalId is refused, or leaves it unassigned
      The user stays tied to a directory that has let go of them.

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

    @id:rfc.patch.remove-spares-longer-value @must @harm:form
    Scenario: A filter on the start of a value removes nothing
      An address is removed that the client did not name.

      Given a user "ada" with:
        """json
        {"emails": [
          {"value": "${ada.email}", "type": "work", "primary": true},
          {"value": "${tag}-home@${domain}", "type": "home"}
        ]}
        """
      When I patch "ada" with:
        """json
        [{"op": "remove", "path": "emails[value eq \"${tag}-home\"]"}]
        """
      Then reading "ada" back shows no change

  Rule: What a request does not name stays

    @id:rfc.patch.keeps-addresses @must @rfc7644:3.5.2.3
    Scenario: Patching another attribute leaves the user's postal address
      Every update of a profile erases the postal address.

      Given a user "ada" with:
        """json
        {"addresses": [{"type": "work", "locality": "leeds"}]}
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

    @id:rfc.patch.add-member-keeps-the-rest @must @rfc7644:3.5.2.1 @needs:groups
    Scenario: Adding a member leaves the user in its other groups, and the group with its externalId
      People lose one access whenever they are given another.

      Given a user "ada"
      And a group "dev" with the member "ada"
      And a group "ops" with:
        """json
        {"externalId": "${tag}-ops-ext"}
        """
      When I patch "ops" with:
        """json
        [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}]
        """
      Then the request succeeds
      And the rest applies provided that reading "ops" back shows exactly the member "ada"
      And reading "ops" back shows:
        """json
        {"externalId": "${tag}-ops-ext"}
        """
      And reading "dev" back shows exactly the member "ada"

    @id:rfc.patch.created-stays @must @harm:form @rfc7643:3.1
    Scenario: A PATCH leaves meta.created alone, and moves lastModified on
      An old account looks new, or a client that polls for changes misses this one.

      Given a user "ada"
      And the rest applies only if the response has "meta.created"
      And the rest applies only if the response has "meta.lastModified"
      And I wait for the clock to move on
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "countess ${tag}"}]
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"meta": {"created": {"#eq": "${ada.meta.created}"}, "lastModified": {"#gt": "${ada.meta.created}"}}}
        """

    @id:rfc.patch.excluded-members-stay @must @rfc7644:3.9 @needs:groups
    Scenario: Members that are left out of the answer to a PATCH stay in the group
      A server that loads the group without its members, and saves it so, takes away everyone's access.

      Given a user "ada"
      And a group "ops" with the member "ada"
      When I add the query "excludedAttributes=members"
      And I patch "ops" with:
        """json
        [{"op": "replace", "path": "displayName", "value": "${tag}-support"}]
        """
      Then the request succeeds
      And reading "ops" back shows exactly the member "ada"

  Rule: The last change of a membership stands

    @id:rfc.patch.member-leaves-and-returns @must @harm:access @rfc7644:3.5.2.1 @needs:groups
    Scenario: A member who is added again and then removed in one request has left, and can return
      Someone keeps access that was withdrawn, or cannot get it back.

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

    @id:rfc.patch.password-not-returned @must @harm:access
    Scenario: Neither the answer to a PATCH nor a search by POST holds the password
      Anyone who can read users, or a client's logs, gets their passwords.

      When I create a user "ada" with:
        """json
        {"password": "${password}"}
        """
      Then the server may decline with 400
      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\"", "count": 1}
        """
      Then if it succeeded, the response shows "Resources.0.password" as null
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "password", "value": "${otherPassword}"}]
        """
      Then the rest applies provided that the request succeeds
      And if the status is 200, the response shows "password" as null
