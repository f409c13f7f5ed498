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
      - rfc.discovery.distinct-resource-types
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
      - rfc.discovery.relative-endpoints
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
      - rfc.response.resource-type-schema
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
