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
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"abc942d80bcb5b1c"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlylguu","emails":[{"primary":true,"type":"work","value":"sp5mcwxlylguu-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxlylguu-2@example.com"}],"externalId":"sp5mcwxlylguu-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlylguu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"59531a07cf8af149"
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
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"68768b0727cb39e2"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq7wzla","emails":[{"primary":true,"type":"work","value":"sp5mcwxq7wzla-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq7wzla-2@example.com"}],"externalId":"sp5mcwxq7wzla-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq7wzla-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"151d499af66b9ffd"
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
      {"active":true,"displayName":"Ada sp5mcwx1nufr6","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:11.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:11.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx1nufr6-ada-mail@example.com"}],"externalId":"sp5mcwx1nufr6-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:11.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1nufr6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"5121c0d5ee993149"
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
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:19.000Z","lastModified":"2026-01-01T00:02:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:19.000Z","lastModified":"2026-01-01T00:02:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3c785934906cecec"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx9o0uq","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9o0uq-ada-mail@example.com"}],"externalId":"sp5mcwxx9o0uq-ada-ext","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:19.000Z","lastModified":"2026-01-01T00:02:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9o0uq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3c785934906cecec"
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
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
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
      - github-org.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"a37138d794c327f2"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxtohe0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxtohe0g-ada-mail@example.com"}],"externalId":"sp5mcwxtohe0g-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtohe0g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"a37138d794c327f2"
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
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3cb56a0e904c5ff3"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbc8vmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc8vmy-ada-mail@example.com"}],"externalId":"sp5mcwxbc8vmy-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc8vmy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"824ed0b8d383b9d2"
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
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"06eb6b56f230def1"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:34.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm6sb2e","emails":[{"primary":true,"type":"work","value":"sp5mcwxm6sb2e-ada-mail@example.com"}],"externalId":"sp5mcwxm6sb2e-ada-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:34.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm6sb2e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"66b0352df829ca57"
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
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}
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
      - github-org.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"7c5918ad4503e9b8"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-new@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi7ge58","emails":[{"primary":true,"type":"work","value":"sp5mcwxi7ge58-ada-mail@example.com"}],"externalId":"sp5mcwxi7ge58-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi7ge58-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"0c3ef5c6c6b546dd"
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
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"f988b3536f34c9fc"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:43.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrcwwy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxrcwwy1-ada-mail@example.com"}],"externalId":"sp5mcwxrcwwy1-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:43.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrcwwy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9b8b3f780c41f4f4"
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
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:17.000Z","lastModified":"2026-01-01T00:02:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:17.000Z","lastModified":"2026-01-01T00:02:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3529f0b079a2c154"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkt8qa","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkt8qa-ada-mail@example.com"}],"externalId":"sp5mcwxdkt8qa-ada-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:17.000Z","lastModified":"2026-01-01T00:02:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkt8qa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3529f0b079a2c154"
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
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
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
      - github-org.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"78c7a1d40c95f34f"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxszg8vk","emails":[{"primary":true,"type":"work","value":"sp5mcwxszg8vk-ada-mail@example.com"}],"externalId":"sp5mcwxszg8vk-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxszg8vk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ffb42deacd1b2abf"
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
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada-mail@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-ada-mail@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"03b2aba0026c749f"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0pq0hu","emails":[{"primary":true,"type":"work","value":"sp5mcwx0pq0hu-new@example.com"}],"externalId":"sp5mcwx0pq0hu-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0pq0hu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"d6dcb565121e6150"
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
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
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
      - github-org.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e3c05e4a9f8e5ec"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e3c05e4a9f8e5ec"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e3c05e4a9f8e5ec"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfp83r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfp83r6-ada-mail@example.com"}],"externalId":"sp5mcwxfp83r6-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfp83r6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e3c05e4a9f8e5ec"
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
      {"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}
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
      - github-org.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"793536df32f7ec96"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwzmxvn","emails":[{"primary":true,"type":"work","value":"sp5mcwxwzmxvn-ada-mail@example.com"}],"externalId":"sp5mcwxwzmxvn-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwzmxvn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"793536df32f7ec96"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
