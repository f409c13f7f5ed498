---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
      - github-org.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"8c372f9678219888"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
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
      - github-org.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"0dbba6a66dc1dcc9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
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
      - github-org.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3a1377f8aa4177de"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"emails":[{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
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
      - github-org.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"f793787be28b2a3e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:35.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
      - github-org.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:35.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"dccee5f023382a50"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwxx9o0uq-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: PATCH
  response:
    body: |
      {"detail":"a path cannot hold a filter; replace the whole attribute","documentation_url":"https://docs.github.com/rest/scim/scim","message":"a path cannot hold a filter; replace the whole attribute","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidPath","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:35.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"dccee5f023382a50"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      - github-org.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"add556e12c6730a0"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PATCH
  response:
    body: |
      {"detail":"Operations must be an array of one or more operations","documentation_url":"https://docs.github.com/rest/scim/scim","message":"Operations must be an array of one or more operations","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"add556e12c6730a0"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada@example.com"}],"externalId":"sp5mcwxbc8vmy-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada@example.com"}],"externalId":"sp5mcwxbc8vmy-old","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
      - github-org.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada@example.com"}],"externalId":"sp5mcwxbc8vmy-old","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e29182c5ccffd770"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"externalId"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada@example.com"}],"id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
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
      - github-org.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada@example.com"}],"id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"18d40705c32a2108"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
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
      - github-org.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"11e6ff9ed29650f0"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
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
      - github-org.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c49d23cab19cc78e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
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
      - github-org.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6f18195a2dcfff5d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"userName":"sp5mcwxi7ge58-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-new@example.com"}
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
      - github-org.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"14ee3e61e04a7441"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.schemas-optional
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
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
      - github-org.patch.schemas-optional
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"d64317c5295665ff"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.schemas-optional
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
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
      - github-org.patch.schemas-optional
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"f542f79c3c89fd54"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
      - github-org.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b30f06957a06b45e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"move","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b30f06957a06b45e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada@example.com"}],"externalId":"sp5mcwxszg8vk-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada@example.com"}],"externalId":"sp5mcwxszg8vk-old","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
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
      - github-org.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada@example.com"}],"externalId":"sp5mcwxszg8vk-old","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"83fe2ebb220f6738"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada@example.com"}],"id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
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
      - github-org.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada@example.com"}],"id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ebed5ada24121564"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:37.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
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
      - github-org.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:37.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"396bc70ab9dbd59c"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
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
      - github-org.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"cf8c663e192048ac"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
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
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e470a2173faf9ffb"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PUT
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e470a2173faf9ffb"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PUT
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e470a2173faf9ffb"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","externalId":"sp5mcwxfp83r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PUT
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e470a2173faf9ffb"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
