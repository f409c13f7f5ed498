---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada-mail@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada-mail@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:46.000Z","lastModified":"2026-01-01T00:02:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada-mail@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:46.000Z","lastModified":"2026-01-01T00:02:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxxi0u85-2@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:46.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxi0u85","emails":[{"primary":true,"type":"work","value":"sp5mcwxxi0u85-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxxi0u85-2@example.com"}],"externalId":"sp5mcwxxi0u85-ada-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:46.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxi0u85-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada-mail@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada-mail@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada-mail@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxgbna96-2@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgbna96","emails":[{"primary":true,"type":"work","value":"sp5mcwxgbna96-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxgbna96-2@example.com"}],"externalId":"sp5mcwxgbna96-ada-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgbna96-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ada-mail@example.com"}],"externalId":"sp5mcwxuorb2s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ada-mail@example.com"}],"externalId":"sp5mcwxuorb2s-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben-mail@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben-mail@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben-mail@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuorb2s","emails":[{"primary":true,"type":"work","value":"sp5mcwxuorb2s-ben-mail@example.com"}],"externalId":"sp5mcwxuorb2s-ben-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuorb2s-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfbf1e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfbf1e6-ada-mail@example.com"}],"externalId":"sp5mcwxfbf1e6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfbf1e6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.example
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfbf1e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfbf1e6-ada-mail@example.com"}],"externalId":"sp5mcwxfbf1e6-ada-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfbf1e6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq ''work''].value","value":"sp5mcwxfbf1e6-new@example.com"},{"op":"replace","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.example
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfbf1e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfbf1e6-ada-mail@example.com"}],"externalId":"sp5mcwxfbf1e6-ada-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfbf1e6-ada@example.com"}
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
      - github-emu.patch.example
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfbf1e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxfbf1e6-ada-mail@example.com"}],"externalId":"sp5mcwxfbf1e6-ada-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfbf1e6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada-mail@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada-mail@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:06:12.000Z","lastModified":"2026-01-01T00:06:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada-mail@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:06:12.000Z","lastModified":"2026-01-01T00:06:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada-mail@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:06:12.000Z","lastModified":"2026-01-01T00:06:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4pqal8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4pqal8-ada-mail@example.com"}],"externalId":"sp5mcwx4pqal8-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:06:12.000Z","lastModified":"2026-01-01T00:06:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4pqal8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada-mail@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada-mail@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:06:06.000Z","lastModified":"2026-01-01T00:06:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada-mail@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:06:06.000Z","lastModified":"2026-01-01T00:06:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm37pzr","emails":[{"primary":true,"type":"work","value":"sp5mcwxm37pzr-ada-mail@example.com"}],"externalId":"sp5mcwxm37pzr-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:06:06.000Z","lastModified":"2026-01-01T00:06:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm37pzr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada-mail@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada-mail@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","meta":{"created":"2026-01-01T00:02:52.000Z","lastModified":"2026-01-01T00:02:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada-mail@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","meta":{"created":"2026-01-01T00:02:52.000Z","lastModified":"2026-01-01T00:02:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada-mail@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","meta":{"created":"2026-01-01T00:02:52.000Z","lastModified":"2026-01-01T00:02:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcxeyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwxcxeyp7-ada-mail@example.com"}],"externalId":"sp5mcwxcxeyp7-ada-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","meta":{"created":"2026-01-01T00:02:52.000Z","lastModified":"2026-01-01T00:02:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcxeyp7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada-mail@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada-mail@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada-mail@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada-mail@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2ffll8","emails":[{"primary":true,"type":"work","value":"sp5mcwx2ffll8-ada-mail@example.com"}],"externalId":"sp5mcwx2ffll8-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2ffll8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada-mail@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada-mail@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:43.000Z","lastModified":"2026-01-01T00:02:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada-mail@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:43.000Z","lastModified":"2026-01-01T00:02:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada-mail@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:43.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-new@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz92ioa","emails":[{"primary":true,"type":"work","value":"sp5mcwxz92ioa-ada-mail@example.com"}],"externalId":"sp5mcwxz92ioa-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:43.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz92ioa-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada-mail@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada-mail@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:06:10.000Z","lastModified":"2026-01-01T00:06:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada-mail@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:06:10.000Z","lastModified":"2026-01-01T00:06:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxegjuu","emails":[{"primary":true,"type":"work","value":"sp5mcwxxegjuu-ada-mail@example.com"}],"externalId":"sp5mcwxxegjuu-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:06:10.000Z","lastModified":"2026-01-01T00:06:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxegjuu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxhqfhlp","emails":[{"primary":true,"type":"work","value":"sp5mcwxhqfhlp-ada-mail@example.com"}],"externalId":"sp5mcwxhqfhlp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhqfhlp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.two-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhqfhlp","emails":[{"primary":true,"type":"work","value":"sp5mcwxhqfhlp-ada-mail@example.com"}],"externalId":"sp5mcwxhqfhlp-ada-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhqfhlp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71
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
      - github-emu.patch.two-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhqfhlp","emails":[{"primary":true,"type":"work","value":"sp5mcwxhqfhlp-ada-mail@example.com"}],"externalId":"sp5mcwxhqfhlp-ada-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhqfhlp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"The
      Countess"},{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.patch.two-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxhqfhlp-ada-mail@example.com"}],"externalId":"sp5mcwxhqfhlp-ada-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhqfhlp-ada@example.com"}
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
      - github-emu.patch.two-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxhqfhlp-ada-mail@example.com"}],"externalId":"sp5mcwxhqfhlp-ada-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhqfhlp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada-mail@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada-mail@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:06:08.000Z","lastModified":"2026-01-01T00:06:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada-mail@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:06:08.000Z","lastModified":"2026-01-01T00:06:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxh0gngs","emails":[{"primary":true,"type":"work","value":"sp5mcwxh0gngs-ada-mail@example.com"}],"externalId":"sp5mcwxh0gngs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:06:08.000Z","lastModified":"2026-01-01T00:06:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh0gngs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ada-mail@example.com"}],"externalId":"sp5mcwx8rn773-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ada-mail@example.com"}],"externalId":"sp5mcwx8rn773-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben-mail@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben-mail@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben-mail@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben-mail@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx8rn773","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rn773-ben-mail@example.com"}],"externalId":"sp5mcwx8rn773-ben-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rn773-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada-mail@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada-mail@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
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
      - github-emu.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada-mail@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada-mail@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada-mail@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw0g8lw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0g8lw-ada-mail@example.com"}],"externalId":"sp5mcwxw0g8lw-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0g8lw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-ada-mail@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-ada-mail@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-ada-mail@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-new@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqk9gqt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqk9gqt-new@example.com"}],"externalId":"sp5mcwxqk9gqt-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqk9gqt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxlhf5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlhf5t-ada-mail@example.com"}],"externalId":"sp5mcwxxlhf5t-ada-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlhf5t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfg6i0d","emails":[{"primary":true,"type":"work","value":"sp5mcwxfg6i0d-ada-mail@example.com"}],"externalId":"sp5mcwxfg6i0d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfg6i0d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-active
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfg6i0d","emails":[{"primary":true,"type":"work","value":"sp5mcwxfg6i0d-ada-mail@example.com"}],"externalId":"sp5mcwxfg6i0d-ada-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:06:00.000Z","lastModified":"2026-01-01T00:06:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfg6i0d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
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
      - github-emu.put.requires-active
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfg6i0d","emails":[{"primary":true,"type":"work","value":"sp5mcwxfg6i0d-ada-mail@example.com"}],"externalId":"sp5mcwxfg6i0d-ada-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:06:00.000Z","lastModified":"2026-01-01T00:06:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfg6i0d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwxfg6i0d","emails":[{"primary":true,"type":"work","value":"sp5mcwxfg6i0d-ada-mail@example.com"}],"externalId":"sp5mcwxfg6i0d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfg6i0d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-active
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
    method: PUT
  response:
    body: |
      {"detail":"active is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"active is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.put.requires-active
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfg6i0d","emails":[{"primary":true,"type":"work","value":"sp5mcwxfg6i0d-ada-mail@example.com"}],"externalId":"sp5mcwxfg6i0d-ada-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:06:00.000Z","lastModified":"2026-01-01T00:06:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfg6i0d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxldsotj","emails":[{"primary":true,"type":"work","value":"sp5mcwxldsotj-ada-mail@example.com"}],"externalId":"sp5mcwxldsotj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldsotj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxldsotj","emails":[{"primary":true,"type":"work","value":"sp5mcwxldsotj-ada-mail@example.com"}],"externalId":"sp5mcwxldsotj-ada-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldsotj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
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
      - github-emu.put.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxldsotj","emails":[{"primary":true,"type":"work","value":"sp5mcwxldsotj-ada-mail@example.com"}],"externalId":"sp5mcwxldsotj-ada-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldsotj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldsotj-ada-mail@example.com"}],"externalId":"sp5mcwxldsotj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldsotj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
    method: PUT
  response:
    body: |
      {"detail":"displayName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"displayName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.put.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxldsotj","emails":[{"primary":true,"type":"work","value":"sp5mcwxldsotj-ada-mail@example.com"}],"externalId":"sp5mcwxldsotj-ada-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldsotj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpyhny5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpyhny5-ada-mail@example.com"}],"externalId":"sp5mcwxpyhny5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpyhny5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpyhny5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpyhny5-ada-mail@example.com"}],"externalId":"sp5mcwxpyhny5-ada-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:06:02.000Z","lastModified":"2026-01-01T00:06:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpyhny5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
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
      - github-emu.put.requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpyhny5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpyhny5-ada-mail@example.com"}],"externalId":"sp5mcwxpyhny5-ada-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:06:02.000Z","lastModified":"2026-01-01T00:06:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpyhny5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpyhny5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpyhny5-ada-mail@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpyhny5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
    method: PUT
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.put.requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpyhny5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpyhny5-ada-mail@example.com"}],"externalId":"sp5mcwxpyhny5-ada-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:06:02.000Z","lastModified":"2026-01-01T00:06:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpyhny5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxebfr43","emails":[{"primary":true,"type":"work","value":"sp5mcwxebfr43-ada-mail@example.com"}],"externalId":"sp5mcwxebfr43-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebfr43-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxebfr43","emails":[{"primary":true,"type":"work","value":"sp5mcwxebfr43-ada-mail@example.com"}],"externalId":"sp5mcwxebfr43-ada-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebfr43-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67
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
      - github-emu.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxebfr43","emails":[{"primary":true,"type":"work","value":"sp5mcwxebfr43-ada-mail@example.com"}],"externalId":"sp5mcwxebfr43-ada-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebfr43-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxebfr43","emails":[{"primary":true,"type":"work","value":"sp5mcwxebfr43-ada-mail@example.com"}],"externalId":"sp5mcwxebfr43-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxebfr43-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67
    method: PUT
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-emu.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxebfr43","emails":[{"primary":true,"type":"work","value":"sp5mcwxebfr43-ada-mail@example.com"}],"externalId":"sp5mcwxebfr43-ada-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebfr43-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
