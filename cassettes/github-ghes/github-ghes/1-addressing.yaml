---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada-mail@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.addressing.enterprise-id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada-mail@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
      Server:
      - scimproof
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
      - github-ghes.addressing.enterprise-id
    url: http://localhost/api/v3/scim/v2/enterprises/4711/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada-mail@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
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
      - github-ghes.addressing.groups-is-case-sensitive
    url: http://localhost/api/v3/scim/v2/groups?count=1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no endpoint \"/groups\"; endpoint names are case-sensitive","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-ghes.addressing.users-is-case-sensitive
    url: http://localhost/api/v3/scim/v2/users?count=1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no endpoint \"/users\"; endpoint names are case-sensitive","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.headers.accept-github
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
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
      - github-ghes.headers.accept-scim
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.rate.burst
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Byron"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.rate.burst
    url: http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.rate.burst
    url: http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      }
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.rate.burst
    url: http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
