---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"],"meta":{"resourceType":"ServiceProviderConfig","location":"http://127.0.0.1:43367/scim/v2/ServiceProviderConfig"},"patch":{"supported":true},"bulk":{"supported":true,"maxOperations":1000,"maxPayloadSize":1048576},"filter":{"supported":true,"maxResults":200},"changePassword":{"supported":false},"sort":{"supported":true},"etag":{"supported":false},"authenticationSchemes":[{"type":"oauthbearertoken","name":"OAuth
      Bearer Token","description":"Authentication scheme using the OAuth Bearer Token
      Standard","specUri":"https://datatracker.ietf.org/doc/html/rfc6750"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/ResourceTypes
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ResourceType"],"id":"User","meta":{"resourceType":"ResourceType","location":"http://127.0.0.1:43367/scim/v2/ResourceTypes/User"},"name":"User","description":"User
      Account","endpoint":"/Users","schema":"urn:ietf:params:scim:schemas:core:2.0:User","schemaExtensions":[{"schema":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User","required":false}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ResourceType"],"id":"Group","meta":{"resourceType":"ResourceType","location":"http://127.0.0.1:43367/scim/v2/ResourceTypes/Group"},"name":"Group","description":"Group","endpoint":"/Groups","schema":"urn:ietf:params:scim:schemas:core:2.0:Group"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Schemas
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Schema"],"id":"urn:ietf:params:scim:schemas:core:2.0:User","name":"User","description":"User
      Account","attributes":[{"name":"userName","type":"string","multiValued":false,"description":"Unique
      identifier for the User, typically used by the user to directly authenticate
      to the service provider. Each User MUST include a non-empty userName value.
      This identifier MUST be unique across the service provider''s entire set of
      Users. REQUIRED.","required":true,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"server"},{"name":"name","type":"complex","multiValued":false,"description":"The
      components of the user''s real name. Providers MAY return just the full name
      as a single string in the formatted sub-attribute, or they MAY return just the
      individual component attributes using the other sub-attributes, or they MAY
      return both. If both variants are returned, they SHOULD be describing the same
      name, with the formatted name indicating how the component attributes should
      be combined.","required":false,"subAttributes":[{"name":"formatted","type":"string","multiValued":false,"description":"The
      full name, including all middle names, titles, and suffixes as appropriate,
      formatted for display (e.g. ''Ms. Barbara J Jensen, III'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"familyName","type":"string","multiValued":false,"description":"The
      family name of the User, or last name in most Western languages (e.g. ''Jensen''
      given the full name ''Ms. Barbara J Jensen, III'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"givenName","type":"string","multiValued":false,"description":"The
      given name of the User, or first name in most Western languages (e.g. ''Barbara''
      given the full name ''Ms. Barbara J Jensen, III'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"middleName","type":"string","multiValued":false,"description":"The
      middle name(s) of the User (e.g. ''Jane'' given the full name ''Ms. Barbara
      J Jensen, III'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"honorificPrefix","type":"string","multiValued":false,"description":"The
      honorific prefix(es) of the User, or title in most Western languages (e.g. ''Ms.''
      given the full name ''Ms. Barbara J Jensen, III'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"honorificSuffix","type":"string","multiValued":false,"description":"The
      honorific suffix(es) of the User, or suffix in most Western languages (e.g.
      ''III'' given the full name ''Ms. Barbara J Jensen, III'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"}],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"displayName","type":"string","multiValued":false,"description":"The
      name of the User, suitable for display to end-users. The name SHOULD be the
      full name of the User being described, if known.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"nickName","type":"string","multiValued":false,"description":"The
      casual way to address the user in real life, e.g. ''Bob'' or ''Bobby'' instead
      of ''Robert''. This attribute SHOULD NOT be used to represent a User''s username
      (e.g. ''bjensen'' or ''mpepperidge'').","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"profileUrl","type":"reference","referenceTypes":["external"],"multiValued":false,"description":"A
      fully qualified URL pointing to a page representing the User''s online profile.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"title","type":"string","multiValued":false,"description":"The
      user''s title, such as ''Vice President''.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"userType","type":"string","multiValued":false,"description":"Used
      to identify the relationship between the organization and the user. Typical
      values used might be ''Contractor'', ''Employee'', ''Intern'', ''Temp'', ''External'',
      and ''Unknown'', but any value may be used.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"preferredLanguage","type":"string","multiValued":false,"description":"Indicates
      the User''s preferred written or spoken language. Generally used for selecting
      a localized user interface; e.g. ''en_US'' specifies the language English and
      country US.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"locale","type":"string","multiValued":false,"description":"Used
      to indicate the User''s default location for purposes of localizing items such
      as currency, date time format, or numerical representations.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"timezone","type":"string","multiValued":false,"description":"The
      User''s time zone in the ''Olson'' time zone database format, e.g. ''America/Los_Angeles''.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"active","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the User''s administrative status.","required":false,"mutability":"readWrite","returned":"default"},{"name":"password","type":"string","multiValued":false,"description":"The
      User''s cleartext password. This attribute is intended to be used as a means
      to specify an initial password when creating a new User or to reset an existing
      User''s password.","required":false,"caseExact":false,"mutability":"writeOnly","returned":"never","uniqueness":"none"},{"name":"emails","type":"complex","multiValued":true,"description":"Email
      addresses for the user. The value SHOULD be canonicalized by the service provider,
      e.g. ''bjensen@example.com'' instead of ''bjensen@EXAMPLE.COM''. Canonical type
      values of ''work'', ''home'', and ''other''.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"Email
      addresses for the user. The value SHOULD be canonicalized by the service provider,
      e.g. ''bjensen@example.com'' instead of ''bjensen@EXAMPLE.COM''. Canonical type
      values of ''work'', ''home'', and ''other''.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function, e.g. ''work'' or ''home''.","required":false,"caseExact":false,"canonicalValues":["work","home","other"],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute, e.g. the preferred mailing address or primary email address. The
      primary attribute value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"phoneNumbers","type":"complex","multiValued":true,"description":"Phone
      numbers for the User. The value SHOULD be canonicalized by the service provider
      according to the format specified in RFC 3966, e.g. ''tel:+1-201-555-0123''.
      Canonical type values of ''work'', ''home'', ''mobile'', ''fax'', ''pager'',
      and ''other''.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"Phone
      number of the User.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function, e.g. ''work'', ''home'', ''mobile''.","required":false,"caseExact":false,"canonicalValues":["work","home","mobile","fax","pager","other"],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute, e.g. the preferred phone number or primary phone number. The primary
      attribute value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default"},{"name":"ims","type":"complex","multiValued":true,"description":"Instant
      messaging addresses for the User.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"Instant
      messaging address for the User.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function, e.g. ''aim'', ''gtalk'', ''xmpp''.","required":false,"caseExact":false,"canonicalValues":["aim","gtalk","icq","xmpp","msn","skype","qq","yahoo"],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute, e.g. the preferred messenger or primary messenger. The primary attribute
      value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default"},{"name":"photos","type":"complex","multiValued":true,"description":"URLs
      of photos of the User.","required":false,"subAttributes":[{"name":"value","type":"reference","referenceTypes":["external"],"multiValued":false,"description":"URL
      of a photo of the User.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function, i.e., ''photo'' or ''thumbnail''.","required":false,"caseExact":false,"canonicalValues":["photo","thumbnail"],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute, e.g. the preferred photo or thumbnail. The primary attribute value
      ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default"},{"name":"addresses","type":"complex","multiValued":true,"description":"A
      physical mailing address for this User. Canonical type values of ''work'', ''home'',
      and ''other''. This attribute is a complex type with the following sub-attributes.","required":false,"subAttributes":[{"name":"formatted","type":"string","multiValued":false,"description":"The
      full mailing address, formatted for display or use with a mailing label. This
      attribute MAY contain newlines.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"streetAddress","type":"string","multiValued":false,"description":"The
      full street address component, which may include house number, street name,
      P.O. box, and multi-line extended street address information. This attribute
      MAY contain newlines.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"locality","type":"string","multiValued":false,"description":"The
      city or locality component.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"region","type":"string","multiValued":false,"description":"The
      state or region component.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"postalCode","type":"string","multiValued":false,"description":"The
      zip code or postal code component.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"country","type":"string","multiValued":false,"description":"The
      country name component.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function, e.g. ''work'' or ''home''.","required":false,"caseExact":false,"canonicalValues":["work","home","other"],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute, e.g. the preferred mailing address or primary email address. The
      primary attribute value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"groups","type":"complex","multiValued":true,"description":"A
      list of groups to which the user belongs, either through direct membership,
      through nested groups, or dynamically calculated.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"The
      identifier of the User''s group.","required":false,"caseExact":false,"mutability":"readOnly","returned":"default","uniqueness":"none"},{"name":"$ref","type":"reference","referenceTypes":["User","Group"],"multiValued":false,"description":"The
      URI of the corresponding ''Group'' resource to which the user belongs.","required":false,"caseExact":false,"mutability":"readOnly","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readOnly","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function, e.g. ''direct'' or ''indirect''.","required":false,"caseExact":false,"canonicalValues":["direct","indirect"],"mutability":"readOnly","returned":"default","uniqueness":"none"}],"mutability":"readOnly","returned":"default"},{"name":"entitlements","type":"complex","multiValued":true,"description":"A
      list of entitlements for the User that represent a thing the User has.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"The
      value of an entitlement.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute. The primary attribute value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default"},{"name":"roles","type":"complex","multiValued":true,"description":"A
      list of roles for the User that collectively represent who the User is, e.g.
      ''Student'', ''Faculty''.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"The
      value of a role.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute. The primary attribute value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default"},{"name":"x509Certificates","type":"complex","multiValued":true,"description":"A
      list of certificates issued to the User.","required":false,"subAttributes":[{"name":"value","type":"binary","multiValued":false,"description":"The
      value of an X.509 certificate.","required":false,"caseExact":true,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"A
      human-readable name, primarily used for display purposes. READ-ONLY.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the attribute''s function.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"primary","type":"boolean","multiValued":false,"description":"A
      Boolean value indicating the ''primary'' or preferred attribute value for this
      attribute. The primary attribute value ''true'' MUST appear no more than once.","required":false,"mutability":"readWrite","returned":"default"}],"mutability":"readWrite","returned":"default"}],"meta":{"resourceType":"Schema","location":"http://127.0.0.1:43367/scim/v2/Schemas/urn:ietf:params:scim:schemas:core:2.0:User"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Schema"],"id":"urn:ietf:params:scim:schemas:core:2.0:Group","name":"Group","description":"Group","attributes":[{"name":"displayName","type":"string","multiValued":false,"description":"A
      human-readable name for the Group. REQUIRED.","required":true,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"members","type":"complex","multiValued":true,"description":"A
      list of members of the Group.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"Identifier
      of the member of this Group.","required":false,"caseExact":false,"mutability":"immutable","returned":"default","uniqueness":"none"},{"name":"display","type":"string","multiValued":false,"description":"Human-readable
      name of the member of this Group.","required":false,"caseExact":false,"mutability":"immutable","returned":"default","uniqueness":"none"},{"name":"$ref","type":"reference","referenceTypes":["User","Group"],"multiValued":false,"description":"The
      URI corresponding to a SCIM resource that is a member of this Group.","required":false,"caseExact":false,"mutability":"immutable","returned":"default","uniqueness":"none"},{"name":"type","type":"string","multiValued":false,"description":"A
      label indicating the type of resource, e.g., ''User'' or ''Group''.","required":false,"caseExact":false,"canonicalValues":["User","Group"],"mutability":"immutable","returned":"default","uniqueness":"none"}],"mutability":"readWrite","returned":"default"}],"meta":{"resourceType":"Schema","location":"http://127.0.0.1:43367/scim/v2/Schemas/urn:ietf:params:scim:schemas:core:2.0:Group"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Schema"],"id":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User","name":"EnterpriseUser","description":"Enterprise
      User","attributes":[{"name":"employeeNumber","type":"string","multiValued":false,"description":"Numeric
      or alphanumeric identifier assigned to a person, typically based on order of
      hire or association with an organization.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"costCenter","type":"string","multiValued":false,"description":"Identifies
      the name of a cost center.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"organization","type":"string","multiValued":false,"description":"Identifies
      the name of an organization.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"division","type":"string","multiValued":false,"description":"Identifies
      the name of a division.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"department","type":"string","multiValued":false,"description":"Identifies
      the name of a department.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"manager","type":"complex","multiValued":false,"description":"The
      User''s manager.  A complex type that optionally allows service providers to
      represent organizational hierarchy by referencing the ''id'' attribute of another
      User.","required":false,"subAttributes":[{"name":"value","type":"string","multiValued":false,"description":"The
      id of the SCIM resource representing the User''s manager.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"$ref","type":"reference","referenceTypes":["User"],"multiValued":false,"description":"The
      URI of the SCIM resource representing the User''s manager.","required":false,"caseExact":false,"mutability":"readWrite","returned":"default","uniqueness":"none"},{"name":"displayName","type":"string","multiValued":false,"description":"The
      displayName of the User''s manager.","required":false,"caseExact":false,"mutability":"readOnly","returned":"default","uniqueness":"none"}],"mutability":"readWrite","returned":"default"}],"meta":{"resourceType":"Schema","location":"http://127.0.0.1:43367/scim/v2/Schemas/urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"}}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada1 Quill sp5mcwxsbg4ut","emails":[{"primary":true,"type":"work","value":"sp5mcwxsbg4ut-ada1.mail@example.com"}],"externalId":"sp5mcwxsbg4ut-ada1-ext","name":{"familyName":"Quill","givenName":"Ada1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsbg4ut-ada1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e73e9c42-d0ea-4676-82c1-3a75991ebc78","externalId":"sp5mcwxsbg4ut-ada1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.680Z","lastModified":"2026-12-24T22:34:11.680Z","location":"http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78"},"userName":"sp5mcwxsbg4ut-ada1@example.com","name":{"familyName":"Quill","givenName":"Ada1"},"displayName":"Ada1
      Quill sp5mcwxsbg4ut","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ada1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e73e9c42-d0ea-4676-82c1-3a75991ebc78","externalId":"sp5mcwxsbg4ut-ada1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.680Z","lastModified":"2026-12-24T22:34:11.680Z","location":"http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78"},"userName":"sp5mcwxsbg4ut-ada1@example.com","name":{"familyName":"Quill","givenName":"Ada1"},"displayName":"Ada1
      Quill sp5mcwxsbg4ut","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ada1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben2 Quill sp5mcwxsbg4ut","emails":[{"primary":true,"type":"work","value":"sp5mcwxsbg4ut-ben2.mail@example.com"}],"externalId":"sp5mcwxsbg4ut-ben2-ext","name":{"familyName":"Quill","givenName":"Ben2"},"nickName":"Benny","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Engineer","userName":"sp5mcwxsbg4ut-ben2@example.com","userType":"Employee"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad25c9ff-9891-4391-a038-02ddb98215ad","externalId":"sp5mcwxsbg4ut-ben2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.707Z","lastModified":"2026-12-24T22:34:11.707Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad25c9ff-9891-4391-a038-02ddb98215ad"},"userName":"sp5mcwxsbg4ut-ben2@example.com","name":{"familyName":"Quill","givenName":"Ben2"},"displayName":"Ben2
      Quill sp5mcwxsbg4ut","nickName":"Benny","title":"Engineer","userType":"Employee","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ben2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users/ad25c9ff-9891-4391-a038-02ddb98215ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad25c9ff-9891-4391-a038-02ddb98215ad","externalId":"sp5mcwxsbg4ut-ben2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.707Z","lastModified":"2026-12-24T22:34:11.707Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad25c9ff-9891-4391-a038-02ddb98215ad"},"userName":"sp5mcwxsbg4ut-ben2@example.com","name":{"familyName":"Quill","givenName":"Ben2"},"displayName":"Ben2
      Quill sp5mcwxsbg4ut","nickName":"Benny","title":"Engineer","userType":"Employee","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ben2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users/ad25c9ff-9891-4391-a038-02ddb98215ad
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxsbg4ut
      patched"}],"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e73e9c42-d0ea-4676-82c1-3a75991ebc78","externalId":"sp5mcwxsbg4ut-ada1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.680Z","lastModified":"2026-12-24T22:34:11.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78"},"userName":"sp5mcwxsbg4ut-ada1@example.com","name":{"familyName":"Quill","givenName":"Ada1"},"displayName":"sp5mcwxsbg4ut
      patched","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ada1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e73e9c42-d0ea-4676-82c1-3a75991ebc78","externalId":"sp5mcwxsbg4ut-ada1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.680Z","lastModified":"2026-12-24T22:34:11.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78"},"userName":"sp5mcwxsbg4ut-ada1@example.com","name":{"familyName":"Quill","givenName":"Ada1"},"displayName":"sp5mcwxsbg4ut
      patched","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ada1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxsbg4ut-ada1%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e73e9c42-d0ea-4676-82c1-3a75991ebc78","externalId":"sp5mcwxsbg4ut-ada1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.680Z","lastModified":"2026-12-24T22:34:11.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78"},"userName":"sp5mcwxsbg4ut-ada1@example.com","name":{"familyName":"Quill","givenName":"Ada1"},"displayName":"sp5mcwxsbg4ut
      patched","active":true,"emails":[{"value":"sp5mcwxsbg4ut-ada1.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - discovery
    url: http://127.0.0.1:43367/scim/v2/Users/e73e9c42-d0ea-4676-82c1-3a75991ebc78
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
