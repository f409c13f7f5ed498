# Only named attributes are expected to be absent, since a server may have others that it always returns.
@harm:form @rfc7644:3.9 @rfc7644:3.4.2.5
Feature: RFC 7644 §3.9 Choosing the attributes of a response

  @needs:User.name/returned=default,User.emails/returned=default
  Rule: attributes

    @id:rfc.attributes.read @must
    Scenario: attributes returns what it names, and leaves out other default attributes
      A client gets other attributes than it asked for.

      Given a user "ada"
      When I read "ada" with "attributes=userName"
      Then the request succeeds
      And the response matches:
        """json
        {"userName": "#present", "name": null, "emails": null}
        """

    @id:rfc.attributes.keeps-id @must
    Scenario: id is returned even when attributes does not name it
      A client cannot tell whose attributes it got.

      Given a user "ada"
      When I read "ada" with "attributes=userName"
      Then the request succeeds
      And the response shows "id" as "${ada.id}"

    @id:rfc.attributes.<case> @must @needs:User.name.givenName,User.name.familyName
    Scenario Outline: attributes takes <what>
      A client gets other attributes than it asked for.

      Given a user "ada"
      When I read "ada" with "attributes=<names>"
      Then the request succeeds
      And the response matches:
        """json
        <shown>
        """

      Examples:
        | case           | what                 | names           | shown                                                                     |
        | several        | several names        | userName,emails | {"userName": "#present", "emails": [{"value": "#present"}], "name": null} |
        | sub-attribute  | a sub-attribute      | name.givenName  | {"name": {"givenName": "#present", "familyName": null}, "emails": null}   |
        | part-of-values | a part of each value | emails.value    | {"emails": [{"value": "#present", "type": null}], "name": null}           |
        | ignores-case   | any letter case      | USERNAME        | {"userName": "#present", "emails": null}                                  |

    @id:rfc.attributes.two-parts @must @needs:User.name.givenName,User.name.familyName
    Scenario: Two sub-attributes of one attribute are both returned
      A client misses a part that it asked for.

      Given a user "ada"
      When I read "ada" with "attributes=name.givenName,name.familyName"
      Then the request succeeds
      And the response shows "name" as {"givenName": "#present", "familyName": "#present"}

    @id:rfc.attributes.core-urn @must @needs:User.name.givenName
    Scenario: attributes takes a name with the URN of the core schema
      A client that writes names in full gets other attributes than it asked for.

      Given a user "ada"
      When I read "ada" with "attributes=urn:ietf:params:scim:schemas:core:2.0:User:name"
      Then the request succeeds
      And the response matches:
        """json
        {"name": "#present", "emails": null}
        """

    @id:rfc.attributes.extension @must @needs:enterprise
    Scenario: attributes takes one attribute of an extension
      A client gets other attributes than it asked for.

      Given a user "ada" with:
        """json
        {"${enterprise}": {"department": "research", "employeeNumber": "${tag}"}}
        """
      When I read "ada" with "attributes=${enterprise}:department"
      Then the request succeeds
      And the response matches:
        """json
        {"${enterprise}": {"department": "research", "employeeNumber": null}, "emails": null}
        """

    # The filter is on an attribute that is not asked for, and must work all the same.
    @id:rfc.attributes.list @must @needs:User.name.givenName,filter
    Scenario: attributes applies to the users in a list
      A client gets other attributes than it asked for.

      Given a user "ada"
      When I list users with "attributes=name&filter=userName eq "${ada.userName}""
      Then the server may decline with 403
      And the server may decline with 400 "invalidFilter" or "sensitive"
      And the results are exactly "ada"
      And the response shows "Resources" as [{"name": "#present", "emails": null}]

  @needs:User.name/returned=default,User.emails/returned=default
  Rule: excludedAttributes

    @id:rfc.attributes.excluded @must @needs:User.name.givenName
    Scenario: excludedAttributes leaves out what it names, and keeps the other default attributes
      A client gets what it ruled out, or misses the rest.

      Given a user "ada"
      When I read "ada" with "excludedAttributes=emails"
      Then the request succeeds
      And the response matches:
        """json
        {"userName": "#present", "name": "#present", "emails": null}
        """

    @id:rfc.attributes.excluded-keeps-id @must
    Scenario: excludedAttributes has no effect on id
      A client cannot tell whose attributes it got.

      Given a user "ada"
      When I read "ada" with "excludedAttributes=id"
      Then the request succeeds
      And the response shows "id" as "${ada.id}"

    @id:rfc.attributes.excluded-<case> @must @needs:User.name.givenName,User.name.familyName
    Scenario Outline: excludedAttributes takes <what>
      A client gets what it ruled out, or misses the rest.

      Given a user "ada"
      When I read "ada" with "excludedAttributes=<names>"
      Then the request succeeds
      And the response matches:
        """json
        <shown>
        """

      Examples:
        | case          | what            | names          | shown                                                   |
        | several       | several names   | name,emails    | {"userName": "#present", "name": null, "emails": null}  |
        | sub-attribute | a sub-attribute | name.givenName | {"name": {"givenName": null, "familyName": "#present"}} |
        | ignores-case  | any letter case | EMAILS         | {"name": "#present", "emails": null}                    |

    @id:rfc.attributes.excluded-extension @must @needs:enterprise
    Scenario: excludedAttributes takes one attribute of an extension
      A client gets what it ruled out, or misses the rest.

      Given a user "ada" with:
        """json
        {"${enterprise}": {"department": "research", "employeeNumber": "${tag}"}}
        """
      When I read "ada" with "excludedAttributes=${enterprise}:department"
      Then the request succeeds
      And the response matches:
        """json
        {"${enterprise}": {"department": null, "employeeNumber": "${tag}"}, "emails": "#present"}
        """

    @id:rfc.attributes.excluded-list @must @needs:User.name.givenName,filter
    Scenario: excludedAttributes applies to the users in a list
      A client gets what it ruled out, or misses the rest.

      Given a user "ada"
      When I list users with "excludedAttributes=emails&filter=userName eq "${ada.userName}""
      Then the server may decline with 403
      And the server may decline with 400 "invalidFilter" or "sensitive"
      And the results are exactly "ada"
      And the response shows "Resources" as [{"name": "#present", "emails": null}]

  @needs:groups,Group.members/returned=default
  Rule: Groups

    Background:
      Given a user "ada"
      And a group "ops" with the member "ada"

    @id:rfc.attributes.group @must
    Scenario: attributes decides whether a group comes with its members
      A client fetches a large group that it did not want, or misses the members that it did.

      When I read "ops" with "attributes=displayName"
      Then the request succeeds
      And the response matches:
        """json
        {"displayName": "#present", "members": null}
        """
      When I read "ops" with "attributes=members"
      Then the request succeeds
      And the response shows "members" as [{"value": "${ada.id}"}]

    @id:rfc.attributes.excluded-members @must @harm:sync
    Scenario: A group can be read without its members, and keeps them
      Entra ID reads groups so, and each read of a large group is slow or loses its members.

      When I read "ops" with "excludedAttributes=members"
      Then the request succeeds
      And the response matches:
        """json
        {"displayName": "#present", "members": null}
        """
      And reading "ops" back shows exactly the member "ada"

    @id:rfc.attributes.excluded-members-list @must @harm:sync @needs:filter
    Scenario: Groups can be listed without their members
      Entra ID looks groups up so, and each lookup of a large group is slow.

      When I list groups with "excludedAttributes=members&filter=displayName eq "${ops.displayName}""
      Then the server may decline with 403
      And the server may decline with 400 "invalidFilter" or "sensitive"
      And the results are exactly "ops"
      And the response shows "Resources" as [{"displayName": "#present", "members": null}]

  @needs:User.name/returned=default,User.emails/returned=default
  Rule: Writes

    @id:rfc.attributes.<case> @must
    Scenario Outline: <parameter> shapes the answer to a POST, and not what is stored
      A client gets more than it asked for, or loses what it did not ask to see.

      When I add the query "<parameter>=<name>"
      And I create a user "ada"
      Then the request succeeds
      And the rest applies only if the response has "userName"
      And the response shows "emails" as null
      And reading "ada" back shows what was sent

      Examples:
        | case            | parameter          | name     |
        | create          | attributes         | userName |
        | excluded-create | excludedAttributes | emails   |

    @id:rfc.attributes.<case> @must
    Scenario Outline: <parameter> shapes the answer to a PUT, and not what is stored
      A client gets more than it asked for, or loses what it did not ask to see.

      Given a user "ada"
      When I add the query "<parameter>=<name>"
      And I replace "ada" with:
        """json
        {"name": {"familyName": "lovelace"}}
        """
      Then the request succeeds
      And if the status is 200, the response matches:
        """json
        {"userName": "#present", "emails": null}
        """
      And reading "ada" back shows what was sent

      Examples:
        | case             | parameter          | name     |
        | replace          | attributes         | userName |
        | excluded-replace | excludedAttributes | emails   |

    @id:rfc.attributes.<case> @must @needs:patch
    Scenario Outline: <parameter> shapes the answer to a PATCH, and not what is stored
      A client gets more than it asked for, or loses what it did not ask to see.

      Given a user "ada"
      When I add the query "<parameter>=<name>"
      And I patch "ada" with:
        """json
        [{"op": "replace", "path": "name.familyName", "value": "lovelace"}]
        """
      Then the request succeeds
      And if the status is 200, the response matches:
        """json
        {"userName": "#present", "emails": null}
        """
      And reading "ada" back shows:
        """json
        {"name": {"familyName": "lovelace"}, "emails": "#present"}
        """

      Examples:
        | case           | parameter          | name     |
        | patch          | attributes         | userName |
        | excluded-patch | excludedAttributes | emails   |
