---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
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
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":false,"type":"home","value":"sp5mcwxro3ctb-2@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxro3ctb-2@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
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
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxro3ctb-2@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:19.000Z","lastModified":"2026-01-01T00:04:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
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
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:19.000Z","lastModified":"2026-01-01T00:04:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"emails":[{"primary":false,"type":"home","value":"sp5mcwxi36v5b-2@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxi36v5b-2@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:19.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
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
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxi36v5b-2@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:19.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ada@example.com"}],"externalId":"sp5mcwxuzo44i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ada@example.com"}],"externalId":"sp5mcwxuzo44i-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:33.000Z","lastModified":"2026-01-01T00:04:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:34.000Z","lastModified":"2026-01-01T00:04:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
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
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:34.000Z","lastModified":"2026-01-01T00:04:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxuzo44i-ada@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: PATCH
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxuzo44i-ada\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxuzo44i-ada\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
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
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:34.000Z","lastModified":"2026-01-01T00:04:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:31.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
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
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:31.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwx3zj8wi-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:31.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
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
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:31.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:25.000Z","lastModified":"2026-01-01T00:04:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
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
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:25.000Z","lastModified":"2026-01-01T00:04:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: PATCH
  response:
    body: |
      {"detail":"Operations must be an array of one or more operations","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"Operations must be an array of one or more operations","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:25.000Z","lastModified":"2026-01-01T00:04:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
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
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"name.middleName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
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
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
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
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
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
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","meta":{"created":"2026-01-01T00:04:13.000Z","lastModified":"2026-01-01T00:04:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd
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
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","meta":{"created":"2026-01-01T00:04:13.000Z","lastModified":"2026-01-01T00:04:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"userName":"sp5mcwx37ijia-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","meta":{"created":"2026-01-01T00:04:13.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-new@example.com"}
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
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","meta":{"created":"2026-01-01T00:04:13.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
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
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: PATCH
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:27.000Z","lastModified":"2026-01-01T00:04:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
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
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:27.000Z","lastModified":"2026-01-01T00:04:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:27.000Z","lastModified":"2026-01-01T00:04:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ada@example.com"}],"externalId":"sp5mcwxba14l3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ada@example.com"}],"externalId":"sp5mcwxba14l3-ada-ext","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:09.000Z","lastModified":"2026-01-01T00:04:09.000Z","location":"http://localhost/api/v3/scim/v2/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/43547a45-6954-424b-9e3b-248e8372de79
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e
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
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e
    method: PUT
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxba14l3-ada\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxba14l3-ada\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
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
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:06.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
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
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:06.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:06.000Z","lastModified":"2026-01-01T00:04:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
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
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:06.000Z","lastModified":"2026-01-01T00:04:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-ada@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-ada@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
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
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-ada@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-new@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-new@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:09.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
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
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-new@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:09.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: PUT
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: PUT
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","externalId":"sp5mcwx16r9z4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: PUT
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
