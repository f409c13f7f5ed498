---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","meta":{"created":"2026-01-01T00:03:32.000Z","lastModified":"2026-01-01T00:03:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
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
    url: http://localhost/api/v3/scim/v2/enterprises/4711/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","meta":{"created":"2026-01-01T00:03:32.000Z","lastModified":"2026-01-01T00:03:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxjai9m4","emails":[{"primary":true,"type":"work","value":"sp5mcwxjai9m4-ada@example.com"}],"externalId":"sp5mcwxjai9m4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjai9m4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.headers.accept-github
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjai9m4","emails":[{"primary":true,"type":"work","value":"sp5mcwxjai9m4-ada@example.com"}],"externalId":"sp5mcwxjai9m4-ada-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:04.000Z","lastModified":"2026-01-01T00:03:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjai9m4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f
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
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.headers.accept-github
    url: http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjai9m4","emails":[{"primary":true,"type":"work","value":"sp5mcwxjai9m4-ada@example.com"}],"externalId":"sp5mcwxjai9m4-ada-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:04.000Z","lastModified":"2026-01-01T00:03:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjai9m4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxoeiq3h","emails":[{"primary":true,"type":"work","value":"sp5mcwxoeiq3h-ada@example.com"}],"externalId":"sp5mcwxoeiq3h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoeiq3h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.headers.accept-scim
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoeiq3h","emails":[{"primary":true,"type":"work","value":"sp5mcwxoeiq3h-ada@example.com"}],"externalId":"sp5mcwxoeiq3h-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:02.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoeiq3h-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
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
      - github-ghes.headers.accept-scim
    url: http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoeiq3h","emails":[{"primary":true,"type":"work","value":"sp5mcwxoeiq3h-ada@example.com"}],"externalId":"sp5mcwxoeiq3h-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:02.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoeiq3h-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297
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
    url: http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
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
      - github-ghes.rate.burst
    url: http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:43.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
