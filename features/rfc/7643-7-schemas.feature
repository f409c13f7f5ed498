@harm:form @rfc7643:7 @needs:schemas
Feature: RFC 7643 §7 Schema definitions

  Rule: Every schema is well formed

    @id:rfc.response.schema-schema @must
    Scenario: A schema has its required attributes, and each characteristic has a defined value
      A client with a typed model cannot read which attributes the server has.

      When I send GET /Schemas
      Then every response keeps the rule "schema-schema"

    @id:rfc.discovery.schema-ids @must
    Scenario: Each schema has a URI of its own, and none is a protocol message
      A client cannot tell which schema a resource names.

      When I send GET /Schemas
      Then the rest applies only if the response has "Resources"
      And the response shows "Resources" as {"#distinct": ["id"]}
      And the response shows "Resources" as {"#where": [{"id": "#string"}, {"id": {"#regex": "^[A-Za-z][A-Za-z0-9+.-]*:"}}]}
      And the response shows "Resources" as {"#each": {"id": {"#not": {"#regex": "(?i)^urn:ietf:params:scim:api:"}}}}

    @id:rfc.discovery.attribute-definitions @must
    Scenario: An attribute states its plurality, and has parts only if it is complex, one level deep
      A client cannot tell what shape a value has.

      Given I define "complex" as {"type": {"#ignoring-case": "complex"}}
      And I define "resource" as {"id": {"#not": {"#regex": "(?i):core:2\\.0:(Schema|ResourceType|ServiceProviderConfig)$"}}}
      When I send GET /Schemas
      Then the rest applies only if the response has "Resources"
      And the response shows "Resources" as {"#where": [${resource}, {"attributes": {"#each": {"multiValued": "#boolean"}}}]}
      And the response shows "Resources" as {"#where": [${resource}, {"attributes": {"#where": [{"#not": ${complex}}, {"subAttributes": null}]}}]}
      And the response shows "Resources" as {"#where": [${resource}, {"attributes": {"#each": {"subAttributes": {"#excludes": [${complex}]}}}}]}

    @id:rfc.discovery.attribute-names @must @rfc7643:2.1
    Scenario: A declared name is a letter and then letters, digits, hyphens, underscores or dollar signs
      No filter or PATCH path can name such an attribute.

      Given I define "name" as {"#any": [null, "$ref", {"#regex": "^[A-Za-z][A-Za-z0-9$_-]*$"}]}
      When I send GET /Schemas
      Then the rest applies only if the response has "Resources"
      And the response shows "Resources" as {"#each": {"attributes": {"#each": {"name": ${name}, "subAttributes": {"#each": {"name": ${name}}}}}}}

    @id:rfc.discovery.schema-conventions @should
    Scenario: Each characteristic stands where it applies, and a SCIM URN has the registered form
      A strict client refuses the schema, or misreads an attribute.

      When I send GET /Schemas
      Then the rest applies only if the response has "Resources"
      And the response shows "Resources" as {"#each": {"attributes": {"#where": [{"type": {"#ignoring-case": "complex"}}, {"subAttributes": "#present"}]}}}
      And the response shows "Resources" as {"#each": {"attributes": {"#where": [{"type": {"#ignoring-case": "complex"}}, {"uniqueness": {"#not": {"#regex": "(?i)server|global"}}}]}}}
      And the response shows "Resources" as {"#each": {"attributes": {"#where": [{"referenceTypes": "#present"}, {"type": {"#ignoring-case": "reference"}}]}}}
      And the response shows "Resources" as {"#where": [{"id": {"#starts-with": "urn:ietf:params:scim:"}}, {"id": {"#regex": "(?i)^urn:ietf:params:scim:(schemas|api):."}}]}

    @id:rfc.discovery.schema-meta @should @rfc7643:3.1 @needs:groups
    Scenario: A schema has meta, as other resources do
      A client that treats schemas like other resources misses their type and address.

      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:Group
      Then the server may decline with 404, 405 or 501
      And the response shows "meta" as "#present"

  # A server may leave attributes out, and be stricter than §8.7.1, which is only an example. These
  # are the characteristics that the prose of §4 fixes. What is not stated has its default (§2.2).
  @should
  Rule: Standard attributes are declared as the RFC defines them

    @id:rfc.discovery.declares-username @rfc7643:4.1.1
    Scenario: userName is declared required, unique and not case-exact
      A client that relies on /Schemas handles user names by the wrong rules.

      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:User
      Then the response shows "attributes" as {"#includes": [{"name": {"#ignoring-case": "userName"}}]}
      And the response matches:
        """json
        {"attributes": {"#where": [
          {"name": {"#ignoring-case": "userName"}},
          {"required": true, "caseExact": {"#not": true}, "uniqueness": {"#regex": "(?i)^(server|global)$"}}
        ]}}
        """

    @id:rfc.discovery.declares-access @rfc7643:4.1
    Scenario: Where they are declared, password is never shown and groups is read-only
      A client that relies on /Schemas expects to read passwords, or to write groups on a user.

      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:User
      Then the rest applies provided that the response shows "attributes" as {"#includes": [{"name": {"#regex": "(?i)^(password|groups)$"}}]}
      And the response matches:
        """json
        {"attributes": {"#where": [
          {"name": {"#ignoring-case": "password"}},
          {"#any": [{"returned": {"#ignoring-case": "never"}}, {"mutability": {"#ignoring-case": "writeOnly"}}]}
        ]}}
        """
      And the response shows "attributes" as {"#where": [{"name": {"#ignoring-case": "groups"}}, {"mutability": {"#ignoring-case": "readOnly"}}]}

    @id:rfc.discovery.declares-user-types @rfc7643:4.1
    Scenario: A user's attributes are declared with their types and plurality
      A client that relies on /Schemas sends values of the wrong shape.

      Given I define "text" as {"#regex": "(?i)^(userName|displayName|nickName|title|userType|preferredLanguage|locale|timezone|password)$"}
      And I define "list" as {"#regex": "(?i)^(emails|phoneNumbers|ims|photos|addresses|groups|entitlements|roles|x509Certificates)$"}
      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:User
      Then the rest applies only if the response has "attributes"
      And the response shows "attributes" as {"#where": [{"name": ${text}}, {"type": {"#any": [null, {"#ignoring-case": "string"}]}, "multiValued": {"#not": true}}]}
      And the response shows "attributes" as {"#where": [{"name": ${list}}, {"multiValued": true}]}
      And the response shows "attributes" as {"#where": [{"name": "name"}, {"type": {"#ignoring-case": "complex"}, "multiValued": {"#not": true}}]}
      And the response shows "attributes" as {"#where": [{"name": "active"}, {"type": {"#ignoring-case": "boolean"}, "multiValued": {"#not": true}}]}

    @id:rfc.discovery.declares-members @rfc7643:4.2 @needs:groups
    Scenario: members is declared as a list of complex values
      A client that relies on /Schemas sends members in the wrong shape.

      When I send GET /Schemas/urn:ietf:params:scim:schemas:core:2.0:Group
      Then the server may decline with 404
      And the rest applies provided that the response shows "attributes" as {"#includes": [{"name": "members"}]}
      And the response shows "attributes" as {"#where": [{"name": "members"}, {"type": {"#ignoring-case": "complex"}, "multiValued": true}]}
