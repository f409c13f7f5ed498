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
    body: '{"active":true,"displayName":"Ada sp5mcwxdgm8vb","emails":[{"primary":true,"type":"work","value":"sp5mcwxdgm8vb-ada@example.com"}],"externalId":"sp5mcwxdgm8vb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdgm8vb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.headers.accept-github
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdgm8vb","emails":[{"primary":true,"type":"work","value":"sp5mcwxdgm8vb-ada@example.com"}],"externalId":"sp5mcwxdgm8vb-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdgm8vb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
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
      - github-emu.headers.accept-github
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdgm8vb","emails":[{"primary":true,"type":"work","value":"sp5mcwxdgm8vb-ada@example.com"}],"externalId":"sp5mcwxdgm8vb-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdgm8vb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0nh426","emails":[{"primary":true,"type":"work","value":"sp5mcwx0nh426-ada@example.com"}],"externalId":"sp5mcwx0nh426-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0nh426-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.headers.accept-scim
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0nh426","emails":[{"primary":true,"type":"work","value":"sp5mcwx0nh426-ada@example.com"}],"externalId":"sp5mcwx0nh426-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0nh426-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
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
      - github-emu.headers.accept-scim
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0nh426","emails":[{"primary":true,"type":"work","value":"sp5mcwx0nh426-ada@example.com"}],"externalId":"sp5mcwx0nh426-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0nh426-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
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
      - github-emu.rate.burst
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxitb67q","emails":[{"primary":true,"type":"work","value":"sp5mcwxitb67q-ada@example.com"}],"externalId":"sp5mcwxitb67q-ada-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxitb67q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
