---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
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
      - github-emu.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":false,"type":"home","value":"sp5mcwxxi0u85-2@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxxi0u85-2@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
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
      - github-emu.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxxi0u85-2@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:35.000Z","lastModified":"2026-01-01T00:04:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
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
      - github-emu.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:35.000Z","lastModified":"2026-01-01T00:04:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"emails":[{"primary":false,"type":"home","value":"sp5mcwxgbna96-2@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxgbna96-2@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:35.000Z","lastModified":"2026-01-01T00:04:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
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
      - github-emu.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxgbna96-2@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:35.000Z","lastModified":"2026-01-01T00:04:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ada@example.com"}],"externalId":"sp5mcwxuorb2s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ada@example.com"}],"externalId":"sp5mcwxuorb2s-ada-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","meta":{"created":"2026-01-01T00:04:49.000Z","lastModified":"2026-01-01T00:04:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/aaf0586f-0a93-4850-8758-02fb73ec350b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524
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
      - github-emu.patch.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxuorb2s-ada@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524
    method: PATCH
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxuorb2s-ada_octo\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxuorb2s-ada_octo\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-emu.patch.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:04:47.000Z","lastModified":"2026-01-01T00:04:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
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
      - github-emu.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:04:47.000Z","lastModified":"2026-01-01T00:04:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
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
      eq \"work\"].value","value":"sp5mcwx4pqal8-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:04:47.000Z","lastModified":"2026-01-01T00:04:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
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
      - github-emu.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:04:47.000Z","lastModified":"2026-01-01T00:04:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:41.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617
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
      - github-emu.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:41.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}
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
      - github-emu.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617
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
      - github-emu.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:41.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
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
      - github-emu.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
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
      - github-emu.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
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
      - github-emu.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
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
      - github-emu.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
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
      - github-emu.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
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
      - github-emu.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d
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
      - github-emu.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"userName":"sp5mcwxz92ioa-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-new@example.com"}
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
      - github-emu.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:45.000Z","lastModified":"2026-01-01T00:04:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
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
      - github-emu.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:45.000Z","lastModified":"2026-01-01T00:04:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}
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
      - github-emu.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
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
      - github-emu.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:45.000Z","lastModified":"2026-01-01T00:04:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867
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
      - github-emu.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}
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
      - github-emu.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867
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
      - github-emu.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ada@example.com"}],"externalId":"sp5mcwx8rn773-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ada@example.com"}],"externalId":"sp5mcwx8rn773-ada-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:25.000Z","lastModified":"2026-01-01T00:04:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010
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
      - github-emu.put.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: PUT
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwx8rn773-ada_octo\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwx8rn773-ada_octo\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-emu.put.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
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
      - github-emu.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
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
      - github-emu.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-ada@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-ada@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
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
      - github-emu.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-ada@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-new@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-new@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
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
      - github-emu.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-new@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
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
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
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
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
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
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","externalId":"sp5mcwxxlhf5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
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
      - github-emu.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
