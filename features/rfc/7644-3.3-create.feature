@rfc7644:3.3
Feature: RFC 7644 §3.3 Creating resources

  @id:rfc.create.user @must @covers:7644-3.3-post-creates @fault:create-is-not-stored
  Scenario: A new user can be read
    Nobody can be provisioned.

    When I create a user "ada"
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:rfc.create.group @must @covers:7644-3.3-post-creates,7643-4.2-members @fault:create-is-not-stored,group-needs-members
  Scenario: A new group without members can be read
    Identity providers create a group empty, and fill it afterwards.

    When I create a group "ops"
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": {"#ignoring-case": "${ops.displayName}"}, "members": null}
      """

  @id:rfc.create.group-with-members @must @rfc7644:3.3 @rfc7643:4.2 @builds-on:rfc.create.group
  @builds-on:rfc.response.group-schema.members-type
  @covers:7643-4.2-members,7643-4.2-members-value-is-id @fault:create-ignores-members,keeps-first-member-only,group-reads-hide-members
  Scenario: A group is created with its members
    People miss the access that the group should give them.

    Given users "ada" and "ben"
    When I create a group "ops" with:
      """json
      {"members": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}
      """
    Then the request succeeds
    And reading "ops" back shows exactly the members "ada" and "ben"

  @id:rfc.create.<type>-status @must @builds-on:rfc.create.<type>,<base> @covers:7644-3.3-status-201 @fault:create-answers-200
  Scenario Outline: Creating a <type> is answered with 201
    When I create a <type> "new"
    Then the status is 201

    Examples:
      | type  | base                   |
      | user  |                        |
      | group | rfc.create.user-status |

  @id:rfc.response.location-header @must @covers:7644-3.3-location-header,7644-3.3-meta-location
  @fault:no-location-header,location-names-endpoint
  Scenario: A 201 names the new resource in a Location header
    When I create a user "ada"
    Then every response keeps the rule "location-header"

  @id:rfc.response.created-body @should @covers:7644-3.3-body-is-resource @fault:create-has-no-body
  Scenario: A 201 holds the new resource
    Most clients take the new id from the body.

    When I create a user "ada"
    Then every response keeps the rule "created-body"

  @id:rfc.create.answer-is-complete @should @builds-on:rfc.response.created-body,rfc.user.emails @needs:User.emails
  @builds-on:rfc.response.user-schema.emails-type
  @covers:7644-3.3-body-is-resource @fault:create-answers-with-a-stub
  Scenario: The answer to a create shows what was stored
    When I create a user "ada"
    Then the rest applies only if the response has "id"
    And the response matches:
      """json
      {"emails": {"#includes": [{"value": {"#ignoring-case": "${ada.emails.0.value}"}}]}}
      """

  @id:rfc.create.without-<case> @must @builds-on:rfc.create.user @needs:optional:User.<attribute>
  @covers:7644-3.3-omitted-attributes,7643-2.2-default-optional @fault:demands-optional-attributes
  Scenario Outline: A user can be created without <attribute>, which /Schemas calls optional
    People for whom the directory has no such value cannot be provisioned.

    When I create a user "ada" without "<attribute>"
    Then the request succeeds

    Examples:
      | case         | attribute   |
      | name         | name        |
      | display-name | displayName |
      | emails       | emails      |
      | active       | active      |

  @id:rfc.create.null-value @should @rfc7644:3.3 @rfc7643:2.5 @builds-on:rfc.create.user @needs:optional:User.title
  @builds-on:rfc.replace.null-clears
  @covers:7644-3.3-null-clears,7643-2.5-null-equals-absent @fault:refuses-null,stores-null-as-text
  Scenario: null in a create leaves the attribute without a value
    When I create a user "ada" with:
      """json
      {"title": "#null"}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"title": {"#any": [null, ""]}}
      """

  @id:rfc.create.empty-array @should @rfc7644:3.3 @rfc7643:2.5 @builds-on:rfc.create.user @needs:optional:User.phoneNumbers
  @builds-on:rfc.replace.empty-array-clears
  @covers:7644-3.3-null-clears,7643-2.5-null-equals-absent @fault:refuses-empty-arrays
  Scenario: An empty array in a create leaves the attribute without values
    When I create a user "ada" with:
      """json
      {"phoneNumbers": []}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"phoneNumbers": null}
      """

  @id:rfc.create.empty-members @must @rfc7643:2.5 @builds-on:rfc.create.group @needs:Group.members
  @builds-on:rfc.replace.empty-array-clears
  @covers:7643-2.5-null-equals-absent @fault:refuses-empty-arrays
  Scenario: An empty array of members is the same as none
    When I create a group "ops" with:
      """json
      {"members": []}
      """
    Then the request succeeds
    And reading "ops" back shows no members

  # RFC 7643 §3.1 forbids the client to send an id, so a 400 has a source too.
  @id:rfc.create.<type>-id-ignored @must @rfc7644:3.3 @rfc7643:3.1 @builds-on:rfc.create.<type>,<base>
  @covers:7644-3.3-read-only-ignored,7643-3.1-id-not-from-client,7643-3.1-characteristics-prevail @fault:adopts-client-id
  Scenario Outline: A new <type> does not get the id that the client sent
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
      | type  | base                       |
      | user  |                            |
      | group | rfc.create.user-id-ignored |

  @id:rfc.create.existing-id @must @rfc7644:3.3 @rfc7643:3.1 @builds-on:rfc.create.user-id-ignored
  @covers:7644-3.3-read-only-ignored,7643-3.1-id-unique @fault:create-overwrites-by-id
  Scenario: A create that carries another user's id leaves that user alone
    One person's account is overwritten with another's details.

    Given a user "ada" with:
      """json
      {"displayName": "ada the first ${tag}"}
      """
    When I create a user "ben" with:
      """json
      {"id": "${ada.id}"}
      """
    Then reading "ada" back shows no change

  @id:rfc.create.meta-ignored @must @rfc7644:3.3 @rfc7643:3.1 @builds-on:rfc.create.user
  @covers:7644-3.3-read-only-ignored,7643-3.1-meta-ignored @fault:adopts-client-meta,create-refuses-read-only
  Scenario: meta in a create is ignored
    When I create a user "ada" with:
      """json
      {"meta": {"resourceType": "User", "created": "2001-02-03T04:05:06Z", "lastModified": "2001-02-03T04:05:06Z"}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"meta": {"created": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}, "lastModified": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}}}
      """

  @id:rfc.create.groups-ignored @must @rfc7644:3.3 @rfc7643:4.1.2 @builds-on:rfc.create.user @needs:User.groups
  @covers:7644-3.3-read-only-ignored,7643-4.1.2-groups-read-only @fault:user-groups-are-writable,create-refuses-read-only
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
