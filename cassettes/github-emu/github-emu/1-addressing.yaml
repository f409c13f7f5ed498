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
      - github-emu.addressing.groups-is-case-sensitive
    url: http://localhost/scim/v2/enterprises/octo-corp/groups?count=1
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
      - github-emu.addressing.users-is-case-sensitive
    url: http://localhost/scim/v2/enterprises/octo-corp/users?count=1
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
      - github-emu.headers.accept-github
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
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
      - github-emu.headers.accept-scim
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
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
      - ""
      X-Scimproof-Scenario:
      - github-emu.headers.user-agent-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"send a User-Agent header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a User-Agent header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada-mail@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.rate.burst
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada-mail@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:05.000Z","lastModified":"2026-01-01T00:04:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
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
      - github-emu.rate.burst
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada-mail@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:05.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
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
      - github-emu.rate.burst
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada-mail@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:05.000Z","lastModified":"2026-01-01T00:04:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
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
      - github-emu.rate.burst
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada-mail@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:05.000Z","lastModified":"2026-01-01T00:04:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
