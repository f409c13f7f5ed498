---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"78e099c038ad6a03"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"bc0720bda6bf8dea"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"55dd8494d96b3171"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"a32dc5518e7d8b9e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1nufr6","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.example
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1nufr6","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"Operations": [{"op": "replace", "value": {"displayName": "The Countess"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.example
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}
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
      - github-org.patch.example
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3f6989d3c88b5692"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9b7148ff44e18505"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9b7148ff44e18505"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:11.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:11.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"5bcd6c73b3888d87"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:11.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"5bcd6c73b3888d87"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","name":{"familyName":"Quill","formatted":"Dr
      Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"8fdee475e2a2cdb3"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"name.formatted"}]}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2dc1e2e829f94425"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"d1dd788a31d46c86"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e223f15571faa559"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3c8783ae7a209fe6"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-new@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"a89bef36b3cd342d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1acb0a2f434ccadc"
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
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1099b95abe8b7b76"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"4e7d721bbaafa833"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"4e7d721bbaafa833"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","name":{"familyName":"Quill","formatted":"Dr
      Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:50.000Z","lastModified":"2026-01-01T00:00:50.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:50.000Z","lastModified":"2026-01-01T00:00:50.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"38b86b2060f70b70"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:50.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:50.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b4063a1592f44ced"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada-mail@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada-mail@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada-mail@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c44a494158ba68d5"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3bc86c70c94308f4"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"044807c88bc2c1a4"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"044807c88bc2c1a4"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"044807c88bc2c1a4"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"044807c88bc2c1a4"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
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
      - github-org.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e7c6817562e0ad6"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: PUT
  response:
    body: |
      {"detail":"name is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"name is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-org.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e7c6817562e0ad6"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
