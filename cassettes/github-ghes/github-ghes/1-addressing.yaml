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
      {"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada-mail@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:37.000Z","lastModified":"2026-01-01T00:03:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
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
    url: http://localhost/api/v3/scim/v2/enterprises/4711/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1jrjsm","emails":[{"primary":true,"type":"work","value":"sp5mcwx1jrjsm-ada-mail@example.com"}],"externalId":"sp5mcwx1jrjsm-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:37.000Z","lastModified":"2026-01-01T00:03:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1jrjsm-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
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
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:09.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4idckl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4idckl-ada-mail@example.com"}],"externalId":"sp5mcwx4idckl-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4idckl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
