@harm:form @rfc7644:4
Feature: RFC 7644 §4 Discovery endpoints

  # A missing endpoint is one finding. What reads it has @needs, and is then unsupported.
  @must
  Rule: The three endpoints answer

    @id:rfc.discovery.config @quick
    Scenario: /ServiceProviderConfig is there
      Clients cannot learn which features to use.

      When I send GET /ServiceProviderConfig
      Then the status is 200

    @id:rfc.discovery.resource-types @quick
    Scenario: /ResourceTypes is there
      Clients cannot learn which resources the server has.

      When I send GET /ResourceTypes
      Then the status is 200

    @id:rfc.discovery.schemas @quick
    Scenario: /Schemas is there
      Clients cannot learn which attributes to map.

      When I send GET /Schemas
      Then the status is 200

  @must
  Rule: They list what the server has

    @id:rfc.discovery.lists-<case> @needs:<needs>
    Scenario Outline: /ResourceTypes lists <case> at their standard endpoint
      A client that relies on discovery does not provision <case>.

      When I send GET <endpoint>?count=1
      Then the server may decline with 400, 403, 404, 405 or 501
      When I send GET /ResourceTypes
      Then the server may decline with 400, 401, 403, 404, 405 or 501
      And the response shows "Resources" as {"#includes": [{"endpoint": {"#regex": "(^|/)<type>s/?$"}, "schema": {"#ignoring-case": "urn:ietf:params:scim:schemas:core:2.0:<type>"}}]}

      Examples:
        | case   | type  | endpoint | needs          |
        | users  | User  | /Users   |                |
        | groups | Group | /Groups  | resource-types |

    @id:rfc.discovery.schema-listed.<type> @rfc7643:6 @needs:resource-types @each:resource-type
    Scenario: /Schemas lists the schema of the type <type>
      A client cannot learn which attributes this type has.

      When I send GET /Schemas
      Then the server may decline with 400, 401, 403, 404, 405 or 501
      And the response shows "Resources" as {"#includes": [{"id": {"#ignoring-case": "<schema>"}}]}

    @id:rfc.discovery.endpoint-answers.<type> @rfc7643:6 @needs:resource-types @each:resource-type
    Scenario: The endpoint declared for the type <type> is there
      A client that relies on discovery asks for an address that does not exist.

      # A server may refuse to list everything (§3.4.2.1), so only a missing route fails.
      When I send GET ${base}<endpoint>?count=1
      Then the server may decline with 400, 403, 405 or 501
      And the request succeeds

    @id:rfc.discovery.type-name-in-meta @rfc7643:6 @needs:resource-types
    Scenario: A user's meta.resourceType is the name of a resource type
      A client cannot find the description of the resource that it holds.

      Given a user "ada"
      When I read "ada"
      Then the rest applies only if the response has "meta.resourceType"
      When I remember "meta.resourceType" as "name"
      And I send GET /ResourceTypes
      Then the rest applies provided that the response shows "Resources" as {"#includes": [{"endpoint": {"#regex": "(^|/)Users/?$"}}]}
      And the response shows "Resources" as {"#where": [{"endpoint": {"#regex": "(^|/)Users/?$"}}, {"name": "${name}"}]}

  Rule: One entry can be read by itself

    # id is optional for a resource type, and need not be its name.
    @id:rfc.discovery.resource-type-by-id @must @needs:resource-types
    Scenario: A resource type is served as one object at its id
      A client that asks for one resource type cannot read the answer.

      When I send GET /ResourceTypes
      Then the rest applies only if the response has "Resources.0.id"
      When I remember "Resources.0" as "first"
      And I send GET /ResourceTypes/${first.id}
      Then the status is 200
      And the response matches:
        """json
        {"Resources": null, "id": "${first.id}"}
        """

    @id:rfc.discovery.second-resource-type-by-id @must @needs:resource-types
    Scenario: The id decides which resource type is served
      A client gets the description of another type.

      When I send GET /ResourceTypes
      Then the rest applies only if the response has "Resources.1.id"
      When I remember "Resources.1" as "second"
      And I send GET /ResourceTypes/${second.id}
      Then the status is 200
      And the response shows "id" as "${second.id}"

    @id:rfc.discovery.schema-by-uri @must @needs:schemas
    Scenario: A schema is served as one object at its URI
      A client that asks for one schema cannot read the answer.

      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:User
      Then the status is 200
      And the response matches:
        """json
        {"Resources": null, "id": {"#ignoring-case": "urn:ietf:params:scim:schemas:core:2.0:User"}}
        """

    # RFC 3986 does not equate the two spellings of a reserved character, so this only warns.
    @id:rfc.discovery.schema-by-encoded-uri @should @rfc7644:1.2 @needs:schemas,groups @source:practice
    Scenario: The colons of a schema's URI may be percent-encoded
      Many HTTP clients encode them, and find no schema.

      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:Group
      Then the server may decline with 404
      When I send GET /Schemas/urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AGroup
      Then the status is 200

    @id:rfc.discovery.unknown-<case> @should @rfc7644:3.12 @needs:<needs>
    Scenario Outline: An unknown entry of <endpoint> gets 404
      A client cannot tell that the server lacks what it asked for.

      When I send GET <endpoint>/<id>
      Then the status is 404

      Examples:
        | case          | endpoint       | id                 | needs          |
        | resource-type | /ResourceTypes | ${tag}             | resource-types |
        | schema        | /Schemas       | urn:example:${tag} | schemas        |

  Rule: The lists cannot be queried

    @id:rfc.discovery.paging-ignored-<case> @must @needs:<case>
    Scenario Outline: Paging and sorting have no effect on <endpoint>
      A client that adds paging to every request misses entries.

      When I send GET <endpoint>?startIndex=1000&count=0&sortBy=name
      Then the request succeeds
      And the response shows "Resources" as {"#size": {"#ge": 1}}

      Examples:
        | case           | endpoint       |
        | resource-types | /ResourceTypes |
        | schemas        | /Schemas       |

    @id:rfc.discovery.filter-not-applied-<case> @must @needs:<case>
    Scenario Outline: A filter does not narrow <endpoint>
      The same filter gives another list here than on other servers.

      When I send GET <endpoint>?filter=name eq "${tag}"
      Then if it succeeded, the response shows "Resources" as {"#size": {"#ge": 1}}

      Examples:
        | case           | endpoint       |
        | resource-types | /ResourceTypes |
        | schemas        | /Schemas       |

  Rule: A filter is refused

    @id:rfc.discovery.filter-forbidden-<case> @should @needs:<case>
    Scenario Outline: A filter on <endpoint> gets 403
      A client takes the whole list for the matches of its filter.

      When I send GET <endpoint>?filter=name eq "${tag}"
      Then the status is 403

      Examples:
        | case           | endpoint       |
        | resource-types | /ResourceTypes |
        | schemas        | /Schemas       |

  Rule: They are read-only

    # The ids are made up, so a server that obeys loses nothing.
    @id:rfc.response.documented-route @should @rfc7644:3.2 @source:practice
    Scenario: Only a method and path that SCIM defines succeed
      A request for something that does not exist is taken for a success.

      When I send GET /${tag}
      And I send DELETE /ResourceTypes/${unknownId}
      And I send DELETE /Schemas/${unknownId}
      Then every response keeps the rule "documented-route"
