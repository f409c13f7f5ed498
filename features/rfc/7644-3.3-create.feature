@harm:sync @rfc7644:3.3
Feature: RFC 7644 §3.3 Creating resources

  @id:rfc.create.user @must
  Scenario: A new user can be read
    Nobody can be provisioned.

    When I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  # A server may have rules of its own for any of these, so the other scenarios go on with a user that it takes.
  @id:rfc.create.whole-user @should @rfc7644:3.3 @source:practice
  Scenario: A user can have a name, an externalId and an email address that is not the userName
    People cannot be provisioned until the customer changes which attributes the client sends.

    When I use the whole fixture
    And I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "#present"}
      """

  @id:rfc.create.group @must
  Scenario: A new group without members can be read
    Identity providers create a group empty, so no group can be provisioned.

    When I create a group "ops"
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}, "members": null}
      """

  @id:rfc.create.group-with-members @must @harm:data @rfc7644:3.3 @rfc7643:4.2
  Scenario: A group is created with its members
    People miss the access that the group should give them, or no client can see who has it.

    Given users "ada" and "ben"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

  @id:rfc.create.<type>-status @must
  Scenario Outline: Creating a <type> is answered with 201
    A client that waits for 201 takes the create for a failure, and sends it again.

    When I create a <type> "new"
    Then the status is 201

    Examples:
      | type  |
      | user  |
      | group |

  @id:rfc.response.location-header @must @harm:form
  Scenario: A 201 names the new resource in a Location header
    A client that takes the new address from the header does not get it.

    When I create a user "ada"
    Then every response keeps the rule "location-header"

  @id:rfc.response.created-body @should
  Scenario: A 201 holds the new resource
    Most clients take the new id from the body, and cannot update the resource without it.

    When I create a user "ada"
    Then every response keeps the rule "created-body"

  @id:rfc.create.answer-is-complete @should @harm:form @needs:User.emails @rfc7644:3.3 @source:practice
  Scenario: The answer to a create holds more than the id and the name
    A client that trusts the answer takes values for lost.

    When I create a user "ada"
    Then the rest applies only if the response has "id"
    And the response matches:
      """json
      {"emails": {"#includes": [{"value": {"#ignoring-case": "${ada.email}"}}]}}
      """

  @id:rfc.create.without-<case> @must @needs:optional:User.<attribute>
  Scenario Outline: A user can be created without <attribute>, which /Schemas calls optional
    People for whom the directory has no such value cannot be provisioned.

    When I create a user "ada" without "<attribute>"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": "#present"}
      """

    Examples:
      | case         | attribute   |
      | name         | name        |
      | display-name | displayName |
      | emails       | emails      |
      | active       | active      |

  @id:rfc.create.null-value @should @rfc7644:3.3 @rfc7643:2.5
  Scenario: null in a create leaves the attribute without a value
    People for whom the client sends null cannot be provisioned, or get the word as a value.

    When I create a user "ada" with:
      """json
      {"${otherPlain}": "#null"}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"${otherPlain}": {"#any": [null, ""]}}
      """

  @id:rfc.create.empty-array @should @rfc7644:3.3 @rfc7643:2.5 @needs:optional:User.phoneNumbers
  Scenario: An empty array in a create leaves the attribute without values
    People for whom the client sends an empty list cannot be provisioned.

    When I create a user "ada" with:
      """json
      {"phoneNumbers": []}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"phoneNumbers": null}
      """

  @id:rfc.create.empty-members @must @rfc7643:2.5 @needs:Group.members
  Scenario: An empty array of members is the same as none
    Clients that send an empty list with a new group cannot create it.

    When I create a group "ops" with:
      """json
      {"members": []}
      """
    Then the request succeeds
    And reading "ops" back shows no members

  # RFC 7643 §3.1 forbids the client to send an id, so a 400 has a source too.
  @id:rfc.create.<type>-id-ignored @must @harm:form @rfc7644:3.3 @rfc7643:3.1
  Scenario Outline: A new <type> does not get the id that the client sent
    A client chooses ids, which can then collide or be reused.

    When I create a <type> "new" with:
      """json
      {"id": "${unknownId}"}
      """
    Then if it was refused, the status is 400
    And if it succeeded, reading "new" back shows:
      """json
      {"id": {"#not": "${unknownId}"}}
      """

    Examples:
      | type  |
      | user  |
      | group |

  @id:rfc.create.existing-id @must @harm:data @rfc7644:3.3 @rfc7643:3.1
  Scenario: A create that carries another user's id leaves that user alone
    One person's account is overwritten with another's details.

    Given a user "ada"
    And I read "ada"
    When I create a user "ben" with:
      """json
      {"id": "${ada.id}"}
      """
    Then reading "ada" back shows no change

  @id:rfc.create.meta-ignored @must @harm:form @rfc7644:3.3 @rfc7643:3.1
  Scenario: meta in a create is ignored
    A client can falsify when an account was made, or is told that it did.

    When I create a user "ada" with:
      """json
      {"meta": {"resourceType": "User", "created": "2001-02-03T04:05:06Z", "lastModified": "2001-02-03T04:05:06Z"}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"meta": {"created": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}, "lastModified": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}}}
      """
    And the rest applies only if the response has "id"
    And the response matches:
      """json
      {"meta": {"created": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}, "lastModified": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}}}
      """

  @id:rfc.create.groups-ignored @must @harm:access @rfc7644:3.3 @rfc7643:4.1.2 @needs:User.groups
  Scenario: groups in a new user is ignored
    Whoever may create users can also put them into any group.

    Given a group "ops"
    When I create a user "ada" with:
      """json
      {"groups": [{"value": "${ops.id}"}]}
      """
    Then the request succeeds
    And reading "ops" back shows no members
    And reading "ada" back shows:
      """json
      {"groups": {"#excludes": [{"value": "${ops.id}"}]}}
      """
